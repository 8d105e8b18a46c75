//! The proof that a new rule must give, whoever wrote it.

use std::collections::HashSet;

use super::check::{are_twins, place, typical};
use super::record::example;
use super::{AddOptions, KnowledgeBase};
use crate::index::rules::{Collection, RuleSet};
use crate::rule::finding::{findings_given, matches_anything};
use crate::rule::verdict::{Patterns, shortened};
use crate::{Failure, Finding, FindingKind, Result, Rule, parallel};

/// A rule is too broad if it matches the examples of this share of the other rules, and of one at least.
const BROAD_PERCENT: usize = 2;
/// Two texts are about the same thing if they share this part of their words.
const RELATED_OVERLAP: f32 = 0.4;

impl KnowledgeBase {
    /// Everything that speaks against adding `rule`. [`add`](Self::add) writes a rule only if this is empty.
    pub fn validate(&self, rule: &Rule, options: &AddOptions) -> Result<Vec<Finding>> {
        let mut rule = rule.clone();
        let supplied = example::supply(&mut rule, options.failure.as_ref());
        let rule = &rule;
        let facts: Vec<&str> = options.failure.iter().flat_map(Failure::facts).map(|(name, _)| name).collect();
        let mut findings = findings_given(rule, Some(&options.actions), &facts);
        if let Err(reason) = supplied
            && let Some(finding) = findings.iter_mut().find(|finding| finding.kind == FindingKind::NoExamples)
        {
            finding.message = reason.to_string();
        }
        let rules = self.fresh_rule_set();
        findings.extend(name_clash(rule, &rules, options));
        if self.config().disable.covers(&rule.name, &rule.tags) {
            let message =
                "config.yaml disables its name or one of its tags, so it would never match. Change one of them.";
            findings.push(Finding::new(FindingKind::Ignored, rule, message));
        }
        let Ok(patterns) = Patterns::of(rule) else { return Ok(findings) };

        if let Some(failure) = options.failure.as_ref().filter(|_| !rule.when.is_empty())
            && let Err(miss) = rule.decide(failure, &patterns)
        {
            let message = format!("it does not match the failure that it was written for: {}.", miss.explain(rule));
            findings.push(Finding::new(FindingKind::Unmatched, rule, message));
        }
        let collection = rules.collection(Some(rule.collection())).ok();
        if !findings.iter().any(|finding| finding.kind == FindingKind::CatchAll) {
            let circumstances = options.failure.as_ref().map(circumstances).unwrap_or_default();
            findings.extend(
                matches_anything(rule, &patterns, &circumstances).or_else(|| too_broad(rule, &patterns, collection?)),
            );
        }
        findings.extend(collection.and_then(|collection| duplicate(rule, collection)));
        Ok(findings)
    }
}

pub(super) fn name_clash(rule: &Rule, rules: &RuleSet, options: &AddOptions) -> Option<Finding> {
    let collection = rules.collection(Some(rule.collection())).ok().filter(|_| !options.replace)?;
    let other = collection.named(&rule.name).find(|other| !collection.standing(*other).is_starter)?;
    let message =
        format!("{} has a rule of that name. Choose another, or ask to replace it.", place(collection, other));
    Some(Finding::new(FindingKind::DuplicateName, rule, message))
}

/// The facts of a failure that say where it happened, not what it was.
fn circumstances(failure: &Failure) -> Failure {
    let tells_what = |name: &str| Failure::is_text_fact(name) || name == "exit_code" || name.starts_with("exception_");
    let facts = failure.facts().filter(|(name, _)| !tells_what(name));
    facts.fold(Failure::default(), |kept, (name, log)| kept.with_fact(name, String::from_utf8_lossy(log.bytes())))
}

/// A rule that declares itself a catch-all by a priority below zero may be broad.
fn too_broad(rule: &Rule, patterns: &Patterns, collection: Collection<'_>) -> Option<Finding> {
    let own: Vec<HashSet<String>> = rule.all_examples().map(words).collect();
    let is_related = |example: &str| {
        let other = words(example);
        own.iter()
            .any(|own| own.intersection(&other).count() as f32 >= RELATED_OVERLAP * own.union(&other).count() as f32)
    };
    let others: Vec<u32> =
        collection.numbers().filter(|other| rule.priority >= 0 && collection.name_of(*other) != &*rule.name).collect();
    let matched = parallel::map(&others, 256, |other| {
        let other = collection.decode(*other);
        let mut examples = other.all_examples().filter(|_| !other.tags.iter().any(|tag| rule.tags.contains(tag)));
        let example = examples
            .find(|example| rule.decide(&Failure::from_text(*example), patterns).is_ok() && !is_related(example))?;
        Some((other.name.to_string(), shortened(example)))
    });
    let matched: Vec<_> = matched.into_iter().flatten().collect();
    let (name, example) = matched.first().filter(|_| matched.len() * 100 >= others.len() * BROAD_PERCENT)?;
    let more = if matched.len() > 1 { format!(" and of {} more", matched.len() - 1) } else { String::new() };
    let message = format!(
        "it is a catch-all: it matches an example of the unrelated rule `{name}` (`{example}`){more}. Require words that only this failure prints."
    );
    Some(Finding::new(FindingKind::CatchAll, rule, message))
}

fn words(text: &str) -> HashSet<String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| word.len() > 1).map(str::to_lowercase).collect()
}

/// A starter rule is no obstacle: a team may well have its own advice for the same failure.
fn duplicate(rule: &Rule, collection: Collection<'_>) -> Option<Finding> {
    let is_other = |other: &u32| !collection.standing(*other).is_starter && collection.name_of(*other) != &*rule.name;
    let twin = match typical(rule).first() {
        Some(failure) => collection
            .scan(failure)
            .candidates()
            .into_iter()
            .filter(is_other)
            .find(|other| are_twins(rule, collection.rule(*other))),
        None => collection.numbers().filter(is_other).find(|other| {
            let other = collection.decode(*other);
            (&other.when, &other.examples, &other.then) == (&rule.when, &rule.examples, &rule.then)
        }),
    }?;
    let (name, at) = (collection.name_of(twin), place(collection, twin));
    Some(Finding::new(
        FindingKind::Duplicate,
        rule,
        format!("`{name}` ({at}) already matches the same failures. Improve that rule instead."),
    ))
}

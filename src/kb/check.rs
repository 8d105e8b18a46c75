//! Checks a whole library: each rule alone, and each among the others.

use std::path::PathBuf;

use schemars::JsonSchema;
use serde::Serialize;

use super::KnowledgeBase;
use super::resolve::specificity;
use crate::cause::format::Flaw;
use crate::failure::decode;
use crate::index::rules::listing::Listing;
use crate::index::rules::{Collection, FormatSet};
use crate::rule::finding::typical_failures;
use crate::rule::verdict::Patterns;
use crate::{Failure, Finding, FindingKind, Result, Rule, parallel, rule};

/// Rules checked with one set of compiled regexes, which bounds the memory that a large library takes.
const BATCH: usize = 500;

/// What [`KnowledgeBase::check`] found.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct CheckReport {
    /// The number of rules checked.
    pub rules: usize,
    /// Empty if the library is sound.
    pub findings: Vec<Finding>,
}

impl KnowledgeBase {
    /// Tests every rule and format against its examples, and every rule against the others. The starter library and the
    /// built-in formats are checked only where there is no other library.
    pub fn check(&self) -> Result<CheckReport> {
        let rules = self.fresh_rule_set();
        let mut report = CheckReport { rules: 0, findings: rules.broken() };
        for collection in rules.collections() {
            let is_checked = |rule: &u32| self.path().is_none() || !collection.standing(*rule).is_starter;
            let numbers: Vec<u32> = collection.numbers().filter(is_checked).collect();
            report.rules += numbers.len();
            for batch in numbers.chunks(BATCH) {
                let scratch = rules.scratch();
                let collection = scratch.collection(Some(collection.name()))?;
                report
                    .findings
                    .extend(parallel::map(batch, 16, |rule| findings_on(collection, *rule)).into_iter().flatten());
            }
        }
        report
            .findings
            .extend(Listing::of(self.rules_folder().ok().as_slice()).strays.into_iter().filter_map(misnamed));
        report.findings.extend(format_findings(rules.formats(), self.path().is_none()));
        report.findings.sort_by(|a, b| (&a.file, a.line).cmp(&(&b.file, b.line)));
        Ok(report)
    }
}

/// Tests the user's formats, or the built-in ones, against their examples.
fn format_findings(formats: &FormatSet, built_in: bool) -> Vec<Finding> {
    let findings = parallel::map(&formats.written(built_in), 16, |written| {
        let finding = |flaw| {
            let (kind, message) = match flaw {
                Flaw::NoExamples(message) => (FindingKind::NoExamples, message),
                Flaw::Missing(message) => (FindingKind::Missing, message),
                Flaw::Noisy(message) => (FindingKind::Noisy, message),
            };
            Finding {
                kind,
                rule: written.format.name.clone(),
                message,
                file: written.file.clone(),
                line: Some(written.line),
            }
        };
        written.format.flaws(formats.get()).into_iter().map(finding).collect::<Vec<_>>()
    });
    findings.concat()
}

/// A file that holds a rule, and is passed over for its name.
fn misnamed(path: PathBuf) -> Option<Finding> {
    let (rule, _) = rule::file::parse(&decode::read_text(&path).ok()?).into_iter().find_map(Result::ok)?;
    let message = "the file is not read, because its name does not end in `.rule.yaml`. Rename it.";
    Some(Finding { file: Some(path), ..Finding::new(FindingKind::Ignored, &rule, message) })
}

fn findings_on(collection: Collection<'_>, number: u32) -> Vec<Finding> {
    let rule = collection.rule(number);
    // An example is asked only of a new rule, a program may register any action, and a catch-all may be meant.
    let is_excused = |finding: &Finding| match finding.kind {
        FindingKind::NoExamples => true,
        FindingKind::CatchAll => rule.priority < 0 || rule.llm_config.is_some(),
        _ => false,
    };
    let mut findings = rule::findings(rule, None);
    findings.retain(|finding| !is_excused(finding));

    let first = collection.named(&rule.name).start;
    if first == number {
        findings.extend(among_others(collection, number));
    } else {
        let message = format!("{} has a rule of the same name. Rename or remove one.", place(collection, first));
        findings.push(Finding::new(FindingKind::DuplicateName, rule, message));
    }
    let (file, line) = collection.place(number);
    findings.into_iter().map(|finding| Finding { file: file.clone(), line: Some(line), ..finding }).collect()
}

/// Finds a rule that holds wherever this one was made to: its twin, or a broader one that ranks higher.
fn among_others(collection: Collection<'_>, number: u32) -> Option<Finding> {
    let rule = collection.rule(number);
    let failures = typical(rule);
    let is_rival = |other: &u32| {
        let same_library = collection.standing(*other).is_starter == collection.standing(number).is_starter;
        // A rule that hands the failure to a model is meant to come after the others.
        same_library
            && collection.name_of(*other) != &*rule.name
            && collection.rule(*other).llm_config.is_some() == rule.llm_config.is_some()
    };
    // Each rival that held for every failure so far, and whether it always ranked higher.
    let mut rivals: Option<Vec<(u32, bool)>> = None;
    for failure in &failures {
        let scan = collection.scan(failure);
        let rank =
            |rule: u32| Some((collection.standing(rule), specificity(collection, rule, &scan.decide(rule).ok()?)));
        let own = rank(number)?;
        let before = rivals
            .unwrap_or_else(|| scan.candidates().into_iter().filter(is_rival).map(|other| (other, true)).collect());
        rivals = Some(
            before.into_iter().filter_map(|(other, higher)| Some((other, (rank(other)? < own) && higher))).collect(),
        );
    }
    rivals?.into_iter().find_map(|(other, is_higher)| {
        let (name, at) = (collection.name_of(other), place(collection, other));
        if are_twins(rule, collection.rule(other)) {
            let message = format!("`{name}` ({at}) matches the same failures. Merge the two, or narrow one.");
            (other < number).then(|| Finding::new(FindingKind::Duplicate, rule, message))
        } else {
            // A second fix for the same failure is tried when the first does not help.
            let is_fallback = rule.acts() && covers(rule, collection.rule(other));
            let message = format!("it is hidden behind `{name}` ({at}), which wins wherever it holds. Raise its priority, or narrow the other.");
            (is_higher && !is_fallback).then(|| Finding::new(FindingKind::Hidden, rule, message))
        }
    })
}

/// Whether two rules do the same for the same failures, as far as their examples show.
pub(super) fn are_twins(a: &Rule, b: &Rule) -> bool {
    a.then == b.then && a.llm_config == b.llm_config && covers(a, b) && covers(b, a)
}

/// Whether `rule` holds for all of `other`'s typical failures.
fn covers(rule: &Rule, other: &Rule) -> bool {
    let failures = typical(other);
    let holds_for_all = |patterns: Patterns| failures.iter().all(|failure| rule.decide(failure, &patterns).is_ok());
    !failures.is_empty() && Patterns::of(rule).is_ok_and(holds_for_all)
}

pub(super) fn typical(rule: &Rule) -> Vec<Failure> {
    Patterns::of(rule).map(|patterns| typical_failures(rule, &patterns)).unwrap_or_default()
}

pub(super) fn place(collection: Collection<'_>, rule: u32) -> String {
    match collection.place(rule) {
        (Some(file), line) => format!("{}:{line}", file.display()),
        (None, _) => "the starter library".to_owned(),
    }
}

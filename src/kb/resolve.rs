//! Resolution: by name, then tags, then the whole collection. Conditions decide, and similarity only ranks.
//!
//! The user's rules decide on the whole log, as their authors expect. A starter rule knows nothing of the project, and
//! most alarming lines of a log are harmless, so it counts only at a cause.

use std::cmp::Reverse;
use std::collections::HashSet;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::KnowledgeBase;
use super::search::{document, query};
use crate::cause::{self, Baseline, Cause, Causes};
use crate::failure::query::Query;
use crate::index::prefilter::Scan;
use crate::index::rules::{Collection, Owner, RuleSet};
use crate::index::similarity::SearchMode;
use crate::rule::verdict::{Held, Miss};
use crate::state::outcomes;
use crate::{Failure, Match, Result, Stage};

const DEFAULT_SIMILAR: usize = 3;
/// The starter library is tried on so many causes, from the first.
const TRIED_CAUSES: usize = 10;

/// Which rules [`KnowledgeBase::resolve`] tries, and how much it tells.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct MatchOptions {
    /// Rules to try first, in this order.
    pub rules: Vec<String>,
    /// Rules with any of these tags are tried next.
    pub tags: Vec<String>,
    /// The collection. Left out, it is `default`.
    pub collection: Option<String>,
    /// Stop after names and tags.
    pub no_fallback: bool,
    /// Give every rule that holds, in order, and not only the first.
    pub all: bool,
    /// The most similar rules to suggest when none holds. Left out, it is 3.
    pub similar: Option<usize>,
    /// Take a rule or a collection that does not exist as not yet written, and not as a mistake.
    pub skip_unknown: bool,
    /// Logs of the same job that passed. A line that they have too is no cause.
    #[serde(skip_serializing)]
    pub baseline: Baseline,
}

/// The answer to a failure.
#[derive(Debug, Clone, Default, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Resolution {
    /// The passages that say why it failed, best first, whether or not a rule holds.
    pub causes: Vec<Cause>,
    /// How many further causes were found and left out.
    pub omitted_causes: usize,
    /// Whether the log says that the run passed. It then has no causes.
    pub passed: bool,
    /// The rules that hold, best first.
    pub matches: Vec<Match>,
    /// When none holds, the rules that come close. They are never acted on.
    pub similar: Vec<Similar>,
    /// Where no cause was found, how the log ends.
    #[serde(skip)]
    pub(crate) last_lines: Option<Cause>,
}

/// A rule that resembles the failure but does not hold.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Similar {
    /// The rule's name.
    pub rule: String,
    /// What its failure is.
    pub description: String,
    /// From 0 to 1.
    pub score: f32,
    /// The condition that failed.
    pub why_not: String,
    /// Its advice as written, with no placeholder filled in.
    pub advice: Option<String>,
}

/// How many of the rules that hold are wanted.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Best,
    /// Each of the user's, and the starter rules of the first cause that has any.
    Relevant,
    /// Each, wherever it holds.
    All,
}

/// One failure against one collection.
struct Resolver<'a> {
    kb: &'a KnowledgeBase,
    collection: Collection<'a>,
    failure: &'a Failure,
    scan: &'a Scan<'a>,
    wanted: Wanted,
    tried: HashSet<u32>,
    held: Vec<Winner>,
}

/// A rule that holds.
struct Winner {
    rule: u32,
    held: Held,
    stage: Stage,
    /// The position of the cause on which it was tried, if it was not on the whole log.
    cause: Option<usize>,
}

impl KnowledgeBase {
    /// Finds the causes of a failure, and the rule that holds or else the nearest ones. Nothing is run or recorded.
    pub fn resolve(&self, failure: &Failure, options: &MatchOptions) -> Result<Resolution> {
        self.resolve_for(if options.all { Wanted::All } else { Wanted::Best }, failure, options)
    }

    /// As [`resolve`](Self::resolve), with every rule that may deserve a turn. Unlike `all`, it leaves out the starter
    /// rules that hold away from the cause.
    pub(crate) fn resolve_relevant(&self, failure: &Failure, options: &MatchOptions) -> Result<Resolution> {
        self.resolve_for(Wanted::Relevant, failure, options)
    }

    /// The causes of a failure, with no rule tried.
    pub(crate) fn causes(&self, failure: &Failure) -> Causes {
        self.find_causes(&self.rule_set(), failure, &Baseline::default())
    }

    fn find_causes(&self, rules: &RuleSet, failure: &Failure, baseline: &Baseline) -> Causes {
        let causes = cause::find(failure, rules.formats().get(), baseline);
        causes.warnings.iter().for_each(|warning| self.events().warn(warning));
        causes
    }

    fn resolve_for(&self, wanted: Wanted, failure: &Failure, options: &MatchOptions) -> Result<Resolution> {
        let rules = self.rule_set();
        let collection = match rules.collection(options.collection.as_deref()) {
            Err(_) if options.skip_unknown => {
                return Ok(Resolution::of(self.find_causes(&rules, failure, &options.baseline)));
            }
            collection => collection?,
        };
        let named = options.rules.iter().map(|name| collection.require(name));
        let named = named.filter(|rules| rules.is_ok() || !options.skip_unknown).collect::<Result<Vec<_>>>()?;
        let mut causes = self.find_causes(&rules, failure, &options.baseline);

        let scan = &collection.scan(failure);
        let mut resolver =
            Resolver { kb: self, collection, failure, scan, wanted, tried: HashSet::new(), held: Vec::new() };
        for rules in named {
            resolver.try_on_log(rules.collect(), Stage::Name);
        }
        if !options.tags.is_empty() && !resolver.is_done() {
            let is_tagged = |rule: &u32| collection.rule(*rule).tags.iter().any(|tag| options.tags.contains(tag));
            resolver.try_on_log(scan.candidates().into_iter().filter(is_tagged).collect(), Stage::Tags);
        }
        if !options.no_fallback && !resolver.is_done() {
            resolver.try_collection(&mut causes);
        }

        let limit = options.similar.unwrap_or(DEFAULT_SIMILAR);
        let suggests = resolver.held.is_empty() && !options.no_fallback && limit > 0;
        let winners = resolver.held.iter().take(if wanted == Wanted::Best { 1 } else { usize::MAX });
        Ok(Resolution {
            matches: winners.map(|winner| resolver.describe(winner, &causes.causes)).collect(),
            similar: if suggests { resolver.similar(&causes, limit) } else { Vec::new() },
            ..Resolution::of(causes)
        })
    }
}

impl Resolution {
    fn of(Causes { causes, omitted, passed, last_lines, .. }: Causes) -> Self {
        let last_lines = last_lines.filter(|_| !passed);
        Self { causes, omitted_causes: omitted, passed, last_lines, ..Self::default() }
    }
}

/// The part of a rule's rank that depends on what it found. The lesser wins.
pub(super) fn specificity(collection: Collection<'_>, rule: u32, held: &Held) -> impl Ord + use<> {
    Reverse((collection.rule(rule).when.len(), held.literal_bytes()))
}

impl Resolver<'_> {
    fn is_done(&self) -> bool {
        self.wanted == Wanted::Best && !self.held.is_empty()
    }

    /// The last stage. The order is that of the rules' standing, with the causes' order among the starter rules.
    fn try_collection(&mut self, causes: &mut Causes) {
        if self.wanted == Wanted::All {
            return self.try_on_log(self.scan.candidates(), Stage::Hybrid);
        }
        let own = self.scan.candidates_of(Owner::User);
        let (with_model, without) = own.into_iter().partition(|rule| self.collection.standing(*rule).uses_model);
        self.try_on_log(without, Stage::Hybrid);
        if !self.is_done() && self.collection.has_rules_of(Owner::Starter) {
            self.try_starter_rules(causes);
        }
        self.try_on_log(with_model, Stage::Hybrid);
    }

    fn try_starter_rules(&mut self, causes: &mut Causes) {
        let known = causes.causes.iter().take(TRIED_CAUSES).enumerate().any(|(at, cause)| self.try_on_cause(cause, at));
        if !known && causes.last_lines.as_ref().is_some_and(|last_lines| self.try_on_cause(last_lines, 0)) {
            causes.causes.extend(causes.last_lines.take());
            causes.passed = false;
        }
    }

    fn try_on_log(&mut self, mut rules: Vec<u32>, stage: Stage) {
        rules.retain(|rule| self.tried.insert(*rule));
        self.try_rules(self.scan, rules, stage, None);
    }

    /// Returns whether a starter rule holds for the cause at `position`.
    fn try_on_cause(&mut self, cause: &Cause, position: usize) -> bool {
        let passage = self.failure.clone().with_fact("output", cause.evidence());
        let scan = self.collection.scan(&passage);
        let mut rules = scan.candidates_of(Owner::Starter);
        rules.retain(|rule| self.held.iter().all(|winner| winner.rule != *rule));
        let before = self.held.len();
        self.try_rules(&scan, rules, Stage::Hybrid, Some(position));
        for (place, _) in self.held[before..].iter_mut().flat_map(|winner| winner.held.found.iter_mut().flatten()) {
            place.line = cause.offset_of_evidence(place.line);
        }
        self.held.len() > before
    }

    /// Tries rules from the highest standing down, until one holds or, if more are wanted, to the end.
    fn try_rules(&mut self, scan: &Scan<'_>, mut rules: Vec<u32>, stage: Stage, cause: Option<usize>) {
        let collection = self.collection;
        rules.sort_by_key(|rule| collection.standing(*rule));
        for equals in rules.chunk_by(|a, b| collection.standing(*a) == collection.standing(*b)) {
            if self.is_done() {
                return;
            }
            let mut held: Vec<(u32, Held)> =
                equals.iter().filter_map(|rule| Some((*rule, self.decide(scan, *rule)?))).collect();
            if held.len() > 1 {
                self.rank(&mut held);
            }
            self.held.extend(held.into_iter().map(|(rule, held)| Winner { rule, held, stage, cause }));
        }
    }

    fn describe(&self, winner: &Winner, causes: &[Cause]) -> Match {
        let rule = self.collection.rule(winner.rule);
        let mut found = Match::new(rule.clone(), &winner.held, self.failure, winner.stage);
        found.cause = winner.cause.or_else(|| {
            let (log, place, _) = winner.held.shown(rule, self.failure)?;
            if self.failure.log("output").is_some_and(|output| std::ptr::eq(output, log)) {
                return causes.iter().position(|cause| cause.holds_offset(place.line));
            }
            // Another fact, such as `stderr`, has lines of its own.
            let line = found.evidence.lines().map(str::trim).find(|line| !line.is_empty())?;
            causes.iter().position(|cause| cause.evidence().contains(line))
        });
        found
    }

    fn decide(&self, scan: &Scan<'_>, rule: u32) -> Option<Held> {
        let warn = |miss: &Miss| {
            if let Miss::Fault(fault) = miss {
                let name = self.collection.name_of(rule);
                self.kb
                    .events()
                    .warn(format!("the rule `{name}` was skipped because of its regex: {fault}. Simplify it."));
            }
        };
        scan.decide(rule).inspect_err(warn).ok()
    }

    /// Orders rules of equal standing, which arrive in the order of their names.
    fn rank(&self, held: &mut [(u32, Held)]) {
        let collection = self.collection;
        let failing = self.failing();
        let key = |(rule, held): &(u32, Held)| {
            (failing.contains(collection.name_of(*rule)), specificity(collection, *rule, held))
        };
        held.sort_by_key(key);

        // Similarity may load a model, so it is asked only when the first place is in doubt.
        let tied = held.iter().take_while(|other| key(other) == key(&held[0])).count();
        if tied > 1 && self.held.is_empty() {
            let tied = &mut held[..tied];
            let shown = tied.iter().filter_map(|(rule, held)| held.shown(collection.rule(*rule), self.failure));
            let lines: indexmap::IndexSet<&str> = shown.map(|(.., found)| found.lines.as_str()).collect();
            let query = Query::of_text(&Vec::from_iter(lines).join("\n"));
            let documents: Vec<_> = tied.iter().map(|(rule, _)| document(collection.rule(*rule))).collect();
            let scores: Vec<(u32, f32)> =
                tied.iter().map(|(rule, _)| *rule).zip(self.kb.0.similarity.compare(&query, &documents)).collect();
            let score = |rule: u32| scores.iter().find(|(other, _)| *other == rule).map_or(0.0, |(_, score)| *score);
            tied.sort_by(|a, b| score(b.0).total_cmp(&score(a.0)));
        }
    }

    fn failing(&self) -> HashSet<String> {
        outcomes::failing(self.kb.state(), self.collection.name()).unwrap_or_else(|error| {
            self.kb.events().warn(format!("past outcomes do not count in the ranking: {error}"));
            HashSet::new()
        })
    }

    fn similar(&self, causes: &Causes, limit: usize) -> Vec<Similar> {
        if causes.passed {
            return Vec::new();
        }
        let ranking = match self.kb.rank(self.collection, &query(self.failure, causes), SearchMode::Hybrid, &[], limit)
        {
            Ok(ranking) => ranking,
            Err(error) => {
                self.kb.events().warn(format!("no similar rules can be shown: {error}"));
                return Vec::new();
            }
        };
        let first = causes.causes.first().or(causes.last_lines.as_ref());
        let passage = self.failure.clone().with_fact("output", first.map(Cause::evidence).unwrap_or_default());
        let at_cause = self.collection.scan(&passage);
        let close = ranking.hits.into_iter().filter(|hit| hit.close).filter_map(|hit| {
            let number = self.collection.named(&hit.rule).next()?;
            let scan = if self.collection.owner(number) == Owner::Starter { &at_cause } else { self.scan };
            let miss = scan.decide(number).err()?;
            let rule = self.collection.rule(number);
            let (description, advice) = (rule.description.trim().to_owned(), rule.advice.clone());
            Some(Similar { rule: hit.rule, description, score: hit.score, why_not: miss.explain(rule), advice })
        });
        close.collect()
    }
}

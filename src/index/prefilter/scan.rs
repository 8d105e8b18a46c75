//! What the rules of one collection find in one failure.

use std::cell::OnceCell;

use super::reader::{Outcome, Outcomes, Task};
use crate::failure::{Failure, Log};
use crate::index::rules::{Collection, Owner};
use crate::rule::pattern::{Fault, Keep, Pattern, Place};
use crate::rule::verdict::{Finder, Held, Miss};

/// The failure is read for the user's rules, and for the starter library's, when they are first asked about.
pub(crate) struct Scan<'a> {
    collection: Collection<'a>,
    failure: &'a Failure,
    /// By [`Owner`].
    outcomes: [OnceCell<Outcomes>; 2],
}

impl<'a> Scan<'a> {
    pub(crate) fn new(collection: Collection<'a>, failure: &'a Failure) -> Self {
        Self { collection, failure, outcomes: Default::default() }
    }

    /// The rules that could hold, in the order of their numbers. Every rule that does is among them.
    pub(crate) fn candidates(&self) -> Vec<u32> {
        let mut rules = [self.candidates_of(Owner::User), self.candidates_of(Owner::Starter)].concat();
        rules.sort_unstable();
        rules
    }

    /// The same among one owner's rules.
    pub(crate) fn candidates_of(&self, owner: Owner) -> Vec<u32> {
        let prefilter = self.collection.prefilter(owner);
        let is_absent = |outcome: &Outcome| matches!(outcome, Outcome::Lines(places) if places.is_empty());
        let found = self.outcomes(owner).iter().filter(|(_, outcome)| !is_absent(outcome));
        let filed = found.flat_map(|(pattern, _)| prefilter.rules_of_pattern.get(*pattern));
        let mut rules: Vec<u32> = filed.chain(&*prefilter.unfiled).copied().collect();
        rules.sort_unstable();
        rules.dedup();
        rules
    }

    /// Whether a rule of the collection holds. It need not be a candidate.
    pub(crate) fn decide(&self, rule: u32) -> Result<Held, Miss> {
        let finder = RuleInScan { scan: self, rule, owner: self.collection.owner(rule) };
        self.collection.rule(rule).decide(self.failure, &finder)
    }

    fn outcomes(&self, owner: Owner) -> &Outcomes {
        self.outcomes[owner as usize].get_or_init(|| {
            let facts = &self.collection.prefilter(owner).facts;
            let logs: Vec<Option<&Log>> = facts.iter().map(|fact| self.failure.log(fact)).collect();
            let mut outcomes = Outcomes::new();
            for (fact, log) in logs.iter().enumerate().filter_map(|(fact, log)| Some((fact, (*log)?))) {
                let is_fact: Vec<bool> =
                    logs.iter().map(|other| other.is_some_and(|other| std::ptr::eq(other, log))).collect();
                if !is_fact[..fact].contains(&true) {
                    outcomes.append(&mut Task { collection: self.collection, owner, log, is_fact: &is_fact }.run());
                }
            }
            outcomes
        })
    }
}

struct RuleInScan<'a> {
    scan: &'a Scan<'a>,
    rule: u32,
    owner: Owner,
}

impl RuleInScan<'_> {
    fn number(&self, condition: usize, alternative: usize) -> u32 {
        self.scan.collection.prefilter(self.owner).pattern_of(self.rule, condition, alternative)
    }
}

impl Finder for RuleInScan<'_> {
    fn pattern(&self, condition: usize, alternative: usize) -> Result<&Pattern, Fault> {
        Ok(self.scan.collection.pattern(self.owner, self.number(condition, alternative))?.0)
    }

    fn places(&self, condition: usize, alternative: usize, log: &Log, keep: Keep) -> Result<Vec<Place>, Fault> {
        let number = self.number(condition, alternative);
        match self.scan.outcomes(self.owner).get(&number) {
            Some(Outcome::Lines(places)) => {
                let mut places = places.clone();
                keep.trim(&mut places);
                Ok(places)
            }
            Some(Outcome::Failed(fault)) => Err(fault.clone()),
            None if self.scan.collection.prefilter(self.owner).is_filed[number as usize] != 0 => Ok(Vec::new()),
            Some(Outcome::Untried) | None => self.pattern(condition, alternative)?.places(log, keep),
        }
    }
}

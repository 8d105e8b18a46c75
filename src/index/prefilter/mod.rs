//! Picks the rules that could hold, in one pass over each fact.
//!
//! Every pattern is filed under the literals of one of its clauses (see [`literals`](crate::pattern::literals)),
//! and every rule under the patterns of one of its conditions. A [`Scan`] looks for all literals at once, runs a
//! pattern only on the lines that hold one of its own, and names the rules of the patterns that it found. A rule with
//! no literal is always a candidate. So no rule that holds is lost, which a property test checks.

mod reader;
mod scan;
#[cfg(test)]
mod tests;

use std::collections::HashMap;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

use crate::pattern::flat::{Flat, Lists};
use crate::pattern::grams::Grams;
use crate::pattern::literals::Literals;
use crate::rule::Rule;
use crate::rule::pattern::{Keep, Spec};
use crate::rule::verdict::Patterns;
pub(crate) use scan::Scan;

/// Separates the lists within one list of numbers.
const BREAK: u32 = u32::MAX;
/// A further clause is only worth a look if its literals are this long.
const MIN_CONFIRMING_BYTES: usize = 5;

/// What the prefilter needs to know of one condition.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Needs {
    fact: String,
    /// Whether it is in `when`, not in `unless`.
    required: bool,
    keep: Keep,
    alternatives: Vec<Alternative>,
}

#[derive(Debug, Serialize, Deserialize)]
struct Alternative {
    spec: Spec,
    literals: Literals,
    crosses_lines: bool,
}

impl Needs {
    pub(super) fn of(rule: &Rule, patterns: &Patterns) -> Vec<Self> {
        let conditions = rule.conditions().zip(&patterns.0).enumerate();
        let needs = conditions.map(|(number, (condition, patterns))| {
            let required = number < rule.when.len();
            let alternatives = condition.specs().into_iter().zip(patterns).map(|(spec, pattern)| Alternative {
                spec,
                literals: pattern.literals().clone(),
                crosses_lines: pattern.crosses_lines(),
            });
            let keep = condition.keep(rule.ordered && required);
            Self { fact: condition.fact.clone(), required, keep, alternatives: alternatives.collect() }
        });
        needs.collect()
    }
}

/// The prefilter of one collection. Its rules are numbered in the order given to [`Prefilter::new`], and equal
/// patterns on the same fact share a number.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Prefilter {
    grams: Grams,
    facts: Vec<String>,
    /// By literal: the patterns filed under it.
    patterns_of_literal: Lists<u32>,
    /// By pattern: an encoded [`Spec`] and [`Keep`].
    specs: Lists<u8>,
    /// By pattern: its fact's number.
    fact_of_pattern: Flat<u32>,
    /// By pattern: 1 if it has literals, so that a scan that did not see them rules it out.
    is_filed: Flat<u8>,
    /// By pattern, if it crosses lines: the literals of its further clauses.
    clauses_of_pattern: Lists<u32>,
    /// By pattern: the rules filed under it.
    rules_of_pattern: Lists<u32>,
    /// By rule: the patterns of each condition.
    patterns_of_rule: Lists<u32>,
    /// The rules that no literal leads to.
    unfiled: Flat<u32>,
}

impl Prefilter {
    pub(super) fn new(rules: &[&[Needs]]) -> Self {
        let mut prefilter = Self::default();
        let choice = Choice::among(rules);
        let (mut facts, mut literals) = (IndexSet::<&str>::new(), IndexSet::<&str>::new());
        let mut numbers = HashMap::new();
        let (mut filed_patterns, mut filed_rules) = (Vec::new(), Vec::new());

        for (rule, conditions) in (0..).zip(rules) {
            let trigger = choice.condition(conditions);
            if trigger.is_none() && conditions.iter().any(|needs| needs.required) {
                prefilter.unfiled.0.push(rule);
            }
            let mut patterns = Vec::new();
            for (position, needs) in conditions.iter().enumerate() {
                let fact = facts.insert_full(&needs.fact).0 as u32;
                for alternative in &needs.alternatives {
                    let pattern = *numbers.entry((fact, needs.keep, &alternative.spec)).or_insert_with(|| {
                        let spec =
                            postcard::to_stdvec(&(&alternative.spec, needs.keep)).expect("a spec can be encoded");
                        let pattern = prefilter.specs.push(&spec);
                        let best = choice.clause(alternative).map(|(_, clause)| clause).unwrap_or_default();
                        filed_patterns
                            .extend(best.iter().map(|literal| (literals.insert_full(literal).0 as u32, pattern)));
                        let mut further = Vec::new();
                        for clause in alternative.confirming().filter(|clause| *clause != best) {
                            further.extend(
                                clause.iter().map(|literal| literals.insert_full(literal).0 as u32).chain([BREAK]),
                            );
                        }
                        prefilter.clauses_of_pattern.push(&further);
                        prefilter.fact_of_pattern.0.push(fact);
                        prefilter.is_filed.0.push(u8::from(!best.is_empty()));
                        pattern
                    });
                    patterns.push(pattern);
                    filed_rules.extend((trigger == Some(position)).then_some((pattern, rule)));
                }
                patterns.push(BREAK);
            }
            prefilter.patterns_of_rule.push(&patterns);
        }
        prefilter.patterns_of_literal = Lists::grouped(literals.len(), filed_patterns);
        prefilter.rules_of_pattern = Lists::grouped(prefilter.specs.len(), filed_rules);
        prefilter.facts = facts.into_iter().map(str::to_owned).collect();
        prefilter.grams = Grams::new(literals);
        prefilter
    }

    pub(super) fn pattern_count(&self) -> usize {
        self.specs.len()
    }

    pub(super) fn spec(&self, pattern: u32) -> (Spec, Keep) {
        postcard::from_bytes(self.specs.get(pattern)).expect("the index holds what was encoded")
    }

    fn pattern_of(&self, rule: u32, condition: usize, alternative: usize) -> u32 {
        parts(self.patterns_of_rule.get(rule)).nth(condition).expect("the index has each condition")[alternative]
    }
}

/// The lists within a list, each of which ends with [`BREAK`].
fn parts(list: &[u32]) -> impl Iterator<Item = &[u32]> {
    list.split_inclusive(|number| *number == BREAK).map(|part| &part[..part.len() - 1])
}

impl Alternative {
    /// A pattern that crosses lines needs a cleaned copy of the whole log, so it pays to ask for more than one clause.
    fn confirming(&self) -> impl Iterator<Item = &[String]> {
        let is_worthwhile = |clause: &&[String]| clause.iter().all(|literal| literal.len() >= MIN_CONFIRMING_BYTES);
        self.literals.clauses.iter().filter(|_| self.crosses_lines).map(Vec::as_slice).filter(is_worthwhile)
    }
}

/// Chooses what to file things under: literals that are long, and that few other patterns have.
struct Choice<'a> {
    uses: HashMap<&'a str, u32>,
}

impl<'a> Choice<'a> {
    fn among(rules: &[&'a [Needs]]) -> Self {
        let mut uses = HashMap::new();
        for alternative in rules.iter().copied().flatten().flat_map(|needs| &needs.alternatives) {
            for literal in alternative.literals.clauses.iter().flatten() {
                *uses.entry(literal.as_str()).or_default() += 1;
            }
        }
        Self { uses }
    }

    /// The cheapest clause with its cost, a guess at how often it is found in vain.
    fn clause(&self, alternative: &'a Alternative) -> Option<(f32, &'a [String])> {
        let cost = |literal: &String| self.uses[literal.as_str()] as f32 / (literal.len().min(24) as f32).powi(4);
        let costs =
            alternative.literals.clauses.iter().map(|clause| (clause.iter().map(cost).sum::<f32>(), clause.as_slice()));
        costs.min_by(|a, b| a.0.total_cmp(&b.0))
    }

    /// The position of the cheapest condition that must hold and has a literal in every alternative.
    fn condition(&self, conditions: &'a [Needs]) -> Option<usize> {
        let usable =
            conditions.iter().enumerate().filter(|(_, needs)| needs.required && !needs.alternatives.is_empty());
        let costs = usable.filter_map(|(position, needs)| {
            let costs = needs.alternatives.iter().map(|alternative| Some(self.clause(alternative)?.0));
            Some((costs.sum::<Option<f32>>()?, position))
        });
        costs.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, position)| position)
    }
}

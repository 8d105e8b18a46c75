//! One attempt and the rules that match it, and the form in which the journal keeps both for a resumed run.

use std::collections::BTreeMap;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::failure::Failure;
use crate::{Action, KnowledgeBase, Match, Resolution, Result, Stage};

/// How much of the end of each fact the journal keeps.
const MAX_FACT_BYTES: usize = 64 << 10;

/// How one attempt went.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Attempt<F = Failure> {
    Passed,
    Failed(F),
    /// It ended in a way that is not ours to mend, such as Ctrl-C.
    Stopped,
}

#[derive(Debug)]
pub(super) struct Sighting {
    pub attempt: Attempt,
    /// Its matches are all the rules that may deserve a turn, the best first.
    pub resolution: Resolution,
}

/// The matches are kept too, since rules may be learned or reordered before a run resumes, and facts are cut short.
#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Journalled {
    attempt: Attempt<BTreeMap<String, String>>,
    matches: Vec<JournalledMatch>,
}

#[derive(Debug, Serialize, Deserialize)]
struct JournalledMatch {
    rule: String,
    collection: String,
    stage: Stage,
    line: Option<usize>,
    evidence: String,
    captures: BTreeMap<String, String>,
    advice: Option<String>,
    actions: Vec<Action>,
}

impl<F> Attempt<F> {
    fn map<G>(&self, convert: impl FnOnce(&F) -> G) -> Attempt<G> {
        match self {
            Self::Passed => Attempt::Passed,
            Self::Failed(failure) => Attempt::Failed(convert(failure)),
            Self::Stopped => Attempt::Stopped,
        }
    }
}

impl Sighting {
    pub(super) fn for_journal(&self) -> Journalled {
        let facts =
            |failure: &Failure| failure.facts().map(|(name, log)| (name.to_owned(), end_of(log.bytes()))).collect();
        let keep = |Match { rule, collection, stage, line, evidence, captures, advice, actions, .. }| JournalledMatch {
            rule,
            collection,
            stage,
            line,
            evidence,
            captures,
            advice,
            actions,
        };
        Journalled {
            attempt: self.attempt.map(facts),
            matches: self.resolution.matches.iter().cloned().map(keep).collect(),
        }
    }
}

impl Journalled {
    /// Takes each rule as it is now. If its actions were edited, the gate reports that the run diverges.
    pub(super) fn recall(self, kb: &KnowledgeBase) -> Result<Sighting> {
        let attempt = self.attempt.map(|facts| {
            facts.iter().fold(Failure::default(), |failure, (name, value)| failure.with_fact(name, value))
        });
        let recall = |JournalledMatch { rule, collection, stage, line, evidence, captures, advice, actions }| {
            let definition = Arc::new(kb.rule(&rule, Some(&collection))?.rule);
            let (description, source, context) =
                (definition.description.clone(), definition.source.clone(), Vec::new());
            Ok(Match {
                rule,
                collection,
                description,
                stage,
                line,
                log: None,
                cause: None,
                evidence,
                captures,
                advice,
                actions,
                source,
                context,
                definition,
            })
        };
        let matches = self.matches.into_iter().map(recall).collect::<Result<_>>()?;
        Ok(Sighting { attempt, resolution: Resolution { matches, ..Resolution::default() } })
    }
}

/// Whole lines only, because the second half of a secret would not be recognised and masked.
fn end_of(fact: &[u8]) -> String {
    let mut end = &fact[fact.len().saturating_sub(MAX_FACT_BYTES)..];
    if end.len() < fact.len() {
        end = memchr::memchr(b'\n', end).map_or(&[], |line_end| &end[line_end + 1..]);
    }
    String::from_utf8_lossy(end).into_owned()
}

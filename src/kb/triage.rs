//! Measures the rules against many past logs, and finds the rules to write next.

mod grouping;

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use serde::Serialize;

use super::import::{Skipped, progress, walk};
use super::{KnowledgeBase, MatchOptions};
use crate::rule::DEFAULT_COLLECTION;
use crate::{Cause, Error, Failure, Origin, Resolution, Result};

/// What the rules make of a set of logs.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Triage {
    /// How many logs were read.
    pub logs: usize,
    /// For how many of them the answer is a specific rule that holds at a cause. A rule whose priority is below zero
    /// is not specific.
    pub explained: usize,
    /// How many of them say that their run passed.
    pub passed: usize,
    /// The others, by the origin of their first cause.
    pub origins: Origins,
    /// The rules that hold somewhere, those that win most often first.
    pub rules: Vec<RuleUse>,
    /// The rules that hold nowhere, but for the starter library's.
    pub never_fired: Vec<String>,
    /// The failed logs that are not explained, in groups of like failures, the largest first.
    pub unexplained: Vec<Unexplained>,
    /// The files that are empty or cannot be read.
    pub skipped: Vec<Skipped>,
}

/// How many failures have each [`Origin`].
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Origins {
    /// The code is at fault.
    pub code: usize,
    /// The machine, the network or a service is.
    pub infrastructure: usize,
    /// The log does not tell.
    pub unknown: usize,
}

/// How often a rule explains a log.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct RuleUse {
    /// The rule's name.
    pub rule: String,
    /// For how many logs it is the answer.
    pub wins: usize,
    /// For how many it holds, whether or not another rule wins.
    pub holds: usize,
    /// The logs for which it is the answer.
    pub files: Vec<PathBuf>,
}

/// Failures that look alike, and that no rule explains.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Unexplained {
    /// The message of the first one's cause.
    pub error_line: String,
    /// The origin of that cause.
    pub origin: Origin,
    /// How many they are.
    pub count: usize,
    /// Their logs.
    pub files: Vec<PathBuf>,
}

/// What the rules make of one log.
struct Outcome {
    /// The rules that hold, the winner first.
    rules: Vec<String>,
    verdict: Verdict,
}

enum Verdict {
    Passed,
    Explained(Origin),
    Unexplained(grouping::ErrorLine),
    Skipped(Skipped),
}

impl KnowledgeBase {
    /// Resolves each file of `paths`, and each file at any depth in its folders, as one failure.
    pub fn triage(&self, paths: &[PathBuf], options: &MatchOptions) -> Result<Triage> {
        let logs = logs(paths)?;
        let options = MatchOptions { similar: Some(0), ..options.clone() };
        let stored = self.rules(Some(options.collection.as_deref().unwrap_or(DEFAULT_COLLECTION)))?;
        let outcomes = progress::map(self.events(), "Reading logs", &logs, |log| self.outcome(log, &options));

        let mut triage = Triage::default();
        let (mut uses, mut unexplained) = (HashMap::<String, RuleUse>::new(), Vec::new());
        for (file, outcome) in logs.into_iter().zip(outcomes) {
            let Outcome { rules, verdict } = outcome?;
            for (position, rule) in rules.into_iter().enumerate() {
                let used = uses.entry(rule.clone()).or_insert_with(|| RuleUse { rule, ..RuleUse::default() });
                used.files.extend((position == 0).then(|| file.clone()));
                used.holds += 1;
                used.wins = used.files.len();
            }
            match verdict {
                Verdict::Passed => triage.passed += 1,
                Verdict::Explained(origin) => {
                    triage.explained += 1;
                    triage.origins.count(origin);
                }
                Verdict::Unexplained(line) => {
                    triage.origins.count(line.origin);
                    unexplained.push((line, file));
                }
                Verdict::Skipped(skipped) => triage.skipped.push(skipped),
            }
        }
        triage.logs = triage.explained + triage.passed + unexplained.len();
        triage.unexplained = grouping::groups(unexplained);
        let was_tried = |rule: &crate::Rule| {
            !options.no_fallback
                || options.rules.iter().any(|name| **name == *rule.name)
                || options.tags.iter().any(|tag| rule.tags.contains(tag))
        };
        let own = stored
            .iter()
            .filter(|stored| stored.file.is_some() && !stored.rule.when.is_empty() && was_tried(&stored.rule));
        triage.never_fired =
            own.map(|stored| stored.rule.name.to_string()).filter(|name| !uses.contains_key(name)).collect();
        triage.never_fired.sort();
        triage.rules = uses.into_values().collect();
        triage.rules.sort_by(|a, b| (b.wins, b.holds, &a.rule).cmp(&(a.wins, a.holds, &b.rule)));
        Ok(triage)
    }

    fn outcome(&self, log: &Path, options: &MatchOptions) -> Result<Outcome> {
        let failure = match Failure::from_file(log) {
            Ok(failure) => failure,
            Err(error) => {
                return Ok(Outcome { rules: Vec::new(), verdict: Verdict::Skipped(Skipped::file(log, error)) });
            }
        };
        let resolution = self.resolve_relevant(&failure, options)?;
        let no_words = || Skipped { source: log.display().to_string(), reason: "it holds no words".into() };
        let verdict = Verdict::of(&resolution).unwrap_or_else(|| Verdict::Skipped(no_words()));
        Ok(Outcome { rules: resolution.matches.into_iter().map(|found| found.rule).collect(), verdict })
    }
}

impl Verdict {
    /// Nothing for a log with no words.
    fn of(resolution: &Resolution) -> Option<Self> {
        if resolution.passed {
            return Some(Self::Passed);
        }
        let first = resolution.causes.first();
        // Where no cause was found, a rule of the user's is the best account of the failure.
        let specific = resolution.matches.first().filter(|found| found.definition.priority >= 0);
        if specific.is_some_and(|found| found.cause.is_some() || first.is_none()) {
            return Some(Self::Explained(first.map_or(Origin::Unknown, |cause| cause.origin)));
        }
        let has_words = |cause: &&Cause| cause.message.contains(char::is_alphabetic);
        let cause = first.or(resolution.last_lines.as_ref().filter(has_words))?;
        Some(Self::Unexplained(grouping::ErrorLine::new(&cause.message, cause.origin)))
    }
}

impl Origins {
    fn count(&mut self, origin: Origin) {
        match origin {
            Origin::Code => self.code += 1,
            Origin::Infrastructure => self.infrastructure += 1,
            Origin::Unknown => self.unknown += 1,
        }
    }
}

fn logs(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let mut logs = Vec::new();
    for path in paths {
        if path.metadata().map_err(Error::io("read", path))?.is_dir() {
            logs.extend(walk::files_under(path)?);
        } else {
            logs.push(path.clone());
        }
    }
    logs.sort();
    logs.dedup();
    if logs.is_empty() {
        let place = paths.first().map_or_else(|| "triage".to_owned(), |path| path.display().to_string());
        return Err(Error::invalid(place, "there are no logs here", "Name log files, or folders that hold them."));
    }
    Ok(logs)
}

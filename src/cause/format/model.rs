//! A format as its author writes it. `docs/formats.md` explains the keys to users.

use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize, de};

use super::regexes::{Regex, Regexes};
use crate::cause::{CauseKind, Origin};

/// How one tool prints one thing.
#[derive(Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Format {
    pub name: String,
    pub(in crate::cause) role: Role,
    /// Where several formats fit a line, the higher is tried first.
    #[serde(default)]
    pub(in crate::cause) priority: i32,
    #[serde(default)]
    pub(in crate::cause) kind: Option<CauseKind>,
    #[serde(default)]
    pub(in crate::cause) origin: Option<Origin>,

    /// The line that opens a block, without its indentation.
    #[serde(default)]
    pub(in crate::cause) starts: Regexes,
    /// A line that must come earlier in the step.
    #[serde(default)]
    pub(in crate::cause) after: Regexes,
    /// Whether the opening line must be labelled as an error, where the tool prints its warnings alike.
    #[serde(default)]
    pub(in crate::cause) only_if_marked: bool,
    /// Whether the block counts only if another line names its test as failed.
    #[serde(default)]
    pub(in crate::cause) only_if_listed: bool,
    /// Lines right above the opening line that belong to the block.
    #[serde(default)]
    pub(in crate::cause) above: Regexes,
    /// Whether lines that are indented further than the opening line belong to the block.
    #[serde(default)]
    pub(in crate::cause) indented: bool,
    /// Other lines that belong to the block.
    #[serde(default)]
    pub(in crate::cause) continues: Regexes,
    /// How many blank lines in a row the block may hold.
    #[serde(default)]
    pub(in crate::cause) blank_lines: Option<usize>,
    /// The first line that no longer belongs to the block.
    #[serde(default)]
    pub(in crate::cause) until: Regexes,
    /// The block's last line.
    #[serde(default)]
    pub(in crate::cause) through: Regexes,
    /// A line shortly after the block's end with which it goes on.
    #[serde(default)]
    pub(in crate::cause) resumes: Regexes,
    /// What the block's text must hold.
    #[serde(default)]
    pub(in crate::cause) requires: Regexes,

    /// Regexes on the block's text that capture `message`, `test`, `suite`, `file` and `line`.
    #[serde(default)]
    pub(in crate::cause) fields: Vec<Field>,
    /// The nearest line above the block that captures what the block does not say.
    #[serde(default)]
    pub(in crate::cause) heading: Regexes,
    /// What stands between `suite` and `test` in a test's name.
    #[serde(default)]
    pub(in crate::cause) separator: Option<String>,
    /// Lines that only quote source code.
    #[serde(default)]
    pub(in crate::cause) source: Regexes,

    /// For the role `kind`: what a message of that kind says.
    #[serde(default)]
    pub(in crate::cause) words: Regexes,
    /// For the roles that tell steps.
    #[serde(default)]
    pub(in crate::cause) marks: BTreeMap<Mark, Regexes>,
    /// Where steps print in turns: the prefix that captures the `id` of a line's step.
    #[serde(default)]
    pub(in crate::cause) owner: Regexes,

    #[serde(default)]
    pub(super) examples: Vec<Example>,
    #[serde(default)]
    pub(super) counterexamples: Vec<String>,
}

/// What the text that a format recognises means.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(in crate::cause) enum Role {
    /// A failed test, with its reason.
    Test,
    /// A line that names a failed test. It counts where no test comes with its reason.
    TestStatus,
    /// A test that failed and then passed.
    Flaky,
    /// A compiler's or linter's error.
    Diagnostic,
    /// A trace or an error message. Programs outlive these, so it counts near the end of a step.
    Error,
    /// The reason that a build tool or a CI system gives for stopping.
    Verdict,
    /// A finding that fails a step only where the tool is told to be strict.
    Warning,
    /// Says that something failed, and not why.
    Summary,
    /// Says that all went well so far.
    Success,
    /// Never a cause, however it reads.
    Harmless,
    /// The steps of a CI system.
    Job,
    /// The steps of a tool that runs inside a job.
    Steps,
    /// Steps whose output may overlap, so that the failed one is only looked at first.
    Tasks,
    /// Tells a cause's kind and origin by its message.
    Kind,
    /// Fields and quoted source for any block.
    Defaults,
}

/// What a line says of the steps. Where a line has several marks, the earlier of these counts.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(in crate::cause) enum Mark {
    /// The whole run passed.
    Passed,
    /// The whole run failed, in the last step before the clean-up unless another is marked.
    RunFailed,
    /// The step ends here, and failed.
    Failed,
    /// The step ends here, and passed, was skipped or is tried again.
    Succeeded,
    /// The step failed, and goes on printing.
    Error,
    /// What follows runs whatever happened.
    Cleanup,
    /// What follows is the system's own account of the failure.
    Epilogue,
    /// The log is complete, so the run passed unless a step is marked.
    Finished,
    /// A step begins.
    Begins,
    /// The echo of the step's script ends.
    ScriptEnds,
    /// The log is of this system. If a format has this mark, its others count only in a log that has it.
    Sign,
}

/// A regex that reads fields from a block.
#[derive(Debug, Serialize)]
pub(in crate::cause) struct Field {
    pub regex: Regex,
    /// Whether the last match counts, and not the first.
    pub last: bool,
}

/// Output that the format must recognise, and what must be read from it.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Example {
    pub text: String,
    #[serde(default)]
    pub message: Option<String>,
    #[serde(default)]
    pub test: Option<String>,
    #[serde(default)]
    pub file: Option<String>,
    #[serde(default)]
    pub file_line: Option<usize>,
    #[serde(default)]
    pub first_line: Option<usize>,
    #[serde(default)]
    pub last_line: Option<usize>,
    #[serde(default)]
    pub step: Option<String>,
    #[serde(default)]
    pub passed: Option<bool>,
}

impl Role {
    pub(in crate::cause) fn tells_steps(self) -> bool {
        matches!(self, Self::Job | Self::Steps | Self::Tasks)
    }

    pub(in crate::cause) fn is_block(self) -> bool {
        !self.tells_steps() && !matches!(self, Self::Kind | Self::Defaults)
    }
}

impl Format {
    /// What the format lacks for its role, and how to mend that.
    pub(super) fn fault(&self) -> Option<String> {
        if self.role.is_block() && self.starts.is_empty() {
            return Some("it has no `starts`. Give the regex of the line that opens its block.".to_owned());
        }
        if self.role == Role::Kind && (self.words.is_empty() || self.kind.is_none()) {
            return Some("a format of this role needs `kind` and `words`. Add them.".to_owned());
        }
        if self.role.tells_steps() && self.marks.is_empty() {
            return Some("it has no `marks`. Give the regexes of the lines that begin and end a step.".to_owned());
        }
        let mut marks = self.marks.values().flat_map(|regexes| &regexes.0);
        let wordless = marks.find(|regex| regex.literals().clauses.is_empty())?;
        Some(format!(
            "the mark `{}` has no plain text to search for. Give it three letters in a row.",
            wordless.source()
        ))
    }
}

impl<'de> Deserialize<'de> for Field {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "give a regex in single quotes, or `last:` and a regex")]
        enum Written {
            First(String),
            Last { last: String },
        }

        if !deserializer.is_human_readable() {
            return <(Regex, bool)>::deserialize(deserializer).map(|(regex, last)| Self { regex, last });
        }
        let written = Written::deserialize(deserializer)?;
        let last = matches!(written, Written::Last { .. });
        let (Written::First(source) | Written::Last { last: source }) = written;
        Regex::new(source).map(|regex| Self { regex, last }).map_err(de::Error::custom)
    }
}

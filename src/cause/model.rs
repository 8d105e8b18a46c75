//! A cause as callers see it.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A passage that says why a run failed: one failed test, one diagnostic, one trace.
///
/// Its texts are as untrusted as the log. Secrets in them are masked.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Cause {
    /// The one line to read, counted from 1 in the text as given.
    pub line: usize,
    /// The passage's first line.
    pub first_line: usize,
    /// The passage's last line.
    pub last_line: usize,
    /// What went wrong, in the tool's words.
    pub message: String,
    /// The passage without colour and prefixes. A long one is cut, and a line `…` stands at each cut.
    pub text: String,
    /// What sort of failure it is.
    pub kind: CauseKind,
    /// Whether the code or its surroundings are at fault.
    pub origin: Origin,
    /// The step that failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub step: Option<String>,
    /// The test that failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub test: Option<String>,
    /// The source file that it points at.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    /// The line in that file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub file_line: Option<usize>,
    /// The format that recognised it. Without one, it was chosen by its wording or its position.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub format: Option<String>,
    /// In an archive, the log that holds it. Its lines count in that log.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub log: Option<String>,
    /// How often the log says the same again.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repeats: Option<usize>,
    #[serde(skip)]
    pub(crate) basis: Basis,
    /// Whether it is only the build tool's account of the causes before it.
    #[serde(skip)]
    pub(crate) is_echo: bool,
    /// The lines of `text`.
    #[serde(skip)]
    pub(crate) lines: Vec<CauseLine>,
}

/// What sort of failure a [`Cause`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(inline)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it, and a schema with comments is five times as long")]
pub enum CauseKind {
    Test,
    Compile,
    Lint,
    Dependency,
    Network,
    Resource,
    Timeout,
    Permission,
    Crash,
    Config,
    Other,
}

/// Whose fault a [`Cause`] is.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[schemars(inline)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it, and a schema with comments is five times as long")]
pub enum Origin {
    Code,
    Infrastructure,
    Unknown,
}

/// The evidence for a cause, from the weakest to the strongest.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Basis {
    /// It is the last that a step printed, and at most hints at an error.
    Position,
    /// It reads like an error.
    Wording,
    /// It is an error in a known format, which a program may also outlive.
    Format,
    /// A test runner, a compiler, a linter or the build tool reported it as a failure.
    Report,
}

/// One line of a cause's passage.
#[derive(Debug, Clone)]
pub(crate) struct CauseLine {
    pub number: usize,
    /// Where the line starts in the log as given.
    pub offset: usize,
    /// With its secrets masked.
    pub shown: String,
    /// What rules and similarity read. It is empty for quoted source and for lines known to be harmless.
    pub evidence: String,
    /// Whether it is the one line to read.
    pub is_main: bool,
    /// Whether lines were left out above it.
    pub follows_cut: bool,
}

impl CauseKind {
    /// The word for it in JSON and in formats.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Test => "test",
            Self::Compile => "compile",
            Self::Lint => "lint",
            Self::Dependency => "dependency",
            Self::Network => "network",
            Self::Resource => "resource",
            Self::Timeout => "timeout",
            Self::Permission => "permission",
            Self::Crash => "crash",
            Self::Config => "config",
            Self::Other => "other",
        }
    }

    /// The origin of a failure of this kind, where nothing more is known.
    pub(super) fn usual_origin(self) -> Origin {
        match self {
            Self::Test | Self::Compile | Self::Lint | Self::Crash => Origin::Code,
            Self::Network | Self::Resource => Origin::Infrastructure,
            Self::Dependency | Self::Timeout | Self::Permission | Self::Config | Self::Other => Origin::Unknown,
        }
    }
}

impl Cause {
    /// `file:line`, as far as they are known.
    pub fn place(&self) -> Option<String> {
        let file = self.file.as_ref()?;
        Some(self.file_line.map_or_else(|| file.clone(), |line| format!("{file}:{line}")))
    }

    /// The passage as rules and similarity read it, line for line.
    pub(crate) fn evidence(&self) -> String {
        self.lines.iter().flat_map(|line| [line.evidence.as_str(), "\n"]).collect()
    }

    /// Where the line starts in the log as given that holds `offset` of the [`evidence`](Self::evidence).
    pub(crate) fn offset_of_evidence(&self, offset: usize) -> usize {
        let mut end = 0;
        let holds = |line: &&CauseLine| {
            end += line.evidence.len() + 1;
            offset < end
        };
        self.lines.iter().find(holds).or(self.lines.last()).map_or(0, |line| line.offset)
    }

    /// Whether the line that starts at `offset` in the log as given is a part of the passage.
    pub(crate) fn holds_offset(&self, offset: usize) -> bool {
        self.lines.first().zip(self.lines.last()).is_some_and(|(a, b)| (a.offset..=b.offset).contains(&offset))
    }

    /// Puts the whole passage on one line of the log, the one that it was unwrapped from.
    pub(super) fn move_to(&mut self, number: usize, offset: usize) {
        self.line = number;
        self.first_line = number;
        self.last_line = number;
        for line in &mut self.lines {
            line.number = number;
            line.offset = offset;
        }
    }
}

/// Keeps the first of the causes that say the same of the same place, and counts the others.
pub(super) fn fold_repeats(causes: Vec<Cause>) -> Vec<Cause> {
    let mut kept: Vec<Cause> = Vec::new();
    let mut positions = HashMap::new();
    for cause in causes {
        match positions.entry((cause.message.clone(), cause.test.clone(), cause.place())) {
            Entry::Occupied(first) => {
                let first: &mut Cause = &mut kept[*first.get()];
                first.repeats = Some(first.repeats.unwrap_or(0) + 1 + cause.repeats.unwrap_or(0));
            }
            Entry::Vacant(place) => {
                place.insert(kept.len());
                kept.push(cause);
            }
        }
    }
    kept
}

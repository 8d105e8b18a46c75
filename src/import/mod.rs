//! The rule libraries of other tools, turned into rules.
//!
//! Each [`Format`] has a reader that takes one file's text and touches nothing else.
//! [`KnowledgeBase::import`](crate::KnowledgeBase::import) finds the files, and validates and writes what was read.

mod cre;
mod csv;
mod detect;
mod entry;
mod github;
mod gitlab;
mod hive;
mod jenkins;
mod lines;
mod pattern;
mod pytorch;
#[cfg(test)]
mod tests;
mod theow;
mod tree;

use std::fmt;

pub(crate) use detect::why_unrecognised;
pub(crate) use entry::{Entry, name_for};
use serde::{Deserialize, Serialize};

use crate::rule::dialect::Dialect;
use crate::yaml::Fault;

/// The format of a rule library.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize, schemars::JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// Rule files of Theow or Precedent, as YAML, JSON or JSON Lines
    Theow,
    /// The TOML rule set of PyTorch's log classifier
    Pytorch,
    /// OpenShift Hive's ConfigMap of install log regexes
    Hive,
    /// Prequel's Common Reliability Enumerations
    Cre,
    /// The causes of Jenkins' Build Failure Analyzer, as XML, JSON or YAML
    Jenkins,
    /// GitLab's failure categories
    Gitlab,
    /// GitHub Actions problem matchers
    Github,
    /// A table with a pattern column
    Csv,
    /// One grep pattern a line
    Lines,
    /// One pattern a line, in the extended syntax of grep -E
    Egrep,
}

impl Format {
    /// The rules in one file, in the order in which their own tool tries them.
    pub(crate) fn read(self, text: &str, file_name: &str) -> Result<Vec<Entry>, Fault> {
        match self {
            Self::Theow => Ok(theow::read(text)),
            Self::Pytorch => pytorch::read(text),
            Self::Hive => hive::read(text),
            Self::Cre => cre::read(text),
            Self::Jenkins => jenkins::read(text),
            Self::Gitlab => gitlab::read(text, file_name),
            Self::Github => github::read(text),
            Self::Csv => csv::read(text),
            Self::Lines => Ok(lines::read(text, Dialect::Grep)),
            Self::Egrep => Ok(lines::read(text, Dialect::ExtendedGrep)),
        }
    }

    /// The name that a rule keeps under `source`. Both syntaxes of grep have one, so that importing a list again in
    /// the right syntax mends its rules.
    pub(crate) fn source_name(self) -> String {
        if self.is_pattern_list() { Self::Lines } else { self }.to_string()
    }

    /// Whether a file is bare patterns, each of which is its own id.
    pub(crate) fn is_pattern_list(self) -> bool {
        matches!(self, Self::Lines | Self::Egrep)
    }

    /// Whether a library is a folder of files, in which an id names the same rule whichever file holds it.
    pub(crate) fn spans_files(self) -> bool {
        matches!(self, Self::Theow | Self::Cre | Self::Github)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// A fault of a whole file.
fn fault(cause: impl Into<String>, fix: &str) -> Fault {
    Fault { line: None, cause: cause.into(), fix: fix.to_owned() }
}

/// The fault of a file whose parser gave up on its depth.
fn too_deep(line: Option<usize>) -> Fault {
    Fault { line, ..fault("it is nested too deeply", "Check that it is a rule library, and that its brackets close.") }
}

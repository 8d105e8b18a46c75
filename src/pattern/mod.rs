//! Regexes, and the plain words that find where they can match. Rules and formats are both built on these.
//!
//! An [`Engine`] runs one regex. Its [`literals`] are the words without which it cannot match, and [`grams`] finds a
//! great many of those in one pass.

mod backtracker;
mod engine;
pub(crate) mod flat;
pub(crate) mod grams;
pub(crate) mod literals;
mod outline;
pub(crate) mod sample;
mod tree;

use serde::{Deserialize, Serialize};

pub(crate) use backtracker::Budget;
pub(crate) use engine::{Engine, Spans};

/// A regex before it is compiled.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Spec {
    pub regex: String,
    pub per_line: bool,
    pub ignore_case: bool,
}

/// Why a regex gave no answer: it does not compile, or it ran into a limit.
pub(crate) type Fault = String;

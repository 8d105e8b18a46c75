//! Rules and what they mean.
//!
//! A [`Rule`] is what an author writes, and [`file`] reads it. Its conditions compile to [`pattern`]s, [`verdict`]
//! decides whether they hold, and a [`Match`] tells the caller. [`findings`] says what is wrong with a rule.

mod advice;
pub(crate) mod dialect;
pub(crate) mod file;
pub(crate) mod finding;
mod lenient;
mod matched;
mod model;
mod name;
pub(crate) mod pattern;
mod spelling;
pub(crate) mod template;
pub(crate) mod verdict;

pub(crate) use finding::findings;
pub use finding::{Finding, FindingKind};
pub use matched::{ContextLine, LinePart, Match, Stage};
pub(crate) use model::DEFAULT_COLLECTION;
pub use model::{Action, AdviceVariant, Condition, LlmConfig, Recorded, Rule, Source};
pub use name::RuleName;

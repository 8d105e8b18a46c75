//! Indexes derived from the rule files. Deleting or damaging one costs a rebuild and nothing else.
//!
//! A [`rules::RuleSet`] is the rules compiled so that they open without parsing. Its [`prefilter`] finds, in one pass
//! over a log, the rules that could hold. [`similarity`] ranks rules by keywords and vectors.

pub(crate) mod prefilter;
pub(crate) mod rules;
mod sealed;
pub(crate) mod similarity;

//! Words a rule's advice for one failure.

use std::collections::BTreeMap;

use super::{Rule, template};
use crate::failure::Failure;

/// The rule's advice, with its placeholders filled in from the captures and the facts.
pub(super) fn of(rule: &Rule, captures: &BTreeMap<String, String>, failure: &Failure) -> Option<String> {
    let lookup = |name: &str| captures.get(name).cloned().or_else(|| failure.fact(name).map(Into::into));
    rule.advice.as_ref().map(|advice| template::fill(advice.trim(), &lookup))
}

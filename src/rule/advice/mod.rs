//! Words a rule's advice for one failure.
//!
//! A rule's [`AdviceVariant`]s are tried in order, and its plain `advice` comes last. A variant may ask for a
//! [`platform`] or a [`tool`], which the [`Environment`] reads from the log, and may hold a [`Lookup`] in a [`table`].

mod environment;
mod lookup;
pub(super) mod platform;
pub(super) mod table;
pub(super) mod tool;
mod tsv;

use std::collections::BTreeMap;

use self::environment::Environment;
pub(super) use self::lookup::Lookup;
use super::{AdviceVariant, Rule, template};
use crate::failure::Failure;

/// The rule's first variant that fits, else its advice, with the placeholders filled in.
pub(super) fn of(rule: &Rule, captures: &BTreeMap<String, String>, failure: &Failure) -> Option<String> {
    let value = |name: &str| captures.get(name).cloned().or_else(|| failure.fact(name).map(Into::into));
    let environment = Environment::new(failure, captures);
    let variant = rule.advice_variants.iter().find_map(|variant| worded(variant, &value, &environment));
    variant.or_else(|| rule.advice.as_ref().map(|advice| template::fill(advice.trim(), &value)))
}

/// The variant's text, if the failure is of its platform and tool, and gives a value to each of its placeholders.
fn worded(variant: &AdviceVariant, value: template::Lookup<'_>, environment: &Environment<'_>) -> Option<String> {
    let fits_platform = variant.platform.is_empty() || platform::all_among(environment.platforms(), &variant.platform);
    let fits_tool = variant.tool.is_empty() || variant.tool.iter().any(|name| environment.uses(name));
    if !fits_platform || !fits_tool {
        return None;
    }
    let filled = |name: &str| value(name).filter(|text| !text.is_empty());
    template::fill_all(variant.advice.trim(), &|placeholder| match Lookup::parse(placeholder) {
        Some(lookup) => lookup.answer(&filled(lookup.key)?, environment),
        None => filled(placeholder),
    })
}

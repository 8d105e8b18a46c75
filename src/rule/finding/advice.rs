//! Findings on a rule's `advice_variants`. A mistake there would otherwise only make the variant never fit.

use super::actions::is_usual_fact;
use super::{Finding, FindingKind};
use crate::error::nearest;
use crate::rule::advice::{Lookup, platform, table, tool};
use crate::rule::template::variant_placeholders;
use crate::rule::verdict::Patterns;
use crate::rule::{AdviceVariant, Rule};

pub(super) fn findings(rule: &Rule, patterns: &Patterns, facts: &[&str]) -> Vec<Finding> {
    let conditions = &patterns.0[..rule.when.len()];
    let is_bound = |name: &str| {
        let mut captures = conditions.iter().flatten().flat_map(|pattern| pattern.capture_names());
        let is_declared = rule.when.iter().any(|condition| condition.fact == name);
        is_declared || is_usual_fact(name) || facts.contains(&name) || captures.any(|capture| capture == name)
    };
    let mut found = Vec::new();
    for variant in &rule.advice_variants {
        let unknown = unknown_names(variant).into_iter();
        found.extend(unknown.map(|message| Finding::new(FindingKind::UnknownName, rule, message)));

        for placeholder in variant_placeholders(&variant.advice) {
            let name = Lookup::parse(placeholder).map_or(placeholder, |lookup| lookup.key);
            if !is_bound(name) {
                let message = format!(
                    "`{name}` in `advice_variants` is neither a capture nor a fact. Capture it with `(?P<{name}>...)`, \
                     and write a look-up as `{{table[capture].column}}`."
                );
                found.push(Finding::new(FindingKind::Unbound, rule, message));
            }
        }
    }
    found
}

fn unknown_names(variant: &AdviceVariant) -> Vec<String> {
    let platforms = variant.platform.iter().filter_map(|name| unknown("platform", name, platform::names()));
    let tools = variant.tool.iter().filter_map(|name| unknown("tool", name, tool::names()));
    let lookups = variant_placeholders(&variant.advice).filter_map(Lookup::parse);
    let tables = lookups.filter_map(|lookup| match table::named(lookup.table) {
        Some(table) => unknown(&format!("column of `{}`", lookup.table), lookup.column, table.columns()),
        None => unknown("table", lookup.table, table::names()),
    });
    platforms.chain(tools).chain(tables).collect()
}

/// What to tell the author, if `name` is not among the `known`.
fn unknown(what: &str, name: &str, known: impl Iterator<Item = &'static str>) -> Option<String> {
    let known: Vec<&str> = known.collect();
    if known.contains(&name) {
        return None;
    }
    Some(match nearest(name, &known) {
        Some(near) => format!("`{name}` is no {what}. Did you mean `{near}`?"),
        None => format!("`{name}` is no {what}. Use one of {}.", known.join(", ")),
    })
}

//! Finds, for each rule that arrives, its earlier self in the knowledge base.
//!
//! A Theow rule is known by its name. Any other is known by its format and id, which may repeat in a library, and
//! which two libraries may share: both may have a `timeout`. So only the rules of its own library's
//! [`Identity`] count.

use std::collections::HashMap;

use super::batch::Arrival;
use super::identity::{Identity, are_alike};
use super::present::Resident;
use super::stamp::{self, Stamp};
use crate::Rule;
use crate::import::Format;

/// A collection, a format and an id.
type Key<'a> = (&'a str, &'a str, &'a str);

pub(super) fn key(rule: &Rule) -> Option<Key<'_>> {
    rule.source.as_ref().map(|source| (rule.collection(), source.format.as_str(), source.id.as_str()))
}

fn by_key(residents: &[Resident]) -> HashMap<Key<'_>, Vec<usize>> {
    let mut index: HashMap<_, Vec<usize>> = HashMap::new();
    for (number, resident) in residents.iter().enumerate() {
        if let Some(key) = key(&resident.rule) {
            index.entry(key).or_default().push(number);
        }
    }
    let imported_priority = |number: &usize| Stamp::on(&residents[*number].rule).map(|stamp| stamp.priority);
    index.values_mut().for_each(|numbers| numbers.sort_by_key(|number| std::cmp::Reverse(imported_priority(number))));
    index
}

/// Whether a resident of the same id came from the arrival's library.
fn is_same_library(arrival: &Arrival, identity: &Identity, resident: &Resident) -> bool {
    let origin = stamp::origin(&resident.rule);
    if arrival.is_export() && origin == arrival.origin && resident.rule.name == arrival.rule.name {
        return true;
    }
    match &resident.shelf {
        Some(shelf) => identity.earlier.contains(shelf),
        None => origin.is_none_or(|origin| identity.origins.contains(&origin)) || are_alike(arrival, resident),
    }
}

/// For each arrival, the index of its resident.
pub(super) fn pair(arrivals: &[Arrival], identities: &[Identity], residents: &[Resident]) -> Vec<Option<usize>> {
    let index = by_key(residents);
    let mut named: HashMap<(&str, &str), Vec<usize>> = HashMap::new();
    for (number, resident) in residents.iter().enumerate() {
        named.entry((resident.rule.collection(), &resident.rule.name)).or_default().push(number);
    }
    let stamps: Vec<_> =
        residents.iter().map(|resident| Stamp::on(&resident.rule).map(|stamp| stamp.content)).collect();
    let (mut partners, mut taken) = (vec![None; arrivals.len()], vec![false; residents.len()]);
    // Where an id repeats, the unchanged rules pair first, then those with the same conditions, then those from the
    // same file, then the rest in order.
    for round in 0..4 {
        for (arrival, partner) in arrivals.iter().zip(&mut partners).filter(|(_, partner)| partner.is_none()) {
            let rule = &arrival.rule;
            let same_name = named.get(&(rule.collection(), &*rule.name)).filter(|_| arrival.format == Format::Theow);
            let same_id = key(rule).and_then(|key| index.get(&key));
            if same_name.is_none() && same_id.is_none() {
                continue;
            }
            let content = (round == 0).then(|| stamp::content(rule));
            *partner = same_name.into_iter().chain(same_id).flatten().copied().find(|&number| {
                let resident = &residents[number];
                let same_library = || {
                    // A rule that has only the name in common is paired so that the clash is reported.
                    key(&resident.rule) != key(rule)
                        || (round == 0 && arrival.format.spans_files())
                        || is_same_library(arrival, &identities[arrival.library], resident)
                };
                // A draft of the user's may share its name with a rule in use, and is no earlier self of anything.
                !taken[number]
                    && (resident.rule.source.is_some() || !resident.draft || arrival.draft)
                    && match round {
                        0 => stamps[number] == content,
                        1 => resident.rule.when == rule.when,
                        2 => arrival.origin.is_some() && stamp::origin(&resident.rule) == arrival.origin,
                        _ => true,
                    }
                    && same_library()
            });
            if let Some(number) = *partner {
                taken[number] = true;
            }
        }
    }
    partners
}

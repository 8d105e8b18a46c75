//! The stored form of a rule set: flat tables that are ready as soon as they are read.

use std::collections::BTreeMap;

use bytemuck::{Pod, Zeroable};
use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::Layer;
use super::parsed::{Broken, ParsedFile, ParsedRule};
use crate::config::Disable;
use crate::index::prefilter::Prefilter;
use crate::pattern::flat::{Flat, Lists};
use crate::rule::DEFAULT_COLLECTION;

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct Compiled {
    /// The digest of the sources that this was made from, if their stamps can be relied on.
    pub digest: Option<u64>,
    pub broken: Vec<Broken>,
    pub files: Lists<u8>,
    /// Sorted by name. The default collection is always there.
    pub collections: Vec<Tables>,
}

/// One collection. Its rules are sorted by name.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(super) struct Tables {
    pub name: String,
    /// A digest of the rules' content.
    pub fingerprint: u64,
    pub entries: Flat<Entry>,
    pub names: Lists<u8>,
    /// Each rule as JSON.
    pub bodies: Lists<u8>,
    /// By [`Owner`](super::Owner), so that a scan for the user's rules does not pay for the starter library.
    pub prefilters: [Prefilter; 2],
}

/// What is needed of a rule before it is worth decoding.
#[derive(Debug, Clone, Copy, Pod, Zeroable)]
#[repr(C, packed)]
pub(super) struct Entry {
    pub priority: i64,
    pub file: u32,
    pub line: u32,
    pub is_starter: u8,
    pub uses_model: u8,
}

impl Compiled {
    pub(super) fn new(parsed: &[ParsedFile], disable: &Disable, digest: Option<u64>) -> Self {
        let mut files = Lists::default();
        let mut collections = BTreeMap::from([(DEFAULT_COLLECTION, Vec::new())]);
        for file in parsed {
            let number = files.push(file.path.as_bytes());
            for rule in &file.rules {
                collections.entry(&rule.collection).or_default().push((rule, file.layer, number));
            }
        }
        Self {
            digest,
            broken: parsed.iter().flat_map(|file| file.broken.iter().cloned()).collect(),
            files,
            collections: collections.into_iter().map(|(name, rules)| Tables::new(name, rules, disable)).collect(),
        }
    }
}

impl Tables {
    fn new(name: &str, mut rules: Vec<(&ParsedRule, Layer, u32)>, disable: &Disable) -> Self {
        // A rule replaces those of its name in later layers. Within one layer both stay, and `check` says so.
        rules.sort_by_key(|(rule, layer, _)| (&rule.name, *layer));
        let nearest =
            rules.chunk_by(|a, b| a.0.name == b.0.name).flat_map(|same| same.iter().filter(|rule| rule.1 == same[0].1));

        let (mut tables, mut needs) = (Self { name: name.to_owned(), ..Self::default() }, Vec::new());
        for (rule, layer, file) in nearest.filter(|(rule, ..)| !disable.covers(&rule.name, &rule.tags)) {
            let (is_starter, uses_model) = (u8::from(*layer == Layer::Starter), u8::from(rule.uses_model));
            tables.entries.0.push(Entry {
                priority: rule.priority,
                file: *file,
                line: rule.line,
                is_starter,
                uses_model,
            });
            tables.names.push(rule.name.as_bytes());
            tables.bodies.push(rule.body.as_bytes());
            tables.fingerprint = xxh3_64_with_seed(rule.body.as_bytes(), tables.fingerprint);
            needs.push((is_starter, rule.needs.as_slice()));
        }
        tables.prefilters = [0, 1].map(|wanted| {
            let own = needs.iter().map(|(is_starter, needs)| if *is_starter == wanted { *needs } else { &[] });
            Prefilter::new(&own.collect::<Vec<_>>())
        });
        tables
    }
}

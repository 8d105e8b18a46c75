//! The rules, compiled. A [`RuleSet`] opens without parsing YAML or building an automaton: a rule is decoded, and a
//! regex compiled, when a failure first needs it. It is immutable and shared between threads.

mod compiled;
mod formats;
pub(crate) mod listing;
mod parsed;

use std::cmp::Reverse;
use std::hash::{Hash, Hasher};
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use serde::{Deserialize, Serialize};

use super::prefilter::{Prefilter, Scan};
use super::sealed;
use crate::config::Disable;
use crate::rule::pattern::{Fault, Keep, Pattern};
use crate::rule::{DEFAULT_COLLECTION, Finding, Rule};
use crate::{Error, Failure, Result};
use compiled::{Compiled, Tables};
pub(crate) use formats::FormatSet;
use listing::Listing;
use parsed::Broken;

/// The rule or format files that are compiled into the crate.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Starter {
    pub digest: u64,
    pub files: &'static [(&'static str, &'static str)],
}

/// Where rules come from.
#[derive(Debug, Clone)]
pub(crate) struct Sources {
    /// The knowledge base's own `rules/`, then the folders that it includes.
    pub folders: Vec<PathBuf>,
    pub starter: Option<Starter>,
    pub disable: Disable,
}

/// Whose rule it is, nearest first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
enum Layer {
    Own,
    Included,
    Starter,
}

/// Whose rules a scan looks for. Included rules are the user's.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Owner {
    User,
    Starter,
}

#[derive(Debug)]
pub(crate) struct RuleSet {
    compiled: Arc<Compiled>,
    formats: Arc<FormatSet>,
    /// By collection.
    caches: Vec<Cache>,
}

/// A pattern with the places that its condition keeps, or why it does not compile.
type Ready = Result<(Pattern, Keep), Fault>;

#[derive(Debug)]
struct Cache {
    rules: Vec<OnceLock<Arc<Rule>>>,
    /// By [`Owner`].
    patterns: [Vec<OnceLock<Box<Ready>>>; 2],
}

/// One collection of a [`RuleSet`]. Its rules are numbered from 0 in the order of their names.
#[derive(Clone, Copy)]
pub(crate) struct Collection<'a> {
    compiled: &'a Compiled,
    tables: &'a Tables,
    cache: &'a Cache,
}

/// The part of a rule's rank that does not depend on the failure. The lesser wins.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Standing {
    pub uses_model: bool,
    pub is_starter: bool,
    priority: Reverse<i64>,
}

impl Sources {
    fn digest(&self, listing: &Listing) -> u64 {
        let mut hasher = xxhash_rust::xxh3::Xxh3DefaultBuilder::new().build();
        (listing.digest(), self.starter.map(|starter| starter.digest), &self.disable).hash(&mut hasher);
        hasher.finish()
    }

    /// Callers with and without the starter library may take turns, so each has files of its own.
    fn stored(&self, index: &Path, kind: &str) -> PathBuf {
        index.join(format!("{kind}{}.bin", if self.starter.is_some() { "" } else { "-no-builtin" }))
    }
}

impl RuleSet {
    /// The rules as `listing` found them: those stored in `index` if they are current, else compiled anew and stored.
    /// If they cannot be stored they still answer, and the second value says why.
    pub(crate) fn open(sources: &Sources, listing: &Listing, index: &Path) -> (Self, Result<()>) {
        let digest = sources.digest(listing);
        let formats = Arc::new(FormatSet::new(listing.format_files(), Some(index.join("formats.bin"))));
        let (compiled_path, parsed_path) = (sources.stored(index, "compiled"), sources.stored(index, "parsed"));
        if let Some(compiled) =
            sealed::read::<Compiled>(&compiled_path).filter(|compiled| compiled.digest == Some(digest))
        {
            return (Self::new(Arc::new(compiled), formats), Ok(()));
        }
        let files = parsed::files(sources, listing, &parsed_path);
        let is_settled = files.iter().all(|file| file.stamp.is_some());
        let mut compiled = Compiled::new(&files, &sources.disable, is_settled.then_some(digest));
        for (folder, cause) in &listing.faults {
            // Git keeps no empty folder, so a knowledge base with no rule yet has no `rules/`.
            if Some(folder) != sources.folders.first() || cause.kind() != io::ErrorKind::NotFound {
                compiled.broken.push(Broken::unreadable(folder, &Error::io("read", folder)(cause.kind().into())));
            }
        }
        let stored = sealed::write(&parsed_path, &files).and_then(|()| sealed::write(&compiled_path, &compiled));
        (Self::new(Arc::new(compiled), formats), stored)
    }

    #[cfg(test)]
    pub(crate) fn of(rules: &[Rule]) -> Self {
        let mut file = parsed::ParsedFile::new(Path::new("test"), Layer::Own, None);
        rules.iter().for_each(|rule| file.parse(&rule.to_yaml()));
        Self::new(
            Arc::new(Compiled::new(&[file], &Disable::default(), None)),
            Arc::new(FormatSet::new(Vec::new(), None)),
        )
    }

    fn new(compiled: Arc<Compiled>, formats: Arc<FormatSet>) -> Self {
        let cache = |tables: &Tables| Cache {
            rules: std::iter::repeat_with(OnceLock::new).take(tables.entries.len()).collect(),
            patterns: tables
                .prefilters
                .each_ref()
                .map(|prefilter| std::iter::repeat_with(OnceLock::new).take(prefilter.pattern_count()).collect()),
        };
        Self { caches: compiled.collections.iter().map(cache).collect(), compiled, formats }
    }

    /// The same rules with nothing decoded, for work that touches every rule and should not keep them all.
    pub(crate) fn scratch(&self) -> Self {
        Self::new(Arc::clone(&self.compiled), Arc::clone(&self.formats))
    }

    pub(crate) fn is_current(&self, sources: &Sources, listing: &Listing) -> bool {
        self.compiled.digest == Some(sources.digest(listing)) && self.formats.is_settled()
    }

    pub(crate) fn formats(&self) -> &FormatSet {
        &self.formats
    }

    /// The rules, formats, files and folders that had to be left out.
    pub(crate) fn broken(&self) -> Vec<Finding> {
        self.compiled.broken.iter().chain(self.formats.broken()).map(Broken::finding).collect()
    }

    pub(crate) fn collections(&self) -> impl Iterator<Item = Collection<'_>> {
        let compiled = &*self.compiled;
        compiled.collections.iter().zip(&self.caches).map(move |(tables, cache)| Collection { compiled, tables, cache })
    }

    /// The collection of that name, or the default one.
    pub(crate) fn collection(&self, name: Option<&str>) -> Result<Collection<'_>> {
        let name = name.unwrap_or(DEFAULT_COLLECTION);
        let unknown = || Error::unknown("collection", name, self.collections().map(Collection::name));
        self.collections().find(|collection| collection.name() == name).ok_or_else(unknown)
    }
}

impl<'a> Collection<'a> {
    pub(crate) fn name(self) -> &'a str {
        &self.tables.name
    }

    pub(crate) fn fingerprint(self) -> u64 {
        self.tables.fingerprint
    }

    pub(crate) fn numbers(self) -> Range<u32> {
        0..self.tables.entries.len() as u32
    }

    pub(crate) fn name_of(self, rule: u32) -> &'a str {
        self.tables.names.text(rule)
    }

    /// The rules of one name: none, one, or by mistake several.
    pub(crate) fn named(self, name: &str) -> Range<u32> {
        let Range { mut start, mut end } = self.numbers();
        while start < end {
            let middle = start.midpoint(end);
            if self.name_of(middle) < name { start = middle + 1 } else { end = middle }
        }
        let count = (start..self.numbers().end).take_while(|rule| self.name_of(*rule) == name).count();
        start..start + count as u32
    }

    /// The same, where having none is an error.
    pub(crate) fn require(self, name: &str) -> Result<Range<u32>> {
        let unknown = || Error::unknown("rule", name, self.numbers().map(|rule| self.name_of(rule)));
        Some(self.named(name)).filter(|rules| !rules.is_empty()).ok_or_else(unknown)
    }

    pub(crate) fn standing(self, rule: u32) -> Standing {
        let entry = self.tables.entries[rule as usize];
        Standing {
            uses_model: entry.uses_model != 0,
            is_starter: entry.is_starter != 0,
            priority: Reverse(entry.priority),
        }
    }

    /// The rule's file, unless it is a starter rule, and its line.
    pub(crate) fn place(self, rule: u32) -> (Option<PathBuf>, usize) {
        let entry = self.tables.entries[rule as usize];
        ((entry.is_starter == 0).then(|| self.compiled.files.text(entry.file).into()), entry.line as usize)
    }

    /// Decodes a rule without keeping it.
    pub(crate) fn decode(self, rule: u32) -> Rule {
        serde_json::from_slice(self.tables.bodies.get(rule)).expect("the index holds what was encoded")
    }

    pub(crate) fn rule(self, rule: u32) -> &'a Arc<Rule> {
        self.cache.rules[rule as usize].get_or_init(|| Arc::new(self.decode(rule)))
    }

    pub(crate) fn scan(self, failure: &'a Failure) -> Scan<'a> {
        Scan::new(self, failure)
    }

    pub(crate) fn owner(self, rule: u32) -> Owner {
        if self.standing(rule).is_starter { Owner::Starter } else { Owner::User }
    }

    pub(crate) fn has_rules_of(self, owner: Owner) -> bool {
        self.prefilter(owner).pattern_count() > 0
    }

    pub(super) fn prefilter(self, owner: Owner) -> &'a Prefilter {
        &self.tables.prefilters[owner as usize]
    }

    pub(super) fn pattern(self, owner: Owner, number: u32) -> Result<(&'a Pattern, Keep), Fault> {
        let ready = self.cache.patterns[owner as usize][number as usize].get_or_init(|| {
            let (spec, keep) = self.prefilter(owner).spec(number);
            Box::new(Pattern::new(&spec).map(|pattern| (pattern, keep)))
        });
        ready.as_ref().as_ref().map(|(pattern, keep)| (pattern, *keep)).map_err(Clone::clone)
    }
}

//! Tells a new version of a library from another library, and so chooses its shelf.
//!
//! A file's name proves little: two teams both call theirs `patterns.csv`, and both have a rule `timeout`. So a library
//! is compared with each shelf by its rules, and needs less in common with one that was filled from the same file. In
//! doubt it is another library, since a rule that is there twice can be deleted and one that was replaced is lost.

use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::Path;

use super::batch::{Arrival, Incoming};
use super::origin::Origin;
use super::pairing::key;
use super::present::{IMPORTED, Resident};
use super::stamp::{self, Stamp};
use super::{ImportOptions, ImportReport};
use crate::import::Format;
use crate::{Condition, Rule};

/// Where a library's rules go, and where their earlier versions may be.
#[derive(Default)]
pub(super) struct Identity {
    pub shelf: String,
    /// The shelves that hold an earlier version. A folder that was imported file by file has several.
    pub earlier: HashSet<String>,
    /// The files that it is, or was, read from. A rule on no shelf, such as a draft, is known by these.
    pub origins: BTreeSet<Origin>,
}

#[derive(Default)]
struct Shelf {
    rules: usize,
    /// It is empty for a shelf that version 0.1.0 filled.
    origins: BTreeSet<Origin>,
}

/// What a library has in common with one shelf. Of two, the greater is the likelier to be its own.
#[derive(Default, PartialEq, Eq, PartialOrd, Ord)]
struct Overlap {
    same_file: bool,
    /// How many of its rules are there with the same id, and the same conditions or advice.
    alike: usize,
    /// How many of its rules have an id that is there.
    same_id: usize,
    same_name: bool,
}

/// What earlier imports left.
struct Shelves<'a> {
    by_name: HashMap<&'a str, Shelf>,
    /// The shelves on which each id, and each of a rule's [`traits`], is found.
    holding: HashMap<u64, BTreeSet<&'a str>>,
}

/// Identifies each library, and gives each arrival its shelf and origin.
pub(super) fn settle(
    libraries: &[Incoming],
    arrivals: &mut [Arrival],
    residents: &[Resident],
    project: &Path,
    options: &ImportOptions,
    report: &mut ImportReport,
) -> Vec<Identity> {
    let shelves = Shelves::of(residents, arrivals);
    // Many file systems ignore case.
    let mut taken: HashSet<String> = shelves.by_name.keys().map(|name| name.to_lowercase()).collect();
    let mut members: Vec<Vec<&mut Arrival>> = libraries.iter().map(|_| Vec::new()).collect();
    for arrival in arrivals {
        // An exported rule keeps the origin that it had.
        arrival.origin =
            if arrival.is_export() { stamp::origin(&arrival.rule) } else { arrival.location.origin(project) };
        members[arrival.library].push(arrival);
    }
    let mut identities = Vec::new();
    for (library, mut rules) in libraries.iter().zip(members) {
        let mut identity =
            Identity { origins: rules.iter().filter_map(|rule| rule.origin).collect(), ..Identity::default() };
        if options.library.is_some() {
            identity.shelf.clone_from(&library.name);
            identity.earlier.insert(library.name.clone());
        } else if !rules.is_empty() {
            shelves.identify(library, &rules, &mut identity, &taken, report);
        }
        taken.insert(identity.shelf.to_lowercase());
        let earlier = identity.earlier.iter().filter_map(|name| shelves.by_name.get(name.as_str()));
        identity.origins.extend(earlier.flat_map(|shelf| &shelf.origins));
        let stand_in = identity.origins.first().copied().or_else(|| Some(made_up_origin(&rules.first()?.rule)));
        for arrival in &mut rules {
            arrival.shelf.clone_from(&identity.shelf);
            if !arrival.is_export() {
                arrival.origin = arrival.origin.or(stand_in);
            }
        }
        identities.push(identity);
    }
    identities
}

/// A library from standard input needs an origin too, or its drafts would pass for those of any other.
fn made_up_origin(first_rule: &Rule) -> Origin {
    Origin::of(&format!("-/{:x}", stamp::content(first_rule)))
}

impl<'a> Shelves<'a> {
    fn of(residents: &'a [Resident], arrivals: &[Arrival]) -> Self {
        let arriving: HashSet<_> = arrivals.iter().filter_map(|arrival| key(&arrival.rule)).collect();
        let mut shelves = Self { by_name: HashMap::new(), holding: HashMap::new() };
        for resident in residents {
            let Some(name) = resident.shelf.as_deref() else { continue };
            let shelf = shelves.by_name.entry(name).or_default();
            shelf.rules += 1;
            shelf.origins.extend(stamp::origin(&resident.rule));
            if key(&resident.rule).is_some_and(|key| arriving.contains(&key)) {
                for sign in resident_traits(resident).into_iter().chain([hash(key(&resident.rule))]) {
                    shelves.holding.entry(sign).or_default().insert(name);
                }
            }
        }
        shelves
    }

    fn identify(
        &self,
        library: &Incoming,
        rules: &[&mut Arrival],
        identity: &mut Identity,
        taken: &HashSet<String>,
        report: &mut ImportReport,
    ) {
        let overlaps = self.overlaps(library, rules, &identity.origins);
        let has_origin = !identity.origins.is_empty();
        let is_earlier = |name: &str, overlap: &Overlap| {
            let shelf = &self.by_name[name];
            let smaller = shelf.rules.min(rules.len());
            let shares_most_ids = overlap.same_id * 2 > smaller;
            let is_half_there =
                overlap.alike * 2 >= rules.len() && (!library.is_whole || overlap.same_id * 2 >= shelf.rules);
            let may_be_same_file = has_origin && shelf.origins.is_empty() && name == library.name;
            is_half_there
                || (overlap.same_file && overlap.alike > 0)
                || ((overlap.same_file || may_be_same_file) && shares_most_ids)
                || (overlap.same_name && overlap.alike >= smaller)
        };
        let mut earlier: Vec<_> = overlaps.iter().filter(|(name, overlap)| is_earlier(name, overlap)).collect();
        earlier.sort_by(|(_, a), (_, b)| b.cmp(a));
        if !library.spans_files {
            earlier.truncate(1);
        }
        identity.earlier = earlier.iter().map(|(name, _)| (**name).to_owned()).collect();

        // Files of a folder are gathered under the folder's name, wherever else some of their rules have been.
        let own = earlier.iter().find(|(_, overlap)| overlap.same_name || !library.spans_files);
        if let Some((name, _)) = own {
            identity.shelf = (**name).to_owned();
        } else if !library.is_whole && !overlaps.contains_key(&*library.name) && self.is_beside(library, identity) {
            identity.shelf.clone_from(&library.name);
        } else {
            identity.shelf = free_name(&library.name, taken);
            let rival =
                overlaps.iter().filter(|(_, overlap)| overlap.same_name || overlap.same_file || library.spans_files);
            if let Some((rival, _)) = rival.max_by_key(|(_, overlap)| *overlap).filter(|_| earlier.is_empty()) {
                let remark = format!(
                    "it has ids in common with the library `{rival}`, but too little else, so both are kept. \
                     If it is a new version, delete rules/{IMPORTED}/{} and import it with --library {rival}",
                    identity.shelf
                );
                report.warn(&library.place, &remark);
            }
        }
    }

    /// The shelves that have an id in common with a library.
    fn overlaps(
        &self,
        library: &Incoming,
        rules: &[&mut Arrival],
        origins: &BTreeSet<Origin>,
    ) -> BTreeMap<&'a str, Overlap> {
        let mut overlaps = BTreeMap::<&str, Overlap>::new();
        for arrival in rules {
            let Some(with_id) = self.holding.get(&hash(key(&arrival.rule))) else { continue };
            let traits = arrival_traits(arrival);
            for name in with_id {
                let is_there = |sign: &u64| self.holding.get(sign).is_some_and(|shelves| shelves.contains(name));
                let overlap = overlaps.entry(name).or_default();
                overlap.same_id += 1;
                overlap.alike += usize::from(traits.iter().any(is_there));
            }
        }
        for (name, overlap) in &mut overlaps {
            overlap.same_file = !self.by_name[name].origins.is_disjoint(origins);
            overlap.same_name = is_named_after(name, &library.name);
        }
        overlaps
    }

    /// Whether the shelf of a library's name holds other files of its folder, as far as that is known.
    fn is_beside(&self, library: &Incoming, identity: &Identity) -> bool {
        self.by_name.get(&*library.name).is_some_and(|shelf| {
            let is_there = |own: &Origin| shelf.origins.iter().any(|other| other.folder == own.folder);
            shelf.origins.is_empty() || identity.origins.is_empty() || identity.origins.iter().any(is_there)
        })
    }
}

/// Whether two rules have one id, and enough else in common to be versions of one rule.
pub(super) fn are_alike(arrival: &Arrival, resident: &Resident) -> bool {
    let theirs = resident_traits(resident);
    arrival_traits(arrival).iter().any(|sign| theirs.contains(sign))
}

fn arrival_traits(arrival: &Arrival) -> Vec<u64> {
    let mut signs = traits(&arrival.rule, Some(stamp::content(&arrival.rule)));
    signs.extend(arrival.with_warnings.iter().map(|when| conditions_trait(&arrival.rule, when)));
    signs
}

fn resident_traits(resident: &Resident) -> Vec<u64> {
    traits(&resident.rule, Stamp::on(&resident.rule).map(|stamp| stamp.content))
}

/// Hashes of a rule's id with each thing that an edit may leave as it was.
fn traits(rule: &Rule, content: Option<u64>) -> Vec<u64> {
    let id = key(rule);
    let is_own_pattern = rule.source.as_ref().is_some_and(|source| source.format == Format::Lines.source_name());
    let mut signs = vec![conditions_trait(rule, &rule.when)];
    signs.extend(content.map(|content| hash((id, "content", content))));
    signs.extend(rule.advice.as_ref().map(|advice| hash((id, "advice", advice))));
    signs.extend(is_own_pattern.then(|| hash((id, "pattern"))));
    signs
}

fn conditions_trait(rule: &Rule, when: &[Condition]) -> u64 {
    let tests: Vec<_> = when.iter().map(|condition| (&condition.fact, condition.specs())).collect();
    hash((key(rule), "conditions", tests))
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// `name`, or the first of `name_2`, `name_3` that is not taken.
fn free_name(name: &str, taken: &HashSet<String>) -> String {
    let mut free = name.to_owned();
    let mut number = 1;
    while taken.contains(&free.to_lowercase()) {
        number += 1;
        free = format!("{name}_{number}");
    }
    free
}

/// Whether [`free_name`] could have made `shelf` from `name`.
fn is_named_after(shelf: &str, name: &str) -> bool {
    shelf == name || shelf.rsplit_once('_').is_some_and(|(stem, number)| stem == name && number.parse::<u32>().is_ok())
}

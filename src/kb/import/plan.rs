//! Decides what an import changes: each rule's name, priority and file. It reads and writes nothing.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::batch::{Arrival, Incoming};
use super::present::{IMPORTED, Present, Resident};
use super::stamp::Stamp;
use super::{ImportOptions, ImportReport, identity, pairing, priority};
use crate::import::Format;
use crate::index::rules::listing::DRAFTS;
use crate::{Rule, RuleName};

/// For each shelf whose library was read whole, how often each id is in it, skipped rules included.
type Listed = HashMap<String, HashMap<String, usize>>;

pub(super) struct Change {
    pub remove: Option<PathBuf>,
    pub write: Option<(PathBuf, Rule)>,
}

struct Planner<'a> {
    present: &'a Present,
    options: &'a ImportOptions,
    report: &'a mut ImportReport,
    /// Each collection and name in use.
    names: HashSet<(String, String)>,
    /// The last suffix that each was given.
    suffixes: HashMap<(String, String), usize>,
    /// Each path in use, in lower case, since many file systems ignore it.
    paths: HashSet<String>,
}

pub(super) fn changes(
    libraries: Vec<Incoming>,
    mut arrivals: Vec<Arrival>,
    present: &Present,
    options: &ImportOptions,
    report: &mut ImportReport,
) -> Vec<Change> {
    let project = present.folder.ancestors().nth(2).unwrap_or(&present.folder);
    let identities = identity::settle(&libraries, &mut arrivals, &present.rules, project, options, report);
    let partners = pairing::pair(&arrivals, &identities, &present.rules);
    let mut listed = Listed::new();
    for (library, identity) in libraries.into_iter().zip(identities).filter(|(library, _)| library.is_whole) {
        let ids = listed.entry(identity.shelf).or_default();
        for (id, count) in library.ids {
            *ids.entry(id).or_default() += count;
        }
    }
    let gone = gone(&arrivals, &partners, present, &listed);
    let partners: Vec<_> = partners.iter().map(|partner| partner.map(|number| &present.rules[number])).collect();
    rank(&mut arrivals, &partners);

    let names = present.rules.iter().map(|resident| &resident.rule).chain(&present.included);
    let names = names.map(|rule| (rule.collection().to_owned(), rule.name.to_string()));
    let paths = present.rules.iter().map(|resident| folded(&resident.file)).collect();
    let mut planner = Planner { present, options, report, names: names.collect(), suffixes: HashMap::new(), paths };
    let mut changes = Vec::new();
    for (arrival, partner) in arrivals.into_iter().zip(partners) {
        let place = arrival.place.clone();
        if arrival.only_warns {
            changes.extend(planner.withdraw(&place, partner));
            continue;
        }
        match planner.change(arrival, partner) {
            Ok(Some(change)) => changes.push(change),
            Ok(None) => planner.report.unchanged += 1,
            Err(reason) => planner.report.skip(place, reason),
        }
    }
    changes.extend(gone.into_iter().filter_map(|resident| planner.prune(resident)));
    changes
}

/// Turns the order of each library into priorities. Theow's rules have their own, and Prequel's have no order.
fn rank(arrivals: &mut [Arrival], partners: &[Option<&Resident>]) {
    let mut libraries: HashMap<(Format, u8), Vec<usize>> = HashMap::new();
    for (index, arrival) in
        arrivals.iter().enumerate().filter(|(_, arrival)| !matches!(arrival.format, Format::Theow | Format::Cre))
    {
        libraries.entry((arrival.format, arrival.tier)).or_default().push(index);
    }
    for ((_, tier), members) in libraries {
        let before: Vec<_> = members.iter().map(|index| Some(Stamp::on(&partners[*index]?.rule)?.priority)).collect();
        for (index, priority) in members.into_iter().zip(priority::assign(&before, tier)) {
            arrivals[index].rule.priority = priority;
        }
    }
}

/// The rules that came from a library that has just been read whole, and are no longer in it.
fn gone<'a>(
    arrivals: &[Arrival],
    partners: &[Option<usize>],
    present: &'a Present,
    listed: &Listed,
) -> Vec<&'a Resident> {
    let paired: HashSet<usize> = partners.iter().flatten().copied().collect();
    let library = |rule: &Rule, shelf: &str| {
        Some((rule.collection().to_owned(), rule.source.as_ref()?.format.clone(), shelf.to_owned()))
    };
    // A library that shares no rule with its shelf says nothing of the rules there.
    let known = arrivals.iter().zip(partners).filter(|(_, partner)| partner.is_some()).map(|(arrival, _)| arrival);
    let libraries: HashSet<_> = known.filter_map(|arrival| library(&arrival.rule, &arrival.shelf)).collect();
    let mut skipped = listed.clone();
    for arrival in arrivals {
        if let Some((ids, source)) = skipped.get_mut(&arrival.shelf).zip(arrival.rule.source.as_ref())
            && let Some(count) = ids.get_mut(&source.id)
        {
            *count = count.saturating_sub(1);
        }
    }
    let is_gone = |resident: &Resident| {
        let (shelf, source) = (resident.shelf.as_deref()?, resident.rule.source.as_ref()?);
        // A rule that is broken in its library for now keeps its last good version.
        let was_skipped = skipped.get(shelf)?.get(&source.id).is_some_and(|count| *count > 0);
        Some(!was_skipped && libraries.contains(&library(&resident.rule, shelf)?))
    };
    let unpaired = present.rules.iter().enumerate().filter(|(number, _)| !paired.contains(number));
    unpaired.map(|(_, resident)| resident).filter(|resident| is_gone(resident) == Some(true)).collect()
}

impl Planner<'_> {
    /// What to do for one rule, if anything, or why it is skipped.
    fn change(&mut self, arrival: Arrival, partner: Option<&Resident>) -> Result<Option<Change>, String> {
        let Arrival { mut rule, shelf, draft: is_draft_there, place, origin, .. } = arrival;
        let stamp = Stamp::of(&rule);
        let draft = is_draft_there || (rule.acts() && !self.options.with_actions);
        if let Some(old) = partner {
            if !self.replaces(old, &rule, draft, &place)? {
                return Ok(None);
            }
            if let Some(other) = old.shelf.as_ref().filter(|other| **other != shelf) {
                let remark = format!(
                    "it replaces the rule of that name from `{other}`. To keep both, import one into another --collection"
                );
                self.report.warn(&place, &remark);
            }
            rule.name = old.rule.name.clone();
        } else {
            rule.name = self.free_name(&rule)?;
        }
        let file = match partner.filter(|old| old.draft == draft) {
            Some(old) => old.file.clone(),
            None => self.free_file(&rule.name, (!draft).then_some(&shelf))?,
        };
        stamp.put_on(&mut rule, origin);
        self.report.imported += 1;
        let lists = [
            (partner.is_some(), &mut self.report.updated),
            (rule.acts(), &mut self.report.with_actions),
            (draft, &mut self.report.drafts),
        ];
        lists.into_iter().filter(|(belongs, _)| *belongs).for_each(|(_, list)| list.push(rule.name.to_string()));
        Ok(Some(Change {
            remove: partner.map(|old| old.file.clone()).filter(|old| *old != file),
            write: Some((file, rule)),
        }))
    }

    /// Whether `new` takes the place of `old`. An error where it should and may not.
    fn replaces(&mut self, old: &Resident, new: &Rule, draft: bool, place: &str) -> Result<bool, String> {
        let (stamp, file) = (Stamp::of(new), self.shown(&old.file));
        let comes_into_use = old.draft && !draft;
        if Stamp::of(&old.rule) == stamp && !comes_into_use {
            return Ok(false);
        }
        let origin = |rule: &Rule| rule.source.as_ref().map(|source| (source.format.clone(), source.id.clone()));
        if !self.options.force {
            if origin(&old.rule) != origin(new) {
                return Err(format!(
                    "another rule of this name is in {file}, and is kept. Rename one, or give --force"
                ));
            } else if old.edited && Stamp::on(&old.rule) == Some(stamp) && !comes_into_use {
                self.report.warn(place, &format!("{file} was edited, and is kept. --force restores it"));
                return Ok(false);
            } else if old.edited {
                return Err(format!("{file} was edited, and is kept in place of this version. --force replaces it"));
            }
        }
        if !old.alone {
            Err(format!("{file} holds other rules too, and is kept. Take this rule out of it to import it again"))
        } else if draft && !old.draft {
            Err(format!(
                "it has changed and would now be a draft, so {file} stays in use. Review it, and give --with-actions"
            ))
        } else {
            Ok(true)
        }
    }

    /// The rule's name, or the first of `name_2`, `name_3` that is free. From then on, the rule keeps it.
    fn free_name(&mut self, rule: &Rule) -> Result<RuleName, String> {
        let wanted = (rule.collection().to_owned(), rule.name.to_string());
        let mut name = wanted.clone();
        let suffix = self.suffixes.entry(wanted.clone()).or_insert(1);
        while !self.names.insert(name.clone()) {
            *suffix += 1;
            name.1 = format!("{}_{suffix}", wanted.1);
        }
        RuleName::try_from(name.1)
    }

    /// A new file on `shelf`, or among the drafts.
    fn free_file(&mut self, name: &str, shelf: Option<&str>) -> Result<PathBuf, String> {
        let folder = shelf
            .map_or_else(|| self.present.folder.join(DRAFTS), |shelf| self.present.folder.join(IMPORTED).join(shelf));
        let (mut file, mut copy) = (folder.join(format!("{name}.rule.yaml")), 1);
        while !self.paths.insert(folded(&file)) {
            copy += 1;
            file = folder.join(format!("{name}.{copy}.rule.yaml"));
        }
        if self.present.broken.contains(&file) && !self.options.force {
            return Err(format!("{} cannot be read, and is kept. Mend it, or give --force", self.shown(&file)));
        }
        Ok(file)
    }

    /// Leaves out a rule that finds only warnings, and removes what an earlier import made of it.
    fn withdraw(&mut self, place: &str, partner: Option<&Resident>) -> Option<Change> {
        self.report.warn(place, "it finds only warnings or notices, which are no failures, and is left out");
        let old = partner?;
        if old.edited && !(self.options.force && old.alone) {
            self.report
                .warn(place, &format!("{} was edited, and is kept. Delete it to be rid of it", self.shown(&old.file)));
            return None;
        }
        self.report.removed.push(old.rule.name.to_string());
        Some(Change { remove: Some(old.file.clone()), write: None })
    }

    fn prune(&mut self, resident: &Resident) -> Option<Change> {
        let remark = if !self.options.prune {
            "it is no longer in its library. --prune removes it"
        } else if resident.edited && !(self.options.force && resident.alone) {
            "it is no longer in its library, but was edited, and is kept"
        } else {
            self.report.removed.push(resident.rule.name.to_string());
            return Some(Change { remove: Some(resident.file.clone()), write: None });
        };
        self.report.warn(&self.shown(&resident.file), remark);
        None
    }

    /// A rule file's path inside the knowledge base.
    fn shown(&self, file: &Path) -> String {
        self.present.folder.parent().and_then(|root| file.strip_prefix(root).ok()).unwrap_or(file).display().to_string()
    }
}

fn folded(path: &Path) -> String {
    path.to_string_lossy().to_lowercase()
}

//! Finds and reads the files of the libraries, before any knowledge base is touched.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::companions::{self, Companion};
use super::document::{Document, File, Parsed, file_name};
use super::origin::{Location, Origin};
use super::stamp::{self, Stamp};
use super::{ImportOptions, ImportReport, Library, STANDARD_INPUT, download, priority, walk};
use crate::import::{Entry, Format, name_for};
use crate::index::rules::listing::DRAFTS;
use crate::rule::DEFAULT_COLLECTION;
use crate::rule::verdict::shortened;
use crate::{Condition, Error, Result, Rule, Source, parallel};

/// In a folder, a file with any other ending is passed over: a README, a sample log.
const ENDINGS: [&str; 12] =
    ["yaml", "yml", "json", "jsonl", "ndjson", "toml", "xml", "csv", "tsv", "patterns", "grep", "egrep"];

/// All that was read.
#[derive(Default)]
pub(super) struct Batch {
    pub libraries: Vec<Incoming>,
    pub arrivals: Vec<Arrival>,
    pub companions: Vec<Companion>,
    pub report: ImportReport,
}

/// One library of a batch: a file, or the files of a folder in a format that [spans files](Format::spans_files).
pub(super) struct Incoming {
    /// The name that it would like for its shelf.
    pub name: String,
    /// Where it is, for the report.
    pub place: String,
    pub spans_files: bool,
    /// All of it was read, so a rule that it lacks has left it.
    pub is_whole: bool,
    /// How often each id is in it, skipped rules included.
    pub ids: HashMap<String, usize>,
}

/// A rule on its way in. Its name and priority are not settled yet.
pub(super) struct Arrival {
    pub rule: Rule,
    pub format: Format,
    /// Its file, line and id, for the report.
    pub place: String,
    /// Its library's index in the batch.
    pub library: usize,
    pub location: Location,
    /// The folder under `rules/imported/` that holds its library. This and `origin` are empty until the library is
    /// identified.
    pub shelf: String,
    pub origin: Option<Origin>,
    pub losses: Vec<String>,
    pub tier: u8,
    /// It is a draft in its own library.
    pub draft: bool,
    /// See [`Entry::with_warnings`].
    pub with_warnings: Option<Vec<Condition>>,
    /// See [`Entry::only_warns`].
    pub only_warns: bool,
}

impl Arrival {
    /// Whether it had been imported before it was written to its present file.
    pub(super) fn is_export(&self) -> bool {
        Stamp::on(&self.rule).is_some()
    }
}

impl Batch {
    /// A library that gives no rule at all is an error. A broken file in a folder is only skipped.
    pub(super) fn read(libraries: Vec<Library>, options: &ImportOptions, offline: bool) -> Result<Self> {
        let mut batch = Self::default();
        // Files that are named one by one are still parts of their folder's library.
        let mut folders: HashMap<PathBuf, usize> = HashMap::new();
        for library in libraries {
            let (file, folder) = match library {
                Library::Path(path) if path.is_dir() => {
                    batch.read_folder(&path, options)?;
                    continue;
                }
                Library::Path(path) => (File::at(&path)?, path.parent().map(Path::to_owned)),
                Library::Address(address) => (download::get(&address, offline)?, None),
                Library::Bytes { name, bytes } => {
                    let location =
                        if name == STANDARD_INPUT { Location::Unknown } else { Location::Named(name.clone()) };
                    (File { place: name.clone(), name, location, bytes }, None)
                }
            };
            let document = match file.parse(options.format)? {
                Parsed::Library(document) => document,
                Parsed::Other(reason) => return Err(reason),
            };
            let library = match folder.filter(|_| document.format.spans_files()) {
                Some(folder) => *folders
                    .entry(folder)
                    .or_insert_with_key(|folder| batch.begin(&folder_name(folder), &document, false, options)),
                None => batch.begin(&document.name, &document, !document.format.spans_files(), options),
            };
            batch.add(document, library, false, options);
        }
        batch.arrivals.sort_by_key(|arrival| arrival.tier);
        batch.drop_repeats();
        Ok(batch)
    }

    /// Whether there is anything to write into an empty knowledge base.
    pub(super) fn brings_anything(&self) -> bool {
        self.arrivals.iter().any(|arrival| !arrival.only_warns)
    }

    fn read_folder(&mut self, folder: &Path, options: &ImportOptions) -> Result<()> {
        let may_be_theow = options.format.is_none_or(|format| format == Format::Theow);
        let base =
            Some(folder.join(".theow")).filter(|base| may_be_theow && base.is_dir()).unwrap_or(folder.to_owned());
        let mut paths = walk::files_under(&base)?;
        let is_theow = |path: &PathBuf| path.starts_with(base.join("rules")) && rule_file(path);
        if may_be_theow && paths.iter().any(is_theow) {
            self.companions.extend(companions::find(&base, &paths));
            paths.retain(|path| path.starts_with(base.join("rules")));
        }
        paths.retain(|path| is_candidate(path, options.format));

        let read = |path: &PathBuf| File::at(path)?.parse(options.format);
        let mut documents = Vec::new();
        let mut others = Vec::new();
        let mut faults = Vec::new();
        for (path, read) in paths.iter().zip(parallel::map(&paths, 8, read)) {
            match read {
                Ok(Parsed::Library(document)) => documents.push((path, document)),
                Ok(Parsed::Other(reason)) => others.push((path, reason)),
                Err(error) => faults.push((path, error)),
            }
        }
        if documents.is_empty() {
            let none = || {
                let first = others.first().map(|(_, reason)| format!(" The first: {reason}")).unwrap_or_default();
                let fix =
                    format!("Name the files, or their format. Lists of grep patterns need --format lines.{first}");
                Error::invalid(folder.display(), "no file in this folder is a rule library", fix)
            };
            return Err(faults.into_iter().next().map_or_else(none, |(_, error)| error));
        }
        for (path, reason) in others {
            let super::Skipped { source, reason } = super::Skipped::file(path, reason);
            self.report.warn(&source, &format!("it is passed over, since {reason}"));
        }
        let is_whole = faults.is_empty()
            && documents.iter().flat_map(|(_, document)| &document.entries).all(|entry| !entry.id.is_empty());
        for (path, error) in faults {
            self.report.skipped.push(super::Skipped::file(path, error));
        }
        let mut of_folder = None;
        for (path, document) in documents {
            let draft = document.format == Format::Theow
                && path.strip_prefix(&base).is_ok_and(|inside| inside.iter().any(|part| part == DRAFTS));
            let library = if document.format.spans_files() {
                *of_folder.get_or_insert_with(|| self.begin(&folder_name(folder), &document, is_whole, options))
            } else {
                self.begin(&document.name, &document, true, options)
            };
            self.add(document, library, draft, options);
        }
        Ok(())
    }

    /// Starts a library at its `first` file, and returns its index.
    fn begin(&mut self, name: &str, first: &Document, is_whole: bool, options: &ImportOptions) -> usize {
        self.libraries.push(Incoming {
            name: shelf(options.library.as_deref().unwrap_or(name)),
            place: first.place.clone(),
            spans_files: first.format.spans_files(),
            is_whole,
            ids: HashMap::new(),
        });
        self.libraries.len() - 1
    }

    fn add(&mut self, document: Document, library: usize, draft: bool, options: &ImportOptions) {
        let format = document.format;
        if document.is_guessed {
            let remark = "it is not UTF-8, and is read as Windows-1252. If its letters look wrong, save it as UTF-8";
            self.report.warn(&document.place, remark);
        }
        for Entry { id, line, rule, losses, tier, with_warnings, only_warns } in document.entries {
            let mut place = line.map_or_else(|| document.place.clone(), |line| format!("{}:{line}", document.place));
            if !id.is_empty() {
                place = format!("{place}: {}", shortened(id.trim()));
            }
            *self.libraries[library].ids.entry(id.clone()).or_default() += 1;
            match rule {
                Ok(mut rule) => {
                    rule.collection = rule
                        .collection
                        .or_else(|| options.collection.clone())
                        .filter(|name| name != DEFAULT_COLLECTION);
                    let mut seen = HashSet::new();
                    rule.tags.extend_from_slice(&options.tags);
                    rule.tags.retain(|tag| seen.insert(tag.clone()));
                    // An exported rule keeps the source that it had.
                    rule.source.get_or_insert(Source { format: format.source_name(), id, digest: None });
                    if format != Format::Theow {
                        rule.priority = priority::FIRST;
                    }
                    self.arrivals.push(Arrival {
                        rule,
                        format,
                        place,
                        library,
                        location: document.location.clone(),
                        shelf: String::new(),
                        origin: None,
                        losses,
                        tier,
                        draft,
                        with_warnings,
                        only_warns,
                    });
                }
                Err(reason) => self.report.skip(place, reason),
            }
        }
    }

    /// The second copy of a rule could never win.
    fn drop_repeats(&mut self) {
        let (mut seen, before) = (HashSet::new(), self.arrivals.len());
        self.arrivals
            .retain(|Arrival { rule, .. }| seen.insert((rule.name.clone(), rule.priority, stamp::content(rule))));
        if before > self.arrivals.len() {
            self.report
                .warnings
                .push(format!("exact repeats of earlier rules are left out: {}", before - self.arrivals.len()));
        }
    }
}

fn rule_file(path: &Path) -> bool {
    crate::rule::file::SUFFIXES.iter().any(|suffix| path.to_string_lossy().ends_with(suffix))
}

fn is_candidate(path: &Path, format: Option<Format>) -> bool {
    let name = file_name(path).to_lowercase();
    let ending = name.trim_end_matches(".gz").rsplit_once('.').map_or("", |(_, ending)| ending);
    match format {
        Some(format) if format.is_pattern_list() => {
            !(ending == "md" || name.starts_with("readme") || name.starts_with("license"))
        }
        _ => ENDINGS.contains(&ending),
    }
}

fn shelf(name: &str) -> String {
    // Rules in a folder with the drafts' name would never be resolved.
    name_for(name).replace(DRAFTS, "library")
}

/// The nearest name that says more than that a folder holds rules.
fn folder_name(folder: &Path) -> String {
    let folder = Path::new(".").join(folder).canonicalize().unwrap_or_else(|_| folder.to_owned());
    folder.ancestors().map(file_name).find(|name| name != "rules" && !name.starts_with('.')).unwrap_or_default()
}

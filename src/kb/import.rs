//! Brings rule libraries into the knowledge base, and writes it out as one.
//!
//! An import has four steps. [`batch`] reads the libraries. Each rule is validated as `check` would. [`plan`] finds
//! each library's [`identity`] among what earlier imports left ([`present`]) and pairs their rules, and so decides
//! names, priorities and what changes. Only then is anything written, one whole file at a time.

mod batch;
mod companions;
mod document;
mod download;
mod identity;
mod origin;
mod pairing;
mod plan;
mod present;
mod priority;
pub(super) mod progress;
mod stamp;
pub(super) mod walk;

use std::fs;
use std::path::{Path, PathBuf};

use serde::Serialize;

use batch::{Arrival, Batch};
pub(crate) use document::read_bounded;
use plan::Change;
use present::Present;

use super::{KnowledgeBase, Options};
use crate::event::Events;
use crate::import::Format;
use crate::rule::{self, FindingKind};
use crate::{Error, Result, Rule, files};

/// The name of [`Library::Bytes`] that came through a pipe. It tells no library from another.
pub(crate) const STANDARD_INPUT: &str = "standard input";

/// Where a rule library is.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub enum Library {
    /// A file, or a folder of them.
    Path(PathBuf),
    /// The `https://` address of a file.
    Address(String),
    /// The content of a file.
    Bytes {
        /// The file's name. It is shown in reports, hints at the format, and helps to tell this library from others.
        name: String,
        /// The content, in any encoding that a file may have.
        bytes: Vec<u8>,
    },
}

/// How to import.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ImportOptions {
    /// The libraries' format. Left out, it is detected for each file.
    pub format: Option<Format>,
    /// The collection of the rules that name none.
    pub collection: Option<String>,
    /// The library that these files are, by the name of its folder in `rules/imported/`. Left out, it is recognised.
    pub library: Option<String>,
    /// Tags to add to every rule.
    pub tags: Vec<String>,
    /// Report what would change, and change nothing.
    pub dry_run: bool,
    /// Replace rules that were edited here.
    pub force: bool,
    /// Skip rules that fail their own examples.
    pub strict: bool,
    /// Put rules that bring actions or `llm_config` to use, with their folder's actions and prompts.
    pub with_actions: bool,
    /// Remove the rules that a library no longer has.
    pub prune: bool,
}

/// What an import did.
#[derive(Debug, Clone, Default, Serialize, schemars::JsonSchema)]
#[non_exhaustive]
pub struct ImportReport {
    /// How many rules were written, new or updated, drafts included.
    pub imported: usize,
    /// How many rules were there already.
    pub unchanged: usize,
    /// What did not arrive.
    pub skipped: Vec<Skipped>,
    /// What arrived with a fault or a loss, each with its place.
    pub warnings: Vec<String>,
    /// The imported rules that replaced an earlier version.
    pub updated: Vec<String>,
    /// The rules that were pruned, or that find only warnings.
    pub removed: Vec<String>,
    /// The imported rules that bring actions or `llm_config`.
    pub with_actions: Vec<String>,
    /// The imported rules that arrived as drafts.
    pub drafts: Vec<String>,
    /// The actions and prompts that were copied, as paths inside the knowledge base.
    pub copied: Vec<PathBuf>,
}

/// A rule or a file that was passed over.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, schemars::JsonSchema)]
#[non_exhaustive]
pub struct Skipped {
    /// The file and, for a rule, its line and id.
    pub source: String,
    /// Why.
    pub reason: String,
}

impl Skipped {
    /// A file that cannot be read.
    pub(super) fn file(path: &Path, error: Error) -> Self {
        match error {
            Error::Invalid { place, cause, fix } => Self { source: place, reason: format!("{cause}. {fix}") },
            other => Self { source: path.display().to_string(), reason: other.to_string() },
        }
    }
}

impl ImportReport {
    fn skip(&mut self, source: impl Into<String>, reason: impl Into<String>) {
        self.skipped.push(Skipped { source: source.into(), reason: reason.into() });
    }

    fn warn(&mut self, source: &str, remark: &str) {
        self.warnings.push(format!("{source}: {remark}"));
    }
}

impl KnowledgeBase {
    /// Converts rule libraries into rule files. Importing the same again changes nothing.
    pub fn import(&self, libraries: Vec<Library>, options: &ImportOptions) -> Result<ImportReport> {
        let batch = Batch::read(libraries, options, self.is_offline())?;
        self.import_batch(validated(batch, options, self.events()), options)
    }

    /// As [`import`](Self::import), into a knowledge base that is made if there is none and a rule is to be written.
    pub(crate) fn create_and_import(
        open: Options,
        libraries: Vec<Library>,
        options: &ImportOptions,
    ) -> Result<ImportReport> {
        let batch = validated(Batch::read(libraries, options, open.offline)?, options, &open.events);
        if !Self::exists(&open) && (options.dry_run || !batch.brings_anything()) {
            return Self::in_scratch(open, |scratch| scratch.import_batch(batch, options));
        }
        Self::create(open)?.import_batch(batch, options)
    }

    /// The rules of one collection, or of all, without drafts and the starter library. As YAML documents or as a JSON
    /// list, they import to the same rules.
    pub fn export(&self, collection: Option<&str>) -> Result<Vec<Rule>> {
        let own = self.rules(collection)?.into_iter().filter(|stored| stored.file.is_some());
        let mut rules: Vec<Rule> = own.map(|stored| stored.rule).collect();
        rules.sort_by(|a, b| (a.collection(), b.priority, &a.name).cmp(&(b.collection(), a.priority, &b.name)));
        Ok(rules)
    }

    fn import_batch(&self, batch: Batch, options: &ImportOptions) -> Result<ImportReport> {
        let folder = self.rules_folder()?;
        let Batch { libraries, arrivals, companions, mut report } = batch;
        let _lock = if options.dry_run { None } else { Some(self.lock_rules()?) };
        let mut present = Present::read(&folder);
        if !self.config().include.is_empty() {
            let included = self
                .rules(None)?
                .into_iter()
                .filter(|stored| stored.file.as_ref().is_some_and(|file| !file.starts_with(&folder)));
            present.included = included.map(|stored| stored.rule).collect();
        }
        let changes = plan::changes(libraries, arrivals, &present, options, &mut report);
        // Actions go first, so that no rule is ever in use without its own.
        companions::copy(&companions, folder.parent().unwrap_or(&folder), options, &mut report)?;
        if !options.dry_run {
            present.remove_leftovers();
            let done = progress::map(self.events(), "Writing rules", &changes, Change::apply);
            self.changed();
            done.into_iter().collect::<Result<()>>()?;
        }
        Ok(report)
    }
}

/// The batch without the rules that may not arrive.
fn validated(mut batch: Batch, options: &ImportOptions, events: &Events) -> Batch {
    let findings =
        progress::map(events, "Validating rules", &batch.arrivals, |arrival| rule::findings(&arrival.rule, None));
    let mut findings = findings.into_iter();
    batch.arrivals.retain(|arrival| admit(arrival, &findings.next().unwrap_or_default(), options, &mut batch.report));
    batch
}

/// Whether a rule may arrive. What is wrong with it goes into the report either way.
fn admit(arrival: &Arrival, findings: &[rule::Finding], options: &ImportOptions, report: &mut ImportReport) -> bool {
    let refuses = |kind| match kind {
        FindingKind::Invalid | FindingKind::UnsafeAction => true,
        FindingKind::Missing | FindingKind::Noisy => options.strict,
        _ => false,
    };
    if let Some(finding) = findings.iter().find(|finding| refuses(finding.kind)) {
        report.skip(&arrival.place, &finding.message);
        return false;
    }
    // What a library's author meant is for `check` to ask. An import says only what does not work.
    let faults = findings
        .iter()
        .filter(|finding| matches!(finding.kind, FindingKind::Missing | FindingKind::Noisy | FindingKind::Ignored));
    for remark in arrival.losses.iter().chain(faults.map(|finding| &finding.message)) {
        report.warn(&arrival.place, remark);
    }
    true
}

impl Change {
    /// The old file goes first: whatever an interrupted import lacks, the next one writes.
    fn apply(&self) -> Result<()> {
        if let Some(file) = &self.remove {
            fs::remove_file(file).map_err(Error::io("remove", file))?;
        }
        self.write.as_ref().map_or(Ok(()), |(file, rule)| files::write_atomically(file, rule.to_yaml().as_bytes()))
    }
}

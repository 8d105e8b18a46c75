//! `precedent import`

use std::collections::HashSet;
use std::io;
use std::path::{Path, PathBuf};

use crate::cli::Globals;
use crate::cli::output::{self, BOLD, count, safe};
use crate::import::Format;
use crate::kb::import::{ImportOptions, ImportReport, Library, STANDARD_INPUT, read_bounded};
use crate::{Error, Event, KnowledgeBase, Result};

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Args {
    /// Files, folders, https:// addresses, or - for standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The libraries' format [default: detected]
    #[arg(long, value_name = "NAME")]
    format: Option<Format>,
    /// The collection of the rules that name none [default: default]
    #[arg(long, value_name = "NAME")]
    collection: Option<String>,
    /// The library that this is a version of, or a name for a new one [default: recognised]
    #[arg(long, value_name = "NAME")]
    library: Option<String>,
    /// Add this tag to every rule
    #[arg(long = "tag", value_name = "TAG")]
    tags: Vec<String>,
    /// Report what would change, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// Replace rules that were edited here
    #[arg(long)]
    force: bool,
    /// Skip rules that fail their own examples
    #[arg(long)]
    strict: bool,
    /// Put rules with actions or llm_config to use, instead of keeping them as drafts
    #[arg(long)]
    with_actions: bool,
    /// Remove the rules that a library no longer has
    #[arg(long)]
    prune: bool,
}

impl Args {
    pub(super) fn run(self, globals: &Globals) -> Result<u8> {
        let Self { paths, format, collection, library, tags, dry_run, force, strict, with_actions, prune } = self;
        let options = ImportOptions { format, collection, library, tags, dry_run, force, strict, with_actions, prune };
        let libraries = paths.into_iter().map(library_at).collect::<Result<_>>()?;
        let report = KnowledgeBase::create_and_import(globals.options(), libraries, &options)?;
        if !globals.json {
            report.warnings.iter().for_each(|warning| output::show_event(Event::Warning(warning)));
        }
        output::answer(globals.json, &report, || render(&report, dry_run))?;
        Ok(u8::from(!report.skipped.is_empty()))
    }
}

fn library_at(path: PathBuf) -> Result<Library> {
    Ok(match path.to_str() {
        Some("-") => {
            let bytes = read_bounded(io::stdin()).map_err(Error::io("read", Path::new(STANDARD_INPUT)))?;
            Library::Bytes { name: STANDARD_INPUT.into(), bytes }
        }
        Some(address) if address.contains("://") && !path.exists() => Library::Address(address.to_owned()),
        _ => Library::Path(path),
    })
}

fn render(report: &ImportReport, dry_run: bool) -> String {
    let drafts: HashSet<&String> = report.drafts.iter().collect();
    let live: Vec<String> = report.with_actions.iter().filter(|name| !drafts.contains(name)).cloned().collect();
    let copied: Vec<String> = report.copied.iter().map(|path| path.display().to_string()).collect();
    let lists = [
        ("Updated", &report.updated),
        ("Removed", &report.removed),
        ("Copied", &copied),
        ("In use, with actions or llm_config", &live),
        ("Drafts", &report.drafts),
    ];
    let mut text = super::render_skipped(&report.skipped);
    for (label, names) in lists.into_iter().filter(|(_, names)| !names.is_empty()) {
        text += &format!("{label}: {}\n", safe(&names.join(", ")));
    }
    if report.with_actions.len() > live.len() {
        text += "Rules with actions or llm_config wait in rules/ephemeral/. Review them, then import again with --with-actions.\n";
    }
    let verb = if dry_run { "Would import" } else { "Imported" };
    let (unchanged, skipped) = (report.unchanged, report.skipped.len());
    text + &format!(
        "{BOLD}{verb} {}{BOLD:#}; {unchanged} unchanged, {skipped} skipped.\n",
        count(report.imported, "rule")
    )
}

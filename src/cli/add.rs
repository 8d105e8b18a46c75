//! `precedent add`

use std::path::PathBuf;

use super::input::{self, FactArgs};
use super::output::{self, BAD, GOOD};
use super::{Globals, render};
use crate::rule::file;
use crate::{AddOptions, Added, Finding, KnowledgeBase, Result, action};

#[derive(Debug, clap::Args)]
#[command(after_help = "Exit code: 0 written, 1 refused, 2 error.")]
pub(super) struct Args {
    /// A file with one rule, or - for standard input
    file: PathBuf,
    /// A failure that the rule must match, and that gives it an example if it has none
    #[arg(long, value_name = "FILE")]
    failure: Option<PathBuf>,
    #[command(flatten)]
    facts: FactArgs,
    /// Who wrote the rule [default: your user name]
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
    /// Take the place of the rule of the same name
    #[arg(long)]
    replace: bool,
}

impl Args {
    pub(super) fn run(self, globals: &Globals) -> Result<u8> {
        let (text, place) = input::read_text(&self.file)?;
        let rule = match file::parse_one(&text, &place) {
            Ok(rule) => rule,
            Err(error) => return print(globals, &Added::Refused { findings: vec![Finding::unreadable(&error)] }),
        };
        let facts = self.facts.read()?;
        let failure = self.failure.map(|file| input::read_failure(Some(&file))).transpose()?;
        let mut options = AddOptions {
            failure: failure.map(|failure| failure.merge(facts)),
            author: self.author,
            replace: self.replace,
            ..AddOptions::default()
        };
        // A refused rule must leave no knowledge base behind.
        if !KnowledgeBase::exists(&globals.options()) {
            let findings = KnowledgeBase::in_scratch(globals.options(), |scratch| scratch.validate(&rule, &options))?;
            if !findings.is_empty() {
                return print(globals, &Added::Refused { findings });
            }
        }
        let kb = KnowledgeBase::create(globals.options())?;
        options.actions = action::names(kb.folders());
        print(globals, &kb.add(rule, &options)?)
    }
}

pub(super) fn print(globals: &Globals, added: &Added) -> Result<u8> {
    output::answer(globals.json, added, || match added {
        Added::Written { file } => format!("{GOOD}Added{GOOD:#} {}\n", render::path(file)),
        Added::Drafted { file } => format!("{GOOD}Kept as a draft{GOOD:#} in {}\n", render::path(file)),
        Added::Refused { findings } => {
            format!("{}{BAD}Refused.{BAD:#} Nothing was written.\n", render::findings(findings))
        }
    })?;
    Ok(u8::from(matches!(added, Added::Refused { .. })))
}

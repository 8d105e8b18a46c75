//! `precedent match`

use std::path::PathBuf;

use super::input::{FailureArgs, RuleArgs};
use super::{Globals, batch, ci, output, render};
use crate::{Failure, MatchOptions, Result};

#[derive(Debug, clap::Args)]
#[command(after_help = "Exit code: 0 a rule holds, 1 none does, 2 error.")]
pub(super) struct Args {
    #[command(flatten)]
    failure: FailureArgs,
    #[command(flatten)]
    rules: RuleArgs,
    /// A log of the same job that passed, whose lines are no cause; repeats
    #[arg(long, value_name = "FILE")]
    baseline: Vec<PathBuf>,
    /// List every rule that holds, at a cause or not
    #[arg(long)]
    all: bool,
    /// The most similar rules to suggest when none holds; 0 turns them off [default: 3]
    #[arg(long, value_name = "N")]
    similar: Option<usize>,
    /// How to print the result
    #[arg(long, value_enum, default_value_t, conflicts_with = "batch")]
    format: Format,
    /// Read one JSON object of facts a line, and answer each with a line
    #[arg(long, conflicts_with = "file")]
    batch: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, clap::ValueEnum)]
enum Format {
    /// For a terminal
    #[default]
    Text,
    /// The same as --json
    Json,
    /// For a comment or a report
    Markdown,
    /// Annotations for GitHub Actions, and a job summary if GITHUB_STEP_SUMMARY is set
    Github,
}

impl Args {
    pub(super) fn run(self, globals: &Globals) -> Result<u8> {
        let kb = globals.open()?;
        let mut options = MatchOptions { all: self.all, similar: self.similar, ..self.rules.options() };
        for passed in &self.baseline {
            options.baseline.add(&Failure::from_file(passed)?);
        }
        if self.batch {
            let shared = self.failure.facts.read()?;
            return batch::run(|facts| kb.resolve(&shared.clone().merge(Failure::from_json(facts)), &options));
        }
        let failure = self.failure.read()?;
        let resolution = kb.resolve(&failure, &options)?;
        let is_blank = || failure.facts().all(|(_, log)| log.bytes().trim_ascii().is_empty());
        match if globals.json { Format::Json } else { self.format } {
            Format::Text if resolution.matches.is_empty() && is_blank() => {
                output::print(
                    "The input is empty. Most errors go to standard error: try `your-command 2>&1 | precedent match`.\n",
                )?;
            }
            Format::Text => {
                let has_searched = !options.no_fallback && options.similar != Some(0);
                output::print(render::resolution(&resolution, has_searched))?;
            }
            Format::Json => drop(output::json_line(&resolution)?),
            Format::Markdown => output::print(ci::markdown(&resolution))?,
            Format::Github => ci::report_to_github(&resolution)?,
        }
        Ok(u8::from(resolution.matches.is_empty()))
    }
}

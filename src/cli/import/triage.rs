//! `precedent triage`

use std::path::PathBuf;

use crate::Result;
use crate::cli::Globals;
use crate::cli::input::RuleArgs;
use crate::cli::output::{self, BOLD, DIM, count, safe, table};
use crate::kb::triage::{Origins, Triage};

#[derive(Debug, clap::Args)]
pub(in crate::cli) struct Args {
    /// Log files, or folders of them. Each file is one failure
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    rules: RuleArgs,
    /// The most entries to show in each list. JSON has them all
    #[arg(long, value_name = "N", default_value_t = 20)]
    limit: usize,
}

impl Args {
    pub(super) fn run(self, globals: &Globals) -> Result<u8> {
        let triage = globals.open()?.triage(&self.paths, &self.rules.options())?;
        output::answer(globals.json, &triage, || render(&triage, self.limit))?;
        Ok(0)
    }
}

fn render(triage: &Triage, limit: usize) -> String {
    let more = |all: usize| if all > limit { format!("{DIM}and {} more{DIM:#}\n", all - limit) } else { String::new() };
    let failed = triage.logs - triage.passed;
    let share = (triage.explained * 100).checked_div(failed).unwrap_or(0);
    let mut text = super::render_skipped(&triage.skipped);
    text += &format!("{BOLD}Rules explain {} of {} ({share}%).{BOLD:#}\n", triage.explained, count(failed, "log"));
    let Origins { code, infrastructure, unknown } = triage.origins;
    text += &format!("By origin: {code} code, {infrastructure} infrastructure, {unknown} unknown.\n");
    if triage.passed > 0 {
        text += &format!("Not counted: {} of runs that passed.\n", count(triage.passed, "log"));
    }
    if !triage.rules.is_empty() {
        let rows = triage
            .rules
            .iter()
            .take(limit)
            .map(|used| [used.wins.to_string(), used.holds.to_string(), used.rule.clone()]);
        text += &format!("\n{}{}", table(["wins", "holds", "rule"], rows), more(triage.rules.len()));
    }
    if !triage.never_fired.is_empty() {
        text += &format!("\n{BOLD}{} never fired:{BOLD:#}\n", count(triage.never_fired.len(), "rule"));
        text.extend(triage.never_fired.iter().take(limit).map(|rule| format!("  {}\n", safe(rule))));
        text += &more(triage.never_fired.len());
    }
    if !triage.unexplained.is_empty() {
        text += &format!("\n{BOLD}Unexplained, in {}:{BOLD:#}\n", count(triage.unexplained.len(), "group"));
        for group in triage.unexplained.iter().take(limit) {
            let first = group.files.first().map(|file| file.display().to_string()).unwrap_or_default();
            text += &format!(
                "{:>5}  {}\n       {DIM}as in {}{DIM:#}\n",
                group.count,
                safe(&group.error_line),
                safe(&first)
            );
        }
        text += &more(triage.unexplained.len());
    }
    text
}

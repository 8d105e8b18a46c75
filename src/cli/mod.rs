//! The command line. Each command parses its arguments, calls the library, renders the answer and returns an exit code.

mod add;
mod batch;
mod check;
mod ci;
mod completions;
mod doctor;
mod drafts;
mod explore;
mod guard;
mod import;
mod index;
mod init;
mod input;
mod list;
mod output;
mod recover;
mod render;
mod resolve;
mod schema;
mod search;
mod serving;
mod show;
mod trust;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{CommandFactory, Parser};

use crate::{KnowledgeBase, Options, Result};

/// Has this failure happened before, and what fixed it?
#[derive(Debug, Parser)]
#[command(name = "precedent", bin_name = "precedent", version, max_term_width = 100)]
#[command(after_help = "Start with:  your-command 2>&1 | precedent match")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    globals: Globals,
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Global options")]
struct Globals {
    /// The knowledge base [default: $PRECEDENT_KB, else the nearest .precedent/ upward]
    #[arg(long, global = true, value_name = "DIR")]
    kb: Option<PathBuf>,
    /// Leave out the starter library
    #[arg(long, global = true)]
    no_builtin: bool,
    /// Download nothing
    #[arg(long, global = true)]
    offline: bool,
    /// Print the result as JSON
    #[arg(long, global = true)]
    json: bool,
}

#[derive(Debug, clap::Subcommand)]
enum Command {
    /// Find the cause of a failure, and the rule that knows it
    Match(resolve::Args),
    /// Rank rules by similarity, conditions aside
    Search(search::Args),
    /// List the rules
    List(list::Args),
    /// Print one rule
    Show(show::Args),
    /// Make a knowledge base for your own rules
    Init(init::Args),
    /// Validate a rule and write it to the knowledge base
    Add(add::Args),
    /// Review the rules that wait to be accepted
    Drafts(drafts::Args),
    /// Test every rule against its examples and against the others
    Check(check::Args),
    #[command(flatten)]
    Import(import::Command),
    #[command(flatten)]
    Recover(recover::Command),
    #[command(flatten)]
    Explore(explore::Command),
    #[command(flatten)]
    Guard(guard::Command),
    #[command(flatten)]
    Serving(serving::Command),
    /// Bring every index up to date now, vectors included
    Index(index::Args),
    /// Let a knowledge base that was found by looking upward run its actions
    Trust(trust::Args),
    /// Say which knowledge base, model and runtime are in use, and how to mend what is missing
    Doctor(doctor::Args),
    /// Print the JSON Schema of a rule file, for editors
    Schema(schema::Args),
    /// Print a completion script for a shell
    Completions(completions::Args),
}

impl Globals {
    fn options(&self) -> Options {
        let mut options = Options::default().on_event(output::show_event);
        options.path.clone_from(&self.kb);
        options.no_builtin = self.no_builtin;
        options.offline = self.offline;
        options.background = index::background(self);
        options
    }

    fn open(&self) -> Result<KnowledgeBase> {
        KnowledgeBase::with(self.options())
    }
}

/// Runs the command line, and returns its exit code.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let arguments: Vec<OsString> = arguments.into_iter().collect();
    let Cli { command, globals } = match Cli::try_parse_from(&arguments) {
        Ok(cli) => cli,
        Err(usage) => {
            let _ = usage.print();
            return if usage.use_stderr() { error_code(&arguments) } else { 0 };
        }
    };
    let done = match command {
        Command::Match(args) => args.run(&globals),
        Command::Search(args) => args.run(&globals),
        Command::List(args) => args.run(&globals),
        Command::Show(args) => args.run(&globals),
        Command::Init(args) => args.run(&globals),
        Command::Add(args) => args.run(&globals),
        Command::Drafts(args) => args.run(&globals),
        Command::Check(args) => args.run(&globals),
        Command::Index(args) => args.run(&globals),
        Command::Trust(args) => args.run(&globals),
        Command::Doctor(args) => args.run(&globals),
        Command::Schema(args) => args.run(&globals),
        Command::Completions(args) => args.run(&globals),
        Command::Import(command) => command.run(&globals),
        Command::Recover(command) => command.run(&globals),
        Command::Explore(command) => command.run(&globals),
        Command::Guard(command) => command.run(&globals),
        Command::Serving(command) => command.run(&globals),
    };
    done.unwrap_or_else(|error| {
        output::error(&error);
        error_code(&arguments)
    })
}

/// `authorize` keeps 2 for "ask", so its errors exit with 3, also when its arguments do not parse.
fn error_code(arguments: &[OsString]) -> u8 {
    let cli = Cli::command();
    let mut words = arguments.iter().skip(1);
    while let Some(word) = words.next() {
        if word == "--kb" {
            words.next();
        } else if let Some(command) = cli.find_subcommand(word) {
            return if command.get_name() == "authorize" { 3 } else { 2 };
        }
    }
    2
}

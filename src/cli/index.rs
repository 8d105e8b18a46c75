//! `precedent index`

use std::env;
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::{Command, Stdio};

use super::Globals;
use super::output::{self, count};
use crate::index::similarity::Background;
use crate::{Result, SearchMode, host};

/// How far the process in the background yields to the user's own work.
const NICENESS: i32 = 10;

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// Embed the starter library into the user's cache, and no more. This is the process that a search leaves behind.
    #[arg(long, hide = true)]
    background: bool,
}

impl Args {
    pub(super) fn run(self, globals: &Globals) -> Result<u8> {
        if self.background {
            // At the usual priority the work is done all the same.
            let _ = rustix::process::nice(NICENESS);
            return globals.open()?.embed_starter().map(|()| 0);
        }
        let report = globals.open()?.index()?;
        output::answer(globals.json, &report, || match report.mode {
            SearchMode::Keyword => format!("Indexed {} by keywords alone.\n", count(report.rules, "rule")),
            _ => format!(
                "Indexed {}, and embedded {}.\n",
                count(report.rules, "rule"),
                count(report.embedded, "new text")
            ),
        })?;
        Ok(0)
    }
}

/// Lets a search leave the starter library to another process, unless the user has ruled that out.
pub(super) fn background(globals: &Globals) -> Option<Background> {
    let is_allowed = env::var_os("PRECEDENT_NO_BACKGROUND").is_none_or(|value| value.is_empty());
    is_allowed.then(|| Background { spawn, named: globals.kb.clone() })
}

/// The process finds the knowledge base as this one did: to name one that was only found would trust it.
fn spawn(named: Option<&Path>) -> bool {
    let Ok(program) = host::program() else { return false };
    let mut command = Command::new(program);
    command.args(["index", "--background", "--offline"]);
    if let Some(kb) = named {
        command.arg("--kb").arg(kb);
    }
    // It holds no pipe that the caller would wait on, and Ctrl-C at the terminal does not reach it.
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null()).process_group(0);
    let Ok(mut child) = command.spawn() else { return false };
    // A server outlives it, and must not keep it as a zombie.
    let _ = std::thread::Builder::new().spawn(move || child.wait());
    true
}

//! The [`tools`] as a model gets them: inside the workspace, undoable, without secrets, and answering in text.

use std::collections::HashSet;
use std::env;
use std::time::Duration;

use super::edits::Edits;
use super::tools;
use crate::action::Actor;
use crate::action::process::Process;
use crate::failure::Failure;
use crate::llm::clip;
use crate::{Error, Result, guard, secrets};

/// How much of a file one call reads.
const PAGE_BYTES: usize = 16_000;

/// How much of a long result is kept for `search_history` and the journal.
pub(super) const KEPT_BYTES: usize = 256 << 10;

pub(super) fn read(actor: &Actor<'_>, path: &str, first_line: Option<usize>) -> Result<String> {
    let text = tools::read_file(&actor.gate.locate(path))?;
    // Half of a secret would not be recognised, so the whole is masked before a part is taken.
    let text = secrets::mask(&text);
    let mut page = String::new();
    for (n, line) in text.split_inclusive('\n').enumerate().skip(first_line.unwrap_or(1).saturating_sub(1)) {
        if !page.is_empty() && page.len() + line.len() > PAGE_BYTES {
            return Ok(format!("{page}[The file goes on at line {} of {}.]", n + 1, text.lines().count()));
        }
        page.push_str(&clip(line, KEPT_BYTES));
    }
    Ok(page)
}

pub(super) fn list(actor: &Actor<'_>, path: &str) -> Result<String> {
    let folder = actor.gate.locate(path);
    let line = |name: &String| format!("{name}{}\n", if folder.join(name).is_dir() { "/" } else { "" });
    Ok(clip(&tools::list_directory(&folder)?.iter().map(line).collect::<String>(), KEPT_BYTES).into_owned())
}

pub(super) fn write(actor: &Actor<'_>, edits: &mut Edits<'_>, path: &str, content: &str) -> Result<String> {
    let file = actor.gate.locate(path);
    if file.exists() && !file.is_file() {
        return Err(Error::invalid(path, "it is not a file", "Name a file."));
    }
    if adds_a_mask(&tools::read_file(&file).unwrap_or_default(), content) {
        let cause = format!("{} stands for a secret, and must not be written in its place", secrets::MASK);
        return Err(Error::invalid(path, cause, "Change only the lines that need it, with a command."));
    }
    edits.write(&file, || tools::write_file(&file, content))?;
    Ok(format!("Wrote {} bytes to {path}.", content.len()))
}

/// A model reads files masked, and a resumed run takes its calls from a masked journal.
fn adds_a_mask(old: &str, new: &str) -> bool {
    let known: HashSet<&str> = old.lines().collect();
    new.lines().any(|line| line.contains(secrets::MASK) && !known.contains(line))
}

pub(super) fn run(actor: &Actor<'_>, edits: &mut Edits<'_>, command: &str) -> Result<String> {
    let mut shell = tools::shell(command, actor.workspace);
    shell.env(guard::GUARDED, "1");
    for name in secret_variables() {
        shell.env_remove(name);
    }
    let seconds = actor.kb.config().llm.command_timeout.get();
    let process = Process::new(shell).timeout(Some(Duration::from_secs(seconds.into()))).signals(actor.signals);
    let finished = edits.watch(|| process.run())??;
    let ending = if finished.timed_out {
        format!("Stopped after {seconds} s.")
    } else {
        format!("Exit code {}.", finished.code)
    };
    // A command's output is a log like any other, with colours and redrawn lines.
    let output = Failure::from_text(String::from_utf8_lossy(&finished.output));
    let plain = output.log("output").map_or("", |log| log.plain());
    Ok(format!("{ending}\n{}", clip(&secrets::mask_output(plain), KEPT_BYTES)))
}

/// The names of the variables that nothing written by a model may see.
pub(super) fn secret_variables() -> Vec<String> {
    env::vars_os()
        .filter_map(|(name, _)| name.into_string().ok())
        .filter(|name| secrets::is_secret_name(name))
        .collect()
}

//! A resolution for CI systems: Markdown, and GitHub's workflow commands. Text from a log stays text in both.

use std::fmt::Write as _;
use std::fs::File;
use std::io::Write as _;
use std::path::PathBuf;

use super::output::{self, cut, safe};
use super::render;
use crate::cause::Summary;
use crate::{Cause, Error, Match, Resolution, Result};

/// GitHub shows no more errors than this for one step.
const MAX_ANNOTATIONS: usize = 10;
/// The most characters of a line in a block.
const MAX_WIDTH: usize = 400;

pub(super) fn markdown(resolution: &Resolution) -> String {
    let summary = Summary::of(&resolution.causes, resolution.omitted_causes);
    let shown = summary.as_ref().map(|summary| summary.first.excerpt()).unwrap_or_default();
    let mut sections: Vec<String> = summary.iter().map(causes).collect();
    for found in &resolution.matches {
        let is_shown = render::is_shown(found, shown.iter().map(|line| line.number));
        sections.push(one_match(&found.masked(), is_shown));
    }
    if resolution.passed {
        sections.insert(0, "### The log says that the run passed\n".to_owned());
    } else if resolution.matches.is_empty() {
        let nearest = if resolution.similar.is_empty() { "Nothing is close." } else { "The nearest:\n" };
        let mut text = format!("### No rule holds\n\n{nearest}\n");
        for similar in &resolution.similar {
            let _ = writeln!(text, "- {} ({:.2}): {}", code(&similar.rule), similar.score, code(&similar.why_not));
        }
        sections.push(text);
    }
    output::without_commands(&sections.join("\n"))
}

/// All that comes from the log stands in code, where it cannot become a link or a mention.
fn causes(summary: &Summary<'_>) -> String {
    let first = summary.first;
    let subject = first.subject().map(|subject| format!(" {}", code(&subject))).unwrap_or_default();
    let mut text = format!("### {}{subject}\n\n{}\n\n", first.heading(), first.whereabouts(code));
    let rows = first.excerpt().into_iter().map(|line| row(line.is_main, line.number, &line.shown));
    text += &block(&rows.chain(first.length_note()).collect::<Vec<_>>().join("\n"));
    if !summary.rows.is_empty() {
        text += "\n**Also**\n\n";
    }
    for row in &summary.rows {
        let line = code(&cut(&row.cause.one_line(), MAX_WIDTH));
        let _ = writeln!(text, "- Line {}: {line}{}", row.cause.line, row.alike_note());
    }
    if summary.left_out > 0 {
        let _ = writeln!(text, "- {}", summary.left_out_note());
    }
    text
}

fn row(is_marked: bool, number: usize, text: &str) -> String {
    format!("{} {number} | {}", if is_marked { '>' } else { ' ' }, cut(text, MAX_WIDTH))
}

/// Advice holds captures, so it goes in a block too: even escaped text would become links and mentions.
fn one_match(found: &Match, is_shown: bool) -> String {
    let line = found.line.map(|line| format!(" at line {line}")).unwrap_or_default();
    let mut text = format!("### {}{line}\n", code(&found.rule));
    if !found.description.is_empty() {
        let _ = write!(text, "\n{}\n", prose(&found.description));
    }
    if !found.context.is_empty() && !is_shown {
        let rows = found.context.iter().map(|line| row(line.matched, line.number, &line.text()));
        let _ = write!(text, "\n{}", block(&rows.collect::<Vec<_>>().join("\n")));
    }
    if let Some(advice) = &found.advice {
        let _ = write!(text, "\n**Advice**\n\n{}", block(&render::wrapped(advice, 0)));
    }
    text
}

/// More backticks than `text` has in a row.
fn fence(text: &str, least: usize) -> String {
    "`".repeat(text.split(|c| c != '`').map(|run| run.len() + 1).fold(least, usize::max))
}

fn block(text: &str) -> String {
    format!("{0}text\n{1}\n{0}\n", fence(text, 3), safe(text))
}

fn code(text: &str) -> String {
    let gap = if text.contains('`') { " " } else { "" };
    format!("{0}{gap}{1}{gap}{0}", fence(text, 1), safe(text).replace('\n', " "))
}

fn prose(text: &str) -> String {
    let escape = |c: char| if r"\`*_[]<>#|~&!$".contains(c) { format!("\\{c}") } else { c.to_string() };
    safe(text).replace('\n', " ").chars().map(escape).collect()
}

/// Prints one annotation for each cause and for each match that is at none, and adds to the job's summary.
pub(super) fn report_to_github(resolution: &Resolution) -> Result<()> {
    let matches: Vec<Match> = resolution.matches.iter().map(Match::masked).collect();
    let at_cause = |position: usize| matches.iter().position(|found| found.cause == Some(position));
    let mut causes = resolution.causes.iter().enumerate().filter(|(_, cause)| !cause.is_echo);
    let mut told = Vec::new();
    for (position, cause) in causes.by_ref().take(MAX_ANNOTATIONS) {
        told.extend(at_cause(position));
        output::print(cause_annotation(cause, at_cause(position).map(|found| &matches[found])))?;
    }
    for (_, found) in matches.iter().enumerate().filter(|(position, _)| !told.contains(position)) {
        let evidence = found.line.map(|line| format!("Line {line}: {}", found.evidence));
        let parts = [Some(found.description.clone()), evidence, found.advice.clone()];
        output::print(annotation("error", &[("title", found.rule.clone())], parts))?;
    }

    let title = [("title", "Precedent".to_owned())];
    let left_out = causes.count() + resolution.omitted_causes;
    if left_out > 0 {
        output::print(annotation("notice", &title, [Some(format!("Further causes with no annotation: {left_out}."))]))?;
    }
    if matches.is_empty() {
        let text =
            if resolution.passed { "The log says that the run passed." } else { "No rule holds for this failure." };
        output::print(annotation("notice", &title, [Some(text.to_owned())]))?;
    }
    let Some(summary) = std::env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty()).map(PathBuf::from)
    else {
        return Ok(());
    };
    let append = |mut file: File| writeln!(file, "\n{}", markdown(resolution));
    File::options().create(true).append(true).open(&summary).and_then(append).map_err(Error::io("write", &summary))
}

fn cause_annotation(cause: &Cause, found: Option<&Match>) -> String {
    let file = cause.file.as_deref().and_then(repository_path);
    let line = cause.file_line.filter(|_| file.is_some()).map(|line| ("line", line.to_string()));
    let title = ("title", found.map_or_else(|| cause.title(), |found| found.rule.clone()));
    let properties: Vec<_> = file.map(|file| ("file", file)).into_iter().chain(line).chain([title]).collect();
    let parts = [
        found.map(|found| found.description.clone()),
        Some(format!("Line {}: {}", cause.line, cause.one_line())),
        found.and_then(|found| found.advice.clone()),
    ];
    annotation("error", &properties, parts)
}

/// A workflow command, on a line of its own. Its message is those of `parts` that say something.
fn annotation(level: &str, properties: &[(&str, String)], parts: impl IntoIterator<Item = Option<String>>) -> String {
    let data = |text: &str| output::without_commands(&safe(text)).replace('%', "%25").replace('\n', "%0A");
    let property =
        |(name, value): &(&str, String)| format!("{name}={}", data(value).replace(':', "%3A").replace(',', "%2C"));
    let properties: Vec<String> = properties.iter().map(property).collect();
    let message: Vec<String> = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect();
    format!("::{level} {}::{}\n", properties.join(","), data(&message.join("\n")))
}

/// A file's path from the root of the repository, which is how an annotation names it. Nothing if it lies outside.
fn repository_path(file: &str) -> Option<String> {
    let file = file.replace('\\', "/");
    let workspace = std::env::var("GITHUB_WORKSPACE").ok().map(|folder| folder.replace('\\', "/"));
    let inside = |path: &str| Some(path.strip_prefix(workspace.as_deref()?)?.strip_prefix('/')?.to_owned());
    if file.starts_with('/') || file.get(1..3) == Some(":/") {
        // A hosted runner checks out into `work/NAME/NAME`, or on Windows into `a/NAME/NAME`.
        let parts: Vec<&str> = file.split('/').collect();
        let root = parts.windows(3).position(|it| matches!(it[0], "work" | "a" | "__w") && it[1] == it[2]);
        return inside(&file).or_else(|| Some(parts[root? + 3..].join("/")));
    }
    // The step may have run in a folder of the repository.
    let here = std::env::current_dir().ok().map(|folder| folder.join(&file)).filter(|path| path.is_file());
    let from_here = here.and_then(|path| inside(&path.to_string_lossy()));
    from_here.or(Some(file)).filter(|file| !file.split('/').any(|part| part == ".."))
}

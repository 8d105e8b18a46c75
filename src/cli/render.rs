//! Causes, matches and findings as a person reads them in a terminal.

use std::fmt::Write;
use std::path::Path;

use unicode_width::UnicodeWidthStr;

use super::output::{self, BAD, BOLD, DIM, GOOD, MARK, WARN, columns, cut, safe};
use crate::cause::{CauseLine, Summary, backticked};
use crate::{Action, Cause, ContextLine, Finding, LinePart, Match, Resolution, Similar};

/// The width to which prose is wrapped and a neighbouring line is cut. The line to read may take four times that.
fn page_width() -> usize {
    columns().map_or(100, |columns| columns.min(120))
}

/// The causes first, then the rule or the nearest rules. `has_searched` says whether similar rules were looked for.
pub(super) fn resolution(resolution: &Resolution, has_searched: bool) -> String {
    let matches: Vec<Match> = resolution.matches.iter().map(Match::masked).collect();
    let causes = if resolution.causes.is_empty() { resolution.last_lines.as_slice() } else { &resolution.causes };
    let summary = Summary::of(causes, resolution.omitted_causes);
    // A guess at the cause would only distract from a rule that holds elsewhere.
    let summary = summary.filter(|_| !resolution.causes.is_empty() || matches.is_empty());

    let mut sections = Vec::new();
    let mut shown = Vec::new();
    if resolution.passed {
        sections.push("The log says that the run passed.\n".to_owned());
    }
    if let Some(summary) = &summary {
        shown = excerpt(summary.first, matches.first());
        sections.push(first_cause(summary.first, &shown));
        sections.extend(other_causes(summary));
    }
    sections.extend(matches.iter().enumerate().map(|(n, found)| one_match(found, if n == 0 { &shown } else { &[] })));
    if matches.is_empty() && !resolution.passed {
        sections.push(no_match(&resolution.similar, has_searched));
    }
    output::without_commands(&sections.join("\n"))
}

/// The lines of a cause that are shown. One on which `found` holds is split at its captures.
fn excerpt(cause: &Cause, found: Option<&Match>) -> Vec<ContextLine> {
    let matched = found.filter(|found| found.cause == Some(0)).map_or(&[][..], |found| &found.context);
    let line = |line: &CauseLine| {
        let whole = || vec![LinePart { text: line.shown.clone(), capture: None }];
        let parts = matched.iter().filter(|other| other.matched && other.number == line.number).find_map(|other| {
            let lead = line.shown.strip_suffix(other.text().trim_end())?;
            Some([&[LinePart { text: lead.to_owned(), capture: None }], &other.parts[..]].concat())
        });
        ContextLine { number: line.number, matched: line.is_main, parts: parts.unwrap_or_else(whole) }
    };
    cause.excerpt().into_iter().map(line).collect()
}

fn first_cause(cause: &Cause, lines: &[ContextLine]) -> String {
    let mut text = format!("{BAD}{}{BAD:#}\n", cut(&safe(&cause.title()), 2 * page_width()));
    let _ = writeln!(text, "{DIM}{}{DIM:#}\n", cut(&safe(&cause.whereabouts(backticked)), 2 * page_width()));
    context_lines(lines, &mut text);
    if let Some(note) = cause.length_note() {
        let _ = writeln!(text, "  {DIM}{note}{DIM:#}");
    }
    text
}

fn other_causes(summary: &Summary<'_>) -> Option<String> {
    let width = summary.rows.iter().map(|row| row.cause.line.to_string().len()).max()?;
    let mut text = format!("{BOLD}Also:{BOLD:#}\n");
    for row in &summary.rows {
        let note = row.alike_note();
        let room = page_width().saturating_sub(width + 5 + note.len());
        let line = safe(&row.cause.one_line()).replace('\t', " ");
        let _ = writeln!(text, "  {DIM}{:>width$} |{DIM:#} {}{DIM}{note}{DIM:#}", row.cause.line, cut(&line, room));
    }
    if summary.left_out > 0 {
        let _ = writeln!(text, "  {DIM}{}; --json lists up to 100{DIM:#}", summary.left_out_note());
    }
    Some(text)
}

fn no_match(similar: &[Similar], has_searched: bool) -> String {
    if similar.is_empty() {
        return format!("No rule holds{}.\n", if has_searched { ", and nothing is close" } else { "" });
    }
    let mut text = "No rule holds. The nearest:\n".to_owned();
    for similar in similar {
        let _ = writeln!(
            text,
            "\n{WARN}{}{WARN:#} {DIM}({:.2}){DIM:#} {}",
            safe(&similar.rule),
            similar.score,
            safe(&similar.description)
        );
        let _ = writeln!(text, "  {DIM}Why not:{DIM:#} {}", safe(&similar.why_not));
        if let Some(advice) = &similar.advice {
            let _ = writeln!(text, "  {DIM}Advice:{DIM:#}  {}", wrapped(advice, 11));
        }
    }
    text
}

/// The match's own lines are left out if they are among those `shown` already.
fn one_match(found: &Match, shown: &[ContextLine]) -> String {
    let mut text = format!("{MARK}{}{MARK:#}", safe(&found.rule));
    if let Some(line) = found.line {
        let log = found.log.as_ref().map(|log| format!(" of {}", safe(log))).unwrap_or_default();
        let _ = write!(text, " {DIM}at line {line}{log}{DIM:#}");
    }
    text.push('\n');
    if !found.description.is_empty() {
        let _ = writeln!(text, "{BOLD}{}{BOLD:#}", wrapped(&found.description, 0));
    }
    if !found.context.is_empty() && !is_shown(found, shown.iter().map(|line| line.number)) {
        text.push('\n');
        context_lines(&found.context, &mut text);
        if found.advice.is_some() || !found.actions.is_empty() {
            text.push('\n');
        }
    }
    if let Some(advice) = &found.advice {
        let _ = writeln!(text, "{GOOD}Advice:{GOOD:#} {}", wrapped(advice, 8));
    }
    for action in &found.actions {
        let _ = writeln!(text, "{GOOD}Action:{GOOD:#} {}", safe(&describe(action)));
    }
    text
}

/// Whether a match is at the first cause, and on one of the lines with these `numbers`.
pub(super) fn is_shown(found: &Match, mut numbers: impl Iterator<Item = usize>) -> bool {
    found.cause == Some(0) && numbers.any(|number| Some(number) == found.line)
}

fn context_lines(lines: &[ContextLine], text: &mut String) {
    let width = lines.last().map_or(0, |last| last.number.to_string().len());
    lines.iter().for_each(|line| context_line(line, width, text));
}

/// One line, and under it a line that points at its captures, which also serves where there is no colour.
fn context_line(line: &ContextLine, width: usize, text: &mut String) {
    let shown = |part: &str| safe(part).replace('\t', "    ");
    let number = line.number;
    if !line.matched {
        let row = format!("  {number:>width$} | {}", shown(&line.text()));
        let _ = writeln!(text, "{DIM}{}{DIM:#}", cut(row.trim_end(), page_width()));
        return;
    }
    let _ = write!(text, "{BAD}>{BAD:#} {BOLD}{number:>width$}{BOLD:#} {DIM}|{DIM:#} ");
    let (mut pointers, mut column) = (String::new(), 0);
    for part in &line.parts {
        let room = (4 * page_width()).saturating_sub(column);
        let part_text = if part.capture.is_some() || line.parts.len() > 1 {
            shown(&part.text)
        } else {
            cut(&shown(&part.text), room).into_owned()
        };
        if let Some(name) = &part.capture {
            let _ = write!(text, "{MARK}{part_text}{MARK:#}");
            // The name of the capture before this one gives way if it is too long.
            if pointers.chars().count() >= column {
                pointers.truncate(pointers.rfind('^').map_or(0, |last| last + 1));
            }
            pointers = format!("{pointers:column$}{} {}", "^".repeat(part_text.width()), safe(name));
        } else {
            text.push_str(&part_text);
        }
        column += part_text.width();
    }
    text.push('\n');
    // Under a line that the terminal wraps, pointers would point at the wrong text.
    if !pointers.is_empty() && width + 5 + column <= columns().unwrap_or(160) {
        let _ = writeln!(text, "  {:width$} {DIM}|{DIM:#} {MARK}{pointers}{MARK:#}", "");
    }
}

/// `run mkdir -p out`, `retry delay=2`.
pub(super) fn describe(action: &Action) -> String {
    let word = |value: &serde_json::Value| match value.as_str() {
        Some(text) => shlex::try_quote(text).map_or_else(|_| value.to_string(), Into::into),
        None => value.to_string(),
    };
    let params = action.params.iter().map(|(key, value)| match value.as_array() {
        Some(argv) if key == "argv" => argv.iter().map(word).collect::<Vec<_>>().join(" "),
        _ => format!("{key}={}", word(value)),
    });
    std::iter::once(action.action.clone()).chain(params).collect::<Vec<_>>().join(" ")
}

/// Wraps prose that starts at column `indent`. A command in backticks stays on one line, so that it can be copied.
pub(super) fn wrapped(prose: &str, indent: usize) -> String {
    let (prose, gap) = (safe(prose.trim()), format!("\n{:indent$}", ""));
    let page = page_width();
    let paragraphs = prose.lines().map(|paragraph| {
        let (mut text, mut column, mut in_code) = (String::new(), indent, false);
        let words = paragraph.split(|c| {
            in_code ^= c == '`';
            c == ' ' && !in_code
        });
        for (position, word) in words.enumerate() {
            if position > 0 {
                let fits = column + 1 + word.width() <= page;
                text.push_str(if fits { " " } else { &gap });
                column = if fits { column + 1 } else { indent };
            }
            text.push_str(word);
            column += word.width();
        }
        text
    });
    paragraphs.collect::<Vec<_>>().join(&gap)
}

pub(super) fn findings(findings: &[Finding]) -> String {
    findings.iter().map(|finding| format!("{}\n", safe(&from_here(&finding.to_string())))).collect()
}

pub(super) fn path(path: &Path) -> String {
    safe(&from_here(&path.display().to_string())).into_owned()
}

/// Shortens the paths in `text` that are inside the current folder.
fn from_here(text: &str) -> String {
    match std::env::current_dir().ok().filter(|here| here.parent().is_some()) {
        Some(here) => text.replace(&here.join("").display().to_string(), ""),
        None => text.to_owned(),
    }
}

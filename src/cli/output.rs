//! Everything that reaches the terminal. Results go to standard output, and all else to standard error.
//!
//! Styles are written as escapes and dropped where there is no terminal or `NO_COLOR` is set. Text from a log, a rule
//! or a model goes through [`safe`] first, so that its own escapes never arrive.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use anstyle::{AnsiColor, Style};
use indicatif::{ProgressBar, ProgressStyle};
use serde::Serialize;
use unicode_width::UnicodeWidthStr;

use crate::{Error, Event, Result};

pub(super) const BOLD: Style = Style::new().bold();
pub(super) const DIM: Style = Style::new().dimmed();
pub(super) const GOOD: Style = AnsiColor::Green.on_default().bold();
pub(super) const WARN: Style = AnsiColor::Yellow.on_default().bold();
pub(super) const BAD: Style = AnsiColor::Red.on_default().bold();
pub(super) const MARK: Style = AnsiColor::Cyan.on_default().bold();

const COMMAND_STARTS: [&str; 3] = ["##[", "##vso[", "##teamcity["];

/// Prints a result. A reader that has gone away is no error.
pub(super) fn print(text: impl Display) -> Result<()> {
    write_to(anstream::stdout().lock(), text.to_string().as_bytes()).map(drop)
}

/// Prints a result as one line of JSON. Returns whether anyone is still reading.
pub(super) fn json_line(value: &impl Serialize) -> Result<bool> {
    let mut line = serde_json::to_string(value).map_err(|cause| failed(cause.into()))?;
    // JSON escapes only the controls below the space, and a terminal also obeys those from U+007F to U+009F.
    if line.bytes().any(|byte| byte == 0x7f || byte == 0xc2) {
        let escape = |c: char| if c.is_control() { format!("\\u{:04x}", c as u32) } else { c.to_string() };
        line = line.chars().map(escape).collect();
    }
    // The escape means the same to a reader of JSON, and nothing to a CI system.
    for start in COMMAND_STARTS {
        if line.contains(start) {
            line = line.replace(start, &format!("#\\u0023{}", &start[2..]));
        }
    }
    line.push('\n');
    write_to(io::stdout().lock(), line.as_bytes())
}

/// Prints `value` as JSON if that was asked for, and otherwise the text that `render` makes.
pub(super) fn answer(json: bool, value: &impl Serialize, render: impl FnOnce() -> String) -> Result<()> {
    if json { json_line(value).map(drop) } else { print(render()) }
}

fn write_to(mut out: impl Write, bytes: &[u8]) -> Result<bool> {
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Ok(()) => Ok(true),
        Err(cause) if cause.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        Err(cause) => Err(failed(cause)),
    }
}

fn failed(cause: io::Error) -> Error {
    Error::io("write to", Path::new("standard output"))(cause)
}

/// `text` with every character that could steer a terminal made visible. Line ends and tabs stay.
pub(super) fn safe(text: &str) -> Cow<'_, str> {
    let steers = |c: char| {
        (c.is_control() && c != '\n' && c != '\t') || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    if text.contains(steers) { Cow::Owned(text.replace(steers, "\u{fffd}")) } else { Cow::Borrowed(text) }
}

/// `text` with nothing left that a CI system would obey as a command when it is printed in a job.
///
/// GitHub's runner obeys `::` at the start of a line and `##[` anywhere. Azure and TeamCity have a word after the `##`.
pub(super) fn without_commands(text: &str) -> String {
    let line = |line: &str| match line.trim_start().strip_prefix("::") {
        Some(rest) => format!("{}: :{rest}", &line[..line.len() - line.trim_start().len()]),
        None => line.to_owned(),
    };
    let text: String = text.split_inclusive('\n').map(line).collect();
    COMMAND_STARTS.iter().fold(text, |text, start| text.replace(start, &format!("## {}", &start[2..])))
}

/// The width of the terminal that results go to, if they go to one.
pub(super) fn columns() -> Option<usize> {
    rustix::termios::tcgetwinsize(io::stdout()).ok().map(|size| size.ws_col.into()).filter(|columns| *columns >= 40)
}

/// `text`, cut to `width` characters.
pub(super) fn cut(text: &str, width: usize) -> Cow<'_, str> {
    match text.char_indices().nth(width.saturating_sub(1)).filter(|_| text.chars().nth(width).is_some()) {
        Some((end, _)) => Cow::Owned(format!("{}…", &text[..end])),
        None => Cow::Borrowed(text),
    }
}

/// `1 rule`, `2 rules`.
pub(super) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Rows in aligned columns under a header. Cells are made [`safe`] and put on one line.
pub(super) fn table<const N: usize>(header: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    table_within(None, header, rows)
}

/// A [`table`] whose rows are cut at `width`, for where the last column is only a hint.
pub(super) fn table_within<const N: usize>(
    width: Option<usize>,
    header: [&str; N],
    rows: impl IntoIterator<Item = [String; N]>,
) -> String {
    let one_line = |cell: String| safe(&cell).split_whitespace().collect::<Vec<_>>().join(" ");
    let rows: Vec<[String; N]> = rows.into_iter().map(|row| row.map(one_line)).collect();
    let widths: [usize; N] =
        std::array::from_fn(|n| rows.iter().map(|row| row[n].width()).fold(header[n].width(), usize::max));
    let line = |cells: [&str; N]| {
        let padded =
            cells.iter().zip(widths).map(|(cell, width)| format!("{cell}{}", " ".repeat(width - cell.width())));
        cut(padded.collect::<Vec<_>>().join("  ").trim_end(), width.unwrap_or(usize::MAX)).into_owned()
    };
    let body: String = rows.iter().map(|row| line(row.each_ref().map(String::as_str)) + "\n").collect();
    format!("{DIM}{}{DIM:#}\n{body}", line(header))
}

pub(super) fn error(error: &impl Display) {
    remark(BAD, "error", &error.to_string());
}

fn remark(style: Style, label: &str, text: &str) {
    let _ = anstream::stderr()
        .write_all(format!("{style}{label}:{style:#} {}\n", without_commands(&safe(text))).as_bytes());
}

/// Shows the library's progress and warnings. Without a terminal, a long task is one line.
pub(super) fn show_event(event: Event<'_>) {
    static RUNNING: Mutex<Option<ProgressBar>> = Mutex::new(None);
    let mut running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
    let (style, label, text) = match event {
        Event::Warning(text) => (WARN, "warning", text),
        Event::Note(text) => (MARK, "precedent", text),
        Event::Progress { task, done, total } => {
            if let Some(ended) = running.take_if(|bar| done >= total || bar.message() != task) {
                ended.finish_and_clear();
            }
            if done < total {
                running.get_or_insert_with(|| start_bar(task, total)).set_position(done);
            }
            return;
        }
    };
    if let Some(bar) = running.take() {
        bar.finish_and_clear();
    }
    remark(style, label, text);
}

fn start_bar(task: &str, total: u64) -> ProgressBar {
    if !io::stderr().is_terminal() {
        remark(MARK, "precedent", task);
    }
    let style = ProgressStyle::with_template("{msg} [{bar:30}] {percent}%").map(|style| style.progress_chars("=> "));
    ProgressBar::new(total)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_message(task.to_owned())
}

//! The lines of a step, without what the CI system added to them.

use std::ops::Range;

use crate::failure::Log;
use crate::failure::query::around_alarm;

/// A longer line is cut to the stretch that reads like an error.
const MAX_LINE_BYTES: usize = 4096;

/// How the lines start with which CI systems keep their own books. They read as blank.
const BOOKKEEPING: [&str; 14] = [
    "travis_time:",
    "travis_fold:",
    "section_start:",
    "section_end:",
    "##[group]",
    "##[endgroup]",
    "##[debug]",
    "##[command]",
    "##[section]",
    "##teamcity[",
    "::group::",
    "::endgroup::",
    "[command]",
    "[Pipeline] ",
];

/// What a tool puts before each line of a message, and whether it calls the message an error.
const LABELS: [(&str, bool); 15] = [
    ("[ERROR]", true),
    ("[error]", true),
    ("[FATAL]", true),
    ("npm ERR!", true),
    ("npm error", true),
    ("[INFO]", false),
    ("[info]", false),
    ("[WARNING]", false),
    ("[WARN]", false),
    ("[warn]", false),
    ("[javac]", false),
    ("[junit]", false),
    ("[exec]", false),
    ("[java]", false),
    ("│", false),
];

/// How much is taken off the start of a line.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Reading {
    /// What a carrier surely added, such as a time.
    Printed,
    /// Also what it probably added, such as a service's name.
    Plain,
    /// Also the tool's own label, such as `[ERROR]`.
    Bare,
}

impl Reading {
    pub(super) const ALL: [Self; 3] = [Self::Printed, Self::Plain, Self::Bare];
}

#[derive(Debug, Clone)]
pub(super) struct Line {
    pub number: usize,
    /// Where it starts in the log as given.
    pub offset: usize,
    /// Whether the line above it in the log was not read.
    pub follows_gap: bool,
    /// Whether the CI system marked it as an error.
    pub is_annotated: bool,
    /// The JSON record or escaped string that held it, in which a rule may look for more than the text.
    record: Option<String>,
    /// Without colour, but with its prefixes.
    text: String,
    /// Where a carrier's prefixes end.
    after_carrier: usize,
    /// Where each [`Reading`] starts.
    starts: [usize; 3],
    label: Option<(&'static str, bool)>,
}

/// Reads the lines in `range`, which starts at line `number` of the log.
pub(super) fn read(log: &Log, range: Range<usize>, number: usize, mut each: impl FnMut(Line)) {
    let mut follows_gap = true;
    log.printed_lines(range, |printed| {
        let line = Line::new(printed.text, printed.after_carrier, printed.after_prefixes);
        let follows_gap = std::mem::take(&mut follows_gap);
        let record = printed.record.filter(|record| record.len() <= MAX_LINE_BYTES).map(str::to_owned);
        each(Line { number: number + printed.index, offset: printed.offset, follows_gap, record, ..line });
    });
}

/// The lines that the one starting at `offset` unwraps to. Their numbers mean nothing.
pub(super) fn at(log: &Log, offset: usize) -> Vec<Line> {
    let mut lines = Vec::new();
    read(log, offset..offset + 1, 1, |line| lines.push(line));
    lines
}

impl Line {
    fn new(text: &str, printed: usize, plain: usize) -> Self {
        if text.len() > MAX_LINE_BYTES + plain {
            let rest = &text[plain..];
            let start = &rest[..rest.floor_char_boundary(MAX_LINE_BYTES / 2)];
            let alarm = around_alarm(rest.as_bytes());
            let is_early = start.contains(&alarm[..alarm.floor_char_boundary(200)]);
            let indent = &start[..start.len() - start.trim_start().len()];
            let cut = if is_early { format!("{start}…") } else { format!("{indent}…{alarm}…") };
            return Self::new(&cut, 0, 0);
        }
        let text = text.trim_end();
        let mut printed = printed.min(text.len());
        let after_carrier = printed;
        let mut plain = plain.min(text.len());
        let mut is_annotated = false;
        if [printed, plain].iter().any(|at| BOOKKEEPING.iter().any(|start| text[*at..].starts_with(start))) {
            plain = text.len();
            printed = plain;
        } else if let Some((length, is_error)) = annotation(&text[plain..]) {
            plain += length;
            printed = plain;
            is_annotated = is_error;
        }
        let labelled = text[plain..].trim_start();
        let label = LABELS.into_iter().find(|(label, _)| {
            labelled.strip_prefix(label).is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t']))
        });
        let bare = label.map_or(plain, |(label, _)| text.len().min(text.len() - labelled.len() + label.len() + 1));
        Self {
            number: 0,
            offset: 0,
            follows_gap: false,
            is_annotated,
            record: None,
            text: text.to_owned(),
            after_carrier,
            starts: [printed, plain, bare],
            label,
        }
    }

    /// The line with all its prefixes.
    pub(super) fn whole(&self) -> &str {
        &self.text
    }

    /// The line as the CI system wrote it, less its time.
    pub(super) fn with_annotation(&self) -> &str {
        &self.text[self.after_carrier..]
    }

    /// The line as rules read it.
    pub(super) fn evidence(&self) -> &str {
        self.record.as_deref().unwrap_or(self.with_annotation())
    }

    pub(super) fn text(&self, reading: Reading) -> &str {
        &self.text[self.starts[reading as usize]..]
    }

    /// The line's words alone.
    pub(super) fn words(&self) -> &str {
        self.text(Reading::Bare).trim_start()
    }

    /// The readings that differ, from the one with the least taken off.
    pub(super) fn readings(&self) -> impl DoubleEndedIterator<Item = Reading> {
        let starts = self.starts;
        Reading::ALL.into_iter().filter(move |reading| {
            let position = *reading as usize;
            position == 0 || starts[position] != starts[position - 1]
        })
    }

    pub(super) fn is_blank(&self) -> bool {
        self.words().is_empty()
    }

    pub(super) fn label(&self) -> Option<&'static str> {
        self.label.map(|(label, _)| label)
    }

    /// Whether the CI system or the tool's label calls it an error.
    pub(super) fn is_marked_as_error(&self) -> bool {
        self.is_annotated || self.label.is_some_and(|(_, is_error)| is_error)
    }
}

/// The length of the mark with which GitHub Actions and Azure Pipelines raise a line, and whether it is an error's.
fn annotation(text: &str) -> Option<(usize, bool)> {
    if let Some(command) = text.strip_prefix("::error").filter(|rest| rest.starts_with([' ', ':'])) {
        return Some((text.len() - command.split_once("::")?.1.len(), true));
    }
    let marks = [("##[error]", true), ("##[warning]", false), ("##[notice]", false)];
    marks.into_iter().find(|(mark, _)| text.starts_with(mark)).map(|(mark, is_error)| (mark.len(), is_error))
}

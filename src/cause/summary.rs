//! The causes cut down to what fits a screen. Every interface that shows causes to a reader takes them from here.

use std::fmt::Write;

use indexmap::IndexMap;

use super::shorten::first_characters;
use super::{Basis, Cause, CauseKind, CauseLine, MAX_CAUSES};
use crate::failure::Failure;

/// The most lines of the first cause that are shown.
const EXCERPT_LINES: usize = 12;
/// The most rows for the other causes.
const MAX_ROWS: usize = 5;
/// The most characters of a step's name that are shown.
const STEP_WIDTH: usize = 60;
/// About the most bytes of a path in a row.
const PATH_WIDTH: usize = 40;
/// The most characters of a line in [`Summary::plain`].
const PLAIN_WIDTH: usize = 300;

/// The first cause in full, and the others a line each.
pub(crate) struct Summary<'a> {
    pub first: &'a Cause,
    pub rows: Vec<Row<'a>>,
    /// The causes that no row stands for.
    pub left_out: usize,
}

/// A cause, and the later ones that have the same message.
pub(crate) struct Row<'a> {
    pub cause: &'a Cause,
    pub alike: usize,
}

impl<'a> Summary<'a> {
    /// `omitted` counts the causes beyond `causes`. Nothing if there is no cause.
    pub(crate) fn of(causes: &'a [Cause], omitted: usize) -> Option<Self> {
        let (first, others) = causes.split_first()?;
        let mut rows: IndexMap<&str, Row> = IndexMap::new();
        for cause in others.iter().filter(|cause| !cause.is_echo) {
            rows.entry(&cause.message).and_modify(|row| row.alike += 1).or_insert(Row { cause, alike: 0 });
        }
        let mut rows: Vec<Row> = rows.into_values().collect();
        let hidden: usize = rows.drain(MAX_ROWS.min(rows.len())..).map(|row| 1 + row.alike).sum();
        Some(Self { first, rows, left_out: hidden + omitted })
    }

    /// The summary with no colour or markup, for a model or a log.
    pub(crate) fn plain(&self) -> String {
        let cut = |text: &str| first_characters(text, PLAIN_WIDTH);
        let mut text = format!("{}\n{}\n", self.first.title(), self.first.whereabouts(backticked));
        for line in self.first.excerpt() {
            let mark = if line.is_main { '>' } else { ' ' };
            let _ = writeln!(text, "{}", format!("{mark} {} | {}", line.number, cut(&line.shown)).trim_end());
        }
        for row in &self.rows {
            let _ =
                writeln!(text, "Also at line {}: {}{}", row.cause.line, cut(&row.cause.one_line()), row.alike_note());
        }
        if self.left_out > 0 {
            let _ = writeln!(text, "{}", self.left_out_note());
        }
        text.trim_end().to_owned()
    }

    /// Whether it tells a reader who has the whole output anything: the cause is sure, and lies in a longer text.
    pub(crate) fn is_worth_telling(&self, failure: &Failure) -> bool {
        let line_ends = failure.log("output").map(|log| memchr::memchr_iter(b'\n', log.bytes()));
        self.first.basis > Basis::Position && line_ends.is_some_and(|mut ends| ends.nth(2 * EXCERPT_LINES).is_some())
    }

    pub(crate) fn left_out_note(&self) -> String {
        // A step with so many may not have been read whole.
        let bound = if self.left_out > MAX_CAUSES { "At least " } else { "" };
        format!("{bound}{} more {} left out", self.left_out, if self.left_out == 1 { "cause is" } else { "causes are" })
    }
}

/// How plain text marks a name that comes from the log.
pub(crate) fn backticked(text: &str) -> String {
    format!("`{text}`")
}

/// The last folders and the name of a file, if its path is longer than [`PATH_WIDTH`].
fn shortened(path: &str) -> Option<String> {
    let mut cuts = path.match_indices(['/', '\\']).map(|(at, _)| at).filter(|_| path.len() > PATH_WIDTH);
    let cut = cuts.clone().find(|at| path.len() - at <= PATH_WIDTH).or_else(|| cuts.next_back())?;
    Some(format!("…{}", &path[cut..]))
}

impl Row<'_> {
    /// What to put after the row's line. It may be empty.
    pub(crate) fn alike_note(&self) -> String {
        if self.alike == 0 { String::new() } else { format!(" (and {} more like it)", self.alike) }
    }
}

impl Cause {
    /// The [`heading`](Self::heading) and the [`subject`](Self::subject), as in `Compile error at src/main.c:4`.
    pub(crate) fn title(&self) -> String {
        self.subject().map_or_else(|| self.heading(), |subject| format!("{} {subject}", self.heading()))
    }

    /// The test, else the place in the source.
    pub(crate) fn subject(&self) -> Option<String> {
        self.test.clone().or_else(|| self.place().filter(|_| self.basis != Basis::Position))
    }

    /// The words that lead up to the subject. None comes from the log.
    pub(crate) fn heading(&self) -> String {
        let what = match self.kind {
            _ if self.test.is_some() => return "Test failed:".to_owned(),
            _ if self.basis == Basis::Position => "No clear error. The output ends with this",
            CauseKind::Test => "Test failure",
            CauseKind::Compile => "Compile error",
            CauseKind::Lint => "Lint finding",
            CauseKind::Dependency => "Dependency error",
            CauseKind::Network => "Network error",
            CauseKind::Resource => "Out of resources",
            CauseKind::Timeout => "Timeout",
            CauseKind::Permission => "Permission error",
            CauseKind::Crash => "Crash",
            CauseKind::Config => "Configuration error",
            CauseKind::Other => "Error",
        };
        format!("{what}{}", if self.subject().is_some() { " at" } else { "" })
    }

    /// Where it is in the log, and what the title leaves out. `quote` marks each text that comes from the log.
    pub(crate) fn whereabouts(&self, quote: impl Fn(&str) -> String) -> String {
        let log = self.log.as_ref().map_or_else(|| "the log".to_owned(), |log| quote(log));
        let step = |step: &String| quote(&first_characters(step, STEP_WIDTH));
        let parts = [
            Some(format!("Line {} of {log}", self.line)),
            self.step.as_ref().map(|name| format!("in step {}", step(name))),
            self.place().filter(|_| self.test.is_some()).map(|place| format!("at {}", quote(&place))),
            self.repeats.map(|repeats| format!("printed {} times", repeats + 1)),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
    }

    /// The test or the place, and the message. A long path loses its start, or it would leave no room for the rest.
    pub(crate) fn one_line(&self) -> String {
        let subject = self.test.clone().or_else(|| self.place());
        let subject = subject.filter(|subject| !self.message.contains(subject));
        let parts = [self.log.clone(), subject, Some(self.message.clone())];
        let line = parts.into_iter().flatten().collect::<Vec<_>>().join(": ");
        self.file.as_ref().and_then(|file| Some(line.replace(file, &shortened(file)?))).unwrap_or(line)
    }

    /// Says how long the passage is, if the [`excerpt`](Self::excerpt) leaves some of it out.
    pub(crate) fn length_note(&self) -> Option<String> {
        let excerpt = self.excerpt();
        let is_whole = excerpt.first()?.number == self.first_line && excerpt.last()?.number == self.last_line;
        (!is_whole).then(|| format!("The whole passage is lines {} to {}.", self.first_line, self.last_line))
    }

    /// The lines around the one to read. Of a run of blank lines, or of equal ones, only the first is kept.
    pub(crate) fn excerpt(&self) -> Vec<&CauseLine> {
        let mut lines: Vec<&CauseLine> = self.lines.iter().collect();
        lines.dedup_by(|line, above| !line.is_main && line.shown.trim() == above.shown.trim());
        if lines.len() > EXCERPT_LINES {
            lines.retain(|line| !line.shown.trim().is_empty());
        }
        let main = lines.iter().position(|line| line.is_main).unwrap_or(0);
        let start = main.saturating_sub(EXCERPT_LINES / 2 - 1).min(lines.len().saturating_sub(EXCERPT_LINES));
        lines.into_iter().skip(start).take(EXCERPT_LINES).collect()
    }
}

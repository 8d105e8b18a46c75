//! One alternative of a condition, compiled.
//!
//! `equals`, `contains` and `regex` all become a [`Spec`], and a spec becomes a [`Pattern`]. A pattern that cannot
//! cross a line end is tested on each reading of a line; any other on each view of the whole log.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Condition, dialect};
use crate::failure::Log;
use crate::pattern::literals::Literals;
use crate::pattern::{Budget, Engine, Spans, sample};
pub(crate) use crate::pattern::{Fault, Spec};

/// How much text may be searched again for matches that overlap.
const MAX_OVERLAP_BYTES: usize = 256 << 20;

/// Which of the lines where a pattern is found its condition needs to know.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) enum Keep {
    First(usize),
    Last(usize),
}

/// Where a pattern was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    /// The offset at which the line starts, in the log as given.
    pub line: usize,
    /// For a pattern that crosses lines: which view, and the offset in it.
    in_view: Option<(usize, usize)>,
}

/// What a pattern found at one [`Place`].
#[derive(Debug, Clone)]
pub(crate) struct Found {
    /// The whole lines that the match touches, as they were read.
    pub lines: String,
    /// The match, within `lines`.
    pub span: Range<usize>,
    /// Each named group, with its place within `lines` if it took part.
    pub captures: Vec<(String, Option<Range<usize>>)>,
    /// How much of the match the pattern spelled out.
    pub literal_bytes: usize,
}

#[derive(Debug)]
pub(crate) struct Pattern {
    engine: Engine,
    literals: Literals,
    crosses_lines: bool,
}

impl Condition {
    /// The alternatives. As in Theow, `equals` counts before `contains`, and that before `regex`.
    pub(crate) fn specs(&self) -> Vec<Spec> {
        let spec = |regex: String| Spec { regex, per_line: self.per_line, ignore_case: self.ignore_case };
        if !self.equals.is_empty() {
            self.equals.iter().map(|text| spec(format!(r"\A{}(?:\r?\n)?\z", regex_syntax::escape(text)))).collect()
        } else if !self.contains.is_empty() {
            self.contains.iter().map(|text| spec(regex_syntax::escape(text))).collect()
        } else {
            self.regex.iter().map(|regex| spec(dialect::native(regex).into_owned())).collect()
        }
    }

    /// The alternatives as their author wrote them, after the operator's name.
    pub(crate) fn operator(&self) -> Option<(&'static str, &[String])> {
        let operators = [("equals", &self.equals), ("contains", &self.contains), ("regex", &self.regex)];
        operators.into_iter().find(|(_, texts)| !texts.is_empty()).map(|(name, texts)| (name, texts.as_slice()))
    }

    /// The number of lines on which the condition must be found.
    pub(crate) fn lines_needed(&self) -> usize {
        self.count.unwrap_or(1).max(1)
    }

    pub(crate) fn keep(&self, ordered: bool) -> Keep {
        match (ordered, self.last) {
            (true, _) => Keep::First(usize::MAX),
            (false, true) => Keep::Last(self.lines_needed()),
            (false, false) => Keep::First(self.lines_needed()),
        }
    }
}

impl Keep {
    /// Sorts `places`, and drops all but one a line and all that are not needed.
    pub(crate) fn trim(self, places: &mut Vec<Place>) {
        places.sort_unstable();
        places.dedup_by_key(|place| place.line);
        match self {
            Self::First(count) => places.truncate(count),
            Self::Last(count) => drop(places.drain(..places.len().saturating_sub(count))),
        }
    }
}

impl Place {
    pub(crate) fn on_line(line: usize) -> Self {
        Self { line, in_view: None }
    }
}

impl Pattern {
    /// Parses the pattern. Its automata are built when a text first needs them.
    pub(crate) fn new(spec: &Spec) -> Result<Self, Fault> {
        let (engine, can_cross) = Engine::new(spec)?;
        Ok(Self { literals: Literals::of(engine.tree()), crosses_lines: can_cross && !spec.per_line, engine })
    }

    pub(crate) fn literals(&self) -> &Literals {
        &self.literals
    }

    pub(crate) fn crosses_lines(&self) -> bool {
        self.crosses_lines
    }

    pub(crate) fn capture_names(&self) -> &[String] {
        self.engine.capture_names()
    }

    /// Builds the automata now, to learn whether they fit.
    pub(crate) fn check_size(&self) -> Result<(), Fault> {
        self.engine.check_size()
    }

    /// Short texts that the pattern is likely to match: by its first alternatives, and by its last.
    pub(crate) fn samples(&self) -> [String; 2] {
        [false, true].map(|last| sample::of(self.engine.tree(), last))
    }

    /// Whether the pattern is found in one reading of a line.
    pub(crate) fn is_in(&self, reading: &str, budget: &Budget) -> Result<bool, Fault> {
        self.engine.on(reading, budget)?.is_match()
    }

    /// Searches the whole log with no index.
    pub(crate) fn places(&self, log: &Log, keep: Keep) -> Result<Vec<Place>, Fault> {
        let mut places = Vec::new();
        let budget = Budget::default();
        if self.crosses_lines {
            // A line that one view drops, such as one that was drawn over, still counts in another.
            for (number, view) in log.views().enumerate() {
                self.find_in_view(view.text(), keep, &budget, |start, at| {
                    places.push(Place { line: view.origin(start), in_view: Some((number, at)) })
                })?;
                keep.trim(&mut places);
                if matches!(keep, Keep::First(count) | Keep::Last(count) if places.len() >= count) {
                    break;
                }
            }
            return Ok(places);
        }
        for line in line_starts(log.bytes(), 0..log.bytes().len()) {
            if log.holds(line, |reading| self.is_in(reading, &budget))? {
                places.push(Place::on_line(line));
            }
            if keep == Keep::First(places.len()) {
                break;
            }
        }
        keep.trim(&mut places);
        Ok(places)
    }

    /// Calls `each` for one match a line, with where its text starts and where the search found it.
    fn find_in_view(
        &self,
        text: &str,
        keep: Keep,
        budget: &Budget,
        mut each: impl FnMut(usize, usize),
    ) -> Result<(), Fault> {
        let search = self.engine.on(text, budget)?;
        let (mut from, mut found, mut searched) = (0, 0, 0);
        while keep != Keep::First(found)
            && let Some(span) = search.find(from)?
        {
            let start = without_blank_edges(text, span.clone()).start;
            each(start, span.start);
            (found, searched) = (found + 1, searched + span.len());
            // A greedy match may cover later ones, so the search goes on from the next line while that stays cheap.
            let after = if searched < MAX_OVERLAP_BYTES { start } else { span.end.saturating_sub(1).max(start) };
            match memchr::memchr(b'\n', &text.as_bytes()[after..]) {
                Some(length) => from = after + length + 1,
                None => break,
            }
        }
        Ok(())
    }

    /// The match and its captures at a place where the pattern was found. The plainest reading gives them.
    pub(crate) fn found(&self, log: &Log, place: Place) -> Result<Option<Found>, Fault> {
        if let Some((view, at)) = place.in_view {
            return log.views().nth(view).map_or(Ok(None), |view| self.found_in(view.text(), at));
        }
        log.readings(place.line).iter().rev().find_map(|reading| self.found_in(reading, 0).transpose()).transpose()
    }

    fn found_in(&self, text: &str, from: usize) -> Result<Option<Found>, Fault> {
        let budget = Budget::default();
        let Some(Spans { whole, groups }) = self.engine.on(text, &budget)?.captures(from)? else { return Ok(None) };
        let literal_bytes = self.literals.bytes_in(&text[whole.clone()]);
        let whole = without_blank_edges(text, whole);
        // A group inside a look-around can lie outside the match.
        let (first, last) = groups
            .iter()
            .flatten()
            .fold((whole.start, whole.end), |(a, b), group| (a.min(group.start), b.max(group.end)));
        let start = text[..first].rfind('\n').map_or(0, |end| end + 1);
        let end = text[last..].find('\n').map_or(text.len(), |length| last + length);
        let within = |span: Range<usize>| span.start - start..span.end - start;
        let captures = self.capture_names().iter().cloned().zip(groups.into_iter().map(|group| group.map(within)));
        Ok(Some(Found {
            lines: text[start..end].to_owned(),
            captures: captures.collect(),
            span: within(whole),
            literal_bytes,
        }))
    }
}

/// The start of each line in `lines`. An empty log has one line, and nothing follows a last line end.
pub(crate) fn line_starts(bytes: &[u8], lines: Range<usize>) -> impl Iterator<Item = usize> {
    let Range { start, end } = lines;
    let later = memchr::memchr_iter(b'\n', &bytes[start..end]).map(move |at| start + at + 1);
    std::iter::once(start).chain(later.filter(move |next| *next < end))
}

/// `^\s*error` also takes the blank lines before the error, which are not where a reader would say that it is.
fn without_blank_edges(text: &str, span: Range<usize>) -> Range<usize> {
    let matched = &text[span.clone()];
    let trimmed = matched.trim_start();
    if trimmed.is_empty() {
        return span;
    }
    let start = span.end - trimmed.len();
    start..start + trimmed.trim_end().len()
}

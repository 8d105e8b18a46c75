//! Finds the marks with which CI systems and build tools begin and end their steps.
//!
//! Marks are found by their words in the bytes as given, so a step that passed is never read line by line. A small log
//! is searched once for every system. A large one is searched only for a system that shows at an edge.

use std::collections::BTreeMap;
use std::ops::Range;

use regex::bytes::Regex;

use super::format::{Format, Formats, Mark, Role};
use super::lines::{self, Reading};
use super::shorten::first_bytes;
use crate::failure::Log;
use crate::parallel;

/// A tool whose last mark is further than this from the end of a step is not what ended it.
pub(super) const NEAR_END_BYTES: usize = 32 << 10;
/// How much of each end of a large log tells which CI system wrote it.
const EDGE_BYTES: usize = 1 << 20;
const LARGE_BYTES: usize = 4 * EDGE_BYTES;
/// The most lines that are tested for one system's marks: half of them at the start, and half at the end.
const MAX_MARKED_LINES: usize = 40_000;
/// A longer line is no mark.
const MAX_MARK_BYTES: usize = 32 << 10;
const MAX_NAME_BYTES: usize = 200;
const CHUNK_BYTES: usize = 1 << 20;

/// By format: the starts of the lines that hold the words of one of its marks.
type Hits = BTreeMap<u32, Vec<usize>>;

/// Where the marks of one job's log may be.
pub(super) struct Marks<'a> {
    log: &'a Log,
    formats: &'a Formats,
    /// Those of a small log, or of a large one's edges.
    hits: Hits,
    is_large: bool,
}

/// A mark in a log.
pub(super) struct Marked {
    pub mark: Mark,
    /// With its line end.
    pub line: Range<usize>,
    pub name: Option<String>,
    pub id: Option<String>,
}

impl<'a> Marks<'a> {
    pub(super) fn new(log: &'a Log, range: Range<usize>, formats: &'a Formats) -> Self {
        let is_large = range.len() > LARGE_BYTES;
        let parts = match is_large {
            true => vec![range.start..log.line_at(range.start + EDGE_BYTES).end, tail(log, &range, EDGE_BYTES)],
            false => vec![range],
        };
        Self { log, formats, hits: hits(log, &parts, |text| all_words(text, formats)), is_large }
    }

    /// The formats of a role that may have left marks, in the order in which they are tried.
    pub(super) fn systems(&self, role: Role) -> Vec<u32> {
        let may_be_there = |number: &u32| self.hits.contains_key(number) || (self.is_large && role != Role::Job);
        self.formats.numbers(role).filter(may_be_there).collect()
    }

    /// One system's marks in `range`.
    pub(super) fn of(&self, number: u32, range: Range<usize>) -> impl Iterator<Item = Marked> {
        let format = self.formats.get(number);
        let marked = move |start: usize| Marked::at(self.log, start, range.end, format);
        let mut starts = match self.is_large && format.role != Role::Job {
            true => self.search(number, tail(self.log, &range, NEAR_END_BYTES), None),
            false => self.hits.get(&number).cloned().unwrap_or_default(),
        };
        if self.is_large && starts.iter().any(|start| marked(*start).is_some()) {
            starts = self.search(number, range.clone(), self.formats.mark_words(number));
        }
        starts.retain(|start| range.contains(start));
        starts.into_iter().filter_map(marked)
    }

    /// The starts of the lines in `range` that hold one system's words.
    fn search(&self, number: u32, range: Range<usize>, own_words: Option<Regex>) -> Vec<usize> {
        let find = |text: &[u8]| match &own_words {
            Some(words) => words.find_iter(text).map(|word| (word.start(), number)).collect(),
            None => all_words(text, self.formats),
        };
        hits(self.log, &[range], find).remove(&number).unwrap_or_default()
    }
}

/// The positions in `text` of the words of any marks, in order, each with its format.
fn all_words(text: &[u8], formats: &Formats) -> Vec<(usize, u32)> {
    let mut found = Vec::new();
    formats.find_marks(text, |format, at| found.push((at, format)));
    found.sort_unstable();
    found
}

/// The lines of `range` that start in its last `bytes`.
fn tail(log: &Log, range: &Range<usize>, bytes: usize) -> Range<usize> {
    if range.len() <= bytes {
        return range.clone();
    }
    let least = range.end - bytes;
    memchr::memchr(b'\n', &log.bytes()[least..range.end]).map_or(range.end, |length| least + length + 1)..range.end
}

fn hits(log: &Log, parts: &[Range<usize>], find: impl Fn(&[u8]) -> Vec<(usize, u32)> + Sync) -> Hits {
    let in_chunk = |chunk: &Range<usize>| {
        let last = log.line_at(chunk.end - 1);
        let end = if last.len() > MAX_MARK_BYTES { last.start.max(chunk.start) } else { chunk.end };
        let found = find(&log.bytes()[chunk.start..end]).into_iter().map(|(at, format)| (chunk.start + at, format));
        let mut line = 0..0;
        let with_line = |(at, format): (usize, u32)| {
            if !line.contains(&at) {
                line = log.line_at(at);
            }
            (line.len() <= MAX_MARK_BYTES).then_some((format, line.start))
        };
        found.filter_map(with_line).collect::<Vec<_>>()
    };
    let chunks: Vec<_> = parts.iter().flat_map(|part| log.chunks(part.clone(), CHUNK_BYTES)).collect();
    let mut hits = Hits::new();
    for (format, line) in parallel::map(&chunks, 2, in_chunk).into_iter().flatten() {
        let lines = hits.entry(format).or_default();
        if lines.last() != Some(&line) {
            lines.push(line);
        }
    }
    for lines in hits.values_mut().filter(|lines| lines.len() > MAX_MARKED_LINES) {
        lines.drain(MAX_MARKED_LINES / 2..lines.len() - MAX_MARKED_LINES / 2);
    }
    hits
}

impl Marked {
    /// Some marks are drawn over or told by their colour, so the line as given is tried too.
    fn at(log: &Log, start: usize, end: usize, format: &Format) -> Option<Self> {
        let range = log.line_at(start);
        let line = lines::at(log, start).pop()?;
        let given = String::from_utf8_lossy(&log.bytes()[range.clone()]);
        let mut texts = vec![line.text(Reading::Plain), line.with_annotation(), line.whole(), given.trim_end()];
        texts.dedup();
        format.marks.iter().find_map(|(mark, regexes)| {
            let (text, captures) = texts.iter().find_map(|text| Some((*text, regexes.captures(text)?)))?;
            let command = line.text(Reading::Printed).strip_prefix("$ ").filter(|_| *mark == Mark::Begins);
            Some(Self {
                mark: *mark,
                line: range.start..end.min(range.end + 1),
                name: captures.get("step", text).or(command).map(name),
                id: captures.get("id", text).map(str::to_owned),
            })
        })
    }
}

fn name(text: &str) -> String {
    let words = crate::secrets::mask(text).split_whitespace().collect::<Vec<_>>().join(" ");
    first_bytes(&words, MAX_NAME_BYTES)
}

//! One fact's text, and the ways to read it.
//!
//! A log is never cleaned, since no cleaning suits every rule: one is written for `error: …`, another for
//! `[worker] error: …`. Each line has several *readings*, and a rule holds if it holds on any. Working them all out
//! would take a second for each hundred megabytes, so the matcher searches [`Log::bytes`] and the few
//! [`Log::rewritten`] lines for literals, and asks for the [`Log::readings`] of only the lines that were hit.

use std::borrow::Cow;
use std::collections::HashSet;
use std::fmt;
use std::ops::Range;
use std::sync::OnceLock;

use super::archive::Part;
use super::decode;
use super::layers::{self, marks};
use super::lines::Lines;
use super::prefix::{self, Cut, Grade, Neighbours, Template};
use super::view::{self, View, Views};
use super::wrap::{Joined, Wrap};
use crate::Result;

/// How many lines of the start, the middle and the end of a log tell its template.
const TEMPLATE_SAMPLE: usize = 16;

/// How many lines above and below can bear witness to a prefix.
const NEIGHBOURS: usize = 2;

/// One fact's text. All offsets are into [`bytes`](Self::bytes).
pub(crate) struct Log {
    /// This never changes, which a [`View`] relies on.
    buffer: Vec<u8>,
    /// Where the text starts in `buffer`. Skipping a byte-order mark is quicker than moving all that follows it.
    start: usize,
    /// The files of an archive, in order. Any other log has none.
    parts: Vec<Part>,
    template: OnceLock<Template>,
    wrap: OnceLock<Option<Wrap>>,
    views: Views,
}

impl Log {
    pub(crate) fn new(text: String) -> Self {
        Self::of(text.into_bytes(), Vec::new())
    }

    /// Unpacks and decodes `bytes`. `place` names them in an error.
    pub(super) fn decode(bytes: Vec<u8>, place: &str) -> Result<Self> {
        let (buffer, parts) = decode::log(bytes, place)?;
        Ok(Self::of(buffer, parts))
    }

    fn of(buffer: Vec<u8>, parts: Vec<Part>) -> Self {
        let start = buffer.len() - decode::without_bom(&buffer).len();
        Self { buffer, start, parts, template: OnceLock::new(), wrap: OnceLock::new(), views: Views::default() }
    }

    /// The text as given, less a byte-order mark. It may hold bytes that are not UTF-8.
    pub(crate) fn bytes(&self) -> &[u8] {
        &self.buffer[self.start..]
    }

    /// The name and the range of each file of an archive, or one unnamed part for any other log.
    ///
    /// The parts cover the text, and each starts at the start of a line.
    pub(crate) fn parts(&self) -> impl Iterator<Item = (Option<&str>, Range<usize>)> {
        let whole = self.parts.is_empty().then(|| (None, 0..self.bytes().len()));
        self.parts.iter().map(|part| (Some(part.name.as_str()), part.range.clone())).chain(whole)
    }

    /// The path, in its archive, of the file around `offset`.
    pub(crate) fn part_name(&self, offset: usize) -> Option<&str> {
        self.part_at(offset).map(|part| part.name.as_str())
    }

    /// The line around `offset`, without its `\n`.
    pub(crate) fn line_at(&self, offset: usize) -> Range<usize> {
        self.lines().at(offset)
    }

    /// The number of the line around `offset`, from 1 at the start of its part.
    pub(crate) fn line_number(&self, offset: usize) -> usize {
        let start = self.part_at(offset).map_or(0, |part| part.range.start);
        memchr::memchr_iter(b'\n', &self.bytes()[start..offset.min(self.bytes().len())]).count() + 1
    }

    /// Every way to read the line that starts at `start`, each once and none with a `\n` in it.
    ///
    /// The line as given is always among them. They are ordered by how much was taken off, and the plainest is last:
    /// a reading that is only a guess comes before it.
    pub(crate) fn readings(&self, start: usize) -> Vec<Cow<'_, str>> {
        let line = self.line_at(start);
        self.readings_with(&line, self.joins(&line))
    }

    /// Whether something is found on the line that starts at `start`, given the test for one reading.
    ///
    /// This is `any` over the [`readings`](Self::readings), but for a line that may have been joined to the next by
    /// mistake: what the next line holds by itself belongs to that line.
    pub(crate) fn holds<E>(&self, start: usize, mut is_in: impl FnMut(&str) -> Result<bool, E>) -> Result<bool, E> {
        let mut any = |readings: Vec<Cow<str>>| {
            readings
                .iter()
                .rev()
                .map(|reading| is_in(reading))
                .find(|found| !matches!(found, Ok(false)))
                .unwrap_or(Ok(false))
        };
        let line = self.line_at(start);
        let joins = self.joins(&line);
        if joins.iter().all(|joined| joined.is_sure && !joined.at_words) {
            return any(self.readings_with(&line, joins));
        }
        Ok(any(self.readings_with(&line, Vec::new()))?
            || (any(self.readings_with(&line, joins))? && !any(self.readings(line.end + 1))?))
    }

    /// Calls `each` with a line's start and a text, for the lines in `lines` that unwrapping changes.
    ///
    /// Every reading of a line is a part of the line as given or of one such text.
    pub(crate) fn rewritten(&self, lines: Range<usize>, mut each: impl FnMut(usize, &str)) {
        let all = self.lines();
        let end = lines.end.min(all.0.len());
        let mut give = |line: &Range<usize>, text: Cow<str>| {
            if let Cow::Owned(text) = &text {
                each(line.start, text);
            }
            layers::stages(&text, all.is_only(line)).iter().for_each(|stage| each(line.start, &stage.text));
        };
        if self.wrap().is_some() {
            for line in all.from(lines.start).take_while(|line| line.start < end) {
                if marks::find(&all.0[line.clone()]).is_some() {
                    give(&line, all.text(&line));
                }
                for joined in self.joins(&line) {
                    give(&line, Cow::Owned(joined.text));
                }
            }
            return;
        }
        let mut from = lines.start;
        while let Some(mark) = all.0.get(from..end).and_then(marks::find) {
            let line = all.at(from + mark);
            give(&line, all.text(&line));
            from = line.end + 1;
        }
    }

    /// The whole text in at most four readings, each built when it is first reached: the plainest first, then
    /// shallower ones, last as given.
    ///
    /// Each line of a view is a part of the line that it came from, or of a reading of that line.
    pub(crate) fn views(&self) -> impl Iterator<Item = View<'_>> {
        self.views.all(self)
    }

    /// The plainest reading of the line that starts at `start`. Where it is several lines, they are joined by `\n`.
    pub(crate) fn plain_line(&self, start: usize) -> Cow<'_, str> {
        Cow::Owned(view::plain_line(self, &self.line_at(start)))
    }

    /// The plainest view's text.
    pub(crate) fn plain(&self) -> &str {
        self.views.plain(self).text()
    }

    pub(super) fn lines(&self) -> Lines<'_> {
        Lines(self.bytes())
    }

    /// The ways to join `line` to the lines that continue it, where the log was wrapped. The likeliest is last.
    pub(super) fn joins(&self, line: &Range<usize>) -> Vec<Joined> {
        self.wrap().map(|wrap| wrap.joins(self.lines(), line)).unwrap_or_default()
    }

    /// Calls `each` with the lines of `text`, which `line` unwrapped to, and their cuts.
    pub(super) fn cut<'t>(&self, line: &Range<usize>, text: &'t str, mut each: impl FnMut(&'t str, &[Cut])) {
        let template = self.template();
        if memchr::memchr2(b'\n', b'\r', text.as_bytes()).is_none() {
            return each(text, &prefix::cuts(text, template, || self.neighbours(line)));
        }
        let pieces: Vec<_> = layers::pieces(text).collect();
        for (index, piece) in pieces.iter().enumerate() {
            let neighbours = || {
                let mut neighbours = if index == 0 { self.neighbours(line) } else { Neighbours::default() };
                let near =
                    pieces[..index].iter().rev().take(NEIGHBOURS).chain(pieces[index + 1..].iter().take(NEIGHBOURS));
                near.for_each(|piece| neighbours.add(piece, template));
                neighbours
            };
            each(piece, &prefix::cuts(piece, template, neighbours));
        }
    }

    fn part_at(&self, offset: usize) -> Option<&Part> {
        self.parts[..self.parts.partition_point(|part| part.range.start <= offset)].last()
    }

    fn readings_with(&self, line: &Range<usize>, mut joins: Vec<Joined>) -> Vec<Cow<'_, str>> {
        let given = self.lines().text(line);
        let mut readings = Vec::new();
        if given.contains('\r') {
            readings.push(given.clone());
        }
        let sure = joins.pop_if(|joined| joined.is_sure);
        let text_of = |joined: Joined| Cow::Owned(joined.text);
        for text in joins.into_iter().map(text_of).chain([given]).chain(sure.map(text_of)) {
            let stages = layers::stages(&text, self.lines().is_only(line));
            for text in [text].into_iter().chain(stages.into_iter().map(|stage| Cow::Owned(stage.text))) {
                match text {
                    Cow::Borrowed(text) => readings.extend(self.without_prefixes(line, text).map(Cow::Borrowed)),
                    Cow::Owned(text) => {
                        readings.extend(self.without_prefixes(line, &text).map(|part| Cow::Owned(part.to_owned())));
                    }
                }
            }
        }
        keep_last_of_each(&mut readings);
        readings
    }

    /// The lines of `text` with each number of prefixes off. The plainest of each come last.
    fn without_prefixes<'t>(&self, line: &Range<usize>, text: &'t str) -> impl Iterator<Item = &'t str> + use<'t> {
        let (mut others, mut plainest) = (Vec::new(), Vec::new());
        self.cut(line, text, |piece, cuts| {
            let plain = prefix::strip(piece, cuts, Grade::Soft);
            let parts = [piece].into_iter().chain(cuts.iter().map(|cut| &piece[cut.at..]));
            others.extend(parts.filter(|part| part.len() != plain.len()));
            plainest.push(plain);
        });
        others.into_iter().chain(plainest)
    }

    fn neighbours(&self, line: &Range<usize>) -> Neighbours {
        let (lines, mut neighbours) = (self.lines(), Neighbours::default());
        for near in lines.above(line.start).take(NEIGHBOURS).chain(lines.from(line.end + 1).take(NEIGHBOURS)) {
            let text = layers::unwrapped(lines.head(&near), false);
            layers::pieces(&text).take(NEIGHBOURS).for_each(|piece| neighbours.add(piece, self.template()));
        }
        neighbours
    }

    fn template(&self) -> &Template {
        self.template.get_or_init(|| {
            let lines = self.lines();
            let unwrapped = |line| layers::unwrapped(lines.head(line), lines.is_only(line));
            let sample = lines.sample(TEMPLATE_SAMPLE);
            let texts: Vec<_> = sample.iter().map(unwrapped).collect();
            let share = 3 * TEMPLATE_SAMPLE / texts.len().max(1);
            Template::learn(texts.iter().flat_map(|text| layers::pieces(text).take(share)))
        })
    }

    pub(super) fn wrap(&self) -> Option<Wrap> {
        *self.wrap.get_or_init(|| Wrap::detect(self.lines()))
    }
}

impl fmt::Debug for Log {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start = &self.bytes()[..self.bytes().len().min(200)];
        write!(formatter, "{:?} ({} bytes)", decode::lenient(start), self.bytes().len())
    }
}

fn keep_last_of_each(readings: &mut Vec<Cow<str>>) {
    // Two readings of different lengths, as a line with one prefix has, need no hashing.
    if readings.len() <= 4 && (1..readings.len()).all(|index| readings[index - 1].len() > readings[index].len()) {
        return;
    }
    let mut seen = HashSet::new();
    let mut is_last: Vec<_> = readings.iter().rev().map(|reading| seen.insert(&**reading)).collect();
    readings.retain(|_| is_last.pop() == Some(true));
}

//! The whole of a log in one reading, for patterns that cross lines.

use std::ops::Range;
use std::sync::OnceLock;

use super::decode;
use super::layers::{self, Layer, Stage};
use super::log::Log;
use super::prefix::{self, Grade};

/// The most views that a log has, so that a pattern runs a bounded number of times.
const MAX_VIEWS: usize = 4;

/// How much is taken off each line.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Depth {
    /// Every layer, and every prefix and wrap that is more than a guess.
    Plain,
    /// What a carrier surely added, and nothing that the program may have written.
    Carried,
    /// The guesses too.
    Guessed,
    /// Colour, entities and `\r`.
    Cosmetic,
    Given,
}

const DEPTHS: [Depth; 5] = [Depth::Plain, Depth::Carried, Depth::Guessed, Depth::Cosmetic, Depth::Given];

/// The whole text in one reading.
#[derive(Clone, Copy)]
pub(crate) struct View<'a> {
    log: &'a Log,
    built: &'a Built,
}

impl<'a> View<'a> {
    pub(crate) fn text(&self) -> &'a str {
        if self.built.spans.is_empty() {
            // SAFETY: a view has no spans only if each line was found to be UTF-8, or equal to a `String`. The log owns
            // its bytes and never changes them.
            unsafe { str::from_utf8_unchecked(self.log.bytes()) }
        } else {
            &self.built.text
        }
    }

    /// The start of the line as given that `offset` in this view came from.
    pub(crate) fn origin(&self, offset: usize) -> usize {
        match self.built.spans[..self.built.spans.partition_point(|span| span.at <= offset)].last() {
            Some(span) if !span.is_copy => span.origin,
            Some(span) => self.log.line_at(span.origin + offset - span.at).start,
            None => self.log.line_at(offset).start,
        }
    }
}

/// The views of one log, each built when it is first asked for.
#[derive(Default)]
pub(super) struct Views([OnceLock<Built>; DEPTHS.len()]);

impl Views {
    pub(super) fn plain<'a>(&'a self, log: &'a Log) -> View<'a> {
        self.at(Depth::Plain, log)
    }

    pub(super) fn all<'a>(&'a self, log: &'a Log) -> impl Iterator<Item = View<'a>> {
        let mut given: Vec<&str> = Vec::new();
        DEPTHS.into_iter().filter_map(move |depth| {
            let seen = self.plain(log).built.seen;
            let is_needed = match depth {
                Depth::Plain | Depth::Given => true,
                _ if given.len() == MAX_VIEWS - 1 => false,
                Depth::Carried => seen.doubtful,
                Depth::Guessed => seen.guesses,
                Depth::Cosmetic => seen.cosmetic && seen.deep,
            };
            let view = is_needed.then(|| self.at(depth, log))?;
            let text = view.text();
            if given.iter().any(|other| std::ptr::eq(*other, text) || *other == text) {
                return None;
            }
            given.push(text);
            Some(view)
        })
    }

    fn at<'a>(&'a self, depth: Depth, log: &'a Log) -> View<'a> {
        View { log, built: self.0[depth as usize].get_or_init(|| Built::of(log, depth)) }
    }
}

/// A view's text. It has no spans, and holds nothing, where it is the text as given.
#[derive(Default)]
struct Built {
    text: String,
    spans: Vec<Span>,
    seen: Seen,
}

/// A stretch of a view: one changed line, or a copy of unchanged ones.
struct Span {
    at: usize,
    origin: usize,
    is_copy: bool,
}

/// What building the plainest view met, which tells the other depths that can differ from it.
#[derive(Clone, Copy, Default)]
struct Seen {
    cosmetic: bool,
    deep: bool,
    doubtful: bool,
    guesses: bool,
}

impl Built {
    fn of(log: &Log, depth: Depth) -> Self {
        let (mut built, bytes) = (Self::default(), log.bytes());
        if depth == Depth::Given && str::from_utf8(bytes).is_ok() {
            return built;
        }
        let (mut start, mut copied, mut text) = (0, 0, String::new());
        while start < bytes.len() {
            text.clear();
            let end = read(log, &log.line_at(start), depth, &mut text, &mut built.seen);
            if text.as_bytes() != &bytes[start..end] {
                built.copy(bytes, copied..start);
                built.spans.push(Span { at: built.text.len(), origin: start, is_copy: false });
                built.text.push_str(&text);
                built.text.extend((end < bytes.len()).then_some('\n'));
                copied = bytes.len().min(end + 1);
            }
            start = end + 1;
        }
        if !built.spans.is_empty() {
            built.copy(bytes, copied..bytes.len());
        }
        built
    }

    fn copy(&mut self, bytes: &[u8], lines: Range<usize>) {
        if !lines.is_empty() {
            self.spans.push(Span { at: self.text.len(), origin: lines.start, is_copy: true });
            self.text.push_str(&decode::lenient(&bytes[lines]));
        }
    }
}

/// The plainest reading of a line.
pub(super) fn plain_line(log: &Log, line: &Range<usize>) -> String {
    let mut text = String::new();
    read(log, line, Depth::Plain, &mut text, &mut Seen::default());
    text
}

/// Writes a line at some depth, and returns the end of the last line as given that it took.
fn read(log: &Log, line: &Range<usize>, depth: Depth, out: &mut String, seen: &mut Seen) -> usize {
    if depth == Depth::Given {
        out.push_str(&decode::lenient(&log.bytes()[line.clone()]));
        return line.end;
    }
    let given = log.lines().text(line);
    let joins = if matches!(depth, Depth::Plain | Depth::Guessed) { log.joins(line) } else { Vec::new() };
    seen.guesses |= joins.iter().any(|joined| !joined.is_sure);
    let joined = joins.into_iter().filter(|joined| joined.is_sure || depth == Depth::Guessed).max_by_key(|it| it.end);
    let text = joined.as_ref().map_or(&*given, |joined| &joined.text);

    let alone = log.lines().is_only(line);
    let stages = layers::stages(text, alone);
    let text = stages[..stages_taken(&stages, depth, alone)].last().map_or(text, |stage| &stage.text);
    seen.cosmetic |= given.len() != line.len() || stages.iter().any(|stage| stage.layer <= Layer::Redraw);
    seen.deep |= stages.iter().any(|stage| stage.layer > Layer::Cosmetic);
    seen.doubtful |= joined.is_some() || stages_taken(&stages, Depth::Carried, alone) < stages.len();

    let grade = match depth {
        Depth::Plain => Some(Grade::Soft),
        Depth::Carried => Some(Grade::Firm),
        Depth::Guessed => Some(Grade::Guess),
        Depth::Cosmetic | Depth::Given => None,
    };
    match grade {
        Some(grade) => log.cut(line, text, |piece, cuts| {
            seen.deep |= !cuts.is_empty();
            seen.doubtful |= cuts.iter().any(|cut| cut.grade == Grade::Soft);
            seen.guesses |= cuts.iter().any(|cut| cut.grade == Grade::Guess);
            out.extend([prefix::strip(piece, cuts, grade), "\n"]);
        }),
        None => layers::pieces(text).for_each(|piece| out.extend([piece, "\n"])),
    }
    out.pop();
    joined.map_or(line.end, |joined| joined.end)
}

/// How many of a line's stages a depth takes.
pub(super) fn stages_taken(stages: &[Stage], depth: Depth, alone: bool) -> usize {
    // A carrier writes one record, and escapes only in a paste. What is inside those is the program's own.
    let mut records = 0;
    let is_taken = |stage: &&Stage| {
        records += usize::from(stage.layer >= Layer::Record);
        match depth {
            Depth::Plain | Depth::Guessed => true,
            Depth::Carried => records <= 1 && (alone || stage.layer != Layer::Escapes),
            Depth::Cosmetic => stage.layer == Layer::Cosmetic,
            Depth::Given => false,
        }
    };
    stages.iter().take_while(is_taken).count()
}

//! Chooses which lines of a log are read at all, so that the cost of a query has a bound.
//!
//! They are the last lines, and before those the latest distinct lines that hold an alarming fragment. Finding these
//! is one SIMD search, backwards, which stops when it has enough.

use std::collections::{BTreeSet, HashSet};
use std::ops::Range;
use std::sync::LazyLock;

use regex::bytes::Regex;

use super::{Alarm, SEQUEL};
use crate::failure::{Log, decode};

const TAIL_LINES: usize = 300;
const EARLIER_ALARMS: usize = 100;
/// Ends the search in a log that repeats a few alarming lines without end.
const MOST_HITS: usize = 100_000;
const CHUNK: usize = 1 << 20;
/// A longer line is not read whole. One line of JSON may hold a whole trace, hence the size.
const LONGEST_LINE: usize = 32 << 10;
/// The most bytes read in all.
const BUDGET: usize = 1 << 20;
/// The most bytes kept of a line once it is plain.
const LONGEST_PLAIN: usize = 1_000;
/// The most plain lines kept.
const MOST_LINES: usize = 800;

fn compile(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the pattern is a constant")
}

/// Without their first letters, so that a search for literals serves both cases.
static FRAGMENTS: LazyLock<Regex> = LazyLock::new(|| {
    compile(
        "rror|ERR|xception|atal|FATAL|anic|ailed|FAIL|enied|efused|annot |ould not|nable to|ot found|o such|Killed|fault ",
    )
});

static LEVEL: LazyLock<Regex> = LazyLock::new(|| {
    compile(r#"(?-u)[\[/ m](?:ERROR|FATAL|CRITICAL|SEVERE)[\] :\x1b]|^ERROR|\[error\]|level"?[=:] ?"?error"#)
});

/// Stack frames, quoted source and the sentences that join traces: the same in any failure of a program.
static FRAME: LazyLock<Regex> = LazyLock::new(|| {
    compile(
        r#"(?x-u)^\s*(?:
            at\ (?:\S+\ ?\(.*\)|\S+:\d|async\ |new\ |\S+\ \[)
            | \.\.\.\ \d+\ (?:more|common) | File\ ".*",\ line\ \d | from\ \S+:\d+:in
            | \#\d+\ +0x | \S+\.go:\d+(?:\ \+0x|$) | --> | \d+\ \|
            | raise\ [\w.]+(?:\(|$) | Traceback\ \(most | During\ handling\ of | The\ above\ exception
        )"#,
    )
});

pub(super) struct Sampled {
    pub plain: String,
    /// Whether its prefix gave it an error's level.
    pub tagged: bool,
}

/// The lines worth reading, in order and plain. Frames are left out unless there is nothing else.
pub(super) fn lines(log: &Log) -> Vec<Sampled> {
    let (mut messages, mut frames) = (Vec::new(), Vec::new());
    let mut after_python_frame = false;
    for range in chosen(log) {
        let given = &log.bytes()[range.clone()];
        let plain = if given.len() > LONGEST_LINE { excerpt(given).into() } else { log.plain_line(range.start) };
        let mut tagged = LEVEL.is_match(&given[..given.len().min(120)]);
        for line in plain.lines().filter(|line| !line.trim().is_empty()) {
            let is_source = after_python_frame && line.starts_with("  ");
            let is_frame = FRAME.is_match(line.as_bytes());
            let line = line.trim();
            after_python_frame = is_frame && line.starts_with("File ");
            let plain = if line.len() > LONGEST_PLAIN { around_alarm(line.as_bytes()) } else { line.to_owned() };
            let sampled = Sampled { plain, tagged: std::mem::take(&mut tagged) };
            if is_frame || is_source { frames.push(sampled) } else { messages.push(sampled) }
        }
    }
    let mut kept = if messages.is_empty() { frames } else { messages };
    kept.split_off(kept.len().saturating_sub(MOST_LINES))
}

/// The plain form of the part of a huge line that matters.
fn excerpt(line: &[u8]) -> String {
    Log::new(around_alarm(line)).plain().to_owned()
}

/// At most `bytes` of a huge line: its end if that holds an alarming fragment, else from just before the first one.
pub(crate) fn alarming_part(line: &str, bytes: usize) -> &str {
    if line.len() <= bytes {
        return line;
    }
    let end = line.len() - bytes;
    let first = || FRAGMENTS.find(line.as_bytes()).map_or(end, |found| found.start().saturating_sub(LONGEST_PLAIN));
    let start = if FRAGMENTS.is_match(&line.as_bytes()[end..]) { end } else { first() };
    &line[line.floor_char_boundary(start)..line.floor_char_boundary(start + bytes)]
}

/// The stretch of a huge line around its first alarming fragment.
pub(crate) fn around_alarm(line: &[u8]) -> String {
    let start = FRAGMENTS.find(line).map_or(0, |found| found.start().saturating_sub(80));
    let part = &line[start..line.len().min(start + LONGEST_PLAIN)];
    String::from_utf8_lossy(part).trim_matches(char::REPLACEMENT_CHARACTER).to_owned()
}

/// The lines in `range` that hold an alarming fragment as they are given.
pub(crate) fn alarming_lines(log: &Log, range: Range<usize>) -> impl Iterator<Item = Range<usize>> {
    let bytes = &log.bytes()[..range.end];
    let line_after = move |at: usize| Some(log.line_at(FRAGMENTS.find_at(bytes, at.min(bytes.len()))?.start()));
    std::iter::successors(line_after(range.start), move |line| line_after(line.end))
}

fn chosen(log: &Log) -> Vec<Range<usize>> {
    let bytes = log.bytes();
    let mut chosen = Chosen::default();
    let mut end = bytes.len();
    while end > 0 && chosen.lines.len() < TAIL_LINES && chosen.bytes < BUDGET / 2 {
        let line = log.line_at(end - 1);
        end = line.start;
        chosen.add(line);
    }

    let (mut shapes, mut hits) = (HashSet::new(), 0);
    while end > 0 {
        let start = log.line_at(end.saturating_sub(CHUNK)).start;
        let found: Vec<_> = alarming_lines(log, start..end).collect();
        hits += found.len();
        for mut line in found.into_iter().rev() {
            let text = &bytes[line.clone()];
            if chosen.is_full() || !shapes.insert(shape(text)) || !is_alarming(text) {
                continue;
            }
            chosen.alarms += 1;
            for _ in 0..=SEQUEL {
                let next = log.line_at(line.end + 1);
                chosen.add(std::mem::replace(&mut line, next));
            }
        }
        end = if chosen.is_full() || hits > MOST_HITS { 0 } else { start };
    }
    chosen.lines.into_iter().map(|(start, end)| start..end).collect()
}

#[derive(Default)]
struct Chosen {
    lines: BTreeSet<(usize, usize)>,
    bytes: usize,
    alarms: usize,
}

impl Chosen {
    fn add(&mut self, line: Range<usize>) {
        if !line.is_empty() && self.lines.insert((line.start, line.end)) {
            self.bytes += line.len().min(LONGEST_LINE);
        }
    }

    fn is_full(&self) -> bool {
        self.alarms >= EARLIER_ALARMS || self.bytes >= BUDGET
    }
}

/// Whether a line with a fragment deserves one of the few places: `thiserror` and `default ` hold fragments too.
fn is_alarming(line: &[u8]) -> bool {
    // Colour and escapes glue words together, so such a line cannot be judged as given.
    line.len() > LONGEST_PLAIN
        || memchr::memchr2(0x1b, b'\\', line).is_some()
        || LEVEL.is_match(line)
        || Alarm::of(&decode::lenient(line), false) >= Alarm::Trouble
}

/// The same for lines that differ in their numbers only.
pub(crate) fn shape(line: &[u8]) -> u64 {
    let letters = line.iter().take(LONGEST_PLAIN).filter(|byte| byte.is_ascii_alphabetic());
    letters.fold(0, |hash: u64, letter| hash.wrapping_mul(31).wrapping_add(u64::from(*letter)))
}

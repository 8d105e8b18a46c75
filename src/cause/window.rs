//! Chooses which lines of a step are read, so that a huge step costs little more than one pass over its bytes.
//!
//! A small step is read whole. Of a large one, the end is read, and before it the surroundings of the first lines
//! that open a failed test or a diagnostic.

use std::collections::HashSet;
use std::ops::Range;

use super::blocks::opens_report;
use super::format::Formats;
use super::lines::{self, Line};
use super::steps::Step;
use crate::failure::Log;
use crate::failure::query::{alarming_lines, shape};
use crate::parallel;

/// How much of the end of a large step is read.
const TAIL_BYTES: usize = 512 << 10;
/// The most that is read before the tail.
const EARLIER_BYTES: usize = 512 << 10;
/// How much is read before and after a line that opens a report.
const BEFORE_BYTES: usize = 2 << 10;
const AFTER_BYTES: usize = 16 << 10;
/// The most lines of different wording that are tested in one chunk.
const MAX_TESTED: usize = 1000;
const CHUNK_BYTES: usize = 1 << 20;
/// Chunks are searched so many at a time, until enough has been found.
const CHUNKS_AT_ONCE: usize = 8;

pub(super) fn read(log: &Log, step: &Step, formats: &Formats) -> Vec<Line> {
    let mut lines = Vec::new();
    let mut counted: Option<(usize, usize)> = None;
    for range in step.ranges.iter().flat_map(|range| windows(log, range.clone(), formats)) {
        let number = match counted {
            Some((offset, number)) if offset <= range.start => {
                number + memchr::memchr_iter(b'\n', &log.bytes()[offset..range.start]).count()
            }
            _ => log.line_number(range.start),
        };
        counted = Some((range.start, number));
        lines::read(log, range, number, |line| lines.push(line));
    }
    if let Some((format, id)) = &step.owner {
        let owner = &formats.get(*format).owner;
        let is_own = |text| owner.captures(text).and_then(|found| found.get("id", text)).is_none_or(|it| it == id);
        let is_kept: Vec<bool> = lines.iter().map(|line| is_own(line.whole())).collect();
        lines = lines.into_iter().zip(is_kept).filter_map(|(line, is_kept)| is_kept.then_some(line)).collect();
    }
    lines
}

fn windows(log: &Log, range: Range<usize>, formats: &Formats) -> Vec<Range<usize>> {
    if range.len() <= TAIL_BYTES + EARLIER_BYTES {
        return vec![range];
    }
    let line_start = |offset: usize| log.line_at(offset).start.max(range.start);
    let tail = line_start(range.end - TAIL_BYTES)..range.end;
    let mut windows: Vec<Range<usize>> = Vec::new();
    let is_full = |windows: &[Range<usize>]| windows.iter().map(Range::len).sum::<usize>() >= EARLIER_BYTES;
    for chunks in log.chunks(range.start..tail.start, CHUNK_BYTES).chunks(CHUNKS_AT_ONCE) {
        for start in parallel::map(chunks, 1, |chunk| reports(log, chunk.clone(), formats)).into_iter().flatten() {
            if is_full(&windows) {
                break;
            }
            let end = tail.start.min(log.line_at(start + AFTER_BYTES).end + 1);
            add(&mut windows, line_start(start.saturating_sub(BEFORE_BYTES))..end);
        }
        if is_full(&windows) {
            break;
        }
    }
    add(&mut windows, tail);
    windows
}

/// Appends a window, or widens the last where they touch.
fn add(windows: &mut Vec<Range<usize>>, window: Range<usize>) {
    match windows.last_mut() {
        Some(last) if last.end >= window.start => last.end = last.end.max(window.end),
        _ => windows.push(window),
    }
}

/// The starts of the lines in a chunk that open or announce a failed test or a diagnostic.
fn reports(log: &Log, chunk: Range<usize>, formats: &Formats) -> Vec<usize> {
    let mut shapes = HashSet::new();
    let distinct = alarming_lines(log, chunk).filter(|line| shapes.insert(shape(&log.bytes()[line.clone()])));
    let opens = |start: &usize| lines::at(log, *start).iter().any(|line| opens_report(line, formats));
    distinct.take(MAX_TESTED).map(|line| line.start).filter(opens).collect()
}

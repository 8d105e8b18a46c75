//! Finds lines in bytes. A line is a range without its `\n`.

use std::borrow::Cow;
use std::iter::successors;
use std::ops::Range;

use memchr::{memchr, memrchr};

use super::decode;

/// A text as given, seen as lines.
#[derive(Clone, Copy)]
pub(super) struct Lines<'a>(pub(super) &'a [u8]);

impl<'a> Lines<'a> {
    /// The line around `offset`.
    pub(super) fn at(self, offset: usize) -> Range<usize> {
        let (before, after) = self.0.split_at(offset.min(self.0.len()));
        memrchr(b'\n', before).map_or(0, |at| at + 1)..before.len() + memchr(b'\n', after).unwrap_or(after.len())
    }

    /// The lines from the one that starts at `start` to the last.
    pub(super) fn from(self, start: usize) -> impl Iterator<Item = Range<usize>> {
        let line = move |start| (start < self.0.len()).then(|| self.at(start));
        successors(line(start), move |last| line(last.end + 1))
    }

    /// The lines above the one that starts at `start`, nearest first.
    pub(super) fn above(self, start: usize) -> impl Iterator<Item = Range<usize>> {
        let line = move |start: usize| Some(self.at(start.checked_sub(1)?));
        successors(line(start), move |last| line(last.start))
    }

    /// A line's characters, less the `\r` of a Windows line end.
    pub(super) fn text(self, line: &Range<usize>) -> Cow<'a, str> {
        let bytes = &self.0[line.clone()];
        decode::lenient(&bytes[..bytes.iter().rposition(|byte| *byte != b'\r').map_or(0, |last| last + 1)])
    }

    /// As much of a line's [`text`](Self::text) as it takes to learn its prefixes.
    pub(super) fn head(self, line: &Range<usize>) -> Cow<'a, str> {
        const HEAD_BYTES: usize = 256 << 10;
        self.text(&(line.start..line.end.min(line.start + HEAD_BYTES)))
    }

    /// Whether `line` is all that there is, as in a paste whose line ends were lost.
    pub(super) fn is_only(self, line: &Range<usize>) -> bool {
        let is_blank = |rest: &[u8]| rest.len() <= 4 && rest.trim_ascii().is_empty();
        is_blank(&self.0[..line.start]) && is_blank(&self.0[line.end..])
    }

    /// Up to `run` lines each from the start, the middle and the end, in order and each once.
    pub(super) fn sample(self, run: usize) -> Vec<Range<usize>> {
        let mut sample: Vec<_> = self.from(0).take(run).collect();
        let unseen = |sample: &[Range<usize>]| sample.last().map_or(0, |last| last.end + 1);
        if unseen(&sample) >= self.0.len() {
            return sample;
        }
        let last = self.at(self.0.len() - 1).start;
        let tail = self.above(last).take(run - 1).last().map_or(last, |line| line.start);
        for start in [self.at(self.0.len() / 2).start.min(tail), tail] {
            sample.extend(self.from(start.max(unseen(&sample))).take(run));
        }
        sample
    }
}

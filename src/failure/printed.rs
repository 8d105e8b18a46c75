//! A log's lines as their program printed them, for readers that need each line once and in order.

use std::ops::Range;

use super::layers::{self, Layer, marks};
use super::log::Log;
use super::prefix::{self, Grade};
use super::query::alarming_part;
use super::view::{Depth, stages_taken};

/// The most of one line that is unwrapped.
const MAX_UNWRAPPED_BYTES: usize = 256 << 10;

/// A line without colour, redraws and the record that carried it.
pub(crate) struct Printed<'a> {
    /// Where the line as given starts. One line as given can hold several of these.
    pub offset: usize,
    /// How many lines as given come before it in the range that is read.
    pub index: usize,
    pub text: &'a str,
    /// Where the prefixes end that a carrier of logs surely added.
    pub after_carrier: usize,
    /// Where all prefixes end that are more than a guess.
    pub after_prefixes: usize,
    /// The line as given, where `text` is all the text of a record or of an escaped string.
    pub record: Option<&'a str>,
}

impl Log {
    /// Calls `each` for the lines that start in `range`. A line that was surely wrapped is joined.
    pub(crate) fn printed_lines(&self, range: Range<usize>, mut each: impl FnMut(Printed<'_>)) {
        let lines = self.lines();
        let mut joined_until = 0;
        for (index, line) in lines.from(range.start).take_while(|line| line.start < range.end).enumerate() {
            if line.start < joined_until {
                continue;
            }
            let given = lines.text(&line);
            let joined = self.joins(&line).into_iter().rfind(|joined| joined.is_sure && !joined.at_words);
            joined_until = joined.as_ref().map_or(0, |joined| joined.end);
            let text = joined.as_ref().map_or(&*given, |joined| &joined.text);
            let text = alarming_part(text, MAX_UNWRAPPED_BYTES);

            let is_alone = lines.is_only(&line);
            let may_be_wrapped = is_alone || text.contains(['"', '`']) || marks::find(text.as_bytes()).is_some();
            let stages = if may_be_wrapped { layers::stages(text, is_alone) } else { Vec::new() };
            let taken = &stages[..stages_taken(&stages, Depth::Carried, is_alone)];
            let unwrapped = taken.last().map_or(text, |stage| &stage.text);
            let is_record = taken.iter().any(|stage| stage.layer >= Layer::Record) && !unwrapped.contains('\n');
            let record = is_record.then_some(text);
            self.cut(&line, unwrapped, |text, cuts| {
                let end = |grade| text.len() - prefix::strip(text, cuts, grade).len();
                let after_carrier = end(Grade::Firm);
                each(Printed {
                    offset: line.start,
                    index,
                    text,
                    after_carrier,
                    after_prefixes: end(Grade::Soft),
                    record,
                });
            });
        }
    }

    /// The lines inside `range`, if it is one line that holds several: a JSON record, an escaped string, or lines that
    /// end with `\r` alone.
    pub(crate) fn inner_lines(&self, range: Range<usize>) -> Option<String> {
        let line = self.line_at(range.start);
        if !self.bytes().get(line.end..range.end).unwrap_or_default().trim_ascii().is_empty() {
            return None;
        }
        let text = self.lines().text(&line);
        if text.contains('\r') {
            return Some(text.replace('\r', "\n"));
        }
        layers::inner_text(&text).filter(|inner| inner.contains('\n'))
    }

    /// Whether some lines may continue the one above.
    pub(crate) fn is_wrapped(&self) -> bool {
        self.wrap().is_some()
    }

    /// Splits `range` at line ends into pieces of about `size` bytes.
    pub(crate) fn chunks(&self, range: Range<usize>, size: usize) -> Vec<Range<usize>> {
        let bytes = &self.bytes()[..range.end];
        let after = |start: usize| {
            let least = range.end.min(start + size);
            let end = memchr::memchr(b'\n', &bytes[least..]).map_or(range.end, |length| least + length + 1);
            (start < range.end).then_some(start..end)
        };
        std::iter::successors(after(range.start), |chunk| after(chunk.end)).collect()
    }
}

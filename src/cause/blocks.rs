//! Splits the lines of a step into the blocks that formats recognise. No line is in two.

use std::ops::Range;

use super::CauseKind;
use super::format::{Format, Formats, Role};
use super::lines::{Line, Reading};

/// The most lines in a block.
const MAX_LINES: usize = 3000;
/// The most lines above its opening line that a block takes.
const MAX_ABOVE: usize = 20;
/// How far past its end a block may be resumed.
const RESUME_WITHIN: usize = 8;
/// How often a line may be read on average, in blocks that are then given up.
const READS_PER_LINE: usize = 20;
/// After so many blocks that tell of a failure, only the step's [`LAST_LINES`] are still searched.
const ENOUGH_FAILURES: usize = 1000;
const LAST_LINES: usize = 3000;

#[derive(Debug, Clone)]
pub(super) struct Block<'f> {
    pub format: &'f Format,
    /// Positions among the step's lines.
    pub lines: Range<usize>,
    /// The position of the line that `starts` matched.
    pub opening: usize,
    /// The reading of that line which matched. The other lines are read alike.
    pub reading: Reading,
    indent: usize,
}

pub(super) fn find<'f>(lines: &[Line], formats: &'f Formats) -> Vec<Block<'f>> {
    let mut blocks: Vec<Block> = Vec::new();
    // The formats whose `after` has been seen.
    let mut announced: Vec<u32> = Vec::new();
    let mut numbers = Vec::new();
    let mut reads_left = READS_PER_LINE * lines.len() + MAX_LINES;
    let mut failures = 0;
    let mut position = 0;
    while let Some(line) = lines.get(position) {
        position += 1;
        if line.is_blank() {
            continue;
        }
        numbers.clone_from(&announced);
        formats.opened_by(line.text(Reading::Printed), &mut numbers);
        numbers.sort_unstable();
        numbers.dedup();

        let mut found = None;
        for &number in &numbers {
            let format = formats.get(number);
            let is_announced = format.after.is_empty() || announced.contains(&number);
            if !is_announced && line.readings().any(|it| format.after.is_match(line.text(it).trim_start())) {
                announced.push(number);
            } else if is_announced && found.is_none() && reads_left > 0 {
                let floor = blocks.last().map_or(0, |block| block.lines.end);
                found = Block::open(format, lines, position - 1).and_then(|block| {
                    let block = block.extended(lines, floor, formats);
                    reads_left = reads_left.saturating_sub(block.lines.len());
                    (format.requires.is_empty() || format.requires.is_match(&block.text(lines))).then_some(block)
                });
            }
        }
        if let Some(block) = found {
            failures += usize::from(matches!(block.role(), Role::Test | Role::Diagnostic | Role::Error));
            let least = if failures < ENOUGH_FAILURES { 0 } else { lines.len().saturating_sub(LAST_LINES) };
            position = block.lines.end.max(least);
            blocks.push(block);
        }
    }
    blocks
}

/// Whether a line opens or announces a failed test or a diagnostic.
pub(super) fn opens_report(line: &Line, formats: &Formats) -> bool {
    let mut numbers = Vec::new();
    formats.opened_by(line.text(Reading::Printed), &mut numbers);
    numbers.retain(|number| matches!(formats.role(*number), Role::Test | Role::TestStatus | Role::Diagnostic));
    numbers.sort_unstable();
    numbers.dedup();
    numbers.into_iter().map(|number| formats.get(number)).any(|format| {
        let opening = if format.after.is_empty() { &format.starts } else { &format.after };
        line.readings().any(|reading| opening.is_match(line.text(reading).trim_start()))
    })
}

impl<'f> Block<'f> {
    fn open(format: &'f Format, lines: &[Line], position: usize) -> Option<Self> {
        let line = Some(&lines[position]).filter(|line| !format.only_if_marked || line.is_marked_as_error())?;
        let reading = line.readings().rfind(|reading| format.starts.is_match(line.text(*reading).trim_start()))?;
        let text = line.text(reading);
        let indent = text.len() - text.trim_start().len();
        Some(Self { format, lines: position..position + 1, opening: position, reading, indent })
    }

    pub(super) fn role(&self) -> Role {
        self.format.role
    }

    /// Whether it is a runtime's account of a crash, with frames.
    pub(super) fn is_trace(&self) -> bool {
        self.role() == Role::Error && self.format.kind == Some(CauseKind::Crash) && self.lines.len() > 2
    }

    /// A line as the block's regexes see it: less the indentation of the opening line.
    pub(super) fn read<'l>(&self, line: &'l Line) -> &'l str {
        let text = line.text(self.reading);
        &text[text.bytes().take(self.indent).take_while(|byte| matches!(byte, b' ' | b'\t')).count()..]
    }

    /// The block's lines as its regexes see them.
    pub(super) fn text(&self, lines: &[Line]) -> String {
        lines[self.lines.clone()].iter().map(|line| self.read(line)).collect::<Vec<_>>().join("\n")
    }

    /// Takes the lines below, and those above down to position `floor`.
    fn extended(mut self, lines: &[Line], floor: usize, formats: &Formats) -> Self {
        let is_above = |position: &usize| {
            !lines[position + 1].follows_gap && self.format.above.is_match(lines[*position].text(self.reading).trim())
        };
        let above = (floor..self.opening).rev().take(MAX_ABOVE).take_while(is_above);
        self.lines.start = above.filter(|position| !lines[*position].is_blank()).last().unwrap_or(self.opening);

        let after = lines[self.opening + 1..].iter().take(MAX_LINES);
        let label = lines[self.opening].label().filter(|_| self.reading == Reading::Bare);
        let is_other_message = |line: &Line| label.is_some() && line.label().is_some_and(|other| Some(other) != label);
        // A general format must not swallow what a tool's own format knows.
        let is_general = self.format.priority < 0 && self.role() != Role::Diagnostic;
        let ends =
            |line: &Line| line.follows_gap || is_other_message(line) || (is_general && opens_report(line, formats));
        let mut below = after.take_while(|line| !ends(line));
        let mut end = self.lines.end;
        loop {
            let taken = self.run_length(below.clone().map(|line| self.read(line)));
            end += taken;
            below.by_ref().take(taken).for_each(drop);
            let Some(skipped) = self.resumption(below.clone(), formats) else { break };
            end += skipped + 1;
            below.nth(skipped);
        }
        self.lines.end = end;
        self
    }

    /// How many of the next lines belong to the block.
    fn run_length<'l>(&self, texts: impl Iterator<Item = &'l str>) -> usize {
        let format = self.format;
        let has_end = !format.until.is_empty() || !format.through.is_empty();
        let takes_any = has_end && !format.indented && format.continues.is_empty();
        let most_blanks = format.blank_lines.unwrap_or(if takes_any { usize::MAX } else { 0 });
        let mut taken = 0;
        let mut first_paragraph = None;
        for (count, text) in (1..).zip(texts) {
            if text.trim_start().is_empty() {
                first_paragraph.get_or_insert(taken);
                if count - taken > most_blanks {
                    break;
                }
                continue;
            }
            if format.until.is_match(text) {
                return taken;
            }
            let is_indented = text.starts_with([' ', '\t']);
            if format.through.is_match(text) {
                return count;
            }
            let belongs = match takes_any {
                true => is_indented || !format.starts.is_match(text),
                false => (format.indented && is_indented) || format.continues.is_match(text),
            };
            if !belongs {
                return taken;
            }
            taken = count;
        }
        // A block whose last line never came is not believed past its first paragraph.
        first_paragraph.filter(|_| takes_any && !format.through.is_empty()).unwrap_or(taken)
    }

    /// How many lines lie before the one with which the block goes on, if it does.
    fn resumption<'l>(&self, below: impl Iterator<Item = &'l Line> + Clone, formats: &Formats) -> Option<usize> {
        if self.format.resumes.is_empty() {
            return None;
        }
        let skipped =
            below.clone().take(RESUME_WITHIN).position(|line| self.format.resumes.is_match(self.read(line)))?;
        let opens =
            |line: &Line| self.format.starts.is_match(self.read(line).trim_start()) || opens_report(line, formats);
        (!below.take(skipped).any(opens)).then_some(skipped)
    }
}

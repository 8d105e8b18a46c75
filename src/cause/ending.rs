//! Finds the cause of a step in which no tool reported a failed test or a diagnostic.
//!
//! Programs outlive most of the errors that they print, so wording alone is not enough. Alarming lines that stand
//! together form a *group*. A group scores by its strongest line, less a price for the ordinary lines that follow it.
//! A summary such as `make: *** Error 1` is no cause, but it confirms the group just before it and makes the groups
//! just after it echoes. The step's last lines compete too, with a low fixed score.

use std::cell::OnceCell;
use std::ops::Range;

use super::blocks::Block;
use super::format::Role;
use super::lines::{Line, Reading};
use super::passage::Passage;
use super::{Basis, Context};
use crate::failure::query::Alarm;

/// The wording of only so many last lines is judged. Blocks count anywhere.
const WORDED_LINES: usize = 3000;
/// The most lines that a passage takes from around the line or block that leads it.
const MAX_AROUND: usize = 20;
/// So many ordinary lines may part the members of a group, or a group from the summary that confirms it.
const CLOSE: usize = 2;
/// So many ordinary lines may part a summary from its echoes.
const ECHO_WITHIN: usize = 8;
/// A verdict that more ordinary lines follow did not end the step.
const VERDICT_WITHIN: usize = 60;
/// A line that says that all went well counts as so many ordinary lines.
const SUCCESS_LINES: usize = 30;

/// The scores. They were tuned on real logs, as `docs/causes.md` describes.
const VERDICT: f32 = 4.0;
const ANNOTATED: f32 = 3.2;
const KNOWN_ERROR: f32 = 3.0;
const ERROR: f32 = 2.6;
const TROUBLE: f32 = 2.0;
const WARNING: f32 = 1.4;
const DOUBT: f32 = 1.1;
const LAST_LINES: f32 = 1.0;
/// The least that a known error scores, however much follows it, where nothing says that the step ended in failure.
const BURIED_ERROR: f32 = 1.5;
const CONFIRMED: f32 = 0.5;
const ECHO: f32 = -1.3;
/// The price of the ordinary lines up to the next summary, and of those after it, for each doubling.
const PRICE_BEFORE_SUMMARY: f32 = 0.35;
const PRICE_AFTER_SUMMARY: f32 = 0.2;

pub(super) struct Ending<'a, 'f> {
    lines: &'a [Line],
    blocks: &'a [Block<'f>],
    context: Context<'a>,
    /// Whether the step is known to have failed. If it is not, the log may go on past the failure.
    has_failed: bool,
    items: OnceCell<Vec<Item<'a, 'f>>>,
}

/// A block, or a line that is in none and is not blank.
struct Item<'a, 'f> {
    lines: Range<usize>,
    block: Option<&'a Block<'f>>,
    tone: Tone,
}

#[derive(Clone, Copy, PartialEq)]
enum Tone {
    Ordinary,
    /// Known to be no cause.
    Harmless,
    Success,
    Summary,
    Alarming(f32),
}

/// Alarming items that stand together.
struct Group {
    items: Range<usize>,
    score: f32,
}

impl<'a, 'f> Ending<'a, 'f> {
    pub(super) fn new(lines: &'a [Line], blocks: &'a [Block<'f>], has_failed: bool, context: Context<'a>) -> Self {
        Self { lines, blocks, context, has_failed, items: OnceCell::new() }
    }

    /// Whether the step's last word is that all went well, with no error on the line before.
    pub(super) fn is_success(&self) -> bool {
        let last = self.items().iter().rev();
        let harmless = last.clone().take(CLOSE).take_while(|item| item.tone == Tone::Harmless).count();
        let mut last = last.skip(harmless);
        last.next().is_some_and(|item| item.tone == Tone::Success)
            && last.next().and_then(Item::strength).is_none_or(|strength| strength < ERROR)
    }

    pub(super) fn is_harmless(&self, position: usize) -> bool {
        let block = self.blocks.get(self.blocks.partition_point(|block| block.lines.end <= position));
        let is_known = |block: &Block| matches!(block.role(), Role::Harmless | Role::Success | Role::Flaky);
        block.is_some_and(|block| block.lines.contains(&position) && is_known(block))
            || self.context.baseline.has(&self.lines[position])
    }

    /// How many lines that no format knows follow `position` before the next block that tells of a failure.
    pub(super) fn ordinary_lines_after(&self, position: usize) -> usize {
        let later = &self.blocks[self.blocks.partition_point(|block| block.lines.start < position)..];
        let is_neutral = |block: &&Block| matches!(block.role(), Role::Harmless | Role::Success | Role::Warning);
        let neutral = later.iter().take_while(is_neutral);
        let end = later.get(neutral.clone().count()).map_or(self.lines.len(), |block| block.lines.start);
        let known: usize = neutral.map(|block| block.lines.len()).sum();
        self.lines[position..end].iter().filter(|line| !line.is_blank()).count().saturating_sub(known)
    }

    /// Whether the step ended soon after a block.
    pub(super) fn is_last_word(&self, block: &Block<'_>) -> bool {
        let items = self.items();
        let later = &items[items.partition_point(|item| item.lines.start < block.lines.end)..];
        later.iter().map(Item::ordinary_lines).sum::<usize>() <= VERDICT_WITHIN
    }

    /// The passages of the group that scores best, or else the step's last lines.
    pub(super) fn passages(&self) -> Vec<Passage<'f>> {
        // Of equal scores, the earlier group wins.
        let best = self.groups().into_iter().rev().max_by(|a, b| a.score.total_cmp(&b.score));
        let last_lines = || self.last_lines().filter(|_| best.as_ref().is_none_or(|group| group.score < LAST_LINES));
        last_lines().map(|passage| vec![passage]).or_else(|| Some(self.split(best.as_ref()?))).unwrap_or_default()
    }

    fn items(&self) -> &[Item<'a, 'f>] {
        self.items.get_or_init(|| {
            let mut items = Vec::new();
            let mut blocks = self.blocks.iter().peekable();
            let mut position = 0;
            while position < self.lines.len() {
                let block = blocks.next_if(|block| block.lines.start == position);
                let lines = block.map_or(position..position + 1, |block| block.lines.clone());
                position = lines.end;
                match block {
                    Some(block) => items.push(Item { lines, block: Some(block), tone: self.tone_of_block(block) }),
                    None if self.lines[lines.start].is_blank() => {}
                    None => items.push(Item { tone: self.tone_of_line(lines.start), lines, block: None }),
                }
            }
            items
        })
    }

    fn tone_of_block(&self, block: &Block<'_>) -> Tone {
        let lines = &self.lines[block.lines.clone()];
        let is_in_baseline = lines.iter().all(|line| line.is_blank() || self.context.baseline.has(line));
        match block.role() {
            Role::Success => Tone::Success,
            Role::Summary => Tone::Summary,
            _ if is_in_baseline => Tone::Harmless,
            Role::Verdict => Tone::Alarming(VERDICT),
            Role::Error | Role::Warning if lines.iter().any(|line| line.is_annotated) => Tone::Alarming(ANNOTATED),
            Role::Error => Tone::Alarming(KNOWN_ERROR),
            Role::Warning => Tone::Alarming(WARNING),
            _ => Tone::Harmless,
        }
    }

    fn tone_of_line(&self, position: usize) -> Tone {
        let line = &self.lines[position];
        if self.context.baseline.has(line) {
            return Tone::Harmless;
        }
        if line.is_annotated {
            return Tone::Alarming(ANNOTATED);
        }
        if self.lines.len() - position > WORDED_LINES {
            return Tone::Ordinary;
        }
        match Alarm::of(line.text(Reading::Plain).trim_start(), line.is_marked_as_error()) {
            Alarm::Error => Tone::Alarming(ERROR),
            Alarm::Trouble => Tone::Alarming(TROUBLE),
            Alarm::Doubt => Tone::Alarming(DOUBT),
            Alarm::Quiet => Tone::Ordinary,
        }
    }

    fn groups(&self) -> Vec<Group> {
        let items = self.items();
        // By item: the ordinary lines before it, and the next item that is a summary or a verdict.
        let mut ordinary = vec![0];
        items.iter().for_each(|item| ordinary.push(ordinary[ordinary.len() - 1] + item.ordinary_lines()));
        let between = |from: usize, to: usize| ordinary[to] - ordinary[from];
        let summaries: Vec<usize> = (0..items.len()).filter(|at| items[*at].closes()).collect();

        let mut groups: Vec<Group> = Vec::new();
        // The last summary that confirmed a group or followed such a summary.
        let mut echoing: Option<usize> = None;
        let mut start = 0;
        while let Some(item) = items.get(start) {
            let is_echo = echoing.is_some_and(|summary| summary < start && between(summary, start) <= ECHO_WITHIN);
            if item.strength().is_none() {
                echoing = Some(start).filter(|_| is_echo && item.tone == Tone::Summary).or(echoing);
                start += 1;
                continue;
            }
            let end = self.group_end(start);
            let strength = items[start..end].iter().filter_map(Item::strength).fold(0.0, f32::max);
            let summary = summaries.get(summaries.partition_point(|at| *at < end)).copied().unwrap_or(items.len());
            let is_confirmed = between(end, summary) <= CLOSE;
            let price = |lines: usize, each: f32| each * (1.0 + lines as f32 / CLOSE as f32).log2();
            let score = strength
                - price(between(end, summary), PRICE_BEFORE_SUMMARY)
                - price(between(summary, items.len()), PRICE_AFTER_SUMMARY)
                + if is_confirmed && strength >= TROUBLE { CONFIRMED } else { 0.0 }
                + if is_echo && strength < VERDICT { ECHO } else { 0.0 };
            let is_buried_error = strength >= KNOWN_ERROR && !self.has_failed;
            groups.push(Group {
                items: start..end,
                score: if is_buried_error { score.max(BURIED_ERROR) } else { score },
            });
            if is_confirmed && strength >= TROUBLE {
                echoing = Some(summary.min(items.len() - 1)).filter(|summary| *summary >= end);
            }
            start = end;
        }
        groups
    }

    /// The end of the group that starts with the item at `start`. A verdict is a group of its own.
    fn group_end(&self, start: usize) -> usize {
        let items = self.items();
        let mut end = start + 1;
        let mut gap = 0;
        for (position, item) in items.iter().enumerate().skip(end).take_while(|_| !items[start].closes()) {
            match item.tone {
                _ if item.closes() => break,
                // The program went on after the error before, and then died of this one.
                Tone::Alarming(_) if gap > 0 && item.is_trace() && items[end - 1].lines.len() == 1 => break,
                Tone::Alarming(_) => {
                    end = position + 1;
                    gap = 0;
                }
                Tone::Ordinary if gap + 1 < CLOSE => gap += 1,
                _ => break,
            }
        }
        end
    }

    /// One passage for each of a group's known errors, or one for the whole group if it has none.
    fn split(&self, group: &Group) -> Vec<Passage<'f>> {
        let items = &self.items()[group.items.clone()];
        let strongest = items.iter().filter_map(Item::strength).fold(0.0, f32::max);
        let is_lead = |item: &&Item| item.strength().is_some_and(|it| it >= strongest.min(KNOWN_ERROR));
        // Warnings that only precede an error are no part of it.
        let is_plain_error = |item: &&Item| item.strength().is_some_and(|it| it >= strongest.min(TROUBLE));
        let whole =
            items.iter().find(is_plain_error).unwrap_or(&items[0]).lines.start..items[items.len() - 1].lines.end;
        let formats = self.context.formats;

        let blocks = items.iter().filter(is_lead).filter_map(|item| item.block).take(super::MAX_CAUSES);
        let basis = |block: &Block| if block.role() == Role::Verdict { Basis::Report } else { Basis::Format };
        let mut passages: Vec<Passage> =
            blocks.map(|it| Passage::of_block(it, self.lines, formats, basis(it))).collect();
        if passages.is_empty() {
            let main = items.iter().find(is_lead).unwrap_or(&items[0]).lines.start;
            let range = main..self.explanation_end(whole.end, group.items.end);
            let basis = if strongest < TROUBLE { Basis::Position } else { Basis::Wording };
            passages.push(Passage::of_lines(range, main, self.lines, formats, basis));
        }
        let first = &mut passages[0].lines;
        first.start = written(self.lines, whole.start.max(first.start.saturating_sub(MAX_AROUND))..first.end).start;
        if let Some(last) = passages.last_mut() {
            last.lines.end = last.lines.end.max(whole.end.min(last.lines.end + MAX_AROUND));
        }
        passages
    }

    /// Where the ordinary lines end that explain the line before position `end`: those indented under it, those that
    /// it announces with a colon, or the few that are left of the step. `next` is the item after that line.
    fn explanation_end(&self, end: usize, next: usize) -> usize {
        let indent = |line: &Line| line.text(Reading::Bare).len() - line.words().len();
        let last = &self.lines[end - 1];
        let ordinary = self.items()[next..].iter().take(MAX_AROUND).take_while(|item| item.tone == Tone::Ordinary);
        let count = ordinary.clone().count();
        let is_all_left = count <= CLOSE + 1 && self.items().get(next + count).is_none_or(Item::closes);
        let mut taken = end;
        for position in ordinary.map(|item| item.lines.start) {
            let line = &self.lines[position];
            let explains = is_all_left || last.words().ends_with(':') || indent(line) > indent(last);
            if !explains || line.follows_gap || position > taken + usize::from(taken == end) {
                break;
            }
            taken = position + 1;
        }
        taken
    }

    /// The last paragraph before the summaries with which the step ends. If it printed nothing else, the first of them.
    fn last_lines(&self) -> Option<Passage<'f>> {
        let items = self.items();
        let is_candidate = |item: &Item| matches!(item.tone, Tone::Ordinary | Tone::Alarming(_));
        let mut end = items.len();
        while let Some(summary) = (end.saturating_sub(CLOSE + 1)..end).find(|at| items[*at].tone == Tone::Summary) {
            end = summary;
        }
        let formats = self.context.formats;
        // A summary of several lines names what failed, which tells more than lines from further up.
        let reach = if items.get(end).is_some_and(|summary| summary.lines.len() > 1) { 1 } else { MAX_AROUND };
        let Some(last) = items[..end].iter().rev().take(reach).position(is_candidate).map(|back| end - 1 - back) else {
            let summary = items.get(end)?.lines.clone();
            return Some(Passage::of_lines(summary.clone(), summary.start, self.lines, formats, Basis::Position));
        };
        let joins = |at: &usize| is_candidate(&items[*at]) && items[*at].lines.end == items[at + 1].lines.start;
        let first = (0..last).rev().take_while(joins).take(MAX_AROUND).last().unwrap_or(last);
        // A short paragraph is read from its start, and endless output from its end.
        let is_short = last - first < MAX_AROUND;
        let first = if is_short { first } else { last - CLOSE };
        let alarming = items[first..=last].iter().find(|item| item.strength().is_some());
        let main = alarming.unwrap_or(&items[last]).lines.start;
        let range = items[first].lines.start..items[last].lines.end;
        Some(Passage::of_lines(range, main, self.lines, formats, Basis::Position))
    }
}

impl Item<'_, '_> {
    fn strength(&self) -> Option<f32> {
        match self.tone {
            Tone::Alarming(strength) => Some(strength),
            _ => None,
        }
    }

    fn is_trace(&self) -> bool {
        self.block.is_some_and(Block::is_trace)
    }

    /// Whether it says that what came before it ended in failure.
    fn closes(&self) -> bool {
        self.tone == Tone::Summary || self.tone == Tone::Alarming(VERDICT)
    }

    /// How much it shows that the program went on as usual.
    fn ordinary_lines(&self) -> usize {
        match self.tone {
            Tone::Ordinary | Tone::Harmless => 1,
            Tone::Success => SUCCESS_LINES,
            Tone::Summary | Tone::Alarming(_) => 0,
        }
    }
}

/// `range` without the blank lines at its edges.
pub(super) fn written(lines: &[Line], range: Range<usize>) -> Range<usize> {
    let mut positions = range.clone().filter(|position| !lines[*position].is_blank());
    let Some(first) = positions.next() else { return range };
    first..positions.next_back().unwrap_or(first) + 1
}

//! Tries a prefilter's patterns on one log. A large log is taken a chunk at a time on every core, and nothing of a
//! chunk is kept but the places where patterns were found.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use super::{Prefilter, parts};
use crate::failure::Log;
use crate::index::rules::{Collection, Owner};
use crate::parallel;
use crate::pattern::Budget;
use crate::rule::pattern::{Fault, Keep, Pattern, Place};

/// Small enough to stay in the processor's cache between the passes over it.
const CHUNK_BYTES: usize = if cfg!(test) { 64 } else { 128 << 10 };
/// On a longer line, looking for a pattern's literals costs as much as running it.
const LONG_LINE_BYTES: usize = 4096;

/// By pattern, for those whose literals were seen.
pub(super) type Outcomes = BTreeMap<u32, Outcome>;

pub(super) enum Outcome {
    /// It was tried on each line that could match.
    Lines(Vec<Place>),
    /// It crosses lines, and has to be tried on the whole log.
    Untried,
    Failed(Fault),
}

/// One log, and the patterns to try on it.
pub(super) struct Task<'a> {
    pub collection: Collection<'a>,
    pub owner: Owner,
    pub log: &'a Log,
    /// By fact: whether this log is that fact.
    pub is_fact: &'a [bool],
}

/// One thread's share of a task.
struct Reader<'a> {
    task: &'a Task<'a>,
    prefilter: &'a Prefilter,
    /// By pattern. The threads share them, so that the limit on backtracking holds for the whole log.
    budgets: &'a Mutex<HashMap<u32, Arc<Budget>>>,
    /// The starts of the current chunk's lines that read differently from how they are given.
    rewritten: Vec<usize>,
    /// The readings of the current chunk's lines, by their starts, once a pattern has needed them.
    readings: HashMap<usize, Vec<Cow<'a, str>>>,
    seen: BTreeSet<u32>,
    outcomes: Outcomes,
}

impl Task<'_> {
    pub(super) fn run(&self) -> Outcomes {
        let prefilter = self.collection.prefilter(self.owner);
        let chunks = self.log.chunks(0..self.log.bytes().len(), CHUNK_BYTES);
        let next = AtomicUsize::new(0);
        let budgets = Mutex::default();
        let shares = parallel::on_each_core(chunks.len() / 4, || {
            let mut reader = Reader {
                task: self,
                prefilter,
                budgets: &budgets,
                rewritten: Vec::new(),
                readings: HashMap::new(),
                seen: BTreeSet::new(),
                outcomes: Outcomes::new(),
            };
            while let Some(chunk) = chunks.get(next.fetch_add(1, Ordering::Relaxed)) {
                reader.read(chunk.clone());
            }
            (reader.seen, reader.outcomes)
        });

        let (seen, outcomes): (Vec<_>, Vec<_>) = shares.into_iter().unzip();
        let was_seen = |literal: &u32| seen.iter().any(|seen| seen.contains(literal));
        let is_confirmed =
            |pattern: u32| parts(prefilter.clauses_of_pattern.get(pattern)).all(|clause| clause.iter().any(was_seen));
        let mut all = Outcomes::new();
        for (pattern, outcome) in outcomes.into_iter().flatten().filter(|(pattern, _)| is_confirmed(*pattern)) {
            let merged = match (all.remove(&pattern), outcome) {
                (Some(failed @ Outcome::Failed(_)), _) => failed,
                (Some(Outcome::Lines(earlier)), Outcome::Lines(places)) => Outcome::Lines([earlier, places].concat()),
                (_, outcome) => outcome,
            };
            all.insert(pattern, merged);
        }
        all
    }
}

impl Reader<'_> {
    fn read(&mut self, chunk: Range<usize>) {
        let prefilter = self.prefilter;
        let mut tries: Vec<(u32, usize, usize)> = Vec::new();
        for hits in self.literal_hits(chunk).chunk_by(|a, b| a.0 == b.0) {
            self.seen.insert(hits[0].0);
            for &pattern in prefilter.patterns_of_literal.get(hits[0].0) {
                if self.task.is_fact[prefilter.fact_of_pattern[pattern as usize] as usize] && self.wants(pattern) {
                    tries.extend(hits.iter().map(|(_, start, end)| (pattern, *start, *end)));
                }
            }
        }
        tries.sort_unstable();
        tries.dedup();
        for tries in tries.chunk_by(|a, b| a.0 == b.0) {
            let pattern = tries[0].0;
            let lines = tries.iter().map(|(_, start, end)| *start..*end);
            let outcome = self.try_lines(pattern, lines).unwrap_or_else(Outcome::Failed);
            self.outcomes.insert(pattern, outcome);
        }
        self.readings.clear();
    }

    /// Whether later lines could change what is known of a pattern.
    fn wants(&self, pattern: u32) -> bool {
        match (self.outcomes.get(&pattern), self.task.collection.pattern(self.task.owner, pattern)) {
            (Some(Outcome::Lines(places)), Ok((_, Keep::First(count)))) => places.len() < count,
            (Some(Outcome::Untried | Outcome::Failed(_)), _) => false,
            _ => true,
        }
    }

    /// Tries a pattern on `lines`, which ascend, until it has been found often enough.
    fn try_lines(
        &mut self,
        number: u32,
        mut lines: impl DoubleEndedIterator<Item = Range<usize>>,
    ) -> Result<Outcome, Fault> {
        let (pattern, keep) = self.task.collection.pattern(self.task.owner, number)?;
        if pattern.crosses_lines() {
            return Ok(Outcome::Untried);
        }
        let budget = Arc::clone(self.budgets.lock().unwrap_or_else(PoisonError::into_inner).entry(number).or_default());
        let mut places = match self.outcomes.remove(&number) {
            Some(Outcome::Lines(places)) => places,
            _ => Vec::new(),
        };
        let (mut wanted, backward) = match keep {
            Keep::First(count) => (count - places.len(), false),
            Keep::Last(count) => (count, true),
        };
        while wanted > 0
            && let Some(line) = if backward { lines.next_back() } else { lines.next() }
        {
            if self.has(line.clone(), pattern, &budget)? {
                places.push(Place::on_line(line.start));
                wanted -= 1;
            }
        }
        if backward {
            keep.trim(&mut places);
        }
        Ok(Outcome::Lines(places))
    }

    /// Each literal in a chunk, as given or rewritten, with the start and the end of each line that holds it. Sorted.
    fn literal_hits(&mut self, chunk: Range<usize>) -> Vec<(u32, usize, usize)> {
        let log = self.task.log;
        let grams = &self.prefilter.grams;
        let mut hits = Vec::new();
        let mut line = 0..0;
        let mut add = |literal: u32, at: usize| {
            if !line.contains(&at) {
                line = log.line_at(at);
            }
            hits.push((literal, line.start, line.end));
        };
        grams.find(&log.bytes()[chunk.clone()], |literal, at| add(literal, chunk.start + at));

        let mut texts = Vec::new();
        let mut starts = Vec::new();
        self.rewritten.clear();
        log.rewritten(chunk, |line, text| {
            self.rewritten.push(line);
            starts.push(texts.len());
            texts.extend_from_slice(text.as_bytes());
            texts.push(b'\n');
        });
        let line_of = |at: usize| self.rewritten[starts.partition_point(|start| *start <= at) - 1];
        grams.find(&texts, |literal, at| add(literal, line_of(at)));
        self.rewritten.sort_unstable();
        hits.sort_unstable();
        hits.dedup();
        hits
    }

    /// Whether any reading of a line has the pattern.
    fn has(&mut self, line: Range<usize>, pattern: &Pattern, budget: &Budget) -> Result<bool, Fault> {
        let log = self.task.log;
        let allows = |text: &[u8]| text.len() > LONG_LINE_BYTES || pattern.literals().allow(text);
        // Each reading of most lines is a part of the line as given, which can so be ruled out unread.
        let is_as_given = self.rewritten.binary_search(&line.start).is_err();
        if is_as_given && !allows(&log.bytes()[line.clone()]) {
            return Ok(false);
        }
        let is_in = |reading: &str| Ok((is_as_given || allows(reading.as_bytes())) && pattern.is_in(reading, budget)?);
        if log.is_wrapped() {
            return log.holds(line.start, is_in);
        }
        let readings = self.readings.entry(line.start).or_insert_with(|| log.readings(line.start));
        readings.iter().rev().map(|reading| is_in(reading)).find(|found| *found != Ok(false)).unwrap_or(Ok(false))
    }
}

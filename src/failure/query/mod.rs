//! Picks out the lines that say what went wrong.
//!
//! A [`Query`] is what similarity sees of a failure: a bounded [`sample`] of its lines, without stack frames, each
//! rated by its [`Alarm`] and with its paths, numbers and ids [`mask`]ed. It is compared in [`Passage`]s of a few
//! lines. A rule's examples are read in the same way, so that like is compared with like.

mod alarm;
mod mask;
mod sample;

use std::cmp::Reverse;
use std::collections::HashSet;

pub(crate) use self::alarm::{Alarm, is_exception};
use self::sample::Sampled;
pub(crate) use self::sample::{alarming_lines, alarming_part, around_alarm, shape};
use super::{Failure, Log};

/// A text of this many lines is taken whole: it is a message, not a log with a message in it.
const SHORT: usize = 6;
/// The most lines in a passage.
const MOST_LINES: usize = 4;
/// How many lines after an error may explain it.
const SEQUEL: usize = 2;
/// Errors this many lines apart belong to one event.
const EVENT_GAP: usize = 12;

/// The part of a failure that is compared with rules.
#[derive(Debug, Clone, Default)]
pub(crate) struct Query {
    lines: Vec<Line>,
}

#[derive(Debug, Clone)]
pub(crate) struct Line {
    pub masked: String,
    pub alarm: Alarm,
}

/// Lines that are compared as one text.
#[derive(Debug, Clone)]
pub(crate) struct Passage {
    /// Positions in [`Query::lines`], the most telling first.
    pub lines: Vec<usize>,
    /// How likely it is to be what the caller asks about, up to 1.
    pub weight: f32,
}

impl Query {
    /// Reads the failure's output or, if it has none, its other facts.
    pub(crate) fn of(failure: &Failure) -> Self {
        match failure.log("output") {
            Some(output) => Self::read([output]),
            None => Self::read(failure.facts().map(|(_, log)| log)),
        }
    }

    pub(crate) fn of_text(text: &str) -> Self {
        Self::read([&Log::new(text.to_owned())])
    }

    fn read<'a>(logs: impl IntoIterator<Item = &'a Log>) -> Self {
        let mut seen = HashSet::new();
        let lines = logs.into_iter().flat_map(sample::lines).filter_map(|Sampled { plain, tagged }| {
            let masked = mask::line(&plain);
            let is_new = masked.contains(char::is_alphabetic) && seen.insert(masked.clone());
            is_new.then(|| Line { alarm: Alarm::of(&plain, tagged), masked })
        });
        Self { lines: lines.collect() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub(crate) fn lines(&self) -> &[Line] {
        &self.lines
    }

    /// The first of the last run of the most alarming lines. Earlier runs are errors that the program outlived.
    fn event_start(&self) -> Option<usize> {
        let worst = self.lines.iter().map(|line| line.alarm).max()?;
        if worst == Alarm::Quiet {
            return Some(self.lines.len() - 1);
        }
        let latest_first = (0..self.lines.len()).rev().filter(|at| self.lines[*at].alarm == worst);
        latest_first.reduce(|start, at| if start - at <= EVENT_GAP { at } else { start })
    }

    /// The error lines, or all of a short text.
    pub(crate) fn main_passage(&self) -> Passage {
        let all = self.lines.len();
        let Some(start) = self.event_start().filter(|_| all > SHORT) else {
            return self.passage((0..all).collect(), 1.0);
        };
        let worst = self.lines[start].alarm;
        if worst == Alarm::Quiet {
            return self.passage((0..all).collect(), worst.weight());
        }
        let is_error = |at: usize| self.lines[at].alarm >= worst.min(Alarm::Trouble);
        let explains = |at: usize| {
            (at.saturating_sub(SEQUEL)..at).any(is_error)
                && (self.lines[at].alarm > Alarm::Quiet || self.lines[at - 1].masked.ends_with(':'))
        };
        let picked = (start.saturating_sub(SEQUEL)..all).filter(|at| is_error(*at) || explains(*at));
        self.passage(picked.collect(), worst.weight())
    }

    /// The main passage, then every line alone and with its sequel: wording alone can miss the failure, and then the
    /// likeness of a passage to a rule finds it.
    pub(crate) fn passages(&self) -> Vec<Passage> {
        /// Keeps one line of a message from winning over the whole message.
        const PART: f32 = 0.7;
        let mut passages = vec![self.main_passage()];
        for length in [1, 1 + SEQUEL] {
            for (start, lines) in self.lines.windows(length).enumerate() {
                let alarm = lines.iter().map(|line| line.alarm).max().unwrap_or(Alarm::Quiet);
                passages.push(self.passage((start..start + length).collect(), PART * alarm.weight()));
            }
        }
        passages
    }

    fn passage(&self, mut lines: Vec<usize>, weight: f32) -> Passage {
        lines.sort_by_key(|at| Reverse(self.lines[*at].alarm.min(Alarm::Trouble)));
        lines.truncate(MOST_LINES);
        Passage { lines, weight }
    }

    /// A passage's masked lines.
    pub(crate) fn text<'a>(&'a self, passage: &'a Passage) -> impl Iterator<Item = &'a str> {
        passage.lines.iter().map(|at| self.lines[*at].masked.as_str())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn main_text(text: &str) -> Vec<String> {
        let query = Query::of_text(text);
        query.text(&query.main_passage()).map(str::to_owned).collect()
    }

    /// Lines that stay distinct when their numbers are masked.
    fn chatter(lines: std::ops::Range<usize>) -> String {
        let word = |n: usize| n.to_string().bytes().map(|digit| char::from(digit - b'0' + b'k')).collect::<String>();
        lines.map(|n| format!("Compiling part{} of the tree\n", word(n))).collect()
    }

    #[test]
    fn a_trace_is_reduced_to_its_message() {
        let trace = "Traceback (most recent call last):\n  File \"/srv/app.py\", line 3, in <module>\n    \
                     raise KeyError(name)\nKeyError: 'user'\n";
        assert_eq!(main_text(trace), ["KeyError: 'user'"]);
    }

    #[test]
    fn the_statement_that_raised_is_left_out() {
        let trace = "raise TimeoutError(\nTimeoutError: no answer from the queue";
        assert_eq!(main_text(trace), ["TimeoutError: no answer from the queue"]);
    }

    #[test]
    fn the_main_passage_starts_with_neither_an_outlived_error_nor_the_summary() {
        let log = format!(
            "error: cache miss\n{}error: linker `cc` not found\nerror: aborting due to 1 previous error\n{}\
             Error: Process completed with exit code 1.\n",
            chatter(0..50),
            chatter(50..70)
        );
        assert_eq!(main_text(&log)[0], "error: linker `cc` not found");
    }

    #[test]
    fn an_error_far_from_the_end_of_a_long_log_is_found_and_the_query_stays_small() {
        let log = format!("{}fatal: the disk is on fire\n{}", chatter(0..500), chatter(500..40_000));
        let query = Query::of_text(&log);
        assert_eq!(main_text(&log)[0], "fatal: the disk is on fire");
        assert!(query.lines().len() < 1_000);
    }

    #[test]
    fn an_error_inside_one_huge_line_is_found() {
        let log = format!("{} fatal: the disk is on fire {}", "é ".repeat(200_000), "y ".repeat(200_000));
        assert!(main_text(&log)[0].contains("fatal: the disk is on fire"));
    }

    #[test]
    fn a_failure_without_output_is_read_from_its_other_facts() {
        let failure = Failure::default().with_fact("reason", "quota exceeded");
        assert_eq!(Query::of(&failure).lines()[0].masked, "quota exceeded");
        assert!(Query::of(&Failure::default()).is_empty());
        assert!(Query::of_text(" \n12:00:01\n").is_empty());
    }

    proptest! {
        #![proptest_config(ProptestConfig { cases: 200, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

        #[test]
        fn any_text_with_words_has_a_main_passage(
            text in "(error: |not |at a.b\\(c\\)|\\[|\\]|/|'|:|\n|\n|\\PC{0,6}){0,40}"
        ) {
            let query = Query::of_text(&text);
            prop_assert_eq!(query.passages()[0].lines.is_empty(), query.is_empty());
        }
    }
}

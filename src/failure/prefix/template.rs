//! Learns the prefix that nearly all lines of a log have, so that a carrier we never saw is read too.
//!
//! The sample is read column by column while four lines in five agree: on a kind of stamp, on a word (numbers and ids
//! aside), or on some padding. Lines also agree where a program repeats itself, so a word counts as a prefix only as
//! far as what follows it looks like another program's output: varied, or indented here and there.

use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::stamp::{self, Kind, Trust};
use super::{Grade, MAX_STAMPS, grade_alone};

/// With fewer lines than this, agreement may be chance.
const ENOUGH_LINES: usize = 5;

const LONGEST_WORD: usize = 100;

const LEVELS: [&str; 13] =
    ["trace", "debug", "info", "notice", "warn", "warning", "error", "fatal", "critical", "dbg", "inf", "wrn", "err"];

/// What nearly all lines of a log start with.
#[derive(Debug, Default)]
pub(in crate::failure) struct Template {
    steps: Vec<Step>,
}

#[derive(Debug)]
pub(super) struct Step {
    column: Column,
    pub(super) grade: Grade,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Column {
    Stamp(Kind),
    Word(Word, End),
    Padding(usize),
}

/// What ends a word.
#[derive(Clone, Copy, Debug, PartialEq)]
enum End {
    Blank,
    /// A sign with no blank after it, as in `INFO:root:text` and `[job 7]text`.
    Sign,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Word {
    /// `INFO` or `[ERROR]`, whichever it is.
    Level,
    /// Letters alone. The hash is of its shape.
    Name(u64),
    /// Letters with a colon, or signs alone: what prose is made of. The hash is of its shape.
    Prose(u64),
    /// Anything with digits or signs in it.
    Code(u64),
}

/// What is left of a line, and the kind of stamp that was last taken from it.
type Rest<'a> = (&'a str, Option<Kind>);

impl Template {
    pub(in crate::failure) fn learn<'a>(sample: impl Iterator<Item = &'a str>) -> Self {
        let mut rests: Vec<Rest> = sample.filter(|line| !line.starts_with("```")).map(|line| (line, None)).collect();
        let mut steps: Vec<Step> = Vec::new();
        let mut has_bare_prefix = false;
        while steps.len() < MAX_STAMPS {
            let before = rests.len();
            rests.retain(|(rest, _)| !rest.trim_start().is_empty());
            has_bare_prefix = !steps.is_empty() && rests.len() < before && rests.len() * 2 > before;
            let Some(step) = next_step(&rests, &steps) else { break };
            rests = rests.into_iter().filter_map(|(rest, after)| step.take(rest, after)).collect();
            steps.push(step);
        }
        grade_words(&mut steps, &rests, has_bare_prefix);
        Self { steps }
    }

    pub(super) fn steps(&self) -> &[Step] {
        &self.steps
    }
}

impl Step {
    pub(super) fn take<'a>(&self, text: &'a str, after: Option<Kind>) -> Option<Rest<'a>> {
        match self.column {
            Column::Stamp(kind) => {
                stamp::parse(text, after).filter(|it| it.kind == kind).map(|it| (it.rest, Some(kind)))
            }
            Column::Word(wanted, end) => {
                let (word, rest) = split_word(text, end)?;
                (Word::of(word, end) == wanted).then_some((rest, None))
            }
            Column::Padding(width) => (indent(text) >= width).then(|| (&text[width..], after)),
        }
    }
}

fn next_step(rests: &[Rest], steps: &[Step]) -> Option<Step> {
    let is_enough = rests.len() >= ENOUGH_LINES;
    let stamps = || rests.iter().map(|(rest, after)| stamp::parse(rest, *after).map(|it| (it.kind, it.trust)));
    let found: Vec<_> = stamps().collect();
    if let Some(kind) = agreed(found.iter().map(|stamp| stamp.map(|(kind, _)| kind))) {
        let trust = found.iter().flatten().find(|(other, _)| *other == kind).map_or(Trust::IfShared, |it| it.1);
        let shared = if rests.len() > 1 { Grade::Soft } else { Grade::Guess };
        let grade = if is_enough && steps.is_empty() { Grade::Firm } else { grade_alone(trust).unwrap_or(shared) };
        return Some(Step { column: Column::Stamp(kind), grade });
    }
    let padding = rests.iter().map(|(rest, _)| indent(rest)).min()?;
    let follows_word = matches!(steps.last(), Some(Step { column: Column::Word(..), .. }));
    if rests.len() > 1 && (follows_word || flush(rests.iter().map(|(rest, _)| *rest)) * 2 > rests.len()) {
        let mut ends = [End::Blank, End::Sign].into_iter();
        if let Some(column) = ends.find_map(|end| Some(Column::Word(agreed_word(rests, end)?, end))) {
            return Some(Step { column, grade: Grade::Guess });
        }
    }
    // A few lines may all be indented by their program. Four blanks at the very start are Markdown's code block.
    let (width, grade) = match (padding, steps.last()) {
        (0, _) | (_, Some(Step { column: Column::Padding(_), .. })) => return None,
        (_, Some(_)) if is_enough => (padding, Grade::Firm),
        (1, Some(_)) => (1, Grade::Soft),
        (_, Some(_)) if rests.len() > 1 => (padding, Grade::Guess),
        (_, None) if is_enough => (padding, Grade::Soft),
        (4.., None) => (4, Grade::Guess),
        _ => return None,
    };
    Some(Step { column: Column::Padding(width), grade })
}

fn agreed_word(rests: &[Rest], end: End) -> Option<Word> {
    let split = |text| split_word(text, end).map(|(word, _)| (word, Word::of(word, end)));
    let could_be_prefix = |(text, word): &(&str, Word)| {
        // A program says what went wrong and where. A logger's `level=error` and `main.go:12]` only look the same.
        let is_report = stamp::reports(text) && !text.contains('=');
        let is_position = stamp::is_position(text) && !text.contains(']');
        *word == Word::Level || !(is_report || is_position)
    };
    let word = agreed(rests.iter().map(|(rest, _)| split(rest).filter(could_be_prefix).map(|(_, word)| word)))?;
    let after = rests.iter().filter_map(|(rest, _)| Some(split_word(rest, end)?.1));
    (end == End::Blank || flush(after) * 5 > rests.len()).then_some(word)
}

/// How many of `texts` are not indented.
fn flush<'a>(texts: impl Iterator<Item = &'a str>) -> usize {
    texts.filter(|text| !text.starts_with([' ', '\t'])).count()
}

/// Decides how many of the agreed words are a prefix, now that what follows them is known.
fn grade_words(steps: &mut Vec<Step>, rests: &[Rest], has_bare_prefix: bool) {
    let Some(first) = steps.iter().position(|step| matches!(step.column, Column::Word(..))) else { return };
    let has_layout = has_bare_prefix || (1..rests.len()).contains(&flush(rests.iter().map(|(rest, _)| *rest)));
    let mut openings: Vec<_> = rests.iter().map(|(rest, _)| rest.bytes().next()).collect();
    openings.sort_unstable();
    openings.dedup();
    let is_varied = rests.len() >= ENOUGH_LINES && openings.len() >= 3;

    let is_prose =
        |step: &Step| matches!(step.column, Column::Word(Word::Name(_) | Word::Prose(_), _) | Column::Padding(_));
    if !has_layout && steps[first..].iter().all(is_prose) && !(is_varied && steps.len() == first + 1) {
        return steps.truncate(first);
    }
    // A name before a level is that of the program itself, as in `npm error` and `gyp ERR!`.
    let reports = |(rest, _): &&Rest| rest.split(' ').next().is_some_and(stamp::reports);
    let level = steps.iter().position(|step| matches!(step.column, Column::Word(Word::Level, _)));
    let level = level.or((rests.iter().filter(reports).count() * 2 > rests.len()).then_some(steps.len()));
    for (position, step) in steps.iter_mut().enumerate().skip(first).take_while(|_| is_varied) {
        match step.column {
            Column::Word(Word::Level, _) => break,
            Column::Word(Word::Name(_), _) if level == Some(position + 1) => break,
            Column::Word(Word::Name(_) | Word::Prose(_), _) if !has_layout => break,
            Column::Word(..) => step.grade = if first == 0 { Grade::Firm } else { Grade::Soft },
            Column::Stamp(_) | Column::Padding(_) => {}
        }
    }
}

/// The value that four in five have.
fn agreed<T: Copy + PartialEq>(values: impl Iterator<Item = Option<T>>) -> Option<T> {
    let values: Vec<_> = values.collect();
    // Such a value is sure to be among the first fifth and one.
    let mut early = values.iter().take(values.len() / 5 + 1).flatten().copied();
    early.find(|value| values.iter().filter(|other| **other == Some(*value)).count() * 5 >= values.len() * 4)
}

fn indent(text: &str) -> usize {
    text.bytes().take_while(|byte| *byte == b' ').count()
}

/// The next word with the blank or sign that ends it, and the rest.
fn split_word(text: &str, end: End) -> Option<(&str, &str)> {
    let text = text.trim_start_matches(' ');
    let mut bytes = text.bytes().take(LONGEST_WORD);
    let length = match end {
        End::Blank if text.is_empty() => None,
        End::Blank => {
            bytes.position(|byte| matches!(byte, b' ' | b'\t')).or((text.len() < LONGEST_WORD).then(|| text.len() - 1))
        }
        End::Sign if text.starts_with('[') => bytes.position(|byte| byte == b']'),
        End::Sign => bytes.position(|byte| !byte.is_ascii_alphanumeric() && !b"_-@".contains(&byte)).filter(|at| {
            match text.as_bytes()[*at..] {
                [b':', b':' | b'/' | b'\\', ..] => false,
                [b'|', ..] => true,
                [sign, ..] => *at > 0 && b":>]".contains(&sign),
                [] => false,
            }
        }),
    }?;
    Some(text.split_at(length + 1)).filter(|(word, _)| !word.starts_with('\t'))
}

impl Word {
    fn of(text: &str, end: End) -> Self {
        let word = text.trim_end_matches([' ', '\t']);
        let bare = word.trim_start_matches('[').trim_end_matches(']');
        let bare = if end == End::Sign { bare.trim_end_matches([':', '|', '>']) } else { bare };
        if LEVELS.iter().any(|level| level.eq_ignore_ascii_case(bare)) {
            return Self::Level;
        }
        // Every run of letters and digits that has a digit counts as the same.
        let runs = word.as_bytes().chunk_by(|one, next| one.is_ascii_alphanumeric() && next.is_ascii_alphanumeric());
        let shape = runs.fold(0, |shape, run| {
            xxh3_64_with_seed(if run.iter().any(u8::is_ascii_digit) { b"0" } else { run }, shape)
        });
        let is_prose = word.trim_end_matches(':').chars().all(char::is_alphabetic)
            || word.bytes().all(|byte| byte.is_ascii_punctuation())
            || word.starts_with("make[");
        match is_prose && !text.ends_with('\t') {
            true if word.chars().all(char::is_alphabetic) => Self::Name(shape),
            true => Self::Prose(shape),
            false => Self::Code(shape),
        }
    }
}

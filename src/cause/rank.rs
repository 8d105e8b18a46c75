//! Chooses the causes of one step among its blocks.
//!
//! What a test runner, a compiler or a linter reports counts wherever it stands, and the first report comes first.
//! Anything else is judged by how the step [`ending`] reads.

use super::blocks::{self, Block};
use super::ending::{self, Ending};
use super::fields::Fields;
use super::format::Role;
use super::lines::Line;
use super::passage::Passage;
use super::steps::Step;
use super::{Basis, CauseKind, Causes, Context, MAX_CAUSES, Origin};

/// A text of at most so many lines is a message, and not a log with a message in it.
const MESSAGE_LINES: usize = 6;
/// A program that prints so many ordinary lines after a diagnostic may have outlived it.
const OUTLIVED_AFTER: usize = 40;
/// The most reports of one step that are read. The rest are only counted.
const MAX_REPORTS: usize = 3 * MAX_CAUSES;

pub(super) fn causes(lines: &[Line], step: &Step, context: Context<'_>) -> Causes {
    let blocks = blocks::find(lines, context.formats);
    let has_failed = step.has_failed || context.has_failed;
    let ending = Ending::new(lines, &blocks, has_failed, context);

    let (mut passages, omitted) = reports(lines, &blocks, step, context);
    if passages.is_empty() && !has_failed && ending.is_success() {
        return Causes { passed: true, ..Causes::default() };
    }
    let is_outlived = |passage: &Passage| {
        let is_diagnostic = passage.block.as_ref().is_some_and(|block| block.role() == Role::Diagnostic);
        is_diagnostic && ending.ordinary_lines_after(passage.lines.end) > OUTLIVED_AFTER
    };
    if passages.iter().all(is_outlived) {
        let last_words = ending.passages();
        if passages.is_empty() || last_words.first().is_some_and(|first| first.basis >= Basis::Format) {
            passages = last_words;
        }
    }
    let is_new = |block: &&Block| passages.iter().all(|passage| !passage.lines.contains(&block.opening));
    let verdicts = blocks.iter().filter(|block| block.role() == Role::Verdict).filter(is_new);
    let verdicts = verdicts.filter(|block| ending.is_last_word(block)).take(MAX_CAUSES);
    let verdicts: Vec<_> = verdicts.map(|it| Passage::of_block(it, lines, context.formats, Basis::Report)).collect();
    let reasons = passages.len();
    passages.extend(verdicts);

    let is_message = step.name.is_none() && lines.iter().filter(|line| !line.is_blank()).nth(MESSAGE_LINES).is_none();
    let is_after_outlived_error = passages.first().and_then(|first| first.block.as_ref()).is_some_and(|first| {
        first.is_trace() && blocks.iter().any(|block| block.role() == Role::Error && block.opening < first.opening)
    });
    if is_message
        && !is_after_outlived_error
        && !passages.iter().any(is_report)
        && passages.iter().filter(|it| it.is_test()).count() < 2
    {
        passages = Vec::from_iter(whole_message(passages.into_iter().next(), lines, context));
    }

    let mut causes = Vec::new();
    for passage in passages {
        let mut cause = passage.into_cause(lines, context.formats, |position| ending.is_harmless(position));
        cause.step.clone_from(&step.name);
        let is_outside = cause.origin == Origin::Infrastructure || cause.kind == CauseKind::Timeout;
        cause.is_echo = reasons > 0 && causes.len() >= reasons && !is_outside;
        causes.push(cause);
    }
    // Nobody gives a baseline for a run that passed.
    let is_in_doubt = !has_failed && context.baseline.is_empty();
    let last_lines = causes.pop_if(|cause| cause.basis == Basis::Position && is_in_doubt);
    Causes { causes, omitted, last_lines, ..Causes::default() }
}

fn is_report(passage: &Passage) -> bool {
    passage.block.as_ref().is_some_and(|block| matches!(block.role(), Role::Test | Role::Diagnostic))
}

/// All of a short text as one passage, led by the `best` that was found in it.
fn whole_message<'f>(best: Option<Passage<'f>>, lines: &[Line], context: Context<'_>) -> Option<Passage<'f>> {
    let all = ending::written(lines, 0..lines.len());
    match best {
        Some(best) => Some(Passage { lines: all, basis: best.basis.max(Basis::Wording), ..best }),
        None if lines.iter().all(|line| line.is_blank() || context.baseline.has(line)) => None,
        None => Some(Passage::of_lines(all.clone(), all.end - 1, lines, context.formats, Basis::Position)),
    }
}

/// The failed tests and diagnostics, and how many more there are.
fn reports<'f>(lines: &[Line], blocks: &[Block<'f>], step: &Step, context: Context<'_>) -> (Vec<Passage<'f>>, usize) {
    let with_role = |role: Role| blocks.iter().filter(move |block| block.role() == role);
    let fields = |role: Role| with_role(role).take(MAX_REPORTS).map(|it| Fields::of(it, lines, context.formats));
    let flaky: Vec<String> = fields(Role::Flaky).filter_map(|fields| fields.test).collect();
    let listed: Vec<String> = fields(Role::TestStatus).filter_map(|fields| fields.test).collect();
    let is_real = |passage: &Passage| {
        let test = passage.fields.test.as_ref();
        let is_flaky = test.is_some_and(|test| flaky.iter().any(|other| is_same_test(other, test)));
        let needs_listing = passage.block.as_ref().is_some_and(|block| block.format.only_if_listed);
        let is_unlisted = needs_listing && test.is_none_or(|test| !listed.contains(test));
        !is_flaky && !is_unlisted && !is_in_baseline(passage, lines, context)
    };
    let read = |roles: &[Role]| {
        let mut blocks = blocks.iter().filter(|block| roles.contains(&block.role()));
        let passages = blocks.by_ref().map(|block| Passage::of_block(block, lines, context.formats, Basis::Report));
        let passages: Vec<Passage> = passages.filter(is_real).take(MAX_REPORTS).collect();
        (passages, blocks.count())
    };

    let (mut passages, mut omitted) = read(&[Role::Test, Role::Diagnostic]);
    // A runner's closing list names each test in full, where its detail gives only the last part.
    for test in passages.iter_mut().filter_map(|passage| passage.fields.test.as_mut()) {
        let mut longer = listed.iter().filter(|name| name.len() > test.len() && is_same_test(name, test));
        if let Some(name) = longer.next().filter(|first| longer.all(|other| other == *first)) {
            test.clone_from(name);
        }
    }
    // A runner that gives no reason of its own may show a compiler's, as one that wraps a build does.
    if passages.is_empty() {
        (passages, omitted) = read(&[Role::TestStatus]);
    }
    if let Some(focus) = &step.focus {
        passages.sort_by_key(|passage| !focus.contains(&lines[passage.main()].offset));
    }
    (passages, omitted)
}

/// Whether one name ends with all the parts of the other, as `tests/a.py::Cart::total` does with `Cart.total`.
fn is_same_test(one: &str, other: &str) -> bool {
    let parts = |name| str::rsplit(name, |c: char| !c.is_alphanumeric() && c != '_').filter(|part| !part.is_empty());
    parts(one).next().is_some() && parts(other).next().is_some() && parts(one).zip(parts(other)).all(|(a, b)| a == b)
}

fn is_in_baseline(passage: &Passage, lines: &[Line], context: Context<'_>) -> bool {
    let opening = passage.block.as_ref().map_or(passage.lines.start, |block| block.opening);
    [opening, passage.main()].into_iter().all(|position| context.baseline.has(&lines[position]))
}

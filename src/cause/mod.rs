//! Finds the passages of a log that say why it failed.
//!
//! A [`Cause`] is what a colleague would paste: one failed test, one diagnostic, one trace. [`find`] gets there in
//! stages, each a pure function of the one before:
//!
//! ```text
//! log -> steps -> lines -> blocks -> passages -> causes
//! ```
//!
//! [`steps`] keeps to what the [`marks`] say failed, and [`window`] bounds how much of that is read as [`lines`]. [`blocks`] are the
//! stretches that a [`format`](mod@format) recognises, and [`fields`] reads their test, file and message. [`rank`] chooses among
//! the blocks, and [`ending`] judges by wording and position where no tool reported a failure.

mod baseline;
mod blocks;
mod ending;
mod fields;
pub(crate) mod format;
mod lines;
mod marks;
mod model;
mod passage;
mod rank;
mod report;
mod shorten;
mod steps;
mod summary;
mod window;

use std::ops::Range;

pub use baseline::Baseline;
use format::Formats;
pub(crate) use model::{Basis, CauseLine};
pub use model::{Cause, CauseKind, Origin};
use steps::{Outcome, Step};
pub(crate) use summary::{Summary, backticked};

use crate::failure::{Failure, Log, junit};

/// The most causes in one answer.
const MAX_CAUSES: usize = 100;
/// The format of the line with which a job ends that was cancelled.
const CANCELLED: &str = "job_cancelled";

/// What a log says of its run.
#[derive(Debug, Clone, Default)]
pub(crate) struct Causes {
    /// The best first.
    pub causes: Vec<Cause>,
    /// How many more were found.
    pub omitted: usize,
    /// Whether the log says that the run passed.
    pub passed: bool,
    /// Whether it says that the run failed, by a step's mark or a test's result.
    pub says_failed: bool,
    /// The last lines of a log that neither says that it failed nor has a line that reads like an error. They are a
    /// cause only if a rule knows them.
    pub last_lines: Option<Cause>,
    /// What kept a part of the input from being read as it should.
    pub warnings: Vec<String>,
}

/// What every stage may consult.
#[derive(Clone, Copy)]
struct Context<'a> {
    formats: &'a Formats,
    baseline: &'a Baseline,
    /// Whether the caller says that the run failed, whatever the log says.
    has_failed: bool,
}

/// The causes in a failure's output.
pub(crate) fn find(failure: &Failure, formats: &Formats, baseline: &Baseline) -> Causes {
    let Some(log) = failure.log("output") else { return Causes::default() };
    // Streams that are given apart have lost their order, so what stands last in them proves no success.
    let is_joined = failure.facts().all(|(name, _)| name != "output");
    let has_failed = is_joined || failure.fact("exit_code").is_some_and(|code| !matches!(code.trim(), "" | "0"));
    let context = Context { formats, baseline, has_failed };

    let mut parts: Vec<_> = log.parts().map(|(name, range)| (name, in_part(log, range, context))).collect();
    // An archive may hold each step in a file of its own, where one that passed does not say so.
    if parts.iter().any(|(_, part)| part.says_failed) {
        parts.retain(|(_, part)| part.says_failed || !part.warnings.is_empty());
    }
    // A job of a matrix is cancelled because another one failed.
    parts.sort_by_key(|(_, part)| part.causes.iter().any(|cause| cause.format.as_deref() == Some(CANCELLED)));
    let mut all = Causes { passed: true, ..Causes::default() };
    for (name, mut part) in parts {
        for cause in part.causes.iter_mut().chain(&mut part.last_lines) {
            cause.log = name.map(str::to_owned);
        }
        let place = name.unwrap_or("the test report");
        all.warnings.extend(part.warnings.iter().map(|warning| format!("{place} {warning}")));
        all.causes.append(&mut part.causes);
        all.omitted += part.omitted;
        all.passed &= part.passed;
        all.says_failed |= part.says_failed;
        all.last_lines = all.last_lines.or(part.last_lines);
    }
    all.omitted += all.causes.len().saturating_sub(MAX_CAUSES);
    all.causes.truncate(MAX_CAUSES);
    all.last_lines.take_if(|_| !all.causes.is_empty());
    if !baseline.is_empty() && !all.passed && all.causes.is_empty() && !log.bytes().trim_ascii().is_empty() {
        let warning = "the baseline has every line that could be a cause, numbers aside. Try without it.";
        all.warnings.push(warning.to_owned());
    }
    all
}

/// The causes in one job's log or one test report.
fn in_part(log: &Log, range: Range<usize>, context: Context<'_>) -> Causes {
    if junit::is_report(&log.bytes()[range.clone()]) {
        return report::causes(log, range.clone(), context).unwrap_or_else(|fault| {
            let warning = format!("is not sound XML ({fault}), so it is read as text. Have the runner write it again.");
            Causes { warnings: vec![warning], ..in_steps(log, range, context) }
        });
    }
    if let Some(inner) = log.inner_lines(range.clone()) {
        let inner = Log::new(inner);
        let mut found = in_steps(&inner, 0..inner.bytes().len(), context);
        let number = log.line_number(range.start);
        found.causes.iter_mut().chain(&mut found.last_lines).for_each(|cause| cause.move_to(number, range.start));
        return found;
    }
    in_steps(log, range, context)
}

fn in_steps(log: &Log, range: Range<usize>, context: Context<'_>) -> Causes {
    let steps = match steps::find(log, range.clone(), context.formats) {
        Outcome::Passed { rest } if !context.has_failed => return after_pass(log, rest, context),
        Outcome::Passed { .. } => vec![Step::whole(range)],
        Outcome::Suspects(steps) => steps,
    };
    let mut all = Causes::default();
    for step in &steps {
        if all.causes.len() >= MAX_CAUSES {
            break;
        }
        let mut found = rank::causes(&window::read(log, step, context.formats), step, context);
        // A step that fails after another often fails because of it, so it needs better evidence.
        if all.causes.iter().any(|cause| cause.basis != Basis::Position) {
            found.causes.retain(|it| it.basis == Basis::Report || (it.basis == Basis::Format && it.file.is_some()));
        }
        all.causes.append(&mut found.causes);
        all.omitted += found.omitted;
        all.passed = found.passed;
        all.last_lines = found.last_lines;
    }
    all.says_failed = steps.iter().any(|step| step.has_failed);
    all.causes = model::fold_repeats(all.causes);
    all
}

/// A run that says that it passed is believed, unless the `rest` of its log has an error that a format or a rule knows.
fn after_pass(log: &Log, rest: Range<usize>, context: Context<'_>) -> Causes {
    let step = Step::whole(rest);
    let found = rank::causes(&window::read(log, &step, context.formats), &step, context);
    if found.causes.iter().any(|cause| cause.basis >= Basis::Format) {
        return found;
    }
    Causes { passed: true, last_lines: found.causes.into_iter().next().or(found.last_lines), ..Causes::default() }
}

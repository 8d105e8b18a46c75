//! Makes causes of the failed tests in a JUnit XML report.

use std::ops::Range;

use super::fields::Fields;
use super::format::Role;
use super::lines::{self, Line};
use super::passage::Passage;
use super::{Basis, Cause, Causes, Context, MAX_CAUSES, blocks};
use crate::failure::Log;
use crate::failure::junit::{self, Ending, Malformed, Outcome, Problem};

/// The most that is read of one failure's text.
const MAX_TEXT_BYTES: usize = 256 << 10;

/// A failed test, or a suite that failed outside any.
struct Failed<'r> {
    name: &'r str,
    file: Option<&'r String>,
    line: Option<u32>,
    problem: Option<&'r Problem>,
    /// What the test printed.
    output: &'r str,
    /// The element that tells of the failure, within the report.
    element: Range<usize>,
}

pub(super) fn causes(log: &Log, range: Range<usize>, context: Context<'_>) -> Result<Causes, Malformed> {
    let report = junit::read(&log.bytes()[range.clone()])?;
    let tests = report.cases.iter().filter(|case| case.outcome == Outcome::Failed).map(|case| {
        let problem = case.problems.iter().find(|problem| !problem.is_rerun);
        let element = problem.map_or(&case.range, |problem| &problem.range).clone();
        Failed { name: &case.id, file: case.file.as_ref(), line: case.line, problem, output: &case.output, element }
    });
    let suites = report.suite_errors.iter().map(|error| Failed {
        name: &error.suite,
        file: None,
        line: None,
        problem: Some(&error.problem),
        output: "",
        element: error.problem.range.clone(),
    });
    let mut failed: Vec<Failed> = tests.chain(suites).collect();
    failed.sort_by_key(|failed| failed.element.start);

    let warning = match &report.ending {
        Ending::Complete => None,
        Ending::Cut => Some("was cut short, so tests may be missing. Check that the runner finished.".to_owned()),
        Ending::Malformed(fault) => Some(format!("is read only up to a fault ({fault}). Have it written again.")),
    };
    let mut counted = (range.start, 1);
    let cause = |failed: &Failed| {
        let element = range.start + failed.element.start..range.start + failed.element.end;
        counted =
            (element.start, counted.1 + memchr::memchr_iter(b'\n', &log.bytes()[counted.0..element.start]).count());
        failed.cause(log, element, counted.1, context)
    };
    Ok(Causes {
        causes: super::model::fold_repeats(failed.iter().take(MAX_CAUSES).map(cause).collect()),
        omitted: failed.len().saturating_sub(MAX_CAUSES),
        passed: failed.is_empty() && warning.is_none() && !report.cases.is_empty(),
        says_failed: !failed.is_empty(),
        last_lines: None,
        warnings: warning.into_iter().collect(),
    })
}

impl Failed<'_> {
    /// `element` is in the log, and starts on its line `number`.
    fn cause(&self, log: &Log, element: Range<usize>, number: usize, context: Context<'_>) -> Cause {
        let (text, message) = self.text();
        let mut lines = Vec::new();
        lines::read(&Log::new(text.clone()), 0..text.len(), 0, |line| lines.push(line));
        let main = lines.iter().position(|line| line.whole().contains(&message)).unwrap_or(0);
        place_on_element(&mut lines, log, element, number);

        // A trace knows its root, where the report's message is that of the outermost exception.
        let blocks = blocks::find(&lines, context.formats);
        let has_no_message = self.problem.is_none_or(|problem| problem.body.trim().is_empty());
        let trace = blocks.iter().find(|block| match block.role() {
            Role::Error | Role::Test | Role::Diagnostic => has_no_message || block.lines.contains(&main),
            _ => false,
        });
        let mut fields = trace.map(|block| Fields::of(block, &lines, context.formats)).unwrap_or_default();
        fields.message.get_or_insert((main, message));
        fields.complete(&text, 0, context.formats);
        fields.test = Some(self.name.to_owned());
        if fields.file.is_none() {
            fields.file = self.file.cloned();
            fields.file_line = self.line.map(|line| line as usize);
        }

        let passage = Passage { lines: 0..lines.len(), fields, block: None, basis: Basis::Report };
        let is_source = |position: usize| {
            let line = &lines[position];
            let is_frame = ["at ", "File \""].iter().any(|start| line.words().starts_with(start));
            line.whole().starts_with(['>', ' ']) && !is_frame && trace.is_none()
        };
        Cause { format: Some("junit_xml".to_owned()), ..passage.into_cause(&lines, context.formats, is_source) }
    }

    /// All that the report says of the failure, and the first line of its message. Neither is empty.
    fn text(&self) -> (String, String) {
        let (type_name, message, body) =
            self.problem.map_or(("", "", ""), |it| (it.type_name.as_str(), it.message.as_str(), it.body.as_str()));
        let body = if body.trim().is_empty() { self.output } else { body };
        let body = body[..body.floor_char_boundary(MAX_TEXT_BYTES)].trim_end();
        let first_line = |text: &str| text.lines().map(str::trim).find(|line| !line.is_empty()).map(str::to_owned);
        // PHPUnit starts with the test's name, and pytest with the test's source.
        let below_name = body.strip_prefix(self.name).filter(|rest| rest.starts_with('\n')).unwrap_or(body);
        let marked = body.lines().filter_map(|line| line.trim_start().strip_prefix("E ")).map(str::trim);
        let is_told = |line: &str| first_line(message).is_some_and(|first| line.contains(&first));
        let raised = marked.clone().next().filter(|_| !marked.clone().any(is_told)).unwrap_or_default();
        let choices = [raised, message, below_name, type_name];
        let first = choices.into_iter().find_map(first_line).unwrap_or_else(|| "failed".to_owned());
        if body.contains(&first) {
            return (body.to_owned(), first);
        }
        let message = &message[..message.floor_char_boundary(MAX_TEXT_BYTES)];
        let head = if message.trim().is_empty() { &first } else { message.trim() };
        (format!("{head}\n{body}").trim_end().to_owned(), first)
    }
}

/// Gives each line the number and offset of the element's line that it stands on, or of the element's last.
fn place_on_element(lines: &mut [Line], log: &Log, element: Range<usize>, mut number: usize) {
    let mut given = log.line_at(element.start);
    for line in lines {
        line.number = number;
        line.offset = given.start;
        if given.end < element.end {
            given = log.line_at(given.end + 1);
            number += 1;
        }
    }
}

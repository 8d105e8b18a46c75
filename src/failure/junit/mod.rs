//! Reads a JUnit XML test report, in the dialects that test runners write.
//!
//! [`read`] turns bytes into a [`Report`] of [`Case`]s, in one pass. [`xml`] splits the bytes into tags and text,
//! [`reader`] follows the suites and cases, and [`id`] names each test as its runner's users do.
//!
//! The bytes are those of a [`Log`](super::Log), so UTF-16 is decoded already and a declared encoding is ignored.

mod id;
mod reader;
#[cfg(test)]
mod tests;
mod xml;

use std::ops::Range;

use self::xml::{Token, Tokens};

/// How much of the start of a file may be taken by comments before the first tag.
const MAX_PROLOG: usize = 8 << 10;

/// What a test run reported.
#[derive(Debug, Default)]
pub(crate) struct Report {
    /// Every test, in the report's order. An id comes twice if the runner listed it twice.
    pub(crate) cases: Vec<Case>,
    pub(crate) suite_errors: Vec<SuiteError>,
    pub(crate) ending: Ending,
}

/// Whether a report was read to its end. If it was not, tests may be missing from it.
#[derive(Debug, Default, PartialEq)]
pub(crate) enum Ending {
    #[default]
    Complete,
    /// The file ends in the middle. A case that the cut went through is listed only if it had failed by then.
    Cut,
    Malformed(Malformed),
}

/// Why a report cannot be read from some line on.
#[derive(Debug, PartialEq, thiserror::Error)]
#[error("line {line}: {reason}")]
pub(crate) struct Malformed {
    pub(crate) line: usize,
    /// A clause with no full stop.
    pub(crate) reason: String,
}

/// One test.
#[derive(Debug)]
pub(crate) struct Case {
    /// The full name, such as `tests/test_cart.py::test_total` or `shop.CartTest.total`.
    pub(crate) id: String,
    pub(crate) file: Option<String>,
    /// The line in `file`, from 1.
    pub(crate) line: Option<u32>,
    pub(crate) outcome: Outcome,
    /// The failures and errors of every attempt, in the report's order.
    pub(crate) problems: Vec<Problem>,
    /// What a failed test printed. CTest and Bazel give the reason for a failure only here.
    pub(crate) output: String,
    /// Where the `<testcase>` element is in the input.
    pub(crate) range: Range<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Outcome {
    Passed,
    Skipped,
    Failed,
    /// The test failed, and then passed on a rerun.
    Flaky,
}

/// A failure or an error. A text that the report does not give is empty.
#[derive(Debug, Default)]
pub(crate) struct Problem {
    /// Whether it is from an attempt other than the one that decided the outcome.
    pub(crate) is_rerun: bool,
    /// The `type` attribute, such as `java.lang.AssertionError`.
    pub(crate) type_name: String,
    pub(crate) message: String,
    pub(crate) body: String,
    /// Where its element is in the input.
    pub(crate) range: Range<usize>,
}

/// A problem outside any test, such as a crash in a suite's set-up.
#[derive(Debug)]
pub(crate) struct SuiteError {
    pub(crate) suite: String,
    pub(crate) problem: Problem,
}

/// Whether `bytes` start as a JUnit report does.
pub(crate) fn is_report(bytes: &[u8]) -> bool {
    let head = &bytes[..bytes.len().min(MAX_PROLOG)];
    let mut tokens = Tokens::new(head);
    loop {
        let start = tokens.offset();
        match tokens.next() {
            Some(Ok(Token::Text(text))) if text.trim_ascii().is_empty() => {}
            Some(Ok(Token::Ignored)) => {}
            // The first tag may itself be damaged or cut short, which `read` can explain.
            _ => return head[start..].starts_with(b"<testsuite") || head[start..].starts_with(b"<!DOCTYPE testsuite"),
        }
    }
}

/// Reads a report, or several that were joined. It is an error only if the fault comes before any result.
pub(crate) fn read(bytes: &[u8]) -> Result<Report, Malformed> {
    reader::read(bytes)
}

//! Follows the suites, cases and failures of a report as their tags open and close.

use std::mem;

use super::id::{self, Runner};
use super::xml::{self, Fault, Tag, Token, Tokens};
use super::{Case, Ending, Malformed, Outcome, Problem, Report, SuiteError};
use crate::failure::decode;

const MAX_DEPTH: usize = 100;

/// A report may take this many bytes of memory, and [`MEMORY_PER_BYTE`] more for each of its own. Without a bound, a
/// long suite name would be copied into millions of empty cases.
const BASE_MEMORY: usize = 64 << 20;
const MEMORY_PER_BYTE: usize = 4;

pub(super) fn read(bytes: &[u8]) -> Result<Report, Malformed> {
    let mut reader = Reader { max_memory: BASE_MEMORY + MEMORY_PER_BYTE * bytes.len(), ..Reader::default() };
    let fault = reader.read_all(bytes).err();
    let offset = reader.offset;
    let malformed = |reason| Malformed { line: memchr::memchr_iter(b'\n', &bytes[..offset]).count() + 1, reason };
    while !reader.open.is_empty() {
        reader.close(offset, Closing::Early);
    }
    let mut report = reader.report;
    let has_results = !report.cases.is_empty() || !report.suite_errors.is_empty();
    report.ending = match fault {
        None => Ending::Complete,
        Some(Fault::Cut) if has_results => Ending::Cut,
        Some(Fault::Malformed(reason)) if has_results => Ending::Malformed(malformed(reason)),
        Some(Fault::Cut) => return Err(malformed("the report ends before its first result".into())),
        Some(Fault::Malformed(reason)) => return Err(malformed(reason)),
    };
    Ok(report)
}

#[derive(Default)]
struct Reader<'a> {
    report: Report,
    /// Where the token that is being read starts.
    offset: usize,
    open: Vec<Element<'a>>,
    suites: Vec<Suite<'a>>,
    case: Option<OpenCase<'a>>,
    problem: Option<Problem>,
    has_root: bool,
    problems_seen: usize,
    memory: usize,
    max_memory: usize,
}

struct Element<'a> {
    name: &'a [u8],
    role: Role,
}

#[derive(Clone, Copy, PartialEq)]
enum Role {
    Suite,
    Case,
    Problem,
    /// The element in which Surefire puts the text of a rerun's failure.
    StackTrace,
    Output,
    Other,
}

/// Whether an element has its end tag, or the report stops inside it.
#[derive(Clone, Copy, PartialEq)]
enum Closing {
    AtEndTag,
    Early,
}

struct Suite<'a> {
    /// The `<testsuites>` element names a run and not its tests, so its name is empty here.
    name: String,
    file: String,
    runner: Runner,
    start: usize,
    counted_problems: u64,
    cases_before: usize,
    problems_before: usize,
    output: Vec<Token<'a>>,
}

struct OpenCase<'a> {
    case: Case,
    /// A test that is marked as to do may fail without failing the run.
    is_todo: bool,
    output: Vec<Token<'a>>,
}

impl<'a> Reader<'a> {
    fn read_all(&mut self, bytes: &'a [u8]) -> Result<(), Fault> {
        let mut tokens = Tokens::new(bytes);
        while let Some(token) = tokens.next() {
            match token? {
                Token::Start(tag) => {
                    self.start(tag)?;
                    if tag.is_empty {
                        self.close(tokens.offset(), Closing::AtEndTag);
                    }
                }
                Token::End(name) if self.open.last().is_some_and(|element| element.name == name) => {
                    self.close(tokens.offset(), Closing::AtEndTag);
                }
                Token::End(name) => return Err(self.mismatch(name)),
                Token::Ignored => {}
                text => self.text(text),
            }
            self.offset = tokens.offset();
            if self.memory > self.max_memory {
                return Err(Fault::Malformed("its tests take far more memory than its size explains".into()));
            }
        }
        match (self.has_root, self.open.is_empty()) {
            (true, true) => Ok(()),
            (true, false) => Err(Fault::Cut),
            (false, _) => Err(Fault::Malformed("there is no `<testsuite>` element".into())),
        }
    }

    fn mismatch(&self, name: &[u8]) -> Fault {
        Fault::Malformed(match self.open.last() {
            Some(open) => format!("`</{}>` comes where `<{}>` is still open", shown(name), shown(open.name)),
            None => format!("`</{}>` closes nothing", shown(name)),
        })
    }

    fn start(&mut self, tag: Tag<'a>) -> Result<(), Fault> {
        if self.open.len() == MAX_DEPTH {
            return Err(Fault::Malformed(format!("elements are nested more than {MAX_DEPTH} deep")));
        }
        let parent = self.open.last().map(|element| element.role);
        let role = match (parent, tag.name) {
            (None | Some(Role::Suite), b"testsuites" | b"testsuite") => self.start_suite(tag),
            (None, name) => return Err(Fault::Malformed(format!("`<{}>` is not a JUnit test suite", shown(name)))),
            (Some(Role::Suite), b"testcase") => self.start_case(tag),
            (Some(Role::Suite | Role::Case), b"failure" | b"error")
            | (Some(Role::Case), b"flakyFailure" | b"flakyError" | b"rerunFailure" | b"rerunError") => {
                self.start_problem(tag)
            }
            (Some(Role::Case), b"skipped") => self.skip(tag),
            (Some(Role::Suite | Role::Case), b"system-out" | b"system-err") => Role::Output,
            (Some(Role::Problem), b"stackTrace") => Role::StackTrace,
            _ => Role::Other,
        };
        self.open.push(Element { name: tag.name, role });
        Ok(())
    }

    fn start_suite(&mut self, tag: Tag<'a>) -> Role {
        let name = tag.attribute("name");
        let count = |attribute| tag.attribute(attribute).parse::<u32>().map_or(0, u64::from);
        self.has_root = true;
        self.suites.push(Suite {
            runner: Runner::of_suite(&name).or(self.suites.last().map(|outer| outer.runner)).unwrap_or_default(),
            name: if tag.name == b"testsuite" { name } else { String::new() },
            file: tag.attribute("file"),
            start: self.offset,
            counted_problems: count("failures") + count("errors"),
            cases_before: self.report.cases.len(),
            problems_before: self.problems_seen,
            output: Vec::new(),
        });
        Role::Suite
    }

    fn start_case(&mut self, tag: Tag<'a>) -> Role {
        let runner = self.suites.last().map(|suite| suite.runner).unwrap_or_default();
        let suites: Vec<_> = self.suites.iter().map(|suite| &*suite.name).filter(|name| !name.is_empty()).collect();
        let suite_file = || self.suites.last().map(|suite| &suite.file).filter(|file| id::is_source_file(file));
        let file = Some(tag.attribute("file")).filter(|file| !file.is_empty()).or_else(|| suite_file().cloned());
        // pytest counts lines from 0.
        let line = tag.attribute("line").parse::<u32>().ok();
        let line = line.and_then(|line| line.checked_add(u32::from(runner == Runner::Pytest))).filter(|line| *line > 0);
        let case = Case {
            id: id::of(tag, &suites, runner),
            file,
            line,
            outcome: stated_outcome(tag),
            problems: Vec::new(),
            output: String::new(),
            range: self.offset..self.offset,
        };
        self.memory += size_of::<Case>() + case.id.len() + case.file.as_ref().map_or(0, String::len);
        self.case = Some(OpenCase { case, is_todo: false, output: Vec::new() });
        Role::Case
    }

    fn start_problem(&mut self, tag: Tag<'a>) -> Role {
        self.problems_seen += 1;
        self.memory += size_of::<Problem>();
        self.problem = Some(Problem {
            is_rerun: !matches!(tag.name, b"failure" | b"error"),
            type_name: tag.attribute("type"),
            message: tag.attribute("message"),
            body: String::new(),
            range: self.offset..self.offset,
        });
        Role::Problem
    }

    fn skip(&mut self, tag: Tag<'a>) -> Role {
        if let Some(open) = &mut self.case {
            open.case.outcome = Outcome::Skipped;
            open.is_todo |= tag.attribute("type") == "todo";
        }
        Role::Other
    }

    fn text(&mut self, text: Token<'a>) {
        match self.open.last().map(|element| element.role) {
            Some(Role::Problem | Role::StackTrace) => {
                if let Some(problem) = &mut self.problem {
                    push_text(&mut problem.body, &text);
                }
            }
            // Most output is of tests that passed, so it is not unescaped until it is needed.
            Some(Role::Output) => {
                self.memory += size_of::<Token>();
                if let Some(output) = self.output() {
                    output.push(text);
                }
            }
            _ => {}
        }
    }

    fn output(&mut self) -> Option<&mut Vec<Token<'a>>> {
        self.case.as_mut().map(|open| &mut open.output).or(self.suites.last_mut().map(|suite| &mut suite.output))
    }

    /// Closes the innermost element, which ends at `end`.
    fn close(&mut self, end: usize, closing: Closing) {
        match self.open.pop().map(|element| element.role) {
            Some(Role::Suite) => self.close_suite(end, closing),
            Some(Role::Case) => self.close_case(end, closing),
            Some(Role::Problem) => self.close_problem(end),
            Some(Role::Output) => self.output().into_iter().for_each(|output| output.push(Token::Literal(b"\n"))),
            _ => {}
        }
    }

    fn close_problem(&mut self, end: usize) {
        let Some(mut problem) = self.problem.take() else { return };
        problem.range.end = end;
        problem.body = tidy(&problem.body);
        match &mut self.case {
            Some(open) => open.case.problems.push(problem),
            None => self.push_suite_error(problem),
        }
    }

    fn push_suite_error(&mut self, problem: Problem) {
        let suite = self.suites.last().map(|suite| suite.name.clone()).unwrap_or_default();
        self.memory += size_of::<SuiteError>() + suite.len();
        self.report.suite_errors.push(SuiteError { suite, problem });
    }

    fn close_case(&mut self, end: usize, closing: Closing) {
        let Some(OpenCase { mut case, is_todo, output }) = self.case.take() else { return };
        case.range.end = end;
        case.problems.shrink_to_fit();
        if !is_todo && !case.problems.is_empty() {
            let has_failed = case.problems.iter().any(|problem| !problem.is_rerun);
            case.outcome = if has_failed { Outcome::Failed } else { Outcome::Flaky };
        }
        if case.outcome == Outcome::Failed {
            self.problems_seen += 1;
            case.output = joined(&output);
        }
        if closing == Closing::AtEndTag || case.outcome == Outcome::Failed {
            self.report.cases.push(case);
        }
    }

    fn close_suite(&mut self, end: usize, closing: Closing) {
        let Some(suite) = self.suites.last_mut() else { return };
        let output = mem::take(&mut suite.output);
        // Bazel wraps a whole test program as one case, and gives what it printed to the suite.
        if let [only] = &mut self.report.cases[suite.cases_before..]
            && only.outcome == Outcome::Failed
            && only.output.is_empty()
        {
            only.output = joined(&output);
        }
        // A report must not look like a pass when only its counts tell of a failure.
        if closing == Closing::AtEndTag && suite.counted_problems > 0 && suite.problems_before == self.problems_seen {
            let message = format!("the suite counts {} failed, and does not say which", suite.counted_problems);
            let range = suite.start..end;
            self.problems_seen += 1;
            self.push_suite_error(Problem { message, body: joined(&output), range, ..Problem::default() });
        }
        self.suites.pop();
    }
}

/// The outcome that the attributes of gtest, CTest and some others give. The elements in a case can overrule it.
fn stated_outcome(tag: Tag) -> Outcome {
    let stated = ["status", "result"].map(|name| tag.attribute(name).to_ascii_lowercase());
    let says = |words: &[&str]| stated.iter().any(|word| words.contains(&word.as_str()));
    if says(&["fail", "failed", "failure", "error", "errored"]) {
        Outcome::Failed
    } else if says(&["notrun", "disabled", "skipped", "suppressed", "ignored", "pending", "untested"]) {
        Outcome::Skipped
    } else {
        Outcome::Passed
    }
}

fn push_text(text: &mut String, token: &Token) {
    match token {
        Token::Text(escaped) => text.push_str(&xml::unescape(escaped)),
        Token::Literal(literal) => text.push_str(&decode::lenient(literal)),
        _ => {}
    }
}

fn joined(tokens: &[Token]) -> String {
    let mut text = String::new();
    tokens.iter().for_each(|token| push_text(&mut text, token));
    tidy(&text)
}

/// The text with Unix line ends, and without the blank lines that lay out the XML. Its indentation stays.
fn tidy(text: &str) -> String {
    // Beside other line ends, a `\r` alone draws over its line.
    let text = text.replace(if text.contains('\n') { "\r\n" } else { "\r" }, "\n");
    let text = text.trim_end();
    let blank = &text[..text.len() - text.trim_start().len()];
    text[blank.rfind('\n').map_or(0, |end| end + 1)..].to_owned()
}

/// An element's name, made safe for a message.
fn shown(name: &[u8]) -> String {
    decode::lenient(&name[..name.len().min(40)]).escape_debug().to_string()
}

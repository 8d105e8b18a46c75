//! Finds the steps that failed, by the marks that CI systems and build tools print.
//!
//! Steps nest: a CI job runs `docker build`, which runs Maven. The outermost system is asked first, and each further
//! one only narrows what failed.

use std::ops::Range;

use super::format::{Format, Formats, Mark, Role};
use super::lines::{self, Reading};
use super::marks::{Marked, Marks, NEAR_END_BYTES};
use crate::failure::Log;
use crate::failure::query::Alarm;

/// The most failed steps of one log that are read.
const MAX_STEPS: usize = 10;
/// The most that may follow a tool's word that all passed.
const AFTER_PASS_BYTES: usize = 2 << 10;

pub(super) enum Outcome {
    /// The log says so, and then has only this `rest`.
    Passed { rest: Range<usize> },
    /// The steps that failed, in order. Where none is marked, the one in which the log ends.
    Suspects(Vec<Step>),
}

#[derive(Debug, Clone, Default)]
pub(super) struct Step {
    pub name: Option<String>,
    /// Its output, and then what the system said of its end.
    pub ranges: Vec<Range<usize>>,
    /// Whether the log says that it failed.
    pub has_failed: bool,
    /// The output of the task inside it that failed.
    pub focus: Option<Range<usize>>,
    /// Where steps print in turns: the format that tells whose a line is, and this step's id.
    pub owner: Option<(u32, String)>,
}

impl Step {
    pub(super) fn whole(range: Range<usize>) -> Self {
        Self { ranges: vec![range], ..Self::default() }
    }
}

pub(super) fn find(log: &Log, range: Range<usize>, formats: &Formats) -> Outcome {
    let marks = Marks::new(log, range.clone(), formats);
    let read = |system: u32, range: &Range<usize>| Run::read(&marks, range.clone(), system, formats.get(system));

    let job = marks.systems(Role::Job).into_iter().find_map(|system| read(system, &range));
    let mut steps = match job {
        Some(run) if run.has_passed() => return Outcome::Passed { rest: run.last_mark..range.end },
        Some(run) => run.suspects(),
        None => vec![Step::whole(range)],
    };
    for system in [Role::Steps, Role::Tasks].into_iter().flat_map(|role| marks.systems(role)) {
        let is_task = formats.role(system) == Role::Tasks;
        let mut narrowed = Vec::new();
        for step in steps {
            let output = step.ranges[0].clone();
            match read(system, &output).filter(|run| output.end - run.last_mark <= NEAR_END_BYTES) {
                Some(run) if run.has_passed() && !step.has_failed && is_quiet(log, run.last_mark..output.end) => {
                    return Outcome::Passed { rest: run.last_mark..output.end };
                }
                Some(run) if run.has_failed() && is_task => narrowed.push(focused(step, run.suspects())),
                // A paste may start with the line that says that a step failed.
                Some(run) if run.has_failed() && run.sections[0].lacks_output() => narrowed.push(step),
                Some(run) if run.has_failed() => narrowed.extend(run.suspects()),
                _ => narrowed.push(step),
            }
        }
        steps = narrowed;
        steps.truncate(MAX_STEPS);
    }
    Outcome::Suspects(steps)
}

/// Whether a log holds the marks of one system.
pub(super) fn has_marks(log: &Log, format: &Format, formats: &Formats) -> bool {
    let range = 0..log.bytes().len();
    let marks = Marks::new(log, range.clone(), formats);
    let mut namesakes =
        marks.systems(format.role).into_iter().filter(|number| formats.get(*number).name == format.name);
    namesakes.any(|number| Run::read(&marks, range.clone(), number, format).is_some())
}

fn focused(step: Step, tasks: Vec<Step>) -> Step {
    let Some(task) = tasks.into_iter().next() else { return step };
    Step { name: step.name.or(task.name), has_failed: true, focus: task.ranges.first().cloned(), ..step }
}

/// Whether so little and nothing alarming follows a mark that it is the log's last word.
fn is_quiet(log: &Log, rest: Range<usize>) -> bool {
    let mut is_quiet = rest.len() <= AFTER_PASS_BYTES;
    if is_quiet {
        lines::read(log, rest, 1, |line| is_quiet &= Alarm::of(line.text(Reading::Plain), false) == Alarm::Quiet);
    }
    is_quiet
}

/// One system's steps.
struct Run {
    format: u32,
    sections: Vec<Section>,
    /// Where the line of the last mark ends.
    last_mark: usize,
    says_passed: bool,
    is_finished: bool,
    /// The line that says that the whole run failed.
    failure: Option<Range<usize>>,
}

/// The stretch from one mark to the next.
#[derive(Default)]
struct Section {
    name: Option<String>,
    id: Option<String>,
    output: Range<usize>,
    /// The mark that began it. The first section, and one that follows the end of a step, have none.
    began: Option<Mark>,
    ended: Option<Mark>,
    /// The line that says that it failed.
    failure: Option<Range<usize>>,
    has_error: bool,
    is_cleanup: bool,
    is_past_script: bool,
}

impl Run {
    /// Nothing if the range holds no mark of this system.
    fn read(marks: &Marks<'_>, range: Range<usize>, number: u32, format: &Format) -> Option<Self> {
        let mut run = Self {
            format: number,
            sections: vec![Section { output: range.clone(), ..Section::default() }],
            last_mark: range.start,
            says_passed: false,
            is_finished: false,
            failure: None,
        };
        let mut has_sign = !format.marks.contains_key(&Mark::Sign);
        let mut failures = 0;
        for marked in marks.of(number, range.clone()) {
            has_sign |= marked.mark == Mark::Sign;
            failures += usize::from(marked.mark == Mark::Failed);
            run.take(marked, range.end);
            if failures > MAX_STEPS && has_sign {
                break;
            }
        }
        (has_sign && run.last_mark > range.start).then_some(run)
    }

    fn take(&mut self, marked: Marked, end: usize) {
        self.last_mark = marked.line.end;
        let by_id = self.sections.iter().rposition(|section| marked.id.is_some() && section.id == marked.id);
        let last = self.sections.len() - 1;
        let section = &mut self.sections[by_id.unwrap_or(last)];
        match marked.mark {
            Mark::Sign => {}
            Mark::Passed => self.says_passed = true,
            Mark::Finished => self.is_finished = true,
            Mark::Error => section.has_error = true,
            Mark::RunFailed => {
                self.says_passed = false;
                self.failure.get_or_insert(marked.line.clone());
                self.begin(Section::default(), marked.line, end);
            }
            Mark::ScriptEnds if section.began == Some(Mark::Begins) && !section.is_past_script => {
                section.output.start = marked.line.end;
                section.is_past_script = true;
            }
            Mark::ScriptEnds => {}
            Mark::Failed | Mark::Succeeded => {
                section.output.end = marked.line.start;
                section.ended = Some(marked.mark);
                if marked.mark == Mark::Failed {
                    section.name = marked.name.or(section.name.take());
                    section.failure = Some(marked.line.clone());
                    self.says_passed = false;
                }
                self.begin(Section::default(), marked.line, end);
            }
            // A step that prints in turns with others repeats its heading.
            Mark::Begins if by_id.is_some() && section.ended.is_none() => {}
            Mark::Begins | Mark::Cleanup | Mark::Epilogue => {
                self.says_passed &= marked.mark != Mark::Begins;
                let section = Section {
                    name: marked.name,
                    id: marked.id,
                    began: Some(marked.mark),
                    is_cleanup: marked.mark == Mark::Cleanup,
                    ..Section::default()
                };
                self.begin(section, marked.line, end);
            }
        }
    }

    /// Ends the last section before `line`, and begins `section` after it.
    fn begin(&mut self, mut section: Section, line: Range<usize>, end: usize) {
        if let Some(last) = self.sections.last_mut() {
            last.output.end = last.output.end.min(line.start);
            section.is_cleanup |= last.is_cleanup;
        }
        self.sections.push(Section { output: line.end..end, ..section });
    }

    fn has_failed(&self) -> bool {
        !self.says_passed && (self.failure.is_some() || self.sections.iter().any(Section::has_failed))
    }

    /// A copy from a web page has lost the marks of its steps, and those of their errors too.
    fn has_passed(&self) -> bool {
        let has_steps = self.sections.iter().any(|section| section.began == Some(Mark::Begins));
        self.says_passed || (self.is_finished && has_steps && !self.has_failed())
    }

    fn suspects(&self) -> Vec<Step> {
        let failed = |is_cleanup: bool| {
            let sections = self.sections.iter().filter(|it| it.has_failed() && it.is_cleanup == is_cleanup);
            sections.take(MAX_STEPS).map(|section| self.step(section)).collect::<Vec<_>>()
        };
        let marked = [false, true].into_iter().map(failed).find(|steps| !steps.is_empty());
        marked.unwrap_or_else(|| vec![self.last_step()])
    }

    /// The last step that ran before any clean-up, with the system's account of the failure.
    fn last_step(&self) -> Step {
        let is_open = |section: &&Section| section.ended.is_none() && !section.is_cleanup;
        let mut open = self.sections.iter().filter(is_open).filter(|section| section.began != Some(Mark::Epilogue));
        let last = match self.failure {
            Some(_) => open.clone().rfind(|section| section.began.is_some()).or_else(|| open.next()),
            None => open.rfind(|section| !section.output.is_empty()),
        };
        let mut step = self.step(last.unwrap_or(&self.sections[0]));
        let epilogues = self.sections.iter().filter(|section| section.began == Some(Mark::Epilogue));
        let accounts = epilogues.map(|section| section.output.clone()).chain(self.failure.clone());
        let output_end = step.ranges[0].end;
        step.ranges.extend(accounts.filter(|account| account.start >= output_end));
        step.ranges.sort_by_key(|range| range.start);
        step.has_failed = self.failure.is_some();
        step
    }

    fn step(&self, section: &Section) -> Step {
        Step {
            name: section.name.clone(),
            ranges: std::iter::once(section.output.clone()).chain(section.failure.clone()).collect(),
            has_failed: true,
            focus: None,
            owner: section.id.clone().map(|id| (self.format, id)),
        }
    }
}

impl Section {
    fn lacks_output(&self) -> bool {
        self.failure.is_some() && self.output.is_empty()
    }

    fn has_failed(&self) -> bool {
        self.failure.is_some() || (self.has_error && self.ended.is_none())
    }
}

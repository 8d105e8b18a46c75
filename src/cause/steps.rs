//! Finds the steps that failed, by the marks that CI systems and build tools print.
//!
//! Steps nest: a CI job runs `docker build`, which runs Maven. The outermost system is asked first, and each further
//! one only narrows what failed. Marks are found by their words in the bytes as given, so a step that passed is never
//! read line by line.

use std::collections::BTreeMap;
use std::ops::Range;

use super::format::{Format, Formats, Mark, Role};
use super::lines::{self, Reading};
use crate::failure::Log;
use crate::failure::query::Alarm;
use crate::parallel;

/// The most failed steps of one log that are read.
const MAX_STEPS: usize = 10;
/// The most lines that are tested for one system's marks: half of them at the start, and half at the end.
const MAX_MARKED_LINES: usize = 40_000;
/// A longer line is no mark.
const MAX_MARK_BYTES: usize = 32 << 10;
/// A tool whose last mark is further than this from the end of a step is not what ended it.
const NEAR_END_BYTES: usize = 32 << 10;
/// The most that may follow a tool's word that all passed.
const AFTER_PASS_BYTES: usize = 2 << 10;
const MAX_NAME_BYTES: usize = 200;
/// How much of each end of a log tells whether it has steps.
const EDGE_BYTES: usize = 1 << 20;
const CHUNK_BYTES: usize = 1 << 20;

pub(super) enum Outcome {
    Passed,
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

/// By format: the starts of the lines that hold the words of one of its marks.
type Hits = BTreeMap<u32, Vec<usize>>;

impl Step {
    pub(super) fn whole(range: Range<usize>) -> Self {
        Self { ranges: vec![range], ..Self::default() }
    }
}

pub(super) fn find(log: &Log, range: Range<usize>, formats: &Formats) -> Outcome {
    let is_marked = range.len() <= 4 * EDGE_BYTES || is_marked_at_an_edge(log, range.clone(), formats);
    let hits = if is_marked { hits(log, range.clone(), formats) } else { Hits::new() };
    let systems = |role: Role| hits.iter().filter(move |(number, _)| formats.role(**number) == role);
    let read = |(number, hits): (&u32, &Vec<usize>), range: &Range<usize>| {
        Run::read(log, range.clone(), *number, formats.get(*number), hits)
    };

    let job = systems(Role::Job).find_map(|system| read(system, &range));
    let mut steps = match job {
        Some(run) if run.has_passed() => return Outcome::Passed,
        Some(run) => run.suspects(),
        None => vec![Step::whole(range)],
    };
    for system in systems(Role::Steps).chain(systems(Role::Tasks)) {
        let is_task = formats.role(*system.0) == Role::Tasks;
        let mut narrowed = Vec::new();
        for step in steps {
            let output = step.ranges[0].clone();
            match read(system, &output).filter(|run| output.end - run.last_mark <= NEAR_END_BYTES) {
                Some(run) if run.has_passed() && !step.has_failed && is_quiet(log, run.last_mark..output.end) => {
                    return Outcome::Passed;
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
    hits(log, range.clone(), formats).iter().any(|(number, hits)| {
        formats.get(*number).name == format.name && Run::read(log, range.clone(), *number, format, hits).is_some()
    })
}

/// Whether a system left a mark near the start or the end. If none did, a large log is not searched for marks.
fn is_marked_at_an_edge(log: &Log, range: Range<usize>, formats: &Formats) -> bool {
    let head = range.start..log.line_at(range.start + EDGE_BYTES).start.max(range.start);
    let tail = log.line_at(range.end - EDGE_BYTES).start.max(range.start)..range.end;
    [head, tail].into_iter().flat_map(|edge| hits(log, edge, formats)).any(|(number, hits)| {
        hits.iter().any(|start| Marked::at(log, *start, range.end, formats.get(number)).is_some())
    })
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

fn hits(log: &Log, range: Range<usize>, formats: &Formats) -> Hits {
    let in_chunk = |chunk: &Range<usize>| {
        let mut found = Vec::new();
        formats.find_marks(&log.bytes()[chunk.clone()], |format, at| found.push((chunk.start + at, format)));
        found.sort_unstable();
        let mut line = 0..0;
        let with_line = |(at, format): (usize, u32)| {
            if !line.contains(&at) {
                line = log.line_at(at);
            }
            (line.len() <= MAX_MARK_BYTES).then_some((format, line.start))
        };
        found.into_iter().filter_map(with_line).collect::<Vec<_>>()
    };
    let mut hits = Hits::new();
    for (format, line) in parallel::map(&log.chunks(range, CHUNK_BYTES), 2, in_chunk).into_iter().flatten() {
        let lines = hits.entry(format).or_default();
        if lines.last() != Some(&line) {
            lines.push(line);
        }
    }
    for lines in hits.values_mut().filter(|lines| lines.len() > MAX_MARKED_LINES) {
        lines.drain(MAX_MARKED_LINES / 2..lines.len() - MAX_MARKED_LINES / 2);
    }
    hits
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

/// A mark in a log.
struct Marked {
    mark: Mark,
    /// With its line end.
    line: Range<usize>,
    name: Option<String>,
    id: Option<String>,
}

impl Run {
    /// Nothing if the range holds no mark of this system.
    fn read(log: &Log, range: Range<usize>, number: u32, format: &Format, hits: &[usize]) -> Option<Self> {
        let hits = &hits[hits.partition_point(|at| *at < range.start)..hits.partition_point(|at| *at < range.end)];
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
        for marked in hits.iter().filter_map(|start| Marked::at(log, *start, range.end, format)) {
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

    fn has_passed(&self) -> bool {
        self.says_passed || (self.is_finished && !self.has_failed())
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
        step.ranges.extend(epilogues.map(|section| section.output.clone()).chain(self.failure.clone()));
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

impl Marked {
    /// Some marks are drawn over or told by their colour, so the line as given is tried too.
    fn at(log: &Log, start: usize, end: usize, format: &Format) -> Option<Self> {
        let range = log.line_at(start);
        let line = lines::at(log, start).pop()?;
        let given = String::from_utf8_lossy(&log.bytes()[range.clone()]);
        let mut texts = vec![line.text(Reading::Plain), line.with_annotation(), line.whole(), given.trim_end()];
        texts.dedup();
        format.marks.iter().find_map(|(mark, regexes)| {
            let (text, captures) = texts.iter().find_map(|text| Some((*text, regexes.captures(text)?)))?;
            let command = line.text(Reading::Printed).strip_prefix("$ ").filter(|_| *mark == Mark::Begins);
            Some(Self {
                mark: *mark,
                line: range.start..end.min(range.end + 1),
                name: captures.get("step", text).or(command).map(name),
                id: captures.get("id", text).map(str::to_owned),
            })
        })
    }
}

fn name(text: &str) -> String {
    let words = crate::secrets::mask(text).split_whitespace().collect::<Vec<_>>().join(" ");
    let end = words.floor_char_boundary(MAX_NAME_BYTES);
    format!("{}{}", &words[..end], if end < words.len() { "…" } else { "" })
}

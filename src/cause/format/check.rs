//! Tests a format against its examples, among all the other formats.

use super::model::Example;
use super::{Format, Formats, Role};
use crate::cause::fields::Fields;
use crate::cause::{Baseline, blocks, lines, steps};
use crate::failure::{Failure, Log};

/// Why a format fails its own test.
#[derive(Debug)]
pub(crate) enum Flaw {
    NoExamples(String),
    /// An example is not recognised, or is misread.
    Missing(String),
    /// A counterexample is recognised.
    Noisy(String),
}

impl Format {
    /// `formats` must hold this format.
    pub(crate) fn flaws(&self, formats: &Formats) -> Vec<Flaw> {
        if self.examples.is_empty() {
            return vec![Flaw::NoExamples("nothing proves this format. Add `examples` of real output.".to_owned())];
        }
        let missing = (1..).zip(&self.examples).filter_map(|(number, example)| {
            let fault = match self.read(&example.text, formats) {
                Ok(found) => difference(example, &found)?,
                Err(fault) => fault,
            };
            Some(Flaw::Missing(format!("example {number} {fault}. Mend the format or the example.")))
        });
        let noisy = (1..).zip(&self.counterexamples).filter(|(_, text)| self.read(text, formats).is_ok());
        let noisy = noisy.map(|(number, _)| Flaw::Noisy(format!("it recognises counterexample {number}. Narrow it.")));
        missing.chain(noisy).collect()
    }

    /// What the format reads from a text, or why it does not recognise it.
    fn read(&self, text: &str, formats: &Formats) -> Result<Example, String> {
        let unknown = || "is not recognised".to_owned();
        if self.role.is_block() {
            return self.read_block(text, formats);
        }
        if self.role == Role::Kind {
            let first = formats.with_role(Role::Kind).find(|format| format.words.is_match(text));
            return first.filter(|format| format.name == self.name).map(|_| Example::default()).ok_or_else(unknown);
        }
        let log = Log::new(text.to_owned());
        if self.role.tells_steps() && !steps::has_marks(&log, self, formats) {
            return Err(unknown());
        }
        let found = crate::cause::find(&Failure::from_text(text), formats, &Baseline::default());
        let passed = Example { passed: Some(found.passed), ..Example::default() };
        let Some(cause) = found.causes.into_iter().next() else { return Ok(passed) };
        Ok(Example {
            message: Some(cause.message),
            test: cause.test,
            file: cause.file,
            file_line: cause.file_line,
            first_line: Some(cause.first_line),
            last_line: Some(cause.last_line),
            step: cause.step,
            ..passed
        })
    }

    fn read_block(&self, text: &str, formats: &Formats) -> Result<Example, String> {
        let mut lines = Vec::new();
        lines::read(&Log::new(text.to_owned()), 0..text.len(), 1, |line| lines.push(line));
        let blocks = blocks::find(&lines, formats);
        let Some(block) = blocks.iter().find(|block| block.format.name == self.name) else {
            let names: indexmap::IndexSet<&str> = blocks.iter().map(|block| block.format.name.as_str()).collect();
            let others = Vec::from_iter(names).join("`, `");
            let taken = if others.is_empty() { String::new() } else { format!(", but parts of it are by `{others}`") };
            return Err(format!("is not recognised{taken}"));
        };
        let fields = Fields::of(block, &lines, formats);
        Ok(Example {
            message: fields.message.map(|(_, message)| message),
            test: fields.test,
            file: fields.file,
            file_line: fields.file_line,
            first_line: Some(lines[block.lines.start].number),
            last_line: Some(lines[block.lines.end - 1].number),
            ..Example::default()
        })
    }
}

/// The first key that the example gives and that was read otherwise.
fn difference(wanted: &Example, found: &Example) -> Option<String> {
    let wanted = serde_json::to_value(wanted).ok()?;
    let found = serde_json::to_value(found).ok()?;
    let mut given = wanted.as_object()?.iter().filter(|(key, value)| *key != "text" && !value.is_null());
    let (key, value) = given.find(|(key, value)| found[key] != **value)?;
    Some(format!("gives `{key}` as {}, not as {value}", found[key]))
}

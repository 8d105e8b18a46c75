//! Reading the YAML that people write, with errors in their words.

mod limits;
mod split;

use std::fmt::Display;

use serde::de::DeserializeOwned;

use crate::error::nearest;
use crate::{Error, Result};
pub(crate) use limits::{check_limits, documents};
pub(crate) use split::{first_content_line, is_separator, split_documents};

/// What is wrong with a piece of YAML.
#[derive(Debug, Clone)]
pub(crate) struct Fault {
    pub line: Option<usize>,
    pub cause: String,
    pub fix: String,
}

impl Fault {
    pub(crate) fn at(self, file: impl Display) -> Error {
        let place = self.line.map_or_else(|| file.to_string(), |line| format!("{file}:{line}"));
        Error::invalid(place, self.cause, self.fix)
    }
}

impl From<serde_yaml::Error> for Fault {
    fn from(error: serde_yaml::Error) -> Self {
        let message = error.to_string();
        let cause = message.split(" at line ").next().unwrap_or_default();
        let (cause, fix) = explain_unknown_key(cause).unwrap_or_else(|| (cause.to_owned(), fix_for(cause).to_owned()));
        Self { line: error.location().map(|location| location.line()), cause, fix }
    }
}

/// Reads one document. `file` names it in an error.
pub(crate) fn parse<T: DeserializeOwned>(text: &str, file: impl Display) -> Result<T> {
    check_limits(text).and_then(|()| Ok(serde_yaml::from_str(text)?)).map_err(|fault| fault.at(file))
}

/// Turns serde's "unknown field `x`, expected one of `a`, `b`" into a suggestion.
fn explain_unknown_key(cause: &str) -> Option<(String, String)> {
    let (_, rest) = cause.split_once("unknown field ")?;
    let mut names = rest.split('`').skip(1).step_by(2);
    let key = names.next()?;
    let known: Vec<&str> = names.collect();
    let fix = match nearest(key, &known) {
        Some(near) => format!("Did you mean `{near}`?"),
        None => format!("The keys here are {}.", known.join(", ")),
    };
    Some((format!("unknown key `{key}`"), fix))
}

fn fix_for(cause: &str) -> &'static str {
    const FIXES: [(&str, &str); 9] = [
        ("has no text", "Give it one, in quotes if it starts with `#`."),
        ("unknown escape", "Put a pattern in single quotes, where a backslash is plain text."),
        ("mapping values are not allowed", "Put quotes around text that holds `: `."),
        ("tab character", "Indent with spaces."),
        ("cannot start any token", "Indent with spaces, and put quotes around text that starts with a symbol."),
        ("missing field", "Add it."),
        ("duplicate", "Keep one of them."),
        ("limit exceeded", "Write the document with less nesting and fewer aliases."),
        ("invalid type", "Give a value of the expected kind."),
    ];
    FIXES.iter().find(|(sign, _)| cause.contains(sign)).map_or("Check the quotes and indentation there.", |fix| fix.1)
}

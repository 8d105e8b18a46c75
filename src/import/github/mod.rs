//! GitHub Actions problem matchers: one pattern a line, on consecutive lines. Numbered fields name the captures.
//!
//! A matcher also finds warnings and notices. They are no failures, so its rule is narrowed to the errors.

mod severity;

use serde_json::Value;

use super::entry::Lines;
use super::pattern::{self, Scope};
use super::{Entry, tree};
use crate::Condition;
use crate::rule::dialect::{Dialect, Translated, Wanted};
use crate::yaml::Fault;

const FIELDS: [&str; 7] = ["message", "file", "line", "column", "severity", "code", "fromPath"];

/// The regex for one of a matcher's lines.
#[derive(Clone)]
struct Part {
    translated: Translated,
    /// The regex for any number of lines that may come before it.
    passes_over: Option<Translated>,
}

pub(super) fn read(text: &str) -> Result<Vec<Entry>, Fault> {
    let documents = tree::json_or_yaml(text)?;
    let mut lines = Lines::of(text);
    let matchers = documents.iter().flat_map(|document| tree::items(&document["problemMatcher"]));
    Ok(matchers.map(|matcher| entry(matcher, &mut lines)).collect())
}

fn entry(matcher: &Value, lines: &mut Lines<'_>) -> Entry {
    let owner = tree::prose(&matcher["owner"]).unwrap_or_default();
    let mut with_warnings = None;
    let mut only_warns = false;
    let entry = Entry::new(&owner, lines.find("owner", &owner), |rule, _| {
        let patterns = tree::items(&matcher["pattern"]);
        let parts = patterns.iter().map(|pattern| part(pattern, patterns.len() > 1)).collect::<Result<Vec<_>, _>>()?;
        let all = condition(&parts)?;
        let errors = errors_only(matcher, parts);
        only_warns = errors.is_none();
        rule.description = format!("A problem that {owner} reports");
        rule.when = vec![errors.map_or_else(|| Ok(all.clone()), |parts| condition(&parts))?];
        with_warnings = Some(vec![all]);
        Ok(())
    });
    Entry { with_warnings, only_warns, ..entry }
}

/// The number of the group that a pattern's field names.
fn group_of(pattern: &Value, field: &str) -> Option<usize> {
    let number: f64 = tree::text(&pattern[field])?.parse().ok()?;
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

fn part(pattern: &Value, one_line: bool) -> Result<Part, String> {
    let field = |group: usize| FIELDS.into_iter().find(|field| group_of(pattern, field) == Some(group));
    let written = tree::text(&pattern["regexp"]).unwrap_or_default();
    let wanted = Wanted { names: &|group| field(group).map(str::to_owned), one_line };
    let mut translated = pattern::translate(&written, Dialect::JavaScript, wanted)?;
    if let Some(whole) = field(0) {
        translated.regex = format!("(?P<{whole}>{})", translated.regex);
    }
    Ok(Part { translated, passes_over: None })
}

/// The parts, narrowed to what GitHub marks as an error. Nothing if it never does.
fn errors_only(matcher: &Value, mut parts: Vec<Part>) -> Option<Vec<Part>> {
    let patterns = tree::items(&matcher["pattern"]);
    // Some files put the word in a pattern, where the number of a group belongs.
    let mut words = patterns.iter().chain([matcher]).filter_map(|holder| tree::prose(&holder["severity"]));
    let default = words.find(|word| word.parse::<f64>().is_err());
    let is_error_by_default = default.is_none_or(|word| word.eq_ignore_ascii_case("error"));

    let captured = patterns.iter().zip(&mut parts).rev().find_map(|(pattern, part)| {
        let number =
            group_of(pattern, "severity").filter(|number| (1..=part.translated.groups.len()).contains(number))?;
        Some((pattern, part, number))
    });
    let Some((pattern, part, number)) = captured else { return is_error_by_default.then_some(parts) };
    let has_whole_capture = FIELDS.iter().any(|field| group_of(pattern, field) == Some(0));
    let errors = severity::narrowed(&part.translated, number + usize::from(has_whole_capture), is_error_by_default)?;
    let any_severity = std::mem::replace(&mut part.translated, errors);
    // In a list of problems under one heading, warnings may come before the first error.
    if pattern["loop"] == true && any_severity.regex != part.translated.regex {
        part.passes_over = Some(without_captures(any_severity));
    }
    Some(parts)
}

fn without_captures(mut translated: Translated) -> Translated {
    for name in translated.groups.iter().flatten().map(String::as_str).chain(FIELDS) {
        translated.regex = translated.regex.replace(&format!("(?P<{name}>"), "(?:");
    }
    translated
}

fn condition(parts: &[Part]) -> Result<Condition, String> {
    match parts {
        [] => Err("it has no pattern".into()),
        [one] => pattern::condition(vec![one.translated.clone()], Scope::EachLine),
        [first, rest @ ..] => Ok(consecutive(first, rest)),
    }
}

/// One regex over as many lines as there are parts, none of which can leave its line.
fn consecutive(first: &Part, rest: &[Part]) -> Condition {
    let mut regex = format!("(?-s){}", first.translated.grouped());
    for part in rest {
        end_line(&mut regex);
        if let Some(passed) = &part.passes_over {
            let mut line = from_line_start(passed);
            end_line(&mut line);
            regex.push_str(&format!("(?:{line})*?"));
        }
        regex.push_str(&from_line_start(&part.translated));
    }
    Condition { regex: vec![regex], ..Condition::default() }
}

fn from_line_start(translated: &Translated) -> String {
    let regex = translated.grouped();
    if regex.starts_with('^') { regex.into_owned() } else { format!(".*?{regex}") }
}

fn end_line(regex: &mut String) {
    let is_at_end = regex.strip_suffix('$').is_some_and(|rest| !rest.ends_with('\\'));
    regex.push_str(if is_at_end { r"\n" } else { r".*\n" });
}

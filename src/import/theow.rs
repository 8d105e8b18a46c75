//! Rule files of Theow, which are Precedent's own too.

use super::Entry;
use crate::Rule;
use crate::rule::file;
use crate::yaml::Fault;

pub(super) fn read(text: &str) -> Vec<Entry> {
    let lines = || text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty());
    let is_json_lines = lines().next().is_some_and(|(line, _)| line.starts_with('{') && line.trim_end().ends_with('}'))
        && lines().nth(1).is_some_and(|(line, _)| line.starts_with('{'));
    if !is_json_lines {
        return file::parse(text).into_iter().map(entry).collect();
    }
    let on_line =
        |(line, number)| file::parse(line).into_iter().map(move |parsed| Entry { line: Some(number), ..entry(parsed) });
    lines().flat_map(on_line).collect()
}

fn entry(parsed: Result<(Rule, usize), Fault>) -> Entry {
    match parsed {
        Ok((rule, line)) => Entry::of(&rule.name.clone(), Some(line), Ok(rule)),
        Err(Fault { line, cause, fix }) => Entry::skipped("", line, format!("{cause}. {fix}")),
    }
}

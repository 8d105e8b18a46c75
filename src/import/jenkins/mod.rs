//! Jenkins' Build Failure Analyzer: a cause holds when any of its indications does.

mod listed;
mod xml;

use std::collections::BTreeSet;
use std::sync::LazyLock;

use regex::{Captures, Regex};

use super::{Entry, pattern};
use crate::rule::dialect::{Dialect, Translated, Wanted};
use crate::yaml::Fault;
use crate::{Condition, Rule};

/// `${1,2}` is group 2 of indication 1, unless a backslash comes before it.
static PLACEHOLDER: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"(\\?)\$\{ *([0-9]{1,3}) *, *([0-9]{1,3}) *\}").expect("the pattern is fixed"));

struct Cause {
    name: String,
    line: Option<usize>,
    description: Option<String>,
    comment: Option<String>,
    categories: Vec<String>,
    indications: Vec<Indication>,
}

struct Indication {
    class: String,
    pattern: String,
}

pub(super) fn read(text: &str) -> Result<Vec<Entry>, Fault> {
    let causes = if text.trim_start().starts_with('<') { xml::causes(text)? } else { listed::causes(text)? };
    Ok(causes
        .iter()
        .map(|cause| Entry::new(&cause.name, cause.line, |rule, losses| cause.fill(rule, losses)))
        .collect())
}

impl Cause {
    fn fill(&self, rule: &mut Rule, losses: &mut Vec<String>) -> Result<(), String> {
        let description = self.description.as_deref().unwrap_or_default();
        let used: BTreeSet<(usize, usize)> =
            PLACEHOLDER.captures_iter(description).filter_map(|found| target(&found)).collect();
        let per_line = !self.indications.iter().any(Indication::is_multiline);
        let (mut regex, mut names) = (Vec::new(), Vec::new());
        for (indication, number) in self.indications.iter().zip(1..) {
            if !indication.class.ends_with("BuildLogIndication") {
                losses.push(format!("its indication of the kind {} reads no log, and is left out", indication.class));
                continue;
            }
            let name = |group| used.contains(&(number, group)).then(|| format!("i{number}g{group}"));
            let wanted = Wanted { names: &name, one_line: !per_line && !indication.is_multiline() };
            let translated = pattern::translate(&indication.pattern, Dialect::Java, wanted)?;
            let groups = [name(0)].into_iter().chain(translated.groups.iter().cloned()).enumerate();
            names.extend(groups.filter_map(|(group, name)| Some(((number, group), name?))));
            regex.push(match (indication.is_multiline(), name(0)) {
                (true, None) => translated.regex,
                (true, Some(whole)) => format!(r"(?P<{whole}>^[^\n]*?{}[^\n]*)", translated.grouped()),
                (false, whole) => {
                    let flags = if !per_line && translated.has_dot { "(?-s)" } else { "" };
                    let line = whole.map(|whole| format!("^(?P<{whole}>{})$", translated.regex));
                    format!("{flags}{}", line.unwrap_or_else(|| whole_line(&translated)))
                }
            });
        }
        if regex.is_empty() {
            return Err("it has no indication that reads the log".into());
        }
        // Jenkins puts nothing for a group of an indication other than the one that was found.
        for (_, name) in names.iter().filter(|(target, _)| used.contains(target)) {
            let opening = format!("(?P<{name}>");
            regex.iter_mut().filter(|regex| !regex.contains(&opening)).for_each(|regex| regex.extend([&opening, ")"]));
        }
        let placeholder = |found: &Captures<'_>| match target(found) {
            Some(target) => {
                names.iter().find(|(at, _)| *at == target).map(|(_, name)| format!("{{{name}}}")).unwrap_or_default()
            }
            None => found[0][1..].to_owned(),
        };
        rule.advice = self.description.as_ref().map(|text| PLACEHOLDER.replace_all(text, placeholder).into_owned());
        rule.when = vec![Condition { regex, per_line, ..Condition::default() }];
        rule.tags.clone_from(&self.categories);
        rule.notes.clone_from(&self.comment);
        Ok(())
    }
}

impl Indication {
    fn is_multiline(&self) -> bool {
        self.class.ends_with("MultilineBuildLogIndication")
    }
}

/// The indication and group of a placeholder that is not escaped.
fn target(found: &Captures<'_>) -> Option<(usize, usize)> {
    found[2].parse().ok().zip(found[3].parse().ok()).filter(|_| found[1].is_empty())
}

/// A regex that is found in the lines that `pattern` matches whole. Nearly every one is written `.*text.*`.
fn whole_line(pattern: &Translated) -> String {
    let regex = pattern.grouped();
    // A greedy start decides which of several places a group captures.
    let greedy = regex.strip_prefix(".*").filter(|_| pattern.groups.iter().all(Option::is_none));
    let (start, rest) = match regex.strip_prefix(".*?").or(greedy) {
        Some(rest) if !rest.is_empty() => ("", rest),
        _ => (if regex.starts_with('^') { "" } else { "^" }, &*regex),
    };
    match (rest.strip_suffix(".*"), rest.strip_suffix('$')) {
        (Some(open), _) if !open.is_empty() && !open.ends_with('\\') => format!("{start}{open}"),
        (_, Some(closed)) if !closed.ends_with('\\') => format!("{start}{rest}"),
        _ => format!("{start}{rest}$"),
    }
}

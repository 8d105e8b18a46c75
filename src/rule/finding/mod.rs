//! What can be wrong with a rule. [`findings`] says all that can be said of a rule alone; `check`, `import` and `add`
//! differ only in which findings they mind.

mod actions;
mod advice;
mod escaping;
mod examples;

use std::fmt;
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::Serialize;

use super::Rule;
use super::verdict::{BadPattern, Patterns};
pub(crate) use examples::{matches_anything, typical_failures};

/// Something wrong with a rule.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Finding {
    /// What sort of fault it is.
    pub kind: FindingKind,
    /// The rule's name. It is empty for a rule that could not be read.
    pub rule: String,
    /// The cause, and what to do.
    pub message: String,
    /// The rule's file, if it has one.
    pub file: Option<PathBuf>,
    /// The line in that file.
    pub line: Option<usize>,
}

/// The sorts of [`Finding`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FindingKind {
    /// The file or the rule does not parse.
    Unreadable,
    /// The rule can never be used, as when a regex does not compile.
    Invalid,
    /// A part of the rule has no effect.
    Ignored,
    /// The rule does not match one of its examples.
    Missing,
    /// The rule matches one of its counterexamples.
    Noisy,
    /// The rule has no example to prove it.
    NoExamples,
    /// The rule does not match the failure that it was written for.
    Unmatched,
    /// A placeholder is neither a capture nor a fact.
    Unbound,
    /// No action has that name.
    UnknownAction,
    /// Text from the log could choose the program or become code.
    UnsafeAction,
    /// The rule matches text that has nothing to do with it.
    CatchAll,
    /// A pattern probably does not say what its author meant.
    Escaping,
    /// Another rule of the collection has the same name.
    DuplicateName,
    /// Another rule says the same, or nearly.
    Duplicate,
    /// A broader rule wins wherever this one holds.
    Hidden,
    /// Advice names a table, a column, a platform or a tool that does not exist.
    UnknownName,
}

impl Finding {
    pub(crate) fn unreadable(error: &crate::Error) -> Self {
        Self { kind: FindingKind::Unreadable, rule: String::new(), message: error.to_string(), file: None, line: None }
    }

    pub(crate) fn new(kind: FindingKind, rule: &Rule, message: impl Into<String>) -> Self {
        Self { kind, rule: rule.name.to_string(), message: message.into(), file: None, line: None }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", file.display())?,
            (Some(file), None) => write!(f, "{}: ", file.display())?,
            (None, _) => {}
        }
        if !self.rule.is_empty() {
            write!(f, "{}: ", self.rule)?;
        }
        f.write_str(&self.message)
    }
}

/// The findings on a rule alone. With `known_actions`, any action beyond those and the built-in ones is a finding.
pub(crate) fn findings(rule: &Rule, known_actions: Option<&[String]>) -> Vec<Finding> {
    findings_given(rule, known_actions, &[])
}

/// The same, where the caller is known to supply `facts`.
pub(crate) fn findings_given(rule: &Rule, known_actions: Option<&[String]>, facts: &[&str]) -> Vec<Finding> {
    let mut found = structure(rule);
    found.extend(actions::findings(rule, known_actions));
    match compiled(rule) {
        Ok(patterns) => {
            found.extend(examples::findings(rule, &patterns));
            found.extend(actions::unbound(rule, &patterns, facts));
            found.extend(advice::findings(rule, &patterns, facts));
            found.extend(escaping::findings(rule));
        }
        Err(bad) => {
            found.push(Finding::new(FindingKind::Invalid, rule, format!("{}. {}", bad.cause(), BadPattern::FIX)))
        }
    }
    found
}

fn compiled(rule: &Rule) -> Result<Patterns, BadPattern> {
    let patterns = Patterns::of(rule)?;
    for (condition, alternatives) in rule.conditions().zip(&patterns.0) {
        for (source, pattern) in condition.regex.iter().zip(alternatives) {
            pattern.check_size().map_err(|fault| BadPattern { source: source.clone(), fault })?;
        }
    }
    Ok(patterns)
}

fn structure(rule: &Rule) -> Vec<Finding> {
    let mut found = Vec::new();
    if rule.when.is_empty() && rule.examples.is_empty() {
        let message = "it has no conditions, so it never matches. Add `when`, or `examples` to record a sighting.";
        found.push(Finding::new(FindingKind::Invalid, rule, message));
    }
    for condition in rule.conditions() {
        let operators = [&condition.equals, &condition.contains, &condition.regex];
        if let Some((first, _)) = condition.operator()
            && operators.iter().filter(|texts| !texts.is_empty()).count() > 1
        {
            let message =
                format!("a condition has several operators, and only `{first}` counts. Give each its own condition.");
            found.push(Finding::new(FindingKind::Ignored, rule, message));
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::FindingKind::*;
    use super::*;

    #[track_caller]
    fn kinds(yaml: &str) -> Vec<FindingKind> {
        let rule = Rule::from_yaml(&format!("name: r\n{yaml}")).unwrap();
        findings(&rule, Some(&[])).iter().map(|finding| finding.kind).filter(|kind| *kind != NoExamples).collect()
    }

    #[test]
    fn examples_and_counterexamples_are_tested() {
        assert_eq!(kinds("when: [{contains: disk full, examples: [a disk full], counterexamples: [disk fine]}]"), []);
        assert_eq!(
            kinds("when: [{contains: disk full, examples: [disk fine], counterexamples: [disk full]}]"),
            [Missing, Noisy]
        );
        assert_eq!(
            kinds("when: [{contains: disk full}]\nunless: [{contains: tmp}]\nexamples: [tmp disk full]"),
            [Missing]
        );
    }

    #[test]
    fn a_whole_example_is_tested_without_the_facts_that_only_a_caller_has() {
        assert_eq!(
            kinds("when: [{contains: disk full}, {fact: exit_code, regex: '^[12]$'}]\nexamples: [disk full]"),
            []
        );
    }

    #[test]
    fn a_rule_that_matches_harmless_text_is_a_catch_all() {
        for when in
            ["{regex: '.*'}", "{fact: output}", "{contains: error, ignore_case: true}", "{fact: exit_code, equals: 1}"]
        {
            assert_eq!(kinds(&format!("when: [{when}]")), [CatchAll], "{when}");
        }
    }

    #[test]
    fn placeholders_must_be_captures_or_facts() {
        assert_eq!(
            kinds("when: [{regex: 'no dir (?P<dir>.+)'}, {fact: team}]\nadvice: '{dir} {team} {workspace} ${X}'"),
            []
        );
        assert_eq!(kinds("when: [{regex: 'no dir (?P<dir>.+)'}]\nadvice: '{dri}'"), [Unbound]);
        assert_eq!(kinds("when: [{regex: ['no dir (?P<dir>.+)', 'no folder']}]\nadvice: '{dir}'"), [Unbound]);
    }

    #[test]
    fn log_text_never_chooses_the_program_or_becomes_code() {
        let run = |argv| {
            kinds(&format!("when: [{{regex: 'no dir (?P<d>.+)'}}]\nthen: [{{action: run, params: {{argv: {argv}}}}}]"))
        };
        for safe in [
            "[mkdir, -p, '{d}']",
            "[python3, -m, pip, install, '{d}']",
            "[sh, -c, 'mkdir \"$1\"', sh, '{d}']",
            "[bash, fix.sh, '{d}']",
        ] {
            assert_eq!(run(safe), [], "{safe}");
        }
        for unsafe_ in [
            "['{d}']",
            "[sh, -c, 'mkdir {d}']",
            "[/bin/bash, -euo, pipefail, -c, '{d}']",
            "[sudo, -u, ci, env, A=b, python3.12, '{d}']",
            "[env, '{d}']",
            "[python3, -m, '{d}']",
            "[perl, -e, 'print 1;', -e, '{d}']",
            "[docker, exec, app, sh, -c, 'ls {d}']",
            "[cmd.exe, /c, mkdir, '{d}']",
            "[ssh, host, mkdir, '{d}']",
            "[flock, a.lock, '{d}']",
            "[flock, a.lock, -c, 'rm {d}']",
            "[sed, -i, -e, s/a/b/, f, -e, 's/{d}/b/']",
            "[find, ., -exec, sed, 's/{d}//', ';']",
        ] {
            assert_eq!(run(unsafe_), [UnsafeAction], "{unsafe_}");
        }
        assert_eq!(run("'mkdir x'"), [Invalid]);
    }

    #[test]
    fn likely_escaping_mistakes_are_named() {
        for when in [
            r"regex: 'code \\d+'",
            "regex: '[ERROR] no pom'",
            r#"regex: "\bno pom""#,
            r"contains: 'no .* pom'",
            "regex: 'last (most recent call)'",
        ] {
            assert_eq!(kinds(&format!("when: [{{{when}}}]")), [Escaping], "{when}");
        }
    }

    #[test]
    fn regexes_that_cannot_run_are_invalid() {
        assert_eq!(kinds("when: [{regex: 'open ('}]"), [Invalid]);
        assert_eq!(kinds(r"when: [{regex: '((\w{100}){100}){100}'}]"), [Invalid]);
    }
}

//! Findings on what a rule does: its actions and its placeholders.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{Finding, FindingKind};
use crate::error::nearest;
use crate::failure::Failure;
use crate::rule::template::{intended_placeholders, placeholders};
use crate::rule::verdict::Patterns;
use crate::rule::{Action, Rule};

const BUILT_IN: [&str; 2] = ["retry", "run"];
/// Facts that `run` and the Python package supply, besides the failure's text.
const SUPPLIED: [&str; 6] = ["command", "exit_code", "workspace", "collection", "exception_type", "exception_message"];

/// Programs whose first operand is code, or names it.
const INTERPRETERS: [&str; 25] = [
    "sh", "bash", "dash", "zsh", "ksh", "ash", "csh", "tcsh", "fish", "python", "pypy", "py", "node", "nodejs", "deno",
    "bun", "ruby", "perl", "php", "lua", "awk", "gawk", "sed", "tclsh", "rscript",
];
/// Programs that read all their operands as code.
const JOINERS: [&str; 9] = ["cmd", "powershell", "pwsh", "ssh", "eval", "su", "watch", "osascript", "script"];
/// Programs whose first operand is another program.
const WRAPPERS: [&str; 17] = [
    "env", "sudo", "doas", "nice", "nohup", "time", "timeout", "xargs", "setsid", "stdbuf", "ionice", "flock",
    "chroot", "busybox", "exec", "npx", "uvx",
];
/// Options of wrappers that take the next argument as their value.
const WRAPPER_VALUES: [&str; 8] = ["-u", "-g", "-n", "-C", "-k", "-s", "--user", "--signal"];
/// Options of interpreters whose next argument is a setting or more code, so that the script is still to come.
const INTERPRETER_VALUES: [&str; 10] = ["-W", "-X", "-I", "-O", "-r", "-v", "-d", "--require", "--import", "--rcfile"];

pub(super) fn findings(rule: &Rule, known: Option<&[String]>) -> Vec<Finding> {
    let mut found = Vec::new();
    for action in &rule.then {
        let name = action.action.as_str();
        if name == "run" {
            found.extend(run_finding(rule, action));
        } else if let Some(known) =
            known.filter(|known| !BUILT_IN.contains(&name) && !known.iter().any(|other| other == name))
        {
            let fix = match nearest(name, known.iter().map(String::as_str).chain(BUILT_IN)) {
                Some(near) => format!("Did you mean `{near}`?"),
                None => "Use `retry` or `run`, or put it in actions/.".to_owned(),
            };
            found.push(Finding::new(FindingKind::UnknownAction, rule, format!("no action is named `{name}`. {fix}")));
        }
    }
    found
}

fn run_finding(rule: &Rule, action: &Action) -> Option<Finding> {
    let Some(argv) = action.params.get("argv").and_then(Value::as_array).filter(|argv| !argv.is_empty()) else {
        let message = "`run` needs a list of arguments. Write `params: {argv: [program, argument]}`.";
        return Some(Finding::new(FindingKind::Invalid, rule, message));
    };
    let argv: Vec<&str> = argv.iter().map(|argument| argument.as_str().unwrap_or("0")).collect();
    let argument = code_arguments(&argv).into_iter().find(|argument| {
        intended_placeholders(argument).next().is_some()
            || placeholders(argument).iter().any(|name| is_bound(rule, name))
    })?;
    let message = format!(
        "in `{argument}`, text from the failure would choose the program or become code. Pass it as a later argument of its own."
    );
    Some(Finding::new(FindingKind::UnsafeAction, rule, message))
}

/// Whether `${name}` would be filled in although it looks like a shell's variable.
fn is_bound(rule: &Rule, name: &str) -> bool {
    let captured = |regex: &String| regex.contains(&format!("<{name}>"));
    is_usual_fact(name)
        || rule.when.iter().any(|condition| condition.fact == name || condition.regex.iter().any(captured))
}

pub(super) fn is_usual_fact(name: &str) -> bool {
    Failure::is_text_fact(name) || SUPPLIED.contains(&name)
}

/// The arguments that name a program or are read as code.
fn code_arguments<'a>(argv: &[&'a str]) -> Vec<&'a str> {
    let mut program = 0;
    while let Some(wrapper) =
        argv.get(program).map(|name| base_name(name)).filter(|name| WRAPPERS.contains(&name.as_str()))
    {
        let mut own_operands = usize::from(wrapper == "flock" || wrapper == "chroot");
        program += 1;
        while let Some(argument) = argv.get(program) {
            let is_setting = argument.starts_with(|c: char| c == '-' || c.is_ascii_digit()) || argument.contains('=');
            if !is_setting {
                let Some(left) = own_operands.checked_sub(1) else { break };
                own_operands = left;
            }
            program += 1 + usize::from(WRAPPER_VALUES.contains(argument));
        }
    }
    // A wrapper's own settings count too: `env LD_PRELOAD=...` chooses code.
    let mut code = argv[..argv.len().min(program + 1)].to_vec();
    // An interpreter counts wherever it stands, as in `docker exec app sh -c ...`, if an option or nothing else says so.
    for (at, argument) in argv.iter().enumerate().skip(program) {
        let (name, rest) = (base_name(argument), &argv[at + 1..]);
        if ["-exec", "-execdir", "-ok"].contains(argument) {
            code.extend(code_arguments(rest));
            break;
        }
        if at != program && !rest.first().is_some_and(|next| next.starts_with(['-', '/'])) {
            continue;
        }
        if JOINERS.contains(&name.as_str()) {
            code.extend(rest);
        } else if INTERPRETERS.contains(&name.as_str()) {
            code.extend(up_to_script(rest));
        }
        // These take more scripts anywhere, as in `-pe SCRIPT` or `--expression=SCRIPT`.
        if ["sed", "perl", "ruby"].contains(&name.as_str()) {
            let brings_script =
                |option: &str| option.starts_with('-') && (option.ends_with(['e', 'E']) || option == "--expression");
            code.extend(rest.windows(2).filter(|pair| brings_script(pair[0])).map(|pair| pair[1]));
            code.extend(rest.iter().filter(|argument| argument.starts_with('-')));
        }
    }
    code
}

/// An interpreter's arguments as far as its last script.
fn up_to_script<'a, 'b>(arguments: &'b [&'a str]) -> &'b [&'a str] {
    let mut at = 0;
    while let Some(argument) = arguments.get(at) {
        let is_option = argument.starts_with(['-', '+']);
        let more_code = arguments.get(at + 1).is_some_and(|next| ["-e", "-E", "--eval", "--expression"].contains(next));
        if !is_option && !more_code && !["run", "eval"].contains(argument) {
            break;
        }
        at += 1 + usize::from(is_option && (INTERPRETER_VALUES.contains(argument) || argument.ends_with('o')));
    }
    &arguments[..arguments.len().min(at + 1)]
}

/// `/usr/bin/python3.12` and `Python.exe` are both `python`.
fn base_name(program: &str) -> String {
    let name = program.rsplit(['/', '\\']).next().unwrap_or_default().to_lowercase();
    name.trim_end_matches(".exe").trim_end_matches(|c: char| c.is_ascii_digit() || c == '.').to_owned()
}

pub(super) fn unbound(rule: &Rule, patterns: &Patterns, facts: &[&str]) -> Vec<Finding> {
    let mut templates: Vec<&str> = rule.advice.as_deref().into_iter().collect();
    rule.then.iter().flat_map(|action| action.params.values()).for_each(|value| texts_in(value, &mut templates));
    let conditions = &patterns.0[..rule.when.len()];
    let captures = || conditions.iter().flatten().flat_map(|pattern| pattern.capture_names());
    let always_captured = |name: &str| {
        let has = |pattern: &crate::rule::pattern::Pattern| pattern.capture_names().iter().any(|other| other == name);
        conditions.iter().any(|alternatives| !alternatives.is_empty() && alternatives.iter().all(has))
    };
    let is_fact = |name: &str| {
        is_usual_fact(name) || facts.contains(&name) || rule.when.iter().any(|condition| condition.fact == name)
    };

    let names: BTreeSet<&str> = templates.into_iter().flat_map(intended_placeholders).collect();
    let describe = |name: &str| match nearest(name, captures()) {
        Some(near) if near == name => format!("only some alternatives capture `{{{name}}}`. Capture it in each."),
        Some(near) => format!("`{{{name}}}` is neither a capture nor a fact. Did you mean `{{{near}}}`?"),
        None => format!(
            "`{{{name}}}` is neither a capture nor a fact. Capture it with `(?P<{name}>...)`, or if the caller supplies it, add `- fact: {name}` to `when`."
        ),
    };
    let unbound = names.into_iter().filter(|name| !is_fact(name) && !always_captured(name));
    unbound.map(|name| Finding::new(FindingKind::Unbound, rule, describe(name))).collect()
}

fn texts_in<'a>(value: &'a Value, texts: &mut Vec<&'a str>) {
    match value {
        Value::String(text) => texts.push(text),
        Value::Array(items) => items.iter().for_each(|item| texts_in(item, texts)),
        Value::Object(fields) => fields.values().for_each(|item| texts_in(item, texts)),
        _ => {}
    }
}

//! The same rule wins, at the right line, whatever wrapped the log.

mod packed;

use std::io::Write;

use flate2::Compression;
use flate2::write::GzEncoder;
use serde_json::{Value, json};

use crate::support::Project;

const LOG: &str = "Collecting café\nTraceback (most recent call last):\n  File \"app.py\", line 3, in <module>\n    \
    import yaml\nModuleNotFoundError: No module named 'yaml'\nexit 1";

/// One rule for a single line and one that crosses lines, both anchored, and one that holds only if indentation is lost.
fn project() -> Project {
    let project = Project::new();
    let rule = |name, priority, regex: &str| {
        let when = json!([{"fact": "output", "regex": regex}]);
        project.rule(name, &format!("description: {name}\npriority: {priority}\nwhen: {when}"));
    };
    rule("unindented", 3, r"^import yaml$");
    rule("one_line", 2, r"^ModuleNotFoundError: No module named '(?P<value>\w+)'$");
    rule("several_lines", 1, r#"^Traceback.*\n  File "(?P<value>[\w.]+)", line 3, in <module>\n    import yaml$"#);
    project
}

/// The rule, line and capture of each match.
fn matches(project: &Project, file: &str, stdin: &[u8]) -> Value {
    let answer = project.run(&["match", file, "--all", "--json", "--no-builtin", "--similar", "0"], stdin).json();
    let found = answer["matches"].as_array().unwrap().iter();
    found.map(|found| json!([found["rule"], found["line"], found["captures"]["value"]])).collect()
}

fn at_lines(error: usize, traceback: usize) -> Value {
    json!([["one_line", error, "yaml"], ["several_lines", traceback, "app.py"]])
}

fn each_line(wrap: impl Fn(&str) -> String) -> String {
    LOG.lines().map(|line| wrap(line) + "\n").collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn any_encoding_gives_the_same_rules_and_lines() {
    let windows = format!("\u{FEFF}{}", LOG.replace('\n', "\r\n"));
    let forms = [
        LOG.into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        LOG.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        LOG.chars().map(|character| character as u8).collect(),
        gzip(windows.as_bytes()),
        windows.into_bytes(),
    ];
    let project = project();
    for bytes in forms {
        project.write("build.log", &bytes);
        assert_eq!(matches(&project, "build.log", b""), at_lines(5, 2), "{bytes:?}");
        assert_eq!(matches(&project, "-", &bytes), at_lines(5, 2), "{bytes:?}");
    }
}

#[test]
fn any_wrapping_of_lines_gives_the_same_rules_and_lines() {
    let templates = [
        "\x1b[1;31mLINE\x1b[0m",
        "[31mLINE[0m",
        " 10%\r 80%\r\x1b[KLINE",
        "> LINE",
        "test (3.12)\tRun tests\t2026-03-04T05:06:07.1234567Z LINE",
        "[2026-03-04T05:06:07.890Z] \x1b[36mweb-1  |\x1b[0m #12 34.56 LINE",
        "Mar  4 05:06:07 build7 runner[812]: LINE",
        "{agent 7f3a} ~ LINE",
    ];
    let mut forms = templates.map(|template| each_line(|line| template.replace("LINE", line))).to_vec();
    forms.extend([
        each_line(|line| json!({"log": format!("{line}\n"), "stream": "stderr"}).to_string()),
        each_line(|line| format!("2026-03-04T05:06:07Z stderr F {}", json!({"msg": format!("\x1b[31m{line}\x1b[0m")}))),
        each_line(|line| html_escape::encode_quoted_attribute(&format!("> {line}")).into_owned()),
    ]);
    let project = project();
    for text in forms {
        assert_eq!(matches(&project, "-", text.as_bytes()), at_lines(5, 2), "{text}");
    }
}

#[test]
fn the_line_counts_in_the_text_as_given() {
    let project = project();
    let fenced = format!("It fails:\n\n```\n{LOG}\n```\n");
    assert_eq!(matches(&project, "-", fenced.as_bytes()), at_lines(8, 5));
    let escaped = format!("starting\n{}\n", json!({"level": "error", "stack": LOG}));
    assert_eq!(matches(&project, "-", escaped.as_bytes()), at_lines(2, 2));
    assert_eq!(matches(&project, "-", LOG.replace('\n', "\\n").as_bytes()), at_lines(1, 1));
    let wrapped = format!("{:.<40}\nok\n{}", "a long line ", LOG.replace("'yaml'", "'ya\nml'"));
    assert_eq!(matches(&project, "-", wrapped.as_bytes()), at_lines(7, 4));
}

#[test]
fn a_rule_written_for_the_raw_text_still_holds() {
    let project = Project::new();
    project
        .rule("raw", "description: raw\nwhen: [{fact: output, regex: '^db-1 \\| \\{\"level\":\"(?P<value>\\w+)\"'}]");
    let text = "web-1 | ready\ndb-1 | {\"level\":\"fatal\",\"msg\":\"no space\"}\n";
    assert_eq!(matches(&project, "-", text.as_bytes()), json!([["raw", 2, "fatal"]]));
}

#[test]
fn an_error_is_found_after_a_ten_megabyte_line_and_stray_bytes() {
    let project = project();
    project.write("build.log", ["x".repeat(10 << 20).as_bytes(), b"\n\0\xFF\xC3\n", LOG.as_bytes()].concat());
    assert_eq!(matches(&project, "build.log", b""), at_lines(7, 4));
}

#[test]
fn an_empty_log_matches_nothing() {
    let project = project();
    project.write("empty.log", "");
    project.run(&["match", "empty.log", "--no-builtin"], "").exits(1);
}

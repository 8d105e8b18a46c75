//! The same causes in every form of the answer, and nothing in them that should not be published.

use precedent::{CauseKind, Failure, KnowledgeBase, MatchOptions, Options};
use serde_json::json;

use super::{PYTEST, chatter, failed_job, line_of};
use crate::support::{Project, finish};

#[test]
fn the_terminal_shows_the_first_cause_then_the_others_then_the_rule() {
    let ran = Project::bare().run(&["match"], failed_job()).exits(0);
    let expected = "\
Test failed: tests/test_cart.py::test_total
Line 17 of the log, in step `Run pytest`, at `tests/test_cart.py:8`

  13 | __________________________________ test_total __________________________________
  14 |
  15 |     def test_total():
  16 | >       assert total([3, 4]) == 7
> 17 | E       assert 8 == 7
";
    assert!(ran.stdout.starts_with(expected), "{}", ran.stdout);
    assert!(
        line_of(&ran.stdout, "26 | tests/test_cart.py::test_price: KeyError") < line_of(&ran.stdout, " at line 17")
    );
}

#[test]
fn many_causes_fit_one_screen_with_a_count_of_the_rest() {
    let error = |number: usize| format!("f{number}.c:1:1: error: odd gear {}\n", if number < 40 { 0 } else { number });
    let ran = Project::bare().run(&["match", "--similar", "0"], (0..150).map(error).collect::<String>());
    assert!(ran.stdout.lines().count() <= 24, "{}", ran.stdout);
    ran.says("(and 38 more like it)").says("106 more causes are left out");
}

#[test]
fn a_long_path_leaves_room_for_the_message_in_a_row() {
    let folder = "/home/runner/work/shop/shop/services/checkout/build/generated/sources/proto/main";
    let log = format!("{folder}/a.c:1:1: error: expected\n{folder}/b.c:2:1: error: unexpected\n");
    let shown = Project::bare().run(&["match", "--no-builtin", "--similar", "0"], log).exits(1).stdout;
    assert!(shown.contains("2 | …/build/generated/sources/proto/main/b.c:2"), "{shown}");
}

#[test]
fn an_annotation_stands_on_the_file_and_line_of_each_cause() {
    let project = Project::bare();
    let ran = project.run(&["match", "--format", "github"], failed_job());
    assert!(ran.stdout.starts_with("::error file=tests/test_cart.py,line=8,title="), "{}", ran.stdout);
    ran.says("\n::error file=tests/test_cart.py,line=12,title=Test failed%3A tests/test_cart.py%3A%3Atest_price::");

    let mut command = project.command(&["match", "--similar", "0", "--format", "github"]);
    let log = "/srv/app/src/a.c:3:1: error: odd gear\n/opt/sdk/b.c:4:1: error: odd cog\n";
    let ran = finish(command.env("GITHUB_WORKSPACE", "/srv/app"), log).says("::error file=src/a.c,line=3,");
    assert!(!ran.stdout.contains("file=/") && !ran.stdout.contains("line=4"), "{}", ran.stdout);
}

#[test]
fn a_token_near_the_cause_or_in_a_capture_is_published_nowhere() {
    let project = Project::new();
    project.rule("push", "when: [{regex: 'cannot push as \\w+:(?P<key>\\w+)'}]\nadvice: Renew {key}.");
    let token = format!("ghp_{}", "a1B2c3D4e".repeat(4));
    let logs = [
        format!("using \x1b[32m{token}\x1b[0m\nfatal: not a git repository (or any of the parent directories): .git\n"),
        format!("error: cannot push as ci:{token}\n"),
    ];
    for log in logs {
        for format in ["text", "markdown", "github"] {
            let mut command = project.command(&["match", "--format", format]);
            let ran = finish(command.env("GITHUB_STEP_SUMMARY", project.dir().join("summary.md")), &log).exits(0);
            assert!(!ran.stdout.contains(&token[4..]), "{}", ran.stdout);
        }
        assert!(!project.run(&["match", "--json"], log).json()["causes"].to_string().contains(&token));
    }
    let summary = project.read("summary.md");
    assert!(summary.contains("[REDACTED]") && !summary.contains(&token[4..]), "{summary}");
}

#[test]
fn text_from_a_log_is_never_a_command_to_the_ci_system() {
    let project = Project::new();
    project.rule("echo", "when: [{regex: 'fatal: (?P<rest>.*)'}]\nadvice: '{rest}'");
    for width in 84..100 {
        let log = format!("fatal: {} ::error::x ##[add-mask]y ##vso[task.complete]z\n", "w".repeat(width));
        for format in ["text", "markdown", "json"] {
            let output = project.run(&["match", "--no-builtin", "--format", format], &log).exits(0).stdout;
            assert!(output.lines().all(|line| !line.trim_start().starts_with("::")), "{output}");
            assert!(!output.contains("##[") && !output.contains("##vso["), "{output}");
        }
    }
    let answer = project.run(&["match", "--json"], "fatal: ##[error]x").json();
    assert_eq!(answer["matches"][0]["captures"]["rest"], "##[error]x");
}

#[test]
fn the_hook_tells_the_cause_of_a_long_output_even_with_no_rule() {
    let error = format!("Exit code 1\n{PYTEST}{}", chatter(30));
    let event = json!({"hook_event_name": "PostToolUseFailure", "tool_name": "Bash", "tool_input": {}, "error": error});
    let answer = Project::bare().run(&["--no-builtin", "hook", "claude-code"], event.to_string()).exits(0).json();
    let context = answer["hookSpecificOutput"]["additionalContext"].as_str().unwrap();
    assert!(context.contains("> 10 | E       assert 8 == 7") && context.contains("test_price: KeyError"), "{context}");
}

#[test]
fn the_library_gives_the_causes_and_takes_a_baseline() {
    let project = Project::new();
    let mut options = Options::default();
    options.path = Some(project.kb());
    options.no_builtin = true;
    let kb = KnowledgeBase::with(options).unwrap();
    let failure = Failure::from_text("a.c:1:1: error: expected\nb.c:2:1: error: unexpected\n");

    let mut options = MatchOptions::default();
    options.similar = Some(0);
    options.baseline.add(&Failure::from_text("a.c:7:1: error: expected\n"));
    let causes = kb.resolve(&failure, &options).unwrap().causes;
    let read: Vec<_> = causes.iter().map(|cause| (cause.place().unwrap(), cause.kind)).collect();
    assert_eq!(read, [("b.c:2".to_owned(), CauseKind::Compile)]);
}

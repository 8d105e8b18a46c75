//! Where rules count.

use serde_json::json;

use super::{PYTEST, RESET, answer, chatter, failed_job, github_job, line_of};
use crate::support::Project;

#[test]
fn a_starter_rule_wins_only_at_a_cause() {
    let project = Project::bare();
    let log = failed_job();
    let found = &answer(&project, &log)["matches"][0];
    assert_eq!((&found["cause"], &found["line"]), (&json!(0), &json!(line_of(&log, "E       assert"))));

    let log = github_job(&[("./fetch.sh", RESET, true)]);
    assert_eq!(answer(&project, log)["matches"][0]["rule"], "network_connection_reset");
}

#[test]
fn a_starter_rule_that_is_asked_for_holds_anywhere() {
    let project = Project::bare();
    for asked in [&["--rule", "network_connection_reset"][..], &["--tag", "transient"], &["--all"]] {
        let answer = project.run(&[&["match", "--json"], asked].concat(), failed_job()).exits(0).json();
        let found = answer["matches"].as_array().unwrap().iter().find(|it| it["rule"] == "network_connection_reset");
        assert_eq!(found.unwrap()["cause"], json!(null), "{asked:?}");
    }
}

#[test]
fn the_users_rule_decides_on_the_whole_log_and_the_causes_stand_beside_it() {
    let project = Project::new();
    project.rule("mirror_down", "when: [{contains: Recv failure}]");
    let answer = answer(&project, failed_job());
    assert_eq!((&answer["matches"][0]["rule"], &answer["matches"][0]["cause"]), (&json!("mirror_down"), &json!(null)));
    project.run(&["match"], failed_job()).says("Test failed: tests/test_cart.py::test_total").says("Recv failure");

    project.rule("plum", "priority: 1\nwhen: [{contains: \"KeyError: 'plum'\"}]");
    assert_eq!(super::answer(&project, failed_job())["matches"][0]["cause"], 1);
}

#[test]
fn a_rule_does_not_hold_on_quoted_source() {
    let trace = "Traceback (most recent call last):\n  File \"a.py\", line 2, in f\n    \
                 check(reason='Connection reset by peer')\nKeyError: 'plum'\n";
    assert_eq!(answer(&Project::bare(), trace)["matches"][0]["line"], 4);
}

#[test]
fn a_harmless_error_never_makes_run_retry() {
    let project = Project::new();
    project.write("output", format!("{RESET}{PYTEST}"));
    let ran = project.run(&["run", "--", "sh", "-c", "echo once >> runs; cat output; exit 1"], "").exits(1);
    assert_eq!(project.read("runs"), "once\n");
    assert!(ran.stderr.contains("Test failed: tests/test_cart.py::test_total"), "{ran:#?}");
}

#[test]
fn a_program_that_starts_its_lines_with_its_name_keeps_it() {
    let project = Project::new();
    project.rule("tree", "when: [{regex: '^npm error ERESOLVE'}]");
    let block = "npm error code ERESOLVE\nnpm error ERESOLVE unable to resolve dependency tree\nnpm error\n\
                 npm error While resolving: store@1.0.0\nnpm error Found: react@17.0.2\n\
                 npm error   react@\"17.0.2\" from the root project\nnpm error Could not resolve dependency:\n";
    for log in [block.to_owned(), chatter(40) + block] {
        let answer = answer(&project, log);
        assert_eq!(answer["matches"][0]["evidence"], "npm error ERESOLVE unable to resolve dependency tree");
        assert!(answer["causes"][0]["text"].as_str().unwrap().starts_with("npm error code ERESOLVE\n"));
    }
}

#[test]
fn triage_counts_only_a_specific_rule_at_the_cause_and_splits_the_origins() {
    let project = Project::new();
    project.write(
        "logs/tests.log",
        github_job(&[("./fetch.sh", RESET, false), ("cc a.c", "a.c:1:1: error: odd\n", true)]),
    );
    project.write("logs/disk.log", github_job(&[("cp a b", "cp: error writing 'b': No space left on device\n", true)]));
    project.write("logs/passed.log", github_job(&[("./fetch.sh", RESET, false)]));
    let triage = project.run(&["triage", "--json", "logs"], "").exits(0).json();
    assert_eq!((&triage["logs"], &triage["explained"], &triage["passed"]), (&json!(3), &json!(1), &json!(1)));
    assert_eq!(triage["origins"], json!({"code": 1, "infrastructure": 1, "unknown": 0}));
    assert_eq!(triage["unexplained"][0]["error_line"], "error: odd");
    project.run(&["triage", "logs"], "").says("Rules explain 1 of 2 logs (50%).\nBy origin: 1 code, 1 infrastructure");
}

#[test]
fn triage_keeps_messages_together_that_differ_in_named_values() {
    let project = Project::new();
    project.write("logs/a.log", "error: cannot board with gate='north' late=False\n");
    project.write("logs/b.log", "error: cannot board with gate='south' late=True\n");
    let triage = project.run(&["triage", "--json", "--no-builtin", "logs"], "").exits(0).json();
    assert_eq!(triage["unexplained"][0]["count"], 2);
}

//! Which passages are causes, and in which order.

use serde_json::json;

use super::{PYTEST, RESET, answer, chatter, failed_job, github_job, line_of, messages};
use crate::support::Project;

#[test]
fn each_failed_test_is_a_cause_with_its_step_file_and_line() {
    let log = failed_job();
    let answer = answer(&Project::bare(), &log);
    assert_eq!(messages(&answer), ["assert 8 == 7", "KeyError: 'plum'"]);
    let mut first = answer["causes"][0].clone();
    assert!(first["text"].as_str().unwrap().contains("\n>       assert total([3, 4]) == 7\nE       assert 8 == 7\n"));
    first.as_object_mut().unwrap().remove("text");
    let expected = json!({
        "line": line_of(&log, "E       assert"),
        "first_line": line_of(&log, "_ test_total _"),
        "last_line": line_of(&log, "py:8: AssertionError"),
        "message": "assert 8 == 7",
        "kind": "test",
        "origin": "code",
        "step": "Run pytest",
        "test": "tests/test_cart.py::test_total",
        "file": "tests/test_cart.py",
        "file_line": 8,
        "format": "pytest_failure",
    });
    assert_eq!(first, expected);
}

#[test]
fn a_log_that_says_that_it_passed_has_no_cause_and_no_rule() {
    let project = Project::bare();
    let travis = format!("travis_time:start:1\r\x1b[0K$ make\n{RESET}\nDone. Your build exited with 0.\n");
    let maven = format!("{RESET}{}[INFO] BUILD SUCCESS\n[INFO] Total time:  2.1 s\n", chatter(8));
    for log in [github_job(&[("./fetch.sh", RESET, false)]), travis, maven] {
        let answer = answer(&project, &log);
        assert_eq!((&answer["passed"], &answer["causes"], &answer["matches"]), (&json!(true), &json!([]), &json!([])));
        project.run(&["match"], log).exits(1).says("The log says that the run passed.");
    }
}

const TRACE: &str = "Traceback (most recent call last):\n  File \"a.py\", line 2, in f\nKeyError: 'plum'\n";

#[test]
fn a_word_of_success_is_not_believed_beside_an_error() {
    let project = Project::bare();
    for (log, message) in [
        ("FAIL Required test coverage of 80% not reached.\n===== 3 passed in 0.05s =====\n".to_owned(), "coverage"),
        ("Error: Unable to find Node version '99'\nPost job cleanup.\nCleaning up orphan processes\n".into(), "Node"),
        (
            "Step 1/1 : FROM alpine\nSuccessfully built abcdef123457\n\
             toomanyrequests: You have reached your pull rate limit.\n"
                .into(),
            "rate limit",
        ),
        (format!("Running with gitlab-runner 17.1.0\nJob succeeded\n{TRACE}"), "KeyError"),
    ] {
        let answer = answer(&project, chatter(8) + &log);
        assert!(answer["passed"] == false && messages(&answer)[0].contains(message), "{answer}");
    }
}

#[test]
fn a_trace_comes_before_an_error_that_the_program_outlived() {
    for lines in [0, 10] {
        let answer = answer(&Project::bare(), format!("{}{RESET}using the cache\n{TRACE}", chatter(lines)));
        assert_eq!(messages(&answer), ["KeyError: 'plum'"]);
        assert_ne!(answer["matches"][0]["rule"], "network_connection_reset");
    }
}

#[test]
fn a_later_step_that_failed_adds_its_trace() {
    let answer = answer(&Project::bare(), github_job(&[("./fetch.sh", RESET, true), ("./price.py", TRACE, true)]));
    assert_eq!(messages(&answer), [RESET.trim_end(), "KeyError: 'plum'"]);
}

#[test]
fn a_shell_or_an_option_is_no_file() {
    for log in ["bash: line 1: pytset: command not found\n", "-e:1:in `<main>': no gear (RuntimeError)\n"] {
        let cause = &answer(&Project::bare(), log)["causes"][0];
        assert!(cause["line"] == 1 && cause["file"].is_null(), "{cause}");
    }
}

#[test]
fn a_baseline_that_leaves_no_cause_says_so() {
    let project = Project::new();
    std::fs::write(project.dir().join("passed.log"), "error: status 404\n").unwrap();
    let asked = ["match", "--similar", "0", "--baseline", "passed.log"];
    project.run(&asked, "error: status 503\n").exits(1).says("the baseline has every line");
}

#[test]
fn an_exit_code_overrules_a_log_that_says_that_it_passed() {
    let log = format!("{}fatal: bad object HEAD\n3 passed in 0.12s\n", chatter(8));
    let answer = Project::bare().run(&["match", "--json", "--similar", "0", "--fact", "exit_code=1"], log).json();
    assert_eq!(messages(&answer), ["fatal: bad object HEAD"]);
}

#[test]
fn an_attempt_that_a_retry_cured_is_no_cause() {
    let log = format!(
        "travis_time:start:1\r\x1b[0K$ ./build.sh\n{RESET}The command \"./build.sh\" failed. Retrying, 2 of 3.\n\
         fatal: bad object HEAD\nThe command \"./build.sh\" failed and exited with 128 during .\n"
    );
    let answer = answer(&Project::bare(), log);
    assert_eq!(messages(&answer), ["fatal: bad object HEAD"]);
    assert_eq!(answer["causes"][0]["step"], "./build.sh");
}

#[test]
fn of_steps_that_print_in_turns_only_the_failed_one_is_read() {
    let build = "#5 [web 2/3] RUN make\n#6 [docs 2/3] RUN make html\n#5 0.41 cp: cannot stat 'a': No such file or directory\n\
                 #6 0.52 fatal: no names found\n#6 DONE 0.6s\n\
                 #5 ERROR: process \"/bin/sh -c make\" did not complete successfully: exit code: 1\n";
    let answer = answer(&Project::bare(), github_job(&[("docker build .", build, true)]));
    assert_eq!(messages(&answer), ["cp: cannot stat 'a': No such file or directory"]);
    assert_eq!(answer["causes"][0]["step"], "RUN make");
}

#[test]
fn the_cause_is_neither_an_outlived_error_nor_a_summary_nor_an_echo() {
    let log = format!(
        "error: cache miss\n{}sprocket: cannot find the gear\nmake: *** [all] Error 1\nerror: the build did not work\n",
        chatter(60)
    );
    assert_eq!(messages(&answer(&Project::bare(), log)), ["sprocket: cannot find the gear"]);
}

#[test]
fn the_root_of_a_chain_comes_before_its_wrappers() {
    let project = Project::bare();
    let java = "java.lang.IllegalStateException: no context\n\tat shop.App.start(App.java:9)\n\
                Caused by: shop.PoolException: empty\n\tat shop.Pool.take(Pool.java:2)\n\
                Caused by: java.net.ConnectException: Connection refused\n\t... 3 more\n";
    let cause = &answer(&project, java)["causes"][0];
    assert_eq!(
        (&cause["line"], &cause["kind"], &cause["origin"]),
        (&json!(5), &json!("network"), &json!("infrastructure"))
    );

    let python = "Traceback (most recent call last):\n  File \"a.py\", line 2, in f\n    PRICES[name]\nKeyError: 'plum'\n\n\
                  The above exception was the direct cause of the following exception:\n\n\
                  Traceback (most recent call last):\n  File \"a.py\", line 4, in f\nRuntimeError: no price\n";
    assert_eq!(messages(&answer(&project, python)), ["KeyError: 'plum'"]);
}

#[test]
fn repeats_are_folded_and_counted() {
    let log = "a.h:1:1: error: unknown type name 'gear'\n".repeat(3) + "b.c:2:1: error: expected ';'\n";
    let answer = answer(&Project::bare(), log);
    assert_eq!(messages(&answer), ["error: unknown type name 'gear'", "error: expected ';'"]);
    assert_eq!(answer["causes"][0]["repeats"], 2);
}

#[test]
fn a_short_text_is_a_message_and_all_of_it_is_the_cause() {
    let cause = &answer(&Project::bare(), "The gear is away.\nAsk for another.\n")["causes"][0];
    assert_eq!((&cause["first_line"], &cause["last_line"]), (&json!(1), &json!(2)));
}

#[test]
fn quiet_last_lines_are_a_cause_only_where_the_step_is_known_to_have_failed() {
    let project = Project::bare();
    assert_eq!(answer(&project, chatter(30))["causes"], json!([]));
    let failed = github_job(&[("./count.sh", &chatter(30), true)]);
    assert_eq!(messages(&answer(&project, &failed)), ["copied part 29 of the tree"]);
    project.run(&["match", "--similar", "0"], failed).exits(1).says("No clear error.");
}

#[test]
fn a_line_that_a_passing_run_has_too_is_no_cause() {
    let project = Project::bare();
    let noise = |port: u32| format!("{}ERROR: could not report to 10.0.0.1:{port}\n", chatter(9));
    let failed = format!("{}the ledger is not balanced\n{}", chatter(9), noise(4001));
    project.write("passed.log", noise(4977));
    assert_eq!(messages(&answer(&project, &failed)), ["ERROR: could not report to 10.0.0.1:4001"]);

    let beside = project.run(&["match", "--json", "--similar", "0", "--baseline", "passed.log"], &failed).json();
    assert_eq!(messages(&beside), ["the ledger is not balanced"]);
    project.run(&["match", "--baseline", "absent.log"], failed).exits(2).says("absent.log");
}

#[test]
fn a_log_gives_the_same_causes_however_it_was_carried() {
    let project = Project::bare();
    let each_line =
        |template: &str| PYTEST.lines().map(|line| template.replace("LINE", line) + "\n").collect::<String>();
    let records = PYTEST.lines().map(|line| json!({"log": format!("{line}\n"), "stream": "stdout"}).to_string() + "\n");
    let forms = [
        each_line("\x1b[31mLINE\x1b[0m\r"),
        each_line("web-1  | LINE"),
        each_line("[2026-03-04T05:06:07.890Z] LINE"),
        each_line("> LINE"),
        each_line("web:test: LINE"),
        records.collect(),
        json!({"log": PYTEST}).to_string(),
    ];
    for log in forms {
        assert_eq!(messages(&answer(&project, &log)), ["assert 8 == 7", "KeyError: 'plum'"], "{log}");
    }
}

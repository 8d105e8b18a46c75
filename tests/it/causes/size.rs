//! Logs that are too large, or too awkward, to be read line by line.

use super::{PYTEST, answer, chatter, github_job, line_of, messages};
use crate::support::Project;

#[test]
fn failed_tests_far_from_the_end_of_a_huge_step_are_found() {
    let log = format!("{}{PYTEST}{}", chatter(20_000), chatter(25_000));
    let answer = answer(&Project::bare(), &log);
    assert_eq!(messages(&answer), ["assert 8 == 7", "KeyError: 'plum'"]);
    assert_eq!(answer["causes"][0]["line"], line_of(&log, "E       assert"));
}

#[test]
fn the_failed_step_in_the_middle_of_a_huge_job_is_found() {
    let output = chatter(40_000);
    let log = github_job(&[("./copy.sh", &output, false), ("pytest", PYTEST, true), ("./copy.sh", &output, false)]);
    let answer = answer(&Project::bare(), &log);
    assert_eq!((&answer["causes"][0]["step"], messages(&answer)[0]), (&"Run pytest".into(), "assert 8 == 7"));
}

#[test]
fn an_error_inside_one_huge_line_is_found_and_the_answer_stays_small() {
    let log = format!("{} fatal: not a git repository {}", "é ".repeat(300_000), "y ".repeat(300_000));
    let answer = answer(&Project::bare(), log);
    assert_eq!(answer["matches"][0]["rule"], "git_not_a_repository");
    assert!(answer.to_string().len() < 10_000);
}

#[test]
fn a_look_around_rule_has_one_limit_for_the_whole_log() {
    let project = Project::new();
    project.rule("slow", r"when: [{regex: '^gear (a|a?)+(?!x)\1b$', per_line: true}]");
    let near_miss = format!("gear {}cb\n", "a".repeat(14));
    let one = project.run(&["match", "--no-builtin", "--similar", "0"], &near_miss).exits(1);
    assert_eq!(one.stderr, "");
    let many = project.run(&["match", "--no-builtin", "--similar", "0"], near_miss.repeat(5000)).exits(1);
    many.says("the rule `slow` was skipped").says("steps on this log");
}

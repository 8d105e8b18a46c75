//! The tools, called line by line.

use std::io::{BufRead, BufReader, Write};
use std::process::Stdio;

use serde_json::{Value, json};

use super::served::Served;
use super::{LOG, new_rule, project};
use crate::support::Project;

const HALF_A_CHARACTER: &str = "<half>";

pub(super) fn call(id: u32, tool: &str, arguments: Value) -> Value {
    json!({"jsonrpc": "2.0", "id": id, "method": "tools/call", "params": {"name": tool, "arguments": arguments}})
}

/// Sends each line after the answer to the one before, and gives the answers.
pub(super) fn converse(project: &Project, args: &[&str], lines: &[String]) -> Vec<Value> {
    let mut child = project.command(args).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
    let (mut input, mut output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()).lines());
    let answer = |line: &String| {
        writeln!(input, "{line}").unwrap();
        serde_json::from_str(&output.next().unwrap().unwrap()).unwrap()
    };
    let answers = lines.iter().map(answer).collect();
    drop(input);
    assert!(child.wait().unwrap().success());
    answers
}

fn results<const N: usize>(project: &Project, calls: [(&str, Value); N]) -> [Value; N] {
    let hello =
        json!({"protocolVersion": "2025-06-18", "capabilities": {}, "clientInfo": {"name": "t", "version": "1"}});
    let mut lines = vec![json!({"jsonrpc": "2.0", "id": 0, "method": "initialize", "params": hello}).to_string()];
    lines.extend(calls.into_iter().zip(1..).map(|((tool, arguments), id)| call(id, tool, arguments).to_string()));
    lines[1].insert_str(0, "{\"jsonrpc\":\"2.0\",\"method\":\"notifications/initialized\"}\n");
    // JavaScript can write half of a character, and Rust cannot.
    lines.iter_mut().for_each(|line| *line = line.replace(HALF_A_CHARACTER, r"\ud83d"));
    let answers = converse(project, &["mcp", "--agent", "bot", "--offline"], &lines);
    std::array::from_fn(|n| answers[n + 1]["result"].clone())
}

#[test]
fn a_match_gives_advice_and_no_action_and_counts() {
    let project = project();
    let [found] = results(&project, [("match_failure", json!({ "output": LOG }))]);
    assert_eq!(found["structuredContent"]["matches"][0]["advice"], "Shake unit 7.");
    assert!(!found.to_string().contains("touch"), "{found}");
    assert_eq!(project.run(&["stats", "--json"], "").json()["rules"][0]["matches"], 1);
}

#[test]
fn a_match_gives_the_first_ten_causes_and_counts_the_rest() {
    let log: String = (1..=12).map(|n| format!("part{n}.c:1:1: error: unexpected\n")).collect();
    let [found] = results(&project(), [("match_failure", json!({"output": log, "similar": 0}))]);
    let found = &found["structuredContent"];
    assert_eq!((found["causes"].as_array().unwrap().len(), &found["omitted_causes"]), (10, &json!(2)));
    assert_eq!(found["causes"][0]["file"], "part1.c");
}

#[test]
fn a_log_that_was_cut_inside_a_character_is_matched() {
    let [found] = results(&project(), [("match_failure", json!({"output": format!("{LOG}{HALF_A_CHARACTER}")}))]);
    assert_eq!(found["structuredContent"]["matches"][0]["rule"], "jammed");
}

#[test]
fn bad_arguments_are_an_error_that_the_model_can_read() {
    let calls = [("match_failure", json!({"log": LOG})), ("authorize", json!({"tool": "read", "agent_id": "boss"}))];
    for (result, words) in results(&project(), calls).iter().zip(["`output`", "cannot ask as `boss`"]) {
        assert!(
            result["isError"] == true && result["content"][0]["text"].as_str().unwrap().contains(words),
            "{result}"
        );
    }
}

#[test]
fn a_rule_that_comes_over_mcp_is_a_draft_even_with_the_operators_token() {
    let served = Served::new();
    let headers = [
        "Authorization: Bearer the-operators-token",
        "Content-Type: application/json",
        "Accept: application/json, text/event-stream",
    ];
    let request = call(1, "record_rule", json!({"rule": new_rule("blue")}));
    let answer = served.send("POST /mcp", &headers, request.to_string()).is(200);
    assert_eq!(answer["result"]["structuredContent"]["status"], "drafted", "{answer}");
}

#[test]
fn a_client_that_leaves_at_once_is_no_error() {
    assert_eq!(project().run(&["mcp"], "").exits(0).stdout, "");
}

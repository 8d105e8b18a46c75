use super::holding;
use crate::support::Project;

#[test]
fn empty_input_and_invalid_bytes_get_an_answer() {
    let project = Project::new();
    project.rule("a", "when: [{contains: disk full}]");
    project.run(&["match"], "").exits(1).says("The input is empty");
    project.run(&["match", "--json"], "\n").exits(1).says("{\"causes\":[],").says("\"matches\":[],\"similar\":[]}");
    project.run(&["match"], b"caf\xe9 \xff\x00\nthe disk full \xc3").exits(0).says("a at line 2");
}

#[test]
fn a_missing_file_or_knowledge_base_is_named() {
    let project = Project::bare();
    project.run(&["match", "gone.log"], "").exits(2).says("gone.log");
    project.run(&["match", "--kb", "gone"], "x").exits(2).says("precedent init gone");
}

#[test]
fn facts_come_from_options_and_from_a_context_file() {
    let project = Project::new();
    project.rule("a", "when: [{fact: exit_code, equals: 137}, {fact: stderr, contains: Killed}]");
    project.write("facts.json", r#"{"exit_code": 137, "stderr": "Killed"}"#);
    assert_eq!(holding(&project, &["--context", "facts.json"], ""), ["a"]);
    assert_eq!(holding(&project, &["--fact", "exit_code=137"], "Killed"), ["a"]);
    project.write("list.json", "[]");
    project.run(&["match", "--context", "list.json"], "").exits(2).says("list.json").says("one JSON object");
}

#[test]
fn a_bad_line_in_a_batch_gets_an_error_and_the_rest_go_on() {
    let project = Project::new();
    project.rule("a", "when: [{contains: disk full}]");
    let ran = project.run(&["match", "--batch", "--similar", "0"], "oops\n{\"output\": \"disk full\"}\n").exits(0);
    let lines: Vec<&str> = ran.stdout.lines().collect();
    assert!(
        lines.len() == 2 && lines[0].starts_with(r#"{"error":"line 1"#) && lines[1].contains(r#""rule":"a""#),
        "{ran:?}"
    );
}

#[test]
fn settings_with_a_typo_or_from_a_newer_version_are_explained() {
    let project = Project::new();
    project.write(".precedent/config.yaml", "version: 1\ninclde: [x]");
    project.run(&["list"], "").exits(2).says("config.yaml:2: unknown key `inclde`. Did you mean `include`?");
    project.write(".precedent/config.yaml", "version: 99\nnovelty: true");
    project.run(&["list"], "").exits(2).says("Upgrade Precedent");
}

#[test]
fn init_keeps_what_is_there() {
    let project = Project::bare();
    project.write(".precedent/.gitignore", "notes");
    project.run(&["init"], "").exits(0);
    project.run(&["init"], "").exits(0);
    assert_eq!(project.read(".precedent/.gitignore"), "notes\n/index/\n/state.db*\n");
}

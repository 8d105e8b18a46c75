//! A user's own formats.

use serde_json::json;

use super::{answer, chatter, messages};
use crate::support::Project;

const FILE: &str = ".precedent/rules/ledger.format.yaml";

/// The example of `docs/formats.md`.
fn documented_format() -> &'static str {
    include_str!("../../../docs/formats.md").split("```yaml\n").nth(1).unwrap().split("```").next().unwrap()
}

fn log() -> String {
    format!("UNBALANCED march in books/2026.ledger, row 41\n  off by 3.50\n{}", chatter(50))
}

#[test]
fn a_format_beside_the_rules_is_used_at_once_and_passes_check() {
    let project = Project::new();
    assert_eq!(answer(&project, log())["causes"], json!([]));
    project.write(FILE, documented_format());
    let cause = &answer(&project, log())["causes"][0];
    let read = ["test", "message", "file", "file_line"].map(|key| cause[key].clone());
    assert_eq!(read, [json!("march"), json!("off by 3.50"), json!("books/2026.ledger"), json!(41)]);
    project.run(&["check"], "").exits(0);
}

#[test]
fn check_names_a_format_that_misreads_its_example_or_has_none() {
    let project = Project::new();
    project.write(FILE, documented_format().replace("file_line: 41", "file_line: 14"));
    project.run(&["check"], "").exits(1).says("ledger.format.yaml:1: ledger_check: example 1 gives `file_line` as 41");
    project.write(FILE, "name: bare\nrole: error\nstarts: '^UNBALANCED '\n");
    project.run(&["check"], "").exits(1).says("nothing proves this format");
}

#[test]
fn a_broken_format_is_named_and_spares_the_others() {
    let project = Project::new();
    for (broken, fault) in [
        ("name: a\nrole: test\nstart: x\n", "Did you mean `starts`?"),
        ("name: a\nrole: test\nstarts: '(x'\n", "the regex `(x` cannot be used"),
        ("name: a\nrole: test\n", "it has no `starts`"),
        ("name: a\nrole: job\nmarks: {begins: '^\\d'}\n", "no plain text to search for"),
    ] {
        project.write(FILE, format!("{broken}---\n{}", documented_format()));
        let ran = project.run(&["match", "--json", "--similar", "0"], log()).says("ledger.format.yaml:").says(fault);
        assert_eq!(messages(&ran.json()), ["off by 3.50"]);
    }
}

#[test]
fn a_format_replaces_the_built_in_one_of_its_name() {
    let project = Project::new();
    let log = format!("{}Cannot convert 'gear' at lib/Cart.pm line 4.\n", chatter(9));
    let name = answer(&project, &log)["causes"][0]["format"].as_str().unwrap().to_owned();
    project.write(FILE, format!("name: {name}\nrole: harmless\nstarts: 'never printed'\n"));
    assert_ne!(answer(&project, log)["causes"][0]["format"], name);
}

//! With no model at hand.

use super::{first, project};
use crate::support::Project;

#[test]
fn keywords_answer_and_one_line_says_so() {
    let lines = "{\"output\": \"cp: No space left on device\"}\n".repeat(3);
    let ran = project().run(&["search", "--no-builtin", "--batch"], lines).exits(0);
    assert_eq!(ran.stdout.matches(r#"{"mode":"keyword","results":[{"rule":"disk_full""#).count(), 3, "{ran:#?}");
    assert_eq!(ran.stderr.lines().count(), 1, "{ran:#?}");
    ran.says("similarity is by keywords only");
}

#[test]
fn the_query_is_the_cause_unless_that_says_nothing() {
    let best = |log: String| first(project().run(&["search", "--no-builtin", "--json"], log))[1].clone();
    let chatter = "copied a part of the tree\n".repeat(8);
    let frames = "Traceback (most recent call last):\n  File \"a.py\", line 2, in load\n    import gear\n";
    let outlived = format!("fatal: Authentication failed for the remote\n{chatter}{frames}");
    assert_eq!(best(format!("{outlived}OSError: No space left on device\n")), "disk_full");
    assert_eq!(best(outlived), "bad_login");
}

#[test]
fn nothing_is_said_when_embedding_is_turned_off() {
    let project = project();
    project.write(".precedent/config.yaml", "embedding: {enabled: false}");
    let ran = project.run(&["search", "--no-builtin", "--json", "wrong password"], "");
    assert_eq!(ran.stderr, "");
    assert_eq!(first(ran), ["keyword", "bad_login"]);
}

#[test]
fn a_search_follows_an_edited_and_a_removed_rule() {
    let project = project();
    let search = || first(project.run(&["search", "--no-builtin", "--json", "kumquat"], ""));
    assert_eq!(search(), ["keyword", ""]);
    let file = project.rule("disk_full", "description: A kumquat is stuck\nexamples: [stuck]");
    assert_eq!(search(), ["keyword", "disk_full"]);
    std::fs::remove_file(file).unwrap();
    assert_eq!(search(), ["keyword", ""]);
}

#[test]
fn a_few_typed_words_find_a_starter_rule() {
    let ran = Project::bare().run(&["search", "--json", "python", "module", "not", "found"], "");
    assert_eq!(first(ran), ["keyword", "python_module_not_found"]);
}

#[test]
fn the_starter_library_suggests_nothing_for_harmless_text() {
    let harmless = [
        "hello world",
        "Everything up-to-date",
        "nothing to commit, working tree clean",
        "Successfully installed requests-2.31.0",
        "test result: ok. 5 passed; 0 failed; 0 ignored",
        "Server listening on port 3000",
        "added 120 packages in 2s\nfound 0 vulnerabilities",
    ];
    let lines: String = harmless.iter().map(|text| format!("{}\n", serde_json::json!({"output": text}))).collect();
    let ran = Project::bare().run(&["match", "--batch"], lines);
    assert_eq!(ran.stdout.matches(r#""similar":[]"#).count(), harmless.len(), "{ran:#?}");
}

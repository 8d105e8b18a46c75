//! Of what GitHub's problem matchers find, only errors are failures.

use serde_json::{Value, json};

use super::{import, sample, winner, winning_id};
use crate::support::Project;

fn project() -> Project {
    let project = Project::bare();
    import(&project, &[&sample("severities.json")])
        .exits(0)
        .says("fixed: it finds only warnings")
        .says("notes: it finds");
    project
}

#[test]
fn warnings_and_notices_match_nothing() {
    let project = project();
    let logs = [
        "fixed W1: loose",
        "captured warning: loose",
        "captured Notice: loose",
        "captured info: loose",
        "notes notice: loose",
        "strict warning: loose",
        "blank warning: loose",
        "lenient warning: loose",
        "lenient loose",
        "warning in gear 7\n --> a.rs",
        "In a.js\n  1 warning loose\n  2 warning looser",
    ];
    for log in logs {
        assert_eq!(winner(&project, log), Value::Null, "{log}");
    }
}

#[test]
fn errors_match_whether_they_are_captured_or_the_default() {
    let project = project();
    let cases = [
        ("captured warning: loose\ncaptured ERROR: torn", "captured", 2),
        ("strict warning: loose\nstrict error: torn", "strict", 2),
        ("strict torn", "strict", 1),
        ("blank warning: loose\nblank torn", "blank", 2),
        ("lenient loose\nlenient error: torn", "lenient", 2),
        ("warning in gear 7\n --> a.rs\nerror in gear torn\n --> b.rs", "headed", 3),
        ("In a.js\n  1 warning loose\nIn b.js\n  1 warning loose\n  2 error torn", "listed", 3),
    ];
    for (log, owner, line) in cases {
        let found = winner(&project, log);
        assert_eq!(json!([found["rule"], found["line"], found["captures"]["message"]]), json!([owner, line, "torn"]));
    }
}

#[test]
fn a_warning_hides_no_starter_rule() {
    let log = "captured warning: loose\nModuleNotFoundError: No module named 'yaml'\n";
    let answer = project().run(&["--json", "match"], log).exits(0).json();
    assert_eq!(answer["matches"][0]["rule"], "python_module_not_found");
}

/// Two matchers of the sample as version 0.1.0 imported them, warnings and all.
fn imported_by_the_first_version(shelf: &str) -> Project {
    let project = Project::new();
    for name in ["fixed", "captured"] {
        let fixture = format!("{}/tests/fixtures/github-1/{name}.rule.yaml", env!("CARGO_MANIFEST_DIR"));
        project.write(format!(".precedent/rules/imported/{shelf}/{name}.rule.yaml"), std::fs::read(fixture).unwrap());
    }
    assert_eq!(winning_id(&project, "fixed W1: loose"), "fixed");
    project
}

#[test]
fn importing_again_mends_the_rules_of_the_first_version() {
    let file = sample("severities.json");
    for (shelf, path) in [("samples", &*file), ("standard_input", "-")] {
        let project = imported_by_the_first_version(shelf);
        let report = project.run(&["--json", "import", path], std::fs::read(&file).unwrap()).exits(0).json();
        assert_eq!(json!([report["updated"], report["removed"]]), json!([["captured"], ["fixed"]]));
        assert_eq!(winner(&project, "fixed W1: loose\ncaptured warning: loose"), Value::Null);
    }
}

#[test]
fn an_edited_rule_that_finds_only_warnings_is_kept() {
    let project = imported_by_the_first_version("samples");
    let file = ".precedent/rules/imported/samples/fixed.rule.yaml";
    project.write(file, project.read(file) + "advice: We fail on these.\n");
    import(&project, &[&sample("severities.json")]).exits(0).says("was edited, and is kept");
    assert_eq!(winning_id(&project, "fixed W1: loose"), "fixed");
}

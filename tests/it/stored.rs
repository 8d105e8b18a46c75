//! What a released version stored still opens whole. A fixture is never edited: a new format gets a new one.

use std::fs;
use std::path::Path;

use serde_json::Value;

use crate::support::Project;

fn copy(from: &Path, to: &Path) {
    fs::create_dir_all(to).unwrap();
    for entry in fs::read_dir(from).unwrap().map(Result::unwrap) {
        let target = to.join(entry.file_name());
        if entry.path().is_dir() {
            copy(&entry.path(), &target)
        } else {
            fs::copy(entry.path(), target).unwrap();
        }
    }
}

/// The knowledge base that version 0.1.0 wrote, with format version 1 and schema 1.
fn first_version() -> Project {
    let project = Project::new();
    copy(&Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/fixtures/kb-1"), &project.kb());
    project
}

fn ask(project: &Project, command: &[&str], input: &str) -> Value {
    project.run(&[&["--json", "--no-builtin"], command].concat(), input).json()
}

#[test]
fn the_first_versions_rules_and_settings_mean_the_same() {
    let project = first_version();
    project.run(&["check"], "").exits(0).says("in 4 rules");
    let winner = |options: &[&str], log| ask(&project, &[&["match"], options].concat(), log)["matches"][0].clone();
    assert_eq!(winner(&["--fact", "exit_code=1"], "no folder dist")["advice"], "Make dist.");
    assert_eq!(winner(&["--fact", "exit_code=1"], "no folder dist, read-only"), Value::Null);
    assert_eq!(winner(&["--collection", "services"], "came up\nwent down\nwent down")["rule"], "flapping");
    assert_eq!(winner(&[], "QUOTA of web is spent")["source"]["format"], "csv");
    assert_eq!(ask(&project, &["show", "ledger_locked"], "")["rule"]["recorded"]["by"], "ci");
    assert_eq!(ask(&project, &["drafts"], "")["drafts"][0]["rule"]["name"], "waiting");
    project.run(&["run", "--profile", "ci", "--", "true"], "").exits(0);

    project.write("team.csv", "name,pattern,advice\nquota,quota of \\w+ is spent,Ask for more.\n");
    assert_eq!(ask(&project, &["import", "team.csv"], "")["unchanged"], 1);
}

#[test]
fn the_first_versions_state_is_all_there() {
    let project = first_version();
    assert_eq!(ask(&project, &["stats"], "")["rules"][0]["fixes"], 1);
    assert_eq!(ask(&project, &["runs", "list"], "")["runs"][0]["steps"], 3);
    let audit = ask(&project, &["audit"], "");
    assert_eq!((audit.as_array().unwrap().len(), &audit[2]["decision"]), (3, &"ask".into()));
    assert_eq!(ask(&project, &["approvals", "e031956b0eb8"], "")["arguments"]["to"], "staging");
    // Two of the budget's three were spent.
    project.run(&["authorize", "--tool", "buy", "--args", "{}"], "").exits(1).says("usd");
}

#[test]
fn a_library_of_the_first_version_is_updated_by_its_new_version_and_not_by_a_namesake() {
    let project = first_version();
    project.write("other/team.csv", "name,pattern\nquota,disk quota hit\nlink,link down\n");
    project.write("team.csv", "name,pattern\nquota,quota of \\w+ is gone\n");
    assert_eq!(ask(&project, &["import", "team.csv"], "")["updated"][0], "quota");
    let report = ask(&project, &["import", "other/team.csv"], "");
    assert_eq!((&report["imported"], &report["updated"][0]), (&2.into(), &Value::Null));
}

#[test]
fn doctor_finds_damage_anywhere_in_the_state_and_changes_nothing() {
    let state_check = |project: &Project| {
        let checks = ask(project, &["doctor"], "")["checks"].clone();
        checks.as_array().unwrap().iter().find(|check| check["name"] == "state").unwrap().clone()
    };
    let project = first_version();
    assert_eq!(state_check(&project)["ok"], true);
    let file = project.kb().join("state.db");
    let sound = fs::read(&file).unwrap();
    let page = 4096;
    for start in [0, sound.len() / 2 / page * page, sound.len() - page] {
        let mut damaged = sound.clone();
        damaged[start..start + page].fill(0xa5);
        fs::write(&file, &damaged).unwrap();
        let check = state_check(&project);
        assert_eq!(check["ok"], false);
        assert!(check["detail"].as_str().unwrap().contains("state.db: it is damaged"), "{check}");
        assert!(check["fix"].as_str().unwrap().contains("backup"), "{check}");
        assert!(fs::read(&file).unwrap() == damaged);
    }
}

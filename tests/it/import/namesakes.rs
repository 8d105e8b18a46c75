//! Two libraries with one name are both kept, and a new version of either updates only its own rules.

use serde_json::{Value, json};

use super::{import, winner};
use crate::support::Project;

/// Makes a library's text from each rule's id and pattern.
type Writer = fn(&[(&str, &str)]) -> String;

fn csv(rules: &[(&str, &str)]) -> String {
    rules.iter().fold("name,pattern\n".to_owned(), |text, (id, pattern)| format!("{text}{id},{pattern}\n"))
}

fn theow(rules: &[(&str, &str)]) -> String {
    rules.iter().map(|(id, pattern)| format!("---\nname: {id}\nwhen: [{{contains: {pattern}}}]\n")).collect()
}

fn github(rules: &[(&str, &str)]) -> String {
    let matcher = |(id, pattern): &(&str, &str)| json!({"owner": id, "pattern": [{"regexp": pattern}]});
    json!({"problemMatcher": rules.iter().map(matcher).collect::<Vec<_>>()}).to_string()
}

const FORMATS: [(&str, Writer); 3] = [("rules.csv", csv), ("team.rule.yaml", theow), ("matchers.json", github)];
const WEB: [(&str, &str); 2] = [("timeout", "page hangs"), ("css", "style lost")];
const DATA: [(&str, &str); 2] = [("timeout", "query hangs"), ("lock", "table locked")];

/// Imports `text` from a file at `path`, or for `-` from standard input, and returns the report.
fn bring(project: &Project, path: &str, text: String, options: &[&str]) -> Value {
    if path != "-" {
        project.write(path, &text);
    }
    project.run(&[&["--json", "import", path], options].concat(), text).exits(0).json()
}

fn rule_for(project: &Project, log: &str) -> Value {
    winner(project, log)["rule"].clone()
}

#[test]
fn both_are_kept_and_each_is_updated_by_its_own_new_version() {
    for (name, write) in FORMATS {
        let web = format!("web/ci/{name}");
        let data = format!("data/ci/{name}");
        for (first, second) in [(&*web, &*data), ("-", "-"), (&*web, &*web)] {
            let project = Project::bare();
            bring(&project, first, write(&WEB), &[]);
            let report = bring(&project, second, write(&DATA), &["--prune"]);
            assert_eq!(
                json!([report["imported"], report["updated"], report["removed"]]),
                json!([2, [], []]),
                "{second}"
            );
            assert!(report["warnings"][0].as_str().unwrap().contains("both are kept"), "{report}");

            let report = bring(&project, second, write(&[("timeout", "query stalls"), DATA[1]]), &["--prune"]);
            assert_eq!(json!([report["updated"], report["removed"]]), json!([["timeout_2"], []]), "{name} {second}");
            assert_eq!(bring(&project, first, write(&WEB), &["--prune"])["unchanged"], 2);
            assert_eq!(["page hangs", "query stalls"].map(|log| rule_for(&project, log)), ["timeout", "timeout_2"]);
        }
    }
}

#[test]
fn two_of_one_folder_are_told_apart_by_their_files_when_every_rule_changes() {
    let project = Project::bare();
    project.write("all/web/rules.csv", csv(&WEB[..1]));
    project.write("all/data/rules.csv", csv(&DATA[..1]));
    import(&project, &["all"]).exits(0);
    bring(&project, "all/web/rules.csv", csv(&[("timeout", "page stalls")]), &["--prune"]);
    assert_eq!(["query hangs", "page stalls"].map(|log| rule_for(&project, log)), ["timeout", "timeout_2"]);
    assert_eq!(rule_for(&project, "page hangs"), Value::Null);
}

#[test]
fn an_edited_copy_in_another_place_is_the_same_library() {
    for (name, write) in FORMATS {
        let project = Project::bare();
        bring(&project, &format!("first/{name}"), write(&WEB), &[]);
        let report = bring(&project, &format!("copy/{name}"), write(&[("timeout", "page stalls"), WEB[1]]), &[]);
        assert_eq!(json!([report["imported"], report["updated"]]), json!([1, ["timeout"]]), "{name}");
    }
}

#[test]
fn the_drafts_of_two_libraries_are_both_kept() {
    let acting = |pattern| theow(&[("timeout", pattern)]) + "then: [{action: retry}]\n";
    for (first, second) in [("web/a.rule.yaml", "data/a.rule.yaml"), ("-", "-")] {
        let project = Project::bare();
        bring(&project, first, acting("page hangs"), &[]);
        assert_eq!(bring(&project, second, acting("query hangs"), &[])["drafts"], json!(["timeout_2"]));
        assert_eq!(
            bring(&project, second, acting("query hangs"), &["--with-actions"])["updated"],
            json!(["timeout_2"])
        );
    }
}

#[test]
fn files_imported_one_by_one_are_updated_by_their_folder() {
    let project = Project::bare();
    bring(&project, "lib/a.rule.yaml", theow(&WEB[..1]), &[]);
    bring(&project, "lib/b.rule.yaml", theow(&WEB[1..]), &[]);
    bring(&project, "lib/more/c.rule.yaml", theow(&DATA[1..]), &[]);
    assert!(project.kb().join("rules/imported/lib/css.rule.yaml").exists());
    project.write("lib/more/c.rule.yaml", theow(&[("lock", "row locked")]));
    let report = import(&project, &["lib"]).exits(0).json();
    assert_eq!(json!([report["unchanged"], report["updated"]]), json!([2, ["lock"]]));
}

#[test]
fn naming_the_library_settles_it_either_way() {
    let project = Project::bare();
    bring(&project, "-", csv(&WEB), &["--library", "web"]);
    let report = bring(&project, "-", csv(&[("timeout", "page stalls")]), &["--library", "web", "--prune"]);
    assert_eq!(json!([report["updated"], report["removed"]]), json!([["timeout"], ["css"]]));
    assert_eq!(bring(&project, "-", csv(&[("timeout", "page stalls")]), &["--library", "fork"])["imported"], 1);
}

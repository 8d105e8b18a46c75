//! Libraries as people save them, broken ones, and the limits.

use super::{exported, import, sample, winning_id};
use crate::support::Project;

#[test]
fn a_table_gives_the_same_rules_however_it_was_saved() {
    let rules = |bytes: Vec<u8>| {
        let project = Project::bare();
        project.write("t.csv", bytes);
        import(&project, &["t.csv"]).exits(0);
        exported(&project)
    };
    let plain = "name,pattern,advice\ncafé,\"a{1,2}; b\",Retry\nslow,timed out,\n";
    let forms: [Vec<u8>; 6] = [
        "Error patterns;;\n;;\nNAME;Pattern;Advice\ncafé;\"a{1,2}; b\";Retry\n;;\nslow;timed out\n".into(),
        "sep=;\r\nRule name;Regular expression;Solution;\r\ncafé;\"a{1,2}; b\";Retry;\r\nslow;timed out;;\r\n".into(),
        "\u{feff}advice\tname\tregex\nRetry\tcafé\ta{1,2}; b\n\tslow\ttimed out".into(),
        "name | pattern | advice\ncafé | a{1,2}; b | Retry\nslow | timed out |\n".into(),
        format!("\u{feff}{plain}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        plain.chars().map(|c| c as u8).collect(),
    ];
    let expected = rules(plain.into());
    for form in forms {
        assert_eq!(rules(form), expected);
    }
}

#[test]
fn an_ambiguous_table_gets_its_cause_named() {
    let cases = [
        ("name,text\na,b\n", 2, "no header row names a pattern column"),
        ("pattern,regex\na,b\n", 2, "several columns"),
        ("name,pattern\n\na,x{1,2}\nb,fine\n", 1, "t.csv:3: a: it has more cells than the header"),
        ("name,pattern\na,fine\nb,\"open\nc,lost\n", 1, "t.csv:3: b: a quote in it is never closed"),
        ("name,pattern\na,\nb,fine\n", 1, "would match every log"),
    ];
    for (table, code, cause) in cases {
        let project = Project::bare();
        project.write("t.csv", table);
        project.run(&["import", "t.csv"], "").exits(code).says(cause);
    }
}

#[test]
fn a_broken_rule_or_file_is_skipped_with_its_place_and_the_rest_arrive() {
    let project = Project::bare();
    project.write("lib/a.csv", "name,pattern\nopen,(x\nhuge,((\\w{99}){99}){99}\nfine,disk full\n");
    project.write("lib/b.toml", "[[rule]]\nname = 'x\n");
    project.write("lib/README.md", "when: never");
    let report = import(&project, &["lib"]).exits(1).json();
    let mut places: Vec<_> =
        report["skipped"].as_array().unwrap().iter().map(|s| s["source"].as_str().unwrap()).collect();
    places.sort_unstable();
    assert_eq!(places, ["lib/a.csv:2: open", "lib/a.csv:3: huge", "lib/b.toml:2"]);
    assert_eq!(winning_id(&project, "disk full"), "fine");
}

#[test]
fn what_is_no_library_is_an_error_and_makes_no_knowledge_base() {
    let project = Project::bare();
    project.write("notes.txt", "buy milk\n");
    project.write("empty/README.md", "");
    import(&project, &["notes.txt"]).exits(2).says("--format");
    import(&project, &["empty"]).exits(2).says("no file in this folder");
    import(&project, &[&sample("patterns.csv"), "gone.csv"]).exits(2).says("gone.csv");
    import(&project, &[&sample("matchers.json"), "--format", "cre"]).exits(2).says("no rules in the format `cre`");
    project.run(&["import", "-"], "name,pattern\nopen,(x\n").exits(1);
    assert!(!project.kb().exists());
}

#[test]
fn a_file_in_no_known_format_gets_its_real_fault_named() {
    let cases = [
        ("a.json", " \n".to_owned(), "it is empty"),
        ("a.json", "[".repeat(600), "nested too deeply"),
        ("a", "{\"a\":".repeat(600), "nested too deeply"),
        ("a", "<a>".repeat(600), "nested too deeply"),
        ("a.yaml", "- ".repeat(600), "nested too deeply"),
        ("a.json", "// Ours\n{\"a\": 1,\n\"b\": }".to_owned(), "a.json:3: it is not JSON"),
        ("a.json", "```json\n{\"problemMatcher\": []}\n```".to_owned(), "a.json:1: it is not JSON"),
        ("a.toml", "a = 'b".to_owned(), "it is not TOML"),
        ("a.xml", "<a><b></a>".to_owned(), "it is not XML"),
        ("a.yaml", "- name: a\n  indications:\n\t- b".to_owned(), "Indent with spaces"),
        ("a", "[Ee]rror: [".to_owned(), "its format is not recognised"),
    ];
    let project = Project::bare();
    for (name, text, cause) in cases {
        project.write(name, text);
        import(&project, &[name]).exits(2).says(cause);
    }
    project.write("lib/deep.json", "[".repeat(600));
    import(&project, &["lib"]).exits(2).says("nested too deeply");
    project.write("lib/t.csv", "name,pattern\ndisk,disk full\n");
    import(&project, &["lib"]).exits(0).says("passed over, since it is nested too deeply");
}

#[test]
fn expansion_and_nesting_past_the_limits_are_refused() {
    let aliases: String = (1..30).map(|n| format!("a{n}: &a{n} [*a{0}, *a{0}, *a{0}]\n", n - 1)).collect();
    let cases = [
        ("gitlab", format!("a0: &a0 [x]\n{aliases}"), "limit exceeded"),
        ("cre", format!("a: &a {}\nb: [{}]", "x".repeat(100_000), "*a, ".repeat(10_000)), "limit exceeded"),
        ("hive", "[".repeat(100_000), "brackets are open"),
        ("github", "[".repeat(100_000), "nested too deeply"),
        ("pytorch", format!("a = {}", "[".repeat(100_000)), "nested too deeply"),
        ("jenkins", "<a>".repeat(100_000), "nest more than"),
        ("jenkins", "<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>".into(), "DOCTYPE"),
    ];
    let project = Project::bare();
    for (format, text, cause) in cases {
        project.run(&["import", "--format", format, "-"], text).exits(2).says(cause);
    }
}

#[test]
fn a_name_never_leads_out_of_the_rules_folder() {
    let project = Project::bare();
    project.write("t.csv", "name,pattern\n../../out,disk full\n");
    import(&project, &["t.csv", "--collection", "../../up"]).exits(0);
    assert!(project.kb().join("rules/imported/t_csv/out.rule.yaml").is_file());
    project.run(&["import", "-"], "name: ../out\nwhen: [{contains: x}]").exits(1).says("cannot name a file");
}

#[test]
fn a_declared_code_page_is_obeyed_and_a_guessed_one_is_reported() {
    let causes = std::fs::read_to_string(sample("causes.xml")).unwrap().replace("UTF-8", "windows-1251");
    let project = Project::bare();
    project.run(&["import", "-"], encoding_rs::WINDOWS_1251.encode(&causes.replace("Agent lost", "Сбой")).0).exits(0);
    assert_eq!(exported(&project)[1]["description"], "Сбой");
    project.run(&["import", "-"], b"name,pattern\ncaf\xe9,closed\n").exits(0).says("read as Windows-1252");
}

#[test]
fn a_folder_that_holds_the_knowledge_base_can_be_imported_again() {
    let project = Project::bare();
    for pattern in ["disk full", "no space"] {
        project.write("t.csv", format!("name,pattern\ndisk,{pattern}\n"));
        import(&project, &["."]).exits(0);
        assert_eq!(winning_id(&project, pattern), "disk");
    }
}

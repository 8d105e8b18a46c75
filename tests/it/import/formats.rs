//! An imported library picks the rule that its own tool would.

use serde_json::{Value, json};

use super::{import, sample, winner, winning_id};
use crate::support::Project;

fn with(name: &str) -> Project {
    let project = Project::bare();
    import(&project, &[&sample(name)]).exits(0);
    project
}

#[test]
fn pytorch_takes_the_earliest_rule_at_its_last_line() {
    let project = with("ruleset.toml");
    let found = winner(&project, "FAILED a.py::one\nFAILED b.py::two\n##[error]exit 1\n");
    assert_eq!((&found["rule"], &found["line"]), (&json!("test_failure"), &json!(2)));
    assert_eq!(found["captures"], json!({"g1": "b.py", "g2": "two"}));
    let found = winner(&project, "##[error]it timed out");
    assert_eq!((&found["rule"], &found["source"]["id"]), (&json!("test_failure_2"), &json!("Test failure")));
}

#[test]
fn hive_ignores_case_and_anchors_at_the_start_of_the_log() {
    let project = with("configmap.yaml");
    let found = winner(&project, "an error was returned because of some quota\nQUOTA 'disks' exceeded");
    assert_eq!((&found["rule"], &found["advice"]), (&json!("DiskQuota"), &json!("Ask for more disks")));
    assert_eq!(winning_id(&project, "panic: no"), "EarlyPanic");
    assert_eq!(winner(&project, "the disk\nis over quota\npanic: no"), Value::Null);
}

#[test]
fn cre_keeps_order_count_and_negation_and_reports_the_rest() {
    let project = Project::bare();
    let report = import(&project, &[&sample("cre.yaml")]).exits(1).says("window of 30s").json();
    assert_eq!(
        (&report["imported"], &report["skipped"][0]["source"]),
        (&json!(2), &json!(sample("cre.yaml:15: CRE-2")))
    );
    let (alarm, blocked) = ("memory alarm on n1\n", "publishers blocked (all)\n");
    assert_eq!(winner(&project, &[alarm, alarm, blocked].concat())["advice"], "Give the broker more memory.");
    for log in
        [[alarm, blocked, alarm].concat(), [alarm, alarm, blocked, "alarm cleared"].concat(), "journal\ndamaged".into()]
    {
        assert_eq!(winner(&project, &log), Value::Null, "{log}");
    }
}

#[test]
fn cre_terms_that_refer_to_one_another_in_a_circle_are_refused() {
    let project = Project::bare();
    project.write("c.yaml", "rules: [{cre: {id: A}, rule: {set: {match: [a]}}}]\nterms: {a: {set: {match: [a, a]}}}");
    import(&project, &["c.yaml"]).exits(1).says("in a circle");
}

#[test]
fn jenkins_matches_whole_lines_or_across_them_and_fills_the_description() {
    let project = with("causes.xml");
    let advice = |log| winner(&project, log)["advice"].clone();
    assert_eq!(advice("x\n[ERROR] no artifact <core>\ny"), "Publish core first. ${1,1} is text.");
    assert_eq!(advice("Resolving util\ntry 1\nthen gave up"), "Publish util first. ${1,1} is text.");
    assert_eq!(advice("[ERROR] no artifact <core> but fine\n[ERROR] no artifact <a\nb>"), Value::Null);
    assert_eq!(winning_id(&project, "so \x1b[31magent went offline\x1b[0m"), "Agent lost");
}

#[test]
fn jenkins_is_read_from_json_too() {
    let project = Project::bare();
    import(&project, &[&sample("causes.json")]).exits(1).says("Set by hand");
    assert_eq!(winner(&project, "lock stale")["advice"], "Remove it: lock stale");
    assert_eq!(winner(&project, "lock held for a second"), Value::Null);
}

#[test]
fn jenkins_is_read_from_yaml_and_a_capture_up_to_a_carriage_return_ends_with_its_line() {
    let project = with("causes.yaml");
    for line_end in ["\r\n", "\n"] {
        let log = ["Fetching from north", "try 1", "the mirror is down", "done"].join(line_end);
        assert_eq!(winner(&project, &log)["advice"], "Wait for north.");
    }
    assert_eq!(winning_id(&project, "error: all licence seats are taken"), "No licence");
}

#[test]
fn jenkins_causes_are_found_in_a_configuration_and_name_their_kind_in_any_way() {
    for kind in ["type: multilineBuildLog", "'@class': a.MultilineBuildLogIndication"] {
        let project = Project::bare();
        let cause = format!("- name: Late\n      indications: [{{{kind}, pattern: 'began.*ended'}}]");
        project.run(&["import", "-"], format!("unclassified:\n  analyzer:\n    causes:\n    {cause}")).exits(0);
        assert_eq!(winning_id(&project, "it began\nit ended late"), "Late");
    }
}

#[test]
fn gitlab_reads_ruby_regexes_and_keeps_commas_in_its_single_line_file() {
    let project = with("categories.yml");
    let found = winner(&project, "took far too long\nCHECKSUM 00ff00ff is wrong, retrying");
    assert_eq!(found["advice"], "- Retry the job\n- Or: use another mirror");
    assert_eq!(winning_id(&project, "unpacking\nit is truncated"), "bad_checksum");
    assert_eq!(winner(&project, "took\n too long\n retrying checksum 00ff00ff is wrong"), Value::Null);
}

#[test]
fn gitlab_tries_its_three_files_in_turn_however_they_are_imported() {
    let project = Project::bare();
    for (file, id, pattern) in [
        ("catchall", "any", "failed"),
        ("multiline", "both", "specs ran,failed"),
        ("single_line", "one", "disk failed"),
    ] {
        let file = format!("{file}_patterns.yml");
        project.write(&file, format!("failure_categories:\n  {id}:\n    patterns: ['{pattern}']\n"));
        import(&project, &[&file]).exits(0);
    }
    let ids = ["failed", "failed\nspecs ran", "specs ran\ndisk failed"].map(|log| winning_id(&project, log));
    assert_eq!(ids, ["any", "both", "one"]);
}

#[test]
fn github_names_captures_and_needs_consecutive_lines() {
    let project = with("matchers.json");
    assert_eq!(winner(&project, "a.c:3: error: no")["captures"], json!({"file": "a.c", "line": "3", "message": "no"}));
    let found = winner(&project, "start\nIn b.js\nat  7 no tabs\n");
    assert_eq!(
        (&found["line"], &found["captures"]),
        (&json!(2), &json!({"file": "b.js", "line": "7", "message": "no tabs"}))
    );
    assert_eq!(winner(&project, "In b.js\n\n  7 no tabs\n"), Value::Null);
}

#[test]
fn csv_ignores_case_and_the_first_row_wins() {
    let project = with("patterns.csv");
    assert_eq!(winner(&project, "read timed out\nCAFÉ Rio closed")["advice"], "Try Rio later");
    assert_eq!(winner(&project, "no space\non device"), Value::Null);
    assert_eq!(super::exported(&project)[0]["tags"], json!(["disk", "ci"]));
}

#[test]
fn lines_are_basic_grep_patterns_with_no_comments() {
    let project = with("grep.patterns");
    let ids = ["ERROR: 12\nx g++: (fatal)", "ERROR: 12", "# not ok 3"].map(|log| winning_id(&project, log));
    assert_eq!(ids, [" g++: (fatal)", r"^\(FAIL\|ERROR\): [[:digit:]]\+$", "# not ok"]);
    assert_eq!(winner(&project, "error: 12\nx g: fatal"), Value::Null);
}

#[test]
fn a_list_for_grep_e_is_warned_of_and_mended_by_naming_its_syntax() {
    let project = Project::bare();
    let list = sample("extended.egrep");
    import(&project, &[&list, "--format", "lines"])
        .exits(0)
        .says("and 1 more look written for grep -E")
        .says("--format egrep");
    assert_eq!(winner(&project, "gear 12 slipped"), Value::Null);

    let report = import(&project, &[&list, "--format", "egrep"]).exits(0).json();
    assert_eq!(json!([report["updated"].as_array().unwrap().len(), report["warnings"]]), json!([2, []]));
    assert_eq!(winner(&project, "gear 1 slipped\ngear 12 slipped")["line"], 2);
    assert_eq!(winner(&project, "belt  torn after 1 turn")["line"], 1);
}

#[test]
fn only_what_looks_like_an_operator_of_another_syntax_is_warned_of() {
    let warnings = |list: &str| {
        let report = Project::bare().run(&["--json", "import", "-", "--format", "lines"], list).exits(0).json();
        report["warnings"].as_array().unwrap().len()
    };
    for pattern in ["ab{2}", "code [0-9]+", "colou?r", "fatal|panic", "(a b | c)", r"code \d"] {
        assert_eq!(warnings(pattern), 1, "{pattern}");
    }
    let plain = ["g++: (fatal)", "a || b", "is it set?", "1 + 2", r"a\+ b\{2\} c\|d", "[+|?]x", "${HOME}", r"C:\\dir"];
    assert_eq!(warnings(&plain.join("\n")), 0);
}

#[test]
fn every_format_is_detected_on_standard_input() {
    let formats = [
        ("ruleset.toml", "pytorch"),
        ("configmap.yaml", "hive"),
        ("cre.yaml", "cre"),
        ("causes.xml", "jenkins"),
        ("causes.json", "jenkins"),
        ("causes.yaml", "jenkins"),
        ("categories.yml", "gitlab"),
        ("matchers.json", "github"),
        ("patterns.csv", "csv"),
        ("theow.rule.yaml", "theow"),
    ];
    for (name, format) in formats {
        let project = Project::bare();
        project.run(&["import", "-"], std::fs::read(sample(name)).unwrap());
        assert_eq!(super::exported(&project)[0]["source"]["format"], format);
    }
}

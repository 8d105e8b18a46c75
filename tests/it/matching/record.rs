use precedent::{AddOptions, Added, KnowledgeBase, Rule};

use super::{NONE, holding};
use crate::support::Project;

const RULE: &str =
    "name: quota\nwhen: [{regex: 'quota of (?P<team>\\w+) is spent', examples: [quota of web is spent]}]\n";

fn kinds(project: &Project, options: &[&str], rule: &str) -> Vec<String> {
    let answer = project.run(&[&["add", "--json", "-"], options].concat(), rule).exits(1).json();
    answer["findings"].as_array().unwrap().iter().map(|finding| finding["kind"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn an_added_rule_says_who_wrote_it_and_is_found_by_the_next_process() {
    let project = Project::bare();
    project.run(&["add", "-", "--author", "ci"], RULE).exits(0).says(".precedent/rules/quota.rule.yaml");
    let recorded = Rule::from_yaml(&project.read(".precedent/rules/quota.rule.yaml")).unwrap().recorded.unwrap();
    assert!(recorded.by == "ci" && recorded.at.parse::<jiff::Timestamp>().is_ok());
    assert_eq!(holding(&project, &[], "quota of api is spent"), ["quota"]);
}

#[test]
fn a_refusal_lists_every_finding_and_writes_nothing() {
    let project = Project::new();
    project.write("failure.log", "something else");
    let rule = "name: a\nwhen: [{contains: disk full}]\nadvice: '{nothing}'\nthen: [{action: rerty}]";
    assert_eq!(
        kinds(&project, &["--failure", "failure.log"], rule),
        ["unknown_action", "no_examples", "unbound", "unmatched"]
    );
    assert_eq!(kinds(&project, &[], "name: ../../a\nwhen: [{contains: disk, examples: [disk]}]"), ["unreadable"]);
    assert_eq!(std::fs::read_dir(project.kb().join("rules")).unwrap().count(), 0);
}

#[test]
fn a_refusal_makes_and_trusts_no_knowledge_base() {
    let project = Project::bare();
    for options in [&[][..], &["--kb", "named"]] {
        assert_eq!(kinds(&project, options, "name: a\nwhen: [{contains: gear jammed}]"), ["no_examples"]);
    }
    assert_eq!([project.dir(), project.home()].map(|folder| std::fs::read_dir(folder).unwrap().count()), [0, 0]);
}

/// The examples of each condition, once a rule that has none is added with `log` as its failure.
fn examples_from(when: &str, log: &str) -> Vec<Vec<String>> {
    let project = Project::bare();
    project.write("failure.log", log);
    let add = ["add", "-", "--no-builtin", "--failure", "failure.log", "--fact", "exit_code=3"];
    project.run(&add, format!("name: a\nwhen: {when}")).exits(0);
    project.run(&["check", "--no-builtin"], "").exits(0);
    let rule = Rule::from_yaml(&project.read(".precedent/rules/a.rule.yaml")).unwrap();
    rule.when.into_iter().map(|condition| condition.examples).collect()
}

#[test]
fn the_lines_that_a_rule_needs_of_its_failure_become_its_examples() {
    let log =
        format!("start\n\x1b[31mgear 7 jammed\x1b[0m\r\n{}belt torn\ngear 8 jammed\nend\n", "waiting\n".repeat(500));
    assert_eq!(examples_from("[{regex: 'gear (?P<what>.+)'}]", &log), [["gear 7 jammed"]]);
    assert_eq!(examples_from("[{regex: 'gear 7.*belt'}]", &log), [["gear 7 jammed\nbelt torn"]]);
    assert_eq!(
        examples_from("[{contains: jammed, count: 2}, {fact: exit_code, equals: 3}, {contains: belt}]", &log),
        [vec!["gear 7 jammed"], vec![], vec!["belt torn"]]
    );
    assert_eq!(examples_from("[{contains: belt, examples: [my belt]}]", &log), [["my belt"]]);

    let long = &examples_from("[{contains: gear jammed}]", &format!("{0}gear jammed{0}", "é ".repeat(9000)))[0][0];
    assert!(long.len() <= 2000 && long.contains("gear jammed"), "{long}");
}

#[test]
fn an_example_from_a_failure_holds_no_secret() {
    let log = "gate refused password=hunter2222 twice";
    assert_eq!(examples_from("[{contains: gate refused}]", log), [["gate refused password=[REDACTED] twice"]]);
    assert_eq!(examples_from(r"[{regex: 'refused password=\w+'}]", log), [["gate refused password=REDACTED twice"]]);

    let project = Project::new();
    project.write("failure.log", log);
    let rule = r"{name: a, when: [{regex: 'refused password=[a-z]+\d+'}]}";
    project.run(&["add", "-", "--failure", "failure.log"], rule).exits(1).says("is a secret");
}

#[test]
fn catch_alls_and_duplicates_are_refused() {
    let project = Project::new();
    project.run(&["add", "-"], RULE).exits(0);
    assert_eq!(kinds(&project, &[], "name: a\nwhen: [{regex: '.*', examples: [x]}]"), ["catch_all"]);
    assert_eq!(
        kinds(&project, &[], "name: a\nwhen: [{contains: ' is ', examples: ['the printer is on fire']}]"),
        ["catch_all"]
    );
    assert_eq!(kinds(&project, &[], &RULE.replace("name: quota", "name: again")), ["duplicate"]);
    assert_eq!(kinds(&project, &[], RULE), ["duplicate_name"]);
}

#[test]
fn replacing_a_rule_leaves_its_neighbours_as_they_were_written() {
    let project = Project::new();
    let (before, after) =
        ("# Ours\nname: a\nwhen: [{contains: disk full}]\n", "---\nname: b # kept\nwhen: [{contains: no route}]\n");
    project.write(
        ".precedent/rules/all.rule.yaml",
        format!("{before}---\nname: quota\nwhen: [{{contains: old}}]\n{after}"),
    );
    project.run(&["add", "-", "--replace"], RULE).exits(0);
    let text = project.read(".precedent/rules/all.rule.yaml");
    assert!(text.starts_with(before) && text.ends_with(after), "{text}");
    assert_eq!(holding(&project, &[], "old quota of api is spent"), ["quota"]);
}

#[test]
fn writers_at_once_lose_no_rule_and_one_name_goes_to_one_of_them() {
    let project = Project::new();
    let codes: Vec<i32> = std::thread::scope(|scope| {
        let add = |name: &str, text: String| {
            let rule = format!("name: {name}\nwhen: [{{contains: {text}, examples: [{text}]}}]");
            project.run(&["add", "--no-builtin", "-"], rule).code
        };
        let writer = |n| {
            scope.spawn(move || {
                [add(&format!("r{n}"), format!("own fault {n}")), add("same", format!("shared fault {n}"))]
            })
        };
        (0..8).map(writer).collect::<Vec<_>>().into_iter().flat_map(|writer| writer.join().unwrap()).collect()
    });
    assert_eq!(codes.iter().filter(|code| **code == 0).count(), 9);
    project.run(&["check"], "").exits(0).says("9 rules");
}

#[test]
fn a_draft_is_never_resolved_until_it_is_accepted() {
    let project = Project::new();
    let mut options = AddOptions::default();
    options.draft = Some("not proven".into());
    let kb = KnowledgeBase::open(project.kb()).unwrap();
    for name in ["quota", "spare"] {
        let added =
            kb.add(Rule::from_yaml(&RULE.replace("name: quota", &format!("name: {name}"))).unwrap(), &options).unwrap();
        assert!(matches!(added, Added::Drafted { .. }));
    }
    assert_eq!(holding(&project, &[], "quota of api is spent"), NONE);
    project.run(&["drafts", "list"], "").exits(0).says("not proven");
    project.run(&["drafts", "accept", "quota"], "").exits(0);
    assert_eq!(holding(&project, &[], "quota of api is spent"), ["quota"]);
    project.run(&["drafts", "accept", "spare"], "").exits(1).says("already matches the same failures");
    project.run(&["drafts", "discard", "spare"], "").exits(0);
    project.run(&["drafts"], "").exits(0).says("No drafts");
}

#[test]
fn a_knowledge_base_is_shared_between_threads() {
    fn shared<T: Send + Sync + Clone>(value: T) -> T {
        value
    }
    let project = Project::new();
    let kb = shared(KnowledgeBase::open(project.kb()).unwrap());
    let other = kb.clone();
    std::thread::spawn(move || other.add(Rule::from_yaml(RULE).unwrap(), &AddOptions::default()).unwrap())
        .join()
        .unwrap();
    assert_eq!(kb.rule("quota", None).unwrap().line, 1);
}

#[test]
fn a_rule_that_the_settings_disable_is_refused() {
    let project = Project::new();
    project.write(".precedent/config.yaml", "disable: {rules: [quota]}");
    assert_eq!(kinds(&project, &[], RULE), ["ignored"]);
}

#[test]
fn replacing_keeps_the_heading_and_writes_through_a_link() {
    let project = Project::new();
    let shared = project.write("shared.yaml", "# Ours\nname: quota\nwhen: [{contains: old}]\n");
    std::os::unix::fs::symlink(shared, project.kb().join("rules/quota.rule.yaml")).unwrap();
    project.run(&["add", "-", "--replace"], RULE).exits(0);
    assert!(project.read("shared.yaml").starts_with("# Ours\nname: quota\nwhen:\n- fact"));
}

#[test]
fn export_writes_over_an_earlier_export_and_nothing_else() {
    let project = Project::new();
    project.run(&["add", "-"], RULE).exits(0);
    project.write("library.csv", "name,pattern\na,b\n");
    project.run(&["export", "library.csv"], "").exits(2).says("no earlier export");
    project.run(&["export", "all.yaml"], "").exits(0);
    project.run(&["export", "all.yaml"], "").exits(0);
}

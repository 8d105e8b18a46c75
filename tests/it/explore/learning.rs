//! From a failure to a rule, and the proof in between.

use std::path::Path;
use std::process::Command;

use serde_json::json;

use super::mock::{Mock, Turn, Wire, call, command, give_up, submit, write};
use super::*;
use crate::support::{BINARY, finish};

#[test]
fn a_refused_draft_is_mended_proven_and_then_fixes_a_variant_without_a_model() {
    let project = project();
    let too_wide = "name: any\nwhen: [{regex: '.+'}]\nthen: [{action: mend}]";
    let script = [write("settings/staging.env", "BY_HAND=1\n"), submit(too_wide), submit(&fix())];
    let model = Mock::new(Wire::Anthropic, script);
    model.run(&project, &EXPLORE).exits(0).says("built staging").says("proved and learned missing_settings");

    for finding in ["refused", "catch-all", "`mend`"] {
        holds(&model.results()[1], finding);
    }
    assert_eq!(project.read("settings/staging.env"), "OPTIMISE=1\n");
    holds(&project.read(RULE_FILE), "by: anthropic/scripted");
    assert!(!exists(&project, DRAFT_FILE) && !exists(&project, ".precedent/rules/any.rule.yaml"));

    model.run(&project, &["run", "--explore", "--", "sh", "build.sh", "production"]).exits(0).says("built production");
    assert_eq!(model.asked().len(), 3);
    let stats = project.run(&["stats", "--json"], "").json();
    assert_eq!([&stats["explorations"], &stats["input_tokens"], &stats["output_tokens"]], [1, 300, 30]);
}

#[test]
fn the_demonstration_runs_the_whole_loop() {
    let project = Project::bare();
    let search = std::env::var("PATH").unwrap();
    let mut demo = Command::new(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/learn-a-rule/demo.sh"));
    demo.env_clear().envs(project.command(&[]).get_envs().filter_map(|(name, value)| Some((name, value?))));
    demo.env("PATH", format!("{}:{search}", Path::new(BINARY).parent().unwrap().display()));
    let ran = finish(&mut demo, "").exits(0);
    ran.says("the draft is refused").says("proved and learned missing_settings").says("built production");
}

#[test]
fn a_collections_first_rule_can_be_learned() {
    let project = project();
    let args = ["run", "--explore", "--allow", "all", "--collection", "ci", "--", "sh", "build.sh", "staging"];
    Mock::new(Wire::OpenAi, [submit(&fix())]).run(&project, &args).exits(0);
    holds(&project.read(RULE_FILE), "collection: ci");
}

#[test]
fn no_model_is_asked_unless_exploring_is_asked_for() {
    let model = Mock::new(Wire::OpenAi, []);
    model.run(&project(), &["run", "--", "sh", "build.sh", "staging"]).exits(1);
    assert!(model.asked().is_empty());
}

#[test]
fn an_action_that_only_seemed_to_work_is_not_promoted() {
    for by_hand in [write("settings/staging.env", "x"), command("touch settings/staging.env")] {
        let project = project();
        let model = Mock::new(Wire::OpenAi, [by_hand, submit(&running("['true']")), give_up()]);
        model.run(&project, &EXPLORE).exits(1).says("kept missing_settings as a draft");
        holds(&model.results()[1], "the command still fails");
        holds(&project.read(DRAFT_FILE), "the command still fails");
        assert!(!exists(&project, RULE_FILE) && !exists(&project, "settings/staging.env"));
    }
}

#[test]
fn a_failure_that_goes_away_by_itself_proves_nothing() {
    let project = project();
    project.write("build.sh", format!("test -f tried && exit 0\ntouch tried\n{BUILD}"));
    Mock::new(Wire::OpenAi, [submit(&fix())]).run(&project, &EXPLORE).exits(0).says("passed without its actions");
    assert!(exists(&project, DRAFT_FILE) && !exists(&project, RULE_FILE) && !exists(&project, "settings/staging.env"));
}

#[test]
fn what_one_draft_left_behind_does_not_help_the_next() {
    let project = project();
    project.write("build.sh", format!("test -f half || rm -f settings/staging.env\n{BUILD}"));
    let model = Mock::new(Wire::OpenAi, [submit(&running("[touch, half]")), submit(&fix()), give_up()]);
    model.run(&project, &EXPLORE).exits(1);
    assert!(!exists(&project, RULE_FILE) && !exists(&project, "half"));
}

#[test]
fn a_draft_must_match_the_failure_when_it_is_seen_again() {
    let project = project();
    project.write("build.sh", format!("test -f tried && {{ echo out of ink; exit 1; }}\ntouch tried\n{BUILD}"));
    let model = Mock::new(Wire::OpenAi, [submit(&fix()), give_up()]);
    model.run(&project, &EXPLORE).exits(1).says("when that is seen again");
    holds(&model.results()[0], "out of ink");
}

#[test]
fn a_new_action_is_stored_with_its_rule_once_it_is_proven() {
    let shell = "#!/bin/sh\n# Starts a target's settings.\ntouch \"settings/$PRECEDENT_PARAM_TARGET.env\"\n";
    let python = "from precedent import action\n\n@action('start')\ndef start(target):\n    open(f'settings/{target}.env', 'w')\n";
    for (file, code) in [("start.sh", shell), ("fixes.py", python)] {
        let project = project();
        let rule = rule("then: [{action: start, params: {target: '{target}'}}]");
        let model = Mock::new(
            Wire::Gemini,
            [call("submit_rule", json!({"rule": rule, "action_file": file, "action_code": code}))],
        );
        model.run(&project, &EXPLORE).exits(0);
        assert_eq!(project.read(format!(".precedent/actions/{file}")), code);
        assert!(!exists(&project, ".precedent/rules/ephemeral/missing_settings.actions"));
        project.run(&["run", "--", "sh", "build.sh", "production"], "").exits(0);
    }
}

#[test]
fn code_that_is_not_proven_never_reaches_the_actions() {
    let project = project();
    let with_code = |rule: String, file: &str| {
        call("submit_rule", json!({"rule": rule, "action_file": file, "action_code": "#!/bin/sh\nexit 3\n"}))
    };
    let start = || rule("then: [{action: start}]");
    let script = [
        with_code(fix(), "unused.sh"),
        with_code(start(), "../start.sh"),
        with_code(fix(), "run.sh"),
        with_code(start(), "start.sh"),
        give_up(),
    ];
    let model = Mock::new(Wire::OpenAi, script);
    model.run(&project, &EXPLORE).exits(1);
    for (result, part) in model.results().iter().zip(["does not use", "no plain file name", "exists", "exit code 3"]) {
        holds(result, part);
    }
    assert!(!exists(&project, ".precedent/actions/start.sh") && !exists(&project, ".precedent/actions/unused.sh"));
    holds(&project.read(DRAFT_FILE), "missing_settings.actions/start.sh");
    project.run(&["drafts", "accept", "missing_settings"], "").exits(1);
}

#[test]
fn advice_from_a_saved_log_needs_only_validation_and_is_not_explored_again() {
    let project = project();
    let model = Mock::new(
        Wire::Ollama,
        [call("search_rules", json!({"query": "settings"})), submit(&format!("```yaml\n{}```", advice()))],
    );
    let explore = ["explore", "build.log", "--collection", "ci"];
    model.run(&project, &explore).exits(0).says("learned missing_settings").says("advice: Write");
    project.run(&["match", "build.log", "--collection", "ci"], "").exits(0).says("Write settings/staging.env.");
    assert_eq!(model.results(), ["No rule is similar."]);
    model.run(&project, &explore).exits(1).says("matches this failure already");
}

#[test]
fn learned_advice_is_shown_at_once_and_the_model_does_not_choose_its_rank() {
    let project = project();
    let model = Mock::new(Wire::OpenAi, [submit(&format!("{}priority: 99\ncollection: other\n", advice()))]);
    model.run(&project, &EXPLORE).exits(1).says("Write settings/staging.env.");
    let stored = project.read(RULE_FILE);
    assert!(!stored.contains("priority") && !stored.contains("collection"), "{stored}");
}

#[test]
fn another_failures_draft_is_not_replaced() {
    let project = project();
    let theirs = "name: missing_settings\nwhen: [{contains: no profile was found}]\n";
    project.write(DRAFT_FILE, theirs);
    let model = Mock::new(Wire::OpenAi, [submit(&fix()), give_up()]);
    model.run(&project, &["explore", "build.log"]).exits(1).says("a draft for another failure");
    assert_eq!(project.read(DRAFT_FILE), theirs);
}

#[test]
fn actions_from_a_saved_log_wait_as_a_draft_that_the_next_explorer_is_shown() {
    let project = project();
    let model = Mock::new(Wire::Ollama, [submit(&fix()), submit(&fix())]);
    let answer = model.run(&project, &["explore", "build.log", "--json"]).exits(0).json();
    assert_eq!([&answer["outcome"], &answer["rule"]], ["drafted", "missing_settings"]);
    project.run(&["match", "build.log"], "").exits(1);
    assert!(!exists(&project, "settings/staging.env"));

    model.run(&project, &EXPLORE).exits(0);
    holds(&model.asked()[1].said[0], "a saved log has no command to run");
    assert!(exists(&project, RULE_FILE) && !exists(&project, DRAFT_FILE));
}

#[test]
fn the_model_can_look_around_and_try_a_rule_without_storing_it() {
    let project = project();
    project.rule("no_profile", "description: A profile has no settings\nwhen: [{contains: no settings for profile}]");
    project.write(".precedent/actions/fixes.py", "@action('seed')\ndef seed(target):\n    '''Seeds settings.'''\n");
    let look = Turn::Calls(vec![
        ("list_directory", json!({"path": "."})),
        ("read_file", json!({"path": "build.sh", "line": 2})),
        ("search_rules", json!({"query": "no settings for profile"})),
        ("search_actions", json!({"query": "settings"})),
        ("test_rule_match", json!({"rule": fix()})),
    ]);
    let model = Mock::new(Wire::OpenAi, [look, give_up()]);
    model.run(&project, &["explore", "build.log"]).exits(1).says("the model gave up: no idea");
    let results = model.results();
    holds(&results[0], "build.sh\nsettings/\n");
    assert_eq!(results[1], "echo \"built $1\"\n");
    holds(&results[2], "name: no_profile");
    assert!(results[3].starts_with("seed(target): Seeds settings."));
    holds(&results[4], r#""captures":{"target":"staging"}"#);
    assert!(!exists(&project, RULE_FILE) && !exists(&project, DRAFT_FILE));
}

#[test]
fn a_knowledge_base_can_override_the_prompts() {
    let project = project();
    project.write(".precedent/prompts/explore.md", "Be brief.\n");
    project.write(".precedent/prompts/explore-log.md", "Look at {failure} and {this}.\n");
    let model = Mock::new(Wire::Gemini, [give_up()]);
    model.run(&project, &["explore", "build.log"]).exits(1);
    assert_eq!(model.asked()[0].system, "Be brief.");
    assert_eq!(
        model.asked()[0].said,
        [format!("Look at <fact name=\"output\">{}</fact> and {{this}}.", FAILURE.trim())]
    );
}

#[test]
fn the_rule_that_the_prompt_shows_is_one_that_would_be_accepted() {
    let prompt = include_str!("../../../prompts/explore.md");
    let example = prompt.split("```").nth(1).unwrap().strip_prefix("yaml").unwrap();
    Project::new().run(&["add", "-"], example).exits(0);
}

#[test]
fn what_keeps_an_exploration_from_starting_is_named() {
    let (project, model) = (project(), Mock::new(Wire::OpenAi, []));
    model.run(&project, &["explore", "build.log", "--model", "antropic/x"]).exits(2).says("Did you mean `anthropic`?");
    model.run(&project, &["explore", "build.log", "--model", "gpt"]).exits(2).says("PROVIDER/MODEL");
    model.run(&project, &["explore", "build.log", "--model", "gemini/x"]).exits(2).says("GEMINI_API_KEY");
    model.run(&project, &["explore", "-"]).exits(2).says("it is empty");
    model.run(&Project::bare(), &["explore", "--fact", "output=x"]).exits(2).says("precedent init");
    project.run(&["explore", "build.log"], "").exits(2).says("PRECEDENT_MODEL");
    project.run(&EXPLORE, "").exits(1).says("not exploring").says("PRECEDENT_MODEL");
}

use std::process::Stdio;

use crate::support::{Project, finish};

fn project() -> Project {
    let project = Project::new();
    project.rule(
        "no_dir",
        "description: A folder is missing\nwhen: [{regex: 'no dir (?P<dir>[^\\n]+)'}]\nadvice: Make {dir}.",
    );
    project
}

#[test]
fn a_match_shows_the_cause_with_its_captures_then_the_rule_and_the_advice() {
    let ran = project().run(&["match"], "three\nerror: no dir out\nfive\n").exits(0);
    let expected = "\
Error
Line 2 of the log

  1 | three
> 2 | error: no dir out
    |               ^^^ dir
  3 | five

no_dir at line 2
A folder is missing
Advice: Make out.
";
    assert_eq!((ran.stdout.as_str(), ran.stderr.as_str()), (expected, ""));
}

#[test]
fn a_near_miss_shows_the_condition_that_failed() {
    let project = Project::new();
    let example = "deploy failed: key rejected by the staging gateway";
    project.rule(
        "key",
        &format!("when: [{{contains: key rejected}}, {{fact: exit_code, equals: 3}}]\nexamples: ['{example}']"),
    );
    project.run(&["match"], example).exits(1).says("Why not: the failure has no fact `exit_code`");
    project.run(&["match"], "the weather is lovely").exits(1).says("nothing is close");
}

#[test]
fn escapes_in_a_log_never_reach_the_terminal() {
    let project = project();
    let log = "\x1b]0;title\x07\nno dir a\x1b[2J\x1bc\u{9b}31m\x07\u{202e}b\n\x1bPq\x1b\\";
    let own_styles = regex::Regex::new("\x1b\\[[0-9]{1,2}m").unwrap();
    for format in ["text", "json", "markdown", "github"] {
        let ran = finish(project.command(&["match", "--format", format]).env("CLICOLOR_FORCE", "1"), log).exits(0);
        assert!(!own_styles.replace_all(&ran.stdout, "").contains(|c: char| c.is_control() && c != '\n'), "{ran:?}");
    }
}

#[test]
fn no_color_wins_over_a_wish_for_colour() {
    let project = project();
    let run = |no_color| {
        finish(project.command(&["match"]).env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color), "no dir x").stdout
    };
    assert!(run("").contains('\x1b') && !run("1").contains('\x1b'));
}

#[test]
fn a_closed_pipe_is_quiet() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = project().command(&["list"]).stdout(writer).stderr(Stdio::piped()).output().unwrap();
    assert_eq!((output.status.code(), output.stderr.len()), (Some(0), 0));
}

#[test]
fn a_huge_line_is_cut_around_the_match() {
    let log = format!("{0} needle in here {0}", "é".repeat(300_000));
    let project = Project::new();
    project.rule("a", "when: [{contains: needle in}]");
    let evidence = project.run(&["match", "--json"], log).json()["matches"][0]["evidence"].as_str().unwrap().to_owned();
    assert!(evidence.len() < 2100 && evidence.contains("needle in here"));
}

#[test]
fn log_text_stays_text_in_annotations_and_summaries() {
    let project = project();
    let (summary, log) = (project.dir().join("summary.md"), "```\nno dir 100% ```` <img src=x>\n::add-mask::x");
    let ran =
        finish(project.command(&["match", "--format", "github"]).env("GITHUB_STEP_SUMMARY", &summary), log).exits(0);
    let message = "A folder is missing%0ALine 2: no dir 100%25 ```` <img src=x>%0AMake 100%25 ```` <img src=x>.";
    assert_eq!(ran.stdout, format!("::error title=no_dir::{message}\n"));
    let outside: String = project.read("summary.md").split("`````").step_by(2).collect();
    assert!(outside.contains("### `no_dir` at line 2") && !outside.contains("img"), "{outside}");
}

#[test]
fn show_prints_a_rule_file_and_list_names_the_rule() {
    let project = project();
    let shown = project.run(&["show", "no_dir"], "").exits(0).stdout;
    assert_eq!(precedent::Rule::from_yaml(&shown).unwrap().advice.unwrap(), "Make {dir}.");
    project.run(&["list", "--no-builtin"], "").exits(0).says("no_dir  default     yours  A folder is missing");
    project.run(&["completions", "bash"], "").exits(0).says("_precedent");
}

#[test]
fn the_published_schema_is_the_generated_one() {
    let generated = Project::bare().run(&["schema"], "").exits(0).stdout;
    assert!(
        generated == include_str!("../../../docs/rule.schema.json"),
        "run `precedent schema > docs/rule.schema.json`"
    );
}

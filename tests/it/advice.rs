//! Advice that is fitted to the platform, to the tool, and to tables of facts.

use precedent::{Failure, Rule};
use serde_json::{Value, json};

use crate::support::Project;

const RULE: &str = r"
when: [{regex: 'no header (?P<header>\S+)(?: in (?P<folder>\S+))?', examples: [no header a.h]}]
advice: Plain.
advice_variants:
  - advice: Look in {folder}.
  - {tool: [uv, pnpm], advice: Tool.}
  - advice: Run {headers[header].install}.
  - {platform: linux, advice: 'Linux ${HOME}.'}
";
const DEBIAN: &str = "Reading package lists...";
const ALPINE: &str = "fetch https://mirror.example.com/APKINDEX.tar.gz";
const WINDOWS: &str = r"Entering C:\app";

fn rule() -> Rule {
    Rule::from_yaml(&format!("name: r{RULE}")).unwrap()
}

fn advice_for(failure: &Failure) -> String {
    rule().test(failure).unwrap().unwrap().advice.unwrap()
}

fn advice(lines: &[&str]) -> String {
    advice_for(&Failure::from_text(lines.join("\n")))
}

#[test]
fn the_first_variant_with_a_value_for_each_placeholder_is_given() {
    assert_eq!(advice(&["no header zlib.h in {header}"]), "Look in {header}.");
    assert_eq!(advice(&["no header mine.h"]), "Plain.");
}

#[test]
fn an_install_command_is_for_the_platform_that_the_log_shows() {
    assert_eq!(advice(&[ALPINE, "no header openssl/ssl.h"]), "Run `apk add openssl-dev` on Alpine.");
    assert_eq!(advice(&[WINDOWS, "no header openssl/ssl.h"]), "Plain.");
}

#[test]
fn a_log_that_shows_no_platform_or_several_gets_the_command_for_each() {
    let several = advice(&[DEBIAN, ALPINE, "no header zlib.h"]);
    assert_eq!(several, "Run `apt-get install zlib1g-dev` on Debian or Ubuntu, or `apk add zlib-dev` on Alpine.");
    assert!(advice(&["no header gmp.h"]).contains("on Fedora or RHEL, or `brew install gmp` on macOS"));
    assert!(!advice(&["/usr/bin/ld: note", "no header gmp.h"]).contains("brew"));
}

#[test]
fn a_platform_fits_only_when_the_log_shows_no_other() {
    assert_eq!(advice(&[DEBIAN, ALPINE, "no header mine.h"]), "Linux ${HOME}.");
    assert_eq!(advice(&[DEBIAN, WINDOWS, "no header mine.h"]), "Plain.");
}

#[test]
fn a_tool_fits_only_when_the_log_shows_no_rival() {
    assert_eq!(advice(&["uv sync", "no header mine.h"]), "Tool.");
    assert_eq!(advice(&["uv sync", "poetry install", "no header mine.h"]), "Plain.");
}

#[test]
fn the_callers_facts_win_over_the_log() {
    let failure = Failure::from_text(format!("{ALPINE}\nno header zlib.h"));
    assert!(advice_for(&failure.clone().with_fact("platform", "Ubuntu")).contains("apt-get install zlib1g-dev"));
    assert_eq!(advice_for(&failure.with_fact("tool", "docker,pnpm")), "Tool.");
}

#[test]
fn a_long_log_is_read_at_its_ends_and_near_the_match() {
    let filler = "compiling\n".repeat(5_000);
    let error = "no header mine.h";
    assert_eq!(advice(&[ALPINE, &filler, error, &filler]), "Linux ${HOME}.");
    assert_eq!(advice(&[&filler, ALPINE, error, &filler]), "Linux ${HOME}.");
    assert_eq!(advice(&[&filler, error, &filler, ALPINE]), "Linux ${HOME}.");
    assert_eq!(advice(&[&filler, ALPINE, &filler, error]), "Plain.");
}

#[test]
fn plain_advice_holds_no_look_up() {
    let rule = Rule::from_yaml("name: r\nwhen: [{regex: 'no (?P<h>.+)'}]\nadvice: '{headers[h].debian}'").unwrap();
    let found = rule.test(&Failure::from_text("no zlib.h")).unwrap().unwrap();
    assert_eq!(found.advice.unwrap(), "{headers[h].debian}");
}

#[test]
fn check_names_what_a_variant_gets_wrong() {
    let project = Project::new();
    let variants =
        "[{platform: alpin, tool: hammer, advice: '{header[h].install} {headers[h].debain} {headers[x].debian}'}]";
    project.rule("r", &format!("when: [{{regex: 'no header (?P<h>.+)'}}]\nadvice_variants: {variants}"));
    project
        .run(&["--no-builtin", "check"], "")
        .exits(1)
        .says("`alpin` is no platform. Did you mean `alpine`?")
        .says("`hammer` is no tool")
        .says("`header` is no table. Did you mean `headers`?")
        .says("`debain` is no column of `headers`")
        .says("`x` in `advice_variants` is neither a capture nor a fact");
}

#[test]
fn variants_survive_being_written_and_imported() {
    assert_eq!(Rule::from_yaml(&rule().to_yaml()).unwrap(), rule());

    let project = Project::new();
    project.write("r.rule.yaml", rule().to_yaml());
    project.run(&["import", "r.rule.yaml"], "").exits(0);
    let answer = project.run(&["match", "--json", "--fact", "platform=alpine"], "no header zlib.h").exits(0).json();
    assert_eq!(answer["matches"][0]["advice"], "Run `apk add zlib-dev` on Alpine.");
}

/// The starter library's advice for each log.
fn starter_advice<'a>(logs: impl Iterator<Item = &'a str>) -> Vec<String> {
    let input: String = logs.map(|output| format!("{}\n", json!({"output": output}))).collect();
    let ran = Project::bare().run(&["match", "--batch", "--similar", "0"], input);
    let advice = |line: &str| serde_json::from_str::<Value>(line).unwrap()["matches"][0]["advice"].clone();
    ran.stdout.lines().map(|line| advice(line).as_str().unwrap_or_default().to_owned()).collect()
}

#[test]
fn starter_rules_name_the_package_or_the_flag() {
    let cases = [
        ("ModuleNotFoundError: No module named 'yaml'", "pip install PyYAML"),
        ("uv run app\nModuleNotFoundError: No module named 'PIL'", "uv add Pillow"),
        ("ModuleNotFoundError: No module named 'cgi'", "legacy-cgi"),
        ("ImportError: cannot import name 'Mapping' from 'collections'", "collections.abc"),
        ("ERROR: No matching distribution found for cv2", "opencv-python"),
        ("a.c:1:10: fatal error: ffi.h: No such file or directory", "apk add libffi-dev"),
        ("a.cpp:3:6: error: 'optional' is not a member of 'std'", "-std=c++17"),
        ("a.c:(.text+0x5): undefined reference to `sqrt'", "`-lm`"),
        ("/usr/bin/ld: cannot find -lpq", "libpq-dev"),
        ("No package 'cairo' found", "libcairo2-dev"),
        ("ImportError: libGL.so.1: cannot open shared object file: No such file or directory", "libgl1"),
        ("/bin/sh: 1: ps: not found", "`apt-get install procps` on Debian or Ubuntu."),
        ("sh: 1: tsc: not found", "typescript"),
        ("E: Package 'netcat' has no installation candidate", "netcat-openbsd"),
        ("E: The repository 'http://debian.example/debian buster Release' does not have a Release file.", "Debian 10"),
        ("Can't locate LWP/UserAgent.pm in @INC", "libwww-perl"),
        ("Fatal error: Uncaught Error: Call to undefined function mb_strlen()", "mbstring"),
    ];
    let answers = starter_advice(cases.iter().map(|(log, _)| *log));
    assert_eq!(answers.len(), cases.len());
    for ((log, wanted), advice) in cases.iter().zip(answers) {
        assert!(advice.contains(wanted), "{log}: {advice}");
    }
}

#[test]
fn starter_rules_guess_no_package_and_give_no_command_of_another_system() {
    let cases = [
        ("ModuleNotFoundError: No module named 'billing'", "install billing"),
        ("ModuleNotFoundError: No module named 'yaml.nothing'", "PyYAML"),
        ("Error: Cannot find module 'billing'", "install billing"),
        ("'jq' is not recognized as an internal or external command,", "apt-get"),
        ("a.c(1): fatal error C1083: Cannot open include file: 'zlib.h': No such file or directory", "apt"),
        ("ld: library not found for -lpq", "apt"),
        ("E: The repository 'http://vendor.example/apt buster Release' does not have a Release file.", "Debian 10"),
    ];
    let answers = starter_advice(cases.iter().map(|(log, _)| *log));
    assert_eq!(answers.len(), cases.len());
    for ((log, unwanted), advice) in cases.iter().zip(answers) {
        assert!(!advice.is_empty() && !advice.contains(unwanted), "{log}: {advice}");
    }
}

//! The starter library is embedded once for each user, unasked.

use std::fs::{self, File};
use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;

use serde_json::json;

use super::first;
use super::model::{MODELS, embedded};
use crate::support::{Project, finish};

/// The bytes of one of the default model's vectors.
const VECTOR_BYTES: u64 = 384 * 4;

/// A user with the knowledge bases `a` to `d`, in each of which the starter library is cut down to a few `rules`.
fn user(rules: usize) -> Project {
    let project = Project::bare();
    let listed = project.run(&["list", "--json"], "").exits(0).json();
    let names: Vec<_> =
        listed["rules"].as_array().unwrap().iter().skip(rules).map(|stored| &stored["rule"]["name"]).collect();
    for kb in ["a", "b", "c", "d"] {
        project.write(format!("{kb}/config.yaml"), json!({"disable": {"rules": names}}).to_string());
    }
    project
}

fn command(project: &Project, kb: &str, args: &[&str]) -> Command {
    let mut command = project.command(args);
    command.args(["--json", "--kb", kb]).env("PRECEDENT_MODELS", &*MODELS);
    command.envs(std::env::var_os("ORT_DYLIB_PATH").map(|path| ("ORT_DYLIB_PATH", path)));
    command
}

fn index(project: &Project, kb: &str) -> u64 {
    embedded(&mut command(project, kb, &["index"]))
}

/// The mode that answers a search, and all that is said beside it, which is never a warning.
#[track_caller]
fn search(command: &mut Command) -> (String, String) {
    let ran = finish(command.args(["search", "build failed"]), "");
    let said = ran.stderr.clone();
    assert!(!said.contains("warning"), "{said}");
    let [mode, _] = first(ran);
    (mode, said)
}

fn cache(project: &Project) -> PathBuf {
    let files = fs::read_dir(project.home().join(".cache/precedent/vectors")).unwrap();
    files
        .map(|file| file.unwrap().path())
        .find(|file| !file.file_name().unwrap().to_string_lossy().contains('.'))
        .unwrap()
}

#[test]
fn a_new_knowledge_base_embeds_only_its_own_rules() {
    let project = user(3);
    assert!(index(&project, "a") > 3);
    assert_eq!(search(&mut command(&project, "b", &[])), ("hybrid".to_owned(), String::new()));

    let shared = fs::read(cache(&project)).unwrap();
    project.write("c/rules/own.rule.yaml", "name: own\ndescription: A gear jams\nexamples: [gear 7 jammed]");
    assert_eq!(index(&project, "c"), 2);
    assert_eq!(fs::read(cache(&project)).unwrap(), shared);
}

#[test]
fn a_damaged_cache_is_filled_again_and_one_that_cannot_be_written_is_done_without() {
    let project = user(3);
    let texts = index(&project, "a");
    let file = cache(&project);
    let mut bytes = fs::read(&file).unwrap();
    bytes[100] ^= 1;
    fs::write(&file, bytes).unwrap();
    assert_eq!([index(&project, "b"), index(&project, "c")], [texts, 0]);

    let folder = file.parent().unwrap();
    fs::remove_dir_all(folder).unwrap();
    fs::write(folder, "not a folder").unwrap();
    let mut searches = (0..texts).map(|_| search(&mut command(&project, "d", &[])));
    assert!(searches.any(|(mode, _)| mode == "hybrid"));
}

#[test]
fn processes_at_once_embed_each_text_once() {
    let project = user(3);
    let mut counts = std::thread::scope(|scope| {
        let project = &project;
        ["a", "b", "c", "d"].map(|kb| scope.spawn(move || index(project, kb))).map(|thread| thread.join().unwrap())
    });
    counts.sort_unstable();
    assert!(counts[..3] == [0; 3] && counts[3] > 0, "{counts:?}");
}

#[test]
fn a_search_does_not_wait_for_the_process_that_is_embedding() {
    let project = user(3);
    index(&project, "a");
    let file = cache(&project);
    fs::remove_file(&file).unwrap();
    let turn = File::open(file.with_extension("lock")).unwrap();
    turn.lock().unwrap();
    assert_eq!(search(&mut command(&project, "b", &[])), ("keyword".to_owned(), String::new()));
}

#[test]
fn what_a_search_leaves_is_finished_in_the_background() {
    let project = user(250);
    let (mode, said) = search(command(&project, "a", &[]).env("PRECEDENT_NO_BACKGROUND", "1"));
    assert!(!said.contains("background"), "{said}");
    assert!(mode == "hybrid" || cache(&project).metadata().unwrap().len() > VECTOR_BYTES);

    // A fast machine needs no other process, and must then have done it all.
    let (mode, said) = search(&mut command(&project, "a", &[]));
    if mode != "hybrid" {
        let texts: u64 = said.split_whitespace().find_map(|word| word.parse().ok()).expect(&said);
        let is_full = |_| {
            std::thread::sleep(Duration::from_millis(100));
            cache(&project).metadata().unwrap().len() >= texts * (VECTOR_BYTES + 10)
        };
        assert!((0..6000).any(is_full), "the cache was never filled");
    }
    assert_eq!(index(&project, "b"), 0);
}

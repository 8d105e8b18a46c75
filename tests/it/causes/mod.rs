//! The causes that `match` finds in a whole log, and what the rules and the interfaces make of them.

mod formats;
mod interfaces;
mod reports;
mod rules;
mod size;
mod steps;

use serde_json::Value;

use crate::support::Project;

/// Two failed tests, as pytest prints them. The first logs a harmless error.
const PYTEST: &str = "\
collected 3 items

tests/test_cart.py FF.                                                   [100%]

=================================== FAILURES ===================================
__________________________________ test_total __________________________________

    def test_total():
>       assert total([3, 4]) == 7
E       assert 8 == 7

tests/test_cart.py:8: AssertionError
------------------------------ Captured log call -------------------------------
WARNING  root:cart.py:4 no cache: [Errno 104] Connection reset by peer
__________________________________ test_price __________________________________

    def test_price():
>       return PRICES['plum']
E       KeyError: 'plum'

tests/test_cart.py:12: KeyError
=========================== short test summary info ============================
FAILED tests/test_cart.py::test_total - assert 8 == 7
FAILED tests/test_cart.py::test_price - KeyError: 'plum'
========================= 2 failed, 1 passed in 0.03s ==========================
";

/// A transient error, for which a starter rule retries.
const RESET: &str = "curl: (56) Recv failure: Connection reset by peer\n";

/// A job of GitHub Actions. Each step is its command, its output and whether it failed.
fn github_job(steps: &[(&str, &str, bool)]) -> String {
    let mut log = String::new();
    for (command, output, has_failed) in steps {
        log += &format!("##[group]Run {command}\n{command} || echo 'fatal: it broke'\n##[endgroup]\n{output}");
        if *has_failed {
            log += "##[error]Process completed with exit code 1.\n";
        }
    }
    log += "Post job cleanup.\nfatal: not a git repository\nCleaning up orphan processes\n";
    log.lines().map(|line| format!("2026-03-04T05:06:07.1234567Z {line}\n")).collect()
}

/// A job whose first step outlives an error and whose second fails two tests.
fn failed_job() -> String {
    github_job(&[("./fetch.sh", RESET, false), ("pytest", PYTEST, true)])
}

fn chatter(lines: usize) -> String {
    (0..lines).map(|number| format!("copied part {number} of the tree\n")).collect()
}

fn answer(project: &Project, log: impl AsRef<[u8]>) -> Value {
    project.run(&["match", "--json", "--similar", "0"], log).json()
}

fn messages(answer: &Value) -> Vec<&str> {
    answer["causes"].as_array().unwrap().iter().map(|cause| cause["message"].as_str().unwrap()).collect()
}

/// The number of the first line that holds `text`.
fn line_of(log: &str, text: &str) -> usize {
    1 + log.lines().position(|line| line.contains(text)).unwrap()
}

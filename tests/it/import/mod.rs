//! `import`, `export` and `triage`.

mod addresses;
mod formats;
mod namesakes;
mod saved_files;
mod severities;
mod theow;
mod triage;
mod updates;

use serde_json::Value;

use crate::support::{Project, Ran};

fn sample(name: &str) -> String {
    format!("{}/tests/it/import/samples/{name}", env!("CARGO_MANIFEST_DIR"))
}

fn import(project: &Project, args: &[&str]) -> Ran {
    project.run(&[&["--json", "import"], args].concat(), "")
}

/// The match that wins for a log, or null.
fn winner(project: &Project, log: &str) -> Value {
    project.run(&["--json", "--no-builtin", "match", "--similar", "0"], log).json()["matches"][0].clone()
}

/// The id that the winning rule had in its library.
fn winning_id(project: &Project, log: &str) -> Value {
    winner(project, log)["source"]["id"].clone()
}

fn exported(project: &Project) -> Value {
    project.run(&["--json", "export"], "").exits(0).json()
}

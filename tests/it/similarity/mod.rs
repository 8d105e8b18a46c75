//! Similarity end to end: by keywords with no model, and with the real model, which the first test downloads.

#[cfg(feature = "vectors")]
mod downloads;
mod keywords;
#[cfg(feature = "vectors")]
mod model;
#[cfg(feature = "vectors")]
mod server;
#[cfg(feature = "vectors")]
mod starter;
#[cfg(feature = "vectors")]
mod vectors;

use crate::support::{Project, Ran};

/// Shares no word with the rule `disk_full`, which it means.
#[cfg(feature = "vectors")]
const REWORDED: &str = "insufficient storage capacity, drive exhausted";

/// Three rules, of two texts each.
fn project() -> Project {
    let project = Project::new();
    for (name, tag, description, example) in [
        ("disk_full", "system", "The disk is full", "write /var/a.db: no space left on device"),
        ("bad_login", "network", "The password is wrong", "fatal: Authentication failed for the remote"),
        ("no_module", "python", "An import is missing", "ModuleNotFoundError: No module named yaml"),
    ] {
        project.rule(name, &format!("description: {description}\ntags: [{tag}]\nexamples: ['{example}']"));
    }
    project
}

/// The mode that answered a search, and the first rule, if any.
#[track_caller]
fn first(ran: Ran) -> [String; 2] {
    let answer = ran.exits(0).json();
    [&answer["mode"], &answer["results"][0]["rule"]].map(|value| value.as_str().unwrap_or_default().to_owned())
}

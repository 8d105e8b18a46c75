//! PyTorch's log classifier: Rust regexes on each line. The earliest rule wins, at its last matching line.

use serde_json::Value;

use super::entry::Lines;
use super::pattern::{self, Scope};
use super::{Entry, tree};
use crate::Condition;
use crate::rule::dialect::{Dialect, Wanted};
use crate::yaml::Fault;

pub(super) fn read(text: &str) -> Result<Vec<Entry>, Fault> {
    let mut lines = Lines::of(text);
    let file = tree::toml(text)?;
    let entry = |item: &Value| {
        let written = tree::text(&item["pattern"]).unwrap_or_default();
        let id = tree::text(&item["name"]).unwrap_or_else(|| written.clone());
        Entry::new(&id, lines.find("name", &id), |rule, _| {
            let wanted = Wanted { names: &|number| Some(format!("g{number}")), one_line: false };
            let found =
                pattern::condition(vec![pattern::translate(&written, Dialect::Rust, wanted)?], Scope::EachLine)?;
            rule.when = vec![Condition { last: true, ..found }];
            Ok(())
        })
    };
    Ok(tree::items(&file["rule"]).iter().map(entry).collect())
}

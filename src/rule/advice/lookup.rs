//! The placeholder `{table[key].column}`.

use super::environment::Environment;
use super::platform;
use super::table::{self, INSTALL};
use super::tsv::Row;

/// One cell of a table, in the row that a capture or a fact names.
#[derive(Clone, Copy)]
pub(in crate::rule) struct Lookup<'a> {
    pub table: &'a str,
    /// The name of a capture or a fact.
    pub key: &'a str,
    pub column: &'a str,
}

impl<'a> Lookup<'a> {
    /// Reads what stands between the braces.
    pub(in crate::rule) fn parse(placeholder: &'a str) -> Option<Self> {
        let (table, rest) = placeholder.split_once('[')?;
        let (key, column) = rest.split_once("].")?;
        Some(Self { table, key, column })
    }

    /// The cell for the key's `value`. The answer is made of the table's text alone, never of the log's.
    pub(super) fn answer(self, value: &str, environment: &Environment<'_>) -> Option<String> {
        let row = table::named(self.table)?.row(value)?;
        if self.column == INSTALL { install(row, environment) } else { row.cell(self.column).map(Into::into) }
    }
}

/// The command that installs the row's package on each platform that the failure may be from.
///
/// Even a single command names its platform, since a container's system may differ from the one that the log shows.
fn install(row: Row, environment: &Environment<'_>) -> Option<String> {
    let command = |platform: platform::Platform| {
        Some(format!("`{} {}` on {}", platform.install?, row.cell(platform.name)?, platform.title))
    };
    let commands: Vec<String> = platform::possible(environment.platforms()).filter_map(command).collect();
    match commands.split_last()? {
        (only, []) => Some(only.clone()),
        (last, others) => Some(format!("{}, or {last}", others.join(", "))),
    }
}

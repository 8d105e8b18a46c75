//! The tools that advice can be fitted to.

use super::tsv::Tsv;

const TOOLS: Tsv = Tsv(include_str!("../../../tables/tools.tsv"));

pub(in crate::rule) fn names() -> impl Iterator<Item = &'static str> {
    TOOLS.rows().filter_map(|row| row.cell("name"))
}

/// Whether the tool `name` is shown, and no rival is: with both, the log does not say whose command is right.
pub(super) fn is_chosen(name: &str, shown: &[&str]) -> bool {
    let row = || TOOLS.rows().find(|row| row.cell("name") == Some(name));
    shown.contains(&name) && row().is_some_and(|row| !row.words("rivals").any(|rival| shown.contains(&rival)))
}

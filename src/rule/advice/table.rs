//! The tables of facts that advice can look things up in.

use super::platform;
use super::tsv::{Row, Tsv};

/// The column that is worded from the package columns of a row, for the platform of the failure.
pub(super) const INSTALL: &str = "install";

const LIBRARIES: Tsv = Tsv(include_str!("../../../tables/libraries.tsv"));

const TABLES: [Table; 18] = [
    Table::new("headers", "header", LIBRARIES),
    Table::new("pkg_config", "pkg_config", LIBRARIES),
    Table::new("cmake_packages", "cmake", LIBRARIES),
    Table::new("libraries", "link", LIBRARIES),
    Table::new("shared_objects", "file", Tsv(include_str!("../../../tables/shared_objects.tsv"))),
    Table::new("symbols", "symbol", Tsv(include_str!("../../../tables/symbols.tsv"))),
    Table::new("c_names", "name", Tsv(include_str!("../../../tables/c_names.tsv"))),
    Table::new("cpp_names", "name", Tsv(include_str!("../../../tables/cpp_names.tsv"))),
    Table::new("commands", "command", Tsv(include_str!("../../../tables/commands.tsv"))),
    Table::new("retired_packages", "package", Tsv(include_str!("../../../tables/retired_packages.tsv"))),
    Table::new("retired_releases", "release", Tsv(include_str!("../../../tables/retired_releases.tsv"))),
    Table::new("python_modules", "module", Tsv(include_str!("../../../tables/python_modules.tsv"))),
    Table::new("python_names", "name", Tsv(include_str!("../../../tables/python_names.tsv"))),
    Table::new("python_requirements", "name", Tsv(include_str!("../../../tables/python_requirements.tsv"))),
    Table::new("source_builds", "package", Tsv(include_str!("../../../tables/source_builds.tsv"))),
    Table::new("ruby_requires", "path", Tsv(include_str!("../../../tables/ruby_requires.tsv"))),
    Table::new("perl_modules", "file", Tsv(include_str!("../../../tables/perl_modules.tsv"))),
    Table::new("php_extensions", "name", Tsv(include_str!("../../../tables/php_extensions.tsv"))),
];

/// A file of facts, and the column by which its rows are found. One file can serve as several tables.
#[derive(Clone, Copy)]
pub(in crate::rule) struct Table {
    name: &'static str,
    key_column: &'static str,
    file: Tsv,
}

pub(in crate::rule) fn names() -> impl Iterator<Item = &'static str> {
    TABLES.iter().map(|table| table.name)
}

pub(in crate::rule) fn named(name: &str) -> Option<Table> {
    TABLES.into_iter().find(|table| table.name == name)
}

impl Table {
    const fn new(name: &'static str, key_column: &'static str, file: Tsv) -> Self {
        Self { name, key_column, file }
    }

    /// The columns that a look-up may name.
    pub(in crate::rule) fn columns(self) -> impl Iterator<Item = &'static str> {
        let has_packages = self.file.columns().any(|column| platform::named(column).is_some());
        self.file.columns().chain(has_packages.then_some(INSTALL))
    }

    /// The row that lists `key`, else the one with the longest start of it, which is written with a final `*`.
    pub(super) fn row(self, key: &str) -> Option<Row> {
        let fit = |listed: &str| match listed.strip_suffix('*') {
            Some(start) => key.starts_with(start).then_some(start.len()),
            None => (listed == key).then_some(usize::MAX),
        };
        let fitting = self.file.rows().filter_map(|row| Some((row.words(self.key_column).filter_map(fit).max()?, row)));
        fitting.max_by_key(|(length, _)| *length).map(|(_, row)| row)
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_row_has_every_cell_and_no_key_is_listed_twice() {
        for table in TABLES {
            assert!(table.columns().any(|column| column == table.key_column), "{}", table.name);
            let mut seen = BTreeSet::new();
            for row in table.file.rows() {
                assert!(row.is_whole(), "{}: {:?}", table.name, row.cell(table.key_column));
                for key in row.words(table.key_column) {
                    assert!(seen.insert(key), "{}: {key}", table.name);
                }
            }
        }
    }

    #[test]
    fn a_whole_key_wins_over_a_start_and_a_long_start_over_a_short_one() {
        let table = Table::new("t", "key", Tsv("key\tvalue\na/b/*\tlong\na/b/c x\twhole\na/*\tshort\n"));
        let value = |key| table.row(key).and_then(|row| row.cell("value"));
        assert_eq!(["a/b/c", "a/b/d", "a/d", "a"].map(value), [Some("whole"), Some("long"), Some("short"), None]);
    }
}

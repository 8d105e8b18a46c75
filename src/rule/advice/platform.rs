//! The operating systems that advice can be fitted to.

use super::tsv::{Row, Tsv};

const PLATFORMS: Tsv = Tsv(include_str!("../../../tables/platforms.tsv"));

/// An operating system, or a family of them.
#[derive(Clone, Copy)]
pub(super) struct Platform {
    pub name: &'static str,
    /// The name in a sentence.
    pub title: &'static str,
    /// The command that installs a package.
    pub install: Option<&'static str>,
    family: Option<&'static str>,
}

impl Platform {
    fn from_row(row: Row) -> Option<Self> {
        Some(Self {
            name: row.cell("name")?,
            title: row.cell("title")?,
            install: row.cell("install"),
            family: row.cell("family"),
        })
    }

    /// Whether this is the platform `name`, or one of that family.
    fn is(self, name: &str) -> bool {
        self.name == name || self.family == Some(name)
    }
}

fn all() -> impl Iterator<Item = Platform> {
    PLATFORMS.rows().filter_map(Platform::from_row)
}

pub(in crate::rule) fn names() -> impl Iterator<Item = &'static str> {
    all().map(|platform| platform.name)
}

pub(super) fn named(name: &str) -> Option<Platform> {
    all().find(|platform| platform.name == name)
}

/// The platform that a caller means, who may also say `Ubuntu` or `darwin`.
pub(super) fn called(word: &str) -> Option<Platform> {
    let is_called = |row: &Row| row.words("name").chain(row.words("aliases")).any(|it| it.eq_ignore_ascii_case(word));
    PLATFORMS.rows().find(is_called).and_then(Platform::from_row)
}

/// The platforms among `names`, without a family of which a member is there too.
pub(super) fn most_specific(names: &[&str]) -> Vec<Platform> {
    let shown: Vec<Platform> = all().filter(|platform| names.contains(&platform.name)).collect();
    let has_member = |family: &Platform| shown.iter().any(|platform| platform.family == Some(family.name));
    shown.iter().copied().filter(|platform| !has_member(platform)).collect()
}

/// Whether some platform is shown, and each one that is shown is among the `wanted`.
pub(super) fn all_among(shown: &[Platform], wanted: &[String]) -> bool {
    !shown.is_empty() && shown.iter().all(|platform| wanted.iter().any(|name| platform.is(name)))
}

/// The platforms that a failure may be from. Where none is shown, that is all of them.
pub(super) fn possible(shown: &[Platform]) -> impl Iterator<Item = Platform> {
    all().filter(move |platform| shown.is_empty() || shown.iter().any(|other| platform.is(other.name)))
}

//! What a failure shows of the platform and the tools that produced it.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use memchr::memmem;

use super::platform::{self, Platform};
use super::tool;
use super::tsv::Tsv;
use crate::failure::Failure;

const SIGNS: Tsv = Tsv(include_str!("../../../tables/signs.tsv"));

/// The bytes that are read at the start of a log, at its end, and on each side of the match.
const WINDOW: usize = 8 * 1024;
/// How far from the end of a log the match is looked for.
const MAX_SEARCH: usize = 4 * 1024 * 1024;

/// The log is read only when the first question is asked.
pub(super) struct Environment<'a> {
    failure: &'a Failure,
    captures: &'a BTreeMap<String, String>,
    shown: OnceCell<Vec<&'static str>>,
    platforms: OnceCell<Vec<Platform>>,
}

impl<'a> Environment<'a> {
    pub(super) fn new(failure: &'a Failure, captures: &'a BTreeMap<String, String>) -> Self {
        Self { failure, captures, shown: OnceCell::new(), platforms: OnceCell::new() }
    }

    /// The caller's `platform`, else those that the log shows.
    pub(super) fn platforms(&self) -> &[Platform] {
        self.platforms.get_or_init(|| match self.failure.fact("platform") {
            Some(given) => platform::called(given.trim()).into_iter().collect(),
            None => platform::most_specific(self.shown()),
        })
    }

    /// Whether the caller's `tool` lists this tool, or without that fact, whether the log shows it.
    pub(super) fn uses(&self, name: &str) -> bool {
        match self.failure.fact("tool") {
            Some(given) => given.split([',', ' ']).any(|word| word.eq_ignore_ascii_case(name)),
            None => tool::is_chosen(name, self.shown()),
        }
    }

    /// The names of the platforms and tools of which the log has a sign.
    fn shown(&self) -> &[&'static str] {
        self.shown.get_or_init(|| {
            let log = self.failure.log("output").map(|log| log.bytes()).unwrap_or_default();
            let windows = windows(log, self.captures);
            let mut shown = Vec::new();
            for (name, sign) in signs() {
                if !shown.contains(&name) && windows.iter().any(|text| memmem::find(text, sign.as_bytes()).is_some()) {
                    shown.push(name);
                }
            }
            shown
        })
    }
}

/// Each name with a text that gives it away. The file quotes the text, since spaces at its ends count.
fn signs() -> impl Iterator<Item = (&'static str, &'static str)> {
    SIGNS.rows().filter_map(|row| Some((row.cell("name")?, row.cell("sign")?.strip_prefix('`')?.strip_suffix('`')?)))
}

/// The parts of a log that are read. The last place that holds the longest capture stands in for the match.
fn windows<'a>(log: &'a [u8], captures: &BTreeMap<String, String>) -> Vec<&'a [u8]> {
    if log.len() <= 4 * WINDOW {
        return vec![log];
    }
    let mut windows = vec![&log[..WINDOW], &log[log.len() - WINDOW..]];
    let searched = &log[log.len().saturating_sub(MAX_SEARCH)..];
    let longest = captures.values().filter(|text| !text.is_empty()).max_by_key(|text| text.len());
    if let Some(at) = longest.and_then(|text| memmem::rfind(searched, text.as_bytes())) {
        windows.push(&searched[at.saturating_sub(WINDOW)..searched.len().min(at + WINDOW)]);
    }
    windows
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_sign_is_of_a_known_name_and_every_name_has_a_sign() {
        assert_eq!(signs().count(), SIGNS.rows().count());
        let known: Vec<&str> = platform::names().chain(tool::names()).collect();
        for (name, _) in signs() {
            assert!(known.contains(&name), "{name}");
        }
        for name in known {
            assert!(signs().any(|(other, _)| other == name), "{name}");
        }
    }
}

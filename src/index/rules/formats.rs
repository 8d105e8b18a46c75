//! The built-in formats and the user's own, compiled and stored beside the rules. They open when a log is first read.

use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use super::Starter;
use super::listing::Listed;
use super::parsed::Broken;
use crate::cause::format::{self, Format, Formats};
use crate::failure::decode;
use crate::index::sealed;
use crate::parallel;

const BUILT_IN: Starter = include!(concat!(env!("OUT_DIR"), "/formats.rs"));

#[derive(Debug)]
pub(crate) struct FormatSet {
    own: Vec<Listed>,
    /// Where the compiled formats are kept.
    store: Option<PathBuf>,
    compiled: OnceLock<Compiled>,
}

#[derive(Debug, Serialize, Deserialize)]
struct Compiled {
    digest: u64,
    formats: Formats,
    broken: Vec<Broken>,
}

/// A format as it is written, with its examples.
pub(crate) struct Written {
    pub format: Format,
    /// A built-in format has none.
    pub file: Option<PathBuf>,
    pub line: usize,
}

impl FormatSet {
    pub(super) fn new(own: Vec<Listed>, store: Option<PathBuf>) -> Self {
        Self { own, store, compiled: OnceLock::new() }
    }

    pub(crate) fn get(&self) -> &Formats {
        &self.compiled().formats
    }

    /// Parses the user's formats again, or the built-in ones.
    pub(crate) fn written(&self, built_in: bool) -> Vec<Written> {
        if built_in { parse_built_in() } else { self.parse_own() }.into_iter().flatten().collect()
    }

    /// Whether a change to any file would show in its stamp.
    pub(super) fn is_settled(&self) -> bool {
        self.own.iter().all(|file| file.stamp.is_some())
    }

    /// The user's formats and files that had to be left out.
    pub(super) fn broken(&self) -> &[Broken] {
        if self.own.is_empty() { &[] } else { &self.compiled().broken }
    }

    fn compiled(&self) -> &Compiled {
        self.compiled.get_or_init(|| {
            let mut hasher = xxhash_rust::xxh3::Xxh3DefaultBuilder::new().build();
            BUILT_IN.digest.hash(&mut hasher);
            self.own.iter().for_each(|file| (&file.path, file.stamp).hash(&mut hasher));
            let digest = hasher.finish();

            let store = self.store.as_deref().filter(|_| self.is_settled());
            let stored = store.and_then(sealed::read::<Compiled>).filter(|stored| stored.digest == digest);
            stored.unwrap_or_else(|| {
                let compiled = self.compile(digest);
                // The rules are stored in the same folder, and warn when it cannot be written.
                let _ = store.map(|path| sealed::write(path, &compiled));
                compiled
            })
        })
    }

    fn compile(&self, digest: u64) -> Compiled {
        let mut broken = Vec::new();
        let mut sound = |parsed: Vec<Result<Written, Broken>>| {
            let written = parsed.into_iter().filter_map(|parsed| parsed.map_err(|fault| broken.push(fault)).ok());
            written.map(|written| written.format).collect()
        };
        let formats = Formats::new(sound(self.parse_own()), sound(parse_built_in()));
        Compiled { digest, formats, broken }
    }

    fn parse_own(&self) -> Vec<Result<Written, Broken>> {
        let read = |file: &Listed| match decode::read_text(&file.path) {
            Ok(text) => parse(&text, &file.path, Some(&file.path)),
            Err(error) => vec![Err(Broken::unreadable(&file.path, &error))],
        };
        self.own.iter().flat_map(read).collect()
    }
}

fn parse_built_in() -> Vec<Result<Written, Broken>> {
    parallel::map(BUILT_IN.files, 1, |(path, text)| parse(text, Path::new(path), None)).into_iter().flatten().collect()
}

/// `path` names the text in a fault.
fn parse(text: &str, path: &Path, file: Option<&PathBuf>) -> Vec<Result<Written, Broken>> {
    let locate = |parsed| match parsed {
        Ok((format, line)) => Ok(Written { format, file: file.cloned(), line }),
        Err(fault) => Err(Broken::unparsed(path, &fault)),
    };
    format::parse(text).into_iter().map(locate).collect()
}

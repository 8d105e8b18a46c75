//! Facts about a failure, and how their text is read.
//!
//! A [`Failure`] is a set of named facts. Each is a [`Log`]: the text as given, never changed, so that a line number
//! always points into it. [`read`] gets the bytes, and [`decode`] makes text of them, with [`unpack`] for compression
//! and [`archive`] for zip. A log reads a line by joining it to the lines that continue it ([`wrap`]), taking off its
//! [`layers`], and then its [`prefix`]. A [`view`] is all lines read alike.

mod archive;
pub(crate) mod decode;
pub(crate) mod junit;
mod layers;
mod lines;
mod log;
mod prefix;
mod printed;
pub(crate) mod query;
mod read;
#[cfg(test)]
mod tests;
mod unpack;
mod view;
mod wrap;

use std::borrow::Cow;
use std::io::Read;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;
use serde_json::{Map, Value};

pub(crate) use self::log::Log;
use self::read::LOG_LIMIT;
use crate::Result;

const OUTPUT: &str = "output";

/// The facts that stand in for `output` and that it stands in for, in the order in which they are joined.
const STREAMS: [&str; 5] = ["stderr", "stdout", "error", "message", "traceback"];

/// What is known about one failure: named facts, each of them text.
///
/// A log on its own is the fact `output`. Cloning does not copy the text.
///
/// ```
/// use precedent::Failure;
///
/// let failure = Failure::from_text("error: linker `cc` not found").with_fact("exit_code", "101");
/// assert_eq!(failure.fact("stderr").as_deref(), Some("error: linker `cc` not found"));
/// ```
#[derive(Clone, Debug, Default)]
pub struct Failure {
    facts: IndexMap<String, Arc<Log>>,
    /// What `output` is when the caller gave none.
    joined: OnceLock<Option<Arc<Log>>>,
}

impl Failure {
    /// A failure whose `output` is `text`.
    pub fn from_text(text: impl Into<String>) -> Self {
        Self::default().with_fact(OUTPUT, text)
    }

    /// A failure whose `output` is `bytes`, which may be UTF-8, UTF-16, UTF-32 or Windows-1252.
    ///
    /// gzip, zstd and xz are unpacked. A zip archive gives its text files, one after the other.
    pub fn from_bytes(bytes: Vec<u8>) -> Result<Self> {
        Self::decode(bytes, "the log")
    }

    /// A failure whose `output` is a file or a pipe, decoded as by [`from_bytes`](Self::from_bytes).
    pub fn from_file(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        Self::decode(read::file(path, LOG_LIMIT)?, &path.display().to_string())
    }

    /// A failure whose `output` is all that `reader` gives, decoded as by [`from_bytes`](Self::from_bytes).
    pub fn from_reader(reader: impl Read) -> Result<Self> {
        Self::from_bytes(read::stream(reader, Path::new("the log"), LOG_LIMIT)?)
    }

    /// A failure with one fact for each key. A value that is not a string becomes its JSON text, and `null` is absent.
    pub fn from_json(facts: Map<String, Value>) -> Self {
        facts.into_iter().fold(Self::default(), |failure, (name, value)| match value {
            Value::Null => failure,
            Value::String(text) => failure.with_fact(name, text),
            other => failure.with_fact(name, other.to_string()),
        })
    }

    /// Adds a fact, or replaces the one of that name.
    #[must_use]
    pub fn with_fact(self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.with_log(name.into(), Log::new(value.into()))
    }

    /// A fact's text.
    ///
    /// `stderr`, `stdout`, `error`, `message` and `traceback` read `output` when there is no fact of that name. When
    /// there is no `output`, it is those facts joined.
    pub fn fact(&self, name: &str) -> Option<Cow<'_, str>> {
        self.log(name).map(|log| decode::lenient(log.bytes()))
    }

    /// As [`fact`](Self::fact). Names that read the same text give the same reference.
    pub(crate) fn log(&self, fact: &str) -> Option<&Log> {
        let log = match self.facts.get(fact) {
            None if Self::is_text_fact(fact) => {
                self.facts.get(OUTPUT).or_else(|| self.joined.get_or_init(|| self.join_streams()).as_ref())
            }
            given => given,
        };
        log.map(Arc::as_ref)
    }

    /// The facts as given.
    pub(crate) fn facts(&self) -> impl Iterator<Item = (&str, &Log)> {
        self.facts.iter().map(|(name, log)| (name.as_str(), log.as_ref()))
    }

    /// The facts of both. Where both have one, `other`'s wins.
    pub(crate) fn merge(mut self, other: Self) -> Self {
        self.facts.extend(other.facts);
        Self { facts: self.facts, joined: OnceLock::new() }
    }

    /// Whether a fact of this name is what a program printed.
    pub(crate) fn is_text_fact(name: &str) -> bool {
        name == OUTPUT || STREAMS.contains(&name)
    }

    fn decode(bytes: Vec<u8>, place: &str) -> Result<Self> {
        Ok(Self::default().with_log(OUTPUT.to_owned(), Log::decode(bytes, place)?))
    }

    fn with_log(mut self, name: String, log: Log) -> Self {
        self.facts.insert(name, Arc::new(log));
        Self { facts: self.facts, joined: OnceLock::new() }
    }

    fn join_streams(&self) -> Option<Arc<Log>> {
        let given = || STREAMS.iter().filter_map(|name| self.facts.get(*name));
        let filled: Vec<_> = given().filter(|log| !log.bytes().is_empty()).collect();
        if filled.len() < 2 {
            return filled.into_iter().chain(given()).next().cloned();
        }
        let mut text = String::new();
        for log in filled {
            if !text.is_empty() && !text.ends_with('\n') {
                text.push('\n');
            }
            text.push_str(&decode::lenient(log.bytes()));
        }
        Some(Arc::new(Log::new(text)))
    }
}

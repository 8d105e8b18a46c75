//! The lines of runs that passed. However they read, they are no cause.

use std::borrow::Cow;
use std::collections::HashSet;
use std::sync::Arc;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::{Deserialize, Deserializer};
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::lines::{self, Line, Reading};
use crate::failure::Failure;
use crate::parallel;

const CHUNK_BYTES: usize = 1 << 20;

/// Logs of the same job that passed. A line that they have too is no cause, even with other times, ids and numbers.
///
/// In JSON it is the text of one log, or a list of them. Cloning does not copy it.
#[derive(Debug, Clone, Default)]
pub struct Baseline(Arc<HashSet<u64>>);

impl Baseline {
    /// Adds the output of a run that passed.
    pub fn add(&mut self, passed: &Failure) {
        let Some(log) = passed.log("output") else { return };
        let digests = parallel::map(&log.chunks(0..log.bytes().len(), CHUNK_BYTES), 1, |chunk| {
            let mut digests = HashSet::new();
            lines::read(log, chunk.clone(), 1, |line| digests.extend([digest(&line)]));
            digests
        });
        Arc::make_mut(&mut self.0).extend(digests.into_iter().flatten());
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn has(&self, line: &Line) -> bool {
        !self.is_empty() && self.0.contains(&digest(line))
    }
}

/// The same for lines that differ only in spacing and in words with a digit. Zero stays apart from other numbers, or
/// `0 failed` would cover `3 failed`.
fn digest(line: &Line) -> u64 {
    let words = line.text(Reading::Plain).split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let mut follows_number = false;
    let mut digest = 0;
    let mut words = words.peekable();
    while let Some(word) = words.next() {
        let has_digit = |word: &str| word.contains(|c: char| c.is_ascii_digit());
        let is_count_of_none = word == "0" && !follows_number && words.peek().is_none_or(|next| !has_digit(next));
        let is_number = has_digit(word) && !is_count_of_none;
        if !(is_number && follows_number) {
            digest = xxh3_64_with_seed(if is_number { b"1" } else { word.as_bytes() }, digest);
        }
        follows_number = is_number;
    }
    digest
}

impl<'de> Deserialize<'de> for Baseline {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "`baseline` must be the text of a log, or a list of them")]
        enum Texts {
            One(String),
            Many(Vec<String>),
        }

        let texts = match Option::deserialize(deserializer)? {
            Some(Texts::One(text)) => vec![text],
            Some(Texts::Many(texts)) => texts,
            None => Vec::new(),
        };
        let mut baseline = Self::default();
        texts.into_iter().for_each(|text| baseline.add(&Failure::from_text(text)));
        Ok(baseline)
    }
}

impl JsonSchema for Baseline {
    fn schema_name() -> Cow<'static, str> {
        "Baseline".into()
    }

    fn inline_schema() -> bool {
        true
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({"type": "array", "items": {"type": "string"}})
    }
}

//! The vectors of the starter library, which all of a user's knowledge bases share.
//!
//! Each model has one file in the user's cache folder, with a vector for each text's hash. It is replaced in one step
//! and has a checksum, so readers need no lock and a damaged file counts as empty. No other text goes in: a cloned
//! repository must not be able to change what another project's search finds.

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::model::Model;
use super::{BATCH, store};
use crate::config::user_cache;
use crate::event::Events;
use crate::index::similarity::catalog::{Entry, TextId};
use crate::{Result, files};

/// Changes with the file's form.
const LAYOUT: u64 = 1;
/// The vectors of other versions' texts are kept until there are this many in all.
const MAX_VECTORS: usize = 20_000;

type ById = HashMap<TextId, Vec<f32>>;

pub(super) struct StarterCache<'a> {
    file: PathBuf,
    model: &'a Model,
    events: &'a Events,
}

/// What [`StarterCache::fill`] has for the texts that it was asked for.
pub(super) struct Filled {
    pub vectors: Vec<(TextId, Vec<f32>)>,
    /// How many of them were embedded just now.
    pub embedded: usize,
    pub rest: Rest,
}

/// What becomes of the texts that still have no vector.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Rest {
    None,
    /// Another process is embedding them.
    Underway,
    /// Any process can go on from here.
    Resumable,
    /// The cache cannot be written, so the caller has to keep what it was given.
    Unsaved,
}

impl<'a> StarterCache<'a> {
    pub(super) fn of(model: &'a Model, events: &'a Events) -> Self {
        Self { file: user_cache().join("vectors").join(format!("{:016x}", model.identity())), model, events }
    }

    /// The vectors of `wanted`. What the cache lacks is embedded within `limit`, or without one, to the end.
    pub(super) fn fill(&self, wanted: &[&Entry], limit: Option<Duration>) -> Result<Filled> {
        let mut known = self.read();
        let mut embedded = 0;
        let mut rest = Rest::Underway;
        if wanted.iter().any(|entry| !known.contains_key(&entry.id)) {
            // One process embeds. A folder that cannot be locked cannot be written either.
            let turn = self.take_turn(limit.is_none());
            if !matches!(turn, Ok(None)) {
                known = self.read();
                if known.len() > MAX_VECTORS {
                    known = wanted.iter().filter_map(|entry| known.remove_entry(&entry.id)).collect();
                }
                let before = known.len();
                let is_saved = self.embed(wanted, &mut known, limit, turn.is_ok())?;
                embedded = known.len() - before;
                rest = if is_saved { Rest::Resumable } else { Rest::Unsaved };
            }
        }
        let vectors: Vec<_> = wanted.iter().filter_map(|entry| known.remove_entry(&entry.id)).collect();
        let rest = if vectors.len() == wanted.len() { Rest::None } else { rest };
        Ok(Filled { vectors, embedded, rest })
    }

    fn take_turn(&self, may_wait: bool) -> Result<Option<fs::File>> {
        let path = self.file.with_extension("lock");
        match store::lock(&path, Duration::ZERO)? {
            None if may_wait => {
                self.events.note("Waiting for the process that is embedding the starter library");
                files::lock(&path).map(Some)
            }
            turn => Ok(turn),
        }
    }

    /// Adds to `known` what it lacks of `wanted`, and says whether that was saved.
    fn embed(&self, wanted: &[&Entry], known: &mut ById, limit: Option<Duration>, may_save: bool) -> Result<bool> {
        let missing: Vec<_> = wanted.iter().filter(|entry| !known.contains_key(&entry.id)).collect();
        let gists: Vec<_> = missing.iter().map(|entry| entry.gist.as_str()).collect();
        let progress =
            |done: usize| self.events.progress("Embedding the starter library", done as u64, missing.len() as u64);
        let started = Instant::now();
        let mut is_saved = may_save;
        let mut done = 0;
        let outcome = self.model.embed_each(&gists, |number, vector| {
            known.insert(missing[number].id, vector);
            done += 1;
            let goes_on = done < missing.len() && limit.is_none_or(|limit| started.elapsed() < limit);
            if done % BATCH == 0 || !goes_on {
                is_saved = is_saved && self.write(known).is_some();
            }
            if goes_on {
                progress(done);
            }
            Ok(goes_on)
        });
        progress(missing.len());
        outcome.map(|()| is_saved)
    }

    fn checksum(&self, content: &[u8]) -> [u8; 8] {
        xxh3_64_with_seed(content, self.model.identity() ^ LAYOUT).to_le_bytes()
    }

    fn read(&self) -> ById {
        let bytes = fs::read(&self.file).unwrap_or_default();
        let sound = bytes.split_last_chunk().filter(|(content, stated)| **stated == self.checksum(content));
        sound.and_then(|(content, _)| postcard::from_bytes(content).ok()).unwrap_or_default()
    }

    fn write(&self, vectors: &ById) -> Option<()> {
        let mut bytes = postcard::to_stdvec(vectors).ok()?;
        bytes.extend(self.checksum(&bytes));
        files::write_atomically(&self.file, &bytes).ok()
    }
}

//! Ranks rules by their likeness to a failure, conditions aside.
//!
//! Each description and example of a [`Corpus`] is one entry of a [`Catalog`]. A search scores the entries by
//! [`keywords`], embeds the passage of the query that did best, asks the [`Vectors`] for cosines, and joins the two
//! scores in [`fusion`]. Whatever goes wrong with vectors costs one warning, and keywords answer alone.

mod catalog;
mod fusion;
mod keywords;
mod terms;
#[cfg_attr(not(feature = "vectors"), path = "no_vectors.rs")]
mod vectors;

use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use self::catalog::Catalog;
use self::vectors::Vectors;
use crate::config::Config;
use crate::event::Events;
use crate::failure::query::Query;
use crate::{Error, Result};

/// What a search ranks by.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize, JsonSchema, clap::ValueEnum)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum SearchMode {
    /// Meaning and shared words together.
    #[default]
    Hybrid,
    /// Meaning alone.
    Vector,
    /// Shared words alone. This needs no model.
    Keyword,
}

/// What similarity knows of a rule.
#[derive(Debug, Clone)]
pub(crate) struct Document {
    pub rule: String,
    pub tags: Vec<String>,
    pub description: String,
    pub examples: Vec<String>,
    /// Whether it is in the starter library, whose vectors a user's knowledge bases share.
    pub is_starter: bool,
}

/// A way to have the starter library embedded by another process. Only the command line gives one, since a library
/// must start nothing that its caller did not ask for.
#[derive(Debug, Clone)]
#[cfg_attr(not(feature = "vectors"), expect(dead_code, reason = "such a build embeds nothing"))]
pub(crate) struct Background {
    /// Starts the process for the knowledge base that was named, and says whether it did.
    pub spawn: fn(Option<&Path>) -> bool,
    pub named: Option<PathBuf>,
}

/// The rules of one collection.
pub(crate) struct Corpus<'a> {
    /// Any text: it is not safe as a path.
    pub collection: &'a str,
    /// Changes whenever the documents may have.
    pub fingerprint: u64,
    /// Slow, so called only for a new fingerprint.
    pub documents: &'a dyn Fn() -> Vec<Document>,
}

#[derive(Debug, Clone)]
pub(crate) struct Hit {
    pub rule: String,
    /// From 0 to 1.
    pub score: f32,
    /// Whether it is worth suggesting to somebody who did not ask for a ranking.
    pub close: bool,
}

#[derive(Debug, Clone)]
pub(crate) struct Ranking {
    /// What really answered.
    pub mode: SearchMode,
    pub hits: Vec<Hit>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Synced {
    /// How many texts got a new vector.
    pub embedded: usize,
    /// The best mode that is now ready.
    pub mode: SearchMode,
}

/// One line of `doctor`.
#[derive(Debug, Clone, Serialize)]
pub(crate) struct Check {
    pub name: &'static str,
    pub ok: bool,
    pub detail: String,
    pub fix: Option<String>,
}

impl Check {
    fn of(name: &'static str, outcome: Result<String>) -> Self {
        match outcome {
            Ok(detail) => Self { name, ok: true, detail, fix: None },
            Err(Error::Unavailable { cause, fix, .. }) => Self { name, ok: false, detail: cause, fix: Some(fix) },
            Err(other) => Self { name, ok: false, detail: other.to_string(), fix: None },
        }
    }
}

/// The similarity indexes of one knowledge base.
pub(crate) struct Similarity {
    folder: PathBuf,
    catalogs: Mutex<HashMap<String, Arc<Catalog>>>,
    /// Absent when the configuration turns them off.
    vectors: Option<Vectors>,
    events: Events,
    /// The last warning, so that a batch or a server gives it once.
    warned: Mutex<String>,
}

impl Similarity {
    pub(crate) fn new(
        index: &Path,
        config: &Config,
        offline: bool,
        events: Events,
        background: Option<Background>,
    ) -> Self {
        Self {
            folder: index.join("similarity"),
            catalogs: Mutex::default(),
            vectors: config.embedding.enabled.then(|| Vectors::new(config, offline, events.clone(), background)),
            events,
            warned: Mutex::default(),
        }
    }

    /// Brings a collection's indexes up to date, however long that takes, and tries a failed download again.
    pub(crate) fn sync(&self, corpus: &Corpus) -> Result<Synced> {
        let (catalog, saved) = Catalog::open(self.folder_of(corpus.collection), corpus)?;
        saved?;
        Ok(match self.with_vectors(|vectors| if catalog.entries.is_empty() { Ok(0) } else { vectors.sync(&catalog) }) {
            Some(embedded) => Synced { embedded, mode: SearchMode::Hybrid },
            None => Synced { embedded: 0, mode: SearchMode::Keyword },
        })
    }

    /// Embeds the starter library into the user's cache, however long that takes.
    pub(crate) fn embed_starter(&self, corpus: &Corpus) -> Result<()> {
        self.vectors.as_ref().map_or(Ok(()), |vectors| vectors.embed_starter(&*self.catalog(corpus)?))
    }

    /// The best `limit` rules among those with any of `tags`, or among all. It catches up with the rules by itself,
    /// and spends a few seconds at most on embedding them.
    pub(crate) fn search(
        &self,
        corpus: &Corpus,
        query: &Query,
        mode: SearchMode,
        tags: &[String],
        limit: usize,
    ) -> Result<Ranking> {
        let catalog = self.catalog(corpus)?;
        let scope = catalog.scope(tags);
        if query.is_empty() || limit == 0 || scope.is_empty() {
            return Ok(Ranking { mode, hits: Vec::new() });
        }
        let passages = if mode == SearchMode::Vector { vec![query.main_passage()] } else { query.passages() };
        let overlap = catalog.keywords.overlap(query, &passages, &scope)?;
        let passage = &passages[overlap.best_passage];

        let cosines = (mode != SearchMode::Keyword).then(|| {
            let request = fusion::request(&catalog, &scope, &overlap, terms::gist(query.text(passage)), limit);
            self.with_vectors(|vectors| vectors.cosines(&catalog, &request)).flatten()
        });
        let cosines = cosines.flatten();
        let mode = if cosines.is_some() { mode } else { SearchMode::Keyword };
        let scores = fusion::Scores { mode, overlap, cosines: cosines.unwrap_or_default(), query, passage };
        Ok(Ranking { mode, hits: scores.best_rules(&catalog, &scope, limit) })
    }

    /// Each document's likeness to the query, to break a tie. It is by keywords alone, so that a match never waits
    /// for a model and comes out the same on every machine.
    pub(crate) fn compare(&self, query: &Query, documents: &[Document]) -> Vec<f32> {
        keywords::compare(query, documents)
    }

    /// Drops the indexes of all other collections.
    pub(crate) fn retain(&self, collections: &[&str]) {
        held(&self.catalogs).retain(|name, _| collections.contains(&name.as_str()));
        let kept: HashSet<_> = collections.iter().map(|name| self.folder_of(name)).collect();
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            if !kept.contains(&entry.path()) {
                // What cannot be removed only takes up space.
                let _ = fs::remove_dir_all(entry.path());
            }
        }
    }

    /// The state of the model, its runtime and the store. It downloads nothing.
    pub(crate) fn diagnose(&self) -> Vec<Check> {
        let off = || vec![Check::of("model", Ok("turned off by `embedding.enabled`".to_owned()))];
        self.vectors.as_ref().map_or_else(off, Vectors::diagnose)
    }

    fn folder_of(&self, collection: &str) -> PathBuf {
        self.folder.join(format!("{:016x}", xxhash_rust::xxh3::xxh3_64(collection.as_bytes())))
    }

    fn catalog(&self, corpus: &Corpus) -> Result<Arc<Catalog>> {
        let mut catalogs = held(&self.catalogs);
        if let Some(catalog) = catalogs.get(corpus.collection).filter(|kept| kept.fingerprint == corpus.fingerprint) {
            return Ok(Arc::clone(catalog));
        }
        // A catalog that could not be saved answers all the same.
        let catalog = Arc::new(Catalog::open(self.folder_of(corpus.collection), corpus)?.0);
        catalogs.insert(corpus.collection.to_owned(), Arc::clone(&catalog));
        Ok(catalog)
    }

    /// Nothing if vectors are off or `work` fails, and in that case one warning.
    fn with_vectors<T>(&self, work: impl FnOnce(&Vectors) -> Result<T>) -> Option<T> {
        let outcome = work(self.vectors.as_ref()?);
        let warning = outcome.as_ref().err().map(|error| format!("similarity is by keywords only: {error}"));
        let warning = warning.unwrap_or_default();
        let is_new = std::mem::replace(&mut *held(&self.warned), warning.clone()) != warning;
        if is_new && !warning.is_empty() {
            self.events.warn(warning);
        }
        outcome.ok()
    }
}

impl std::fmt::Debug for Similarity {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Similarity").field("folder", &self.folder).finish_non_exhaustive()
    }
}

/// Every value behind a lock here is a cache that is replaced whole, so a panic elsewhere leaves it sound.
fn held<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests;

//! Likeness by meaning. Everything that needs the `vectors` feature is under this module.
//!
//! [`Vectors`] keeps a [`Store`] for each collection in step with its catalog, using the [`Model`]. A point is named by
//! the hash of its text and says nothing of rules, so it cannot be out of date: it can only be missing, or unused.
//! That is what lets branches and machines share a store. Each keeps to the points of its own catalog, and stamps them
//! with the day; a point that nobody has stamped for [`UNUSED_DAYS`] is removed.
//!
//! The starter library's vectors come from the user's [`StarterCache`], so that only the first store waits for them.

mod model;
mod starter;
mod store;

use std::collections::{HashMap, HashSet, hash_map};
use std::env;
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant, SystemTime};

use self::model::{Model, Supply};
use self::starter::{Rest, StarterCache};
use self::store::{Day, Embedded, Server, Store};
use super::catalog::{Catalog, Entry, TextId};
use super::fusion::{Cosines, Request};
use super::{Background, Check, held};
use crate::config::Config;
use crate::event::Events;
use crate::{Error, Result};

/// How long a search may spend on embedding rules, or on waiting for another process.
const PATIENCE: Duration = Duration::from_secs(3);
/// How long a search may spend on embedding the starter library. It is less, since the user asked for none of it.
const STARTER_SLICE: Duration = Duration::from_secs(1);
/// A search leaves a longer backlog alone: many searches would each wait, and still answer by keywords.
const SEARCH_BACKLOG: usize = 2_500;
/// How long a running process lets a failure stand before it tries again.
const RETRY_AFTER: Duration = Duration::from_secs(15);
const UNUSED_DAYS: Day = 30;
/// Vectors stored at a time, and so the most that a killed process loses.
const BATCH: usize = 512;

pub(super) struct Vectors {
    supply: Supply,
    server: Option<String>,
    prefix: String,
    events: Events,
    background: Option<Background>,
    collections: Mutex<HashMap<String, Arc<Kept>>>,
}

/// A collection's store, as a running process keeps it.
struct Kept {
    store: Box<dyn Store>,
    /// Held while catching up, so that one thread does it for all.
    standing: Mutex<Option<Standing>>,
}

/// How the last attempt to catch up with a catalog ended.
struct Standing {
    fingerprint: u64,
    since: Instant,
    outcome: Result<CaughtUp>,
}

#[derive(Clone, Copy)]
enum CaughtUp {
    /// Every text has its vector, and this many were embedded for that.
    Ready(usize),
    /// The starter library is still being embedded. That ends by itself, so it is no fault.
    Pending,
}

impl Standing {
    fn new(catalog: &Catalog, outcome: Result<CaughtUp>) -> Self {
        Self { fingerprint: catalog.fingerprint, since: Instant::now(), outcome }
    }

    fn is_ready(&self) -> bool {
        matches!(self.outcome, Ok(CaughtUp::Ready(_)))
    }

    fn is_current(&self, catalog: &Catalog) -> bool {
        // Even with no change, stamps need renewing.
        let life = if self.is_ready() { Duration::from_hours(24) } else { RETRY_AFTER };
        self.fingerprint == catalog.fingerprint && self.since.elapsed() < life
    }
}

impl Vectors {
    pub(super) fn new(config: &Config, offline: bool, events: Events, background: Option<Background>) -> Self {
        Self {
            supply: Supply::new(config.embedding.clone(), offline, events.clone()),
            server: variable("QDRANT_URL").or_else(|| config.qdrant.url.clone()),
            prefix: config.qdrant.prefix.clone(),
            events,
            background,
            collections: Mutex::default(),
        }
    }

    /// Embeds every text that the store lacks, and says how many there were.
    pub(super) fn sync(&self, catalog: &Catalog) -> Result<usize> {
        held(&self.collections).remove(&catalog.collection);
        let model = self.supply.model(true)?;
        let store = self.open(catalog, &model, Duration::MAX)?;
        match self.catch_up(catalog, &model, &*store, Duration::MAX)? {
            CaughtUp::Ready(embedded) => Ok(embedded),
            CaughtUp::Pending => Err(unfinished(catalog.entries.len())),
        }
    }

    /// Fills the user's cache with the starter library's vectors, and touches no store.
    pub(super) fn embed_starter(&self, catalog: &Catalog) -> Result<()> {
        let model = self.supply.model(false)?;
        let mut seen = HashSet::new();
        let texts: Vec<_> = catalog.entries.iter().filter(|entry| entry.is_starter && seen.insert(entry.id)).collect();
        StarterCache::of(&model, &self.events).fill(&texts, None).map(drop)
    }

    /// Nothing while the starter library is still being embedded.
    pub(super) fn cosines(&self, catalog: &Catalog, request: &Request) -> Result<Option<Cosines>> {
        let model = self.supply.model(false)?;
        let kept = match held(&self.collections).entry(catalog.collection.clone()) {
            hash_map::Entry::Occupied(kept) => Arc::clone(kept.get()),
            hash_map::Entry::Vacant(place) => {
                let store = self.open(catalog, &model, PATIENCE)?;
                Arc::clone(place.insert(Arc::new(Kept { store, standing: Mutex::default() })))
            }
        };
        let catch_up = || {
            let mut standing = held(&kept.standing);
            let current = standing
                .take()
                .filter(|standing| standing.is_current(catalog))
                .unwrap_or_else(|| Standing::new(catalog, self.catch_up(catalog, &model, &*kept.store, PATIENCE)));
            standing.insert(current).outcome.as_ref().copied().map_err(repeated)
        };
        let CaughtUp::Ready(_) = catch_up()? else { return Ok(None) };
        let vector = model.embed_query(&request.gist)?;
        nearest(&*kept.store, &vector, request).map(Some).or_else(|_| {
            // The store has been emptied or has gone away. Catching up mends the one and remembers the other.
            held(&kept.standing).take_if(|standing| standing.is_ready());
            let CaughtUp::Ready(_) = catch_up()? else { return Ok(None) };
            nearest(&*kept.store, &vector, request).map(Some)
        })
    }

    pub(super) fn diagnose(&self) -> Vec<Check> {
        let store = match &self.server {
            Some(url) => Server::describe(url, variable("QDRANT_API_KEY")),
            None => Ok("embedded Qdrant".to_owned()),
        };
        let mut checks = self.supply.diagnose();
        checks.push(Check::of("vector store", store));
        checks
    }

    fn open(&self, catalog: &Catalog, model: &Model, patience: Duration) -> Result<Box<dyn Store>> {
        Ok(match &self.server {
            Some(url) => {
                let name = Server::collection_name(&self.prefix, &catalog.collection, model.identity());
                Box::new(Server::new(url, variable("QDRANT_API_KEY"), name)?)
            }
            None => Box::new(Embedded::new(catalog.folder.clone(), model.identity(), patience)),
        })
    }

    /// Gives the store what it lacks, until `patience` runs out. What was embedded by then is kept.
    fn catch_up(&self, catalog: &Catalog, model: &Model, store: &dyn Store, patience: Duration) -> Result<CaughtUp> {
        let missing = reconcile(store, &catalog.entries, today())?;
        let (starter, own): (Vec<_>, Vec<_>) = missing.into_iter().partition(|entry| entry.is_starter);
        let limit = (patience != Duration::MAX).then_some(STARTER_SLICE);
        let CaughtUp::Ready(of_starter) = self.add_starter(&starter, model, store, limit)? else {
            return Ok(CaughtUp::Pending);
        };
        Ok(CaughtUp::Ready(of_starter + self.add_own(own.len(), catalog, model, store, patience)?))
    }

    fn add_starter(
        &self,
        missing: &[&Entry],
        model: &Model,
        store: &dyn Store,
        limit: Option<Duration>,
    ) -> Result<CaughtUp> {
        if missing.is_empty() {
            return Ok(CaughtUp::Ready(0));
        }
        let filled = StarterCache::of(model, &self.events).fill(missing, limit)?;
        if matches!(filled.rest, Rest::None | Rest::Unsaved) {
            filled.vectors.chunks(2 * BATCH).try_for_each(|points| store.upsert(points, today()))?;
        }
        if filled.rest == Rest::Resumable
            && self.background.as_ref().is_some_and(|background| (background.spawn)(background.named.as_deref()))
        {
            self.events.note(format!(
                "The starter library's {} texts are being embedded in the background, once. Keywords answer meanwhile.",
                missing.len()
            ));
        }
        Ok(if filled.rest == Rest::None { CaughtUp::Ready(filled.embedded) } else { CaughtUp::Pending })
    }

    /// Embeds the `backlog` of texts that are not the starter library's, and says how many there were.
    fn add_own(
        &self,
        backlog: usize,
        catalog: &Catalog,
        model: &Model,
        store: &dyn Store,
        patience: Duration,
    ) -> Result<usize> {
        let started = Instant::now();
        if backlog == 0 {
            return Ok(0);
        }
        if backlog > SEARCH_BACKLOG && patience != Duration::MAX {
            return Err(unfinished(backlog));
        }
        // One process embeds, and the others then find the work done.
        let _turn =
            store::lock(&catalog.folder.join("embedding.lock"), patience)?.ok_or_else(|| unfinished(backlog))?;
        let missing = reconcile(store, &catalog.entries, today())?;

        let gists: Vec<_> = missing.iter().map(|entry| entry.gist.as_str()).collect();
        let progress = |done: usize| self.events.progress("Embedding rules", done as u64, missing.len() as u64);
        let (mut batch, mut done) = (Vec::new(), 0);
        let outcome = model.embed_each(&gists, |number, vector| {
            batch.push((missing[number].id, vector));
            done += 1;
            let goes_on = done < missing.len() && started.elapsed() < patience;
            if batch.len() == BATCH || !goes_on {
                store.upsert(&std::mem::take(&mut batch), today())?;
            }
            if goes_on {
                progress(done);
            }
            Ok(goes_on)
        });
        progress(missing.len());
        outcome?;
        if done < missing.len() { Err(unfinished(missing.len() - done)) } else { Ok(done) }
    }
}

/// Stamps the points of `entries`, removes those long unused, and returns the entries that have no point, each once.
fn reconcile<'a>(store: &dyn Store, entries: &'a [Entry], today: Day) -> Result<Vec<&'a Entry>> {
    let mut others = store.points()?;
    let (mut seen, mut missing, mut aged) = (HashSet::new(), Vec::new(), Vec::new());
    for entry in entries.iter().filter(|entry| seen.insert(entry.id)) {
        match others.remove(&entry.id) {
            None => missing.push(entry),
            // Not daily, since most searches should write nothing.
            Some(day) if day.saturating_add(UNUSED_DAYS / 4) < today => aged.push(entry.id),
            Some(_) => {}
        }
    }
    let unused: Vec<_> =
        others.into_iter().filter(|(_, day)| day.saturating_add(UNUSED_DAYS) < today).map(|(id, _)| id).collect();
    aged.chunks(8 * BATCH).try_for_each(|ids| store.stamp(ids, today))?;
    unused.chunks(8 * BATCH).try_for_each(|ids| store.remove(ids))?;
    Ok(missing)
}

/// The cosines that `request` asks for, and of no point outside its scope.
fn nearest(store: &dyn Store, vector: &[f32], request: &Request) -> Result<Cosines> {
    let scope: HashSet<TextId> = request.scope.iter().copied().collect();
    let wanted = request.nearest.min(scope.len());
    let mut found = Vec::new();
    if !request.is_narrowed {
        // Most points are ours, and asking for a few more costs less than sending every id.
        found = store.nearest(vector, None, 2 * wanted)?;
        found.retain(|(id, _)| scope.contains(id));
    }
    if found.len() < wanted {
        found = store.nearest(vector, Some(&request.scope), wanted)?;
    }
    if found.len() < wanted {
        return Err(unfinished(scope.len() - found.len()));
    }
    found.truncate(wanted);
    let mut cosines: Cosines = found.into_iter().collect();
    let rest: Vec<_> = request.also.iter().copied().filter(|id| !cosines.contains_key(id)).collect();
    if !rest.is_empty() {
        cosines.extend(store.nearest(vector, Some(&rest), rest.len())?);
    }
    Ok(cosines)
}

fn unfinished(left: usize) -> Error {
    let cause = format!("{left} of the rules' texts are not embedded yet");
    Error::unavailable("the vector index", cause, "`precedent index` will finish the rest.")
}

/// The same error for another caller.
fn repeated(error: &Error) -> Error {
    match error {
        Error::Unavailable { what, cause, fix } => Error::unavailable(what, cause, fix),
        other => {
            Error::unavailable("the vector index", other.to_string().trim_end_matches('.'), "See `precedent doctor`.")
        }
    }
}

fn today() -> Day {
    SystemTime::UNIX_EPOCH.elapsed().map_or(0, |elapsed| (elapsed.as_secs() / 86_400) as Day)
}

/// An environment variable, unless it is empty.
fn variable(name: &str) -> Option<String> {
    env::var(name).ok().filter(|value| !value.is_empty())
}

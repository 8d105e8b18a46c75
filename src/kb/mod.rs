//! The [`KnowledgeBase`]: a folder of rules, kept in step with its indexes.
//!
//! This file opens it. Each of the others gives it one ability, from [`resolve`] to [`record`].

mod check;
mod create;
mod doctor;
mod drafts;
pub(crate) mod import;
mod library;
mod live;
mod record;
mod resolve;
mod search;
mod stats;
pub(crate) mod triage;
mod validate;
mod watch;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::Result;
use crate::config::{Config, Folders};
use crate::event::{Event, Events};
use crate::index::similarity::{Background, Similarity};
use crate::state::State;
pub use check::CheckReport;
pub use library::StoredRule;
pub use record::{AddOptions, Added};
pub use resolve::{MatchOptions, Resolution, Similar};
pub use search::{IndexReport, SearchOptions, SearchResult, SearchResults};

/// How to open a [`KnowledgeBase`].
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// The folder. Left out, it is `PRECEDENT_KB`, else the nearest `.precedent/` upward, and with none of these the
    /// starter library alone answers.
    pub path: Option<PathBuf>,
    /// Leave out the starter library.
    pub no_builtin: bool,
    /// Download nothing.
    pub offline: bool,
    events: Events,
    pub(crate) background: Option<Background>,
}

impl Options {
    /// Sends progress and warnings to `listener`.
    #[must_use]
    pub fn on_event(mut self, listener: impl Fn(Event<'_>) + Send + Sync + 'static) -> Self {
        self.events = Events::to(listener);
        self
    }
}

/// A library of rules, with the starter library behind it.
///
/// It is `Send + Sync`, and clones share everything. Opening it reads only its settings. It sees what Precedent
/// writes at once, from any process, and an edit by hand within a second.
#[derive(Debug, Clone)]
pub struct KnowledgeBase(Arc<Shared>);

#[derive(Debug)]
struct Shared {
    options: Options,
    folders: Folders,
    config: Config,
    state: State,
    rules: live::Live,
    similarity: Similarity,
}

impl KnowledgeBase {
    /// Opens the knowledge base in a folder.
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        Self::with(Options { path: Some(path.as_ref().to_owned()), ..Options::default() })
    }

    /// Opens a knowledge base as `options` say.
    pub fn with(options: Options) -> Result<Self> {
        let folders = Folders::find(options.path.as_deref())?;
        let config = Config::load(&folders)?;
        Ok(Self(Arc::new(Shared {
            state: State::at(&folders.state),
            rules: live::Live::default(),
            similarity: Similarity::new(
                &folders.index,
                &config,
                options.offline,
                options.events.clone(),
                options.background.clone(),
            ),
            options,
            folders,
            config,
        })))
    }

    /// The folder, unless the starter library alone answers.
    pub fn path(&self) -> Option<&Path> {
        self.0.folders.root.as_deref()
    }

    pub(crate) fn folders(&self) -> &Folders {
        &self.0.folders
    }

    pub(crate) fn config(&self) -> &Config {
        &self.0.config
    }

    pub(crate) fn state(&self) -> &State {
        &self.0.state
    }

    pub(crate) fn events(&self) -> &Events {
        &self.0.options.events
    }

    pub(crate) fn is_offline(&self) -> bool {
        self.0.options.offline
    }
}

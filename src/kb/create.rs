//! Makes a knowledge base.

use std::fs;
use std::path::Path;

use super::{KnowledgeBase, Options};
use crate::config::{FORMAT_VERSION, Folders, trust};
use crate::{Error, Result, files};

const IGNORED: [&str; 2] = ["/index/", "/state.db*"];

impl KnowledgeBase {
    /// Opens the knowledge base that `options` name or lead to. If there is none, it is made first: at the named
    /// place, else as `.precedent/` in the current folder.
    pub fn create(mut options: Options) -> Result<Self> {
        let root = match Folders::named(options.path.as_deref()) {
            Some(root) => root,
            None if Folders::find(None)?.root.is_some() => return Self::with(options),
            None => Folders::default_root(),
        };
        if !root.exists() {
            Self::lay_out(&root)?;
            if let Err(error) = trust::set(&root, true) {
                options.events.warn(format!("the new knowledge base is trusted only when it is named: {error}"));
            }
        }
        options.path = Some(root);
        Self::with(options)
    }

    /// Whether `options` name or lead to a knowledge base, so that [`create`](Self::create) would make none.
    pub(crate) fn exists(options: &Options) -> bool {
        Folders::find(options.path.as_deref()).is_ok_and(|folders| folders.root.is_some())
    }

    /// Runs `work` on an empty knowledge base that is then deleted, to learn what it would do in a new one.
    pub(crate) fn in_scratch<T>(mut options: Options, work: impl FnOnce(&Self) -> Result<T>) -> Result<T> {
        let scratch = tempfile::tempdir().map_err(Error::io("create a folder in", &std::env::temp_dir()))?;
        options.path = Some(scratch.path().to_owned());
        let kb = Self::with(options)?;
        work(&kb)
    }

    /// Adds whatever `root` lacks of a knowledge base, and changes nothing that it has.
    pub(crate) fn lay_out(root: &Path) -> Result<()> {
        let rules = root.join("rules");
        fs::create_dir_all(&rules).map_err(Error::io("create", &rules))?;

        let config = root.join("config.yaml");
        if !config.exists() {
            let text = format!(
                "version: {FORMAT_VERSION}\n\n# More folders of rules, relative to this one:\n# include: [../../team-rules]\n\n\
                 # Rules to leave out:\n# disable:\n#   rules: [some_rule]\n#   tags: [some_tag]\n"
            );
            files::write_atomically(&config, text.as_bytes())?;
        }

        let ignore = root.join(".gitignore");
        let before = if ignore.exists() { fs::read(&ignore).map_err(Error::io("read", &ignore))? } else { Vec::new() };
        let known = String::from_utf8_lossy(&before);
        let missing: Vec<&str> =
            IGNORED.into_iter().filter(|pattern| !known.lines().any(|line| line.trim() == *pattern)).collect();
        if missing.is_empty() {
            return Ok(());
        }
        let gap = if before.last().is_none_or(|last| *last == b'\n') { "" } else { "\n" };
        files::write_atomically(&ignore, &[&before, gap.as_bytes(), missing.join("\n").as_bytes(), b"\n"].concat())
    }
}

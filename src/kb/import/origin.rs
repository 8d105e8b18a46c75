//! Which file a rule was imported from. Only hashes are kept, since rules are committed and a path is private.

use std::fmt;
use std::path::{Path, PathBuf};

use xxhash_rust::xxh3::xxh3_64;

/// Where a library's file was read.
#[derive(Debug, Clone)]
pub(super) enum Location {
    /// An absolute path.
    File(PathBuf),
    /// An address, or the name that a caller gave.
    Named(String),
    /// Standard input, which says nothing of what it carries.
    Unknown,
}

/// A [`Location`] as `source.digest` keeps it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) struct Origin {
    pub folder: u32,
    file: u32,
}

impl Location {
    pub(super) fn of(path: &Path) -> Self {
        match path.canonicalize() {
            Ok(path) if path.is_file() => Self::File(path),
            // A pipe's name is used again for any other content.
            _ => Self::Unknown,
        }
    }

    /// A file inside `project` counts from there, so that it has one origin in every checkout.
    pub(super) fn origin(&self, project: &Path) -> Option<Origin> {
        match self {
            Self::File(path) => Some(Origin::of(&path.strip_prefix(project).unwrap_or(path).to_string_lossy())),
            Self::Named(name) => Some(Origin::of(name)),
            Self::Unknown => None,
        }
    }
}

impl Origin {
    pub(super) fn of(path: &str) -> Self {
        let folder = path.rsplit_once('/').map_or("", |(folder, _)| folder);
        Self { folder: xxh3_64(folder.as_bytes()) as u32, file: xxh3_64(path.as_bytes()) as u32 }
    }

    pub(super) fn parse(text: &str) -> Option<Self> {
        let both = u64::from_str_radix(text, 16).ok()?;
        Some(Self { folder: (both >> 32) as u32, file: both as u32 })
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:08x}{:08x}", self.folder, self.file)
    }
}

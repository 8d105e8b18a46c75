//! Lists the rule and format files, each with a stamp that changes when its content may have.
//!
//! Every new process does this, so it reads no file: it is the price of never answering from a stale index.

use std::ffi::OsString;
use std::fs::{self, DirEntry, Metadata};
use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::cause::format;
use crate::parallel;
use crate::rule::file::SUFFIXES;

/// The folder of drafts, which are never resolved.
pub(crate) const DRAFTS: &str = "ephemeral";

/// The rule files under some folders.
#[derive(Debug)]
pub(crate) struct Listing {
    folders: Vec<Folder>,
    /// Folders that could not be read.
    pub faults: Vec<(PathBuf, io::Error)>,
    /// YAML files that are not named as rule files.
    pub strays: Vec<PathBuf>,
    /// Whether any of it was reached through a link, behind which a watcher sees nothing.
    pub has_links: bool,
    taken: SystemTime,
}

#[derive(Debug)]
struct Folder {
    path: PathBuf,
    /// The position of the listed folder that this one is in.
    root: usize,
    files: Vec<(OsString, Stamp)>,
}

#[derive(Debug, Clone, Copy)]
struct Stamp {
    hash: u64,
    changed: SystemTime,
}

/// One rule or format file.
#[derive(Debug)]
pub(crate) struct Listed {
    pub path: PathBuf,
    /// The position of the listed folder that it is in.
    pub root: usize,
    /// Missing if the file changed so lately that another change could leave the same stamp.
    pub stamp: Option<u64>,
}

impl Listing {
    pub(crate) fn of(roots: &[PathBuf]) -> Self {
        let mut listing = Self {
            folders: Vec::new(),
            faults: Vec::new(),
            strays: Vec::new(),
            has_links: false,
            taken: SystemTime::now(),
        };
        let mut visited = Vec::new();
        let mut pending: Vec<(PathBuf, usize)> = roots.iter().cloned().zip(0..roots.len()).rev().collect();
        while let Some((path, root)) = pending.pop() {
            // Only links, or roots that overlap, can lead to a folder twice.
            if listing.has_links || roots.len() > 1 {
                if visited.is_empty() {
                    visited.extend(listing.folders.iter().filter_map(|folder| folder.path.canonicalize().ok()));
                }
                match path.canonicalize() {
                    Ok(real) if visited.contains(&real) => continue,
                    real => visited.extend(real),
                }
            }
            match listing.read(&path, |inner| pending.push((inner, root))) {
                Ok(files) => listing.folders.push(Folder { path, root, files }),
                Err(cause) => listing.faults.push((path, cause)),
            }
        }
        listing
    }

    fn read(&mut self, folder: &Path, mut descend: impl FnMut(PathBuf)) -> io::Result<Vec<(OsString, Stamp)>> {
        let mut entries = Vec::new();
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            let name = entry.file_name();
            let Ok(kind) = entry.file_type() else { continue };
            if name.as_encoded_bytes().starts_with(b".") {
                continue;
            }
            self.has_links |= kind.is_symlink();
            if kind.is_dir() || (kind.is_symlink() && entry.path().is_dir()) {
                if name != DRAFTS {
                    descend(entry.path());
                }
            } else if ends_with_any(&name, &SUFFIXES) || ends_with_any(&name, &format::SUFFIXES) {
                entries.push((name, entry, kind.is_symlink()));
            } else if Path::new(&name).extension().is_some_and(|ending| ending == "yaml" || ending == "yml") {
                self.strays.push(entry.path());
            }
        }
        let stamps = parallel::map(&entries, 256, |(name, entry, is_link)| Stamp::of(name, entry, *is_link));
        Ok(entries.into_iter().zip(stamps).filter_map(|((name, ..), stamp)| Some((name, stamp?))).collect())
    }

    /// Changes when a file or a fault comes, goes or changes.
    pub(crate) fn digest(&self) -> u64 {
        let of_folder = |folder: &Folder| {
            let files = folder.files.iter().fold(folder.root as u64, |sum, (_, stamp)| sum.wrapping_add(stamp.hash));
            xxh3_64_with_seed(folder.path.as_os_str().as_encoded_bytes(), files)
        };
        let faults = self.faults.iter().map(|(path, _)| xxh3_64(path.as_os_str().as_encoded_bytes()));
        self.folders.iter().map(of_folder).chain(faults).fold(0, u64::wrapping_add)
    }

    /// The rule files, sorted by path within each listed folder.
    pub(crate) fn files(&self) -> Vec<Listed> {
        self.ending_with(&SUFFIXES)
    }

    /// The format files, in the same order.
    pub(crate) fn format_files(&self) -> Vec<Listed> {
        self.ending_with(&format::SUFFIXES)
    }

    fn ending_with(&self, suffixes: &[&str]) -> Vec<Listed> {
        let mut files = Vec::new();
        for Folder { path, root, files: names } in &self.folders {
            let listed = |(name, stamp): &(OsString, Stamp)| Listed {
                path: path.join(name),
                root: *root,
                stamp: stamp.settled(self.taken),
            };
            files.extend(names.iter().filter(|(name, _)| ends_with_any(name, suffixes)).map(listed));
        }
        files.sort_by(|a, b| (a.root, a.path.as_os_str()).cmp(&(b.root, b.path.as_os_str())));
        files
    }
}

fn ends_with_any(name: &OsString, suffixes: &[&str]) -> bool {
    suffixes.iter().any(|suffix| name.as_encoded_bytes().ends_with(suffix.as_bytes()))
}

impl Stamp {
    /// Nothing for a pipe or a device, which reading would block on.
    fn of(name: &OsString, entry: &DirEntry, is_link: bool) -> Option<Self> {
        let (identity, changed) = match if is_link { fs::metadata(entry.path()) } else { entry.metadata() } {
            Ok(metadata) if metadata.is_file() => identity(&metadata),
            // Reading it will say what is wrong with a broken link.
            Err(_) if is_link => ([0; 4], SystemTime::UNIX_EPOCH),
            _ => return None,
        };
        Some(Self { hash: xxh3_64_with_seed(bytemuck::bytes_of(&identity), xxh3_64(name.as_encoded_bytes())), changed })
    }

    /// A file system's clock moves in ticks: a few milliseconds, or where it keeps whole seconds, up to two.
    fn settled(self, now: SystemTime) -> Option<u64> {
        let is_coarse = since_epoch(self.changed).subsec_nanos() == 0;
        let tick = Duration::from_millis(if is_coarse { 2000 } else { 20 });
        (since_epoch(now).abs_diff(since_epoch(self.changed)) > tick).then_some(self.hash)
    }
}

fn since_epoch(time: SystemTime) -> Duration {
    time.duration_since(SystemTime::UNIX_EPOCH).unwrap_or_default()
}

/// The time of the last change counts too, because a tool can set the time of modification back.
#[cfg(unix)]
fn identity(metadata: &Metadata) -> ([u64; 4], SystemTime) {
    use std::os::unix::fs::MetadataExt;
    let changed = Duration::new(metadata.ctime().max(0) as u64, metadata.ctime_nsec() as u32);
    let modified = metadata.modified().map(since_epoch).unwrap_or_default();
    (
        [metadata.len(), metadata.ino(), changed.as_nanos() as u64, modified.as_nanos() as u64],
        SystemTime::UNIX_EPOCH + changed,
    )
}

#[cfg(not(unix))]
fn identity(metadata: &Metadata) -> ([u64; 4], SystemTime) {
    let modified = metadata.modified().unwrap_or(SystemTime::UNIX_EPOCH);
    ([metadata.len(), 0, 0, since_epoch(modified).as_nanos() as u64], modified)
}

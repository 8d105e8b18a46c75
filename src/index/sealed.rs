//! Index files that are read whole or not at all: a checksum covers the content, the layout and this version.

use std::fs::File;
use std::path::Path;

use serde::Serialize;
use serde::de::DeserializeOwned;
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use crate::{Error, Result, files};

/// Raise the number whenever a stored type, or the meaning of a pattern, changes.
const LAYOUT: &str = concat!("layout 4 of ", env!("CARGO_PKG_VERSION"));

fn checksum(content: &[u8]) -> [u8; 8] {
    xxh3_64_with_seed(content, xxh3_64(LAYOUT.as_bytes())).to_ne_bytes()
}

/// The stored value, unless the file is missing, damaged or from another version.
pub(super) fn read<T: DeserializeOwned>(path: &Path) -> Option<T> {
    let file = File::open(path).ok()?;
    // SAFETY: these files are replaced by renaming, never changed in place, and the map ends with this call.
    let map = unsafe { memmap2::MmapOptions::new().populate().map(&file) }.ok()?;
    let (content, stored) = map.split_last_chunk()?;
    if *stored == checksum(content) { postcard::from_bytes(content).ok() } else { None }
}

pub(super) fn write(path: &Path, value: &impl Serialize) -> Result<()> {
    let mut bytes =
        postcard::to_stdvec(value).map_err(|cause| Error::io("write", path)(std::io::Error::other(cause)))?;
    bytes.extend(checksum(&bytes));
    if path.is_dir() {
        std::fs::remove_dir_all(path).map_err(Error::io("remove", path))?;
    }
    files::write_atomically(path, &bytes)
}

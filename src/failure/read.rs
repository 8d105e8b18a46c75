//! Reads a file or a stream into one buffer, within a [`Limit`].
//!
//! A file is copied, not mapped, because another process may truncate or rewrite it at any time. Every large
//! allocation here can fail, so that a memory cap gives an error and not an abort.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::unix::fs::FileExt;
use std::path::Path;
use std::sync::{Mutex, PoisonError};

use crate::{Error, Result, parallel};

pub(super) const MIB: u64 = 1 << 20;

/// How much of a large file one thread reads at a time. A smaller file is read as a stream.
const BLOCK: usize = 8 << 20;

/// The least by which a buffer grows.
const MIN_GROWTH: usize = 64 << 10;

/// The most that is read, before and after unpacking.
#[derive(Clone, Copy)]
pub(super) struct Limit {
    pub(super) bytes: u64,
    fix: &'static str,
}

pub(super) const LOG_LIMIT: Limit = Limit { bytes: 4096 * MIB, fix: "Give its end, as with `tail -c 1G`." };
pub(super) const FILE_LIMIT: Limit = Limit { bytes: 256 * MIB, fix: "Split it into smaller files." };

impl Limit {
    pub(super) fn admit(self, size: u64, place: &str) -> Result<()> {
        if size > self.bytes { Err(self.refusal(place, "it is")) } else { Ok(()) }
    }

    pub(super) fn refusal(self, place: &str, subject: &str) -> Error {
        Error::invalid(place, format!("{subject} larger than the limit of {} MiB", self.bytes / MIB), self.fix)
    }
}

/// Why [`append`] stopped before the end of its reader.
pub(super) enum Stopped {
    TooLarge,
    OutOfMemory,
    Failed(io::Error),
}

/// The bytes of a file or a named pipe. A file that shrinks meanwhile gives the part that could be read.
pub(super) fn file(path: &Path, limit: Limit) -> Result<Vec<u8>> {
    let place = path.display().to_string();
    let file = File::open(path).map_err(Error::io("read", path))?;
    let metadata = file.metadata().map_err(Error::io("read", path))?;
    limit.admit(metadata.len(), &place)?;
    if !metadata.is_file() || metadata.len() < BLOCK as u64 {
        return stream(file, path, limit);
    }
    let size = usize::try_from(metadata.len()).map_err(|_| out_of_memory(&place))?;
    let mut bytes = bytemuck::try_zeroed_vec(size).map_err(|()| out_of_memory(&place))?;
    let filled = fill(&file, &mut bytes).map_err(Error::io("read", path))?;
    bytes.truncate(filled);
    Ok(bytes)
}

/// All that `reader` gives. `path` names it in an error.
pub(super) fn stream(reader: impl Read, path: &Path, limit: Limit) -> Result<Vec<u8>> {
    let place = || path.display().to_string();
    let mut bytes = Vec::new();
    match append(reader, &mut bytes, limit.bytes) {
        Ok(()) => {
            bytes.shrink_to_fit();
            Ok(bytes)
        }
        Err(Stopped::TooLarge) => Err(limit.refusal(&place(), "it is")),
        Err(Stopped::OutOfMemory) => Err(out_of_memory(&place())),
        Err(Stopped::Failed(cause)) => Err(Error::io("read", path)(cause)),
    }
}

/// Adds all that `reader` gives to `bytes`, which may grow to `max_len`. What was read before a fault is kept.
pub(super) fn append(mut reader: impl Read, bytes: &mut Vec<u8>, max_len: u64) -> Result<(), Stopped> {
    while bytes.len() as u64 <= max_len {
        reserve(bytes, 1)?;
        let spare = (bytes.capacity() - bytes.len()) as u64;
        let wanted = spare.min(max_len + 1 - bytes.len() as u64);
        if (reader.by_ref().take(wanted).read_to_end(bytes).map_err(Stopped::Failed)? as u64) < wanted {
            return Ok(());
        }
    }
    Err(Stopped::TooLarge)
}

/// Makes room for `more` bytes. The buffer grows by a quarter, because doubling would waste much of a memory cap.
fn reserve(bytes: &mut Vec<u8>, more: usize) -> Result<(), Stopped> {
    if bytes.capacity() - bytes.len() >= more {
        return Ok(());
    }
    bytes.try_reserve_exact(more.max(bytes.len() / 4).max(MIN_GROWTH)).map_err(|_| Stopped::OutOfMemory)
}

pub(super) fn out_of_memory(place: &str) -> Error {
    let fix = "Raise the memory limit, or give a part of it, as with `tail -c 50M`.";
    Error::invalid(place, "there is not enough memory to read it", fix)
}

/// Reads the start of `file` into `bytes` on several cores, and returns how many bytes were read without a gap.
///
/// Much of the time goes to page faults. Huge pages would spare them, but a virtual machine hands its free ones back to
/// the host, and then they are slower still.
fn fill(file: &File, bytes: &mut [u8]) -> io::Result<usize> {
    let size = bytes.len();
    let blocks = Mutex::new(bytes.chunks_mut(BLOCK).enumerate());
    let next_block = || blocks.lock().unwrap_or_else(PoisonError::into_inner).next();
    let ends = parallel::on_each_core(size.div_ceil(BLOCK), || -> io::Result<usize> {
        while let Some((number, block)) = next_block() {
            let filled = fill_block(file, block, number * BLOCK)?;
            if filled < block.len() {
                return Ok(number * BLOCK + filled);
            }
        }
        Ok(size)
    });
    ends.into_iter().try_fold(size, |first, end| Ok(first.min(end?)))
}

fn fill_block(file: &File, block: &mut [u8], offset: usize) -> io::Result<usize> {
    let mut filled = 0;
    while filled < block.len() {
        match file.read_at(&mut block[filled..], (offset + filled) as u64) {
            Ok(0) => break,
            Ok(count) => filled += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(filled)
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    #[test]
    fn a_file_that_shrank_after_it_was_measured_gives_what_is_left() {
        let content = b"0123456789\n".repeat(BLOCK / 10);
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(&content).unwrap();
        let mut bytes = vec![0; 3 * BLOCK];
        let filled = fill(&file, &mut bytes).unwrap();
        assert!(bytes[..filled] == content);
    }

    #[test]
    fn a_stream_may_reach_its_limit_but_not_pass_it() {
        let read = |size| append(io::repeat(b'x').take(size), &mut Vec::new(), 200_000);
        assert!(read(200_000).is_ok());
        assert!(matches!(read(200_001), Err(Stopped::TooLarge)));
    }
}

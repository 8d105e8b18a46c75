//! Undoes gzip, zstd and xz, within a [`Budget`] that a small file cannot stretch.

use std::io::{self, BufRead, ErrorKind, Read};

use flate2::bufread::MultiGzDecoder;
use lzma_rust2::{Action, Status, XzStream};

use super::read::{self, Limit, MIB, Stopped};
use crate::{Error, Result};

/// A download can pack what was already packed. More layers than this are not an accident.
const MAX_LAYERS: usize = 3;

/// Logs pack 10 to 50 times.
const MAX_RATIO: u64 = 100;

/// Up to this size any ratio is accepted, since a program in a loop prints text that packs very well.
const ALWAYS_ALLOWED: u64 = 64 * MIB;

/// A decoder may look back 128 MiB, which is enough for every level of `zstd` and `xz`.
const MAX_WINDOW_LOG: u32 = 27;

/// A way to pack one stream of bytes.
#[derive(Clone, Copy)]
pub(super) enum Compression {
    Gzip,
    Zstd,
    Xz,
}

impl Compression {
    pub(super) fn of(bytes: &[u8]) -> Option<Self> {
        match bytes {
            [0x1F, 0x8B, 0x08, ..] => Some(Self::Gzip),
            // The second form is a skippable frame, with which `pzstd` starts.
            [0x28, 0xB5, 0x2F, 0xFD, ..] | [0x50..=0x5F, 0x2A, 0x4D, 0x18, ..] => Some(Self::Zstd),
            [0xFD, b'7', b'z', b'X', b'Z', 0, ..] => Some(Self::Xz),
            _ => None,
        }
    }

    /// The name of the format, which is also that of its program.
    fn name(self) -> &'static str {
        match self {
            Self::Gzip => "gzip",
            Self::Zstd => "zstd",
            Self::Xz => "xz",
        }
    }

    pub(super) fn decoder<'a>(self, packed: impl BufRead + 'a) -> io::Result<Box<dyn Read + 'a>> {
        Ok(match self {
            Self::Gzip => Box::new(MultiGzDecoder::new(packed)),
            Self::Zstd => {
                let mut decoder = zstd::Decoder::with_buffer(packed)?;
                decoder.window_log_max(MAX_WINDOW_LOG)?;
                Box::new(decoder)
            }
            Self::Xz => {
                // The limit is in KiB, and covers the decoder's own tables too.
                let stream = XzStream::new_mem_limit(true, (1 << (MAX_WINDOW_LOG - 10)) + 1024);
                Box::new(XzDecoder { packed, stream })
            }
        })
    }
}

/// How large one input may become, through all its layers and members.
#[derive(Clone, Copy)]
pub(super) struct Budget<'a> {
    /// The input's name in an error.
    pub(super) place: &'a str,
    limit: Limit,
    max_len: u64,
}

impl<'a> Budget<'a> {
    pub(super) fn new(packed_len: usize, limit: Limit, place: &'a str) -> Result<Self> {
        limit.admit(packed_len as u64, place)?;
        let plausible = (packed_len as u64 * MAX_RATIO).max(ALWAYS_ALLOWED);
        Ok(Self { place, limit, max_len: plausible.min(limit.bytes) })
    }

    /// Adds what `decoder` gives to `bytes`. Where the data is damaged or cut short, the fault is returned as a value.
    pub(super) fn append(self, decoder: impl Read, bytes: &mut Vec<u8>) -> Result<Option<io::Error>> {
        match read::append(decoder, bytes, self.max_len) {
            Ok(()) => Ok(None),
            Err(Stopped::TooLarge) => Err(self.too_large()),
            Err(Stopped::OutOfMemory) => Err(read::out_of_memory(self.place)),
            Err(Stopped::Failed(cause)) if needs_memory(&cause) => {
                let window = 1 << (MAX_WINDOW_LOG - 20);
                let cause = format!("unpacking it needs a window of over {window} MiB, or more memory than there is");
                Err(Error::invalid(self.place, cause, "Unpack it first, as with `zstd -d --long=31` or `xz -d`."))
            }
            Err(Stopped::Failed(cause)) => Ok(Some(cause)),
        }
    }

    fn too_large(self) -> Error {
        if self.max_len == self.limit.bytes {
            return self.limit.refusal(self.place, "unpacked, it is");
        }
        let size = self.max_len / MIB;
        let cause = format!("it unpacks to more than {size} MiB, which is over {MAX_RATIO} times its size");
        Error::invalid(self.place, cause, "If you trust it, unpack it first and give the result.")
    }
}

/// zstd tells its errors apart by their words only.
fn needs_memory(cause: &io::Error) -> bool {
    cause.kind() == ErrorKind::OutOfMemory || cause.to_string().contains("memory")
}

/// What is left when every layer is off.
pub(super) struct Unpacked {
    pub(super) bytes: Vec<u8>,
    /// Why the bytes end early, if they do.
    pub(super) damage: Option<Error>,
}

/// Takes off every layer of compression. Bytes that have none are returned as they are.
pub(super) fn unpack(mut bytes: Vec<u8>, budget: Budget) -> Result<Unpacked> {
    let mut damage = None;
    let mut layers = 0;
    while let Some(compression) = Compression::of(&bytes) {
        let name = compression.name();
        layers += 1;
        if layers > MAX_LAYERS {
            let fix = format!("Unpack it with `{name} -dc`.");
            return Err(Error::invalid(budget.place, "it is packed many times over", fix));
        }
        let decoder = compression.decoder(&bytes[..]).map_err(|_| read::out_of_memory(budget.place))?;
        let mut unpacked = Vec::new();
        if let Some(cause) = budget.append(decoder, &mut unpacked)? {
            let cause = format!("its {name} data is damaged ({cause})");
            damage.get_or_insert(Error::invalid(budget.place, cause, "Download or pack it again."));
        }
        unpacked.shrink_to_fit();
        bytes = unpacked;
    }
    Ok(Unpacked { bytes, damage })
}

/// Reads xz as far as its bytes go. The crate's own reader drops the whole last chunk of a file that was cut short.
struct XzDecoder<R> {
    packed: R,
    stream: XzStream,
}

impl<R: BufRead> Read for XzDecoder<R> {
    fn read(&mut self, output: &mut [u8]) -> io::Result<usize> {
        loop {
            let input = self.packed.fill_buf()?;
            let is_at_end = input.is_empty();
            let mut step = self.stream.process(input, output, Action::Run)?;
            if is_at_end && step.bytes_produced == 0 {
                step = self.stream.process(&[], output, Action::Finish)?;
            }
            self.packed.consume(step.bytes_consumed);
            if step.bytes_produced > 0 || step.status == Status::StreamEnd || output.is_empty() {
                return Ok(step.bytes_produced);
            }
            if step.bytes_consumed == 0 {
                return Err(ErrorKind::UnexpectedEof.into());
            }
        }
    }
}

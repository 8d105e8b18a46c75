//! Turns bytes as people save them into text.
//!
//! A log is always decoded somehow, since one stray byte must not hide an error. A file that a user saved
//! ([`text`]) is refused when it is not text.

use std::borrow::Cow;
use std::path::Path;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::archive::{self, Part};
use super::read::{self, FILE_LIMIT, LOG_LIMIT};
use super::unpack::{self, Budget, Compression, Unpacked};
use crate::{Error, Result};

const UTF8_BOM: &[u8] = b"\xEF\xBB\xBF";

/// How much of the start of a file tells its encoding.
pub(super) const SAMPLE: usize = 4096;

/// How much UTF-16 or UTF-32 is decoded at a time.
const WIDE_BLOCK: usize = 64 << 10;

/// Reads a file that a user saved, such as a rule file.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    text(read::file(path, FILE_LIMIT)?, &path.display().to_string())
}

/// The same for a file in which a misread letter would do harm, so that no code page is guessed.
pub(crate) fn read_unicode(path: &Path) -> Result<String> {
    let bytes = read::file(path, FILE_LIMIT)?;
    let place = path.display().to_string();
    if is_legacy(&bytes) {
        return Err(Error::invalid(place, "it is in a code page that it does not name", "Save it as UTF-8."));
    }
    text(bytes, &place)
}

/// Whether `bytes` are text in some code page. UTF-16 and gzip hold zeros.
pub(crate) fn is_legacy(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_err() && !bytes.contains(&0)
}

/// Decodes a file's bytes, and ends its lines with `\n`. `place` names the file in an error.
pub(crate) fn text(bytes: Vec<u8>, place: &str) -> Result<String> {
    let budget = Budget::new(bytes.len(), FILE_LIMIT, place)?;
    let Unpacked { bytes, damage } = unpack::unpack(bytes, budget)?;
    refuse_container(&bytes, place)?;
    if let Some(damage) = damage {
        return Err(damage);
    }
    if Wide::of(&bytes).is_some_and(|wide| !bytes.len().is_multiple_of(wide.width)) {
        return Err(Error::invalid(place, "it ends in the middle of a character", "Save it again, as UTF-8."));
    }
    let mut text = match from_wide(&bytes, place)? {
        Some(text) => text,
        None => String::from_utf8(bytes).unwrap_or_else(|invalid| lenient(invalid.as_bytes()).into_owned()),
    };
    text.drain(..text.len() - without_bom(text.as_bytes()).len());
    if let Some(at) = memchr::memchr(0, text.as_bytes()) {
        let line = text[..at].matches('\n').count() + 1;
        let cause = format!("it is a binary file, not text (line {line} holds a NUL byte)");
        return Err(Error::invalid(place, cause, "Check the path, or save it as UTF-8 text."));
    }
    // A line that was converted to CRLF twice ends in two returns.
    Ok(if text.contains('\r') { text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', "\n") } else { text })
}

/// Decodes a log's bytes, and gives the parts that it has if it is a zip archive.
///
/// Bytes that are not UTF-8 stay, so that one of them does not cost a copy of the log. Compressed data that was cut
/// short, as a killed job leaves it, gives what it holds.
pub(super) fn log(bytes: Vec<u8>, place: &str) -> Result<(Vec<u8>, Vec<Part>)> {
    let budget = Budget::new(bytes.len(), LOG_LIMIT, place)?;
    let Unpacked { bytes, damage } = unpack::unpack(bytes, budget)?;
    if let Some(damage) = damage.filter(|_| bytes.is_empty()) {
        return Err(damage);
    }
    if archive::is_zip(&bytes) {
        return archive::join(&bytes, budget);
    }
    refuse_container(&bytes, place)?;
    Ok((from_wide(&bytes, place)?.map_or(bytes, String::into_bytes), Vec::new()))
}

/// `bytes` without the byte-order marks of UTF-8 at their start. A file that was converted twice can have two.
pub(super) fn without_bom(mut bytes: &[u8]) -> &[u8] {
    while let Some(rest) = bytes.strip_prefix(UTF8_BOM) {
        bytes = rest;
    }
    bytes
}

/// Whether a file that starts with `head` is text. A log may hold a few control characters, and binary data has many.
pub(super) fn is_text(head: &[u8]) -> bool {
    if container(head).is_some() || Compression::of(head).is_some() || head.starts_with(b"%PDF-") {
        return false;
    }
    let narrow = Wide::of(head).and_then(|wide| wide.decode(head));
    let head = narrow.as_ref().map_or(head, String::as_bytes);
    let controls = head.iter().filter(|byte| matches!(byte, 0..=6 | 0x0E..=0x1A | 0x1C..=0x1F)).count();
    controls * 25 <= head.len()
}

/// The text of `bytes` if they are UTF-16 or UTF-32.
pub(super) fn from_wide(bytes: &[u8], place: &str) -> Result<Option<String>> {
    Wide::of(bytes).map(|wide| wide.decode(bytes).ok_or_else(|| read::out_of_memory(place))).transpose()
}

/// Reads what is UTF-8 as UTF-8 and any other byte as Windows-1252, since one log can hold the output of many programs.
pub(super) fn lenient(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Cow::Borrowed(text);
    }
    let mut text = String::with_capacity(bytes.len() + 16);
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
    }
    Cow::Owned(text)
}

fn refuse_container(bytes: &[u8], place: &str) -> Result<()> {
    container(bytes).map_or(Ok(()), |(kind, fix)| Err(Error::invalid(place, format!("it is {kind}, not text"), fix)))
}

/// What kind of file this is and what to do with it, for those that people mistake for text.
fn container(bytes: &[u8]) -> Option<(&'static str, &'static str)> {
    Some(match bytes {
        [b'P', b'K', 3, 4, ..] => {
            ("a zip archive or an Office file", "Unpack it with `unzip`, or save it as text or CSV.")
        }
        [0xD0, 0xCF, 0x11, 0xE0, ..] => ("an Office file", "Save it as text or CSV."),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', b'&', ..] => ("packed with bzip2", "Unpack it with `bzip2 -dc`."),
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => ("an image", "Give the text that it shows."),
        _ => return None,
    })
}

/// UTF-16 or UTF-32.
#[derive(Clone, Copy)]
struct Wide {
    width: usize,
    big_endian: bool,
}

impl Wide {
    fn of(bytes: &[u8]) -> Option<Self> {
        let (width, big_endian) = match bytes {
            [0xFF, 0xFE, 0, 0, ..] => (4, false),
            [0, 0, 0xFE, 0xFF, ..] => (4, true),
            [0xFF, 0xFE, ..] => (2, false),
            [0xFE, 0xFF, ..] => (2, true),
            _ => {
                // With no mark, UTF-16 shows in its ASCII characters: each has a zero, always on the same side.
                let (pairs, _) = bytes[..bytes.len().min(SAMPLE)].as_chunks::<2>();
                let ascii = |side: usize| pairs.iter().filter(|pair| pair[side] == 0 && pair[1 - side] != 0).count();
                let (big, little) = (ascii(0), ascii(1));
                if big.max(little) * 3 <= pairs.len() || big.min(little) * 8 > big.max(little) {
                    return None;
                }
                (2, big > little)
            }
        };
        Some(Self { width, big_endian })
    }

    /// Gives `None` when memory runs out.
    fn decode(self, bytes: &[u8]) -> Option<String> {
        let mut text = String::new();
        text.try_reserve_exact(bytes.len() / self.width).ok()?;
        let mut utf16 = if self.big_endian { UTF_16BE } else { UTF_16LE }.new_decoder_without_bom_handling();
        let number = if self.big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
        let character = |unit: &[u8; 4]| char::from_u32(number(*unit)).unwrap_or(char::REPLACEMENT_CHARACTER);
        let mut decoded = String::with_capacity(utf16.max_utf8_buffer_length(bytes.len().min(WIDE_BLOCK) + 4)?);
        let mut blocks = bytes.chunks(WIDE_BLOCK).peekable();
        while let Some(block) = blocks.next() {
            decoded.clear();
            if self.width == 2 {
                // `decoded` has room for the worst case, so the whole block is always taken.
                let _ = utf16.decode_to_string(block, &mut decoded, blocks.peek().is_none());
            } else {
                decoded.extend(block.as_chunks::<4>().0.iter().map(character));
            }
            text.try_reserve(decoded.len()).ok()?;
            text.push_str(&decoded);
        }
        Some(text)
    }
}

//! One file of a library, from its bytes to its entries.

use std::io::Read;
use std::path::Path;

use encoding_rs::Encoding;

use super::origin::Location;
use crate::failure::decode;
use crate::import::{Entry, Format, why_unrecognised};
use crate::{Error, Result};

/// One byte more than the decoder takes, so that it refuses what is cut short here.
const MOST_BYTES: u64 = (256 << 20) + 1;

pub(super) struct File {
    /// Where it is, for the report.
    pub place: String,
    pub name: String,
    pub location: Location,
    pub bytes: Vec<u8>,
}

pub(super) enum Parsed {
    Library(Document),
    /// The file holds no rules, for this reason. In a folder that is no fault.
    Other(Error),
}

pub(super) struct Document {
    pub place: String,
    pub name: String,
    pub location: Location,
    pub format: Format,
    pub entries: Vec<Entry>,
    /// Its bytes are in a code page that it does not name.
    pub is_guessed: bool,
}

impl File {
    pub(super) fn at(path: &Path) -> Result<Self> {
        let bytes = std::fs::File::open(path).and_then(read_bounded).map_err(Error::io("read", path))?;
        Ok(Self { place: path.display().to_string(), name: file_name(path), location: Location::of(path), bytes })
    }

    /// Reads the file in `format`, or in the one that it is seen to have.
    pub(super) fn parse(self, format: Option<Format>) -> Result<Parsed> {
        let Self { place, name, location, mut bytes } = self;
        let is_legacy = decode::is_legacy(&bytes);
        let declared = declared_encoding(&bytes).filter(|_| is_legacy && (bytes.len() as u64) < MOST_BYTES);
        if let Some(encoding) = declared {
            bytes = encoding.decode(&bytes).0.into_owned().into_bytes();
        }
        let text = decode::text(bytes, &place)?;
        let name = name.trim_end_matches(".gz").to_owned();
        let Some(format) = format.or_else(|| Format::detect(&text, &name)).filter(|_| !text.trim().is_empty()) else {
            return Ok(Parsed::Other(why_unrecognised(&text, &name).at(&place)));
        };
        let entries = format.read(&text, &name).map_err(|fault| fault.at(&place))?;
        if entries.is_empty() {
            let cause = format!("it holds no rules in the format `{format}`");
            return Ok(Parsed::Other(Error::invalid(
                place,
                cause,
                "Check the file, or name its format with --format.",
            )));
        }
        let is_guessed = is_legacy && declared.is_none();
        Ok(Parsed::Library(Document { place, name, location, format, entries, is_guessed }))
    }
}

/// All of a file, a download or a pipe, which may have no end.
pub(crate) fn read_bounded(reader: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader.take(MOST_BYTES).read_to_end(&mut bytes).map(|_| bytes)
}

pub(super) fn file_name(path: &Path) -> String {
    path.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// The code page that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = str::from_utf8(bytes.strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?).ok()?;
    let label = declaration.split_once("encoding")?.1.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes()).filter(|encoding| encoding.output_encoding() != encoding_rs::UTF_8)
}

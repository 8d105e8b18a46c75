//! Joins the text files of a zip archive into one log, and keeps where each of them lies.

mod layout;

use std::fmt::Display;
use std::io::{BufReader, Cursor, Read};
use std::ops::Range;

use zip::ZipArchive;

use self::layout::Member;
use super::decode::{self, SAMPLE};
use super::unpack::{Budget, Compression};
use crate::{Error, Result};

/// One file of an archive, and its place in the joined text.
pub(super) struct Part {
    pub(super) name: String,
    pub(super) range: Range<usize>,
}

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    matches!(bytes, [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..])
}

/// The text files of `zip`, one after the other. Each ends with a line end and has no byte-order mark.
pub(super) fn join(zip: &[u8], budget: Budget) -> Result<(Vec<u8>, Vec<Part>)> {
    let place = budget.place;
    let mut archive = ZipArchive::new(Cursor::new(zip)).map_err(|cause| damaged(place, cause))?;
    if is_office(&archive) {
        return Err(Error::invalid(place, "it is an Office file, not text", "Save it as text or CSV."));
    }
    let members = members(&archive).map_err(|cause| damaged(place, cause))?;
    let mut text = Vec::new();
    let mut parts = Vec::new();
    for Member { index, name } in layout::logs(members) {
        let unreadable = |cause: &dyn Display| {
            let cause = format!("`{}` in it cannot be read ({cause})", name.escape_debug());
            Error::invalid(place, cause, "Unpack it with `unzip` or `7z x`, or download it again.")
        };
        let file = archive.by_index(index).map_err(|cause| unreadable(&cause))?;
        let start = text.len();
        let damage = append_text(file, &mut text, budget)?;
        if text.len() > start {
            // A name is shown to people, so it must not carry a line end or a terminal escape.
            let name = name.replace(char::is_control, "\u{FFFD}");
            parts.push(Part { name, range: start..text.len() });
        } else if let Some(cause) = damage {
            return Err(unreadable(&cause));
        }
    }
    if parts.is_empty() {
        return Err(Error::invalid(place, "it is a zip archive with no text in it", "Give a log, or a zip of logs."));
    }
    text.shrink_to_fit();
    Ok((text, parts))
}

fn damaged(place: &str, cause: impl Display) -> Error {
    let cause = format!("it is a zip archive that is damaged or cut short ({cause})");
    Error::invalid(place, cause, "Download it again, or repair it with `zip -FF`.")
}

/// Office Open XML and OpenDocument files are zip archives that have these members.
fn is_office(archive: &ZipArchive<Cursor<&[u8]>>) -> bool {
    let has = |name| archive.index_for_name(name).is_some();
    (has("[Content_Types].xml") && has("_rels/.rels")) || (has("mimetype") && has("content.xml"))
}

/// The files that have content.
fn members(archive: &ZipArchive<Cursor<&[u8]>>) -> zip::result::ZipResult<Vec<Member>> {
    let mut members = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index)?;
        if entry.is_file() && entry.size() > 0 {
            let name = entry.name().unwrap_or_else(|_| decode::lenient(entry.name_raw()));
            // Windows PowerShell writes paths with backslashes.
            members.push(Member { index, name: name.replace('\\', "/") });
        }
    }
    Ok(members)
}

/// Adds a member to `text` unless it is binary, and returns the fault that ended it early, if one did.
fn append_text(mut file: impl Read, text: &mut Vec<u8>, budget: Budget) -> Result<Option<std::io::Error>> {
    let mut head = Vec::with_capacity(SAMPLE + 1);
    let damage = budget.append(file.by_ref().take(SAMPLE as u64), &mut head)?;
    let Some(compression) = Compression::of(&head) else {
        return Ok(append_plain(&head, file, text, budget)?.or(damage));
    };
    let mut decoder = match compression.decoder(BufReader::new(head.chain(file))) {
        Ok(decoder) => decoder,
        Err(cause) => return Ok(Some(cause)),
    };
    let mut head = Vec::with_capacity(SAMPLE + 1);
    let damage = budget.append(decoder.by_ref().take(SAMPLE as u64), &mut head)?;
    Ok(append_plain(&head, decoder, text, budget)?.or(damage))
}

/// As [`append_text`], for a member that is not packed any further and whose `head` was read already.
fn append_plain(head: &[u8], rest: impl Read, text: &mut Vec<u8>, budget: Budget) -> Result<Option<std::io::Error>> {
    if !decode::is_text(head) {
        return Ok(None);
    }
    let start = text.len();
    let damage = budget.append(decode::without_bom(head).chain(rest), text)?;
    if let Some(narrow) = decode::from_wide(&text[start..], budget.place)? {
        text.truncate(start);
        budget.append(decode::without_bom(narrow.as_bytes()), text)?;
    }
    if text.len() > start && !text.ends_with(b"\n") {
        budget.append(&b"\n"[..], text)?;
    }
    Ok(damage)
}

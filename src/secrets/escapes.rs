//! Reads a text without its colour codes and escapes, and finds the way back to the text as given.
//!
//! In `\x1b[1mghp_...`, `\nghp_...` and `%3Aghp_...` a letter stands before the token, and in `\"token\":\"...\"` and
//! `token%3D...` nothing joins the name to the value. Undoing these once spares every search from knowing of them.

use std::ops::Range;

use super::{end_of_run, is_shell_syntax};

/// How logs spell the escape byte of a colour code. It may also be lost.
const ESCAPE_BYTES: [&str; 8] = ["\x1B", "^[", "␛", "#033", "%1B", "%1b", "&#27;", "&#x1B;"];

/// The same after one or more backslashes.
const ESCAPED_ESCAPE_BYTES: [&str; 6] = ["x1b", "x1B", "u001b", "u001B", "033", "e"];

const ENTITIES: [(&str, u8); 9] = [
    ("&quot;", b'"'),
    ("&#34;", b'"'),
    ("&apos;", b'\''),
    ("&#39;", b'\''),
    ("&#x27;", b'\''),
    ("&#10;", b'\n'),
    ("&nbsp;", b' '),
    ("#012", b'\n'),
    ("#011", b'\t'),
];

/// A text with its escapes undone.
pub(super) struct Unescaped<'a> {
    source: &'a str,
    text: String,
    anchors: Vec<Anchor>,
    has_colour: bool,
}

/// The place after an escape, where the two texts go on alike.
struct Anchor {
    /// Where in the text the escape's meaning starts.
    escape_start: usize,
    text: usize,
    source: usize,
}

/// What an escape stands for.
enum Meaning {
    Ascii(u8),
    Colour,
}

impl<'a> Unescaped<'a> {
    /// The readings of `source` that differ from it. A colour code can part two words or lie inside one, so it is read
    /// both as nothing and as a blank.
    pub(super) fn readings(source: &'a str) -> impl Iterator<Item = Self> {
        let joined = Self::new(source, "");
        let has_colour = joined.as_ref().is_some_and(|joined| joined.has_colour);
        joined.into_iter().chain(has_colour.then_some(" ").into_iter().filter_map(|blank| Self::new(source, blank)))
    }

    fn new(source: &'a str, for_colour: &str) -> Option<Self> {
        let mut unescaped = Self { source, text: String::new(), anchors: Vec::new(), has_colour: false };
        let mut copied = 0;
        let mut colour_end = None;
        let mut at = 0;
        loop {
            // 0xE2 is the first byte of `␛`.
            at = end_of_run(source, at, |byte| !matches!(byte, 0x1B | 0xE2 | b'[' | b'\\' | b'%' | b'&' | b'#' | b'^'));
            if at == source.len() {
                break;
            }
            let Some((length, meaning)) = escape(&source[at..], colour_end == Some(at)) else {
                at = end_of_run(source, at, |byte| byte == b'\\').max(at + 1);
                continue;
            };
            unescaped.text.push_str(&source[copied..at]);
            let escape_start = unescaped.text.len();
            match meaning {
                Meaning::Ascii(byte) => unescaped.text.push(char::from(byte)),
                Meaning::Colour => {
                    unescaped.text.push_str(for_colour);
                    unescaped.has_colour = true;
                    colour_end = Some(at + length);
                }
            }
            at += length;
            copied = at;
            unescaped.anchors.push(Anchor { escape_start, text: unescaped.text.len(), source: at });
        }
        if copied == 0 {
            return None;
        }
        unescaped.text.push_str(&source[copied..]);
        Some(unescaped)
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    /// What to mask in the source for `span` of this text.
    ///
    /// To a shell, an escaped quote is no quote and `&#39;` ends a command. So the mask stops at the first such place.
    pub(super) fn source(&self, span: Range<usize>) -> Option<Range<usize>> {
        // A colour code just before the span or just after it stays outside.
        let start = self.source_offset(span.start, |anchor| anchor.text <= span.start);
        let end = self.source_offset(span.end, |anchor| anchor.escape_start < span.end);
        let is_safe = |byte: u8| !(byte.is_ascii_whitespace() || is_shell_syntax(byte) || b"\"'()".contains(&byte));
        let end = end_of_run(self.source.get(..end)?, start.min(end), is_safe);
        (start < end).then_some(start..end)
    }

    fn source_offset(&self, offset: usize, is_passed: impl Fn(&Anchor) -> bool) -> usize {
        let last_passed = self.anchors[..self.anchors.partition_point(is_passed)].last();
        last_passed.map_or(offset, |anchor| anchor.source + offset - anchor.text)
    }
}

/// The length and the meaning of the escape that `text` starts with.
fn escape(text: &str, follows_colour: bool) -> Option<(usize, Meaning)> {
    let backslashes = end_of_run(text, 0, |byte| byte == b'\\');
    let rest = &text[backslashes..];
    let spellings = if backslashes > 0 { &ESCAPED_ESCAPE_BYTES[..] } else { &ESCAPE_BYTES[..] };
    let escape_byte =
        spellings.iter().find(|spelling| rest.starts_with(**spelling)).map_or(0, |spelling| spelling.len());
    if let Some(length) = colour(&rest[escape_byte..], escape_byte > 0 || follows_colour) {
        return Some((backslashes + escape_byte + length, Meaning::Colour));
    }
    let (length, byte) = match rest.as_bytes() {
        _ if backslashes > 0 => after_backslash(rest)?,
        [b'%', ..] => {
            // Each further round of URL-encoding turns `%` into `%25`.
            let digits = rest[1..].trim_start_matches("25");
            (rest.len() - digits.len() + 2, hex(digits, 2)?)
        }
        _ => ENTITIES.iter().find(|(name, _)| rest.starts_with(name)).map(|(name, byte)| (name.len(), *byte))?,
    };
    Some((backslashes + length, Meaning::Ascii(byte)))
}

/// The length of a terminal code such as `[1;31m`.
///
/// Where nothing but its form tells that it is one, it needs a number, so that `[main]` stays a word.
fn colour(text: &str, is_expected: bool) -> Option<usize> {
    if is_expected && text.starts_with("(B") {
        return Some(2);
    }
    let has_number = text.strip_prefix('[')?.starts_with(|character: char| character.is_ascii_digit());
    let end = end_of_run(text, 1, |byte| byte.is_ascii_digit() || matches!(byte, b';' | b':' | b'?'));
    let is_code = match text.as_bytes().get(end)? {
        b'm' | b'K' => is_expected || has_number,
        b'A'..=b'J' | b'h' | b'l' => is_expected && end > 1,
        _ => false,
    };
    is_code.then_some(end + 1)
}

fn after_backslash(text: &str) -> Option<(usize, u8)> {
    Some(match *text.as_bytes().first()? {
        b'n' | b'r' | b'f' | b'v' | b'b' | b'0' => (1, b'\n'),
        b't' => (1, b'\t'),
        sign @ (b'"' | b'\'' | b'/') => (1, sign),
        b'x' => (3, hex(&text[1..], 2)?),
        b'u' => (5, hex(&text[1..], 4)?),
        _ => return None,
    })
}

/// The character that `digits` hexadecimal digits name. One outside ASCII is in no secret, and is read as `?`.
fn hex(text: &str, digits: usize) -> Option<u8> {
    let digits = text.get(..digits).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_hexdigit()))?;
    Some(u8::from_str_radix(digits, 16).ok().filter(u8::is_ascii).unwrap_or(b'?'))
}

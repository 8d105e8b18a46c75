//! Splits XML into tags and text.
//!
//! Test runners copy a test's output into their reports with little care, so real reports hold control characters,
//! bytes that are not UTF-8 and bare `&` signs. XML libraries refuse these, and this module keeps them as text. It
//! knows only the five entities that XML predefines, so nothing expands.

use std::borrow::Cow;

use memchr::{memchr, memchr3, memmem};

use crate::failure::decode;

/// `&#x0010FFFF;` is as long as a reference gets.
const MAX_REFERENCE: usize = 12;

pub(super) enum Token<'a> {
    Start(Tag<'a>),
    End(&'a [u8]),
    /// Text that is still escaped.
    Text(&'a [u8]),
    /// The content of a CDATA section.
    Literal(&'a [u8]),
    /// A comment or a declaration.
    Ignored,
}

/// Why there are no more tokens.
pub(super) enum Fault {
    Cut,
    Malformed(String),
}

/// A start tag.
#[derive(Clone, Copy)]
pub(super) struct Tag<'a> {
    pub(super) name: &'a [u8],
    /// Whether the tag is its own end, as in `<skipped/>`.
    pub(super) is_empty: bool,
    attributes: &'a [u8],
}

impl Tag<'_> {
    /// An attribute's value, unescaped and trimmed. It is empty if the tag has no such attribute.
    pub(super) fn attribute(&self, name: &str) -> String {
        let mut rest = self.attributes;
        while let Some(open) = rest.iter().position(|byte| matches!(byte, b'"' | b'\'')) {
            let Some(length) = memchr(rest[open], &rest[open + 1..]) else { break };
            let key = rest[..open].trim_ascii().strip_suffix(b"=").unwrap_or_default().trim_ascii();
            if key == name.as_bytes() {
                return unescape(&rest[open + 1..][..length]).trim().to_owned();
            }
            rest = &rest[open + length + 2..];
        }
        String::new()
    }
}

/// The tokens of a document, in order.
pub(super) struct Tokens<'a> {
    length: usize,
    rest: &'a [u8],
}

impl<'a> Tokens<'a> {
    pub(super) fn new(bytes: &'a [u8]) -> Self {
        Self { length: bytes.len(), rest: decode::without_bom(bytes) }
    }

    /// Where the next token starts.
    pub(super) fn offset(&self) -> usize {
        self.length - self.rest.len()
    }

    fn take(&mut self, length: usize) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(length);
        self.rest = rest;
        taken
    }

    /// Takes all up to and with `closer`, and returns what came before it.
    fn take_through(&mut self, closer: &[u8]) -> Result<&'a [u8], Fault> {
        let length = memmem::find(self.rest, closer).ok_or(Fault::Cut)?;
        Ok(&self.take(length + closer.len())[..length])
    }

    fn token(&mut self) -> Result<Token<'a>, Fault> {
        const CDATA: &[u8] = b"<![CDATA[";
        match self.rest {
            rest if rest.starts_with(CDATA) => {
                self.take(CDATA.len());
                // A section that was cut short still holds the start of a failure's text.
                Ok(Token::Literal(self.take_through(b"]]>").unwrap_or_else(|_| self.take(self.rest.len()))))
            }
            rest if rest.starts_with(b"<!--") => self.take_through(b"-->").map(|_| Token::Ignored),
            rest if rest.starts_with(b"<!DOCTYPE") => Err(Fault::Malformed("a DOCTYPE is not allowed".into())),
            [b'<', b'?', ..] => self.take_through(b"?>").map(|_| Token::Ignored),
            [b'<', b'/', ..] => self.take_through(b">").map(|tag| Token::End(tag[2..].trim_ascii())),
            [b'<', first, ..] if first.is_ascii_alphabetic() || *first == b'_' => self.start_tag().map(Token::Start),
            [b'<'] => Err(Fault::Cut),
            rest => Ok(Token::Text(self.take(memchr(b'<', &rest[1..]).map_or(rest.len(), |at| at + 1)))),
        }
    }

    fn start_tag(&mut self) -> Result<Tag<'a>, Fault> {
        let mut end = 0;
        loop {
            end += memchr3(b'>', b'"', b'\'', &self.rest[end..]).ok_or(Fault::Cut)?;
            if self.rest[end] == b'>' {
                break;
            }
            if !self.rest[..end].trim_ascii_end().ends_with(b"=") {
                return Err(Fault::Malformed("a quote in a tag is not escaped or not closed".into()));
            }
            end += memchr(self.rest[end], &self.rest[end + 1..]).ok_or(Fault::Cut)? + 2;
        }
        let inside = &self.take(end + 1)[1..end];
        let content = inside.strip_suffix(b"/").unwrap_or(inside);
        let (name, attributes) =
            content.split_at(content.iter().position(u8::is_ascii_whitespace).unwrap_or(content.len()));
        Ok(Tag { name, is_empty: content.len() < inside.len(), attributes })
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Result<Token<'a>, Fault>;

    fn next(&mut self) -> Option<Self::Item> {
        (!self.rest.is_empty()).then(|| self.token())
    }
}

/// The characters that `escaped` stands for. What is not a known reference stays as it is.
pub(super) fn unescape(escaped: &[u8]) -> Cow<'_, str> {
    let text = decode::lenient(escaped);
    if !text.contains('&') {
        return text;
    }
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (character, rest) = reference(piece).unwrap_or(('&', piece));
        plain.push(character);
        plain.push_str(rest);
    }
    Cow::Owned(plain)
}

/// The character that the text after a `&` names, and the text after that name.
fn reference(text: &str) -> Option<(char, &str)> {
    let end = text.bytes().take(MAX_REFERENCE).position(|byte| byte == b';')?;
    let character = match &text[..end] {
        "lt" => '<',
        "gt" => '>',
        "amp" => '&',
        "quot" => '"',
        "apos" => '\'',
        name => char::from_u32(match name.strip_prefix("#x") {
            Some(hex) => u32::from_str_radix(hex, 16).ok()?,
            None => name.strip_prefix('#')?.parse().ok()?,
        })?,
    };
    Some((character, &text[end + 1..]))
}

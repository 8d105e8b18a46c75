//! Undoes what was wrapped around one line: colour, redraws, JSON, escapes, entities and fences.
//!
//! Layers come in any order and any number, so they are taken off one at a time until none is left. Each can be
//! mistaken for something that the program itself wrote, so every stage on the way is kept:
//!
//! ```text
//! as given   {"log":"\u001b[31mE: a &lt; b\n"}
//! Record     ␛[31mE: a &lt; b
//! Cosmetic   E: a &lt; b
//! Cosmetic   E: a < b
//! ```

mod escapes;
pub(super) mod marks;
mod record;
mod terminal;

use std::borrow::Cow;

use super::prefix;

/// More layers than any real log has, so that crafted input ends.
const MAX_STAGES: usize = 8;

/// What a stage took off, from the least change of meaning to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Layer {
    /// Colour, entities, fences and the like. No words are lost.
    Cosmetic,
    /// Text that was drawn over.
    Redraw,
    /// All of a JSON or logfmt record but its text.
    Record,
    /// Backslash escapes.
    Escapes,
}

/// A line with some layers off. It may have become several, parted by `\n` or `\r`.
pub(super) struct Stage {
    pub(super) layer: Layer,
    pub(super) text: String,
}

/// Each stage of unwrapping `line`, the plainest last. `alone` says that the log has no other line.
pub(super) fn stages(line: &str, alone: bool) -> Vec<Stage> {
    let mut stages: Vec<Stage> = Vec::new();
    while stages.len() < MAX_STAGES
        && let Some(stage) = next_stage(stages.last().map_or(line, |last| &last.text), alone)
    {
        stages.push(stage);
    }
    stages
}

/// `line` with every layer off.
pub(super) fn unwrapped(line: Cow<'_, str>, alone: bool) -> Cow<'_, str> {
    stages(&line, alone).pop().map_or(line, |stage| Cow::Owned(stage.text))
}

/// The text inside a log's only line, if that is a record or an escaped string. No string has a bare escape byte.
pub(super) fn inner_text(line: &str) -> Option<String> {
    record::undo(line).or_else(|| if line.contains('\x1b') { None } else { escapes::undo(line, true) })
}

/// The lines of a stage's text.
pub(super) fn pieces(text: &str) -> impl Iterator<Item = &str> {
    let mut start = 0;
    memchr::memchr2_iter(b'\n', b'\r', text.as_bytes()).chain([text.len()]).map(move |end| {
        let piece = &text[start..end];
        start = end + 1;
        piece
    })
}

fn next_stage(text: &str, alone: bool) -> Option<Stage> {
    if !text.contains('\n') {
        return undo(text, alone);
    }
    let (mut layer, mut next) = (None, String::with_capacity(text.len()));
    for line in text.split('\n') {
        let stage = undo(line, false);
        next.push_str(stage.as_ref().map_or(line, |stage| &stage.text));
        next.push('\n');
        layer = layer.max(stage.map(|stage| stage.layer));
    }
    next.pop();
    Some(Stage { layer: layer?, text: next })
}

/// Takes off the outermost layer. A record goes first, since undoing anything inside it would break its syntax.
fn undo(line: &str, alone: bool) -> Option<Stage> {
    let stage = |layer| move |text| Stage { layer, text };
    (record::undo(line).map(stage(Layer::Record)))
        .or_else(|| terminal::undo_codes(line).or_else(|| undo_entities(line)).map(stage(Layer::Cosmetic)))
        .or_else(|| escapes::undo(line, alone).map(stage(Layer::Escapes)))
        .or_else(|| terminal::undo_redraws(line, alone).map(stage(Layer::Redraw)))
        .or_else(|| undo_edges(line, alone).map(stage(Layer::Cosmetic)))
}

fn undo_entities(line: &str) -> Option<String> {
    let bytes = line.as_bytes();
    memchr::memchr_iter(b'&', bytes).find(|at| is_entity(&bytes[*at..]))?;
    match html_escape::decode_html_entities(line) {
        Cow::Owned(text) => Some(text),
        Cow::Borrowed(_) => None,
    }
}

/// Whether `bytes` start as `&lt;` or `&#39;` do.
fn is_entity(bytes: &[u8]) -> bool {
    let name = bytes.iter().skip(1).take(32).take_while(|byte| byte.is_ascii_alphanumeric() || **byte == b'#').count();
    name >= 2 && bytes.get(1 + name) == Some(&b';')
}

/// Takes off a code fence that shares the line with its code, and the blanks that pad a line to a screen's width.
fn undo_edges(line: &str, alone: bool) -> Option<String> {
    let enclosed = |mark| line.strip_prefix(mark)?.strip_suffix(mark).filter(|inner| !inner.contains(mark));
    let mut inner = enclosed('`').or_else(|| enclosed('"').filter(|_| alone)).unwrap_or(line);
    for (open, close) in [("```", "```"), ("<pre>", "</pre>"), ("<code>", "</code>")] {
        // One word after a fence names a language.
        inner = inner.strip_prefix(open).filter(|code| open != "```" || code.trim().contains(' ')).unwrap_or(inner);
        inner = inner.strip_suffix(close).unwrap_or(inner);
    }
    inner = inner.strip_suffix("^M").unwrap_or(inner);
    if inner.ends_with(' ') && prefix::length(inner) < inner.len() {
        inner = inner.trim_end_matches(' ');
    }
    (inner.len() < line.len() && !inner.is_empty()).then(|| inner.to_owned())
}

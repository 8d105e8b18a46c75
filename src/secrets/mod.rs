//! Masks keys and tokens before text is stored or sent away.
//!
//! A secret is known by its shape ([`shapes`]: `ghp_...`), by the name in front of it ([`pairs`]: `API_KEY=...`), by the
//! command that takes it ([`commands`]: `sshpass -p ...`), or by being the value of such a variable in this process. All
//! of these are looked for again behind colour codes and [`escapes`].
//!
//! [`mask`] never covers shell syntax, so that it cannot hide a command from the person who approves it. [`mask_output`]
//! is for logs, and does. Masking twice changes nothing. Nothing here uses a regex, because compiling one would take
//! longer than the rest of a short run.

mod commands;
mod escapes;
mod json;
mod output;
mod pairs;
mod shapes;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::ops::Range;
use std::sync::LazyLock;

use self::escapes::Unescaped;
pub(crate) use self::json::{mask_fields, mask_json};
pub(crate) use self::pairs::is_secret_name;

/// What stands in a secret's place.
pub(crate) const MASK: &str = "[REDACTED]";

/// Shorter values are too likely to be ordinary words.
const SHORTEST: usize = 8;

/// The values of this process's secret variables.
static OWN: LazyLock<Vec<String>> = LazyLock::new(|| {
    std::env::vars_os()
        .filter_map(|(name, value)| Some((name.into_string().ok()?, value.into_string().ok()?)))
        .filter(|(name, value)| is_secret_name(name) && value.len() >= SHORTEST)
        .map(|(_, value)| value)
        .filter(|value| value.bytes().all(|byte| is_plain(byte) || byte == b':'))
        .filter(|value| !value.starts_with('/') && !MASK.contains(value.as_str()))
        .collect()
});

/// Masks lines of output that stand together, and keeps their number.
pub(crate) fn mask_lines(lines: Vec<String>) -> Vec<String> {
    let whole = lines.join("\n");
    let Cow::Owned(masked) = mask_output(&whole) else { return lines };
    // A line of a private key is a secret only among the other lines.
    let mask_line = |line: &String| Some(mask_output(line).into_owned()).filter(|alone| masked.contains(alone.trim()));
    lines.iter().map(|line| mask_line(line).unwrap_or_else(|| MASK.to_owned())).collect()
}

/// `text` with its secrets replaced by [`MASK`].
pub(crate) fn mask(text: &str) -> Cow<'_, str> {
    mask_with(text, Vec::new())
}

/// [`mask`] for what a program printed, where a password may hold any sign and stand in any language's syntax.
pub(crate) fn mask_output(text: &str) -> Cow<'_, str> {
    mask_with(text, output::readings(text).iter().flat_map(|reading| find(reading)).collect())
}

/// Masks `spans` too.
fn mask_with(text: &str, mut spans: Vec<Range<usize>>) -> Cow<'_, str> {
    if text.len() < SHORTEST {
        return Cow::Borrowed(text);
    }
    spans.extend(find(text));
    shapes::find_private_keys(text, &mut spans);
    for unescaped in Unescaped::readings(text) {
        spans.extend(find(unescaped.text()).into_iter().filter_map(|span| unescaped.source(span)));
    }
    if spans.is_empty() {
        return Cow::Borrowed(text);
    }
    spans.sort_by_key(|span| span.start);
    let mut masked = String::with_capacity(text.len());
    let mut done = 0;
    for span in spans {
        if span.start >= done {
            masked.push_str(&text[done..span.start]);
            masked.push_str(MASK);
        }
        done = done.max(span.end);
    }
    Cow::Owned(masked + &text[done..])
}

/// Where the secrets are in one reading of a text. The spans are in no order and may overlap.
fn find(text: &str) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    shapes::find_tokens(text, &mut spans);
    shapes::find_in_urls(text, &mut spans);
    for word in words(text) {
        // A word inside a secret names nothing, and skipping it keeps the work linear.
        if spans.last().is_none_or(|last| !last.contains(&word.start)) {
            spans.extend(pairs::secret_after(text, word.clone()));
            commands::find_after(text, word, &mut spans);
        }
    }
    for secret in OWN.iter() {
        spans.extend(text.match_indices(secret.as_str()).map(|(at, secret)| at..at + secret.len()));
    }
    spans
}

/// The runs of characters that names of variables, options and programs are made of.
fn words(text: &str) -> impl Iterator<Item = Range<usize>> {
    let is_in_name = |byte: u8| is_word(byte) || byte == b'.';
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end_of_run(text, end, |byte| !is_in_name(byte));
        end = end_of_run(text, start, is_in_name);
        (start < end).then_some(start..end)
    })
}

/// Where the bytes that pass `test` end, from `start` on.
fn end_of_run(text: &str, start: usize, test: impl Fn(u8) -> bool) -> usize {
    start + text.as_bytes()[start..].iter().take_while(|byte| test(**byte)).count()
}

fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-')
}

/// Whether a byte can be in a value that has no quotes.
fn is_plain(byte: u8) -> bool {
    is_word(byte) || matches!(byte, b'.' | b'~' | b'+' | b'/' | b'=' | b'@' | b'%' | b'!' | b'*' | b'^' | b'#')
}

/// Whether a shell could start another command at this byte, even between quotes.
fn is_shell_syntax(byte: u8) -> bool {
    matches!(byte, b'$' | b'`' | b'\n' | b';' | b'&' | b'|' | b'<' | b'>')
}

/// What is between the quote at `start` and its partner, if that holds no shell syntax.
fn quoted(text: &str, start: usize) -> Option<Range<usize>> {
    let quote = *text.as_bytes().get(start).filter(|byte| matches!(byte, b'"' | b'\''))?;
    let end = end_of_run(text, start + 1, |byte| byte != quote && byte != b'\\' && !is_shell_syntax(byte));
    (text.as_bytes().get(end) == Some(&quote)).then_some(start + 1..end)
}

/// Where the text after `start` goes on, past a quote if one is there.
fn after_quote(text: &str, start: usize) -> usize {
    start + usize::from(text[start..].starts_with(['"', '\'']))
}

fn looks_random(value: &str) -> bool {
    value.len() >= 16
        && value.bytes().any(|byte| byte.is_ascii_digit())
        && value.bytes().all(|byte| is_word(byte) || matches!(byte, b'+' | b'='))
}

/// Whether what follows an option such as `--password` is no value: an option, a mask, or the rest of a sentence.
fn is_no_value(word: &str) -> bool {
    const PROSE: [&str; 22] = [
        "and",
        "are",
        "argument",
        "can",
        "cannot",
        "flag",
        "for",
        "has",
        "in",
        "instead",
        "is",
        "must",
        "on",
        "option",
        "or",
        "parameter",
        "requires",
        "to",
        "via",
        "was",
        "when",
        "with",
    ];
    word.starts_with('-') || is_masked(word) || PROSE.contains(&word.trim_end_matches(['.', ',']))
}

/// Whether a value is empty, or was masked here or by a CI system.
fn is_masked(value: &str) -> bool {
    value == MASK || value.bytes().all(|byte| byte == b'*')
}

//! Readings of what a program printed, in which values show that a command line would end early or not have.
//!
//! Each reading is as long as the text, byte for byte, so a secret that is found in one has the same place in the text.

use super::{end_of_run, is_word};

/// What is shell syntax or punctuation elsewhere, and may stand inside a password.
const SIGNS: &[u8] = b"$&;|<>()?`";
/// A byte that any value may hold.
const FILLER: u8 = b'*';

/// Ways in which languages join a name to its value, each with a usual way of the same length.
const JOINTS: [(&str, &str); 6] =
    [("=>", "= "), (": b'", ":  '"), (": b\"", ":  \""), ("=b'", "= '"), ("=b\"", "= \""), (": str =", "      =")];

/// The readings that differ from `text`. A colon may be in a password or before one, so it is read both ways.
pub(super) fn readings(text: &str) -> Vec<String> {
    let mut joined = JOINTS.iter().fold(text.to_owned(), |text, (given, usual)| text.replace(given, usual));
    read_elements_as_pairs(&mut joined);
    let filled = fill(&joined, SIGNS);
    let mut readings = vec![fill(&filled, b":"), filled, joined];
    readings.dedup();
    readings.retain(|reading| reading != text);
    readings
}

/// Reads `<password>x</password>` as `<password=x /password>`.
fn read_elements_as_pairs(text: &mut String) {
    let closings: Vec<usize> = text.match_indices("</").map(|(at, _)| at).collect();
    let mut from = 0;
    for closing in closings {
        if let Some(opening) = text[from..closing].rfind('>').map(|at| from + at) {
            text.replace_range(opening..=opening, "=");
            text.replace_range(closing..=closing, " ");
        }
        from = closing;
    }
}

/// Fills in each run of `signs` that stands inside a word, unless the next pair of a query or a list starts after it.
fn fill(text: &str, signs: &[u8]) -> String {
    let mut bytes = text.as_bytes().to_vec();
    let mut end = 0;
    while end < text.len() {
        let start = end_of_run(text, end, |byte| !signs.contains(&byte));
        end = end_of_run(text, start, |byte| signs.contains(&byte));
        let follows_word = start > 0 && (is_word(bytes[start - 1]) || b"!#%^*".contains(&bytes[start - 1]));
        let next_word = end_of_run(text, end, is_word);
        let goes_on = next_word > end || text[end..].starts_with(['@', '!', '#', '%', '^', '*']);
        let starts_pair = text[next_word..].starts_with('=');
        if follows_word && goes_on && !starts_pair {
            bytes[start..end].fill(FILLER);
        }
    }
    String::from_utf8(bytes).expect("only ASCII was replaced")
}

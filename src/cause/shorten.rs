//! Cuts a text to a length, and puts `…` after one that was cut.

/// At most so many bytes of `text`, in whole characters.
pub(super) fn first_bytes(text: &str, bytes: usize) -> String {
    if text.len() > bytes { format!("{}…", &text[..text.floor_char_boundary(bytes)]) } else { text.to_owned() }
}

pub(super) fn first_characters(text: &str, count: usize) -> String {
    first_bytes(text, text.char_indices().nth(count).map_or(text.len(), |(end, _)| end))
}

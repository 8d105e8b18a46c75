//! Finds a capturing group in a translated regex, so that an importer can narrow what it matches.

use std::ops::Range;

/// A capturing group, by offsets in its regex.
#[derive(Debug, PartialEq)]
pub(crate) struct Group {
    /// The group with its parentheses.
    pub whole: Range<usize>,
    /// What it matches, without its parentheses and name.
    pub inside: Range<usize>,
    /// Whether the regex can match without passing through it.
    pub is_optional: bool,
}

/// A group whose `)` has not been reached.
#[derive(Default)]
struct Open {
    start: usize,
    is_wanted: bool,
    holds_wanted: bool,
    has_branches: bool,
}

/// The capturing group with this number, counted from 1. The translator has escaped every bracket that is plain text.
pub(crate) fn find(regex: &str, number: usize) -> Option<Group> {
    // The first entry stands for the whole regex.
    let mut open = vec![Open::default()];
    let mut whole = None;
    let mut is_optional = false;
    let mut captures = 0;
    let mut class_depth = 0_usize;
    let mut chars = regex.char_indices();
    while let Some((at, c)) = chars.next() {
        let rest = &regex[at + c.len_utf8()..];
        match c {
            '\\' => drop(chars.next()),
            '[' => class_depth += 1,
            ']' => class_depth = class_depth.saturating_sub(1),
            _ if class_depth > 0 => {}
            '|' => open.last_mut()?.has_branches = true,
            '(' => {
                let is_capture = !rest.starts_with('?') || rest.starts_with("?P<");
                captures += usize::from(is_capture);
                open.push(Open { start: at, is_wanted: is_capture && captures == number, ..Open::default() });
            }
            ')' => {
                let closed = open.pop()?;
                if closed.is_wanted {
                    whole = Some(closed.start..at + 1);
                }
                if closed.is_wanted || closed.holds_wanted {
                    is_optional |= rest.starts_with(['?', '*']) || rest.starts_with("{0");
                    is_optional |= closed.holds_wanted && closed.has_branches;
                    open.last_mut()?.holds_wanted = true;
                }
            }
            _ => {}
        }
    }
    let whole = whole?;
    let text = &regex[whole.clone()];
    let opening = if text.starts_with("(?P<") { text.find('>')? + 1 } else { 1 };
    let inside = whole.start + opening..whole.end - 1;
    Some(Group { whole, inside, is_optional: is_optional || open.first()?.has_branches })
}

//! Narrows a pattern that captures a severity to the lines that GitHub marks as errors.
//!
//! GitHub takes the captured word if there is one, and else the matcher's default. Only `error`, in any case, is one.

use crate::rule::dialect::{Translated, group};

const SPELLINGS: [&str; 3] = ["error", "Error", "ERROR"];

/// `pattern`, where the group with this number is the severity. Nothing if it never finds an error.
pub(super) fn narrowed(pattern: &Translated, number: usize, is_error_by_default: bool) -> Option<Translated> {
    let regex = &pattern.regex;
    let Some(group) = group::find(regex, number) else { return is_error_by_default.then(|| pattern.clone()) };
    let any = &regex[group.inside.clone()];
    // A flag such as `(?i)` at the start of the pattern holds inside the group too.
    let flags = if regex.contains("(?i") { "(?i)" } else { "" };
    // A group that cannot be compiled alone refers to another, and so could hold any word.
    let alone = fancy_regex::Regex::new(&format!("{flags}^(?:{any})$")).ok();
    let can_be = |word: &str| alone.as_ref().is_none_or(|alone| alone.is_match(word).unwrap_or(true));
    let spellings: Vec<&str> = SPELLINGS.into_iter().filter(|word| can_be(word)).collect();
    let can_be_empty = can_be("");
    let can_be_absent = group.is_optional || can_be_empty;
    if spellings.is_empty() && !(can_be_absent && is_error_by_default) {
        return None;
    }
    let error = if spellings.is_empty() { SPELLINGS[0].to_owned() } else { spellings.join("|") };
    let before = &regex[..group.whole.start];
    let opening = &regex[group.whole.start..group.inside.start];
    let after = &regex[group.whole.end..];
    let captured = format!("{opening}{error})");
    if !can_be_absent {
        return Some(Translated { regex: format!("{before}{captured}{after}"), ..pattern.clone() });
    }

    // Narrowing is not enough here: the regex would go around the group, and read `warning` as part of the message.
    // So the line is read once, as GitHub reads it, and an empty group notes which severity it had.
    let (severity, test) = match (is_error_by_default, can_be_empty) {
        (true, false) => (format!("{captured}|(?:{any})(?P<warning>)"), r"(?!\k<warning>)"),
        (true, true) => (format!(r"{captured}|(?=\w)(?:{any})(?<=\w)(?P<warning>)|"), r"(?!\k<warning>)"),
        (false, _) => (format!("{captured}(?P<error>)|{any}"), r"\k<error>"),
    };
    let regex = format!("^(?>.*?(?:{before}(?:{severity}){after})){test}");
    Some(Translated { regex, needs_group: false, has_dot: true, has_anchor: true, ..pattern.clone() })
}

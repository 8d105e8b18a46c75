//! A file for `grep -f` or `grep -E -f`: one pattern a line. It has no comments.

use std::sync::LazyLock;

use regex::Regex;

use super::Entry;
use super::pattern::{self, Scope};
use crate::rule::dialect::Dialect;

/// An escaped character or a bracket expression. Neither holds an operator.
static ATOM: LazyLock<Regex> =
    LazyLock::new(|| Regex::new(r"\\.|\[\^?\]?(?:\[:[a-z]+:\]|[^\]])*\]").expect("the pattern is fixed"));

/// An operator of the extended syntax, where it does not look like the text of `g++`, `a || b`, `1 + 2` or `why?`.
static EXTENDED: LazyLock<Regex> = LazyLock::new(|| {
    let count = r"\S\{[0-9]+(?:,[0-9]*)?\}";
    let plus = r"[^\s+^]\+(?:[^+]|$)|\S \+[^\s+]";
    let optional = r"[\]).]\?|\w\?[^\s?]";
    let branch = r"[^\s|]\|[^\s|]|\([^()|]+\|[^()|]+\)";
    Regex::new(&[count, plus, optional, branch].join("|")).expect("the pattern is fixed")
});

pub(super) fn read(text: &str, dialect: Dialect) -> Vec<Entry> {
    let entry = |(line, number): (&str, usize)| {
        Entry::new(line, Some(number), |rule, losses| {
            rule.when = vec![pattern::any_of(&[line], dialect, Scope::EachLine)?];
            if ATOM.find_iter(line).any(|atom| atom.as_str() == r"\d") {
                losses.push(r"grep reads `\d` as the letter d. Write `[0-9]` for a digit".to_owned());
            }
            Ok(())
        })
    };
    let mut entries: Vec<Entry> =
        text.lines().zip(1..).filter(|(line, _)| !line.trim().is_empty()).map(entry).collect();
    if dialect == Dialect::Grep {
        warn_of_extended_syntax(&mut entries);
    }
    entries
}

/// Gives one warning for the file, since one option mends it.
fn warn_of_extended_syntax(entries: &mut [Entry]) {
    let looks_extended =
        |entry: &&mut Entry| entry.rule.is_ok() && EXTENDED.is_match(&ATOM.replace_all(&entry.id, "."));
    let mut doubtful = entries.iter_mut().filter(looks_extended);
    let Some(first) = doubtful.next() else { return };
    let which = match doubtful.count() {
        0 => "this pattern looks".to_owned(),
        more => format!("this pattern and {more} more look"),
    };
    first.losses.push(format!(
        "{which} written for grep -E, but `+`, `?`, `|`, `(` and `{{` are read as text. \
         If they are operators, import again with --format egrep"
    ));
}

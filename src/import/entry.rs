//! What a reader makes of one rule of a library.

use memchr::{memchr_iter, memmem};

use crate::{Condition, Rule, RuleName};

const MAX_NAME_BYTES: usize = 64;

#[derive(Debug)]
pub(crate) struct Entry {
    /// The name or id that it has in its library.
    pub id: String,
    pub line: Option<usize>,
    /// The rule, or why it cannot be carried over.
    pub rule: Result<Rule, String>,
    /// How the rule differs from its original.
    pub losses: Vec<String>,
    /// Where a tool tries one file after another, how many come before this entry's.
    pub tier: u8,
    /// Its conditions before warnings were taken out of them, which is how version 0.1.0 imported it.
    pub with_warnings: Option<Vec<Condition>>,
    /// All that it finds are warnings, so it must not become a rule.
    pub only_warns: bool,
}

impl Entry {
    /// Lets `fill` complete a rule that is named and described by `id`, and note what is lost.
    pub(super) fn new(
        id: &str,
        line: Option<usize>,
        fill: impl FnOnce(&mut Rule, &mut Vec<String>) -> Result<(), String>,
    ) -> Self {
        let mut losses = Vec::new();
        let rule = RuleName::try_from(name_for(id)).and_then(|name| {
            let mut rule = Rule { description: id.trim().to_owned(), ..Rule::named(name) };
            fill(&mut rule, &mut losses).map(|()| rule)
        });
        Self { losses, ..Self::of(id, line, rule) }
    }

    pub(super) fn of(id: &str, line: Option<usize>, rule: Result<Rule, String>) -> Self {
        Self { id: id.to_owned(), line, rule, losses: Vec::new(), tier: 0, with_warnings: None, only_warns: false }
    }

    pub(super) fn skipped(id: &str, line: Option<usize>, reason: impl Into<String>) -> Self {
        Self::new(id, line, |_, _| Err(reason.into()))
    }
}

/// A name that is easy to type and safe for a file: `id` if it is one already, and otherwise its words.
pub(crate) fn name_for(id: &str) -> String {
    let is_plain = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '-';
    if id.len() <= MAX_NAME_BYTES && id.starts_with(|c: char| c.is_ascii_alphanumeric()) && id.chars().all(is_plain) {
        return id.to_owned();
    }
    let mut name = String::new();
    let mut previous = ' ';
    // An id may be a pattern, and the letter of an escape such as `\d` is no word.
    let text = id.chars().map(|c| if std::mem::replace(&mut previous, c) == '\\' { ' ' } else { c });
    for word in text.collect::<String>().to_lowercase().split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty())
    {
        if name.is_empty() {
            name.push_str(&word[..word.floor_char_boundary(MAX_NAME_BYTES)]);
        } else if name.len() + word.len() < MAX_NAME_BYTES {
            name.extend(["_", word]);
        } else {
            break;
        }
    }
    if name.is_empty() { "rule".to_owned() } else { name }
}

/// Finds the lines of entries in a file, moving forward only, since parsed values do not remember theirs.
pub(super) struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    /// How far ahead an entry is looked for, so that ids that are written with escapes cannot make the search quadratic.
    const REACH: usize = 1 << 16;

    pub(super) fn of(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub(super) fn at(&mut self, offset: usize) -> usize {
        if let Some(passed) = self.text.get(self.offset..offset) {
            self.line += memchr_iter(b'\n', passed).count();
            self.offset = offset;
        }
        self.line
    }

    /// The next line on which `value` is the value of `key`, or a key itself if `key` is empty.
    pub(super) fn find(&mut self, key: &str, value: &str) -> Option<usize> {
        let ahead = &self.text[self.offset..self.text.len().min(self.offset + Self::REACH)];
        let found = memmem::find_iter(ahead, value).take(64).find(|&at| {
            let end = ahead[..at].iter().rposition(|byte| !b" \t:=\"'".contains(byte)).map_or(0, |last| last + 1);
            ahead[..end].ends_with(if key.is_empty() { b"\n" } else { key.as_bytes() })
        });
        found.filter(|_| !value.is_empty()).map(|at| self.at(self.offset + at + 1))
    }
}

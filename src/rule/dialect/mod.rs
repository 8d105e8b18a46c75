//! Regex dialects, translated to the one that rules are compiled from.
//!
//! [`native`] is applied to every rule's regex, and takes Python's syntax as well as Rust's. [`translate`] serves the
//! importers. Both are one pass of the same translator, whose output [`native`] leaves as it is.

mod class;
mod escape;
mod grep;
pub(crate) mod group;
#[cfg(test)]
mod tests;
mod translator;

use std::borrow::Cow;

use translator::Translator;

/// A syntax for regexes.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Dialect {
    /// Python's and Rust's together. Where they differ, Python's reading wins.
    Native,
    Rust,
    Go,
    Java,
    Ruby,
    JavaScript,
    /// GNU grep's basic syntax.
    Grep,
    /// GNU grep's extended syntax, as `grep -E` reads it.
    ExtendedGrep,
}

/// What a translation should do besides keeping the meaning.
#[derive(Clone, Copy)]
pub(crate) struct Wanted<'a> {
    /// The name to give the unnamed group with this number, counted from 1.
    pub names: &'a dyn Fn(usize) -> Option<String>,
    /// No class or flag may let the regex cross a line end. The caller still has to turn `s` off.
    pub one_line: bool,
}

impl Default for Wanted<'_> {
    fn default() -> Self {
        Self { names: &|_| None, one_line: false }
    }
}

/// A regex in the native dialect, and what a caller must know to set it among others.
#[derive(Debug, Clone, Default)]
pub(crate) struct Translated {
    pub regex: String,
    /// The name of each capturing group, in order.
    pub groups: Vec<Option<String>>,
    /// It has a `|` or a flag outside all groups, which would reach whatever is put beside it.
    pub needs_group: bool,
    /// It has a `.`, so the flag `s` matters.
    pub has_dot: bool,
    /// It has a `^` or `$`, so the flag `m` matters.
    pub has_anchor: bool,
}

/// A rule's regex in the syntax of the `regex` and `fancy-regex` crates.
pub(crate) fn native(pattern: &str) -> Cow<'_, str> {
    if !pattern.contains(['\\', '[', '{', '(', '+']) {
        return Cow::Borrowed(pattern);
    }
    match translate(pattern, Dialect::Native, Wanted::default()) {
        Ok(translated) if translated.regex != pattern => Cow::Owned(translated.regex),
        // The compiler has the better message for a broken regex.
        _ => Cow::Borrowed(pattern),
    }
}

/// `pattern` in the native dialect, or why it has no translation.
pub(crate) fn translate(pattern: &str, dialect: Dialect, wanted: Wanted<'_>) -> Result<Translated, String> {
    if matches!(dialect, Dialect::Grep | Dialect::ExtendedGrep) {
        return translate(&grep::to_rust(pattern, dialect == Dialect::ExtendedGrep)?, Dialect::Rust, wanted);
    }
    let (translated, by_number) = Translator::new(pattern, dialect, wanted).run()?;
    // fancy-regex takes no reference by number once a group has a name, and numbers shift when lines are joined.
    if by_number.is_empty() || !(wanted.one_line || translated.groups.iter().any(Option::is_some)) {
        return Ok(translated);
    }
    let mark = xxhash_rust::xxh3::xxh3_64(pattern.as_bytes()) % 1000;
    let names =
        |number| (wanted.names)(number).or_else(|| by_number.contains(&number).then(|| format!("g{number}_{mark}")));
    Ok(Translator::new(pattern, dialect, Wanted { names: &names, ..wanted }).run()?.0)
}

impl Translated {
    /// The regex, safe to put between others.
    pub(crate) fn grouped(&self) -> Cow<'_, str> {
        if self.needs_group { Cow::Owned(format!("(?:{})", self.regex)) } else { Cow::Borrowed(&self.regex) }
    }

    /// The one text that the regex matches, if it is no more than that.
    pub(crate) fn literal(&self) -> Option<String> {
        let mut text = String::new();
        let mut chars = self.regex.chars();
        while let Some(c) = chars.next() {
            text.push(match c {
                '\\' => chars.next().filter(char::is_ascii_punctuation)?,
                '.' | '+' | '*' | '?' | '(' | '|' | '[' | '{' | '^' | '$' => return None,
                _ => c,
            });
        }
        Some(text)
    }
}

//! One pass over a regex: groups, flags and repetition. Classes and escapes have files of their own.

use std::collections::BTreeSet;

use super::escape::{Escape, push_literal};
use super::{Dialect, Translated, Wanted, class};

/// The compiler's own limit on nesting.
const MAX_DEPTH: usize = 250;

/// Flags that the translator applies itself, and leaves out of its output.
#[derive(Debug, Clone, Copy)]
pub(super) struct Mode {
    pub verbose: bool,
    /// `\w` holds no letters beyond ASCII.
    pub ascii_words: bool,
}

pub(super) struct Translator<'a> {
    pub rest: &'a str,
    pub dialect: Dialect,
    pub mode: Mode,
    pub out: Translated,
    wanted: Wanted<'a>,
    /// For each open group, where it starts in the output and the mode outside it.
    open: Vec<(usize, Mode)>,
    /// Where the thing that a repetition would repeat starts in the output.
    atom: Option<usize>,
    /// How many repetitions that thing already has.
    repeats: usize,
    /// The unnamed groups that are referred back to.
    by_number: BTreeSet<usize>,
}

impl<'a> Translator<'a> {
    pub(super) fn new(pattern: &'a str, dialect: Dialect, wanted: Wanted<'a>) -> Self {
        let mode = Mode { verbose: false, ascii_words: !matches!(dialect, Dialect::Native | Dialect::Rust) };
        let out = Translated { regex: String::with_capacity(pattern.len()), ..Translated::default() };
        Self {
            rest: pattern,
            dialect,
            mode,
            out,
            wanted,
            open: Vec::new(),
            atom: None,
            repeats: 0,
            by_number: [].into(),
        }
    }

    pub(super) fn run(mut self) -> Result<(Translated, BTreeSet<usize>), String> {
        while let Some(c) = self.next() {
            match c {
                '#' if self.mode.verbose => self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest),
                _ if self.mode.verbose && c.is_whitespace() => {}
                '\\' => self.escaped()?,
                '[' => {
                    let class = self.class()?;
                    self.push_set(&class);
                }
                '(' => self.open_group()?,
                ')' => {
                    let (start, mode) = self.open.pop().ok_or("a `)` closes no group")?;
                    self.out.regex.push(')');
                    (self.atom, self.repeats, self.mode) = (Some(start), 0, mode);
                }
                '|' => {
                    self.out.needs_group |= self.open.is_empty();
                    self.out.regex.push('|');
                    self.atom = None;
                }
                '*' | '+' | '?' => self.repeat(c.encode_utf8(&mut [0; 4]))?,
                '{' => match self.bounds() {
                    Some(bounds) => self.repeat(&bounds)?,
                    None => self.start_atom().push_str(r"\{"),
                },
                '\n' => self.push_char(c),
                _ => {
                    self.out.has_dot |= c == '.';
                    self.out.has_anchor |= c == '^' || c == '$';
                    self.start_atom().push(c);
                }
            }
        }
        if self.open.is_empty() { Ok((self.out, self.by_number)) } else { Err("a `(` is never closed".into()) }
    }

    pub(super) fn next(&mut self) -> Option<char> {
        let c = self.rest.chars().next()?;
        self.rest = &self.rest[c.len_utf8()..];
        Some(c)
    }

    pub(super) fn eat(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    /// The text before the next `end`, which is passed over.
    pub(super) fn until(&mut self, end: char) -> Result<&'a str, String> {
        let (text, rest) = self.rest.split_once(end).ok_or_else(|| format!("a `{end}` is missing"))?;
        self.rest = rest;
        Ok(text)
    }

    fn start_atom(&mut self) -> &mut String {
        (self.atom, self.repeats) = (Some(self.out.regex.len()), 0);
        &mut self.out.regex
    }

    fn push_char(&mut self, c: char) {
        if c == '\n' { self.push_set(r"\n") } else { push_literal(self.start_atom(), c) }
    }

    fn push_set(&mut self, set: &str) {
        let stays_on_line = self.wanted.one_line || class::stops_at_return_only(set);
        let bounded = stays_on_line.then(|| class::without_line_end(set)).flatten();
        self.start_atom().push_str(bounded.as_deref().unwrap_or(set));
    }

    fn escaped(&mut self) -> Result<(), String> {
        match self.escape(false)? {
            Escape::Char(c) => self.push_char(c),
            Escape::Quoted(text) => text.chars().for_each(|c| self.push_char(c)),
            Escape::Set(set) => self.push_set(&set),
            Escape::LineBreak if self.wanted.one_line => self.push_char('\n'),
            Escape::LineBreak => self.start_atom().push_str(r"(?:\r\n|[\n-\r\x85\x{2028}\x{2029}])"),
            Escape::Edge { start } if self.wanted.one_line => self.start_atom().push(if start { '^' } else { '$' }),
            Escape::Edge { start } => self.start_atom().push_str(if start { r"\A" } else { r"\z" }),
            Escape::LastLineEnd => {
                let text = if self.wanted.one_line { "$" } else { r"(?:\n?\z)" };
                self.start_atom().push_str(text);
            }
            Escape::Reference(number) => {
                let name = self.out.groups.get(number - 1).cloned().flatten();
                if name.is_none() {
                    self.by_number.insert(number);
                }
                let reference = name.map_or_else(|| format!(r"\{number}"), |name| format!(r"\k<{name}>"));
                // A digit that follows must not become part of the number.
                let stands_alone = self.rest.is_empty() || self.rest.starts_with([')', '|', '$', '*', '+', '?']);
                let text =
                    if stands_alone || reference.ends_with('>') { reference } else { format!("(?:{reference})") };
                self.start_atom().push_str(&text);
            }
            Escape::Verbatim(text) => self.start_atom().push_str(&text),
        }
        Ok(())
    }

    /// After a `{`: the whole repetition, or nothing where the brace is plain text.
    fn bounds(&mut self) -> Option<String> {
        self.atom?;
        let spaced = self.dialect == Dialect::Rust || self.mode.verbose;
        let length = self.rest.find(|c: char| !(c.is_ascii_digit() || c == ',' || (spaced && c == ' ')))?;
        let rest = self.rest[length..].strip_prefix('}')?;
        let inside = self.rest[..length].replace(' ', "");
        let bounds = match inside.split_once(',') {
            None if inside.is_empty() => return None,
            Some((_, most)) if most.contains(',') => return None,
            Some(("", most))
                if self.dialect == Dialect::Native || (self.dialect == Dialect::Ruby && !most.is_empty()) =>
            {
                format!("{{0,{most}}}")
            }
            Some(("", _)) => return None,
            _ => format!("{{{inside}}}"),
        };
        self.rest = rest;
        Some(bounds)
    }

    fn repeat(&mut self, times: &str) -> Result<(), String> {
        let start = self.atom.ok_or_else(|| format!("`{times}` has nothing to repeat"))?;
        if self.repeats > MAX_DEPTH {
            return Err("it is nested too deeply".into());
        } else if self.repeats > 0 {
            self.wrap(start, "(?:");
        }
        self.repeats += 1;
        self.out.regex.push_str(times);
        let can_possess = match self.dialect {
            Dialect::Native | Dialect::Java => true,
            Dialect::Ruby => !times.starts_with('{'),
            _ => false,
        };
        if self.eat("?") {
            self.out.regex.push('?');
        } else if can_possess && self.eat("+") {
            // The `regex` crate would take `a*+` for `(?:a*)+`, and only fancy-regex takes an atomic group.
            self.wrap(start, "(?>");
        }
        Ok(())
    }

    fn wrap(&mut self, start: usize, opening: &str) {
        self.out.regex.insert_str(start, opening);
        self.out.regex.push(')');
    }

    fn open_group(&mut self) -> Result<(), String> {
        let outside = self.mode;
        let opening = if !self.eat("?") {
            self.capture((self.wanted.names)(self.out.groups.len() + 1))
        } else if self.eat("#") {
            return self.until(')').map(drop);
        } else if self.eat("P=") {
            let reference = format!(r"\k<{}>", self.until(')')?);
            self.start_atom().push_str(&reference);
            return Ok(());
        } else if let Some(kind) = [":", "=", "!", "<=", "<!", ">"].into_iter().find(|kind| self.eat(kind)) {
            format!("(?{kind}")
        } else if self.eat("P<") || self.eat("<") {
            let name = self.until('>')?;
            self.capture(Some(name.to_owned()))
        } else if self.eat("'") {
            let name = self.until('\'')?;
            self.capture(Some(name.to_owned()))
        } else if self.eat("(") {
            // Python names a group bare in a condition, where fancy-regex would read a regex.
            let test = self.until(')')?;
            let named = self.out.groups.iter().flatten().any(|name| name == test);
            if named { format!("(?(<{test}>)") } else { format!("(?({test})") }
        } else {
            let flags = self.flags()?;
            if self.eat(")") {
                if !flags.is_empty() {
                    self.out.needs_group |= self.open.is_empty();
                    self.out.regex.push_str(&format!("(?{flags})"));
                }
                self.atom = None;
                return Ok(());
            }
            self.next();
            format!("(?{flags}:")
        };
        if self.open.len() > MAX_DEPTH {
            return Err("it is nested too deeply".into());
        }
        self.open.push((self.out.regex.len(), outside));
        self.out.regex.push_str(&opening);
        self.atom = None;
        Ok(())
    }

    fn capture(&mut self, name: Option<String>) -> String {
        let opening = name.as_ref().map_or_else(|| "(".to_owned(), |name| format!("(?P<{name}>"));
        self.out.groups.push(name);
        opening
    }

    /// Reads flags up to their `:` or `)`, and returns those that the compiler has to see.
    fn flags(&mut self) -> Result<String, String> {
        let (mut kept, mut on) = (String::new(), true);
        while !self.rest.starts_with([':', ')']) {
            match (self.next().ok_or("a `(` is never closed")?, self.dialect) {
                ('-', _) if on => {
                    kept.push('-');
                    on = false;
                }
                ('x', _) => self.mode.verbose = on,
                ('a', Dialect::Native | Dialect::Ruby) => self.mode.ascii_words = on,
                ('U', Dialect::Java) | ('u', Dialect::Ruby) => self.mode.ascii_words = !on,
                ('d' | 'u', Dialect::Java) | ('d', Dialect::Ruby) => {}
                ('m', Dialect::Ruby) => kept.push('s'),
                ('s' | 'm', _) if self.wanted.one_line => {}
                (flag @ ('i' | 'm' | 's' | 'u' | 'U' | 'R'), _) => kept.push(flag),
                (other, _) => return Err(format!("`(?{other}` has no equivalent")),
            }
        }
        Ok(kept.trim_end_matches('-').to_owned())
    }
}

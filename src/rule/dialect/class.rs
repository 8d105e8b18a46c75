//! Character classes. A `[` inside one opens another in Rust, Java and Ruby, and is plain text elsewhere.

use regex_syntax::hir::{Class, HirKind};

use super::Dialect;
use super::escape::{Escape, push_visible};
use super::translator::Translator;

pub(super) const POSIX: [&str; 14] = [
    "alnum", "alpha", "ascii", "blank", "cntrl", "digit", "graph", "lower", "print", "punct", "space", "upper", "word",
    "xdigit",
];

const MAX_DEPTH: usize = 16;
const UNCLOSED: &str = "a `[` is never closed";

/// A class while it is being read.
#[derive(Default)]
struct Members {
    negated: bool,
    text: String,
    /// It has `&&` or its like, so its members cannot simply join those of a class around it.
    has_operator: bool,
    has_nested: bool,
    /// Its brackets make sense only as nesting: Python would read them as something that nobody means.
    surely_nested: bool,
}

impl Translator<'_> {
    /// After a `[`: the whole class in the native dialect.
    pub(super) fn class(&mut self) -> Result<String, String> {
        if self.dialect == Dialect::JavaScript && self.eat("^]") {
            return Ok(r"[\s\S]".into());
        }
        let start = self.rest;
        let mut members = self.members(!matches!(self.dialect, Dialect::Go | Dialect::JavaScript), 0);
        if self.dialect == Dialect::Native && !members.as_ref().is_ok_and(|read| read.surely_nested || !read.has_nested)
        {
            self.rest = start;
            members = self.members(false, 0);
        }
        members.map(|members| members.bracketed())
    }

    fn members(&mut self, nests: bool, depth: usize) -> Result<Members, String> {
        if depth > MAX_DEPTH {
            return Err("it is nested too deeply".into());
        }
        let mut class = Members { negated: self.eat("^"), ..Members::default() };
        let (mut first, mut after_nested) = (true, false);
        while first || !self.eat("]") {
            after_nested = false;
            if let Some(posix) = self.posix() {
                class.text.push_str(&posix);
            } else if let Some(operator) = (nests && !first).then(|| self.operator()).flatten() {
                class.text.push_str(operator);
                (class.has_operator, class.surely_nested) = (true, true);
            } else if nests && self.eat("[") {
                let inner = self.members(true, depth + 1)?;
                let stays_apart = inner.negated || inner.has_operator;
                class.surely_nested |= stays_apart || inner.surely_nested;
                class.text.push_str(&if stays_apart { inner.bracketed() } else { inner.text });
                (class.has_nested, after_nested) = (true, true);
            } else {
                self.member(&mut class.text, nests)?;
            }
            first = false;
        }
        class.surely_nested |= after_nested;
        Ok(class)
    }

    fn posix(&mut self) -> Option<String> {
        let rest =
            self.rest.strip_prefix("[:").filter(|_| !matches!(self.dialect, Dialect::Java | Dialect::JavaScript))?;
        let named = rest.strip_prefix('^').unwrap_or(rest);
        let after = POSIX.iter().find_map(|name| named.strip_prefix(name)?.strip_prefix(":]"))?;
        let posix = self.rest[..self.rest.len() - after.len()].to_owned();
        self.rest = after;
        Some(posix)
    }

    /// The operator that comes next, without passing over it.
    fn next_operator(&self) -> Option<&'static str> {
        let known: &[&'static str] =
            if matches!(self.dialect, Dialect::Native | Dialect::Rust) { &["&&", "--", "~~"] } else { &["&&"] };
        known
            .iter()
            .copied()
            .find(|operator| self.rest.strip_prefix(operator).is_some_and(|rest| !rest.starts_with(']')))
    }

    fn operator(&mut self) -> Option<&'static str> {
        self.next_operator().filter(|operator| self.eat(operator))
    }

    /// A character, a range or an escaped set.
    fn member(&mut self, out: &mut String, nests: bool) -> Result<(), String> {
        let low = self.single()?;
        push_member(out, &low);
        let is_range = matches!(low, Escape::Char(_))
            && self.rest.strip_prefix('-').is_some_and(|rest| !rest.starts_with(']'))
            && !(nests && (self.next_operator().is_some() || self.rest.starts_with("-[")));
        if is_range {
            self.next();
            let high = self.single()?;
            out.push_str(if matches!(high, Escape::Char(_)) { "-" } else { r"\-" });
            push_member(out, &high);
        }
        Ok(())
    }

    fn single(&mut self) -> Result<Escape<'static>, String> {
        match self.next().ok_or(UNCLOSED)? {
            '\\' => Ok(match self.escape(true)? {
                Escape::Char(c) => Escape::Char(c),
                Escape::Set(set) => Escape::Set(set),
                Escape::Quoted(text) => {
                    let mut members = String::new();
                    text.chars().for_each(|c| push_member(&mut members, &Escape::Char(c)));
                    Escape::Verbatim(members)
                }
                _ => return Err("an escape means nothing in a class".into()),
            }),
            c => Ok(Escape::Char(c)),
        }
    }
}

fn push_member(out: &mut String, member: &Escape<'_>) {
    match member {
        Escape::Char(c) => {
            // Doubled, `&` and `~` are operators, also where two classes are joined.
            if r"\[]^-&~".contains(*c) {
                out.push('\\');
            }
            push_visible(out, *c);
        }
        Escape::Set(set) if set.starts_with('[') && !set.starts_with("[^") => out.push_str(&set[1..set.len() - 1]),
        Escape::Set(text) | Escape::Verbatim(text) => out.push_str(text),
        _ => {}
    }
}

impl Members {
    fn bracketed(&self) -> String {
        // A dash at the end needs no escape, and people write it so.
        let plain_end = self.text.strip_suffix(r"\-").filter(|rest| !rest.ends_with(['-', '&', '~']));
        let (text, dash) = plain_end.map_or((self.text.as_str(), ""), |rest| (rest, "-"));
        format!("[{}{text}{dash}]", if self.negated { "^" } else { "" })
    }
}

/// Whether `set` excludes `\r` and not `\n`, as `[^\r]` does.
///
/// Its author means the rest of a line that ends in `\r\n`. A log is read with plain line ends, where such a set would
/// run on to the end of the log.
pub(super) fn stops_at_return_only(set: &str) -> bool {
    set.starts_with("[^") && set.contains(r"\r") && holds(set, '\n') && !holds(set, '\r')
}

/// `set` less the line end, if it holds one.
pub(super) fn without_line_end(set: &str) -> Option<String> {
    holds(set, '\n').then(|| match set.strip_prefix("[^") {
        _ if set == r"\s" => r"[^\S\n]".to_owned(),
        Some(rest) if !["&&", "--", "~~"].iter().any(|operator| rest.contains(operator)) => format!(r"[^\n{rest}"),
        _ => format!(r"[{set}&&[^\n]]"),
    })
}

fn holds(set: &str, c: char) -> bool {
    regex_syntax::parse(set).is_ok_and(|tree| match tree.kind() {
        HirKind::Class(Class::Unicode(class)) => class.iter().any(|range| (range.start()..=range.end()).contains(&c)),
        HirKind::Literal(literal) => *literal.0 == *c.to_string().as_bytes(),
        _ => false,
    })
}

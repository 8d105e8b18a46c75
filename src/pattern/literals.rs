//! The literals without which a regex cannot match.
//!
//! They are a list of *clauses*. A text can match only if it holds, for every clause, at least one of its literals:
//!
//! | Regex | Clauses |
//! |---|---|
//! | `No module named '(\w+)'` | `no module named '` |
//! | `Connection (refused\|reset)` | `connection refused` or `connection reset` |
//! | `patch .* failed` | `patch `; ` failed` |
//! | `foo\d+\|bar.*baz` | `foo` or `bar` |
//! | `\d+ \w+` | none, so every line has to be tried |
//!
//! Each part of the regex is either *exact*, a small set of strings of which it always matches one, or not. Exact
//! neighbours are multiplied out, and anything else ends the run and leaves it as a clause. Literals are in ASCII
//! lower case, which serves case-blind patterns and costs the others little. None holds a line end, so that each can
//! be looked for a line at a time.

use regex_syntax::hir::{Class, Hir, HirKind};
use serde::{Deserialize, Serialize};

/// A shorter literal is on too many lines to be worth looking for.
pub(crate) const MIN_BYTES: usize = 3;
/// The most strings that an exact set may grow to.
const MAX_STRINGS: usize = 16;
/// The most characters in a class that is spelled out.
const MAX_CLASS: usize = 4;

type Clause = Vec<String>;
/// How a literal is written down.
type Spell = fn(&str) -> String;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Literals {
    pub clauses: Vec<Clause>,
}

impl Literals {
    pub(crate) fn of(tree: &Hir) -> Self {
        Self::spelled(tree, str::to_ascii_lowercase)
    }

    /// The literals in the case in which they match, for a search that does not fold it.
    pub(crate) fn with_case(tree: &Hir) -> Self {
        Self::spelled(tree, str::to_owned)
    }

    fn spelled(tree: &Hir, spell: Spell) -> Self {
        let mut clauses = needs(tree, spell).into_clauses();
        clauses.dedup();
        Self { clauses }
    }

    /// The clause whose shortest literal is the longest.
    pub(crate) fn longest_clause(&self) -> Option<&[String]> {
        self.clauses.iter().map(Vec::as_slice).max_by_key(|clause| shortest(clause))
    }

    /// Whether `text` holds enough to match.
    pub(crate) fn allow(&self, text: &[u8]) -> bool {
        if self.clauses.is_empty() {
            return true;
        }
        let text = String::from_utf8(text.to_ascii_lowercase())
            .unwrap_or_else(|invalid| String::from_utf8_lossy(invalid.as_bytes()).into_owned());
        self.clauses.iter().all(|clause| clause.iter().any(|literal| text.contains(literal.as_str())))
    }

    /// How many bytes of a match are these literals.
    pub(crate) fn bytes_in(&self, matched: &str) -> usize {
        let matched = matched.to_ascii_lowercase();
        let longest = |clause: &Clause| clause.iter().filter(|text| matched.contains(*text)).map(String::len).max();
        self.clauses.iter().filter_map(longest).sum()
    }
}

enum Needs {
    Exact(Vec<String>),
    Clauses(Vec<Clause>),
}

impl Needs {
    const NOTHING: Self = Self::Clauses(Vec::new());

    fn into_clauses(self) -> Vec<Clause> {
        match self {
            Self::Clauses(clauses) => clauses,
            Self::Exact(strings) => strings_as_clauses(&strings),
        }
    }
}

fn needs(tree: &Hir, spell: Spell) -> Needs {
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => Needs::Exact(vec![String::new()]),
        HirKind::Literal(literal) => match std::str::from_utf8(&literal.0) {
            Ok(text) => Needs::Exact(vec![spell(text)]),
            Err(_) => Needs::NOTHING,
        },
        HirKind::Class(class) => spelled_out(class, spell).map_or(Needs::NOTHING, Needs::Exact),
        HirKind::Capture(capture) => needs(&capture.sub, spell),
        HirKind::Repetition(repetition) => match (repetition.min, repetition.max, needs(&repetition.sub, spell)) {
            (0, Some(1), Needs::Exact(mut strings)) => {
                strings.push(String::new());
                Needs::Exact(strings)
            }
            (0, ..) => Needs::NOTHING,
            (min @ 2..=8, _, Needs::Exact(strings)) if strings.len() == 1 => {
                Needs::Clauses(strings_as_clauses(&[strings[0].repeat(min as usize)]))
            }
            (.., sub) => Needs::Clauses(sub.into_clauses()),
        },
        HirKind::Concat(parts) => in_sequence(parts, spell),
        HirKind::Alternation(parts) => any_of(parts, spell),
    }
}

fn in_sequence(parts: &[Hir], spell: Spell) -> Needs {
    let (mut clauses, mut run, mut whole) = (Vec::new(), vec![String::new()], true);
    for part in parts {
        let (next_run, inner) = match needs(part, spell) {
            Needs::Exact(strings) if run.len() * strings.len() <= MAX_STRINGS => {
                run = run.iter().flat_map(|head| strings.iter().map(move |tail| format!("{head}{tail}"))).collect();
                continue;
            }
            Needs::Exact(strings) => (strings, Vec::new()),
            Needs::Clauses(inner) => (vec![String::new()], inner),
        };
        clauses.extend(strings_as_clauses(&run));
        clauses.extend(inner);
        (run, whole) = (next_run, false);
    }
    if whole {
        return Needs::Exact(run);
    }
    clauses.extend(strings_as_clauses(&run));
    Needs::Clauses(clauses)
}

fn any_of(parts: &[Hir], spell: Spell) -> Needs {
    let branches: Vec<Needs> = parts.iter().map(|part| needs(part, spell)).collect();
    let exact = branches.iter().map(|branch| match branch {
        Needs::Exact(strings) => Some(strings.as_slice()),
        Needs::Clauses(_) => None,
    });
    if let Some(strings) = exact.collect::<Option<Vec<_>>>().map(|sets| sets.concat())
        && strings.len() <= MAX_STRINGS
    {
        return Needs::Exact(strings);
    }
    Needs::Clauses(best_of_each(branches.into_iter().map(Needs::into_clauses)))
}

/// One clause that every branch satisfies: the best clause of each, joined. A branch with none leaves none.
fn best_of_each(branches: impl Iterator<Item = Vec<Clause>>) -> Vec<Clause> {
    let best = branches.map(|clauses| clauses.into_iter().rev().max_by_key(|clause| shortest(clause)));
    best.collect::<Option<Vec<_>>>().map(|clauses| reduced(clauses.concat())).into_iter().collect()
}

/// What a text must hold if it holds one of `strings`, which may be short or have line ends in them.
fn strings_as_clauses(strings: &[String]) -> Vec<Clause> {
    let lines = |text: &String| -> Vec<Clause> {
        text.split('\n').filter(|line| line.len() >= MIN_BYTES).map(|line| vec![line.to_owned()]).collect()
    };
    match strings {
        [one] => lines(one),
        many => best_of_each(many.iter().map(lines)),
    }
}

/// Drops each literal that holds another, since finding the other is enough.
fn reduced(mut clause: Clause) -> Clause {
    clause.sort_by(|a, b| a.len().cmp(&b.len()).then(a.cmp(b)));
    clause.dedup();
    if clause.len() > 4 * MAX_STRINGS {
        return clause;
    }
    let mut kept: Clause = Vec::new();
    for literal in clause {
        if !kept.iter().any(|shorter| literal.contains(shorter)) {
            kept.push(literal);
        }
    }
    kept
}

fn shortest(clause: &[String]) -> usize {
    clause.iter().map(String::len).min().unwrap_or(0)
}

fn spelled_out(class: &Class, spell: Spell) -> Option<Vec<String>> {
    let limit = 2 * MAX_CLASS + 1;
    let members: Vec<char> = match class {
        Class::Unicode(class) => class.iter().flat_map(|range| range.start()..=range.end()).take(limit).collect(),
        Class::Bytes(class) => {
            class.iter().flat_map(|range| range.start()..=range.end()).take(limit).map(char::from).collect()
        }
    };
    let mut strings: Vec<String> = members.iter().map(|c| spell(&c.to_string())).collect();
    strings.sort();
    strings.dedup();
    (members.len() < limit && (1..=MAX_CLASS).contains(&strings.len())).then_some(strings)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn clauses(regex: &str) -> Vec<Clause> {
        Literals::of(&regex_syntax::parse(regex).unwrap()).clauses
    }

    #[test]
    fn the_worked_examples_hold() {
        assert_eq!(clauses(r"No module named '(\w+)'"), [["no module named '"]]);
        assert_eq!(clauses("Connection (refused|reset)"), [["connection reset", "connection refused"]]);
        assert_eq!(clauses("patch .* failed"), [["patch "], [" failed"]]);
        assert_eq!(clauses(r"foo\d+|bar.*baz"), [["bar", "foo"]]);
        assert!(clauses(r"\d+ \w+").is_empty());
    }

    #[test]
    fn an_optional_part_is_never_required() {
        assert_eq!(clauses("(fatal )?error"), [["error"]]);
        assert!(clauses(r"error|\d").is_empty());
    }

    #[test]
    fn literals_can_keep_their_case() {
        let literals = Literals::with_case(&regex_syntax::parse("[Ee]RR .* Job failed").unwrap());
        assert_eq!(literals.clauses, [vec!["ERR ", "eRR "], vec![" Job failed"]]);
    }

    #[test]
    fn no_literal_holds_a_line_end() {
        assert_eq!(clauses(r"first\nsecond"), [["first"], ["second"]]);
    }
}

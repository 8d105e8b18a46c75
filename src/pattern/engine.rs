//! Runs a regex: in linear time where the syntax allows, and by bounded backtracking for look-around and
//! back-references.

use std::ops::Range;
use std::sync::OnceLock;

use regex_automata::Input;
use regex_automata::meta::Regex;
use regex_syntax::hir::Hir;

use super::backtracker::{Backtracker, Budget};
use super::{Fault, Spec, outline, tree};

/// The most memory that one regex's automaton may take.
pub(super) const MAX_AUTOMATON_BYTES: usize = 32 << 20;
/// The longest regex.
const MAX_SOURCE_BYTES: usize = 256 << 10;
/// In a longer text it pays to skip to a regex's plain words.
const LONG_TEXT_BYTES: usize = 16 << 10;

#[derive(Debug)]
pub(crate) struct Engine {
    /// The regex itself, or its outline if `backtracker` has the last word.
    tree: Hir,
    /// By whether the text is ASCII, and then by whether it is long. Most are short and ASCII, for which a regex is
    /// cheapest to compile: `\w` and its kin are a hundred times smaller, and no search for its words is built.
    compiled: [[OnceLock<Result<Regex, Fault>>; 2]; 2],
    backtracker: Option<Box<Backtracker>>,
    capture_names: Vec<String>,
}

/// An engine made ready for one text.
pub(crate) struct Search<'a> {
    engine: &'a Engine,
    linear: &'a Regex,
    text: &'a str,
    budget: &'a Budget,
}

/// A match, and its named groups in order.
pub(crate) struct Spans {
    pub whole: Range<usize>,
    pub groups: Vec<Option<Range<usize>>>,
}

impl Engine {
    /// Also tells whether a match can depend on more than one line.
    pub(crate) fn new(spec: &Spec) -> Result<(Self, bool), Fault> {
        if spec.regex.len() > MAX_SOURCE_BYTES {
            return Err(format!("it is longer than {} KiB", MAX_SOURCE_BYTES >> 10));
        }
        let mut parser = regex_syntax::ParserBuilder::new();
        parser.multi_line(true).dot_matches_new_line(true).case_insensitive(spec.ignore_case);
        let (tree, can_cross, backtracker, capture_names) = match parser.build().parse(&spec.regex) {
            Ok(tree) => {
                let (can_cross, names) = (tree::can_cross_lines(&tree), tree::capture_names(&tree));
                (tree, can_cross, None, names)
            }
            Err(error) => {
                let source = format!("(?sm{}){}", if spec.ignore_case { "i" } else { "" }, spec.regex);
                let backtracker =
                    Backtracker::new(source.clone()).map_err(|other| describe(&error).unwrap_or(other))?;
                let (tree, can_cross) = outline::of(&source)?;
                let names = backtracker.capture_names();
                (tree, can_cross, Some(Box::new(backtracker)), names)
            }
        };
        let tree = tree::fold_ascii_letters_only(&tree);
        Ok((Self { tree, compiled: Default::default(), backtracker, capture_names }, can_cross))
    }

    /// A regex that matches wherever this one does.
    pub(crate) fn tree(&self) -> &Hir {
        &self.tree
    }

    pub(crate) fn capture_names(&self) -> &[String] {
        &self.capture_names
    }

    /// Only a large repetition count can make an automaton much larger than its source.
    pub(crate) fn check_size(&self) -> Result<(), Fault> {
        if tree::unrolled_size(&self.tree) > 500 { self.on("é", &Budget::default()).map(drop) } else { Ok(()) }
    }

    pub(crate) fn on<'a>(&'a self, text: &'a str, budget: &'a Budget) -> Result<Search<'a>, Fault> {
        let (is_ascii, is_long) = (text.is_ascii(), text.len() > LONG_TEXT_BYTES);
        let linear = self.compiled[usize::from(is_ascii)][usize::from(is_long)].get_or_init(|| match is_ascii {
            true => compile(&tree::for_ascii(&self.tree), is_long),
            false => compile(&self.tree, is_long),
        });
        Ok(Search { engine: self, linear: linear.as_ref().map_err(Clone::clone)?, text, budget })
    }
}

impl Search<'_> {
    pub(crate) fn is_match(&self) -> Result<bool, Fault> {
        if self.engine.backtracker.is_none() {
            Ok(self.linear.is_match(self.text))
        } else {
            Ok(self.find(0)?.is_some())
        }
    }

    pub(crate) fn find(&self, from: usize) -> Result<Option<Range<usize>>, Fault> {
        if self.engine.backtracker.is_some() {
            return Ok(self.captures(from)?.map(|spans| spans.whole));
        }
        Ok(self.linear.search(&self.input(from)).map(|found| found.range()))
    }

    pub(crate) fn captures(&self, from: usize) -> Result<Option<Spans>, Fault> {
        let names = self.engine.capture_names.iter();
        let Some(backtracker) = &self.engine.backtracker else {
            let mut captures = self.linear.create_captures();
            self.linear.search_captures(&self.input(from), &mut captures);
            let groups = names.map(|name| captures.get_group_by_name(name).map(|span| span.range())).collect();
            return Ok(captures.get_match().map(|found| Spans { whole: found.range(), groups }));
        };
        // No match starts before the outline's, so the backtracker need not walk there.
        let Some(earliest) = self.linear.search(&self.input(from)) else { return Ok(None) };
        let captures = backtracker.captures(self.text, earliest.start(), self.budget)?;
        Ok(captures.and_then(|captures| {
            let groups = names.map(|name| captures.name(name).map(|group| group.range())).collect();
            Some(Spans { whole: captures.get(0)?.range(), groups })
        }))
    }

    fn input(&self, from: usize) -> Input<'_> {
        Input::new(self.text).range(from..)
    }
}

fn compile(tree: &Hir, skips_to_words: bool) -> Result<Regex, Fault> {
    // The lazy DFA is as fast here as a full one, and costs nothing to build.
    let config = Regex::config().nfa_size_limit(Some(MAX_AUTOMATON_BYTES)).dfa(false).onepass(false);
    let config = config.auto_prefilter(skips_to_words);
    let too_large = |_| format!("it compiles to more than {} MiB", MAX_AUTOMATON_BYTES >> 20);
    Regex::builder().configure(config).build_from_hir(tree).map_err(too_large)
}

/// The parser's complaint in one line, unless it is only about syntax that the backtracker has.
fn describe(error: &regex_syntax::Error) -> Option<Fault> {
    use regex_syntax::ast::ErrorKind::{UnsupportedBackreference, UnsupportedLookAround};
    let (kind, span) = match error {
        regex_syntax::Error::Parse(error)
            if !matches!(error.kind(), UnsupportedBackreference | UnsupportedLookAround) =>
        {
            (error.kind().to_string(), error.span())
        }
        regex_syntax::Error::Translate(error) => (error.kind().to_string(), error.span()),
        _ => return None,
    };
    Some(format!("{kind} at character {}", span.start.column))
}

//! How tools print failures and CI systems mark steps, kept as data.
//!
//! A [`Format`] is one YAML document. [`Formats`] is all of them in a form that opens without parsing: a format is
//! decoded, and a regex compiled, when a log first holds its words.

mod check;
mod model;
mod regexes;

use std::cmp::Reverse;
use std::sync::OnceLock;

use indexmap::IndexSet;
use serde::{Deserialize, Serialize};

pub(crate) use check::Flaw;
pub(crate) use model::Format;
pub(super) use model::{Field, Mark, Role};
pub(super) use regexes::{Captures, Regexes};

use crate::pattern::flat::{Flat, Lists};
use crate::pattern::grams::Grams;
use crate::yaml::{self, Fault};

/// How the name of a format file ends.
pub(crate) const SUFFIXES: [&str; 2] = [".format.yaml", ".format.yml"];

/// Formats, numbered in the order in which they are tried.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Formats {
    bodies: Lists<u8>,
    roles: Vec<Role>,
    /// Finds the formats whose first line a text may be: `after` if they have one, else `starts`.
    openings: WordIndex,
    /// Finds the formats whose marks a text may hold.
    marks: WordIndex,
    #[serde(skip)]
    decoded: OnceLock<Vec<OnceLock<Box<Format>>>>,
}

/// Leads from the plain words in a text to the formats whose regexes need them.
#[derive(Debug, Default, Serialize, Deserialize)]
struct WordIndex {
    grams: Grams,
    formats_of_literal: Lists<u32>,
    /// The formats that have a regex with no plain word.
    wordless: Flat<u32>,
}

/// Each format of a file with the line on which it starts. A broken one spares the others.
pub(crate) fn parse(text: &str) -> Vec<Result<(Format, usize), Fault>> {
    let parse_one = |(lines_before, document): (usize, &str)| {
        let line = lines_before + yaml::first_content_line(document)?.1;
        let parsed = yaml::check_limits(document).and_then(|()| Ok(serde_yaml::from_str::<Format>(document)?));
        let parsed = parsed.map_err(|fault| Fault { line: fault.line.map(|line| lines_before + line), ..fault });
        Some(parsed.and_then(|format| match format.fault().as_ref().and_then(|fault| fault.split_once(". ")) {
            Some((cause, fix)) => Err(Fault { line: Some(line), cause: cause.to_owned(), fix: fix.to_owned() }),
            None => Ok((format, line)),
        }))
    };
    yaml::split_documents(text).into_iter().filter_map(parse_one).collect()
}

impl Formats {
    /// A user's format is tried before the built-in ones, and replaces the one of its name.
    pub(crate) fn new(mut own: Vec<Format>, mut built_in: Vec<Format>) -> Self {
        built_in.retain(|format| own.iter().all(|other| other.name != format.name));
        own.sort_by_key(|format| Reverse(format.priority));
        built_in.sort_by_key(|format| Reverse(format.priority));
        let mut all: Vec<Format> = own.into_iter().chain(built_in).collect();

        let mut bodies = Lists::default();
        for format in &mut all {
            format.examples.clear();
            format.counterexamples.clear();
            bodies.push(&postcard::to_stdvec(format).expect("a format can be encoded"));
        }
        Self {
            bodies,
            roles: all.iter().map(|format| format.role).collect(),
            openings: WordIndex::new(&all, |it| vec![if it.after.is_empty() { &it.starts } else { &it.after }]),
            marks: WordIndex::new(&all, |format| format.marks.values().collect()),
            decoded: OnceLock::new(),
        }
    }

    pub(super) fn get(&self, number: u32) -> &Format {
        let decoded = self.decoded.get_or_init(|| self.roles.iter().map(|_| OnceLock::new()).collect());
        let decode = || postcard::from_bytes(self.bodies.get(number)).expect("the index holds what was encoded");
        decoded[number as usize].get_or_init(decode)
    }

    pub(super) fn role(&self, number: u32) -> Role {
        self.roles[number as usize]
    }

    pub(super) fn numbers(&self, role: Role) -> impl Iterator<Item = u32> {
        (0..).zip(&self.roles).filter(move |(_, other)| **other == role).map(|(number, _)| number)
    }

    pub(super) fn with_role(&self, role: Role) -> impl Iterator<Item = &Format> {
        self.numbers(role).map(|number| self.get(number))
    }

    /// Adds the formats that `line` may open or announce to `numbers`.
    pub(super) fn opened_by(&self, line: &str, numbers: &mut Vec<u32>) {
        self.openings.find(line.as_bytes(), |format, _| numbers.push(format));
        numbers.extend_from_slice(&self.openings.wordless);
    }

    /// Calls `hit` with a format and a position wherever `text` may hold one of its marks.
    pub(super) fn find_marks(&self, text: &[u8], hit: impl FnMut(u32, usize)) {
        self.marks.find(text, hit);
    }

    /// Finds the words of one format's marks, many times as fast as [`find_marks`](Self::find_marks) finds all.
    pub(super) fn mark_words(&self, number: u32) -> Option<regex::bytes::Regex> {
        let regexes = self.get(number).marks.values().flat_map(|regexes| &regexes.0);
        let words: Vec<Vec<String>> = regexes.map(regexes::Regex::words_with_case).collect::<Option<_>>()?;
        let escaped: Vec<String> = words.iter().flatten().map(|word| regex::escape(word)).collect();
        regex::bytes::Regex::new(&escaped.join("|")).ok()
    }
}

impl WordIndex {
    fn new<'f>(formats: &'f [Format], regexes_of: impl Fn(&'f Format) -> Vec<&'f Regexes>) -> Self {
        let mut literals = IndexSet::<&str>::new();
        let mut filed = IndexSet::new();
        let mut wordless = IndexSet::new();
        for (number, format) in (0_u32..).zip(formats) {
            for regex in regexes_of(format).into_iter().flat_map(|regexes| &regexes.0) {
                match regex.literals().longest_clause() {
                    Some(clause) => filed.extend(clause.iter().map(|it| (literals.insert_full(it).0 as u32, number))),
                    None => drop(wordless.insert(number)),
                }
            }
        }
        Self {
            formats_of_literal: Lists::grouped(literals.len(), filed.into_iter().collect()),
            grams: Grams::new(literals),
            wordless: Flat(wordless.into_iter().collect()),
        }
    }

    fn find(&self, text: &[u8], mut hit: impl FnMut(u32, usize)) {
        self.grams.find(text, |literal, at| {
            self.formats_of_literal.get(literal).iter().for_each(|format| hit(*format, at));
        });
    }
}

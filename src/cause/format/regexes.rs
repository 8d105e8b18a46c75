//! The regexes of a format. A log meets few of them, so each is compiled only once a text holds its plain words.

use std::ops::Range;
use std::sync::OnceLock;

use regex_syntax::hir::{Hir, HirKind, Look};
use serde::{Deserialize, Deserializer, Serialize, de};

use crate::pattern::literals::Literals;
use crate::pattern::{Budget, Engine, Spec};

/// One regex, in which `.` stays on its line.
#[derive(Debug, Serialize, Deserialize)]
pub(in crate::cause) struct Regex {
    source: String,
    literals: Literals,
    /// The plain text that every match holds, in order and with its case.
    pieces: Vec<String>,
    /// Whether a match starts with the first piece, at the start of a line.
    starts_with_piece: bool,
    #[serde(skip)]
    engine: OnceLock<Option<Engine>>,
}

/// Regexes of which any is enough. YAML gives one or a list.
#[derive(Debug, Default, Serialize)]
pub(in crate::cause) struct Regexes(pub Vec<Regex>);

/// One match, with its named groups that took part.
pub(in crate::cause) struct Captures<'r> {
    pub whole: Range<usize>,
    groups: Vec<(&'r str, Range<usize>)>,
}

impl Regex {
    pub(super) fn new(source: String) -> Result<Self, String> {
        let engine = compile(&source).map_err(|fault| format!("the regex `{source}` cannot be used: {fault}"))?;
        let mut parts = Vec::new();
        flatten(engine.tree(), &mut parts);
        let literal = |part: &&Hir| match part.kind() {
            HirKind::Literal(literal) => String::from_utf8(literal.0.to_vec()).ok(),
            _ => None,
        };
        let starts_with_piece = matches!(parts[..], [first, second, ..]
            if *first.kind() == HirKind::Look(Look::StartLF) && literal(&second).is_some());
        Ok(Self {
            literals: Literals::of(engine.tree()),
            pieces: parts.iter().filter_map(literal).collect(),
            starts_with_piece,
            source,
            engine: OnceLock::new(),
        })
    }

    pub(super) fn source(&self) -> &str {
        &self.source
    }

    pub(super) fn literals(&self) -> &Literals {
        &self.literals
    }

    /// Words of which every match holds one, in exactly this case.
    pub(super) fn words_with_case(&self) -> Option<Vec<String>> {
        Literals::with_case(compile(&self.source).ok()?.tree()).longest_clause().map(<[String]>::to_vec)
    }

    /// Whether it may capture a field of this name.
    pub(in crate::cause) fn names(&self, field: &str) -> bool {
        self.source.match_indices("(?").any(|(at, _)| {
            let group = self.source[at + 2..].trim_start_matches('P');
            group.strip_prefix('<').is_some_and(|name| name.starts_with(field))
        })
    }

    /// A regex that runs into a limit is taken not to match.
    pub(in crate::cause) fn is_match(&self, text: &str) -> bool {
        let Some(engine) = self.engine_for(text) else { return false };
        engine.on(text, &Budget::default()).and_then(|search| search.is_match()) == Ok(true)
    }

    /// The first match that starts at `from` or later.
    pub(in crate::cause) fn captures(&self, text: &str, from: usize) -> Option<Captures<'_>> {
        let engine = self.engine_for(text)?;
        let spans = engine.on(text, &Budget::default()).ok()?.captures(from).ok()??;
        let groups = engine.capture_names().iter().zip(spans.groups);
        let groups = groups.filter_map(|(name, span)| Some((base_name(name), span?)));
        Some(Captures { whole: spans.whole, groups: groups.collect() })
    }

    fn engine_for(&self, text: &str) -> Option<&Engine> {
        let is_worth_compiling = || self.has_pieces_in_order(text) && self.literals.allow(text.as_bytes());
        if !self.has_pieces(text) || (self.engine.get().is_none() && !is_worth_compiling()) {
            return None;
        }
        self.engine.get_or_init(|| compile(&self.source).ok()).as_ref()
    }

    fn has_pieces(&self, text: &str) -> bool {
        if self.starts_with_piece && !text.starts_with(&self.pieces[0]) && !text.contains('\n') {
            return false;
        }
        self.pieces.iter().all(|piece| text.contains(piece.as_str()))
    }

    fn has_pieces_in_order(&self, text: &str) -> bool {
        let after = |rest: &'_ str, piece: &String| Some(rest.find(piece.as_str())? + piece.len());
        self.pieces.iter().try_fold(0, |at, piece| Some(at + after(&text[at..], piece)?)).is_some()
    }
}

fn compile(source: &str) -> Result<Engine, String> {
    let spec = Spec { regex: format!("(?-s){source}"), per_line: false, ignore_case: false };
    Engine::new(&spec).map(|(engine, _)| engine)
}

/// The parts that every match has, one after the other.
fn flatten<'t>(tree: &'t Hir, parts: &mut Vec<&'t Hir>) {
    match tree.kind() {
        HirKind::Concat(inner) => inner.iter().for_each(|part| flatten(part, parts)),
        HirKind::Capture(capture) => flatten(&capture.sub, parts),
        _ => parts.push(tree),
    }
}

/// A regex may not use a name twice, so `file2` stands for `file`.
fn base_name(name: &str) -> &str {
    name.trim_end_matches(|last: char| last.is_ascii_digit())
}

impl Captures<'_> {
    pub(in crate::cause) fn span(&self, name: &str) -> Option<Range<usize>> {
        self.groups.iter().find(|(other, span)| *other == name && !span.is_empty()).map(|(_, span)| span.clone())
    }

    pub(in crate::cause) fn get<'t>(&self, name: &str, text: &'t str) -> Option<&'t str> {
        self.span(name).map(|span| &text[span])
    }
}

impl Regexes {
    pub(in crate::cause) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(in crate::cause) fn is_match(&self, text: &str) -> bool {
        self.0.iter().any(|regex| regex.is_match(text))
    }

    pub(in crate::cause) fn captures(&self, text: &str) -> Option<Captures<'_>> {
        self.0.iter().find_map(|regex| regex.captures(text, 0))
    }
}

impl<'de> Deserialize<'de> for Regexes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(untagged, expecting = "give a regex in single quotes, or a list of them")]
        enum Written {
            One(String),
            Many(Vec<String>),
        }

        if !deserializer.is_human_readable() {
            return Vec::deserialize(deserializer).map(Self);
        }
        let sources = match Written::deserialize(deserializer)? {
            Written::One(source) => vec![source],
            Written::Many(sources) => sources,
        };
        sources.into_iter().map(Regex::new).collect::<Result<_, _>>().map(Self).map_err(de::Error::custom)
    }
}

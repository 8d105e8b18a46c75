//! What a caller learns of a rule that holds.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::pattern::{Found, Place};
use super::verdict::Held;
use super::{Action, Rule, Source, advice, template};
use crate::failure::{Failure, Log};
use crate::secrets;

/// Lines shown before and after the match.
const AROUND: usize = 2;
/// The most lines of a match that are shown.
const MAX_LINES: usize = 12;
/// The most bytes of a line that are shown.
const MAX_LINE_BYTES: usize = 2000;

/// A rule that holds for a failure.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct Match {
    /// The rule's name.
    pub rule: String,
    /// The rule's collection.
    pub collection: String,
    /// What the failure is.
    pub description: String,
    /// How the rule was reached.
    pub stage: Stage,
    /// Where the first text condition holds, counted from 1 in the text as given.
    pub line: Option<usize>,
    /// In an archive, the log in which `line` counts.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub log: Option<String>,
    /// The position, among the resolution's causes, of the one at which it holds.
    pub cause: Option<usize>,
    /// The lines on which it holds, without colour and prefixes. Very long ones are cut around the match.
    pub evidence: String,
    /// The values of the named groups.
    pub captures: BTreeMap<String, String>,
    /// The rule's advice, filled in.
    pub advice: Option<String>,
    /// The rule's actions, filled in. Matching never runs them.
    pub actions: Vec<Action>,
    /// Where an imported rule came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<Source>,
    /// The evidence among its neighbours, for display.
    pub context: Vec<ContextLine>,
    /// The rule as it is written.
    #[serde(skip)]
    pub definition: Arc<Rule>,
}

/// The step of resolution that reached a rule.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Stage {
    /// The caller named it.
    Name,
    /// It has one of the caller's tags.
    Tags,
    /// The whole collection was searched.
    Hybrid,
}

/// A line at or near a match.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct ContextLine {
    /// Counted from 1.
    pub number: usize,
    /// Whether the match touches this line.
    pub matched: bool,
    /// The line's text, split where captures start and end.
    pub parts: Vec<LinePart>,
}

/// A stretch of a [`ContextLine`].
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct LinePart {
    /// The text, as untrusted as the log.
    pub text: String,
    /// The capture that this is.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub capture: Option<String>,
}

impl Match {
    pub(crate) fn new(rule: Arc<Rule>, held: &Held, failure: &Failure, stage: Stage) -> Self {
        let mut captures = BTreeMap::<String, String>::new();
        for (_, found) in held.found.iter().flatten() {
            for (name, span) in &found.captures {
                let value = captures.entry(name.clone()).or_default();
                if let Some(span) = span {
                    found.lines[span.clone()].clone_into(value);
                }
            }
        }
        let shown = held.shown(&rule, failure);
        let context = shown.map(|(log, place, found)| context(log, place, found)).unwrap_or_default();
        let log = shown.and_then(|(log, place, _)| log.part_name(place.line)).map(str::to_owned);
        let matched = || context.iter().filter(|line| line.matched);
        let (line, evidence) =
            (matched().next().map(|line| line.number), matched().map(ContextLine::text).collect::<Vec<_>>());
        Self { stage, line, log, evidence: evidence.join("\n"), context, ..Self::filled(rule, captures, failure) }
    }

    /// A match with its advice and actions filled in, and no place in the log.
    pub(crate) fn filled(rule: Arc<Rule>, captures: BTreeMap<String, String>, failure: &Failure) -> Self {
        let lookup = |name: &str| captures.get(name).cloned().or_else(|| failure.fact(name).map(Into::into));
        let fill = |action: &Action| Action {
            action: action.action.clone(),
            params: action
                .params
                .iter()
                .map(|(key, value)| (key.clone(), template::fill_value(value, &lookup)))
                .collect(),
        };
        Self {
            rule: rule.name.to_string(),
            collection: rule.collection().to_owned(),
            description: rule.description.trim().to_owned(),
            stage: Stage::Name,
            line: None,
            log: None,
            cause: None,
            evidence: String::new(),
            advice: advice::of(&rule, &captures, failure),
            actions: rule.then.iter().map(fill).collect(),
            source: rule.source.clone().map(|source| Source { digest: None, ..source }),
            captures,
            context: Vec::new(),
            definition: rule,
        }
    }
}

impl Match {
    /// A copy for showing or publishing, with the secrets masked in its evidence, context and advice.
    pub(crate) fn masked(&self) -> Self {
        let mut context = self.context.clone();
        let masked = secrets::mask_lines(context.iter().map(ContextLine::text).collect());
        for (line, text) in context.iter_mut().zip(masked).filter(|(line, text)| line.text() != *text) {
            line.parts = vec![LinePart { text, capture: None }];
        }
        // A capture may be only the part of a secret that its shape or its name does not give away.
        let shown: String = context.iter().map(ContextLine::text).collect();
        let is_hidden =
            |value: &&String| !shown.contains(*value) && self.context.iter().any(|it| it.text().contains(*value));
        let hidden: Vec<&String> = self.captures.values().filter(is_hidden).collect();
        let mask = |text: &str| {
            hidden
                .iter()
                .fold(secrets::mask_output(text).into_owned(), |text, value| text.replace(*value, secrets::MASK))
        };
        let mask_action = |action: &Action| Action { params: secrets::mask_fields(&action.params), ..action.clone() };
        Self {
            evidence: mask(&self.evidence),
            advice: self.advice.as_deref().map(mask),
            captures: self.captures.iter().map(|(name, value)| (name.clone(), mask(value))).collect(),
            actions: self.actions.iter().map(mask_action).collect(),
            context,
            ..self.clone()
        }
    }
}

impl ContextLine {
    /// The line in one piece.
    pub fn text(&self) -> String {
        self.parts.iter().map(|part| part.text.as_str()).collect()
    }
}

impl Held {
    /// The first condition on the failure's text, else the first that searched in any other fact.
    pub(crate) fn shown<'a>(&'a self, rule: &Rule, failure: &'a Failure) -> Option<(&'a Log, Place, &'a Found)> {
        let found =
            || rule.when.iter().zip(&self.found).filter_map(|(condition, found)| Some((condition, found.as_ref()?)));
        let (condition, (place, found)) = found()
            .find(|(condition, _)| Failure::is_text_fact(&condition.fact))
            .or_else(|| found().find(|(condition, _)| condition.equals.is_empty()))?;
        Some((failure.log(&condition.fact)?, *place, found))
    }
}

fn context(log: &Log, place: Place, found: &Found) -> Vec<ContextLine> {
    let first = log.line_number(place.line);
    let neighbour = |(start, number): (usize, usize)| {
        let line = log.plain_line(start);
        let text = line.lines().next().unwrap_or_default();
        ContextLine { number, matched: false, parts: parts(text, 0..text.len(), 0, &[]) }
    };
    let previous = |start: &usize| start.checked_sub(1).map(|end| log.line_at(end).start);
    let next = |start: &usize| Some(log.line_at(*start).end + 1).filter(|next| *next < log.bytes().len());

    let before = std::iter::successors(previous(&place.line), previous).zip((1..first).rev());
    let mut lines: Vec<ContextLine> = before.take(AROUND).map(neighbour).collect();
    lines.reverse();

    let mut start = found.lines[..found.span.start].rfind('\n').map_or(0, |end| end + 1);
    let matched = found.lines[start..].split('\n');
    let count = matched.clone().count();
    for (line, number) in matched.zip(first..).take(MAX_LINES) {
        let range = start..start + line.trim_end_matches('\r').len();
        lines.push(ContextLine {
            number,
            matched: true,
            parts: parts(&found.lines, range, found.span.start, &found.captures),
        });
        start += line.len() + 1;
    }
    if count <= MAX_LINES {
        let after = std::iter::successors(Some(place.line), next).zip(first..);
        lines.extend(after.skip(count).take(AROUND).map(neighbour));
    }
    lines
}

/// Splits one `line` of `text` at its captures. A line that is too long is cut to the stretch around `focus`.
fn parts(text: &str, line: Range<usize>, focus: usize, captures: &[(String, Option<Range<usize>>)]) -> Vec<LinePart> {
    let latest_start = line.end.saturating_sub(MAX_LINE_BYTES).max(line.start);
    let start = text.floor_char_boundary(focus.saturating_sub(MAX_LINE_BYTES / 10).clamp(line.start, latest_start));
    let end = text.floor_char_boundary(line.end.min(start + MAX_LINE_BYTES + 3));
    let part = |text: &str, capture: Option<&String>| LinePart { text: text.to_owned(), capture: capture.cloned() };

    let mut spans: Vec<_> = captures.iter().filter_map(|(name, span)| Some((name, span.clone()?))).collect();
    spans.sort_by_key(|(_, span)| span.start);
    let (mut parts, mut done) = (vec![part(if start > line.start { "…" } else { "" }, None)], start);
    for (name, span) in spans {
        let span = span.start.max(done)..span.end.min(end);
        if !span.is_empty() {
            parts.extend([part(&text[done..span.start], None), part(&text[span.clone()], Some(name))]);
            done = span.end;
        }
    }
    parts.extend([part(&text[done..end], None), part(if end < line.end { "…" } else { "" }, None)]);
    parts.retain(|part| !part.text.is_empty());
    parts
}

//! Makes a [`Cause`] of a stretch of a step's lines.

use std::ops::Range;

use super::blocks::Block;
use super::fields::Fields;
use super::format::{Formats, Role};
use super::lines::{Line, Reading};
use super::shorten::first_bytes;
use super::{Basis, Cause, CauseKind, CauseLine, Origin};
use crate::failure::query::Alarm;
use crate::secrets;

/// Of a long passage, so many lines are kept of its start, of its end, and on each side of the line to read.
const KEPT_LINES: usize = 20;
const MAX_MESSAGE_BYTES: usize = 500;

/// A stretch of a step's lines that is to become a cause.
pub(super) struct Passage<'f> {
    /// Positions among the step's lines.
    pub lines: Range<usize>,
    pub fields: Fields,
    /// The block that it is, or is built around.
    pub block: Option<Block<'f>>,
    pub basis: Basis,
}

impl<'f> Passage<'f> {
    pub(super) fn of_block(block: &Block<'f>, lines: &[Line], formats: &Formats, basis: Basis) -> Self {
        let fields = Fields::of(block, lines, formats);
        Self { lines: block.lines.clone(), fields, block: Some(block.clone()), basis }
    }

    /// A passage that no format knows, whose message is the line at position `main`.
    pub(super) fn of_lines(range: Range<usize>, main: usize, lines: &[Line], formats: &Formats, basis: Basis) -> Self {
        let mut fields = Fields::default();
        fields.message = Some((main, lines[main].words().to_owned()));
        let text: Vec<&str> = lines[main..range.end].iter().take(KEPT_LINES).map(Line::words).collect();
        fields.complete(&text.join("\n"), main, formats);
        Self { lines: range, fields, block: None, basis }
    }

    /// The position of the line to read.
    pub(super) fn main(&self) -> usize {
        self.fields.message.as_ref().map_or(self.lines.start, |(position, _)| *position)
    }

    /// `is_harmless` tells the lines that rules must not see.
    pub(super) fn into_cause(self, lines: &[Line], formats: &Formats, is_harmless: impl Fn(usize) -> bool) -> Cause {
        let main = self.main();
        let mut kept = self.kept_lines(lines, formats, is_harmless);
        let text = mask_lines(&mut kept);
        let message = &self.message(lines);
        let (kind, origin) = self.classify(message, &kept, formats);
        let masked = |text: &str| secrets::mask_output(text).into_owned();
        let shortened = |text: String| first_bytes(&text, MAX_MESSAGE_BYTES);
        Cause {
            line: lines[main].number,
            first_line: lines[self.lines.start].number,
            last_line: lines[self.lines.end - 1].number,
            message: shortened(masked(message)),
            text,
            kind,
            origin,
            step: None,
            test: self.fields.test.as_deref().map(masked).map(shortened),
            file: self.fields.file.as_deref().map(masked),
            file_line: self.fields.file_line.filter(|line| *line > 0 && self.fields.file.is_some()),
            format: self.block.map(|block| block.format.name.clone()),
            log: None,
            repeats: None,
            basis: self.basis,
            is_echo: false,
            lines: kept,
        }
    }

    pub(super) fn is_test(&self) -> bool {
        let reports_test = |block: &Block| matches!(block.role(), Role::Test | Role::TestStatus);
        self.fields.test.is_some() || self.block.as_ref().is_some_and(reports_test)
    }

    /// A message that ends with a colon goes on in the next line.
    fn message(&self, lines: &[Line]) -> String {
        let message = self.fields.message.as_ref().map_or("", |(_, message)| message);
        let next = lines[self.main() + 1..self.lines.end].iter().find(|line| !line.is_blank());
        match next.filter(|_| message.ends_with(':')) {
            Some(next) => format!("{message} {}", next.words()),
            None => message.to_owned(),
        }
    }

    fn kept_lines(&self, lines: &[Line], formats: &Formats, is_harmless: impl Fn(usize) -> bool) -> Vec<CauseLine> {
        let main = self.main();
        let is_kept = |position: &usize| {
            self.lines.len() <= 4 * KEPT_LINES
                || position - self.lines.start < KEPT_LINES
                || self.lines.end - position <= KEPT_LINES
                || position.abs_diff(main) <= KEPT_LINES
        };
        let is_source = |position: usize| {
            let line = &lines[position];
            let block = self.block.as_ref().filter(|block| block.lines.contains(&position));
            block.is_some_and(|block| block.format.source.is_match(block.read(line)))
                || formats.with_role(Role::Defaults).any(|defaults| defaults.source.is_match(line.words()))
        };
        let reading = self.block.as_ref().map_or(Reading::Printed, |block| block.reading.min(Reading::Plain));
        let line = |position: usize| {
            let line = &lines[position];
            // What a test logged on its way to the failure is not the failure.
            let is_logged = self.is_test()
                && (self.lines.start + 1..main.saturating_sub(1)).contains(&position)
                && Alarm::of(line.words(), false) >= Alarm::Trouble;
            let is_evidence = position == main || !(is_logged || is_harmless(position) || is_source(position));
            CauseLine {
                number: line.number,
                offset: line.offset,
                shown: line.text(reading).to_owned(),
                evidence: if is_evidence { line.evidence().to_owned() } else { String::new() },
                is_main: position == main,
                follows_cut: position > self.lines.start && !is_kept(&(position - 1)),
            }
        };
        self.lines.clone().filter(is_kept).map(line).collect()
    }

    /// A format that reports tests or diagnostics knows its kind best. Otherwise the message does.
    fn classify(&self, message: &str, kept: &[CauseLine], formats: &Formats) -> (CauseKind, Origin) {
        let format = self.block.as_ref().map(|block| block.format);
        let is_test = self.is_test();
        let own_kind = format.and_then(|format| format.kind).or(is_test.then_some(CauseKind::Test));
        let own_origin = format.and_then(|format| format.origin);
        let is_diagnostic = format.is_some_and(|format| matches!(format.role, Role::Diagnostic | Role::Warning));
        if let Some(kind) = own_kind.filter(|kind| *kind == CauseKind::Lint && is_diagnostic) {
            return (kind, own_origin.unwrap_or(kind.usual_origin()));
        }

        let worded = |text: &str| formats.with_role(Role::Kind).find(|kind| kind.words.is_match(text));
        let evidence = || kept.iter().map(|line| line.evidence.as_str()).collect::<Vec<_>>().join("\n");
        let worded = worded(message).or_else(|| (!is_test && !is_diagnostic).then(|| worded(&evidence()))?);
        let worded = worded.and_then(|format| Some((format.kind?, format.origin)));
        match (own_kind, worded) {
            (_, Some((CauseKind::Resource, origin))) if is_test => {
                (CauseKind::Test, origin.unwrap_or(Origin::Infrastructure))
            }
            // A test may provoke a refused connection as well as suffer one.
            (_, Some((CauseKind::Network | CauseKind::Timeout, _))) if is_test => (CauseKind::Test, Origin::Unknown),
            (_, Some((kind, origin))) if !is_test && (!is_diagnostic || is_outside_the_source(kind)) => {
                (kind, origin.unwrap_or(kind.usual_origin()))
            }
            (kind, _) => {
                let kind = kind.unwrap_or(CauseKind::Other);
                (kind, own_origin.unwrap_or(kind.usual_origin()))
            }
        }
    }
}

/// A compiler's message that says "permission" or "timeout" usually quotes a name in the source.
fn is_outside_the_source(kind: CauseKind) -> bool {
    matches!(kind, CauseKind::Dependency | CauseKind::Resource | CauseKind::Network)
}

/// Masks the secrets in each line, and returns the lines as one text.
fn mask_lines(lines: &mut [CauseLine]) -> String {
    let masked = secrets::mask_lines(lines.iter_mut().map(|line| std::mem::take(&mut line.shown)).collect());
    lines.iter_mut().zip(masked).for_each(|(line, masked)| line.shown = masked);
    let cut = |line: &CauseLine| if line.follows_cut { "…\n" } else { "" };
    lines.iter().map(|line| [cut(line), &line.shown].concat()).collect::<Vec<_>>().join("\n")
}

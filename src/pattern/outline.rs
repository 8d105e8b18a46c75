//! The outline of a backtracking regex: a plain one that matches wherever it does, and perhaps elsewhere too.
//!
//! Look-around is left out and a back-reference stands for any text. The outline gives the prefilter its literals,
//! and spares the backtracker most of the log.

use fancy_regex::{Assertion, Expr};
use regex_syntax::hir::{Dot, Hir, Look, Repetition};

use super::{Fault, tree};

/// Also tells whether a match can depend on more than one line.
pub(super) fn of(source: &str) -> Result<(Hir, bool), Fault> {
    let parsed = Expr::parse_tree(source).map_err(|error| error.to_string())?;
    let mut looks_across = false;
    let outline = convert(&parsed.expr, &mut looks_across);
    let can_cross = looks_across || tree::can_cross_lines(&outline);
    Ok((outline, can_cross))
}

fn convert(expr: &Expr, looks_across: &mut bool) -> Hir {
    let mut each = |parts: &[Expr]| parts.iter().map(|part| convert(part, looks_across)).collect();
    match expr {
        Expr::Empty | Expr::KeepOut => Hir::empty(),
        Expr::Any { newline: true, .. } => Hir::dot(Dot::AnyChar),
        Expr::Any { newline: false, .. } => Hir::dot(Dot::AnyCharExceptLF),
        Expr::Literal { val, casei } => plain(&regex_syntax::escape(val), *casei),
        Expr::Delegate { inner, casei } => plain(inner, *casei),
        Expr::Concat(parts) => Hir::concat(each(parts)),
        Expr::Alt(parts) => Hir::alternation(each(parts)),
        Expr::Group(inner) => convert(inner, looks_across),
        Expr::AtomicGroup(inner) => convert(inner, looks_across),
        Expr::Repeat { child, lo, hi, .. } => repeated(convert(child, looks_across), *lo, *hi),
        Expr::Assertion(Assertion::StartLine { crlf: false }) => Hir::look(Look::StartLF),
        Expr::Assertion(Assertion::EndLine { crlf: false }) => Hir::look(Look::EndLF),
        Expr::Assertion(assertion) => {
            *looks_across |= matches!(
                assertion,
                Assertion::StartText | Assertion::EndText | Assertion::EndTextIgnoreTrailingNewlines { .. }
            );
            Hir::empty()
        }
        Expr::LookAround(inner, _) => {
            let inner = convert(inner, looks_across);
            *looks_across |= tree::can_cross_lines(&inner);
            Hir::empty()
        }
        _ => anything(),
    }
}

fn plain(source: &str, ignore_case: bool) -> Hir {
    regex_syntax::ParserBuilder::new()
        .case_insensitive(ignore_case)
        .build()
        .parse(source)
        .unwrap_or_else(|_| anything())
}

fn anything() -> Hir {
    repeated(Hir::dot(Dot::AnyChar), 0, usize::MAX)
}

fn repeated(sub: Hir, min: usize, max: usize) -> Hir {
    Hir::repetition(Repetition {
        min: u32::from(min > 0),
        max: (max <= 1).then_some(1),
        greedy: true,
        sub: Box::new(sub),
    })
}

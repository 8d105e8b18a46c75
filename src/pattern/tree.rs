//! Questions about a parsed regex, and rewritings of it.

use regex_syntax::hir::{Capture, Class, ClassUnicode, ClassUnicodeRange, Hir, HirKind, Look};

/// Whether a match can hold a line end, or depend on where the whole text starts or ends.
pub(super) fn can_cross_lines(tree: &Hir) -> bool {
    match tree.kind() {
        HirKind::Literal(literal) => literal.0.contains(&b'\n'),
        HirKind::Class(Class::Unicode(class)) => {
            class.iter().any(|range| (range.start()..=range.end()).contains(&'\n'))
        }
        HirKind::Class(Class::Bytes(class)) => class.iter().any(|range| (range.start()..=range.end()).contains(&b'\n')),
        HirKind::Look(look) => matches!(look, Look::Start | Look::End),
        other => other.subs().iter().any(can_cross_lines),
    }
}

pub(super) fn capture_names(tree: &Hir) -> Vec<String> {
    let own = match tree.kind() {
        HirKind::Capture(Capture { name: Some(name), .. }) => Some(name.to_string()),
        _ => None,
    };
    own.into_iter().chain(tree.kind().subs().iter().flat_map(capture_names)).collect()
}

/// The number of leaves once counted repetitions are written out.
pub(super) fn unrolled_size(tree: &Hir) -> usize {
    let inner = tree.kind().subs().iter().map(unrolled_size).fold(0, usize::saturating_add).max(1);
    match tree.kind() {
        HirKind::Repetition(repetition) => {
            inner.saturating_mul(repetition.max.unwrap_or(repetition.min).max(1) as usize)
        }
        _ => inner,
    }
}

/// The same regex for a text that is all ASCII.
pub(super) fn for_ascii(tree: &Hir) -> Hir {
    map_leaves(tree, &|leaf| match leaf.kind() {
        HirKind::Class(Class::Unicode(class)) => Hir::class(Class::Unicode(ascii_part(class))),
        HirKind::Look(look) => Hir::look(match look {
            Look::WordUnicode => Look::WordAscii,
            Look::WordUnicodeNegate => Look::WordAsciiNegate,
            Look::WordStartUnicode => Look::WordStartAscii,
            Look::WordEndUnicode => Look::WordEndAscii,
            Look::WordStartHalfUnicode => Look::WordStartHalfAscii,
            Look::WordEndHalfUnicode => Look::WordEndHalfAscii,
            other => *other,
        }),
        _ => leaf.clone(),
    })
}

/// Unicode lets a case-blind `k` match the Kelvin sign, and `s` the long s. The prefilter folds ASCII only, so
/// patterns do too.
pub(super) fn fold_ascii_letters_only(tree: &Hir) -> Hir {
    map_leaves(tree, &|leaf| match leaf.kind() {
        HirKind::Class(Class::Unicode(class)) if is_letter_with_twin(class) => {
            Hir::class(Class::Unicode(ascii_part(class)))
        }
        _ => leaf.clone(),
    })
}

fn is_letter_with_twin(class: &ClassUnicode) -> bool {
    let members = || class.iter().flat_map(|range| range.start()..=range.end());
    members().eq(['K', 'k', '\u{212a}']) || members().eq(['S', 's', '\u{17f}'])
}

fn ascii_part(class: &ClassUnicode) -> ClassUnicode {
    let ranges = class.iter().take_while(|range| range.start().is_ascii());
    ClassUnicode::new(ranges.map(|range| ClassUnicodeRange::new(range.start(), range.end().min('\x7f'))))
}

fn map_leaves(tree: &Hir, change: &impl Fn(&Hir) -> Hir) -> Hir {
    let each = |parts: &[Hir]| parts.iter().map(|part| map_leaves(part, change)).collect();
    match tree.kind() {
        HirKind::Concat(parts) => Hir::concat(each(parts)),
        HirKind::Alternation(parts) => Hir::alternation(each(parts)),
        HirKind::Repetition(repetition) => Hir::repetition(repetition.with(map_leaves(&repetition.sub, change))),
        HirKind::Capture(Capture { index, name, sub }) => {
            Hir::capture(Capture { index: *index, name: name.clone(), sub: Box::new(map_leaves(sub, change)) })
        }
        _ => change(tree),
    }
}

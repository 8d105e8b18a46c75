//! Makes up a short text that a regex matches, for rules that bring no example.

use regex_syntax::hir::{Class, Hir, HirKind};

const MAX_BYTES: usize = 4096;

/// Takes the first branch of each alternation, or the `last`.
pub(crate) fn of(tree: &Hir, last: bool) -> String {
    let mut text = String::new();
    write(tree, last, &mut text);
    text
}

fn write(tree: &Hir, last: bool, text: &mut String) {
    match tree.kind() {
        HirKind::Empty | HirKind::Look(_) => {}
        HirKind::Literal(literal) => text.push_str(&String::from_utf8_lossy(&literal.0)),
        HirKind::Class(class) => text.extend(member(class)),
        HirKind::Capture(capture) => write(&capture.sub, last, text),
        HirKind::Concat(parts) => parts.iter().for_each(|part| write(part, last, text)),
        HirKind::Alternation(parts) => write(&parts[if last { parts.len() - 1 } else { 0 }], last, text),
        HirKind::Repetition(repetition) => {
            // An open repetition gets a member too, so that the sample is no special case of the pattern.
            for _ in 0..repetition.min.max(u32::from(last)) {
                let before = text.len();
                write(&repetition.sub, last, text);
                if text.len() == before || text.len() > MAX_BYTES {
                    break;
                }
            }
        }
    }
}

fn member(class: &Class) -> Option<char> {
    let ranges: Vec<(char, char)> = match class {
        Class::Unicode(class) => class.iter().map(|range| (range.start(), range.end())).collect(),
        Class::Bytes(class) => class.iter().map(|range| (range.start().into(), range.end().into())).collect(),
    };
    let holds = |c: &char| ranges.iter().any(|(start, end)| (start..=end).contains(&c));
    "q7 ".chars().chain('a'..='z').find(holds).or(ranges.first().map(|range| range.0))
}

//! Gives a rule that has no example the lines that it matches in the failure that it was written for.

use crate::rule::verdict::Patterns;
use crate::{Condition, Failure, Rule, secrets};

/// The most bytes of a line that an example keeps, and how many of them come before the match.
const MAX_LINE_BYTES: usize = 2000;
const BYTES_BEFORE_MATCH: usize = 200;
const MAX_EXAMPLE_BYTES: usize = 8000;
/// How often a condition is tested on fewer lines. Halving needs far fewer, unless nearly every line counts.
const MAX_TRIALS: usize = 200;

/// Why the lines that a rule matches cannot be its example.
#[derive(Debug, thiserror::Error)]
pub(in crate::kb) enum Unfit {
    #[error(
        "it has no example, and what it matches in the failure is a secret, which is not stored. \
         Add `examples` with a made-up value."
    )]
    Secret,
    #[error(
        "it has no example, and what it matches in the failure is too long to be one. \
         Add `examples` with a line that it should match."
    )]
    TooLong,
}

/// Adds an example to each condition that searches the failure. A rule that has one, or does not hold, stays as it is.
pub(in crate::kb) fn supply(rule: &mut Rule, failure: Option<&Failure>) -> Result<(), Unfit> {
    let Some(failure) = failure.filter(|_| rule.all_examples().next().is_none()) else { return Ok(()) };
    let Some(held) = Patterns::of(rule).ok().and_then(|patterns| rule.decide(failure, &patterns).ok()) else {
        return Ok(());
    };
    let is_on_text = |condition: &Condition| Failure::is_text_fact(&condition.fact) && condition.operator().is_some();
    let has_text_condition = rule.when.iter().any(is_on_text);
    let mut examples = Vec::new();
    for (number, (condition, found)) in rule.when.iter().zip(&held.found).enumerate() {
        // An exit code or a team's name says nothing of what the failure looks like.
        if let Some((_, found)) = found.as_ref().filter(|_| is_on_text(condition) || !has_text_condition) {
            let once = Condition { fact: Condition::default().fact, count: None, ..condition.clone() };
            examples
                .push((number, example(&Rule { when: vec![once], ..Rule::named(rule.name.clone()) }, &found.lines)?));
        }
    }
    for (number, example) in examples {
        rule.when[number].examples.push(example);
    }
    Ok(())
}

/// The least of `lines` for which a rule of one condition holds, with secrets masked.
fn example(rule: &Rule, lines: &str) -> Result<String, Unfit> {
    let patterns = Patterns::of(rule).ok();
    let search = |text: &str| rule.decide(&Failure::from_text(text), patterns.as_ref()?).ok()?.found.pop().flatten();
    let holds = |text: &str| search(text).is_some();

    // Masking comes before any cut, which could part a secret from the name that gives it away.
    let masked = secrets::mask_output(lines);
    // A pattern such as `token=\w+` does not take the mask's brackets.
    let as_word = masked.replace(secrets::MASK, secrets::MASK.trim_matches(['[', ']']));
    let text = [&*masked, &as_word].into_iter().find(|text| holds(text)).ok_or(Unfit::Secret)?;

    let mut text = fewest_lines(text, holds);
    if text.len() > MAX_LINE_BYTES
        && let Some((_, found)) = search(&text)
    {
        let start = found.lines.floor_char_boundary(found.span.start.saturating_sub(BYTES_BEFORE_MATCH));
        let end = found.lines.floor_char_boundary(start + MAX_LINE_BYTES);
        if holds(&found.lines[start..end]) {
            text = found.lines[start..end].to_owned();
        }
    }
    if text.len() > MAX_EXAMPLE_BYTES { Err(Unfit::TooLong) } else { Ok(text) }
}

/// The first line of `text` and those others that `holds` needs. A regex that ends in `.+` matches to the end of the log.
fn fewest_lines(text: &str, holds: impl Fn(&str) -> bool) -> String {
    let mut lines: Vec<&str> = text.split('\n').collect();
    let mut run = lines.len() - 1;
    let mut trials = 0;
    while run > 0 {
        let mut start = 1;
        while start < lines.len() && trials < MAX_TRIALS {
            let end = lines.len().min(start + run);
            let fewer = [&lines[..start], &lines[end..]].concat();
            trials += 1;
            if holds(&fewer.join("\n")) {
                lines = fewer;
            } else {
                start = end;
            }
        }
        run /= 2;
    }
    lines.join("\n")
}

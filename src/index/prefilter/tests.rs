//! The prefilter against the plain way: testing every rule on every line.

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::{Value, json};

use crate::index::rules::RuleSet;
use crate::pattern::grams::Grams;
use crate::{Failure, Match, Rule, Stage};

/// Few words of every length, so that rules hold often and every table is used.
const WORDS: [&str; 12] = [
    "no",
    "err",
    "disk",
    "Error",
    "failed",
    "kiss",
    "cannot open",
    "é→ü",
    "connection refused",
    "a<b",
    "42",
    "SPACE LEFT",
];

fn regex() -> impl Strategy<Value = String> {
    let syntax = [".*", r"\s+", r"\d+", r"\w", "[Ee]", "^", "$", r"\b", " ", r"\n", "[^ ]+", "(?!disk)", "(?<=err )"];
    let leaf = prop_oneof![3 => select(&WORDS[..]), 2 => select(syntax.to_vec())].prop_map(str::to_owned);
    leaf.prop_recursive(3, 8, 3, |inner| {
        prop_oneof![
            3 => prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| parts.concat()),
            2 => prop::collection::vec(inner.clone(), 2..4).prop_map(|parts| format!("({})", parts.join("|"))),
            1 => (inner.clone(), select(vec!["?", "*", "+", "{2}", "{0,2}"])).prop_map(|(part, times)| format!("(?:{part}){times}")),
            1 => inner.prop_map(|part| format!("(?i:{part})")),
        ]
    })
}

fn condition() -> impl Strategy<Value = Value> {
    let operator = prop_oneof![
        6 => prop::collection::vec(regex(), 1..3).prop_map(|regexes| ("regex", json!(regexes))),
        2 => select(&WORDS[..]).prop_map(|word| ("contains", json!(word))),
        1 => select(&WORDS[..]).prop_map(|word| ("equals", json!(word))),
    ];
    (operator, select(vec!["output", "stderr", "other"]), any::<[bool; 3]>(), select(vec![1, 1, 1, 2])).prop_map(
        |((key, value), fact, [per_line, ignore_case, last], count)| {
            json!({ key: value, "fact": fact, "per_line": per_line, "ignore_case": ignore_case, "last": last, "count": count })
        },
    )
}

fn rules() -> impl Strategy<Value = Vec<Rule>> {
    let rule =
        (prop::collection::vec(condition(), 1..3), prop::option::weighted(0.2, condition()), prop::bool::weighted(0.2));
    prop::collection::vec(rule, 1..12).prop_map(|rules| {
        let rule = |(number, (when, unless, ordered)): (usize, (Vec<Value>, Option<Value>, bool))| {
            let rule = json!({ "name": format!("r{number:02}"), "when": when, "unless": Vec::from_iter(unless), "ordered": ordered });
            serde_json::from_value(rule).unwrap()
        };
        rules.into_iter().enumerate().map(rule).collect()
    })
}

fn log() -> impl Strategy<Value = String> {
    let noise = [
        " ",
        " ",
        "",
        "\n",
        "\n",
        "\r\n",
        "\x1b[31m",
        "[0m",
        "a&lt;b",
        "fai\x1b[1mled",
        "ERROR",
        "\u{212a}i\u{17f}s",
        r"\n",
        "\r",
        "\n2026-01-02T03:04:05Z ",
        "\n{\"log\":\"cannot\\u0020open\\n\"}\n",
    ];
    prop::collection::vec(prop_oneof![select(&WORDS[..]), select(noise.to_vec())], 0..160)
        .prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_prefilter_never_loses_a_rule_or_moves_its_line(rules in rules(), output in log(), other in log()) {
        let failure = Failure::from_text(output).with_fact("other", other);
        let summary = |found: Match| (found.rule, found.line, found.evidence);
        let expected: Vec<_> = rules.iter().filter_map(|rule| rule.test(&failure).ok()?.ok()).map(summary).collect();

        let set = RuleSet::of(&rules);
        let collection = set.collection(None).unwrap();
        let scan = collection.scan(&failure);
        let holding = scan.candidates().into_iter().filter_map(|rule| Some((rule, scan.decide(rule).ok()?)));
        let found = holding.map(|(rule, held)| summary(Match::new(collection.rule(rule).clone(), &held, &failure, Stage::Name)));
        prop_assert_eq!(found.collect::<Vec<_>>(), expected);
    }

    #[test]
    fn every_occurrence_of_a_literal_is_found_once(
        literals in prop::collection::btree_set("[ab@]{3,13}", 1..40),
        text in "(aab|b|A|B|a|@|`){0,400}",
    ) {
        let mut found = Vec::new();
        Grams::new(literals.iter().map(String::as_str)).find(text.as_bytes(), |literal, at| found.push((literal, at)));
        found.sort_unstable();
        let lower = text.to_lowercase();
        let occurrences = (0..).zip(&literals).flat_map(|(number, literal)| {
            (0..lower.len()).filter(|at| lower[*at..].starts_with(literal)).map(|at| (number, at)).collect::<Vec<_>>()
        });
        prop_assert_eq!(found, occurrences.collect::<Vec<_>>());
    }
}

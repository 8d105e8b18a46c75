use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::Rule;

macro_rules! sample {
    ($name:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/it/import/samples/", $name))
    };
}

const SAMPLES: [(Format, &str); 13] = [
    (Format::Theow, sample!("theow.rule.yaml")),
    (Format::Pytorch, sample!("ruleset.toml")),
    (Format::Hive, sample!("configmap.yaml")),
    (Format::Cre, sample!("cre.yaml")),
    (Format::Jenkins, sample!("causes.xml")),
    (Format::Jenkins, sample!("causes.json")),
    (Format::Jenkins, sample!("causes.yaml")),
    (Format::Github, sample!("severities.json")),
    (Format::Egrep, sample!("extended.egrep")),
    (Format::Gitlab, sample!("categories.yml")),
    (Format::Github, sample!("matchers.json")),
    (Format::Csv, sample!("patterns.csv")),
    (Format::Lines, sample!("grep.patterns")),
];

#[test]
fn a_name_is_its_id_if_that_is_plain_and_otherwise_its_words() {
    let names = ["CRE-2025-1", "Can't open: /tmp", r"^\d+ errors", "../..", &"é".repeat(99)].map(name_for);
    assert_eq!(names, ["CRE-2025-1", "can_t_open_tmp", "errors", "rule", &"é".repeat(32)]);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_mutated_library_is_refused_or_gives_rules_that_can_be_written_and_read(
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..6_usize, "[-:,;<>/\\[\\]{}'\"&*#|$\n\t\\\\(?)é0 ]{0,3}"), 1..4),
    ) {
        for (format, sample) in SAMPLES {
            let mut text = sample.to_owned();
            for (at, cut, insert) in &edits {
                let start = text.floor_char_boundary(at.index(text.len()));
                text.replace_range(start..text.floor_char_boundary(start + cut), insert);
            }
            Format::detect(&text, "");
            for entry in format.read(&text, "").into_iter().flatten() {
                prop_assert!(entry.line.is_none_or(|line| line <= text.lines().count() + 1), "{:?}", entry);
                if let Ok(rule) = entry.rule {
                    prop_assert_eq!(Rule::from_yaml(&rule.to_yaml()).unwrap(), rule);
                }
            }
        }
    }
}

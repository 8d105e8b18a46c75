//! Rule files: one rule, several YAML documents, or a list.

use schemars::generate::SchemaSettings;
use serde_yaml::Value;

use super::{Rule, spelling};
use crate::yaml::{self, Fault, is_separator};
use crate::{Error, Result};

/// How the name of a rule file ends.
pub(crate) const SUFFIXES: [&str; 2] = [".rule.yaml", ".rule.yml"];

/// Each rule of a file with the line on which it starts. A broken one spares the others.
pub(crate) fn parse(text: &str) -> Vec<Result<(Rule, usize), Fault>> {
    let mut rules = Vec::new();
    for (lines_before, document) in yaml::split_documents(text) {
        rules.extend(parse_document(document).into_iter().map(|parsed| match parsed {
            Ok((rule, line)) => Ok((rule, lines_before + line)),
            Err(fault) => Err(Fault { line: Some(lines_before + fault.line.unwrap_or(1)), ..fault }),
        }));
    }
    rules
}

/// The one rule that `text` must hold. `place` names the text in an error.
pub(crate) fn parse_one(text: &str, place: &str) -> Result<Rule> {
    match <[_; 1]>::try_from(parse(text)) {
        Ok([parsed]) => parsed.map(|(rule, _)| rule).map_err(|fault| fault.at(place)),
        Err(rules) => Err(Error::invalid(place, format!("it holds {} rules", rules.len()), "Give exactly one.")),
    }
}

/// `text` with the document that holds `line` replaced by `rule`, or left out. Nothing if other rules share it.
pub(crate) fn replace(text: &str, line: usize, rule: Option<&Rule>) -> Option<String> {
    let documents = yaml::split_documents(text);
    let position = documents.iter().rposition(|(lines_before, _)| *lines_before < line)?;
    let (before, after) = (&documents[..position], &documents[position + 1..]);
    let is_heading = |line: &&str| is_separator(line) || line.starts_with('#') || line.trim().is_empty();
    let heading: String = documents[position].1.split_inclusive('\n').take_while(is_heading).collect();
    let new = rule.map(|rule| format!("{heading}{}", rule.to_yaml())).unwrap_or_default();
    let whole = |documents: &[(usize, &str)]| documents.iter().map(|(_, text)| *text).collect::<String>();
    (parse_document(documents[position].1).len() == 1).then(|| whole(before) + &new + &whole(after))
}

fn parse_document(text: &str) -> Vec<Result<(Rule, usize), Fault>> {
    let Some((first, line)) = yaml::first_content_line(text) else { return Vec::new() };
    if let Err(fault) = yaml::check_limits(text) {
        return vec![Err(fault)];
    }
    let content = first.trim_start();
    let is_list = content.starts_with(['-', '[']) && !is_separator(first);
    if !is_list && !content.starts_with('{') && !text.contains("<<:") {
        // Only a direct parse knows on which line a wrong key or value is.
        match serde_yaml::from_str(text) {
            Ok(rule) if spelling::may_differ(&rule) => {}
            parsed => return vec![parsed.map(|rule| (rule, line)).map_err(Fault::from)],
        }
    }
    let items = match as_value(text) {
        Ok(Value::Sequence(items)) => items,
        Ok(one) => vec![one],
        Err(error) => return vec![Err(error.into())],
    };
    let marker = format!("{}-", &first[..first.len() - content.len()]);
    let mut starts =
        text.lines().zip(1..).filter(|(line, _)| is_list && line.starts_with(&marker) && !is_separator(line));
    let convert = |item| {
        let line = starts.next().map_or(line, |(_, number)| number);
        serde_yaml::from_value(item)
            .map(|rule| (rule, line))
            .map_err(|error| Fault { line: Some(line), ..error.into() })
    };
    items.into_iter().map(convert).collect()
}

/// JSON goes first, because YAML lacks its surrogate pairs and refuses its tabs.
fn as_value(text: &str) -> Result<Value, serde_yaml::Error> {
    let mut value: Value = serde_json::from_str(text).or_else(|_| spelling::read(text))?;
    value.apply_merge()?;
    Ok(value)
}

impl Rule {
    /// Reads one rule from YAML or JSON.
    pub fn from_yaml(text: &str) -> Result<Self> {
        parse_one(text, "the rule")
    }

    /// The rule as it is written in a rule file.
    pub fn to_yaml(&self) -> String {
        serde_yaml::to_string(self).expect("a rule holds only what YAML can write")
    }

    /// The JSON Schema of a rule file, for editors.
    pub(crate) fn schema() -> schemars::Schema {
        SchemaSettings::draft07().into_generator().into_root_schema_for::<Self>()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    const TWO: &str = "# Two rules\nname: a\nwhen:\n  - contains: 137\n    examples:\n      - error: no such file\n---\n\n\
                       name: b\nwhen: [{regex: ['x(?P<n>\\d+)', '(?<=a)b{2,}']}]\nadvice: '{n}'\n";

    #[test]
    fn numbers_and_mappings_are_read_as_text() {
        let (rule, line) = parse(TWO).remove(0).unwrap();
        assert_eq!(
            (line, &rule.when[0].contains[0][..], &rule.when[0].examples[0][..]),
            (2, "137", "error: no such file")
        );
    }

    #[test]
    fn a_text_that_looks_like_a_number_keeps_its_spelling() {
        let yaml = "name: a\npriority: 0x10\nwhen: [{contains: [0x80070005, 3.10, True], count: 2}]\nexamples:\n- code: 0x1F\n\
                    then: [{action: a, params: {name: 7}}]";
        let rule = Rule::from_yaml(yaml).unwrap();
        assert_eq!(rule.when[0].contains, ["0x80070005", "3.10", "True"]);
        assert_eq!((&rule.examples[0][..], rule.priority, &rule.then[0].params["name"]), ("code: 0x1F", 16, &7.into()));
    }

    #[test]
    fn an_operator_that_yaml_reads_as_empty_is_refused() {
        for operator in ["contains: #include <a.h>", "regex: []", "equals: [a, ~]"] {
            let error = Rule::from_yaml(&format!("name: a\nwhen:\n- {operator}")).unwrap_err();
            assert!(error.to_string().contains("starts with `#`"), "{error}");
        }
    }

    #[test]
    fn a_broken_document_has_its_line_and_spares_the_next() {
        let parsed = parse("name: a\n---\nname: b\nwhen:\n  - regx: x\n---\nname: c\n");
        let fault = parsed[1].as_ref().unwrap_err();
        assert_eq!((fault.line, &fault.fix[..]), (Some(5), "Did you mean `regex`?"));
        assert_eq!(parsed[2].as_ref().unwrap().1, 7);
    }

    #[test]
    fn lists_json_and_merge_keys_are_read() {
        let lines = |text| parse(text).into_iter().map(|parsed| parsed.unwrap().1).collect::<Vec<_>>();
        assert_eq!(lines("---\n- name: a\n  tags:\n  - x\n- name: b\n"), [2, 5]);
        assert_eq!(lines("[{\"name\": \"a\",\t\"notes\": \"\\ud83d\\ude00\"}]"), [1]);
        assert_eq!(lines("name: a\nwhen: [&c {contains: x}, {<<: *c, fact: stdout}]"), [1]);
    }

    #[test]
    fn an_alias_bomb_and_deep_nesting_are_refused() {
        let levels: String = (1..30).map(|n| format!("  - &a{n} [*a{0}, *a{0}, *a{0}, *a{0}]\n", n - 1)).collect();
        for text in
            [format!("name: a\nexamples:\n  - &a0 [x]\n{levels}"), format!("name: a\nexamples: {}", "[".repeat(99_999))]
        {
            assert!(Rule::from_yaml(&text).is_err());
        }
    }

    #[test]
    fn a_long_text_aliased_many_times_is_refused() {
        let text = format!("name: a\nexamples: [&a {}{}]", "x".repeat(100_000), ", *a".repeat(100_000));
        assert!(Rule::from_yaml(&text).unwrap_err().to_string().contains("alias expansion limit"));
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn a_mutated_file_is_refused_or_survives_being_written_again(
            edits in prop::collection::vec((0..TWO.len(), "[-:\\[\\]{}'\"&*#|>\n\\\\(?)é ]{0,3}"), 1..4),
        ) {
            let mut text = TWO.to_owned();
            for (at, insert) in edits {
                text.insert_str(text.floor_char_boundary(at), &insert);
            }
            for (rule, _) in parse(&text).into_iter().flatten() {
                crate::rule::findings(&rule, None);
                prop_assert_eq!(Rule::from_yaml(&rule.to_yaml()).unwrap(), rule);
            }
        }
    }
}

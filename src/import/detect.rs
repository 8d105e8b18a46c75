//! Tells a file's format by its keys, without parsing it, so that a broken file gets its own format's error.

use std::sync::LazyLock;

use regex::Regex;

use super::{Format, csv, fault, jenkins, too_deep, tree};
use crate::yaml::Fault;

/// The first key that only one format has: at the start of a line, in JSON, or opening a flow collection.
static KEY: LazyLock<Regex> = LazyLock::new(|| {
    let keys = "problemMatcher|searchRegexStrings|failure_categories|cre|indications|when|then|llm_config|examples";
    let pattern = format!(
        r#"(?m)^[ \t-]*["']?({keys})["']?[ \t]*:|[{{,][ \t]*"({keys})"[ \t]*:|[{{,] *({keys}): *[\[{{]|^[ \t]*\[\[ *(rule) *\]\]"#
    );
    Regex::new(&pattern).expect("the pattern is fixed")
});

impl Format {
    /// Any text is a list of grep patterns, a log too, so only its name can show that a file is one.
    pub(crate) fn detect(text: &str, file_name: &str) -> Option<Self> {
        let name = file_name.to_lowercase();
        let ends_with = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
        if ends_with(&[".rule.yaml", ".rule.yml"]) {
            return Some(Self::Theow);
        } else if ends_with(&[".csv", ".tsv"]) {
            return Some(Self::Csv);
        } else if ends_with(&[".patterns", ".grep"]) {
            return Some(Self::Lines);
        } else if ends_with(&[".egrep"]) {
            return Some(Self::Egrep);
        } else if text.trim_start().starts_with('<') {
            return text.contains(".bfa.").then_some(Self::Jenkins);
        }
        let Some(found) = KEY.captures(text) else { return csv::has_header(text).then_some(Self::Csv) };
        Some(match found.iter().skip(1).flatten().next()?.as_str() {
            "problemMatcher" => Self::Github,
            "searchRegexStrings" => Self::Hive,
            "failure_categories" => Self::Gitlab,
            "cre" => Self::Cre,
            "indications" => Self::Jenkins,
            "rule" => Self::Pytorch,
            _ => Self::Theow,
        })
    }
}

/// What is wrong with a file in which [`Format::detect`] sees no format.
pub(crate) fn why_unrecognised(text: &str, file_name: &str) -> Fault {
    if text.trim().is_empty() {
        return fault("it is empty", "Check the file, or the command that wrote it.");
    }
    let name = file_name.to_lowercase();
    let syntax = match name.rsplit_once('.').map_or("", |(_, ending)| ending) {
        "json" | "jsonl" | "ndjson" => tree::json(text).err(),
        "yaml" | "yml" => tree::yaml(text).err(),
        "toml" => tree::toml(text).err(),
        "xml" => jenkins::read(text).err(),
        // With no name to go by, text that does not parse may be a list of patterns, unless it nests too deeply.
        _ if text.trim_start().starts_with('<') => jenkins::read(text).err().filter(is_about_depth),
        _ if tree::starts_as_json(text) => tree::json(text).err().filter(is_about_depth),
        _ => tree::yaml(text).err().filter(is_about_depth),
    };
    syntax.map(|found| if is_about_depth(&found) { too_deep(found.line) } else { found }).unwrap_or_else(|| {
        let fix = "Name it with --format: theow, pytorch, hive, cre, jenkins, gitlab, github, csv, or for one grep \
                   pattern a line, lines or egrep.";
        fault("its format is not recognised", fix)
    })
}

/// Each parser has its own words for it.
fn is_about_depth(fault: &Fault) -> bool {
    ["nested too deeply", "nest more than", "recursion limit"].iter().any(|words| fault.cause.contains(words))
}

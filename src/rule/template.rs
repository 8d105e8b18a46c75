//! `{name}` placeholders in advice, action parameters and prompts.

use std::ops::Range;

use serde_json::Value;

/// Gives a placeholder's value, if it has one.
pub(crate) type Lookup<'a> = &'a dyn Fn(&str) -> Option<String>;

/// Fills in each placeholder that `lookup` knows. It takes one pass, so a value is never read as a template.
pub(crate) fn fill(template: &str, lookup: Lookup<'_>) -> String {
    let (mut filled, mut done) = (String::new(), 0);
    for name in names(template) {
        if let Some(value) = lookup(&template[name.clone()]) {
            filled.push_str(&template[done..name.start - 1]);
            filled.push_str(&value);
            done = name.end + 1;
        }
    }
    filled + &template[done..]
}

/// Fills in an advice variant, in one pass too. Nothing, if any of its placeholders has no value.
pub(super) fn fill_all(template: &str, lookup: Lookup<'_>) -> Option<String> {
    let mut filled = String::new();
    let mut done = 0;
    for name in variant_names(template) {
        filled.push_str(&template[done..name.start - 1]);
        filled.push_str(&lookup(&template[name.clone()])?);
        done = name.end + 1;
    }
    Some(filled + &template[done..])
}

/// Fills in every text inside a parameter.
pub(crate) fn fill_value(value: &Value, lookup: Lookup<'_>) -> Value {
    match value {
        Value::String(text) => fill(text, lookup).into(),
        Value::Array(items) => items.iter().map(|item| fill_value(item, lookup)).collect(),
        Value::Object(fields) => fields.iter().map(|(key, item)| (key.clone(), fill_value(item, lookup))).collect(),
        other => other.clone(),
    }
}

/// The names of a template's placeholders.
pub(crate) fn placeholders(template: &str) -> Vec<&str> {
    names(template).map(|name| &template[name]).collect()
}

/// The placeholders that are not another language's syntax, as in `${HOME}`, `%{http_code}` or `{{name}}`.
pub(crate) fn intended_placeholders(template: &str) -> impl Iterator<Item = &str> {
    names(template).filter(|name| !is_foreign(template, name)).map(|name| &template[name])
}

/// The placeholders of an advice variant, which may also be look-ups: `{table[name].column}`.
pub(super) fn variant_placeholders(template: &str) -> impl Iterator<Item = &str> {
    variant_names(template).map(|name| &template[name])
}

fn is_foreign(template: &str, name: &Range<usize>) -> bool {
    template[..name.start - 1].ends_with(['$', '%', '@', '#', '^', '{'])
}

fn names(template: &str) -> impl Iterator<Item = Range<usize>> {
    braced(template, "_")
}

fn variant_names(template: &str) -> impl Iterator<Item = Range<usize>> {
    braced(template, "_[].").filter(|name| !is_foreign(template, name))
}

/// Where braces hold a word of letters, digits and the given `punctuation`.
fn braced(template: &str, punctuation: &'static str) -> impl Iterator<Item = Range<usize>> {
    template.match_indices('{').filter_map(move |(at, _)| {
        let rest = &template[at + 1..];
        let length = rest.find(|c: char| !c.is_alphanumeric() && !punctuation.contains(c))?;
        let is_name = rest.starts_with(|c: char| c.is_alphabetic() || c == '_') && rest[length..].starts_with('}');
        is_name.then_some(at + 1..at + 1 + length)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_never_filled_again_and_unknown_names_stay() {
        let lookup = |name: &str| (name == "a").then(|| "{a}{b}".to_owned());
        assert_eq!(fill("{a} {b} {} {{a}} {", &lookup), "{a}{b} {b} {} {{a}{b}} {");
    }

    #[test]
    fn shell_and_curl_syntax_is_no_intended_placeholder() {
        assert_eq!(intended_placeholders("${HOME} %{http_code} {{x}} {dir} a{2}").collect::<Vec<_>>(), ["dir"]);
    }
}

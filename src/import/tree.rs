//! YAML, JSON and TOML as one kind of tree, from which readers take what they know and leave the rest.

use jsonc_parser::errors::ParseErrorKind;
use serde_json::Value;

use super::entry::Lines;
use super::{fault, too_deep};
use crate::yaml::Fault;
pub(super) use crate::yaml::documents as yaml;

/// For a format whose own tool reads JSON, and which people also keep as YAML.
pub(super) fn json_or_yaml(text: &str) -> Result<Vec<Value>, Fault> {
    if starts_as_json(text) {
        return json(text);
    }
    // JSON under a stray line, such as a Markdown fence, should not be told to mend its YAML.
    yaml(text)
        .or_else(|fault| if text.lines().any(|line| line.starts_with(['{', '['])) { json(text) } else { Err(fault) })
}

pub(super) fn starts_as_json(text: &str) -> bool {
    text.trim_start().starts_with(['{', '[', '/'])
}

/// Each value of a JSON or JSON Lines file. A single value may have comments and trailing commas.
pub(super) fn json(text: &str) -> Result<Vec<Value>, Fault> {
    let strict = match serde_json::Deserializer::from_str(text).into_iter().collect() {
        Ok(values) => return Ok(values),
        Err(error) => error,
    };
    let lenient = match jsonc_parser::parse_to_serde_value(text, &Default::default()) {
        Ok(value) => return Ok(vec![value]),
        Err(error) => error,
    };
    if matches!(lenient.kind(), ParseErrorKind::NestingDepthExceeded) {
        return Err(too_deep(Some(lenient.line_display())));
    }
    // The parser that got further has the real fault. The other stopped at a comment, or at a second value.
    let (line, message) = if lenient.line_display() > strict.line() {
        (lenient.line_display(), lenient.kind().to_string().to_lowercase())
    } else {
        (strict.line(), strict.to_string())
    };
    let cause = format!("it is not JSON: {}", message.split(" at line ").next().unwrap_or_default());
    Err(Fault { line: Some(line), ..fault(cause, "Check the quotes, commas and brackets there.") })
}

pub(super) fn toml(text: &str) -> Result<Value, Fault> {
    toml::from_str(text).map_err(|error| {
        let line = error.span().map(|span| Lines::of(text).at(span.start));
        if error.message().contains("recursion") {
            return too_deep(line);
        }
        Fault { line, ..fault(format!("it is not TOML: {}", error.message()), "Check the quotes there.") }
    })
}

/// A scalar as its author wrote it.
pub(super) fn text(value: &Value) -> Option<String> {
    match value {
        Value::String(text) => Some(text.clone()),
        Value::Number(_) | Value::Bool(_) => Some(value.to_string()),
        _ => None,
    }
}

/// A scalar, unless it is blank. Spaces at line ends go, since YAML could only write them in one long quoted line.
pub(super) fn prose(value: &Value) -> Option<String> {
    let lines = text(value)?.trim().lines().map(str::trim_end).collect::<Vec<_>>().join("\n");
    Some(lines).filter(|text| !text.is_empty())
}

/// A list's items. Anything else is a list of one, or of none.
pub(super) fn items(value: &Value) -> &[Value] {
    match value {
        Value::Array(items) => items,
        Value::Null => &[],
        one => std::slice::from_ref(one),
    }
}

/// A list of patterns.
pub(super) fn patterns(value: &Value) -> Result<Vec<String>, String> {
    let pattern = |item| text(item).ok_or("one of its patterns is not text; put it in quotes".to_owned());
    items(value).iter().map(pattern).collect()
}

/// A list of words or sentences. YAML reads `- Check: this` as a mapping, which is made text again.
pub(super) fn sentences(value: &Value) -> Vec<String> {
    let sentence = |item: &Value| match item.as_object().and_then(|pairs| pairs.iter().next()) {
        Some((key, rest)) => Some(format!("{key}: {}", prose(rest).unwrap_or_default())),
        None => prose(item),
    };
    items(value).iter().filter_map(sentence).collect()
}

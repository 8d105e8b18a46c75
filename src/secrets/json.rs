//! Masks the secrets in JSON, where a name and its value are separate texts.

use serde_json::{Map, Value};

use super::pairs::{Joint, is_any_key, is_secret_name, is_secret_pair};
use super::{MASK, commands, is_shell_syntax, looks_random, mask};

/// A copy with secrets masked in every text, and with all text under a key such as `password` masked.
pub(crate) fn mask_json(value: &Value) -> Value {
    match value {
        Value::String(text) => Value::String(mask(text).into_owned()),
        Value::Array(items) => Value::Array(mask_items(items)),
        Value::Object(fields) => Value::Object(mask_fields(fields)),
        other => other.clone(),
    }
}

/// An array may be an argument list, in which an option and its value are two items.
fn mask_items(items: &[Value]) -> Vec<Value> {
    let texts: Vec<_> = items.iter().map(|item| item.as_str().unwrap_or_default()).collect();
    let mut masked: Vec<_> = items.iter().map(mask_json).collect();
    for (index, offset) in commands::find_in_list(&texts) {
        let (kept, secret) = texts[index].split_at(offset);
        // An earlier item may be a shell that runs this one, so the mask stops where a command could start.
        let length = secret.bytes().take_while(|byte| !is_shell_syntax(*byte)).count();
        if length > 0 {
            masked[index] = mask(&format!("{kept}{MASK}{}", &secret[length..])).into();
        }
    }
    for (pair, value) in texts.windows(2).zip(masked.iter_mut().skip(1)) {
        if is_secret_pair(pair[0], Joint::Space, pair[1], false) {
            *value = MASK.into();
        }
    }
    masked
}

/// [`mask_json`] for an object's fields.
pub(crate) fn mask_fields(fields: &Map<String, Value>) -> Map<String, Value> {
    let masked = |name: &str, value: &Value| match value {
        _ if !is_secret_name(name) => mask_json(value),
        _ if is_any_key(name) && !value.as_str().is_some_and(looks_random) => mask_json(value),
        Value::Number(_) => MASK.into(),
        _ => blank(value),
    };
    fields.iter().map(|(name, value)| (name.clone(), masked(name, value))).collect()
}

fn blank(value: &Value) -> Value {
    match value {
        Value::String(_) => MASK.into(),
        Value::Array(items) => items.iter().map(blank).collect(),
        Value::Object(fields) => fields.iter().map(|(name, value)| (name.clone(), blank(value))).collect(),
        other => other.clone(),
    }
}

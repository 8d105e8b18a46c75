//! Causes as a list in JSON or YAML: from the plugin's API, for its import page, or in a configuration file.

use serde_json::Value;

use super::{Cause, Indication};
use crate::import::entry::Lines;
use crate::import::tree;
use crate::yaml::Fault;

/// The plugin's short names for its classes.
const SYMBOLS: [(&str, &str); 2] =
    [("buildLog", "BuildLogIndication"), ("multilineBuildLog", "MultilineBuildLogIndication")];

pub(super) fn causes(text: &str) -> Result<Vec<Cause>, Fault> {
    let documents = tree::json_or_yaml(text)?;
    let mut lines = Lines::of(text);
    let cause = |item: &Value| {
        let name = tree::prose(&item["name"]).or_else(|| tree::prose(&item["id"])).unwrap_or_default();
        Cause {
            line: lines.find("name", &name),
            name,
            description: tree::prose(&item["description"]),
            comment: tree::prose(&item["comment"]),
            categories: tree::sentences(&item["categories"]),
            indications: tree::items(&item["indications"]).iter().map(indication).collect(),
        }
    };
    let items = documents.iter().flat_map(|document| tree::items(list_in(document).unwrap_or(document)));
    Ok(items.filter(|item| item.is_object()).map(cause).collect())
}

/// The value of `causes`, under however many sections of a configuration.
fn list_in(section: &Value) -> Option<&Value> {
    section.get("causes").or_else(|| section.as_object()?.values().find_map(list_in))
}

/// An indication names its class in a field, or is written as `buildLog: {pattern: ...}`.
fn indication(item: &Value) -> Indication {
    let wrapped = item.as_object().filter(|fields| fields.len() == 1).and_then(|fields| fields.iter().next());
    let (named, fields) = match wrapped {
        Some((class, fields)) if fields.is_object() => (Some(class.clone()), fields),
        _ => (["@class", "_class", "type"].iter().find_map(|key| tree::text(&item[key])), item),
    };
    let named = named.unwrap_or_else(|| "buildLog".to_owned());
    let known = SYMBOLS.iter().find(|(symbol, _)| named.eq_ignore_ascii_case(symbol));
    Indication {
        class: known.map_or(named, |(_, class)| (*class).to_owned()),
        pattern: tree::text(&fields["pattern"]).unwrap_or_default(),
    }
}

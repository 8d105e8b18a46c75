//! Reading, recording and importing rules.

use std::cmp::Reverse;
use std::collections::HashMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::agents::Proposal;
use crate::import::Format;
use crate::kb::import::{ImportOptions, ImportReport, Library};
use crate::server::api::Asked;
use crate::state::outcomes::RuleStats;
use crate::{Added, KnowledgeBase, Result, Rule, StoredRule};

const PAGE: usize = 1000;

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Filter {
    /// Only this collection.
    collection: Option<String>,
    /// Only rules with this tag.
    tag: Option<String>,
    /// Only rules that have each of these words in their name, description or tags.
    words: Option<String>,
    /// How many to pass over.
    offset: Option<usize>,
    /// The most rules. Left out, it is 1000.
    limit: Option<usize>,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Place {
    /// The collection. Left out, it is the first that has the rule.
    collection: Option<String>,
}

#[derive(Serialize, JsonSchema)]
pub(super) struct RuleList {
    /// How many rules pass the filter.
    total: usize,
    /// The names of all collections.
    collections: Vec<String>,
    /// The most often matched first, then your own before the starter library's, then by name.
    rules: Vec<ShownRule>,
}

/// A rule, where it is written, and how it has done.
#[derive(Serialize, JsonSchema)]
pub(super) struct ShownRule {
    #[serde(flatten)]
    stored: StoredRule,
    /// The rule as a rule file.
    yaml: String,
    /// Its record, if it has one.
    stats: Option<RuleStats>,
}

impl From<StoredRule> for ShownRule {
    fn from(stored: StoredRule) -> Self {
        Self { yaml: stored.rule.to_yaml(), stored, stats: None }
    }
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct NewRule {
    #[serde(flatten)]
    proposal: Proposal,
    /// Take the place of the rule of the same name. Only the operator may.
    #[serde(default)]
    replace: bool,
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub(super) struct Upload {
    /// The library's file name, which hints at its format and helps to tell it from others. It is never opened.
    name: String,
    /// The library.
    text: String,
    /// Its format. Left out, it is detected.
    format: Option<Format>,
    /// The collection of the rules that name none.
    collection: Option<String>,
    /// The library that this is a version of, or a name for a new one. Left out, it is recognised.
    library: Option<String>,
    /// Tags to add to every rule.
    #[serde(default)]
    tags: Vec<String>,
    /// Report what would change, and change nothing.
    #[serde(default)]
    dry_run: bool,
    /// Replace rules that were edited here.
    #[serde(default)]
    force: bool,
    /// Skip rules that fail their own examples.
    #[serde(default)]
    strict: bool,
    /// Remove the rules that the library no longer has.
    #[serde(default)]
    prune: bool,
}

pub(super) fn list(asked: &Asked<'_>, filter: Filter) -> Result<RuleList> {
    let (kb, words) = (&asked.service.kb, filter.words.unwrap_or_default().to_lowercase());
    let has_words = |rule: &Rule| {
        let text = format!("{} {} {}", rule.name, rule.description, rule.tags.join(" ")).to_lowercase();
        words.split_whitespace().all(|word| text.contains(word))
    };
    let mut rules = kb.rules(filter.collection.as_deref())?;
    rules.retain(|stored| filter.tag.iter().all(|tag| stored.rule.tags.contains(tag)) && has_words(&stored.rule));
    let (total, stats) = (rules.len(), stats_of(kb)?);
    rules.sort_by_cached_key(|stored| (Reverse(stats(stored).map(|stats| stats.matches)), stored.file.is_none()));
    let page = rules.into_iter().skip(filter.offset.unwrap_or(0)).take(filter.limit.unwrap_or(PAGE));
    Ok(RuleList {
        total,
        collections: kb.rule_set().collections().map(|collection| collection.name().to_owned()).collect(),
        rules: page.map(|stored| ShownRule { stats: stats(&stored), ..stored.into() }).collect(),
    })
}

pub(super) fn show(asked: &Asked<'_>, place: Place) -> Result<ShownRule> {
    let kb = &asked.service.kb;
    let stored = kb.rule(&asked.subject, place.collection.as_deref())?;
    let stats = stats_of(kb)?(&stored);
    Ok(ShownRule { stats, ..stored.into() })
}

fn stats_of(kb: &KnowledgeBase) -> Result<impl Fn(&StoredRule) -> Option<RuleStats>> {
    let records = kb.stats()?.rules.into_iter().map(|stats| ((stats.collection.clone(), stats.rule.clone()), stats));
    let records: HashMap<_, _> = records.collect();
    Ok(move |stored: &StoredRule| {
        records.get(&(stored.rule.collection().to_owned(), stored.rule.name.to_string())).cloned()
    })
}

pub(super) fn record(asked: &Asked<'_>, new: NewRule) -> Result<Added> {
    asked.service.record(&asked.caller, new.proposal, new.replace)
}

/// Rules that bring actions always arrive as drafts.
pub(super) fn import(asked: &Asked<'_>, upload: Upload) -> Result<ImportReport> {
    let Upload { name, text, format, collection, library, tags, dry_run, force, strict, prune } = upload;
    let options =
        ImportOptions { format, collection, library, tags, dry_run, force, strict, prune, ..ImportOptions::default() };
    asked.service.kb.import(vec![Library::Bytes { name, bytes: text.into_bytes() }], &options)
}

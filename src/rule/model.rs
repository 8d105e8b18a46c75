//! A rule as its author writes it. The comments here are also the help that editors show from the JSON Schema.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::RuleName;
use super::lenient::{self, Texts};

/// The collection of a rule that names none.
pub(crate) const DEFAULT_COLLECTION: &str = "default";

/// A known failure: how to recognise it, and what to do about it.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Rule {
    /// Unique within the collection.
    pub name: RuleName,
    /// What the failure is, in one sentence.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub description: String,
    /// Words by which a caller can choose the rule.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub tags: Vec<String>,
    /// The set of rules that this one is resolved with. Left out, it is `default`.
    #[serde(default, skip_serializing_if = "is_default")]
    pub collection: Option<String>,
    /// Where several rules hold, the higher wins. Catch-alls go below zero.
    #[serde(default, skip_serializing_if = "is_default")]
    pub priority: i64,
    /// Conditions that must all hold.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub when: Vec<Condition>,
    /// Each condition must hold on a later line than the one before it on the same fact.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ordered: bool,
    /// Conditions of which none may hold.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub unless: Vec<Condition>,
    /// Whole failures that the rule matches. Without `when`, they record a sighting: it can be similar, and never matches.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub examples: Vec<String>,
    /// Whole failures that the rule must not match.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub counterexamples: Vec<String>,
    /// What to do. `{name}` takes a capture, else a fact.
    #[serde(default, skip_serializing_if = "is_default")]
    pub advice: Option<String>,
    /// Advice for particular cases. The first that fits is given in place of `advice`.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub advice_variants: Vec<AdviceVariant>,
    /// Actions that fix the failure, in order.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub then: Vec<Action>,
    /// Hands the failure to a model instead of to actions.
    #[serde(default, skip_serializing_if = "is_default")]
    pub llm_config: Option<LlmConfig>,
    /// Free text for the rule's maintainers.
    #[serde(default, skip_serializing_if = "is_default")]
    pub notes: Option<String>,
    /// Where an imported rule came from.
    #[serde(default, skip_serializing_if = "is_default")]
    pub source: Option<Source>,
    /// Who recorded the rule, and when.
    #[serde(default, skip_serializing_if = "is_default")]
    pub recorded: Option<Recorded>,
}

/// A test on one fact. With no `equals`, `contains` or `regex`, the fact only has to be present.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Condition {
    /// The fact to test. Left out, it is `output`.
    #[serde(default = "output")]
    pub fact: String,
    /// The whole fact is this text, or one of these.
    #[serde(default, with = "lenient::one_or_many", skip_serializing_if = "is_default")]
    #[schemars(with = "Texts")]
    pub equals: Vec<String>,
    /// The fact holds this text, or one of these.
    #[serde(default, with = "lenient::one_or_many", skip_serializing_if = "is_default")]
    #[schemars(with = "Texts")]
    pub contains: Vec<String>,
    /// This regex, or one of these, is found in the fact. `.` crosses lines, `^` and `$` hold at each line, and
    /// named groups are captures.
    #[serde(default, with = "lenient::one_or_many", skip_serializing_if = "is_default")]
    #[schemars(with = "Texts")]
    pub regex: Vec<String>,
    /// Test each line by itself, so that nothing crosses a line end.
    #[serde(default, skip_serializing_if = "is_default")]
    pub per_line: bool,
    /// Treat upper and lower case alike.
    #[serde(default, skip_serializing_if = "is_default")]
    pub ignore_case: bool,
    /// Hold only when found on at least this many lines.
    #[serde(default, skip_serializing_if = "is_default")]
    pub count: Option<usize>,
    /// Take the line and the captures from the last place found, not the first.
    #[serde(default, skip_serializing_if = "is_default")]
    pub last: bool,
    /// Texts for which this condition holds.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub examples: Vec<String>,
    /// Texts for which this condition must not hold.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub counterexamples: Vec<String>,
}

/// Advice that fits only where its platform and its tool are shown, and each of its placeholders has a value.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct AdviceVariant {
    /// The failure is from this platform, or one of these, such as `alpine`, `linux` or `windows`.
    #[serde(default, with = "lenient::one_or_many", skip_serializing_if = "is_default")]
    #[schemars(with = "Texts")]
    pub platform: Vec<String>,
    /// The failure shows this tool, or one of these, such as `uv`, `pnpm` or `docker`.
    #[serde(default, with = "lenient::one_or_many", skip_serializing_if = "is_default")]
    #[schemars(with = "Texts")]
    pub tool: Vec<String>,
    /// What to do. `{name}` takes a capture, else a fact, and `{table[name].column}` looks that value up in a table.
    pub advice: String,
}

/// One step of a fix.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Action {
    /// `retry`, `run`, a file in `actions/`, or a function that the calling program registered.
    pub action: String,
    /// Its parameters. `{name}` in a text takes a capture, else a fact.
    #[serde(default, deserialize_with = "lenient::or_default")]
    pub params: Map<String, Value>,
}

/// How a model works on the failure.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LlmConfig {
    /// The prompt, or `file://` and a path inside the knowledge base.
    pub prompt_template: String,
    /// The tools that the model may call.
    #[serde(default, deserialize_with = "lenient::texts", skip_serializing_if = "is_default")]
    pub tools: Vec<String>,
    /// Limits: `max_tool_calls` and `max_tokens`.
    #[serde(default, deserialize_with = "lenient::or_default", skip_serializing_if = "is_default")]
    pub constraints: Map<String, Value>,
    /// Use the secondary model.
    #[serde(default, skip_serializing_if = "is_default")]
    pub use_secondary: bool,
}

/// The library that a rule was imported from.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Source {
    /// The library's format.
    pub format: String,
    /// The name or id that the rule had there.
    pub id: String,
    /// A digest of the rule as imported, by which a later import sees that it was edited.
    #[serde(default, skip_serializing_if = "is_default")]
    pub digest: Option<String>,
}

/// The origin of a recorded rule.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Recorded {
    /// A user, an agent or a model.
    pub by: String,
    /// The time, in RFC 3339.
    pub at: String,
    /// Why the rule is still a draft.
    #[serde(default, skip_serializing_if = "is_default")]
    pub draft_reason: Option<String>,
}

impl Rule {
    /// A rule with a name and nothing else.
    pub(crate) fn named(name: RuleName) -> Self {
        Self {
            name,
            description: String::new(),
            tags: Vec::new(),
            collection: None,
            priority: 0,
            when: Vec::new(),
            ordered: false,
            unless: Vec::new(),
            examples: Vec::new(),
            counterexamples: Vec::new(),
            advice: None,
            advice_variants: Vec::new(),
            then: Vec::new(),
            llm_config: None,
            notes: None,
            source: None,
            recorded: None,
        }
    }

    /// The collection that the rule is in.
    pub fn collection(&self) -> &str {
        self.collection.as_deref().unwrap_or(DEFAULT_COLLECTION)
    }

    /// Whether the rule does more than give advice.
    pub(crate) fn acts(&self) -> bool {
        !self.then.is_empty() || self.llm_config.is_some()
    }

    /// The rule's own examples, then those of its conditions.
    pub(crate) fn all_examples(&self) -> impl Iterator<Item = &str> {
        self.examples.iter().chain(self.when.iter().flat_map(|condition| &condition.examples)).map(String::as_str)
    }
}

impl Default for Condition {
    fn default() -> Self {
        Self {
            fact: output(),
            equals: Vec::new(),
            contains: Vec::new(),
            regex: Vec::new(),
            per_line: false,
            ignore_case: false,
            count: None,
            last: false,
            examples: Vec::new(),
            counterexamples: Vec::new(),
        }
    }
}

fn output() -> String {
    "output".to_owned()
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

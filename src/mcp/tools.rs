//! The tools. Their schemas come from their types, and a model reads the comments on those types' fields.

use std::collections::BTreeMap;
use std::sync::{Arc, LazyLock};

use rmcp::model::{JsonObject, ToolAnnotations};
use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use crate::agents::{Caller, Service};
use crate::{Cause, Condition, Error, Failure, MatchOptions, Result, SearchMode, SearchOptions, Similar};

const SEARCH_LIMIT: usize = 5;
/// More causes would cost an agent more tokens than they tell it.
const MAX_CAUSES: usize = 10;

const RECORD_RULE: &str = r#"Save a rule for a failure that you solved, so that the next person or agent gets the fix at once. It is validated as by test_rule. `status` is `drafted` (it waits for a person to accept it), `written` (it is live) or `refused` (mend the `findings` and try again). Pass the real failure as `output`. A rule looks like this:

name: go_module_renamed
description: A Go dependency now declares another module path
tags: [go]
when:
  - regex: 'declares its path as: (?P<new>\S+)'
    examples: ["module declares its path as: b.example/x"]
advice: Import {new} instead.

Every condition in `when` must hold. Each has `regex` or `contains`, and `examples` that it matches. Require words that only this failure prints, capture what varies, and leave secrets out."#;

type Call = dyn Fn(&Service, &Caller, JsonObject) -> Result<Value> + Send + Sync;

pub(super) struct Tool {
    pub listing: rmcp::model::Tool,
    pub call: Box<Call>,
}

#[derive(PartialEq)]
enum Access {
    Reads,
    Adds,
}

pub(super) static ALL: LazyLock<[Tool; 6]> = LazyLock::new(|| {
    [
        Tool::new(
            "match_failure",
            "Find the cause of a failure, and what fixes it. Pass the whole output of the failed command, build or \
             test. `causes` holds each failed test, diagnostic or trace, and `matches` the rule whose conditions \
             hold. If there is none, `similar` lists near misses, which may not apply.",
            Access::Reads,
            match_failure,
        ),
        Tool::new(
            "search_rules",
            "Search the known failures by a few words or an error message, whether or not their conditions hold.",
            Access::Reads,
            search_rules,
        ),
        Tool::new(
            "test_rule",
            "Check a rule without saving it: against its own examples, the failure in `output`, and the other rules. \
             See record_rule for a rule's form.",
            Access::Reads,
            |service, _, proposal| service.test(proposal),
        ),
        Tool::new("record_rule", RECORD_RULE, Access::Adds, |service, caller, proposal| {
            service.record(caller, proposal, false)
        }),
        Tool::new(
            "report_outcome",
            "Say whether following a rule's advice fixed the failure. A rule that keeps failing yields to others.",
            Access::Adds,
            |service, _, report| service.report(report),
        ),
        Tool::new(
            "authorize",
            "Ask the team's policies whether you may make a tool call. Make it only if `decision` is `allow`. On `ask`, \
             a person has to approve: tell the user the `approval` id, and ask again with the same arguments later.",
            Access::Adds,
            Service::authorize,
        ),
    ]
});

impl Tool {
    fn new<I, O>(
        name: &'static str,
        description: &'static str,
        access: Access,
        answer: fn(&Service, &Caller, I) -> Result<O>,
    ) -> Self
    where
        I: DeserializeOwned + JsonSchema + 'static,
        O: Serialize + JsonSchema + 'static,
    {
        let hints = ToolAnnotations::new().read_only(access == Access::Reads).destructive(false).open_world(false);
        let listing = rmcp::model::Tool::new(name, description, schema::<I>(SchemaSettings::draft2020_12()))
            .with_raw_output_schema(schema::<O>(SchemaSettings::draft2020_12().for_serialize()))
            .with_annotations(hints);
        let call = move |service: &Service, caller: &Caller, arguments| {
            let invalid = |cause| Error::invalid(name, cause, "See the tool's schema.");
            let input = serde_json::from_value(Value::Object(arguments)).map_err(invalid)?;
            serde_json::to_value(answer(service, caller, input)?).map_err(invalid)
        };
        Self { listing, call: Box::new(call) }
    }
}

/// A schema that every client takes: an object, with no references and no formats such as `uint`.
fn schema<T: JsonSchema>(settings: SchemaSettings) -> Arc<JsonObject> {
    let drop_format = |schema: &mut Schema| drop(schema.remove("format"));
    let settings = settings.with(|settings| (settings.inline_subschemas, settings.meta_schema) = (true, None));
    let mut schema =
        settings.with_transform(RecursiveTransform(drop_format)).into_generator().into_root_schema_for::<T>();
    schema.insert("type".into(), "object".into());
    schema.remove("title");
    Arc::new(std::mem::take(schema.ensure_object()))
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct MatchFailure {
    /// What the failed command printed, as it is.
    output: String,
    /// Other facts, such as `command` and `exit_code`.
    #[serde(default)]
    facts: Map<String, Value>,
    #[serde(flatten)]
    options: MatchOptions,
}

#[derive(Serialize, JsonSchema)]
struct Known {
    /// The passages that say why it failed, best first.
    causes: Vec<Cause>,
    /// How many further causes were left out.
    omitted_causes: usize,
    /// Whether the output says that the run passed.
    passed: bool,
    /// The rules that hold, best first.
    matches: Vec<Advice>,
    /// When none holds, the rules that come close.
    similar: Vec<Similar>,
}

/// A match without the lines around it, which the agent has already.
#[derive(Serialize, JsonSchema)]
struct Advice {
    rule: String,
    collection: String,
    description: String,
    /// Where in the output the rule holds, from 1.
    line: Option<usize>,
    /// The position in `causes` of the one at which it holds.
    cause: Option<usize>,
    evidence: String,
    captures: BTreeMap<String, String>,
    advice: Option<String>,
}

fn match_failure(service: &Service, caller: &Caller, request: MatchFailure) -> Result<Known> {
    let failure = Failure::from_json(request.facts).with_fact("output", request.output);
    let resolution = service.resolve(caller, &failure, &request.options)?;
    let matches = resolution.matches.into_iter().map(|found| {
        let crate::Match { rule, collection, description, line, cause, evidence, captures, advice, .. } = found;
        Advice { rule, collection, description, line, cause, evidence, captures, advice }
    });
    let mut causes = resolution.causes;
    let omitted_causes = resolution.omitted_causes + causes.len().saturating_sub(MAX_CAUSES);
    causes.truncate(MAX_CAUSES);
    let matches = matches.map(|found| Advice { cause: found.cause.filter(|cause| *cause < MAX_CAUSES), ..found });
    Ok(Known {
        causes,
        omitted_causes,
        passed: resolution.passed,
        matches: matches.collect(),
        similar: resolution.similar,
    })
}

#[derive(Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
struct SearchRules {
    /// A few words, or an error message.
    #[serde(alias = "text")]
    query: String,
    /// Only rules with any of these tags.
    #[serde(default)]
    tags: Vec<String>,
    /// The collection. Left out, it is `default`.
    collection: Option<String>,
    /// The most results. Left out, it is 5.
    limit: Option<usize>,
}

#[derive(Serialize, JsonSchema)]
struct Searched {
    mode: SearchMode,
    /// The most similar first.
    results: Vec<Found>,
}

#[derive(Serialize, JsonSchema)]
struct Found {
    rule: String,
    /// From 0 to 1.
    score: f32,
    description: String,
    when: Vec<Condition>,
    /// As written, with no placeholder filled in.
    advice: Option<String>,
}

fn search_rules(service: &Service, _: &Caller, request: SearchRules) -> Result<Searched> {
    let SearchRules { query, tags, collection, limit } = request;
    let options = SearchOptions { tags, collection, limit: limit.or(Some(SEARCH_LIMIT)), ..SearchOptions::default() };
    let ranking = service.kb.search(&Failure::from_text(query), &options)?;
    let results = ranking.results.into_iter().filter_map(|result| {
        let rule = service.kb.rule(&result.rule, options.collection.as_deref()).ok()?.rule;
        let (score, description) = (result.score, result.description);
        Some(Found { rule: result.rule, score, description, when: rule.when, advice: rule.advice })
    });
    Ok(Searched { mode: ranking.mode, results: results.collect() })
}

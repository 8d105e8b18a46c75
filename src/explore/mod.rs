//! A model investigates a failure once and writes the rule, so that the next time needs no model.
//!
//! [`KnowledgeBase::explore`] works from a saved failure. Recovery explores too when it is asked to, and since it can
//! run the failing operation again, it can prove a draft's actions. Both take [`ExploreOptions`] and give an
//! [`Exploration`].
//!
//! ```no_run
//! use precedent::action::Registry;
//! use precedent::explore::ExploreOptions;
//! use precedent::guard::{Guard, RunOptions};
//! use precedent::{Failure, KnowledgeBase};
//!
//! let kb = KnowledgeBase::open(".precedent")?;
//! let mut options = ExploreOptions::default();
//! options.model = Some("ollama/qwen3".into());
//! let run = Guard::open(&kb).start(RunOptions::default())?;
//! let exploration = kb.explore(&Failure::from_file("build.log")?, None, &options, &Registry::default(), &run)?;
//! run.end(exploration.outcome.rule().is_some())?;
//! println!("{exploration}");
//! # Ok::<(), precedent::Error>(())
//! ```

mod conversation;
mod draft;
mod edits;
mod investigation;
mod llm_rule;
mod outcome;
mod prompt;
mod proof;
mod request;
mod session;
pub mod tools;
mod workspace;

use std::env;

pub(crate) use edits::undo_abandoned_edits;
pub(crate) use llm_rule::run_llm_rule;
pub use outcome::{Exploration, Outcome};
pub use session::{count, reset};

use self::conversation::{Conversation, Setting, Spent, Stop};
use self::investigation::Investigation;
use self::prompt::Facts;
use crate::action::process::Signals;
use crate::action::{Actor, Registry};
use crate::failure::Failure;
use crate::guard::Run;
use crate::llm::{self, Models};
use crate::rule::DEFAULT_COLLECTION;
use crate::state::outcomes;
use crate::{Error, KnowledgeBase, MatchOptions, Result};

/// Runs the failing operation once more, and gives its failure, or `None` if it passed.
pub(crate) type Again<'a> = dyn FnMut() -> Result<Option<Failure>> + 'a;

/// Which models are asked, and how far the explorer may go. What is left out comes from `llm` in `config.yaml`.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct ExploreOptions {
    /// As `provider/model`. `PRECEDENT_MODEL` comes before `config.yaml`.
    pub model: Option<String>,
    /// Takes over when the first model fails. `PRECEDENT_SECONDARY_MODEL` comes before `config.yaml`.
    pub secondary_model: Option<String>,
    /// Explorations in this process: 20 by default.
    pub max_explorations: Option<u32>,
    /// Tool calls in one exploration: 30 by default.
    pub max_tool_calls: Option<u32>,
    /// Output tokens in one exploration: 8,192 by default.
    pub max_tokens: Option<u32>,
}

impl ExploreOptions {
    fn models(&self, kb: &KnowledgeBase) -> Vec<String> {
        Models::names(kb, self.model.as_deref(), self.secondary_model.as_deref())
    }
}

/// Whether `PRECEDENT_EXPLORE` or `THEOW_EXPLORE` is `1`, which lets explorable callers explore.
pub fn is_enabled() -> bool {
    ["PRECEDENT_EXPLORE", "THEOW_EXPLORE"].iter().any(|name| env::var_os(name).is_some_and(|value| value == "1"))
}

impl KnowledgeBase {
    /// Has a model investigate `failure` and write a rule for `collection`, with the tools in `registry` beside its own.
    ///
    /// A rule with advice only is stored. One with actions becomes a draft, since there is nothing here to prove them
    /// on. The model's edits are undone. Every turn and tool call is a step of `run`, which the caller ends.
    ///
    /// # Errors
    ///
    /// When no model is named or none has a key, when the knowledge base is not trusted, and when `run` is suspended.
    pub fn explore(
        &self,
        failure: &Failure,
        collection: Option<&str>,
        options: &ExploreOptions,
        registry: &Registry,
        run: &Run,
    ) -> Result<Exploration> {
        explore_saved(self, failure, collection, options, registry, run, registry.signals())
    }
}

/// [`KnowledgeBase::explore`], for a caller that catches signals.
pub(crate) fn explore_saved(
    kb: &KnowledgeBase,
    failure: &Failure,
    collection: Option<&str>,
    options: &ExploreOptions,
    registry: &Registry,
    gate: &Run,
    signals: Option<&Signals>,
) -> Result<Exploration> {
    undo_abandoned_edits(kb, gate);
    let actor = Actor { kb, registry, workspace: gate.workspace(), gate, timeout: None, signals, draft: None };
    let collection = collection.unwrap_or(DEFAULT_COLLECTION);
    if !gate.is_replaying()
        && let Some(rule) = own_answer(kb, failure, collection)?
    {
        return Ok(Exploration::skipped(format_args!("the rule {rule} matches this failure already")));
    }
    converse(&actor, failure, options, collection, None)?
}

/// Explores for the recovery loop, which goes on when no model can be had.
///
/// An error means that the run cannot go on: it is suspended or interrupted, or its journal failed.
pub(crate) fn explore(
    actor: &Actor<'_>,
    failure: &Failure,
    options: &ExploreOptions,
    collection: &str,
    again: Option<&mut Again<'_>>,
) -> Result<Exploration> {
    // A run that resumes without its key must stay open, to be resumed again with it.
    let skip = |error| if actor.gate.is_replaying() { Err(error) } else { Ok(Exploration::skipped(error)) };
    converse(actor, failure, options, collection, again).unwrap_or_else(skip)
}

/// Journals a failure that cannot be read twice, as from a pipe, and gives it back when the run resumes.
pub(crate) fn remember(gate: &Run, failure: Failure) -> Result<Failure> {
    let is_resumed = gate.is_replaying();
    let keep = |(name, text): (&str, &str)| (name.to_owned(), llm::clip(text, workspace::KEPT_BYTES).into_owned());
    let kept: Vec<_> = gate.observe("failure", || Ok(Facts::of(&failure).texts().map(keep).collect()))?;
    let recall = |failure: Failure, (name, text)| failure.with_fact(name, text);
    Ok(if is_resumed { kept.into_iter().fold(Failure::default(), recall) } else { failure })
}

/// The outer error says that the conversation could not start, and the inner that it was broken off.
fn converse(
    actor: &Actor<'_>,
    failure: &Failure,
    options: &ExploreOptions,
    collection: &str,
    again: Option<&mut Again<'_>>,
) -> Result<Result<Exploration>> {
    let (kb, config) = (actor.kb, &actor.kb.config().llm);
    check_trust(kb)?;
    kb.rules_folder()?;
    let (facts, interrupted) = (Facts::of(failure), || conversation::is_interrupted(actor));
    if facts.is_empty() {
        return Err(Error::invalid("the failure", "it is empty", "Give the output of what failed."));
    }
    let (shown, drafts) = (facts.shown(kb, failure), investigation::earlier_drafts(actor, failure));
    let opening = if again.is_some() { prompt::WITH_PROOF } else { prompt::WITHOUT_PROOF };
    let built_in = tools::NAMES.into_iter().chain(investigation::TOOLS);
    let setting = Setting {
        system: prompt::EXPLORE.fill(kb, &[])?,
        opening: opening.fill(kb, &[("failure", &shown), ("drafts", &drafts)])?,
        tools: built_in.chain(actor.registry.tools().map(|tool| tool.name.as_str())).map(String::from).collect(),
        max_tool_calls: options.max_tool_calls.unwrap_or(config.max_tool_calls),
        max_tokens: options.max_tokens.unwrap_or(config.max_tokens),
    };
    let mut talk = Conversation::new(actor, Models::new(kb, &options.models(kb), &interrupted)?, &facts, &setting)?;

    let digest = session::digest(collection, &shown);
    if let Err(reason) = session::admit(kb, digest, options.max_explorations.unwrap_or(config.max_explorations)) {
        return Ok(Ok(Exploration::skipped(reason)));
    }
    conversation::note(actor, &format!("exploring with {}", talk.spent.model));
    let mut investigation = Investigation { failure, collection, again, drafted: None, passed: false };
    let ended = investigation.run(&mut talk);
    let concluded =
        talk.close(&ended, investigation.passed).and_then(|spent| conclude(actor, investigation, ended, spent));
    Ok(concluded.inspect_err(|_| session::withdraw(kb, digest)))
}

fn conclude(
    actor: &Actor<'_>,
    investigation: Investigation<'_, '_>,
    ended: Result<Outcome, Stop>,
    spent: Spent,
) -> Result<Exploration> {
    let outcome = match (ended, investigation.drafted) {
        (Ok(outcome), _) => outcome,
        (Err(Stop::Broke(error)), _) => {
            // A resumed run counts all of its tokens when it ends.
            if actor.gate.suspension().is_none() {
                record(actor, &spent, investigation.collection, None, "failed");
            }
            return Err(error);
        }
        (Err(Stop::GaveUp(reason) | Stop::Failed(reason)), Some(drafted)) => {
            conversation::note(actor, &reason);
            drafted
        }
        (Err(Stop::GaveUp(reason)), None) => Outcome::GaveUp { reason },
        (Err(Stop::Failed(reason)), None) => Outcome::Failed { reason },
    };
    let result = match outcome {
        Outcome::Learned { .. } => "promoted",
        Outcome::Drafted { .. } => "drafted",
        Outcome::GaveUp { .. } | Outcome::Skipped { .. } => "gave_up",
        Outcome::Failed { .. } => "failed",
    };
    record(actor, &spent, investigation.collection, outcome.rule(), result);
    let Spent { model, input_tokens, output_tokens, tool_calls } = spent;
    Ok(Exploration { outcome, passed: investigation.passed, model, input_tokens, output_tokens, tool_calls })
}

/// A rule of the knowledge base's own that matches. The starter library and catch-alls give only general advice.
fn own_answer(kb: &KnowledgeBase, failure: &Failure, collection: &str) -> Result<Option<String>> {
    let options = MatchOptions {
        collection: Some(collection.to_owned()),
        all: true,
        similar: Some(0),
        skip_unknown: true,
        ..MatchOptions::default()
    };
    let is_own = |name: &String| kb.rule(name, Some(collection)).is_ok_and(|stored| stored.file.is_some());
    let matches = unless_new(kb.resolve(failure, &options).map(|resolution| resolution.matches))?;
    Ok(matches.into_iter().filter(|found| found.definition.priority >= 0).map(|found| found.rule).find(is_own))
}

/// A collection comes to be with its first rule, which may be the one that is being explored.
fn unless_new<T>(found: Result<Vec<T>>) -> Result<Vec<T>> {
    match found {
        Err(Error::Unknown { kind: "collection", .. }) => Ok(Vec::new()),
        found => found,
    }
}

fn check_trust(kb: &KnowledgeBase) -> Result<()> {
    if kb.folders().trusted {
        return Ok(());
    }
    Err(Error::refused("the knowledge base is not trusted. Read its rules and prompts, then run `precedent trust`."))
}

fn record(actor: &Actor<'_>, spent: &Spent, collection: &str, rule: Option<&str>, result: &str) {
    let (model, input_tokens, output_tokens) = (spent.model.as_str(), spent.input_tokens, spent.output_tokens);
    actor.kb.record_exploration(&outcomes::Exploration {
        collection,
        model,
        rule,
        result,
        input_tokens,
        output_tokens,
    });
}

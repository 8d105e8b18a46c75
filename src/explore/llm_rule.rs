//! A rule with `llm_config`: a model works on the failure with the rule's prompt, tools and limits, and writes no rule.

use std::path::Path;

use super::conversation::{self, Conversation, Setting, Stop};
use super::prompt::{self, Facts};
use super::request::{self, Request};
use super::{ExploreOptions, tools};
use crate::action::{Actor, Applied};
use crate::failure::Failure;
use crate::guard::Origin;
use crate::llm::Models;
use crate::rule::template;
use crate::{Error, LlmConfig, Match, Result, secrets};

/// Theow's limits for a rule that states none.
const MAX_TOOL_CALLS: u32 = 10;
const MAX_TOKENS: u32 = 4096;

/// Runs the model of a rule that matched. Its edits stay only if it says that it is done.
///
/// An error means that the run cannot go on.
pub(crate) fn run_llm_rule(
    actor: &Actor<'_>,
    found: &Match,
    failure: &Failure,
    options: &ExploreOptions,
) -> Result<Applied> {
    let Some(config) = &found.definition.llm_config else { return actor.apply(found, failure, 0) };
    let (facts, interrupted) = (Facts::of(failure), || conversation::is_interrupted(actor));
    let start = || {
        super::check_trust(actor.kb)?;
        let mut names = options.models(actor.kb);
        if config.use_secondary {
            names.reverse();
        }
        let setting = setting(actor, config, found, failure, &facts)?;
        Conversation::new(actor, Models::new(actor.kb, &names, &interrupted)?, &facts, &setting)
    };
    let mut talk = match start() {
        Ok(talk) => talk,
        Err(error) => return Ok(Applied::Refused(error.to_string())),
    };
    conversation::note(actor, &format!("{}: asking {}", found.rule, talk.spent.model));
    let ended = work(&mut talk);
    let spent = talk.close(&ended, ended.is_ok())?;
    super::record(actor, &spent, &found.collection, Some(&found.rule), "llm_rule");
    match ended {
        Ok(()) => Ok(Applied::Done),
        Err(Stop::GaveUp(reason)) => Ok(Applied::Failed(reason)),
        // A provider's trouble is not to count against the rule.
        Err(Stop::Failed(reason)) => Ok(Applied::Refused(reason)),
        Err(Stop::Broke(error)) => Err(error),
    }
}

fn work(talk: &mut Conversation<'_>) -> Result<(), Stop> {
    loop {
        let (call, request) = talk.next()?;
        match Conversation::gated(talk.actor, &call, Origin::Tool, || Ok(()))? {
            Ok(()) => {
                if let Request::Done { summary: Some(summary) } = request {
                    conversation::note(talk.actor, &format!("model: {}", summary.trim()));
                }
                return Ok(());
            }
            Err(denial) => talk.answer(Err(denial)),
        }
    }
}

fn setting(actor: &Actor<'_>, config: &LlmConfig, found: &Match, failure: &Failure, facts: &Facts) -> Result<Setting> {
    const ALWAYS: [&str; 3] = ["search_history", "done", "give_up"];
    let is_explorers = |name: &&String| {
        request::built_in(name).is_some() && !tools::NAMES.contains(&name.as_str()) && !ALWAYS.contains(&name.as_str())
    };
    if let Some(name) = config.tools.iter().find(is_explorers) {
        return Err(Error::invalid("llm_config.tools", format_args!("only the explorer has `{name}`"), "Remove it."));
    }
    let text = match config.prompt_template.trim().strip_prefix("file://") {
        Some(path) => prompt::read(actor.kb, Path::new(path))?,
        None => config.prompt_template.clone(),
    };
    let capture = |name: &str| found.captures.get(name).map(|value| secrets::mask(value).into_owned());
    let mut opening = template::fill(&text, &|name| capture(name).or_else(|| prompt::fact(failure, name)));
    if !template::placeholders(&text).into_iter().any(Failure::is_text_fact) {
        opening = format!("{}\n\n{}", opening.trim_end(), facts.shown(actor.kb, failure));
    }
    let limit = |name: &str, default: u32| match config.constraints.get(name) {
        None => Ok(default),
        Some(value) => value.as_u64().and_then(|number| u32::try_from(number).ok()).ok_or_else(|| {
            let place = format!("llm_config.constraints.{name}");
            Error::invalid(place, format_args!("{value} is not a count"), "Give a whole number.")
        }),
    };
    Ok(Setting {
        system: prompt::LLM_RULE.fill(actor.kb, &[])?,
        opening,
        tools: config.tools.iter().cloned().chain(ALWAYS.map(String::from)).collect(),
        max_tool_calls: limit("max_tool_calls", MAX_TOOL_CALLS)?,
        max_tokens: limit("max_tokens", MAX_TOKENS)?,
    })
}

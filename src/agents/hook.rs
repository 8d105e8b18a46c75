//! Claude Code's hooks: policies before a tool runs, and advice after one fails.

use std::path::PathBuf;

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{Agent, Caller, Service, json};
use crate::cause::Summary;
use crate::failure::decode;
use crate::guard::{Call, Verdict};
use crate::{Error, Failure, MatchOptions, Result, secrets};

pub(crate) const BEFORE: &str = "PreToolUse";
pub(crate) const AFTER_FAILURE: &str = "PostToolUseFailure";

/// Claude Code cuts a hook's strings at 10,000 characters.
const LONGEST_TEXT: usize = 9000;

/// What Claude Code tells a hook.
#[derive(Debug)]
pub(crate) enum Event {
    Before(ToolUse),
    AfterFailure(ToolUse),
}

#[derive(Debug, Deserialize)]
pub(crate) struct ToolUse {
    tool_name: String,
    #[serde(default)]
    tool_input: Value,
    session_id: Option<String>,
    cwd: Option<PathBuf>,
    permission_mode: Option<String>,
    error: Option<String>,
    is_interrupt: Option<bool>,
}

impl Event {
    /// Gives `None` for an event on which Precedent has nothing to say.
    pub(crate) fn read(bytes: Vec<u8>) -> Result<Option<Self>> {
        let invalid = |cause: &dyn std::fmt::Display| {
            Error::invalid("the hook's input", cause, "Claude Code sends it: see `precedent install claude-code`.")
        };
        let text = decode::text(bytes, "the hook's input")?;
        let event =
            json::unambiguous(&json::with_whole_characters(text.as_bytes())).map_err(|cause| invalid(&cause))?;
        match event["hook_event_name"].as_str() {
            Some(BEFORE) => ToolUse::deserialize(event).map(|tool| Some(Self::Before(tool))).map_err(|e| invalid(&e)),
            Some(AFTER_FAILURE) => Ok(ToolUse::deserialize(event).ok().map(Self::AfterFailure)),
            Some(_) => Ok(None),
            None => Err(invalid(&"it has no `hook_event_name`")),
        }
    }

    /// The folder that the agent is in.
    pub(crate) fn cwd(&self) -> Option<PathBuf> {
        let (Self::Before(tool) | Self::AfterFailure(tool)) = self;
        tool.cwd.clone()
    }

    /// What to print, if anything.
    pub(crate) fn answer(self, service: &Service, agent: Agent) -> Result<Option<Value>> {
        let folders = service.kb.folders();
        if matches!(self, Self::Before(_))
            && !folders.trusted
            && folders.inside("policies").is_some_and(|policies| policies.is_dir())
        {
            let warning = "Precedent's policies here are not applied until you run `precedent trust`.";
            return Ok(Some(json!({ "systemMessage": warning })));
        }
        let output = match self {
            Self::Before(tool) => tool.decide(service, &agent),
            Self::AfterFailure(tool) => tool.advise(service, agent)?,
        };
        Ok(output.map(|output| json!({ "hookSpecificOutput": output })))
    }
}

impl ToolUse {
    fn decide(self, service: &Service, agent: &Agent) -> Option<Value> {
        let context = Map::from_iter(self.permission_mode.map(|mode| ("permission_mode".to_owned(), mode.into())));
        let call = Call::new(self.tool_name, self.tool_input);
        let mut call = Call { session_id: self.session_id, cwd: self.cwd, context, ..call };
        agent.sign(&mut call);
        if !service.guard.applies_to(&call) {
            return None;
        }
        let decision = service.guard.authorize(&call);
        // To answer `allow` would skip the user's own prompt, so an allowed call gets no answer.
        (decision.verdict != Verdict::Allow).then(|| {
            let rule = decision.rule.map(|rule| format!(", rule {rule}")).unwrap_or_default();
            let reason = format!("{} (Precedent policy {}{rule})", decision.reason, decision.policy);
            json!({
                "hookEventName": BEFORE,
                "permissionDecision": decision.verdict,
                "permissionDecisionReason": fit(&reason),
            })
        })
    }

    fn advise(self, service: &Service, agent: Agent) -> Result<Option<Value>> {
        let Some(error) = self.error.filter(|_| self.is_interrupt != Some(true)) else { return Ok(None) };
        let exited = error.strip_prefix("Exit code ").map(|rest| rest.split_once('\n').unwrap_or((rest, "")));
        let (code, output) = exited.filter(|(code, _)| code.trim().parse::<i64>().is_ok()).unzip();
        let facts = [
            ("output", json!(output.unwrap_or(&error))),
            ("exit_code", json!(code.map(str::trim))),
            ("command", self.tool_input["command"].clone()),
            ("tool", json!(self.tool_name)),
            ("workspace", json!(self.cwd)),
        ];
        let failure = Failure::from_json(facts.into_iter().map(|(name, value)| (name.to_owned(), value)).collect());
        // A guess would cost every failed tool a model's start, and could send the agent the wrong way.
        let options = MatchOptions { similar: Some(0), ..MatchOptions::default() };
        let resolution = service.resolve(&Caller::Agent(agent), &failure, &options)?;
        let causes = Summary::of(&resolution.causes, resolution.omitted_causes);
        let causes = causes.filter(|summary| summary.is_worth_telling(&failure));
        let mut lines = Vec::from_iter(causes.map(|summary| {
            format!("Precedent found the likely cause. The numbered lines quote the output.\n{}", summary.plain())
        }));
        if let Some(found) = resolution.matches.first() {
            lines.push(format!("Precedent knows this failure as `{}`. {}", found.rule, found.description));
            lines.extend(found.advice.as_ref().map(|advice| format!("Advice: {advice}")));
            lines.extend((!found.evidence.is_empty()).then(|| format!("It matched: {}", json!(found.evidence))));
        }
        let context = fit(&lines.join("\n"));
        Ok((!lines.is_empty()).then(|| json!({ "hookEventName": AFTER_FAILURE, "additionalContext": context })))
    }
}

fn fit(text: &str) -> String {
    let text = secrets::mask_output(text);
    text[..text.floor_char_boundary(LONGEST_TEXT)].to_owned()
}

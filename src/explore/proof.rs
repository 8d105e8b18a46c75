//! Proof that a draft's actions fix a failure: without the model's edits it is there, and after the actions it is gone.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Again;
use super::conversation::{self, Conversation};
use super::draft::Draft;
use super::prompt::Facts;
use super::workspace;
use crate::action::{self, Actor, Applied};
use crate::failure::Failure;
use crate::{KnowledgeBase, Match, Result};

pub(super) enum Proof {
    Holds,
    /// The operation passes without the actions, so nothing can be shown, and nothing is left to fix.
    Needless,
    /// `reason` is for the draft's file, and `detail` for the model.
    Fails {
        reason: String,
        detail: String,
    },
}

/// One more attempt at the operation, as the journal keeps it.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
enum Attempt {
    Passed,
    Failed { shown: String, captures: Result<BTreeMap<String, String>, String> },
}

/// Unless the proof holds, it leaves the workspace as it was before the model began, as far as that can be undone.
pub(super) fn prove(
    talk: &mut Conversation<'_>,
    draft: &Draft<'_>,
    failure: &Failure,
    again: &mut Again<'_>,
) -> Result<Proof> {
    let (actor, name) = (talk.actor, &draft.rule.name);
    let mut attempt = || actor.gate.observe("proof attempt", || judge(actor.kb, again()?, draft));
    let fails = |reason: &str, detail: &str| Proof::Fails { reason: reason.to_owned(), detail: detail.to_owned() };

    actor.gate.observe("undo edits", || talk.edits.undo())?;
    conversation::note(actor, &format!("proving {name}: the failure must be seen again"));
    let captures = match attempt()? {
        Attempt::Passed => return Ok(Proof::Needless),
        Attempt::Failed { captures: Ok(captures), .. } => captures,
        Attempt::Failed { captures: Err(why_not), shown } => {
            return Ok(fails(&format!("it does not match the failure when that is seen again: {why_not}"), &shown));
        }
    };

    let (code, hidden) = (draft.code_folder()?, workspace::secret_variables());
    let hidden_env: Vec<&str> = hidden.iter().map(String::as_str).collect();
    let as_draft = Actor { draft: Some(action::Draft { code: Some(&code), hidden_env: &hidden_env }), ..*actor };
    let found = Match::filled(draft.rule.clone(), captures, failure);
    // Only the actions are watched, and not the wait for a yes, during which the user may well be editing.
    let proof = match as_draft.apply_around(&found, failure, 0, |perform| talk.edits.watch(perform))? {
        Applied::Refused(reason) => fails(&format!("its actions did not run: {}", reason.trim_end_matches('.')), ""),
        Applied::Failed(reason) => {
            let (first_line, output) = reason.split_once('\n').unwrap_or((&reason, ""));
            fails(first_line, output)
        }
        Applied::Done => {
            talk.check_interrupt()?;
            conversation::note(actor, &format!("proving {name}: the command must pass now"));
            match attempt()? {
                Attempt::Passed => return Ok(Proof::Holds),
                Attempt::Failed { shown, .. } => fails("its actions ran, and the command still fails", &shown),
            }
        }
    };
    talk.check_interrupt()?;
    // What these actions left behind must not help the next draft to pass.
    actor.gate.observe("undo edits", || talk.edits.undo())?;
    Ok(proof)
}

fn judge(kb: &KnowledgeBase, failure: Option<Failure>, draft: &Draft<'_>) -> Result<Attempt> {
    let Some(failure) = failure else { return Ok(Attempt::Passed) };
    let captures = draft.rule.test(&failure)?.map(|found| found.captures);
    Ok(Attempt::Failed { shown: Facts::of(&failure).shown(kb, &failure), captures })
}

//! What happened during one recovery.

use serde::Serialize;

use crate::explore::Exploration;
use crate::guard::Approval;
use crate::{Cause, Match, Similar};

/// The story of one recovery.
#[derive(Debug, Clone, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// How it ended.
    pub ending: Ending,
    /// How often the operation ran, the explorer's proofs aside.
    pub attempts: u32,
    /// Why the last attempt that failed did so, best first.
    pub causes: Vec<Cause>,
    /// The rules that had their turn, in order.
    pub tried: Vec<Tried>,
    /// Rules close to the last failure, where none matched and some were asked for.
    pub similar: Vec<Similar>,
    /// What the explorer made of the failure.
    pub exploration: Option<Exploration>,
    /// The run's id in the journal. Nothing is journalled until there is something to do.
    pub run: Option<String>,
    /// What a suspended run waits for.
    pub approval: Option<Approval>,
    /// What kept Precedent itself from going on.
    pub error: Option<String>,
}

/// How a recovery ended.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Ending {
    /// The first attempt passed.
    #[default]
    Passed,
    /// A later attempt passed.
    Recovered,
    /// No rule matches the last failure.
    Unknown,
    /// Rules match the last failure, and none of them fixed it. They may only give advice.
    NotFixed,
    /// A fix was left to try, but no retry.
    OutOfRetries,
    /// It failed, and `dry_run` kept anything from being done.
    DryRun,
    /// A signal or the caller stopped it.
    Interrupted,
    /// A step waits for an approval.
    Suspended,
    /// Precedent itself could not go on.
    Error,
}

/// One rule's turn.
#[derive(Debug, Clone, Serialize)]
#[non_exhaustive]
pub struct Tried {
    /// The attempt whose failure it matched, from 1.
    pub attempt: u32,
    /// The rule and its evidence.
    #[serde(flatten)]
    pub matched: Match,
    /// What came of it.
    pub effect: Effect,
    /// Why it was refused, or how its action failed.
    pub reason: Option<String>,
}

/// What came of a rule's turn.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Effect {
    /// The next attempt passed.
    Fixed,
    /// The next attempt failed in another way.
    Changed,
    /// The next attempt failed in the same way.
    NoHelp,
    /// One of its actions failed.
    ActionFailed,
    /// Its actions are unsafe, unknown or denied.
    Refused,
    /// It has only advice to give.
    Advised,
    /// It was next, but the recovery ended before its effect was seen.
    Untested,
}

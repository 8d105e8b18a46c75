//! The loop itself, for any [`Operation`].

use super::sighting::{Attempt, Sighting};
use super::{Effect, Ending, RecoverOptions, Report, Tried};
use crate::action::process::Signals;
use crate::action::{Actor, Applied};
use crate::cause::Summary;
use crate::failure::Failure;
use crate::guard::{Guard, Run, RunStatus};
use crate::state::outcomes::Outcome;
use crate::{Error, KnowledgeBase, Match, MatchOptions, Resolution, Result, explore, secrets};

/// Something that can fail and be tried again.
pub(super) trait Operation {
    fn attempt(&mut self) -> Attempt;

    /// Learns of an attempt that failed before the run was resumed.
    fn recall(&mut self, _failure: &Failure) {}

    /// Fails if another attempt would not be the same operation as the one that gave `failure`.
    fn check_repeatable(&self, _failure: &Failure) -> Result<()> {
        Ok(())
    }
}

/// Runs `operation` until it passes or nothing is left to try. Precedent's own trouble ends up in the report.
pub(super) fn recover(
    kb: &KnowledgeBase,
    gate: &Run,
    signals: Option<&Signals>,
    options: &RecoverOptions,
    operation: &mut dyn Operation,
) -> Report {
    explore::undo_abandoned_edits(kb, gate);
    let (registry, workspace, timeout) = (&options.registry, gate.workspace(), options.action_timeout);
    let actor = Actor { kb, registry, workspace, gate, timeout, signals, draft: None };
    let mut report = Report { run: options.run.resume.clone(), ..Report::default() };
    let was_over = options.run.resume.as_deref().is_some_and(|id| has_ended(kb, id));
    let ended = Cycle { actor, options, operation, report: &mut report }.run();

    report.approval = gate.suspension();
    report.ending = match ended {
        Ok(ending) => ending,
        Err(_) if report.approval.is_some() => Ending::Suspended,
        Err(_) if signals.is_some_and(|signals| signals.ending().is_some()) => Ending::Interrupted,
        Err(error) => {
            kb.events().warn(format_args!("cannot recover: {error}"));
            report.error = Some(error.to_string());
            Ending::Error
        }
    };
    // A resumed run tells the whole story again, so the run that was suspended counts nothing.
    if !was_over && !matches!(report.ending, Ending::Suspended | Ending::DryRun | Ending::Error) {
        record(kb, &report);
    }
    // After trouble of our own the run stays open, to be resumed once that is mended.
    if report.run.is_some()
        && report.ending != Ending::Error
        && let Err(error) = gate.end(matches!(report.ending, Ending::Passed | Ending::Recovered))
    {
        kb.events().warn(error);
    }
    report
}

fn has_ended(kb: &KnowledgeBase, run: &str) -> bool {
    Guard::open(kb).run(run).is_ok_and(|run| matches!(run.status, RunStatus::Completed | RunStatus::Failed))
}

struct Cycle<'a> {
    actor: Actor<'a>,
    options: &'a RecoverOptions,
    operation: &'a mut dyn Operation,
    report: &'a mut Report,
}

impl Cycle<'_> {
    fn run(&mut self) -> Result<Ending> {
        loop {
            let sighting = self.attempt()?;
            self.judge_last_fix(&sighting);
            let failure = match &sighting.attempt {
                Attempt::Passed if self.report.attempts == 1 => return Ok(Ending::Passed),
                Attempt::Passed => return Ok(Ending::Recovered),
                Attempt::Stopped => return Ok(Ending::Interrupted),
                Attempt::Failed(failure) => failure,
            };
            self.tell_causes(&sighting.resolution, failure);
            if let Some(ending) = self.answer(&sighting, failure)? {
                return Ok(ending);
            }
            if self.actor.signals.is_some_and(|signals| signals.ending().is_some()) {
                return Ok(Ending::Interrupted);
            }
            self.note(format!("trying again ({} of {})", self.report.attempts, self.options.max_retries));
        }
    }

    /// Runs the operation and resolves its failure, or recalls both from the journal.
    fn attempt(&mut self) -> Result<Sighting> {
        let (Actor { kb, gate, .. }, matching) = (self.actor, &self.options.matching);
        let matching = MatchOptions { similar: matching.similar.or(Some(0)), ..matching.clone() };
        let may_explore = self.may_explore();
        let mut sight = || -> Result<Sighting> {
            let attempt = self.operation.attempt();
            let Attempt::Failed(failure) = &attempt else {
                return Ok(Sighting { attempt, resolution: Resolution::default() });
            };
            let resolution = match kb.resolve_relevant(failure, &matching) {
                // The explorer may be about to write the collection's first rule.
                Err(Error::Unknown { kind: "collection", .. }) if may_explore => Resolution::default(),
                resolution => resolution?,
            };
            Ok(Sighting { attempt, resolution })
        };
        self.report.attempts += 1;
        if self.report.run.is_none() {
            return sight();
        }
        let mut live = None;
        let journalled = gate.observe("attempt", || Ok(live.insert(sight()?).for_journal()))?;
        if let Some(live) = live {
            return Ok(live);
        }
        let recalled = journalled.recall(kb)?;
        if let Attempt::Failed(failure) = &recalled.attempt {
            self.operation.recall(failure);
        }
        Ok(recalled)
    }

    /// The first attempt is journalled only now, so that a command that needs no help costs no write.
    fn prepare_to_act(&mut self, sighting: &Sighting, failure: &Failure) -> Result<()> {
        self.operation.check_repeatable(failure)?;
        if self.report.run.is_none() {
            self.actor.gate.observe("attempt", || Ok(sighting.for_journal()))?;
            self.report.run = Some(self.actor.gate.id().to_owned());
        }
        Ok(())
    }

    fn judge_last_fix(&mut self, next: &Sighting) {
        let Some(last) = self.report.tried.last_mut() else { return };
        last.effect = match next.attempt {
            Attempt::Passed => Effect::Fixed,
            Attempt::Stopped => Effect::Untested,
            Attempt::Failed(_) if next.resolution.matches.iter().any(|found| same_fix(found, &last.matched)) => {
                Effect::NoHelp
            }
            Attempt::Failed(_) => Effect::Changed,
        };
        let text = match last.effect {
            Effect::Fixed => format!("fixed by {}", last.matched.rule),
            Effect::NoHelp if !only_retries(&last.matched) => format!("{} did not help", last.matched.rule),
            _ => return,
        };
        self.note(text);
    }

    /// Shows why an attempt failed, unless its output is short or the attempt before failed in the same way.
    fn tell_causes(&mut self, resolution: &Resolution, failure: &Failure) {
        let earlier = std::mem::replace(&mut self.report.causes, resolution.causes.clone());
        let is_new = |summary: &Summary| earlier.first().is_none_or(|cause| cause.message != summary.first.message);
        let summary = Summary::of(&resolution.causes, resolution.omitted_causes).filter(is_new);
        if let Some(summary) = summary.filter(|summary| summary.is_worth_telling(failure)) {
            self.note(summary.plain().replace('\n', "\n  "));
        }
    }

    /// Gives the matching rules their turns until one has acted. `None` asks for another attempt.
    fn answer(&mut self, sighting: &Sighting, failure: &Failure) -> Result<Option<Ending>> {
        let has_retries = self.report.attempts <= self.options.max_retries;
        for found in self.fixes(&sighting.resolution.matches) {
            let round = self.turns(found).count().try_into().unwrap_or(u32::MAX);
            self.begin_turn(found, Effect::Untested);
            let applied = if self.options.dry_run {
                self.rehearse(found, failure)
            } else if !has_retries {
                self.note(format!("no retry is left for {} (the limit is {})", found.rule, self.options.max_retries));
                return Ok(Some(Ending::OutOfRetries));
            } else {
                self.prepare_to_act(sighting, failure)?;
                match found.definition.llm_config {
                    Some(_) => explore::run_llm_rule(&self.actor, found, failure, &self.options.models)?,
                    None => self.actor.apply(found, failure, round)?,
                }
            };
            if self.actor.signals.is_some_and(|signals| signals.ending().is_some()) {
                return Ok(Some(Ending::Interrupted));
            }
            match applied {
                Applied::Done => return Ok(self.options.dry_run.then_some(Ending::DryRun)),
                Applied::Failed(reason) => self.end_turn(Effect::ActionFailed, "failed", reason),
                Applied::Refused(reason) => self.end_turn(Effect::Refused, "was not applied", reason),
            }
        }

        if sighting.resolution.matches.is_empty() {
            self.note("no rule matches this failure");
            for similar in &sighting.resolution.similar {
                self.note(format!("{} is similar, but {}", similar.rule, similar.why_not));
            }
            self.report.similar.clone_from(&sighting.resolution.similar);
        }
        if self.options.dry_run {
            return Ok(Some(Ending::DryRun));
        }
        if has_retries && self.should_explore(&sighting.resolution.matches) && self.explore(sighting, failure)? {
            return Ok(Some(Ending::Recovered));
        }
        Ok(Some(if sighting.resolution.matches.is_empty() { Ending::Unknown } else { Ending::NotFixed }))
    }

    /// Shows the advice that outranks every fix, and returns the fixes that deserve a turn, in order.
    fn fixes<'m>(&mut self, matches: &'m [Match]) -> Vec<&'m Match> {
        let mut lowest_priority = i64::MIN;
        let (mut fresh, mut repeated) = (Vec::new(), Vec::new());
        let mut is_advised = false;
        for found in matches {
            if !found.definition.acts() {
                let is_best = fresh.is_empty() && !is_advised;
                if (is_best || self.options.matching.all) && self.turns(found).next().is_none() {
                    self.begin_turn(found, Effect::Advised);
                }
                is_advised |= is_best;
                // "This needs a person" must be able to overrule a catch-all that retries.
                lowest_priority = lowest_priority.max(found.definition.priority);
            } else if found.definition.priority >= lowest_priority {
                match self.turns(found).filter(|turn| same_fix(&turn.matched, found)).last().map(|turn| turn.effect) {
                    None | Some(Effect::Changed) => fresh.push(found),
                    Some(Effect::NoHelp) if only_retries(found) => repeated.push(found),
                    Some(_) => {}
                }
            }
        }
        fresh.into_iter().chain(repeated).collect()
    }

    fn turns(&self, found: &Match) -> impl Iterator<Item = &Tried> {
        self.report.tried.iter().filter(|turn| turn.matched.rule == found.rule)
    }

    fn begin_turn(&mut self, found: &Match, effect: Effect) {
        let is_known = |turn: &Tried| turn.matched.advice == found.advice;
        if !self.turns(found).any(is_known) {
            let description =
                if found.description.is_empty() { "" } else { ": " }.to_owned() + found.description.trim();
            let advice = found.advice.iter().flat_map(|advice| advice.lines()).map(|line| format!("\n  {line}"));
            self.note(format!("known failure {}{description}{}", found.rule, advice.collect::<String>()));
        }
        self.report.tried.push(Tried { attempt: self.report.attempts, matched: found.clone(), effect, reason: None });
    }

    fn end_turn(&mut self, effect: Effect, verb: &str, reason: String) {
        let Some(turn) = self.report.tried.last_mut() else { return };
        if !self.actor.gate.is_replaying() {
            let text = format!("{} {verb}: {}", turn.matched.rule, reason.replace('\n', "\n  "));
            self.actor.kb.events().warn(secrets::mask(&text));
        }
        (turn.effect, turn.reason) = (effect, Some(reason));
    }

    /// Says what a rule would do.
    fn rehearse(&self, found: &Match, failure: &Failure) -> Applied {
        match self.actor.plan(found, failure, 0) {
            Err(reason) => return Applied::Refused(reason),
            Ok(_) if found.definition.llm_config.is_some() => self.note("dry run, not done: ask a model"),
            Ok(plan) => plan.iter().for_each(|planned| self.note(format!("dry run, not done: {planned}"))),
        }
        Applied::Done
    }

    /// A failure costs a model's attention once. So advice that the knowledge base itself gives is its answer, and
    /// a fix that was refused is not to be found again by other means. The starter library's advice is only general.
    fn should_explore(&self, matches: &[Match]) -> bool {
        let is_own = |found: &Match| {
            self.actor.kb.rule(&found.rule, Some(&found.collection)).is_ok_and(|stored| stored.file.is_some())
        };
        let is_answer = |found: &Match| {
            let is_specific_advice = !found.definition.acts() && found.definition.priority >= 0;
            (is_specific_advice && is_own(found)) || self.turns(found).any(|turn| turn.effect == Effect::Refused)
        };
        self.may_explore() && !matches.iter().any(is_answer)
    }

    fn may_explore(&self) -> bool {
        self.options.explore || (self.options.explorable && explore::is_enabled())
    }

    /// Returns whether the operation passed in the end.
    fn explore(&mut self, sighting: &Sighting, failure: &Failure) -> Result<bool> {
        self.prepare_to_act(sighting, failure)?;
        let mut again = || {
            self.operation.check_repeatable(failure)?;
            match self.operation.attempt() {
                Attempt::Passed => Ok(None),
                Attempt::Failed(failure) => Ok(Some(failure)),
                Attempt::Stopped => Err(Error::refused("the proof was interrupted")),
            }
        };
        let collection = self.options.matching.collection.as_deref().unwrap_or(crate::rule::DEFAULT_COLLECTION);
        let exploration = explore::explore(&self.actor, failure, &self.options.models, collection, Some(&mut again))?;
        self.note(exploration.to_string());
        Ok(self.report.exploration.insert(exploration).passed)
    }

    fn note(&self, text: impl AsRef<str>) {
        if !self.actor.gate.is_replaying() {
            self.actor.kb.events().note(secrets::mask(text.as_ref()));
        }
    }
}

/// Whether two matches lead to the same thing being done. Captures that no action uses, such as a port, may differ.
fn same_fix(a: &Match, b: &Match) -> bool {
    let is_same_work = match a.definition.llm_config {
        Some(_) => a.captures == b.captures,
        None => only_retries(a) || a.actions == b.actions,
    };
    a.rule == b.rule && is_same_work
}

/// Waiting is the one fix that is worth repeating.
fn only_retries(found: &Match) -> bool {
    !found.actions.is_empty() && found.actions.iter().all(|action| action.action == "retry")
}

/// Counts each fix once, by its last turn: a rule that waits three times and then passes has not failed twice.
fn record(kb: &KnowledgeBase, report: &Report) {
    for (n, turn) in report.tried.iter().enumerate() {
        let is_same = |other: &&Tried| same_fix(&other.matched, &turn.matched);
        if report.tried[..n].iter().any(|earlier| is_same(&earlier)) {
            continue;
        }
        kb.record_match(&turn.matched);
        let mut effects = report.tried[n..].iter().filter(is_same).map(|turn| turn.effect);
        let outcome = match effects.rfind(|effect| *effect != Effect::Untested) {
            Some(Effect::Fixed) => Outcome::Fixed,
            // A new failure may be the next problem, or the fix's own doing. Only passing in the end tells which.
            Some(Effect::Changed) if report.ending == Ending::Recovered => Outcome::Fixed,
            Some(Effect::NoHelp | Effect::ActionFailed) => Outcome::Failed,
            _ => continue,
        };
        kb.record(&turn.matched, Some(outcome));
    }
}

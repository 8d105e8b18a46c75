//! Has this failure happened before, and what fixed it?
//!
//! A [`KnowledgeBase`] is a library of [`Rule`]s. Give it a [`Failure`], such as a stack trace or a whole CI log, and
//! it answers with the rule that holds, the line on which it does, and what to do. With no folder of your own, the
//! starter library answers:
//!
//! ```
//! use precedent::{Failure, KnowledgeBase, MatchOptions, Options};
//!
//! let kb = KnowledgeBase::with(Options::default())?;
//! let failure = Failure::from_text(
//!     "Traceback (most recent call last):\n  \
//!        File \"app.py\", line 1, in <module>\n\
//!      ModuleNotFoundError: No module named 'requests'",
//! );
//!
//! let found = &kb.resolve(&failure, &MatchOptions::default())?.matches[0];
//! assert_eq!(found.line, Some(3));
//! assert_eq!(found.captures["module"], "requests");
//! println!("{}: {}", found.rule, found.advice.as_deref().unwrap_or_default());
//! # Ok::<(), precedent::Error>(())
//! ```
//!
//! Conditions decide whether a rule holds, and every rule that does is found. Similarity only ranks: when none holds,
//! the [`Resolution`] lists the nearest rules, each with the condition that failed.
//!
//! | To | Use |
//! |---|---|
//! | Record a rule | [`KnowledgeBase::add`] |
//! | Bring in another tool's library | [`import`] |
//! | Fix a failure and try again | [`recover`], with [`action`]s |
//! | Let a model work out an unknown failure | [`explore`] |
//! | Decide whether a tool call may run | [`guard`] |
//!
//! The library never prints. Progress and warnings go to [`Options::on_event`].

#![warn(missing_docs)]

pub mod action;
mod agents;
mod cause;
#[doc(hidden)]
pub mod cli;
mod config;
mod error;
mod event;
pub mod explore;
mod failure;
mod files;
pub mod guard;
#[doc(hidden)]
pub mod host;
pub mod import;
mod index;
mod kb;
mod llm;
mod mcp;
mod net;
mod parallel;
mod pattern;
pub mod recover;
mod rule;
mod secrets;
mod server;
mod state;
mod yaml;

pub use cause::{Baseline, Cause, CauseKind, Origin};
pub use error::{Error, Result};
pub use event::Event;
pub use failure::Failure;
pub use index::similarity::SearchMode;
pub use kb::import::{ImportOptions, ImportReport, Library, Skipped};
pub use kb::triage::{Origins, RuleUse, Triage, Unexplained};
pub use kb::{
    AddOptions, Added, CheckReport, IndexReport, KnowledgeBase, MatchOptions, Options, Resolution, SearchOptions,
    SearchResult, SearchResults, Similar, StoredRule,
};
pub use rule::{
    Action, AdviceVariant, Condition, ContextLine, Finding, FindingKind, LinePart, LlmConfig, Match, Recorded, Rule,
    RuleName, Source, Stage,
};

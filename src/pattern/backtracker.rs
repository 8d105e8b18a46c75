//! Runs a regex with look-around or back-references, within a limit that holds for a whole log.
//!
//! The engine tells only whether a search passed its limit, not how many steps it took. So a search starts with a low
//! limit, and each time that it is repeated with a higher one, the steps that it is known to have taken are paid from
//! the log's [`Budget`].

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use fancy_regex::{Captures, Regex, RegexBuilder};

use super::Fault;
use super::engine::MAX_AUTOMATON_BYTES;

/// The limits of one search, in steps back. A search that stays within the first costs nothing.
const LIMITS: [usize; 6] = [1_000, 5_000, 25_000, 125_000, 500_000, 2_000_000];
/// The most steps that are paid for one regex on one log.
const BUDGET: usize = 10_000_000;

/// The steps that one regex has taken on one log. Threads may share it.
#[derive(Debug, Default)]
pub(crate) struct Budget(AtomicUsize);

#[derive(Debug)]
pub(super) struct Backtracker {
    source: String,
    first: Regex,
    /// The same regex with each higher limit.
    further: [OnceLock<Result<Regex, Fault>>; LIMITS.len() - 1],
}

impl Backtracker {
    pub(super) fn new(source: String) -> Result<Self, Fault> {
        Ok(Self { first: compile(&source, LIMITS[0])?, source, further: Default::default() })
    }

    pub(super) fn capture_names(&self) -> Vec<String> {
        self.first.capture_names().flatten().map(str::to_owned).collect()
    }

    pub(super) fn captures<'t>(
        &self,
        text: &'t str,
        from: usize,
        budget: &Budget,
    ) -> Result<Option<Captures<'t, str>>, Fault> {
        let mut regex = &self.first;
        for (position, limit) in LIMITS.into_iter().enumerate() {
            if let Ok(captures) = regex.captures_from_pos(text, from) {
                return Ok(captures);
            }
            if budget.0.fetch_add(limit, Ordering::Relaxed) + limit > BUDGET {
                return Err(format!("it backtracks more than {BUDGET} steps on this log"));
            }
            let Some(next) = self.further.get(position) else { break };
            regex = next.get_or_init(|| compile(&self.source, LIMITS[position + 1])).as_ref().map_err(Clone::clone)?;
        }
        Err(format!("it backtracks more than {} steps on this text", LIMITS[LIMITS.len() - 1]))
    }
}

fn compile(source: &str, limit: usize) -> Result<Regex, Fault> {
    let built = RegexBuilder::new(source).backtrack_limit(limit).delegate_size_limit(MAX_AUTOMATON_BYTES).build();
    built.map_err(|error| error.to_string())
}

//! Ranks rules by similarity, conditions aside, and keeps the indexes for that.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::KnowledgeBase;
use crate::cause::{Basis, Cause, Causes};
use crate::failure::query::{Alarm, Query};
use crate::index::rules::Collection;
use crate::index::similarity::{Corpus, Document, Ranking, SearchMode};
use crate::rule::verdict::Patterns;
use crate::{Failure, Result, Rule};

const DEFAULT_LIMIT: usize = 10;

/// Which rules [`KnowledgeBase::search`] ranks, and how.
#[derive(Debug, Clone, Default, Serialize, Deserialize, JsonSchema)]
#[serde(default)]
#[non_exhaustive]
pub struct SearchOptions {
    /// The collection. Left out, it is `default`.
    pub collection: Option<String>,
    /// Only rules with any of these tags.
    pub tags: Vec<String>,
    /// What to rank by.
    pub mode: SearchMode,
    /// The most results. Left out, it is 10.
    pub limit: Option<usize>,
}

/// Rules by similarity.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SearchResults {
    /// What really answered: keywords, if no model was at hand.
    pub mode: SearchMode,
    /// The most similar first.
    pub results: Vec<SearchResult>,
}

/// One rule in [`SearchResults`].
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct SearchResult {
    /// The rule's name.
    pub rule: String,
    /// From 0 to 1.
    pub score: f32,
    /// What its failure is.
    pub description: String,
}

/// What [`KnowledgeBase::index`] did.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[non_exhaustive]
pub struct IndexReport {
    /// The rules in all collections.
    pub rules: usize,
    /// The texts that had no vector yet.
    pub embedded: usize,
    /// What the indexes can answer by: keywords, if no model was at hand.
    pub mode: SearchMode,
}

impl KnowledgeBase {
    /// Ranks rules by their similarity to a failure's cause, or to a few words.
    pub fn search(&self, failure: &Failure, options: &SearchOptions) -> Result<SearchResults> {
        let rules = self.rule_set();
        let collection = rules.collection(options.collection.as_deref())?;
        let limit = options.limit.unwrap_or(DEFAULT_LIMIT);
        let ranking =
            self.rank(collection, &query(failure, &self.causes(failure)), options.mode, &options.tags, limit)?;
        let results = ranking.hits.into_iter().filter_map(|hit| {
            let description = collection.rule(collection.named(&hit.rule).next()?).description.trim().to_owned();
            Some(SearchResult { rule: hit.rule, score: hit.score, description })
        });
        Ok(SearchResults { mode: ranking.mode, results: results.collect() })
    }

    /// Brings every index up to date now, vectors included. Queries do this by themselves, a little at a time.
    pub fn index(&self) -> Result<IndexReport> {
        let rules = self.fresh_rule_set();
        rules.broken().iter().for_each(|finding| self.events().warn(finding));
        let mut report = IndexReport { rules: 0, embedded: 0, mode: SearchMode::Hybrid };
        for collection in rules.collections().filter(|collection| !collection.numbers().is_empty()) {
            let synced = with_corpus(collection, |corpus| self.0.similarity.sync(corpus))?;
            report.rules += collection.numbers().len();
            report.embedded += synced.embedded;
            if synced.mode != SearchMode::Hybrid {
                report.mode = synced.mode;
            }
        }
        self.0.similarity.retain(&rules.collections().map(Collection::name).collect::<Vec<_>>());
        Ok(report)
    }

    /// Embeds the starter library into the user's cache, from which every knowledge base then takes it.
    pub(crate) fn embed_starter(&self) -> Result<()> {
        with_corpus(self.rule_set().collection(None)?, |corpus| self.0.similarity.embed_starter(corpus))
    }

    pub(super) fn rank(
        &self,
        collection: Collection<'_>,
        query: &Query,
        mode: SearchMode,
        tags: &[String],
        limit: usize,
    ) -> Result<Ranking> {
        if query.is_empty() || collection.numbers().is_empty() {
            return Ok(Ranking { mode, hits: Vec::new() });
        }
        with_corpus(collection, |corpus| {
            self.0.similarity.search(corpus, query, mode, tags, limit.min(collection.numbers().len()))
        })
    }
}

/// What similarity compares: the first cause. Where that is only a guess, the likeness of other lines to a rule is
/// evidence as good, so they compete with it.
pub(super) fn query(failure: &Failure, causes: &Causes) -> Query {
    let is_sure = |cause: &&Cause| match cause.basis {
        _ if causes.says_failed => true,
        Basis::Report => true,
        // A trace that lacks its exception says nothing.
        Basis::Format => Alarm::of(&cause.message, false) >= Alarm::Trouble,
        Basis::Wording | Basis::Position => false,
    };
    let known = causes.causes.first().filter(is_sure);
    known.map_or_else(|| Query::of(failure), |cause| Query::of_text(&cause.evidence()))
}

fn with_corpus<T>(collection: Collection<'_>, work: impl FnOnce(&Corpus<'_>) -> T) -> T {
    let documents = || {
        let mut numbers: Vec<u32> = collection.numbers().collect();
        numbers.dedup_by_key(|rule| collection.name_of(*rule));
        crate::parallel::map(&numbers, 256, |rule| Document {
            is_starter: collection.standing(*rule).is_starter,
            ..document(&collection.decode(*rule))
        })
    };
    work(&Corpus { collection: collection.name(), fingerprint: collection.fingerprint(), documents: &documents })
}

/// What a rule is compared by. With no example, the words of its patterns tell what its failure prints.
pub(super) fn document(rule: &Rule) -> Document {
    let examples: Vec<String> = rule.all_examples().map(str::to_owned).collect();
    let mut description = rule.description.trim().to_owned();
    if examples.is_empty()
        && let Ok(patterns) = Patterns::of(rule)
    {
        let on_text = rule.when.iter().zip(&patterns.0).filter(|(condition, _)| Failure::is_text_fact(&condition.fact));
        for clause in on_text.flat_map(|(_, alternatives)| alternatives).flat_map(|pattern| &pattern.literals().clauses)
        {
            let words = clause[0].trim();
            if !description.to_ascii_lowercase().contains(words) {
                description = format!("{description} {words}");
            }
        }
    }
    Document { rule: rule.name.to_string(), tags: rule.tags.clone(), description, examples, is_starter: false }
}

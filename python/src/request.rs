//! What Python may ask for. Each request is one call into the library.

use std::path::PathBuf;

use precedent::explore::{self, tools};
use precedent::import::Format;
use precedent::{AddOptions, Failure, ImportOptions, KnowledgeBase, Library, MatchOptions, Rule, SearchOptions};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value, json};

use crate::gate::{self, Gate};
use crate::recovery::Terms;
use crate::task::{Caller, Fault};

pub(crate) fn answer(value: impl Serialize) -> Result<Value, Fault> {
    Ok(serde_json::to_value(value)?)
}

/// A failure as the caller gave it.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Given {
    Facts(Map<String, Value>),
    File(PathBuf),
    /// One character for each byte, since JSON has no bytes.
    Latin1(String),
}

impl Given {
    pub(crate) fn read(self) -> precedent::Result<Failure> {
        match self {
            Self::Facts(facts) => Ok(Failure::from_json(facts)),
            Self::File(path) => Failure::from_file(path),
            Self::Latin1(text) => Failure::from_bytes(text.chars().map(|byte| byte as u8).collect()),
        }
    }
}

/// A rule as the caller gave it.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Written {
    Fields(Value),
    Yaml(String),
    File(PathBuf),
}

impl Written {
    pub(crate) fn read(self) -> Result<Rule, Fault> {
        let invalid = |cause| Fault::invalid(format!("the rule: {cause}. Mend it."));
        match self {
            Self::Fields(fields) => serde_json::from_value(fields).map_err(invalid),
            Self::Yaml(text) => Ok(Rule::from_yaml(&text)?),
            Self::File(path) => Rule::from_yaml(&tools::read_file(&path)?)
                .map_err(|error| Fault::invalid(format!("{}: {error}", path.display()))),
        }
    }
}

/// The requests that need no knowledge base.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Alone {
    ReadRule(Written),
    RuleToYaml(Written),
    TestRule { rule: Written, failure: Given },
    ReadFile(PathBuf),
    WriteFile { path: PathBuf, content: String },
    ListDirectory(PathBuf),
}

impl Alone {
    pub(crate) fn serve(self) -> Result<Value, Fault> {
        match self {
            Self::ReadRule(rule) => answer(rule.read()?),
            Self::RuleToYaml(rule) => answer(rule.read()?.to_yaml()),
            Self::TestRule { rule, failure } => answer(rule.read()?.test(&failure.read()?)?.ok()),
            Self::ReadFile(path) => answer(tools::read_file(&path)?),
            Self::WriteFile { path, content } => answer(tools::write_file(&path, &content)?),
            Self::ListDirectory(path) => answer(tools::list_directory(&path)?),
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum OfEngine {
    Match { failure: Given, options: MatchOptions, baseline: Vec<Given> },
    Search { failure: Given, options: SearchOptions },
    Add { rule: Written, failure: Option<Given>, author: Option<String>, actions: Vec<String>, replace: bool },
    Import(Import),
    Stats,
    Recover { terms: Terms, options: MatchOptions, max_retries: u32, explorable: bool },
    Act { terms: Terms, rule: Written, failure: Given },
    Explore { terms: Terms, failure: Given, collection: String },
    CountExplorations,
    ResetExplorations,
    Gate(gate::Request),
}

#[derive(Deserialize)]
pub(crate) struct Import {
    libraries: Vec<String>,
    format: Option<Format>,
    collection: Option<String>,
    library: Option<String>,
    tags: Vec<String>,
    dry_run: bool,
    force: bool,
    strict: bool,
    with_actions: bool,
    prune: bool,
}

impl OfEngine {
    pub(crate) fn serve(self, kb: &KnowledgeBase, gate: &Gate, caller: &Caller) -> Result<Value, Fault> {
        match self {
            Self::Match { failure, mut options, baseline } => {
                for passed in baseline {
                    options.baseline.add(&passed.read()?);
                }
                let resolution = kb.resolve(&failure.read()?, &options)?;
                let mut value = answer(&resolution)?;
                for (n, found) in resolution.matches.iter().enumerate() {
                    value["matches"][n]["definition"] = answer(&*found.definition)?;
                }
                Ok(value)
            }
            Self::Search { failure, options } => answer(kb.search(&failure.read()?, &options)?),
            Self::Add { rule, failure, author, actions, replace } => {
                let mut options = AddOptions::default();
                (options.failure, options.author) = (failure.map(Given::read).transpose()?, author);
                (options.actions, options.replace) = ([actions, kb.action_names()].concat(), replace);
                answer(kb.add(rule.read()?, &options)?)
            }
            Self::Import(import) => import.serve(kb),
            Self::Stats => answer(kb.stats()?),
            Self::Recover { terms, options, max_retries, explorable } => {
                terms.recover(kb, caller, options, max_retries, explorable)
            }
            Self::Act { terms, rule, failure } => terms.act(kb, caller, &rule.read()?, &failure.read()?),
            Self::Explore { terms, failure, collection } => terms.explore(kb, caller, &failure.read()?, &collection),
            Self::CountExplorations => Ok(json!(explore::count(kb))),
            Self::ResetExplorations => {
                explore::reset(kb);
                Ok(Value::Null)
            }
            Self::Gate(request) => gate.serve(request, caller),
        }
    }
}

impl Import {
    fn serve(self, kb: &KnowledgeBase) -> Result<Value, Fault> {
        let mut options = ImportOptions::default();
        (options.format, options.collection, options.tags) = (self.format, self.collection, self.tags);
        options.library = self.library;
        (options.dry_run, options.force, options.strict) = (self.dry_run, self.force, self.strict);
        (options.with_actions, options.prune) = (self.with_actions, self.prune);
        let library =
            |name: String| if name.contains("://") { Library::Address(name) } else { Library::Path(name.into()) };
        answer(kb.import(self.libraries.into_iter().map(library).collect(), &options)?)
    }
}

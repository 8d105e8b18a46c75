//! Options that several commands share: which failure, and which rules.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use serde_json::{Map, Value};

use crate::failure::decode;
use crate::{Error, Failure, MatchOptions, Result};

#[derive(Debug, clap::Args)]
pub(super) struct FailureArgs {
    /// The log, stack trace, zip of logs or JUnit XML report [default: standard input]
    pub file: Option<PathBuf>,
    #[command(flatten)]
    pub facts: FactArgs,
}

#[derive(Debug, clap::Args)]
pub(super) struct FactArgs {
    /// A fact about the failure, such as exit_code=1; repeats
    #[arg(long = "fact", value_name = "KEY=VALUE", value_parser = key_and_value)]
    facts: Vec<(String, String)>,
    /// A JSON object of facts
    #[arg(long, value_name = "FILE")]
    context: Option<PathBuf>,
}

#[derive(Debug, clap::Args)]
pub(super) struct RuleArgs {
    /// Try this rule first; repeats
    #[arg(long = "rule", value_name = "NAME")]
    rules: Vec<String>,
    /// Try the rules with this tag next; repeats
    #[arg(long = "tag", value_name = "TAG")]
    tags: Vec<String>,
    /// The collection of rules [default: default]
    #[arg(long, value_name = "NAME")]
    collection: Option<String>,
    /// Stop after names and tags
    #[arg(long)]
    no_fallback: bool,
}

fn key_and_value(text: &str) -> Result<(String, String), &'static str> {
    let (key, value) = text.split_once('=').filter(|(key, _)| !key.is_empty()).ok_or("write it as KEY=VALUE")?;
    Ok((key.to_owned(), value.to_owned()))
}

impl FailureArgs {
    /// Standard input is read only when nothing else gives the failure's text.
    pub(super) fn read(&self) -> Result<Failure> {
        let facts = self.facts.read()?;
        let has_text = facts.facts().any(|(name, _)| Failure::is_text_fact(name));
        let has_facts = facts.facts().next().is_some();
        if self.file.is_none() && (has_text || (has_facts && io::stdin().is_terminal())) {
            return Ok(facts);
        }
        Ok(read_failure(self.file.as_deref())?.merge(facts))
    }
}

/// A file, or for `-` or none, standard input.
pub(super) fn read_failure(file: Option<&Path>) -> Result<Failure> {
    match file {
        Some(file) if file != Path::new("-") => Failure::from_file(file),
        None if io::stdin().is_terminal() => {
            let fix = "Name a file, pipe a command's output in with `2>&1 |`, or give `-` and paste it.";
            Err(Error::invalid("standard input", "no failure was given", fix))
        }
        _ => Failure::from_reader(io::stdin().lock()),
    }
}

/// The text of a file that the user saved, or for `-`, of standard input. Also gives its name for messages.
pub(super) fn read_text(file: &Path) -> Result<(String, String)> {
    if file != Path::new("-") {
        return Ok((decode::read_text(file)?, file.display().to_string()));
    }
    let (mut bytes, place) = (Vec::new(), "standard input");
    io::Read::read_to_end(&mut io::stdin(), &mut bytes).map_err(Error::io("read", Path::new(place)))?;
    Ok((decode::text(bytes, place)?, place.to_owned()))
}

impl FactArgs {
    pub(super) fn read(&self) -> Result<Failure> {
        let mut failure = Failure::default();
        if let Some(file) = &self.context {
            let (text, place) = read_text(file)?;
            let fix = r#"Give one JSON object, such as {"stderr": "..."}."#;
            let facts: Map<String, Value> =
                serde_json::from_str(&text).map_err(|cause| Error::invalid(place, cause, fix))?;
            failure = Failure::from_json(facts);
        }
        Ok(self.facts.iter().fold(failure, |failure, (key, value)| failure.with_fact(key, value)))
    }
}

impl RuleArgs {
    pub(super) fn options(&self) -> MatchOptions {
        MatchOptions {
            rules: self.rules.clone(),
            tags: self.tags.clone(),
            collection: self.collection.clone(),
            no_fallback: self.no_fallback,
            ..MatchOptions::default()
        }
    }
}

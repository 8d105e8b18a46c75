//! Rule files, parsed and analysed. They are kept, so that a change to one file parses that file alone.

use std::collections::HashMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::listing::Listing;
use super::{Layer, Sources};
use crate::failure::decode;
use crate::index::prefilter::Needs;
use crate::index::sealed;
use crate::rule::verdict::{BadPattern, Patterns};
use crate::rule::{Finding, FindingKind, Rule, file};
use crate::yaml::Fault;
use crate::{Error, parallel};

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct ParsedFile {
    pub path: String,
    pub layer: Layer,
    /// The file's stamp when it was read, if that can be relied on.
    pub stamp: Option<u64>,
    pub rules: Vec<ParsedRule>,
    pub broken: Vec<Broken>,
}

#[derive(Debug, Serialize, Deserialize)]
pub(super) struct ParsedRule {
    pub name: String,
    pub collection: String,
    pub tags: Vec<String>,
    pub priority: i64,
    pub uses_model: bool,
    pub line: u32,
    /// The whole rule, as JSON.
    pub body: String,
    pub needs: Vec<Needs>,
}

/// A rule, a file or a folder that cannot be used.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Broken {
    file: String,
    line: Option<usize>,
    /// Its name, if it parsed.
    rule: Option<String>,
    message: String,
}

/// Every file of `sources`. Those that `cache` has with the same stamp are not read.
pub(super) fn files(sources: &Sources, listing: &Listing, cache: &Path) -> Vec<ParsedFile> {
    let kept: Vec<ParsedFile> = sealed::read(cache).unwrap_or_default();
    let mut kept: HashMap<_, _> =
        kept.into_iter().filter_map(|file| Some(((file.path.clone(), file.layer, file.stamp?), file))).collect();

    let listed = listing
        .files()
        .into_iter()
        .map(|file| (file.path, if file.root == 0 { Layer::Own } else { Layer::Included }, file.stamp, None));
    let starter = sources.starter.iter().flat_map(|starter| {
        starter.files.iter().map(|(path, text)| (path.into(), Layer::Starter, Some(starter.digest), Some(*text)))
    });
    let (mut files, mut changed) = (Vec::new(), Vec::new());
    for (path, layer, stamp, text) in listed.chain(starter) {
        let file = stamp.and_then(|stamp| kept.remove(&(path.to_string_lossy().into_owned(), layer, stamp)));
        changed.extend(file.is_none().then_some((path, layer, stamp, text)));
        files.push(file);
    }
    let parsed = parallel::map(&changed, 8, |(path, layer, stamp, text)| {
        let mut file = ParsedFile::new(path, *layer, *stamp);
        match text.map_or_else(|| decode::read_text(path), |text| Ok(text.to_owned())) {
            Ok(text) => file.parse(&text),
            Err(error) => file.broken.push(Broken::unreadable(path, &error)),
        }
        file
    });
    let mut parsed = parsed.into_iter();
    files.into_iter().filter_map(|file| file.or_else(|| parsed.next())).collect()
}

impl ParsedFile {
    pub(super) fn new(path: &Path, layer: Layer, stamp: Option<u64>) -> Self {
        Self { path: path.to_string_lossy().into_owned(), layer, stamp, rules: Vec::new(), broken: Vec::new() }
    }

    pub(super) fn parse(&mut self, text: &str) {
        for parsed in file::parse(text) {
            let (line, rule, message) = match parsed {
                Ok((rule, line)) => match Patterns::of(&rule) {
                    Ok(patterns) => {
                        self.rules.push(ParsedRule::new(&rule, &patterns, line));
                        continue;
                    }
                    Err(bad) => {
                        let line = line_holding(text, line, &bad.source);
                        (Some(line), Some(rule.name.to_string()), format!("{}. {}", bad.cause(), BadPattern::FIX))
                    }
                },
                Err(fault) => (fault.line, None, format!("{}. {}", fault.cause, fault.fix)),
            };
            self.broken.push(Broken { file: self.path.clone(), line, rule, message });
        }
    }
}

/// The first line from `from` on that holds the start of `source`, which YAML's quoting may have changed.
fn line_holding(text: &str, from: usize, source: &str) -> usize {
    let start: String = source.chars().take_while(|c| !"'\"\n".contains(*c)).take(30).collect();
    let lines = text.lines().zip(1..).skip(from - 1).take_while(|(line, _)| !line.starts_with("---"));
    lines.filter(|_| !start.is_empty()).find(|(line, _)| line.contains(&start)).map_or(from, |(_, number)| number)
}

impl ParsedRule {
    fn new(rule: &Rule, patterns: &Patterns, line: usize) -> Self {
        Self {
            name: rule.name.to_string(),
            collection: rule.collection().to_owned(),
            tags: rule.tags.clone(),
            priority: rule.priority,
            uses_model: rule.llm_config.is_some(),
            line: line as u32,
            body: serde_json::to_string(rule).expect("a rule holds only what JSON can write"),
            needs: Needs::of(rule, patterns),
        }
    }
}

impl Broken {
    pub(super) fn unparsed(path: &Path, fault: &Fault) -> Self {
        let message = format!("{}. {}", fault.cause, fault.fix);
        Self { file: path.to_string_lossy().into_owned(), line: fault.line, rule: None, message }
    }

    pub(super) fn unreadable(path: &Path, error: &Error) -> Self {
        let message = match error {
            Error::Invalid { cause, fix, .. } => format!("{cause}. {fix}"),
            Error::Io { cause, .. } => format!("it cannot be read: {cause}. Check the path and its permissions."),
            other => other.to_string(),
        };
        Self { file: path.to_string_lossy().into_owned(), line: None, rule: None, message }
    }

    pub(super) fn finding(&self) -> Finding {
        Finding {
            kind: if self.rule.is_some() { FindingKind::Invalid } else { FindingKind::Unreadable },
            rule: self.rule.clone().unwrap_or_default(),
            message: self.message.clone(),
            file: Some(self.file.clone().into()),
            line: self.line,
        }
    }
}

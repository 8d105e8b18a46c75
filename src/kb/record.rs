//! Writes a rule that passed validation.

pub(super) mod example;

use std::fs::File;
use std::path::{Path, PathBuf};

use schemars::JsonSchema;
use serde::Serialize;

use super::{KnowledgeBase, StoredRule};
use crate::failure::decode;
use crate::rule::file;
use crate::{Error, Failure, Finding, FindingKind, Recorded, Result, Rule, files};

/// What [`KnowledgeBase::add`] knows of a new rule besides the rule.
#[derive(Debug, Clone, Default)]
#[non_exhaustive]
pub struct AddOptions {
    /// The failure that the rule was written for, which it must match. A rule with no example gets the lines that it
    /// matches there, with secrets masked.
    pub failure: Option<Failure>,
    /// Who wrote it. Left out, it is the user who runs the process.
    pub author: Option<String>,
    /// The actions that exist besides `retry` and `run`.
    pub actions: Vec<String>,
    /// Take the place of a rule, or of a draft, of the same name.
    pub replace: bool,
    /// Keep it as a draft, for this reason.
    pub draft: Option<String>,
}

/// What became of a new rule.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(tag = "status", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Added {
    /// It is in the library, and the next query in any process finds it.
    #[non_exhaustive]
    Written {
        /// Its file.
        file: PathBuf,
    },
    /// It is a draft, which is never resolved until it is accepted.
    #[non_exhaustive]
    Drafted {
        /// Its file.
        file: PathBuf,
    },
    /// Nothing was written.
    #[non_exhaustive]
    Refused {
        /// Every reason.
        findings: Vec<Finding>,
    },
}

/// A rule with no finding against it, which alone can be written.
pub(super) struct ValidatedRule(Rule);

impl ValidatedRule {
    pub(super) fn new(rule: Rule, findings: Vec<Finding>) -> Result<Self, Added> {
        if findings.is_empty() { Ok(Self(rule)) } else { Err(Added::Refused { findings }) }
    }
}

impl KnowledgeBase {
    /// Validates a rule and writes it, with who wrote it and when.
    pub fn add(&self, mut rule: Rule, options: &AddOptions) -> Result<Added> {
        // Where this fails, validation says why.
        let _ = example::supply(&mut rule, options.failure.as_ref());
        let _writing = self.lock_rules()?;
        let mut findings = self.validate(&rule, options)?;
        let drafts = if options.draft.is_some() { self.drafts()? } else { Vec::new() };
        let earlier = drafts.into_iter().find(|draft| draft.rule.name == rule.name);
        if earlier.is_some() && !options.replace {
            findings.push(Finding::new(
                FindingKind::DuplicateName,
                &rule,
                "a draft has that name. Choose another, or discard the draft.",
            ));
        }
        let by = options.author.clone().unwrap_or_else(user_name);
        rule.recorded =
            Some(Recorded { by, at: format!("{:.0}", jiff::Timestamp::now()), draft_reason: options.draft.clone() });
        match ValidatedRule::new(rule, findings) {
            Ok(rule) if options.draft.is_some() => {
                Ok(Added::Drafted { file: write(&rule, earlier, &self.drafts_folder()?)? })
            }
            Ok(rule) => self.publish(&rule),
            Err(refused) => Ok(refused),
        }
    }

    /// Puts a rule in the library, in the place of the knowledge base's own rule of that name if there is one.
    pub(super) fn publish(&self, rule: &ValidatedRule) -> Result<Added> {
        let folder = self.rules_folder()?;
        let earlier = self.rule(&rule.0.name, Some(rule.0.collection())).ok();
        let earlier = earlier.filter(|earlier| earlier.file.as_ref().is_some_and(|file| file.starts_with(&folder)));
        let file = write(rule, earlier, &folder)?;
        self.changed();
        Ok(Added::Written { file })
    }

    /// Held by every writer of `rules/`, from before it looks at the rules until it has written.
    pub(crate) fn lock_rules(&self) -> Result<File> {
        // The folder itself is locked where that works, so that no lock file lies among the rules or is lost with the index.
        let folder = self.rules_folder()?;
        std::fs::create_dir_all(&folder).map_err(Error::io("create", &folder))?;
        File::open(&folder)
            .and_then(|handle| handle.lock().map(|()| handle))
            .or_else(|_| files::lock(&folder.join(".lock")))
    }

    pub(crate) fn rules_folder(&self) -> Result<PathBuf> {
        Ok(self.folders().require_root()?.join("rules"))
    }
}

fn user_name() -> String {
    ["USER", "LOGNAME", "USERNAME"]
        .into_iter()
        .find_map(|key| std::env::var(key).ok())
        .unwrap_or_else(|| "unknown".to_owned())
}

fn write(ValidatedRule(rule): &ValidatedRule, earlier: Option<StoredRule>, folder: &Path) -> Result<PathBuf> {
    if let Some(StoredRule { file: Some(file), line, .. }) = earlier {
        rewrite(&file, line, Some(rule))?;
        return Ok(file);
    }
    let suffixes = std::iter::once(String::new()).chain((2_u64..).map(|number| format!("-{number}")));
    let mut paths = suffixes.map(|suffix| folder.join(format!("{}{suffix}{}", rule.name, file::SUFFIXES[0])));
    let path = paths.find(|path| path.symlink_metadata().is_err()).expect("some number is free");
    files::write_atomically(&path, rule.to_yaml().as_bytes())?;
    Ok(path)
}

/// Replaces or removes the rule that starts on `line`. The file's other documents stay as they are written.
pub(super) fn rewrite(path: &Path, line: usize, rule: Option<&Rule>) -> Result<()> {
    let shared = || {
        Error::invalid(format!("{}:{line}", path.display()), "the rule is one item of a list", "Edit the file by hand.")
    };
    let text = file::replace(&decode::read_text(path)?, line, rule).ok_or_else(shared)?;
    if file::parse(&text).is_empty() {
        std::fs::remove_file(path).map_err(Error::io("remove", path))
    } else {
        // Through a link, it is the file behind it that changes.
        files::write_atomically(&path.canonicalize().map_err(Error::io("find", path))?, text.as_bytes())
    }
}

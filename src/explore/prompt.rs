//! What a model is told: the prompts, and the failure in a form that fits in one.

use std::path::Path;

use super::tools;
use crate::cause::Summary;
use crate::failure::Failure;
use crate::llm::clip;
use crate::rule::template;
use crate::{Error, KnowledgeBase, Result, secrets};

/// How much of one fact a prompt shows. `search_history` reaches the rest.
const SHOWN_BYTES: usize = 8_000;

/// A file name in `prompts/`, and the text for a knowledge base that has no such file.
pub(super) struct Prompt(&'static str, &'static str);

pub(super) const EXPLORE: Prompt = Prompt("explore.md", include_str!("../../prompts/explore.md"));
pub(super) const WITH_PROOF: Prompt = Prompt("explore-command.md", include_str!("../../prompts/explore-command.md"));
pub(super) const WITHOUT_PROOF: Prompt = Prompt("explore-log.md", include_str!("../../prompts/explore-log.md"));
pub(super) const LLM_RULE: Prompt = Prompt("llm-rule.md", include_str!("../../prompts/llm-rule.md"));

impl Prompt {
    /// The prompt with each `{name}` in `values` filled in.
    pub(super) fn fill(&self, kb: &KnowledgeBase, values: &[(&str, &str)]) -> Result<String> {
        let own = Path::new("prompts").join(self.0);
        let is_overridden = kb.folders().root.as_ref().is_some_and(|root| root.join(&own).symlink_metadata().is_ok());
        let text = if is_overridden { read(kb, &own)? } else { self.1.to_owned() };
        let value = |name: &str| values.iter().find(|value| value.0 == name).map(|value| value.1.to_owned());
        Ok(template::fill(&text, &value).trim().to_owned())
    }
}

/// A prompt's file. It must be inside the knowledge base, or a rule could send any file to a provider.
pub(super) fn read(kb: &KnowledgeBase, path: &Path) -> Result<String> {
    let outside =
        || Error::invalid(path.display(), "this prompt is outside the knowledge base", "Move it to prompts/.");
    let root = kb.folders().root.as_ref().ok_or_else(outside)?;
    let named = root.join(path);
    let file = named.canonicalize().map_err(Error::io("read", &named))?;
    if file.starts_with(root) { tools::read_file(&file) } else { Err(outside()) }
}

/// A failure's facts as plain text, with secrets masked.
pub(super) struct Facts {
    facts: Vec<(String, String)>,
    /// Facts that only repeat a part of `output`.
    repeated: Vec<String>,
}

impl Facts {
    pub(super) fn of(failure: &Failure) -> Self {
        let has_output = failure.facts().any(|(name, _)| name == "output");
        let is_repeated =
            |name: &str| has_output && failure.log("command").is_some() && ["stdout", "stderr"].contains(&name);
        let (repeated, facts): (Vec<_>, Vec<_>) = failure.facts().partition(|(name, _)| is_repeated(name));
        Self {
            facts: facts.into_iter().map(|(name, log)| (name.to_owned(), masked(name, log.plain()))).collect(),
            repeated: repeated.into_iter().map(|(name, _)| format!("`{name}`")).collect(),
        }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.facts.iter().all(|(_, text)| text.trim().is_empty())
    }

    /// Each fact's name and whole text.
    pub(super) fn texts(&self) -> impl Iterator<Item = (&str, &str)> {
        self.facts.iter().map(|(name, text)| (name.as_str(), text.as_str()))
    }

    /// The failure that these facts are of, for a prompt. A long one comes with its causes.
    pub(super) fn shown(&self, kb: &KnowledgeBase, failure: &Failure) -> String {
        let fact = |(name, text): (&str, &str)| {
            // A log must not be able to close its own quotation.
            let text = clip(text.trim_end(), SHOWN_BYTES).replace("</fact", "<\\/fact");
            let gap = if text.contains('\n') { "\n" } else { "" };
            format!("<fact name={name:?}>{gap}{text}{gap}</fact>\n")
        };
        let mut shown: String = self.texts().map(fact).collect();
        if !self.repeated.is_empty() {
            shown += &format!("The facts {} hold the parts of `output`.\n", self.repeated.join(" and "));
        }
        let causes = kb.causes(failure);
        let is_clipped = self.texts().any(|(_, text)| text.len() > SHOWN_BYTES);
        let summary = Summary::of(&causes.causes, causes.omitted);
        if let Some(summary) = summary.filter(|summary| is_clipped || summary.is_worth_telling(failure)) {
            let text = summary.plain().replace("</causes", "<\\/causes");
            shown += &format!("These parts of the output look like the cause:\n<causes>\n{text}\n</causes>\n");
        }
        shown.trim_end().to_owned()
    }
}

/// One fact as a prompt shows it.
pub(super) fn fact(failure: &Failure, name: &str) -> Option<String> {
    failure.log(name).map(|log| clip(&masked(name, log.plain()), SHOWN_BYTES).into_owned())
}

fn masked(name: &str, text: &str) -> String {
    if secrets::is_secret_name(name) { secrets::MASK.to_owned() } else { secrets::mask_output(text).into_owned() }
}

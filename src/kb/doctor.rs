//! Says which parts are in use, and how to mend what is missing.

use super::KnowledgeBase;
use crate::Error;
use crate::index::similarity::Check;

impl KnowledgeBase {
    pub(crate) fn diagnose(&self) -> Vec<Check> {
        let check = |name, detail: String, fix: Option<&str>| Check {
            name,
            ok: fix.is_none(),
            detail,
            fix: fix.map(str::to_owned),
        };
        let place = match self.path() {
            None => check("knowledge base", "none; `precedent init` makes one for your own rules".to_owned(), None),
            Some(root) if self.folders().trusted => check("knowledge base", root.display().to_string(), None),
            Some(root) => {
                let fix = "Read its actions, prompts and config.yaml, then run `precedent trust`.";
                check("knowledge base", format!("{}, not trusted, so it gives advice only", root.display()), Some(fix))
            }
        };

        let rules = self.fresh_rule_set();
        let standings = || {
            rules.collections().flat_map(|collection| collection.numbers().map(move |rule| collection.standing(rule)))
        };
        let (starter, broken) = (standings().filter(|standing| standing.is_starter).count(), rules.broken().len());
        let counts = format!(
            "{} of your own, {starter} from the starter library, {broken} broken",
            standings().count() - starter
        );
        let rules = check("rules", counts, (broken > 0).then_some("Run `precedent check` to see what is wrong."));

        let index = &self.folders().index;
        let is_writable = tempfile::tempfile_in(index).is_ok();
        let index = check("index", index.display().to_string(), (!is_writable).then_some("Make this folder writable."));

        let file = self.folders().state.display();
        let state = match self.state().exists().then(|| self.state().verify()) {
            None | Some(Ok(())) => check("state", file.to_string(), None),
            Some(Err(Error::Unavailable { cause, fix, .. } | Error::Invalid { cause, fix, .. })) => {
                check("state", format!("{file}: {cause}"), Some(&fix))
            }
            Some(Err(other)) => check("state", file.to_string(), Some(&other.to_string())),
        };
        [place, rules, index, state].into_iter().chain(self.0.similarity.diagnose()).collect()
    }
}

//! Groups failures by their error lines. Two are alike when, with paths, numbers, ids and named values masked, they
//! have nearly the same words: what is left to differ is a name.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;
use std::sync::LazyLock;

use indexmap::IndexMap;
use regex::Regex;

use super::Unexplained;
use crate::Origin;
use crate::failure::query::Query;

/// A line may have one word of its own, and one more for each so many words.
const WORDS_PER_DIFFERENCE: usize = 12;

/// With fewer words in common, the one that differs is the message.
const FEWEST_SHARED: usize = 3;

/// `name=value` or `"name": value`. Like a number, such a value differs between occurrences of one failure.
static NAMED_VALUE: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = r#"(?<name>\w+)(?:=|["']: ?)(?:"[^"]*"|'[^']*'|[^\s,;=)\]}]+)"#;
    Regex::new(pattern).expect("the pattern is a constant")
});

pub(super) struct ErrorLine {
    plain: String,
    pub origin: Origin,
    words: BTreeSet<String>,
}

impl ErrorLine {
    pub(super) fn new(plain: &str, origin: Origin) -> Self {
        let lasting = NAMED_VALUE.replace_all(plain, "$name");
        let masked = Query::of_text(&lasting).lines().first().map_or(&*lasting, |line| &line.masked).to_lowercase();
        let words = masked.split_whitespace().map(|word| word.trim_matches(|c: char| !c.is_alphanumeric()));
        Self {
            plain: plain.trim().to_owned(),
            origin,
            words: words.filter(|word| !word.is_empty()).map(str::to_owned).collect(),
        }
    }
}

/// The commonest wording leads a group, and a line joins the leader that it is most like. A line is never compared
/// with a mere member, so a group cannot drift from one failure to another.
pub(super) fn groups(failures: Vec<(ErrorLine, PathBuf)>) -> Vec<Unexplained> {
    let mut wordings: IndexMap<BTreeSet<String>, (String, Origin, Vec<PathBuf>)> = IndexMap::new();
    for (line, file) in failures {
        wordings.entry(line.words).or_insert((line.plain, line.origin, Vec::new())).2.push(file);
    }
    wordings.sort_by_key(|_, (.., files)| Reverse(files.len()));

    let mut groups: Vec<(usize, Unexplained)> = Vec::new();
    let mut leaders_with: HashMap<String, Vec<usize>> = HashMap::new();
    for (words, (error_line, origin, files)) in wordings {
        let mut shared: HashMap<usize, usize> = HashMap::new();
        for leader in words.iter().filter_map(|word| leaders_with.get(word)).flatten() {
            *shared.entry(*leader).or_default() += 1;
        }
        let is_alike = |(leader, shared): &(usize, usize)| {
            let most = words.len().max(groups[*leader].0);
            *shared >= FEWEST_SHARED && most - shared <= 1 + most / WORDS_PER_DIFFERENCE
        };
        if let Some((leader, _)) =
            shared.into_iter().filter(is_alike).max_by_key(|(leader, shared)| (*shared, Reverse(*leader)))
        {
            groups[leader].1.count += files.len();
            groups[leader].1.files.extend(files);
        } else {
            groups.push((words.len(), Unexplained { error_line, origin, count: files.len(), files }));
            words.into_iter().for_each(|word| leaders_with.entry(word).or_default().push(groups.len() - 1));
        }
    }
    let mut groups: Vec<_> = groups.into_iter().map(|(_, group)| group).collect();
    groups.sort_by_key(|group| Reverse(group.count));
    groups
}

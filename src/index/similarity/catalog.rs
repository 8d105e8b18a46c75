//! The texts of one collection, with their keyword index.
//!
//! It is kept as one file that is replaced in one step, so readers need no lock, and with a checksum, so that tantivy
//! never sees a damaged byte: a checksum, a [`Header`], then tantivy's files end to end.

use std::fs;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use xxhash_rust::xxh3::{xxh3_64, xxh3_64_with_seed};

use super::keywords::Keywords;
use super::{Corpus, Document, terms};
use crate::failure::query::Query;
use crate::{Error, Result, files, parallel};

const FILE: &str = "keywords";
/// Changes with the file's form, and with how a text becomes terms.
const LAYOUT: &str = concat!("4 ", env!("CARGO_PKG_VERSION"));

/// Names a text by its content, so that it is embedded once, whichever rules hold it.
pub(super) type TextId = u64;

#[cfg_attr(not(feature = "vectors"), expect(dead_code, reason = "its folder and name serve the vector store"))]
pub(super) struct Catalog {
    /// Where this collection's indexes are kept.
    pub folder: PathBuf,
    pub collection: String,
    pub fingerprint: u64,
    pub rules: Vec<Listed>,
    pub entries: Vec<Entry>,
    pub keywords: Keywords,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Listed {
    pub name: String,
    tags: Vec<String>,
}

/// One description or example.
#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Entry {
    /// Its place in [`Catalog::rules`].
    pub rule: usize,
    pub id: TextId,
    /// What the model reads.
    pub gist: String,
    pub is_starter: bool,
}

#[derive(Serialize, Deserialize)]
struct Header {
    fingerprint: u64,
    rules: Vec<Listed>,
    entries: Vec<Entry>,
    masses: Vec<f32>,
    lengths: Vec<(PathBuf, usize)>,
}

/// The entries that a search may return.
pub(super) struct Scope(Vec<bool>);

impl Scope {
    pub(super) fn has(&self, entry: usize) -> bool {
        self.0[entry]
    }

    pub(super) fn entries(&self) -> impl Iterator<Item = usize> {
        (0..self.0.len()).filter(|entry| self.has(*entry))
    }

    pub(super) fn is_empty(&self) -> bool {
        !self.0.contains(&true)
    }

    pub(super) fn is_everything(&self) -> bool {
        !self.0.contains(&false)
    }
}

impl Catalog {
    /// The stored catalog if it is sound and current, else a new one. With it comes whether it is now on disk.
    pub(super) fn open(folder: PathBuf, corpus: &Corpus) -> Result<(Self, Result<()>)> {
        let path = folder.join(FILE);
        let ((header, keywords), saved) = match read(&path, corpus.fingerprint) {
            Some(stored) => (stored, Ok(())),
            None => {
                let (header, keywords, index) = build(corpus)?;
                let saved = write(&path, &header, &index);
                ((header, keywords), saved)
            }
        };
        let Header { fingerprint, rules, entries, .. } = header;
        Ok((Self { folder, collection: corpus.collection.to_owned(), fingerprint, rules, entries, keywords }, saved))
    }

    /// The entries of the rules with any of `tags`, or of all rules if there are no tags.
    pub(super) fn scope(&self, tags: &[String]) -> Scope {
        let is_wanted = |rule: &Listed| tags.is_empty() || rule.tags.iter().any(|tag| tags.contains(tag));
        Scope(self.entries.iter().map(|entry| is_wanted(&self.rules[entry.rule])).collect())
    }
}

/// A description or an example as the indexes see it.
pub(super) struct Text {
    pub lines: Vec<String>,
    gist: String,
}

/// The description, with the rule's name and tags as lesser keywords, then the main passage of each example.
pub(super) fn texts(document: &Document) -> impl Iterator<Item = Text> {
    let read = |text: &str| {
        let query = Query::of_text(text);
        let passage = query.main_passage();
        Text { lines: query.text(&passage).map(str::to_owned).collect(), gist: terms::gist(query.text(&passage)) }
    };
    let mut description = read(&document.description);
    description.lines.push(format!("{} {}", document.rule, document.tags.join(" ")));
    if description.gist.is_empty() {
        description.gist = terms::gist([document.rule.as_str()].into_iter());
    }
    let examples = document.examples.iter().map(move |example| read(example));
    std::iter::once(description).chain(examples.filter(|example| !example.lines.is_empty()))
}

fn build(corpus: &Corpus) -> Result<(Header, Keywords, Vec<u8>)> {
    let (mut rules, mut entries, mut lines) = (Vec::new(), Vec::new(), Vec::new());
    let documents = (corpus.documents)();
    let read = parallel::map(&documents, 128, |document| texts(document).collect::<Vec<_>>());
    for (document, texts) in documents.into_iter().zip(read) {
        for text in texts {
            let id = xxh3_64(text.gist.as_bytes());
            entries.push(Entry { rule: rules.len(), id, gist: text.gist, is_starter: document.is_starter });
            lines.push(text.lines);
        }
        rules.push(Listed { name: document.rule, tags: document.tags });
    }
    let (keywords, files) = Keywords::build(&lines)?;
    let (lengths, files): (_, Vec<_>) = files.into_iter().map(|(path, bytes)| ((path, bytes.len()), bytes)).unzip();
    let header = Header { fingerprint: corpus.fingerprint, rules, entries, masses: keywords.masses.clone(), lengths };
    Ok((header, keywords, files.concat()))
}

/// Seeded by the layout, so that another version's file counts as damaged.
fn checksum(bytes: &[u8]) -> [u8; 8] {
    xxh3_64_with_seed(bytes, xxh3_64(LAYOUT.as_bytes())).to_le_bytes()
}

fn write(path: &Path, header: &Header, index: &[u8]) -> Result<()> {
    let header = postcard::to_stdvec(header).map_err(|cause| Error::io("write", path)(std::io::Error::other(cause)))?;
    let body = [&header, index].concat();
    files::write_atomically(path, &[&checksum(&body), body.as_slice()].concat())
}

fn read(path: &Path, fingerprint: u64) -> Option<(Header, Keywords)> {
    let bytes = fs::read(path).ok()?;
    let (_, body) = bytes.split_first_chunk().filter(|(stated, body)| **stated == checksum(body))?;
    let (mut header, mut index) = postcard::take_from_bytes::<Header>(body).ok()?;
    if header.fingerprint != fingerprint {
        return None;
    }
    let files = header.lengths.iter().map_while(|(path, length)| Some((path.as_path(), index.split_off(..*length)?)));
    let keywords = Keywords::open(files, std::mem::take(&mut header.masses)).ok()?;
    Some((header, keywords))
}

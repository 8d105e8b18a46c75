//! The API by keywords. What needs the model is tested end to end.

use std::cell::Cell;

use tempfile::TempDir;

use super::*;

fn document(rule: &str, tag: &str, description: &str, example: &str) -> Document {
    let (tags, examples) = (vec![tag.to_owned()], vec![example.to_owned()]);
    Document { rule: rule.to_owned(), tags, description: description.to_owned(), examples, is_starter: false }
}

fn documents() -> Vec<Document> {
    vec![
        document("disk_full", "system", "The disk is full", "write /var/a.db: no space left on device"),
        document("needs_root", "system", "The command needs more rights", "you must be the superuser to do this"),
        document("no_module", "python", "An import is missing", "ModuleNotFoundError: No module named 'yaml'"),
    ]
}

fn open(index: &Path) -> Similarity {
    let mut config = Config::default();
    config.embedding.enabled = false;
    Similarity::new(index, &config, true, Events::default(), None)
}

fn search(similarity: &Similarity, text: &str, tags: &[String]) -> Vec<Hit> {
    let corpus = Corpus { collection: "../any name", fingerprint: 1, documents: &documents };
    let ranking = similarity.search(&corpus, &Query::of_text(text), SearchMode::Keyword, tags, 5).unwrap();
    ranking.hits
}

#[test]
fn a_variant_of_an_example_is_first_and_close() {
    let index = TempDir::new().unwrap();
    let hits = search(&open(index.path()), "cp: cannot write '/tmp/b': No space left on device", &[]);
    assert_eq!((hits[0].rule.as_str(), hits[0].close), ("disk_full", true));
    assert!(hits[1..].iter().all(|hit| !hit.close && hit.score < hits[0].score));
}

#[test]
fn harmless_text_is_close_to_nothing() {
    let index = TempDir::new().unwrap();
    let hits = search(&open(index.path()), "Wrote the module to the disk", &[]);
    assert!(!hits.is_empty() && hits.iter().all(|hit| !hit.close), "{hits:?}");
}

#[test]
fn a_mildly_worded_failure_is_found_among_louder_lines() {
    let index = TempDir::new().unwrap();
    let log = "fetching sources\nerror: the mirror is slow, trying another\nunpacking\nconfiguring\nbuilding\ninstalling\n\
               you must be the superuser to do this\ncleaning up\ndone";
    assert_eq!(search(&open(index.path()), log, &[])[0].rule, "needs_root");
}

#[test]
fn tags_narrow_a_search() {
    let index = TempDir::new().unwrap();
    let hits = search(&open(index.path()), "no space left on device", &["python".to_owned()]);
    assert_eq!(hits.iter().map(|hit| hit.rule.as_str()).collect::<Vec<_>>(), ["no_module"]);
}

#[test]
fn documents_are_read_only_for_a_new_fingerprint_or_a_damaged_file() {
    let (index, reads) = (TempDir::new().unwrap(), Cell::new(0));
    let counted = || {
        reads.set(reads.get() + 1);
        documents()
    };
    let reads_after = |fingerprint| {
        let corpus = Corpus { collection: "default", fingerprint, documents: &counted };
        let ranking =
            open(index.path()).search(&corpus, &Query::of_text("disk full"), SearchMode::Hybrid, &[], 1).unwrap();
        assert_eq!((ranking.mode, ranking.hits[0].rule.as_str()), (SearchMode::Keyword, "disk_full"));
        reads.get()
    };
    assert_eq!([reads_after(1), reads_after(1), reads_after(2)], [1, 1, 2]);

    let file = open(index.path()).folder_of("default").join("keywords");
    let mut bytes = fs::read(&file).unwrap();
    let middle = bytes.len() / 2;
    bytes[middle] ^= 1;
    fs::write(&file, bytes).unwrap();
    assert_eq!([reads_after(2), reads_after(2)], [3, 3]);
}

#[test]
fn an_index_that_cannot_be_written_still_answers_but_does_not_sync() {
    let not_a_folder = tempfile::NamedTempFile::new().unwrap();
    let similarity = open(not_a_folder.path());
    assert_eq!(search(&similarity, "no module named numpy", &[])[0].rule, "no_module");
    assert!(similarity.sync(&Corpus { collection: "default", fingerprint: 1, documents: &documents }).is_err());
}

#[test]
fn a_collection_without_rules_has_no_hits() {
    let index = TempDir::new().unwrap();
    let corpus = Corpus { collection: "default", fingerprint: 1, documents: &Vec::new };
    let ranking = open(index.path()).search(&corpus, &Query::of_text("error"), SearchMode::Hybrid, &[], 3).unwrap();
    assert!(ranking.hits.is_empty());
}

#[test]
fn only_the_indexes_of_collections_that_are_gone_are_dropped() {
    let index = TempDir::new().unwrap();
    let similarity = open(index.path());
    for collection in ["kept", "gone"] {
        similarity.sync(&Corpus { collection, fingerprint: 1, documents: &documents }).unwrap();
    }
    similarity.retain(&["kept"]);
    assert_eq!(["kept", "gone"].map(|name| similarity.folder_of(name).exists()), [true, false]);
}

#[test]
fn a_comparison_favours_the_likest_document_and_writes_nothing() {
    let index = TempDir::new().unwrap();
    let scores = open(index.path()).compare(&Query::of_text("No module named 'toml'"), &documents());
    assert!(scores[2] > scores[0] && scores[0] > scores[1], "{scores:?}");
    assert_eq!(fs::read_dir(index.path()).unwrap().count(), 0);
}

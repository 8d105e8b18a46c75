//! What every [`Store`] must do. The server is a stand-in, or the one at `QDRANT_URL`.

use std::fs;

use tempfile::TempDir;

use super::stand_in::StandIn;
use super::*;
use crate::index::similarity::catalog::Entry;
use crate::index::similarity::fusion::Request;
use crate::index::similarity::vectors::{UNUSED_DAYS, nearest, reconcile, variable};

/// A point at `id` tenths of a degree from the first axis, so that lower ids are nearer to it.
fn point(id: TextId) -> (TextId, Vec<f32>) {
    let (sin, cos) = (id as f32 / 10.0).to_radians().sin_cos();
    (id, vec![2.0 * cos, 2.0 * sin, 0.0, 0.0])
}

const AXIS: [f32; 4] = [1.0, 0.0, 0.0, 0.0];

fn sorted(ids: impl IntoIterator<Item = TextId>) -> Vec<TextId> {
    let mut ids: Vec<_> = ids.into_iter().collect();
    ids.sort_unstable();
    ids
}

fn missing(store: &dyn Store, ids: &[TextId], today: Day) -> Vec<TextId> {
    let entries: Vec<_> =
        ids.iter().map(|id| Entry { rule: 0, id: *id, gist: String::new(), is_starter: false }).collect();
    reconcile(store, &entries, today).unwrap().iter().map(|entry| entry.id).collect()
}

/// `ours` and `theirs` are two users of one collection, and `apart` is another collection.
fn keeps_the_contract(ours: &dyn Store, theirs: &dyn Store, apart: &dyn Store) {
    let ids = |found: Vec<(TextId, f32)>| found.into_iter().map(|(id, _)| id).collect::<Vec<_>>();
    assert!(ours.points().unwrap().is_empty());

    // Points are found by cosine, whatever their length, and writing one twice keeps one.
    ours.upsert(&[point(600), point(100), point(300)], 1).unwrap();
    theirs.upsert(&[point(300), (u64::MAX, point(800).1)], 2).unwrap();
    assert_eq!(ours.points().unwrap(), HashMap::from([(100, 1), (300, 2), (600, 1), (u64::MAX, 2)]));
    assert_eq!(ids(theirs.nearest(&AXIS, None, 3).unwrap()), [100, 300, 600]);
    let among = ours.nearest(&AXIS, Some(&[u64::MAX, 600, 7]), 5).unwrap();
    assert!((among[0].1 - 0.5).abs() < 1e-4, "{among:?}");
    assert_eq!(ids(among), [600, u64::MAX]);
    assert!(apart.points().unwrap().is_empty());

    // An id without a point is passed over.
    ours.stamp(&[100, 7], 3).unwrap();
    ours.remove(&[u64::MAX, 8]).unwrap();
    assert_eq!(theirs.points().unwrap(), HashMap::from([(100, 3), (300, 2), (600, 1)]));

    // Another checkout's points, however many and near, neither show in our results nor go when we catch up.
    theirs.upsert(&(1..=250).map(point).collect::<Vec<_>>(), 3).unwrap();
    assert_eq!(missing(ours, &[300, 600, 700, 700], 4), [700]);
    assert_eq!(ours.points().unwrap().len(), 252);
    for is_narrowed in [false, true] {
        let request = Request { gist: String::new(), scope: vec![600, 300], is_narrowed, nearest: 1, also: Vec::new() };
        assert_eq!(sorted(nearest(ours, &AXIS, &request).unwrap().into_keys()), [300]);
        let request = Request { also: vec![600], ..request };
        assert_eq!(sorted(nearest(ours, &AXIS, &request).unwrap().into_keys()), [300, 600]);
    }

    // What nobody has used for a long time goes, and what either still uses stays.
    assert!(missing(theirs, &[5], UNUSED_DAYS).is_empty());
    assert!(missing(ours, &[300, 600], UNUSED_DAYS + 10).is_empty());
    assert_eq!(sorted(theirs.points().unwrap().into_keys()), [5, 300, 600]);
    assert_eq!(ids(ours.nearest(&AXIS, None, 9).unwrap()), [5, 300, 600]);
}

fn embedded(folder: &TempDir, model: u64) -> Embedded {
    Embedded::new(folder.path().to_owned(), model, Duration::MAX)
}

#[test]
fn the_embedded_store_keeps_the_contract() {
    let (shared, apart) = (TempDir::new().unwrap(), TempDir::new().unwrap());
    keeps_the_contract(&embedded(&shared, 1), &embedded(&shared, 1), &embedded(&apart, 1));
}

#[test]
fn the_server_store_keeps_the_contract() {
    let stand_in = StandIn::start();
    let (url, key) = match variable("QDRANT_URL") {
        Some(url) => (url, variable("QDRANT_API_KEY")),
        None => (stand_in.url.clone(), Some(StandIn::API_KEY.to_owned())),
    };
    let prefix = format!("precedent-test-{}", uuid::Uuid::new_v4());
    let server = |collection| Server::new(&url, key.clone(), Server::collection_name(&prefix, collection, 1)).unwrap();
    keeps_the_contract(&server("a/b"), &server("a/b"), &server("a-b"));
    assert!(Server::describe(&url, key).unwrap().starts_with("Qdrant "));
}

#[test]
fn a_wrong_key_or_address_is_named_without_the_password() {
    let stand_in = StandIn::start();
    let url = stand_in.url.replace("//", "//user:hunter2@");
    let said = Server::describe(&url, Some("another".to_owned())).unwrap_err().to_string();
    assert!(said.contains("wrong API key") && said.contains(&stand_in.url) && !said.contains("hunter2"), "{said}");
    assert!(Server::describe("no address", None).unwrap_err().to_string().contains("not an HTTP URL"));
}

#[test]
fn an_embedded_store_survives_being_read_and_is_emptied_by_another_model() {
    let folder = TempDir::new().unwrap();
    embedded(&folder, 1).upsert(&[point(1), point(9)], 1).unwrap();
    embedded(&folder, 1).remove(&[9]).unwrap();
    for _ in 0..3 {
        assert_eq!(embedded(&folder, 1).nearest(&AXIS, None, 5).unwrap().len(), 1);
    }
    let other = embedded(&folder, 2);
    assert!(other.points().unwrap().is_empty());
    other.upsert(&[(2, vec![1.0, 0.0])], 1).unwrap();
    assert_eq!(sorted(other.points().unwrap().into_keys()), [2]);
}

#[test]
fn an_embedded_store_with_any_file_cut_short_starts_afresh() {
    let folder = TempDir::new().unwrap();
    let shard = folder.path().join("vectors");
    for number in 0.. {
        embedded(&folder, 1).upsert(&[point(1)], 1).unwrap();
        let mut files = embedded::list(&shard, Path::new("")).unwrap();
        files.retain(|file| shard.join(file).metadata().unwrap().len() > 0);
        files.sort();
        let Some(file) = files.get(number) else { return assert!(number > 5) };
        let cut = File::options().write(true).open(shard.join(file)).unwrap();
        cut.set_len(cut.metadata().unwrap().len() / 2).unwrap();
        assert!(embedded(&folder, 1).points().unwrap().is_empty(), "{file:?}");
    }
}

#[test]
fn an_embedded_store_that_is_deleted_while_open_starts_afresh() {
    let folder = TempDir::new().unwrap();
    let store = embedded(&folder, 1);
    store.upsert(&[point(1)], 1).unwrap();
    let bin = TempDir::new().unwrap();
    fs::rename(folder.path(), bin.path().join("deleted")).unwrap();
    assert!(store.points().unwrap().is_empty());
    store.upsert(&[point(2)], 1).unwrap();
    assert_eq!(sorted(embedded(&folder, 1).points().unwrap().into_keys()), [2]);
}

#[test]
fn a_busy_embedded_store_lets_another_in() {
    let folder = TempDir::new().unwrap();
    let busy = embedded(&folder, 1);
    busy.upsert(&[point(2)], 1).unwrap();
    std::thread::scope(|scope| {
        scope.spawn(|| embedded(&folder, 1).upsert(&[point(1)], 1).unwrap());
        while busy.nearest(&AXIS, None, 5).unwrap().len() < 2 {}
    });
    assert_eq!(busy.points().unwrap().len(), 2);
}

//! What the matcher relies on, on wrapped and then damaged logs.

use std::collections::{HashMap, HashSet};

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::layers::TERMINAL;
use super::prefixes::{KNOWN, SHARED};
use super::wraps::{LONG, fill, fold};
use super::{PRINTED, each_line, log};
use crate::failure::{Log, decode};

/// Pieces of every syntax that is undone.
const FRAGMENTS: &[&str] = &[
    "\n", "\r", "\0", "\x08", "\x1b", "\x1b[", "\x1b]", "\x1b[5C", "[", "]", "[0m", "[K", "\\", "\\n", "\\u", "\\x",
    "\\ud83d", "&", "&amp;", "&#10;", "\"", "'", "{\"", "}", "é", "\u{A0}", "\u{FEFF}", "界", "#012", "%0A", "```",
    "> ", " ", "  ", "\t", "|", ":", "1", "C:", "=\"",
];

fn wrapped() -> impl Strategy<Value = String> {
    let wrapping = (0..10_u8, select([KNOWN, SHARED, TERMINAL].concat()), 40..100_usize);
    let wrap = |text: String, (kind, form, width)| match kind {
        0 => text.lines().map(|line| json!({"log": line}).to_string() + "\n").collect(),
        1 => json!(text).to_string(),
        2 => html_escape::encode_quoted_attribute(&text).into_owned(),
        3 => fold(&text, width),
        4 => fill(&text, width),
        _ => each_line(form, &text),
    };
    let damage = |mut text: String, (at, fragment, cut): (Index, &str, usize)| {
        let at = text.floor_char_boundary(at.index(text.len() + 1));
        text.replace_range(at..text.ceil_char_boundary(at + cut), fragment);
        text
    };
    let damages = vec((any::<Index>(), select(FRAGMENTS), 0..4_usize), 0..6);
    (select(&[PRINTED, LONG][..]), vec(wrapping, 0..4), damages).prop_map(move |(text, wrappings, damages)| {
        damages.into_iter().fold(wrappings.into_iter().fold(text.to_owned(), wrap), damage)
    })
}

fn assert_invariants(log: &Log) {
    let mut searched: HashMap<usize, Vec<String>> = HashMap::new();
    log.rewritten(0..log.bytes().len(), |start, text| searched.entry(start).or_default().push(text.to_owned()));
    let mut known = HashMap::new();
    for line in log.lines().from(0) {
        let given = decode::lenient(&log.bytes()[line.clone()]).into_owned();
        let readings = log.readings(line.start);
        assert!(readings.iter().any(|reading| reading == given.trim_end_matches('\r')), "{given:?} is lost");
        assert_eq!(readings.iter().collect::<HashSet<_>>().len(), readings.len());
        assert_eq!(log.plain_line(line.start).rsplit('\n').next(), readings.last().map(AsRef::as_ref));
        let texts = searched.entry(line.start).or_default();
        texts.push(given.clone());
        for reading in &readings {
            assert!(!reading.contains('\n'));
            assert!(texts.iter().any(|text| text.contains(&**reading)), "{reading:?} is not in {texts:?}");
        }
        known.insert(line.start, (given, readings));
    }

    let views: Vec<_> = log.views().collect();
    let texts: HashSet<_> = views.iter().map(|view| view.text()).collect();
    assert!(texts.len() == views.len() && views.len() <= 4);
    assert!(views[0].text() == log.plain() && texts.iter().any(|text| *text == decode::lenient(log.bytes())));
    for view in views {
        let mut at = 0;
        for line in view.text().split('\n') {
            if !line.is_empty() {
                let (given, readings) = &known[&view.origin(at)];
                assert!(
                    given == line || readings.iter().any(|reading| reading == line),
                    "{line:?} is not in {readings:?}"
                );
            }
            at += line.len() + 1;
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 400,
        rng_seed: RngSeed::Fixed(3),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_scan_for_literals_sees_every_reading_and_view(text in wrapped()) {
        assert_invariants(&log(&text));
    }

    #[test]
    fn fragments_of_syntax_in_any_order_keep_the_invariants(fragments in vec(select(FRAGMENTS), 0..24)) {
        assert_invariants(&log(&fragments.concat()));
    }

    #[test]
    fn any_bytes_are_decoded_or_refused(
        start in select(vec![&b""[..], b"\xFF\xFE", b"\xFE\xFF", b"\xFF\xFE\0\0", b"\x1F\x8B\x08", b"\xEF\xBB\xBF"]),
        rest in vec(any::<u8>(), 0..100),
    ) {
        let bytes = [start, &rest].concat();
        if let Ok(log) = Log::decode(bytes.clone(), "the log") {
            assert_invariants(&log);
        }
        prop_assert!(decode::text(bytes, "a file").ok().is_none_or(|text| !text.contains(['\0', '\r'])));
    }
}

/// Work that grew with the square of a line's length would not end here.
#[test]
fn long_runs_of_any_syntax_are_read_to_the_end() {
    let runs =
        ["\x1b]", "[1;", "[0m[m", "\\", "a\\nb", "C:\\new", "&a", "&amp;", "{\"a\":", "> ", "[a] ", "a=\"b\" ", "1%\r"];
    for run in runs {
        let log = log(&format!("{} the end", run.repeat(150_000 / run.len())));
        assert!(log.readings(0).iter().any(|reading| reading.ends_with("the end")));
        assert!(log.plain().ends_with("the end"), "{run:?}");
    }
}

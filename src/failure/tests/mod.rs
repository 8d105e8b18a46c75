mod archives;
mod decoding;
mod facts;
mod invariants;
mod layers;
mod prefixes;
mod wraps;

use super::Log;

/// What a program printed: flush and indented lines, an empty one, and characters that wrappings escape.
const PRINTED: &str = "Collecting demo\nTraceback (most recent call last):\n  File \"app.py\", line 3, in <module>\n    \
    import yaml\n\nModuleNotFoundError: No module named 'yaml'\nbuild & test stopped";

/// `text` with each line put in the place of `LINE`, and its index in the place of `NN`.
fn each_line(template: &str, text: &str) -> String {
    let fill = |(index, line)| template.replace("NN", &format!("{index:02}")).replace("LINE", line);
    text.split('\n').enumerate().map(fill).collect::<Vec<_>>().join("\n")
}

fn log(text: &str) -> Log {
    Log::new(text.to_owned())
}

fn plain(text: &str) -> String {
    log(text).plain().to_owned()
}

/// Whether some line of `text` can be read as `wanted`.
fn reads_as(text: &str, wanted: &str) -> bool {
    let log = log(text);
    log.lines().from(0).any(|line| log.readings(line.start).iter().any(|reading| reading == wanted))
}

fn has_view(text: &str, wanted: &str) -> bool {
    log(text).views().any(|view| view.text() == wanted)
}

/// Asserts that no case fails, and names all that do.
#[track_caller]
fn assert_all<'a>(cases: impl IntoIterator<Item = &'a str>, is_right: impl Fn(&str) -> bool) {
    let wrong: Vec<_> = cases.into_iter().filter(|case| !is_right(case)).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

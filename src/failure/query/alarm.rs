//! How strongly a line's wording says that something went wrong.

/// From harmless to plainly an error.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Alarm {
    Quiet,
    /// A negation, a warning, or a summary that names no cause.
    Doubt,
    /// Says in words that something failed.
    Trouble,
    /// Is marked as an error, by a label, a level or an exception's name.
    Error,
}

/// What tools print after any failure, whatever its cause.
const SUMMARIES: [&str; 14] = [
    "exit code",
    "exit status",
    "exited with",
    "previous error",
    "errors generated",
    "error generated",
    "build failed",
    "build failure",
    "subcommand failed",
    "job failed",
    "*** [",
    "for more information",
    "complete log",
    "see above",
];

impl Alarm {
    /// `tagged` says that a prefix, since removed, gave the line an error's level.
    pub(crate) fn of(line: &str, tagged: bool) -> Self {
        // A shell's trace shows what a script would print on failure, not that it failed.
        if ["+ ", "++ ", "echo ", "[command]", "##[group]"].iter().any(|echo| line.starts_with(echo)) {
            return Self::Quiet;
        }
        let lower = line.to_ascii_lowercase();
        let mut alarm = if tagged { Self::Error } else { Self::Quiet };
        let (mut start, mut previous) = (0, "");
        let mut pieces = line.split_inclusive(is_boundary);
        while let Some(piece) = pieces.next() {
            let written = piece.trim_end_matches(is_boundary).trim_end_matches(['.', '?']);
            let word = &lower[start..start + written.len()];
            start += piece.len();
            if matches!(word, "warning" | "warn") && alarm < Self::Trouble {
                return Self::Doubt;
            }
            let counts_none = matches!(previous, "0" | "no" | "without")
                || piece.ends_with([':', '=']) && next_is_zero(pieces.clone());
            let is_label = piece.ends_with([':', '[', ']', '!']) || !written.contains(char::is_lowercase);
            let said = if is_exception(written) { Self::Error } else { Self::of_word(previous, word, is_label) };
            if !counts_none || word == "such" {
                alarm = alarm.max(said);
            }
            if !word.is_empty() {
                previous = word;
            }
        }
        if alarm > Self::Doubt && SUMMARIES.iter().any(|summary| lower.contains(summary)) { Self::Doubt } else { alarm }
    }

    fn of_word(previous: &str, word: &str, is_label: bool) -> Self {
        match (previous, word) {
            (_, "error" | "err" | "fatal" | "panic" | "exception" | "critical" | "abort") if is_label => Self::Error,
            (_, "panicked") | ("segmentation", "fault") | ("caused", "by") => Self::Error,
            (_, "error" | "errors" | "fatal" | "panic" | "exception" | "assertion" | "aborted" | "killed")
            | (_, "fail" | "fails" | "failed" | "failure" | "denied" | "refused" | "crashed")
            | (_, "cannot" | "can't" | "couldn't" | "unable")
            | ("could" | "can", "not")
            | ("not", "found")
            | ("no", "such")
            | ("timed", "out")
            | ("of", "memory") => Self::Trouble,
            (_, "not" | "no" | "must" | "already" | "too" | "please" | "usage" | "required" | "requires")
            | (_, "invalid" | "unknown" | "missing" | "unexpected" | "unrecognized" | "unsupported" | "illegal")
            | (_, "conflict" | "conflicts" | "rejected" | "exceeded" | "timeout" | "expired" | "forbidden")
            | (_, "unauthorized" | "ambiguous" | "incompatible" | "undefined" | "unresolved" | "corrupt")
            | (_, "unavailable" | "unreachable" | "bad" | "broken" | "mismatch")
            | ("you", "mean") => Self::Doubt,
            _ if word.ends_with("n't") => Self::Doubt,
            _ => Self::Quiet,
        }
    }

    /// How likely such a line is, in a log, to be the failure.
    pub(crate) fn weight(self) -> f32 {
        match self {
            Self::Quiet => 0.6,
            Self::Doubt => 0.8,
            Self::Trouble | Self::Error => 1.0,
        }
    }
}

/// Slashes, dots and dashes are not boundaries, so that `src/error.rs`, `error-chain` and `-Werror` alarm nobody.
fn is_boundary(c: char) -> bool {
    c.is_ascii_whitespace() || matches!(c, ':' | ',' | ';' | '=' | '!' | '(' | ')' | '[' | ']' | '"')
}

/// Whether a word is the name of an exception's type.
pub(crate) fn is_exception(word: &str) -> bool {
    ["Error", "Exception"].iter().any(|kind| word.strip_suffix(kind).is_some_and(|name| !name.is_empty()))
}

fn next_is_zero<'a>(pieces: impl Iterator<Item = &'a str>) -> bool {
    pieces.map(|piece| piece.trim_end_matches(is_boundary)).find(|word| !word.is_empty()) == Some("0")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lines_are_rated_by_their_wording() {
        for (line, alarm) in [
            ("Compiling thiserror v2.0.1", Alarm::Quiet),
            ("cc -Werror -c src/error.c", Alarm::Quiet),
            ("test result: ok. 12 passed; 0 failed", Alarm::Quiet),
            ("Tests run: 4, Errors: 0, failed=0", Alarm::Quiet),
            ("+ echo 'error: it broke'", Alarm::Quiet),
            ("warning: could not read the cache", Alarm::Doubt),
            ("make: *** [all] Error 2", Alarm::Doubt),
            ("you must be root", Alarm::Doubt),
            ("cp: a: No such file or directory", Alarm::Trouble),
            ("[main] Error while saving", Alarm::Trouble),
            ("Could not resolve host", Alarm::Trouble),
            ("error[E0308]: mismatched types", Alarm::Error),
            ("java.lang.NullPointerException", Alarm::Error),
        ] {
            assert_eq!(Alarm::of(line, false), alarm, "{line}");
        }
    }
}

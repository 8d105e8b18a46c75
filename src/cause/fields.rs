//! Reads a block's message, test, file and line.

use super::blocks::Block;
use super::format::{Captures, Field, Formats, Role};
use super::lines::Line;
use crate::failure::query::Alarm;

/// How far above a block its heading may stand.
const HEADING_WITHIN: usize = 500;
/// The most matches of one regex that are looked at in a block.
const MAX_MATCHES: usize = 300;

/// Parts of the paths of code that is not the project's own.
const LIBRARY_PATHS: [&str; 22] = [
    "/external/",
    "site-packages",
    "dist-packages",
    "/lib/python",
    "<frozen ",
    "<string>",
    "node_modules",
    "node:",
    "(internal/",
    "at internal/",
    "/gems/",
    "/lib/ruby/",
    "/vendor/",
    "/usr/lib/",
    "/usr/share/",
    "/usr/include/",
    "/usr/local/go/",
    "/pkg/mod/",
    "/src/runtime/",
    "/src/testing/",
    "/.cargo/",
    "/rustc/",
];

/// The same for the frames of the JVM, which name a package and no folder.
const LIBRARY_PACKAGES: [&str; 17] = [
    "java.",
    "javax.",
    "jdk.",
    "sun.",
    "scala.",
    "kotlin.",
    "clojure.",
    "junit.",
    "hudson.",
    "org.junit.",
    "org.testng.",
    "org.assertj.",
    "org.hamcrest.",
    "org.scalatest.",
    "org.gradle.",
    "org.apache.maven.",
    "org.springframework.",
];

/// What a passage says, as far as it is known.
#[derive(Debug, Clone, Default)]
pub(super) struct Fields {
    /// The position of the message's line among the step's lines, and the message.
    pub message: Option<(usize, String)>,
    pub test: Option<String>,
    suite: Option<String>,
    pub file: Option<String>,
    pub file_line: Option<usize>,
}

impl Fields {
    /// The format's `fields` come first, then its opening line, the defaults and its heading. Where the block gives a
    /// line number alone, the heading's file goes before the defaults'.
    pub(super) fn of(block: &Block<'_>, lines: &[Line], formats: &Formats) -> Self {
        let format = block.format;
        let text = block.text(lines);
        let mut fields = Self::default();
        fields.read(&format.fields, &text, block.lines.start);

        let opening = block.read(&lines[block.opening]).trim_start();
        if let Some(captures) = format.starts.captures(opening) {
            fields.take(&captures, opening, block.opening);
        }
        if fields.file_line.is_some() {
            fields.read_heading(block, lines);
        }
        if !matches!(block.role(), Role::Test | Role::TestStatus) {
            fields.message.get_or_insert_with(|| (block.opening, lines[block.opening].words().to_owned()));
        }
        fields.complete(&text, block.lines.start, formats);
        fields.read_heading(block, lines);
        fields.message.get_or_insert_with(|| reason(block, lines));
        if let (Some(suite), Some(test)) = (&fields.suite, &mut fields.test) {
            *test = [suite, format.separator.as_deref().unwrap_or(" "), test].concat();
        }
        fields
    }

    /// Fills in what is still unknown by the default regexes. `text` starts at the line at position `first`.
    pub(super) fn complete(&mut self, text: &str, first: usize, formats: &Formats) {
        for defaults in formats.with_role(Role::Defaults) {
            self.read(&defaults.fields, text, first);
        }
    }

    fn read_heading(&mut self, block: &Block<'_>, lines: &[Line]) {
        let heading = &block.format.heading;
        if heading.is_empty() || (self.file.is_some() && (self.test.is_some() || block.role() != Role::Test)) {
            return;
        }
        let above = (0..block.opening).rev().take(HEADING_WITHIN);
        let mut texts = above.map(|position| lines[position].text(block.reading).trim_start());
        if let Some((text, captures)) = texts.find_map(|text| Some((text, heading.captures(text)?))) {
            self.take(&captures, text, block.opening);
        }
    }

    fn read(&mut self, fields: &[Field], text: &str, first: usize) {
        for field in fields {
            let is_wanted = |(name, is_known): (&str, bool)| !is_known && field.regex.names(name);
            let known = [
                ("message", self.message.is_some()),
                ("test", self.test.is_some()),
                ("suite", self.suite.is_some()),
                ("file", self.file.is_some()),
                ("line", self.file_line.is_some() || field.regex.names("file")),
            ];
            if known.into_iter().any(is_wanted)
                && let Some(captures) = best_match(field, text)
            {
                self.take(&captures, text, first);
            }
        }
    }

    fn take(&mut self, captures: &Captures<'_>, text: &str, first: usize) {
        let words = |name: &str| {
            let words: Vec<&str> = captures.get(name, text)?.split_whitespace().collect();
            (!words.is_empty()).then(|| words.join(" "))
        };
        if self.message.is_none()
            && let Some(span) = captures.span("message")
        {
            let start = span.end - text[span].trim_start().len();
            self.message = words("message").map(|message| (first + text[..start].matches('\n').count(), message));
        }
        self.test = self.test.take().or_else(|| words("test"));
        self.suite = self.suite.take().or_else(|| words("suite"));

        let file = captures.get("file", text).map(path).filter(|path| is_file(path) && !is_in_library(captures, text));
        // A line number means nothing beside another match's file.
        if captures.span("file").is_none() || (file.is_some() && (self.file.is_none() || self.file == file)) {
            self.file_line = self.file_line.or_else(|| captures.get("line", text)?.parse().ok());
        }
        self.file = self.file.take().or(file);
    }
}

/// The first or last match, passing over those that point into a library.
fn best_match<'f>(field: &'f Field, text: &str) -> Option<Captures<'f>> {
    let after = |last: &Captures| {
        let line_end = last.whole.end + text[last.whole.end..].find('\n')?;
        field.regex.captures(text, line_end + 1)
    };
    let matches = std::iter::successors(field.regex.captures(text, 0), after).take(MAX_MATCHES);
    let mut own = matches.filter(|captures| captures.span("message").is_some() || !is_in_library(captures, text));
    if field.last { own.last() } else { own.next() }
}

fn is_in_library(captures: &Captures<'_>, text: &str) -> bool {
    let Some(file) = captures.span("file") else { return false };
    let start = text[..file.start].rfind('\n').map_or(0, |end| end + 1);
    let frame = text[start..file.end].trim_start();
    let function = frame.strip_prefix("at ").unwrap_or(frame);
    LIBRARY_PATHS.iter().any(|path| frame.contains(path)) || LIBRARY_PACKAGES.iter().any(|it| function.starts_with(it))
}

/// Code that is given on a command line is reported under the shell's name, the option's, or one in brackets.
fn is_file(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or(path);
    !path.starts_with(['-', '<', '(']) && !["sh", "bash", "dash", "ash", "zsh", "[eval]", "[stdin]"].contains(&name)
}

fn path(text: &str) -> String {
    let text = text.trim();
    text.strip_prefix("file://").or_else(|| text.strip_prefix("./")).unwrap_or(text).to_owned()
}

/// The line below a test's name that most reads like the reason, else the name's own line.
fn reason(block: &Block<'_>, lines: &[Line]) -> (usize, String) {
    let is_prose = |position: &usize| {
        let line = &lines[*position];
        line.words().contains(char::is_alphanumeric) && !block.format.source.is_match(block.read(line))
    };
    let below = (block.opening + 1..block.lines.end).filter(is_prose).take(30);
    let alarm = |position: &usize| std::cmp::Reverse(Alarm::of(lines[*position].words(), false).max(Alarm::Doubt));
    let position = below.min_by_key(alarm).unwrap_or(block.opening);
    (position, lines[position].words().to_owned())
}

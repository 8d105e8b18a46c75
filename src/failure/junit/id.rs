//! Names a test as the users of its runner write it.
//!
//! A report gives a suite, a class and a name, and each runner puts something else in them. A few runners sign their
//! reports. For the others, the shape of the names decides.

use super::xml::Tag;

const SOURCE_EXTENSIONS: [&str; 18] = [
    "js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "cts", "vue", "py", "rb", "php", "phpt", "feature", "bats", "dart",
    "exs", "lua",
];

/// Longer suite names are not paths, and looking through them for each case would take quadratic time.
const MAX_PATH: usize = 1024;

/// A test runner that can be told by the name that it gives its suite.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Runner {
    Pytest,
    Nextest,
    Mocha,
    RSpec,
    Swift,
    #[default]
    Unknown,
}

impl Runner {
    pub(super) fn of_suite(name: &str) -> Option<Self> {
        // RSpec adds the number of a parallel worker.
        match name.trim_end_matches(|character: char| character.is_ascii_digit()) {
            "pytest" | "pytest tests" => Some(Self::Pytest),
            "nextest-run" => Some(Self::Nextest),
            "Mocha Tests" => Some(Self::Mocha),
            "rspec" => Some(Self::RSpec),
            "TestResults" => Some(Self::Swift),
            _ => None,
        }
    }
}

/// The id of the test in `tag`. `suites` are the names of the suites around it, the outermost first.
pub(super) fn of(tag: Tag, suites: &[&str], runner: Runner) -> String {
    let name = tag.attribute("name");
    let class = tag.attribute("classname");
    let php_class = tag.attribute("class");
    let suite = suites.last().copied().unwrap_or_default();
    if name.is_empty() {
        return [&class, suite].into_iter().find(|name| !name.is_empty()).unwrap_or("unnamed test").to_owned();
    }
    match runner {
        Runner::Pytest => pytest(&class, &name),
        Runner::RSpec => name,
        Runner::Nextest | Runner::Mocha => join(&class, " ", &name),
        Runner::Swift if is_identifier(&name) => join(&class, "/", &name),
        _ if !php_class.is_empty() => join(&php_class, "::", &name),
        _ if is_source_file(suite) => in_file(suite, &class, &name),
        // Node's runner calls every class `test`, and nests a suite for each `describe`.
        _ if class == "test" => [suites, &[&name]].concat().join(" > "),
        // Catch2 puts the tests that have no fixture in this class.
        _ if class.ends_with(".global") => name,
        _ if class.is_empty() => without_class(suite, &name),
        _ => qualified(&class, &name),
    }
}

pub(super) fn is_source_file(name: &str) -> bool {
    name.len() <= MAX_PATH
        && name.rsplit_once('.').is_some_and(|(stem, end)| !stem.is_empty() && SOURCE_EXTENSIONS.contains(&end))
}

/// pytest writes `tests/test_cart.py::TestTotal` as the class `tests.test_cart.TestTotal`.
fn pytest(class: &str, name: &str) -> String {
    if class.is_empty() {
        // A module that could not be collected is listed as a test.
        let is_module = name.split('.').all(is_identifier) && (name.contains('.') || name.contains("test"));
        return if is_module { format!("{}.py", name.replace('.', "/")) } else { name.to_owned() };
    }
    let segments: Vec<_> = class.split('.').collect();
    let last_of_path = segments.iter().rposition(|segment| !segment.starts_with(char::is_uppercase)).unwrap_or(0);
    let (path, classes) = segments.split_at(last_of_path + 1);
    format!("{}.py::{}", path.join("/"), [classes, &[name]].concat().join("::"))
}

/// Vitest, Playwright and often Jest name a suite after its file.
fn in_file(file: &str, class: &str, name: &str) -> String {
    if name == file { file.to_owned() } else { join(file, " > ", &join(class, " > ", name)) }
}

fn without_class(suite: &str, name: &str) -> String {
    // Older PHPUnit puts the data sets of a method in a suite named `Class::method`.
    let method = name.split(' ').next().unwrap_or(name);
    match suite.strip_suffix(method).and_then(|rest| rest.strip_suffix("::")) {
        Some(class) => join(class, "::", name),
        None => qualified(suite, name),
    }
}

/// `Class.method` where both are names in code, and `Class > a sentence` otherwise.
fn qualified(class: &str, name: &str) -> String {
    let method = name.split(['(', '[', '/', '{']).next().unwrap_or(name).trim_end();
    if name.contains("::") && name.split("::").all(is_identifier) {
        join(class, " ", name)
    } else if is_identifier(method) && !class.contains(' ') && !is_source_file(class) {
        // Gradle writes `total()` for the test that Maven calls `total`.
        join(class, ".", name.strip_suffix("()").unwrap_or(name))
    } else {
        join(class, " > ", name)
    }
}

fn is_identifier(text: &str) -> bool {
    !text.is_empty() && text.chars().all(|character| character.is_alphanumeric() || character == '_')
}

/// Both names, unless `inner` says `outer` already.
fn join(outer: &str, separator: &str, inner: &str) -> String {
    let starts = inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '.', '#']));
    let ends = inner.strip_suffix(outer).is_some_and(|rest| rest.ends_with(' '));
    if outer.is_empty() || starts || ends { inner.to_owned() } else { format!("{outer}{separator}{inner}") }
}

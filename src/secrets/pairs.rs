//! Secrets that are known by the name in front of them: `KEY=value`, `"key": "value"` or `--key value`.

use std::ops::Range;

use super::{after_quote, end_of_run, is_masked, is_no_value, is_plain, is_word, looks_random, quoted};

/// A value is judged by its start, so that `key=key=key=...` is not read again for each name in it.
const MAX_JUDGED: usize = 256;

/// What stands between a name and its value.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    Space,
    /// `=` with no blank around it.
    Equals,
    Other,
}

/// The secret that follows the word at `name`, if that word announces one.
pub(super) fn secret_after(text: &str, name: Range<usize>) -> Option<Range<usize>> {
    let (joint, start) = joint(text, name.end)?;
    let name = &text[name];
    if joint == Joint::Space && !name.starts_with("--") {
        let is_bearer = name == "Bearer" || name.ends_with("_Bearer");
        return is_bearer.then(|| credential(text, start, 20)).flatten();
    }
    if !is_secret_name(name) && !may_be_secret_name(name) {
        return None;
    }
    let unquoted = after_quote(text, start);
    if ends_with(name, "authorization") {
        let scheme = end_of_run(text, unquoted, |byte| byte.is_ascii_alphabetic());
        if ["bearer", "basic", "token"].iter().any(|known| text[unquoted..scheme].eq_ignore_ascii_case(known)) {
            return text[scheme..].starts_with(' ').then(|| credential(text, scheme, 4)).flatten();
        }
    }
    if let Some(value) = quoted(text, start) {
        return is_secret_pair(name, joint, &text[value.clone()], true).then_some(value);
    }
    let judged = end_of_run(&text[..text.floor_char_boundary(unquoted + MAX_JUDGED)], unquoted, is_plain);
    let is_call = text[judged..].starts_with('(');
    let is_secret = !is_call && is_secret_pair(name, joint, &text[unquoted..judged], false);
    is_secret.then(|| unquoted..end_of_run(text, judged, is_plain))
}

/// The joint after a name that ends at `name_end`, and where the value starts.
fn joint(text: &str, name_end: usize) -> Option<(Joint, usize)> {
    let is_blank = |byte| matches!(byte, b' ' | b'\t');
    let sign = end_of_run(text, after_quote(text, name_end), is_blank);
    if !text[sign..].starts_with([':', '=']) {
        return text[name_end..].starts_with(' ').then_some((Joint::Space, name_end + 1));
    }
    let value = end_of_run(text, sign + 1, is_blank);
    Some((if &text[name_end..value] == "=" { Joint::Equals } else { Joint::Other }, value))
}

/// What follows an HTTP scheme such as `Bearer`, if it has at least `least` bytes.
fn credential(text: &str, after_scheme: usize, least: usize) -> Option<Range<usize>> {
    let start = end_of_run(text, after_scheme, |byte| byte == b' ');
    let end = end_of_run(text, start, |byte| is_word(byte) || matches!(byte, b'.' | b'~' | b'+' | b'/' | b'='));
    (end - start >= least).then_some(start..end)
}

/// Tells `password=hunter2` from `unexpected token: else` and `token = self.token`.
pub(super) fn is_secret_pair(name: &str, joint: Joint, value: &str, is_quoted: bool) -> bool {
    let is_option = name.starts_with("--");
    if is_masked(value) || (joint == Joint::Space && (!is_option || is_no_value(value))) {
        return false;
    }
    let is_variable = joint == Joint::Equals && !name.contains(char::is_lowercase);
    let has_digit = value.len() >= 6 && value.contains(|character: char| character.is_ascii_digit());
    if !is_secret_name(name) || ends_with(name, "authorization") {
        let is_path = value.starts_with(['/', '.', '~']);
        let is_random = !is_path && looks_random(&value.replace(['/', '%'], ""));
        let is_password = is_variable && !is_path && value.len() >= 6 && name != "PWD";
        // Go reports a test as `--- PASS: TestName`.
        let is_assigned = joint == Joint::Equals || is_quoted || is_secret_name(name);
        return may_be_secret_name(name) && is_assigned && (is_random || is_password);
    }
    if is_any_key(name) {
        return looks_random(value);
    }
    let says_pass = |text: &str| text.to_ascii_lowercase().contains("pass");
    let is_password = joint == Joint::Equals && says_pass(name) && !says_pass(value);
    (is_quoted && value.len() >= 6) || is_option || is_variable || is_password || has_digit
}

/// Whether a field or an environment variable of this name holds a secret. `max_tokens` and `token_file` do not.
pub(crate) fn is_secret_name(name: &str) -> bool {
    const ENDINGS: [&str; 13] = [
        "key",
        "token",
        "secret",
        "secrets",
        "password",
        "passwords",
        "passwd",
        "passphrase",
        "credential",
        "credentials",
        "authorization",
        "cookie",
        "secret_key_base",
    ];
    let name = name.trim_end_matches(|character: char| character.is_ascii_digit() || character == '_');
    ENDINGS.iter().any(|ending| ends_with(name, ending))
}

/// Whether a name such as `DB_PASS` or `sig` often holds a secret, and often something else.
fn may_be_secret_name(name: &str) -> bool {
    const LAST_WORDS: [&str; 8] = ["pass", "sshpass", "pwd", "pat", "auth", "sig", "signature", "psw"];
    let last_word = name.rsplit(['_', '-', '.']).next().unwrap_or(name);
    LAST_WORDS.iter().any(|word| last_word.eq_ignore_ascii_case(word)) || ends_with(name, "authorization")
}

/// `key` and `sort_key` may be anything, so their value has to look like a secret. `api_key` always is one.
pub(super) fn is_any_key(name: &str) -> bool {
    const KINDS: [&str; 10] =
        ["api", "access", "secret", "private", "signing", "encryption", "license", "auth", "master", "accountkey"];
    let lower = name.to_ascii_lowercase();
    lower.ends_with("key") && !KINDS.iter().any(|kind| lower.contains(kind))
}

/// As `str::ends_with`, in any case.
fn ends_with(name: &str, ending: &str) -> bool {
    let start = name.len().checked_sub(ending.len());
    start.is_some_and(|start| name.as_bytes()[start..].eq_ignore_ascii_case(ending.as_bytes()))
}

//! Secrets that are known by their form: tokens with a prefix, passwords in URLs, and private keys.

use std::ops::Range;

use memchr::memmem;

use self::Body::{Alphanumeric, AwsId, Base64, Dotted, Hex, Path, Word};
use super::{end_of_run, is_masked, is_plain, is_word, looks_random};

/// What follows a token's prefix.
#[derive(Clone, Copy)]
enum Body {
    /// Letters and digits for the least length, and then `_` and `-` too.
    Alphanumeric,
    Word,
    Dotted,
    Base64,
    Hex,
    /// Capitals and digits, and no more than the least length.
    AwsId,
    /// The end of an address that is a secret in itself. The prefix stays readable.
    Path,
}

/// The prefixes of a kind of token, what follows them, and the least length of that.
const TOKENS: &[(&[&str], Body, usize)] = &[
    // GitHub.
    (&["ghp_", "gho_", "ghu_", "ghs_", "ghr_"], Alphanumeric, 20),
    (&["github_pat_"], Word, 20),
    // GitLab.
    (&["glpat-", "gldt-", "glrt-", "glrtr-", "glcbt-", "glptt-", "glft-", "gloas-", "glsoat-"], Dotted, 20),
    (&["glimt-", "glagent-", "glffct-", "GR1348941"], Dotted, 20),
    // Buildkite, CircleCI, SonarQube, Sentry and Atlassian.
    (&["bkua_", "bkct_", "bkaa_", "bkaj_", "CCIPAT_", "CCIPRJ_"], Alphanumeric, 20),
    (&["sqa_", "sqp_", "squ_", "sntryu_"], Hex, 40),
    (&["sntrys_", "ATATT3", "ATCTT3"], Base64, 40),
    // npm, PyPI, RubyGems, NuGet, Docker Hub, Artifactory and Hugging Face.
    (&["npm_", "hf_", "rubygems_"], Alphanumeric, 20),
    (&["pypi-AgE", "dckr_pat_", "dckr_oat_"], Word, 20),
    (&["oy2", "AKCp", "cmVmdGtu"], Alphanumeric, 43),
    // AWS, Google, DigitalOcean, Vault, Pulumi, Databricks, Doppler, Grafana, Netlify, Tailscale and age.
    (&["AKIA", "ASIA"], AwsId, 16),
    (&["AIza", "GOCSPX-", "tskey-auth-", "tskey-api-", "tskey-client-"], Word, 20),
    (&["ya29.", "hvs.", "hvb.", "dp.pt.", "dp.st."], Dotted, 20),
    (&["dop_v1_", "doo_v1_", "pul-", "dapi"], Hex, 32),
    (&["glsa_", "nfp_", "AGE-SECRET-KEY-1"], Alphanumeric, 30),
    (&["glc_"], Base64, 40),
    // Model providers, Stripe, Shopify and Veto.
    (&["sk-ant-", "sk-proj-", "sk-svcacct-", "sk-admin-", "sk-or-v1-"], Word, 16),
    (&["sk_live_", "sk_test_", "rk_live_", "rk_test_", "sk-live_", "sk-test_", "veto_live_", "veto_test_"], Word, 16),
    (&["sk-", "gsk_", "xai-", "whsec_", "shpat_", "veto_"], Alphanumeric, 20),
    // Slack and Discord.
    (&["xoxa-", "xoxb-", "xoxe-", "xoxp-", "xoxr-", "xoxs-", "xapp-1-"], Word, 10),
    (&["hooks.slack.com/services/", "discord.com/api/webhooks/"], Path, 20),
];

/// How a JSON Web Token starts, since it is `{"` in Base64.
const JWT: &str = "eyJ";

/// For each first byte of a prefix, a bit for each second byte. It rules out nearly every word in one step.
const STARTS: [u128; 128] = {
    let mut starts = [0; 128];
    starts[JWT.as_bytes()[0] as usize] = 1 << JWT.as_bytes()[1];
    let mut kind = 0;
    while kind < TOKENS.len() {
        let mut prefixes = TOKENS[kind].0;
        while let [prefix, rest @ ..] = prefixes {
            starts[prefix.as_bytes()[0] as usize] |= 1 << prefix.as_bytes()[1];
            prefixes = rest;
        }
        kind += 1;
    }
    starts
};

/// A private key of 8,192 bits is shorter than this, also with a time before each line.
const MAX_KEY: usize = 16 << 10;

/// A token may follow anything but a letter or a digit, so `NPM_ghp_...` has one and `task-management` has none.
pub(super) fn find_tokens(text: &str, spans: &mut Vec<Range<usize>>) {
    let bytes = text.as_bytes();
    let mut no_jwt_before = 0;
    let mut at = 0;
    while let [first, second, ..] = bytes[at..] {
        let mut found = None;
        if first.is_ascii() && second.is_ascii() && STARTS[usize::from(first)] >> second & 1 == 1 {
            found = prefixed(text, at);
            if at >= no_jwt_before && text[at..].starts_with(JWT) {
                found = jwt(text, at);
                no_jwt_before = end_of_run(text, at, is_word);
            }
        }
        at = match &found {
            Some(span) => span.end,
            None => bytes.len().min(end_of_run(text, at, |byte| byte.is_ascii_alphanumeric()) + 1),
        };
        spans.extend(found);
    }
}

fn prefixed(text: &str, start: usize) -> Option<Range<usize>> {
    TOKENS.iter().find_map(|(prefixes, body, least)| {
        let from = start + prefixes.iter().find(|prefix| text[start..].starts_with(**prefix))?.len();
        let end = match body {
            Alphanumeric => end_of_run(text, from, |byte| byte.is_ascii_alphanumeric()),
            Word => end_of_run(text, from, is_word),
            Dotted => end_of_run(text, from, |byte| is_word(byte) || byte == b'.'),
            Base64 | Path => end_of_run(text, from, |byte| is_word(byte) || is_base64(byte)),
            Hex => end_of_run(text, from, |byte| byte.is_ascii_hexdigit()),
            AwsId => end_of_run(text, from, |byte| byte.is_ascii_uppercase() || byte.is_ascii_digit()),
        };
        match body {
            _ if end - from < *least => None,
            AwsId => (end - from == *least).then_some(start..end),
            Alphanumeric => Some(start..end_of_run(text, end, is_word)),
            // A full stop at the end belongs to the sentence.
            Dotted => Some(start..end - usize::from(text[..end].ends_with('.'))),
            Path => Some(from..end),
            Word | Base64 | Hex => Some(start..end),
        }
    })
}

fn jwt(text: &str, start: usize) -> Option<Range<usize>> {
    let next_segment = |from: usize| {
        let end = end_of_run(text, from, is_word);
        (end - from >= 8 && text[end..].starts_with('.')).then_some(end + 1)
    };
    let signature = next_segment(next_segment(start + JWT.len())?)?;
    Some(start..end_of_run(text, signature, is_word))
}

/// The password in `https://user:password@host`, and the token in `https://token@host`.
pub(super) fn find_in_urls(text: &str, spans: &mut Vec<Range<usize>>) {
    for scheme_end in memmem::find_iter(text.as_bytes(), "://") {
        let start = scheme_end + 3;
        let is_in_authority = |byte| (is_plain(byte) && byte != b'/') || matches!(byte, b':' | b',');
        let authority = &text[start..end_of_run(text, start, is_in_authority)];
        let Some((credentials, _)) = authority.rsplit_once('@') else { continue };
        let (user, password) = credentials.split_once(':').unwrap_or((credentials, ""));
        if !is_masked(password) {
            spans.push(start + user.len() + 1..start + credentials.len());
        } else if credentials == user && looks_random(user) && user.len() >= 32 {
            spans.push(start..start + user.len());
        }
    }
}

/// A key in PEM form is masked whole. Where a log has put something before each line, the lines are masked one by one.
pub(super) fn find_private_keys(text: &str, spans: &mut Vec<Range<usize>>) {
    for start in memmem::find_iter(text.as_bytes(), "-----BEGIN ") {
        let Some(body) = end_of_marker(text, start + "-----BEGIN ".len()) else { continue };
        if !text[start..body].contains("PRIVATE KEY") {
            continue;
        }
        let window = &text[body..text.floor_char_boundary(body + MAX_KEY)];
        let body = body..body + memmem::find(window.as_bytes(), b"-----").unwrap_or(window.len());
        let lines = base64_runs(text, body.clone());
        let is_long = |line: &Range<usize>| line.len() >= 16;
        let closed = text[body.end..].starts_with("-----END ").then(|| end_of_marker(text, body.end + 9)).flatten();
        // Only the last line of a key is short. Anything else between the markers could be a command.
        let is_only_key = lines.first().is_some_and(is_long)
            && lines.iter().rev().skip(1).all(is_long)
            && text[body].bytes().all(|byte| is_base64(byte) || byte.is_ascii_whitespace() || byte == b'\\');
        match closed {
            Some(end) if is_only_key => spans.push(start..end),
            _ => spans.extend(lines.into_iter().filter(|line| is_key_line(&text[line.clone()]))),
        }
    }
}

/// The end of `RSA PRIVATE KEY-----`, if that is what stands at `start`.
fn end_of_marker(text: &str, start: usize) -> Option<usize> {
    let end = end_of_run(text, start, |byte| byte.is_ascii_uppercase() || byte == b' ');
    text[end..].starts_with("-----").then_some(end + 5)
}

/// The runs of Base64 in `range`. The letter of an escape such as `\n` is in none of them.
fn base64_runs(text: &str, range: Range<usize>) -> Vec<Range<usize>> {
    let text = &text[..range.end];
    let mut runs = Vec::new();
    let mut end = range.start;
    while end < text.len() {
        let start = end_of_run(text, end, |byte| !is_base64(byte));
        end = end_of_run(text, start, is_base64);
        let start = start + usize::from(text[..start].ends_with('\\') && text[start..].starts_with(['n', 'r']));
        runs.extend((start < end).then_some(start..end));
    }
    runs
}

/// Tells a line of a key from a path or a word that the log holds after a key that was cut short.
fn is_key_line(run: &str) -> bool {
    let capitals = run.bytes().filter(u8::is_ascii_uppercase).count();
    run.len() >= 16 && capitals * 6 >= run.len()
}

fn is_base64(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'+' | b'/' | b'=')
}

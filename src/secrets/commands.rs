//! Secrets that a program takes after a short option, such as `-p`, which means something else to other programs.

use std::ops::Range;

use super::{after_quote, end_of_run, is_no_value, is_plain, quoted};

/// How far after a program's name its arguments are read.
const MAX_COMMAND: usize = 1024;
const MAX_ARGUMENTS: usize = 48;

/// How a program takes a secret.
#[derive(Clone, Copy)]
enum Takes {
    /// `-p SECRET`, `-p=SECRET` or `-pSECRET`, for any of these options.
    After(&'static [&'static str]),
    /// The same, but only in this subcommand: `docker login -p` takes a password and `docker run -p` a port.
    In(&'static str, &'static [&'static str]),
    /// `-pSECRET` only. With a blank, MySQL asks for the password and the next word is a database.
    Attached,
    /// `-p SECRET`, before the command that the program goes on to run.
    BeforeCommand,
    /// `-u user:SECRET`.
    WithUser,
}

fn how_it_takes(program: &str) -> Option<Takes> {
    Some(match program {
        "docker" | "podman" | "buildah" | "skopeo" | "nerdctl" | "finch" | "helm" | "oras" | "crane" | "cosign"
        | "regctl" | "az" | "oc" | "cf" | "fly" | "argocd" | "ibmcloud" | "apptainer" | "singularity" => {
            Takes::In("login", &["-p"])
        }
        "twine" => Takes::In("upload", &["-p"]),
        "poetry" | "uv" => Takes::In("publish", &["-p", "-t"]),
        "nuget" => Takes::In("push", &["-k", "-ApiKey"]),
        "mongo" | "mongosh" | "mongodump" | "mongorestore" | "mongoimport" | "mongoexport" | "cqlsh" => {
            Takes::After(&["-p"])
        }
        "redis-cli" | "valkey-cli" => Takes::After(&["-a"]),
        "sqlcmd" | "bcp" => Takes::After(&["-P"]),
        "ldapsearch" | "ldapadd" | "ldapmodify" => Takes::After(&["-w"]),
        "keytool" | "jarsigner" => Takes::After(&["-storepass", "-keypass", "-srcstorepass", "-deststorepass"]),
        "openssl" => Takes::After(&["pass:"]),
        "create-keychain" | "unlock-keychain" => Takes::After(&["-p"]),
        "set-key-partition-list" => Takes::After(&["-k"]),
        "security" => Takes::In("import", &["-P"]),
        "sshpass" => Takes::BeforeCommand,
        "curl" => Takes::WithUser,
        _ if program.starts_with("mysql") || program.starts_with("mariadb") => Takes::Attached,
        _ => return None,
    })
}

/// Adds the secrets among the arguments that follow `word`, if it names a program that takes one.
pub(super) fn find_after(text: &str, word: Range<usize>, spans: &mut Vec<Range<usize>>) {
    let program = &text[word.clone()];
    let Some(takes) = how_it_takes(program.strip_suffix(".exe").unwrap_or(program)) else { return };
    let arguments = arguments(&text[..text.floor_char_boundary(word.end + MAX_COMMAND)], word.end);
    let words: Vec<_> = arguments.iter().map(|argument| &text[argument.clone()]).collect();
    for (index, offset) in secrets(takes, &words) {
        let argument = &arguments[index];
        let start = argument.start + offset;
        let opened_before = quoted(text, argument.start - 1).filter(|inside| inside == argument);
        let secret =
            opened_before.map(|inside| start..inside.end).or_else(|| quoted(text, start)).unwrap_or_else(|| {
                let start = after_quote(text, start);
                start..end_of_run(text, start, |byte| is_plain(byte) || !byte.is_ascii() || b":,?".contains(&byte))
            });
        if !is_no_value(&text[secret.clone()]) {
            spans.push(secret);
        }
    }
}

/// The secrets in an argument list, each as the index of its item and its offset in that item.
pub(super) fn find_in_list(items: &[&str]) -> Vec<(usize, usize)> {
    let mut found = Vec::new();
    for (at, item) in items.iter().enumerate() {
        if let Some(takes) = item.rsplit('/').next().and_then(how_it_takes) {
            let arguments = &items[at + 1..items.len().min(at + 1 + MAX_ARGUMENTS)];
            found.extend(secrets(takes, arguments).into_iter().map(|(index, offset)| (at + 1 + index, offset)));
        }
    }
    found.retain(|(index, offset)| !is_no_value(&items[*index][*offset..]));
    found
}

/// The arguments from `start` to the end of the command, without their quotes.
///
/// A comma parts them too, because an error often shows a command as a list: `['docker', 'login', '-p', 'x']`.
fn arguments(text: &str, start: usize) -> Vec<Range<usize>> {
    let mut arguments = Vec::new();
    let mut end = after_quote(text, start);
    while arguments.len() < MAX_ARGUMENTS {
        let mut start = end_of_run(text, end, |byte| matches!(byte, b' ' | b'\t' | b','));
        while let Some(rest) = text[start..].strip_prefix("\\\n") {
            start = end_of_run(text, text.len() - rest.len(), |byte| matches!(byte, b' ' | b'\t'));
        }
        if start == end {
            break;
        }
        let Some(argument) = argument(text, start) else { break };
        // A quoted argument is followed by its closing quote.
        end = argument.end + usize::from(argument.start > start);
        arguments.push(argument);
    }
    arguments
}

/// The argument at `start`. It may hold a variable or the `&` of a URL, since the secret can come after those.
fn argument(text: &str, start: usize) -> Option<Range<usize>> {
    let first = *text.as_bytes().get(start).filter(|byte| **byte != b'&')?;
    if matches!(first, b'"' | b'\'') {
        let end = end_of_run(text, start + 1, |byte| byte != first);
        if end < text.len() {
            return Some(start + 1..end);
        }
    }
    let end = end_of_run(text, start, |byte| !byte.is_ascii_whitespace() && !matches!(byte, b';' | b'|'));
    (start < end).then_some(start..end)
}

/// The secrets in the arguments of a program, each as the index of its argument and its offset in that argument.
fn secrets(takes: Takes, arguments: &[&str]) -> Vec<(usize, usize)> {
    match takes {
        Takes::After(options) => values(arguments, options).collect(),
        Takes::In(subcommand, options) => {
            let words = arguments.iter().filter(|argument| !argument.starts_with('-')).take(3);
            let mut leading = words.take_while(|word| !matches!(**word, "run" | "create" | "exec" | "compose"));
            if leading.any(|word| *word == subcommand) { values(arguments, options).collect() } else { Vec::new() }
        }
        Takes::Attached => values(arguments, &["-p"]).filter(|(_, offset)| *offset > 0).collect(),
        Takes::BeforeCommand => {
            let is_value = |index: usize| index > 0 && matches!(arguments[index - 1], "-p" | "-P" | "-f" | "-d");
            let own = (0..arguments.len()).take_while(|index| arguments[*index].starts_with('-') || is_value(*index));
            values(&arguments[..own.count()], &["-p"]).collect()
        }
        Takes::WithUser => values(arguments, &["-u", "-su", "-U", "--user", "--proxy-user"])
            .filter_map(|(index, offset)| Some((index, offset + arguments[index][offset..].find(':')? + 1)))
            .collect(),
    }
}

/// Where the value of each of these options starts.
fn values(arguments: &[&str], options: &[&str]) -> impl Iterator<Item = (usize, usize)> {
    arguments.iter().enumerate().filter_map(move |(index, argument)| {
        let option = options.iter().find(|option| argument.starts_with(**option))?;
        match argument.as_bytes().get(option.len()) {
            None => (index + 1 < arguments.len()).then_some((index + 1, 0)),
            Some(b'=') => Some((index, option.len() + 1)),
            // `--user-agent` is not `--user` with a value.
            Some(_) if option.starts_with("--") => None,
            Some(_) => Some((index, option.len())),
        }
    })
}

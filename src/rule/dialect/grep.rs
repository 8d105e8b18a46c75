//! GNU grep's two syntaxes.
//!
//! In the basic one a backslash makes `(`, `{`, `|`, `+` and `?` special, and position decides for `*`, `^` and `$`.
//! In the extended one they are special unless a backslash comes first.

use super::escape::push_literal;

/// What came before a character, which decides whether it is an operator.
#[derive(Clone, Copy, PartialEq)]
enum After {
    BranchStart,
    Anchor,
    Atom,
    Repetition,
}

pub(super) fn to_rust(pattern: &str, is_extended: bool) -> Result<String, String> {
    let mut out = String::new();
    let mut rest = pattern;
    let mut after = After::BranchStart;
    let mut open_groups = 0_usize;
    while let Some(first) = rest.chars().next() {
        let escaped = first == '\\';
        rest = &rest[first.len_utf8()..];
        let c = if escaped { rest.chars().next().ok_or("it ends in a backslash")? } else { first };
        rest = if escaped { &rest[c.len_utf8()..] } else { rest };
        let is_operator = if "(){|+?".contains(c) { escaped != is_extended } else { !escaped };
        let before = std::mem::replace(&mut after, After::Atom);
        let can_repeat = matches!(before, After::Atom | After::Repetition);
        match (is_operator, c) {
            (true, '(') if is_extended && rest.starts_with('?') => {
                return Err("`(?` is Perl's syntax, which grep -E does not have".into());
            }
            (true, '(' | '|') => {
                out.push(c);
                open_groups += usize::from(c == '(');
                after = After::BranchStart;
            }
            (true, ')') if open_groups > 0 || !is_extended => {
                out.push(c);
                open_groups = open_groups.saturating_sub(1);
            }
            (true, '^') if is_extended || before == After::BranchStart => {
                out.push(c);
                after = After::Anchor;
            }
            (true, '$') if is_extended || rest.is_empty() || rest.starts_with(r"\)") || rest.starts_with(r"\|") => {
                out.push(c);
            }
            (true, '*' | '+' | '?') if can_repeat => {
                match c {
                    '*' if before == After::Repetition && out.ends_with('*') => {}
                    // After another repetition, Rust's `?` would make that one lazy.
                    '?' if before == After::Repetition => out.push_str("{0,1}"),
                    _ => out.push(c),
                }
                after = After::Repetition;
            }
            // With nothing to repeat, the extended syntax ignores the operator, and the basic one takes it for text.
            (true, '*' | '+' | '?') if is_extended => after = before,
            (true, '{') if can_repeat => match bounds(rest, if is_extended { "}" } else { r"\}" }) {
                Ok((bounds, remainder)) => {
                    out.push_str(&bounds);
                    rest = remainder;
                    after = After::Repetition;
                }
                Err(_) if is_extended => push_literal(&mut out, c),
                Err(cause) => return Err(cause),
            },
            (true, '.') => out.push(c),
            (true, '[') => rest = bracket(rest, &mut out)?,
            (false, '1'..='9') => out.push_str(&format!(r"(?:\{c})")),
            (false, '<' | '>' | 'b' | 'B' | 'w' | 'W' | 's' | 'S') => out.extend(['\\', c]),
            (false, '`') => out.push('^'),
            (false, '\'') => out.push('$'),
            _ => push_literal(&mut out, c),
        }
    }
    Ok(out)
}

/// Reads a repetition from after its opening brace. Returns it in Rust's syntax, and what follows it.
fn bounds<'a>(text: &'a str, closing: &str) -> Result<(String, &'a str), String> {
    let (bounds, rest) = text.split_once(closing).ok_or(r"a `\{` is never closed")?;
    if bounds.is_empty() || !bounds.chars().all(|c| c.is_ascii_digit() || c == ',') {
        return Err(format!(r"`\{{{bounds}\}}` is no repetition"));
    }
    let least = if bounds.starts_with(',') { "0" } else { "" };
    Ok((format!("{{{least}{bounds}}}"), rest))
}

/// Copies a bracket expression, in which a backslash is plain text. Returns what follows it.
fn bracket<'a>(text: &'a str, out: &mut String) -> Result<&'a str, String> {
    let mut rest = text.strip_prefix('^').unwrap_or(text);
    out.push_str(if rest.len() < text.len() { "[^" } else { "[" });
    let start = out.len();
    loop {
        let named = ["[:", "[=", "[."].iter().find_map(|opening| {
            let (name, after) = rest.strip_prefix(opening)?.split_once(']')?;
            Some((*opening, name.strip_suffix(&opening[1..])?, after))
        });
        if let Some((opening, name, after)) = named {
            out.push_str(&if opening == "[:" { format!("[:{name}:]") } else { regex_syntax::escape(name) });
            rest = after;
            continue;
        }
        let c = rest.chars().next().ok_or("a `[` is never closed")?;
        rest = &rest[c.len_utf8()..];
        match c {
            ']' if out.len() > start => {
                out.push(']');
                return Ok(rest);
            }
            '-' if out.len() > start && !out[start..].ends_with('-') && !rest.starts_with(']') => out.push(c),
            '\\' | '[' | ']' | '^' | '-' | '&' | '~' => out.extend(['\\', c]),
            _ => out.push(c),
        }
    }
}

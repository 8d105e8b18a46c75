use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::Dialect::{ExtendedGrep, Go, Grep, Java, JavaScript, Native, Ruby, Rust};
use super::*;

const DIALECTS: [Dialect; 8] = [Native, Rust, Go, Java, Ruby, JavaScript, Grep, ExtendedGrep];

/// Each case is a pattern, a text in which it is found, and one in which it is not.
#[track_caller]
fn assert_reads(dialect: Dialect, cases: &[(&str, &str, &str)]) {
    for (pattern, found, not_found) in cases {
        let translated = translate(pattern, dialect, Wanted::default()).unwrap().regex;
        assert_eq!(native(&translated), translated, "{pattern}");
        let regex = fancy_regex::Regex::new(&translated).unwrap_or_else(|error| panic!("{translated}: {error}"));
        assert!(regex.is_match(found).unwrap(), "{pattern} as {translated} misses {found:?}");
        assert!(!regex.is_match(not_found).unwrap(), "{pattern} as {translated} finds {not_found:?}");
    }
}

#[test]
fn python_regexes_keep_their_meaning() {
    assert_reads(
        Native,
        &[
            (r"end\Z", "the end", "the end\n"),
            (r"(?P<w>\w+) (?P=w)!", "no no!", "no go!"),
            (r#"{"code": {id}}"#, r#"{"code": {id}}"#, "code"),
            (r"^a{,2}b", "b", "aaab"),
            (r"a{}", "a{}", "a"),
            (r"\<module\>", "in <module>", "module"),
            (r"^[[\]]+$", "[][", "a"),
            (r"\[[^[\]]+]", "[ab]", "[]"),
            (r"[[]x[]]", "[x]", "x"),
            (r"a(?#a [ note)b", "ab", "a b"),
            (r"\033\[0m[\b]", "\x1b[0m\x08", "033[0m"),
            ("(?x) a [ #] b # no ( group\n c", "a bc", "abc"),
            (r"(?a)^\w+$", "cafe", "café"),
            (r"a++a|b", "b", "aaa"),
            (r"(?P<q>')(\w)\2(?P=q)", "'aa'", "'ab'"),
            (r"^(?P<open><)?a(?(open)>|!)", "<a>", "<a!"),
            (r"^[+--]$", ",", "a"),
        ],
    );
}

#[test]
fn rust_regexes_are_left_alone() {
    let patterns = [
        r"(?P<n>\d{1,3}?)\p{Greek}\pL\b{start}x\z",
        r"[[:alpha:]_-][a-z&&[^aeiou]][\w--\d]",
        r"(?i-s:a.b)|(?U)c*",
        r"(?<!a)b(?=c)",
    ];
    for pattern in patterns {
        assert!(matches!(native(pattern), Cow::Borrowed(_)), "{pattern} became {}", native(pattern));
    }
    assert_reads(Native, &[("^[[a-c][0-9]]$", "7", "a7]"), (r"\x{1F600}", "😀", "x")]);
    assert_reads(Rust, &[(r"\<a\>", "x a y", "<ab>"), ("^[a[bc]d]$", "d", "ad]"), ("^a++a", "aa", "a")]);
}

#[test]
fn java_regexes_keep_their_meaning() {
    assert_reads(
        Java,
        &[
            (r"a\Rb", "a\r\nb", "a b"),
            (r"\Qa.b(\E+$", "a.b((", "axb("),
            (r"a\hb", "a\tb", "a1b"),
            (r"^\p{Alpha}\P{Digit}[\p{Punct}x]", "ab!", "éb!"),
            (r"\p{javaLowerCase}\p{IsLatin}", "éa", "Éa"),
            (r"\<init\>", "<init>", "init"),
            (r"^[a-z&&[^b]][\w-.]$", "a-", "b-"),
            (r"\uD83D\uDE00\0101\cI", "😀A\t", "A"),
            (r"end\Z", "end\n", "end\nmore"),
            (r"(?U)^\w+$", "café", "a b"),
            (r"^\w+$", "cafe", "café"),
        ],
    );
}

#[test]
fn ruby_go_and_javascript_regexes_keep_their_meaning() {
    assert_reads(
        Ruby,
        &[("(?m)a.b", "a\nb", "ab"), (r"^\h{,2}$", "fF", " "), (r"\y\`", "y`", "y"), ("^a{2}+$", "aaaa", "aaa")],
    );
    assert_reads(Go, &[("a{,2}", "a{,2}", "aa"), ("^[a[&&]$", "&", "b"), (r"\Q*\E\p{^Greek}", "*a", "*α")]);
    assert_reads(JavaScript, &[("a[^]b", "a\nb", "ab"), (r"\'\/\i", "'/i", "i"), ("^[[:a]]$", ":]", "a")]);
}

#[test]
fn grep_patterns_keep_their_meaning() {
    assert_reads(
        Grep,
        &[
            ("g++ (a|b)? {1}", "g++ (a|b)? {1}", "g a "),
            (r"^\(ab\|c\)\{2\}d\+e\?$", "abcdd", "abd"),
            ("*a^b$c", "*a^b$c", "abc"),
            (r"^\*** a", "* a", "b a"),
            (r"^[]\[:digit:]-]*$", r"]\7-", "d"),
            (r"\<\(.\)\11", "aa1", "ab1"),
        ],
    );
}

#[test]
fn extended_grep_patterns_keep_their_meaning() {
    assert_reads(
        ExtendedGrep,
        &[
            ("^(ab|c){2}d+e?$", "abcdd", "abd"),
            (r"g\+\+ \(a\|b\)\? \{1\}", "g++ (a|b)? {1}", "g a "),
            ("{id} a{x} 1)", "{id} a{x} 1)", "id"),
            ("^a{,2}b+?$", "aa", "aaa"),
            ("x|^a$", "a", "^a$"),
            ("*a", "a", "*"),
            (r"^[\d]+(.)\1", r"\dxx", "1xx"),
        ],
    );
    assert!(translate("(?:a)", ExtendedGrep, Wanted::default()).is_err());
}

#[test]
fn a_class_that_stops_at_a_carriage_return_stops_at_any_line_end() {
    for dialect in [Native, Rust, Go, Java, Ruby, JavaScript] {
        assert_reads(
            dialect,
            &[(r"a[^\r]*b", "a b", "a\nb"), (r"a[^:\x0d]b", "a b", "a\nb"), (r"a[^\\r]b", "a\nb", "arb")],
        );
    }
}

#[test]
fn a_group_is_found_by_its_number_and_known_to_be_optional() {
    let second = |regex: &'static str| group::find(regex, 2).map(|found| (&regex[found.inside], found.is_optional));
    assert_eq!(second(r"(a)?\([(|](?:b|c)(?<!d)(?P<n>e|(f))+"), Some(("e|(f)", false)));
    for regex in ["(a)(b)?", "(a)(?:(b): )*", "(a|(b))", "(a)(b)|c", "(a(b)){0,2}"] {
        assert_eq!(second(regex), Some(("b", true)), "{regex}");
    }
    assert_eq!(second("(a)"), None);
}

#[test]
fn a_regex_kept_to_one_line_crosses_no_line_end() {
    let wanted = Wanted { one_line: true, ..Wanted::default() };
    for pattern in [r"a\sb", "a[^:]b", r"a[\s\S]b", r"a\Wb", r"a\Db", "(?s)a.b", "a[^x-]b"] {
        let regex = regex::Regex::new(&native(&translate(pattern, Java, wanted).unwrap().regex)).unwrap();
        assert!(regex.is_match("a b") && !regex.is_match("a\nb"), "{pattern} as {regex}");
    }
}

#[test]
fn groups_get_the_names_asked_for_and_references_follow() {
    let wanted = Wanted { names: &|number| Some(format!("g{number}")), one_line: false };
    assert_eq!(
        translate(r"(a)(?<x>b)(?:c)(d)\3", Java, wanted).unwrap().regex,
        r"(?P<g1>a)(?P<x>b)(?:c)(?P<g3>d)\k<g3>"
    );
}

fn pieces() -> impl Strategy<Value = String> {
    let pieces = r"a b é 1 0 , - ^ $ . | * + ? ( ) (?: (?i) (?x) (?P<n> (?# [ [^ ] [:alpha:] && -- { } {2} {,2} \ \\ \d \w \s \h \H \Q \E \Z \1 \x41 \p{L} \( \) \{ \} \< #";
    let pieces: Vec<&str> = pieces.split(' ').chain([" ", "\n"]).collect();
    prop::collection::vec(prop::sample::select(pieces), 0..9).prop_map(|pieces| pieces.concat())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 3000, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_translation_means_the_same_once_read_as_native(pattern in pieces(), one_line: bool) {
        for dialect in DIALECTS {
            let Ok(translated) = translate(&pattern, dialect, Wanted { one_line, ..Wanted::default() }) else { continue };
            if let Ok(meant) = regex_syntax::parse(&translated.regex) {
                let read = native(&translated.regex);
                prop_assert_eq!(regex_syntax::parse(&read).ok(), Some(meant), "{:?} {} became {}", dialect, translated.regex, read);
            }
        }
    }
}

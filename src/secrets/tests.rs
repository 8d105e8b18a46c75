use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use serde_json::json;

use super::*;

#[test]
fn secrets_are_masked_by_shape_and_by_name() {
    let github = format!("ghp_{}", "a1".repeat(18));
    let pem = format!("-----BEGIN PRIVATE KEY-----\n{}\nQUJD==\n-----END PRIVATE KEY-----", "MIIE".repeat(16));
    for (text, masked) in [
        (format!("push with {github} failed"), "push with [REDACTED] failed"),
        (format!("a\n{pem}\nb"), "a\n[REDACTED]\nb"),
        ("curl -H 'Authorization: Bearer abc.def'".into(), "curl -H 'Authorization: Bearer [REDACTED]'"),
        ("postgres://app:s3cret@db/main".into(), "postgres://app:[REDACTED]@db/main"),
        ("the token DB_PASSWORD=swordfish make".into(), "the token DB_PASSWORD=[REDACTED] make"),
        ("login --password swordfish --fast".into(), "login --password [REDACTED] --fast"),
        (r#"{"api_key": "two words"}"#.into(), r#"{"api_key": "[REDACTED]"}"#),
        ("curl -s -u ci:swordfish x".into(), "curl -s -u ci:[REDACTED] x"),
        ("mysql -h db -pswordfish app".into(), "mysql -h db -p[REDACTED] app"),
        ("GET /a?access_token=abc123def&x=1".into(), "GET /a?access_token=[REDACTED]&x=1"),
    ] {
        assert_eq!(mask(&text), masked);
        assert_eq!(mask(masked), masked);
    }
}

#[test]
fn in_output_a_secret_is_masked_whole_whatever_its_signs_and_syntax() {
    for (text, masked) in [
        ("postgres://app:Xy7$kLm9@db/main", "postgres://app:[REDACTED]@db/main"),
        ("redis://:Xy7(kL&m9$@db/0", "redis://:[REDACTED]@db/0"),
        ("DB_PASSWORD=Xy7$kLm9 make", "DB_PASSWORD=[REDACTED] make"),
        ("Password=Ab1:kLm9;Pooling=true", "Password=[REDACTED];Pooling=true"),
        ("{'password': 'Xy7&kLm9'}", "{'password': '[REDACTED]'}"),
        (r#"{:password=>"Xy7kLm9"}"#, r#"{:password=>"[REDACTED]"}"#),
        ("{b'Authorization': b'Bearer abcd1234'}", "{b'Authorization': b'Bearer [REDACTED]'}"),
        ("é <password>Xy7kLm9</password>", "é <password>[REDACTED]</password>"),
        ("api_key: str = 'Xy7kLm9'", "api_key: str = '[REDACTED]'"),
        ("GET /a?access_token=abc123def&x=1", "GET /a?access_token=[REDACTED]&x=1"),
        ("token = read(path); Vec<Token>::new()", "token = read(path); Vec<Token>::new()"),
    ] {
        assert_eq!(mask_output(text), masked);
        assert_eq!(mask_output(masked), masked);
    }
}

#[test]
fn errors_code_and_shell_syntax_stay_readable() {
    for text in [
        "SyntaxError: unexpected token: else",
        "token = lexer.next1()",
        "connect(password=password)",
        "KeyError: 'user_name'",
        "duplicate key: users_pkey",
        "max_tokens=819200",
        "TOKEN=$(cat file) make",
        r#"TOKEN="$(make clean)""#,
        "pip install scikit-learn task-management-for-everyone",
    ] {
        assert_eq!(mask(text), text);
    }
}

#[test]
fn json_is_masked_at_any_depth_and_keeps_its_shape() {
    let value = json!({"a": [{"apiKey": "x"}], "credentials": {"user": "u"}, "key": "Enter", "tokens": 7,
        "argv": ["login", "--token", "abc", "now"]});
    let masked = json!({"a": [{"apiKey": MASK}], "credentials": {"user": MASK}, "key": "Enter", "tokens": 7,
        "argv": ["login", "--token", MASK, "now"]});
    assert_eq!(mask_json(&value), masked);
}

/// Checks each text with the secret in place of `X`.
fn assert_masked(secret: &str, forms: &[&str]) {
    for form in forms {
        let masked = form.replace('X', MASK);
        assert_eq!(mask(&form.replace('X', secret)), masked);
        assert_eq!(mask(&masked), masked);
    }
}

#[test]
fn a_token_is_masked_after_any_colour_code_or_escape() {
    let forms = [
        "\x1b[1;31mX\x1b[0m",
        "token\x1b[31mX",
        "\x1b[2KX",
        "\x1b(BX",
        "[31mX[0m",
        "[01;31m[KX[m[K",
        "^[[31mX",
        "␛[31mX",
        "#033[31mX",
        r"\x1b[31mX\x1b[0m",
        r"\\u001b[31mX",
        r"failed\nX\n",
        r"failed\\tX",
        r"a\u003dX",
        r"a\x20X",
        "user%3AX%40host",
        "user%253aX",
        "a%20X",
        "failed#012X",
        "cache_X",
        "é X",
    ];
    assert_masked(&format!("ghp_{}", "a1".repeat(18)), &forms);
    assert_masked(&format!("AKIA{}", "A1".repeat(8)), &forms);
    assert_masked(&format!("eyJ{0}.{0}.{0}", "a1".repeat(8)), &forms);
}

#[test]
fn a_name_announces_its_value_through_colour_codes_and_escapes() {
    assert_masked(
        "hunter22",
        &[
            "\x1b[1mDB_PASSWORD\x1b[0m=\x1b[32mX\x1b[0m",
            r#"{\"password\":\"X\",\"user\":\"ci\"}"#,
            "{&quot;password&quot;: &quot;X&quot;}",
            "next=%2Fa%3Faccess_token%3DX%26page%3D2",
            "Authorization%3A%20Bearer%20X",
            "https%3A%2F%2Fci%3AX%40host",
            r"https:\/\/ci:X@host",
            r"set -e\nsshpass -p X ssh host",
            "[36;1mdocker login -p X[0m",
        ],
    );
}

#[test]
fn a_password_is_masked_where_a_program_takes_it() {
    assert_masked(
        "swordfish",
        &[
            "sshpass -p X ssh -p 22 host",
            "/usr/bin/sshpass -v -p'X' scp a b",
            "docker login -u $USER -p X registry.example",
            "docker --config dir login -p=X",
            "docker login \\\n  -u ci \\\n  -p \"X\"",
            "Command '['podman', 'login', '-u', 'ci', '-p', 'X']' returned 125",
            "helm registry login host -u ci -p X && helm push",
            "az login --service-principal -u app -p X --tenant t",
            "twine upload -u ci -p X dist/*",
            "dotnet nuget push a.nupkg -k X",
            "redis-cli -h db -a X ping",
            "keytool -list -storepass X",
            "openssl pkcs12 -passin pass:X",
            "security unlock-keychain -p X build.keychain",
            "curl --user 'ci:X' host",
            r#"curl -H "Accept: $TYPE" 'host?a=1&b=2' host?c=3&d=4 -u ci:X"#,
            "SSHPASS=X DB_PASS=X MYSQL_PWD=X make",
            "PASSWORD='X$rest'",
        ],
    );
    assert_masked("two words", &["sshpass -p 'X' ssh host"]);
    let lists = json!([["sudo", "docker", "login", "-p", "swordfish"], ["sshpass", "-pswordfish", "ssh", "-p", "22"]]);
    let masked = json!([["sudo", "docker", "login", "-p", MASK], ["sshpass", "-p[REDACTED]", "ssh", "-p", "22"]]);
    assert_eq!(mask_json(&lists), masked);
}

#[test]
fn the_tokens_of_ci_services_are_masked() {
    let random = "a1".repeat(24);
    for prefix in ["glcbt-64_", "glrt-", "bkua_", "CCIPAT_", "sqp_", "dckr_pat_", "rubygems_", "oy2", "hvs.", "pul-"] {
        assert_masked(&format!("{prefix}{random}"), &["It was X.", "(X)"]);
    }
    assert_masked(
        &random,
        &[
            "https://hooks.slack.com/services/X",
            "https://X@dev.azure.com/org",
            "https://host/blob?sv=2024&sig=X&se=1",
            r#"{"auth": "X"}"#,
            "//registry.example/:_auth=X",
            "AccountName=a;AccountKey=X;",
            "Authorization: X",
        ],
    );
}

#[test]
fn a_private_key_is_masked_however_its_lines_are_carried() {
    let line = "MIIE".repeat(16);
    let escaped = format!(r"-----BEGIN RSA PRIVATE KEY-----\r\n{line}\r\nQUJD\r\n-----END RSA PRIVATE KEY-----");
    assert_masked(&escaped, &[r#"{"pem": "X\n"}"#]);
    assert_masked(
        &line,
        &[
            "05:06:07 -----BEGIN PRIVATE KEY-----\n05:06:07 X\n05:06:07 X\n05:06:07 -----END PRIVATE KEY-----",
            "-----BEGIN PRIVATE KEY-----\nX\nerror: cannot read /home/runner/work/shop/key",
        ],
    );
}

#[test]
fn ports_prose_and_paths_stay_readable() {
    for text in [
        "docker run --name login -p 8080:80 app",
        "docker login host && mkdir -p build",
        "docker login -p $PASSWORD",
        "docker login -p ***",
        "sshpass -e ssh -p 2222 host",
        "mysql -p shop",
        "TOKEN=[masked] API_KEY=[MASKED]",
        "curl --user-agent a:b host",
        "WARNING! Using --password via the CLI is insecure. Use --password-stdin.",
        "Authorization: failed for user1234",
        "PWD=/home/runner/work/shop2/shop2 TESTS_PASS=12",
        "--- PASS: TestTotal2ItemsInTheCart (0.01s)",
        "ssh://git@host:22/shop.git",
        r"C:\new\table\npm_config_cache 100%25",
        "\x1b[31merror\x1b[0m: unexpected token: \x1b[1melse\x1b[0m",
    ] {
        assert_eq!(mask(text), text);
    }
}

#[test]
fn an_escape_cannot_stretch_a_mask_over_a_command() {
    assert_eq!(mask(r#"TOKEN=\"abc123 make clean\""#), r#"TOKEN=\"[REDACTED] make clean\""#);
    assert_eq!(mask("TOKEN=abc&#39;make"), "TOKEN=[REDACTED]&#39;make");
}

/// Work that grew with the square of the length would not end here.
#[test]
fn long_runs_of_near_misses_are_masked_in_linear_time() {
    for piece in ["key=", "eyJ-", "\\", "%25", "[1", "://", "a:", "-----BEGIN PRIVATE KEY-----", "sk-", "TOKEN=", " "] {
        assert!(!mask(&piece.repeat(500_000 / piece.len())).is_empty());
    }
}

const FRAGMENTS: &[&str] = &[
    "TOKEN",
    "--password",
    "docker login",
    "sshpass",
    "curl -u",
    " -p",
    "=",
    ":",
    " ",
    "\"",
    "'",
    "\\",
    "\\n",
    "\n",
    "%3D",
    "%",
    "\x1b",
    "[0m",
    "[",
    "␛",
    "é",
    "—",
    "&quot;",
    "://",
    "@",
    ";",
    "$(",
    "|",
    ",",
    "abc123",
    "ghp_",
    "a1a1a1a1a1a1a1a1a1a1",
    "Bearer ",
    "-----BEGIN PRIVATE KEY-----",
];

proptest! {
    #[test]
    fn no_mask_covers_shell_syntax(fragments in vec(select(FRAGMENTS), 0..16)) {
        let text = fragments.concat();
        let syntax = |text: &str| text.bytes().filter(|byte| is_shell_syntax(*byte)).collect::<Vec<_>>();
        prop_assert_eq!(syntax(&mask(&text)), syntax(&text));
    }
}

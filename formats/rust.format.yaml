name: rust_error
role: diagnostic
priority: 1
kind: compile
starts: '^(?P<message>error(?:\[E\d+\])?: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: |\|)'
requires: '\A.*\n *--> |\Aerror\[E'
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
source: '^ *\d+ +[|+~-]'
examples:
  - text: |
      error[E0425]: cannot find value `missing` in this scope
       --> src/main.rs:4:24
        |
      4 |     println!("{}", n + missing);
        |                        ^^^^^^^ not found in this scope

      warning: unused import: `std::fmt`
    message: 'error[E0425]: cannot find value `missing` in this scope'
    file: src/main.rs
    file_line: 4
    last_line: 5
counterexamples:
  - 'error: could not compile `meter` (bin "meter") due to 2 previous errors'
---
# A lint of Clippy's, or one of rustc's that `-D warnings` made an error.
name: clippy_error
role: diagnostic
priority: 2
kind: lint
starts: '^(?P<message>error: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: |\|)'
requires: 'rust-clippy/|implied by `-D '
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
source: '^ *\d+ +[|+~-]'
examples:
  - text: |
      error: unneeded `return` statement
       --> src/lib.rs:5:37
        |
      5 | pub fn third(v: &Vec<u32>) -> u32 { return v[2]; }
        |                                     ^^^^^^^^^^^
        |
        = help: for further information visit https://rust-lang.github.io/rust-clippy/rust-1.95.0/index.html#needless_return
        = note: `-D clippy::needless-return` implied by `-D warnings`

      error: could not compile `basket` (lib) due to 2 previous errors
    message: 'error: unneeded `return` statement'
    file: src/lib.rs
    file_line: 5
    last_line: 8
---
name: rust_warning
role: warning
kind: lint
starts: '^(?P<message>warning(?:\[\w+\])?: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: )'
requires: '\A.*\n *--> '
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
examples:
  - text: |
      warning: unused import: `std::fmt`
       --> src/main.rs:1:5
        |
      1 | use std::fmt;
        |     ^^^^^^^^
        |
        = note: `#[warn(unused_imports)]` (part of `#[warn(unused)]`) on by default

      Some errors have detailed explanations: E0308, E0425.
    message: 'warning: unused import: `std::fmt`'
    file: src/main.rs
    file_line: 1
    last_line: 7
counterexamples:
  - 'warning: `meter` (bin "meter") generated 1 warning'
---
name: rustfmt_diff
role: diagnostic
kind: lint
starts: '^Diff in (?P<file>.+?)(?::| at line )(?P<line>\d+):$'
continues: '^[ +-]'
blank_lines: 2
fields:
  - '\A(?P<message>Diff in .*):$'
source: '^[ +-]'
examples:
  - text: |
      Diff in /srv/app/basket/src/lib.rs:9:
           #[test]
      -    fn noisy() { eprintln!("error: connection refused (this is expected)"); }
      +    fn noisy() {
      +        eprintln!("error: connection refused (this is expected)");
      +    }
           #[test]
      Done
    message: Diff in /srv/app/basket/src/lib.rs:9
    file: /srv/app/basket/src/lib.rs
    file_line: 9
    last_line: 7
---
name: cargo_test_failure
role: test
starts: '^---- (?P<test>.+) stdout ----$'
until: '^(?:failures:|successes:|test result: .*)$'
requires: 'panicked at|Error: |error|did not panic|failed'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*(?:\n +left: .*\n +right: .*)?)'
  - 'panicked at ''(?P<message>.*?)(?:'', \S+:\d+(?::\d+)?)?$'
  - '^(?P<message>(?:Error|error(?:\[\w+\])?|note): .*)'
examples:
  - text: |
      ---- tests::adds_up stdout ----

      thread 'tests::adds_up' (17211) panicked at src/lib.rs:12:20:
      assertion `left == right` failed
        left: 8
       right: 7
      note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace

      failures:
          tests::adds_up
    test: tests::adds_up
    message: 'assertion `left == right` failed left: 8 right: 7'
    file: src/lib.rs
    file_line: 12
    last_line: 7
counterexamples:
  - |
    ---- tests::noisy stdout ----
    three items in the basket

    successes:
---
# Under `--nocapture` a test's panic stands alone. A test may also panic on purpose.
name: cargo_test_panic
role: test
priority: 2
after: '^running \d+ tests?$'
only_if_listed: true
starts: '^thread ''(?P<test>[\w:]{5,})'' (?:\(\d+\) )?panicked at '
continues: '^.'
until: '^(?:test |thread ''|failures:$|FAILED$|error: test failed)'
through: '^note: (?:run with `RUST_BACKTRACE|Some details are omitted)'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*(?:\n +left: .*\n +right: .*)?)'
  - 'panicked at ''(?P<message>.*?)(?:'', \S+:\d+(?::\d+)?)?$'
examples:
  - text: |
      running 3 tests

      thread 'tests::adds_up' (17236) panicked at src/lib.rs:12:20:
      assertion `left == right` failed
        left: 8
       right: 7
      test tests::noisy ... ok
    test: tests::adds_up
    message: 'assertion `left == right` failed left: 8 right: 7'
    file: src/lib.rs
    file_line: 12
    first_line: 3
    last_line: 6
---
name: nextest_failure
role: test
priority: 1
starts: '^(?:TRY \d+ )?(?:FAIL|SIGSEGV|SIGABRT|TIMEOUT|ABORT) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
until: '^ *(?:(?:TRY \d+ )?(?:PASS|SLOW|LEAK|SKIP|RETRY|FAIL|FLAKY|START)\b.*\[|Summary \[|Cancell?ing due|(?:─){12}$|error: test run failed)'
requires: '\n'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*(?:\n +left: .*\n +right: .*)?)'
examples:
  - text: |2
              FAIL [   0.080s] (3/3) basket tests::picks_third
        stderr ───

          thread 'tests::picks_third' (17588) panicked at src/lib.rs:5:45:
          index out of bounds: the len is 1 but the index is 2
          note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace

      ────────────
           Summary [   0.183s] 3 tests run: 1 passed, 2 failed, 0 skipped
    test: basket tests::picks_third
    message: 'index out of bounds: the len is 1 but the index is 2'
    file: src/lib.rs
    file_line: 5
    last_line: 6
---
name: nextest_flaky
role: flaky
priority: 6
starts: '^(?:TRY \d+ PASS|FLAKY \d+/\d+) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
examples:
  - text: |2
        TRY 2 PASS [   0.004s] basket tests::adds_up
    test: basket tests::adds_up
    message: TRY 2 PASS [   0.004s] basket tests::adds_up
    last_line: 1
---
name: cargo_test_status
role: test_status
starts:
  - '^test (?P<test>.+) \.\.\. FAILED$'
  - '^(?:FAIL|SIGSEGV|SIGABRT|TIMEOUT) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
examples:
  - text: |
      test tests::adds_up ... FAILED
      test tests::noisy ... ok
    test: tests::adds_up
    message: test tests::adds_up ... FAILED
    last_line: 1
counterexamples:
  - test tests::noisy ... ok
---
# With one thread and `--nocapture`, only the closing list names a failed test.
name: cargo_failed_test_list
role: test_status
after: '^failures:$'
starts: '^(?P<test>\w+(?:::\w+)+)$'
examples:
  - text: |
      failures:
          tests::adds_up

      test result: FAILED. 1 passed; 2 failed; 0 ignored; 0 measured; 0 filtered out; finished in 0.02s
    test: tests::adds_up
    message: tests::adds_up
    first_line: 2
    last_line: 2
---
name: rust_panic
role: error
priority: 1
kind: crash
starts: '^thread ''.*'' (?:\(\d+\) )?panicked at '
indented: true
continues: '^.'
until: '^(?:test |thread ''|error|warning|make|\$ )'
through: '^note: (?:run with `RUST_BACKTRACE|Some details are omitted)'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*)'
  - 'panicked at ''(?P<message>.*?)(?:'', \S+:\d+(?::\d+)?)?$'
examples:
  - text: |2
        thread 'main' (17670) panicked at build.rs:3:35:
        sum.h is needed: Os { code: 2, kind: NotFound, message: "No such file or directory" }
        note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
      Done
    message: 'sum.h is needed: Os { code: 2, kind: NotFound, message: "No such file or directory" }'
    file: build.rs
    file_line: 3
    last_line: 3
---
# Older versions of Cargo do not indent what the script printed.
name: cargo_old_build_script_failed
role: error
priority: 4
kind: compile
starts: '^error: (?P<message>failed to run custom build command for .*)'
continues: '^.'
blank_lines: 3
until: '^(?:warning: build failed|error: (?:build failed|failed to |could not compile)|\S+:\d+:\d+: (?:fatal )?error)'
through: '^note: [Rr]un with `RUST_BACKTRACE'
requires: '^--- std(?:out|err)$'
fields:
  - 'panicked at ''(?P<message>.+?)(?:'', \S+:\d+(?::\d+)?)?$'
  - '^--- stderr\n\s*(?P<message>\S.*)'
examples:
  - text: |
      error: failed to run custom build command for `native v0.1.0`
      --- stderr
      thread 'main' panicked at 'sum.h is needed', build.rs:3:35
      note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace.

      warning: build failed, waiting for other jobs to finish...
    message: sum.h is needed
    file: build.rs
    file_line: 3
    last_line: 4
---
# The linker's command may be so long that it is cut, and then starts with `…`.
name: rust_link_error
role: diagnostic
priority: 3
kind: compile
starts: '^error: (?P<message>linking with `\S+` failed.*|linker `\S+` not found)'
indented: true
continues: '^…'
fields:
  - '(?P<message>(?:undefined reference to|undefined symbol:|cannot find -l|unable to find library|LNK\d+:).*)'
examples:
  - text: |
      error: linking with `cc` failed: exit status: 1
        |
        = note: /usr/bin/ld: cannot find -lsum: No such file or directory
                collect2: error: ld returned 1 exit status

      error: could not compile `meter` (bin "meter") due to 1 previous error
    message: 'cannot find -lsum: No such file or directory'
    last_line: 4
---
name: cargo_build_script_failed
role: error
priority: 4
kind: compile
starts: '^error: (?P<message>failed to run custom build command for .*)'
indented: true
continues: '^(?:Caused by:|note: |process didn''t exit|--- std(?:out|err)|cargo:|thread '')'
blank_lines: 3
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n\s*(?P<message>\S.*)'
  - 'panicked at ''(?P<message>.+?)(?:'', \S+:\d+(?::\d+)?)?$'
  - '^ *(?:cargo:warning=)?(?P<message>.*\b(?:fatal error|error|Error): .*)\n(?:.*\n)*? *--- stderr'
  - '--- stderr\n\s*(?P<message>\S.*)'
examples:
  - text: |
      error: failed to run custom build command for `native v0.1.0 (/srv/app/native)`

      Caused by:
        process didn't exit successfully: `/srv/app/native/target/debug/build/native-7ea10b72f3c8d037/build-script-build` (exit status: 101)
        --- stdout
        cargo:rerun-if-changed=build.rs

        --- stderr

        thread 'main' (17670) panicked at build.rs:3:35:
        sum.h is needed: Os { code: 2, kind: NotFound, message: "No such file or directory" }
        note: run with `RUST_BACKTRACE=1` environment variable to display a backtrace
    message: 'sum.h is needed: Os { code: 2, kind: NotFound, message: "No such file or directory" }'
    file: build.rs
    file_line: 3
    last_line: 12
---
name: cargo_failed
role: summary
priority: 3
starts:
  - '^error: (?:[Cc]ould not compile `|aborting due to|(?:doc)?test (?:run )?failed|build failed$|\d+ targets? failed)'
  - '^(?:test result: FAILED|For more information about (?:this|an) error|Some errors have detailed)'
  - '^(?:warning: build failed, waiting|To learn more, run the command again)'
  - '^process didn''t exit successfully: .*exit (?:status|code)'
examples:
  - text: |
      error: could not compile `meter` (bin "meter") due to 2 previous errors; 1 warning emitted
    last_line: 1
---
name: cargo_resolution
role: error
priority: 1
kind: dependency
starts:
  - '^error: (?P<message>(?:failed to select a version|no matching package).*)'
  - '^error: (?P<message>.*lock file .* --(?:locked|frozen) was passed.*)'
  - '^error: (?P<message>package `.*` cannot be built because it requires rustc .*|rustc \S+ is not supported by .*)'
continues: '^.'
examples:
  - text: |
      error: failed to select a version for the requirement `basket = "^2"`
      candidate versions found which didn't match: 0.1.0
      location searched: /srv/app/basket
      required by package `rsdeps v0.1.0 (/srv/app/rsdeps)`
    message: failed to select a version for the requirement `basket = "^2"`
    last_line: 4
  - text: |
      error: cannot update the lock file /srv/app/rsdeps/Cargo.lock because --locked was passed to prevent this
      help: to generate the lock file without accessing the network, remove the --locked flag and use --offline instead.
    message: cannot update the lock file /srv/app/rsdeps/Cargo.lock because --locked was passed to prevent this
    last_line: 2
---
# Cargo gives the deepest reason last.
name: cargo_error_chain
role: error
starts:
  - '^error: failed to (?:get `|download |load source|load manifest|parse manifest|parse lock file|publish |verify package)'
  - '^error: failed to compile `'
indented: true
continues: '^Caused by:$'
blank_lines: 1
requires: '^Caused by:$'
fields:
  - last: '^Caused by:\n +(?P<message>\S.*)'
examples:
  - text: |
      error: failed to parse manifest at `/srv/app/basket/Cargo.toml`

      Caused by:
        failed to parse the `edition` key

      Caused by:
        this version of Cargo is older than the `2024` edition
      Done
    message: this version of Cargo is older than the `2024` edition
    last_line: 7

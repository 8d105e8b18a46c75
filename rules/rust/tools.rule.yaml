name: rustfmt_unformatted
description: rustfmt would reformat a file.
tags: [rust]
priority: -14
when:
  - regex: '^Diff in \S+\.rs(?: at line |:)\d'
    per_line: true
    counterexamples:
      - cargo fmt --check
examples:
  - 'Diff in /app/src/main.rs:3:'
  - 'Diff in /app/src/lib.rs at line 10:'
advice: >-
  Run `cargo fmt --all` and commit the result. If that changes nothing, CI uses another toolchain, or nightly options in
  rustfmt.toml.
---
name: clippy_lint_denied
description: Clippy found a lint that is treated as an error.
tags: [rust]
priority: -7
when:
  - regex: rust-clippy/\S+/index\.html#(?P<lint>\w+)
    per_line: true
    counterexamples:
      - '    Checking app v0.1.0'
  - regex: '^error: \S'
    per_line: true
examples:
  - |-
    error: unneeded `return` statement
      = help: for further information visit https://rust-lang.github.io/rust-clippy/master/index.html#needless_return
  - |-
    error: length comparison to zero
      = help: for further information visit https://rust-lang.github.io/rust-clippy/master/index.html#len_zero
advice: >-
  `cargo clippy --fix` applies the suggestions that are certain, and `cargo clippy --explain {lint}` describes this
  lint. Each Rust release adds lints, so use the toolchain that CI has.
---
name: rust_test_panicked
description: A Rust test panicked.
tags: [rust]
priority: -19
when:
  - regex:
      - ^---- (?P<test>[\w:]+) stdout ----$
      - 'thread ''(?P<test>(?:\w+::)*tests?::[\w:]+)''(?: \(\d+\))? panicked at'
    per_line: true
    counterexamples:
      - test tests::adds ... ok
examples:
  - ---- tests::adds stdout ----
  - "thread 'cart::tests::loads' panicked at src/cart.rs:9:5:"
advice: >-
  Run it alone with `RUST_BACKTRACE=1 cargo test {test} -- --nocapture`. Tests run in parallel, so if it passes alone,
  look for a shared file, port or environment variable.
---
name: nextest_test_failed
description: A test that cargo-nextest ran failed.
tags: [rust]
priority: -18
when:
  - regex: ^\s*(?:TRY \d+ )?(?:FAIL|TIMEOUT|SIGABRT|SIGSEGV) \[ *[\d.]+s\] (?:\([ \d/─]+\) )?[\w:/-]+ (?P<test>[\w:]+)$
    per_line: true
    counterexamples:
      - '        PASS [   0.004s] app tests::adds'
examples:
  - '        FAIL [   0.004s] app tests::adds'
  - '        FAIL [   0.012s] (2/3) app::api loads'
advice: Run it alone with `cargo nextest run {test} --no-capture`, with `RUST_BACKTRACE=1` for the callers.
---
name: rust_doctest_failed
description: An example in Rust documentation does not compile or run.
tags: [rust]
priority: -9
when:
  - regex:
      - ^---- \S+\.(?:rs|md) - .*\(line \d+\) stdout ----$
      - ^test \S+\.(?:rs|md) - .*\(line \d+\).* \.\.\. FAILED
    per_line: true
    counterexamples:
      - test src/lib.rs - add (line 3) ... ok
examples:
  - ---- src/lib.rs - add (line 3) stdout ----
  - test src/lib.rs - Cart::new (line 20) ... FAILED
advice: >-
  Run these with `cargo test --doc`. An example is compiled as a crate of its own, so it needs its own `use` lines; mark
  a block that is not Rust as `text`.
---
name: insta_snapshot_differs
description: An insta snapshot does not match.
tags: [rust]
priority: -9
when:
  - regex:
      - snapshot assertion for '.*' failed in line \d+
      - ━ Snapshot Summary ━
    per_line: true
    counterexamples:
      - no snapshots to review
examples:
  - snapshot assertion for 'renders' failed in line 12
  - ━━━━━━━━ Snapshot Summary ━━━━━━━━
advice: If the change was meant, run `cargo insta test --review`, accept it, and commit the snapshot.
---
name: cargo_advisory_found
description: A dependency has a security advisory.
tags: [rust]
priority: -15
when:
  - regex:
      - '^ID: +(?P<id>RUSTSEC-\d{4}-\d+)'
      - '[├=] ID: (?P<id>RUSTSEC-\d{4}-\d+)'
    per_line: true
    counterexamples:
      - '    Fetching advisory database'
examples:
  - 'ID:        RUSTSEC-2020-0071'
  - '   ├ ID: RUSTSEC-2021-0145'
advice: >-
  Take the fixed release with `cargo update -p NAME`; `cargo tree -i NAME` shows who holds it back. {id} may be newly
  published, so this can fail with no change of yours.
---
name: cargo_offline
description: Cargo needs a crate that is not in its cache, and the network is turned off.
tags: [rust]
priority: 3
when:
  - regex:
      - attempting to make an HTTP request, but --(?:offline|frozen) was specified
      - you are in the offline mode \(--offline\)
    per_line: true
    counterexamples:
      - cargo build --offline
examples:
  - '  attempting to make an HTTP request, but --offline was specified'
  - "  can't checkout from 'https://git.example.com/lib': you are in the offline mode (--offline)"
advice: >-
  Run `cargo fetch` first, where the network can be reached, or drop `--offline`. `--frozen` implies it, while
  `--locked` does not.

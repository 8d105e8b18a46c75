name: deno_test_failed
description: A Deno test failed.
tags: [deno, test]
priority: -21
when:
  - regex: ^\S.* => (?:\./|file://|https://)\S+\.[cm]?[jt]sx?:\d+:\d+$
    per_line: true
    counterexamples:
      - adds up ... ok (1ms)
examples:
  - |-
    adds up => ./cart_test.ts:2:6
    error: Error: 8 is not 7
  - |-
    loads => ./tests/load.test.js:9:6
    error: Leaks detected:
advice: >-
  Run it alone with `deno test --filter "TITLE" FILE`, and the `--allow-` flags that CI passes.
---
name: deno_lint_finding
description: The command `deno lint` found a violation of a rule.
tags: [deno, lint]
priority: -14
when:
  - regex: (?:docs\.deno\.com/lint/rules/|lint\.deno\.land/(?:rules/|#))(?P<rule>[a-z-]+)
    per_line: true
    counterexamples:
      - Checked 3 files
examples:
  - |-
    error[no-var]: `var` keyword is not allowed.
      docs: https://docs.deno.com/lint/rules/no-var
  - |-
    error[prefer-const]: `n` is never reassigned
      docs: https://lint.deno.land/rules/prefer-const
advice: >-
  `deno lint --fix` mends what it can. If the code is meant so, put `// deno-lint-ignore {rule}` above the line.
---
name: deno_unformatted
description: The command `deno fmt --check` found a file that is not formatted.
tags: [deno, lint]
priority: -14
when:
  - regex: '^error: Found \d+ not formatted files? in \d+ file'
    per_line: true
    counterexamples:
      - Checked 3 files
examples:
  - 'error: Found 1 not formatted file in 1 file'
  - 'error: Found 2 not formatted files in 9 files'
advice: >-
  Run `deno fmt`, with the version of Deno that CI uses, and commit the result. It formats Markdown and JSON too.

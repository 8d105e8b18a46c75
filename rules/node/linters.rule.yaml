name: eslint_finding
description: ESLint found a violation of a rule.
tags: [node, lint]
priority: -14
when:
  - regex:
      - ^\s*\d+:\d+ +[Ee]rror:? +\S.*  +(?P<rule>@?[a-z][\w-]*(?:/[\w-]+){0,2})$
      - '\.(?:[cm]?[jt]sx?|vue): line \d+, col \d+, Error - .*\((?P<rule>[\w@/-]+)\)$'
    per_line: true
    counterexamples:
      - "  3:7  warning  'a' is assigned a value but never used  no-unused-vars"
unless:
  - regex: ^\S+\.(?:md|ya?ml)$
    per_line: true
examples:
  - "  3:7  error  'a' is assigned a value but never used  no-unused-vars"
  - '  9:10  error  Unexpected any. Specify a different type  @typescript-eslint/no-explicit-any'
advice: >-
  `npx eslint --fix` mends what it can; the rest needs an edit. If the code is meant so, put `//
  eslint-disable-next-line {rule}` above the line.
---
name: eslint_too_many_warnings
description: ESLint fails because warnings exceed the limit that was set.
tags: [node, lint]
priority: -15
when:
  - regex: 'ESLint found too many warnings \(maximum: \d+\)'
    per_line: true
    counterexamples:
      - ✖ 2 problems (0 errors, 2 warnings)
examples:
  - 'ESLint found too many warnings (maximum: 0).'
  - 'ESLint found too many warnings (maximum: 25).'
advice: '`--max-warnings` makes the warnings above fatal. Run `npx eslint --fix` and mend the rest.'
---
name: prettier_unformatted
description: Prettier would reformat a file.
tags: [node, lint]
priority: -13
when:
  - regex:
      - Code style issues found in
      - ^\[warn\] [\w@./-]+\.(?:[cm]?[jt]sx?|json|s?css|md|ya?ml|vue|html)$
    per_line: true
    counterexamples:
      - All matched files use Prettier code style!
examples:
  - '[warn] Code style issues found in 2 files. Run Prettier with --write to fix.'
  - '[warn] src/app.ts'
advice: >-
  Run `npx prettier --write .` with the version in the lock file, and commit the result. If every file is listed, look
  for CRLF line ends.
---
name: biome_finding
description: Biome found a violation of a lint rule.
tags: [node, lint]
priority: -14
when:
  - regex: \S+:\d+:\d+ (?:lint/\w+|assist/source)/(?P<rule>\w+) .*━━━
    per_line: true
    counterexamples:
      - Checked 4 files in 3ms. No fixes applied.
examples:
  - src/app.js:3:1 lint/suspicious/noDebugger  FIXABLE  ━━━━━━━━━━
  - src/app.ts:8:9 lint/suspicious/noExplicitAny ━━━━━━━━━━
advice: >-
  `biome check --write` applies the safe fixes, and `--unsafe` the others. `biome explain {rule}` describes the rule.
---
name: biome_unformatted
description: Biome would reformat a file.
tags: [node, lint]
priority: -14
when:
  - regex:
      - Formatter would have printed the following content
      - File content differs from formatting output
      - ^\S+ (?:format|organizeImports) ━━━━
    per_line: true
    counterexamples:
      - Formatted 4 files in 3ms.
examples:
  - '  × Formatter would have printed the following content:'
  - src/app.js format ━━━━━━━━━━
advice: Run `biome check --write` with the version in the lock file, and commit the result.
---
name: stylelint_finding
description: Stylelint found a violation of a rule.
tags: [node, lint]
priority: -14
when:
  - regex: ^\s*\d+:\d+ +✖ +\S.* +(?P<rule>[a-z]+(?:[/-][a-z]+)+)$
    per_line: true
    counterexamples:
      - '  3:5  ⚠  Unexpected empty block  block-no-empty'
  - regex: \.(?:s?css|less|sass|vue|svelte)$
    per_line: true
examples:
  - |-
    src/app.css
      3:5  ✖  Unexpected empty block  block-no-empty
  - |-
    src/app.scss
      8:10  ✖  Expected "#ffffff" to be "#fff"  color-hex-length
advice: >-
  Running Stylelint with `--fix` mends what it can. If the code is meant so, put `/* stylelint-disable-next-line {rule}
  */` above the line.
---
name: tslint_finding
description: TSLint found a violation of a rule.
tags: [node, lint]
priority: -15
when:
  - regex:
      - '^ERROR: (?:\([\w-]+\) )?\S+\.tsx?(?:\[\d+, \d+\]:|:\d+:\d+ -) (?!error TS)\S'
      - '^(?:\([\w-]+\) )?\S+\.tsx?\[\d+, \d+\]: \S'
      - '^ERROR: \d+:\d+ +[a-z]+(?:-[a-z]+)* {2,}\S'
    per_line: true
    counterexamples:
      - All files pass linting.
examples:
  - 'ERROR: src/app.ts[3, 7]: Missing semicolon'
  - "ERROR: src/app.ts:3:7 - Identifier 'a' is never reassigned"
  - 'src/cart.ts[3, 14]: Missing semicolon'
  - 'ERROR: 3:14  semicolon  Missing semicolon'
advice: Run `npx tslint --fix -p .` and mend the rest. TSLint is no longer maintained, so it may misread new syntax.
---
name: jshint_finding
description: JSHint found a problem.
tags: [node, lint]
priority: -16
when:
  - regex: '^\S+\.[cm]?js: line \d+, col \d+, (?!Error - |Warning - )[A-Z\''].*(?:semicolon\.|is not defined\.|is defined but never used\.|is already defined\.|and instead saw .*\.|\(use .esversion: \d+.\).*)(?: \([WE]\d{3}\))?$'
    per_line: true
    counterexamples:
      - 'cart.js: line 1, col 16, Error - Missing semicolon. (semi)'
examples:
  - 'cart.js: line 1, col 16, Missing semicolon.'
  - 'cart.js: line 3, col 1, ''shop'' is not defined.'
advice: >-
  `jshint --verbose FILE` gives each finding's code. Globals, and the `esversion` that newer syntax needs, are set in
  .jshintrc.

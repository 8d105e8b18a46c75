name: pre_commit_hook_modified_files
description: A pre-commit hook changed files, which counts as a failure.
tags: [lint]
priority: -16
when:
  - regex: files were modified by this hook
    per_line: true
    counterexamples:
      - trim trailing whitespace.................Passed
examples:
  - |-
    - hook id: end-of-file-fixer
    - files were modified by this hook
  - '- files were modified by this hook'
advice: >-
  The hook has the fix: run `pre-commit run --all-files` and commit what it changes. `pre-commit install` makes that
  happen before each commit.
---
name: pre_commit_hook_failed
description: A pre-commit hook failed.
tags: [lint]
priority: -19
when:
  - regex: '^- hook id: (?P<hook>[\w.-]+)$'
    per_line: true
    counterexamples:
      - check yaml...............................Passed
  - regex: '^- exit code: [1-9]'
    per_line: true
examples:
  - |-
    - hook id: check-yaml
    - exit code: 1
  - |-
    mypy.....................................Failed
    - hook id: mypy
    - exit code: 2
advice: >-
  Run it alone with `pre-commit run {hook} --all-files`. A hook usually has an environment of its own, at the `rev` in
  .pre-commit-config.yaml, so it can disagree with the tool that you have installed.
---
name: shellcheck_finding
description: ShellCheck has a finding.
tags: [lint]
priority: -15
when:
  - regex:
      - '\^-*\^? (?P<code>SC[123]\d{3})(?: \(\w+\))?: \S'
      - ':\d+:\d+: (?:error|warning|note): .* \[(?P<code>SC[123]\d{3})\]$'
    per_line: true
    counterexamples:
      - '# shellcheck disable=SC2086'
examples:
  - '     ^--^ SC2086 (info): Double quote to prevent globbing and word splitting.'
  - 'run.sh:3:1: warning: total appears unused. [SC2034]'
advice: >-
  ShellCheck's wiki has a page for {code}, and `shellcheck -f diff` prints the fixes that it knows. If the code is meant
  so, put `# shellcheck disable={code}` above the command.
---
name: hadolint_finding
description: Hadolint has a finding in a Dockerfile.
tags: [lint]
priority: -15
when:
  - regex: :\d+ (?P<code>DL[134]\d{3}) \S
    per_line: true
    counterexamples:
      - '# hadolint ignore=DL3008'
examples:
  - 'Dockerfile:3 DL3008 warning: Pin versions in apt get install.'
  - '-:1 DL3007 warning: Using latest is prone to errors'
advice: >-
  Hadolint's wiki has a page for {code} with the corrected form. If the instruction is meant so, put `# hadolint
  ignore={code}` above it.
---
name: yamllint_finding
description: yamllint found a violation of a rule.
tags: [lint]
priority: -14
when:
  - regex: '(?:^\s*\d+:\d+ +error +|\.ya?ml:\d+:\d+: \[error\] |(?:::error.*::|\[error\])\d+:\d+ )\S.* \((?P<rule>line-length|indentation|trailing-spaces|truthy|new-line-at-end-of-file|empty-lines|key-duplicates|colons|commas|brackets|braces|comments|hyphens|new-lines|document-start)\)$'
    per_line: true
    counterexamples:
      - '  1:1       warning  missing document start "---"  (document-start)'
examples:
  - '  3:81      error    line too long (95 > 80 characters)  (line-length)'
  - 'ci.yml:4:9: [error] trailing spaces (trailing-spaces)'
advice: >-
  yamllint has no fixer, so edit the line. If it is meant so, end it with `# yamllint disable-line rule:{rule}`, or set
  the rule in .yamllint.
---
name: actionlint_finding
description: actionlint found a mistake in a workflow.
tags: [lint]
priority: -15
when:
  - regex: '\.ya?ml:\d+:\d+: \S.* \[(?:syntax-check|expression|action|runner-label|job-needs|shellcheck|events|matrix|permissions|workflow-call|deprecated-commands|if-cond|glob|id)\]$'
    per_line: true
    counterexamples:
      - actionlint 1.7.0
examples:
  - 'ci.yml:9:14: label "linux-big" is unknown [runner-label]'
  - 'ci.yml:12:23: property "nam" is not defined in object type [expression]'
advice: >-
  Most of these fail or misbehave when the workflow runs, so mend the line. Labels of your own runners are declared in
  .github/actionlint.yaml.
---
name: clang_format_unformatted
description: clang-format would change a file.
tags: [lint]
priority: -9
when:
  - regex: code should be clang-formatted
    per_line: true
    counterexamples:
      - clang-format --dry-run -Werror main.c
examples:
  - 'main.c:3:11: error: code should be clang-formatted [-Wclang-format-violations]'
  - 'src/cart.cpp:8:1: error: code should be clang-formatted'
advice: Run `clang-format -i` on the file with the major version that CI uses, since versions format differently.
---
name: commitlint_finding
description: A commit message does not follow the project's convention.
tags: [lint]
priority: -15
when:
  - regex: ✖ +\S.* \[(?:type|subject|scope|header|body|footer)-[a-z-]+\]$
    per_line: true
    counterexamples:
      - ✔   found 0 problems, 0 warnings
examples:
  - ✖   subject may not be empty [subject-empty]
  - ✖   header must not be longer than 100 characters [header-max-length]
advice: >-
  A further commit does not mend it: reword that one with `git commit --amend` or `git rebase -i`, and push again. The
  usual form is `type(scope): subject`.

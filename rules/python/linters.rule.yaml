name: mypy_error
description: mypy found a type error.
tags: [python, lint]
priority: -13
when:
  - regex: '\.pyi?:\d+(?::\d+)*: error: .*  \[(?P<code>[a-z][a-z-]+)\]$'
    per_line: true
    counterexamples:
      - 'app.py:3: note: Revealed type is "builtins.int"'
examples:
  - 'app.py:3: error: Incompatible return value type (got "int", expected "str")  [return-value]'
  - 'app.py:9:5: error: Item "None" of "str | None" has no attribute "strip"  [union-attr]'
advice: >-
  `reveal_type(x)` shows what mypy infers there, and its list of error codes explains `{code}`. If the code is right, `#
  type: ignore[{code}]` silences only this check on that line.
---
name: mypy_stubs_missing
description: mypy finds no types for an imported module.
tags: [python, lint]
when:
  - regex:
      - 'error: Library stubs not installed for "(?P<module>[\w.]+)"'
      - 'error: Cannot find implementation or library stub for module named ["''](?P<module>[\w.]+)'
      - 'error: Skipping analyzing ["''](?P<module>[\w.]+)["'']: (?:module is installed|found module)'
    per_line: true
    counterexamples:
      - 'Success: no issues found in 3 source files'
examples:
  - 'app.py:1: error: Library stubs not installed for "yaml"  [import-untyped]'
  - 'app.py:1: error: Cannot find implementation or library stub for module named "shop"  [import-not-found]'
advice: >-
  Install {module}, and its `types-` package if it has one, where mypy runs; under pre-commit that is
  `additional_dependencies`. If it has no types, set `ignore_missing_imports` for that module alone.
---
name: pyright_error
description: Pyright found a type error.
tags: [python, lint]
priority: -13
when:
  - regex: '\.pyi?:\d+:\d+ - error: \S'
    per_line: true
    counterexamples:
      - 0 errors, 0 warnings, 0 informations
examples:
  - '  /app/main.py:3:12 - error: Type "int" is not assignable to return type "str" (reportReturnType)'
  - '  /app/main.py:1:8 - error: Import "yaml" could not be resolved (reportMissingImports)'
advice: >-
  Run Pyright with the project's environment active, or it will not find imports. `reveal_type(x)` shows what it infers,
  and `# pyright: ignore[RULE]` silences the `report...` rule on one line.
---
name: ruff_finding
description: Ruff found a violation of a lint rule.
tags: [python, lint]
priority: -13
when:
  - regex:
      - ^(?:error\[)?(?P<code>[A-Z]{1,5}\d{3,4})\]?:? ?\[\*\]:? \S
      - '\.(?:pyi?|ipynb):(?:cell \d+:)?\d+:\d+: (?P<code>[A-Z]{1,5}\d{3,4}) \[\*\] \S'
      - title=[Rr]uff \((?P<code>[A-Z]{1,5}\d{3,4})\)
    per_line: true
    counterexamples:
      - All checks passed!
examples:
  - |-
    F401 [*] `os` imported but unused
     --> app.py:1:8
  - 'app.py:1:8: F401 [*] `os` imported but unused'
advice: >-
  `ruff check --fix` mends the findings marked `[*]`, and `ruff rule {code}` explains this one. Use the version of Ruff
  that CI runs.
---
name: ruff_finding_without_fix
description: Ruff found a violation that it does not fix by itself.
tags: [python, lint]
priority: -14
when:
  - regex:
      - ^(?P<code>(?:F40|F50|F60|F63|F70|F81|F82|F84|E40|E50|E70|E71|E72|E73|E74|E90|B00|B01|B02|B90)\d) \S
      - ^(?P<code>(?:UP0|SIM1|RUF0|ANN0|ANN2|ANN4|ARG0|RET5|PTH1|PLR0|PLR2|PLW0|PLC0|N80|D10|S10|C40|C90|T20)\d{1,3}) \S
    per_line: true
    counterexamples:
      - Found 1 error.
  - regex: '^\s*--> \S+\.(?:pyi?|ipynb):'
    per_line: true
examples:
  - |-
    F821 Undefined name `total`
     --> app.py:4:12
  - |-
    E722 Do not use bare `except`
      --> app.py:10:1
advice: >-
  This one needs an edit by hand: `ruff rule {code}` explains it with an example. If the code is meant so, add `# noqa:
  {code}` to the line.
---
name: python_lint_finding
description: Flake8, pycodestyle or Ruff found a violation of a lint rule.
tags: [python, lint]
priority: -15
when:
  - regex: '\.pyi?:\d+:\d+: (?P<code>[A-Z]{1,4}\d{3}|PL[CERW]\d{4}) \S'
    per_line: true
    counterexamples:
      - 'app.py:3: DeprecationWarning: the imp module is deprecated'
examples:
  - "./app.py:1:1: F401 'os' imported but unused"
  - 'app/io.py:12:80: E501 line too long (91 > 79 characters)'
advice: >-
  Mend the line, or add `# noqa: {code}` if it is meant so. If the file has not changed, a new release of the linter or
  of a plugin added the check: pin its version.
---
name: pylint_finding
description: Pylint reported a message.
tags: [python, lint]
priority: -15
when:
  - regex:
      - '\.py:\d+:\d+: [CRWEF]\d{4}: .*\((?P<symbol>[a-z][a-z-]+)\)$'
      - '\.py:\d+: \[[CRWEF]\d{4}\((?P<symbol>[a-z][a-z-]+)\)'
    per_line: true
    counterexamples:
      - Your code has been rated at 10.00/10
examples:
  - 'app.py:1:0: W0611: Unused import os (unused-import)'
  - "app.py:4: [E0602(undefined-variable), main] Undefined variable 'total'"
advice: >-
  `pylint --help-msg={symbol}` explains it, and `# pylint: disable={symbol}` allows it on one line. By default any
  message fails the run, even one of convention.
---
name: black_unformatted
description: Black would reformat a file.
tags: [python, lint]
priority: -14
when:
  - regex:
      - ^would reformat \S
      - ^Oh no! 💥 💔 💥
    per_line: true
    counterexamples:
      - 3 files would be left unchanged.
examples:
  - would reformat /app/main.py
  - |-
    Oh no! 💥 💔 💥
    1 file would be reformatted.
advice: >-
  Run `black .` and commit the result. If that changes nothing, your Black is not the version that CI runs: its style
  changes once a year.
---
name: ruff_unformatted
description: Ruff's formatter would change a file.
tags: [python, lint]
priority: -14
when:
  - regex:
      - '^Would reformat: \S'
      - '^unformatted: File would be reformatted'
      - would be reformatted, \d+ files? already formatted
    per_line: true
    counterexamples:
      - 3 files already formatted
examples:
  - 'Would reformat: app.py'
  - |-
    unformatted: File would be reformatted
     --> app.py:1:1
advice: Run `ruff format` with the version that CI uses, and commit the result. `ruff check --fix` does not format.
---
name: isort_unsorted
description: isort would reorder a file's imports.
tags: [python, lint]
priority: -14
when:
  - regex: Imports are incorrectly sorted
    per_line: true
    counterexamples:
      - Skipped 2 files
examples:
  - 'ERROR: /app/main.py Imports are incorrectly sorted and/or formatted.'
  - 'ERROR: app/io.py Imports are incorrectly sorted.'
advice: Run `isort .` and commit the result. If Black then undoes it, set `profile = "black"` for isort.
---
name: bandit_finding
description: Bandit found code that may be unsafe.
tags: [python, lint]
priority: -15
when:
  - regex: '>> Issue: \[(?P<code>B\d{3}):\w+\]'
    per_line: true
    counterexamples:
      - No issues identified.
examples:
  - '>> Issue: [B602:subprocess_popen_with_shell_equals_true] subprocess call with shell=True identified'
  - '>> Issue: [B101:assert_used] Use of assert detected.'
advice: >-
  The `More Info` link shows the safe form. If untrusted input cannot reach the line, mark it with `# nosec {code}`.

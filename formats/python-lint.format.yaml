# flake8, pycodestyle, pylint and Ruff's concise output.
name: python_lint_code
role: diagnostic
priority: 1
kind: lint
starts:
  - '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.(?:pyi?|pyx|ipynb)):(?P<line>\d+):(?:\d+:)? (?P<message>\[?[A-Z]{1,5}\d{2,4}\b.*)'
indented: true
continues: '^\d+ +\|'
examples:
  - text: |
      ./report.py:3:12: F821 undefined name 'missing'
      ./report.py:3:19: E202 whitespace before ')'
    message: F821 undefined name 'missing'
    file: report.py
    file_line: 3
    last_line: 1
---
name: ruff_finding
role: diagnostic
kind: lint
starts: '^(?P<message>(?:[A-Z]{1,5}\d{3,4}|invalid-syntax:|unformatted:) .*)'
indented: true
continues: '^(?:\d+ +[|+-]|help: |note: )'
requires: '\A.*\n *--> '
fields:
  - '^ *--> (?P<file>.+?):(?:cell \d+:)?(?P<line>\d+):\d+'
source: '^ *\d* +[|+-] '
examples:
  - text: |
      F821 Undefined name `missing`
       --> report.py:3:12
        |
      3 |     print( missing )
        |            ^^^^^^^

      Found 1 error.
    message: F821 Undefined name `missing`
    file: report.py
    file_line: 3
    last_line: 5
counterexamples:
  - RFC3339 dates are used
---
name: mypy_error
role: diagnostic
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.pyi?):(?P<line>\d+)(?::\d+)*: (?P<message>error: .*)'
indented: true
continues: '^(?:\S+\.pyi?:\d+(?::\d+)*: note: |(?:.*  )?\[[a-z-]+\]$)'
until: '^\S+:\d+(?::\d+)*: error: '
resumes: '^ +\^~*$'
source: '^    '
examples:
  - text: |
      report.py:3: error: Name "missing" is not defined  [name-defined]
              print( missing )
                     ^~~~~~~
      Found 1 error in 1 file (checked 2 source files)
    message: 'error: Name "missing" is not defined [name-defined]'
    file: report.py
    file_line: 3
    last_line: 3
  - text: |
      shapes.py:4: error: Incompatible return value type (got "str", expected "int")  [return-value]
      report.py:3: error: Name "missing" is not defined  [name-defined]
    last_line: 1
---
name: pyright_error
role: diagnostic
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.(?:pyi?|ipynb)):(?P<line>\d+):\d+ - (?P<message>error: .*)'
indented: true
continues: '^\x{a0}'
examples:
  - text: |
      /srv/app/shapes.py
        /srv/app/shapes.py:4:12 - error: Type "Literal['wide']" is not assignable to return type "int"
          "Literal['wide']" is not assignable to "int" (reportReturnType)
      1 error, 0 warnings, 0 informations
    file: /srv/app/shapes.py
    file_line: 4
    last_line: 3
---
name: bandit_issue
role: diagnostic
kind: lint
starts: '^>> Issue: (?P<message>\[B\d+:.*)'
indented: true
continues: '^\d+(?:\t|$)'
fields:
  - 'Location: (?P<file>\S+?):(?P<line>\d+)'
source: '^\d+\t'
examples:
  - text: |
      >> Issue: [B101:assert_used] Use of assert detected.
         Severity: Low   Confidence: High
         Location: ./cart.py:4:4
      --------------------------------------------------
    message: '[B101:assert_used] Use of assert detected.'
    file: cart.py
    file_line: 4
    last_line: 3
---
# Black, Ruff's formatter and isort.
name: python_unformatted
role: diagnostic
kind: lint
starts:
  - '^(?:[Ww]ould reformat:?|reformatted) (?P<file>\S+)$'
  - '^ERROR: (?P<file>\S+) (?P<message>Imports are incorrectly sorted.*)'
  - '^error: cannot format (?P<file>\S+): (?P<message>.*)'
examples:
  - text: would reformat /srv/app/report.py
    file: /srv/app/report.py
  - text: 'ERROR: /srv/app/shapes.py Imports are incorrectly sorted and/or formatted.'
    message: Imports are incorrectly sorted and/or formatted.
---
name: python_lint_totals
role: summary
starts:
  - '^(?:Found \d+ errors?\b|Oh no! |\d+ files? would be reformatted|\[\*\] \d+ fixable|Your code has been rated)'
  - '^[1-9]\d* errors?, \d+ warnings?, \d+ informations?'
  - '^build finished with problems, \d+ warning'
examples:
  - text: Found 3 errors in 2 files (checked 2 source files)
---
name: pre_commit_hook
role: error
kind: lint
starts: '^(?P<message>\S.*?\.{3,}Failed)$'
continues: '^- (?:hook id|exit code|duration|files were modified)'
examples:
  - text: |
      flake8...................................................................Failed
      - hook id: flake8
      - exit code: 1
      codespell................................................................Passed
    last_line: 3
---
name: sphinx_warning_as_error
role: error
kind: lint
starts: '^Warning, treated as error:$'
continues: '^\S+:'
fields:
  - '\n(?P<file>[^\s:]+):(?P<line>\d+): ?(?P<message>.+)'
  - '\n(?P<message>.+)'
examples:
  - text: |
      Warning, treated as error:
      /srv/app/manual/index.rst:8:undefined label: 'nowhere'
    message: "undefined label: 'nowhere'"
    file_line: 8
---
# Sphinx builds on after these, even after an ERROR, and fails for them only under `-W`.
name: sphinx_problem
role: error
kind: lint
starts:
  - '^(?P<file>\S+\.(?:rst|md|txt)):(?P<line>\d*): (?P<message>(?:WARNING|ERROR|CRITICAL|SEVERE): .*)'
  - '^(?P<file>\S+\.py):docstring of \S+: (?P<message>(?:WARNING|ERROR|CRITICAL|SEVERE): .*)'
examples:
  - text: |
      /srv/app/manual/index.rst:10: ERROR: Unknown directive type "bogus".
      looking for now-outdated files... none found
    message: 'ERROR: Unknown directive type "bogus".'
    file: /srv/app/manual/index.rst
    file_line: 10
    last_line: 1
---
name: sphinx_succeeded
role: success
starts: '^build succeeded(?:, \d+ warnings?)?\.$'
continues: '^The \w+ pages are in '
blank_lines: 1
examples:
  - text: build succeeded, 3 warnings.

name: pytest_failure
role: test
after: '^=+ (?:FAILURES|ERRORS) =+$'
starts: '^_+ (?:ERROR (?:at \w+ of |collecting (?P<file>\S+)))?(?P<test>[^ _].*?|_\w.*?)? ?_+$'
until: '^(?:={3,} .* =+|-{3,} .* -+|!{3,} .*)$'
fields:
  - '^E +(?P<message>\S.*)(?:\n(?:E.*|\S+:\d+: \w+|))*\nThe above exception was the direct cause'
  - last: '^E +(?P<message>(?:\w+\.)*\w*(?:Error|Exception|Failed|Timeout)\b.*|assert .*)'
  - '^E +(?P<message>\S.*)'
  - last: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.py):(?P<line>\d+):(?: |$)'
source: '^(?:    |>   |\w+ = )'
---
name: pytest_captured_output
role: harmless
starts: '^-+ Captured \w+ \w+ -+$'
until: '^(?:={3,} .* =+|_+ .*[^ _].* _+)$'
---
name: pytest_other_section
role: harmless
starts: '^=+ (?:RERUNS|PASSES|XFAILURES|warnings summary|rerun test summary info) =+$'
until: '^={3,} .* =+$'
---
name: pytest_summary_line
role: test_status
starts:
  - '^(?:FAILED|ERROR) (?P<test>(?P<file>[^\s:]+\.py)(?:::\S.*?)?)(?: - (?P<message>.*))?$'
  - '^(?P<test>(?P<file>[^\s:]+\.py)::\S.*?) (?:FAILED|ERROR)(?: +\[ *\d+%\])?$'
---
name: pytest_totals
role: summary
starts:
  - '^(?:=+ )?(?:\d+ \w+, )*\d+ (?:failed|errors?)(?:, \d+ \w+)* in [\d.]+ ?s'
  - '^=+ (?:FAILURES|ERRORS|short test summary info) =+$'
  - '^!+ (?:Interrupted|stopping after)'
---
name: unittest_failure
role: test
after: '^={70}$'
starts: '^(?:FAIL|ERROR): (?:\w+ \((?P<test>(?:\w+\.)+test\w*)\)|(?P<test2>\w+) \((?P<suite>[\w.]+)\)|(?P<test3>.+))'
separator: .
until: '^(?:={70}|Ran \d+ tests? in .*|-+ >> begin captured .*)$'
requires: '^-{70}$'
fields:
  - last: '^(?P<message>(?:\w+\.)*\w*(?:Error|Exception)\b.*)'
source: '^    '
---
name: unittest_totals
role: summary
starts: '^(?:FAILED \((?:failures|errors|SKIP|skipped)=|Ran \d+ tests? in )'
---
name: python_traceback
role: error
priority: 1
kind: crash
starts:
  - 'Traceback \(most recent call last\):$'
  - '^File "[^"]+", line \d+$'
indented: true
continues: '^(?:Traceback \(most recent call last\):|File "|Error in \w+: )'
through: '^(?:\w+\.)*\w+(?::(?: .*)?)?$'
resumes: '^(?:During handling of the above exception|The above exception was the direct cause)'
blank_lines: 1
fields:
  - '^(?P<message>\w.*)\n+The above exception was the direct cause'
  - last: '^(?P<message>(?:\w+\.)*[A-Z]\w*(?:: .*)?|(?:\w+\.)+\w+: .*|Error in \w+: .*)$'
source: '^    '
---
name: python_lint_code
role: diagnostic
priority: 1
kind: lint
starts:
  - '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.(?:pyi?|pyx|ipynb)):(?P<line>\d+):(?:\d+:)? (?P<message>\[?[A-Z]{1,5}\d{2,4}\b.*)'
indented: true
continues: '^\d+ +\|'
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
---
name: python_unformatted
role: diagnostic
kind: lint
starts:
  - '^(?:[Ww]ould reformat:?|reformatted) (?P<file>\S+)$'
  - '^ERROR: (?P<file>\S+) (?P<message>Imports are incorrectly sorted.*)'
---
name: python_lint_totals
role: summary
starts:
  - '^(?:Found \d+ errors?\b|Oh no! |\d+ files? would be reformatted|\[\*\] \d+ fixable|Your code has been rated)'
---
name: pre_commit_hook
role: error
kind: lint
starts: '^(?P<message>\S.*?\.{3,}Failed)$'
continues: '^- (?:hook id|exit code|duration|files were modified)'
---
name: pip_wrapper
role: summary
priority: 2
starts:
  - '^(?:error: (?:subprocess-exited-with-error|metadata-generation-failed|legacy-install-failure|failed-wheel-build)|\[end of output\])'
  - '^(?:× .* did not run successfully|× Encountered error while|× Failed to build installable|╰─> |exit code: \d+$)'
  - '^(?:note: This (?:error originates from a subprocess|is an issue with the package)|hint: See above for details)'
  - '^(?:ERROR: )?(?:Failed building wheel for|Failed to build |Could not build wheels for|Command errored out with exit status)'
  - '^(?:ERROR: )?Command ".*" failed with error code'
  - '^error: (?:[Cc]ommand .* (?:failed with exit|returned non-zero)|Failed to build `)'
  - '^cause: (?:The build backend returned an error|Call to `)'
---
name: pip_notice
role: harmless
starts: '^(?:\[notice\] |(?:WARNING: )?You (?:are using pip version|should consider upgrading)|WARNING: Running pip as|DEPRECATION: )'
---
name: pip_unresolved
role: error
priority: 1
kind: dependency
starts:
  - '^(?:ERROR: )?(?P<message>Could not find a version that satisfies .*)'
  - '^ERROR: (?P<message>Cannot install .* conflicting dependencies.*)'
indented: true
continues: '^(?:(?:ERROR: )?No matching distribution|The conflict is caused by|To fix this you could|\d\. |ERROR: ResolutionImpossible)'
blank_lines: 1
---
name: uv_error
role: error
kind: dependency
starts: '^(?:× (?P<message>(?:No solution found|Failed to ).*)|error: (?P<message2>No solution found.*))'
indented: true
continues: '^(?:╰─▶|├─▶|│|help:)'
fields:
  - '(?:╰─▶|cause:) (?P<message>Because .*)'
---
name: poetry_unresolved
role: error
kind: dependency
starts: '^(?P<message>Because \S.* depends on .*)'
continues: '^(?:So, because|And because|Thus, | and )'
---
name: sphinx_warning_as_error
role: error
kind: lint
starts: '^Warning, treated as error:$'
continues: '^\S+:'
fields:
  - '\n(?P<message>.+)'

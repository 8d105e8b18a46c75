name: jest_failure
role: test
starts: '^● (?:Test suite failed to run|(?P<test>\S.*))'
indented: true
blank_lines: 2
heading: '^FAIL +(?:\S+ )??(?P<file>\S+\.\w+)'
fields:
  - '\A.*\n+ *(?P<message>\S.*)'
---
name: jest_console
role: harmless
priority: 1
starts: '^(?:● Console$|console\.(?:log|error|warn|info|debug)(?: \S+:\d+)?$)'
indented: true
blank_lines: 1
---
name: vitest_failure
role: test
after: '^⎯+ (?:Failed (?:Tests|Suites)|Unhandled Errors)'
starts: '^FAIL +(?:\|?\S+\|? +)??(?P<test>(?P<file>\S+\.\w+)(?: > .*)?)(?: \[ .* \])?$'
until: '^⎯{6,}'
fields:
  - '^(?P<message>\w*Error\b.*)'
  - '^ *❯ (?:\S+ )?(?P<file>\S+\.\w+):(?P<line>\d+):\d+'
source: '^ *\d*\|'
---
name: mocha_failure
role: test
after: '^\d+ failing$'
starts: '^\d+\)(?: |$)'
indented: true
blank_lines: 2
resumes: '^\s+(?:at \S|\+ expected - actual)'
fields:
  - '\A\d+\)(?P<test>(?:.*\n){0,12}?.*):\n+ *(?P<message>\S.*)'
---
name: jasmine_failure
role: test
after: '^Failures:$'
starts: '^\d+\) (?P<test>.+)'
indented: true
blank_lines: 1
requires: '^ +Message:$'
priority: 1
fields:
  - 'Message:\n *(?P<message>\S.*)'
---
name: karma_failure
role: test
starts: '^(?:Headless)?(?:Chrome|Firefox|Safari|PhantomJS|Edge|IE|Electron)[\w .]* \([^)]*\) (?P<test>.+) FAILED$'
indented: true
fields:
  - '\n\s*(?P<message>\S.*)'
---
name: karma_browser_error
role: verdict
starts: '^(?:Headless)?(?:Chrome|Firefox|Safari|PhantomJS|Edge|IE|Electron)[\w .]* \([^)]*\) ERROR$'
indented: true
fields:
  - '\n\s*(?P<message>\w.*)'
---
name: playwright_failure
role: test
priority: 1
starts: '^\d+\) (?P<test>(?:\[[^\]]+\] › )?(?P<file>\S+):(?P<line>\d+):\d+ › .*?)(?: (?:─)+)?$'
indented: true
blank_lines: 2
fields:
  - '\A.*\n+ *(?P<message>\S.*)'
  - '^\s+at (?:.* \()?(?P<file>[^\s(]+\.\w+):(?P<line>\d+):\d+'
---
name: playwright_flaky
role: flaky
after: '^\d+ flaky$'
starts: '^(?P<test>(?:\[[^\]]+\] › )?\S+:\d+:\d+ › .*?)(?: (?:─)+)?$'
---
name: node_test_failure
role: test
starts: '^✖ (?P<test>.+) \([\d.]+ms\)$'
indented: true
blank_lines: 1
requires: '\n'
---
name: ava_failure
role: test
after: '^✘ \[fail\]: '
starts: '^─$'
until: '^(?:─|\d+ tests? failed)$'
fields:
  - '\A.*\n+(?P<test>\S.*)'
  - '^(?P<message>\w*Error: .*|Difference.*|Value is not .*)'
  - '^(?:› file://)?(?P<file>\S+\.\w+):(?P<line>\d+)'
source: '^ *\d+: '
---
name: tap_failure
role: test
starts: '^not ok \d+(?: -)? ?(?P<test>.*)'
indented: true
continues: '^#(?: {2,}| \(| \S+: | `|$)'
until: '^# (?:Subtest|tests|pass|fail)\b'
blank_lines: 1
fields:
  - '^ +(?:error|message): (?:[|>]-?\n +)?(?P<message>\S.*)'
  - '^# +(?P<message>`.*'' failed.*)'
  - 'location: ''(?P<file>.+):(?P<line>\d+):\d+'
  - 'in test file (?P<file>\S+), line (?P<line>\d+)'
---
name: tap_parent
role: summary
priority: 1
starts: '^not ok \d+ - '
indented: true
requires: 'failureType: ''subtestsFailed'''
---
name: javascript_test_totals
role: summary
starts:
  - '^(?:Test Suites|Tests): +\d+ failed'
  - '^(?:\d+ failing|\d+ tests? failed|\d+ specs?, [1-9]\d* failures?|✖ failing tests:)$'
  - '^(?:Test Files|Tests) +\d+ failed'
continues: '^(?:Tests|Snapshots|Time|Ran all|Start at|Duration)\b'
---
name: eslint_error
role: diagnostic
kind: lint
starts:
  - '^(?P<line>\d+):\d+ +(?:error|✖) +(?P<message>\S.*)'
above: '^[\w./\\:@-]+\.\w+$'
heading: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.\w+)$'
---
name: eslint_warning
role: warning
kind: lint
starts: '^(?P<line>\d+):\d+ +(?:warning|⚠) +(?P<message>\S.*)'
above: '^[\w./\\:@-]+\.\w+$'
heading: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.\w+)$'
---
name: eslint_totals
role: summary
starts: '^(?:✖ \d+ problems? |\d+ errors? and \d+ warnings? potentially fixable)'
---
name: javascript_lint_line
role: diagnostic
kind: lint
starts:
  - '^ERROR: (?P<file>[^\s:\[]+\.tsx?)(?::|\[)(?P<line>\d+)(?::\d+|, \d+\]:) (?:- )?(?P<message>.*)'
  - '^(?P<file>[^\s:]+): line (?P<line>\d+), col \d+, (?P<message>.*)'
---
name: prettier_check
role: diagnostic
kind: lint
starts: '^(?P<message>Code style issues (?:were )?found in .*)'
above: '^[\w./\\@-]+\.\w+$'
fields:
  - '^(?P<file>\S+\.\w+)$'
---
name: biome_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+)(?::(?P<line>\d+):\d+)? (?:(?:lint|assist)/\S+|format|parse|organizeImports) .*━━━'
indented: true
blank_lines: 2
requires: '^ +(?:×|✖) '
fields:
  - '^ +(?:×|✖) (?P<message>.*)'
source: '│'
---
name: typescript_error
role: diagnostic
priority: 1
kind: compile
starts:
  - '^(?:ERROR in )?(?P<file>(?:[A-Za-z]:)?[^\s:(]+)(?:\((?P<line>\d+),\d+\):|:(?P<line2>\d+):\d+ -) (?P<message>error (?:TS|NG)\d+: .*)'
  - '^(?P<message>error TS\d+: .*)'
indented: true
continues: '^\d+ '
blank_lines: 1
source: '^ *\d+ '
---
name: webpack_error
role: diagnostic
kind: compile
starts: '^ERROR in (?P<file>[^\s(:]+)(?:[ (:](?P<line>\d+))?'
continues: '^.'
fields:
  - '\A.*\n(?:Module build failed.*:\n)?(?P<message>\S.*)'
---
name: esbuild_error
role: diagnostic
kind: compile
starts: '^(?:✘|X) \[ERROR\] (?P<message>.*)'
indented: true
blank_lines: 1
fields:
  - '^ +(?P<file>\S+):(?P<line>\d+):\d+:$'
---
name: vite_build_error
role: error
kind: compile
starts: '^error during build:$'
indented: true
continues: '^(?:\[\w+[\]:]|\w*Error\b|file: )'
blank_lines: 1
fields:
  - '^ *(?P<message>(?:\[[\w:-]+\]|\w*Error\b).*)'
---
name: sass_error
role: diagnostic
kind: compile
starts: '^(?:Sass)?Error: (?P<message>.*)'
indented: true
until: '^\s+Use --trace'
requires: '\.s[ac]ss(?: \d+:\d+ |$)'
fields:
  - 'on line (?P<line>\d+) of (?P<file>\S+)'
  - '^ +(?P<file>\S+\.s[ac]ss) (?P<line>\d+):\d+'
---
name: node_source_excerpt
role: harmless
starts: '^(?:file://)?(?:[A-Za-z]:)?[^\s:]+\.[cm]?[jt]s:\d+$|^node:[\w/]+:\d+$'
continues: '^.'
through: '^\s*\^+$'
requires: '\A.*\n.*\n\s*\^+\z'
---
name: node_version
role: summary
starts: '^Node\.js v\d+\.\d+\.\d+$'
---
name: npm_script_failed
role: summary
priority: 3
starts:
  - '^npm (?:ERR!|error) (?:code (?:ELIFECYCLE|\d+)$|Lifecycle script|Test failed|(?:Linux|Darwin|Windows_NT) \d|A complete log)'
continues:
  - '^npm (?:ERR!|error)$'
  - '^npm (?:ERR!|error) +(?:code|errno|path|workspace|location|command|argv|node|npm|Exit status|Failed at|This is|Make sure|If you do|not with|Tell the|You can get|Or if that|There is likely|Please include|A complete log|in workspace|at location|Error: command failed)\b'
  - '^npm (?:ERR!|error) (?:\S+@\S+ \S+: `|    )'
blank_lines: 1
requires: 'ELIFECYCLE|code \d|Lifecycle|Test failed|complete log'
---
name: npm_error
role: error
priority: 2
kind: dependency
starts: '^npm (?:ERR!|error) (?:code [A-Z]\w+$|(?:Linux|Darwin|Windows_NT) \d|[Mm]issing script)'
continues: '^npm (?:ERR!|error)'
until: 'A complete log of this run|Please include the following'
blank_lines: 1
fields:
  - '^npm (?:ERR!|error) (?P<message>[Mm]issing script.*)'
  - '^npm (?:ERR!|error) +(?P<message>(?:[^acenps\s]|no|ne|en|co[^d]|ch).{12,})'
---
name: node_gyp_error
role: error
priority: 2
kind: dependency
starts: '^(?:node-pre-)?gyp ERR! (?:configure error|find \w+|install error)'
continues: '^(?:node-pre-)?gyp ERR!'
fields:
  - 'ERR! stack (?P<message>\w*Error: .*)'
---
name: script_runner_failed
role: summary
priority: 3
starts:
  - '^(?:error Command failed(?: with (?:exit code|signal) .*)?\.$|info Visit https://yarnpkg)'
  - '^(?:ELIFECYCLE|ERR_PNPM_RECURSIVE_(?:RUN|EXEC)_FIRST_FAIL)\b'
  - '^ERROR: ".*" exited with \d+\.$'
  - '^(?:ERROR +run failed: |Aborted due to warnings\.|error: script ".*" exited with code)'
  - '^(?:\[[\d:]+\] )?''.*'' errored after '
  - '^(?:node-pre-)?gyp ERR! build error'
continues: '^(?:node-pre-)?gyp ERR!'
---
name: pnpm_error
role: error
kind: dependency
starts: '^(?P<message>ERR_PNPM_\w+\s.*)'
indented: true
continues: '^(?:This error happened|Note that in CI|hint: |\.$|├|└|The latest release)'
blank_lines: 1
---
name: yarn_error
role: error
kind: dependency
starts: '^(?:error (?P<message>[A-Z@a-z]\S* .*)|➤ (?P<message2>YN00(?:01|09|18|28|35|82): .*))'
priority: -7
indented: true

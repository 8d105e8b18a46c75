name: rspec_failure
role: test
after: '^Failures:$'
starts: '^\d+\) (?P<test>.+)'
indented: true
blank_lines: 2
fields:
  - '^ +(?P<message>(?:\w+::)*\w+(?:Error|Exception|NotFound|Invalid)\w*:\n.+)'
  - '^ +(?P<message>expected:? .*(?:\n +got: .*)?)'
  - '^ +(?P<message>Failure/Error:.*)'
---
name: rspec_load_error
role: test
starts: '^An error occurred (?:while loading (?P<file>\S+)\.|in a `\w+\(:suite\)` hook\.)$'
indented: true
continues: '^(?:Failure/Error|# |[\w:]+:$)'
blank_lines: 1
fields:
  - '^(?P<message>[\w:]+:\n.+)'
---
name: minitest_failure
role: test
starts: '^(?:\d+\) )?(?:Failure|Error):$'
continues: '^.'
requires: '\A.*\n\S+#\S'
fields:
  - '\A.*\n(?P<test>\S+#.*?)(?: \[(?P<file>.+):(?P<line>\d+)\])?:\n(?P<message>.+)'
---
name: ruby_test_totals
role: summary
starts:
  - '^\d+ (?:examples?|runs|tests?), (?:\d+ assertions, )?(?:[1-9]\d* failures?|0 failures, [1-9])'
  - '^(?:Failed examples:|rake aborted!|rails aborted!|Tasks: TOP .*|\(See full trace by running .*|\d+ files? inspected, [1-9].*)$'
  - '^(?:An error occurred while installing \S+|Make sure that `gem install )'
---
name: rubocop_offense
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+):(?P<line>\d+):\d+: (?P<message>[CWEFR]: .*)'
resumes: '^\s*\^+(?: \.\.\.)?$'
---
name: ruby_trace
role: error
kind: crash
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+|<internal:\S+>):(?P<line>\d+):in [`''][^'']*'': (?P<message>.*)'
indented: true
continues: '^Did you mean\?'
resumes: '^\s+from \S+:\d+'
---
name: rake_error
role: error
kind: crash
after: '^(?:rake|rails) aborted!$'
starts: '^(?P<message>[A-Z].*)'
continues: '^\S+:\d+:in '
requires: '\n'
---
name: bundler_unresolved
role: error
kind: dependency
starts: '^(?P<message>(?:Bundler could not find compatible|Could not find (?:gem |compatible versions|\S+ in (?:any of|locally))|Your Ruby version is|Your bundle is locked).*)'
indented: true
blank_lines: 1
---
name: phpunit_failure
role: test
after: '^There (?:was 1|were \d+) (?:failure|error)s?:$'
starts: '^\d+\) (?P<test>\S+::\S.*|[\w\\]+)$'
until: '^(?:--|FAILURES!|ERRORS!|There (?:was|were) \d+ .*:|Generating code coverage.*)$'
fields:
  - '\A.*\n(?P<message>.+)'
---
name: phpunit_not_failures
role: harmless
starts: '^There (?:was 1|were \d+) (?:skipped|incomplete|risky) tests?:$'
until: '^(?:--|FAILURES!|ERRORS!|OK\b.*)$'
---
name: php_test_totals
role: summary
starts: '^(?:FAILURES!|ERRORS!|Tests: \d+, Assertions: \d+, (?:Errors|Failures).*|Script .* returned with error code \d+)$'
---
name: phpt_failure
role: test_status
starts: '^(?:TEST \d+/\d+ .*)?FAIL (?P<test>.+) \[(?P<file>\S+\.phpt)\]'
---
name: php_error
role: error
priority: 1
kind: crash
starts: '^(?:PHP )?(?P<message>(?:Fatal|Parse) error: .*?)(?: in (?P<file>\S+?)(?: on line |:)(?P<line>\d+))?$'
indented: true
continues: '^(?:(?:PHP )?Stack trace:|#\d+ |PHP +\d+\. )'
---
name: phpcs_finding
role: diagnostic
kind: lint
starts: '^(?P<line>\d+) \| ERROR +\| (?P<message>.*)'
continues: '^ *\| +\| '
heading: '^FILE: (?P<file>.+)'
---
name: composer_unresolved
role: error
kind: dependency
starts: '^Your (?:requirements could not be resolved|lock file does not contain a compatible)'
indented: true
blank_lines: 1
fields:
  - '^ +- (?P<message>.*)'
---
name: symfony_console_error
role: error
starts: '^(?:\[[\w\\]+Exception\]|In \w+\.php line \d+:)$'
continues: '^.'
resumes: '^  \S'
fields:
  - '\n+ *(?P<message>\S.*)'
---
name: perl_test_failure
role: test
starts: '^# +Failed test(?: ''(?P<test>.*)'')?'
continues: '^#(?:  |$)'
until: '^# +Failed test'
fields:
  - 'at (?P<file>\S+) line (?P<line>\d+)'
  - '^# +(?P<message>got: .*)'
---
name: perl_error
role: error
priority: -1
kind: crash
starts: '^(?P<message>(?:Can''t |syntax error|Global symbol|Undefined subroutine|Bareword|Died).*?) at (?P<file>\S+) line (?P<line>\d+)'
indented: true
continues: '^(?:BEGIN failed|Compilation failed in require)'
---
name: perl_located_message
role: warning
priority: -2
starts: '^(?P<message>.+) at (?:(?P<file>\S+) )?line (?P<line>\d+)(?:\.$|, column \d+\.)'
---
name: perl_test_totals
role: summary
starts: '^(?:Result: FAIL|Dubious, test returned .*|Failed \d+/\d+ (?:sub)?tests.*|Test Summary Report)$'
---
name: lua_error
role: error
kind: crash
starts: '^lua(?:jit|c)?[\d.]*: (?:(?P<file>[^\s:]+):(?P<line>\d+): )?(?P<message>.*)'
indented: true
continues: '^stack traceback:'
---
name: busted_failure
role: test
starts: '^(?:Failure|Error) (?:->|→) (?P<file>\S+) @ (?P<line>\d+)'
continues: '^.'
fields:
  - '\A.*\n(?P<test>.+)\n(?:\S+:\d+: )?(?P<message>.+)'
---
name: luacheck_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+\.(?:lua|rockspec)):(?P<line>\d+):\d+: (?P<message>.*)'
---
name: r_error
role: error
priority: 1
kind: crash
starts: '^Error(?: in .+ :(?: |$)| : )'
indented: true
continues: '^(?:Calls: |In addition: |Execution halted)'
fields:
  - '\A.* :\n +(?P<message>.+)'
---
name: testthat_failure
role: test
starts: '^(?:(?:─)+ |-- )?(?:\d+\. )?(?:Failure|Error)(?: \(''?(?P<file>[^'':]+\.[Rr]):(?P<line>\d+)[^)]*\): (?P<test>.+?)|: (?P<test2>.+?) \(@(?P<file2>\S+)#(?P<line2>\d+)\))(?: (?:─|-)+)?$'
continues: '^[^─]'
fields:
  - '\n(?P<message>.+)'
---
name: r_check_problem
role: error
kind: lint
starts: '^\* checking .* \.\.\.(?: \[.*\])? (?:ERROR|WARNING)$'
until: '^(?:\* |── |Status: )'
---
name: shellcheck_finding
role: diagnostic
kind: lint
starts: '^In (?P<file>\S+) line (?P<line>\d+):$'
continues: '^.'
requires: ' SC\d{4}'
fields:
  - '\^ ?-* (?P<message>SC\d{4}.*)'
---
name: dart_exception
role: error
kind: crash
starts: '^Unhandled exception:$'
continues: '^.'
resumes: '^#\d+ '
fields:
  - '\n(?P<message>.+)'
  - '\((?P<file>(?:file://|package:)\S+?\.dart):(?P<line>\d+)'

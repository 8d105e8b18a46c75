name: maven_compile_error
role: diagnostic
kind: compile
starts: '^(?P<file>(?:/?[A-Za-z]:)?[^\s:]+):\[(?P<line>\d+)(?:,\d+)?\] (?P<message>.*)'
indented: true
only_if_marked: true
---
name: maven_goal_failed
role: verdict
priority: 2
starts:
  - '^Failed to execute goal (?:.*? )?on project [^\s:]+: (?P<message>.*?)(?: -> \[Help \d\])?$'
  - '^(?P<message>(?:Failed to execute goal|Plugin \S+ or one of its dependencies|Non-resolvable|The goal you specified|Unknown lifecycle phase|No plugin found|Some problems were encountered while processing the POM) .*?)(?: -> \[Help \d\])?$'
continues: '^.'
until: '^(?:Build step |Finished: |Done\. )'
blank_lines: 1
through: '^\[Help \d\] http'
---
name: maven_failed
role: summary
starts:
  - '^(?:COMPILATION ERROR :|\d+ errors?|After correcting the problems, you can .*|mvn <\w+> -rf .*)$'
  - '^Tests run: \d+, +Failures: (?:[1-9]|0, Errors: [1-9])'
---
name: maven_reactor
role: harmless
starts: '^(?:Reactor Summary|BUILD FAILURE$)'
continues: '^(?:-{20,}|\S.* (?:SUCCESS|FAILURE|SKIPPED)\b.*|BUILD FAILURE|Total time: .*|Finished at: .*|Final Memory: .*)$'
blank_lines: 1
---
name: surefire_failure
role: test
starts:
  - '^(?:(?P<test>[^\s(]+)\((?P<suite>[\w.$]+)\)|(?P<test2>\S.*?))(?: --| ) Time elapsed: [\d.,]+ s\w* +<<< (?:FAILURE|ERROR)!$'
separator: .
above: '^Tests run: .*<<< '
indented: true
continues: '^(?:Caused by: |(?:[\w$]+\.)+[\w$]+(?::|$))'
resumes: '^\s+at \S'
fields:
  - last: '^Caused by: (?P<message>.+)'
  - '!\n(?P<message>\S+:\s*\n.+|.+)'
---
name: surefire_flake
role: flaky
after: '^(?:Flakes:|Flaked tests:)'
starts: '^(?:(?P<test>\w+)\((?P<suite>[\w.]+)\)|(?P<test2>(?:\w+\.)+\w+))$'
separator: .
---
name: junit4_failure
role: test
after: '^There (?:was 1|were \d+) failures?:$'
starts: '^\d+\) (?P<test>[^\s(]+)\((?P<suite>[\w.$]+)\)$'
separator: .
priority: 1
until: '^FAILURES!!!'
fields:
  - last: '^Caused by: (?P<message>.+)'
  - '\n(?P<message>.+)'
---
name: junit5_failure
role: test
starts: '^JUnit (?:Jupiter|Vintage):(?P<test>.+)'
indented: true
fields:
  - last: '^ +Caused by: (?P<message>.+)'
  - '=> (?P<message>.+)'
---
name: gradle_test_failure
role: test
starts: '^(?P<test>[\w$.\[\] ]+ > .+) FAILED$'
indented: true
fields:
  - last: '^ +Caused by: (?P<message>.+)'
  - '\n +(?P<message>\S.*)'
  - ' at (?P<file>\w+\.\w+):(?P<line>\d+)$'
---
name: gradle_verdict
role: verdict
starts: '^\* What went wrong:$'
until: '^(?:\* (?:Try|Exception is|Get more)|BUILD FAILED|={20})'
fields:
  - last: '^\s*> (?P<message>.+)'
  - '\n(?P<message>.+)'
heading: '^(?:Build|Settings|Script) (?:file )?''(?P<file>.+)'' line: (?P<line>\d+)'
---
name: gradle_hints
role: harmless
starts: '^\* (?:Try|Exception is):$'
until: '^(?:BUILD FAILED|\d+: Task failed)'
---
name: jvm_build_failed
role: summary
starts:
  - '^(?:FAILURE: Build (?:failed with an exception|completed with)|BUILD FAILED\b|> Task \S+ FAILED$|\d+ tests? completed, \d+ failed)'
  - '^(?:(?:\d+|one|two|three|four) errors? found|FAILURES!!!|Tests failed\.|\*\*\* \d+ TESTS? FAILED \*\*\*)$'
  - '^(?:\(.*\) (?:Compilation failed|sbt\.TestsFailedException)|Total time: .*, completed )'
  - '^(?:Subprocess failed|Error encountered performing task)'
---
name: kotlin_error
role: diagnostic
kind: compile
starts: '^e: (?P<file>\S+\.kts?):(?: \()?(?P<line>\d+)(?::\d+|, \d+\):) (?P<message>.*)'
---
name: scala_error
role: diagnostic
kind: compile
starts:
  - '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.(?:scala|java|sbt)):(?P<line>\d+):(?:\d+:)? (?P<message>.*)'
  - '^-- (?P<message>(?:\[E\d+\] )?[\w ]*Error): (?P<file>[^\s:]+):(?P<line>\d+):\d+'
only_if_marked: true
indented: true
continues: '^\d+ \|'
resumes: '^\s*\^$'
---
name: scalatest_failure
role: test
starts: '^(?:- )?(?P<test>.+?) \*\*\* (?:FAILED|ABORTED) \*\*\*'
indented: true
fields:
  - '\n +(?P<message>\S.*)'
  - '\((?P<file>\w+\.scala):(?P<line>\d+)\)'
---
name: sbt_junit_failure
role: test
starts: '^(?:Test (?P<test>\S+) failed: (?P<message>.*)|==> X (?P<test2>.+?) +[\d.]+s (?P<message2>.*))'
indented: true
---
name: clojure_test_failure
role: test
starts: '^(?:FAIL|ERROR) in \((?P<test>[^)]*)\) \((?P<file>[^:]+):(?P<line>\d*)\)'
continues: '^.'
until: '^(?:(?:FAIL|ERROR) in \(|lein test|Ran \d+ tests)'
fields:
  - '^ *(?P<message>actual: .*)'
---
name: clojure_compile_error
role: diagnostic
kind: compile
starts: '^Syntax error.* at \((?P<file>[^:]+):(?P<line>\d+):\d+\)\.$'
continues: '^.'
fields:
  - '\n(?P<message>.+)'

name: rust_error
role: diagnostic
priority: 1
kind: compile
starts: '^(?P<message>error(?:\[E\d+\])?: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: |\|)'
requires: '\A.*\n *--> |\Aerror\[E'
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
source: '^ *\d+ +[|+~-]'
---
name: clippy_error
role: diagnostic
priority: 2
kind: lint
starts: '^(?P<message>error: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: |\|)'
requires: 'rust-clippy/|implied by `-D '
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
source: '^ *\d+ +[|+~-]'
---
name: rust_warning
role: warning
kind: lint
starts: '^(?P<message>warning(?:\[\w+\])?: .*)'
indented: true
continues: '^(?:\d+ +[|+~-]|\.\.\.|note: |help: )'
requires: '\A.*\n *--> '
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
---
name: rustfmt_diff
role: diagnostic
kind: lint
starts: '^Diff in (?P<file>.+?)(?::| at line )(?P<line>\d+):$'
continues: '^[ +-]'
blank_lines: 2
source: '^[ +-]'
---
name: cargo_test_failure
role: test
starts: '^---- (?P<test>.+) stdout ----$'
until: '^(?:failures:|successes:|test result: .*)$'
requires: 'panicked at|Error: |error|did not panic|failed'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*)'
  - 'panicked at ''(?P<message>.*)'
  - '^(?P<message>(?:Error|error(?:\[\w+\])?|note): .*)'
---
name: nextest_failure
role: test
priority: 1
starts: '^(?:TRY \d+ )?(?:FAIL|SIGSEGV|SIGABRT|TIMEOUT|ABORT) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
until: '^ *(?:(?:TRY \d+ )?(?:PASS|SLOW|LEAK|SKIP|RETRY|FAIL|FLAKY|START)\b.*\[|Summary \[|Cancell?ing due|(?:─){12}$|error: test run failed)'
requires: '\n'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*)'
---
name: nextest_flaky
role: flaky
priority: 6
starts: '^(?:TRY \d+ PASS|FLAKY \d+/\d+) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
---
name: cargo_test_status
role: test_status
starts:
  - '^test (?P<test>.+) \.\.\. FAILED$'
  - '^(?:FAIL|SIGSEGV|SIGABRT|TIMEOUT) \[ *[\d.]+s\] (?:\(.*?\) )?(?P<test>.+)'
---
name: rust_panic
role: error
priority: 1
kind: crash
starts: '^thread ''.*'' (?:\(\d+\) )?panicked at '
indented: true
continues: '^(?:note: |stack backtrace:)'
resumes: '^(?:note: run with `RUST_BACKTRACE|stack backtrace:)'
fields:
  - 'panicked at (?P<file>\S+):(?P<line>\d+):\d+:\n(?P<message>.*)'
---
name: cargo_failed
role: summary
priority: 3
starts:
  - '^error: (?:[Cc]ould not compile `|aborting due to|(?:doc)?test (?:run )?failed|build failed$|failed to run custom build command|\d+ targets? failed)'
  - '^(?:test result: FAILED|For more information about (?:this|an) error|Some errors have detailed|warning: build failed, waiting)'
  - '^(?:To learn more, run the command again|process didn''t exit successfully: .*exit (?:status|code))'
---
name: cargo_resolution
role: error
priority: 1
kind: dependency
starts: '^error: (?P<message>(?:failed to select a version|no matching package).*)'
continues: '^.'
---
name: go_test_failure
role: test
starts: '^--- FAIL: (?P<test>\S+)'
indented: true
continues: '^(?:panic: |goroutine \d+ |created by |\[signal |[\w./-]+(?:\.\(\*?\w+\))?[\w.\[\]]*\(.*\)$)'
until: '^\s*(?:--- (?:FAIL|PASS|SKIP)|=== )'
blank_lines: 1
requires: '\n'
fields:
  - '^\s+Error: +\t(?P<message>.*)'
  - '^(?P<message>panic: .*)'
  - last: '^\s+(?P<file>\w+\.go):(?P<line>\d+): (?P<message>.+)'
---
name: go_test_verbose_output
role: test
only_if_listed: true
starts: '^=== (?:RUN|CONT|NAME) +(?P<test>\S+)'
indented: true
until: '^\s*--- (?:FAIL|PASS|SKIP)'
blank_lines: 1
requires: '\.go:\d+: '
fields:
  - '^\s+Error: +\t(?P<message>.*)'
  - last: '^\s+(?P<file>\w+\.go):(?P<line>\d+): (?P<message>.+)'
---
name: go_test_status
role: test_status
priority: -1
starts: '^--- FAIL: (?P<test>\S+)'
---
name: go_test_totals
role: summary
starts: '^(?:FAIL$|FAIL\t|\d+ issues:$)'
---
name: go_diagnostic
role: diagnostic
priority: -1
kind: compile
starts:
  - '^(?:vet: )?(?P<file>(?:[A-Za-z]:)?[^\s:]+\.go):(?P<line>\d+):\d+: (?P<message>.*)'
  - '^(?P<file>[^\s:]*/[^\s:]+\.go):(?P<line>\d+): (?P<message>(?:undefined|cannot|syntax error|imported|too many|not enough|unknown field).*)'
above: '^# \S+(?: \[.*\])?$'
indented: true
resumes: '^\s*\^$'
---
name: go_lint_finding
role: diagnostic
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.go):(?P<line>\d+):(?:\d*:)? ?(?P<message>.* \((?:[a-z]\w+|[A-Z]+\d{4})\))$'
requires: '\A\S+\.go:\d+:\d*:|\((?:gofmt|goimports|gofumpt|gci|lll)\)'
indented: true
resumes: '^\s*\^$'
---
name: go_panic
role: error
priority: 1
kind: crash
starts: '^(?P<message>(?:panic|fatal error): .*)'
indented: true
continues: '^(?:goroutine \d+ |created by |\[signal |runtime stack:|[\w./-]+(?:\.\(\*?\w+\))?[\w.\[\]]*\(.*\)$)'
blank_lines: 1
requires: 'goroutine \d+ '
---
name: go_race
role: test
starts: '^WARNING: (?P<message>DATA RACE)$'
through: '^={18}$'
---
name: go_module_error
role: error
kind: dependency
starts:
  - '^(?:go(?: get| mod \w+)?: |can''t load package: |package \S+: |verifying \S+: )(?:.*(?:cannot|unrecognized|invalid|unknown|not |no |error|missing|mismatch|requires|failed|updates to).*)'
indented: true
---
name: linker_error
role: diagnostic
kind: compile
starts:
  - '(?P<message>(?:undefined reference to|multiple definition of) .*)'
  - '^(?:\S*ld(?:\.\w+)?|LINK ?): (?P<message>(?:cannot find|error: undefined symbol|library (?:\S+ )?not found|framework not found).*)'
  - '^(?:❌ +)?(?P<message>Undefined symbols for architecture .*)'
above: '[Ii]n function .*:$'
indented: true
continues: '^(?:>>> |collect2(?:\.exe)?: error|ld: symbol\(s\) not found)'
---
name: msbuild_error
role: diagnostic
priority: 1
kind: compile
starts:
  - '^(?:\d+>)?(?P<file>[^(]+?)\((?P<line>\d+)(?:,\d+)*\) ?: (?P<message>(?:fatal )?error(?: \w+)? ?: .*?)(?: \[[^\]]+proj[^\]]*\])?$'
  - '^(?:\d+>)?\S.*? : (?P<message>(?:fatal )?error (?:CS|MSB|NU|LNK|NETSDK|C)\d+: .*?)(?: \[[^\]]+\])?$'
---
name: msbuild_warning
role: warning
kind: lint
starts: '^(?:\d+>)?(?P<file>[^(]+?)\((?P<line>\d+)(?:,\d+)*\) ?: (?P<message>warning \w+ ?: .*)'
---
name: native_build_failed
role: summary
priority: 3
starts:
  - '^(?:g?make|mingw32-make)(?:\[\d+\])?: (?:\*\*\* (?:\[.*\] Error \d+|Waiting for unfinished)|Target .* not remade)'
  - '^\S+:\d+: recipe for target .* failed$'
  - '^(?:ninja: build stopped|FAILED: (?:\[code=\d+\] )?\S+\.(?:o|obj|so|a)\b|NMAKE : fatal error U1077|Stop\.$)'
  - '^(?:collect2(?:\.exe)?: error: ld returned|clang\S*: error: linker command failed|cc1\w*: (?:all|some) warnings being treated)'
  - '^(?:(?:\d+ warnings? and )?\d+ errors? generated\.|compilation terminated\.|Build FAILED\.|\d+ Error\(s\))$'
  - '^(?:-- Configuring incomplete, errors occurred!|See also ".*CMake\w+\.log"\.|See `config\.log'' for more)'
  - '^(?:Errors while running CTest|\d+% tests passed, [1-9]|The following tests FAILED:|\[  FAILED  \] \d+ tests?, listed)'
  - '^(?:FAILED: |ERROR: )Build did NOT complete successfully'
  - '^(?:Target //\S+ failed to build|\*\* (?:BUILD|TEST|ARCHIVE) FAILED \*\*)'
---
name: make_stopped
role: error
kind: config
starts:
  - '^(?P<file>\S+):(?P<line>\d+): \*\*\* (?P<message>.*)'
  - '^g?make(?:\[\d+\])?: (?:\*\*\* )?(?P<message>No rule to make .*|No targets .*|\S+: (?:Command not found|No such file.*))'
---
name: cmake_error
role: diagnostic
kind: config
starts: '^CMake Error(?: at (?P<file>.+):(?P<line>\d+)(?: \(\w+\))?| in \S+)?:'
indented: true
continues: '^Call Stack '
blank_lines: 1
fields:
  - '\A.*:\n+ +(?P<message>\S.*)'
  - '^ +(?P<file>\S+(?:\.txt|\.cmake)):(?P<line>\d+) \('
---
name: configure_error
role: error
kind: config
starts: '(?P<message>configure: error: .*)'
indented: true
---
name: sanitizer_report
role: diagnostic
priority: 2
kind: crash
starts: '(?:==\d+==ERROR|^WARNING): (?P<message>\w+Sanitizer: .*)'
through: 'SUMMARY: \w+Sanitizer'
fields:
  - '#\d+ 0x\w+ in .* (?P<file>\S+\.(?:c|cc|cpp|h|rs)):(?P<line>\d+)'
---
name: googletest_failure
role: test
priority: 1
starts: '^(?:(?P<file>\S+):(?P<line>\d+)|unknown file): Failure$'
through: '^\[  FAILED  \] '
heading: '^\[ RUN +\] (?P<test>\S+)'
fields:
  - '\n(?P<message>.+)'
---
name: googletest_status
role: test_status
starts: '^\[  (?:FAILED|ERROR )  \] (?P<test>[A-Za-z].*?)(?: \(\d+ ms\))?$'
---
name: catch2_failure
role: test
starts: '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: FAILED:$'
above: '^(?:[^-].*|-{70,})$'
indented: true
continues: '^(?:with |due to |explicitly )'
fields:
  - 'FAILED:\n(?:due to .*\n)? *(?P<message>.+)'
---
name: ctest_status
role: test_status
starts: '^\d+/\d+ +Test +#\d+: (?P<test>\S+) \.* ?\*\*\*(?P<message>\w+.*?) +[\d.]+ sec'
---
name: bazel_error
role: error
priority: 1
kind: compile
starts: '^ERROR: (?P<file>\S+(?:BUILD|WORKSPACE|\.bzl|\.bazel)):(?P<line>\d+):\d+: (?P<message>.*)'
indented: true
---
name: bazel_test_status
role: test_status
starts: '^(?P<test>//\S+) +(?P<message>(?:FAILED|TIMEOUT)) in '
indented: true
---
name: xctest_failure
role: test
priority: 1
starts:
  - '^(?P<file>[^:]+):(?P<line>\d+): error: (?:-\[(?P<test>[^\]]+)\]|(?P<test2>\w+\.test\w*)) : (?P<message>.*)'
  - '^✘ Test (?P<test>.+) recorded an issue at (?P<file>\S+?):(?P<line>\d+):\d+: (?P<message>.*)'
---
name: xcpretty_test_failure
role: test
starts: '^(?P<test>test\w+), (?P<message>.+)'
above: '^\w+(?:\.\w+)?$'
continues: '^(?:/\S+:\d+|```)$'
indented: true
blank_lines: 1
resumes: '^```$'
fields:
  - '^(?P<file>/\S+):(?P<line>\d+)$'
---
name: xcpretty_test_status
role: test_status
starts: '^✗ (?P<test>\w+), (?P<message>.+)'
---
name: xcpretty_error
role: diagnostic
priority: -1
kind: compile
starts: '❌ +(?P<file>/[^:]+):(?P<line>\d+):\d+: (?P<message>.*)'
resumes: '^\s*[~ ]*\^[~^ ]*$'
---
name: xcodebuild_verdict
role: error
starts: '^(?:Testing failed:|The following build commands failed:)$'
indented: true
fields:
  - '\n\s*(?P<message>\S.*)'
---
name: cocoapods_error
role: error
kind: dependency
starts: '^\[!\] (?P<message>.*)'
indented: true
blank_lines: 1

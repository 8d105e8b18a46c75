name: exunit_failure
role: test
priority: 2
starts: '^\d+\) (?:test|doctest|property) (?P<test>.+ \([\w.]+\))$'
indented: true
blank_lines: 1
fields:
  - '\A.*\n +(?P<file>\S+):(?P<line>\d+)\n +(?P<message>.+)'
---
name: elixir_exception
role: error
kind: crash
starts: '^\*\* (?P<message>\([\w.]+(?: from .*)?\) .*)'
above: '^== Compilation error '
indented: true
resumes: '^    \(?\w.*\.exs?:\d+: '
---
name: erlang_compile_error
role: diagnostic
priority: -3
kind: compile
starts: '^(?P<file>[^\s:]+\.[ehyx]rl):(?P<line>\d+):(?:\d+:)? (?P<message>.*)'
continues: '^% '
source: '^% '
---
name: eunit_failure
role: test
starts: '^(?P<test>\S.*?)\.\.\.\*(?:failed|timed out)\*$'
continues: '^.'
until: '\.\.\.(?:ok|\*failed\*|\[.*\] ok)$'
fields:
  - '^\*\*(?P<message>.+)'
  - '\((?P<file>\S+\.erl), line (?P<line>\d+)\)'
---
name: common_test_failure
role: test
starts:
  - '^(?P<test>\w+:\w+) failed(?: on line \d+)?$'
  - '^%%% (?P<test>\w+ ==> \S+): FAILED'
indented: true
continues: '^(?:Reason: |%%% \w+ ==> \{)'
requires: '\n'
fields:
  - '\n(?:Reason: |%%% \w+ ==> )(?P<message>.+)'
---
name: erlang_crash
role: error
kind: crash
starts: '^(?:escript: exception |\{"init terminating in do_boot"|=CRASH REPORT=|===> (?:Uncaught error|Compilation failed|Failed))'
indented: true
---
name: ghc_error
role: diagnostic
kind: compile
starts: '^(?P<file>\S+\.l?hs):(?:(?P<line>\d+):[\d-]+|\((?P<line2>\d+),\d+\)-\S+):(?: error:.*)?$'
indented: true
continues: '^\d* +\|'
fields:
  - '\A.*(?:error:|\]|\d:)\n +(?:• |\* )?(?P<message>\S.*)'
---
name: hspec_failure
role: test
after: '^Failures:$'
priority: 2
starts: '^(?P<file>\S+\.hs):(?P<line>\d+)(?::\d+)?:$'
indented: true
continues: '^\d+\) '
fields:
  - '^\d+\) (?P<test>.+)\n +(?P<message>.+)'
---
name: cabal_error
role: error
kind: dependency
starts: '^(?:cabal(?:\.exe)?|Error: cabal): (?P<message>Could not resolve dependencies.*|Encountered missing.*)'
continues: '^.'
---
name: ocaml_error
role: diagnostic
priority: 2
kind: compile
starts: '^File "(?P<file>[^"]+)", lines? (?P<line>\d+)[\d-]*, characters '
continues: '^(?:\d+ \||Error|Hint)'
indented: true
requires: '^Error'
fields:
  - '^(?P<message>Error.*)'

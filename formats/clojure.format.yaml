name: clojure_test_failure
role: test
starts: '^(?:FAIL|ERROR) in \((?P<test>[^)]*)\) \((?P<file>[^:]+):(?P<line>\d*)\)'
continues: '^.'
until: '^(?:(?:FAIL|ERROR) in \(|lein test|Ran \d+ tests)'
fields:
  - '^ *(?P<message>actual: .*)'
examples:
  - text: |
      FAIL in (adds-up) (cart_test.clj:5)
      expected: (= 7 (total 3 4))
        actual: (not (= 7 8))

      Ran 3 tests containing 3 assertions.
    test: adds-up
    message: 'actual: (not (= 7 8))'
    file: cart_test.clj
    file_line: 5
    last_line: 3
---
name: midje_failure
role: test
starts: '^FAIL (?:"?(?P<test>.+?)"? )?at \((?P<file>[^:]+\.clj[cs]?):(?P<line>\d+)\)$'
continues: '^.'
until: '^(?:FAIL |FAILURE: )'
fields:
  - '\n *(?P<message>Expected:\s.*\n *Actual:\s.*|\S.*)'
examples:
  - text: |
      FAIL "adds up" at (cart_test.clj:5)
          Expected: 7
            Actual: 8
      FAILURE: 1 check failed.
    test: adds up
    message: 'Expected: 7 Actual: 8'
    file: cart_test.clj
    file_line: 5
    last_line: 3
---
name: clojure_compile_error
role: diagnostic
kind: compile
starts: '^Syntax error.* at \((?P<file>[^:]+):(?P<line>\d+):\d+\)\.$'
continues: '^.'
fields:
  - '\n(?P<message>.+)'
examples:
  - text: |
      Syntax error compiling at (bad.clj:1:12).
      Unable to resolve symbol: missing in this context

      Full report at:
    message: 'Unable to resolve symbol: missing in this context'
    file: bad.clj
    file_line: 1
    last_line: 2

name: googletest_failure
role: test
priority: 1
starts:
  - '^(?:(?P<file>\S+):(?P<line>\d+)|unknown file): Failure$'
through: '^\[  FAILED  \] '
fields:
  - '\n(?P<message>Expected equality of these values:(?:\n  .*){1,4}|Value of: .*\n +Actual: .*|.+)'
heading: '^\[ RUN +\] (?P<test>\S+)'
examples:
  - text: |
      [ RUN      ] Cart.Total
      gt.cpp:4: Failure
      Expected equality of these values:
        total(3, 4)
          Which is: 8
        7
      [  FAILED  ] Cart.Total (0 ms)
      [ RUN      ] Cart.Third
    test: Cart.Total
    message: 'Expected equality of these values: total(3, 4) Which is: 8 7'
    file: gt.cpp
    file_line: 4
    first_line: 2
    last_line: 7
---
name: googletest_status
role: test_status
starts: '^\[  (?:FAILED|ERROR )  \] (?P<test>[A-Za-z].*?)(?: \(\d+ ms\))?$'
examples:
  - text: |
      [  FAILED  ] 2 tests, listed below:
      [  FAILED  ] Cart.Total
    test: Cart.Total
    message: '[  FAILED  ] Cart.Total'
    first_line: 2
    last_line: 2
counterexamples:
  - '[  FAILED  ] 2 tests, listed below:'
---
name: catch2_failure
role: test
starts: '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: FAILED:$'
indented: true
continues: '^(?:with |due to |explicitly )'
fields:
  - 'FAILED:\n(?:due to .*\n)? *(?P<message>.+(?:\nwith expansion:\n.+)?)'
examples:
  - text: |
      ca.cpp:5: FAILED:
        REQUIRE( total(3, 4) == 7 )
      with expansion:
        8 == 7

      -------------------------------------------------------------------------------
    message: 'REQUIRE( total(3, 4) == 7 ) with expansion: 8 == 7'
    file: ca.cpp
    file_line: 5
    last_line: 4
---
# The first failure of a test case, under the heading that names it.
name: catch2_test_case
role: test
priority: 1
starts: '^\.{79}$'
above: '^(?:[^-=~].*|-{79})$'
indented: true
continues: '^(?:\S+: FAILED:$|with |due to |explicitly )'
blank_lines: 1
requires: ': FAILED:$'
fields:
  - '^-{79}\n(?P<test>.+(?:\n  .+)*)\n-{79}$'
  - '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: FAILED:\n(?:due to .*\n)? *(?P<message>.+(?:\nwith expansion:\n.+)?)'
examples:
  - text: |
      -------------------------------------------------------------------------------
      adds up
      -------------------------------------------------------------------------------
      ca.cpp:5
      ...............................................................................

      ca.cpp:5: FAILED:
        REQUIRE( total(3, 4) == 7 )
      with expansion:
        8 == 7

      -------------------------------------------------------------------------------
    test: adds up
    message: 'REQUIRE( total(3, 4) == 7 ) with expansion: 8 == 7'
    file: ca.cpp
    file_line: 5
    last_line: 10
---
name: ctest_status
role: test_status
starts: '^\d+/\d+ +Test +#\d+: (?P<test>.+?) \.* ?(?:\*\*\*|Subprocess \w+\*\*\*)(?P<message>(?:Failed|Exception|Timeout|Not Run ).*?) +[\d.]+ sec'
examples:
  - text: |
      1/2 Test #1: adds_up ..........................***Failed    0.01 sec
    test: adds_up
    message: Failed
    last_line: 1
counterexamples:
  - '2/2 Test #2: noisy ............................   Passed    0.01 sec'
  - '2/2 Test #2: slow .............................***Skipped   0.01 sec'
---
name: boost_test_failure
role: test
priority: 2
starts:
  - '^(?P<file>\S+?)(?:\(|:)(?P<line>\d+)\)?: (?:fatal )?error:? in "(?P<test>[^"]+)": (?P<message>.*)'
  - '^unknown location(?:\(0\)|:0): fatal error:? in "(?P<test>[^"]+)": (?P<message>.*)'
indented: true
continues: '^(?:.*: last checkpoint|Failure occurred in a following context:)'
examples:
  - text: |
      Running 2 test cases...
      b.cpp(4): error: in "adds_up": check 3+5 == 7 has failed [8 != 7]

      *** 2 failures are detected in the test module "cart"
    test: adds_up
    message: check 3+5 == 7 has failed [8 != 7]
    file: b.cpp
    file_line: 4
    first_line: 2
    last_line: 2
  - text: |
      unknown location(0): fatal error: in "prices": std::runtime_error: unknown item
      b.cpp(5): last checkpoint: "prices" test entry

      *** 2 failures are detected in the test module "cart"
    test: prices
    message: 'std::runtime_error: unknown item'
    last_line: 2
---
# The C++ framework, not Python's module.
name: doctest_cpp_failure
role: test
priority: 1
after: '^\[doctest\] doctest version is '
starts: '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: (?:FATAL )?ERROR: (?P<message>.*)'
indented: true
fields:
  - 'ERROR: (?P<message>.*\n +values: .*)'
heading: '^(?:TEST CASE: +|Scenario: )(?P<test>.+)'
examples:
  - text: |
      [doctest] doctest version is "2.4.9"
      ===============================================================================
      d.cpp:4:
      TEST CASE:  adds up

      d.cpp:4: ERROR: CHECK( 3+5==7 ) is NOT correct!
        values: CHECK( 8 == 7 )

      ===============================================================================
    test: adds up
    message: 'CHECK( 3+5==7 ) is NOT correct! values: CHECK( 8 == 7 )'
    file: d.cpp
    file_line: 4
    first_line: 6
    last_line: 7
---
# A failed test's own output, as `make check VERBOSE=1` or test-suite.log gives it.
name: automake_test_log
role: test
priority: 1
after: '^\.\. contents:: :depth: 2$'
starts: '^(?:FAIL|ERROR|XPASS): (?P<test>\S+)$'
until: '^(?:={70,}$|(?:SKIP|XFAIL): \S+$)'
through: '^(?:FAIL|ERROR|XPASS) \S+ \(exit status: \d+\)$'
requires: '\A.*\n=+$'
fields:
  - '^(?P<message>.+)\n+(?:FAIL|ERROR|XPASS) \S+ \(exit status'
examples:
  - text: |
      .. contents:: :depth: 2

      FAIL: total.sh
      ==============

      expected 7, got 8
      FAIL total.sh (exit status: 1)

      ============================================================================
    test: total.sh
    message: expected 7, got 8
    first_line: 3
    last_line: 7
---
name: automake_test_totals
role: summary
priority: 1
starts: '^Testsuite summary for '
above: '^={20,}$'
continues: '^(?:={20,}$|# [A-Z]+: +\d+$|See \S+\.log|Please report to )'
requires: '^# (?:FAIL|ERROR|XPASS): +[1-9]'
examples:
  - text: |
      ============================================================================
      Testsuite summary for cart 1
      ============================================================================
      # TOTAL: 2
      # PASS:  1
      # SKIP:  0
      # XFAIL: 0
      # FAIL:  1
      # XPASS: 0
      # ERROR: 0
    last_line: 10
counterexamples:
  - |
    Testsuite summary for cart 1
    # FAIL:  0
---
name: automake_counts
role: harmless
starts: '^# (?:XFAIL|FAIL|ERROR): +\d+$'
examples:
  - text: |
      # XFAIL: 0
    last_line: 1

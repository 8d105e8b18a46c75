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
examples:
  - text: |
      =================================== FAILURES ===================================
      __________________________________ test_total __________________________________

          def test_total():
      >       assert total(["apple", "pear"]) == 7
      E       AssertionError: assert 8 == 7

      tests/test_cart.py:11: AssertionError
      ----------------------------- Captured stdout call -----------------------------
    test: test_total
    message: 'AssertionError: assert 8 == 7'
    file: tests/test_cart.py
    file_line: 11
    last_line: 8
  - text: |
      ==================================== ERRORS ====================================
      _____________________ ERROR collecting broken/test_tax.py ______________________
      broken/test_tax.py:1: in <module>
          from shop.tax import rate
      E   ModuleNotFoundError: No module named 'shop.tax'
      =========================== short test summary info ============================
    message: "ModuleNotFoundError: No module named 'shop.tax'"
    file: broken/test_tax.py
    last_line: 5
counterexamples:
  - '___________________________________ summary ____________________________________'
---
name: pytest_conftest_error
role: error
priority: 1
kind: crash
starts: '^\w+Error while loading conftest '''
indented: true
continues: '^(?:E |E$|\S+:\d+: in )'
fields:
  - last: '^E +(?P<message>[\w.]+: .*)'
  - last: '^(?P<file>\S+\.py):(?P<line>\d+): in '
source: '^    '
examples:
  - text: |
      ImportError while loading conftest '/srv/app/tests/conftest.py'.
      tests/conftest.py:1: in <module>
          import tax
      E   ModuleNotFoundError: No module named 'tax'
      done
    message: "ModuleNotFoundError: No module named 'tax'"
    file: tests/conftest.py
    last_line: 4
---
# With its `thread` method, pytest-timeout prints every thread's stack and ends the run.
name: pytest_timeout
role: error
kind: timeout
starts: '^\+{3,} (?P<message>Timeout) \+{3,}$'
through: '^\+{3,} Timeout \+{3,}$'
requires: '^~+ Stack of '
source: '^    '
examples:
  - text: |
      +++++++++++++++++++++++++++++++++++ Timeout ++++++++++++++++++++++++++++++++++++
      ~~~~~~~~~~~~~~~~~~~~ Stack of MainThread (139694180723584) ~~~~~~~~~~~~~~~~~~~~~
        File "/srv/app/test_slow.py", line 3, in test_slow
          time.sleep(5)
      +++++++++++++++++++++++++++++++++++ Timeout ++++++++++++++++++++++++++++++++++++
      done
    file: /srv/app/test_slow.py
    file_line: 3
    last_line: 5
---
name: pytest_captured_output
role: harmless
starts: '^-+ Captured \w+ \w+ -+$'
until: '^(?:={3,} .* =+|_+ .*[^ _].* _+)$'
examples:
  - text: |
      ----------------------------- Captured stdout call -----------------------------
      ERROR: connection refused
      ______________________________ test_unknown_item _______________________________
    last_line: 2
---
# These sections show the traces of tests that did not fail the run.
name: pytest_other_section
role: harmless
starts: '^=+ (?:RERUNS|PASSES|XFAILURES|warnings summary|rerun test summary info) =+$'
until: '^(?:={3,} .* =+$|\d+ (?:passed|failed)\b.* in [\d.]+ ?s)'
examples:
  - text: |
      =============================== warnings summary ===============================
      shop/cart.py:3: DeprecationWarning: this will be an error
      1 passed, 1 warning in 0.17s
    last_line: 2
---
name: pytest_summary_line
role: test_status
starts:
  - '^(?:FAILED|ERROR) (?P<test>(?P<file>[^\s:]+\.py)(?:::\S.*?)?)(?: - (?P<message>.*))?$'
  - '^(?P<test>(?P<file>[^\s:]+\.py)::\S.*?) (?:FAILED|ERROR)(?: +\[ *\d+%\])?$'
  - '^\[gw\d+\] (?:\[ *\d+%\] )?(?:FAILED|ERROR) (?P<test>(?P<file>[^\s:]+\.py)::\S.*)'
examples:
  - text: "FAILED tests/test_cart.py::test_unknown_item - KeyError: 'plum'"
    test: tests/test_cart.py::test_unknown_item
    message: "KeyError: 'plum'"
    file: tests/test_cart.py
  - text: '[gw1] [ 66%] FAILED tests/test_cart.py::test_total'
    test: tests/test_cart.py::test_total
---
name: pytest_totals
role: summary
starts:
  - '^(?:=+ )?(?:\d+ \w+, )*\d+ (?:failed|errors?)(?:, \d+ \w+)* in [\d.]+ ?s'
  - '^=+ (?:FAILURES|ERRORS|short test summary info) =+$'
  - '^!+ (?:Interrupted|stopping after)'
examples:
  - text: '========================= 2 failed, 1 passed in 0.50s =========================='
counterexamples:
  - 3 passed, 1 xfailed in 0.50s
---
# Also nose and Django's test runner, which print through unittest.
name: unittest_failure
role: test
after: '^={70}$'
starts:
  - '^(?:FAIL|ERROR): (?P<test>\w+) \(unittest\.loader\._FailedTest[\w.]*\)'
  - '^(?:FAIL|ERROR): (?:\w+ \((?P<test>(?:\w+\.)+test\w*)\)|(?P<test2>\w+) \((?P<suite>[\w.]+)\)|(?P<test3>.+))'
separator: .
until: '^(?:={70}|Ran \d+ tests? in .*|-+ >> begin captured .*)$'
requires: '^-{70}$'
fields:
  - last: '^(?P<message>(?:\w+\.)*\w*(?:Error|Exception|DoesNotExist)\b.*)'
source: '^    '
examples:
  - text: |
      ======================================================================
      FAIL: test_total (test_cart.CartTest.test_total)
      ----------------------------------------------------------------------
      Traceback (most recent call last):
        File "/srv/app/test_cart.py", line 10, in test_total
          self.assertEqual(total(["apple", "pear"]), 7)
      AssertionError: 8 != 7

      ======================================================================
    test: test_cart.CartTest.test_total
    message: 'AssertionError: 8 != 7'
    file: /srv/app/test_cart.py
    file_line: 10
    last_line: 7
  - text: |
      ======================================================================
      ERROR: test_tax (unittest.loader._FailedTest.test_tax)
      ----------------------------------------------------------------------
      ImportError: Failed to import test module: test_tax
      ModuleNotFoundError: No module named 'shop.tax'
    test: test_tax
    message: "ModuleNotFoundError: No module named 'shop.tax'"
  - text: |
      ======================================================================
      ERROR: test_cart.test_price
      ----------------------------------------------------------------------
      KeyError: 'plum'
      -------------------- >> begin captured stdout << ---------------------
    test: test_cart.test_price
    last_line: 4
counterexamples:
  - |
    ======================================================================
    ERROR: the cache is cold
---
name: unittest_verbose_line
role: test_status
starts: '^(?:\w+ \((?P<test>(?:\w+\.)+test\w*)\)|(?P<test2>\w+) \((?P<suite>[\w.]+)\)) \.\.\. (?:FAIL|ERROR)$'
separator: .
examples:
  - text: test_total (test_cart.CartTest.test_total) ... FAIL
    test: test_cart.CartTest.test_total
  - text: test_total (test_cart.CartTest) ... ERROR
    test: test_cart.CartTest.test_total
counterexamples:
  - 'test_noisy (test_cart.CartTest.test_noisy) ... ERROR: connection refused'
---
name: nose_captured_output
role: harmless
starts: '^-+ >> begin captured \w+ << -+$'
through: '>> end captured \w+ << -+$'
examples:
  - text: |
      -------------------- >> begin captured logging << --------------------
      shop: ERROR: connection refused
      --------------------- >> end captured logging << ---------------------
      Ran 2 tests in 0.002s
    last_line: 3
---
name: unittest_totals
role: summary
starts:
  - '^FAILED \((?:failures|errors|SKIP|skipped)='
  - '^Ran \d+ tests? in '
  - '^error: Test failed: <unittest\.'
  - '^\*\*\*Test Failed\*\*\* \d+ failure'
examples:
  - text: FAILED (failures=1, errors=1)
---
name: doctest_failure
role: test
priority: 2
after: '^\*{70}$'
starts: '^File "(?P<file>[^"]+)", line (?P<line>\d+), in (?P<test>\S+)$'
indented: true
continues: '^(?:Failed example:|Expected(?::| nothing)|Got(?::| nothing)|Exception raised:|Differences )'
requires: '\A.*\nFailed example:'
fields:
  - '\AFile "(?P<file>[^"]+)", line (?P<line>\d+)'
  - last: '^    (?P<message>[\w.]+(?:Error|Exception)\b.*)'
  - '^(?P<message>Expected.*\n(?: .*\n){0,3}Got.*(?:\n .*)?)'
examples:
  - text: |
      **********************************************************************
      File "/srv/app/cart.py", line 2, in cart
      Failed example:
          1+1
      Expected:
          3
      Got:
          2
      **********************************************************************
    test: cart
    message: 'Expected: 3 Got: 2'
    file_line: 2
    last_line: 8
---
# behave prints scenarios that pass alike, so the block must hold a failed step.
name: behave_failure
role: test
starts: '^Scenario(?: Outline)?: (?P<test>.*?) +# (?P<file>\S+\.feature):(?P<line>\d+)$'
indented: true
requires: '^ {4}(?:ASSERT FAILED|Assertion Failed|Traceback \(most recent call last\)):'
fields:
  - '^ +(?P<message>(?:ASSERT FAILED|Assertion Failed):.*)'
  - last: '^ {4}(?P<message>[\w.]+(?:Error|Exception)\b.*)'
examples:
  - text: |
      Feature: Cart # features/cart.feature:1

        Scenario: Adding up   # features/cart.feature:2
          Given a cart        # features/steps/cart.py:2
          Then the total is 7 # features/steps/cart.py:4
            ASSERT FAILED: 8 is not 7

      Failing scenarios:
    test: Adding up
    message: 'ASSERT FAILED: 8 is not 7'
    file: features/cart.feature
    last_line: 6
counterexamples:
  - |
    Scenario: Adding up   # features/cart.feature:2
      Given a cart        # features/steps/cart.py:2
---
name: behave_failed_scenario
role: test_status
after: '^(?:Failing|Errored) scenarios:$'
starts: '^(?P<file>\S+\.feature):(?P<line>\d+)  (?P<test>\S.*)'
examples:
  - text: |
      Failing scenarios:
        features/cart.feature:2  Adding up
    test: Adding up
    file_line: 2
---
name: django_check_error
role: diagnostic
kind: config
after: 'SystemCheckError: System check identified some issues'
starts: '^(?P<message>\S+: \(\w+\.[EC]\d{3}\) .*)'
indented: true
examples:
  - text: |
      SystemCheckError: System check identified some issues:

      ERRORS:
      cart.Item.price: (fields.E132) DecimalFields must define a 'max_digits' attribute.

      System check identified 1 issue (0 silenced).
    message: "cart.Item.price: (fields.E132) DecimalFields must define a 'max_digits' attribute."
    last_line: 4
---
name: django_test_database
role: harmless
starts: '^(?:Creating|Destroying|Preserving) test database for alias '
examples:
  - text: Destroying test database for alias 'default'...
---
name: python_traceback
role: error
priority: 1
kind: crash
starts:
  - 'Traceback \(most recent call last\):$'
  - '^File "[^"]+", line \d+(?:, in \S+)?$'
indented: true
continues: '^(?:Traceback \(most recent call last\):|File "|Error in \w+: )'
through: '^(?:\w+\.)*\w+(?::(?: .*)?)?$'
resumes: '^(?:During handling of the above exception|The above exception was the direct cause)'
blank_lines: 1
fields:
  - '^(?P<message>\w.*)\n+The above exception was the direct cause'
  - last: '^(?P<message>(?:\w+\.)*[A-Z]\w*(?:: .*)?|(?:\w+\.)+\w+: .*|Error in \w+: .*)$'
source: '^    '
examples:
  - text: |
      Traceback (most recent call last):
        File "/srv/app/plain.py", line 3, in <module>
          print(total(["plum"]))
        File "/srv/app/shop/cart.py", line 5, in price
          return PRICES[name]
      KeyError: 'plum'
      cleaning up
    message: "KeyError: 'plum'"
    file: /srv/app/shop/cart.py
    file_line: 5
    last_line: 6
  - text: |2
        File "/srv/app/syntax.py", line 1
          def f(x)
                  ^
      SyntaxError: expected ':'
    message: "SyntaxError: expected ':'"
    file_line: 1
---
# What faulthandler prints when the interpreter itself dies.
name: python_fatal_error
role: error
priority: 1
kind: crash
starts: '(?P<message>Fatal Python error: .*)'
indented: true
continues: '^(?:(?:Current thread|Thread) 0x|Python runtime state: |Extension modules: )'
blank_lines: 1
fields:
  - 'File "(?P<file>[^"]+)", line (?P<line>\d+) in '
examples:
  - text: |
      Fatal Python error: Segmentation fault

      Current thread 0x00007ff240409b80 (most recent call first):
        File "/usr/lib/python3.11/ctypes/__init__.py", line 519 in string_at
        File "/srv/app/test_crash.py", line 3 in test_crash
      done
    message: 'Fatal Python error: Segmentation fault'
    file: /srv/app/test_crash.py
    last_line: 5
---
name: python_warning
role: harmless
starts: '^\S+\.py:\d+: \w*(?:Deprecation|User|Future|Resource|Runtime|Syntax)Warning: '
indented: true
examples:
  - text: |
      shop/cart.py:3: DeprecationWarning: invalid prices will be an error
        warnings.warn(message)
      done
    last_line: 2
---
name: cython_error
role: diagnostic
kind: compile
starts: '^Error compiling Cython file:$'
through: '^\S+\.p(?:yx|xd|xi|y):\d+:\d+: '
fields:
  - '^(?P<file>\S+\.p(?:yx|xd|xi|y)):(?P<line>\d+):\d+: (?P<message>.*)'
examples:
  - text: |
      Error compiling Cython file:
      ------------------------------------------------------------
          return missing
                 ^
      ------------------------------------------------------------
      fast.pyx:2:11: undeclared name not builtin: missing
      done
    message: 'undeclared name not builtin: missing'
    file: fast.pyx
    last_line: 6

name: bats_test_failed
description: A Bats test failed.
tags: [test]
priority: -21
when:
  - regex: \bin test file (?P<file>[\w./-]+\.bats), line \d+\)
    per_line: true
    counterexamples:
      - ok 1 adds
examples:
  - |-
    not ok 1 adds
    # (in test file test/sum.bats, line 5)
  - '   (in test file cart.bats, line 12)'
advice: >-
  Run it alone with `bats {file} --filter 'TITLE' --print-output-on-failure`, which also shows what `run` captured.
---
name: tap_test_failed
description: A test that reports in TAP failed.
tags: [test]
priority: -25
when:
  - regex: ^\s*not ok \d+\b(?!.*# *(?i:TODO|SKIP))
    per_line: true
    counterexamples:
      - 'not ok 3 - rounds # TODO not yet'
examples:
  - not ok 2 - adds
  - '    not ok 1 should be equal'
advice: >-
  The comment lines or the YAML block under it give the place and the values. Run that test file by itself, since a
  harness often hides the rest of its output.
---
name: perl_test_failed
description: A Perl test failed.
tags: [test]
priority: -21
when:
  - regex:
      - ^\s*#\s+(?:Failed test .*)?at (?P<file>[\w./-]+\.t) line \d+
      - '^(?P<file>[\w./-]+\.t) +\(Wstat: [1-9]'
    per_line: true
    counterexamples:
      - t/sum.t .. ok
examples:
  - |-
    #   Failed test 'adds'
    #   at t/sum.t line 5.
  - 't/cart.t (Wstat: 256 (exited 1) Tests: 3 Failed: 1)'
advice: Run it alone with `prove -lv {file}`, or `-bv` if the distribution has compiled parts.
---
name: googletest_assertion_failed
description: A GoogleTest check failed.
tags: [test]
priority: -20
when:
  - regex: '\.(?:cc|cpp|cxx|h|hpp):\d+: Failure$'
    per_line: true
    counterexamples:
      - '[       OK ] Cart.Total (0 ms)'
examples:
  - |-
    cart_test.cpp:4: Failure
    Expected equality of these values:
  - '/srv/app/sum_test.cc:12: Failure'
advice: >-
  Run the test program with `--gtest_filter=SUITE.NAME`. Under a debugger, `--gtest_break_on_failure` stops at the
  check.
---
name: catch2_assertion_failed
description: A Catch2 check failed.
tags: [test]
priority: -20
when:
  - regex: '\.(?:cc|cpp|cxx|h|hpp):\d+: FAILED:$'
    per_line: true
    counterexamples:
      - All tests passed (4 assertions in 2 test cases)
examples:
  - |-
    cart.cpp:5: FAILED:
      REQUIRE( total(3, 4) == 7 )
  - '/srv/app/sum_test.cc:12: FAILED:'
advice: >-
  Give the test program the case's name, in quotes, to run it alone. `-s` also shows the checks that passed before it,
  and `-b` stops in a debugger.
---
name: phpunit_test_failed
description: A PHPUnit test failed.
tags: [test]
priority: -20
when:
  - regex:
      - ^\d+\) [\w\\]+Test::(?P<test>\w+)
      - ^\d+\) [\w\\]+::(?P<test>test\w+)
      - '^\d+\) [\w\\]*Test[\w\\]*::(?P<test>\w+)(?: with data set .*)?$'
    per_line: true
    counterexamples:
      - OK (4 tests, 6 assertions)
examples:
  - |-
    1) CartTest::testTotal
    Failed asserting that 8 is identical to 7.
  - '2) Shop\Tests\SumTest::testAdds with data set #0'
  - '1) CartChecks::testTotal with data set #0 (3, 4)'
  - 2) Shop\Tests\Totals::it_adds_up
advice: >-
  Run it alone with `vendor/bin/phpunit --filter {test}`. If it then passes, an earlier test leaves static state or
  database rows behind.

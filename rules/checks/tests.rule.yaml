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
---
name: boost_test_failed
description: A Boost.Test case failed.
tags: [cpp, test]
priority: -13
when:
  - regex: '(?:\(\d+\)|:\d+): (?:fatal )?error: in "(?P<test>[^"]+)": '
    per_line: true
    counterexamples:
      - '*** No errors detected'
examples:
  - 'cart.cpp(4): error: in "adds_up": check 3+5 == 7 has failed [8 != 7]'
  - 'unknown location(0): fatal error: in "prices": std::runtime_error: unknown item'
advice: >-
  Run it alone by passing the test program `--run_test={test} --log_level=all`. For an exception or a crash, the "last
  checkpoint" is the last place that it is known to have reached.
---
name: doctest_cpp_assertion_failed
description: An assertion of the C++ framework doctest failed.
tags: [cpp, test]
priority: -20
when:
  - regex: 'ERROR: (?:CHECK|REQUIRE)\w*\( .* \) (?:is NOT correct!|THREW exception|did NOT throw)'
    per_line: true
    counterexamples:
      - '[doctest] Status: SUCCESS!'
examples:
  - 'cart.cpp:4: ERROR: CHECK( 3+5==7 ) is NOT correct!'
  - 'cart.cpp:9: FATAL ERROR: REQUIRE( load() ) THREW exception: "no stock"'
advice: >-
  Run it alone by passing the test program `--test-case="NAME"`, and add `--success` to see the assertions that passed
  before it.
---
name: automake_test_failed
description: A test of Automake's `make check` failed.
tags: [native, test]
priority: -26
when:
  - regex: '^(?:FAIL|ERROR) (?P<test>\S+) \(exit status: \d+\)$'
    per_line: true
    counterexamples:
      - 'SKIP total.sh (exit status: 77)'
examples:
  - 'FAIL total.sh (exit status: 1)'
  - 'ERROR load (exit status: 99)'
advice: >-
  Run it alone with `make check TESTS={test}` in its folder. Its output is in a .log file of its name, and `VERBOSE=1`
  prints that in CI.

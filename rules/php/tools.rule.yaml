name: phpt_test_failed
description: A .phpt test's output differs from what it expects.
tags: [php, test]
priority: -20
when:
  - regex: (?:^|\s)(?<!EXPECTED )FAIL .*\[(?P<file>\S+\.phpt)\]
    per_line: true
    counterexamples:
      - XFAIL Adds up [tests/total.phpt]
examples:
  - FAIL Adds up [tests/total.phpt]
  - TEST 2/9 [tests/tax.phpt] FAIL Adds the tax [tests/tax.phpt]
advice: >-
  Run it alone with `make test TESTS="--show-diff {file}"`. The runner leaves the output and the difference beside the
  test, in .out and .diff files.

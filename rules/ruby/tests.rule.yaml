name: rspec_example_failed
description: An RSpec example failed.
tags: [ruby, test]
priority: -21
when:
  - regex:
      - 'Failure/Error:(?: \S|$)'
      - \d+ examples?, [1-9]\d* failures?
      - '^rspec ''?\./\S+_spec\.rb(?::\d+|\[[\d:]+\])''? #'
    per_line: true
    counterexamples:
      - 4 examples, 0 failures
examples:
  - '     Failure/Error: expect(sum(1, 2)).to eq(4)'
  - 'rspec ./spec/sum_spec.rb:4 # sum adds'
advice: >-
  Run it alone with `bundle exec rspec FILE:LINE`. If it then passes, repeat the whole run with its `--seed` and add
  `--bisect` to find the example that leaks state.
---
name: minitest_test_failed
description: A Minitest test failed.
tags: [ruby, test]
priority: -21
when:
  - regex: '^[A-Z][\w:]*.*#(?P<test>test_\w+).*(?: \[\S+\.rb:\d+\])?:$'
    per_line: true
    counterexamples:
      - SumTest#test_adds = 0.00 s = .
examples:
  - |-
    SumTest#test_adds [test/sum_test.rb:6]:
    Expected: 4
      Actual: 3
  - |-
    CartTest#test_loads:
    RuntimeError: no stock
advice: >-
  Run it alone with `ruby -Itest FILE -n /{test}/`, or `bin/rails test FILE:LINE`. If it then passes, repeat the whole
  run with the `--seed` that it printed.
---
name: cucumber_scenario_failed
description: A Cucumber scenario failed.
tags: [ruby, test]
priority: -22
when:
  - regex:
      - ^Failing Scenarios:$
      - ^\d+ [Ss]cenarios? \([1-9]\d* failed
    per_line: true
    counterexamples:
      - 4 scenarios (4 passed)
examples:
  - 'Failing Scenarios:'
  - 4 scenarios (1 failed, 3 passed)
advice: >-
  Run one scenario by passing `FILE.feature:LINE` to the runner. The first failed step is the cause, and those after it
  were skipped.

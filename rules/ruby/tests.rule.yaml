name: rspec_example_failed
description: An RSpec example failed.
tags: [ruby, test]
priority: -21
when:
  - regex:
      - 'Failure/Error:(?: \S|$)'
      - \d+ examples?, [1-9]\d* failures?
      - '^rspec ''?\./\S+_spec\.rb(?::\d+|\[[\d:]+\])''? #'
      - '^\s+# \./spec/\S+_spec\.rb:\d+:in .block '
    per_line: true
    counterexamples:
      - 4 examples, 0 failures
examples:
  - '     Failure/Error: expect(sum(1, 2)).to eq(4)'
  - 'rspec ./spec/sum_spec.rb:4 # sum adds'
  - |2-
      1) Cart adds up
         no stock
         # ./spec/cart_spec.rb:4:in `block (2 levels) in <top (required)>'
advice: >-
  Run it alone with `bundle exec rspec FILE:LINE`. If it then passes, repeat the whole run with its `--seed` and add
  `--bisect` to find the example that leaks state.
---
name: minitest_test_failed
description: A Minitest test failed.
tags: [ruby, test]
priority: -21
when:
  - regex:
      - '^[A-Z][\w:]*.*#(?P<test>test_\w+).*(?: \[\S+\.rb:\d+\])?:$'
      - '^(?P<test>test_\w+).*\([A-Z][\w:]*\)(?: \[\S+\.rb:\d+\])?:$'
      - ^\s*(?:FAIL|ERROR) ?\["(?P<test>test_\w+)
      - ^\s*(?:FAIL|ERROR) [A-Z][\w:]*#(?P<test>test_\w+).* \([\d.]+s\)$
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
  - 'test_total(CartTest) [test/cart_test.rb:6]:'
  - ' FAIL CartTest#test_total (0.02s)'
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
      - '^\d+\) Scenario: .* # \S+\.feature:\d+$'
      - '^\d{3} (?:Scenario|Example): .* # \S+\.feature:\d+$'
      - ^Failing scenarios:$
    per_line: true
    counterexamples:
      - 4 scenarios (4 passed)
examples:
  - 'Failing Scenarios:'
  - 4 scenarios (1 failed, 3 passed)
  - '1) Scenario: Adding up # features/cart.feature:2'
  - '001 Scenario: Adding up      # features/cart.feature:3'
  - |-
    Failing scenarios:
      features/cart.feature:2  Adding up
advice: >-
  Run one scenario by passing `FILE.feature:LINE` to the runner. The first failed step is the cause, and those after it
  were skipped.
---
name: rspec_pending_passed
description: An RSpec example that is marked as pending passed.
tags: [ruby, test]
priority: -19
when:
  - regex: Expected pending .* to fail\. No [Ee]rror was raised
    per_line: true
    counterexamples:
      - 'Pending: (Failures listed here are expected and do not affect your suite''s status)'
examples:
  - '     Expected pending ''not built yet'' to fail. No error was raised.'
  - Expected pending 'No reason given' to fail. No Error was raised.
advice: >-
  RSpec runs a pending example and expects it to fail. Remove `pending` now that it passes, or use `skip` if it should
  not run.
---
name: test_unit_test_failed
description: A test of Ruby's test-unit failed.
tags: [ruby, test]
priority: -21
when:
  - regex: '^(?:Failure|Error): (?P<test>test_\w+)\([A-Z][\w:]*\)(?::|$)'
    per_line: true
    counterexamples:
      - 'Omission: no database [test_total(CartTest)]'
examples:
  - 'Failure: test_total(CartTest)'
  - 'Error: test_price(CartTest): KeyError: key not found: :plum'
advice: >-
  Run it alone with `ruby -Itest FILE -n {test}`. If it then passes, an earlier test leaves state behind.

name: julia_test_failed
description: A Julia test failed or threw an exception.
tags: [julia, test]
priority: -21
when:
  - regex: (?:Test Failed|Error During Test) at \S+\.jl:\d+
    per_line: true
    counterexamples:
      - 'Test Summary: | Pass  Total'
examples:
  - 'adds up: Test Failed at /srv/app/test/runtests.jl:3'
  - 'loads: Error During Test at /srv/app/test/runtests.jl:9'
advice: >-
  Repeat it with `julia --project -e 'using Pkg; Pkg.test()'`. That checks bounds and uses the tests' own environment,
  so it can fail where the same code passes at the REPL.

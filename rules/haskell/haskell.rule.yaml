name: ghc_compile_error
description: GHC rejects the code.
tags: [haskell]
priority: -15
when:
  - regex: '\.l?hs:(?:\d+:\d+(?:-\d+)?|\(\d+,\d+\)-\(\d+,\d+\)): error\b'
    per_line: true
    counterexamples:
      - 'src/Cart.hs:3:1: warning: [-Wunused-imports]'
examples:
  - 'src/Cart.hs:8:9: error: [GHC-83865]'
  - 'app/Main.hs:(4,1)-(6,20): error:'
advice: >-
  The Haskell Error Index explains each `GHC-` code, and a `-Werror` tag marks a warning that was made fatal. If the
  file is a dependency's, it does not suit this GHC or the versions chosen for it: pin them with a freeze file or
  snapshot.
---
name: ghc_module_missing
description: GHC cannot find an imported module.
tags: [haskell]
when:
  - regex: Could not (?:find|load) module [‘`](?P<module>[A-Z][\w.]*)[’']
    per_line: true
    counterexamples:
      - '[1 of 2] Compiling Cart'
examples:
  - '    Could not find module ‘Data.Map’'
  - "    Could not load module `Data.Text'."
advice: >-
  Add the package that has {module} to this component's `build-depends`, or `dependencies` in package.yaml. A module of
  your own must lie under `hs-source-dirs`.
---
name: cabal_unsolvable
description: Cabal finds no set of versions that meets the bounds.
tags: [haskell]
when:
  - regex:
      - '[Cc]abal(?:\.exe)?: Could not resolve dependencies'
      - ^Could not resolve dependencies:$
      - '^\[_*\d+\] (?:rejecting|unknown package): \S'
    per_line: true
    counterexamples:
      - Resolving dependencies...
examples:
  - 'cabal: Could not resolve dependencies:'
  - '[__1] rejecting: base-4.18.0.0/installed-4.18.0.0 (conflict: app => base<4.17)'
advice: >-
  Run `cabal update`, then read the first `rejecting` line. A conflict on `base` means that the bounds exclude this GHC;
  `--allow-newer=PACKAGE` tests whether they are only too tight.
---
name: stack_plan_failed
description: Stack's snapshot lacks a package, or has a version outside the bounds.
tags: [haskell]
when:
  - regex:
      - While constructing the build plan
      - must match .*, but (?:the )?[Ss]tack configuration has no specified version
    per_line: true
    counterexamples:
      - Building all executables for app once.
examples:
  - 'Error: While constructing the build plan, the following exceptions were encountered:'
  - '    shop must match >=1.0, but the stack configuration has no specified version'
advice: Add the versions that Stack recommends to `extra-deps` in stack.yaml, or move to a snapshot that has them.
---
name: haskell_build_failed
description: Cabal or Stack could not build a package, or its tests failed.
tags: [haskell]
priority: -25
when:
  - regex:
      - '(?:[Cc]abal: |^)Failed to build [\w-]+-\d[\d.]*(?:\.| \(which)'
      - --  While building (?:custom Setup\.hs for )?package \S
      - '^Test suite \S+: FAIL$'
      - Test suite failure for package \S
    per_line: true
    counterexamples:
      - 'Test suite spec: PASS'
examples:
  - 'cabal: Failed to build shop-1.0 (which is required by app-0.1).'
  - 'Test suite spec: FAIL'
advice: >-
  The compiler's or the test's own message is above, or in the log file that is named. `cabal test
  --test-show-details=direct` prints test output as it comes.
---
name: hspec_test_failed
description: An Hspec or Tasty test failed.
tags: [haskell]
priority: -20
when:
  - regex:
      - 'To rerun use: --match "'
      - Use -p '.*' to rerun this test only
    per_line: true
    counterexamples:
      - 4 examples, 0 failures
examples:
  - '  To rerun use: --match "/sum/adds/" --seed 1234'
  - "    Use -p '/adds/' to rerun this test only."
advice: >-
  Pass those options through `cabal test --test-options` or `stack test --test-arguments`. Keep the seed too, or a
  failed property may pass on other values.
---
name: hlint_hint
description: HLint suggests a change.
tags: [haskell, lint]
priority: -14
when:
  - regex: '\.l?hs:[\d(][\d,:()-]*: (?:Warning|Suggestion|Error): [A-Z]'
    per_line: true
    counterexamples:
      - No hints
  - regex: ^Found:?$
    per_line: true
examples:
  - |-
    Cart.hs:1:8-27: Warning: Use concatMap
    Found:
      concat (map show xs)
    Perhaps:
      concatMap show xs
  - |-
    Cart.hs:4:9: Suggestion: Redundant bracket
    Found:
      (n)
    Perhaps:
      n
advice: >-
  HLint fails on any hint, even a suggestion. Take the code under "Perhaps", or ignore the hint in .hlint.yaml; `hlint
  --default .` prints such a file for all that it finds now.
---
name: hspec_expectation_failed
description: An Hspec expectation did not hold.
tags: [haskell, test]
priority: -21
when:
  - regex: '^\s+\S+\.l?hs:\d+(?::\d+)?: ?$'
    per_line: true
    counterexamples:
      - 'Cart.hs:3:9: error:'
  - regex: ^\s+\d+\) \S
    per_line: true
examples:
  - |2-
      test/CartSpec.hs:3:9:
      1) Cart adds up
           expected: 7
            but got: 8
  - |2-
      test/CartSpec.hs:8:5:
      2) Cart loads
           uncaught exception: ErrorCall
advice: >-
  Run it alone by passing `--match "TITLE"` through `cabal test --test-options` or `stack test --test-arguments`. For a
  property, add the `--seed` that the run printed.
---
name: quickcheck_property_failed
description: QuickCheck found values for which a property does not hold.
tags: [haskell, test]
priority: -22
when:
  - regex: \*\*\* Failed! .*\(after \d+ tests?
    per_line: true
    counterexamples:
      - +++ OK, passed 100 tests.
examples:
  - |-
    *** Failed! Falsified (after 7 tests and 1 shrink):
    3
  - |-
    *** Failed! Exception: 'divide by zero' (after 1 test):
    0
advice: >-
  The lines under it are the arguments that break the property, one a line. They are random, so a second run may pass:
  keep them as a plain test.

name: jest_failure
role: test
starts: '^● (?P<test>\S.*)'
indented: true
blank_lines: 2
requires: ['\A.*\n\n +\S', '^\s+(?:at \S|expect\(|- Expected|> *\d+ \|)']
heading: '^FAIL +(?:\S+ )??(?P<file>\S+\.\w+)'
fields:
  - '\A.*\n+ *(?P<message>\S.*)'
examples:
  - text: |
      FAIL jest/cart.test.js
        ● adds up

          expect(received).toBe(expected) // Object.is equality

          Expected: 7
          Received: 8

            at Object.toBe (jest/cart.test.js:8:36)

      Test Suites: 1 failed, 1 total
    test: adds up
    message: expect(received).toBe(expected) // Object.is equality
    file: jest/cart.test.js
    file_line: 8
    last_line: 9
counterexamples:
  - |
    ● shop.service - The shop
         Loaded: loaded (/lib/systemd/system/shop.service; enabled)
---
name: jest_suite_not_loaded
role: test
priority: 1
starts: '^● Test suite failed to run'
indented: true
blank_lines: 2
heading: '^FAIL +(?:\S+ )??(?P<test>(?P<file>\S+\.\w+))'
fields:
  - '^ +(?P<file>\S+):(?P<line>\d+):\d+ - (?P<message>error TS\d+: .*)'
  - '^  (?P<message>\w*Error: .*)'
  - '\A.*\n+ *(?P<message>\S.*)'
examples:
  - text: |
      FAIL broken/tax.test.js
        ● Test suite failed to run

          Cannot find module '../src/tax.js' from 'broken/tax.test.js'

            at Object.require (broken/tax.test.js:1:1)

      Test Suites: 1 failed, 1 total
    test: broken/tax.test.js
    message: Cannot find module '../src/tax.js' from 'broken/tax.test.js'
    file_line: 1
    last_line: 6
---
name: jest_config_error
role: error
priority: 1
kind: config
starts: '^● (?:Validation Error|Unrecognized CLI Parameters?|Multiple configs found):'
indented: true
blank_lines: 1
fields:
  - '\A.*\n+ *(?P<message>\S.*)'
examples:
  - text: |
      ● Validation Error:

        Preset shop-preset not found.
    message: Preset shop-preset not found.
---
# What a test logs, and Jest's own warnings.
name: jest_console
role: harmless
priority: 1
starts:
  - '^● (?:Console$|(?:Validation|Deprecation) Warning)'
  - '^console\.(?:log|error|warn|info|debug)(?: \S+:\d+)?$'
indented: true
blank_lines: 1
examples:
  - text: |2
        console.error
          Error: connection refused (this is expected)

            at Object.error (jest/cart.test.js:4:11)

      PASS jest/cart.test.js
    last_line: 4
---
name: vitest_failure
role: test
after: '^⎯+ (?:Failed (?:Tests|Suites)|Unhandled Errors)'
starts: '^FAIL +(?:\|?\S+\|? +)??(?P<test>(?P<file>\S+\.\w+)(?: > .*)?)(?: \[ .* \])?$'
until: '^⎯{6,}'
fields:
  - '^(?P<message>\w*Error\b.*)'
  - '^ *❯ (?:\S+ )?(?P<file>\S+\.\w+):(?P<line>\d+):\d+'
source: '^ *\d*\|'
examples:
  - text: |
      ⎯⎯⎯⎯⎯⎯⎯ Failed Tests 1 ⎯⎯⎯⎯⎯⎯⎯

       FAIL  vitest/cart.test.mjs > adds up
      AssertionError: expected 8 to be 7 // Object.is equality
       ❯ vitest/cart.test.mjs:8:36

      ⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯⎯[1/1]⎯
    test: vitest/cart.test.mjs > adds up
    message: 'AssertionError: expected 8 to be 7 // Object.is equality'
    file_line: 8
    last_line: 5
---
# Also Cypress, which runs Mocha once for each file.
name: mocha_failure
role: test
after: '^\d+ failing$'
starts: '^\d+\)(?: |$)'
indented: true
blank_lines: 2
resumes: '^\s+(?:at \S|\+ expected - actual)'
requires: '\A\d+\)(?:.*\n){0,12}?.*:$'
fields:
  - '\A\d+\)(?P<test>(?:.*\n){0,12}?.*):\n+ *(?P<message>\S.*)'
  - '^\s+at .*\(webpack://[^/]*/(?P<file>[^\s:]+):(?P<line>\d+):\d+\)'
examples:
  - text: |2
        1 failing

        1) prices an unknown item:
           TypeError: Cannot read properties of undefined (reading 'price')
            at price (src/cart.js:3:22)

      done
    test: prices an unknown item
    message: "TypeError: Cannot read properties of undefined (reading 'price')"
    file: src/cart.js
    file_line: 3
    last_line: 5
  - text: |2
        1 failing

        1) cart
             shows the total:
           AssertionError: Timed out retrying after 4000ms: Expected to find element: `.total`, but never found it.
            at Context.eval (webpack://web/./cypress/e2e/cart.cy.js:5:7)

        (Results)
    test: cart shows the total
    file: cypress/e2e/cart.cy.js
    file_line: 5
    last_line: 6
counterexamples:
  - |
    1 failing
    Running:  tax.cy.js
      1) adds the tax
---
name: mocha_load_error
role: error
kind: crash
starts: '^Exception during run: (?P<message>.*)'
indented: true
continues: '^(?:Require stack:|- \S|\}$|\w*Error\b)'
resumes: '^\s+at \S'
fields:
  - '^(?P<message>\w*Error\b.*)'
examples:
  - text: |2
       Exception during run: Error: Cannot find module '../src/tax.js'
      Require stack:
      - /srv/app/web/broken/tax.test.js
          at require (node:internal/modules/helpers:182:18)
          at Object.<anonymous> (/srv/app/web/broken/tax.test.js:1:1)
      done
    message: "Error: Cannot find module '../src/tax.js'"
    file: /srv/app/web/broken/tax.test.js
    last_line: 5
---
name: jasmine_failure
role: test
priority: 1
after: '^Failures:$'
starts: '^(?:\d+\)|Suite error:) (?P<test>.+)'
indented: true
blank_lines: 1
requires: '^ +Message:$'
fields:
  - 'Message:\n *(?P<message>\S.*)'
examples:
  - text: |
      Failures:
      1) adds up
        Message:
          Expected 8 to be 7.
        Stack:
              at UserContext.<anonymous> (/srv/app/web/jasmine/cart.js:8:36)

      3 specs, 1 failure
    test: adds up
    message: Expected 8 to be 7.
    file_line: 8
    last_line: 6
---
name: cucumber_js_failure
role: test
priority: 2
after: '^Failures:$'
starts: '^\d+\) Scenario: (?P<test>.+) # (?P<file>\S+):(?P<line>\d+)$'
indented: true
blank_lines: 1
requires: '^ +(?:✖|\?) '
fields:
  - '^ +(?:✖|\?) .*\n +(?P<message>\S.*)'
examples:
  - text: |
      Failures:

      1) Scenario: Adding up # features/cart.feature:2
         ✔ Given a cart # features/steps.js:1
         ✖ Then the total is 7 # features/steps.js:1
             AssertionError [ERR_ASSERTION]: 8 == 7

      1 scenario (1 failed)
    test: Adding up
    message: 'AssertionError [ERR_ASSERTION]: 8 == 7'
    file: features/cart.feature
    last_line: 6
---
name: karma_failure
role: test
starts: '^(?:Headless)?(?:Chrome|Firefox|Safari|PhantomJS|Edge|IE|Electron)[\w .]* \([^)]*\) (?P<test>.+) FAILED$'
indented: true
fields:
  - '\n\s*(?P<message>\S.*)'
examples:
  - text: |
      Chrome Headless 120.0.0.0 (Linux x86_64) cart adds up FAILED
          Expected 8 to be 7.
      Chrome Headless 120.0.0.0 (Linux x86_64): Executed 2 of 2 (1 FAILED) (0.1 secs / 0.1 secs)
    test: cart adds up
    message: Expected 8 to be 7.
    last_line: 2
---
name: karma_browser_error
role: verdict
starts: '^(?:Headless)?(?:Chrome|Firefox|Safari|PhantomJS|Edge|IE|Electron)[\w .]* \([^)]*\) ERROR$'
indented: true
fields:
  - '\n\s*(?P<message>\w.*)'
examples:
  - text: |
      Firefox 120.0 (Linux x86_64) ERROR
        Disconnected, because no message in 30000 ms.
    message: Disconnected, because no message in 30000 ms.
---
name: playwright_failure
role: test
priority: 1
starts: '^\d+\) (?P<test>(?:\[[^\]]+\] › )?(?P<file>\S+):(?P<line>\d+):\d+ › .*?)(?: (?:─)+)?$'
indented: true
blank_lines: 2
fields:
  - '\A.*\n+ *(?P<message>\S.*)'
  - '^\s+at (?:.* \()?(?P<file>[^\s(]+\.\w+):(?P<line>\d+):\d+'
examples:
  - text: |2
        1) e2e/cart.spec.js:7:1 › adds up ──────────

          Error: expect(received).toBe(expected) // Object.is equality

              at /srv/app/web/e2e/cart.spec.js:8:36

        1 failed
    test: e2e/cart.spec.js:7:1 › adds up
    message: 'Error: expect(received).toBe(expected) // Object.is equality'
    file_line: 8
    last_line: 5
---
name: playwright_flaky
role: flaky
after: '^\d+ flaky$'
starts: '^(?P<test>(?:\[[^\]]+\] › )?\S+:\d+:\d+ › .*?)(?: (?:─)+)?$'
examples:
  - text: |2
        1 flaky
          e2e/cart.spec.js:7:1 › adds up ──────────
    test: e2e/cart.spec.js:7:1 › adds up
---
name: node_test_failure
role: test
above: '^test at \S+:\d+:\d+$'
starts: '^✖ (?P<test>.+) \([\d.]+ms\)$'
indented: true
blank_lines: 1
requires: '\n'
examples:
  - text: |
      ✖ prices an unknown item (0.148822ms)
        TypeError [Error]: Cannot read properties of undefined (reading 'price')
            at price (/srv/app/web/src/cart.js:3:22)

      ℹ tests 3
    test: prices an unknown item
    message: "TypeError [Error]: Cannot read properties of undefined (reading 'price')"
    file_line: 3
    last_line: 3
---
# A title has no mark of its own, so the block opens at the line below it. Three blank lines part two tests.
name: ava_failure
role: test
priority: 1
after: '^✘ \[fail\]: '
starts:
  - '^[^\s:]+\.[cm]?[jt]sx?:\d+$'
  - '^(?:Error thrown in test|Rejected promise returned by test|Test finished without running any assertions)'
above: '^(?:[^─✘✔].*)?$'
continues: '^.'
blank_lines: 2
until: '^─$'
requires: '\A.+\n\n(?:\S+:\d+\n\n|Error thrown|Rejected promise|Test finished)'
fields:
  - '\A(?P<test>.+)\n\n(?:(?P<file>[^\s:]+):(?P<line>\d+)$)?'
  - '^(?P<message>\w*Error: .*)'
  - '^(?P<message>Difference.*:\n\n[-+] .*\n[-+] .*)'
  - '\A.+\n\n(?:\S+:\d+\n\n(?: *\d+:.*\n)*\n?)?(?P<message>\S.*)'
source: '^ *\d+: '
examples:
  - text: |2
        ✘ [fail]: adds up
        ─

        adds up

        ava/cart.mjs:8

         8:   t.is(total(['apple', 'pear']), 7);

        Difference (- actual, + expected):

        - 8
        + 7

        ─
    test: adds up
    message: 'Difference (- actual, + expected): - 8 + 7'
    file: ava/cart.mjs
    file_line: 8
    first_line: 4
    last_line: 13
---
# Bun names a test after its error.
name: bun_test_failure
role: test
after: '^bun test v\d'
starts: '^(?P<message>(?:error|\w*Error): .*)'
above: '^(?:\d+ \|.*|\^)$'
through: '^\(fail\) '
until: '^(?:\((?:pass|skip)\) |-{20}| *\d+ pass$)'
requires: '^\(fail\) '
fields:
  - '^\(fail\) (?P<test>.+?)(?: \[[\d.]+m?s\])?$'
examples:
  - text: |
      bun test v1.5.0 (9749a871a)
      5 |   expect(8).toBe(7);
                      ^
      error: expect(received).toBe(expected)

            at <anonymous> (/srv/app/cart.test.ts:5:13)
      (fail) cart > adds up [0.41ms]
       1 fail
    test: cart > adds up
    message: 'error: expect(received).toBe(expected)'
    file_line: 5
    first_line: 2
    last_line: 7
counterexamples:
  - |
    bun test v1.5.0 (9749a871a)
    Error: connection refused
    (pass) cart > logs a warning
---
name: bun_test_status
role: test_status
starts: '^\(fail\) (?P<test>.+?)(?: \[[\d.]+m?s\])?$'
indented: true
examples:
  - text: (fail) cart > adds up [0.41ms]
    test: cart > adds up
---
name: bun_unhandled_error
role: test
starts: '^# Unhandled error between tests$'
until: '^(?: *\d+ pass|\((?:pass|fail)\) .*|\S+\.[cm]?[jt]sx?:)$'
heading: '^(?P<test>(?P<file>\S+\.[cm]?[jt]sx?)):$'
fields:
  - '^(?P<message>(?:error|\w*Error): .*)'
examples:
  - text: |
      tax.test.ts:

      # Unhandled error between tests
      -------------------------------
      error: Cannot find module './tax.js' from '/srv/app/tax.test.ts'
      -------------------------------

       1 pass
    test: tax.test.ts
    message: "error: Cannot find module './tax.js' from '/srv/app/tax.test.ts'"
    last_line: 6
---
name: deno_test_failure
role: test
after: '^ERRORS$'
starts: '^(?P<test>.+) => (?P<file>\S+):(?P<line>\d+):\d+$'
until: '^ ?FAILURES$'
requires: '\A.*\nerror: '
fields:
  - '^error: (?P<message>.*)'
  - '^ +at (?:.* \()?(?P<file>file://\S+?):(?P<line>\d+):\d+'
examples:
  - text: |2
       ERRORS

      adds up => ./cart_test.ts:2:6
      error: Error: 8 is not 7
          at file:///srv/app/cart_test.ts:3:9

       FAILURES
    test: adds up
    message: 'Error: 8 is not 7'
    file: /srv/app/cart_test.ts
    file_line: 3
    last_line: 5
---
# The Test Anything Protocol: Node's test runner, tape, QUnit and Bats.
name: tap_failure
role: test
starts: '^not ok \d+(?: -)? ?(?P<test>.*)'
indented: true
continues: '^#(?: {2,}| \(| \S+: | `|$)'
until: '^# (?:Subtest|tests|pass|fail)\b'
blank_lines: 1
fields:
  - '^ +message: "?failed"?\n.*\n +(?P<message>actual +: .*\n +expected: .*)'
  - '^ +(?:error|message): (?:[|>][-+]?\n +)?(?P<message>\S.*)'
  - '^ +operator: \w+\n +(?P<message>expected: .*\n +actual: .*)'
  - '^# +(?P<message>`.*'' failed.*)'
  - 'location: ''(?P<file>.+):(?P<line>\d+):\d+'
  - 'in test file (?P<file>\S+), line (?P<line>\d+)'
examples:
  - text: |
      not ok 2 adds up
      # (in test file cart.bats, line 7)
      #   `[ "$(total 3 4)" -eq 7 ]' failed
      ok 3 loads prices
    test: adds up
    file: cart.bats
    file_line: 7
    last_line: 3
  - text: |
      not ok 1 cart > adds up
        ---
        message: failed
        severity: failed
        actual  : 8
        expected: 7
        ...
      1..1
    test: cart > adds up
    message: 'actual : 8 expected: 7'
    last_line: 7
counterexamples:
  - 'not ok 3 rounds up # TODO not written'
---
name: tap_parent
role: summary
priority: 1
starts: '^not ok \d+ - '
indented: true
requires: 'failureType: ''subtestsFailed'''
examples:
  - text: |
      not ok 1 - cart
        ---
        failureType: 'subtestsFailed'
        ...
---
name: javascript_test_totals
role: summary
starts:
  - '^(?:Test Suites|Tests): +\d+ failed'
  - '^(?:\d+ failing|\d+ tests? failed|\d+ specs?, [1-9]\d* failures?|✖ failing tests:)$'
  - '^(?:Test Files|Tests) +\d+ failed'
  - '^(?:FAILED \| \d+ passed \| |error: Test failed$|\d+ scenarios? \(\d+ failed|✖ +\d+ of \d+ failed \()'
continues: '^(?:Tests|Snapshots|Time|Ran all|Start at|Duration)\b'
examples:
  - text: |
      Test Suites: 1 failed, 1 total
      Tests:       2 failed, 1 passed, 3 total
      done
    last_line: 2

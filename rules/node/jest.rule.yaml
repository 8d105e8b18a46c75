name: node_assertion_failed
description: An assertion in a JavaScript test failed.
tags: [node, test]
priority: -23
when:
  - regex:
      - expect\((?:received|jest\.fn\(\)|locator)\)\.(?:not\.|resolves\.|rejects\.)?to\w+
      - AssertionError \[ERR_ASSERTION\]
      - '^\s*AssertionError: expected .* to \w'
    per_line: true
    counterexamples:
      - expect(total).toBe(3)
examples:
  - 'AssertionError [ERR_ASSERTION]: Expected values to be strictly equal:'
  - expect(received).toBe(expected) // Object.is equality
  - 'AssertionError: expected 1 to equal 2'
advice: >-
  Run that test alone, by its file and title. If it passes alone, look for state shared between tests or a missing
  `await`; if only in CI, for a dependence on the time zone, locale or timing.
---
name: node_test_timeout
description: An asynchronous test did not finish in time.
tags: [node, test]
when:
  - regex:
      - Exceeded timeout of \d+ ?ms for a
      - Async callback was not invoked within
      - '(?:Error: [Tt]imeout|Test timeout) of \d+ms exceeded\.'
      - (?:Test|Hook) timed out in \d+ms
      - Navigation [Tt]imeout (?:of \d+ ms exceeded|Exceeded)
      - 'page\.(?:goto|waitFor(?:URL|LoadState|Response|Event|Function|Navigation)): Timeout \d+ms exceeded'
      - 'TimeoutError: [Ww]aiting for'
    per_line: true
    counterexamples:
      - 'timeout: 5000ms'
examples:
  - Timeout - Async callback was not invoked within the 5000 ms timeout
  - 'thrown: "Exceeded timeout of 5000 ms for a test.'
  - 'Error: Timeout of 2000ms exceeded. For async tests and hooks, ensure "done()" is called'
  - 'Error: Test timed out in 5000ms.'
advice: >-
  Look for a promise that never settles, a `done` that is never called, or fake timers that are not advanced. Raise the
  timeout only if the work is truly slow.
---
name: playwright_browser_missing
description: Playwright's browser or its system libraries are not installed.
tags: [node, test]
when:
  - regex:
      - ^(?!.*\bthrow ).*?Executable doesn.t exist at .*playwright
      - ^(?!.*\bthrow ).*?Host system is missing dependencies to run browsers
    per_line: true
    counterexamples:
      - Chromium downloaded
examples:
  - Host system is missing dependencies to run browsers.
  - "browserType.launch: Executable doesn't exist at /cache/ms-playwright/chromium-1091/chrome"
  - Host system is missing dependencies to run browsers.
advice: >-
  Run `npx playwright install --with-deps`, or `playwright install --with-deps` for Python, as the user who runs the
  tests. Each Playwright release needs its own browsers, so a cache or image must be of the same version.
---
name: test_none_found
description: The test runner found no tests.
tags: [node, test]
when:
  - regex:
      - No test(?:s| files) found, exiting with code 1
      - Your test suite must contain at least one test
      - 'No test files found:'
      - No tests found for given includes
    per_line: true
    counterexamples:
      - No tests found, exiting with code 0
examples:
  - Your test suite must contain at least one test.
  - 'Error: No test files found: "test"'
  - '> No tests found for given includes: [app.SumTest]'
  - No tests found, exiting with code 1
advice: Check the working folder, and the files' names against the runner's pattern and any filter.
---
name: node_test_failed
description: A JavaScript test or suite failed.
tags: [node, jest]
priority: -24
when:
  - regex:
      - \bFAIL\s+\S+\.(?:test|spec)\.[cm]?[jt]sx?
      - Tests:?\s+[1-9]\d* failed
    per_line: true
    counterexamples:
      - 'Tests:       12 passed, 12 total'
examples:
  - FAIL src/cart.test.ts
  - 'Tests:       1 failed, 4 passed, 5 total'
  - ' FAIL  src/sum.test.js'
advice: >-
  Run the first file that failed by itself, by passing its path to the test runner. If it passes alone, the tests share
  state or depend on their order.
---
name: jest_test_failed
description: A Jest test failed.
tags: [node, test]
priority: -21
when:
  - regex: ^\s*● (?!Console$|Validation |Deprecation |Test suite failed|Cannot log after|process\.exit)\S
    per_line: true
    counterexamples:
      - '  ● Console'
  - regex: (?:\bat .*:\d+:\d+\)?$|^\s*> +\d+ \| |expect\((?:received|jest\.fn\(\))\))
    per_line: true
examples:
  - |2-
      ● sum › adds

        expect(received).toBe(expected) // Object.is equality
  - |2-
      ● loads the cart

        no stock

          at Object.<anonymous> (src/cart.test.js:4:9)
advice: >-
  Run it alone with `npx jest FILE -t 'TITLE'`. If it passes alone, look for mocks, timers or module state that an
  earlier test leaves behind.
---
name: jest_worker_crashed
description: A process in which Jest ran tests died.
tags: [node, test]
priority: -10
when:
  - regex:
      - Jest worker encountered \d+ child process exceptions
      - 'A jest worker process \(pid=\d+\) was terminated by another process'
    per_line: true
    counterexamples:
      - A worker process has failed to exit gracefully and has been force exited.
examples:
  - Jest worker encountered 4 child process exceptions, exceeding retry limit
  - 'A jest worker process (pid=4711) was terminated by another process: signal=SIGKILL, exitCode=null.'
advice: >-
  Run that file with `npx jest --runInBand FILE`, which shows the real error. It is usually a rejected promise that
  nothing handles, a call of `process.exit`, or too little memory, for which `--maxWorkers` helps.
---
name: jest_suite_not_loaded
description: Jest could not load a test file.
tags: [node, test]
priority: -21
when:
  - regex: ● Test suite failed to run
    per_line: true
    counterexamples:
      - 'Test Suites: 2 passed, 2 total'
examples:
  - '  ● Test suite failed to run'
  - |-
    FAIL src/sum.test.js
      ● Test suite failed to run
advice: >-
  The file broke while it was imported, so none of its tests ran. Run `npx jest FILE`, and check `transform`,
  `moduleNameMapper` and `testEnvironment` in Jest's configuration.
---
name: jest_syntax_not_transformed
description: Jest met syntax that nothing transformed for it.
tags: [node, test]
priority: 6
when:
  - regex:
      - trying to import a file which Jest cannot parse
      - Jest failed to parse a file
    per_line: true
    counterexamples:
      - Ran all test suites.
examples:
  - '    This usually means that you are trying to import a file which Jest cannot parse'
  - '    Jest failed to parse a file. This happens e.g. when your code or its dependencies use non-standard JavaScript syntax'
advice: >-
  See the file under "Details". In node_modules it is usually an ES module: exempt that package in
  `transformIgnorePatterns`. Your own TypeScript or JSX needs a `transform` such as babel-jest or ts-jest, and styles
  need `moduleNameMapper`.
---
name: jest_snapshot_differs
description: A Jest snapshot does not match, or is missing in CI.
tags: [node, test]
priority: -9
when:
  - regex:
      - expect\(received\)\.to(?:Match|ThrowErrorMatching)(?:Inline)?Snapshot\(
      - '^\s*Snapshot name: `'
      - › \d+ snapshots? failed
      - New snapshot was not written
    per_line: true
    counterexamples:
      - 'Snapshots:   2 passed, 2 total'
examples:
  - |2-
        expect(received).toMatchSnapshot()

        Snapshot name: `renders 1`
  - ' › 1 snapshot failed.'
advice: >-
  If the change was meant, run `npx jest FILE -u` and commit the snapshot. If a date, id or path differs on each run,
  fix that value in the test.
---
name: vitest_test_failed
description: A Vitest test failed.
tags: [node, test]
priority: -21
when:
  - regex:
      - \bFAIL +(?:\|?[\w@/-]+\|? +)?(?P<file>[\w@./-]+\.[cm]?[jt]sx?) (?:> \S|\[ \S)
      - ^\s*❯ (?:\S+ )?(?P<file>[\w@./-]+\.(?:test|spec)\.[cm]?[jt]sx?):\d+:\d+
    per_line: true
    counterexamples:
      - ' ✓ src/sum.test.ts (2 tests) 3ms'
examples:
  - |2-
     FAIL  src/sum.test.ts > sum > adds
    AssertionError: expected 3 to be 4 // Object.is equality
  - |-
    Error: no stock
     ❯ src/cart.test.ts:4:9
advice: >-
  Run it alone with `npx vitest run {file}`, and add `-t 'TITLE'` for one test. If it passes alone, look for mocks,
  timers or module state that an earlier test leaves behind.
---
name: vitest_snapshot_differs
description: A Vitest snapshot does not match.
tags: [node, test]
priority: -9
when:
  - regex: 'Error: Snapshot `.*` mismatched'
    per_line: true
    counterexamples:
      - '  Snapshots  1 written'
examples:
  - 'Error: Snapshot `renders 1` mismatched'
  - |2-
     FAIL  src/card.test.ts > renders
    Error: Snapshot `card > renders 1` mismatched
advice: >-
  If the change was meant, run `npx vitest run -u` and commit the snapshot. In CI Vitest writes none, so a missing one
  fails too.
---
name: mocha_test_failed
description: A Mocha test failed.
tags: [node, test]
priority: -21
when:
  - regex:
      - ^\s*[1-9]\d* failing\s*$
      - \bat Context\.(?:<anonymous>|\w+) \(.*:\d+:\d+\)
      - ^\s*\+ expected - actual\s*$
    per_line: true
    counterexamples:
      - '  4 passing (12ms)'
unless:
  - regex: '^\d+\) Scenario: '
    per_line: true
examples:
  - '  1 failing'
  - |2-
         AssertionError: expected 1 to equal 2
          at Context.<anonymous> (test/sum.js:5:20)
advice: >-
  Put `.only` on that test, or pass Mocha `--grep 'TITLE'`, to run it alone. A failure in a "before" hook skips the rest
  of its suite, so mend that first.
---
name: node_test_runner_failed
description: A test of Node's own test runner failed.
tags: [node, test]
priority: -21
when:
  - regex:
      - '^\s*✖ failing tests:'
      - ^\s*test at \S+:\d+:\d+$
      - "failureType: '(?:testCodeFailure|hookFailed|subtestsFailed|cancelledByParent)'"
      - \bat TestContext\.<anonymous> \(
      - '\bat Test\.(?:run|runInAsyncScope) \(node:'
    per_line: true
    counterexamples:
      - ℹ fail 0
examples:
  - |-
    test at test/sum.test.js:4:1
    ✖ adds (1.2ms)
      AssertionError [ERR_ASSERTION]: 3 == 4
  - |-
    not ok 1 - adds
      ---
      failureType: 'testCodeFailure'
advice: >-
  Run it alone with `node --test --test-name-pattern='TITLE' FILE`. A test that its parent cancelled was not awaited.
---
name: ava_test_failed
description: An AVA test failed.
tags: [node, test]
priority: -21
when:
  - regex:
      - '^\s*[✘✖] \[fail\]: \S'
      - '^\s*Difference \(- actual, \+ expected\):'
      - '^\s*(?:Rejected promise returned by test\. Reason|Error thrown in test):'
    per_line: true
    counterexamples:
      - '  ✔ adds'
examples:
  - '  ✘ [fail]: adds'
  - '  Difference (- actual, + expected):'
advice: >-
  Run it alone with `npx ava FILE --match='TITLE'`; `-u` updates snapshots. AVA runs a file's tests at the same time, so
  try `--serial` if it passes alone.
---
name: jasmine_spec_failed
description: A Jasmine spec failed, by itself or under Karma.
tags: [node, test]
priority: -21
when:
  - regex:
      - \bat <Jasmine>
      - \bat UserContext\.(?:<anonymous>|apply) \(
      - ^\d+ specs?, [1-9]\d* failures?
    per_line: true
    counterexamples:
      - 4 specs, 0 failures
examples:
  - |2-
        Expected 3 to be 4.
            at <Jasmine>
            at UserContext.<anonymous> (spec/sum.spec.js:3:20)
  - 4 specs, 1 failure
advice: >-
  Change its `it` to `fit` to run it alone. Jasmine shuffles specs, so if it then passes, repeat the run with the same
  seed to find the one that leaks state.
---
name: karma_test_failed
description: A test failed in a browser that Karma ran.
tags: [node, test]
priority: -22
when:
  - regex:
      - (?:Chrome|Chromium|Firefox|PhantomJS|Safari|Edge)[\w ]* [\d.]+ \([^)]*\) \S.* FAILED$
      - ': Executed \d+ of \d+ \([1-9]\d* FAILED\)'
    per_line: true
    counterexamples:
      - 'Chrome Headless 120.0.0.0 (Linux x86_64): Executed 4 of 4 SUCCESS'
examples:
  - Chrome Headless 120.0.0.0 (Linux x86_64) sum adds FAILED
  - 'Firefox 121.0 (Linux x86_64): Executed 4 of 4 (1 FAILED) (0.02 secs / 0.01 secs)'
advice: >-
  Focus that test (`fit` in Jasmine, `it.only` in Mocha), start Karma with `--no-single-run`, and open its debug page to
  use the browser's tools.
---
name: karma_browser_lost
description: Karma lost its browser, or never reached it.
tags: [node, test]
priority: -8
when:
  - regex:
      - 'Disconnected ?(?:\(\d+ times\))?(?: ?, because no message in|reconnect failed before timeout| Client disconnected)'
      - (?:has|have) not captured in \d+ ms
      - (?:Chrome|Firefox|PhantomJS)\w* failed \d+ times \(
    per_line: true
    counterexamples:
      - Connected on socket 1a2b with id 42
examples:
  - Disconnected, because no message in 30000 ms.
  - 'ERROR [launcher]: ChromeHeadless failed 2 times (cannot start). Giving up.'
advice: >-
  If no test ran, use a headless browser and read its own error above. If it stops midway, the last test hangs or the
  browser ran out of memory; raise `browserNoActivityTimeout` only for slow work.
---
name: playwright_test_failed
description: A Playwright test failed.
tags: [node, test]
priority: -20
when:
  - regex: ^\s*\d+\) (?:\[[\w -]+\] › )?(?P<test>[\w@./-]+\.[cm]?[jt]sx?:\d+):\d+ › \S
    per_line: true
    counterexamples:
      - '  ✓  1 [chromium] › tests/home.spec.ts:3:5 › has title (1.2s)'
examples:
  - '  1) [chromium] › tests/home.spec.ts:3:5 › has title ───────'
  - |2-
      2) tests/sum.spec.js:2:1 › adds
        Error: expect(received).toBe(expected) // Object.is equality
advice: >-
  Run it alone with `npx playwright test {test} --trace on`, then step through the trace with `npx playwright
  show-trace`. `--repeat-each 10` shows whether it is flaky.
---
name: playwright_element_wait_failed
description: Playwright waited in vain for an element.
tags: [node, test]
priority: 1
when:
  - regex:
      - '(?:locator|page)\.(?:click|fill|check|hover|press|waitFor|waitForSelector|selectOption|textContent): (?:Test timeout of|Timeout) \d+ms exceeded'
      - Timed out \d+ms waiting for expect\(locator\)
      - 'Error: expect\(locator\)\.(?:not\.)?to\w+\(.*\) failed'
      - 'strict mode violation: (?:locator|getBy)'
    per_line: true
    counterexamples:
      - await expect(locator).toBeVisible();
examples:
  - 'Error: locator.click: Test timeout of 30000ms exceeded.'
  - 'Error: expect(locator).toBeVisible() failed'
advice: >-
  The call log says whether the locator found nothing, several elements, or one in the wrong state. Run with `--trace
  on` to see the page at that moment; a longer timeout seldom helps.
---
name: playwright_screenshot_differs
description: A Playwright screenshot differs from the stored one, or there is none.
tags: [node, test]
priority: 2
when:
  - regex:
      - \d+ pixels \(ratio [\d.]+ of all image pixels\) are different
      - A snapshot doesn.t exist at \S
      - 'Error: Screenshot comparison failed'
    per_line: true
    counterexamples:
      - await expect(page).toHaveScreenshot();
examples:
  - '  1204 pixels (ratio 0.01 of all image pixels) are different.'
  - "Error: A snapshot doesn't exist at /app/tests/home-linux.png, writing actual."
advice: >-
  Compare the images in the report. If the change was meant, run `npx playwright test --update-snapshots` on the same
  system as CI, since rendering differs between systems.
---
name: cypress_test_failed
description: A Cypress command or assertion failed.
tags: [node, test]
priority: -9
when:
  - regex:
      - '(?:Assertion|Cypress)Error: Timed out retrying'
      - '\bCypressError: \S'
      - The following error originated from your application code, not from Cypress
    per_line: true
    counterexamples:
      - ✔  All specs passed!
examples:
  - 'AssertionError: Timed out retrying after 4000ms: Expected to find element: `#save`, but never found it.'
  - 'CypressError: `cy.visit()` failed trying to load:'
advice: >-
  See the page at that moment in cypress/screenshots, and run one file with `npx cypress run --spec FILE`. Wait for a
  request with `cy.intercept` and its alias, not for a fixed time.
---
name: testing_library_element_missing
description: A Testing Library query found no element, or several.
tags: [node, test]
when:
  - regex: 'ElementError: (?:Unable to find|Found multiple elements)'
    per_line: true
    counterexamples:
      - screen.getByText('Save')
examples:
  - 'TestingLibraryElementError: Unable to find an element with the text: Save.'
  - 'TestingLibraryElementError: Found multiple elements with the role "button"'
advice: >-
  The printed DOM is what was there at that moment. Use `await findBy...` for content that comes later, and narrow a
  query with `name` or `within`.
---
name: mocha_test_threw
description: A Mocha test or hook threw an error.
tags: [node, test]
priority: -21
when:
  - regex: '^     (?:Uncaught )?[\w.]*(?:Error|Exception)(?: \[\w+\])?(?::|$)'
    per_line: true
    counterexamples:
      - '    Error: no stock'
  - regex: ^  \d+\) \S
    per_line: true
  - regex: ^      at .*(?:\.[cm]?[jt]sx?|\.coffee|node:[\w/]+):\d+
    per_line: true
examples:
  - |2-
      1) Cart
           with no stock
             refuses the order:
         StockError: none left
          at reserve (src/cart.js:3:9)
  - |2-
      2) Cart loads:
         Uncaught Error: no stock
          at Timeout._onTimeout (src/cart.js:8:11)
advice: >-
  Put `.only` on that test, or pass Mocha `--grep 'TITLE'`, to run it alone. An error marked "Uncaught" may come from
  work that an earlier test left running.
---
name: bun_test_failed
description: A test failed under Bun.
tags: [bun, test]
priority: -22
when:
  - regex: ^\(fail\) \S.* \[[\d.]+m?s\]$
    per_line: true
    counterexamples:
      - (pass) cart > adds up [0.41ms]
examples:
  - (fail) cart > adds up [0.41ms]
  - (fail) loads [12.00ms]
advice: >-
  Run it alone with `bun test FILE -t "TITLE"`. If it then passes, another file leaves a mock or a global behind, since
  by default all files share one process.
---
name: jest_config_invalid
description: Jest refused its configuration.
tags: [node, test]
priority: -16
when:
  - regex: '^\s*● Validation Error:'
    per_line: true
    counterexamples:
      - '● Validation Warning:'
examples:
  - |-
    ● Validation Error:

      Preset shop-preset not found.
  - |-
    ● Validation Error:

      Module <rootDir>/setup.js in the setupFiles option was not found.
advice: >-
  A preset, transform or environment that it names must be installed in this project, and paths start from `rootDir`.
  After an upgrade of Jest, check whether the option was renamed or its package split off.

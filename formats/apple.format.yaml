name: xctest_failure
role: test
priority: 1
starts: '^(?P<file>[^:]+):(?P<line>\d+): error: (?:-\[(?P<test>[^\]]+)\]|(?P<test2>\w+\.test\w*)) : (?P<message>.*)'
examples:
  - text: |
      /srv/app/Tests/CartTests.swift:9: error: CartTests.testTotal : XCTAssertEqual failed: ("8") is not equal to ("7")
      Test Case 'CartTests.testTotal' failed (0.002 seconds)
    test: CartTests.testTotal
    message: 'XCTAssertEqual failed: ("8") is not equal to ("7")'
    file: /srv/app/Tests/CartTests.swift
    file_line: 9
    last_line: 1
---
name: swift_testing_issue
role: test
priority: 1
starts: '^\S+ +Test (?P<test>.+?) recorded an issue(?: with .*?)? at (?P<file>\S+?):(?P<line>\d+):\d+: (?P<message>.*)'
continues: '^↳ '
examples:
  - text: |
      ✘ Test addsUp() recorded an issue at CartTests.swift:6:5: Expectation failed: (total → 8) == 7
      ↳ two items
      ✘ Test addsUp() failed after 0.001 seconds with 1 issue.
    test: addsUp()
    message: 'Expectation failed: (total → 8) == 7'
    file: CartTests.swift
    file_line: 6
    last_line: 2
counterexamples:
  - '✘ Test addsUp() recorded a known issue at CartTests.swift:6:5: Expectation failed: (total → 8) == 7'
---
name: swiftlint_violation
role: diagnostic
priority: 1
kind: lint
starts: '^(?P<file>[^:]+\.swift):(?P<line>\d+)(?::\d+)?: error: (?P<message>.* Violation: .* \(\w+\))$'
examples:
  - text: |
      /srv/app/Cart.swift:4:18: error: Force Cast Violation: Force casts should be avoided (force_cast)
      Done linting! Found 1 violation, 1 serious in 3 files.
    message: 'Force Cast Violation: Force casts should be avoided (force_cast)'
    file: /srv/app/Cart.swift
    file_line: 4
    last_line: 1
counterexamples:
  - >-
      /srv/app/Cart.swift:9:1: warning: Trailing Newline Violation: Files should end in one newline
      (trailing_newline)
---
name: xcpretty_test_failure
role: test
starts: '^(?P<test>test\w+), (?P<message>.+)'
above: '^\w+(?:\.\w+)?$'
indented: true
continues: '^(?:/\S+:\d+|```)$'
blank_lines: 1
resumes: '^```$'
fields:
  - '^(?P<file>/\S+):(?P<line>\d+)$'
examples:
  - text: |
      CartTests
        testTotal, XCTAssertEqual failed: ("8") is not equal to ("7")
        /srv/app/Tests/CartTests.swift:9
        ```
          XCTAssertEqual(total(3, 4), 7)
        ```

      Executed 3 tests, with 1 failure (0 unexpected) in 0.1 (0.1) seconds
    test: testTotal
    message: 'XCTAssertEqual failed: ("8") is not equal to ("7")'
    file: /srv/app/Tests/CartTests.swift
    file_line: 9
    last_line: 6
---
# xcbeautify prints the same with another cross.
name: xcpretty_test_status
role: test_status
starts:
  - '^✗ (?P<test>\w+), (?P<message>.+)'
  - '^✖ (?P<test>test\w+), (?P<message>.+)'
examples:
  - text: |2
          ✗ testTotal, XCTAssertEqual failed: ("8") is not equal to ("7")
    test: testTotal
    message: 'XCTAssertEqual failed: ("8") is not equal to ("7")'
    last_line: 1
  - text: |2
          ✖ testTotal, XCTAssertEqual failed: ("8") is not equal to ("7")
    test: testTotal
    message: 'XCTAssertEqual failed: ("8") is not equal to ("7")'
    last_line: 1
---
# Also xcbeautify's, which writes `[x]` where it has no colour.
name: xcpretty_error
role: diagnostic
priority: -1
kind: compile
starts:
  - '❌ +(?P<file>/[^:]+):(?P<line>\d+):\d+: (?P<message>.*)'
  - '^\[x\] (?P<file>/[^:]+):(?P<line>\d+):\d+: (?P<message>.*)'
resumes: '^\s*[~ ]*\^[~^ ]*$'
examples:
  - text: |
      ❌  /srv/app/Cart.swift:4:12: cannot find 'missing' in scope

          return missing
                 ^~~~~~~
      Done
    message: cannot find 'missing' in scope
    file: /srv/app/Cart.swift
    file_line: 4
    last_line: 4
---
name: xcodebuild_verdict
role: error
starts: '^(?:Testing failed:|The following build commands failed:)$'
indented: true
fields:
  - '\n\s*(?P<message>\S.*)'
examples:
  - text: |
      Testing failed:
      	No such module 'Tax'
      	Testing cancelled because the build failed.

      ** TEST FAILED **
    message: No such module 'Tax'
    last_line: 3
---
name: xcodebuild_error
role: error
priority: 1
kind: config
starts: '^xcodebuild: error: (?P<message>.*)'
indented: true
blank_lines: 1
examples:
  - text: |
      xcodebuild: error: The project named "Shop" does not contain a scheme named "Cart".
    message: The project named "Shop" does not contain a scheme named "Cart".
    last_line: 1
---
# fastlane marks its errors in the same way.
name: cocoapods_error
role: error
kind: dependency
starts: '^\[!\] (?P<message>.*)'
indented: true
blank_lines: 1
examples:
  - text: |
      [!] CocoaPods could not find compatible versions for pod "Tax":
        In Podfile:
          Tax (~> 2.0)
      Done
    message: 'CocoaPods could not find compatible versions for pod "Tax":'
    last_line: 3

name: xctest_test_failed
description: An XCTest or Swift Testing test failed.
tags: [swift]
priority: -13
when:
  - regex:
      - ': error: -\[\S+ test\w+\] : \S'
      - '\.swift:\d+: error: \w+\.test\w+ : \S'
      - Test [Cc]ase '.*' failed (?:on '.*' )?\([\d.]+ seconds\)
      - Test .* recorded an issue at \S+\.swift:\d+
      - '\.(?:swift|mm?):\d+: error: -\[\S+ \w+\] : \S'
      - ^\s*[✗✖] test\w+, \S
      - '^\s*(?:✗ )?\w+, (?:XCTAssert\w* failed|XCTUnwrap failed|Asynchronous wait failed|failed - |failed: caught )'
      - ^\s*✗ \w+_\w+, expected to \w
      - ^  test\w+, (?:\(\(.*\) failed|expected to \w|failed$)
    per_line: true
    counterexamples:
      - Test Case '-[AppTests.SumTests testAdds]' passed (0.001 seconds).
examples:
  - '/app/Tests/SumTests.swift:8: error: -[AppTests.SumTests testAdds] : XCTAssertEqual failed: ("3") is not equal to ("4")'
  - Test Case 'SumTests.testAdds' failed (0.002 seconds)
  - '    ✗ testTotal, XCTAssertEqual failed: ("8") is not equal to ("7")'
  - |-
    CartTests
      testLoad, Asynchronous wait failed: Exceeded timeout of 1 seconds
  - '/srv/app/CartSpec.swift:9: error: -[CartTests.CartSpec adds_up] : expected to equal <7>, got <8>'
advice: >-
  Run it alone with `swift test --filter NAME`, or `xcodebuild test -only-testing:TARGET/CLASS/METHOD`. Xcode keeps
  attachments and crash logs in the .xcresult bundle.
---
name: swiftlint_violation
description: SwiftLint found a serious violation.
tags: [swift]
priority: -12
when:
  - regex: '\.swift:\d+(?::\d+)?: error: .* Violation: .*\((?P<rule>[a-z_]+)\)$'
    per_line: true
    counterexamples:
      - '/app/Cart.swift:3:1: warning: Line Length Violation: Line should be 120 characters or less (line_length)'
examples:
  - '/app/Cart.swift:3:14: error: Force Cast Violation: Force casts should be avoided (force_cast)'
  - 'Cart.swift:9: error: Line Length Violation: Line should be 200 characters or less (line_length)'
advice: >-
  `swiftlint --fix` mends what it can, and `swiftlint rules {rule}` describes this rule. If the code is meant so, put
  `// swiftlint:disable:next {rule}` above the line.
---
name: swift_tools_too_old
description: A Swift package needs a newer toolchain.
tags: [swift]
priority: 2
when:
  - regex:
      - requires a minimum Swift tools version of \d
      - is using Swift tools version [\d.]+ but the installed version is
    per_line: true
    counterexamples:
      - // swift-tools-version:5.9
examples:
  - "error: package at '/app' requires a minimum Swift tools version of 5.9.0 (currently 5.7.0)"
  - "error: 'app': package 'app' is using Swift tools version 6.0.0 but the installed version is 5.10.0"
advice: >-
  Select a newer Xcode or Swift image. If the package is a dependency, you can pin it to an earlier release instead and
  commit Package.resolved.
---
name: xctest_crashed
description: The process that runs the XCTest tests crashed or ended early.
tags: [swift, test]
priority: -12
when:
  - regex:
      - Restarting after unexpected exit(?:, crash, or test timeout| or crash)
      - \bTest crashed with signal \w
      - Early unexpected exit, operation never finished bootstrapping
      - '[Tt]he test runner (?:exited with code -?\d+|crashed) before'
      - '^\s*(?:[✗✖] )?test\w+, (?:[Tt]est crashed|Crash: )'
    per_line: true
    counterexamples:
      - Test Case '-[CartTests testCrashReport]' passed (0.001 seconds).
examples:
  - Restarting after unexpected exit, crash, or test timeout in CartTests.testTotal(); summary will include totals from previous launches.
  - Early unexpected exit, operation never finished bootstrapping - no restart will be attempted
advice: >-
  Look for a crash report in the .xcresult bundle or in ~/Library/Logs/DiagnosticReports. A formatter such as xcpretty
  can hide the "Fatal error" line, so keep the raw output of xcodebuild with `tee`.

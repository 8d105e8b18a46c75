name: dart_unsolvable
description: Pub finds no set of versions that meets the constraints.
tags: [dart]
when:
  - regex: The current (?:Dart|Flutter) SDK version is \S
    per_line: true
    counterexamples:
      - Resolving dependencies...
  - regex: version solving failed
    per_line: true
examples:
  - |-
    The current Dart SDK version is 3.0.0.
    Because app requires SDK version ^3.4.0, version solving failed.
  - |-
    The current Flutter SDK version is 3.10.0.
    Because app depends on shop which requires Flutter SDK version >=3.19.0, version solving failed.
advice: >-
  Use an SDK inside the range that is named, and pin it in CI, or choose a release of the package that supports yours.
---
name: dart_diagnostic
description: Dart's compiler or analyzer rejects the code.
tags: [dart]
priority: -15
when:
  - regex:
      - '\.dart:\d+:\d+: Error: \S'
      - ^\s*error [•-] .*\.dart:\d+:\d+ [•-] \S
    per_line: true
    counterexamples:
      - No issues found!
examples:
  - "lib/main.dart:8:3: Error: Undefined name 'total'."
  - "  error • Undefined name 'total' • lib/main.dart:8:3 • undefined_identifier"
advice: >-
  Fetch packages and run any code generator first, then mend the first error; `dart fix --apply` knows some. If the file
  is in the pub cache, that package does not suit this SDK.
---
name: dart_unhandled_exception
description: A Dart program ended on an exception.
tags: [dart]
priority: -27
when:
  - regex: ^#\d+ +\S.* \((?:file:///|package:)\S+\.dart:\d+
    per_line: true
    counterexamples:
      - '#0 main (main.c:3)'
  - regex: 'Unhandled [Ee]xception:'
    per_line: true
examples:
  - |-
    Unhandled exception:
    Bad state: No element
    #0      main (file:///srv/app/run.dart:2:7)
  - |-
    Unhandled exception:
    FormatException: Invalid number
    #3      load (package:shop/cart.dart:9:3)
advice: >-
  Go to the first frame in your own package and check the value that it passes. A future's error escapes `try` unless
  the future is awaited.
---
name: dart_test_failed
description: A Dart or Flutter test failed.
tags: [dart, test]
priority: -21
when:
  - regex:
      - '^\d\d:\d\d \+\d+(?: ~\d+)? -\d+: (?!loading ).+ \[E\]$'
      - EXCEPTION CAUGHT BY FLUTTER TEST FRAMEWORK
    per_line: true
    counterexamples:
      - '00:01 +3: All tests passed!'
examples:
  - '00:00 +0 -1: Cart adds up [E]'
  - ══╡ EXCEPTION CAUGHT BY FLUTTER TEST FRAMEWORK ╞════════════
advice: >-
  Run it alone with `dart test FILE --plain-name "TITLE"`, or the same with `flutter test`.
---
name: dart_analyzer_warning
description: Dart's analyzer gave a warning or a lint.
tags: [dart, lint]
priority: -29
when:
  - regex: ^\s*(?:warning|info) [•-] .*\.dart:\d+:\d+ [•-] (?:.* [•-] )?(?P<rule>[a-z_]+)$
    per_line: true
    counterexamples:
      - No issues found!
examples:
  - 'warning • Unused import: ''dart:io'' • lib/cart.dart:1:8 • unused_import'
  - '   info - lib/cart.dart:4:3 - Don''t invoke ''print'' in production code. - avoid_print'
advice: >-
  The analyzer fails on warnings, and `flutter analyze` on infos too. `dart fix --apply` mends many; if the code is
  meant so, put `// ignore: {rule}` above the line.

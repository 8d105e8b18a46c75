name: perl_test_failure
role: test
starts: '^# +Failed test(?: ''(?P<test>.*)'')?'
continues: '^#(?:  |$)'
until: '^# +Failed test'
fields:
  - 'at (?P<file>\S+) line (?P<line>\d+)'
  - '^# +(?P<message>got: .*)'
examples:
  - text: |
      #   Failed test 'adds up'
      #   at t/cart.t line 5.
      #          got: '8'
      #     expected: '7'
      t/cart.t ..
    test: adds up
    message: 'got: ''8'''
    file: t/cart.t
    file_line: 5
    last_line: 4
counterexamples:
  - '#   Failed (TODO) test ''adds up'''
---
name: perl_error
role: error
priority: -1
kind: crash
starts: '^(?P<message>(?:Can''t |syntax error|Global symbol|Undefined subroutine|Bareword|Died).*?) at (?P<file>\S+) line (?P<line>\d+)'
indented: true
continues: '^(?:BEGIN failed|Compilation failed in require)'
examples:
  - text: |
      Global symbol "$missing" requires explicit package name (did you forget to declare "my $missing"?) at bad.pl line 3.
    message: Global symbol "$missing" requires explicit package name (did you forget to declare "my $missing"?)
    file: bad.pl
    file_line: 3
    last_line: 1
  - text: |
      Can't locate Tax.pm in @INC (you may need to install the Tax module) at t/tax.t line 1.
      BEGIN failed--compilation aborted at t/tax.t line 1.
      t/tax.t ...
    message: Can't locate Tax.pm in @INC (you may need to install the Tax module)
    file: t/tax.t
    file_line: 1
    last_line: 2
---
# `die` and `warn` print alike.
name: perl_located_message
role: warning
priority: -2
starts: '^(?P<message>.+) at (?:(?P<file>\S+) )?line (?P<line>\d+)(?:\.$|, column \d+\.)'
examples:
  - text: |
      unknown item: plum at lib/Cart.pm line 4.
    message: 'unknown item: plum'
    file: lib/Cart.pm
    file_line: 4
    last_line: 1
---
name: perl_critic_violation
role: diagnostic
kind: lint
starts: '^(?:(?P<file>\S+): )?(?P<message>.+ at line (?P<line>\d+)), column \d+\. .*\(Severity: \d\)$'
examples:
  - text: |
      "return" statement with explicit "undef" at line 2, column 13.  See page 199 of PBP.  (Severity: 5)
    message: '"return" statement with explicit "undef" at line 2'
    file_line: 2
    last_line: 1
---
name: perl_test_totals
role: summary
starts: '^(?:Result: FAIL|Dubious, test returned .*|Failed \d+/\d+ (?:sub)?tests.*|Test Summary Report)$'
examples:
  - text: |
      Result: FAIL
    last_line: 1
---
name: cpanm_failed
role: error
kind: dependency
starts: '^! (?P<message>(?:Installing \S+ failed|Configure failed for|Couldn''t find module or a distribution).*)'
continues: '^! '
examples:
  - text: |
      ! Couldn't find module or a distribution Shop::Absent
      ! Bailing out the installation for Cart-1.0.
      Done
    message: Couldn't find module or a distribution Shop::Absent
    last_line: 2
---
name: lua_error
role: error
kind: crash
starts: '^lua(?:jit|c)?[\d.]*: (?:(?P<file>[^\s:]+):(?P<line>\d+): )?(?P<message>.*)'
indented: true
continues: '^stack traceback:'
examples:
  - text: |
      lua5.4: ./cart.lua:4: attempt to index a nil value (global 'prices')
      stack traceback:
      	./cart.lua:4: in function 'cart.price'
      	main.lua:1: in main chunk
      	[C]: in ?
      Done
    message: attempt to index a nil value (global 'prices')
    file: cart.lua
    file_line: 4
    last_line: 5
---
name: busted_failure
role: test
starts: '^(?:Failure|Error) (?:->|→) (?P<file>\S+) @ (?P<line>\d+)'
continues: '^.'
fields:
  - '\A.*\n(?P<test>.+)\n(?:\S+:\d+: )?(?P<message>.+)'
examples:
  - text: |
      Error -> spec/cart_spec.lua @ 5
      cart prices
      ./cart.lua:4: attempt to index global 'prices' (a nil value)

      Done
    test: cart prices
    message: attempt to index global 'prices' (a nil value)
    file: spec/cart_spec.lua
    file_line: 5
    last_line: 3
---
name: luacheck_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+\.(?:lua|rockspec)):(?P<line>\d+):\d+: (?P<message>.*)'
examples:
  - text: |
      Checking cart.lua                                 2 warnings

          cart.lua:2:7: unused variable unused
      Total: 2 warnings / 1 error in 2 files
    message: unused variable unused
    file: cart.lua
    file_line: 2
    first_line: 3
    last_line: 3
---
name: r_error
role: error
priority: 1
kind: crash
starts: '^Error(?: in .+ :(?: |$)| : )'
indented: true
continues: '^(?:Calls: |In addition: |Execution halted)'
fields:
  - '\A.* :\n +(?P<message>.+)'
examples:
  - text: |
      Error in price("plum") : unknown item: plum
      Calls: f -> price
      Execution halted
      Done
    message: 'Error in price("plum") : unknown item: plum'
    last_line: 3
---
name: testthat_failure
role: test
starts:
  - '^(?:─+ |-- )?(?:\d+\. )?(?:Failure|Error) \(''?(?P<file>[^'':]+\.[Rr]):(?P<line>\d+)[^)]*\): (?P<test>.+?)(?: [─-]+)?$'
  - '^(?:─+ |-- )?(?:\d+\. )?(?:Failure|Error): (?P<test>.+?) \(@(?P<file>\S+)#(?P<line>\d+)\)(?: [─-]+)?$'
continues: '^[^─]'
fields:
  - '\n(?P<message>.+)'
examples:
  - text: |
      ────────────────────────────────────────────────────────────────────────────────
      Failure ('test-cart.R:2'): adds up
      total(3, 4) not equal to 7.
      1/1 mismatches
      [1] 8 - 7 == 1

      ────────────────────────────────────────────────────────────────────────────────
    test: adds up
    message: total(3, 4) not equal to 7.
    file: test-cart.R
    file_line: 2
    first_line: 2
    last_line: 5
---
name: r_check_problem
role: error
kind: lint
starts: '^\* checking .* \.\.\.(?: \[.*\])? (?:ERROR|WARNING)$'
until: '^(?:\* |── |Status: )'
examples:
  - text: |
      * checking R code for possible problems ... OK
      * checking for missing documentation entries ... WARNING
      Undocumented code objects:
        ‘price’ ‘total’
      * DONE
    message: '* checking for missing documentation entries ... WARNING'
    first_line: 2
    last_line: 4
---
name: r_install_failed
role: error
kind: dependency
starts: '^ERROR: (?P<message>(?:dependenc(?:y|ies) .* not available|(?:configuration|compilation|lazy loading) failed) for package .*)'
continues: '^\* removing '
examples:
  - text: |
      ERROR: dependency ‘tax’ is not available for package ‘cart’
      * removing ‘/srv/app/library/cart’
      Done
    message: dependency ‘tax’ is not available for package ‘cart’
    last_line: 2
---
name: julia_test_failure
role: test
starts: '^(?:(?P<test>.+): )?(?:Test Failed|Error During Test) at (?P<file>\S+\.jl):(?P<line>\d+)$'
indented: true
continues: '^Stacktrace:$'
blank_lines: 1
fields:
  - '^ +Test threw exception\n +Expression: .*\n +(?P<message>.+)'
  - '^ +Got exception outside of a @test\n +(?P<message>.+)'
  - '^ +(?P<message>Expression: .*(?:\n +Evaluated: .*)?)'
examples:
  - text: |
      adds up: Test Failed at /srv/app/cart/t.jl:3
        Expression: 3 + 5 == 7
         Evaluated: 8 == 7

      Stacktrace:
       [1] top-level scope
         @ /srv/app/cart/t.jl:3
      Test Summary: | Fail  Total
    test: adds up
    message: 'Expression: 3 + 5 == 7 Evaluated: 8 == 7'
    file: /srv/app/cart/t.jl
    file_line: 3
    last_line: 7
  - text: |
      adds up: Error During Test at /srv/app/cart/t.jl:4
        Test threw exception
        Expression: error("unknown item")
        unknown item
        Stacktrace:
         [1] error(s::String)
           @ Base ./error.jl:44
    test: adds up
    message: unknown item
    file: /srv/app/cart/t.jl
    file_line: 4
    last_line: 7
---
name: julia_error
role: error
priority: 1
kind: crash
starts: '^ERROR: (?:LoadError: )*(?P<message>.*)'
indented: true
continues: '^(?:Stacktrace:$|in expression starting at |Closest candidates|The function |Suggestion: |- Run `)'
blank_lines: 1
requires: '^(?:Stacktrace:$|in expression starting at )'
fields:
  - '^ +@ Main (?P<file>\S+\.jl):(?P<line>\d+)'
  - '^in expression starting at (?P<file>\S+):(?P<line>\d+)'
examples:
  - text: |
      ERROR: LoadError: unknown item: plum
      Stacktrace:
       [1] error(s::String)
         @ Base ./error.jl:44
       [2] price(n::String)
         @ Main /srv/app/cart/e.jl:1
       [3] top-level scope
         @ /srv/app/cart/e.jl:2
      in expression starting at /srv/app/cart/e.jl:2
      Done
    message: 'unknown item: plum'
    file: /srv/app/cart/e.jl
    file_line: 1
    last_line: 9
---
name: shellcheck_finding
role: diagnostic
kind: lint
starts: '^In (?P<file>\S+) line (?P<line>\d+):$'
continues: '^.'
resumes: '^Did you mean:'
requires: ' SC\d{4}'
fields:
  - '\^ ?-* (?P<message>SC\d{4}.*)'
examples:
  - text: |
      In list.sh line 3:
        echo $f
             ^-- SC2086 (info): Double quote to prevent globbing and word splitting.

      Did you mean:
        echo "$f"
    message: 'SC2086 (info): Double quote to prevent globbing and word splitting.'
    file: list.sh
    file_line: 3
    last_line: 6
---
# ShellCheck's `--format=gcc`, where a finding of any level fails.
name: shellcheck_line
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+):(?P<line>\d+):\d+: (?:error|warning|note): (?P<message>.* \[SC\d{4}\])$'
examples:
  - text: |
      list.sh:3:8: note: Double quote to prevent globbing and word splitting. [SC2086]
      go.sh:2:1: warning: Use 'cd ... || exit' or 'cd ... || return' in case cd fails. [SC2164]
    message: Double quote to prevent globbing and word splitting. [SC2086]
    file: list.sh
    file_line: 3
    last_line: 1
---
name: dart_exception
role: error
kind: crash
starts: '^Unhandled exception:$'
continues: '^.'
resumes: '^#\d+ '
fields:
  - '\n(?P<message>.+)'
  - '\((?P<file>(?:file://|package:)\S+?\.dart):(?P<line>\d+)'
examples:
  - text: |
      Unhandled exception:
      FormatException: Invalid radix-10 number (at character 1)
      plum
      ^

      #0      int._handleFormatError (dart:core-patch/integers_patch.dart:150:5)
      #4      main (file:///srv/app/dartbad/run.dart:2:7)
    message: 'FormatException: Invalid radix-10 number (at character 1)'
    file: /srv/app/dartbad/run.dart
    file_line: 2
    last_line: 7
---
name: dart_test_failure
role: test
starts: '^\d\d:\d\d \+\d+(?: ~\d+)? -\d+: (?P<test>.+) \[E\]$'
indented: true
blank_lines: 1
fields:
  - '\n +(?P<message>Expected: .*\n +Actual: .*|\S.*)'
  - '^ +(?P<file>(?:test|lib)/\S+\.dart) (?P<line>\d+):\d+'
examples:
  - text: |
      00:00 +0 -1: Cart adds up [E]
        Expected: <7>
          Actual: <8>

        package:matcher           expect
        test/cart_test.dart 6:5  main.<fn>

      00:00 +1 -1: Some tests failed.
    test: Cart adds up
    message: 'Expected: <7> Actual: <8>'
    file: test/cart_test.dart
    file_line: 6
    last_line: 6
counterexamples:
  - '00:00 +1 -1: Cart prices'
---
name: flutter_test_exception
role: test
starts: '^══╡ EXCEPTION CAUGHT BY FLUTTER TEST FRAMEWORK ╞'
through: '^═{20,}$'
fields:
  - '^The following .*(?:\n.*)??:\n(?P<message>Expected: .*\n +Actual: .*|.+)'
  - '^The test description was:\s+(?P<test>.+)'
  - '(?P<file>file://\S+_test\.dart)(?::| line )(?P<line>\d+)'
examples:
  - text: |
      ══╡ EXCEPTION CAUGHT BY FLUTTER TEST FRAMEWORK ╞════════════
      The following TestFailure was thrown running a test:
      Expected: <7>
        Actual: <8>

      This was caught by the test expectation on the following line:
        file:///srv/app/test/cart_test.dart line 9
      The test description was:
        adds up
      ════════════════════════════════════════
      Done
    test: adds up
    message: 'Expected: <7> Actual: <8>'
    file: /srv/app/test/cart_test.dart
    file_line: 9
    last_line: 10
---
name: dart_analyzer_error
role: diagnostic
kind: compile
starts:
  - '^error - (?P<file>\S+\.dart):(?P<line>\d+):\d+ - (?P<message>.*)'
  - '^error • (?P<message>.*) • (?P<file>\S+\.dart):(?P<line>\d+):\d+ • \w+$'
examples:
  - text: |2
        error - lib/cart.dart:4:3 - The function 'missing' isn't defined. - undefined_function
    message: The function 'missing' isn't defined. - undefined_function
    file: lib/cart.dart
    file_line: 4
    last_line: 1
  - text: |2
        error • The function 'missing' isn't defined • lib/cart.dart:4:3 • undefined_function
    message: The function 'missing' isn't defined
    file: lib/cart.dart
    file_line: 4
    last_line: 1
---
name: dart_analyzer_warning
role: warning
kind: lint
starts:
  - '^(?:warning|info) - (?P<file>\S+\.dart):(?P<line>\d+):\d+ - (?P<message>.*)'
  - '^(?:warning|info) • (?P<message>.*) • (?P<file>\S+\.dart):(?P<line>\d+):\d+ • \w+$'
examples:
  - text: |
      warning • Unused import: 'dart:io' • lib/cart.dart:1:8 • unused_import
    message: 'Unused import: ''dart:io'''
    file: lib/cart.dart
    file_line: 1
    last_line: 1

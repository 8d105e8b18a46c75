name: linker_error
role: diagnostic
kind: compile
starts:
  - '(?P<message>(?:undefined reference to|multiple definition of) .*)'
  - '^(?:\S*ld(?:\.\w+)?|LINK ?): (?P<message>(?:cannot find|error: undefined symbol|error: unable to find library).*)'
  - '^ld: (?P<message>(?:library (?:\S+ )?not found|framework (?:\S+ )?not found).*)'
  - '^(?:❌ +)?(?P<message>Undefined symbols for architecture .*)'
above: '[Ii]n function .*:$'
indented: true
continues: '^(?:>>> |collect2(?:\.exe)?: error|ld: symbol\(s\) not found)'
examples:
  - text: |
      /usr/bin/ld: /tmp/ccYKLTVT.o: in function `main':
      link.c:(.text+0xa): undefined reference to `total'
      collect2: error: ld returned 1 exit status
      Done
    message: undefined reference to `total'
    last_line: 3
---
name: native_build_failed
role: summary
priority: 3
starts:
  - '^(?:g?make|mingw32-make)(?:\[\d+\])?: (?:\*\*\* (?:\[.*\] Error \d+|Waiting for unfinished)|Target .* not remade)'
  - '^\S+:\d+: recipe for target .* failed$'
  - '^(?:ninja: build stopped|FAILED: (?:\[code=\d+\] )?\S+\.(?:o|obj|so|a)\b|NMAKE : fatal error U1077|Stop\.$)'
  - '^(?:collect2(?:\.exe)?: error: ld returned|clang\S*: error: linker command failed)'
  - '^cc1\w*: (?:all|some) warnings being treated'
  - '^(?:(?:\d+ warnings? and )?\d+ errors? generated\.|compilation terminated\.|Build FAILED\.|\d+ Error\(s\))$'
  - '^(?:-- Configuring incomplete, errors occurred!|See also ".*CMake\w+\.log"\.|See `config\.log'' for more)'
  - '^(?:Errors while running CTest|\d+% tests passed, [1-9]|The following tests FAILED:|\[  FAILED  \] \d+ tests?, listed)'
  - '^(?:FAILED: |ERROR: )Build did NOT complete successfully'
  - '^(?:Target //\S+ failed to build|\*\* (?:BUILD|TEST|ARCHIVE) FAILED \*\*)'
  - '^(?:\[doctest\] Status: FAILURE!|\*\*\* \d+ failures? (?:is|are) detected in the test)'
examples:
  - text: |
      make[1]: *** [<builtin>: calc.o] Error 1
      make[1]: Leaving directory '/srv/app/calc'
    last_line: 1
counterexamples:
  - 'make: [Makefile:4: clean] Error 1 (ignored)'
---
name: make_stopped
role: error
kind: config
starts:
  - '^(?P<file>\S+):(?P<line>\d+): \*\*\* (?P<message>.*)'
  - '^g?make(?:\[\d+\])?: (?:\*\*\* )?(?P<message>No rule to make .*|No targets .*|\S+: (?:Command not found|No such file.*))'
examples:
  - text: |
      bad.mk:2: *** missing separator.  Stop.
    message: missing separator. Stop.
    file: bad.mk
    file_line: 2
    last_line: 1
  - text: |
      make: *** No rule to make target 'dist'.  Stop.
    message: No rule to make target 'dist'. Stop.
    last_line: 1
---
name: cmake_error
role: diagnostic
kind: config
starts: '^CMake Error(?: at (?P<file>.+):(?P<line>\d+)(?: \(\w+\))?| in \S+)?:'
indented: true
continues: '^Call Stack '
blank_lines: 1
fields:
  - '^ +(?P<message>Could not find a package configuration file provided by\s+"[^"]+")'
  - '\A.*:\n+ +(?P<message>\S.*(?:\n\n {4}\S.*\n\n  [a-z].*|(?:\n  \S.*){0,2}))'
  - '^ +(?P<file>\S+(?:\.txt|\.cmake)):(?P<line>\d+) \('
examples:
  - text: |
      CMake Error at CMakeLists.txt:3 (message):
        libsum is required


      -- Configuring incomplete, errors occurred!
    message: libsum is required
    file: CMakeLists.txt
    file_line: 3
    last_line: 2
  - text: |
      CMake Error at CMakeLists.txt:9 (add_subdirectory):
        The source directory

          /srv/app/tax

        does not contain a CMakeLists.txt file.


      -- Configuring incomplete, errors occurred!
    message: The source directory /srv/app/tax does not contain a CMakeLists.txt file.
    file: CMakeLists.txt
    file_line: 9
    last_line: 6
counterexamples:
  - 'CMake Warning at CMakeLists.txt:3 (message):'
---
name: meson_error
role: diagnostic
kind: config
starts: '^(?P<file>\S*meson\.build):(?P<line>\d+):\d+: ERROR: (?P<message>.*)'
examples:
  - text: |
      Run-time dependency sumlib found: NO  (tried pkg-config and cmake)

      cfg/meson.build:2:0: ERROR: Dependency "sumlib" not found (tried pkg-config and cmake)
    message: Dependency "sumlib" not found (tried pkg-config and cmake)
    file: cfg/meson.build
    file_line: 2
    first_line: 3
    last_line: 3
---
name: configure_error
role: error
kind: config
starts: '(?P<message>(?:^checking .*\.\.\. )?configure: error: .*)'
indented: true
examples:
  - text: |
      checking for sum_all in -lsum... no
      configure: error: libsum is required
    message: 'configure: error: libsum is required'
    first_line: 2
    last_line: 2
---
name: sanitizer_report
role: diagnostic
priority: 2
kind: crash
starts: '(?:==\d+==ERROR|^WARNING): (?P<message>\w+Sanitizer: .*)'
through: 'SUMMARY: \w+Sanitizer'
fields:
  - '^SUMMARY: \w+Sanitizer: \S+ (?P<file>[^\s:(]+):(?P<line>\d+)'
  - '#\d+ 0x\w+ in .* (?P<file>\S+\.(?:c|cc|cpp|h|rs)):(?P<line>\d+)'
  - '(?:ERROR|WARNING): (?P<message>\w+Sanitizer: .*?)(?: on (?:unknown )?address .*| \(pid=\d+\))?$'
examples:
  - text: |
      ==1496==ERROR: AddressSanitizer: heap-use-after-free on address 0x602000000014 at pc 0x563fc333e1d6 bp 0x7ffd7bd61a50 sp 0x7ffd7bd61a48
      READ of size 4 at 0x602000000014 thread T0
          #0 0x563fc333e1d5 in main /srv/app/calc/uaf.c:5
      0x602000000014 is located 4 bytes inside of 8-byte region [0x602000000010,0x602000000018)
      freed by thread T0 here:
          #1 0x563fc333e19a in main /srv/app/calc/uaf.c:4

      SUMMARY: AddressSanitizer: heap-use-after-free /srv/app/calc/uaf.c:5 in main
      Shadow bytes around the buggy address:
    message: 'AddressSanitizer: heap-use-after-free'
    file: /srv/app/calc/uaf.c
    file_line: 5
    last_line: 8
---
name: googletest_failure
role: test
priority: 1
starts:
  - '^(?:(?P<file>\S+):(?P<line>\d+)|unknown file): Failure$'
through: '^\[  FAILED  \] '
fields:
  - '\n(?P<message>Expected equality of these values:(?:\n  .*){1,4}|Value of: .*\n +Actual: .*|.+)'
heading: '^\[ RUN +\] (?P<test>\S+)'
examples:
  - text: |
      [ RUN      ] Cart.Total
      gt.cpp:4: Failure
      Expected equality of these values:
        total(3, 4)
          Which is: 8
        7
      [  FAILED  ] Cart.Total (0 ms)
      [ RUN      ] Cart.Third
    test: Cart.Total
    message: 'Expected equality of these values: total(3, 4) Which is: 8 7'
    file: gt.cpp
    file_line: 4
    first_line: 2
    last_line: 7
---
name: googletest_status
role: test_status
starts: '^\[  (?:FAILED|ERROR )  \] (?P<test>[A-Za-z].*?)(?: \(\d+ ms\))?$'
examples:
  - text: |
      [  FAILED  ] 2 tests, listed below:
      [  FAILED  ] Cart.Total
    test: Cart.Total
    message: '[  FAILED  ] Cart.Total'
    first_line: 2
    last_line: 2
counterexamples:
  - '[  FAILED  ] 2 tests, listed below:'
---
name: catch2_failure
role: test
starts: '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: FAILED:$'
indented: true
continues: '^(?:with |due to |explicitly )'
fields:
  - 'FAILED:\n(?:due to .*\n)? *(?P<message>.+(?:\nwith expansion:\n.+)?)'
examples:
  - text: |
      ca.cpp:5: FAILED:
        REQUIRE( total(3, 4) == 7 )
      with expansion:
        8 == 7

      -------------------------------------------------------------------------------
    message: 'REQUIRE( total(3, 4) == 7 ) with expansion: 8 == 7'
    file: ca.cpp
    file_line: 5
    last_line: 4
---
# The first failure of a test case, under the heading that names it.
name: catch2_test_case
role: test
priority: 1
starts: '^\.{79}$'
above: '^(?:[^-=~].*|-{79})$'
indented: true
continues: '^(?:\S+: FAILED:$|with |due to |explicitly )'
blank_lines: 1
requires: ': FAILED:$'
fields:
  - '^-{79}\n(?P<test>.+(?:\n  .+)*)\n-{79}$'
  - '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: FAILED:\n(?:due to .*\n)? *(?P<message>.+(?:\nwith expansion:\n.+)?)'
examples:
  - text: |
      -------------------------------------------------------------------------------
      adds up
      -------------------------------------------------------------------------------
      ca.cpp:5
      ...............................................................................

      ca.cpp:5: FAILED:
        REQUIRE( total(3, 4) == 7 )
      with expansion:
        8 == 7

      -------------------------------------------------------------------------------
    test: adds up
    message: 'REQUIRE( total(3, 4) == 7 ) with expansion: 8 == 7'
    file: ca.cpp
    file_line: 5
    last_line: 10
---
name: ctest_status
role: test_status
starts: '^\d+/\d+ +Test +#\d+: (?P<test>.+?) \.* ?(?:\*\*\*|Subprocess \w+\*\*\*)(?P<message>(?:Failed|Exception|Timeout|Not Run ).*?) +[\d.]+ sec'
examples:
  - text: |
      1/2 Test #1: adds_up ..........................***Failed    0.01 sec
    test: adds_up
    message: Failed
    last_line: 1
counterexamples:
  - '2/2 Test #2: noisy ............................   Passed    0.01 sec'
  - '2/2 Test #2: slow .............................***Skipped   0.01 sec'
---
name: bazel_error
role: error
priority: 1
kind: compile
starts: '^ERROR: (?P<file>\S+(?:BUILD|WORKSPACE|\.bzl|\.bazel)):(?P<line>\d+):\d+: (?P<message>.*)'
indented: true
examples:
  - text: |
      Loading: 0 packages loaded
      ERROR: /srv/app/bz/bad/BUILD:1:1: name 'bogus_rule' is not defined
      WARNING: Target pattern parsing failed.
    message: name 'bogus_rule' is not defined
    file: /srv/app/bz/bad/BUILD
    file_line: 1
    first_line: 2
    last_line: 2
---
# What the action printed follows Bazel's own line, and is the reason.
name: bazel_action_failed
role: error
priority: 2
kind: compile
starts: '^ERROR: (?P<file>\S+BUILD(?:\.bazel)?):(?P<line>\d+):\d+: (?P<message>.* failed):? \((?:Exit|Killed|Segm|Abort)'
until: '^(?:Target //|INFO: |ERROR: |FAILED: |Use --verbose_failures|\[[\d,]+ / [\d,]+\] |In file included |\S+:\d+:.*error|error)'
fields:
  - '^Use --sandbox_debug .*\n(?P<message>.+)'
examples:
  - text: |
      ERROR: /srv/app/bz/BUILD:1:8: Executing genrule //:gen failed: (Exit 1): bash failed: error executing command

      Use --sandbox_debug to see verbose messages from the sandbox and retain the sandbox build root for debugging
      cat: prices.txt: No such file or directory
      Target //:gen failed to build
    message: 'cat: prices.txt: No such file or directory'
    file: /srv/app/bz/BUILD
    file_line: 1
    last_line: 4
---
name: bazel_test_status
role: test_status
starts: '^(?P<test>@?@?[\w.~+-]*//\S+) +(?P<message>FAILED|TIMEOUT) in '
indented: true
examples:
  - text: |
      //cart:cart_test                                                         FAILED in 0.3s
        /srv/app/bz/bazel-out/k8-fastbuild/testlogs/cart/cart_test/test.log

      Executed 1 out of 1 test: 1 fails locally.
    test: //cart:cart_test
    message: FAILED
    last_line: 2
counterexamples:
  - //cart:tax_test                                                          PASSED in 0.3s
---
name: bazel_flaky
role: flaky
priority: 1
starts: '^(?P<test>//\S+) +(?P<message>FLAKY), failed in '
indented: true
examples:
  - text: |
      //cart:cart_test                                                          FLAKY, failed in 1 out of 2 in 0.3s
    test: //cart:cart_test
    message: FLAKY
    last_line: 1
---
# The closing list names the test again, and a runner's report in its log gives the reason.
name: bazel_test_log
role: summary
starts: '^(?:FAIL|TIMEOUT): //\S+ (?:\(.*\) )?\(see \S+\)$'
examples:
  - text: |
      FAIL: //cart:cart_test (see /srv/app/bz/bazel-out/k8-fastbuild/testlogs/cart/cart_test/test.log)
      INFO: From Testing //cart:cart_test:
    last_line: 1
---
# UndefinedBehaviorSanitizer lets the program go on unless it is told to stop.
name: undefined_behavior
role: error
kind: crash
starts: '^(?P<file>[^\s:]+):(?P<line>\d+):\d+: (?P<message>runtime error: .*)'
indented: true
continues: '^SUMMARY: UndefinedBehaviorSanitizer'
examples:
  - text: |
      a.c:2:36: runtime error: signed integer overflow: 2147483647 + 1 cannot be represented in type 'int'
      Done
    message: 'runtime error: signed integer overflow: 2147483647 + 1 cannot be represented in type ''int'''
    file: a.c
    file_line: 2
    last_line: 1
---
name: c_assertion_failed
role: error
priority: 1
kind: crash
starts:
  - '^\S+: (?P<file>[^\s:]+):(?P<line>\d+): .*: (?P<message>Assertion [`''‘].* failed)\.$'
  - '^(?P<message>Assertion failed: .*), file (?P<file>.+), line (?P<line>\d+)\.?$'
examples:
  - text: |
      a: a.c:3: main: Assertion `c==7' failed.
      Aborted
    message: Assertion `c==7' failed
    file: a.c
    file_line: 3
    last_line: 1
---
# The file is the first that is not Valgrind's own `vg_replace_malloc.c`.
name: valgrind_error
role: error
kind: crash
starts:
  - '^==\d+== (?P<message>(?:Invalid (?:read|write|free)|Mismatched free|Conditional jump or move|Use of uninitialised).*)'
  - '^==\d+== (?P<message>.* are definitely lost in loss record .*)'
continues: '^==\d+==  '
fields:
  - '(?:at|by) 0x\w+: .* \((?P<file>(?:[^v]|v[^g])[\w-]*\.\w+):(?P<line>\d+)\)'
examples:
  - text: |
      ==28200== Invalid read of size 4
      ==28200==    at 0x10916F: main (u.c:3)
      ==28200==  Address 0x4a42044 is 4 bytes inside a block of size 8 free'd
      ==28200==
    message: Invalid read of size 4
    file: u.c
    file_line: 3
    last_line: 3
---
name: boost_test_failure
role: test
priority: 2
starts:
  - '^(?P<file>\S+?)(?:\(|:)(?P<line>\d+)\)?: (?:fatal )?error:? in "(?P<test>[^"]+)": (?P<message>.*)'
  - '^unknown location(?:\(0\)|:0): fatal error:? in "(?P<test>[^"]+)": (?P<message>.*)'
indented: true
continues: '^(?:.*: last checkpoint|Failure occurred in a following context:)'
examples:
  - text: |
      Running 2 test cases...
      b.cpp(4): error: in "adds_up": check 3+5 == 7 has failed [8 != 7]

      *** 2 failures are detected in the test module "cart"
    test: adds_up
    message: check 3+5 == 7 has failed [8 != 7]
    file: b.cpp
    file_line: 4
    first_line: 2
    last_line: 2
  - text: |
      unknown location(0): fatal error: in "prices": std::runtime_error: unknown item
      b.cpp(5): last checkpoint: "prices" test entry

      *** 2 failures are detected in the test module "cart"
    test: prices
    message: 'std::runtime_error: unknown item'
    last_line: 2
---
# The C++ framework, not Python's module.
name: doctest_cpp_failure
role: test
priority: 1
after: '^\[doctest\] doctest version is '
starts: '^(?P<file>\S+?)(?::|\()(?P<line>\d+)\)?: (?:FATAL )?ERROR: (?P<message>.*)'
indented: true
fields:
  - 'ERROR: (?P<message>.*\n +values: .*)'
heading: '^(?:TEST CASE: +|Scenario: )(?P<test>.+)'
examples:
  - text: |
      [doctest] doctest version is "2.4.9"
      ===============================================================================
      d.cpp:4:
      TEST CASE:  adds up

      d.cpp:4: ERROR: CHECK( 3+5==7 ) is NOT correct!
        values: CHECK( 8 == 7 )

      ===============================================================================
    test: adds up
    message: 'CHECK( 3+5==7 ) is NOT correct! values: CHECK( 8 == 7 )'
    file: d.cpp
    file_line: 4
    first_line: 6
    last_line: 7
---
# A failed test's own output, as `make check VERBOSE=1` or test-suite.log gives it.
name: automake_test_log
role: test
priority: 1
after: '^\.\. contents:: :depth: 2$'
starts: '^(?:FAIL|ERROR|XPASS): (?P<test>\S+)$'
until: '^(?:={70,}$|(?:SKIP|XFAIL): \S+$)'
through: '^(?:FAIL|ERROR|XPASS) \S+ \(exit status: \d+\)$'
requires: '\A.*\n=+$'
fields:
  - '^(?P<message>.+)\n+(?:FAIL|ERROR|XPASS) \S+ \(exit status'
examples:
  - text: |
      .. contents:: :depth: 2

      FAIL: total.sh
      ==============

      expected 7, got 8
      FAIL total.sh (exit status: 1)

      ============================================================================
    test: total.sh
    message: expected 7, got 8
    first_line: 3
    last_line: 7
---
name: automake_test_totals
role: summary
priority: 1
starts: '^Testsuite summary for '
above: '^={20,}$'
continues: '^(?:={20,}$|# [A-Z]+: +\d+$|See \S+\.log|Please report to )'
requires: '^# (?:FAIL|ERROR|XPASS): +[1-9]'
examples:
  - text: |
      ============================================================================
      Testsuite summary for cart 1
      ============================================================================
      # TOTAL: 2
      # PASS:  1
      # SKIP:  0
      # XFAIL: 0
      # FAIL:  1
      # XPASS: 0
      # ERROR: 0
    last_line: 10
counterexamples:
  - |
    Testsuite summary for cart 1
    # FAIL:  0
---
name: automake_counts
role: harmless
starts: '^# (?:XFAIL|FAIL|ERROR): +\d+$'
examples:
  - text: |
      # XFAIL: 0
    last_line: 1

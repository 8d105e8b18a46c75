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

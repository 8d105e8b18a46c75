name: cc_header_missing
description: A C or C++ header cannot be found.
tags: [native]
priority: 10
when:
  - regex:
      - 'fatal error: (?P<header>[\w./+-]+): No such file or directory'
      - 'fatal error: .(?P<header>[\w./+-]+). file not found'
      - 'Cannot open include file: .(?P<header>[\w./\\+-]+)'
    per_line: true
    counterexamples:
      - checking for zlib.h... no
examples:
  - 'main.c:1:10: fatal error: zlib.h: No such file or directory'
  - "main.c:1:10: fatal error: 'openssl/ssl.h' file not found"
  - "main.c(1): fatal error C1083: Cannot open include file: 'unistd.h': No such file or directory"
advice: >-
  If {header} belongs to a library, install that library's development package or add its folder to the include path. If
  it is the project's own, a submodule was not checked out or the step that generates it has not run.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. Add the library that has {header} to `buildInputs`; if the file
      is the project's own, check that git tracks it.
  - platform: macos
    advice: >-
      {header} comes with `brew install {headers[header].macos}`. The compiler may not search Homebrew's folders, so add
      `-I$(brew --prefix {headers[header].macos})/include` to CPPFLAGS.
  - advice: >-
      Install the package that holds {header}: {headers[header].install}. If it is installed, the build lacks its `-I`
      option.
  - platform: windows
    advice: >-
      Add the folder of {header} to the include path, or get its library with vcpkg. Unix headers such as unistd.h do
      not exist for MSVC, and a missing standard header means that this is not a Developer Command Prompt.
  - platform: debian
    advice: >-
      If {header} belongs to a library, `apt-file search {header}` names the package to install. If it is the project's
      own, a submodule was not checked out or the step that generates it has not run.
  - platform: fedora
    advice: >-
      If {header} belongs to a library, `dnf provides '*/{header}'` names the package to install. If it is the project's
      own, a submodule was not checked out or the step that generates it has not run.
---
name: cc_python_header_missing
description: Building an extension needs Python's headers.
tags: [native]
priority: 15
when:
  - regex: 'fatal error: .?Python\.h'
    per_line: true
    counterexamples:
      - checking for Python.h... yes
examples:
  - 'src/ext.c:4:10: fatal error: Python.h: No such file or directory'
  - "src/ext.c:4:10: fatal error: 'Python.h' file not found"
advice: >-
  Install the headers of the Python that is building: python3-dev on Debian, Ubuntu and Alpine, or python3-devel on
  Fedora. A release of the package with a wheel for this Python needs no build.
advice_variants:
  - platform: [debian, alpine]
    tool: python2
    advice: >-
      Python 2 is building this, so it needs that version's headers: python2-dev or python-dev, on releases that still
      have them. Otherwise move to Python 3 and python3-dev.
  - platform: debian
    advice: >-
      Run `apt-get install python3-dev`, or python3.X-dev if the Python that is building is not the system's default. If
      it is installed, the build lacks `python3-config --includes`.
  - platform: alpine
    advice: Run `apk add python3-dev`. If it is installed, the build lacks `python3-config --includes`.
  - platform: fedora
    advice: >-
      Run `dnf install python3-devel`, or python3.X-devel if the Python that is building is not the system's default.
  - platform: [macos, windows]
    advice: >-
      Python's installers include this header, so the build does not search its folder. Add the path that
      `sysconfig.get_path('include')` gives.
---
name: cc_compiler_missing
description: No working C or C++ compiler is installed.
tags: [native]
priority: 10
when:
  - regex:
      - '(?:no acceptable C compiler found|C(?:\+\+)? compiler cannot create executables)'
      - No CMAKE_\w+_COMPILER could be found
      - CMAKE_\w+_COMPILER not set
      - '(?:command|unable to execute) .[\w-]*(?:gcc|g\+\+|cc|clang).(?: failed)?: No such file'
      - '(?:exec: "gcc": executable file not found|C compiler "\w+" not found|(?:cannot execute|trying to exec) .cc1plus)'
      - invalid active developer path
      - is not able to compile a simple test
      - cannot compute suffix of (?:object files|executables)
      - cannot run C(?:\+\+)? compiled programs
      - 'make(?:\[\d+\])?: [\w+-]*(?:gcc|g\+\+|clang): No such file'
      - is not a full path (?:and was not found in the PATH|to an existing compiler)
      - 'ERROR: Unknown compiler\(s\)'
    per_line: true
    counterexamples:
      - checking whether the C compiler works... yes
examples:
  - 'xcrun: error: invalid active developer path (/Library/Developer/CommandLineTools)'
  - 'configure: error: no acceptable C compiler found in $PATH'
  - No CMAKE_CXX_COMPILER could be found.
  - "error: command 'gcc' failed: No such file or directory"
  - 'cgo: C compiler "gcc" not found: exec: "gcc": executable file not found in $PATH'
  - 'CMake Error: CMAKE_C_COMPILER not set, after EnableLanguage'
  - is not able to compile a simple test program.
  - 'configure: error: cannot compute suffix of executables: cannot compile and link'
  - 'configure: error: cannot run C compiled programs.'
  - 'make: g++: No such file or directory'
advice: >-
  Install a toolchain: build-essential on Debian, build-base on Alpine, `xcode-select --install` on macOS, or Visual
  Studio Build Tools. If one is there, check CC and CXX, and read its own error in config.log.
advice_variants:
  - platform: debian
    advice: >-
      Run `apt-get install build-essential`; slim images have no compiler. If a compiler is there, check CC and CXX, and
      read its own error in config.log or CMake's log.
  - platform: alpine
    advice: >-
      Run `apk add build-base`; gcc alone lacks the C library's headers. If a compiler is there, check CC and CXX, and
      read its own error in config.log or CMake's log.
  - platform: fedora
    advice: >-
      Run `dnf install gcc gcc-c++ make`. If a compiler is there, check CC and CXX, and read its own error in config.log
      or CMake's log.
  - platform: macos
    advice: >-
      Run `xcode-select --install`, which a macOS upgrade often makes necessary again. If a compiler is there, check CC
      and CXX, and read its own error in config.log or CMake's log.
  - platform: windows
    advice: >-
      Install Visual Studio Build Tools with "Desktop development with C++", and build from its Developer Command
      Prompt.
---
name: cc_undeclared
description: A C or C++ name is not declared.
tags: [native]
when:
  - regex:
      - 'error: [‘''](?P<name>\w+)[’''] (?:was not declared in this scope|undeclared \(first use|does not name a type)'
      - 'error: (?:use of undeclared identifier|unknown type name|implicit declaration of function|call to undeclared (?:library )?function) [‘''](?P<name>\w+)'
      - 'error: .*(?:was not declared in this scope|undeclared \(first use|has not been declared|does not name a type|is not a member of)'
      - 'error: (?:use of undeclared identifier|unknown type name|implicit declaration of function|call to undeclared (?:library )?function|no (?:member|type|template) named)'
      - 'error: .* has no member named'
      - 'error C(?:2065|3861|2039): '
      - 'error: .*(?:is not a member of|in namespace .* does not name|undeclared here|has not been declared|is not a class or namespace)'
      - 'error: identifier "\w+" is undefined'
      - 'error C(?:2653|3646|2027|2079|4996):'
    per_line: true
    counterexamples:
      - 'm.c:3:5: warning: implicit declaration of function ‘foo’'
examples:
  - 'm.cpp:3:5: error: ‘cout’ was not declared in this scope'
  - "m.c:3:5: error: use of undeclared identifier 'n'"
  - 'm.c:4:6: error: ‘struct user’ has no member named ‘id’'
  - "m.cpp(3): error C2065: 'n': undeclared identifier"
advice: >-
  Check the name's spelling and scope, and include the header that declares it. In code that builds elsewhere, the
  library has another version here, or the name needs another `-std=` or `-D_GNU_SOURCE`.
advice_variants:
  - advice: >-
      If the standard {name} is meant, include <{c_names[name].header}>; newer compilers include less by the way, and
      GCC 14 and Clang 16 reject calls of undeclared functions.
---
name: cc_type_mismatch
description: A C or C++ call or conversion does not fit the types.
tags: [native]
when:
  - regex:
      - 'error: (?:no matching (?:member )?(?:function|constructor)|no match for|invalid conversion|cannot convert|could not convert|no viable|conflicting types|incompatible (?:pointer|integer|function|type for|types when|types in)|too (?:few|many) arguments|invalid operands|use of deleted function)'
      - 'error C(?:2664|2440): '
      - 'error: .*(?:makes (?:pointer from integer|integer from pointer)|from incompatible pointer type|loses precision)'
      - 'error C(?:2660|2661|2665|2666|2668|2672|2676|2678|2679|2280):'
    per_line: true
    counterexamples:
      - 'note: candidate: ‘void f(int)’'
examples:
  - 'm.cpp:5:6: error: no matching function for call to ‘f(int, int)’'
  - "m.cpp(5): error C2664: 'void f(int)': cannot convert argument 1"
advice: >-
  Compare the arguments with the candidates in the notes below, including const, pointers and references. In code that
  used to build, a library's interface changed, or GCC 14 or Clang 16 now rejects a C conversion that was only a
  warning.
---
name: cc_warning_as_error
description: A warning stops the build because of -Werror.
tags: [native]
when:
  - regex:
      - 'error: .*\[-Werror(?:=|,-W)(?P<warning>[\w+-]*)'
      - (?:all|some) warnings being treated as errors
    per_line: true
    counterexamples:
      - gcc -Wall -Werror -c m.c
examples:
  - 'm.c:2:9: error: unused variable ‘x’ [-Werror=unused-variable]'
  - 'cc1: all warnings being treated as errors'
advice: Fix the warning. In somebody else's code under a newer compiler, add `-Wno-error=NAME` to CFLAGS.
advice_variants:
  - advice: >-
      Fix the warning. In somebody else's code it usually comes from a newer compiler than the authors used: add
      `-Wno-error={warning}` to CFLAGS or CXXFLAGS.
---
name: cc_unknown_option
description: The compiler does not know a flag.
tags: [native]
when:
  - regex:
      - 'error: (?:unrecognized command.line option|unsupported option|unknown argument:|invalid value .* in .-std)'
      - 'error: invalid argument .* not allowed with'
      - 'error: bad value .* for .?-m(?:arch|tune)'
      - 'error: (?:unrecognized (?:option|argument (?:in|to) option)|the clang compiler does not support|unknown warning option)'
      - '\bld(?:\.\w+)?: (?:unknown|unrecognized) (?:options?|emulation)'
      - error D80(?:16|21)
    per_line: true
    counterexamples:
      - 'warning: unrecognized command-line option ‘-Wno-foo’'
examples:
  - 'gcc: error: unrecognized command-line option ‘-std=c++23’'
  - "clang: error: unsupported option '-fopenmp'"
  - "error: invalid argument '-std=c++17' not allowed with 'C'"
  - 'cc1: error: bad value (‘znver4’) for ‘-march=’ switch'
advice: >-
  The flag is for a newer or another compiler, language or architecture. Check `cc --version` and set CC and CXX, or
  drop the flag; C++ flags belong in CXXFLAGS.
advice_variants:
  - platform: macos
    advice: >-
      On macOS, `gcc` and `clang` are Apple's Clang, which lacks many of GCC's flags. For OpenMP, install libomp and
      pass `-Xpreprocessor -fopenmp -lomp`; otherwise drop the flag on this system, or set CC and CXX to Homebrew's GCC.
  - platform: windows
    advice: >-
      MSVC and GCC take different flags, so add this one only for the compiler that knows it. In CMake, test `if(MSVC)`.
---
name: cc_compile_error
description: The C or C++ compiler rejected the code.
tags: [native]
priority: -15
when:
  - regex:
      - '\.(?:c|cc|cpp|cxx|h|hpp|mm?|cu):\d+(?::\d+)?: error: \S'
      - '\): (?:fatal )?error C\d{4}: '
      - '\.(?:C|c\+\+|hh|hxx|h\+\+|tcc|inl|inc|ipp|cuh|ino|[sS]|[fF]9?0?):\d+(?::\d+)?: (?:fatal )?error: \S'
      - '/include/\S+:\d+:\d+: (?:fatal )?error: \S'
      - '\.(?:c|cc|cpp|cxx|h|hpp):\d+(?::\d+)?: (?:fatal error|erreur ?|Fehler|ошибка):'
      - '\.(?:cu|cuh|h|hpp|cpp|c)\(\d+(?:,\d+)?\) ?: error(?: #\d+)?: \S'
      - '\berror [CD]\d{4} ?: \S'
      - '^(?:.*❌|\[x\]) +/[^:]+\.(?:mm?|h|c|cc|cpp):\d+:\d+: \S'
    per_line: true
    counterexamples:
      - 'm.c:3:1: warning: unused variable ‘x’'
unless:
  - regex: ':\d+: error: check(?:_[a-z]+)?\('
    per_line: true
examples:
  - 'm.c:3:1: error: lvalue required as left operand of assignment'
  - "m.cpp(3): error C2106: '=': left operand must be l-value"
  - '❌  /srv/app/Cart.m:4:12: no visible @interface for ''Cart'' declares the selector ''tax'''
advice: >-
  Start with the first error, since later ones often follow from it. If this code builds elsewhere, compare the
  compiler's version, `-std=` and the versions of the libraries.
---
name: cc_redefinition
description: A type or function is defined twice, or not fully.
tags: [native]
when:
  - regex:
      - 'error: (?:redefinition of|redeclaration of|conflicting declaration)'
      - 'error: .*(?P<incomplete>incomplete type)'
    per_line: true
    counterexamples:
      - 'note: previous definition is here'
examples:
  - 'm.c:2:8: error: redefinition of ‘struct a’'
  - 'm.cpp:4:3: error: invalid use of incomplete type ‘class A’'
advice: >-
  Give each header an include guard, and look for a header that is reached by two paths. In old code, the system or the
  language may now define the same name.
advice_variants:
  - advice: >-
      An {incomplete} is declared but not defined here: include the header that defines it. If it is a library's struct,
      as in OpenSSL or Python, a newer version has made it private, so update the code that reads its fields.
---
name: cc_standard_too_old
description: The code needs a newer language standard than the compiler uses.
tags: [native]
priority: 5
when:
  - regex:
      - '(?:has no|does not support|requires(?: at least)?) C\+\+ ?\d\d (?:support|or (?:later|higher|newer))'
      - 'error: .*only (?:available|allowed) (?:with|in) .?(?:-std=|C99|C\+\+\d\d)'
      - requires compiler and library support for the
      - C\+\+ versions less than C\+\+\d\d are not supported
      - requires the language dialect "
      - compiler with support for C\+\+\d\d language features is required
    per_line: true
    counterexamples:
      - checking whether g++ supports C++17 features by default... yes
examples:
  - The compiler /usr/bin/c++ has no C++20 support.
  - 'm.c:3:3: error: ‘for’ loop initial declarations are only allowed in C99 mode'
  - '#error This file requires compiler and library support for the ISO C++ 2011 standard.'
  - 'policy.h:79:2: error: #error "C++ versions less than C++17 are not supported."'
  - Target "app" requires the language dialect "CXX20"
  - 'configure: error: *** A compiler with support for C++17 language features is required.'
advice: >-
  Select the standard with `-std=` or `-DCMAKE_CXX_STANDARD=`. If the compiler lacks it, install a newer one and
  configure afresh with CC and CXX set.
---
name: cc_syntax_error
description: The C or C++ compiler cannot parse the code.
tags: [native]
priority: -8
when:
  - regex:
      - ':\d+: error: (?:expected |stray |missing (?:terminating|binary operator)|unterminated |extraneous closing)'
      - 'error C(?:2059|2061|2143|2146|2001|2447|4430|1075):'
    per_line: true
    counterexamples:
      - checking whether the expected size matches... yes
examples:
  - "a.c:4:1: error: expected ';' before '}' token"
  - "a.cpp(4): error C2143: syntax error: missing ';' before 'type'"
advice: >-
  Look just before the position for a missing `;` or bracket, or a type whose header is not included. In code that
  builds elsewhere, set the `-std=` that it was written for: newer standards add keywords such as `bool`.
---
name: cc_build_refused
description: A header's own check rejects this compiler, platform or configuration.
tags: [native]
when:
  - regex:
      - 'error: #error\b'
      - 'error: static.assert(?:ion)? failed'
      - 'error C(?:1189|2338):'
    per_line: true
    counterexamples:
      - '#error "unsupported"'
examples:
  - 'config.h:9:2: error: #error "unsupported platform"'
  - 'a.cpp:3:15: error: static assertion failed: T must be copyable'
advice: >-
  The message states the requirement, and the `#if` or `required from here` lines show what was tested. Usually a
  define, the language standard or a library's version must change.
---
name: cc_compiler_crashed
description: The compiler itself crashed.
tags: [native]
priority: 2
when:
  - regex:
      - '(?<!error: )internal compiler error: (?!Killed)\w'
      - '(?:clang )?frontend command failed'
      - 'error C1001:'
      - 'error: unable to execute command: (?!Killed)'
    per_line: true
    counterexamples:
      - checking for internal compiler support... yes
examples:
  - 'a.cpp:9:1: internal compiler error: in tsubst, at cp/pt.c:123'
  - 'clang: error: clang frontend command failed due to signal'
advice: >-
  Build again with fewer jobs, in case memory ran out. If it stops at the same place, use another release of the
  compiler or a lower `-O` for that file.
---
name: cc_instruction_unsupported
description: The code uses instructions that the target or assembler lacks.
tags: [native]
when:
  - regex:
      - inlining failed in call to .?always_inline
      - 'Error: (?:no such instruction|unknown (?:mnemonic|pseudo-op)|bad instruction|selected processor does not support|unrecognized opcode|invalid instruction suffix|operand (?:type|size) mismatch|unsupported instruction)'
      - 'error: (?:unrecognized instruction mnemonic|invalid (?:output|input) constraint|unknown register name|impossible constraint in|unknown target CPU)'
      - requires target feature '
    per_line: true
    counterexamples:
      - checking for AVX2 instructions... no
examples:
  - "a.s:12: Error: no such instruction: `vpdpbusd %ymm1,%ymm2,%ymm0'"
  - "error: inlining failed in call to 'always_inline' '_mm_shuffle_epi8': target specific option mismatch"
advice: >-
  Pass the matching `-march` or `-m` option and update binutils. On another architecture, turn off the project's
  assembly or SIMD code.
---
name: cc_cpp_rule_broken
description: The code breaks a C++ rule of access, overloading or conversion.
tags: [native]
priority: -6
when:
  - regex: 'error: .*(?:is (?:private|protected) within|is a (?:private|protected) member|is ambiguous|discards qualifiers|marked .override.|abstract (?:class )?type|narrowing conversion|cannot be narrowed|cannot bind |ISO C\+\+\d* (?:forbids|does not allow)|implicit instantiation of undefined|call to (?:implicitly-)?deleted|cannot initialize a)'
    per_line: true
    counterexamples:
      - "a.cpp:3:9: warning: ISO C++ forbids converting a string constant to 'char*'"
examples:
  - "a.cpp:9:5: error: call of overloaded 'abs(unsigned int)' is ambiguous"
  - "a.cpp:7:8: error: 'void B::run()' marked 'override', but does not override"
advice: >-
  The `note:` lines show the declarations involved. If the code builds elsewhere, a library's interface changed or this
  compiler is stricter: use the library version and `-std=` that the project names.
---
name: cc_driver_failed
description: The compiler driver stopped before or between its stages.
tags: [native]
priority: -16
when:
  - regex:
      - '\b(?:gcc|g\+\+|clang|clang\+\+|cc1|cc1plus|c\+\+|gfortran|gccgo|lto-wrapper)(?:\.exe|-\d+)?: (?:fatal )?error: (?!linker command)\S'
      - 'fatal error: too many errors emitted'
    per_line: true
    counterexamples:
      - gcc -Wall -c a.c
examples:
  - 'gcc: fatal error: no input files'
  - 'fatal error: too many errors emitted, stopping now'
advice: >-
  Read the first error, and see the full command with `make V=1` or `ninja -v`. An empty variable or an unquoted path
  with spaces often leaves it incomplete.
---
name: fortran_compile_error
description: gfortran rejected the code.
tags: [native]
priority: -5
when:
  - regex:
      - 'Error: .* at \(1\)'
      - 'Fatal Error: Can(?:not|.t) open module file'
    per_line: true
    counterexamples:
      - "Warning: Unused variable 'x' declared at (1)"
examples:
  - 'Error: Type mismatch between actual argument at (1) and actual argument at (2)'
  - "Error: Symbol 'n' at (1) has no IMPLICIT type"
advice: >-
  For old code on gfortran 10 or later, add `-fallow-argument-mismatch`. Modules must be compiled first, by the same
  compiler, and found with `-I`.
---
name: cc_standard_header_not_included
description: A standard library name is used without its header.
tags: [native]
priority: 1
when:
  - regex:
      - 'error: .(?P<name>\w+). (?:is not a member of .std.(?:$|;)|in namespace .std. does not name)'
      - 'error: no (?:member|type|template) named ''(?P<name>\w+)'' in namespace ''std'''
      - 'error: .(?P<name>u?int\d+_t). (?:does not name a type|was not declared|has not been declared)'
    per_line: true
    counterexamples:
      - "note: 'std::function' is defined in header '<functional>'"
examples:
  - "a.h:9:8: error: 'function' in namespace 'std' does not name a template type"
  - "a.h:4:1: error: 'uint32_t' does not name a type"
advice: >-
  Include the header that declares {name}: newer compilers include less indirectly. If it is included, raise `-std=`, or
  lower it for a name that was removed.
advice_variants:
  - advice: >-
      std::{name} needs `#include <{cpp_names[name].header}>` and C++{cpp_names[name].standard}. Pass
      `-std=c++{cpp_names[name].standard}` or later, which is CMAKE_CXX_STANDARD in CMake.
  - advice: >-
      Add `#include <{cpp_names[name].header}>` to the file that uses {name}. Newer compilers include less indirectly,
      so older code stops building.
  - advice: >-
      Add `#include <{c_names[name].header}>`, or its C++ form, to the file that uses {name}. Newer compilers include
      less indirectly, so older code stops building.

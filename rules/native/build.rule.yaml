name: cmake_package_missing
description: CMake cannot find a required package.
tags: [native]
when:
  - regex:
      - 'Could not find a package configuration file provided by(?: "(?P<package>[\w.+-]+)")?'
      - '^\s*Could NOT find (?P<package>[\w+-]+)'
      - 'Unable to find the requested (?P<package>Boost) libraries'
      - they are set to NOTFOUND
      - A required package was not found
    per_line: true
    counterexamples:
      - '-- Could NOT find Doxygen (missing: DOXYGEN_EXECUTABLE)'
examples:
  - '  Could not find a package configuration file provided by "Qt5" with any of'
  - '  Could NOT find OpenSSL (missing: OPENSSL_INCLUDE_DIR)'
  - Unable to find the requested Boost libraries.
  - The following variables are used in this project, but they are set to NOTFOUND.
  - '  A required package was not found'
advice: Install its development package, or pass `-DCMAKE_PREFIX_PATH=` with the place where it is installed.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. Add the package to `buildInputs`, or to `nativeBuildInputs` if it
      is a program.
  - platform: macos
    advice: >-
      Run `brew install {cmake_packages[package].macos}`, and pass `-DCMAKE_PREFIX_PATH=$(brew --prefix
      {cmake_packages[package].macos})`.
  - advice: >-
      Install {package}: {cmake_packages[package].install}. If it is installed, compare its version and components with
      what `find_package` asks for.
  - platform: windows
    advice: >-
      Pass `-DCMAKE_PREFIX_PATH=` with the folder where the package is installed. With vcpkg, list it in vcpkg.json and
      pass vcpkg's toolchain file on a fresh configure.
---
name: cmake_version_mismatch
description: The project does not support this CMake.
tags: [native]
when:
  - regex:
      - 'CMake (?P<needed>[\d.]+) or higher is required'
      - 'Compatibility with CMake < (?P<oldest>[\d.]+) has been removed'
    per_line: true
    counterexamples:
      - Compatibility with CMake < 3.10 will be removed from a future version of CMake.
examples:
  - CMake 3.22 or higher is required.  You are running version 3.16.3
  - Compatibility with CMake < 3.5 has been removed from CMake.
advice: >-
  Install a CMake that fits, for example with `pipx install cmake`. For an old project on CMake 4, pass
  `-DCMAKE_POLICY_VERSION_MINIMUM=3.5`.
advice_variants:
  - advice: >-
      Install CMake {needed} or later, for example with `pipx install cmake`, and check that it comes before the
      system's on PATH.
  - advice: >-
      Raise `cmake_minimum_required` to {oldest} or later. For a dependency, update it, or set
      `CMAKE_POLICY_VERSION_MINIMUM={oldest}` in the environment or with `-D`.
---
name: cmake_wrong_directory
description: The source folder or the cache is not the one that CMake expects.
tags: [native]
when:
  - regex:
      - does not appear to contain CMakeLists\.txt
      - The current CMakeCache\.txt directory
      - Does not match the generator used previously
      - The source directory .* does not (?:appear to contain|exist)
    per_line: true
    counterexamples:
      - '-- Build files have been written to: /app/build'
examples:
  - 'CMake Error: The source directory "/app/build" does not appear to contain CMakeLists.txt.'
  - 'CMake Error: The current CMakeCache.txt directory /b/CMakeCache.txt is different than the directory /a'
  - 'Does not match the generator used previously: Ninja'
  - 'CMake Error: The source directory "/app/src" does not exist.'
advice: >-
  If the folder is a dependency's, it is an empty submodule: run `git submodule update --init --recursive`. Otherwise
  run `cmake -S . -B build` from the project's root, after deleting a build folder that was moved or cached.
---
name: cmake_configure_failed
description: CMake stopped while configuring.
tags: [native]
priority: -20
when:
  - regex:
      - 'CMake Error(?: at |: | in )'
      - Configuring incomplete, errors occurred
      - CMake Generate step failed
    per_line: true
    counterexamples:
      - 'CMake Warning at CMakeLists.txt:3 (project):'
examples:
  - 'CMake Error at CMakeLists.txt:12 (add_executable):'
  - 'CMake Error: Unknown argument --fast'
advice: The indented lines below give the reason. Fix the first error, then configure again with `--fresh`.
---
name: pkgconfig_package_missing
description: pkg-config cannot find a required library.
tags: [native]
priority: 10
when:
  - regex:
      - Package [^\w\s]?(?P<package>[\w.+-]+)[^\w\s]? was not found in the pkg-config search path
      - No package .(?P<package>[\w.+-]+). found
      - Package .(?P<package>[\w.+-]+)., required by .*, not found
      - The system library `(?P<package>[\w.+-]+)` required by crate
      - 'ERROR: Dependency [''"](?P<package>[\w.+-]+)[''"] not found'
    per_line: true
    counterexamples:
      - Found cairo, version 1.16.0
examples:
  - Package cairo was not found in the pkg-config search path.
  - No package 'glib-2.0' found
  - Package 'libffi', required by 'virtual:world', not found
  - The system library `alsa` required by crate `alsa-sys` was not found.
  - 'meson.build:4:0: ERROR: Dependency "cairo" not found, tried pkgconfig'
advice: Install the development package that holds {package}.pc, or add that file's folder to PKG_CONFIG_PATH.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. Add the library that has {package}.pc to `buildInputs`, and
      pkg-config to `nativeBuildInputs`.
  - platform: macos
    advice: >-
      Run `brew install {pkg_config[package].macos}`. If it is still not found, add `$(brew --prefix
      {pkg_config[package].macos})/lib/pkgconfig` to PKG_CONFIG_PATH.
  - advice: >-
      Install the package that holds {package}.pc: {pkg_config[package].install}.
  - platform: debian
    advice: >-
      `apt-file search /{package}.pc` names the package to install. For a library that you built, add that file's folder
      to PKG_CONFIG_PATH.
  - platform: fedora
    advice: >-
      `dnf provides 'pkgconfig({package})'` names the package to install. For a library that you built, add that file's
      folder to PKG_CONFIG_PATH.
---
name: configure_failed
description: A configure script found something missing.
tags: [native]
priority: -10
when:
  - regex: 'configure: error: (?:[^i\s]|i[^n]|in[^ ])'
    per_line: true
    counterexamples:
      - 'configure: WARNING: unrecognized options'
      - "configure: error: in `/app/build':"
examples:
  - 'configure: error: OpenSSL headers not found'
  - 'configure: error: readline library not found'
advice: >-
  The last `checking` line above says what was tested, and config.log has the compiler's own message. Usually a
  library's development package is missing, which is needed even where the library itself is installed.
---
name: make_no_rule
description: make has no rule for a target, or no makefile.
tags: [native]
when:
  - regex:
      - \*\*\* No rule to make target
      - No targets specified and no makefile found
      - 'ninja: error: .*(?:missing and no known rule|loading .build\.ninja|unknown target)'
      - \*\*\* (?:Aucune règle pour fabriquer|Keine Regel|No hay ninguna regla|没有规则可(?:以创建|制作)目标)
    per_line: true
    counterexamples:
      - "make: Nothing to be done for 'all'."
examples:
  - 'make: *** No targets specified and no makefile found.  Stop.'
  - "make: *** No rule to make target 'main.o', needed by 'app'.  Stop."
  - "ninja: error: 'libz.a', needed by 'app', missing and no known rule to make it"
  - 'make: *** Keine Regel, um „all“ zu erstellen.  Schluss.'
advice: >-
  Check the folder and the target's name, and run the configure step first; spaces in a path split it into targets. If a
  file was moved or deleted, clean the build to drop stale dependencies.
---
name: make_library_as_prerequisite
description: Make looks for a linker option as if it were a file.
tags: [native]
priority: 1
when:
  - regex: '[Nn]o rule to make target [`''‘"]-l(?P<library>[\w+.-]+)'
    per_line: true
    counterexamples:
      - 'make: *** No rule to make target ''lib.o'', needed by ''app''.  Stop.'
examples:
  - 'make: *** No rule to make target ''-lz'', needed by ''app''.  Stop.'
  - 'make: *** No rule to make target `-lpthread'', needed by `server''.  Stop.'
advice: >-
  Move `-l{library}` from the target's prerequisites to LDLIBS or the link command. Make searches fewer folders for a
  library than the linker does.
---
name: make_missing_separator
description: A recipe line does not begin with a tab.
tags: [native]
when:
  - contains: '*** missing separator'
    per_line: true
    counterexamples:
      - 'separator: tab'
examples:
  - 'Makefile:4: *** missing separator.  Stop.'
  - 'Makefile:2: *** missing separator (did you mean TAB instead of 8 spaces?).  Stop.'
advice: >-
  Indent recipe lines with a tab, not spaces. If that line is no recipe, look for a merge conflict marker, or for syntax
  of another make, such as `ifeq(` without its space.
---
name: make_recipe_failed
description: A command that the build ran failed.
tags: [native]
priority: -30
when:
  - regex:
      - 'make(?:\.exe)?(?:\[\d+\])?: \*\*\* .*Error \d+\s*$'
      - 'ninja: build stopped: subcommand failed'
      - '[Mm]akefile[\w.]*:\d+: recipe for target .* failed'
      - 'make(?:\[\d+\])? ?: \*\*\* .*(?:Erreur|Fehler|Errore|Erro|Ошибка|错误|エラー) \d+'
      - 'NMAKE : fatal error U1077'
      - make(?:\.exe)?(?:\[\d+\])?:? \*\*\* \[.*\] (?:Error \d+(?!\d| \(ignored)|Killed|Abort)
      - 'scons: \*\*\* .*Error \d'
      - '^\*\*\* \[\S+\] Error [1-9]\d*\s*$'
      - '^FAILED: (?:\[code=\d+\] )?\S+\.(?:o|obj|so|a|exe|dll)\b'
      - 'make(?:\[\d+\])?: [*\\]+ ?\[.*\] Error [1-9]\d*\W*$'
    per_line: true
    counterexamples:
      - 'make: [Makefile:20: clean] Error 1 (ignored)'
examples:
  - 'ninja: build stopped: subcommand failed.'
  - 'make[2]: *** [Makefile:12: main.o] Error 1'
  - "Makefile:12: recipe for target 'all' failed"
  - 'make: *** [Makefile:12: all] Fehler 1'
  - "NMAKE : fatal error U1077: 'cl.exe' : return code '0x2'"
advice: >-
  The cause is the first error above this line. Build with `-j1` to keep the output in order, and `LC_ALL=C` for
  English.
---
name: cmake_source_missing
description: A file or folder that CMakeLists.txt names is not there.
tags: [native]
when:
  - regex:
      - 'Cannot find source file:'
      - add_subdirectory given source
      - does not contain a CMakeLists\.txt file
      - include could not find (?:load|requested) file
      - configure_file Problem configuring file
      - 'CMake Error: File .* does not exist'
    per_line: true
    counterexamples:
      - '-- Configuring done'
examples:
  - '  Cannot find source file:'
  - '  add_subdirectory given source "lib" which is not an existing directory.'
  - '  does not contain a CMakeLists.txt file.'
  - '  include could not find requested file:'
  - '  configure_file Problem configuring file'
  - 'CMake Error: File /app/config.h.in does not exist.'
advice: >-
  Check the path and its case, relative to that CMakeLists.txt. An empty dependency folder needs `git submodule update
  --init --recursive`.
---
name: autotools_missing
description: Autoconf lacks a tool or a macro.
tags: [native]
when:
  - regex:
      - 'possibly undefined macro: '
      - '.(?:aclocal|automake)-[\d.]+. is missing on your system'
      - Can.t exec "(?:aclocal|autopoint|libtoolize)"
      - Libtool library used but .LIBTOOL. is undefined
      - 'configure(?:\.ac|\.in)?:\d+: error: \S'
      - cannot find install-sh
      - 'autoreconf: (?:error: )?\S+ failed with exit status'
      - 'config\.status: error: cannot find input file'
    per_line: true
    counterexamples:
      - 'autoreconf: running: aclocal --force'
examples:
  - 'configure.ac:12: error: possibly undefined macro: AC_PROG_LIBTOOL'
  - "WARNING: 'aclocal-1.16' is missing on your system."
  - 'Can''t exec "autopoint": No such file or directory'
  - "Makefile.am:3: error: Libtool library used but 'LIBTOOL' is undefined"
advice: Install autoconf, automake, libtool, pkg-config and autoconf-archive, then run `autoreconf -fi`.
---
name: cmake_script_error
description: A CMake script is malformed or misuses a command.
tags: [native]
priority: -5
when:
  - regex:
      - Parse error\.\s+(?:Expected|Function missing)
      - Unknown CMake command "
      - Flow control statements are not properly nested
      - A duplicate ELSE command was found
      - 'list (?:index: -?\d+ out of range|\w+ given empty list)'
      - (?:called|invoked) with (?:incorrect (?:number of )?arguments|invalid arguments)
      - given arguments:\s*$
    per_line: true
    counterexamples:
      - '-- Parsing version header'
examples:
  - Parse error.  Expected a command name, got right paren with text ")".
  - '  Unknown CMake command "FetchContent_Declare".'
  - '  Flow control statements are not properly nested.'
  - '  A duplicate ELSE command was found inside an IF block.'
  - '  list index: 1 out of range (-1, 0)'
  - '  set_target_properties called with incorrect number of arguments.'
  - '  if given arguments:'
advice: >-
  Look at the line named. An empty variable is the usual cause: quote it, and see its value with `--trace-expand`. An
  unknown command needs its `include` or a newer CMake.
---
name: cmake_target_missing
description: A CMake script uses a target that does not exist.
tags: [native]
priority: -3
when:
  - regex:
      - but the target was not found
      - which is not built by this project
      - non-existent target "
      - No SOURCES given to target
    per_line: true
    counterexamples:
      - Built target app
examples:
  - '  but the target was not found.  Possible reasons include:'
  - '  Cannot specify link libraries for target "app" which is not built by this project.'
  - '  get_target_property() called with non-existent target "lib".'
  - '  No SOURCES given to target: app'
advice: >-
  Create the target with its sources, or call `find_package` with the right components, before the line that uses it.
---
name: cmake_generator_mismatch
description: The CMake generator is missing or does not take these options.
tags: [native]
priority: 12
when:
  - regex:
      - does not support (?:platform|toolset) specification
      - could not find any instance of Visual Studio
      - Could not create named generator
    per_line: true
    counterexamples:
      - '-- Building for: Visual Studio 17 2022'
examples:
  - '  does not support platform specification, but platform'
  - '  could not find any instance of Visual Studio.'
  - 'CMake Error: Could not create named generator Ninja2'
advice: >-
  Choose an installed generator from `cmake --help`, and configure with `--fresh`. `-A` and `-T` are not for Makefiles
  or Ninja.
---
name: make_stopped
description: A Makefile stopped itself, or cannot be parsed.
tags: [native]
priority: -14
when:
  - regex:
      - ':\d+: \*\*\* .*\.\s+Stop\.'
      - 'ninja: error: \S+\.ninja:\d+: \S'
    per_line: true
    counterexamples:
      - "make: Nothing to be done for 'all'."
examples:
  - 'Makefile:14: *** SDK_ROOT is not set.  Stop.'
  - 'Makefile:3: *** recipe commences before first target.  Stop.'
advice: >-
  Open the Makefile at that line. An `$(error ...)` there names a variable or tool to provide; a parse error may need
  GNU make 4, often installed as `gmake`.
---
name: make_program_missing
description: make could not start the program of a recipe.
tags: [native]
priority: -3
when:
  - regex:
      - 'process_begin: CreateProcess\(.* failed'
      - 'make \(e=2\): \w'
    per_line: true
    counterexamples:
      - "make: Entering directory '/src'"
examples:
  - 'process_begin: CreateProcess(NULL, rm -f a.o, ...) failed.'
  - 'make (e=2): The system cannot find the file specified.'
advice: >-
  Install the program and put it on PATH. On Windows, run Makefiles that call Unix tools from an MSYS2 or WSL shell.
---
name: meson_configure_failed
description: Meson could not configure the project.
tags: [native]
priority: -14
when:
  - regex:
      - 'meson\.build:\d+:\d+: ERROR: \S'
      - 'ERROR: (?:Meson version is|Neither (?:source )?directory)'
    per_line: true
    counterexamples:
      - 'meson.build:3: WARNING: deprecated feature'
examples:
  - "meson.build:12:0: ERROR: Program 'glslc' not found or not executable"
  - 'ERROR: Neither directory contains a build file meson.build.'
advice: >-
  Install what the line names, or update Meson, then run `meson setup --wipe`. meson-logs/meson-log.txt has the failing
  check.
---
name: bazel_build_failed
description: Bazel could not load or build a target.
tags: [native]
priority: -21
when:
  - regex:
      - 'ERROR: \S*(?:BUILD(?:\.bazel)?|WORKSPACE|\.bzl|MODULE\.bazel):\d+:\d+: \S'
      - 'ERROR: (?:Analysis of target|no such (?:package|target)|[Ee]rror loading package|An error occurred during the fetch|Build did NOT complete)'
    per_line: true
    counterexamples:
      - 'INFO: Build completed successfully, 12 total actions'
examples:
  - 'ERROR: /src/BUILD:3:10: Compiling a.cc failed: (Exit 1)'
  - "ERROR: no such package '@zlib//': download failed"
advice: >-
  Read the first ERROR and the output under it. `--verbose_failures` shows the command, and an action sees only the
  files that its rule declares. Run the release in .bazelversion, through Bazelisk.
---
name: cpp_package_build_failed
description: vcpkg or Conan could not provide a package.
tags: [native]
priority: -17
when:
  - regex:
      - 'error: building \S+ failed with: \w'
      - 'Error: Building package \S+ failed with'
      - vcpkg install failed
      - 'ERROR: (?:Missing prebuilt package|Missing binary: |.*Error in (?:build|source)\(\) method)'
    per_line: true
    counterexamples:
      - Building zlib:x64-linux...
examples:
  - 'error: building zlib:x64-linux failed with: BUILD_FAILED'
  - "ERROR: Missing prebuilt package for 'zlib/1.3'"
advice: >-
  The cause is in the log files that are listed. Update vcpkg and its baseline; with Conan, check the profile and pass
  `--build=missing`.
---
name: ctest_failed
description: A C or C++ test failed.
tags: [native]
priority: -24
when:
  - regex:
      - 'The following tests FAILED:'
      - '\[  FAILED  \] \w+[./]\w'
      - 'Test +#\d+: .*\*\*\*(?:Failed|Exception|Timeout)'
    per_line: true
    counterexamples:
      - '100% tests passed, 0 tests failed out of 4'
examples:
  - '[  FAILED  ] Parser.Empty (0 ms)'
  - 'The following tests FAILED:'
advice: >-
  Run `ctest --rerun-failed --output-on-failure`, or the test program with `--gtest_filter`, to see the failed check.
---
name: qmake_failed
description: qmake lacks a Qt module or a dependency.
tags: [native]
when:
  - regex:
      - 'Project ERROR: \S'
      - 'qmake: could not (?:find a Qt installation|exec)'
    per_line: true
    counterexamples:
      - 'Project MESSAGE: building release'
examples:
  - 'Project ERROR: Unknown module(s) in QT: quick'
  - "qmake: could not find a Qt installation of ''"
advice: >-
  Install the development package of the module that is named, and check with `qmake -v` that it is the Qt version that
  the project needs.
---
name: configure_macro_unexpanded
description: configure was generated without a macro that it needs.
tags: [native]
priority: 3
when:
  - regex: '/configure: line \d+: (?:syntax error near unexpected token|(?:PKG|AX|AM|AC|LT)_\w+: command not found)'
    per_line: true
    counterexamples:
      - './configure --prefix=/usr'
examples:
  - "./configure: line 5198: syntax error near unexpected token `GLIB,'"
  - './configure: line 210: AX_PTHREAD: command not found'
advice: Install pkg-config, libtool and autoconf-archive, then run `autoreconf -fi` to make it again.
---
name: cmake_build_tool_missing
description: CMake cannot find the build tool of its generator.
tags: [native]
priority: 12
when:
  - regex: 'CMake was unable to find a build program corresponding to'
    per_line: true
    counterexamples:
      - '-- Check for working C compiler: /usr/bin/cc'
examples:
  - 'CMake Error: CMake was unable to find a build program corresponding to "Ninja".'
  - 'CMake was unable to find a build program corresponding to "Unix Makefiles".'
advice: >-
  Install the tool, which is `make` for Unix Makefiles and the package ninja-build or ninja for Ninja, or choose another
  generator with `-G`. The errors about compilers that follow come from this one.
---
name: pkgconfig_not_installed
description: The build needs pkg-config itself.
tags: [native]
priority: 11
when:
  - regex:
      - 'The pkg-config (?:command|script) could not be found'
      - 'Pkg-config (?:binary )?for machine .* not found'
      - 'configure: error: pkg-config (?:not found|is required)'
    per_line: true
    counterexamples:
      - 'checking for pkg-config... /usr/bin/pkg-config'
examples:
  - 'The pkg-config command could not be found.'
  - 'configure: error: The pkg-config script could not be found or is too old.'
advice: >-
  Install pkg-config, which Alpine and Homebrew call pkgconf, along with the development package of the library that was
  looked for.

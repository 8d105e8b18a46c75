name: linker_undefined_symbol
description: The linker finds no definition of a symbol.
tags: [native, linker]
when:
  - regex:
      - 'undefined reference to (?:symbol )?[`''‘"](?P<symbol>\w+(?=[''’"@])|\w+::[\w:]*|vtable|typeinfo)?'
      - Undefined symbols? for architecture
      - '(?:ld|lld): error: undefined symbol: (?P<symbol>\w+$|\w+::[\w:]*|vtable|typeinfo)?'
      - 'error LNK20(?:01|19): (?:unresolved external symbol (?:__imp_)?_?(?P<symbol>\w+))?'
      - DSO missing from command line
      - 'ld: symbol\(s\) not found'
      - 'ld: Undefined symbols:'
      - unresolved external symbol \S
      - 'lld-link: error: undefined symbol'
    per_line: true
    counterexamples:
      - '-Wl,--no-undefined'
examples:
  - "m.c:(.text+0x5): undefined reference to `sqrt'"
  - 'Undefined symbols for architecture arm64:'
  - 'ld.lld: error: undefined symbol: run'
  - 'm.obj : error LNK2019: unresolved external symbol run referenced in function main'
  - 'libm.so.6: error adding symbols: DSO missing from command line'
advice: >-
  Link the source file or library that defines it; on Unix, libraries go after the objects that use them. If it is
  linked, the declaration and the definition differ, or a C function used from C++ lacks `extern "C"`.
advice_variants:
  - platform: windows
    advice: >-
      {symbol} is in a library of the Windows SDK. Link {symbols[symbol].windows_library}.lib, which is
      `-l{symbols[symbol].windows_library}` with MinGW.
  - platform: windows
    advice: >-
      Add the source file or the .lib that defines the symbol to the linker's input. For a DLL's symbol, check that it
      is exported and that both sides agree on static or dynamic linking; a C function used from C++ needs `extern "C"`.
  - advice: >-
      {symbols[symbol].note}
  - tool: cmake
    advice: >-
      Add {symbols[symbol].cmake} to `target_link_libraries` of the target that uses {symbol}, after `find_package` if
      it is a package's target. On a command line, that is `{symbols[symbol].flag}` after the objects.
  - advice: >-
      Add `{symbols[symbol].flag}` to the link command, after the objects that use {symbol} (LDLIBS in a Makefile). If
      it is there, the library that is linked may be of another version than its headers.
---
name: linker_library_missing
description: The linker cannot find a library.
tags: [native, linker]
priority: 10
when:
  - regex:
      - '(?:cannot find|library not found for|unable to find library) -l(?P<library>[\w.+:-]*\w)'
      - 'ld: library .(?P<library>[\w.+-]+). not found'
      - "error LNK1(?:104|181): cannot open (?:input )?file .(?P<library>[^'’]+)"
      - 'ld: framework (?:not found |.)(?P<library>\w+)'
      - 'ld: cannot find (?P<library>[\w./+-]+\.(?:o|a|so))\b'
      - could not find native static library `(?P<library>[\w+.-]+)
    per_line: true
    counterexamples:
      - checking for -lssl... yes
examples:
  - '/usr/bin/ld: cannot find -lssl: No such file or directory'
  - "ld: library 'pq' not found"
  - "LINK : fatal error LNK1181: cannot open input file 'zlib.lib'"
  - 'ld: framework not found Pods_App'
  - '/usr/bin/ld: cannot find crt1.o: No such file or directory'
advice: >-
  If {library} is a library of the system, install its development package; static linking needs its `.a` as well. If
  the project builds it, build it first and add its folder with `-L`.
advice_variants:
  - tool: nix
    advice: A Nix build or shell sees only what it declares. Add the package that has {library} to `buildInputs`.
  - platform: macos
    advice: >-
      Run `brew install {libraries[library].macos}`. The linker may not search Homebrew's folders, so add `-L$(brew
      --prefix {libraries[library].macos})/lib` to LDFLAGS.
  - advice: >-
      Install the development package: {libraries[library].install}. If it is installed, a static or cross build needs
      its own copy of the library.
  - platform: windows
    advice: >-
      Add the folder of {library} to the linker's library path, and check that the project which makes it was built
      first, for the same configuration. Names from Unix, such as m.lib and pthread.lib, do not exist on Windows.
  - platform: macos
    advice: >-
      Add the folder of {library} with `-L` (`-F` for a framework); Homebrew's is `$(brew --prefix)/lib`. With
      CocoaPods, run `pod install` and build the .xcworkspace.
---
name: linker_duplicate_symbol
description: A symbol is defined more than once.
tags: [native, linker]
when:
  - regex:
      - multiple definition of [`'‘"]
      - '(?:\d+ duplicate symbols?|error: duplicate symbol|^duplicate symbol )'
      - 'error LNK2005: '
    per_line: true
    counterexamples:
      - '-Wl,--allow-multiple-definition'
examples:
  - "b.o:(.bss+0x0): multiple definition of `count'; a.o:(.bss+0x0): first defined here"
  - 'ld: 1 duplicate symbol for architecture arm64'
  - 'b.obj : error LNK2005: count already defined in a.obj'
advice: >-
  Define it in one source file, and declare it `extern` or `inline` in the header. Old C code may need `-fcommon` from
  GCC 10 on.
---
name: linker_needs_pic
description: Code that is not position-independent is linked into a shared object.
tags: [native, linker]
when:
  - regex: recompile with -fPI[CE]
    per_line: true
    counterexamples:
      - gcc -fPIC -c m.c
examples:
  - relocation R_X86_64_32 against `.rodata' can not be used when making a shared object; recompile with -fPIC
  - can not be used when making a PIE object; recompile with -fPIE
advice: Rebuild the named object or static library with `-fPIC`, or link its shared version.
---
name: linker_failed
description: Linking failed.
tags: [native, linker]
priority: -20
when:
  - regex:
      - ld returned \d+ exit status
      - linker command failed with exit code
      - 'error: linking with `.*` failed'
      - '\berror LNK\d{4}:'
      - ld terminated with signal
      - '\bld(?:\.lld|\.gold)?: (?:fatal )?error: \S'
      - 'final link failed:'
    per_line: true
    counterexamples:
      - Linking CXX executable app
examples:
  - 'clang: error: linker command failed with exit code 1 (use -v to see invocation)'
  - 'collect2: error: ld returned 1 exit status'
  - 'error: linking with `cc` failed: exit status: 1'
advice: The cause is in the linker's own lines just above this one. Add `-v` to see the whole command.
advice_variants:
  - tool: cargo
    advice: >-
      The cause is in the `= note:` lines of this error, usually a system library that a `-sys` crate needs. Read them
      from their end.
---
name: loader_library_missing
description: A shared library is missing at run time.
tags: [native, linker]
priority: 10
when:
  - regex:
      - '(?:libraries|Error|Exception|\berror|ERROR|[Ff]ailed|Unable)\b.*?(?P<library>[\w.+-]+): cannot open shared object file'
      - 'Library not loaded: (?P<library>\S+)'
      - Error loading shared library (?P<library>[\w.+-]+)
      - because (?P<library>[\w.+-]+\.(?:dll|DLL)) (?:was not found|is missing)
    per_line: true
    counterexamples:
      - Linking shared library libapp.so
examples:
  - 'app: error while loading shared libraries: libssl.so.1.1: cannot open shared object file: No such file or directory'
  - 'ImportError: libGL.so.1: cannot open shared object file: No such file or directory'
  - 'dyld[412]: Library not loaded: /opt/homebrew/opt/icu4c/lib/libicui18n.73.dylib'
  - 'Error loading shared library libstdc++.so.6: No such file or directory'
  - The code execution cannot proceed because VCRUNTIME140.dll was not found.
advice: >-
  Install the package that provides {library}, or rebuild the program against the version that this system has. If the
  file is there, add its folder to the loader's search path.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. Add the package that has {library} to the inputs; a binary that
      was built elsewhere needs autoPatchelfHook or nix-ld.
  - advice: >-
      {shared_objects[library].note}
  - tool: docker
    advice: >-
      Install it where the program runs, which in a build of several stages is the last one:
      {shared_objects[library].install}.
  - advice: >-
      Install the package that holds {library}: {shared_objects[library].install}.
  - platform: windows
    advice: >-
      Put {library} beside the program, or its folder on PATH. `dumpbin /dependents` lists the other DLLs that the
      program needs.
  - platform: macos
    advice: >-
      Usually Homebrew upgraded the library after the program was built: reinstall or rebuild the program. For a path
      that starts with @rpath, `otool -l` shows the folders that are searched.
  - platform: debian
    advice: >-
      If {library} is installed or was just built, run `ldconfig` or add its folder to LD_LIBRARY_PATH. Otherwise
      `apt-file search {library}` names its package; with no result, the program was built for another release.
  - platform: fedora
    advice: >-
      If {library} is installed or was just built, run `ldconfig` or add its folder to LD_LIBRARY_PATH. Otherwise `dnf
      provides '*/{library}'` names its package; with no result, the program was built for another release.
---
name: loader_version_missing
description: The program needs a newer C or C++ runtime.
tags: [native, linker]
priority: 15
when:
  - regex: version .(?P<version>(?:GLIBC|GLIBCXX|CXXABI)_[\d.]+). not found
    per_line: true
    counterexamples:
      - memcpy@GLIBC_2.14
examples:
  - "app: /lib/x86_64-linux-gnu/libc.so.6: version `GLIBC_2.34' not found (required by app)"
  - "ImportError: libstdc++.so.6: version `GLIBCXX_3.4.29' not found"
advice: >-
  This system lacks {version}. Run on a newer one, or build on the oldest system that you support or statically; do not
  replace the system's glibc.
advice_variants:
  - tool: docker
    advice: >-
      Something was built on a system with {version}, and this image is older. Use the same release of the base image
      for building and for running, or link statically.
  - tool: conda
    advice: >-
      The environment and the system have different C and C++ runtimes, and the one that is loaded lacks {version}. For
      GLIBCXX or CXXABI, install libstdcxx-ng from conda-forge and have it loaded first; a newer GLIBC needs a newer
      system.
---
name: loader_undefined_symbol
description: A loaded library lacks a symbol that its user needs.
tags: [native, linker]
priority: 5
when:
  - regex:
      - '(?:symbol lookup error|\.so[\d.]*): (?:.*: )?undefined symbol: '
      - 'Symbol not found: _'
    per_line: true
    counterexamples:
      - 0 undefined symbols
examples:
  - 'ImportError: /opt/venv/lib/ext.so: undefined symbol: _ZN3c104cuda9SetDeviceEi'
  - 'dyld: Symbol not found: _clock_gettime'
advice: >-
  Two libraries come from versions that do not fit. See which are loaded with `ldd` or `otool -L`, then rebuild or
  reinstall them together.
---
name: linker_output_unwritable
description: The linker cannot write its output.
tags: [native, linker]
when:
  - regex:
      - 'ld(?:\.\w+)?: (?:error: )?(?:cannot|can.t) open output file'
      - 'error LNK1168: '
    per_line: true
    counterexamples:
      - Linking C executable bin/app
examples:
  - '/usr/bin/ld: cannot open output file bin/app: No such file or directory'
  - 'LINK : fatal error LNK1168: cannot open app.exe for writing'
advice: Create the output's folder first, check that you may write there, and close any running copy of the program.
---
name: linker_wrong_format
description: An object or library was built for another target or by another toolchain.
tags: [native, linker]
when:
  - regex:
      - file in wrong format
      - file (?:format )?not recognized[:;]
      - 'error LNK(?:1112|2038|1107|1136):'
      - is incompatible with (?:i386|elf|aarch64|arm)
      - 'ld: .*building for .*but (?:linking|attempting to link)'
      - archive has no index; run ranlib
      - 'wrong ELF class: ELFCLASS'
      - generated with LTO version
    per_line: true
    counterexamples:
      - 'ld: skipping incompatible libc.so when searching for -lc'
examples:
  - 'libz.a: error adding symbols: file in wrong format'
  - "z.lib(a.obj) : fatal error LNK1112: module machine type 'x86' conflicts with target machine type 'x64'"
advice: >-
  Check the file with `file`, then clean and rebuild everything for one architecture, with one compiler and one runtime
  setting such as /MD.
---
name: linker_out_of_space
description: The program does not fit its memory region or address range.
tags: [native, linker]
when:
  - regex:
      - region .\S+ overflowed by \d
      - will not fit in region
      - relocation truncated to fit
    per_line: true
    counterexamples:
      - Memory region  Used Size  Region Size
examples:
  - "ld: region `FLASH' overflowed by 1204 bytes"
  - "a.o: relocation truncated to fit: R_X86_64_PC32 against `.bss'"
advice: >-
  Check the board and linker script, and shrink the program with `-Os` and `--gc-sections`. On a desktop, move large
  static arrays to the heap or use `-mcmodel=medium`.

name: go_undefined
description: A Go name is not defined.
tags: [go]
when:
  - regex:
      - '\.go:\d+(?::\d+)?: undefined: (?P<name>[\w.]+)'
      - '(?P<name>[\w.]+) undefined \(type .* has no (?:field or )?method'
      - could not determine (?:kind of name for|what) (?P<name>C\.\w+)
      - '(?:undeclared name(?! not builtin)|cannot refer to unexported name):? (?P<name>[\w.]+)'
    per_line: true
    counterexamples:
      - 'result: undefined'
examples:
  - './main.go:8:2: undefined: run'
  - './main.go:9:4: u.name undefined (type User has no field or method name, but does have Name)'
advice: >-
  Check the spelling and case of {name}, and build the whole package with `go run .`. If the error is inside a
  dependency, its version does not fit your Go or another module.
---
name: go_unused
description: An import or variable is not used.
tags: [go]
when:
  - regex: '\.go:\d+(?::\d+)?: .*(?:declared (?:and|but) not used|imported (?:as \w+ )?(?:and|but) not used)'
    per_line: true
    counterexamples:
      - cache not used
examples:
  - './main.go:4:2: "os" imported and not used'
  - './main.go:7:2: declared and not used: x'
advice: Remove it or assign it to `_`. `goimports -w .` tidies imports.
---
name: go_type_mismatch
description: A Go value does not have the required type.
tags: [go]
when:
  - regex:
      - '\.go:\d+(?::\d+)?: (?:cannot use .* as |cannot convert |invalid operation: |assignment mismatch|(?:not enough|too many) (?:arguments|return values))'
      - '\.go:\d+(?::\d+)?: .*(?:does not (?:implement|satisfy) |in single-value context|used as value|unknown \S+ field|cannot range over|is not a type|impossible type)'
    per_line: true
    counterexamples:
      - 'main.go:9: cannot use cache, rebuilding'
examples:
  - './main.go:9:6: cannot use n (variable of type int) as string value in argument to greet'
  - './main.go:5:4: assignment mismatch: 1 variable but os.Open returns 2 values'
advice: >-
  Go converts nothing by itself: convert the value or fit the call to the signature. Methods with pointer receivers need
  `&value` to satisfy an interface.
---
name: go_import_cycle
description: Go packages import each other.
tags: [go]
when:
  - contains: import cycle not allowed
    per_line: true
    counterexamples:
      - no import cycle found
examples:
  - import cycle not allowed
  - 'imports example.com/app/a: import cycle not allowed in test'
advice: Move what both need to a third package, or have one of them depend on an interface.
---
name: go_build_constraints
description: No file of the package builds for this target.
tags: [go]
when:
  - regex:
      - build constraints exclude all Go files
      - requires cgo to work
      - '^no Go files in '
      - no buildable Go source files
      - ': no (?:non-test )?Go files in \S'
      - C(?:\+\+)? source files not allowed when not using cgo
      - unsupported GOOS/GOARCH pair
    per_line: true
    counterexamples:
      - 'Go files: 12'
examples:
  - 'imports example.com/lib: build constraints exclude all Go files in /go/pkg/mod/example.com/lib'
  - Binary was compiled with 'CGO_ENABLED=0', go-sqlite3 requires cgo to work.
  - no Go files in /app
  - 'package .: no buildable Go source files in /src/app'
advice: Check the folder, GOOS, GOARCH and `-tags`. A package that uses C needs `CGO_ENABLED=1` and a C compiler.
---
name: go_compile_error
description: The Go compiler rejected the code.
tags: [go]
priority: -15
when:
  - regex:
      - '\.go:\d+:\d+: (?:syntax error|missing return|expected |no new variables|\S+ redeclared|non-boolean|unknown field|invalid )'
      - '\.go:\d+: (?:syntax error|missing return|no new variables|\S+ redeclared|unknown field)'
    per_line: true
    counterexamples:
      - 'main.go:12: listening'
examples:
  - './m.go:1:30: syntax error: unexpected }, expecting expression'
  - './m.go:1:28: missing return'
advice: >-
  Mend the first error, since later ones often follow from it. If it lies in a dependency, that uses syntax newer than
  this Go: upgrade Go or pin the dependency.
---
name: go_package_layout
description: An import or a folder breaks Go's rules for packages.
tags: [go]
when:
  - regex:
      - use of internal package \S+ not allowed
      - found packages \w+ \(\S+\) and \w+
      - 'ambiguous import: found package'
      - relative import paths are not supported
    per_line: true
    counterexamples:
      - 'go: found example.com/lib in example.com/lib v1.0.0'
examples:
  - 'main.go:4:2: use of internal package example.com/lib/internal/x not allowed'
  - found packages main (main.go) and store (store.go) in /app
  - 'ambiguous import: found package example.com/lib/x in multiple modules:'
  - '"./store" is relative, but relative import paths are not supported in module mode'
advice: >-
  Keep one package in a folder, import by the full module path, and use `internal` only inside its own module. For an
  ambiguous import, upgrade the older of the two modules.
---
name: go_diagnostic
description: The Go compiler, vet or a linter rejected the code.
tags: [go]
priority: -18
when:
  - regex:
      - '\.go:\d+:\d+: .*(?:cannot |missing |unexpected |duplicate |redeclared|not allowed|not defined|undefined|overflows|too many|not enough|declared|mismatch)'
      - '\.go:\d+:\d+: .*(?:wrong type|format %|unreachable|copies lock|lock by value|unkeyed fields|is not (?:used|checked)|is unused|is deprecated|ineffectual|should )'
      - '^vet: \S+\.go:\d+'
      - ^FAIL\s+\S+ \[(?:build|setup) failed\]
    per_line: true
    counterexamples:
      - 'main_test.go:12: retrying'
examples:
  - FAIL example.com/app [build failed]
  - "FAIL\texample.com/app [build failed]"
advice: >-
  Fix the first position that is named, then run `go vet ./...`. If it lies in the module cache or in GOROOT, the Go
  release or a dependency's version does not fit: compare `go version` with go.mod.
---
name: go_embed_missing
description: A `go:embed` pattern matches no file.
tags: [go]
when:
  - regex: 'pattern \S+: (?:no matching files found|cannot embed )'
    per_line: true
    counterexamples:
      - '//go:embed dist/*'
examples:
  - 'web/embed.go:5:12: pattern dist/*: no matching files found'
  - 'pattern static: cannot embed directory static: contains no embeddable files'
advice: >-
  Build the assets first, with the project's make target or `go generate`. `go install` cannot build a module whose
  assets are not committed.
---
name: go_toolchain_internals
description: A dependency relies on internals of another Go release.
tags: [go]
when:
  - regex:
      - 'link: \S+ invalid reference to \w'
      - go:linkname must refer to declared
      - relocation target \S+ not defined
      - the Go language version \(go\S+\) used to build
      - '(?:unsupported version: \d+|unknown bexport format version).*(?:export|import)'
      - could not load export data
    per_line: true
    counterexamples:
      - 'go: upgraded example.com/x v1.0.0 => v1.1.0'
examples:
  - 'link: example.com/x: invalid reference to runtime.lastmoduledatap'
  - 'sys.go:28:3: //go:linkname must refer to declared function or variable'
advice: Update that dependency, often `x/sys` or `x/tools`, with `go get -u`, and rebuild linters with your current Go.
---
name: go_runtime_fatal
description: The Go runtime stopped the program.
tags: [go]
priority: -12
when:
  - regex:
      - '^fatal error: (?:stack overflow|sync: |unexpected (?:signal|fault)|fault|runtime: |found (?:bad )?pointer|checkptr|invalid )'
      - goroutine stack exceeds \d+-byte limit
      - 'panic: (?:sync: |reflect[:.]|runtime error: )'
    per_line: true
    counterexamples:
      - 'goroutine 1 [running]:'
examples:
  - 'fatal error: sync: unlock of unlocked mutex'
  - 'panic: runtime error: integer divide by zero'
advice: >-
  Read the first goroutine down to the first frame of your own. Repeated frames mean endless recursion; for faults and
  locks, run with `-race` and look at cgo and `unsafe` code.
---
name: go_registered_twice
description: Two packages register the same flag, route or type.
tags: [go]
when:
  - regex:
      - 'flag redefined: \w'
      - 'panic: (?:http: multiple registrations|proto: .*already registered|duplicate metrics collector|sql: Register called twice)'
    per_line: true
    counterexamples:
      - registered 3 routes
examples:
  - 'panic: app flag redefined: log_dir'
  - 'panic: http: multiple registrations for /debug/requests'
advice: >-
  Two copies of one package are linked, or the set-up runs twice. Find the copy with `go mod why -m`, or give each user
  its own flag set or registry.

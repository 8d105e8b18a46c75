name: go_standard_package_too_new
description: The code imports a standard package that this Go does not have yet.
tags: [go]
priority: 12
when:
  - regex:
      - (?:unrecognized import path|cannot find package) "(?P<package>context|embed|cmp|slices|maps|iter|unique|math/bits|math/rand/v2|io/fs|log/slog|net/netip|net/http/httptrace|hash/maphash|crypto/(?:ed25519|ecdh)|go/build/constraint|time/tzdata)"
      - package (?P<package>embed|cmp|slices|maps|iter|unique|math/rand/v2|io/fs|log/slog|net/netip|crypto/(?:ecdh|sha3|pbkdf2|hkdf|mlkem)|testing/synctest) is not in (?:GOROOT|std)
    per_line: true
    counterexamples:
      - 'cannot find package "example.com/slices" in any of:'
examples:
  - 'package io/fs: unrecognized import path "io/fs"'
  - 'main.go:4:2: package slices is not in GOROOT (/usr/local/go/src/slices)'
advice: >-
  {package} is in the standard library of a newer Go than this one. Upgrade Go, in the base image or CI too, or pin the
  dependency that imports it to an older release.
---
name: go_standard_name_too_new
description: The code uses a name of the standard library that this Go does not have yet.
tags: [go]
priority: 3
when:
  - regex: '\.go:\d+(?::\d+)?: undefined: (?P<name>(?:strings|bytes)\.(?:Cut|CutPrefix|CutSuffix|ReplaceAll|Clone|Builder|SplitSeq)|io\.(?:ReadAll|Discard|NopCloser|Seek(?:Start|Current|End)|StringWriter)|os\.(?:ReadFile|WriteFile|ReadDir|MkdirTemp|CreateTemp|UserHomeDir|UserCacheDir|ErrDeadlineExceeded)|sort\.Slice(?:Stable)?|errors\.(?:Is|As|Unwrap|Join)|atomic\.(?:Bool|Int32|Int64|Uint32|Uint64|Pointer)|http\.(?:NewRequestWithContext|NewResponseController|NoBody|Pusher|PushOptions)|sync\.(?:Map|OnceFunc|OnceValue)|unsafe\.(?:Slice|String|StringData|SliceData)|reflect\.(?:Pointer|TypeFor)|time\.Until|math\.(?:Round|MaxInt)|any)$'
    per_line: true
    counterexamples:
      - './main.go:8:2: undefined: strings.Cutt'
examples:
  - './main.go:8:14: undefined: os.ReadFile'
  - 'vendor/example.com/lib/split.go:12:20: undefined: strings.CutPrefix'
advice: >-
  {name} came with a newer Go than this one. Upgrade Go, in the base image or CI too, or pin the dependency that uses it
  to an older release.
---
name: go_gopath_package_missing
description: Go is building in GOPATH mode and cannot find a package.
tags: [go]
priority: 1
when:
  - regex: 'cannot find package "(?P<package>[\w-]+\.[\w./~-]+)" in any of:'
    per_line: true
    counterexamples:
      - 'cannot find package "." in:'
examples:
  - 'main.go:4:2: cannot find package "example.com/lib/v2" in any of:'
  - 'package example.com/tool/cmd: cannot find package "example.com/tool/cmd" in any of:'
advice: >-
  This Go works in GOPATH mode, which ignores go.mod: {package} was never fetched, or is not in its repository's latest
  commit. Build with modules: a current Go, a go.mod, and GO111MODULE not `off`.
---
name: go_dependency_tool_retired
description: A dependency manager from before Go modules failed.
tags: [go]
priority: -9
when:
  - regex:
      - '^godep: (?:[Ee]rror |Dep \(\S+\) restored, but)'
      - 'Solving failure: No versions of \S+ met constraints'
      - \[ERROR\]\s+(?:Failed to set version on|Error scanning|Update failed for) \S+\.\w+/
    per_line: true
    counterexamples:
      - 'godep: WARNING: Godep workspaces are deprecated'
examples:
  - 'godep: error downloading dep (example.com/lib): exit status 128'
  - 'Solving failure: No versions of example.com/lib met constraints:'
advice: >-
  godep, dep and Glide are retired, and break as repositories move or adopt modules. Move the project to modules with
  `go mod init` and `go mod tidy`.
---
name: go_proxy_off
description: Go needs a module that is not in its cache, and downloads are turned off.
tags: [go]
priority: 6
when:
  - regex: module lookup disabled by (?:GOPROXY=off|-mod=vendor)
    per_line: true
    counterexamples:
      - 'go: downloading example.com/lib v1.2.0'
examples:
  - 'go: example.com/lib@v1.2.0: module lookup disabled by GOPROXY=off'
  - 'main.go:4:2: module lookup disabled by GOPROXY=off'
advice: >-
  Run `go mod download`, or `go mod vendor` if you vendor, where the network can be reached. Otherwise take the setting
  out of GOPROXY or GOFLAGS.
---
name: golangci_lint_finding
description: A linter that golangci-lint runs has a finding.
tags: [go]
priority: -13
when:
  - regex: '\.go:\d+(?::\d+)?: .* \((?P<linter>errcheck|govet|staticcheck|unused|ineffassign|gosimple|revive|gosec|gocritic|gocyclo|misspell|lll|dupl|goconst|unparam|unconvert|stylecheck|golint|deadcode|nolintlint|errorlint|bodyclose|funlen|gocognit|prealloc|depguard|testifylint|wrapcheck|godot|nakedret|noctx|exhaustive|mnd|cyclop|nestif|forbidigo|perfsprint|modernize)\)$'
    per_line: true
    counterexamples:
      - './main.go:8:2: undefined: total (typecheck)'
examples:
  - 'main.go:12:9: Error return value of `f.Close` is not checked (errcheck)'
  - 'main.go:5:6: func `old` is unused (unused)'
advice: >-
  Run `golangci-lint run` at the version that CI uses; `--fix` mends what the linter can. If the code is meant so, add
  `//nolint:{linter}` with a reason.
---
name: go_unformatted
description: A Go file is not formatted as gofmt or a stricter formatter would.
tags: [go]
priority: -13
when:
  - regex:
      - File is not (?:`\w+`-ed|properly formatted)
      - ^diff (?:-u )?\S+\.go\.orig \S+\.go$
      - ^--- \S+\.go\.orig\b
      - \.go:\d+:.* \((?:gofmt|goimports|gofumpt|gci)\)$
      - ^diff (?:-u )?\S+\.go gofmt/\S+\.go$
    per_line: true
    counterexamples:
      - gofmt -l .
examples:
  - 'main.go:4:1: File is not properly formatted (gofmt)'
  - diff main.go.orig main.go
  - 'cart.go:1::warning: file is not goimported (goimports)'
  - diff cart.go gofmt/cart.go
advice: >-
  Run `gofmt -s -w .` and commit the result. If the finding names goimports, gofumpt or gci, run that one, or
  `golangci-lint run --fix`.
---
name: staticcheck_finding
description: Staticcheck has a finding.
tags: [go]
priority: -14
when:
  - regex: '\.go:\d+:\d+: .* \((?P<code>(?:SA|ST|S|U|QF)\d{4})\)$'
    per_line: true
    counterexamples:
      - staticcheck ./...
examples:
  - 'main.go:5:6: func old is unused (U1000)'
  - 'main.go:9:2: this value of err is never used (SA4006)'
advice: '`staticcheck -explain {code}` describes the check and its fix.'
---
name: go_vet_finding
description: go vet found a likely mistake.
tags: [go]
priority: -16
when:
  - regex: '\.go:\d+:\d+: (?:self-assignment of |unreachable code|.* format %\S+ (?:has arg|reads arg)|.* call needs \d+ args? but|.*(?:copies lock|passes lock by value)|.* (?:uses|with) unkeyed fields|non-constant format string in call|struct field tag |the cancel function )'
    per_line: true
    counterexamples:
      - go vet ./...
examples:
  - 'main.go:9:13: fmt.Printf format %d has arg "x" of wrong type string'
  - 'util.go:2:30: self-assignment of x'
advice: >-
  This compiles but is probably a bug; `go tool vet help` lists the checks. `go test` runs some of them too, and a newer
  Go or `go` line in go.mod can turn on more.

name: go_module_missing
description: No required module provides an imported package.
tags: [go]
when:
  - regex:
      - (?:no required module provides|cannot find module providing) package (?P<package>\w[\w./~-]*)
      - cannot find package "(?P<package>\w[\w./~-]*)"
      - package (?P<package>\w[\w./~-]*) is not in (?:GOROOT|std)
      - could not import (?P<package>\w[\w./~-]*) \(
    per_line: true
    counterexamples:
      - 'go: finding module for package example.com/lib'
examples:
  - 'main.go:4:2: no required module provides package example.com/lib; to add it:'
  - 'main.go:5:2: package app/store is not in std (/usr/local/go/src/app/store)'
  - 'main.go:4:2: could not import example.com/lib (no metadata for example.com/lib)'
  - 'main.go:4:2: no required module provides package example.com/shop; to add it:'
advice: >-
  Run `go mod tidy` to add {package}. Your own packages are imported by the module path in go.mod, and a missing
  standard package means that Go is too old.
---
name: go_mod_not_found
description: Go was run outside a module.
tags: [go]
when:
  - regex:
      - go\.mod file not found in current directory
      - cannot find main module
      - does not contain main module
      - requires a version when current directory is not in a module
      - "'go get' is no longer supported outside a module"
      - version is required when current directory is not in a module
      - cannot determine module path for source directory
    per_line: true
    counterexamples:
      - 'go: creating new go.mod: module app'
examples:
  - "go: go.mod file not found in current directory or any parent directory; see 'go help modules'"
  - 'go: cannot find main module, but found .git/config in /app'
  - 'pattern ./...: directory prefix . does not contain main module or its selected dependencies'
  - "go: 'go install' requires a version when current directory is not in a module"
  - "'go get' is no longer supported outside a module."
  - 'go install: version is required when current directory is not in a module'
  - 'go: cannot determine module path for source directory /app (outside GOPATH, module path must be specified)'
advice: Change to the folder with go.mod, or run `go mod init NAME`. Install a tool with `go install PATH@latest`.
---
name: go_mod_outdated
description: go.mod, go.sum or vendor does not match the imports.
tags: [go]
when:
  - contains:
      - missing go.sum entry
      - updates to go.mod needed
      - 'go: inconsistent vendoring'
    per_line: true
    counterexamples:
      - 'go: downloading example.com/lib v1.2.0'
examples:
  - 'main.go:4:2: missing go.sum entry for module providing package example.com/lib'
  - 'go: updates to go.mod needed; to update it:'
  - 'go: inconsistent vendoring in /app:'
advice: Run `go mod tidy`, and `go mod vendor` if you vendor, then commit the result.
---
name: go_module_renamed
description: A dependency now declares another module path.
tags: [go]
when:
  - regex:
      - 'module declares its path as: (?P<new>\w[\w./~-]*)\s+but was required as: (?P<old>\w[\w./~-]*)'
      - 'go: (?P<old>\w[\w./~-]*)@\S+ parsing go\.mod: unexpected module path "(?P<new>[\w./~-]+)"'
    counterexamples:
      - 'module declares its path as: b.example/x'
examples:
  - |-
    module declares its path as: b.example/x
            but was required as: a.example/x
  - 'module declares its path as: b.example/x/v2 but was required as: b.example/x'
  - 'go: a.example/x@v1.0.0: parsing go.mod: unexpected module path "b.example/x"'
advice: >-
  Import {new} instead of {old}, then run `go mod tidy`. If a dependency uses the old path, upgrade that dependency.
---
name: go_module_path_not_importable
description: A module declares a path with no host, so it cannot be fetched.
tags: [go]
priority: 1
when:
  - regex: 'module declares its path as: (?P<declared>\w[\w-]*(?:/[\w./~-]*)?)\s+but was required as: (?P<required>\w[\w./~-]*)'
    counterexamples:
      - 'module declares its path as: b.example/x but was required as: a.example/x'
examples:
  - |-
    module declares its path as: tool
            but was required as: a.example/team/tool
  - 'module declares its path as: team/tool but was required as: a.example/team/tool'
advice: >-
  Its author must change `module {declared}` to `module {required}` in go.mod and tag a release. Until then, clone it
  and run `go install` there, or point a `replace` directive at the clone.
---
name: go_version_mismatch
description: The installed Go does not fit the module.
tags: [go]
priority: 10
when:
  - regex:
      - requires go >= [\d.]+\w* \(running
      - module requires Go \d
      - invalid go version .\d
      - 'go\.mod:\d+: unknown directive: toolchain'
      - 'go: cannot find GOROOT directory'
      - Set \$GOROOT_BOOTSTRAP to a working Go tree
      - 'compile: version "go\S+" does not match go tool version'
      - requires go1\.\d+ or later
      - 'go: download go1\S+ for \S+ toolchain not available'
      - file requires newer Go version
      - toolchain not available\s*$
      - 'go: no such tool "'
      - 'flag provided but not defined: -(?:buildvcs|modfile)\b'
      - but maximum (?:version )?supported (?:by tidy|version) is
      - go\.(?:mod|work) requires go >= \d
    per_line: true
    counterexamples:
      - 'go: example.com/tool@v1.0.0 requires go >= 1.25.1; switching to go1.25.5'
      - go version go1.22.0 linux/amd64
examples:
  - 'note: module requires Go 1.21'
  - 'go: cannot find GOROOT directory: /usr/local/go1.19'
  - 'go: go.mod requires go >= 1.22 (running go 1.21.5; GOTOOLCHAIN=local)'
  - "go.mod:3: invalid go version '1.21.0': must match format 1.23"
  - '/app/go.mod:5: unknown directive: toolchain'
  - Set $GOROOT_BOOTSTRAP to a working Go tree >= Go 1.20.
  - 'compile: version "go1.21.1" does not match go tool version "go1.22.0"'
  - './m.go:3:6: type parameter requires go1.18 or later'
  - 'go: download go1.22 for linux/amd64: toolchain not available'
advice: >-
  Install the Go version that is asked for, in CI and the Dockerfile too, and unset a stale GOROOT. From 1.21 on,
  `GOTOOLCHAIN=auto` fetches it; building Go itself needs GOROOT_BOOTSTRAP.
---
name: go_revision_unknown
description: A module's version cannot be fetched.
tags: [go]
priority: -5
when:
  - regex:
      - '@\S+: (?:invalid version: |reading \S+ at revision \S+ )?unknown revision'
      - '@\S+: (?:verifying \S+ )?reading \S+ (?:404 Not Found|410 Gone)'
      - no matching versions for query
      - unrecognized import path
      - 'invalid version: (?:module contains|should be|git ls-remote|go\.mod has)'
      - found \(v\S+\), but does not contain package
    per_line: true
    counterexamples:
      - 'go: added example.com/lib v1.0.0'
examples:
  - 'go: example.com/lib@v9: no matching versions for query "v9"'
  - 'go: unrecognized import path "example.com/lib"'
  - 'go: example.com/lib@v1.9.0: invalid version: unknown revision v1.9.0'
  - 'go: example.com/lib@v1.0.0: reading https://proxy.example.com/lib/@v/v1.0.0.mod: 410 Gone'
  - 'go: example.com/lib@v2.0.0: invalid version: module contains a go.mod file, so major version must be compatible'
  - module example.com/lib@latest found (v1.2.0), but does not contain package example.com/lib/old
advice: >-
  Check the path and tag with `go list -m -versions`. For a private module, set GOPRIVATE and give Git credentials for
  its host.
---
name: go_checksum_mismatch
description: A module's content differs from go.sum.
tags: [go]
when:
  - regex: verifying \S+ checksum mismatch
    per_line: true
    counterexamples:
      - all modules verified
examples:
  - 'verifying example.com/lib@v1.0.0: checksum mismatch'
  - 'verifying example.com/lib@v1.0.0/go.mod: checksum mismatch'
advice: >-
  Run `go clean -modcache` and try again. If it persists, the tag was moved: find out why before you change go.sum.
---
name: go_install_replace
description: go install cannot build a module that has replace directives.
tags: [go]
when:
  - contains:
      - module providing named packages contains
      - more replace directives. It must not contain
    per_line: true
    counterexamples:
      - replace example.com/lib => ../lib
examples:
  - The go.mod file for the module providing named packages contains one or
  - more replace directives. It must not contain directives that would cause
advice: Clone the repository and run `go install` inside it, or use a released binary or an earlier version.
---
name: go_vcs_stamping
description: Go cannot read version control data for the binary.
tags: [go]
when:
  - contains:
      - error obtaining VCS status
      - Use -buildvcs=false to disable VCS stamping
    per_line: true
    counterexamples:
      - go build -buildvcs=false
examples:
  - 'error obtaining VCS status: exit status 128'
  - Use -buildvcs=false to disable VCS stamping.
advice: Make `git status` work for this user (often a matter of `safe.directory`), or build with `-buildvcs=false`.
---
name: go_import_host_failed
description: The host of an import path does not answer as a Go module's should.
tags: [go]
priority: 5
when:
  - regex: unrecognized import path "[^"]+"(?::| \()\s?(?:https? fetch|reading|parse)
    per_line: true
    counterexamples:
      - 'go: finding module for package git.example.com/lib'
examples:
  - 'go: unrecognized import path "git.example.com/lib": https fetch: Get "https://git.example.com/lib?go-get=1": EOF'
  - 'package example.com/lib: unrecognized import path "example.com/lib" (parse https://example.com/lib?go-get=1: no go-import meta tags)'
advice: >-
  Check that this machine can reach the host. A private module needs GOPRIVATE and credentials; one that has moved needs
  its new path or a `replace`.
---
name: go_not_a_main_package
description: The path names a library, not a program.
tags: [go]
when:
  - regex:
      - package \S+ is not a main package
      - cannot run non-main package
      - function main is undeclared in the main package
    per_line: true
    counterexamples:
      - package main
examples:
  - package example.com/tool is not a main package
  - 'go run: cannot run non-main package'
  - 'runtime.main_main·f: function main is undeclared in the main package'
advice: Name the package that has `func main`, often under cmd/. A library is added with `go get`.
---
name: go_mod_invalid
description: go.mod, go.work or the Go environment is inconsistent.
tags: [go]
priority: -2
when:
  - regex:
      - errors parsing (?:\S*/)?go\.(?:mod|work)
      - \bmalformed (?:module|import) path "
      - replacement directory \S+ does not exist
      - go\.mod exists but should not
      - used for two different module paths
      - go\.mod has (?:post-v\d+|non-\S+) module path
      - not one of the workspace modules
      - does not contain modules listed in go\.work
      - cannot use path@version syntax
      - '(?<!warning: )modules disabled (?:by|inside)'
      - GOPATH entry is relative
      - \$GOPATH not set
      - no install location for
      - local import "\S+" in non-local
      - code in directory \S+ expects import
      - case-insensitive import collision
    per_line: true
    counterexamples:
      - 'go: creating new go.mod: module example.com/app'
examples:
  - 'go: errors parsing go.mod:'
  - 'go: cannot use path@version syntax in GOPATH mode'
advice: >-
  Check `go env GOMOD GOWORK GOPATH GO111MODULE`, and work in module mode outside GOPATH. Correct the path or `replace`
  that is named, then run `go mod tidy`.
---
name: go_command_failed
description: The go command could not load a package or module.
tags: [go]
priority: -19
when:
  - regex:
      - 'can.t load package: \S'
      - 'go: error loading module requirements'
      - '^go(?: get| install)?: \S+@v?\w\S*: (?:parsing|invalid|reading|verifying|git |Get |module )'
      - '^package \S+: (?:exit status \d|cannot download|unrecognized)'
      - 'go: missing \w+ command'
      - '^go: .*git (?:ls-remote|fetch|init) .*exit status \d'
      - '^go: cannot (?:run|find|use|install|determine) \S'
      - '^build \S+: cannot load \S'
    per_line: true
    counterexamples:
      - 'go: downloading example.com/x v1.2.3'
examples:
  - 'go: error loading module requirements'
  - 'package example.com/x: exit status 128'
advice: >-
  The end of the line gives the cause, and `-x` shows each step. A private module needs GOPRIVATE and Git credentials;
  install a program with `go install PATH@latest` and a current Go.

name: go_test_failure
role: test
starts: '^--- FAIL: (?P<test>\S+)'
indented: true
continues: '^(?:panic: |goroutine \d+ |created by |\[signal |[\w./-]+(?:\.\(\*?\w+\))?[\w.\[\]]*\(.*\)$)'
blank_lines: 1
until: '^\s*(?:--- (?:FAIL|PASS|SKIP)|=== )'
requires: '\n'
fields:
  - '^\s+Error: +\t(?P<message>Not equal:\n.*\n.*|.*)'
  - '^(?P<message>panic: .*)'
  - last: '^\s+(?P<file>\w+\.go):(?P<line>\d+): (?P<message>.+)'
examples:
  - text: |
      --- FAIL: TestTotal (0.00s)
          --- FAIL: TestTotal/two_items (0.00s)
              cart_test.go:14: Total() = 8, want 7
      FAIL
    test: TestTotal/two_items
    message: Total() = 8, want 7
    file: cart_test.go
    file_line: 14
    first_line: 2
    last_line: 3
  - text: |
      --- FAIL: TestTotal (0.00s)
          cart_test.go:10:
              	Error Trace:	/srv/app/gopath/src/cart/cart_test.go:10
              	Error:      	Not equal:
              	            	expected: 7
              	            	actual  : 8
              	Test:       	TestTotal
      FAIL
    test: TestTotal
    message: 'Not equal: expected: 7 actual : 8'
    file: cart_test.go
    file_line: 10
    last_line: 7
  - text: |
      --- FAIL: TestThird (0.00s)
      panic: runtime error: index out of range [2] with length 1 [recovered, repanicked]

      goroutine 6 [running]:
      testing.tRunner.func1.2({0x5777e0, 0x3166b04a0198})
      	/usr/local/go/src/testing/testing.go:1974 +0x232
      example.com/gocart.Third(...)
      	/srv/app/gocart/cart.go:11
      FAIL	example.com/gocart	0.020s
    test: TestThird
    message: 'panic: runtime error: index out of range [2] with length 1 [recovered, repanicked]'
    file: /srv/app/gocart/cart.go
    file_line: 11
    last_line: 8
---
# With `-v`, what a test logs comes before the line that says whether it failed.
name: go_test_verbose_output
role: test
only_if_listed: true
starts: '^=== (?:RUN|CONT|NAME) +(?P<test>\S+)'
indented: true
blank_lines: 1
until: '^\s*--- (?:FAIL|PASS|SKIP)'
requires: '\.go:\d+: '
fields:
  - '^\s+Error: +\t(?P<message>Not equal:\n.*\n.*|.*)'
  - last: '^\s+(?P<file>\w+\.go):(?P<line>\d+): (?P<message>.+)'
examples:
  - text: |
      === RUN   TestTotal
      === RUN   TestTotal/two_items
          cart_test.go:14: Total() = 8, want 7
      --- FAIL: TestTotal (0.00s)
          --- FAIL: TestTotal/two_items (0.00s)
    test: TestTotal/two_items
    message: Total() = 8, want 7
    file: cart_test.go
    file_line: 14
    first_line: 2
    last_line: 3
---
name: go_test_status
role: test_status
priority: -1
starts: '^--- FAIL: (?P<test>\S+)'
examples:
  - text: |
      --- FAIL: TestTotal (0.00s)
      FAIL	example.com/gocart	0.031s
    test: TestTotal
    message: '--- FAIL: TestTotal (0.00s)'
    last_line: 1
---
name: go_test_totals
role: summary
starts: '^(?:FAIL$|FAIL\t|\d+ issues:$)'
examples:
  - text: |
      FAIL	example.com/gocart	0.027s
    last_line: 1
---
name: go_diagnostic
role: diagnostic
priority: -1
kind: compile
starts:
  - '^(?:vet: )?(?P<file>(?:[A-Za-z]:)?[^\s:]+\.go):(?P<line>\d+):\d+: (?P<message>.*)'
  - '^(?P<file>[^\s:]*/[^\s:]+\.go):(?P<line>\d+): (?P<message>(?:undefined|cannot|syntax error|imported|too many|not enough|unknown field).*)'
above: '^# \S+(?: \[.*\])?$'
indented: true
resumes: '^\s*\^~*$'
examples:
  - text: |
      # example.com/gobuild
      ./main.go:3:8: "os" imported and not used
      ./main.go:6:14: cannot use "three" (untyped string constant) as int value in variable declaration
    message: '"os" imported and not used'
    file: main.go
    file_line: 3
    last_line: 2
counterexamples:
  - '    cart_test.go:14: Total() = 8, want 7'
---
# An import that is in no module or, before modules, nowhere in GOPATH.
name: go_missing_package
role: diagnostic
priority: 1
kind: dependency
starts:
  - '^(?P<file>\S+\.go):(?P<line>\d+):\d+: (?P<message>cannot find (?:package|module providing) .*?)(?: in any of:)?$'
  - '^(?P<file>\S+\.go):(?P<line>\d+):\d+: (?P<message>(?:no required module provides|missing go\.sum entry) .*)'
  - '^(?P<file>\S+\.go):(?P<line>\d+):\d+: (?P<message>package \S+ is not in (?:GOROOT|std) .*)'
indented: true
examples:
  - text: |
      main.go:4:2: cannot find package "example.com/absent" in any of:
      	/usr/local/go/src/example.com/absent (from $GOROOT)
      	/srv/app/go/src/example.com/absent (from $GOPATH)
      Done
    message: cannot find package "example.com/absent"
    file: main.go
    file_line: 4
    last_line: 3
---
# golangci-lint and staticcheck end each finding with the name of its check.
name: go_lint_finding
role: diagnostic
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.go):(?P<line>\d+):(?:\d*:)? ?(?P<message>.* \((?:[a-z]\w+|[A-Z]+\d{4})\))$'
indented: true
resumes: '^\s*\^$'
requires: '\A\S+\.go:\d+:\d*:|\((?:gofmt|goimports|gofumpt|gci|lll)\)'
examples:
  - text: |
      main.go:10:10: Error return value of `os.Remove` is not checked (errcheck)
      os.Remove("scratch")
               ^
      3 issues:
    message: Error return value of `os.Remove` is not checked (errcheck)
    file: main.go
    file_line: 10
    last_line: 3
---
name: go_panic
role: error
priority: 1
kind: crash
starts: '^(?P<message>(?:panic|fatal error): .*)'
indented: true
continues: '^(?:goroutine \d+ |created by |\[signal |runtime stack:|[\w./-]+(?:\.\(\*?\w+\))?[\w.\[\]]*\(.*\)$)'
blank_lines: 1
requires: 'goroutine \d+ '
examples:
  - text: |
      panic: runtime error: index out of range [2] with length 1 [recovered, repanicked]

      goroutine 6 [running]:
      example.com/gocart.Third(...)
      	/srv/app/gocart/cart.go:11
      FAIL	example.com/gocart	0.020s
    message: 'panic: runtime error: index out of range [2] with length 1 [recovered, repanicked]'
    file: /srv/app/gocart/cart.go
    file_line: 11
    last_line: 5
counterexamples:
  - 'fatal error: sum.h: No such file or directory'
---
name: go_race
role: test
starts: '^WARNING: (?P<message>DATA RACE)$'
through: '^={18}$'
fields:
  - '^ +(?P<file>\S+\.go):(?P<line>\d+)'
examples:
  - text: |
      WARNING: DATA RACE
      Write at 0x00c000012345 by goroutine 8:
        example.com/cart.Add()
            /srv/app/cart/cart.go:9 +0x44
      ==================
      Done
    message: DATA RACE
    file: /srv/app/cart/cart.go
    file_line: 9
    last_line: 5
---
name: go_module_error
role: error
kind: dependency
starts:
  - '^go(?: get| mod \w+| install)?: .*(?:cannot|unrecognized|invalid|unknown|not |no |error|missing|mismatch|requires|failed|updates to)'
  - '^(?:can''t load package: |verifying \S+: .*(?:mismatch|missing|reading|invalid))'
  - '^package \S+: .*(?:cannot|unrecognized|invalid|unknown|not |no |error|missing|mismatch|requires|failed|exit status)'
indented: true
examples:
  - text: |
      go: updates to go.mod needed; to update it:
      	go mod tidy
      Done
    message: 'go: updates to go.mod needed; to update it:'
    last_line: 2
counterexamples:
  - 'go: downloading example.com/errors v0.9.1'
---
# A module's name may hold any word.
name: go_download
role: harmless
priority: 1
starts: '^go: (?:downloading|extracting|finding|found|added|upgraded) '
examples:
  - text: |
      go: downloading example.com/errors v0.9.1
    last_line: 1
---
name: go_get_clone_failed
role: error
priority: 1
kind: dependency
starts: '^# cd \S+; (?:git|hg|bzr|svn) '
continues: '^.'
through: '^package \S+: exit status \d+'
requires: '^package \S+: '
fields:
  - '^(?P<message>(?:fatal|error|abort): .*)'
examples:
  - text: |
      # cd .; git clone https://example.com/absent /srv/app/go/src/example.com/absent
      Cloning into '/srv/app/go/src/example.com/absent'...
      fatal: repository 'https://example.com/absent/' not found
      package example.com/absent: exit status 128
      Done
    message: 'fatal: repository ''https://example.com/absent/'' not found'
    last_line: 4
---
# The packages through which a missing one is imported, with the reason last.
name: go_import_chain
role: error
priority: 1
kind: dependency
starts:
  - '^package [\w./~-]+$'
  - '^(?:go: )?[\w./~-]+ imports$'
indented: true
requires: '^\s+(?:imports )?\S+: \S'
fields:
  - '^\s+(?:imports )?(?P<message>\S+: \S.*)'
examples:
  - text: |
      package example.com/shop
      	imports example.com/cart
      	imports context: unrecognized import path "context"
      Done
    message: 'context: unrecognized import path "context"'
    last_line: 3
counterexamples:
  - |
    package main
    	func main() {}
---
name: ginkgo_failure
role: test
priority: 1
starts: '^• (?:\[(?:FAILED|PANICKED|TIMEDOUT)\]|Failure|Panic)(?: in Spec \w+ \(\w+\))? \[[\d.]+ seconds\]$'
until: '^-{30}$'
fields:
  - '\A.*\n(?P<test>.+)'
  - '^ +\[(?:FAILED|PANICKED|TIMEDOUT)\] (?P<message>Expected\n.*\n.*\n.*|.+)'
  - 'In \[\w+\] at: (?P<file>\S+\.go):(?P<line>\d+)'
examples:
  - text: |
      • [FAILED] [0.001 seconds]
      Cart [It] adds up
      /srv/app/cart/cart_test.go:11

        [FAILED] Expected
            <int>: 8
        to equal
            <int>: 7
        In [It] at: /srv/app/cart/cart_test.go:12 @ 01/02/24 10:00:00.000
      ------------------------------
    test: Cart [It] adds up
    message: 'Expected <int>: 8 to equal <int>: 7'
    file: /srv/app/cart/cart_test.go
    file_line: 12
    last_line: 9

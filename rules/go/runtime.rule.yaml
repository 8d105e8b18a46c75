name: go_nil_pointer
description: Go code used a nil pointer or map.
tags: [go]
priority: 10
when:
  - contains:
      - invalid memory address or nil pointer dereference
      - assignment to entry in nil map
    per_line: true
    counterexamples:
      - '--- PASS: TestNilPointer'
examples:
  - 'panic: runtime error: invalid memory address or nil pointer dereference'
  - 'panic: assignment to entry in nil map'
advice: >-
  Go to the first frame outside the runtime; usually an error was ignored and the value returned with it used, or a map
  was never made. If the program is not yours, this is its bug: try another release.
---
name: go_index_out_of_range
description: A slice is indexed outside its bounds.
tags: [go]
when:
  - regex: 'runtime error: (?:index|slice bounds) out of range'
    per_line: true
    counterexamples:
      - '--- PASS: TestIndexOutOfRange'
examples:
  - 'panic: runtime error: index out of range [3] with length 3'
  - 'panic: runtime error: slice bounds out of range [:5] with capacity 4'
advice: Check `len` before indexing, and grow a slice with `append`.
---
name: go_interface_conversion
description: A type assertion does not hold.
tags: [go]
when:
  - regex: 'interface conversion: .* is (?:not )?\S+'
    per_line: true
    counterexamples:
      - interface conversion done
examples:
  - 'panic: interface conversion: interface {} is float64, not int'
  - 'panic: interface conversion: *main.File is not io.Closer: missing method Close'
advice: Use `v, ok := x.(T)` or a type switch. JSON numbers decode as float64.
---
name: go_deadlock
description: Every goroutine is blocked.
tags: [go]
when:
  - regex: all goroutines are asleep
    per_line: true
    counterexamples:
      - 4 goroutines running
examples:
  - 'fatal error: all goroutines are asleep - deadlock!'
  - |-
    fatal error: all goroutines are asleep - deadlock!
    goroutine 1 [chan receive]:
advice: >-
  The dump shows where each one waits. Look for a channel with no other end or never closed, and a missing `Done` or
  `Unlock`.
---
name: go_data_race
description: Goroutines use shared data without coordination.
tags: [go]
when:
  - regex:
      - 'WARNING: DATA RACE'
      - 'fatal error: concurrent map'
      - 'panic: (?:send on|close of) closed channel'
    per_line: true
    counterexamples:
      - go test -race ./...
examples:
  - 'WARNING: DATA RACE'
  - 'fatal error: concurrent map writes'
  - 'panic: send on closed channel'
advice: >-
  Guard the data with a mutex or give it one owner, and let only the sender close a channel. `go test -race` shows both
  accesses.
---
name: go_json_unmarshal
description: JSON does not fit the Go type.
tags: [go]
when:
  - contains:
      - 'json: cannot unmarshal'
      - looking for beginning of value
    per_line: true
    counterexamples:
      - json.Unmarshal(data, &user)
examples:
  - 'json: cannot unmarshal array into Go value of type main.User'
  - invalid character '<' looking for beginning of value
advice: >-
  Print the raw text: it may be an error page. Otherwise the field that is named has another type than the program
  expects: correct the input, or the Go type if the program is yours.
---
name: go_test_failed
description: A Go test failed.
tags: [go]
priority: -20
when:
  - regex: '--- FAIL: (?P<test>\w+)'
    per_line: true
    counterexamples:
      - '--- PASS: TestSum (0.00s)'
examples:
  - '--- FAIL: TestSum (0.00s)'
  - '    --- FAIL: TestParse/empty (0.01s)'
advice: >-
  Run it alone with `go test ./... -run '^{test}$' -v`. If it passes, try `-count=20 -race`, and `-shuffle=on` on the
  whole package, to find timing or order that it depends on.
---
name: go_panic
description: A Go program panicked.
tags: [go]
priority: -20
when:
  - regex:
      - '^panic: \S'
      - 'http: panic serving \S'
    per_line: true
    counterexamples:
      - 'recovered from panic: boom'
examples:
  - 'panic: unreachable [recovered]'
  - 'panic: no settings were loaded'
advice: Read the message, then the first frame in your own code in the goroutine marked `[running]`.
---
name: go_sql_scan
description: A query's result does not fit what Go scans it into.
tags: [go]
when:
  - regex:
      - 'sql: Scan error on column index \d'
      - 'sql: expected \d+ destination arguments'
      - ': sql: no rows in result set'
    per_line: true
    counterexamples:
      - if errors.Is(err, sql.ErrNoRows) {
examples:
  - 'sql: Scan error on column index 0, name "id": converting NULL to string is unsupported'
  - 'load user: sql: no rows in result set'
advice: >-
  Scan one destination for each column, with a pointer or `sql.Null` type where it may be NULL, and treat
  `sql.ErrNoRows` as "not found".
---
name: go_template_failed
description: A Go template cannot be parsed.
tags: [go]
priority: -6
when:
  - regex: 'template: \S+:\d+(?::\d+)?: (?:function "\w+" not defined|unexpected |bad character|undefined variable)'
    per_line: true
    counterexamples:
      - 'template: rendered 3 pages'
examples:
  - 'template: page.html:1: function "upper" not defined'
  - 'panic: template: page:1: unexpected EOF'
advice: >-
  Check the braces and each `end` at that line. Register functions with `Funcs` before parsing; in a tool's template,
  a missing function needs a newer version of the tool.
---
name: go_test_timed_out
description: A package's tests ran past the time limit of `go test`.
tags: [go]
when:
  - regex:
      - 'panic: test timed out after \d'
      - '\*\*\* Test killed(?: with \w+)?: ran too long'
    per_line: true
    counterexamples:
      - "ok  \texample.com/app\t0.012s"
examples:
  - 'panic: test timed out after 10m0s'
  - '*** Test killed: ran too long (11m0s).'
advice: >-
  Find the test's goroutine in the dump and see what it waits for. The limit covers the package's tests together, ten
  minutes by default, so raise `-timeout` if they are only slow.
---
name: go_assertion_failed
description: A check in a Go test failed.
tags: [go]
priority: -21
when:
  - regex:
      - ^\s*Error Trace:\s+\S+\.go:\d+
      - '^\s+\w+_test\.go:\d+: .*\b(?:want|expected)\b'
    per_line: true
    counterexamples:
      - '    sum_test.go:9: starting the server'
examples:
  - "        \tError Trace:\t/app/sum_test.go:12"
  - '    sum_test.go:9: got 3, want 4'
advice: >-
  Run the test that holds this line alone, with `go test -run NAME -v` in its package. If it passes, try `-count=20
  -race` to find timing that it depends on.
---
name: ginkgo_spec_failed
description: A Ginkgo spec failed.
tags: [go]
priority: -19
when:
  - regex:
      - ^\s*• (?:\[FAILED\]|Failure) \[[\d.]+ seconds\]
      - \[FAILED\] in \[\w+\] - \S+\.go:\d+
    per_line: true
    counterexamples:
      - SUCCESS! -- 4 Passed | 0 Failed | 0 Pending | 0 Skipped
examples:
  - • [FAILED] [0.002 seconds]
  - '  [FAILED] in [It] - /app/sum_test.go:14'
advice: Run it alone with `ginkgo --focus 'TEXT'`. If it passes, repeat the whole run with the `--seed` that it printed.

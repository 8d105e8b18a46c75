name: defaults
role: defaults
fields:
  - '^\s*(?P<message>(?:\w+[.:]+)*\w*(?:Error|Exception|Failure)(?: \[\w+\])?: .*)'
  - last: 'File "(?P<file>[^"]+)", line (?P<line>\d+)'
  - '^\s*at (?:async )?(?:.* \()?(?P<file>(?:file://|[A-Za-z]:)?[^\s():]+\.\w+):(?P<line>\d+):\d+\)?(?: \{)?$'
  - '^\s*at \S+ ?\((?P<file>[\w$-]+\.\w+):(?P<line>\d+)\)'
  - '^\s*at .* in (?P<file>.+):line (?P<line>\d+)$'
  - '(?:^|[\s(])(?P<file>(?:[A-Za-z]:)?[\w./\\@+-]+\.(?:rb|exs?|php|lua|rs|go|py|[cm]?[jt]sx?|c|cc|cpp|h|hs|swift|scala|kt|java|erl|R|ps1|sh|dart)):(?P<line>\d+)'
source: '^>? *\d+ +[|│]'
examples:
  - text: |
      TypeError: no price
          at price (/srv/app/cart.js:3:22)
    file: /srv/app/cart.js
    file_line: 3
---
# A test's name may hold any word.
name: passing_test
role: harmless
priority: 5
starts:
  - '^(?:✓|✔|√) '
  - '^(?:ok \d+|ok +\t|\?   \t|--- (?:PASS|SKIP): |PASS[ :]|\[ +OK \] |\[ RUN +\] |\[\+\] |Passed )'
  - '(?: \.\.\. (?:ok|ignored|skipped.*)| PASSED| SKIPPED| XFAIL)(?: +\[ *\d+%\])?$'
  - '^not ok .* # (?:TODO|SKIP)'
examples:
  - text: '✓ reports an error (2 ms)'
counterexamples:
  - 'not ok 2 adds up'
---
name: shell_trace
role: harmless
priority: 5
starts: '^\++ ?(?:echo|printf|local|export|trap|set|\[|''\['') '
examples:
  - text: "+ echo 'error: the build failed'"
counterexamples:
  - '+ buildtool --all'
---
name: attempt_retried
role: harmless
priority: 5
starts:
  - '(?i)[,.;:] +(?:retrying|will retry)\b'
  - '^(?:warning: spurious network error|Ign:\d+ )'
examples:
  - text: 'ERROR: connection refused, retrying in 5 seconds'
---
name: ignored_error
role: harmless
priority: 5
starts:
  - '^(?:/bin/)?(?:ba)?sh: warning: '
  - 'Error \d+ \(ignored\)$'
  - '^(?:debconf: |dpkg-preconfigure: |npm (?:WARN|warn|notice)\b|Unable to find image .* locally)'
  - '^(?:checking .*\.\.\. [\w /.+-]*|-- (?:Could NOT find|Looking for|Performing Test|Checking) .*)$'
examples:
  - text: 'make: [Makefile:4: clean] Error 1 (ignored)'
---
# After a failure, make only reports its way out.
name: make_directory
role: summary
priority: -5
after: '^g?make(?:\[\d+\])?: \*\*\* '
starts: '^g?make(?:\[\d+\])?: Leaving directory'
examples:
  - text: |
      make[1]: *** [Makefile:2: all] Error 1
      make[1]: Leaving directory '/srv/app/lib'
    first_line: 2
counterexamples:
  - "make[1]: Leaving directory '/srv/app/lib'"
---
name: run_passed
role: success
priority: 6
starts:
  - '^(?:BUILD SUCCESS(?:FUL)?(?: in .*)?|Build succeeded\.|\*\* (?:BUILD|TEST) SUCCEEDED \*\*|Result: PASS)$'
  - '^(?:=+ )?\d+ passed(?:, \d+ (?:skipped|warnings?|deselected|xfailed|xpassed|rerun))* in [\d.]+ ?s'
  - '^test result: ok\. '
  - '^100% tests passed'
continues: '^(?:-{20,}|Total time: .*|Finished at: .*|\d+ actionable tasks?: .*|Total Test time .*)$'
blank_lines: 1
examples:
  - text: '========================= 3 passed, 1 skipped in 0.50s ========================='
counterexamples:
  - '2 failed, 1 passed in 0.17s'
---
name: exit_status
role: summary
priority: 4
starts:
  - '^(?:Error: )?Process completed with exit code'
  - '" (?:failed and )?exited with \d+(?: during \S*)? ?\.$'
  - '^The command .* (?:returned a non-zero code: \d+|failed \d times\.)$'
  - '^(?:\w*Error: )?(?:The )?(?:[Pp]rocess|[Cc]ommand|Bash|PowerShell|Cmd\.exe)\b.* (?:exited|failed) with (?:exit )?(?:code|status)'
  - '^(?:exit status \d+|Exited with code .*|Failed with exit code:? \d+|user command error: .*|CircleCI received exit .*)$'
  - '^(?:\S+\.go:\d+: )exit status \d+$'
  - 'Error: The command (?:exited with status|was interrupted by a signal)'
  - '^ERROR: (?:Job failed: (?:exit |command terminated)|script returned exit code|InvocationError)'
  - '^(?:Finished: (?:FAILURE|ABORTED)|Build step .* (?:marked build as failure|changed build result .*)|Failed in branch .*)$'
  - '^[\w.-]+: exit -?\d+ \([\d.]+ seconds\)'
  - '^Step .* \([\w .]+\) failed$'
  - '^(?:Done\. Your build exited with|Your build has been stopped)'
continues: '^\s+at '
examples:
  - text: 'Error: Process completed with exit code 1.'
  - text: 'unit: exit 1 (2.05 seconds) /srv/app> pytest -q pid=100'
---
name: docker_step_failed
role: summary
priority: 4
starts:
  - '^(?:#\d+ )?(?:ERROR|error): (?:failed to (?:build: failed to )?solve: )?(?:process ".*" did not complete|executor failed running)'
  - '^(?:failed to solve|ERROR: Service .* failed to build): .*(?:did not complete|non-zero code|executor failed)'
  - '^Removing intermediate container '
examples:
  - text: 'ERROR: failed to solve: process "/bin/sh -c make" did not complete successfully: exit code: 2'
---
# BuildKit's own reason, for a step that is no command: an image or a file that it cannot get.
name: buildkit_error
role: error
starts: '^#\d+ ERROR: (?P<message>.+)'
examples:
  - text: '#3 ERROR: shop/base:2: not found'
    message: 'shop/base:2: not found'
counterexamples:
  - '#5 ERROR: process "/bin/sh -c make" did not complete successfully: exit code: 2'
---
name: dockerfile_excerpt
role: summary
priority: 4
starts: '^\S*Dockerfile\S*:\d+$'
continues: '^(?:-{20}| *\d+ \|)'
examples:
  - text: |
      Dockerfile:3
      --------------------
         3 | >>> RUN make
      --------------------
      done
    last_line: 4
---
name: job_stopped
role: verdict
priority: 5
starts:
  - '^No output has been received in the last '
  - '^The (?:job exceeded the maximum|log length has exceeded the limit)'
  - '^Timeout \(\d+ minutes\) reached\. Terminating'
  - '^Too long with no output \(exceeded '
  - '(?:has exceeded the maximum execution time of|The (?:action|background step) .* has timed out after) '
  - '^(?:The task has timed out\.|The job running on agent .* ran longer than the maximum time)'
  - '^Build execution time has reached the maximum allowed time'
  - '^(?:The runner has received a shutdown signal|The .*runner.* lost communication with the server)'
  - '^ERROR: Job failed(?: \(system failure\)|: execution took longer)'
  - '^(?:Build timed out \(after |Timeout has been exceeded)'
continues: '^Check the details on how to adjust'
examples:
  - text: 'ERROR: Job failed: execution took longer than 1h0m0s seconds'
  - text: "##[error]The action 'Test' has timed out after 10 minutes."
    message: The action 'Test' has timed out after 10 minutes.
---
name: job_cancelled
role: error
priority: 5
origin: infrastructure
starts: '^(?:Error: )?The operation was canceled\.$'
examples:
  - text: '##[error]The operation was canceled.'
---
name: killed_by_signal
role: error
priority: 2
kind: crash
starts:
  - '^(?:\S+: line \d+: +\d+ )?(?:Segmentation fault|Killed|Aborted|Illegal instruction|Bus error|Abort trap)(?:: \d+)?(?:$|  | \(core dumped\))'
examples:
  - text: 'run.sh: line 3:   412 Killed                  ./shop'
counterexamples:
  - 'Killed 3 of 4 mutants'
---
name: shell_error
role: error
starts:
  - '^(?P<file>[^\s:]+): line (?P<line>\d+): (?P<message>.*(?:not found|No such file or directory|denied|error|unbound|unexpected|expected|Is a directory|cannot |bad ).*)'
  - '^(?:/bin/)?(?:ba|z|da)?sh: (?:\d+: )?(?P<message>.*(?:not found|No such file|denied|[Ss]yntax error).*)'
  - '^(?P<file>[^\s:]+): (?P<line>\d+): (?P<message>.*(?:: not found|: Permission denied|Syntax error: .*|Bad substitution))$'
examples:
  - text: 'a.sh: line 3: buildtool: command not found'
    message: 'buildtool: command not found'
    file: a.sh
    file_line: 3
  - text: './a.sh: 3: buildtool: not found'
    message: 'buildtool: not found'
    file_line: 3
---
name: diff
role: error
kind: lint
starts:
  - '^diff (?:--git a/\S+ b/(?P<file>\S+)|-\w+ \S+ \S+|\S+\.orig \S+)$'
  - '^--- (?:a/)?\S+\t\d{4}-'
continues: '^(?:[ \t+@\\-]|index |(?:new|deleted) file mode|(?:old|new) mode)'
until: '^--- \S+\t\d{4}-.*\+00:00$'
blank_lines: 3
fields:
  - '^\+\+\+ (?:b/)?(?P<file>\S+).*\n@@ -(?P<line>\d+)'
source: '^[ +-]'
examples:
  - text: |
      diff main.go.orig main.go
      --- main.go.orig
      +++ main.go
      @@ -1,2 +1,2 @@
      -func unused( ) {}
      +func unused() {}
      done
    file: main.go
    last_line: 6
---
# The GNU form of an error, which many compilers share.
name: located_error
role: diagnostic
priority: -2
kind: compile
starts:
  - '^(?:❌ +)?(?P<file>(?:[A-Za-z]:)?[^\s:]*(?:[A-Za-z>)+]|\.[A-Za-z]\w*)):(?P<line>\d+)(?::\d+)?:? (?:- )?(?P<message>(?:fatal |[Ss]yntax |parse )?(?:error|Error|ERROR)(?:\[[\w-]+\])?:.*)'
above:
  - '^(?:In file included from|from) \S+:\d+'
  - '^\S+: (?:In (?:\w+ )*(?:function|instantiation|constructor|destructor|substitution)|At (?:top level|global scope))'
  - '^\S+:\d+:\d+: +required (?:from|by)'
indented: true
continues:
  - '^\S+:\d+(?::\d+)?: (?:note|Note):'
  - '^(?:\d* *\||compilation terminated|[~^]+$|\d+ errors? generated)'
resumes: '^\s*[~ ]*\^[~^ ]*$'
source: '^\s*\d+ \|'
examples:
  - text: |
      fastsum.c:1:10: fatal error: sumlib.h: No such file or directory
          1 | #include <sumlib.h>
            |          ^~~~~~~~~~
      compilation terminated.
      done
    message: 'fatal error: sumlib.h: No such file or directory'
    file: fastsum.c
    file_line: 1
    last_line: 4
counterexamples:
  - 'day-1T10:15:30 ERROR: the cache is cold'
---
# Jobs that run side by side may leave a compiler's error at the end of another's line.
name: glued_error
role: diagnostic
priority: -2
kind: compile
starts: '\S(?: |\.\.\.)(?P<file>[\w/][^\s:]*\.(?:c|cc|cpp|cxx|h|hpp|m|mm|swift)):(?P<line>\d+):\d+: (?P<message>(?:fatal )?error: .*)'
indented: true
continues: '^(?:\S+:\d+:\d+: note:|compilation terminated|[~^]+$)'
resumes: '^\s*[~ ]*\^[~^ ]*$'
requires: '^[\s|~]*\^[~^ ]*$'
source: '^\s*\d+ \|'
examples:
  - text: |
      Compiling the cart... src/cart.c:4:10: error: 'price' undeclared
          4 |   return price;
            |          ^~~~~
      done
    message: "error: 'price' undeclared"
    file: src/cart.c
    file_line: 4
    last_line: 3
counterexamples:
  - "expecting src/cart.c:4:10: error: 'price' undeclared"
---
name: located_warning
role: warning
priority: -2
kind: lint
starts:
  - '^(?:⚠️ +)?(?P<file>(?:[A-Za-z]:)?[^\s:]+):(?P<line>\d+)(?::\d*)?: ?(?P<message>(?:warning|Warning|WARNING|note):.*)'
above:
  - '^(?:In file included from|from) \S+:\d+'
  - '^\S+: (?:In (?:\w+ )*(?:function|instantiation|constructor)|At top level)'
indented: true
continues: '^(?:\S+:\d+(?::\d+)?: note:|% )'
resumes: '^\s*[~ ]*\^[~^ ]*$'
examples:
  - text: |
      cart.c:3:7: warning: unused variable 'n' [-Wunused-variable]
          3 |   int n;
            |       ^
      done
    file: cart.c
    last_line: 3
---
# Any other line that starts with a place in a file.
name: located_finding
role: warning
priority: -9
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[\w./\\@+-]+\.[A-Za-z]\w{0,7}):(?P<line>\d+)(?::\d+)?(?:: ?| )(?P<message>[A-Za-z"''`\[]\S* .*)'
indented: true
examples:
  - text: 'notes.txt:3: the line is too long'
    message: the line is too long
    file: notes.txt
    file_line: 3
---
# A trace of the JVM, .NET or JavaScript.
name: exception
role: error
priority: -3
kind: crash
starts:
  - '^(?:Exception in thread "[^"]*" |Unhandled [Ee]xception[.:] |Uncaught |Caused by: |\[\d\d:\d\d:\d\d\] )?(?P<message>(?:[\w$]+\.)*[\w$]*(?:Error|Exception|Throwable)(?: \[\w+\])?(?:: .*)?)$'
  - '^(?:FATAL|ERROR|Error): (?P<message>(?:[a-z]\w*\.){2,}[A-Z][\w$]+: .*)'
above:
  - '^[ ~]*\^+$'
indented: true
continues:
  - '^(?:Caused by|Suppressed|Also): '
  - '^(?:at \S+\(.*\)|\}|Require stack:|- [/A-Z].*|#\d+ +\S+ .*\))$'
resumes: '^\s+at \S'
requires: '^(?:\s*at \S|#\d+ )'
fields:
  - last: '^\s*(?:Caused by:|\[cause\]:|--->) (?P<message>.+)'
examples:
  - text: |
      Error: cannot save order
          at file:///srv/app/reject.mjs:1:22 {
        [cause]: RangeError: quantity is negative
            at file:///srv/app/reject.mjs:1:62
      }
      done
    message: 'RangeError: quantity is negative'
    file: /srv/app/reject.mjs
    last_line: 5
counterexamples:
  - 'Error: connection refused'
---
name: labelled_error
role: error
priority: -8
starts:
  - '^(?:[\w./+-]+: )?(?:fatal error|fatal|error|Error|ERROR|FATAL|FATAL ERROR)(?:\[[\w-]+\])?: +\S'
  - '^(?:[\w$]+[.:]+)*[A-Z]\w*(?:Error|Exception): \S'
indented: true
continues: '^(?:hint|help|note|Hint|Caused by):'
resumes: '^Caused by:$'
examples:
  - text: |
      shop: error: the price list is empty
      hint: add an item
      done
    message: 'shop: error: the price list is empty'
    last_line: 2
---
# How runners without a format of their own name a failed test.
name: failed_test_line
role: test_status
priority: -4
starts:
  - '^(?:✗|✕|✘) +(?:\d+ )?(?:\[fail\]: )?(?P<test>\w.*?)(?: \(?[\d.]+ ?m?s\)?)?$'
  - '^× +(?P<test>\w.*?) \(?[\d.]+ ?m?s\)?$'
  - '^(?:FAIL|FAILED|\[FAIL\]):? +(?P<test>[\w/.].*?)(?: \([\d.]+ ?m?s\w*\))?$'
  - '^(?P<test>\S.*?)(?: ?\.{3,} ?| {3,})\[? ?(?:FAIL|FAILED|ERROR)\]?$'
indented: true
examples:
  - text: '✕ adds up (31 ms)'
    test: adds up
  - text: 'cart/total ........ FAILED'
    test: cart/total
counterexamples:
  - '× This environment is externally managed'
  - '✗ Build failed in 463ms'

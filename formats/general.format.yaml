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
---
name: kind_out_of_resources
role: kind
kind: resource
words:
  - '(?i)no space left on device|disk quota exceeded|not enough space on the disk'
  - '(?i)out of memory|OutOfMemory|cannot allocate memory|OOMKilled|MemoryError|memory size of \d+ bytes exhausted'
  - '(?i)too many open files|Killed signal terminated|\bKilled$|signal: killed'
  - 'runner has received a shutdown signal|lost communication with the server|Job failed \(system failure\)'
  - 'ChannelClosedException|Agent went offline|exceeded the (?:maximum log length|limit of \d+ MB)'
---
name: kind_job_timeout
role: kind
kind: timeout
words:
  - 'No output has been received|exceeded the maximum (?:time|execution)|Too long with no output|took longer than'
  - 'Build timed out|has timed out after|Timeout has been exceeded|test timed out after'
---
name: kind_network
role: kind
kind: network
words:
  - '(?i)connection (?:refused|reset|timed out|aborted)|network is unreachable|no route to host|read timed out'
  - '(?i)could not resolve host|failure (?:in name resolution|resolving)|name or service not known|UnknownHostException'
  - 'ECONNREFUSED|ECONNRESET|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|i/o timeout|TLS handshake timeout|socket hang up'
  - '(?i)bad gateway|service unavailable|gateway time-?out|too many requests|rate limit|returned error: (?:5\d\d|429)'
  - '(?i)hung up unexpectedly|early EOF|failed to connect to|dial tcp'
---
name: kind_certificate
role: kind
kind: network
origin: unknown
words: '(?i)certificate.verify.failed|certificate has expired|SSL certificate problem|x509: |PKIX path'
---
name: kind_permission
role: kind
kind: permission
words:
  - '(?i)permission denied|operation not permitted|access (?:is )?denied|EACCES|not accessible by integration'
  - '(?i)authentication (?:failed|required)|\bunauthorized\b|403 forbidden|bad credentials|could not read Username'
---
name: kind_dependency
role: kind
kind: dependency
words:
  - '(?i)no module named|cannot find (?:module|package)|cannot load such file|module not found|ClassNotFoundException'
  - '(?i)command not found|: not found$|executable file not found|CommandNotFoundException|is not recognized as'
  - '(?i)could not (?:resolve (?:all |dependenc)|find (?:a version|artifact|gem|a package)|be resolved)|Could NOT find'
  - '(?i)no matching (?:distribution|version|package)|unable to locate package|no installation candidate|failed to fetch'
  - '(?i)unmet dependencies|conflicting dependencies|version solving failed|no solution found|failed to select a version'
  - '\.h(?:pp)?(?:: No such file|. file not found)|Cannot open include file|cannot find -l|shared object file'
  - '(?i)requires (?:ruby|python|php|rustc|go|a different python)|lock ?file|Can.t locate \S+ in @INC'
---
name: kind_timeout
role: kind
kind: timeout
words: '(?i)timed out|timeout of \d|TimeoutError|TimeoutException|deadline exceeded'
---
name: kind_crash
role: kind
kind: crash
words: 'Segmentation fault|SIGSEGV|SIGABRT|core dumped|Illegal instruction|Bus error|Abort trap'
---
name: kind_syntax
role: kind
kind: compile
words: 'SyntaxError|IndentationError|[Ss]yntax error|Parse error'
---
name: kind_usage
role: kind
kind: config
words:
  - '(?i)(?:unknown|unrecognized|invalid|illegal) (?:option|argument|flag|command)|missing script'
  - '(?i)no rule to make target|missing separator|input required and not supplied|unbound variable'
---
name: passing_test
role: harmless
priority: 5
starts:
  - '^(?:✓|✔|√) '
  - '^(?:ok \d+|ok +\t|\?   \t|--- (?:PASS|SKIP): |PASS[ :]|\[ +OK \] |\[ RUN +\] |\[\+\] |Passed )'
  - '(?: \.\.\. (?:ok|ignored|skipped.*)| PASSED| SKIPPED| XFAIL)(?: +\[ *\d+%\])?$'
  - '^not ok .* # (?:TODO|SKIP)'
---
name: shell_trace
role: harmless
priority: 5
starts: '^\++ ?(?:echo|printf|local|export|trap|set|\[|''\['') '
---
name: attempt_retried
role: harmless
priority: 5
starts:
  - '(?i)[,.;:] +(?:retrying|will retry)\b'
  - '^(?:warning: spurious network error|Ign:\d+ )'
---
name: ignored_error
role: harmless
priority: 5
starts:
  - 'Error \d+ \(ignored\)$'
  - '^(?:debconf: |dpkg-preconfigure: |npm (?:WARN|warn|notice) |Unable to find image .* locally)'
  - '^(?:checking .*\.\.\. [\w /.+-]*|-- (?:Could NOT find|Looking for|Performing Test|Checking) .*)$'
---
name: make_directory
role: summary
priority: -5
after: '^g?make(?:\[\d+\])?: \*\*\* '
starts: '^g?make(?:\[\d+\])?: Leaving directory'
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
  - 'Error: The command exited with status'
  - '^ERROR: (?:Job failed: (?:exit |command terminated)|script returned exit code|InvocationError)'
  - '^(?:Finished: (?:FAILURE|ABORTED)|Build step .* (?:marked build as failure|changed build result .*)|Failed in branch .*)$'
  - '^[\w.-]+: exit -?\d+ \([\d.]+ seconds\)'
  - '^(?:Done\. Your build exited with|Your build has been stopped)'
continues: '^\s+at '
---
name: docker_step_failed
role: summary
priority: 4
starts:
  - '^(?:#\d+ )?(?:ERROR|error): (?:failed to (?:build: failed to )?solve: )?(?:process ".*" did not complete|executor failed running)'
  - '^(?:failed to solve|ERROR: Service .* failed to build): .*(?:did not complete|non-zero code|executor failed)'
  - '^Removing intermediate container '
---
name: dockerfile_excerpt
role: summary
priority: 4
starts: '^\S*Dockerfile\S*:\d+$'
continues: '^(?:-{20}| *\d+ \|)'
---
name: job_stopped
role: verdict
priority: 5
starts:
  - '^No output has been received in the last '
  - '^The (?:job exceeded the maximum|log length has exceeded the limit)'
  - '^Timeout \(\d+ minutes\) reached\. Terminating'
  - '^Too long with no output \(exceeded '
  - '(?:has exceeded the maximum execution time of|The action .* has timed out after) '
  - '^(?:The runner has received a shutdown signal|The .*runner.* lost communication with the server)'
  - '^ERROR: Job failed(?: \(system failure\)|: execution took longer)'
  - '^(?:Build timed out \(after |Timeout has been exceeded)'
continues: '^Check the details on how to adjust'
---
name: job_cancelled
role: error
priority: 5
origin: infrastructure
starts: '^(?:Error: )?The operation was canceled\.$'
---
name: killed_by_signal
role: error
priority: 2
kind: crash
starts:
  - '^(?:\S+: line \d+: +\d+ )?(?:Segmentation fault|Killed|Aborted|Illegal instruction|Bus error|Abort trap)(?:: \d+)?(?:$|  | \(core dumped\))'
---
name: shell_error
role: error
starts:
  - '^(?P<file>[^\s:]+): line (?P<line>\d+): (?P<message>.*(?:not found|No such file or directory|denied|error|unbound|unexpected|expected|Is a directory|cannot |bad ).*)'
  - '^(?:/bin/)?(?:ba|z|da)?sh: (?:\d+: )?(?P<message>.*(?:not found|No such file|denied|[Ss]yntax error).*)'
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
---
name: located_error
role: diagnostic
priority: -2
kind: compile
starts:
  - '^(?:❌ +)?(?P<file>(?:[A-Za-z]:)?[^\s:]+):(?P<line>\d+)(?::\d+)?:? (?:- )?(?P<message>(?:fatal |[Ss]yntax |parse )?(?:error|Error|ERROR)(?:\[[\w-]+\])?:.*)'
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
---
name: located_finding
role: warning
priority: -9
kind: lint
starts: '^(?P<file>(?:[A-Za-z]:)?[\w./\\@+-]+\.[A-Za-z]\w{0,7}):(?P<line>\d+)(?::\d+)?(?:: ?| )(?P<message>[A-Za-z"''`\[]\S* .*)'
indented: true
---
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
---
name: failed_test_line
role: test_status
priority: -4
starts:
  - '^(?:✗|✕|✘|×) +(?:\d+ )?(?:\[fail\]: )?(?P<test>\w.*?)(?: \(?[\d.]+ ?m?s\)?)?$'
  - '^(?:FAIL|FAILED|\[FAIL(?:ED)?\]):? +(?P<test>[\w/.].*?)(?: \([\d.]+ ?m?s\w*\))?$'
  - '^(?P<test>\S.*?)(?: ?\.{3,} ?| {3,})\[? ?(?:FAIL|FAILED|ERROR)\]?$'
indented: true

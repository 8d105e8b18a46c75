# The first of these whose words fit a message gives its kind.
name: kind_out_of_resources
role: kind
kind: resource
words:
  - '(?i)no space left on device|disk quota exceeded|not enough space on the disk'
  - '(?i)out of memory|OutOfMemory|cannot allocate memory|OOMKilled|MemoryError|memory size of \d+ bytes exhausted'
  - '(?i)too many open files|Killed signal terminated|\bKilled$|signal: killed'
  - 'runner has received a shutdown signal|lost communication with the server|Job failed \(system failure\)'
  - 'ChannelClosedException|Agent went offline|exceeded the (?:maximum log length|limit of \d+ MB)'
examples:
  - text: "cp: error writing 'shop.tar': No space left on device"
---
name: kind_job_timeout
role: kind
kind: timeout
words:
  - 'No output has been received|exceeded the maximum (?:time|execution)|Too long with no output|took longer than'
  - 'Build timed out|has timed out after|Timeout has been exceeded|test timed out after'
  - 'ran longer than the maximum time|reached the maximum allowed time'
examples:
  - text: 'Build timed out (after 30 minutes).'
---
name: kind_network
role: kind
kind: network
words:
  - '(?i)connection (?:refused|reset|timed out|aborted)|network is unreachable|no route to host|read timed out'
  - '(?i)could not resolve host|failure (?:in name resolution|resolving)|name or service not known|UnknownHostException'
  - 'ECONNREFUSED|ECONNRESET|E(?:SOCKET)?TIMEDOUT|ENOTFOUND|EAI_AGAIN|i/o timeout|TLS handshake timeout|socket hang up'
  - '(?i)bad gateway|service unavailable|gateway time-?out|too many requests|rate limit|returned error: (?:5\d\d|429)'
  - '(?i)hung up unexpectedly|early EOF|failed to connect to|dial tcp'
examples:
  - text: 'Error: connect ECONNREFUSED'
---
name: kind_certificate
role: kind
kind: network
origin: unknown
words: '(?i)certificate.verify.failed|certificate has expired|SSL certificate problem|x509: |PKIX path|CERT_UNTRUSTED'
examples:
  - text: 'SSL certificate problem: certificate has expired'
---
name: kind_permission
role: kind
kind: permission
words:
  - '(?i)permission denied|operation not permitted|access (?:is )?denied|EACCES|not accessible by integration'
  - '(?i)authentication (?:failed|required)|\bunauthorized\b|403 forbidden|bad credentials|could not read Username'
examples:
  - text: "mkdir: cannot create directory 'out': Permission denied"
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
examples:
  - text: "ModuleNotFoundError: No module named 'shop.tax'"
---
name: kind_timeout
role: kind
kind: timeout
words: '(?i)timed out|timeout of \d|TimeoutError|TimeoutException|deadline exceeded'
examples:
  - text: 'Error: Timeout of 2000ms exceeded.'
---
name: kind_crash
role: kind
kind: crash
words: 'Segmentation fault|SIGSEGV|SIGABRT|core dumped|Illegal instruction|Bus error|Abort trap'
examples:
  - text: 'Segmentation fault (core dumped)'
---
name: kind_syntax
role: kind
kind: compile
words: 'SyntaxError|IndentationError|[Ss]yntax error|Parse error'
examples:
  - text: "SyntaxError: expected ':'"
---
name: kind_usage
role: kind
kind: config
words:
  - '(?i)(?:unknown|unrecognized|invalid|illegal) (?:option|argument|flag|command)|missing script'
  - '(?i)no rule to make target|missing separator|input required and not supplied|unbound variable'
examples:
  - text: 'b.sh: line 2: TARGET_DIR: unbound variable'

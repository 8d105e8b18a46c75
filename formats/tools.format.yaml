name: apt_error
role: error
priority: 1
kind: dependency
starts: '^E: (?P<message>.*)'
above: '^(?:W: .*|Err(?::\d+)? .*|\d{3} +\w.*|.*(?:Depends|Conflicts|Breaks): .*|The following packages have unmet .*)$'
continues: '^(?:E|W): '
fields:
  - '^ *(?P<message>\S+ : (?:Pre)?(?:Depends|Conflicts|Breaks): .*)'
---
name: apk_error
role: error
priority: 1
kind: dependency
starts: '^ERROR: (?:unable to select packages|unsatisfiable constraints):'
indented: true
fields:
  - '\n +(?P<message>\S.*?):?$'
---
name: git_conflict
role: error
starts: '^CONFLICT \([\w/ -]+\): (?:Merge conflict in (?P<file>.+))?'
continues: '^Automatic merge failed'
---
name: git_push_rejected
role: error
priority: 1
starts: '^! \[(?:remote )?rejected\] '
above: '^(?:remote:|To )'
continues: '^(?:error: failed to push|hint: )'
---
name: download_failed
role: error
starts: '^(?:curl: \(\d+\) |wget: |(?:[\d-]+ [\d:]+ )?ERROR \d{3}: )'
---
name: terraform_error
role: diagnostic
priority: 1
kind: config
after: '^╷$'
starts: '^Error: (?P<message>.*)'
until: '^╵$'
requires: '\n'
fields:
  - '^ +on (?P<file>\S+) line (?P<line>\d+)'
source: '^ +\d+: '
---
name: terraform_error_without_frame
role: diagnostic
kind: config
starts: '^Error: (?P<message>.*)'
indented: true
continues: '^(?:[A-DF-VX-Z][a-z]* [a-z"]|[a-z]+ [a-z"])'
blank_lines: 1
requires: '^ +on \S+\.tf\w* line '
fields:
  - '^ +on (?P<file>\S+) line (?P<line>\d+)'
source: '^ +\d+: '
---
name: ansible_failure
role: diagnostic
kind: other
starts: '^(?:fatal|failed): \[[^\]]+\].*(?:FAILED!|UNREACHABLE!|\(item=.*\)) => '
above: '^TASK \['
indented: true
continues: '^\}$'
fields:
  - '"(?:stderr|msg)": "(?P<message>[^"]+)'
---
name: ansible_ignored
role: harmless
priority: 1
starts: '^fatal: \[[^\]]+\]: FAILED! => '
continues: '^\.\.\.ignoring$'
requires: '\.\.\.ignoring'
---
name: nix_builder_failed
role: summary
priority: 1
starts: '^error: (?:builder for .* failed|\d+ dependencies of derivation|Cannot build )'
---
name: latex_error
role: diagnostic
kind: compile
starts:
  - '^! (?P<message>(?:LaTeX|Package \S+|Class \S+|pdfTeX) [Ee]rror.*|(?:Undefined control|Missing|Extra|Misplaced|Too many|Paragraph ended|File ended|Argument of|Illegal|Double|Font) .*)'
  - '^(?P<file>\S+\.(?:tex|sty|cls)):(?P<line>\d+): (?P<message>.*)'
continues: '^(?:<|l\.\d+ )'
indented: true
resumes: '^l\.\d+ '
---
name: latex_warning
role: warning
kind: lint
starts: '^(?:(?:Over|Under)full \\[hv]box |LaTeX Warning: )'
---
name: text_lint_finding
role: diagnostic
kind: lint
starts:
  - '^(?P<file>\S+\.(?:md|markdown)): ?(?P<line>\d+)(?::\d+)?:? (?:error )?(?P<message>MD\d{3}.*)'
  - '^(?P<file>[^\s:]+):(?P<line>\d+): (?P<message>\S+ ==> .*)'
  - '^(?P<file>\S+\.ya?ml):(?P<line>\d+):\d+: (?P<message>\[error\] .*|.* \[[\w-]+\])$'
continues: '^ *\d* \|'
---
name: link_checker_issues
role: diagnostic
kind: lint
starts:
  - '^Issues :-\($'
  - '^ERROR: \d+ dead links? found'
continues: '^> (?:Links|Dupes)'
indented: true
fields:
  - '^ +(?:\d+\.|\[✖\]) (?P<message>.+)'
---
name: html_proofer_issue
role: diagnostic
kind: lint
starts: '^\* +(?P<message>(?:External link .* failed|internally linking to|internal image|linking to internal hash).*)'
heading: '^- (?P<file>\S+\.html)$'
indented: true
---
name: coverage_too_low
role: error
priority: 1
kind: test
starts: '^(?:FAIL Required test coverage|ERROR: Coverage for \w+ \(|Jest: .* coverage threshold|Coverage failure: )'

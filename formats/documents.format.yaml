name: latex_error
role: diagnostic
kind: compile
starts:
  - '^! (?P<message>(?:LaTeX|Package \S+|Class \S+|pdfTeX) [Ee]rror.*)'
  - '^! (?P<message>(?:Undefined control|Missing|Extra|Misplaced|Too many|Paragraph ended|File ended) .*)'
  - '^! (?P<message>(?:Argument of|Illegal|Double|Font) .*)'
  - '^(?P<file>\S+\.(?:tex|sty|cls)):(?P<line>\d+): (?P<message>[^ =].*)'
indented: true
continues: '^(?:<|l\.\d+ )'
resumes: '^l\.\d+ '
fields:
  - '\A! (?P<message>Undefined control sequence\.\nl\.\d+ .*)'
  - '^l\.(?P<line>\d+) '
heading: '^[) ]*\((?P<file>\./[^\s()]+\.tex)$'
examples:
  - text: |
      (./paper.tex
      LaTeX Warning: Reference `nowhere' on page 1 undefined on input line 3.

      ! Undefined control sequence.
      l.4 \badmacro


      LaTeX Warning: There were undefined references.
    message: Undefined control sequence. l.4 \badmacro
    file: paper.tex
    file_line: 4
    first_line: 4
    last_line: 5
  - text: |
      ./paper.tex:4: Undefined control sequence.
      l.4 \badmacro

      ./paper.tex:4:  ==> Fatal error occurred, no output PDF file produced!
      Transcript written on paper.log.
    message: Undefined control sequence.
    file: paper.tex
    file_line: 4
    last_line: 2
---
name: latex_stopped
role: summary
starts: '^(?:!|\S+:\d+:) +(?:==> Fatal error occurred|Emergency stop\.)'
examples:
  - text: |
      ./paper.tex:4:  ==> Fatal error occurred, no output PDF file produced!
    last_line: 1
---
name: latex_warning
role: warning
kind: lint
starts: '^(?:(?:Over|Under)full \\[hv]box |LaTeX Warning: )'
examples:
  - text: |
      LaTeX Warning: Reference `nowhere' on page 1 undefined on input line 3.
    message: 'LaTeX Warning: Reference `nowhere'' on page 1 undefined on input line 3.'
    last_line: 1
---
# markdownlint, codespell, yamllint's parsable output and actionlint.
name: text_lint_finding
role: diagnostic
kind: lint
starts:
  - '^(?P<file>\S+\.(?:md|markdown)): ?(?P<line>\d+)(?::\d+)?:? (?:error )?(?P<message>MD\d{3}.*)'
  - '^(?P<file>[^\s:]+):(?P<line>\d+): (?P<message>\S+ ==> .*)'
  - '^(?P<file>\S+\.ya?ml):(?P<line>\d+):\d+: (?P<message>\[error\] .*|.* \[[\w-]+\])$'
continues: '^ *\d* \|'
examples:
  - text: |
      a.md:2:9 MD009/no-trailing-spaces Trailing spaces [Expected: 0 or 2; Actual: 1]
    message: 'MD009/no-trailing-spaces Trailing spaces [Expected: 0 or 2; Actual: 1]'
    file: a.md
    file_line: 2
    last_line: 1
  - text: |
      a.txt:1: recieve ==> receive
      a.txt:1: teh ==> the
    message: recieve ==> receive
    file: a.txt
    file_line: 1
    last_line: 1
  - text: |
      a.yml:2:1: [error] duplication of key "a" in mapping (key-duplicates)
    message: '[error] duplication of key "a" in mapping (key-duplicates)'
    file: a.yml
    file_line: 2
    last_line: 1
  - text: |
      a.yml:3:3: job "test" needs job "absent" which does not exist in this workflow [job-needs]
        |
      3 |   test:
        |   ^~~~~
      Done
    message: job "test" needs job "absent" which does not exist in this workflow [job-needs]
    file: a.yml
    file_line: 3
    last_line: 4
counterexamples:
  - 'a.yml:1:1: [warning] missing document start "---" (document-start)'
---
# awesome_bot and markdown-link-check.
name: link_checker_issues
role: diagnostic
kind: lint
starts:
  - '^Issues :-\($'
  - '^ERROR: \d+ dead links? found'
indented: true
continues: '^> (?:Links|Dupes)'
fields:
  - '^ +(?:\d+\.|\[✖\]) (?P<message>.+)'
examples:
  - text: |
      ERROR: 1 dead links found!
        [✖] https://example.com/absent → Status: 404
      Done
    message: 'https://example.com/absent → Status: 404'
    last_line: 2
---
name: lychee_broken_link
role: diagnostic
priority: 1
kind: lint
after: '^Issues found in \d+ inputs?\. '
starts: '^(?:✗ )?(?P<message>\[(?:ERROR|ERR|TIMEOUT|[45]\d\d)\] \w+:\S+.*)'
heading: '^\[(?P<file>[^\]]+)\]:$'
examples:
  - text: |
      Issues found in 1 input. Find details below.

      [docs/index.md]:
      [ERROR] file:///srv/app/docs/absent.md | Cannot find file: File not found.

      🔍 1 Total (in 0s) ✅ 0 OK 🚫 1 Error
    message: '[ERROR] file:///srv/app/docs/absent.md | Cannot find file: File not found.'
    file: docs/index.md
    first_line: 4
    last_line: 4
---
name: html_proofer_issue
role: diagnostic
kind: lint
starts:
  - '^\* +(?P<message>(?:External link .* failed|internally linking to|internal image|linking to internal hash).*)'
  - '^\* At (?P<file>\S+\.html):(?P<line>\d+):$'
indented: true
blank_lines: 1
until: '^\s*\* '
fields:
  - '\A\* At .*\n\n +(?P<message>.+)'
heading: '^- (?P<file>\S+\.html)$'
examples:
  - text: |
      - _site/index.html
        *  internally linking to /absent, which does not exist (line 4)
           <a href="/absent">prices</a>
      Done
    message: internally linking to /absent, which does not exist (line 4)
    file: _site/index.html
    first_line: 2
    last_line: 3
  - text: |
      * At _site/index.html:4:

        internally linking to /absent, which does not exist

      HTML-Proofer found 1 failure!
    message: internally linking to /absent, which does not exist
    file: _site/index.html
    file_line: 4
    last_line: 3
---
name: jekyll_error
role: diagnostic
kind: compile
starts:
  - '^Liquid Exception: (?P<message>.*?(?:\(line (?P<line>\d+)\).*?)?)(?: in (?P<file>\S+))?$'
  - '^(?P<message>(?:Conversion error: \S+ encountered|Dependency Error: Yikes).*)'
examples:
  - text: |2
            Generating...
        Liquid Exception: Liquid syntax error (line 1): Unknown tag 'absent' in index.md
                          ------------------------------------------------
    message: 'Liquid syntax error (line 1): Unknown tag ''absent'''
    file: index.md
    file_line: 1
    first_line: 2
    last_line: 2
---
name: hugo_error
role: diagnostic
kind: compile
starts:
  - '^(?:Building sites … )?ERROR (?:[\d/]+ [\d:]+ )?(?P<message>\[[\w-]+\] REF_NOT_FOUND: .*)'
  - '^Error: [Ee]rror building site: (?P<message>.*"\S+:\d+:\d+".*)'
fields:
  - '"(?P<file>[^"\s]+):(?P<line>\d+):\d+"'
examples:
  - text: |
      ERROR 2026/12/25 02:10:43 [en] REF_NOT_FOUND: Ref "absent": "/srv/app/cart/h/content/a.md:4:5": page not found
      Error: Error building site: logged 1 error(s)
    message: '[en] REF_NOT_FOUND: Ref "absent": "/srv/app/cart/h/content/a.md:4:5": page not found'
    file: /srv/app/cart/h/content/a.md
    file_line: 4
    last_line: 1
---
name: hugo_failed
role: summary
starts: '^Error: [Ee]rror building site: logged \d+ error'
examples:
  - text: |
      Error: Error building site: logged 1 error(s)
    last_line: 1
---
# Under `--strict`, any of them fails the build.
name: mkdocs_warning
role: warning
kind: lint
starts: '^WARNING +- +(?P<message>Doc(?:umentation)? file ''(?P<file>[^'']+)'' .*|A (?:relative path|reference) to .*)'
examples:
  - text: |
      WARNING  -  Documentation file 'index.md' contains a link to 'absent.md' which is not found in the documentation files.

      Aborted with 1 warnings in strict mode!
    message: >-
      Documentation file 'index.md' contains a link to 'absent.md' which is not found in the documentation
      files.
    file: index.md
    last_line: 1
---
name: mkdocs_failed
role: summary
starts: '^Aborted with (?:\d+ (?:configuration )?warnings in .*strict|a BuildError)'
examples:
  - text: |
      Aborted with 1 warnings in strict mode!
    last_line: 1

name: markdownlint_finding
description: markdownlint found a violation of a rule.
tags: [docs, lint]
priority: -15
when:
  - regex:
      - \.(?:md|markdown):\d+(?::\d+)?:? (?:error )?(?P<code>MD\d{3})[/ ]
      - '\.(?:md|markdown): \d+: (?P<code>MD\d{3})/'
    per_line: true
    counterexamples:
      - 'Summary: 0 error(s)'
examples:
  - 'README.md:3:81 MD013/line-length Line length [Expected: 80; Actual: 95]'
  - docs/use.md:8 error MD022/blanks-around-headings Headings should be surrounded by blank lines
advice: >-
  The `--fix` option of markdownlint's command mends most findings about spacing. If {code} does not suit the project,
  set it or turn it off in the linter's configuration.
---
name: link_check_failed
description: A link checker found a dead link.
tags: [docs, lint]
priority: -16
when:
  - regex:
      - '\[✖\] \S+ → Status: \d'
      - 'ERROR: \d+ dead links? found'
      - ^\s*(?:✗ )?\[(?:404|410|ERROR|ERR|TIMEOUT)\] <?(?:https?|file)://\S+.* \| \S
      - '\(\s*\S+: line +\d+\) broken +\S'
      - HTML-Proofer found \d+ failure
      - (?:External link \S+ failed|internally linking to \S+ which does not exist)
      - Docusaurus found broken links
    per_line: true
    counterexamples:
      - '[✓] https://example.com/'
examples:
  - '  [✖] https://example.com/old → Status: 404'
  - HTML-Proofer found 2 failures!
advice: >-
  Correct a link that is local or answers 404. A 403, 429 or timeout usually means that the site turns robots away: open
  it yourself, then exclude it in the checker's settings.
---
name: spelling_finding
description: A spell checker found a word that it takes for a mistake.
tags: [docs, lint]
priority: -16
when:
  - regex:
      - '^\S+:\d+: [\w'']+ ==> \w'
      - '^error: `\w+` should be `\w+`'
      - :\d+:\d+ - Unknown word \(\S+\)
    per_line: true
    counterexamples:
      - ==> Downloading
examples:
  - './README.md:3: recieve ==> receive'
  - src/app.ts:3:7 - Unknown word (shopp)
advice: >-
  Correct the word; codespell and typos do so with `-w`. If it is a name or a term, add it to the checker's list of
  allowed words.

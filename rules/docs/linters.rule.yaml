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
      - ^\s*\d+\. \[L\d+\] +(?:[45]\d\d|-1) +https?://
    per_line: true
    counterexamples:
      - '[✓] https://example.com/'
examples:
  - '  [✖] https://example.com/old → Status: 404'
  - HTML-Proofer found 2 failures!
  - |-
    Issues :-(
    > Links
      1. [L012] 404 https://example.com/absent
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
---
name: link_redirected
description: awesome_bot found a link that redirects.
tags: [docs, lint]
priority: -17
when:
  - regex: '^\s*\d+\. (?:\[L\d+\] +)?30[12378] +https?://\S+ +→ '
    per_line: true
    counterexamples:
      - '  1. [L012] 404 https://example.com/absent'
examples:
  - |-
    Issues :-(
    > Links
      1. [L012] 301 http://example.com/a  → https://example.com/a
  - '  2. [L140] 302 https://example.com/b → https://example.com/login'
advice: >-
  Replace the link with the address after the arrow, unless that is a login or an error page. To accept redirects, pass
  awesome_bot `--allow-redirect`.
---
name: link_list_refused
description: awesome_bot found a link that is dead or listed twice.
tags: [docs, lint]
priority: -18
when:
  - regex: ^Issues :-\($
    per_line: true
    counterexamples:
      - No issues :-)
  - regex: ^> (?:Links|Dupes)\s*$
    per_line: true
examples:
  - |-
    Issues :-(
    > Links
      All OK
    > Dupes
      1. [L031] https://example.com/a
  - |-
    Issues :-(
    > Links
      1. 404 https://example.com/absent
advice: >-
  Correct or remove each link that is listed. If one works in a browser, exempt it with awesome_bot's `--white-list`;
  `--allow-dupe` accepts a link that is there twice.

name: latex_file_missing
description: LaTeX cannot find a package, class or included file.
tags: [latex]
when:
  - regex: "LaTeX Error: File [`'](?P<file>[^']+)' not found"
    per_line: true
    counterexamples:
      - "LaTeX Warning: Reference `intro' on page 1 undefined"
examples:
  - "! LaTeX Error: File `tikz.sty' not found."
  - "./paper.tex:12: LaTeX Error: File `plot' not found."
advice: >-
  For a package or class, `tlmgr search --global --file {file}` or your distribution's file search names what to
  install. For a file of your own, check its case and that it is committed.
---
name: latex_command_undefined
description: LaTeX met a command or environment that is not defined.
tags: [latex]
when:
  - regex:
      - '(?:^! |\.tex:\d+: )Undefined control sequence'
      - 'LaTeX Error: Environment \S+ undefined'
    per_line: true
    counterexamples:
      - 'LaTeX Warning: There were undefined references.'
examples:
  - '! Undefined control sequence.'
  - '! LaTeX Error: Environment align undefined.'
advice: >-
  The `l.` line breaks just after the command at fault. Correct its spelling or load the package that defines it; an
  older TeX Live in CI may lack a newer command.
---
name: latex_error
description: LaTeX stopped on an error.
tags: [latex]
priority: -16
when:
  - regex:
      - '(?:^! |\.tex:\d+: )(?:LaTeX Error: |Package \S+ Error: |Missing \S+ inserted|Emergency stop|Extra alignment tab|Misplaced alignment tab|Too many \}|File ended while scanning|Paragraph ended before)'
      - ==> Fatal error occurred, no output PDF file produced
    per_line: true
    counterexamples:
      - Overfull \hbox (2.0pt too wide) in paragraph at lines 3--4
examples:
  - '! Missing $ inserted.'
  - "! Package babel Error: Unknown option 'xx'."
advice: >-
  Only the first error counts, and its `l.` line shows how far TeX had read. Look there or just before for an unclosed
  brace or environment, or an unescaped `_`, `&` or `%`.

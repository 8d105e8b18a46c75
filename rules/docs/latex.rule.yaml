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
---
name: latex_reference_undefined
description: LaTeX found a reference or citation that has no target.
tags: [latex, docs]
priority: -29
when:
  - regex:
      - '(?:LaTeX|Package natbib) Warning: (?:Reference|Citation|Hyper reference) .* undefined'
      - 'LaTeX Warning: There were undefined (?:references|citations)'
    per_line: true
    counterexamples:
      - 'LaTeX Warning: Label(s) may have changed. Rerun to get cross-references right.'
examples:
  - 'LaTeX Warning: Reference `nowhere'' on page 1 undefined on input line 3.'
  - 'LaTeX Warning: There were undefined references.'
advice: >-
  Every first pass prints this warning, so build with `latexmk`, which repeats LaTeX and BibTeX as needed. If it stays,
  the key has no `\label` or no entry in the bibliography.
---
name: latex_box_overfull
description: LaTeX set a line that is wider than its space.
tags: [latex, docs]
priority: -30
when:
  - regex: ^Overfull \\hbox \([\d.]+pt too wide\)
    per_line: true
    counterexamples:
      - Underfull \hbox (badness 10000) in paragraph at lines 3--4
examples:
  - Overfull \hbox (12.5pt too wide) in paragraph at lines 10--12
  - Overfull \hbox (3.0pt too wide) in alignment at lines 20--31
advice: >-
  LaTeX only warns of this, so it fails a job only where a script checks the log. Reword those lines, allow a break with
  `\-`, or narrow the table or image; the class option `draft` marks the place.

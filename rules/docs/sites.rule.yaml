name: hugo_reference_missing
description: Hugo could not resolve a `ref` or `relref`.
tags: [docs, hugo]
priority: -14
when:
  - regex: '\] REF_NOT_FOUND: Ref '
    per_line: true
    counterexamples:
      - refLinksErrorLevel = "WARNING"
examples:
  - 'ERROR [en] REF_NOT_FOUND: Ref "absent": "/srv/app/content/a.md:4:5": page not found'
  - 'ERROR 2024/01/05 10:00:00 [de] REF_NOT_FOUND: Ref "setup.md" from page "a.md": page not found'
advice: >-
  A path without a leading `/` is tried from the current page first, so write it in full from the content folder. A page
  that is a draft, is dated in the future or exists only in another language is not found either.
---
name: hugo_template_failed
description: A template failed while Hugo built a site.
tags: [docs, hugo]
priority: -14
when:
  - regex: '[Ee]rror building site: .*execute of template failed'
    per_line: true
    counterexamples:
      - Start building sites …
examples:
  - 'Error: Error building site: failed to render pages: render of "page" failed: "/srv/app/layouts/_default/single.html:1:2": execute of template failed: template: _default/single.html:1:2: executing "_default/single.html" at <.Absent>: can''t evaluate field Absent in type *hugolib.pageState'
  - 'Error: error building site: render: failed to render pages: render of "home" failed: execute of template failed'
advice: >-
  The last template that the message names holds the fault. If it belongs to a theme, compare `hugo version` with the
  one that the theme asks for, and pin that in CI.

name: rubocop_offense
description: RuboCop found an offense.
tags: [ruby, lint]
priority: -14
when:
  - regex:
      - ':\d+:\d+: [CWER]: (?:\[Correctable\] )?(?P<cop>[A-Z]\w+(?:/[A-Z]\w+)+): \S'
      - ':\d+:\d+: F: (?:\[Correctable\] )?(?P<cop>[A-Z]\w+(?:/[A-Z]\w+)+): \S'
    per_line: true
    counterexamples:
      - 4 files inspected, no offenses detected
examples:
  - 'app.rb:1:1: C: [Correctable] Style/FrozenStringLiteralComment: Missing frozen string literal comment.'
  - 'lib/cart.rb:8:3: C: Metrics/MethodLength: Method has too many lines. [12/10]'
advice: >-
  `rubocop -a` applies the safe corrections, and `-A` the others too. `rubocop --show-cops {cop}` shows this cop's
  settings.
---
name: rubocop_failed
description: RuboCop reported offenses.
tags: [ruby, lint]
priority: -16
when:
  - regex:
      - files? inspected, [1-9]\d* offenses? detected
      - '\.(?:rb|rake|gemspec):\d+:\d+: [CWE]: \S'
    per_line: true
    counterexamples:
      - 4 files inspected, no offenses detected
examples:
  - 4 files inspected, 2 offenses detected
  - 'app.rb:3:81: C: Line is too long. [91/80]'
advice: >-
  Run `bundle exec rubocop -a` and mend the rest. If the code has not changed, a newer RuboCop added cops: pin it in the
  Gemfile.

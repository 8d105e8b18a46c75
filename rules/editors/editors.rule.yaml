name: ert_test_failed
description: A test of Emacs's ERT failed.
tags: [emacs, test]
priority: -20
when:
  - regex:
      - ^Test (?P<test>\S+) condition:$
      - '^ +FAILED +\d+/\d+ +(?P<test>[a-z]\S*-\S+)(?: \([\d.]+ sec\).*)?$'
    per_line: true
    counterexamples:
      - '   passed  2/2  cart-loads (0.000058 sec)'
examples:
  - |-
    Test cart-adds-up condition:
        (ert-test-failed
  - '   FAILED  1/2  cart-adds-up (0.000148 sec)'
advice: >-
  Load its file and run `M-x ert RET {test}`; in the results, `b` shows the backtrace. Start from `emacs -Q`, since a
  batch run does not load your configuration.
---
name: emacs_library_missing
description: Emacs could not find a library to load.
tags: [emacs, dependency]
priority: -12
when:
  - regex: Cannot open load file\W+(?:No such file or directory\W+)?\w
    per_line: true
    counterexamples:
      - Loading cart.el (source)...
examples:
  - 'Debugger entered--Lisp error: (file-missing "Cannot open load file" "No such file or directory" "tax")'
  - 'cart.el:1:2: Error: Cannot open load file: No such file or directory, tax'
advice: >-
  A batch run does not load your configuration or your packages. Add the folder of your own files with `-L DIR`; for a
  package, install it and call `package-initialize` first.

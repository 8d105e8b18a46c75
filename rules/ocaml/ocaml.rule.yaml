name: ocaml_compile_error
description: OCaml's compiler rejects the code.
tags: [ocaml]
priority: -15
when:
  - regex: ^File "[^"]+\.mli?", lines? \d+
    per_line: true
    counterexamples:
      - File "app.py", line 3, in <module>
  - regex: '^Error(?: \(warning \d+.*\))?: \S'
    per_line: true
examples:
  - |-
    File "bin/main.ml", line 3, characters 8-13:
    Error: Unbound value total
  - |-
    File "lib/cart.ml", line 1, characters 5-9:
    Error: Unbound module Shop
advice: >-
  An unbound module is usually missing from `libraries` in the dune file. If the code has not changed, opam chose a
  newer compiler or library: add an upper bound or a lock file.

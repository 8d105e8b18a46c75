name: phpt_test_failed
description: A .phpt test's output differs from what it expects.
tags: [php, test]
priority: -20
when:
  - regex: (?:^|\s)(?<!EXPECTED )FAIL .*\[(?P<file>\S+\.phpt)\]
    per_line: true
    counterexamples:
      - XFAIL Adds up [tests/total.phpt]
examples:
  - FAIL Adds up [tests/total.phpt]
  - TEST 2/9 [tests/tax.phpt] FAIL Adds the tax [tests/tax.phpt]
advice: >-
  Run it alone with `make test TESTS="--show-diff {file}"`. The runner leaves the output and the difference beside the
  test, in .out and .diff files.
---
name: phpcs_finding
description: PHP_CodeSniffer found a violation of a coding standard.
tags: [php, lint]
priority: -15
when:
  - regex: ^\s*\d+ \| ERROR +\| \S
    per_line: true
    counterexamples:
      - ' 12 | INFO | done'
examples:
  - ' 2 | ERROR | [x] Expected 1 space(s) after IF keyword; 0 found'
  - ' 14 | ERROR   | Missing doc comment for function total()'
advice: >-
  `phpcbf`, with the same standard, mends the findings marked [x]. `phpcs -s` names the sniff of each other one, for the
  ruleset or a `// phpcs:ignore` comment.
---
name: phpstan_finding
description: PHPStan found an error.
tags: [php, lint]
priority: -15
when:
  - regex: ^\s*🪪 +[a-z]\w*\.[\w.]+
    per_line: true
    counterexamples:
      - ' [OK] No errors'
examples:
  - |2-
     12     Call to an undefined method Cart::tax().
            🪪  method.notFound
  - |2-
     9      Undefined variable: $sum
            🪪  variable.undefined
advice: >-
  Repeat it with `vendor/bin/phpstan analyse FILE`, on the PHP and packages that CI has. PHPStan trusts PHPDoc types, so
  if the code is right, correct those first.
---
name: psalm_finding
description: Psalm found an error.
tags: [php, lint]
priority: -15
when:
  - regex: '^ERROR: (?P<rule>[A-Z]\w+) - \S+\.php:\d+:\d+ - '
    per_line: true
    counterexamples:
      - 'INFO: MissingParamType - src/Cart.php:3:20 - Parameter $n has no provided type'
examples:
  - 'ERROR: UndefinedMethod - src/Cart.php:12:16 - Method Cart::tax does not exist'
  - 'ERROR: PossiblyNullReference - src/Cart.php:8:9 - Cannot call method total on possibly null value'
advice: >-
  Repeat it with `vendor/bin/psalm --no-cache FILE`. If the code is right, correct the types in its docblocks, or add
  `@psalm-suppress {rule}`.
---
name: php_cs_fixer_unformatted
description: PHP CS Fixer would change a file.
tags: [php, lint]
priority: -14
when:
  - regex: ^ {6}-{10} begin diff -{10}$
    per_line: true
    counterexamples:
      - Fixed 0 of 12 files in 0.1 seconds
examples:
  - |2-
       1) src/Cart.php (single_quote)
          ---------- begin diff ----------
    -echo "total";
  - |2-
       2) src/Tax.php
          ---------- begin diff ----------
    @@ -3 +3 @@
advice: >-
  Run `vendor/bin/php-cs-fixer fix`, without `--dry-run`, and commit the result. Use the version that CI has, since its
  rules change between releases.

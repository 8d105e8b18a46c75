name: phpunit_failure
role: test
after: '^There (?:was 1|were \d+) (?:failure|error)s?:$'
starts: '^\d+\) (?P<test>\S+::\S.*|[\w\\]+)$'
until: '^(?:--|FAILURES!|ERRORS!|There (?:was|were) \d+ .*:|Generating code coverage.*)$'
fields:
  - '\A.*\n(?P<message>.+)'
examples:
  - text: |
      There was 1 failure:

      1) CartTest::testTotal
      Failed asserting that 8 is identical to 7.

      /srv/app/phpcart/tests/CartTest.php:5

      ERRORS!
    test: CartTest::testTotal
    message: Failed asserting that 8 is identical to 7.
    file: /srv/app/phpcart/tests/CartTest.php
    file_line: 5
    first_line: 3
    last_line: 6
---
# PHPUnit numbers skipped and risky tests just as it does failed ones.
name: phpunit_not_failures
role: harmless
starts: '^There (?:was 1|were \d+) (?:skipped|incomplete|risky) tests?:$'
until: '^(?:--|FAILURES!|ERRORS!|OK\b.*)$'
examples:
  - text: |
      There was 1 skipped test:

      1) CartTest::testSlow
      The database is not available.

      OK, but incomplete, skipped, or risky tests!
    last_line: 4
---
name: php_test_totals
role: summary
starts:
  - '^(?:FAILURES!|ERRORS!|Tests: \d+, Assertions: \d+, (?:Errors|Failures).*|Script .* returned with error code \d+)$'
  - '^\[ERROR\] Found \d+ errors?$'
examples:
  - text: |
      Tests: 3, Assertions: 2, Errors: 1, Failures: 1.
    last_line: 1
---
name: phpt_failure
role: test_status
starts: '^(?:TEST \d+/\d+ .*)?FAIL (?P<test>.+) \[(?P<file>\S+\.phpt)\]'
examples:
  - text: |
      FAIL Adds up [tests/total.phpt]
    test: Adds up
    message: FAIL Adds up [tests/total.phpt]
    file: tests/total.phpt
    last_line: 1
---
name: behat_failure
role: test
after: '^--- Failed steps:$'
starts: '^(?:\d{3} )?(?:Scenario|Example): (?P<test>.+?) +# \S+\.feature:\d+$'
indented: true
fields:
  - '\n.* # (?P<file>\S+\.feature):(?P<line>\d+)\n +(?P<message>.+)'
examples:
  - text: |
      --- Failed steps:

      001 Scenario: Adding up      # features/cart.feature:3
            Then the total is 7 # features/cart.feature:6
              Failed asserting that 8 matches expected 7.

      1 scenario (1 failed)
    test: Adding up
    message: Failed asserting that 8 matches expected 7.
    file: features/cart.feature
    file_line: 6
    first_line: 3
    last_line: 5
---
name: behat_failed_scenario
role: test_status
after: '^--- Failed scenarios:$'
starts: '^(?P<test>(?P<file>\S+\.feature):(?P<line>\d+))(?: \(on line \d+\))?$'
examples:
  - text: |
      --- Failed scenarios:

          features/cart.feature:3

      1 scenario (1 failed)
    test: features/cart.feature:3
    message: features/cart.feature:3
    file: features/cart.feature
    file_line: 3
    first_line: 3
    last_line: 3
---
name: php_error
role: error
priority: 1
kind: crash
starts: '^(?:PHP )?(?P<message>(?:Fatal|Parse) error: .*?)(?: in (?P<file>\S+?)(?: on line |:)(?P<line>\d+))?$'
indented: true
continues: '^(?:(?:PHP )?Stack trace:|#\d+ |PHP +\d+\. )'
examples:
  - text: |
      PHP Warning:  Undefined variable $missing in /srv/app/phpcart/main.php on line 3
      PHP Fatal error:  Uncaught RuntimeException: unknown item: plum in /srv/app/phpcart/cart.php:3
      Stack trace:
      #0 /srv/app/phpcart/main.php(4): price()
      #1 {main}
        thrown in /srv/app/phpcart/cart.php on line 3
      Done
    message: 'Fatal error: Uncaught RuntimeException: unknown item: plum'
    file: /srv/app/phpcart/cart.php
    file_line: 3
    first_line: 2
    last_line: 6
  - text: |
      PHP Parse error:  syntax error, unexpected token "echo" in bad.php on line 3
    message: 'Parse error: syntax error, unexpected token "echo"'
    file: bad.php
    file_line: 3
    last_line: 1
counterexamples:
  - 'PHP Warning:  Undefined variable $missing in /srv/app/phpcart/main.php on line 3'
---
name: phpcs_finding
role: diagnostic
kind: lint
starts: '^(?P<line>\d+) \| ERROR +\| (?:\[[ x]\] )?(?P<message>.*)'
continues: '^ *\| +\| '
heading: '^FILE: (?P<file>.+)'
examples:
  - text: |
      FILE: /srv/app/cart/a.php
      ----------------------------------------------------------------------
      FOUND 5 ERRORS AFFECTING 2 LINES
      ----------------------------------------------------------------------
       2 | ERROR | [x] Expected 1 space(s) after IF keyword; 0 found
      ----------------------------------------------------------------------
    message: Expected 1 space(s) after IF keyword; 0 found
    file: /srv/app/cart/a.php
    file_line: 2
    first_line: 5
    last_line: 5
---
name: phpstan_finding
role: diagnostic
kind: lint
after: '^Line +\S+\.php\b'
starts: '^:?(?P<line>\d+) {2,}(?P<message>[A-Z].*)'
continues: '^ {4,}\S'
heading: '^Line +(?P<file>\S+\.php)'
examples:
  - text: |2
       ------ ------------------------------------------
        Line   src/Cart.php
       ------ ------------------------------------------
        12     Call to an undefined method Cart::tax().
               🪪  method.notFound
       ------ ------------------------------------------
    message: Call to an undefined method Cart::tax().
    file: src/Cart.php
    file_line: 12
    first_line: 4
    last_line: 5
---
name: psalm_finding
role: diagnostic
kind: lint
starts: '^ERROR: (?P<message>[A-Z]\w+ - (?P<file>\S+\.php):(?P<line>\d+):\d+ - .*)'
continues: '^.'
until: '^(?:ERROR|INFO): '
fields:
  - '\.php:\d+:\d+ - (?P<message>.*?)(?: \(see \S+\))?$'
examples:
  - text: |
      ERROR: UndefinedMethod - src/Cart.php:12:16 - Method Cart::tax does not exist
              return $this->tax();

      1 errors found
    message: Method Cart::tax does not exist
    file: src/Cart.php
    file_line: 12
    last_line: 2
counterexamples:
  - 'INFO: MissingReturnType - src/Cart.php:9:21 - Method Cart::total does not have a return type'
---
# It lists files in the same way when it mends them and passes.
name: php_cs_fixer_finding
role: error
kind: lint
starts: '^\d+\) (?P<message>(?P<file>\S+\.php)(?: \([a-z_]+(?:, \S+)*\))?)$'
continues: '^(?:[ +@-]|diff )'
blank_lines: 2
until: '^ *\d+\) \S+\.php'
through: '-+ end diff -+$'
source: '^(?:[+-]| {1,2}\S| +[^ -])'
examples:
  - text: |2
         1) src/Cart.php (single_quote)
            ---------- begin diff ----------
      @@ -3 +3 @@
      -echo "total";
      +echo 'total';
            ----------- end diff -----------

      Found 1 of 3 files that can be fixed in 0.01 seconds
    message: src/Cart.php (single_quote)
    file: src/Cart.php
    last_line: 6
---
name: composer_unresolved
role: error
kind: dependency
starts: '^Your (?:requirements could not be resolved|lock file does not contain a compatible)'
indented: true
blank_lines: 1
fields:
  - '^ +- (?P<message>.*(?:conflicts with|is missing from|does not satisfy|could not be found).*)'
  - '^ +- (?P<message>.*)'
examples:
  - text: |
      Your requirements could not be resolved to an installable set of packages.

        Problem 1
          - Root composer.json requires shop/ui ^1 -> satisfiable by shop/ui[1.0.0].
          - shop/ui 1.0.0 requires shop/core ^2 -> found shop/core[2.0.0] but it conflicts with your root composer.json require (^1).

      Done
    message: >-
      shop/ui 1.0.0 requires shop/core ^2 -> found shop/core[2.0.0] but it conflicts with your root
      composer.json require (^1).
    last_line: 5
---
name: composer_stale_lock
role: error
kind: dependency
starts:
  - '^- (?P<message>Required (?:\(in require-dev\) )?package ".*" is (?:not present )?in the lock file.*)'
  - '^- (?P<message>The lock file is not up to date .*)'
continues: '^(?:This usually happens when composer|Read more about correctly|and prefer using the "require")'
examples:
  - text: |
      - Required package "shop/core" is in the lock file as "1.0.0" but that does not satisfy your constraint "^2".
      Done
    message: >-
      Required package "shop/core" is in the lock file as "1.0.0" but that does not satisfy your constraint
      "^2".
    last_line: 1
---
# The box in which Composer and other Symfony programs show an exception.
name: symfony_console_error
role: error
starts: '^(?:\[[\w\\]+Exception\]|In \w+\.php line \d+:)$'
continues: '^.'
resumes: '^  \S'
fields:
  - '\n+ *(?P<message>\S.*)'
examples:
  - text: |
      In Filesystem.php line 301:

        /srv/app/vendor does not exist and could not be created.

      install [--prefer-source] [--prefer-dist]
    message: /srv/app/vendor does not exist and could not be created.
    last_line: 3

# Emacs's test runner.
name: ert_failure
role: test
starts: '^Test (?P<test>\S+) condition:$'
indented: true
through: '^ +(?:FAILED|failed) +\d+/\d+ '
requires: '^ +FAILED +\d+/\d+ '
fields:
  - '\A.*\n(?P<message>(?:.*\n){1,12}?) +FAILED '
  - '\A.*\n(?P<message>(?:.*\n){1,6})'
examples:
  - text: |
      Test cart-adds-up condition:
          (ert-test-failed
           ((should
             (=
      	(+ 3 5)
      	7))
            :form
            (= 8 7)
            :value nil))
         FAILED  1/2  cart-adds-up (0.000148 sec)
         passed  2/2  cart-ok (0.000058 sec)
    test: cart-adds-up
    message: (ert-test-failed ((should (= (+ 3 5) 7)) :form (= 8 7) :value nil))
    last_line: 10
counterexamples:
  - |
    Test cart-slow condition:
        (ert-test-failed "known")
       failed  1/2  cart-slow (0.000148 sec)
---
# It quotes the test's source, and the condition after it is the reason.
name: ert_backtrace
role: harmless
starts: '^Test \S+ backtrace:$'
indented: true
examples:
  - text: |
      Test cart-adds-up backtrace:
        ert-fail(((should (= (+ 3 5) 7)) :form (= 8 7) :value nil))
        command-line()
        normal-top-level()
      Test cart-adds-up condition:
    last_line: 4
---
name: emacs_compile_error
role: diagnostic
kind: compile
starts: '^(?P<file>[^\s:]+\.el):(?P<line>\d+):\d+: ?Error: (?P<message>.*)'
above: '^In (?:toplevel form|end of data|\S+):$'
indented: true
examples:
  - text: |
      In toplevel form:
      cart.el:2:1: Error: Cannot open load file: No such file or directory, tax
    message: 'Cannot open load file: No such file or directory, tax'
    file: cart.el
    file_line: 2
    last_line: 2
---
name: emacs_lisp_error
role: error
kind: crash
starts: '^Debugger entered--Lisp error: (?P<message>.*)'
indented: true
examples:
  - text: |
      Debugger entered--Lisp error: (file-missing "Cannot open load file" "No such file or directory" "tax")
        require(tax)
        command-line()
        normal-top-level()

      Done
    message: (file-missing "Cannot open load file" "No such file or directory" "tax")
    last_line: 4
---
name: vim_error
role: error
kind: crash
starts: '^Error detected while (?:processing|compiling) (?:.*?(?P<file>[^\s.\[]\S*\.vim):$)?'
continues: '^(?:line +\d+:$|E\d+: )'
fields:
  - '^line +(?P<line>\d+):$'
  - '^(?P<message>E\d+: .*)'
examples:
  - text: |
      Error detected while processing command line..script /srv/app/cart/a.vim:
      line    1:
      E117: Unknown function: Missing
      Done
    message: 'E117: Unknown function: Missing'
    file: /srv/app/cart/a.vim
    file_line: 1
    last_line: 3
---
name: vader_failure
role: test
starts: '^\( *\d+/\d+\) \[ *[A-Z]+\] \(X\) (?P<message>.*)'
indented: true
until: '^ *\( *\d+/\d+\) \['
heading: '^\( *\d+/\d+\) \[ *(?:EXECUTE|DO|EXPECT|THEN)\] (?P<test>[^(].*)'
examples:
  - text: |2
          (1/1) [EXECUTE] adds up
          (1/1) [EXECUTE] (X) 8 should be equal to 7
        Success/Total: 0/1
    test: adds up
    message: 8 should be equal to 7
    first_line: 2
    last_line: 2
---
name: vint_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+\.vim):(?P<line>\d+):\d+: (?P<message>.* \(see .*\))$'
examples:
  - text: |
      plugin/cart.vim:3:1: Use scriptencoding when multibyte char exists (see :help :scriptencoding)
    message: Use scriptencoding when multibyte char exists (see :help :scriptencoding)
    file: plugin/cart.vim
    file_line: 3
    last_line: 1

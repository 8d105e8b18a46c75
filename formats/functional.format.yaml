name: exunit_failure
role: test
priority: 2
starts: '^\d+\) (?:test|doctest|property) (?P<test>.+ \([\w.]+\))$'
indented: true
blank_lines: 1
fields:
  - '\A.*\n +(?P<file>\S+):(?P<line>\d+)\n +(?P<message>.+)'
examples:
  - text: |2
        1) test adds up (CartTest)
           test/cart_test.exs:4
           Assertion with == failed
           code:  assert Cart.total(3, 4) == 7
           left:  8
           right: 7
           stacktrace:
             test/cart_test.exs:5: (test)

      .
    test: adds up (CartTest)
    message: Assertion with == failed
    file: test/cart_test.exs
    file_line: 4
    last_line: 8
---
name: elixir_compile_error
role: diagnostic
priority: 1
kind: compile
starts: '^\*\* \((?:CompileError|SyntaxError|TokenMissingError|MismatchedDelimiterError)\) '
above: '^== Compilation error '
indented: true
requires: '\.exs?:\d+'
fields:
  - '\) (?P<file>\S+\.exs?):(?P<line>\d+)(?::\d+)?: (?P<message>.+)'
  - '^ +error: (?P<message>.*)'
examples:
  - text: |
      == Compilation error in file lib/cart.ex ==
      ** (CompileError) lib/cart.ex:3: undefined function missing/1
          (elixir 1.14.0) expanding macro: Kernel.def/2
      Done
    message: undefined function missing/1
    file: lib/cart.ex
    file_line: 3
    last_line: 3
---
# Since Elixir 1.15, each error comes before the line that ends the compilation.
name: elixir_diagnostic
role: diagnostic
priority: 1
kind: compile
starts: '^error: (?P<message>.*)'
indented: true
continues: '^ *\d* *[│└]'
requires: '^ *(?:└─ )?\S+\.exs?:\d+'
fields:
  - '^ *(?:└─ )?(?P<file>\S+\.exs?):(?P<line>\d+)'
examples:
  - text: |2
          error: undefined variable "missing"
          │
        3 │     missing
          │     ^^^^^^^
          │
          └─ lib/cart.ex:3:5: Cart.total/0

      == Compilation error in file lib/cart.ex ==
    message: undefined variable "missing"
    file: lib/cart.ex
    file_line: 3
    last_line: 6
---
name: elixir_exception
role: error
kind: crash
starts: '^\*\* (?P<message>\([\w.]+(?: from .*)?\) .*)'
above: '^== Compilation error '
indented: true
resumes: '^    \(?\w.*\.exs?:\d+: '
examples:
  - text: |
      ** (KeyError) key "plum" not found in: %{}
          (cart 0.1.0) lib/cart.ex:3: Cart.price/1
      Done
    message: '(KeyError) key "plum" not found in: %{}'
    file: lib/cart.ex
    file_line: 3
    last_line: 2
---
name: credo_finding
role: diagnostic
kind: lint
starts: '^┃ \[[CDFRW]\] [↑↗→↘↓] (?P<message>.*)'
continues: '^┃  +\S'
fields:
  - '^┃ +(?P<file>\S+\.exs?)(?::(?P<line>\d+))?'
examples:
  - text: |
      ┃ [R] → Modules should have a @moduledoc tag.
      ┃       lib/cart.ex:1:11 #(Cart)

      Analysis took 0.1 seconds
    message: Modules should have a @moduledoc tag.
    file: lib/cart.ex
    file_line: 1
    last_line: 2
---
# Dialyzer, as `mix dialyzer` prints it.
name: dialyxir_warning
role: diagnostic
kind: lint
starts: '^(?P<file>\S+\.exs?):(?P<line>\d+)(?::\d+)?:[a-z_]{4,}$'
continues: '^.'
blank_lines: 1
until: '^(?:_{20,}|done \()'
fields:
  - '\n(?P<message>.+)'
examples:
  - text: |
      lib/cart.ex:3:7:no_return
      Function price/1 has no local return.
      ________________________________________________________________________________
    message: Function price/1 has no local return.
    file: lib/cart.ex
    file_line: 3
    last_line: 2
---
name: erlang_compile_error
role: diagnostic
priority: -3
kind: compile
starts: '^(?P<file>[^\s:]+\.[ehyx]rl):(?P<line>\d+):(?:\d+:)? (?P<message>.*)'
continues: '^% '
source: '^% '
examples:
  - text: |
      bad.erl:3:14: function missing/1 undefined
      %    3| f(Unused) -> missing(X).
      %     |              ^

      bad.erl:3:22: variable 'X' is unbound
    message: function missing/1 undefined
    file: bad.erl
    file_line: 3
    last_line: 3
counterexamples:
  - |
    bad.erl:3:3: Warning: variable 'Unused' is unused
    %    3| f(Unused) -> missing(X).
    %     |   ^
---
name: eunit_failure
role: test
starts: '^(?P<test>\S.*?)\.\.\.\*(?:failed|timed out)\*$'
continues: '^.'
until: '\.\.\.(?:ok|\*failed\*|\[.*\] ok)$'
fields:
  - '^\*\*(?P<message>.+(?:\n {4,}.+){0,6})'
  - '\((?P<file>\S+\.erl), line (?P<line>\d+)\)'
examples:
  - text: |
      cart: total_test...*failed*
      in function cart:total_test/0 (cart.erl, line 6)
      **error:{assertEqual,[{module,cart},
                    {line,6},
                    {expression,"total ( 3 , 4 )"},
                    {expected,7},
                    {value,8}]}
        output:<<"">>

        Failed: 2.  Skipped: 0.  Passed: 1.
    test: 'cart: total_test'
    message: error:{assertEqual,[{module,cart}, {line,6}, {expression,"total ( 3 , 4 )"}, {expected,7}, {value,8}]}
    file: cart.erl
    file_line: 6
    last_line: 8
---
# rebar3 prints EUnit's failures in RSpec's manner.
name: rebar3_eunit_failure
role: test
priority: 1
after: '^Failures:$'
starts: '^\d+\) (?P<test>[a-z]\w*:[\w''-]+/\d+)'
indented: true
until: '^ +%% eunit_\w+\.erl'
fields:
  - '^ +(?P<message>expected: .*\n +got: .*)'
  - '^ +(?P<message>Failure/Error: .*)'
examples:
  - text: |
      Failures:

        1) cart:total_test/0: module 'cart'
           Failure/Error: ?assertEqual(7, 3 + 5)
             expected: 7
                  got: 8
           %% eunit_proc.erl:346:in `eunit_proc:with_timeout/3`
           Output:
    test: cart:total_test/0
    message: 'expected: 7 got: 8'
    first_line: 3
    last_line: 6
---
name: common_test_failure
role: test
starts:
  - '^(?P<test>\w+:\w+) failed(?: on line \d+)?$'
  - '^%%% (?P<test>\w+ ==> \S+): FAILED'
indented: true
continues: '^(?:Reason: |%%% \w+ ==> \{)'
requires: '\n'
fields:
  - '\n(?:Reason: |%%% \w+ ==> )(?P<message>.+)'
examples:
  - text: |
      %%% cart_SUITE ==> adds_up: FAILED
      %%% cart_SUITE ==> {{badmatch,8},[{cart_SUITE,adds_up,1}]}

      Failed 1 tests. Passed 2 tests.
    test: cart_SUITE ==> adds_up
    message: '{{badmatch,8},[{cart_SUITE,adds_up,1}]}'
    last_line: 2
---
name: erlang_crash
role: error
kind: crash
starts:
  - '^(?:escript: exception |\{"init terminating in do_boot"|=CRASH REPORT=)'
  - '^===> (?:Uncaught error|Compilation failed|Failed|Package not found|Dependency failure)'
indented: true
examples:
  - text: |
      escript: exception error: no match of right hand side value 8
        in function  cart:total/2 (cart.erl, line 6)
      Done
    message: 'escript: exception error: no match of right hand side value 8'
    last_line: 2
---
name: rebar3_failed
role: summary
priority: 1
starts: '^===> (?:Compiling \S+ failed$|Error running tests$|Failures occurred running tests|Warnings occurred running)'
examples:
  - text: |
      ===> Compiling src/cart.erl failed
      src/cart.erl:3:8: function missing/0 undefined
    last_line: 1
---
name: ghc_error
role: diagnostic
kind: compile
starts: '^(?P<file>\S+\.l?hs):(?:(?P<line>\d+):[\d-]+|\((?P<line2>\d+),\d+\)-\S+):(?: error:.*)?$'
indented: true
continues: '^\d* +\|'
requires: '\A.*(?:error|\n +(?:[^W ]|W[^a]))'
fields:
  - '\A.*(?:error:|\]|\d:)\n +(?:• |\* )?(?P<message>\S.*)'
  - 'error: (?:\[GHC-\d+\] )?(?P<message>\w.*)'
examples:
  - text: |
      Main.hs:3:5: error:
          • Couldn't match type ‘[Char]’ with ‘Int’
            Expected: Int
              Actual: String
          • In the expression: "three"
            In an equation for ‘n’: n = "three"
        |
      3 | n = "three"
        |     ^^^^^^^

      Done
    message: Couldn't match type ‘[Char]’ with ‘Int’
    file: Main.hs
    file_line: 3
    last_line: 9
counterexamples:
  - |
    Main.hs:3:1:
        Warning: Top-level binding with no type signature
---
name: hspec_failure
role: test
priority: 2
after: '^Failures:$'
starts: '^(?P<file>\S+\.hs):(?P<line>\d+)(?::\d+)?:$'
indented: true
continues: '^\d+\) '
fields:
  - '^\d+\) (?P<test>.+)\n +(?P<message>expected: .*\n +but got: .*|.+)'
examples:
  - text: |
      Failures:

        S.hs:3:96:
        1) Cart adds up
             expected: 7
              but got: 8

        To rerun use: --match "/Cart/adds up/"
    test: Cart adds up
    message: 'expected: 7 but got: 8'
    file: S.hs
    file_line: 3
    first_line: 3
    last_line: 6
---
name: tasty_failure
role: test
starts: '^(?P<test>\S.*?): +FAIL(?: \([\d.]+s\))?$'
indented: true
requires: '\n +(?:Use -p |\*\*\* Failed|\S+\.hs:\d+:|Exception: )'
fields:
  - '^ +(?P<file>\S+\.hs):(?P<line>\d+):\n +(?P<message>expected: .*\n +but got: .*|.+)'
  - '\n +(?P<message>\S.*)'
examples:
  - text: |
      Cart
        adds up:  FAIL
          T.hs:4:
          expected: 7
           but got: 8
          Use -p '/adds up/' to rerun this test only.
        noisy:    OK
    test: adds up
    message: 'expected: 7 but got: 8'
    file: T.hs
    file_line: 4
    first_line: 2
    last_line: 6
  - text: |2
        is small: FAIL
          *** Failed! Falsified (after 9 tests and 2 shrinks):
          3
          Use --quickcheck-replay=572009 to reproduce.
          Use -p '/is small/' to rerun this test only.
        noisy:    OK
    test: is small
    message: '*** Failed! Falsified (after 9 tests and 2 shrinks):'
    last_line: 5
---
name: quickcheck_failure
role: test
starts: '^\*\*\* Failed! (?P<message>.*\(after \d+ tests?.*)'
above: '^=== \S+ from \S+:\d+ ===$'
continues: '^.'
until: '^(?:\+\+\+ OK|\*\*\* |=== )'
fields:
  - '^=== (?P<test>\S+) from (?P<file>\S+):(?P<line>\d+) ==='
examples:
  - text: |
      *** Failed! Falsified (after 7 tests and 1 shrink):
      3

      Cart
    message: 'Falsified (after 7 tests and 1 shrink):'
    last_line: 2
counterexamples:
  - '+++ OK, failed as expected. Falsified (after 3 tests):'
---
name: hlint_hint
role: diagnostic
priority: 1
kind: lint
starts: '^(?P<file>\S+\.l?hs):\(?(?P<line>\d+)\S*: (?:Suggestion|Warning|Error): (?P<message>.*)'
indented: true
continues: '^(?:Found:|Perhaps|Why not:|Note: )'
requires: '^Found:'
source: '^  '
examples:
  - text: |
      L.hs:1:8-27: Warning: Use concatMap
      Found:
        concat (map show xs)
      Perhaps:
        concatMap show xs

      1 hint
    message: Use concatMap
    file: L.hs
    file_line: 1
    last_line: 5
---
name: cabal_error
role: error
kind: dependency
starts:
  - '^(?:cabal(?:\.exe)?|Error: cabal): (?P<message>Could not resolve dependencies.*|Encountered missing.*)'
  - '^(?P<message>Could not resolve dependencies:)$'
above: '^Error: \[Cabal-\d+\]$'
continues: '^.'
fields:
  - '^\[_*\d+\] (?P<message>(?:unknown package|rejecting): .*)'
examples:
  - text: |
      cabal: Could not resolve dependencies:
      [__0] trying: cart-1.0 (user goal)
      [__1] unknown package: absent (dependency of cart)

      Done
    message: 'unknown package: absent (dependency of cart)'
    last_line: 3
---
name: stack_build_plan
role: error
priority: 1
kind: dependency
starts: '^(?:Error: )?While constructing the build plan, '
indented: true
continues: '^(?:In the dependencies for |needed (?:due to|since) |\* |the following)'
blank_lines: 1
fields:
  - '^\s*In the dependencies for .*:\n[ *]+(?P<message>.+)'
examples:
  - text: |
      Error: While constructing the build plan, the following exceptions were encountered:

      In the dependencies for cart-1.0:
          tax needed, but the stack configuration has no specified version
      needed since cart is a build target.

      Some different approaches to resolving this:
    message: tax needed, but the stack configuration has no specified version
    last_line: 5
---
name: ocaml_error
role: diagnostic
priority: 2
kind: compile
starts: '^File "(?P<file>[^"]+\.ml[ily]?|[^"]*dune)", lines? (?P<line>\d+)[\d-]*(?:, characters |:$)'
indented: true
continues: '^(?:\d+ \||Error|Hint)'
requires: '^Error'
fields:
  - '^(?P<message>Error.*(?:\n {4,}\S.*){0,3})'
examples:
  - text: |
      File "a.ml", line 1, characters 14-21:
      1 | let n : int = "three"
                        ^^^^^^^
      Error: This expression has type string but an expression was expected of type
               int
      Done
    message: 'Error: This expression has type string but an expression was expected of type int'
    file: a.ml
    file_line: 1
    last_line: 5
counterexamples:
  - |
    File "a.ml", line 1, characters 4-5:
    Warning 26 [unused-var]: unused variable n.

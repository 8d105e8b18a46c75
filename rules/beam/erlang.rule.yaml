name: eunit_test_failed
description: An EUnit test failed.
tags: [erlang]
priority: -20
when:
  - regex:
      - \.\.\.\*(?:failed|timed out)\*
      - \*\*error:\{assert\w*,
      - '^\s*Failure/Error: \?assert'
      - ^\*(?:failed|timed out|unexpected termination of test process)\*$
      - ^\*\*\* context (?:setup|cleanup) failed \*\*\*
      - '^\s*Failure/Error: \{(?:error|exit|throw),'
    per_line: true
    counterexamples:
      - '  All 4 tests passed.'
examples:
  - 'sum_tests: adds_test...*failed*'
  - '     Failure/Error: ?assertEqual(4, sum:add(1, 2))'
  - '*** context setup failed ***'
  - '     Failure/Error: {error,badarith,[{cart,total,2,[]}]}'
advice: >-
  Run its module alone with `rebar3 eunit --module=NAME`. Each test gets five seconds unless a generator wraps it in a
  `timeout` tuple.
---
name: common_test_failed
description: A Common Test case failed.
tags: [erlang]
priority: -20
when:
  - regex:
      - '%%% (?P<suite>\w+_SUITE) ==> \S+ FAILED'
      - \b(?P<suite>\w+_SUITE):\w+ failed on line \d+
      - ^(?P<suite>\w+_SUITE):\w+ failed$
      - \*\*\* FAILED \{(?P<suite>\w+_SUITE),
    per_line: true
    counterexamples:
      - '%%% sum_SUITE ==> adds: OK'
examples:
  - '%%% sum_SUITE ==> adds: FAILED'
  - cart_SUITE:loads failed on line 14
  - |-
    cart_SUITE:adds_up failed
    Reason: timetrap_timeout
advice: >-
  Run it alone with `rebar3 ct --suite test/{suite} --case NAME`. The case's own output is not on the console but in the
  HTML logs, under _build/test/logs.
---
name: erlang_compile_error
description: Erlang code does not compile.
tags: [erlang]
priority: -16
when:
  - regex:
      - '\.[eh]rl:\d+(?::\d+)?: (?:syntax error before|function \S+ undefined|variable ''\w+'' is (?:unbound|unsafe)|can.t find include|undefined macro|record \w+ undefined|head mismatch)'
      - ===> Compiling \S+\.erl failed
    per_line: true
    counterexamples:
      - 'src/cart.erl:4:1: Warning: function old/0 is unused'
examples:
  - "src/cart.erl:4:12: variable 'Total' is unbound"
  - ===> Compiling src/cart.erl failed
advice: >-
  Mend the first error, since one syntax error makes its function undefined everywhere. In a dependency,
  `warnings_as_errors` with a newer OTP is the usual cause: upgrade that package.
---
name: erlang_match_failed
description: No pattern in Erlang code took a value.
tags: [erlang, runtime]
priority: -27
when:
  - regex: 'exception error: (?:no match of right hand side value|no (?:function|case) clause matching) '
    per_line: true
    counterexamples:
      - 'exception exit: normal'
examples:
  - 'escript: exception error: no match of right hand side value {error,enoent}'
  - '** exception error: no function clause matching cart:total([]) (cart.erl, line 6)'
advice: >-
  The value that it prints is often an `{error, Reason}` from the call before, and then that reason is the cause. Go to
  the first frame in your own module.

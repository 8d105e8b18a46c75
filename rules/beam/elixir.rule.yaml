name: exunit_test_failed
description: An ExUnit test failed.
tags: [elixir]
priority: -20
when:
  - regex:
      - ^\s*\d+\) (?:test|doctest|property) \S.* \([A-Z][\w.]*\)$
      - ^\s*(?:Assertion with \S+|match \(=\)) failed$
      - '^\s*\d+\) [A-Z][\w.]*: failure on setup_all callback'
    per_line: true
    counterexamples:
      - 4 tests, 0 failures
examples:
  - |2-
      1) test adds (SumTest)
         test/sum_test.exs:4
  - '     Assertion with == failed'
  - '  0) CartTest: failure on setup_all callback, all tests have been invalidated'
advice: >-
  Run it alone with `mix test FILE:LINE`, or all that failed with `mix test --failed`. If it passes alone, repeat the
  run's `--seed`, and look for an `async: true` module that shares state.
---
name: elixir_compile_error
description: Elixir code does not compile.
tags: [elixir]
priority: -15
when:
  - regex:
      - == Compilation error (?:in|on) file \S
      - \*\* \((?:CompileError|TokenMissingError|MismatchedDelimiterError|SyntaxError)\) \S
      - └─ \S+\.exs?:\d+.*$
    per_line: true
    counterexamples:
      - Compiling 3 files (.ex)
  - regex: '(?:^\s*error: \S|== Compilation error|\*\* \(\w+Error\))'
    per_line: true
examples:
  - == Compilation error in file lib/cart.ex ==
  - |2-
        error: undefined variable "total"
        └─ lib/cart.ex:4:5: Cart.sum/1
advice: >-
  Mend the first error; "cannot compile module" only follows from it. If the file is under deps, that package does not
  suit this Elixir or OTP: try `mix deps.update NAME`.
---
name: elixir_warnings_as_errors
description: Elixir's compiler was told to fail on warnings.
tags: [elixir]
priority: -12
when:
  - regex: Compilation failed due to warnings while using the --warnings-as-errors option
    per_line: true
    counterexamples:
      - mix compile --warnings-as-errors
examples:
  - Compilation failed due to warnings while using the --warnings-as-errors option
  - |-
    warning: variable "x" is unused
    Compilation failed due to warnings while using the --warnings-as-errors option
advice: >-
  Mend the `warning:` lines above; `mix compile --force --warnings-as-errors` shows them all again. Each Elixir release
  adds warnings, so use the version that CI has.
---
name: elixir_version_mismatch
description: The project asks for another version of Elixir.
tags: [elixir]
priority: 5
when:
  - regex: but it has declared in its mix\.exs file it supports only Elixir (?P<range>\S.*)
    per_line: true
    counterexamples:
      - Elixir 1.16.0 (compiled with Erlang/OTP 26)
examples:
  - "** (Mix) You're trying to run :shop on Elixir v1.14.0 but it has declared in its mix.exs file it supports only Elixir ~> 1.16"
  - You're trying to run :app on Elixir v1.12.3 but it has declared in its mix.exs file it supports only Elixir >= 1.15.0
advice: >-
  Install an Elixir that satisfies `{range}`, in CI and the base image too. A distribution's own package is often
  several releases behind.
---
name: mix_dependencies_unready
description: Mix's dependencies are not fetched, or do not agree with mix.lock.
tags: [elixir]
priority: -2
when:
  - regex:
      - Unchecked dependencies for environment \w
      - Can.t continue due to errors on dependencies
    per_line: true
    counterexamples:
      - All dependencies are up to date
examples:
  - 'Unchecked dependencies for environment test:'
  - "** (Mix) Can't continue due to errors on dependencies"
advice: >-
  Run `mix deps.get` before this step, and commit mix.lock if it changes. Fetching with `--only prod` leaves out what
  tests need.
---
name: mix_dependency_build_failed
description: A dependency of a Mix project does not build.
tags: [elixir]
priority: -18
when:
  - regex: '[Cc]ould not compile dependency :(?P<package>\w+)'
    per_line: true
    counterexamples:
      - ==> shop
examples:
  - could not compile dependency :fast, "mix compile" failed.
  - '** (Mix) Could not compile dependency :parser, "rebar3 bare compile" command failed.'
advice: >-
  The first error above is the cause. If {package} has native code it needs make and a C compiler; otherwise try `mix
  deps.update {package}` for a release that suits this Elixir and OTP.
---
name: mix_unformatted
description: mix format would change a file.
tags: [elixir]
priority: -14
when:
  - regex: mix format failed due to --check-formatted
    per_line: true
    counterexamples:
      - mix format --check-formatted
examples:
  - '** (Mix) mix format failed due to --check-formatted.'
  - |-
    ** (Mix) mix format failed due to --check-formatted.
    The following files are not formatted:
advice: Run `mix format` and commit the result. Its output changes between Elixir releases, so use the one that CI has.
---
name: elixir_exception
description: An Elixir program raised an exception.
tags: [elixir]
priority: -27
when:
  - regex: \*\* \((?:[A-Z]\w+\.)*[A-Z]\w+Error\) \S
    per_line: true
    counterexamples:
      - '** (Mix) The task "x" could not be found'
examples:
  - '** (MatchError) no match of right hand side value: {:error, :enoent}'
  - '** (FunctionClauseError) no function clause matching in Cart.sum/1'
advice: >-
  Go to the first frame in your own application. A match or clause error prints the value that no pattern took, which is
  often an `{:error, reason}` from the call before.
---
name: elixir_process_exited
description: An Elixir process, or one that it called or was linked to, exited.
tags: [elixir, runtime]
priority: -28
when:
  - regex: '\*\* \((?:exit|EXIT(?: from #PID<[\d.]+>)?)\) \S'
    per_line: true
    counterexamples:
      - '** (Mix) The task "shop" could not be found'
examples:
  - '** (exit) exited in: GenServer.call(Cart, :total, 5000)'
  - '** (EXIT from #PID<0.98.0>) shutdown'
advice: >-
  The innermost EXIT gives the reason. "no process" means that the server was never started or has died, and "time out"
  that it did not answer in time, which for `GenServer.call` is five seconds by default.
---
name: elixir_throw_uncaught
description: Elixir code threw a value that nothing caught.
tags: [elixir, runtime]
priority: -27
when:
  - regex: \*\* \(throw\) \S
    per_line: true
    counterexamples:
      - throw(:done)
examples:
  - '** (throw) :no_stock'
  - '** (throw) {:halt, 3}'
advice: >-
  Only `catch` in the same process takes a thrown value; `rescue` does not. Add that around the call, or return an error
  tuple instead.
---
name: credo_finding
description: Credo found a violation of a check.
tags: [elixir, lint]
priority: -15
when:
  - regex: ^┃ \[[CDFRW]\] [↑↗→↘↓] \S
    per_line: true
    counterexamples:
      - Analysis took 0.1 seconds
examples:
  - ┃ [R] → Modules should have a @moduledoc tag.
  - ┃ [W] ↗ There should be no calls to IO.inspect/1.
advice: >-
  `mix credo explain FILE:LINE` tells what the check wants. If the code is meant so, put `# credo:disable-for-next-line`
  above the line.
---
name: dialyxir_warning
description: Dialyzer found a discrepancy in Elixir code.
tags: [elixir, lint]
priority: -15
when:
  - regex: ^\S+\.exs?:\d+(?::\d+)?:(?P<kind>no_return|call|pattern_match(?:_cov)?|invalid_contract|contract_\w+|unknown_(?:function|type)|unused_fun|guard_fail|callback_\w+|extra_range|missing_range|unmatched_return|call_\w+)$
    per_line: true
    counterexamples:
      - done (passed successfully)
examples:
  - |-
    lib/cart.ex:3:7:no_return
    Function price/1 has no local return.
  - lib/cart.ex:9:invalid_contract
advice: >-
  `mix dialyzer.explain {kind}` describes this warning. One wrong `@spec` or call often makes all its callers warn too,
  so start with the innermost function.

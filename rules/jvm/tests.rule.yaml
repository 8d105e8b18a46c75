name: surefire_test_failed
description: A test that Maven's Surefire or Failsafe ran failed.
tags: [jvm, test]
priority: -19
when:
  - regex:
      - '(?:\[ERROR\] |^)(?:[a-z]\w*\.)*(?P<class>[A-Z][\w$]*)\.(?P<method>\w+)\S* +(?:-- )?Time elapsed: .*<<< (?:FAILURE|ERROR)!'
      - '(?:\[ERROR\] |^)(?P<method>\w+)\S*\((?:\w+\.)*(?P<class>[A-Z][\w$]*)\) +Time elapsed: .*<<< (?:FAILURE|ERROR)!'
    per_line: true
    counterexamples:
      - '[INFO] Tests run: 4, Failures: 0, Errors: 0, Skipped: 0, Time elapsed: 0.05 s'
examples:
  - |-
    [ERROR] com.example.SumTest.adds -- Time elapsed: 0.01 s <<< FAILURE!
    org.opentest4j.AssertionFailedError: expected: <4> but was: <3>
  - 'loads(com.example.CartTest)  Time elapsed: 0.02 sec  <<< ERROR!'
advice: >-
  Run it alone with `mvn test -Dtest='{class}#{method}'` in its module, or `mvn verify -Dit.test=...` for an integration
  test. Its whole trace and output are in the reports under target.
---
name: surefire_fork_died
description: The JVM that Surefire started for the tests ended without reporting.
tags: [jvm, test]
priority: -8
when:
  - regex:
      - The forked VM terminated without properly saying goodbye
      - Error occurred in starting fork, check output in log
    per_line: true
    counterexamples:
      - '[INFO] Using auto detected provider'
examples:
  - '[ERROR] The forked VM terminated without properly saying goodbye. VM crash or System.exit called?'
  - '[ERROR] Error occurred in starting fork, check output in log'
advice: >-
  See `Process Exit Code` and the .dumpstream files in target/surefire-reports. 137 usually means too little memory and
  134 a crash of the JVM; otherwise look for a bad `argLine` or a call to `System.exit`.
---
name: gradle_test_failed
description: A test that Gradle ran failed.
tags: [jvm, test]
priority: -20
when:
  - regex:
      - '^[\w.$]+(?: [\w ]+)? > \S.* FAILED$'
      - \d+ tests? completed, [1-9]\d* failed
      - There were failing tests\. See the
    per_line: true
    counterexamples:
      - '> Task :app:compileJava FAILED'
examples:
  - |-
    SumTest > adds() FAILED
        org.opentest4j.AssertionFailedError at SumTest.java:12
  - 4 tests completed, 1 failed
advice: >-
  Run it alone with `./gradlew test --tests CLASS --info`. By default the console leaves out the message: it is in
  build/reports/tests, or set `testLogging.exceptionFormat` to full.
---
name: scalatest_test_failed
description: A ScalaTest test or another test under sbt failed.
tags: [jvm, test]
priority: -20
when:
  - regex:
      - \*\*\* FAILED \*\*\*
      - sbt\.TestsFailedException
      - ^\[error\] Failed tests:$
    per_line: true
    counterexamples:
      - '[info] All tests passed.'
examples:
  - '[info] - should add *** FAILED ***'
  - '[error] (shop / Test / test) sbt.TestsFailedException: Tests unsuccessful'
advice: >-
  Under sbt, `testOnly *SUITE` runs one suite, and for ScalaTest `-- -z "TEXT" -oF` picks one test and prints its whole
  trace. sbt runs suites in parallel, so if it passes alone, they share state.
---
name: clojure_test_failed
description: A clojure.test test failed.
tags: [jvm, test]
priority: -20
when:
  - regex:
      - ^(?:FAIL|ERROR) in \((?P<test>[^\s()]+)\) \(\S+:\d*\)
      - '^(?:FAIL|ERROR) in \((?P<test>[^\s()]+)(?: [^\s()]+)*\) \([^()]*:\d*\)'
    per_line: true
    counterexamples:
      - 0 failures, 0 errors.
examples:
  - FAIL in (adds) (core_test.clj:7)
  - ERROR in (loads-cart) (Numbers.java:190)
  - ERROR in (loads) (:)
  - FAIL in (cart adds-up) (cart_test.clj:5)
advice: >-
  Run it alone with `lein test :only NAMESPACE/{test}`, or with `clojure.test/run-test` at the REPL. An ERROR is an
  exception, whose trace follows `actual:`.
---
name: junit_test_failed
description: A test failed under one of JUnit's own runners.
tags: [jvm, test]
priority: -22
when:
  - regex:
      - MethodSource \[className = '(?P<class>[\w.$]+)', methodName = '(?P<method>\w+)'
      - ^\d+\) (?P<method>\w+)\S*\((?P<class>[\w.$]*Tests?)\)$
    per_line: true
    counterexamples:
      - OK (4 tests)
examples:
  - "    MethodSource [className = 'shop.CartTest', methodName = 'addsUp', methodParameterTypes = '']"
  - 1) addsUp(shop.CartTest)
advice: >-
  Run {class}#{method} alone; the console launcher takes that with `--select-method`. If it then passes, the tests share
  static state or depend on their order.
---
name: scalatest_suite_aborted
description: A ScalaTest suite stopped outside its tests.
tags: [scala, test]
priority: -20
when:
  - regex: \*\*\* (?:RUN )?ABORTED \*\*\*
    per_line: true
    counterexamples:
      - '[info] Suites: completed 3, aborted 0'
examples:
  - '[info] shop.CartSpec *** ABORTED ***'
  - '*** RUN ABORTED ***'
advice: >-
  The exception usually comes from the suite's constructor or a `before` or `after` hook, or is a fatal error of the
  JVM. Under sbt, `testOnly *SUITE -- -oF` runs that suite and prints the whole trace.
---
name: spock_condition_failed
description: A condition of a Spock feature did not hold.
tags: [groovy, test]
priority: -20
when:
  - regex: '^\s*(?:\S*ConditionNotSatisfiedError: )?Condition not satisfied:$'
    per_line: true
    counterexamples:
      - Condition satisfied
examples:
  - |-
    Condition not satisfied:

    total(3, 4) == 7
    |           |
    8           false
  - '    org.spockframework.runtime.ConditionNotSatisfiedError: Condition not satisfied:'
advice: >-
  Each bar under the condition leads to the value of the part above it. Run that specification alone with `mvn test
  -Dtest=CLASS` or `./gradlew test --tests CLASS`.
---
name: specs2_example_failed
description: A specs2 example failed.
tags: [scala, test]
priority: -21
when:
  - regex: ^\[error\] +[x!] \S
    per_line: true
    counterexamples:
      - '[info]   + adds up'
  - regex: ^\[error\] .*\(\w+\.scala:\d+\)$
    per_line: true
examples:
  - |-
    [error]   x adds up
    [error]    8 != 7 (CartSpec.scala:6)
  - |-
    [error]   ! loads
    [error]    no stock (Cart.scala:3)
advice: >-
  Under sbt, `testOnly *SPEC -- ex "TEXT"` runs one example. specs2 runs examples at the same time, so add `sequential`
  to a specification whose examples share state.
---
name: midje_fact_failed
description: A Midje fact did not hold.
tags: [clojure, test]
priority: -20
when:
  - regex: ^FAIL (?:.* )?at \(\w+\.cljc?:\d+\)
    per_line: true
    counterexamples:
      - All checks (3) succeeded.
examples:
  - FAIL "adds up" at (cart_test.clj:5)
  - FAIL at (cart_test.clj:9)
advice: >-
  Check that namespace alone with `lein midje NAMESPACE`, or use `lein midje :autotest` to check again at each save.
---
name: kaocha_test_failed
description: A Clojure test failed under Kaocha.
tags: [clojure, test]
priority: -20
when:
  - regex: ^(?:FAIL|ERROR) in (?P<test>[\w.-]+/[^\s()]+) \(\S+\.(?:clj[cs]?|java):\d+\)
    per_line: true
    counterexamples:
      - 3 tests, 4 assertions, 0 failures.
examples:
  - FAIL in shop.cart-test/adds-up (cart_test.clj:5)
  - ERROR in shop.cart-test/loads (Numbers.java:188)
advice: >-
  Run it alone by passing Kaocha `--focus {test}`. If it then passes, repeat the whole run with the `--seed` that it
  printed.

name: maven_compile_error
role: diagnostic
kind: compile
only_if_marked: true
starts: '^(?P<file>(?:/?[A-Za-z]:)?[^\s:]+):\[(?P<line>\d+)(?:,\d+)?\] (?P<message>.*)'
indented: true
examples:
  - text: |
      [ERROR] COMPILATION ERROR :
      [INFO] -------------------------------------------------------------
      [ERROR] /srv/app/jbad/src/main/java/Report.java:[4,18] cannot find symbol
        symbol:   method missing()
        location: class Report
      [INFO] 2 errors
    message: cannot find symbol
    file: /srv/app/jbad/src/main/java/Report.java
    file_line: 4
    first_line: 3
    last_line: 5
counterexamples:
  - '[WARNING] /srv/app/src/main/java/Report.java:[3,19] Integer(int) has been deprecated'
---
name: maven_goal_failed
role: verdict
priority: 2
starts:
  - '^Failed to execute goal (?:.*? )?on project [^\s:]+: (?P<message>.*?)(?: -> \[Help \d\])?$'
  - '^(?P<message>(?:Failed to execute goal|Plugin \S+ or one of its dependencies|Non-resolvable) .*?)(?: -> \[Help \d\])?$'
  - '^(?P<message>(?:The goal you specified|Unknown lifecycle phase|No plugin found) .*?)(?: -> \[Help \d\])?$'
  - '^(?P<message>Some problems were encountered while processing the POM.*)'
continues: '^.'
blank_lines: 1
until: '^(?:Build step |Finished: |Done\. )'
through: '^\[Help \d\] http'
examples:
  - text: |
      [ERROR] Failed to execute goal on project shop: Could not resolve dependencies for project shop -> [Help 1]
      [ERROR]
      [ERROR] Re-run Maven using the -X switch to enable full debug logging.
      [ERROR] [Help 1] http://cwiki.apache.org/confluence/display/MAVEN/DependencyResolutionException
      Done
    message: Could not resolve dependencies for project shop
    last_line: 4
---
name: maven_failed
role: summary
starts:
  - '^(?:COMPILATION ERROR :|\d+ errors?|After correcting the problems, you can .*|mvn <\w+> -rf .*)$'
  - '^Tests run: \d+, +Failures: (?:[1-9]|0, Errors: [1-9])'
examples:
  - text: |
      [ERROR] COMPILATION ERROR :
    last_line: 1
counterexamples:
  - '[INFO] Tests run: 3, Failures: 0, Errors: 0, Skipped: 0'
---
# The closing table, which says FAILURE and no more.
name: maven_reactor
role: harmless
starts: '^(?:Reactor Summary|BUILD FAILURE$)'
continues: '^(?:-{20,}|\S.* (?:SUCCESS|FAILURE|SKIPPED)\b.*|BUILD FAILURE|Total time: .*|Finished at: .*|Final Memory: .*)$'
blank_lines: 1
examples:
  - text: |
      [INFO] BUILD FAILURE
      [INFO] ------------------------------------------------------------------------
      [INFO] Total time:  2.523 s
      [INFO] Finished at: 2026-12-25T01:35:08Z
      [INFO] ------------------------------------------------------------------------
    last_line: 5
---
name: surefire_failure
role: test
starts:
  - '^(?:(?P<test>[^\s(]+)\((?P<suite>[\w.$]+)\)|(?P<test2>\S.*?))(?: --| ) Time elapsed: [\d.,]+ s\w* +<<< (?:FAILURE|ERROR)!$'
above: '^Tests run: .*<<< '
indented: true
continues: '^(?:Caused by: |(?:[\w$]+\.)+[\w$]+(?::|$)|Condition (?:not satisfied|failed with Exception):|Too (?:few|many) invoc)'
resumes: '^\s+at \S'
fields:
  - '(?P<message>Condition not satisfied:\n\n.+)'
  - last: '^Caused by: (?P<message>.+)'
  - '!\n(?P<message>\S+:\s*\n.+|.+)'
  - '^\s+at .*\((?P<file>\w+(?:Spec|Test)\.(?:groovy|kt)):(?P<line>\d+)\)'
separator: .
examples:
  - text: |
      [ERROR] addsUp(shop.CartTest)  Time elapsed: 0.089 s  <<< FAILURE!
      java.lang.AssertionError: expected:<7> but was:<8>
      	at shop.CartTest.addsUp(CartTest.java:6)

      [INFO] Results:
    test: shop.CartTest.addsUp
    message: 'java.lang.AssertionError: expected:<7> but was:<8>'
    file: CartTest.java
    file_line: 6
    last_line: 3
  - text: |
      [ERROR] shop.CartSpec.adds up -- Time elapsed: 0.1 s <<< FAILURE!
      Condition not satisfied:

      total(3, 4) == 7
      |           |
      8           false

      	at shop.CartSpec.adds up(CartSpec.groovy:8)

      [INFO] Results:
    test: shop.CartSpec.adds up
    message: 'Condition not satisfied: total(3, 4) == 7'
    file: CartSpec.groovy
    file_line: 8
    last_line: 8
---
# A test that passed when Surefire ran it again.
name: surefire_flake
role: flaky
after: '^(?:Flakes:|Flaked tests:)'
starts: '^(?:(?P<test>\w+)\((?P<suite>[\w.]+)\)|(?P<test2>(?:\w+\.)+\w+))$'
separator: .
examples:
  - text: |
      [WARNING] Flakes:
      [WARNING] shop.CartTest.addsUp
      [ERROR]   Run 1: CartTest.addsUp:6 expected:<7> but was:<8>
      [INFO]   Run 2: PASS
    test: shop.CartTest.addsUp
    message: shop.CartTest.addsUp
    first_line: 2
    last_line: 2
---
name: junit4_failure
role: test
priority: 1
after: '^There (?:was 1|were \d+) failures?:$'
starts: '^\d+\) (?P<test>[^\s(]+)\((?P<suite>[\w.$]+)\)$'
until: '^FAILURES!!!'
fields:
  - last: '^Caused by: (?P<message>.+)'
  - '\n(?P<message>.+)'
separator: .
examples:
  - text: |
      There were 2 failures:
      1) addsUp(shop.CartTest)
      java.lang.AssertionError: expected:<7> but was:<8>
      	at org.junit.Assert.fail(Assert.java:89)
      	at shop.CartTest.addsUp(CartTest.java:6)

      FAILURES!!!
    test: shop.CartTest.addsUp
    message: 'java.lang.AssertionError: expected:<7> but was:<8>'
    file: CartTest.java
    file_line: 6
    first_line: 2
    last_line: 5
---
name: junit5_failure
role: test
starts: '^JUnit (?:Jupiter|Vintage):(?P<test>.+)'
indented: true
fields:
  - last: '^ +Caused by: (?P<message>.+)'
  - '=> (?P<message>.+)'
examples:
  - text: |2
        JUnit Jupiter:CartTest:addsUp()
          MethodSource [className = 'shop.CartTest', methodName = 'addsUp', methodParameterTypes = '']
          => org.opentest4j.AssertionFailedError: expected: <7> but was: <8>
             shop.CartTest.addsUp(CartTest.java:6)

      Test run finished after 120 ms
    test: CartTest:addsUp()
    message: 'org.opentest4j.AssertionFailedError: expected: <7> but was: <8>'
    file: CartTest.java
    file_line: 6
    last_line: 4
---
name: testng_failure
role: test
starts: '^FAILED(?: CONFIGURATION)?: (?:@\w+ )?(?P<test>[\w.$]+)(?:\(.*\)| on .*)?$'
indented: true
continues: '^(?:Caused by: |(?:[\w$]+\.)+[\w$]+(?::|$))'
requires: '^\s+at \S+\('
fields:
  - last: '^Caused by: (?P<message>.+)'
  - '^(?P<message>(?:[\w$]+\.)+[\w$]+(?::.*|$))'
examples:
  - text: |
      FAILED: addsUp
      java.lang.AssertionError: expected [7] but found [8]
      	at org.testng.Assert.fail(Assert.java:94)
      	at org.testng.Assert.failNotEquals(Assert.java:513)
      	at CartTest.addsUp(CartTest.java:1)

      ===============================================
    test: addsUp
    message: 'java.lang.AssertionError: expected [7] but found [8]'
    file: CartTest.java
    file_line: 1
    last_line: 5
counterexamples:
  - |
    FAILED: calc.o
    cc -c calc.c
---
name: gradle_test_failure
role: test
starts: '^(?P<test>\w[\w$.\[\]() -]* > .+) FAILED$'
indented: true
resumes: '^ +at \S.*\(.*\)$'
fields:
  - '(?P<message>Condition not satisfied:\n\n.+)'
  - last: '^ +Caused by: (?P<message>.+)'
  - '\n +(?P<message>\S.*)'
  - '\w at (?P<file>[\w$]+\.\w+):(?P<line>\d+)$'
  - '^\s+at .*\((?P<file>\w+(?:Spec|Test)\.(?:groovy|kt)):(?P<line>\d+)\)'
examples:
  - text: |
      shop.CartTest > unknownItem FAILED
          java.lang.IllegalStateException at CartTest.java:7
              Caused by: java.lang.NumberFormatException at CartTest.java:7

      3 tests completed, 2 failed
    test: shop.CartTest > unknownItem
    message: java.lang.NumberFormatException at CartTest.java:7
    file: CartTest.java
    file_line: 7
    last_line: 3
  - text: |
      CartSpec > adds up FAILED
          Condition not satisfied:

          total(3, 4) == 7
          |           |
          8           false
              at shop.CartSpec.adds up(CartSpec.groovy:8)

      1 test completed, 1 failed
    test: CartSpec > adds up
    message: 'Condition not satisfied: total(3, 4) == 7'
    file: CartSpec.groovy
    file_line: 8
    last_line: 7
counterexamples:
  - '> Task :test FAILED'
---
name: gradle_verdict
role: verdict
starts: '^\* What went wrong:$'
until: '^(?:\* (?:Try|Exception is|Get more)|BUILD FAILED|={20})'
fields:
  - '(?P<message>The following files had format violations:\n +(?P<file>\S+))$'
  - last: '^\s*> (?P<message>.+)'
  - '\n(?P<message>.+)'
heading: '^(?:Build|Settings|Script) (?:file )?''(?P<file>.+)'' line: (?P<line>\d+)'
examples:
  - text: |
      * What went wrong:
      Execution failed for task ':compileJava'.
      > Compilation failed; see the compiler error output for details.

      * Try:
    message: Compilation failed; see the compiler error output for details.
    last_line: 3
  - text: |
      * What went wrong:
      Execution failed for task ':spotlessJavaCheck'.
      > The following files had format violations:
            src/main/java/Cart.java
                @@ -1 +1 @@
        Run './gradlew :spotlessApply' to fix these violations.

      * Try:
    message: 'The following files had format violations: src/main/java/Cart.java'
    file: src/main/java/Cart.java
    last_line: 6
---
name: gradle_hints
role: harmless
starts: '^\* (?:Try|Exception is):$'
until: '^(?:BUILD FAILED|\d+: Task failed)'
examples:
  - text: |
      * Try:
      Run with --stacktrace option to get the stack trace. Run with --info or --debug option to get more log output. Run with --scan to get full insights.

      * Get more help at https://help.gradle.org

      BUILD FAILED in 40s
    last_line: 4
---
# Before version 5, Gradle left the task's name before the first error.
name: gradle_old_javac_error
role: diagnostic
kind: compile
starts: '^(?::[\w-]+)+(?P<file>/[^\s:]+\.java):(?P<line>\d+): (?P<message>error: .*)'
indented: true
examples:
  - text: |
      :compileJava/srv/app/jbad/src/main/java/Report.java:2: error: incompatible types: String cannot be converted to int
          int n = "three";
                  ^
      /srv/app/jbad/src/main/java/Report.java:3: warning: [removal] Integer(int) in Integer has been deprecated and marked for removal
    message: 'error: incompatible types: String cannot be converted to int'
    file: /srv/app/jbad/src/main/java/Report.java
    file_line: 2
    last_line: 3
---
name: ant_verdict
role: verdict
priority: 1
starts: '^BUILD FAILED$'
continues: '^\S+\.xml:\d+: '
requires: '\n'
fields:
  - last: '^(?P<file>\S+\.xml):(?P<line>\d+): (?P<message>.*)'
examples:
  - text: |
      BUILD FAILED
      /srv/app/jbad/build.xml:1: Compile failed; see the compiler error output for details.

      Total time: 19 seconds
    message: Compile failed; see the compiler error output for details.
    file: /srv/app/jbad/build.xml
    file_line: 1
    last_line: 2
counterexamples:
  - |
    BUILD FAILED

    Total time: 3 secs
---
name: jvm_build_failed
role: summary
starts:
  - '^(?:FAILURE: Build (?:failed with an exception|completed with)|BUILD FAILED\b|> Task \S+ FAILED$)'
  - '^\d+ tests? completed, \d+ failed'
  - '^(?:(?:\d+|one|two|three|four) errors? found|FAILURES!!!|Tests failed\.|\*\*\* \d+ TESTS? FAILED \*\*\*)$'
  - '^(?:\(.*\) (?:Compilation failed|sbt\.TestsFailedException)|Total time: .*, completed )'
  - '^(?:Subprocess failed|Error encountered performing task|Checkstyle ends with \d+ errors)'
examples:
  - text: |
      FAILURE: Build failed with an exception.
    last_line: 1
---
name: checkstyle_violation
role: diagnostic
priority: 1
kind: lint
starts:
  - '^(?:\[ant:checkstyle\] )?\[ERROR\] (?P<file>\S+\.\w+):(?P<line>\d+)(?::\d+)?: (?P<message>.* \[[A-Z][a-z]\w+\])$'
  - '^\[ERROR\] (?P<file>\S+\.java):\[(?P<line>\d+)(?:,\d+)?\] (?P<message>\([a-z]+\) [A-Z]\w+: .*)'
examples:
  - text: |
      Starting audit...
      [ERROR] /srv/app/cart/Cart.java:2:9: Missing a Javadoc comment. [JavadocVariable]
      Audit done.
    message: Missing a Javadoc comment. [JavadocVariable]
    file: /srv/app/cart/Cart.java
    file_line: 2
    first_line: 2
    last_line: 2
counterexamples:
  - '[WARN] /srv/app/Cart.java:2:9: Missing a Javadoc comment. [JavadocVariable]'
---
name: kotlin_error
role: diagnostic
kind: compile
starts: '^e: (?P<file>\S+\.kts?):(?: \()?(?P<line>\d+)(?::\d+|, \d+\):) (?P<message>.*)'
examples:
  - text: |
      e: file:///srv/app/src/main/kotlin/Report.kt:4:5 Unresolved reference: missing
    message: 'Unresolved reference: missing'
    file: /srv/app/src/main/kotlin/Report.kt
    file_line: 4
    last_line: 1
counterexamples:
  - 'w: file:///srv/app/src/main/kotlin/Report.kt:3:9 Variable ''n'' is never used'
---
# ktlint and detekt.
name: kotlin_lint_finding
role: diagnostic
kind: lint
starts:
  - '^(?P<file>\S+\.kts?):(?P<line>\d+):\d+:? (?P<message>.* \((?:standard|experimental):[\w-]+\))$'
  - '^(?P<file>\S+\.kts?):(?P<line>\d+):\d+: (?P<message>[A-Z].* \[[A-Z][a-z]\w+\])$'
examples:
  - text: |
      /srv/app/src/main/kotlin/Cart.kt:3:1: Wildcard import (standard:no-wildcard-imports)
    message: Wildcard import (standard:no-wildcard-imports)
    file: /srv/app/src/main/kotlin/Cart.kt
    file_line: 3
    last_line: 1
  - text: |
      /srv/app/src/main/kotlin/Cart.kt:7:16: This expression contains a magic number. [MagicNumber]
    message: This expression contains a magic number. [MagicNumber]
    file: /srv/app/src/main/kotlin/Cart.kt
    file_line: 7
    last_line: 1

name: checkstyle_finding
description: Checkstyle found a violation.
tags: [jvm, lint]
priority: -14
when:
  - regex:
      - You have [1-9]\d* Checkstyle violations?
      - Checkstyle rule violations were found
      - '\[ERROR\] \S+\.java:\d+(?::\d+)?: .* \[[A-Z][a-z]\w+\]$'
      - '\[ERROR\] \S+\.java:\[\d+(?:,\d+)?\] \((?:imports|whitespace|naming|javadoc|sizes|blocks|coding|design|misc|modifier|regexp|indentation)\) \w+:'
    per_line: true
    counterexamples:
      - You have 0 Checkstyle violations.
examples:
  - '[ERROR] /app/src/Main.java:3:8: Unused import - java.util.List. [UnusedImports]'
  - You have 2 Checkstyle violations.
advice: >-
  Checkstyle has no fixer: edit the line, and look up the check's name in the project's Checkstyle configuration for its
  limits. `mvn checkstyle:check` or `./gradlew checkstyleMain` runs it alone.
---
name: spotless_unformatted
description: Spotless would reformat a file.
tags: [jvm, lint]
priority: -14
when:
  - regex:
      - The following files had format violations
      - Run '\S+ \S*spotless(?::apply|Apply)' to fix
    per_line: true
    counterexamples:
      - Spotless.Java is keeping 12 files clean
examples:
  - '> The following files had format violations:'
  - "[ERROR] Run 'mvn spotless:apply' to fix these violations."
advice: Run `./gradlew spotlessApply` or `mvn spotless:apply`, and commit the result.
---
name: android_lint_failed
description: Android Lint found errors.
tags: [jvm, lint]
priority: -14
when:
  - regex:
      - Lint found (?:fatal )?errors
      - Lint found \d+ errors?,? .*First failure
    per_line: true
    counterexamples:
      - Lint found no errors or warnings
examples:
  - '> Lint found errors in the project; aborting build.'
  - 'Lint found 2 errors, 5 warnings. First failure:'
advice: >-
  The report in build/reports explains each finding and its fix. To fail only on new ones, record the present ones in a
  lint `baseline`.
---
name: ktlint_finding
description: ktlint found a violation.
tags: [jvm, lint]
priority: -14
when:
  - regex: \.kts?:\d+:\d+:? .*\(standard:[\w-]+\)
    per_line: true
    counterexamples:
      - '> Task :ktlintCheck'
examples:
  - 'src/Main.kt:3:1: Unused import (standard:no-unused-imports)'
  - '/app/build.gradle.kts:8:1: Needless blank line(s) (standard:no-consecutive-blank-lines)'
advice: Run `ktlint --format`, or your build's format task, and commit the result. Its rules are set in .editorconfig.
---
name: scalafmt_unformatted
description: Scalafmt would reformat a file.
tags: [jvm, lint]
priority: -14
when:
  - regex:
      - \.(?:scala|sbt) isn.t formatted properly
      - 'scalafmt: \d+ files must be formatted'
    per_line: true
    counterexamples:
      - '[info] scalafmt: Checking 4 Scala sources'
examples:
  - "[warn] scalafmt: /app/src/Main.scala isn't formatted properly!"
  - '[error] scalafmt: 2 files must be formatted (/app)'
advice: Run `sbt scalafmtAll scalafmtSbt` and commit the result.
---
name: mima_binary_incompatible
description: MiMa found a change that breaks binary compatibility.
tags: [scala, lint]
priority: -14
when:
  - regex:
      - 'filter with: ProblemFilters\.exclude\[\w+\]'
      - does not have a correspondent in (?:current|new|other) version
      - 'Failed binary compatibility check against '
    per_line: true
    counterexamples:
      - '[info] cart: found 0 potential binary incompatibilities'
examples:
  - '[error]  * method total(Int,Int)Int in class shop.Cart does not have a correspondent in current version'
  - '[error]    filter with: ProblemFilters.exclude[IncompatibleResultTypeProblem]("shop.Cart.total")'
advice: >-
  Keep the old signature beside the new one; even a new parameter with a default breaks compiled callers. If the break
  is meant, add the printed filter to `mimaBinaryIssueFilters`. `sbt mimaReportBinaryIssues` repeats the check.
---
name: detekt_finding
description: detekt found a violation of a rule.
tags: [kotlin, lint]
priority: -15
when:
  - regex: '^\S+\.kts?:\d+:\d+: [A-Z].* \[(?P<rule>[A-Z][a-z]\w+)\]$'
    per_line: true
    counterexamples:
      - 'e: src/Cart.kt:4:5 Unresolved reference: missing'
examples:
  - 'src/main/kotlin/Cart.kt:7:16: This expression contains a magic number. [MagicNumber]'
  - 'src/main/kotlin/Cart.kt:3:9: The function total is too long (70). [LongMethod]'
advice: >-
  If the code is meant so, put `@Suppress("{rule}")` on the declaration. Limits and rules are set in detekt's
  configuration file.

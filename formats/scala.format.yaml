name: scala_error
role: diagnostic
kind: compile
only_if_marked: true
starts:
  - '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.(?:scala|java|sbt)):(?P<line>\d+):(?:\d+:)? (?P<message>.*)'
  - '^-- (?P<message>(?:\[E\d+\] )?[\w ]*Error): (?P<file>[^\s:]+):(?P<line>\d+):\d+'
indented: true
continues: '^\d+ \|'
resumes: '^\s*\^$'
fields:
  - '\A\S+ (?P<message>type mismatch;\n +found +: .*\n +required: .*)'
  - '\A-- (?:.*\n)+? *\| *\^+\n *\| *(?P<message>\S.*)'
examples:
  - text: |
      [error] /srv/app/Report.scala:2:16: type mismatch;
      [error]  found   : String("three")
      [error]  required: Int
      [error]   val n: Int = "three"
      [error]                ^
      [error] one error found
    message: 'type mismatch; found : String("three") required: Int'
    file: /srv/app/Report.scala
    file_line: 2
    last_line: 5
  - text: |
      [error] -- [E006] Not Found Error: /srv/app/Report.scala:3:20 ----------
      [error] 3 |  def run(): Unit = missing()
      [error]   |                    ^^^^^^^
      [error]   |                    Not found: missing
      [error] one error found
    message: 'Not found: missing'
    file: /srv/app/Report.scala
    file_line: 3
    last_line: 4
counterexamples:
  - '[warn] /srv/app/Report.scala:3:23: a pure expression does nothing in statement position'
---
name: scalatest_failure
role: test
starts: '^(?:- )?(?P<test>.+?) \*\*\* (?:FAILED|ABORTED) \*\*\*'
indented: true
fields:
  - '\n +(?P<message>\S.*)'
  - '\((?P<file>\w+\.scala):(?P<line>\d+)\)'
examples:
  - text: |
      [info] - adds up *** FAILED ***
      [info]   8 did not equal 7 (CartSpec.scala:6)
      [info] - prices
    test: adds up
    message: 8 did not equal 7 (CartSpec.scala:6)
    file: CartSpec.scala
    file_line: 6
    last_line: 2
---
name: specs2_failure
role: test
only_if_marked: true
starts: '^\[error\] +[x!] (?P<test>\S.*)'
continues: '^\[error\] '
until: '^\[error\] +(?:[x!] |Failed: Total|Error: Total)'
requires: '\.(?:scala|java):\d+\)'
fields:
  - '\n\[error\] +(?P<message>\S.*)'
  - '\((?P<file>\w+\.scala):(?P<line>\d+)\)'
examples:
  - text: |
      [error]   x adds up
      [error]    8 != 7 (CartSpec.scala:6)
      [info]   + prices
    test: adds up
    message: 8 != 7 (CartSpec.scala:6)
    file: CartSpec.scala
    file_line: 6
    last_line: 2
---
# JUnit under sbt, and MUnit.
name: sbt_junit_failure
role: test
starts: '^(?:Test (?P<test>\S+) failed: (?P<message>.*)|==> X (?P<test2>.+?) +[\d.]+s (?P<message2>.*))'
indented: true
examples:
  - text: |
      [error] Test shop.CartTest.addsUp failed: expected:<7> but was:<8>, took 0.01 sec
      [error]     at shop.CartTest.addsUp(CartTest.java:6)
      [info] Test run finished: 1 failed, 0 ignored, 3 total, 0.1s
    test: shop.CartTest.addsUp
    message: expected:<7> but was:<8>, took 0.01 sec
    file: CartTest.java
    file_line: 6
    last_line: 2
---
# A change that breaks binary compatibility.
name: mima_problem
role: diagnostic
kind: lint
only_if_marked: true
starts:
  - '^\* (?P<message>.* in (?:current|other|new) version.*)'
indented: true
requires: 'filter with: ProblemFilters'
examples:
  - text: |
      [error]  * method total(Int,Int)Int in class shop.Cart does not have a correspondent in current version
      [error]    filter with: ProblemFilters.exclude[DirectMissingMethodProblem]("shop.Cart.total")
      [info] Done compiling.
    message: method total(Int,Int)Int in class shop.Cart does not have a correspondent in current version
    last_line: 2
---
name: sbt_unresolved
role: error
priority: 1
kind: dependency
starts: '^(?:\(.*\) )?sbt\.(?:librarymanagement\.)?ResolveException: (?P<message>.*)'
indented: true
examples:
  - text: |
      [error] (update) sbt.librarymanagement.ResolveException: Error downloading com.example:absent_2.13:1.0
      [error]   Not found
      [error] Total time: 2 s, completed Jan 2, 2024
    message: Error downloading com.example:absent_2.13:1.0
    last_line: 2

name: javac_symbol_not_found
description: The compiler cannot find a class, method or package.
tags: [jvm, java]
when:
  - regex:
      - '(?:error:|\d\]|java:) cannot find symbol'
      - '(?:error:|\d\]|java:) package [\w.]+ does not exist'
      - '\bUnresolved reference:? .?\w'
      - The import [\w.]+ cannot be resolved
      - cannot be resolved to a (?:type|variable)
      - '\.java:\d+: (?:cannot find symbol|package \S+ does not exist|错误: 找不到符号)'
    per_line: true
    counterexamples:
      - Resolved 12 symbols
examples:
  - 'Main.java:3: error: cannot find symbol'
  - '[ERROR] /app/Main.java:[3,17] package org.junit does not exist'
  - 'e: /app/Main.kt:3:5 Unresolved reference: launch'
  - List cannot be resolved to a type
  - The import org.junit cannot be resolved
advice: >-
  Check the spelling and the import, and that the dependency is declared in the right scope. For generated code such as
  Lombok's, enable annotation processing.
---
name: javac_type_mismatch
description: A Java expression does not have the required type.
tags: [jvm, java]
when:
  - regex: (?:error:|\d\]|java:) (?:incompatible types|no suitable (?:method|constructor)|(?:method|constructor) .* cannot be applied|bad operand type)
    per_line: true
    counterexamples:
      - compatible types
examples:
  - 'Main.java:3: error: incompatible types: String cannot be converted to int'
  - 'Main.java:4: error: method add in class Main cannot be applied to given types;'
advice: >-
  The lines under it give the type that is required and the one found. If the call has not changed, a dependency's
  signature has: see which version the build now resolves.
---
name: javac_compile_error
description: The Java compiler rejected the code.
tags: [jvm, java]
priority: -15
when:
  - regex:
      - '\.java:\d+: error: \S'
      - \[ERROR\] .*\.java:\[\d+,\d+\] \S
      - '\.java:\[\d+,\d+\] error: \S'
      - '\.java:\d+: (?:错误|Fehler|エラー):'
      - 'error: (?:cannot access \w|warnings found and -Werror)'
    per_line: true
    counterexamples:
      - 'Main.java:3: warning: [deprecation] stop() has been deprecated'
examples:
  - "Main.java:3: error: ';' expected"
  - '[ERROR] /app/Main.java:[7,9] unreported exception java.io.IOException; must be caught or declared to be thrown'
advice: >-
  Mend the first error, since later ones often follow from it. If the code compiles on your machine, compare the JDK
  version, and build from a clean checkout to rule out stale or uncommitted files.
---
name: kotlin_compile_error
description: The Kotlin compiler or its annotation processor failed.
tags: [jvm, java]
priority: -15
when:
  - regex:
      - '^e: (?:java\.lang|org\.jetbrains)\.[\w.]+'
      - '^e: file:///.*\.kts?:\d+'
      - '\.kt: \(\d+, \d+\): (?:Type mismatch|Expecting|None of the following|Too many arguments|No value passed)'
      - '\.kts?:\d+:\d+: error: \S'
      - '\[ERROR\] .*\.kts?: ?\(\d+'
      - '^e: .*\.kt: \(\d+'
    per_line: true
    counterexamples:
      - "w: file:///app/Main.kt:3:5 Variable 'x' is never used"
examples:
  - 'e: file:///app/Main.kt:3:5 Type mismatch: inferred type is String but Int was expected'
  - 'e: java.lang.IllegalStateException: failed to analyze'
  - 'e: /app/Main.kt: (3, 5): Expecting an element'
advice: >-
  Mend the first error, since later ones often follow from it. If it is an exception or lies in generated code, check
  that Kotlin, kapt or KSP, and the JDK fit each other.
---
name: javac_override_mismatch
description: A class does not match the type that it extends.
tags: [jvm, java]
when:
  - regex:
      - is not abstract and does not (?:override|implement) abstract
      - method does not override or implement a method
      - "['`] overrides nothing"
    per_line: true
    counterexamples:
      - 'Note: Some input files use or override a deprecated API.'
examples:
  - 'A.java:9: error: method does not override or implement a method from a supertype'
  - "e: A.kt:4:5 'onStart' overrides nothing"
advice: >-
  Match the supertype's current signatures. Inside a plugin or library, it was written for another version of its
  framework: update it.
---
name: javac_encoding
description: The compiler reads source files in the wrong encoding.
tags: [jvm, java]
when:
  - regex:
      - '(?:error:|\d\]) unmappable character'
      - 'illegal character: .\\ufeff'
    per_line: true
    counterexamples:
      - "[INFO] Using 'UTF-8' encoding to copy filtered resources."
examples:
  - 'A.java:3: error: unmappable character (0x81) for encoding windows-1252'
  - 'A.java:1: error: illegal character: ''\ufeff'''
advice: Save the files as UTF-8 without a byte order mark, and set `project.build.sourceEncoding` or `-encoding UTF-8`.
---
name: scala_compile_error
description: The Scala compiler or sbt reported an error.
tags: [jvm, java]
priority: -15
when:
  - regex:
      - '\[error\] (?:-- .*Error: )?[^\s(]+\.(?:scala|sbt):\d+(?::\d+)?(?::| |$)'
      - '\.scala:\d+: error: \S'
      - \[error\] \(.*\) Compilation failed
    per_line: true
    counterexamples:
      - '[warn] App.scala:3:1: Unused import'
      - "[error] \tat shop.Cart.sum(Cart.scala:12)"
examples:
  - '[error] App.scala:3:9: not found: value spark'
  - '[error] (Compile / compileIncremental) Compilation failed'
advice: >-
  Mend the first error, since later ones often follow from it. If the code has not changed, see which Scala version this
  job builds for, and whether `-Xfatal-warnings` or `-Werror` made a warning fatal.
---
name: clojure_compile_error
description: Clojure cannot read or compile a form.
tags: [jvm]
priority: -15
when:
  - regex:
      - (?:Syntax|Unexpected) error (?:compiling|reading source|macroexpanding) .*at \(\S+\.clj[cs]?:\d+
      - 'Unable to resolve symbol: \S+ in this context'
    per_line: true
    counterexamples:
      - Compiling shop.core
examples:
  - Syntax error compiling at (shop/core.clj:1:12).
  - 'Unable to resolve symbol: total in this context'
advice: >-
  A name must be defined or required above its first use; a REPL that is still running can hide that. "EOF while
  reading" is an unclosed bracket in the form that starts at the line given.

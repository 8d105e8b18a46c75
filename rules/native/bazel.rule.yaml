name: bazel_target_missing
description: A label names a package or a target that Bazel does not have.
tags: [native, bazel]
priority: -8
when:
  - regex:
      - 'no such target ''\S+'': target ''[^'']+'' not declared in package'
      - 'no such package ''\S*'': BUILD file not found'
    per_line: true
    counterexamples:
      - 'INFO: Found 1 target...'
examples:
  - 'ERROR: no such target ''//app:server'': target ''server'' not declared in package ''app'''
  - 'ERROR: no such package ''lib/db'': BUILD file not found in any of the following directories.'
advice: >-
  If an earlier ERROR is about that BUILD file, fix it first. Otherwise list the package's targets with `bazel query`; a
  source file of another package must be in `exports_files`.
---
name: bazel_target_not_visible
description: A target depends on one that is not visible to it.
tags: [native, bazel]
when:
  - regex:
      - 'target ''\S+'' is not visible from'
      - 'Visibility error:\s*$'
    per_line: true
    counterexamples:
      - 'visibility = ["//visibility:public"]'
examples:
  - 'target ''//lib:db'' is not visible from target ''//app:server'''
  - 'ERROR: /src/app/BUILD:3:10: in cc_binary rule //app:server: Visibility error:'
advice: >-
  Add the depending package to the `visibility` of the target, as in `//app:__pkg__`, or depend on the library's public
  target.
---
name: bazel_repository_unknown
description: Bazel does not know an external repository.
tags: [native, bazel]
when:
  - regex:
      - 'No repository visible as ''@\S+'' from'
      - 'Repository ''@\S+'' is not defined'
    per_line: true
    counterexamples:
      - 'INFO: Repository rules_cc instantiated at:'
examples:
  - 'No repository visible as ''@zlib'' from main repository'
  - 'The repository ''@zlib'' could not be resolved: Repository ''@zlib'' is not defined'
advice: >-
  Declare it in MODULE.bazel with `bazel_dep` or `use_repo`. Bazel 8 no longer reads WORKSPACE by default, so pin an
  older project's release in .bazelversion.
---
name: bazel_dependency_undeclared
description: Code includes a header that its Bazel rule does not declare.
tags: [native, bazel]
when:
  - regex:
      - 'undeclared inclusion\(s\) in rule '''
      - 'this rule is missing dependency declarations for'
    per_line: true
    counterexamples:
      - 'INFO: Analyzed target //app:server'
examples:
  - 'ERROR: /src/BUILD:1:10: Compiling a.cc failed: undeclared inclusion(s) in rule ''//:app'':'
  - 'this rule is missing dependency declarations for the following files included by ''a.cc'':'
advice: >-
  Add the header to `hdrs` or `srcs`, or its library to `deps`. If the files listed are the system's, the compiler
  changed under the cache: run `bazel clean --expunge`.
---
name: bazel_test_failed
description: A Bazel test target failed or ran out of time.
tags: [bazel, test]
priority: -24
when:
  - regex: ^(?P<target>@{0,2}[\w.~+-]*//\S+) +(?:FAILED|TIMEOUT) in \d
    per_line: true
    counterexamples:
      - //cart:cart_test    PASSED in 0.3s
examples:
  - //cart:cart_test    FAILED in 0.3s
  - //cart:load_test    TIMEOUT in 300.1s
advice: >-
  `bazel test {target} --test_output=errors` runs it alone and prints its log. A test sees only the files in its `data`
  and few variables of your shell, and its `size` or `timeout` sets its time limit.

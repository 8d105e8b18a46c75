name: bazel_error
role: error
priority: 1
kind: compile
starts: '^ERROR: (?P<file>\S+(?:BUILD|WORKSPACE|\.bzl|\.bazel)):(?P<line>\d+):\d+: (?P<message>.*)'
indented: true
examples:
  - text: |
      Loading: 0 packages loaded
      ERROR: /srv/app/bz/bad/BUILD:1:1: name 'bogus_rule' is not defined
      WARNING: Target pattern parsing failed.
    message: name 'bogus_rule' is not defined
    file: /srv/app/bz/bad/BUILD
    file_line: 1
    first_line: 2
    last_line: 2
---
# What the action printed follows Bazel's own line, and is the reason.
name: bazel_fetch_failed
role: error
priority: 1
kind: dependency
starts: '^ERROR: An error occurred during the fetch of repository '
indented: true
through: '^Error(?: in \w+)?: '
fields:
  - '^(?P<message>Error(?: in \w+)?: .*)'
examples:
  - text: |
      ERROR: An error occurred during the fetch of repository 'gears':
         Traceback (most recent call last):
              File "/srv/app/repo.bzl", line 3, column 9, in _impl
      Error in fail: no such gear
      INFO: Elapsed time: 0.2s
    message: 'Error in fail: no such gear'
    last_line: 4
---
name: bazel_action_failed
role: error
priority: 2
kind: compile
starts: '^ERROR: (?P<file>\S+BUILD(?:\.bazel)?):(?P<line>\d+):\d+: (?P<message>.* failed):? \((?:Exit|Killed|Segm|Abort)'
until: '^(?:Target //|INFO: |ERROR: |FAILED: |Use --verbose_failures|\[[\d,]+ / [\d,]+\] |In file included |\S+:\d+:.*error|error)'
fields:
  - '^Use --sandbox_debug .*\n(?P<message>.+)'
examples:
  - text: |
      ERROR: /srv/app/bz/BUILD:1:8: Executing genrule //:gen failed: (Exit 1): bash failed: error executing command

      Use --sandbox_debug to see verbose messages from the sandbox and retain the sandbox build root for debugging
      cat: prices.txt: No such file or directory
      Target //:gen failed to build
    message: 'cat: prices.txt: No such file or directory'
    file: /srv/app/bz/BUILD
    file_line: 1
    last_line: 4
---
name: bazel_test_status
role: test_status
starts: '^(?P<test>@?@?[\w.~+-]*//\S+) +(?P<message>FAILED|TIMEOUT) in '
indented: true
examples:
  - text: |
      //cart:cart_test                                                         FAILED in 0.3s
        /srv/app/bz/bazel-out/k8-fastbuild/testlogs/cart/cart_test/test.log

      Executed 1 out of 1 test: 1 fails locally.
    test: //cart:cart_test
    message: FAILED
    last_line: 2
counterexamples:
  - //cart:tax_test                                                          PASSED in 0.3s
---
name: bazel_flaky
role: flaky
priority: 1
starts: '^(?P<test>//\S+) +(?P<message>FLAKY), failed in '
indented: true
examples:
  - text: |
      //cart:cart_test                                                          FLAKY, failed in 1 out of 2 in 0.3s
    test: //cart:cart_test
    message: FLAKY
    last_line: 1
---
# The closing list names the test again, and a runner's report in its log gives the reason.
name: bazel_test_log
role: summary
starts: '^(?:FAIL|TIMEOUT): //\S+ (?:\(.*\) )?\(see \S+\)$'
examples:
  - text: |
      FAIL: //cart:cart_test (see /srv/app/bz/bazel-out/k8-fastbuild/testlogs/cart/cart_test/test.log)
      INFO: From Testing //cart:cart_test:
    last_line: 1

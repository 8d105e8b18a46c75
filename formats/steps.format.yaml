name: github_actions
role: job
marks:
  begins: '^##\[group\](?P<step>Run .*)'
  script_ends: '^##\[endgroup\]'
  failed: '^(?:##\[error\]|Error: )Process completed with exit code \d+'
  error: '^##\[error\]'
  cleanup: '^(?:Post job cleanup\.|Print service container logs: |Stop and remove container: )'
  finished: '^Cleaning up orphan processes'
examples:
  - text: |
      ##[group]Run make test
      make test
      ##[endgroup]
      error: the price list is empty
      ##[error]Process completed with exit code 2.
      Post job cleanup.
      fatal: not a git repository
    step: Run make test
    message: 'error: the price list is empty'
  - text: |
      ##[group]Run make test
      ##[endgroup]
      error: the cache is cold
      Cleaning up orphan processes
    passed: true
---
name: azure_pipelines
role: job
priority: 1
marks:
  begins: '^##\[section\]Starting: (?P<step>.*)'
  script_ends: '^=+ Starting Command Output =+$'
  failed: '^##\[error\](?:Bash|PowerShell|Cmd\.exe) exited with code'
  error: '^##\[error\]'
  cleanup: '^##\[section\]Starting: (?:Post-job: |Finalize Job$)'
  finished: '^##\[section\]Finishing: Finalize Job'
  sign: '^##\[section\]Finishing: '
examples:
  - text: |
      ##[section]Starting: Test
      ========================== Starting Command Output ===========================
      error: the price list is empty
      ##[error]Bash exited with code '1'.
      ##[section]Finishing: Test
    step: Test
    message: 'error: the price list is empty'
  - text: |
      ##[section]Starting: Test
      error: the cache is cold
      ##[section]Finishing: Test
      ##[section]Starting: Finalize Job
      ##[section]Finishing: Finalize Job
    passed: true
---
name: travis
role: job
priority: 2
marks:
  begins: 'travis_time:start:'
  succeeded:
    - '" exited with 0\.$'
    - '" failed\. Retrying, \d of \d\.$'
  failed:
    - 'The command "(?P<step>.*)" (?:failed and )?exited with [1-9]\d*(?: during \S*)? ?\.$'
    - '" (?:failed and )?exited with [1-9]\d*(?: during \S*)? ?\.$'
    - '^No output has been received in the last '
    - '^The job exceeded the maximum (?:time limit|log length)'
    - '^The log length has exceeded the limit'
  cleanup: 'travis_fold:start:(?:after_failure|after_script|before_cache)'
  passed: 'Done\. Your build exited with 0\.$'
examples:
  - text: |
      travis_time:start:01
      error: the price list is empty
      The command "make test" exited with 2.
      Done. Your build exited with 1.
    step: make test
    message: 'error: the price list is empty'
  - text: |
      error: the cache is cold
      The command "make test" exited with 0.
      Done. Your build exited with 0.
    passed: true
---
name: gitlab
role: job
priority: 2
marks:
  begins:
    - '\x1b\[32;1m\$ '
    - '^(?P<step>Preparing the "[\w+-]+" executor|Getting source from Git repository|Downloading artifacts)$'
    - '^(?P<step>Preparing environment|Restoring cache|(?:Saving cache|Uploading artifacts) for successful job)$'
    - '^Executing "(?P<step>\w+)" stage of the job script'
  cleanup:
    - '^(?:Running after[_ ]script|(?:Saving cache|Uploading artifacts) for failed job)'
    - '^Cleaning up (?:project directory and )?file based'
  run_failed: '^ERROR: Job failed'
  passed: '^Job succeeded$'
  sign: '^Running with gitlab-(?:ci-multi-)?runner '
examples:
  - text: |
      Running with gitlab-runner 17.0.0 (00000000)
      Executing "step_script" stage of the job script
      error: the price list is empty
      Uploading artifacts for failed job
      ERROR: No files to upload
      ERROR: Job failed: exit code 1
    step: step_script
    message: 'error: the price list is empty'
  - text: |
      Running with gitlab-runner 17.0.0 (00000000)
      error: the cache is cold
      Job succeeded
    passed: true
---
name: jenkins
role: job
priority: 2
marks:
  begins:
    - '^\[Pipeline\] \{ \((?P<step>.+)\)$'
    - '^\[[^\]]+\] \$ (?:/bin/(?:ba)?sh -xe|cmd /c call) '
  succeeded: '^Stage ".*" skipped due to '
  failed: '^Build step ''(?P<step>.*)'' (?:marked build as failure|changed build result to FAILURE)'
  error: '^Failed in branch '
  cleanup: '^\[Pipeline\] \{ \(Declarative: Post Actions\)'
  epilogue: '^\[Pipeline\] End of Pipeline'
  run_failed: '^Finished: (?:FAILURE|ABORTED)$'
  passed: '^Finished: SUCCESS$'
examples:
  - text: |
      [Pipeline] { (Test)
      error: the price list is empty
      [Pipeline] { (Deploy)
      Stage "Deploy" skipped due to earlier failure(s)
      [Pipeline] End of Pipeline
      ERROR: script returned exit code 1
      Finished: FAILURE
    step: Test
    message: 'error: the price list is empty'
  - text: |
      [Pipeline] { (Test)
      error: the cache is cold
      Finished: SUCCESS
    passed: true
---
name: buildkite
role: job
priority: 2
marks:
  begins: '^(?:~~~|\+\+\+|---) (?P<step>(?::[\w+-]+: |Running |Preparing ).*)'
  failed: 'Error: The command (?:exited with status -?[1-9]|was interrupted by a signal)'
  cleanup: '^~~~ (?:Running .*(?:post-command|pre-exit) hook|Uploading artifacts)'
  sign:
    - '^\$ cd .*buildkite'
    - '^\^\^\^ \+\+\+$'
examples:
  - text: |
      ~~~ Running commands
      error: the price list is empty
      🚨 Error: The command exited with status 1
      ^^^ +++
      ~~~ Running global pre-exit hook
      error: nothing to clean
    step: Running commands
    message: 'error: the price list is empty'
---
name: circleci
role: job
priority: 2
marks:
  begins: '^#!/bin/(?:bash(?: --login)? -eo pipefail|sh -eo pipefail)$'
  failed:
    - '^Exited with code (?:exit status )?[1-9]\d*$'
    - '^Too long with no output \(exceeded '
  succeeded: '^CircleCI received exit code 0$'
  sign: '^CircleCI received exit code [1-9]'
examples:
  - text: |
      #!/bin/bash -eo pipefail
      make test
      error: the price list is empty
      Exited with code exit status 2
      CircleCI received exit code 2
    message: 'error: the price list is empty'
---
# AppVeyor does not mark where a command begins, so only what follows the failure is left out.
name: appveyor
role: job
priority: 2
marks:
  failed: '^Command exited with code -?[1-9]\d*$'
  passed: '^Build (?:success|completed)$'
  sign: '^\[00:00:\d\d\] Build started$'
examples:
  - text: |
      [00:00:00] Build started
      [00:00:04] make test
      [00:00:09] error: the price list is empty
      [00:00:09] Command exited with code 2
      [00:00:10] error: nothing to upload
    message: 'error: the price list is empty'
  - text: |
      [00:00:00] Build started
      [00:00:09] error: the cache is cold
      [00:00:10] Build success
    passed: true
counterexamples:
  - 'Build success'
---
# A build can fail although every step passed, and no line says so. So these marks only narrow a log.
name: teamcity
role: steps
priority: 2
marks:
  begins: '^(?:\[[\d:]+\][ A-Za-z]?:? ?\s*)?Step \d+/\d+: (?P<step>.+?)(?: \([\dhms:]+\))?$'
  failed: '\[Step \d+/\d+\] Step .* failed$'
  sign: '\[Step \d+/\d+\] Process exited with code '
examples:
  - text: |
      [10:00:01] : Step 1/2: Install (Command Line) (2s)
      [10:00:02]W:	 [Step 1/2] error: the cache is cold
      [10:00:03] :	 [Step 1/2] Process exited with code 0
      [10:00:03]E: Step 2/2: Test (Command Line) (1s)
      [10:00:04]W:	 [Step 2/2] error: the price list is empty
      [10:00:04]W:	 [Step 2/2] Process exited with code 1
      [10:00:04]E:	 [Step 2/2] Step Test (Command Line) failed
    step: Test (Command Line)
    message: 'error: the price list is empty'
counterexamples:
  - 'Step 1/2: mix the flour'
---
name: buildkit
role: steps
priority: 1
owner: '(?:^|\s)#(?P<id>\d+) '
marks:
  begins: '(?:^|\s)#(?P<id>\d+) \[[^\]]*\] (?P<step>(?:RUN |COPY |ADD |FROM |WORKDIR |load ).*)'
  # A build goes on without a cache that it cannot import.
  failed: '(?:^|\s)#(?P<id>\d+) ERROR: (?!failed to configure \w+ cache importer)'
  finished: '(?:^|\s)#\d+ (?:writing image|naming to) .* done$'
examples:
  - text: |
      #4 importing cache manifest from shop:cache
      #4 ERROR: failed to configure registry cache importer: shop:cache: not found
      #5 [2/2] RUN make
      #5 0.101 reading prices
      #5 0.150 reading taxes
      #5 0.210 error: the price list is empty
      #5 ERROR: process "/bin/sh -c make" did not complete successfully: exit code: 2
    step: RUN make
    message: 'error: the price list is empty'
  - text: |
      #5 [2/2] RUN make
      #5 0.210 error: the cache is cold
      #5 DONE 0.3s
      #6 naming to shop:latest done
    passed: true
---
name: docker_build
role: steps
marks:
  begins: '^Step \d+(?:/\d+)? : (?P<step>.*)'
  script_ends: '^ ---> Running in '
  failed: 'The command ''.*'' returned a non-zero code: \d+'
  passed: '^Successfully (?:built [0-9a-f]{12}|tagged \S+)$'
examples:
  - text: |
      Step 2/2 : RUN make
       ---> Running in 0123456789ab
      error: the price list is empty
      The command '/bin/sh -c make' returned a non-zero code: 2
    step: RUN make
    message: 'error: the price list is empty'
  - text: |
      Step 2/2 : RUN make
      error: the cache is cold
      Successfully built 0123456789ab
    passed: true
---
name: tox
role: steps
priority: -1
marks:
  begins:
    - '^(?P<step>[\w.-]+: (?:commands|install_)\w*(?:\[\d+\])?> .*)'
    - '^(?P<step>[\w.-]+ (?:run-test|runtests): commands\[\d+\] \| .*)'
    - '^(?P<step>[\w.-]+ installdeps: .*)'
  failed:
    - '^[\w.-]+: exit -?[1-9]\d* \([\d.]+ seconds\)'
    - '^ERROR: InvocationError'
  run_failed:
    - '^\s*evaluation failed :\('
    - '^ERROR: +[\w.-]+: commands failed'
  passed: '^\s*congratulations :\)'
examples:
  - text: |
      a: commands[0]> python -c 1/0
      ZeroDivisionError: division by zero
      a: exit 1 (0.06 seconds) /srv/app> python -c 1/0 pid=100
      b: commands[0]> python -c 'print(1)'
      1
        evaluation failed :( (2.79 seconds)
    step: 'a: commands[0]> python -c 1/0'
    message: 'ZeroDivisionError: division by zero'
  - text: |
      d: commands[0]> python -c 1/0
      ZeroDivisionError: division by zero
      d: exit 1 (0.10 seconds) /srv/app> python -c 1/0 pid=100
      d: command failed but is marked ignore outcome so handling it as success
        congratulations :) (0.72 seconds)
    passed: true
---
name: maven_goals
role: tasks
marks:
  begins: '^\[INFO\] --- (?P<step>[\w.-]+:\S+ (?:\(.*\) )?@ \S+) ---'
  cleanup: '^\[INFO\] Reactor Summary'
  run_failed: '^\[INFO\] BUILD FAILURE'
examples:
  - text: |
      [INFO] --- compiler:3.13.0:compile (default-compile) @ shop ---
      [ERROR] /srv/app/Cart.java:[4,16] cannot find symbol
      [INFO] BUILD FAILURE
    step: compiler:3.13.0:compile (default-compile) @ shop
---
name: gradle_tasks
role: tasks
marks:
  begins: '^> Task (?P<step>(?P<id>:\S+))(?: FAILED| UP-TO-DATE| SKIPPED| NO-SOURCE| FROM-CACHE)?$'
  error: '^Execution failed for task ''(?P<id>:\S+)'''
  cleanup: '^FAILURE: Build (?:failed with an exception|completed with \d+ failures)'
  sign: '^BUILD FAILED in '
examples:
  - text: |
      > Task :compileJava FAILED
      /srv/app/Cart.java:4: error: cannot find symbol
      FAILURE: Build failed with an exception.
      * What went wrong:
      Execution failed for task ':compileJava'.
      BUILD FAILED in 2s
    step: ':compileJava'

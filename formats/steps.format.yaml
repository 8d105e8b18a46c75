name: github_actions
role: job
marks:
  begins: '^##\[group\](?P<step>Run .*)'
  script_ends: '^##\[endgroup\]'
  failed: '^(?:##\[error\]|Error: )Process completed with exit code \d+'
  error: '^##\[error\]'
  cleanup: '^(?:Post job cleanup\.|Stop and remove container: )'
  finished: '^Cleaning up orphan processes'
---
name: azure_pipelines
role: job
priority: 1
marks:
  begins: '^##\[section\]Starting: (?P<step>.*)'
  script_ends: '^=+ Starting Command Output =+$'
  failed: '^##\[error\](?:Bash|PowerShell|Cmd\.exe) exited with code'
  error: '^##\[error\]'
  finished: '^##\[section\]Finishing: Finalize Job'
  sign: '^##\[section\]Finishing: '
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
---
name: gitlab
role: job
priority: 2
marks:
  begins:
    - '\x1b\[32;1m\$ '
    - '^(?P<step>Preparing the "[\w+-]+" executor|Getting source from Git repository|Downloading artifacts)$'
    - '^Executing "(?P<step>\w+)" stage of the job script'
  cleanup: '^(?:Running after[_ ]script|Uploading artifacts for failed job|Cleaning up (?:project directory and )?file based)'
  run_failed: '^ERROR: Job failed'
  passed: '^Job succeeded$'
  sign: '^Running with gitlab-runner '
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
---
name: buildkite
role: job
priority: 2
marks:
  begins: '^(?:~~~|\+\+\+|---) (?P<step>(?::[\w+-]+: |Running |Preparing ).*)'
  failed: 'Error: The command exited with status [1-9]'
  cleanup: '^~~~ (?:Running .*(?:post-command|pre-exit) hook|Uploading artifacts)'
  sign: '^\$ cd .*buildkite'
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
---
name: buildkit
role: steps
priority: 1
owner: '(?:^|\s)#(?P<id>\d+) '
marks:
  begins: '(?:^|\s)#(?P<id>\d+) \[[^\]]*\] (?P<step>(?:RUN |COPY |ADD |FROM |WORKDIR |load ).*)'
  failed: '(?:^|\s)#(?P<id>\d+) ERROR: '
  finished: '(?:^|\s)#\d+ (?:writing image|naming to) .* done$'
---
name: docker_build
role: steps
marks:
  begins: '^Step \d+(?:/\d+)? : (?P<step>.*)'
  script_ends: '^ ---> Running in '
  failed: 'The command ''.*'' returned a non-zero code: \d+'
  passed: '^Successfully (?:built [0-9a-f]{12}|tagged \S+)$'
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
---
name: maven_goals
role: tasks
marks:
  begins: '^\[INFO\] --- (?P<step>[\w.-]+:\S+ (?:\(.*\) )?@ \S+) ---'
  cleanup: '^\[INFO\] Reactor Summary'
  run_failed: '^\[INFO\] BUILD FAILURE'
---
name: gradle_tasks
role: tasks
marks:
  begins: '^> Task (?P<step>(?P<id>:\S+))(?: FAILED| UP-TO-DATE| SKIPPED| NO-SOURCE| FROM-CACHE)?$'
  error: '^Execution failed for task ''(?P<id>:\S+)'''
  cleanup: '^FAILURE: Build (?:failed with an exception|completed with \d+ failures)'
  sign: '^BUILD FAILED in '

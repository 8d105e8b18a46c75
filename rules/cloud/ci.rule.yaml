name: ci_job_timed_out
description: A CI job or step ran past its time limit.
tags: [cloud, ci]
when:
  - regex:
      - The action .* has timed out after
      - has exceeded the maximum execution time of
      - 'Job failed: execution took longer than'
      - Build timed out \(after
      - The job exceeded the maximum time limit for jobs
      - ran longer than the maximum time of \d+ minutes
      - Timeout has been exceeded$
      - Build execution time has reached the maximum allowed time
    per_line: true
    counterexamples:
      - 'timeout-minutes: 30'
examples:
  - "Error: The action 'Build' has timed out after 30 minutes."
  - The job has exceeded the maximum execution time of 6h0m0s
  - 'ERROR: Job failed: execution took longer than 1h0m0s seconds'
  - Build timed out (after 20 minutes). Marking the build as aborted.
  - The job exceeded the maximum time limit for jobs, and has been terminated.
  - '##[error]The job running on agent Agent 1 ran longer than the maximum time of 60 minutes.'
advice: >-
  Compare the steps' times with a run that passed. If one step never ended, its last lines show what hangs; if all were
  slow, cache or split the work, or raise the limit.
---
name: ci_runner_lost
description: The CI runner went away during the job.
tags: [cloud, ci]
when:
  - regex:
      - The runner has received a shutdown signal
      - runner.* lost communication with the server
      - Job failed \(system failure\)
      - We stopped hearing from agent
      - The hosted runner encountered an error while running your job
      - Agent was removed$
    per_line: true
    counterexamples:
      - "Runner name: 'linux-4'"
examples:
  - 'Error: The runner has received a shutdown signal.'
  - The hosted runner lost communication with the server.
  - 'ERROR: Job failed (system failure): pod was deleted'
  - We stopped hearing from agent linux-4.
advice: Run the job again. If it dies at the same step, that step is probably using up the machine's memory or disk.
---
name: ci_job_cancelled
description: The CI job was cancelled.
tags: [cloud, ci]
priority: -28
when:
  - regex:
      - '(?:Error: |\[error\])The operation was canceled\.'
      - Canceling since a higher priority waiting request
    per_line: true
    counterexamples:
      - 'cancel-in-progress: true'
examples:
  - 'Error: The operation was canceled.'
  - Canceling since a higher priority waiting request for ci-main exists
advice: >-
  A person, a newer run, a time limit or another job of a `fail-fast` matrix stopped it. The run's summary says which.
---
name: ci_artifact_missing
description: A job needs an artifact that was not uploaded.
tags: [cloud, ci]
when:
  - regex:
      - Artifact not found for name
      - Unable to find any artifacts for the associated workflow
      - '(?:Error: |\[error\])No files were found with the provided path'
    per_line: true
    counterexamples:
      - Artifact dist has been successfully uploaded!
examples:
  - 'Error: Unable to download artifact(s): Artifact not found for name: dist'
  - 'Error: Unable to find any artifacts for the associated workflow'
  - 'Error: No files were found with the provided path: dist/'
advice: >-
  Check that the job which makes it succeeded and is in `needs`, that the names and paths agree, and that it has not
  expired.
---
name: ci_action_unavailable
description: A workflow uses an action or a version that is not available.
tags: [cloud, ci]
when:
  - regex:
      - Unable to resolve action .
      - Can.t find .action\.yml
      - automatically failed because it uses a deprecated version of
      - with architecture .\w+. was not found
    per_line: true
    counterexamples:
      - Download action repository 'actions/checkout@v4'
examples:
  - 'Error: Unable to resolve action `team/setup@v9`, unable to find version `v9`'
  - "Error: Can't find 'action.yml', 'action.yaml' or 'Dockerfile' under '/app/.github/actions/setup'."
  - 'This request has been automatically failed because it uses a deprecated version of `actions/upload-artifact: v3`.'
  - "Error: The version '3.1' with architecture 'x64' was not found for Ubuntu 24.04."
advice: Name a version that exists, and quote numbers such as "3.10". A local action needs the checkout step before it.
---
name: ci_no_output
description: Travis CI stopped a job that printed nothing for too long.
tags: [ci]
when:
  - regex: No output has been received in the last
    per_line: true
    counterexamples:
      - travis_wait 30 make
examples:
  - No output has been received in the last 10m0s, this potentially indicates a stalled build
  - No output has been received in the last 10 minutes
advice: >-
  The last command above hangs, waits for input, or works in silence. Turn off its prompts and watch mode; if it is only
  slow, make it print progress or put `travis_wait` before it.
---
name: circleci_no_output
description: CircleCI stopped a step that printed nothing for too long.
tags: [ci]
priority: 1
when:
  - regex: Too long with no output \(exceeded
    per_line: true
    counterexamples:
      - 'no_output_timeout: 30m'
examples:
  - 'Too long with no output (exceeded 10m0s): context deadline exceeded'
  - Too long with no output (exceeded 30m0s)
advice: >-
  The step hangs, waits for input, or buffers its output. Turn off its prompts and watch mode; if it is only slow, raise
  its `no_output_timeout`.
---
name: ci_log_too_long
description: The CI service stopped a job because its log grew too long.
tags: [ci]
when:
  - regex:
      - The job exceeded the maximum log length
      - The log length has exceeded the limit of \d
    per_line: true
    counterexamples:
      - Uploading the log
examples:
  - The job exceeded the maximum log length, and has been terminated.
  - The log length has exceeded the limit of 4 MB (this usually means that the test suite is raising the same exception over and over).
advice: >-
  Look for a message that repeats without end. Otherwise turn off progress and debug output, or write it to a file and
  print only its end on failure.
---
name: ci_log_cut_short
description: GitLab stopped recording the job's output, so the cause may not be in the log.
tags: [ci]
priority: -33
when:
  - regex: Job.s log exceeded limit of \d+ bytes
    per_line: true
    counterexamples:
      - Job succeeded
examples:
  - Job's log exceeded limit of 4194304 bytes.
  - |-
    Job's log exceeded limit of 104857600 bytes.
    Job execution will continue but no more output will be collected.
advice: >-
  The job went on, and what failed came after this line. Write the noisy output to an artifact, or raise the runner's
  `output_limit`.
---
name: ci_runner_unavailable
description: No runner took the job.
tags: [ci]
when:
  - regex:
      - The job was not (?:acquired by Runner|started because recent account payments)
      - No runner matching the specified labels was found
      - This job is stuck because .*runners
      - No agent found in pool \S.* which satisfies
    per_line: true
    counterexamples:
      - Waiting for a runner to pick up this job...
examples:
  - The job was not acquired by Runner of type hosted even after multiple attempts
  - 'No runner matching the specified labels was found: linux-big'
advice: >-
  None of your steps ran. Check that a runner with the job's labels is online and that its image is not retired, then
  the account's billing and the service's status page.
---
name: ci_secret_missing
description: A required input of an action is empty.
tags: [ci]
priority: 1
when:
  - regex: '(?:Error: |\[error\])Input required and not supplied: (?P<input>[\w-]+)'
    per_line: true
    counterexamples:
      - 'Input required: token'
examples:
  - 'Error: Input required and not supplied: token'
  - '##[error]Input required and not supplied: api-key'
advice: >-
  Set `{input}` under the step's `with:`. If it comes from a secret, that is empty in runs for forks and Dependabot, and
  in a reusable workflow that was not passed it.

name: Precedent
description: Runs a step, and if it fails, annotates the job with the cause and what fixed it before.
branding:
  icon: book-open
  color: blue

inputs:
  run:
    description: The step's commands, for bash.
    required: true
  working-directory:
    description: Where they run, and where the search for .precedent/ starts.
    default: .
  kb:
    description: The knowledge base, if it is not the nearest .precedent/ upward.
    default: ""
  package:
    description: >-
      What pip installs after a failure if `precedent` is not on PATH, such as a wheel's path or address.
      Left out, this action's own source is built, which is slow.
    default: ""

runs:
  using: composite
  steps:
    - shell: bash
      working-directory: ${{ inputs.working-directory }}
      # Inputs arrive as variables, so that none becomes part of this script.
      env:
        PRECEDENT_STEP: ${{ inputs.run }}
        PRECEDENT_STEP_KB: ${{ inputs.kb }}
        PRECEDENT_STEP_PACKAGE: ${{ inputs.package }}
      run: |
        set +e
        work=$(mktemp -d "$RUNNER_TEMP/precedent.XXXXXX") || exit
        printf '%s\n' "$PRECEDENT_STEP" >"$work/step.sh"
        bash --noprofile --norc -eo pipefail "$work/step.sh" 2>&1 | tee "$work/log"
        code=${PIPESTATUS[0]}
        [ "$code" -eq 0 ] && exit 0

        # An annotation must start its line.
        echo
        precedent=$(command -v precedent) || precedent=$RUNNER_TEMP/precedent/bin/precedent
        if [ ! -x "$precedent" ]; then
          python3 -I -m venv "$RUNNER_TEMP/precedent" &&
            "$RUNNER_TEMP/precedent/bin/pip" install --quiet -- "${PRECEDENT_STEP_PACKAGE:-$GITHUB_ACTION_PATH}"
        fi
        "$precedent" match --format github --fact "exit_code=$code" ${PRECEDENT_STEP_KB:+"--kb=$PRECEDENT_STEP_KB"} "$work/log"
        [ $? -le 1 ] || echo "::warning title=Precedent::The failure could not be looked up."
        exit "$code"

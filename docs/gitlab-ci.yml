# Put `with_precedent` before a command. If the command fails, its cause and any advice are printed, and
# written to precedent.md. The exit code stays the command's. `precedent` must be on the job's PATH.
.precedent:
  before_script:
    - |
      with_precedent() {
        precedent_work=$(mktemp -d) || return
        {
          precedent_code=0
          "$@" 2>&1 || precedent_code=$?
          echo "$precedent_code" >"$precedent_work/code"
        } | tee "$precedent_work/log"
        precedent_code=$(cat "$precedent_work/code")
        if [ "$precedent_code" -ne 0 ]; then
          echo
          precedent match --fact "exit_code=$precedent_code" "$precedent_work/log" || true
          precedent match --fact "exit_code=$precedent_code" --format markdown "$precedent_work/log" \
            >>"$CI_PROJECT_DIR/precedent.md" || true
        fi
        rm -r "$precedent_work"
        return "$precedent_code"
      }
  artifacts:
    when: on_failure
    paths: [precedent.md]

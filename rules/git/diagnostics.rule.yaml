name: git_fatal
description: Git, or a tool that reports as it does, stopped with an error.
tags: [git]
priority: -19
when:
  - regex:
      - '(?:^\s*|stderr: ''?|Error: |error: |remote: |\[error\])fatal: (?P<message>[^\s\[]\S* \S.*|[^ -~].*)'
    per_line: true
    counterexamples:
      - 0 fatal errors
examples:
  - 'fatal: this operation must be run in a work tree'
  - 'fatal: --local can only be used inside a git repository'
advice: >-
  Read any `error:` and `hint:` lines beside it. `git status` shows the state of the work tree and any operation under
  way, `git config --list --show-origin` the settings in force, and GIT_TRACE=1 what a wrapper really ran.
---
name: git_command_failed
description: A program ran git, and git failed.
tags: [git]
priority: -26
when:
  - regex:
      - 'GitCommandError: \S'
      - '(?:[Tt]he process \S*git(?:\.exe)?. failed with exit code|hudson\.plugins\.git\.GitException: |_pygit2\.GitError: |org\.eclipse\.jgit\.[\w.]+Exception: )'
    per_line: true
    counterexamples:
      - 'except git.exc.GitCommandError:'
examples:
  - "git.exc.GitCommandError: Cmd('git') failed due to: exit code(128)"
  - "Error: The process '/usr/bin/git' failed with exit code 128"
advice: >-
  Git's own message is in the stderr nearby. Run the same command by hand as the same user; in CI the clone is often
  shallow, detached and without credentials.
---
name: git_hook_failed
description: A Git hook rejected the operation, or could not run.
tags: [git]
priority: -17
when:
  - regex:
      - husky (?:-|>) [\w-]+ (?:hook|script) (?:exited with code|failed)
      - (?:cannot (?:run|spawn|exec) '?\S*(?:\.git/hooks|\.husky)/|pre-commit hook (?:failed|exited with code [1-9]))
    per_line: true
    counterexamples:
      - husky - Git hooks installed
examples:
  - husky - pre-commit hook exited with code 1 (error)
  - 'error: cannot spawn .git/hooks/pre-commit: No such interpreter'
advice: >-
  Run the hook's script by hand and mend what it reports. A graphical client may start it with another PATH; the script
  needs a valid first line and LF line ends.
---
name: git_config_invalid
description: A Git configuration file or setting is malformed.
tags: [git]
when:
  - regex:
      - 'fatal: bad (?:config (?:file )?line|(?:numeric|boolean) config value)'
      - '(?:error|fatal): (?:could not lock config file|key does not contain a section|cannot overwrite multiple values|unable to (?:read config file|parse command-line config))'
      - 'fatal: (?:\$HOME not set|not in a git directory)'
    per_line: true
    counterexamples:
      - git config --global init.defaultBranch main
examples:
  - 'fatal: bad config line 3 in file .git/config'
  - 'error: key does not contain a section: name'
advice: >-
  Open the named file and mend that line; `git config --list --show-origin` tells where each setting comes from. HOME
  must be set and writable, and a local setting needs a repository.
---
name: git_remote_url_invalid
description: The remote's name or address is not usable.
tags: [git]
when:
  - regex:
      - '(?:error|fatal): No such remote:? '
      - 'fatal: (?:protocol \S+ is not supported|I don.t handle protocol|[Uu]nable to find remote helper for|transport \S+ not allowed|No remote (?:repository specified|configured)|no path specified|unable to update url base)'
      - '(?:not valid: is this a git repository\?)'
    per_line: true
    counterexamples:
      - Fetching origin
examples:
  - "error: No such remote 'upstream'"
  - "fatal: transport 'file' not allowed"
advice: >-
  Check `git remote -v` and any `url.*.insteadOf` setting, and retype the address as https or ssh. A missing remote
  helper means that git was built without curl; local submodules need `protocol.file.allow`.
---
name: git_operation_unfinished
description: A rebase, merge or cherry-pick is in the way, or is not under way.
tags: [git]
when:
  - regex:
      - '(?:error|fatal): (?:[Cc]ould not (?:apply|revert) [0-9a-f]{7}|[Nn]o rebase in progress|There is no merge to abort|cannot do a partial commit during a|Exiting because of (?:an unresolved conflict|unfinished merge)|cannot switch branch while|Failed to merge in the changes|commit \w+ is a merge but no -m|path \S+ is unmerged)'
      - You must edit all merge conflicts
    per_line: true
    counterexamples:
      - Successfully rebased and updated refs/heads/topic.
examples:
  - 'error: could not apply 3f2a1bc... Add the parser'
  - 'fatal: No rebase in progress?'
advice: >-
  `git status` names the operation and the files. Resolve and `git add` them, then use `--continue`; `--abort` returns
  to where you were.
---
name: git_worktree_update_failed
description: Git could not write, stage or check the files.
tags: [git]
priority: -16
when:
  - regex:
      - 'error: (?:unable to (?:create (?:file|symlink)|unlink old|write (?:file|sha1)|index file|stat just-written)|cannot (?:stat|update the ref|update ref) |Entry \S+ not uptodate|object [0-9a-f]+: \w+: |Sparse checkout leaves no entry)'
      - The following paths are ignored by one of your \.gitignore files
      - 'error: [Tt]here was a problem with the editor'
      - Aborting commit due to empty commit message
      - 'error: failed to run (?:repack|prune|reflog)'
    per_line: true
    counterexamples:
      - 'Updating files: 100% (12/12), done.'
examples:
  - "error: unable to unlink old 'app.exe': Invalid argument"
  - 'The following paths are ignored by one of your .gitignore files:'
advice: >-
  Close programs that hold the files, and check their owner. `git status` and `git check-ignore -v` explain the state of
  a path, and `git fsck` that of the objects. An editor must wait until it is closed, as `code --wait` does.

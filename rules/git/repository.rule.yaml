name: git_not_a_repository
description: Git was run outside a repository.
tags: [git]
when:
  - regex: 'fatal: [Nn]ot a git repository'
    per_line: true
    counterexamples:
      - Initialized empty Git repository in /app/.git/
examples:
  - 'fatal: not a git repository (or any of the parent directories): .git'
  - 'fatal: Not a git repository: ../.git/modules/lib'
advice: >-
  Change to the repository's folder, or run `git init`. Source archives and most Docker build contexts have no .git.
---
name: git_merge_conflict
description: A merge, rebase or cherry-pick stopped at conflicts.
tags: [git]
when:
  - regex:
      - 'CONFLICT \([a-z/ ]+\): '
      - Automatic merge failed; fix conflicts
      - because you have unmerged files
      - need to resolve your current index first
      - You have not concluded your merge
      - there is already a rebase-(?:merge|apply) directory
    per_line: true
    counterexamples:
      - Merge made by the 'ort' strategy.
examples:
  - Automatic merge failed; fix conflicts and then commit the result.
  - 'error: Pulling is not possible because you have unmerged files.'
  - 'error: you need to resolve your current index first'
  - 'fatal: You have not concluded your merge (MERGE_HEAD exists).'
  - 'CONFLICT (content): Merge conflict in a'
  - 'fatal: It seems that there is already a rebase-merge directory, and'
advice: >-
  `git status` lists the files. Resolve and `git add` each, then continue with `git merge --continue` or `git rebase
  --continue`; `--abort` goes back.
---
name: git_local_changes
description: Uncommitted changes are in the way.
tags: [git]
when:
  - regex:
      - (?:local changes to|untracked working tree file).* would be (?:overwritten|removed) by
      - '(?:[Cc]annot (?:pull with rebase|rebase)): (?:You have unstaged|Your index contains)'
      - \d+ conflicts? prevents? checkout
      - 'error: Your local changes to the following files'
    per_line: true
    counterexamples:
      - No local changes to save
examples:
  - 'error: Your local changes to the following files would be overwritten by merge:'
  - 'error: cannot pull with rebase: You have unstaged changes.'
  - 'GitError: 2 conflicts prevent checkout'
advice: Commit them, or run `git stash -u`, repeat the command, and `git stash pop`.
---
name: git_identity_unknown
description: Git has no name and email for the commit.
tags: [git]
when:
  - contains:
      - Author identity unknown
      - Please tell me who you are
      - unable to auto-detect email address
      - empty ident name
    per_line: true
    counterexamples:
      - 'Author: CI <ci@example.com>'
examples:
  - Author identity unknown
  - '*** Please tell me who you are.'
  - "fatal: unable to auto-detect email address (got 'ci@runner.(none)')"
  - 'fatal: empty ident name (for <ci@example.com>) not allowed'
advice: 'Set both: `git config --global user.name "NAME"` and `git config --global user.email ADDRESS`.'
---
name: git_unknown_revision
description: Git knows no such branch, commit or path.
tags: [git]
when:
  - regex:
      - pathspec .* did not match any file\(s\) known to git
      - unknown revision or path
      - 'fatal: (?:bad (?:revision|object)|invalid reference:|[Nn]ot a valid object name|[Cc]ouldn.t find remote ref|Remote branch \S+ not found|reference is not a tree|Needed a single revision)'
      - not something we can merge
      - is not a commit and a branch
      - the requested upstream branch \S+ does not exist
      - but no such ref was fetched
      - (?:Cannot update paths and switch to branch|updating paths is incompatible with switching branches)
      - 'fatal: (?:invalid upstream|Invalid revision range)'
      - 'fatal: (?:invalid object name|Invalid symmetric difference|not a tree object|[Nn]o such (?:branch|ref):|path \S+ (?:does not exist|exists on disk, but not) in|Failed to resolve \S+ as a valid|ref HEAD is not a symbolic ref|Not a valid commit name|bad default revision)'
      - 'error: (?:branch \S+ not found|refname \S+ not found|unable to delete \S+ remote ref does not exist)'
    per_line: true
    counterexamples:
      - Switched to branch 'main'
examples:
  - "fatal: ambiguous argument 'x': unknown revision or path not in the working tree."
  - 'merge: topic - not something we can merge'
  - "error: pathspec 'x' did not match any file(s) known to git"
  - "fatal: couldn't find remote ref master"
  - "fatal: 'origin/topic' is not a commit and a branch 'topic' cannot be created from it"
  - "error: the requested upstream branch 'origin/main' does not exist"
  - from the remote, but no such ref was fetched.
  - "fatal: Cannot update paths and switch to branch 'topic' at the same time."
advice: >-
  Check the name with `git ls-remote`; the default branch may be main and not master. CI clones are usually shallow and
  of one branch, so fetch that ref or the whole history first.
---
name: git_lock_file
description: A lock file blocks the repository.
tags: [git]
when:
  - regex:
      - 'Unable to create .*\.lock.: File exists'
      - Another git process seems to be running
      - cannot lock ref
      - \(unable to update local ref\)
      - 'error: Ref \S+ is at \w+ but expected'
    per_line: true
    counterexamples:
      - create mode 100644 yarn.lock
examples:
  - Another git process seems to be running in this repository
  - "error: cannot lock ref 'refs/remotes/origin/main': is at 1a2b but expected 3c4d"
  - "fatal: Unable to create '/app/.git/index.lock': File exists."
advice: >-
  Wait for other Git commands and editors; if none is running, delete the .lock file. For a stale remote ref, run `git
  remote prune origin`.
---
name: git_dubious_ownership
description: The repository belongs to another user.
tags: [git]
when:
  - contains:
      - detected dubious ownership
      - 'fatal: unsafe repository'
    per_line: true
    counterexamples:
      - git config --global --add safe.directory /app
examples:
  - "fatal: detected dubious ownership in repository at '/app'"
  - "fatal: unsafe repository ('/app' is owned by someone else)"
advice: Correct the folder's owner, or if you trust it, run `git config --global --add safe.directory PATH`.
---
name: git_unrelated_histories
description: The two branches share no commit.
tags: [git]
when:
  - contains:
      - refusing to merge unrelated histories
      - ': no merge base'
    per_line: true
    counterexamples:
      - git pull --allow-unrelated-histories
examples:
  - 'fatal: refusing to merge unrelated histories'
  - 'fatal: main...HEAD: no merge base'
advice: >-
  In a shallow clone, run `git fetch --unshallow`. If the two really began apart, check the remote and add
  `--allow-unrelated-histories`.
---
name: git_object_corrupt
description: The repository's data is damaged.
tags: [git]
priority: 10
when:
  - regex:
      - object file .* is empty
      - loose object [0-9a-f]+ .*is corrupt
      - index file corrupt
      - '(?:error|fatal): (?:bad signature 0x|bad index file|index file smaller than expected|unable to read tree|inflate: data stream error|packed object \w+ .*is corrupt|pack has bad object|bad tree object|your current branch appears to be broken)'
      - did not send all necessary objects
    per_line: true
    counterexamples:
      - 'Checking object directories: 100%'
examples:
  - 'fatal: index file corrupt'
  - 'error: object file .git/objects/31/65329b is empty'
  - 'fatal: loose object 3165329b (stored in .git/objects/31/65329b) is corrupt'
advice: >-
  Copy the folder first, then run `git fsck --full`. Cloning again and bringing over your working files is usually the
  quickest cure.
---
name: git_signing_failed
description: Git could not sign the commit.
tags: [git]
when:
  - regex: gpg failed to sign the data
    per_line: true
    counterexamples:
      - 'gpg: Good signature'
examples:
  - 'error: gpg failed to sign the data'
  - |-
    error: gpg failed to sign the data
    fatal: failed to write commit object
advice: >-
  Run `export GPG_TTY=$(tty)`, and check that `git config user.signingkey` names an unexpired key in `gpg
  --list-secret-keys`.
---
name: git_patch_does_not_apply
description: A patch does not fit the files.
tags: [git]
when:
  - regex:
      - patch does not apply
      - 'Hunk #\d+ FAILED at'
      - '(?:error: (?:corrupt patch at line|patch failed: |No valid patches in input)|can.t find file to patch at input line|malformed patch at line|Only garbage was found in the patch)'
    per_line: true
    counterexamples:
      - 'Hunk #1 succeeded at 12.'
examples:
  - 'error: src/a.c: patch does not apply'
  - 'Hunk #1 FAILED at 12.'
advice: >-
  The patch was made for another version or is already applied. Try `git apply --3way`, or make it again on this
  version.
---
name: git_submodule_broken
description: A submodule's address or commit is not available.
tags: [git]
priority: 5
when:
  - regex:
      - '[Nn]o (?:url found for submodule path|submodule mapping found)'
      - 'upload-pack: not our ref'
      - Fetched in submodule path .* but it did not contain
      - Unable to checkout .?[0-9a-f]{7,}.? (?:in submodule path|from \S)
      - Server does not allow request for unadvertised object
      - (?:already exists in the index|does not have a commit checked out|Unable to find current \S* ?revision in submodule path|A git directory for \S+ is found locally)
    per_line: true
    counterexamples:
      - "Submodule path 'lib': checked out '1a2b3c'"
examples:
  - 'fatal: remote error: upload-pack: not our ref 1a2b3c'
  - "fatal: No url found for submodule path 'lib' in .gitmodules"
  - "fatal: Fetched in submodule path 'lib', but it did not contain 1a2b3c."
  - Unable to checkout '1a2b3c4' in submodule path 'lib'
  - 'error: Server does not allow request for unadvertised object 1a2b3c4'
advice: >-
  Push the submodule's commit, correct .gitmodules, and run `git submodule sync && git submodule update --init`. Drop a
  stray entry with `git rm --cached PATH`.
---
name: git_submodule_clone_failed
description: Git could not clone a submodule.
tags: [git]
priority: -17
when:
  - regex: '[Cc]lone of ''(?P<address>[^'']+)'' into submodule path .* failed'
    per_line: true
    counterexamples:
      - 'Submodule ''lib'' registered for path ''lib'''
examples:
  - 'fatal: clone of ''https://git.example.com/lib.git'' into submodule path ''/src/lib'' failed'
  - 'Clone of ''git@git.example.com:team/lib.git'' into submodule path ''lib'' failed'
advice: >-
  Try `git ls-remote {address}`. If it has moved, is private or needs an SSH key, get access or correct .gitmodules,
  then run `git submodule sync && git submodule update --init`.
---
name: git_command_missing
description: Git has no such subcommand.
tags: [git]
when:
  - regex:
      - 'git: .(?P<command>[\w-]+). is not a git command'
      - (?P<command>git-lfs).? was not found on your path
    per_line: true
    counterexamples:
      - git lfs install
examples:
  - "git: 'lfs' is not a git command. See 'git --help'."
  - This repository is configured for Git LFS but 'git-lfs' was not found on your path.
advice: >-
  Check the spelling of {command}. Extensions such as git-lfs are installed separately, and `switch` and `restore` need
  Git 2.23.
---
name: git_branch_not_deletable
description: The branch is unmerged or checked out.
tags: [git]
when:
  - regex:
      - '[Tt]he branch \S+ is not fully merged'
      - '[Cc]annot delete branch \S+ (?:checked out|used by)'
      - is already (?:checked out|used by worktree) at
      - '[Rr]efusing to (?:fetch into (?:current )?branch|update checked out branch)'
    per_line: true
    counterexamples:
      - Deleted branch topic
examples:
  - "error: The branch 'topic' is not fully merged."
  - "error: Cannot delete branch 'topic' checked out at '/app'"
  - "fatal: 'main' is already checked out at '/app'"
  - "fatal: refusing to fetch into branch 'refs/heads/main' checked out at '/app'"
advice: >-
  `git worktree list` shows where it is checked out: switch away first, or use `git pull` there. `git log HEAD..BRANCH`
  shows what deleting it would lose, and `git branch -D` deletes an unmerged one.
---
name: git_invalid_path
description: A file's name in the repository is not allowed on this system.
tags: [git]
priority: 5
when:
  - regex:
      - "error: invalid path '"
      - '[Cc]annot checkout to invalid path'
      - '(?:cannot create directory at|unable to create file) .*: Invalid argument'
    per_line: true
    counterexamples:
      - 'Updating files: 100%'
examples:
  - "error: invalid path 'docs/a:b.md'"
  - cannot checkout to invalid path 'src/aux.rs'
advice: >-
  Windows forbids names such as `aux` and `nul`, and characters such as `:` and `?`. Rename the file from another
  system, or check out under WSL.
---
name: git_path_not_matched
description: A path that was given to Git matches no file.
tags: [git]
when:
  - regex: 'fatal: pathspec .* did not match any files'
    per_line: true
    counterexamples:
      - "error: pathspec 'topic' did not match any file(s) known to git"
examples:
  - "fatal: pathspec 'dist' did not match any files"
  - "fatal: pathspec '*.lock' did not match any files"
advice: >-
  Check the working folder, and that the step which makes the file ran. For `git rm`, `--ignore-unmatch` allows a path
  that is not tracked.
---
name: git_no_tags
description: git describe finds no tag.
tags: [git]
when:
  - regex: 'fatal: No (?:names found, cannot describe|(?:annotated )?tags can describe)'
    per_line: true
    counterexamples:
      - git describe --tags
examples:
  - 'fatal: No names found, cannot describe anything.'
  - "fatal: No tags can describe '1a2b3c4d'."
advice: >-
  A CI clone usually has no tags: run `git fetch --tags --unshallow`, or set `fetch-depth: 0` on GitHub. Lightweight
  tags need `git describe --tags`.
---
name: gpg_signing_failed
description: GnuPG could not sign.
tags: [git]
priority: -1
when:
  - regex: 'gpg: signing failed: \S'
    per_line: true
    counterexamples:
      - 'gpg: Good signature'
examples:
  - 'gpg: signing failed: Inappropriate ioctl for device'
  - 'gpg: signing failed: No secret key'
advice: >-
  Check that `gpg --list-secret-keys` shows an unexpired key in this job. With no terminal, pass `--batch
  --pinentry-mode loopback` and supply the passphrase from a secret.
---
name: git_diff_not_empty
description: A step failed after printing a Git diff.
tags: [git, lint]
priority: -30
when:
  - regex: ^diff --git a/(?P<file>\S+) b/\S+$
    per_line: true
    counterexamples:
      - git diff --exit-code
  - regex: ^index [0-9a-f]{7,}\.\.[0-9a-f]{7,}
    per_line: true
examples:
  - |-
    diff --git a/api/cart.json b/api/cart.json
    index 3f2a1b4..9c8d7e6 100644
    --- a/api/cart.json
    +++ b/api/cart.json
    @@ -1 +1 @@
    -{"version": 1}
    +{"version": 2}
  - |-
    diff --git a/go.sum b/go.sum
    index 1a2b3c4..5d6e7f8 100644
    --- a/go.sum
    +++ b/go.sum
    @@ -3 +2,0 @@
    -example.com/tax v1.0.0
advice: >-
  This is usually a check that generated or formatted files, here {file}, match those committed. Run the command that
  came before the diff, with the versions of the tools that CI uses, and commit what it changes.

name: git_push_rejected
description: The remote branch has commits that you lack.
tags: [git]
when:
  - regex:
      - \[rejected\] .*\((?:non-fast-forward|fetch first|stale info)\)
      - Updates were rejected because
    per_line: true
    counterexamples:
      - 1a2b3c4..5d6e7f8  main -> main
examples:
  - 'hint: Updates were rejected because the tip of your current branch is behind'
  - '! [rejected]        main -> main (fetch first)'
advice: >-
  Run `git pull --rebase` and push again. If you rewrote your own branch on purpose, use `git push --force-with-lease`.
---
name: git_push_declined
description: The server's rules refuse the push.
tags: [git]
when:
  - regex:
      - \[remote rejected\] .*\((?:.*declined|refusing to allow)
      - 'remote: error: GH0(?:06|13): '
      - You are not allowed to push code
      - \[remote rejected\] \S+ -> \S+ \(
      - You are not allowed to (?:force push|upload code)
      - 'remote: error: GH0(?:0[2-9]|1\d):'
    per_line: true
    counterexamples:
      - 'remote: Resolving deltas: 100%'
examples:
  - 'remote: GitLab: You are not allowed to push code to protected branches on this project.'
  - '! [remote rejected] main -> main (pre-receive hook declined)'
  - 'remote: error: GH006: Protected branch update failed for refs/heads/main.'
advice: The `remote:` lines name the rule. For a protected branch, push another branch and open a pull request.
---
name: git_file_too_large
description: A commit holds a file above the server's limit.
tags: [git]
priority: 10
when:
  - regex:
      - exceeds GitHub.s file size limit
      - 'GH001: Large files detected'
      - RPC failed; HTTP 413
    per_line: true
    counterexamples:
      - 'Uploading LFS objects: 100%'
examples:
  - 'remote: error: GH001: Large files detected.'
  - "remote: error: File data.zip is 120.00 MB; this exceeds GitHub's file size limit of 100.00 MB"
advice: >-
  Deleting the file in a new commit is not enough. Amend it out of the unpushed commits, or move it with `git lfs
  migrate import --include=PATH`.
---
name: git_no_upstream
description: The branch has no remote branch to go with.
tags: [git]
when:
  - regex:
      - The current branch \S+ has no upstream branch
      - There is no tracking information for the current branch
      - No configured push destination
      - You are not currently on a branch
    per_line: true
    counterexamples:
      - branch 'main' set up to track 'origin/main'.
examples:
  - There is no tracking information for the current branch.
  - 'fatal: No configured push destination.'
  - 'fatal: You are not currently on a branch.'
  - 'fatal: The current branch main has no upstream branch.'
advice: >-
  Name both ends, as in `git push -u origin HEAD:BRANCH` or `git pull origin BRANCH`. CI usually checks out a commit and
  not a branch, so there is no upstream to use.
---
name: git_refspec_no_match
description: The branch to push does not exist or has no commit.
tags: [git]
when:
  - regex:
      - src refspec \S+ does not match any
      - your current branch \S+ does not have any commits yet
    per_line: true
    counterexamples:
      - '* [new branch] main -> main'
examples:
  - 'error: src refspec main does not match any'
  - "fatal: your current branch 'main' does not have any commits yet"
advice: >-
  Make a first commit, and check the branch's name with `git branch`. `git push -u origin HEAD` pushes the current one.
---
name: git_divergent_branches
description: The local and remote branches both have new commits.
tags: [git]
when:
  - contains:
      - Need to specify how to reconcile divergent branches
      - Not possible to fast-forward
    per_line: true
    counterexamples:
      - Fast-forward
examples:
  - 'fatal: Need to specify how to reconcile divergent branches.'
  - 'fatal: Not possible to fast-forward, aborting.'
advice: >-
  Choose `git pull --rebase` or `git pull --no-rebase`. `git config pull.rebase true` makes the first the default.
---
name: git_authentication_failed
description: The remote refused the HTTPS credentials.
tags: [git]
when:
  - regex:
      - 'fatal: Authentication failed'
      - Support for password authentication was removed
      - 'HTTP Basic: Access denied'
      - '(?:remote|ERROR): Permission to \S+ denied to'
      - 'unable to access .*returned error: 40[13]'
      - '(?:Write access to repository not granted|remote: Invalid username or (?:password|token)|authentication required but no callback set|Authentication is required but no CredentialsProvider|organization has enabled or enforced SAML SSO)'
    per_line: true
    counterexamples:
      - Authenticated to git.example.com
examples:
  - "fatal: Authentication failed for 'https://git.example.com/team/app.git/'"
  - 'remote: Support for password authentication was removed on August 13, 2021.'
  - 'remote: HTTP Basic: Access denied'
  - 'remote: Permission to team/app.git denied to ci-bot.'
  - "fatal: unable to access 'https://git.example.com/app.git/': The requested URL returned error: 403"
  - 'remote: HTTP Basic: Access denied'
  - "fatal: Authentication failed for 'https://git.example.com/app.git/'"
advice: >-
  Check that the token has not expired and has rights to this repository; most hosts refuse an account's password. A CI
  job's own token usually reaches only its repository, and may be read-only.
---
name: git_repository_not_found
description: The remote repository is not there, or is hidden from you.
tags: [git]
when:
  - regex:
      - '(?:remote|ERROR): Repository not found'
      - 'fatal: repository .* (?:not found|does not exist)'
      - does not appear to be a git repository
      - The project you were looking for could not be found
      - 'is not a valid repository name'
    per_line: true
    counterexamples:
      - Cloning into 'app'...
examples:
  - "fatal: 'origin' does not appear to be a git repository"
  - 'remote: Repository not found.'
  - "fatal: repository 'https://git.example.com/app.git/' not found"
  - 'team/app.git/lib is not a valid repository name'
advice: >-
  Check the address with `git remote -v`, or in .gitmodules for a submodule. A private repository looks missing to an
  account or token without access.
---
name: git_already_exists
description: The remote, branch or folder already exists.
tags: [git]
when:
  - regex:
      - '(?:fatal|error): (?:remote \S+|[Aa] branch named \S+|destination path .*|tag \S+) already exists'
      - \[rejected\] .*\((?:already exists|would clobber existing tag)\)
    per_line: true
    counterexamples:
      - Layer already exists
examples:
  - 'error: remote origin already exists.'
  - "fatal: destination path 'app' already exists and is not an empty directory."
  - '! [rejected]        v1.0 -> v1.0 (would clobber existing tag)'
advice: Use the one that is there (`git remote set-url`, `git switch`, `git pull`), or choose another name.
---
name: git_transfer_interrupted
description: The connection broke during a fetch or push.
tags: [git, transient]
priority: -5
when:
  - regex:
      - 'error: RPC failed; (?:curl|result=|HTTP 5)'
      - 'fatal: early EOF'
      - unexpected disconnect while reading sideband
      - 'fatal: [Tt]he remote end hung up unexpectedly'
      - 'fatal: (?:fetch-pack: invalid index-pack output|index-pack failed)'
      - 'error: \d+ bytes of body are still expected'
    per_line: true
    counterexamples:
      - 'Receiving objects: 100%'
examples:
  - 'fatal: early EOF'
  - 'fetch-pack: unexpected disconnect while reading sideband packet'
  - 'error: RPC failed; curl 92 HTTP/2 stream 0 was not closed cleanly: CANCEL (err 8)'
  - 'fatal: the remote end hung up unexpectedly'
advice: >-
  Try again. If it keeps failing, transfer less at once with `--depth 1`, or use SSH or `git -c http.version=HTTP/1.1`.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: git_remote_failed
description: Git could not talk to the remote, or the push failed.
tags: [git]
priority: -18
when:
  - regex:
      - 'fatal: Could not read from remote repository'
      - 'error: failed to push some refs'
      - 'error: [Cc]ould not fetch \S+\s*$'
    per_line: true
    counterexamples:
      - Everything up-to-date
examples:
  - 'fatal: Could not read from remote repository.'
  - "error: failed to push some refs to 'git.example.com:app.git'"
advice: >-
  The line above gives the reason. `git ls-remote` tests the address and your access; a pre-push hook can also stop a
  push.
---
name: git_lfs_failed
description: Git LFS cannot fetch a file.
tags: [git]
when:
  - regex:
      - smudge filter lfs failed
      - (?:is over its data quota|exceeded its LFS budget)
      - Object does not exist on the server
      - '(?:Smudge error: Error downloading|batch response: \S|external filter .git-lfs filter-process. failed)'
    per_line: true
    counterexamples:
      - 'Filtering content: 100%'
examples:
  - 'fatal: model.bin: smudge filter lfs failed'
  - 'batch response: This repository is over its data quota.'
  - '[404] Object does not exist on the server'
advice: >-
  `git lfs logs last` gives the reason: credentials, quota, or an object that was never pushed. `GIT_LFS_SKIP_SMUDGE=1`
  checks out without those files.
---
name: git_credentials_prompt
description: Git wanted to ask for credentials and has no terminal.
tags: [git]
when:
  - regex: 'fatal: could not read (?:Username|Password) for'
    per_line: true
    counterexamples:
      - "Username for 'https://git.example.com':"
examples:
  - "fatal: could not read Username for 'https://git.example.com': No such device or address"
  - "fatal: could not read Username for 'https://git.example.com': terminal prompts disabled"
advice: >-
  Hosts ask for a login when a repository is private, deleted or misspelt, so check the address first. If it is right,
  give the job a token through a credential helper.
---
name: git_protocol_retired
description: The address uses git://, which the host no longer serves.
tags: [git]
priority: 6
when:
  - regex:
      - unauthenticated git protocol on port 9418
      - 'fatal: unable to connect to github\.com:'
    per_line: true
    counterexamples:
      - Cloning into 'app'...
examples:
  - '  The unauthenticated git protocol on port 9418 is no longer supported.'
  - 'fatal: unable to connect to github.com:'
advice: >-
  GitHub turned off `git://` in 2022. Change the address to https, or for a dependency's, run `git config --global
  url."https://github.com/".insteadOf git://github.com/`.

name: uv_offline
description: uv needs a package that is not in its cache, and the network is turned off.
tags: [python]
priority: 3
when:
  - regex:
      - Packages were unavailable because the network was disabled
      - Network connectivity is disabled, but the requested data
    per_line: true
    counterexamples:
      - Installed 3 packages in 8ms
examples:
  - 'hint: Packages were unavailable because the network was disabled.'
  - "Network connectivity is disabled, but the requested data wasn't found in the cache for: `https://index.example/a.whl`"
advice: Drop `--offline` or UV_OFFLINE, or fill the cache first with a `uv sync` that can reach the index.
---
name: poetry_root_package_missing
description: Poetry tried to install the project itself and found no package or README.
tags: [python]
priority: 11
when:
  - regex:
      - No file/folder found for package \S
      - 'The current project could not be installed: \S'
    per_line: true
    counterexamples:
      - 'Installing the current project: app (0.1.0)'
examples:
  - 'Error: The current project could not be installed: No file/folder found for package app'
  - 'Error: The current project could not be installed: Readme path `/app/README.md` does not exist.'
advice: >-
  To install only the dependencies, as before the sources are copied into an image, pass `--no-root`. An application
  that is no package can set `package-mode = false`.
---
name: poetry_option_removed
description: The command uses an option or subcommand that this Poetry no longer has.
tags: [python]
when:
  - regex:
      - The option "--no-(?:dev|update)" does not exist
      - The (?:requested )?command "?(?:export|shell)"? does not exist
    per_line: true
    counterexamples:
      - Installing dependencies from lock file
examples:
  - The option "--no-dev" does not exist
  - The requested command export does not exist.
advice: >-
  Poetry 2 uses `--only main` for `--no-dev`, and plain `poetry lock` for `--no-update`. `export` and `shell` need
  poetry-plugin-export and poetry-plugin-shell. Pin Poetry's version in CI.
---
name: pipenv_lock_outdated
description: Pipfile.lock does not agree with the Pipfile.
tags: [python]
when:
  - regex: Your Pipfile\.lock \(\w+\) is out of date\. +Expected
    per_line: true
    counterexamples:
      - Installing dependencies from Pipfile.lock (1a2b3c)...
examples:
  - 'Your Pipfile.lock (1a2b3c) is out of date. Expected: (4d5e6f).'
  - |-
    Your Pipfile.lock (0f0f0f) is out of date.  Expected: (abcdef).
    ERROR:: Aborting deploy
advice: Run `pipenv lock` and commit Pipfile.lock. `--deploy` refuses to do that by itself.
---
name: mkdocs_strict_failed
description: MkDocs stopped because strict mode makes warnings fatal.
tags: [python]
priority: -20
when:
  - regex:
      - Aborted with \d+ (?:configuration )?warnings? in '?strict'? mode
      - WARNING +- +Doc(?:umentation)? file '.*' contains an? (?:relative )?link .* not found
    per_line: true
    counterexamples:
      - INFO    -  Documentation built in 0.52 seconds
examples:
  - Aborted with 1 warnings in strict mode!
  - WARNING -  Doc file 'index.md' contains a link 'setup.md', but the target is not found among documentation files.
advice: >-
  `mkdocs build --strict` fails on any WARNING line. Most are links: write them relative to the page, to a .md file
  inside the docs folder.

name: conda_unsolvable
description: conda cannot find or reconcile the packages.
tags: [python, conda]
when:
  - regex:
      - 'PackagesNotFoundError:'
      - 'ResolvePackageNotFound:'
      - 'UnsatisfiableError:'
      - Could not solve for environment specs
      - '(?:PackageNotFoundError: Packages? (?:missing|not found)|NoPackagesFoundError: )'
    per_line: true
    counterexamples:
      - 'Solving environment: done'
examples:
  - 'PackagesNotFoundError: The following packages are not available from current channels:'
  - 'ResolvePackageNotFound:'
  - 'UnsatisfiableError: The following specifications were found to be incompatible with each other:'
  - 'LibMamba: Could not solve for environment specs'
advice: >-
  For a package that is not found, add its channel, usually conda-forge, or move it under `pip:`. Pins with a build
  string exist only on one platform and get withdrawn: loosen them, and export with `conda env export --from-history`.
---
name: conda_not_initialised
description: The shell is not set up for conda activate.
tags: [python, conda]
when:
  - regex:
      - shell has not been properly configured
      - Run .conda init. before .conda activate
    per_line: true
    counterexamples:
      - $ conda activate base
examples:
  - "CommandNotFoundError: Your shell has not been properly configured to use 'conda activate'."
  - "CondaError: Run 'conda init' before 'conda activate'"
advice: >-
  Run `conda init` and open a new shell. In a script, use `conda run -n NAME` or first `eval "$(conda shell.bash
  hook)"`.
advice_variants:
  - tool: docker
    advice: >-
      Each RUN is a new shell, so activation does not last. Use `conda run -n NAME`, or put the environment's `bin`
      first on PATH with ENV.
  - tool: github_actions
    advice: >-
      Give the step a login shell, `shell: bash -el {0}`, or use `conda run -n NAME`.
  - platform: windows
    advice: Run `conda init powershell` or `conda init cmd.exe` and open a new shell, or use `conda run -n NAME`.
---
name: conda_environment_unusable
description: Conda cannot find or write an environment.
tags: [python, conda]
priority: -3
when:
  - regex:
      - '(?:EnvironmentLocationNotFound|EnvironmentNameNotFound|EnvironmentFileNotFound|EnvironmentNotWritableError|NoWritable\w+DirError|DirectoryNotACondaEnvironmentError|SpecNotFound): \S'
      - 'Could not find conda environment:'
      - 'CondaValueError: prefix already exists'
    per_line: true
    counterexamples:
      - 'Preparing transaction: done'
examples:
  - 'EnvironmentNameNotFound: Could not find conda environment: app'
  - 'CondaValueError: prefix already exists: /opt/conda/envs/app'
advice: >-
  See `conda env list`, and create the environment in a folder that you own. Change one that exists with `conda env
  update -f FILE`.
---
name: conda_download_failed
description: Conda could not fetch or verify a package.
tags: [python, conda]
priority: -7
when:
  - regex: '(?:CondaHTTPError|CondaSSLError|CondaVerificationError|UnavailableInvalidChannel|InvalidArchiveError|CondaToSNonInteractiveError)[:(]'
    per_line: true
    counterexamples:
      - 'Collecting package metadata: done'
examples:
  - 'CondaHTTPError: HTTP 000 CONNECTION FAILED for url <https://conda.example.com/repodata.json>'
  - 'CondaVerificationError: The package for numpy appears to be corrupted.'
advice: >-
  Check the channels, their terms and the proxy with `conda config --show-sources`, then run `conda clean --all` and try
  again.

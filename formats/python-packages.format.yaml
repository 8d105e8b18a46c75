# What pip, uv and Poetry print around the output of a build that failed.
name: pip_wrapper
role: summary
priority: 2
starts:
  - '^error: (?:subprocess-exited-with-error|metadata-generation-failed|legacy-install-failure|failed-wheel-build)'
  - '^(?:\[end of output\]|╰─> |exit code: \d+$)'
  - '^× (?:.* did not run successfully|Encountered error while|Failed to build installable)'
  - '^(?:[Nn]ote: This (?:error originates from |is an issue with the package)|hint: See above for details)'
  - '^(?:ERROR: )*(?:Failed building wheel for|Failed to build |Could not build wheels for|Failed cleaning build dir)'
  - '^(?:ERROR: )?Command (?:errored out with exit status|.* failed with error code )'
  - '^(?:ERROR: )?Complete output (?:from command |\(\d+ lines\):)'
  - '^error: (?:Setup script exited with error: )?[Cc]ommand .* (?:failed with exit|returned non-zero)'
  - '^error: Failed to build `'
  - '^(?:cause:|├─▶|╰─▶) (?:The build backend returned an error|Call to `)'
  - '^Storing (?:complete|debug) log (?:for failure )?in '
continues: '^ +(?:command|cwd): '
examples:
  - text: |
      error: subprocess-exited-with-error
      running bdist_wheel
    last_line: 1
  - text: Command python setup.py egg_info failed with error code 1 in /tmp/build/fastsum
counterexamples:
  - 'error: package directory ''shop'' does not exist'
---
# Up to version 21, pip ends a build's output with this rule.
name: pip_output_end
role: summary
after: 'Complete output (?:from command |\(\d+ lines\):)'
starts: '^-{40}$'
examples:
  - text: |
      Complete output from command python setup.py egg_info:
      This package needs a newer Python.
      ----------------------------------------
---
name: pip_notice
role: harmless
starts:
  - '^(?:\[notice\] |WARNING: Running pip as|DEPRECATION: )'
  - '^(?:WARNING: )?You (?:are using pip version|should consider upgrading)'
  - '^(?:Requirement already satisfied: |Cleaning up\.\.\.$)'
  - '^(?:warning: )?no (?:previously-included )?(?:files|directories) (?:found )?matching '
examples:
  - text: '[notice] A new release of pip is available: 24.0 -> 25.0'
---
# pip installs the packages all the same, and exits with 0.
name: pip_conflict_notice
role: harmless
starts:
  - '^ERROR: pip''s dependency resolver does not currently take into account'
  - '^(?:ERROR: )?\S+ \S+ has requirement .*, but you''ll have '
continues: '^\S+ \S+ requires .*(?:which is incompatible|which is not installed)\.$'
examples:
  - text: |
      ERROR: pip's dependency resolver does not currently take into account all the packages that are installed.
      requests 2.31.0 requires urllib3<3,>=1.21.1, but you have urllib3 1.20 which is incompatible.
      Successfully installed urllib3-1.20
    last_line: 2
---
name: pip_unresolved
role: error
priority: 1
kind: dependency
starts:
  - '^(?:ERROR: )?(?P<message>Could not find (?:a version that satisfies|any downloads that satisfy) .*)'
  - '^ERROR: (?P<message>Cannot install .* conflicting dependencies.*)'
above: '^(?:ERROR: Ignored the following|Cannot fetch index base URL|Could not fetch URL|(?:WARNING: )?Retrying \(Retry|WARNING: pip is configured)'
indented: true
continues:
  - '^(?:ERROR: )?(?:No matching distribution|No distributions (?:at all found|matching)|ResolutionImpossible)'
  - '^(?:The conflict is caused by|To fix this you could|\d\. )'
blank_lines: 1
examples:
  - text: |
      ERROR: Could not find a version that satisfies the requirement shop-absent-widget (from versions: none)
      ERROR: No matching distribution found for shop-absent-widget
      done
    message: 'Could not find a version that satisfies the requirement shop-absent-widget (from versions: none)'
    last_line: 2
---
name: pip_refused
role: error
priority: 1
kind: dependency
starts:
  - '^(?:ERROR: )?(?P<message>Cannot uninstall .*|Could not open requirements file: .*|Invalid requirement: .*)'
  - '^(?:ERROR: )?(?P<message>Could not install packages due to an .*|\S+ is not a supported wheel on this platform.*)'
  - '^(?:ERROR: )?(?P<message>(?:Package )?\S+ requires (?:a different Python: |Python ''[<>=~!]).*)'
  - '^(?:ERROR: )?(?P<message>THESE PACKAGES DO NOT MATCH THE HASHES.*)'
indented: true
examples:
  - text: "ERROR: Package 'shop' requires a different Python: 3.8.10 not in '>=3.11'"
    message: "Package 'shop' requires a different Python: 3.8.10 not in '>=3.11'"
---
name: pip_externally_managed
role: error
priority: 1
kind: config
starts: '^error: externally-managed-environment$'
indented: true
continues: '^(?:× |╰─>|note: If you believe|hint: See PEP)'
blank_lines: 2
examples:
  - text: |
      error: externally-managed-environment

      × This environment is externally managed
      ╰─> Use a virtual environment.

      hint: See PEP 668 for the detailed specification.
      done
    message: 'error: externally-managed-environment'
    last_line: 6
---
name: setuptools_compiler_missing
role: error
kind: dependency
starts: '^unable to execute \S+: No such file or directory$'
examples:
  - text: "unable to execute 'cc': No such file or directory"
---
name: uv_error
role: error
kind: dependency
starts:
  - '^× (?P<message>(?:No solution found|Failed to ).*)'
  - '^error: (?P<message>No solution found.*|The lockfile at .* needs to be updated.*)'
indented: true
continues: '^(?:╰─▶|├─▶|│|help:)'
fields:
  - '(?:╰─▶|cause:) (?P<message>Because .*)'
examples:
  - text: |
      error: No solution found when resolving dependencies
        cause: Because shop-absent-widget was not found in the provided package locations
      done
    message: Because shop-absent-widget was not found in the provided package locations
    last_line: 2
---
name: poetry_unresolved
role: error
kind: dependency
starts:
  - '^(?P<message>Because \S.* depends on .*)'
  - '^(?P<message>pyproject\.toml changed significantly since poetry\.lock.*)'
continues: '^(?:So, because|And because|Thus, | and )'
examples:
  - text: |
      Because store depends on requests (2.31.0) which depends on urllib3 (>=1.21.1,<3), urllib3 is required.
      So, because store depends on urllib3 (1.20), version solving failed.
      done
    last_line: 2
---
# Poetry's own source follows the trace of the build that failed, and says nothing of it.
name: poetry_source_excerpt
role: summary
starts: '^at \S+/poetry/\S+\.py:\d+ in \S+$'
indented: true
examples:
  - text: |
      at /usr/lib/python3/poetry/installation/chef.py:20 in _prepare
        → 20│     raise error from None
      done
    last_line: 2
---
name: conda_unresolved
role: error
kind: dependency
starts: '^(?:PackagesNotFoundError|ResolvePackageNotFound|(?:LibMamba)?UnsatisfiableError):'
indented: true
continues: '^(?:Could not solve for environment|The following package|[├└│])'
blank_lines: 1
examples:
  - text: |
      PackagesNotFoundError: The following packages are not available from current channels:

        - shop-absent-widget

      Current channels:
    last_line: 3

name: pip_no_matching_distribution
description: pip finds no release that fits.
tags: [python, pip]
priority: -6
when:
  - regex:
      - 'Could not find a version that satisfies the requirement (?P<package>\w[\w.-]*)(?:.*\(from versions: (?:(?P<none>none)|(?:[^()]*, )?(?P<newest>\d[\w.+]*))\))?'
      - No matching distribution found for (?P<package>\w[\w.-]*)
      - 'Could not find any downloads that satisfy the requirement (?P<package>\w[\w.-]*)'
      - 'No distributions (?:at all found|matching the version) for (?P<package>\w[\w.-]*)'
    per_line: true
    counterexamples:
      - 'Requirement already satisfied: torch'
examples:
  - 'ERROR: Could not find a version that satisfies the requirement torch==1.4.0 (from versions: 2.2.0)'
  - 'ERROR: No matching distribution found for cv2'
  - 'No distributions at all found for widget'
advice: >-
  Check the name, and see what exists for this Python and platform with `python -m pip index versions {package}`. A
  Python that is too new, too old or 32-bit is the usual cause.
advice_variants:
  - advice: >-
      {python_requirements[package].note}
  - tool: python2
    advice: >-
      The log shows Python 2, for which most packages stopped publishing. Install with `python3 -m pip`, or pin
      {package} to its last release for Python 2.
  - advice: >-
      The newest {package} that pip can use here is {newest}. A later one needs a newer Python or another index; if you
      pinned an earlier one, it was withdrawn or has no wheel for this Python, so loosen the pin.
  - platform: alpine
    advice: >-
      pip can use {none} of the releases of {package}. Many packages have wheels only for glibc, so try a Debian-based
      image; also check the name and the index.
  - advice: >-
      pip can use {none} of the releases of {package}. Check the name, that the index was reached and is the one that
      has it, and that the package has wheels for this Python version and processor.
---
name: pip_externally_managed
description: pip refuses to change the system's Python.
tags: [python, pip]
priority: 10
when:
  - contains:
      - 'error: externally-managed-environment'
      - This environment is externally managed
    per_line: true
    counterexamples:
      - Created an externally visible environment
examples:
  - 'error: externally-managed-environment'
  - × This environment is externally managed
advice: >-
  Install into a virtual environment, made with `python3 -m venv .venv` and then activated. Use `pipx install` for a
  command-line tool.
advice_variants:
  - tool: docker
    advice: >-
      Add `RUN python3 -m venv /opt/venv` and `ENV PATH=/opt/venv/bin:$PATH` before this step, or start from the
      official python image.
  - tool: github_actions
    advice: Add an actions/setup-python step first, whose Python pip may change, or install into a virtual environment.
---
name: pip_dependency_conflict
description: The requirements cannot all be met at once.
tags: [python, pip]
when:
  - regex:
      - these package versions have conflicting dependencies
      - 'ERROR: ResolutionImpossible'
      - No solution found when resolving
      - version solving failed
      - 'pkg_resources\.(?:Contextual)?VersionConflict:'
      - 'pkg_resources\.DistributionNotFound: (?:The '')?(?P<absent>\w[\w.<>=!~,-]*)?'
    per_line: true
    counterexamples:
      - Resolved 42 packages in 12ms
examples:
  - 'ERROR: Cannot install a==1 and b==2 because these package versions have conflicting dependencies.'
  - 'ERROR: ResolutionImpossible: for help visit the documentation'
  - '× No solution found when resolving dependencies:'
  - So, because app depends on numpy (^2), version solving failed.
  - "pkg_resources.VersionConflict: (six 1.9.0, Requirement.parse('six>=1.11'))"
advice: >-
  The lines beside this one name the requirements that exclude each other. Loosen your own pin among them, or upgrade
  the package with the older bound; `--no-deps` only moves the failure to run time.
advice_variants:
  - advice: >-
      What is installed declares that it needs `{absent}`, and this environment lacks that. Install it in a step before
      this one, with a current pip and setuptools.
  - tool: uv
    advice: >-
      The first "Because" names the requirement that cannot be met. Loosen your own pin on it, or run `uv lock
      --upgrade-package NAME`; if it is about Python's version, narrow `requires-python`.
---
name: pip_python_version
description: A package does not support this Python.
tags: [python, pip]
priority: 10
when:
  - regex:
      - requires a different Python
      - is not supported by the project
      - is not a supported wheel on this platform
      - doesn.t have a source distribution or wheel for the current platform
      - has no wheels with a matching (?:Python|platform)
      - Unable to find installation candidates for
      - No interpreter found for Python
      - supported Python range \(.*\) is not compatible
      - Current Python version \(.*\) is not allowed
      - incompatible with the project.s Python requirement
    per_line: true
    counterexamples:
      - 'Requires-Python: >=3.8'
examples:
  - "ERROR: Package 'app' requires a different Python: 3.8.18 not in '>=3.10'"
  - The currently activated Python version 3.8.18 is not supported by the project (^3.11).
  - 'ERROR: numpy-1.26.0-cp39-cp39-win_amd64.whl is not a supported wheel on this platform.'
  - "error: Distribution `lib==1.0` can't be installed because it doesn't have a source distribution or wheel for the current platform"
  - Because lib==1.0 has no wheels with a matching Python ABI tag, we can conclude that your requirements are unsatisfiable.
  - Unable to find installation candidates for lib (1.0)
  - 'error: No interpreter found for Python 3.9 in managed installations or search path'
advice: >-
  Create the environment with a Python that the package supports, or choose a release built for this one. `python -m pip
  debug --verbose` lists the wheel tags that fit.
---
name: pip_build_failed
description: pip could not build a package from source.
tags: [python, pip]
priority: -15
when:
  - regex:
      - '(?:Failed building wheel for|Could not build wheels for) (?P<package>\w[\w.-]*\w|\S)'
      - 'Failed to build installable wheels for \S'
      - 'error: (?:subprocess-exited-with-error|metadata-generation-failed|legacy-install-failure)'
      - setup\.py egg_info.? failed with error code
      - Command errored out with exit status
      - 'error: command .*(?:gcc|clang|cc|g\+\+|cl\.exe). failed with exit'
      - Failed to build (?:one or more wheels|'\S+' when)
      - Running setup\.py install for \S+ .*\.\.\. error
      - Getting requirements to build \w+ did not run successfully
      - Command .*python.* failed with error code \d
    per_line: true
    counterexamples:
      - "Building wheel for lxml (pyproject.toml): finished with status 'done'"
examples:
  - 'ERROR: Command errored out with exit status 1:'
  - 'ERROR: Failed building wheel for lxml'
  - 'error: metadata-generation-failed'
  - Command "python setup.py egg_info" failed with error code 1 in /tmp/pip-build/lxml/
  - "error: command '/usr/bin/clang' failed with exit code 1"
advice: >-
  pip found no wheel for this Python, and the package's own build failed; the cause is the last error in that output. An
  old pin on a new Python, or the reverse, is the usual reason, so change the pin, or upgrade pip so that it sees newer
  wheels.
advice_variants:
  - advice: >-
      {package} compiles against a system library. Install a compiler and run {source_builds[package].install}, or
      {source_builds[package].instead}.
  - advice: >-
      No wheel of {package} fits this Python, so it is compiled. Try a newer release, or install a compiler and run
      {source_builds[package].install}.
  - tool: python2
    advice: >-
      The log shows Python 2, which current packages do not support. Install with `python3 -m pip`, or pin the package
      that failed to its last release for Python 2.
  - platform: alpine
    advice: >-
      Alpine cannot use manylinux wheels, so pip compiles; the cause is the last error in the build's output. Run `apk
      add build-base` and add the library's `-dev` package, or use a `-slim` image.
---
name: pip_msvc_required
description: Building an extension needs Microsoft's C++ compiler.
tags: [python, pip]
priority: 10
when:
  - regex:
      - '^(?!\W*raise ).*?Microsoft Visual C\+\+ [\d.]+ (?:or greater )?is required'
      - '^(?!\W*raise ).*?Unable to find vcvarsall\.bat'
    per_line: true
    counterexamples:
      - Microsoft Visual C++ 14.0 found
examples:
  - 'error: Unable to find vcvarsall.bat'
  - 'error: Microsoft Visual C++ 14.0 or greater is required. Get it with "Microsoft C++ Build Tools"'
advice: >-
  Install Visual Studio Build Tools with "Desktop development with C++", or use a Python version for which the package
  has a wheel.
---
name: pip_database_headers_missing
description: A database driver needs its client library to build.
tags: [python, pip]
priority: 10
when:
  - regex:
      - '^(?!\W*raise ).*?(?P<command>pg_config) executable not found'
      - '^(?!\W*raise ).*?(?P<command>(?:mysql|mariadb)_config):? (?:command )?not found'
      - '^(?!\W*raise ).*?Can not find valid pkg-config name'
    per_line: true
    counterexamples:
      - checking for pg_config... yes
examples:
  - 'Error: pg_config executable not found.'
  - 'Exception: Can not find valid pkg-config name.'
  - 'OSError: mysql_config not found'
advice: >-
  mysqlclient needs pkg-config and the client's development package: default-libmysqlclient-dev on Debian and Ubuntu,
  mariadb-dev on Alpine, or mysql-client from Homebrew. PyMySQL needs no build.
advice_variants:
  - advice: >-
      To get {command}, run {commands[command].install}; the build needs a compiler too. The drivers psycopg2-binary,
      for PostgreSQL, and PyMySQL need no build.
  - advice: >-
      No wheel fits this Python, so the build looks for {command}. Choose a newer release of the driver that has one.
---
name: pip_hash_mismatch
description: A download does not have the pinned hash.
tags: [python, pip]
when:
  - contains:
      - DO NOT MATCH THE HASHES
      - Hashes are required in --require-hashes mode
    per_line: true
    counterexamples:
      - Hashes verified
examples:
  - 'ERROR: THESE PACKAGES DO NOT MATCH THE HASHES FROM THE REQUIREMENTS FILE.'
  - 'ERROR: Hashes are required in --require-hashes mode, but they are missing from some requirements.'
advice: >-
  Try once with `--no-cache-dir` in case the download was cut short. If the version changed, regenerate the hashes;
  otherwise treat the file as untrusted.
---
name: pip_project_file_missing
description: pip was pointed at a folder or file that is not there.
tags: [python, pip]
priority: 10
when:
  - regex:
      - Could not open requirements file
      - '[Nn]either .setup\.py. nor .pyproject\.toml. found'
      - '(?:Poetry could not|Unable to) find a pyproject\.toml'
      - No `pyproject\.toml` found in
      - No file/folder found for package
      - 'File "setup\.py"(?: or "setup\.cfg")? not found'
    per_line: true
    counterexamples:
      - Installing from requirements file
examples:
  - "ERROR: Could not open requirements file: [Errno 2] No such file or directory: 'requirements.txt'"
  - "ERROR: Directory '.' is not installable. Neither 'setup.py' nor 'pyproject.toml' found."
advice: >-
  Run the installer in the folder that holds the file, or give the right path. In CI, check that the checkout step came
  first.
advice_variants:
  - tool: docker
    advice: >-
      `COPY` the file into WORKDIR before this step, and check that .dockerignore does not leave it out. An ARG in the
      path must be declared in this stage.
---
name: python_venv_unavailable
description: This Python lacks the parts that create virtual environments.
tags: [python, pip]
when:
  - regex:
      - virtual environment was not created successfully
      - 'Error: Command .*ensurepip.* returned non-zero'
    per_line: true
    counterexamples:
      - created virtual environment CPython3.12
examples:
  - The virtual environment was not created successfully because ensurepip is not
  - "Error: Command '['/app/.venv/bin/python3', '-Im', 'ensurepip', '--upgrade']' returned non-zero exit status 1."
advice: >-
  On Debian and Ubuntu, install python3-venv, or python3.X-venv for another version than the default. Then delete the
  half-made environment and create it again.
---
name: poetry_lock_outdated
description: The lock file no longer matches pyproject.toml.
tags: [python, pip]
when:
  - contains:
      - changed significantly since poetry.lock
      - uv.lock` needs to be updated
    per_line: true
    counterexamples:
      - Writing lock file
examples:
  - pyproject.toml changed significantly since poetry.lock was last generated.
  - 'error: The lockfile at `uv.lock` needs to be updated, but `--locked` was provided.'
advice: >-
  Run `poetry lock` or `uv lock`, and commit the lock file. If nothing changes, CI has another version of the tool than
  you.
advice_variants:
  - tool: uv
    advice: >-
      Run `uv lock` and commit uv.lock. If nothing changes, CI has another version of uv or other index settings than
      you.
  - tool: poetry
    advice: >-
      Run `poetry lock` (with `--no-update` before Poetry 2) and commit poetry.lock. If nothing changes, CI has another
      version of Poetry than you.
---
name: pip_build_tools_outdated
description: The packaging tools and the package do not fit each other.
tags: [python, pip]
priority: 5
when:
  - regex:
      - 'invalid command .(?P<wheel>bdist_wheel)'
      - '(?P<converter>use_2to3) is invalid'
      - has no attribute .?cython_sources
      - 'AttributeError: cython_sources'
    per_line: true
    counterexamples:
      - running bdist_wheel
examples:
  - 'error in demjson setup command: use_2to3 is invalid.'
  - "error: invalid command 'bdist_wheel'"
  - 'AttributeError: cython_sources'
  - "AttributeError: 'build_ext' object has no attribute 'cython_sources'"
advice: >-
  An old package does not build with Cython 3. It is nearly always PyYAML 5.4 or 6.0, so require PyYAML 6.0.1 or later.
advice_variants:
  - advice: >-
      {wheel} comes from the package wheel. Run `python -m pip install -U pip setuptools wheel` first.
  - advice: >-
      setuptools 58 removed {converter}. Use a newer release or a successor of the package, or install `"setuptools<58"`
      and pass `--no-build-isolation`.
---
name: pip_rust_required
description: Building the package needs Rust.
tags: [python, pip]
priority: 10
when:
  - regex:
      - '[Cc]an.t find Rust compiler'
      - Cargo, the Rust package manager, is not installed
    per_line: true
    counterexamples:
      - Found Rust compiler 1.80
examples:
  - Cargo, the Rust package manager, is not installed or is not on PATH.
  - "error: can't find Rust compiler"
advice: Upgrade pip and choose a release that has a wheel for this Python, or install Rust with rustup.
---
name: pip_cannot_uninstall
description: pip will not replace a package that it did not install.
tags: [python, pip]
when:
  - regex:
      - It is a distutils installed project
      - RECORD file not found
      - 'error: uninstall-no-record-file'
    per_line: true
    counterexamples:
      - Successfully uninstalled PyYAML-6.0
examples:
  - "ERROR: Cannot uninstall 'PyYAML'. It is a distutils installed project"
  - 'ERROR: Cannot uninstall blinker 1.4, RECORD file not found.'
  - 'error: uninstall-no-record-file'
advice: The system's package manager owns it. Install into a virtual environment, or add `--ignore-installed`.
---
name: pip_package_discovery
description: setuptools cannot tell which folders are the package.
tags: [python, pip]
when:
  - regex:
      - Multiple top-level (?:packages|modules) discovered
      - Unable to determine which files to ship
      - 'error: package directory ''\S+'' does not exist'
    per_line: true
    counterexamples:
      - 'Discovered packages: app'
examples:
  - "error: Multiple top-level packages discovered in a flat-layout: ['app', 'data']."
  - 'ValueError: Unable to determine which files to ship inside the wheel'
advice: List the packages in pyproject.toml, or move the code under src/.
---
name: pip_invalid_requirement
description: A requirement or a package's metadata is malformed.
tags: [python, pip]
priority: 5
when:
  - regex:
      - 'Invalid requirement: [''"]'
      - 'InvalidVersion: Invalid version'
      - '^(?!\W*raise ).*?must be a string or list of strings containing valid project'
      - '^(?!\W*raise ).*?invalid pyproject\.toml config'
      - The Poetry configuration is invalid
    per_line: true
    counterexamples:
      - 'Processing requirement: requests>=2'
examples:
  - "ERROR: Invalid requirement: 'numpy=1.26' (from line 3 of requirements.txt)"
  - "packaging.version.InvalidVersion: Invalid version: '1.0-custom'"
  - "error in lib setup command: 'install_requires' must be a string or list of strings containing valid project/version requirement specifiers"
  - 'ValueError: invalid pyproject.toml config: `project.license`.'
advice: >-
  Correct the entry: pins take `==`, and a conda export is not a requirements file. If it is in a dependency, use a
  newer release, or the older pip and setuptools that accepted it.
---
name: pip_installation_broken
description: pip or setuptools does not match its Python.
tags: [python, pip]
priority: 3
when:
  - regex:
      - No module named .?pip(?:\._internal|\._vendor|\.req|'|\s*$)
      - 'Fatal error in launcher: Unable to create process'
      - Cannot import .setuptools\.build_meta
      - canonicalize_version\(\) got an unexpected keyword
    per_line: true
    counterexamples:
      - Successfully installed pip-24.0
examples:
  - "ModuleNotFoundError: No module named 'pip._internal'"
  - "Fatal error in launcher: Unable to create process using 'python.exe pip.exe'"
advice: >-
  Run `python -m ensurepip --upgrade`, then `python -m pip install -U pip setuptools packaging`. Create a virtual
  environment anew if it was moved or its Python changed.
---
name: python_home_wrong
description: Python cannot find its own standard library.
tags: [python, pip]
priority: 5
when:
  - regex:
      - No module named .?encodings\b
      - 'Fatal Python error: (?:init_fs_encoding|Py_Initialize|initfsencoding|init_import_site|Failed to import encodings)'
      - '^No Python at \S'
    per_line: true
    counterexamples:
      - 'Python path configuration:'
examples:
  - 'Fatal Python error: init_fs_encoding: failed to get the Python codec of the filesystem encoding'
  - "ModuleNotFoundError: No module named 'encodings'"
advice: Unset PYTHONHOME and PYTHONPATH, and create the virtual environment anew.
---
name: python_version_unavailable
description: The Python that the project asks for is not installed.
tags: [python, pip]
when:
  - regex:
      - 'pyenv: version `\S+ is not installed'
      - 'InterpreterNotFound: \S'
      - failed to find interpreter for Builtin discover
      - Python [\d.]+ was not found on your system
    per_line: true
    counterexamples:
      - 'pyenv: installed 3.12.1'
examples:
  - "pyenv: version `3.11.4' is not installed (set by .python-version)"
  - 'ERROR: InterpreterNotFound: python3.9'
advice: >-
  Install that version, with `uv python install` or `pyenv install`, and put it on PATH, or change the version that the
  project pins.
---
name: pip_version_undetected
description: The build cannot work out the package's version or name.
tags: [python, pip]
priority: 2
when:
  - regex:
      - '^(?!\W*raise ).*?(?P<plugin>setuptools.scm) was unable to detect version'
      - 'error in \S+ setup command: \S'
      - 'configuration error: `project\S*` must'
      - '^(?!\W*raise ).*?The ''(?P<retired>\w+)'' PyPI package is deprecated'
    per_line: true
    counterexamples:
      - running egg_info
examples:
  - 'LookupError: setuptools-scm was unable to detect version for /src.'
  - "error in app setup command: 'extras_require' must be a dictionary"
advice: >-
  The package's metadata and this setuptools do not fit. Upgrade pip and setuptools if they are old, and otherwise use a
  newer release of the package; in your own project, correct the field that is named.
advice_variants:
  - advice: >-
      {plugin} reads the version from Git, and this copy has no .git or no Git. Build from a clone with its tags, or set
      SETUPTOOLS_SCM_PRETEND_VERSION.
  - advice: >-
      Replace {retired} with {python_modules[retired].pypi} in the requirements, or upgrade the package that asks for
      it.
---
name: pip_install_stopped
description: A Python installer stopped.
tags: [python, pip]
priority: -21
when:
  - regex:
      - Could not install packages due to an (?:OS|Environment)Error
      - '× Failed to (?:build|download)'
      - 'error: Failed to (?:prepare distributions|install: |parse:? `|spawn: `)'
      - Backend subprocess exited when trying
      - not supporting PEP 517 builds
      - Locking Failed!
      - 'CondaEnvException: Pip failed'
      - 'error: Setup script exited with'
    per_line: true
    counterexamples:
      - Successfully installed app-1.0
examples:
  - '× Failed to build `lxml==4.6.0`'
  - 'CondaEnvException: Pip failed'
advice: >-
  The cause is in the output next to this line; `-v` shows more. Try a fresh virtual environment with a current
  installer, and a Python for which the package has wheels.
---
name: python_environment_missing
description: The installer has no environment that it may write to.
tags: [python, pip]
when:
  - regex:
      - Could not find an activated virtualenv
      - 'error: No virtual environment found'
      - can.t create or remove files in install directory
      - Can not perform a '--user' install
    per_line: true
    counterexamples:
      - 'Creating virtual environment at: .venv'
examples:
  - 'error: No virtual environment found; run `uv venv` to create an environment'
  - "error: can't create or remove files in install directory"
advice: Create one with `python -m venv .venv` or `uv venv`, activate it, and install without `sudo` or `--user`.
---
name: python_requirement_unknown
description: The resolver finds no such package or version.
tags: [python, pip]
priority: 2
when:
  - regex:
      - 'Because (?P<package>\w[\w.-]*) was not found in the (?:package registry|provided package locations)'
      - 'Because there is no version of (?P<package>\w[\w.-]*)'
      - 'depends on (?P<package>\w[\w.-]*) \([^)]*\) which doesn''t match any versions'
    per_line: true
    counterexamples:
      - 'Resolved 12 packages in 40ms'
examples:
  - 'Because app depends on widget (9.0) which doesn''t match any versions, version solving failed.'
  - 'Because widget was not found in the package registry and your project depends on widget, we can conclude that'
advice: >-
  This is no conflict: the index has no {package}, or not in that version. Check the spelling and the pin, and for a
  private package, that its index and credentials are set in this job.
advice_variants:
  - advice: >-
      {python_requirements[package].note}
---
name: pip_python_too_old
description: A package refuses to build on a Python this old.
tags: [python, pip]
priority: 8
when:
  - regex:
      - '(?:Error|Exception): Python (?:version )?>= ?(?P<needed>3\.\d+)\S* (?:is )?required'
      - '^(?!\W*(?:raise|print|sys\.exit)\b)(?!.*\b(?:WARNING|DEPRECATION|Ignor|Link |Skipping)).*?\b[\w-]+ requires Python (?:>= ?(?P<needed>3\.\d+))'
      - '^\s*[\w-]+ requires Python (?P<needed>3\.\d+) or (?:later|newer|above|higher)'
      - '\w requires Python ''>=(?P<needed>3\.\d+)[^'']*'' but the running Python is'
    per_line: true
    counterexamples:
      - 'Requires-Python: >=3.9'
examples:
  - 'RuntimeError: Python version >= 3.9 required.'
  - 'Exception: widget requires Python >= 3.8.'
  - 'Widget requires Python 3.8 or later.'
advice: >-
  Install with Python {needed} or later, or pin the package to its last release for this one. An old pip picks releases
  that do not fit, so upgrade pip first.
---
name: pip_internals_used
description: A setup.py uses pip's internals, which have changed.
tags: [python, pip]
priority: 12
when:
  - regex:
      - '''ParsedRequirement'' object has no attribute ''req'''
      - 'No module named ''?pip\.(?:req|download)\b'
      - 'cannot import name ''get_installed_distributions'''
      - 'module ''pip'' has no attribute ''(?:main|get_installed_distributions)'''
    per_line: true
    counterexamples:
      - 'from pip._internal.req import parse_requirements'
examples:
  - 'AttributeError: ''ParsedRequirement'' object has no attribute ''req'''
  - 'ModuleNotFoundError: No module named ''pip.req'''
advice: >-
  pip has no stable interface to import. Read the requirements file as plain lines in setup.py; if it is a dependency's,
  use a newer release, or pin the pip that it was written for.

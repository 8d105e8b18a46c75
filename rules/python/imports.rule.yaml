name: python_module_not_found
description: Python cannot find an imported module.
tags: [python]
when:
  - regex:
      - '(?:ModuleNotFoundError|ImportError): No module named ''(?P<module>(?:(?P<parent>\w[\w.]*)\.)?\w+)'''
      - '(?:ModuleNotFoundError|ImportError): No module named [^\w\s'']?(?P<module>\w[\w.]*)'
      - '[Pp]ython[\d.]*(?:\.exe)?: No module named [^\w\s]?(?P<module>\w[\w.]*)'
      - 'ImportError: Missing optional dependency .(?P<module>\w[\w.-]*)'
      - 'PackageNotFoundError: (?:No package metadata was found for )?(?P<module>\w[\w.-]*)'
    per_line: true
    counterexamples:
      - 'except ModuleNotFoundError:'
examples:
  - "ModuleNotFoundError: No module named 'requests'"
  - 'ImportError: No module named yaml'
  - '/usr/bin/python3: No module named pytest'
  - "ImportError: Missing optional dependency 'openpyxl'.  Use pip or conda to install openpyxl."
  - 'importlib.metadata.PackageNotFoundError: No package metadata was found for tqdm'
advice: >-
  If {module} is your own code, run from the project's root with `python -m`, or install the project with `pip install
  -e .`. If it is a dependency, look up which distribution provides it, since the names can differ, and install that for
  the interpreter that failed.
advice_variants:
  - advice: >-
      {python_modules[module].note}
  - advice: >-
      Python {python_modules[module].removed} removed {module} from the standard library. Upgrade the package that
      imports it, or {python_modules[module].instead}.
  - advice: >-
      {module} is in the standard library only from Python {python_modules[module].added} on. Use a newer Python, or
      {python_modules[module].instead}.
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. If {module} is a dependency, add its package to `dependencies`,
      to `build-system` if the build imports it, or to `python3.withPackages`.
  - advice: pip cannot install {module}. For the system's own Python, run {python_modules[module].install}.
  - tool: build_isolation
    advice: >-
      If a package's build imports {module}, it runs in an environment of its own that lacks
      {python_modules[module].pypi}. Add that to its `build-system.requires`, or install it first and pass
      `--no-build-isolation`.
  - tool: uv
    advice: >-
      Run `uv add {python_modules[module].pypi}`, which provides {module}. If the project lists it already, sync its
      group or extra and start the command with `uv run`.
  - tool: poetry
    advice: >-
      Run `poetry add {python_modules[module].pypi}`, which provides {module}. If the project lists it already, install
      its group or extra and start the command with `poetry run`.
  - tool: pipenv
    advice: >-
      Run `pipenv install {python_modules[module].pypi}`, which provides {module}. If the Pipfile lists it already,
      start the command with `pipenv run`.
  - tool: tox
    advice: >-
      Add {python_modules[module].pypi}, which provides {module}, to `deps` or `extras` of the tox environment; tox does
      not see what is installed outside it.
  - tool: conda
    advice: >-
      Add the package that provides {module} ({python_modules[module].pypi} on PyPI) to the conda environment, and check
      that this environment is active in the step that failed.
  - advice: >-
      Run `python -m pip install {python_modules[module].pypi}` with the interpreter that failed, and add
      {python_modules[module].pypi} to the requirements. If it is listed there, this step runs in another environment.
  - advice: >-
      Python found {parent}, but no {module} in it. The installed version may be too old or too new, a file or folder of
      yours may hide the real {parent}, or, in your own package, the part was left out of the build.
---
name: python_stdlib_module_removed
description: The code imports a module that this Python no longer ships.
tags: [python]
priority: 10
when:
  - regex:
      - 'No module named [^\w\s]?(?P<module>distutils|imp|cgi|asyncore|asynchat|imghdr|audioop|telnetlib|pipes|lib2to3|smtpd|crypt)\b(?:\.(?P<part>util|cmd|core|spawn|sysconfig)\b)?'
      - 'AttributeError: module .(?P<module>pkgutil). has no attribute .ImpImporter'
    per_line: true
    counterexamples:
      - "ModuleNotFoundError: No module named 'importlib_metadata'"
examples:
  - "ModuleNotFoundError: No module named 'distutils'"
  - "AttributeError: module 'pkgutil' has no attribute 'ImpImporter'. Did you mean: 'zipimporter'?"
advice: >-
  An old pip or setuptools uses a part of {module} that Python 3.12 removed. Run `python -m ensurepip --upgrade` and
  upgrade setuptools; if it happens while a package builds, use a newer release of that package, which has a wheel.
advice_variants:
  - advice: >-
      This Python has {module} without its part `{part}`, as on Debian and Ubuntu up to Python 3.11. Install
      python3-distutils there, or python3.X-distutils for another version than the default.
  - tool: build_isolation
    advice: >-
      Python {python_modules[module].removed} removed {module}, which the build of an old package imports. Use a newer
      release of that package, or an older Python.
  - advice: >-
      Python {python_modules[module].removed} removed {module} from the standard library. Upgrade the package that
      imports it, or {python_modules[module].instead}.
---
name: python_setuptools_missing
description: The code needs pkg_resources or setuptools, which is not installed.
tags: [python]
priority: 10
when:
  - regex:
      - 'No module named [^\w\s]?(?:(?P<dropped>pkg_resources)|setuptools)\b'
      - since setuptools is not available in the build environment
      - 'setuptools must be installed to install from a source'
    per_line: true
    counterexamples:
      - "ModuleNotFoundError: No module named 'setuptools_rust'"
examples:
  - "ModuleNotFoundError: No module named 'pkg_resources'"
  - 'ImportError: No module named setuptools'
  - 'setuptools must be installed to install from a source distribution'
advice: >-
  Run `python -m pip install setuptools` with the interpreter that failed. Virtual environments no longer include it
  from Python 3.12 on.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build sees only what it declares. Add setuptools to `build-system` (or `nativeBuildInputs`), or to
      `dependencies` if the program imports it when it runs.
  - tool: build_isolation
    advice: >-
      The build of an old package imports {dropped}, which recent setuptools no longer has. Use a newer release of that
      package, or install `"setuptools<81"` and pass `--no-build-isolation`.
  - advice: >-
      {dropped} was part of setuptools, whose recent releases drop it. Run `python -m pip install "setuptools<81"`, and
      upgrade what imports it; your own code can use importlib.metadata.
---
name: python_built_without_module
description: Python itself was built without a standard extension module.
tags: [python]
priority: 20
when:
  - regex:
      - 'No module named [^\w\s]?(?P<module>_(?:ssl|sqlite3|ctypes|bz2|lzma|curses))\b'
      - 'No module named [^\w\s]?(?P<tk>_tkinter)\b'
      - the SSL module is not available
    per_line: true
    counterexamples:
      - "ModuleNotFoundError: No module named '_cffi_backend'"
examples:
  - "ModuleNotFoundError: No module named '_ctypes'"
  - SSLError("Can't connect to HTTPS URL because the SSL module is not available.")
advice: >-
  This Python was compiled without the library's headers, and pip cannot add the module. Install them (for SSL, OpenSSL
  1.1.1 or later), then build Python again, or use a prebuilt one.
advice_variants:
  - advice: >-
      pip cannot install {tk}. A packaged Python keeps it apart, in python3-tk (Debian, Ubuntu), python3-tkinter
      (Alpine, Fedora) or python-tk (Homebrew); one that you compiled needs Tk's headers and a new build.
  - advice: >-
      This Python was compiled without {module}, and pip cannot add it. Run {python_modules[module].install}, then build
      Python again.
---
name: python_cannot_import_name
description: A module does not have the name imported from it.
tags: [python]
when:
  - regex:
      - 'ImportError: cannot import name [^\w\s]?(?P<name>\w+)(?:'' from ''(?P<library>collections|typing|enum|datetime|inspect|setuptools|werkzeug\.urls|markupsafe|jinja2|django\.utils\.\w+|huggingface_hub|urllib3[\w.]*)'')?'
    per_line: true
    counterexamples:
      - from werkzeug.urls import url_quote
examples:
  - "ImportError: cannot import name 'url_quote' from 'werkzeug.urls'"
  - 'ImportError: cannot import name nope'
advice: >-
  If the module is a dependency, its installed version has no {name}: upgrade the package that imports it, or pin the
  one that provided it (`python -m pip check` shows mismatches). If it is yours, look for a rename, an import cycle, or
  a file that hides a library of the same name.
advice_variants:
  - advice: Here, {library} has no {name}. {python_names[name].note}
---
name: python_circular_import
description: Two modules import each other.
tags: [python]
priority: 10
when:
  - contains: most likely due to a circular import
    per_line: true
    counterexamples:
      - '# imported late to avoid a circular import'
examples:
  - "ImportError: cannot import name 'db' from partially initialized module 'app' (most likely due to a circular import)"
  - "AttributeError: partially initialized module 'random' has no attribute 'randint' (most likely due to a circular import)"
advice: >-
  Move the shared code to a third module, or import inside the function that needs it. If a file of yours has the name
  of the library that it imports, rename the file.
---
name: python_relative_import
description: A relative import ran outside its package.
tags: [python]
when:
  - regex:
      - '[Aa]ttempted relative import (?:with no known parent|beyond top-?level|in non-)'
      - cannot perform relative import
    per_line: true
    counterexamples:
      - W0403 relative import
examples:
  - "SystemError: Parent module '' not loaded, cannot perform relative import"
  - 'ImportError: attempted relative import with no known parent package'
  - 'ValueError: Attempted relative import in non-package'
advice: >-
  Run the file as a module from the folder above the package, `python -m package.module`, or use absolute imports.
---
name: python_extension_load_failed
description: A compiled extension does not fit this interpreter or its libraries.
tags: [python]
when:
  - contains:
      - 'ImportError: DLL load failed'
      - 'ImportError: dlopen('
      - '[WinError 126]'
      - dynamic module does not define
    per_line: true
    counterexamples:
      - DLL loaded
examples:
  - 'ImportError: DLL load failed while importing _pywrap: The specified module could not be found.'
  - 'ImportError: dlopen(/opt/venv/lib/_psycopg.so, 0x0002): symbol not found in flat namespace'
  - 'OSError: [WinError 126] The specified module could not be found'
  - 'ImportError: dynamic module does not define module export function (PyInit_fast)'
advice: >-
  Reinstall the package in a clean environment with `python -m pip install --force-reinstall --no-cache-dir`, so that it
  is built for this Python and processor.
advice_variants:
  - platform: windows
    advice: >-
      The extension, or a DLL that it needs, is missing or for another architecture. Install the Visual C++
      Redistributable and reinstall the package; since Python 3.8, a DLL's folder needs `os.add_dll_directory`, as PATH
      is not searched.
---
name: cython_compile_error
description: Cython could not compile a source file.
tags: [python, build]
priority: -15
when:
  - regex: '^\s*Error compiling Cython file:'
    per_line: true
    counterexamples:
      - Compiling fast.pyx because it changed.
examples:
  - |-
    Error compiling Cython file:
        return missing
               ^
    fast.pyx:2:11: undeclared name not builtin: missing
  - |2-
          Error compiling Cython file:
          fast.pyx:9:4: Cannot assign type 'int' to 'char *'
advice: >-
  If the .pyx file is a dependency's, that release does not suit this Cython, often because it predates Cython 3:
  upgrade it, or take one that has a wheel. For your own, `cython FILE` repeats the error without a whole build.

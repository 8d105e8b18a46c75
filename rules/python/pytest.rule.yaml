name: python_assertion_failed
description: An assertion in a Python test or program failed.
tags: [python, test]
priority: -23
when:
  - regex: '^\s*AssertionError(?:: (?!expected .* to ).*)?$'
    per_line: true
    counterexamples:
      - 'with pytest.raises(AssertionError):'
      - 'AssertionError: expected 1 to equal 2'
unless:
  - regex: \.[cm]?[jt]sx?:\d+:\d+\)?$
    per_line: true
examples:
  - 'AssertionError: 1 != 2'
  - |-
    Traceback (most recent call last):
      File "app.py", line 3, in <module>
        assert total > 0
    AssertionError
advice: >-
  The last frame of the traceback is the check that failed. If it is in a library, the lines above that `assert` show
  what it expects of your input; if it shows no values, give it a message that prints them.
---
name: pytest_fixture_not_found
description: A test asks for a fixture that does not exist.
tags: [python, test]
when:
  - regex: \bfixture .(?P<fixture>\w+). not found
    per_line: true
    counterexamples:
      - SETUP F fixture 'db'
examples:
  - E       fixture 'mocker' not found
  - fixture 'db' not found
advice: >-
  Define {fixture} in a conftest.py at or above the test, or install the plugin that provides it. `pytest --fixtures`
  lists those in reach.
---
name: python_test_failed
description: A pytest test failed or could not be collected.
tags: [python, test]
priority: -22
when:
  - regex:
      - ^(?:FAILED|ERROR) (?:\[[\d.]+s\] )?\S+\.py(?:::| - |\s*$)
      - 'Interrupted: \d+ errors? during collection'
      - ^_{3,} (?:ERROR (?:at (?:setup|teardown) of|collecting) \S+|(?:\w+\.)?test\w*(?:\[.*\])?) _{3,}$
      - '^E   +[\w.]*(?:Error|Exception)(?:: .*)?$'
      - '^\[gw\d+\] (?:\[ *\d+%\] )?(?:FAILED|ERROR) \S+\.py::'
      - '^\S+\.py::\S+ (?:FAILED|ERROR)(?: +\[ *\d+%\])?$'
    per_line: true
    counterexamples:
      - tests/test_sum.py::test_failed_login PASSED
examples:
  - 'FAILED tests/test_sum.py::test_sum - app.Rejected: no stock'
  - '!!! Interrupted: 1 error during collection !!!'
  - |-
    ______________ test_sum ______________
    E       shop.Rejected: no stock
  - '[gw1] [ 66%] FAILED tests/test_cart.py::test_total'
advice: >-
  Run it alone with `pytest FILE::TEST -l`, which shows the local variables, or add `--pdb` to stop there. An ERROR,
  unlike a FAILED, was raised by a fixture or an import, outside the test's own body.
---
name: python_type_check_failed
description: A Python type checker found an error.
tags: [python, lint]
priority: -14
when:
  - regex:
      - '\.pyi?:\d+(?::\d+)?(?::| -) error: \S'
      - ^error\[(?:invalid-(?:argument-type|assignment|return-type)|unresolved-(?:attribute|reference|import))\]
    per_line: true
    counterexamples:
      - 'Success: no issues found in 3 source files'
examples:
  - 'app.py:3: error: Incompatible return value type (got "int", expected "str")'
  - 'app.pyi:8:1: error: Name "Item" is not defined'
advice: >-
  Run the checker in the project's environment and at the version that CI pins, since a new release of it or of a
  library's stubs finds new errors. `reveal_type(x)` shows what it infers.
---
name: pytest_setup_failed
description: pytest could not load its configuration or collect tests.
tags: [python, pytest]
priority: -21
when:
  - regex:
      - ImportError while (?:loading conftest|importing test module)
      - 'import file mismatch:'
      - async def functions are not natively supported
      - 'ERROR: file or directory not found:'
      - Database access not allowed, use the
    per_line: true
    counterexamples:
      - collected 12 items
examples:
  - ImportError while loading conftest 'tests/conftest.py'.
  - 'Failed: async def functions are not natively supported.'
advice: >-
  Install the project with its test dependencies and plugins, and run `python -m pytest` from its root. Test files of
  one name need packages or `--import-mode=importlib`.
---
name: coverage_below_threshold
description: Test coverage is below the required level.
tags: [python, pytest]
priority: -20
when:
  - regex:
      - Required test coverage of \S+ not reached
      - 'Coverage failure: total of'
      - coverage threshold for \w+ \(.*\) not met
      - 'ERROR: Coverage for \w+ .*does not meet'
      - coverage threshold for \w+ \(.*\) was not met
      - Coverage checks have not been met
      - is below the expected minimum coverage
    per_line: true
    counterexamples:
      - Required test coverage of 80% reached.
examples:
  - 'FAIL Required test coverage of 90% not reached. Total coverage: 80%'
  - 'Jest: "global" coverage threshold for lines (80%) not met: 70%'
advice: >-
  Add tests for the lines that the report lists. A sudden large drop means that tests did not run or the measured paths
  changed.
---
name: sphinx_build_failed
description: Sphinx could not build the documentation.
tags: [python, pytest]
priority: -20
when:
  - regex:
      - '^(?:Sphinx error|Extension error(?: \(\S+\))?|Theme error|Warning, treated as error):\s*$'
      - 'sphinx\.errors\.\w+: \S'
      - build finished with problems, \d+ warnings?
      - '\.rst:\d+: (?:ERROR|CRITICAL): \S'
      - '\.rst:\d+: WARNING: (?:toctree contains reference|undefined label|unknown document|Title underline too short)'
    per_line: true
    counterexamples:
      - build succeeded, 2 warnings.
examples:
  - 'Warning, treated as error:'
  - 'sphinx.errors.ExtensionError: Could not import extension myst_parser'
  - build finished with problems, 2 warnings (with warnings treated as errors).
advice: >-
  With `-W` any warning fails the build, and `-E` reads every page again so that you see them all too. An unknown
  directive needs its extension in conf.py, and autodoc needs your package installed.
---
name: pytest_assertion_failed
description: An assertion in a pytest test failed.
tags: [python, test]
priority: -10
when:
  - regex:
      - ^E\s+assert \S
      - '^E\s+AssertionError(?:: .*)?$'
      - ^FAILED \S+::.* - (?:assert|AssertionError)
      - '^E\s+Failed: DID NOT (?:RAISE|WARN)'
    per_line: true
    counterexamples:
      - 'with pytest.raises(AssertionError):'
examples:
  - E       assert 3 == 4
  - FAILED tests/test_sum.py::test_sum - assert 3 == 4
  - "E       Failed: DID NOT RAISE <class 'ValueError'>"
advice: >-
  Run it alone with `pytest FILE::TEST -vv`, which prints the whole difference; `-l` adds the local variables. If it
  passes alone, it depends on the order of the tests or on state that they share.
---
name: unittest_test_failed
description: A test that unittest ran failed.
tags: [python, test]
priority: -21
when:
  - regex:
      - '^(?:FAIL|ERROR): test\w* \((?P<test>(?!unittest\.loader|__main__)[\w.]+)\)'
      - ^test\w* \((?P<test>(?!unittest\.loader|__main__)\w+\.[\w.]+)\) \.\.\. (?:FAIL|ERROR)$
    per_line: true
    counterexamples:
      - test_sum (tests.SumTest.test_sum) ... ok
examples:
  - |-
    FAIL: test_sum (tests.SumTest.test_sum)
    AssertionError: 1 != 2
  - 'ERROR: test_load (tests.test_io.LoadTest)'
  - test_total (test_cart.CartTest.test_total) ... FAIL
advice: >-
  Run it alone with `python -m unittest -v {test}`, or `manage.py test {test}` under Django. Set `self.maxDiff = None`
  if the difference is cut short.
---
name: unittest_script_failed
description: A unittest file that was run as a script failed, or a test module could not be imported.
tags: [python, test]
priority: -22
when:
  - regex: '^(?:FAIL|ERROR): \w+ \((?:__main__\.|unittest\.loader\.)[\w.]+\)'
    per_line: true
    counterexamples:
      - test_sum (__main__.SumTest.test_sum) ... ok
examples:
  - 'FAIL: test_sum (__main__.SumTest.test_sum)'
  - 'ERROR: test_io (unittest.loader._FailedTest.test_io)'
advice: >-
  Run the file by itself with `python -m unittest -v FILE`, and choose one test with `-k NAME`. `_FailedTest` means that
  the file could not be imported, so none of its tests ran.
---
name: python_doctest_failed
description: An example in a docstring prints something else than it shows.
tags: [python, test]
priority: -20
when:
  - regex:
      - ^Failed example:$
      - \*\*\*Test Failed\*\*\* \d+ failure
      - ^_+ \[doctest\] \S+ _+$
    per_line: true
    counterexamples:
      - 3 passed and 0 failed.
examples:
  - |-
    File "sums.py", line 4, in sums.add
    Failed example:
        add(1, 2)
    Expected:
        4
    Got:
        3
  - ______ [doctest] sums.add ______
advice: >-
  Doctest compares the printed text exactly, so a changed `repr` or order is enough. Update the example, or add `#
  doctest: +ELLIPSIS` and put `...` for the part that varies.
---
name: pytest_option_unknown
description: pytest was given an option that none of its installed plugins defines.
tags: [python, test]
priority: 1
when:
  - regex: '(?:pytest|py\.test|pytest/__main__\.py|-m pytest): error: unrecognized arguments: (?P<option>-[\w-]+)'
    per_line: true
    counterexamples:
      - pytest --cov=app
  - regex: '^\s*(?:inifile|rootdir): \S'
    per_line: true
examples:
  - |-
    pytest: error: unrecognized arguments: --cov=app
      inifile: None
      rootdir: /app
  - |-
    python -m pytest: error: unrecognized arguments: -n
      inifile: /app/pyproject.toml
advice: >-
  Install the plugin that adds {option} in this environment: pytest-cov for `--cov`, pytest-xdist for `-n`,
  pytest-timeout for `--timeout`. The option may come from `addopts` in the configuration.
---
name: pytest_timed_out
description: pytest-timeout stopped a test.
tags: [python, test]
priority: -2
when:
  - regex:
      - 'Failed: Timeout (?:>[\d.]+s|\(>[\d.]+s\) from pytest-timeout)'
      - ^\+{5,} Timeout \+{5,}$
    per_line: true
    counterexamples:
      - 'timeout: 60.0s'
examples:
  - 'E       Failed: Timeout >60.0s'
  - 'E   Failed: Timeout (>1.0s) from pytest-timeout.'
  - +++++++++++++++++++++++++++++++++++ Timeout ++++++++++++++++++++++++++++++++++++
advice: >-
  The last frame shows what the test was waiting for, often a lock, a socket or a child process. If the work is just
  slow, give this test more with `@pytest.mark.timeout(SECONDS)`.
---
name: pytest_worker_crashed
description: A pytest-xdist worker died while it ran a test.
tags: [python, test]
priority: -8
when:
  - regex:
      - worker '?gw\d+'? crashed while running
      - '\[gw\d+\] node down: Not properly terminated'
    per_line: true
    counterexamples:
      - '[gw0] [ 50%] PASSED tests/test_sum.py::test_sum'
examples:
  - worker 'gw1' crashed while running 'tests/test_big.py::test_load'
  - '[gw1] node down: Not properly terminated'
advice: >-
  The process ended without an exception, which usually means too little memory, a crash in native code or a hard
  timeout. Run that test with `-n 0` to see how it dies.
---
name: tox_command_failed
description: A command in a tox or nox environment failed.
tags: [python, test]
priority: -29
when:
  - regex:
      - 'ERROR: +InvocationError(?: for command |: )'
      - '^\s*[\w.-]+: FAIL code -?\d+ \([\d.]+'
      - '^ERROR: +[\w.-]+: commands failed'
      - nox > Command .* failed with exit code
    per_line: true
    counterexamples:
      - '  py312: OK (3.10=setup[1.00]+cmd[2.10] seconds)'
examples:
  - 'ERROR: InvocationError for command /app/.tox/py3/bin/pytest (exited with code 1)'
  - '  py312: FAIL code 1 (3.10=setup[1.00]+cmd[2.10] seconds)'
advice: >-
  The cause is in that command's own output, above. `tox -e NAME` or `nox -s NAME` runs one environment; both install
  their own dependencies, so versions can differ from yours.
---
name: behave_step_failed
description: A step of a behave scenario failed.
tags: [python, test]
priority: -21
when:
  - regex: '^\s+(?:ASSERT FAILED|Assertion Failed): '
    per_line: true
    counterexamples:
      - '    Then the total is 7 # features/steps/cart.py:4'
  - regex: '^\s+(?:Given|When|Then|And|But) .* # \S+\.py:\d+'
    per_line: true
examples:
  - |2-
        Then the total is 7 # features/steps/cart.py:4
          ASSERT FAILED: 8 is not 7
  - |2-
        When I pay # features/steps/pay.py:9
          Assertion Failed: no card
advice: >-
  Run that scenario alone with `behave FILE.feature:LINE`, and add `--no-capture` to see what its steps print.

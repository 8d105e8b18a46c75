name: r_package_unavailable
description: R's repositories have no such package for this version of R.
tags: [r]
when:
  - regex:
      - '[Pp]ackages? [‘''](?P<package>[\w.]+)[’''].* (?:is|are) not available (?:\(for R version|for this version of R)'
      - 'ERROR: dependenc(?:y|ies) [‘''](?P<package>[\w.]+)[’''].* not available for package'
    per_line: true
    counterexamples:
      - '* DONE (shop)'
examples:
  - 'Error: package ‘shop’ is not available (for R version 4.0.2)'
  - 'ERROR: dependency ‘shop’ is not available for package ‘app’'
advice: >-
  Unless {package} failed to build further up, it needs a newer R, was archived, or is on Bioconductor and not CRAN.
  Upgrade R, or install from a dated snapshot or with `remotes::install_version`.
---
name: r_package_not_installed
description: An R package is not installed.
tags: [r]
when:
  - regex: there is no package called [‘'](?P<package>[\w.]+)
    per_line: true
    counterexamples:
      - 'Loading required package: stats'
examples:
  - 'Error in library(shop) : there is no package called ‘shop’'
  - "  there is no package called 'testthat'"
advice: >-
  Declare {package} in DESCRIPTION or the lock file, and install it. `install.packages` only warns when a build fails,
  so look further up for "non-zero exit status".
---
name: r_package_build_failed
description: An R package does not build.
tags: [r]
priority: -17
when:
  - regex:
      - 'ERROR: (?:compilation|configuration|lazy loading) failed for package [‘''](?P<package>[\w.]+)'
      - installation of package [‘'](?P<package>[\w.]+)[’'] had non-zero exit status
    per_line: true
    counterexamples:
      - '* installing *source* package ‘shop’ ...'
examples:
  - 'ERROR: configuration failed for package ‘xml2’'
  - '  installation of package ‘curl’ had non-zero exit status'
advice: >-
  The first error above is the cause. On Linux R builds from source, so {package} usually lacks a compiler or a
  library's development files; see its `SystemRequirements`.
---
name: testthat_test_failed
description: A testthat test failed.
tags: [r]
priority: -20
when:
  - regex:
      - (?:Failure|Error) \(['‘]?test[\w.-]*\.[Rr]:\d+
      - '(?:──|--) \d+\. (?:Failure|Error): \S'
      - \[ FAIL [1-9]\d* \| WARN \d+
      - '(?:Failure|Error): .* \(@\S+\.[Rr]#\d+\)'
      - ^(?:─+|--) (?:\d+\. )?(?:Failure|Error) \(\S+\.[Rr]:\d+
    per_line: true
    counterexamples:
      - '[ FAIL 0 | WARN 0 | SKIP 0 | PASS 4 ]'
examples:
  - "── Failure ('test-sum.R:3:3'): adds ──"
  - '[ FAIL 1 | WARN 0 | SKIP 0 | PASS 3 ]'
  - '1. Failure: adds up (@test-cart.R#4)'
advice: >-
  Run that file with `devtools::test(filter = "NAME")`, where NAME is its name without `test-`. If it fails only under
  `R CMD check`, it uses a file or package that the installed package lacks.
---
name: r_check_failed
description: R CMD check found an error or a warning.
tags: [r]
priority: -22
when:
  - regex:
      - ^[*❯] checking .* \.\.\. (?:\[\S+\] )?(?:ERROR|WARNING)$
      - R CMD check found (?:ERROR|WARNING|NOTE)s
      - ^Running (?:the tests|examples) in [‘'"]\S+\.R[’'"] failed
    per_line: true
    counterexamples:
      - '* checking examples ... OK'
examples:
  - '* checking for missing documentation entries ... WARNING'
  - 'Error: R CMD check found WARNINGs'
  - Running examples in ‘cart-Ex.R’ failed
advice: >-
  The lines under that check give the reason, and CI often fails on a WARNING too. `devtools::check()` repeats it; for
  documentation, run `devtools::document()` and commit the result.
---
name: r_error
description: An R script stopped with an error.
tags: [r]
priority: -28
when:
  - regex:
      - '^Error in [\w.:]+\(.*\) ?:(?: |$)'
      - ^Execution halted$
    per_line: true
    counterexamples:
      - 'Warning in mean.default(x) : argument is not numeric'
examples:
  - 'Error in log(x) : non-numeric argument to mathematical function'
  - Execution halted
advice: >-
  The `Calls:` line shows the way from your code to the function that stopped. Run the script in a fresh R and call
  `traceback()`; objects in your own workspace do not exist in CI.

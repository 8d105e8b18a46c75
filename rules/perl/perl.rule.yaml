name: perl_module_not_found
description: Perl cannot find a module.
tags: [perl]
when:
  - regex:
      - '^(?!.*debconf: ).*?Can.t locate (?P<file>\S+\.pm) in @INC'
    per_line: true
    counterexamples:
      - '@INC has 8 entries'
examples:
  - Can't locate JSON/XS.pm in @INC (you may need to install the JSON::XS module)
  - "Can't locate DBI.pm in @INC (@INC contains: /usr/share/perl5)"
advice: >-
  If {file} is the project's own, add its folder with `-I`, `use lib` or PERL5LIB; since Perl 5.26 the current folder is
  not searched. Otherwise install the module with `cpanm`.
advice_variants:
  - advice: Run `cpanm {perl_modules[file].module}`, or for the system's own Perl, {perl_modules[file].install}.
  - advice: Run `cpanm {perl_modules[file].module}` with the Perl that failed.
---
name: perl_compile_error
description: Perl cannot compile a script or a module.
tags: [perl]
priority: -10
when:
  - regex:
      - syntax error at \S+ line \d+, (?:near|at EOF)
      - Global symbol "\S+" requires explicit package
      - BEGIN failed--compilation aborted
      - aborted due to compilation errors
    per_line: true
    counterexamples:
      - app.pl syntax OK
examples:
  - syntax error at app.pl line 4, near "){"
  - Global symbol "$n" requires explicit package name at app.pl line 7.
advice: >-
  Fix the first message, and check with `perl -c`. Declare variables with `my`; the later messages usually follow from
  the first.
---
name: perl_undefined_call
description: Perl code calls something that is not defined.
tags: [perl]
when:
  - regex:
      - Undefined subroutine &\S+ called
      - Can.t (?:locate object method "|call method "\w+" on|use an undefined value as|use string \(.*\) as an? \w+ ref)
    per_line: true
    counterexamples:
      - Subroutine run redefined at app.pl line 3.
examples:
  - Undefined subroutine &main::run called at app.pl line 3.
  - Can't call method "prepare" on an undefined value at app.pl line 9.
advice: >-
  Load the module and import the name. If the value is undefined, the call that should have made it failed: check its
  result.
---
name: perl_binary_mismatch
description: A compiled Perl module was built for another Perl.
tags: [perl]
priority: 5
when:
  - regex:
      - loadable library and perl binaries are mismatched
      - Perl API version \S+ of \S+ does not match
    per_line: true
    counterexamples:
      - This is perl 5, version 38
examples:
  - 'Util.c: loadable library and perl binaries are mismatched (got handshake key 0xdb00080, needed 0xed00080)'
  - Perl API version v5.26.0 of List::Util does not match v5.30.0
advice: Unset PERL5LIB where it points to another Perl's modules, and reinstall them with this one.
---
name: cpan_install_failed
description: A CPAN module could not be installed.
tags: [perl]
priority: -16
when:
  - regex:
      - '! (?:Installing \S+ failed|Configure failed for \S+)\. See '
      - '! Installing the dependencies failed: '
      - '! Couldn''t find module or a distribution '
      - 'make(?:\.exe)? (?:test |install )?-- NOT OK'
    per_line: true
    counterexamples:
      - 'Successfully installed Try-Tiny-0.31'
examples:
  - '! Installing XML::Parser failed. See /root/.cpanm/work/1/build.log for details.'
  - '  /usr/bin/make test -- NOT OK'
advice: >-
  The first module that failed is the cause, and its error is in build.log; `cpanm --verbose` prints it. Usually make, a
  compiler or the headers of the C library that it wraps are missing.
---
name: perl_critic_violation
description: Perl::Critic found a violation of a policy.
tags: [perl, lint]
priority: -15
when:
  - regex: ' at line \d+, column \d+\. .*\(Severity: [1-5]\)$'
    per_line: true
    counterexamples:
      - lib/Cart.pm source OK
examples:
  - 'Code before strictures are enabled at line 2, column 1.  See page 429 of PBP.  (Severity: 5)'
  - 'lib/Cart.pm: Bareword file handle opened at line 9, column 1.  See pages 202,204 of PBP.  (Severity: 5)'
advice: >-
  `perlcritic --verbose 11 FILE` names the policy and explains it. If the code is meant so, end the line with `## no
  critic (POLICY)`.

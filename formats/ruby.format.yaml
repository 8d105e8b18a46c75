name: rspec_failure
role: test
after: '^Failures:$'
starts: '^\d+\) (?P<test>.+)'
indented: true
blank_lines: 2
fields:
  - '^ +(?P<message>(?:\w+::)*\w+(?:Error|Exception|NotFound|Invalid)\w*:\n.+)'
  - '^ +(?P<message>expected:? .*(?:\n +got: .*)?)'
  - '^ +(?P<message>Failure/Error:.*)'
examples:
  - text: |
      Failures:

        1) Cart adds up
           Failure/Error: expect(Cart.total(3, 4)).to eq(7)

             expected: 7
                  got: 8

             (compared using ==)
           # ./spec/cart_spec.rb:5:in `block (2 levels) in <top (required)>'

      Finished in 0.2754 seconds (files took 1.13 seconds to load)
    test: Cart adds up
    message: 'expected: 7 got: 8'
    file: spec/cart_spec.rb
    file_line: 5
    first_line: 3
    last_line: 10
counterexamples:
  - |
    Pending: (Failures listed here are expected and do not affect your suite's status)

      1) Cart adds up
         # Not yet implemented
---
name: rspec_load_error
role: test
starts: '^An error occurred (?:while loading (?P<file>\S+)\.|in a `\w+\(:suite\)` hook\.)$'
indented: true
continues: '^(?:Failure/Error|# |[\w:]+:$)'
blank_lines: 1
fields:
  - '^(?P<message>[\w:]+:\n.+)'
  - '^# (?P<file>\S+\.rb):(?P<line>\d+)'
examples:
  - text: |
      An error occurred while loading ./broken/tax_spec.rb.
      Failure/Error: require "tax"

      LoadError:
        cannot load such file -- tax
      # ./broken/tax_spec.rb:1:in `<top (required)>'
      No examples found.
    message: 'LoadError: cannot load such file -- tax'
    file: broken/tax_spec.rb
    file_line: 1
    last_line: 6
---
name: minitest_failure
role: test
starts: '^(?:\d+\) )?(?:Failure|Error):$'
continues: '^.'
requires: '\A.*\n\S+#\S'
fields:
  - '\A.*\n(?P<test>\S+#.*?)(?: \[(?P<file>.+):(?P<line>\d+)\])?:\n(?P<message>Expected: .*\n *Actual: .*|.+)'
examples:
  - text: |2
        2) Failure:
      CartTest#test_total [test/cart_test.rb:5]:
      Expected: 7
        Actual: 8

      3 runs, 1 assertions, 1 failures, 1 errors, 0 skips
    test: CartTest#test_total
    message: 'Expected: 7 Actual: 8'
    file: test/cart_test.rb
    file_line: 5
    last_line: 4
  - text: |2
        1) Error:
      CartTest#test_unknown:
      KeyError: key not found: "plum"
          /srv/app/rbcart/lib/cart.rb:5:in `fetch'
          /srv/app/rbcart/lib/cart.rb:5:in `price'
          test/cart_test.rb:6:in `test_unknown'

      3 runs, 1 assertions, 1 failures, 1 errors, 0 skips
    test: CartTest#test_unknown
    message: 'KeyError: key not found: "plum"'
    file: /srv/app/rbcart/lib/cart.rb
    file_line: 5
    last_line: 6
---
name: test_unit_failure
role: test
starts: '^(?:Failure|Error): (?P<test>test.*?)\((?P<suite>[A-Z][\w:]*)\)(?:: (?P<message>.+)|:)?$'
until: '^={60,}$'
fields:
  - '^(?P<message><.*> expected but was\n.*)'
separator: '#'
source: '^ +(?:=> )?\d+: '
examples:
  - text: |
      Failure: test_total(CartTest)
      tu.rb:3:in `test_total'
        => 3: def test_total; assert_equal "plum", "pear"; end
      <"plum"> expected but was
      <"pear">
    test: CartTest#test_total
    message: <"plum"> expected but was <"pear">
    file: tu.rb
    file_line: 3
    last_line: 5
  - text: |
      Error: test_price(CartTest): KeyError: key not found: :plum
      tu.rb:4:in `fetch'
      tu.rb:4:in `test_price'
      ===============================================================================
    test: CartTest#test_price
    message: 'KeyError: key not found: :plum'
    file: tu.rb
    file_line: 4
    last_line: 3
---
name: cucumber_failed_scenario
role: test_status
after: '^Failing Scenarios:$'
starts: '^cucumber (?:-p \S+ )?(?P<file>\S+\.feature):(?P<line>\d+) +# Scenario(?: Outline)?: (?P<test>.+)'
examples:
  - text: |
      Failing Scenarios:
      cucumber features/cart.feature:3 # Scenario: Adding up

      1 scenario (1 failed)
    test: Adding up
    message: 'cucumber features/cart.feature:3 # Scenario: Adding up'
    file: features/cart.feature
    file_line: 3
    first_line: 2
    last_line: 2
---
name: ruby_test_totals
role: summary
starts:
  - '^\d+ (?:examples?|runs|tests?), (?:\d+ assertions, )?(?:[1-9]\d* failures?|0 failures, [1-9])'
  - '^(?:Failed examples:|rake aborted!|rails aborted!|Tasks: TOP .*|\(See full trace by running .*)$'
  - '^\d+ files? inspected, [1-9]'
  - '^(?:An error occurred while installing \S+|Make sure that `gem install )'
examples:
  - text: |
      3 examples, 2 failures
    last_line: 1
counterexamples:
  - 3 examples, 0 failures
---
name: rubocop_offense
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+):(?P<line>\d+):\d+: (?P<message>[CWEFR]: .*)'
resumes: '^\s*\^+(?: \.\.\.)?$'
examples:
  - text: |
      main.rb:2:1: W: Lint/UselessAssignment: Useless assignment to variable - unused.
      unused = 1
      ^^^^^^

      2 files inspected, 6 offenses detected, 3 offenses autocorrectable
    message: 'W: Lint/UselessAssignment: Useless assignment to variable - unused.'
    file: main.rb
    file_line: 2
    last_line: 3
---
name: ruby_syntax_error
role: error
priority: 1
kind: compile
starts:
  - '^(?:\S*ruby: )?(?P<file>[^\s:]+\.(?:rb|rake|gemspec)):(?P<line>\d+): (?P<message>syntax errors?(?:,| found).*)'
indented: true
continues: '^> +\d+ \|'
resumes: '^\s*\^~*$'
fields:
  - '^ +\| +\^~* (?P<message>.+)'
examples:
  - text: |
      bad.rb:3: syntax error, unexpected end-of-input, expecting `end'
      Done
    message: syntax error, unexpected end-of-input, expecting `end'
    file: bad.rb
    file_line: 3
    last_line: 1
  - text: |
      bad.rb:2: syntax error found (SyntaxError)
        1 | def total
      > 2 |   1 +
          |      ^ unexpected end-of-input; expected an expression after the operator
      Done
    message: unexpected end-of-input; expected an expression after the operator
    file: bad.rb
    file_line: 2
    last_line: 4
---
name: ruby_trace
role: error
kind: crash
starts: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+|<internal:\S+>):(?P<line>\d+):in [`''][^'']*'': (?P<message>.*)'
indented: true
continues: '^Did you mean\?'
resumes: '^\s+from \S+:\d+'
examples:
  - text: |
      /srv/app/rbcart/lib/cart.rb:5:in `fetch': key not found: "plum" (KeyError)
      	from /srv/app/rbcart/lib/cart.rb:5:in `price'
      	from main.rb:3:in `<main>'
      Done
    message: 'key not found: "plum" (KeyError)'
    file: /srv/app/rbcart/lib/cart.rb
    file_line: 5
    last_line: 3
counterexamples:
  - /srv/app/rbcart/lib/cart.rb:5:in `fetch'
---
name: rake_error
role: error
kind: crash
after: '^(?:rake|rails) aborted!$'
starts: '^(?P<message>[A-Z].*)'
continues: '^\S+:\d+:in '
requires: '\n'
examples:
  - text: |
      rake aborted!
      KeyError: key not found: "plum"
      /srv/app/rbcart/lib/cart.rb:5:in `fetch'
      /srv/app/rbcart/lib/cart.rb:5:in `price'
      Tasks: TOP => seed
    message: 'KeyError: key not found: "plum"'
    file: /srv/app/rbcart/lib/cart.rb
    file_line: 5
    first_line: 2
    last_line: 4
---
name: bundler_unresolved
role: error
kind: dependency
starts:
  - '^(?P<message>Bundler could not find compatible.*?):?$'
  - '^(?P<message>Could not find (?:gem |compatible versions|\S+ in (?:any of|locally)).*)'
  - '^(?P<message>(?:Your Ruby version is|Your bundle is locked|Your bundle only supports platforms).*)'
  - '^(?P<message>\S+ requires (?:ruby|rubygems) version .*)'
indented: true
continues: '^(?:Could not find gem .*, which is required|in (?:source|any of)|The source contains|Because |So, because )'
blank_lines: 1
examples:
  - text: |
      Bundler could not find compatible versions for gem "rspec-core":
        In Gemfile:
          rspec-core

          rspec was resolved to 3.12.0, which depends on
            rspec-core (~> 3.12.0)

      Could not find gem 'rspec-core (~> 3.12.0)', which is required by gem 'rspec',
      in source at `old`.
    message: Bundler could not find compatible versions for gem "rspec-core"
    last_line: 9
  - text: |
      Could not find gem 'shop-absent-widget' in locally installed gems.
    message: Could not find gem 'shop-absent-widget' in locally installed gems.
    last_line: 1
---
# The Gemfile changed and the lock file may not.
name: bundler_frozen
role: error
kind: dependency
starts:
  - '^You are trying to install in deployment mode after changing'
  - '^The (?:dependencies in your gemfile|gemspecs for path gems|list of sources) changed, but'
continues:
  - '^(?:your Gemfile|updated Gemfile|If this is a development|by running|The dependencies in|You have |\* )'
  - '^(?:Run `bundle install`|.*(?:frozen mode|because frozen|is set$)|freeze by|version control)'
blank_lines: 1
fields:
  - '\A(?P<message>You are trying .*\nyour Gemfile)'
examples:
  - text: |
      You are trying to install in deployment mode after changing
      your Gemfile. Run `bundle install` elsewhere and add the
      updated Gemfile.lock to version control.

      The dependencies in your gemfile changed

      You have added to the Gemfile:
      * minitest
      Done
    message: You are trying to install in deployment mode after changing your Gemfile
    last_line: 8
---
# The block ends before a compiler's error, which then counts by itself.
name: gem_native_extension
role: error
priority: 5
kind: compile
starts:
  - '^(?:Gem::\S+Error: )?(?P<message>ERROR: Failed to build gem native extension\.)$'
  - '^ERROR: +Error installing \S+:$'
continues: '^.'
blank_lines: 2
until: '^(?:In file included|\S+:\d+:(?:\d+:)? (?:fatal )?error|\S+: In function)'
through: '^Results logged to '
requires: '\A(?:.*\n)?.*Failed to build gem native extension'
fields:
  - '^\s*(?P<message>(?:mkmf\.rb can''t find|.*(?:not found|is missing|Can''t find|compiler failed to\s+generate)).*)'
  - '(?P<message>Failed to build gem native extension)'
examples:
  - text: |
      ERROR:  Error installing cart-1.0.gem:
      	ERROR: Failed to build gem native extension.

      mkmf.rb can't find header files for ruby at /usr/lib/ruby/include/ruby.h

      You might have to install separate package for the ruby development
      environment, ruby-dev or ruby-devel for example.

      extconf failed, exit code 1
      Results logged to /srv/app/cart/g/out/extensions/x86_64-linux/3.1.0/cart-1.0/gem_make.out
      Done
    message: mkmf.rb can't find header files for ruby at /usr/lib/ruby/include/ruby.h
    last_line: 10
---
name: gem_install_failed
role: error
kind: dependency
starts:
  - '^ERROR: +(?P<message>Could not find a valid gem .*)'
  - '^ERROR: +(?:Error installing \S+:$|While executing gem )'
indented: true
fields:
  - '\AERROR: +Error installing \S+:\n\s+(?P<message>.+)'
  - '\AERROR: +While executing gem \.\.\. (?P<message>.*\n.+)'
examples:
  - text: |
      ERROR:  Error installing cart:
      	cart requires Ruby version >= 3.2.
      Done
    message: cart requires Ruby version >= 3.2.
    last_line: 2

name: ruby_load_error
description: Ruby cannot find a required file.
tags: [ruby]
when:
  - regex:
      - (?:cannot load such file|no such file to load) -- (?P<file>\S+)
      - 'The library "(?P<file>[^"]+)" is (?:a )?provided by the "\S+" gem and needs'
    per_line: true
    counterexamples:
      - rescue LoadError
examples:
  - "in `require': cannot load such file -- webrick (LoadError)"
  - 'LoadError: no such file to load -- json'
  - 'The library "digest" is a provided by the "rubysl-digest" gem and needs to be'
advice: >-
  Add the gem that provides {file} to the Gemfile and run with `bundle exec`; newer Rubies no longer bundle some
  libraries. Use `require_relative` for your own files.
advice_variants:
  - advice: >-
      From Ruby {ruby_requires[file].unbundled} on, the Gemfile must list it. Run `bundle add {ruby_requires[file].gem}`.
  - advice: Run `bundle add {ruby_requires[file].gem}`, and start the command with `bundle exec`.
---
name: ruby_nil_method
description: A method is called on nil.
tags: [ruby]
priority: 5
when:
  - regex: undefined method ?[`'‘]?\S+ for nil
    per_line: true
    counterexamples:
      - undefined method 'name' for an instance of User
examples:
  - undefined method `name' for nil:NilClass (NoMethodError)
  - "NoMethodError: undefined method '[]' for nil"
advice: >-
  Find why the receiver is nil: a lookup that found nothing, a missing key or an unset instance variable. Use `&.` only
  where nil is valid.
---
name: ruby_undefined_method
description: A method or variable does not exist.
tags: [ruby]
when:
  - regex:
      - undefined (?:local variable or )?method ?[`'‘](?P<name>[^'’]+)
      - (?:private|protected) method [`'‘](?P<name>[^'’]+). called for
      - 'undefined (?:local variable or )?method (?P<name>\w+[?!=]?)[''’]? for '
    per_line: true
    counterexamples:
      - rescue NoMethodError
examples:
  - undefined method `exists?' for File:Class (NoMethodError)
  - "NameError: undefined local variable or method 'user' for main"
advice: >-
  If {name} is spelt right, the receiver is of another class than expected, or this version of Ruby or of the gem lacks
  it. When the caller is a gem, compare the Ruby versions that it supports with yours.
---
name: ruby_uninitialized_constant
description: A class or module is not loaded.
tags: [ruby]
when:
  - regex: uninitialized constant (?P<name>[A-Z][\w:]*)
    per_line: true
    counterexamples:
      - already initialized constant VERSION
examples:
  - uninitialized constant Admin::UsersController (NameError)
  - 'NameError: uninitialized constant Logger'
advice: >-
  Require the file or gem that defines {name}, and check that the gem's group is installed in this environment. Under
  Rails, the file's path must match the constant's name.
---
name: ruby_wrong_arguments
description: A Ruby call does not fit the method.
tags: [ruby]
when:
  - regex:
      - wrong number of arguments \((?:given )?\d
      - 'no implicit conversion (?:of|from) \w+ (?:into|to) '
      - can.t be coerced into \w+
      - '(?:missing|unknown) keywords?: :?\w+.*\(ArgumentError\)'
      - 'ArgumentError(?:: | \()(?:missing|unknown) keyword'
      - comparison of \w+ with \S+ failed
    per_line: true
    counterexamples:
      - rescue ArgumentError
examples:
  - wrong number of arguments (given 2, expected 1) (ArgumentError)
  - 'TypeError: no implicit conversion of nil into String'
  - "in `+': String can't be coerced into Integer (TypeError)"
advice: >-
  Compare the arguments with the definition. Since Ruby 3, a hash passed as keywords needs `**`, which older gems may
  lack.
---
name: rails_pending_migration
description: The database lacks migrations that the code has.
tags: [ruby]
when:
  - contains:
      - Migrations are pending
      - ActiveRecord::PendingMigrationError
    per_line: true
    counterexamples:
      - 0 migrations pending
examples:
  - 'Migrations are pending. To resolve this issue, run:'
  - ActiveRecord::PendingMigrationError
advice: Run `bin/rails db:migrate`, with `RAILS_ENV=test` for the test database.
---
name: rails_no_route
description: No Rails route fits the request.
tags: [ruby]
when:
  - regex: No route matches [\[{"]
    per_line: true
    counterexamples:
      - Routes match in priority from top to bottom
examples:
  - 'ActionController::RoutingError (No route matches [GET] "/users/sign_out"):'
  - 'No route matches {:action=>"show", :controller=>"users"}, missing required keys: [:id]'
advice: Compare the verb, path and parameters with `bin/rails routes`.
---
name: ruby_syntax_error
description: Ruby cannot parse the source.
tags: [ruby]
when:
  - regex:
      - '(?:\.rb|-e):\d+: syntax errors?(?:, unexpected| found)'
      - '\.rb:\d+: .*\(SyntaxError\)'
    per_line: true
    counterexamples:
      - Syntax OK
examples:
  - '-e:1: syntax error, unexpected end-of-input'
  - 'app.rb:3: syntax error found (SyntaxError)'
advice: >-
  Look for a missing or extra `end`; `ruby -wc` shows mismatched indentation. If the code is right, this Ruby is too old
  for it.
---
name: ruby_json_parse
description: The text given to JSON.parse is not JSON.
tags: [ruby]
when:
  - regex:
      - \(JSON::ParserError\)
      - JSON::ParserError(?::| \()
    per_line: true
    counterexamples:
      - rescue JSON::ParserError => e
examples:
  - "in `parse': 859: unexpected token at '<' (JSON::ParserError)"
  - 'JSON::ParserError: unexpected end of input'
advice: 'Print the raw text and any HTTP status: it is often empty or an HTML page.'
---
name: rails_secret_missing
description: Rails cannot read its credentials.
tags: [ruby]
when:
  - regex:
      - Missing (?:`?secret_key_base|encryption key to decrypt)
      - MessageEncryptor::InvalidMessage
    per_line: true
    counterexamples:
      - Adding config/master.key to store the encryption key
examples:
  - "ArgumentError: Missing `secret_key_base` for 'production' environment"
  - ActiveSupport::MessageEncryptor::InvalidMessage
advice: >-
  Supply the matching key in RAILS_MASTER_KEY or config/master.key. For asset builds, set `SECRET_KEY_BASE_DUMMY=1`.
---
name: ruby_js_runtime_missing
description: ExecJS finds no JavaScript runtime.
tags: [ruby]
when:
  - contains:
      - Could not find a JavaScript runtime
      - ExecJS::RuntimeUnavailable
    per_line: true
    counterexamples:
      - Using execjs 2.9.1
examples:
  - Could not find a JavaScript runtime.
  - ExecJS::RuntimeUnavailable
advice: Install Node and put it on the PATH of the process.
---
name: ruby_zero_division
description: A Ruby integer is divided by zero.
tags: [ruby]
when:
  - regex:
      - divided by 0 \(ZeroDivisionError\)
      - 'ZeroDivisionError(?:: | \()divided by 0'
    per_line: true
    counterexamples:
      - rescue ZeroDivisionError
examples:
  - "app.rb:3:in 'Integer#/': divided by 0 (ZeroDivisionError)"
  - 'ZeroDivisionError: divided by 0'
  - 'ZeroDivisionError (divided by 0):'
advice: Find why the divisor is zero, often the size of an empty collection, and handle that case before dividing.
---
name: ruby_frozen_object
description: A frozen object is changed.
tags: [ruby]
when:
  - regex: can.t modify frozen \w
    per_line: true
    counterexamples:
      - '# frozen_string_literal: true'
examples:
  - 'app.rb:2:in ''<main>'': can''t modify frozen String: "a" (FrozenError)'
  - "FrozenError: can't modify frozen Array: []"
advice: >-
  Change a copy made with `dup`, or `+""` for a string. In Rails, change configuration before the application has
  booted.
---
name: ruby_stack_overflow
description: Ruby recursion does not end.
tags: [ruby]
when:
  - regex: stack level too deep
    per_line: true
    counterexamples:
      - rescue SystemStackError
examples:
  - "app.rb:1:in 'walk': stack level too deep (SystemStackError)"
  - 'SystemStackError: stack level too deep'
advice: >-
  Find the frames that repeat. A callback that saves its own record, or two gems that patch one method, are common
  causes.
---
name: rake_task_not_found
description: Rake has no such task or no Rakefile.
tags: [ruby]
when:
  - regex:
      - Don.t know how to build task
      - No Rakefile found
    per_line: true
    counterexamples:
      - '** Invoke db:migrate (first_time)'
examples:
  - Don't know how to build task 'db:seeds'
  - 'No Rakefile found (looking for: rakefile, Rakefile)'
advice: >-
  Run it in the project's root; `bundle exec rake -AT` lists the tasks. A gem's tasks exist only where its group is
  loaded.
---
name: rake_task_failed
description: A Rake task failed.
tags: [ruby]
priority: -25
when:
  - regex:
      - \b(?:rake|rails) aborted\b
      - '[Cc]ommand failed with status \(\d+\)'
    per_line: true
    counterexamples:
      - rake finished
examples:
  - rake aborted!
  - 'Command failed with status (2): [make test...]'
advice: The cause is on the next line, or in the command's own output above. `--trace` shows the whole stack.
---
name: rails_template_missing
description: Rails cannot find a view or an asset.
tags: [ruby]
when:
  - regex:
      - Missing (?:template|partial) \S+ with
      - is missing a template for (?:this )?request format
      - is not present in the asset pipeline
    per_line: true
    counterexamples:
      - Rendered users/show.html.erb
examples:
  - 'ActionView::MissingTemplate: Missing partial users/_form with {:locale=>[:en]}'
  - 'UsersController#show is missing a template for request formats: text/html'
  - The asset "logo.png" is not present in the asset pipeline.
advice: >-
  Check the file's folder, name and format; a partial begins with `_`. In production, assets need `bin/rails
  assets:precompile`.
---
name: rails_request_invalid
description: A request lacks what the Rails controller requires.
tags: [ruby]
when:
  - regex:
      - param is missing or the value is empty
      - ActionController::InvalidAuthenticityToken
      - ActiveModel::ForbiddenAttributesError
    per_line: true
    counterexamples:
      - 'Parameters: {"user"=>{"name"=>"a"}}'
examples:
  - 'ActionController::ParameterMissing (param is missing or the value is empty: user):'
  - "ActionController::InvalidAuthenticityToken (Can't verify CSRF token authenticity.):"
  - ActiveModel::ForbiddenAttributesError
advice: >-
  Compare the `Parameters:` line of the log with `require` and `permit`. `form_with model:` nests the fields and adds
  the CSRF token.
---
name: rails_record_rejected
description: Active Record finds no such record, or will not save it.
tags: [ruby]
when:
  - regex: 'ActiveRecord::Record(?:NotFound|Invalid)(?:: | \(| in )'
    per_line: true
    counterexamples:
      - 'rescue_from ActiveRecord::RecordNotFound, with: :not_found'
examples:
  - "ActiveRecord::RecordNotFound (Couldn't find User with 'id'=7):"
  - "ActiveRecord::RecordInvalid: Validation failed: Email can't be blank"
advice: >-
  Check the id or the attributes that reached this line. `find_by` returns nil and `save` returns false where absence or
  bad input is expected.
---
name: ruby_yaml_restricted
description: Psych 4 refuses YAML aliases and classes by default.
tags: [ruby]
priority: 1
when:
  - regex:
      - Psych::(?:BadAlias|AliasesNotEnabled|DisallowedClass)(?::|\))
      - 'Tried to load unspecified class: \w'
    per_line: true
    counterexamples:
      - Using psych 5.1.2
examples:
  - 'Unknown alias: default (Psych::BadAlias)'
  - 'Psych::DisallowedClass: Tried to load unspecified class: Date'
advice: >-
  Pass `aliases: true` or `permitted_classes:` to `YAML.load`, or update the gem that calls it. Ruby 3.1 changed the
  default.
---
name: ruby_encoding
description: Text is not in the encoding that Ruby assumes.
tags: [ruby]
when:
  - regex:
      - invalid byte sequence in [A-Z]
      - 'incompatible character encodings:'
      - Encoding::(?:UndefinedConversion|InvalidByteSequence)Error[:)]
      - invalid multibyte (?:char|escape)
      - Invalid US-ASCII character
    per_line: true
    counterexamples:
      - 'Encoding: UTF-8'
examples:
  - invalid byte sequence in US-ASCII (ArgumentError)
  - 'incompatible character encodings: UTF-8 and ASCII-8BIT'
advice: >-
  Set `LANG=C.UTF-8`, open files with their real encoding, and use `force_encoding` or `scrub` on bytes from outside.
---
name: ruby_core_exception
description: Ruby's core library rejected a value.
tags: [ruby]
priority: -26
when:
  - regex:
      - '\.rb:\d+:in .*\((?P<kind>Argument|Type|Key|Index|Range|Name|NoMethod|Load|IO|Thread|LocalJump|NotImplemented|Regexp)Error\)'
      - '^(?P<kind>Key)Error: key not found: [:"]'
    per_line: true
    counterexamples:
      - app.rb:3:in `run'
examples:
  - 'app.rb:3:in `fetch'': key not found: "PORT" (KeyError)'
  - 'app.rb:9:in `Integer'': invalid value for Integer(): "x" (ArgumentError)'
  - 'KeyError: key not found: "plum"'
advice: >-
  Check what the first frame of your own passes to the method that raised this {kind}Error. If all frames are in gems,
  one of them does not support this Ruby: update it.
---
name: ruby_test_failed
description: A Ruby test failed.
tags: [ruby]
priority: -22
when:
  - regex: \d+ assertions, (?:[1-9]\d* failures|\d+ failures, [1-9]\d* errors)
    per_line: true
    counterexamples:
      - 12 examples, 0 failures
examples:
  - 8 runs, 14 assertions, 1 failures, 0 errors, 0 skips
  - 4 runs, 6 assertions, 1 failures, 0 errors, 0 skips
  - 4 tests, 6 assertions, 0 failures, 2 errors
advice: >-
  Run it alone by file and line or by name. If it then passes, repeat the whole run with the `--seed` that it printed,
  since it depends on the order of the tests.
---
name: jekyll_build_failed
description: Jekyll cannot render a page or load a plugin.
tags: [ruby]
priority: -9
when:
  - regex:
      - 'Liquid (?:Exception|syntax error)[: ].*\S'
      - 'Conversion error: Jekyll::'
      - 'Dependency Error: Yikes!'
      - theme could not be found
    per_line: true
    counterexamples:
      - 'Liquid Warning: unused'
examples:
  - "Liquid Exception: Unknown tag 'seo' in _layouts/default.html"
  - "Conversion error: Jekyll::Converters::Scss encountered an error while converting 'main.scss':"
advice: >-
  Add the theme or plugin to both the Gemfile and _config.yml, and run `bundle exec jekyll build --trace`. Wrap literal
  braces in a `raw` block.
---
name: rails_autoload_or_config
description: Rails cannot load a class or its database settings.
tags: [ruby]
when:
  - regex:
      - expected file \S+ to define constant
      - Unable to autoload constant \w
      - ActiveRecord::Adapter(?:NotSpecified|NotFound)[:)]
      - Could not load database configuration
      - Sprockets::(?:FileNotFound|Railtie::ManifestNeededError)[:)]
      - Webpacker can.t find \S
    per_line: true
    counterexamples:
      - '=> Booting Puma'
examples:
  - expected file app/models/api_key.rb to define constant ApiKey, but didn't
  - "ActiveRecord::AdapterNotSpecified: 'staging' database is not configured."
advice: >-
  Run the project's bin/setup, which creates local configuration and assets. `bin/rails zeitwerk:check` finds a file
  whose name and constant differ.
---
name: ruby_extension_mismatch
description: A gem's native extension was built for another Ruby.
tags: [ruby]
priority: 6
when:
  - regex:
      - incompatible library version - \S
      - linked to incompatible \S*libruby
    per_line: true
    counterexamples:
      - Building native extensions. This could take a while...
examples:
  - 'LoadError: incompatible library version - /gems/bcrypt_ext.so'
  - linked to incompatible /lib/libruby.3.1.dylib - /gems/json.bundle (LoadError)
advice: Run `gem pristine --all` or `bundle pristine`, and do not share one gem folder between Rubies.
---
name: rails_server_running
description: A pid file says that the Rails server is running.
tags: [ruby]
when:
  - regex: A server is already running(?:\. Check| \(pid)
    per_line: true
    counterexamples:
      - '=> Booting Puma'
examples:
  - A server is already running. Check /app/tmp/pids/server.pid.
  - 'A server is already running (pid: 1, file: /app/tmp/pids/server.pid).'
advice: >-
  Stop that process, or delete tmp/pids/server.pid if it is gone. In a container, delete the file in the entry point.
---
name: rails_framework_error
description: Rails raised one of its own errors.
tags: [ruby]
priority: -23
when:
  - regex: '\b(?P<kind>(?:ActionView|ActionController|ActionDispatch|AbstractController|ActiveRecord|ActiveModel|ActiveSupport|ActiveJob)::[\w:]*(?:Error|Mismatch|NotFound|NotEstablished|NotSaved|UnknownFormat))(?:: | \(|\)| in )'
    per_line: true
    counterexamples:
      - rescue ActiveRecord::RecordNotFound
examples:
  - ActionView::Template::Error (wrong layout)
  - 'ActiveRecord::AssociationTypeMismatch: User expected, got "1"'
advice: >-
  Read the message of {kind} and the first frame under app/ in the log. A template error wraps another, and is followed
  by the view's line.

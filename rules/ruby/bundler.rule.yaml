name: bundler_gem_missing
description: A gem that the project needs is not installed.
tags: [ruby]
when:
  - regex:
      - Could not find (?:gem .*in (?:any of|locally|rubygems|the gems)|.* in (?:any of the sources|locally installed gems))
      - '(?:Bundler::GemNotFound|Gem::MissingSpec(?:Version)?Error|Gem::GemNotFoundException)[):]'
      - Could not find a valid gem .
      - Could not find ['`][\w-]+['`] \(.*\) (?:among|required by)
      - is not (?:yet )?checked out\. (?:Please run|Run) .bundle install
      - Could not find [\w-]+-\d[\w.-]* in
      - can no longer be found in that source
      - The following gems are missing
    per_line: true
    counterexamples:
      - Bundle complete! 12 Gemfile dependencies
examples:
  - Could not find rake-13.0.6 in any of the sources
  - "ERROR:  Could not find a valid gem 'rials' (>= 0) in any repository"
  - The git source https://git.example.com/lib.git is not yet checked out. Please run `bundle install` before trying to start your application
  - can't find gem rake (>= 0.a) with executable rake (Gem::GemNotFoundException)
advice: >-
  Run `bundle install` first, with the same Ruby, and start commands with `bundle exec`. If the install itself says
  this, the name or the source is wrong, or that version was withdrawn: run `bundle update` on that gem.
---
name: bundler_version_conflict
description: The gems' requirements cannot all be met.
tags: [ruby]
when:
  - regex:
      - Bundler could not find compatible versions
      - Could not find compatible versions
      - 'You have already activated(?: (?P<gem>[\w-]+))?'
      - Unable to activate \S+ because \S+ conflicts with
      - can.t activate \S+ .*already activated
    per_line: true
    counterexamples:
      - Resolving dependencies...
examples:
  - 'Gem::LoadError: You have already activated rake 13.1.0, but your Gemfile requires rake 13.0.6.'
  - 'Bundler could not find compatible versions for gem "rack":'
  - Could not find compatible versions
advice: >-
  The lines below show which gems want different versions of the one that is named. Loosen your own pin among them, and
  run `bundle update` on just those gems. If the name is `ruby` or `bundler`, change that version.
advice_variants:
  - advice: >-
      Another version of {gem} was loaded before Bundler. Start the command with `bundle exec`; for a default gem, lock
      the version that this Ruby ships.
---
name: bundler_ruby_version
description: The project or a gem needs another Ruby.
tags: [ruby]
priority: 5
when:
  - regex:
      - 'Your Ruby version is (?P<running>\S+?),? but your Gemfile(?: specified (?P<wanted>\d[\w.]*))?'
      - '(?:(?P<gem>[\w.-]+) )?requires [Rr]uby version (?:>= (?P<least>\d+(?:\.\d+)*)|[>~<])'
      - 'rbenv: version .* is not installed'
    per_line: true
    counterexamples:
      - ruby 3.2.2
examples:
  - Your Ruby version is 3.0.2, but your Gemfile specified 3.2.2
  - nokogiri requires Ruby version >= 3.0.0.
  - "rbenv: version `3.2.2' is not installed (set by /app/.ruby-version)"
advice: >-
  Install that Ruby with your version manager, or change the image or the CI setting that chooses it, and check that
  `ruby -v` shows it in this step.
advice_variants:
  - advice: >-
      The Gemfile wants exactly Ruby {wanted}, and this is {running}. Pin the image or the CI setting to {wanted}, or
      loosen the Gemfile's `ruby` line with `~>`.
  - advice: >-
      {gem} needs Ruby {least} or later. Use a newer Ruby, or pin that gem to its last release for this one, with `gem
      install -v` or in the Gemfile.
---
name: bundler_lockfile_mismatch
description: Gemfile.lock does not fit the Gemfile or this platform.
tags: [ruby]
when:
  - regex:
      - 'Your bundle only supports platforms(?:.* local platform is (?P<local>\w[\w-]*))?'
      - install in deployment mode after changing
      - lockfile can.t be updated because frozen
    per_line: true
    counterexamples:
      - Writing lockfile to /app/Gemfile.lock
examples:
  - Your bundle only supports platforms ["arm64-darwin-22"] but your local platform is x86_64-linux.
  - You are trying to install in deployment mode after changing your Gemfile.
  - The dependencies in your gemfile changed, but the lockfile can't be updated because frozen mode is set
advice: >-
  The Gemfile changed and Gemfile.lock did not, or the lock file lacks this platform. Run `bundle install`, and `bundle
  lock --add-platform` for a new platform, then commit Gemfile.lock.
advice_variants:
  - advice: Run `bundle lock --add-platform {local}`, and commit Gemfile.lock.
---
name: gem_native_build_failed
description: A gem's C extension did not build.
tags: [ruby]
priority: -10
when:
  - regex:
      - Failed to build gem native extension
      - 'An error occurred while installing (?P<package>\S+) \('
      - '\*\*\* extconf\.rb failed \*\*\*'
      - mkmf\.rb can.t find header files
      - You have to install development tools first
    per_line: true
    last: true
    counterexamples:
      - Building native extensions. This could take a while...
examples:
  - 'Gem::Ext::BuildError: ERROR: Failed to build gem native extension.'
  - An error occurred while installing pg (1.5.4), and Bundler cannot continue.
advice: >-
  The `checking ... no` or compiler error above names what is missing; the build needs a compiler, Ruby's headers and
  the library that the gem wraps. An old gem often does not compile on a new Ruby, so try `bundle update` on it.
advice_variants:
  - advice: >-
      {package} compiles against a system library. With a compiler and Ruby's headers in place, run
      {source_builds[package].install}.
  - platform: windows
    advice: >-
      Install RubyInstaller with its Devkit, and run `ridk install`. An old gem often does not compile on a new Ruby, so
      try `bundle update` on it.
  - platform: alpine
    advice: >-
      Run `apk add build-base`, and ruby-dev for Alpine's own Ruby. If they are there, the error above names the missing
      library, or the gem is too old for this Ruby.
  - platform: debian
    advice: >-
      Run `apt-get install build-essential`, and ruby-dev for the system's own Ruby. If they are there, the error above
      names the missing library, or the gem is too old for this Ruby.
---
name: gem_permission_denied
description: gem may not write to the system's Ruby.
tags: [ruby]
when:
  - regex:
      - You don.t have write permissions for the
      - Gem::FilePermissionError
    per_line: true
    counterexamples:
      - 1 gem installed
examples:
  - 'ERROR:  While executing gem ... (Gem::FilePermissionError)'
  - You don't have write permissions for the /Library/Ruby/Gems/2.6.0 directory.
advice: Do not use sudo. Install a Ruby of your own with a version manager, or use `gem install --user-install`.
---
name: bundler_gem_not_in_bundle
description: A gem is used that the Gemfile does not list.
tags: [ruby]
when:
  - regex: is not (?:part of|currently included in) the bundle
    per_line: true
    counterexamples:
      - Bundled gems are installed into `./vendor/bundle`
examples:
  - puma is not part of the bundle. Add it to your Gemfile. (Gem::LoadError)
  - can't find executable rspec for gem rspec-core. rspec-core is not currently included in the bundle
advice: >-
  Add it with `bundle add NAME`. If the Gemfile has it, check that `bundle config get without` does not leave out its
  group.
---
name: bundler_gemfile_unusable
description: Bundler cannot find or read the Gemfile.
tags: [ruby]
when:
  - regex:
      - Could not locate Gemfile
      - There was an error (?:parsing|while loading) `
    per_line: true
    counterexamples:
      - Writing new Gemfile to /app/Gemfile
examples:
  - Could not locate Gemfile or .bundle/ directory
  - '[!] There was an error parsing `Gemfile`: unexpected end-of-input. Bundler cannot continue.'
advice: >-
  Run it in the project's root and check BUNDLE_GEMFILE. For a parse error, look at the marked line for conflict markers
  or syntax that needs a newer Bundler.
---
name: bundler_version_missing
description: Bundler is not installed for this Ruby, or not in the version needed.
tags: [ruby]
priority: 3
when:
  - regex:
      - You must use Bundler \d+ or greater
      - Could not find 'bundler' \(
      - can.t find gem bundler \(
      - requires a different version of Bundler
      - '(?:cannot load such file|no such file to load) -- bundler(?:/setup)?(?:\s|$)'
    per_line: true
    counterexamples:
      - Using bundler 2.5.6
examples:
  - You must use Bundler 2 or greater with this lockfile.
  - can't find gem bundler (>= 0.a) with executable bundle (Gem::GemNotFoundException)
  - 'in `require'': cannot load such file -- bundler/setup (LoadError)'
advice: >-
  Check with `ruby -v` that this is the Ruby meant, then run `gem install bundler -v VERSION` with the version under
  `BUNDLED WITH` in Gemfile.lock. `bundle update --bundler` moves the lock file to the installed one.
---
name: bundler_source_unavailable
description: A gem source or Git repository could not be fetched.
tags: [ruby]
priority: -8
when:
  - regex:
      - Could not fetch specs from \S
      - Unable to download data from \S
      - Gem::RemoteFetcher::\w+Error ?[:)]
      - 'Git error: command `git'
      - Revision \S+ does not exist in the repository
    per_line: true
    counterexamples:
      - Fetching gem metadata from https://gems.example.com/
examples:
  - Could not fetch specs from https://gems.example.com/
  - 'Git error: command `git clone --bare` in directory /app has failed.'
advice: >-
  Check the address, proxy and credentials (`bundle config`). Use `https://` for Git sources, and check that the branch
  still exists.
---
name: gem_command_failed
description: RubyGems or Bundler stopped.
tags: [ruby]
priority: -21
when:
  - regex:
      - 'ERROR: +(?:While executing gem|Error installing \S|Loading command: )'
      - 'bundler: failed to load command: \S'
      - an unexpected error occurred, and Bundler cannot continue
      - There was an error while trying to load the gem
    per_line: true
    counterexamples:
      - Successfully installed rake-13.1.0
examples:
  - 'ERROR:  While executing gem ... (ArgumentError)'
  - 'bundler: failed to load command: rails'
advice: >-
  The next line has the real error. Check that `ruby`, `gem` and `bundle` come from one installation, then run `gem
  update --system` and `bundle pristine`.
---
name: ruby_build_failed
description: A version manager could not compile Ruby or Python.
tags: [ruby]
priority: -16
when:
  - regex:
      - BUILD FAILED \(.* using (?:ruby|python)-build
      - Error running '(?:__rvm_make|requirements_|\./configure)
    per_line: true
    counterexamples:
      - Installed ruby-3.3.0
examples:
  - BUILD FAILED (Ubuntu 24.04 using ruby-build 20240119)
  - Error running '__rvm_make -j8',
advice: >-
  Read the end of the log that is named, and install the headers for OpenSSL, zlib, libffi and libyaml. Old releases
  need OpenSSL 1.1, so prefer a recent one.
---
name: gem_option_removed
description: A command uses an option that RubyGems 3 removed.
tags: [ruby]
priority: 3
when:
  - regex: 'invalid option: --no-(?:ri|rdoc)\b'
    per_line: true
    counterexamples:
      - 'gem install --no-document rake'
examples:
  - 'invalid option: --no-ri'
  - 'invalid option: --no-rdoc'
advice: Replace `--no-ri` and `--no-rdoc` with `--no-document`, in .gemrc too.

name: php_memory_exhausted
description: PHP reached its memory limit.
tags: [php]
when:
  - regex:
      - 'Allowed memory size of \d+ bytes exhausted(?:.* in phar://\S*(?P<composer>composer))?'
    per_line: true
    counterexamples:
      - memory_limit => 128M
examples:
  - 'PHP Fatal error:  Allowed memory size of 134217728 bytes exhausted (tried to allocate 20480 bytes)'
  - 'Fatal error: Allowed memory size of 1610612736 bytes exhausted'
advice: Process the data in chunks, or raise the limit with `php -d memory_limit=1G`.
advice_variants:
  - advice: >-
      Set COMPOSER_MEMORY_LIMIT=-1 for this run of {composer}. Composer 2 needs far less memory than 1, and `install`
      with a committed lock file less than `update`.
---
name: php_symbol_not_found
description: PHP cannot find a class, function or included file.
tags: [php]
when:
  - regex:
      - '(?:[Ee]rror: +|Uncaught )(?:Class|Interface|Trait) [''"]\S+[''"] not found'
      - Call to undefined (?:function|method) \S
      - Failed opening required .
    per_line: true
    counterexamples:
      - Generating optimized autoload files
examples:
  - 'PHP Fatal error:  Uncaught Error: Class "App\User" not found'
  - "Fatal error: require(): Failed opening required 'vendor/autoload.php'"
  - 'Fatal error: Uncaught Error: Call to undefined function render()'
advice: >-
  Run `composer install` and check the namespace against the file's path. For a built-in function, enable its extension
  (`php -m` lists them).
---
name: composer_unresolvable
description: Composer cannot satisfy the requirements.
tags: [php]
when:
  - contains:
      - could not be resolved to an installable set
      - Composer detected issues in your platform
      - Your lock file does not contain a compatible set
    per_line: true
    counterexamples:
      - Nothing to install, update or remove
examples:
  - Your requirements could not be resolved to an installable set of packages.
  - 'Composer detected issues in your platform: Your Composer dependencies require a PHP version ">= 8.2.0".'
  - Your lock file does not contain a compatible set of packages.
advice: >-
  Start with the last line of "Problem 1", which names the constraint that blocks. `composer why-not PACKAGE VERSION`
  shows who sets it, and `composer update PACKAGE -W` lets its dependencies move too.
---
name: php_syntax_error
description: PHP cannot parse the source.
tags: [php]
when:
  - regex: Parse ?[Ee]rror:? +syntax error
    per_line: true
    counterexamples:
      - No syntax errors detected
examples:
  - "PHP Parse error:  syntax error, unexpected '}' in a.php on line 3"
  - 'ParseError: syntax error, unexpected token ")"'
advice: >-
  Look just before the line named for a missing semicolon or bracket. If it lies in vendor, this PHP is too old.
---
name: php_null_used
description: A method is called on null or false.
tags: [php]
when:
  - regex: 'Call to a member function \w+\(\) on '
    per_line: true
    counterexamples:
      - Call to a member function succeeded
examples:
  - 'PHP Fatal error:  Uncaught Error: Call to a member function id() on null'
  - 'Fatal error: Call to a member function bind_param() on bool'
advice: The call that produced the object failed or found nothing. Check its result and its error before using it.
---
name: php_type_error
description: A PHP function was given the wrong type or number of arguments.
tags: [php]
when:
  - regex:
      - must be (?:of (?:the )?type|an instance of) \S+.*, \S+ (?:given|returned)
      - Too few arguments to function \S
      - Unsupported operand types
      - Cannot (?:access offset of type|use object of type)
      - must not be accessed before initialization
    per_line: true
    counterexamples:
      - 'Deprecated: strlen(): Passing null to parameter #1 is deprecated'
examples:
  - 'Uncaught TypeError: count(): Argument #1 ($value) must be of type Countable|array, null given'
  - Too few arguments to function save(), 1 passed and exactly 2 expected
advice: Check the value at the caller. PHP 8 throws where 7 only warned, so update a package that fails inside vendor/.
---
name: php_declaration_conflict
description: A PHP declaration is repeated or does not match its parent.
tags: [php]
when:
  - regex:
      - '[Ee]rror: +Declaration of .* must be compatible with'
      - Cannot (?:redeclare \S|declare class \S+ because)
      - abstract methods? and must therefore be declared abstract
    per_line: true
    counterexamples:
      - 'Deprecated: Return type of A::count() should either be compatible with Countable::count()'
examples:
  - 'PHP Fatal error:  Declaration of A::run() must be compatible with B::run(): void'
  - 'Fatal error: Cannot redeclare helper()'
advice: >-
  Install package versions that suit each other and this PHP, load each file once, and run `composer dump-autoload`.
---
name: php_extension_missing
description: A PHP extension is not installed or enabled.
tags: [php]
priority: 3
when:
  - regex:
      - 'requires? (?:PHP extension )?ext-(?P<name>[\w-]+) .*missing from your system'
      - 'requested PHP extension (?:ext-)?(?P<name>\S+) .*is missing'
      - 'Call to undefined function (?:\S*\\)?(?P<name>(?:mb_|curl_|mysqli_|imagecreate|simplexml_|gmp_|pcntl_|ldap_|pg_)\w*|bc(?:add|sub|mul|div|comp))\b'
      - 'Class [''"](?P<name>DOMDocument|SimpleXMLElement|XMLWriter|ZipArchive|SoapClient|NumberFormatter|IntlDateFormatter|Imagick|Redis|Memcached|mysqli|SQLite3)[''"] not found'
    per_line: true
    counterexamples:
      - 'Checking ext-intl: success'
examples:
  - '- app/lib 1.0 requires ext-intl * -> it is missing from your system.'
  - 'Fatal error: Uncaught Error: Call to undefined function mb_strlen()'
  - 'PHP Fatal error:  Uncaught Error: Class "DOMDocument" not found'
advice: >-
  Install and enable the extension for the PHP that runs this; `php -m` and `php --ini` show it. The command line and
  the web server have separate settings.
advice_variants:
  - tool: php_image
    advice: >-
      In the official php image, install {php_extensions[name].needs} (on Alpine, its equivalent), then run
      `{php_extensions[name].image}`.
  - tool: php_image
    advice: In the official php image, run `{php_extensions[name].image}` before this step.
  - platform: windows
    advice: >-
      Enable it with `extension={php_extensions[name].extension}` in the php.ini that `php --ini` names. An extension
      from PECL needs its DLL in the `ext` folder first.
  - platform: debian
    advice: >-
      For the system's own PHP, run `apt-get install {php_extensions[name].debian}`, with the version after `php` if it
      is not the default one. `php -m` must then list {php_extensions[name].extension}.
  - advice: >-
      Install and enable the {php_extensions[name].extension} extension for the PHP that runs this; `php -m` and `php
      --ini` show it. The command line and the web server have separate settings.
---
name: php_undefined_key
description: PHP code read a key, variable or property that is not there.
tags: [php]
priority: -6
when:
  - regex: '(?:ErrorException|Uncaught|ERROR).*(?:Undefined (?:array key|index|offset|variable|property)|Trying to (?:access array offset|get property)|Attempt to read property)'
    per_line: true
    counterexamples:
      - Undefined behaviour sanitizer enabled
examples:
  - 'ErrorException: Undefined array key "id"'
  - 'local.ERROR: Attempt to read property "name" on null'
advice: >-
  Find out why the value is absent, such as a query that found nothing, and use `??` or `?->` where that is allowed.
---
name: php_fatal_error
description: PHP stopped with a fatal error.
tags: [php]
priority: -24
when:
  - regex:
      - 'PHP Fatal error: +(?!Uncaught \w+\\)(?:Uncaught (?P<exception>\w*Exception)\b|\S)'
      - 'Fatal error: +(?!Uncaught \w+\\)\S.* in \S+\.php(?::| on line )\d'
    per_line: true
    counterexamples:
      - 'PHP Deprecated:  Creation of dynamic property in a.php on line 3'
examples:
  - 'PHP Fatal error:  Maximum execution time of 30 seconds exceeded in a.php on line 3'
  - 'Fatal error: Array and string offset access syntax with curly braces is no longer supported in a.php on line 9'
advice: >-
  Open the file and line that are named. Inside vendor/, check that the package supports this PHP with `composer
  check-platform-reqs`.
advice_variants:
  - advice: >-
      The {exception} was thrown at the file and line that are named. Follow the stack trace to the first frame of your
      own code, and check what it passed.
---
name: composer_command_failed
description: Composer could not find a package or run a script.
tags: [php]
priority: -16
when:
  - regex:
      - Script .* handling the \S+ event returned with error code
      - Could not find (?:a matching version of package|package \S+/\S+)
      - Composer could not find a composer\.json
      - blocked by your allow-plugins config
    per_line: true
    counterexamples:
      - Generating optimized autoload files
examples:
  - Script @php artisan package:discover handling the post-autoload-dump event returned with error code 1
  - Could not find a matching version of package app/lib.
advice: >-
  Run a failed script yourself to see its error. For a package, check its name, `minimum-stability`, `repositories` and
  `allow-plugins` in composer.json.
---
name: laravel_not_set_up
description: Laravel cannot find a key, class, view or route.
tags: [php]
when:
  - regex:
      - No application encryption key has been specified
      - Target (?:class )?\[\S+\] (?:does not exist|is not instantiable)
      - '(?:View|Route) \[\S+\] not (?:found|defined)'
      - Vite manifest not found at
      - Please provide a valid cache path
    per_line: true
    counterexamples:
      - Application key set successfully.
examples:
  - No application encryption key has been specified.
  - Target class [UserController] does not exist.
advice: >-
  Check the name and its namespace, then run `php artisan optimize:clear`. A fresh checkout also needs .env, `php
  artisan key:generate` and `npm run build`.
---
name: composer_php_version
description: A package needs another PHP than the one that runs Composer.
tags: [php]
priority: 2
when:
  - regex: 'requires php (?P<needed>\S.*?) (?:->|but) your (?:php|PHP) version \((?P<running>[\d.]+)'
    per_line: true
    counterexamples:
      - 'Checking php 8.3.1: success'
examples:
  - '- app/lib 2.0.0 requires php ^8.2 -> your php version (8.1.2) does not satisfy that requirement.'
  - '- This package requires php >=8.1 but your PHP version (7.4.3) does not satisfy that requirement.'
advice: >-
  Run on a PHP that fits `{needed}`. To stay on {running}, set `config.platform.php` to it and run `composer update`, so
  that the lock file suits it.
---
name: composer_package_unknown
description: Composer finds no package of that name.
tags: [php]
priority: 2
when:
  - regex:
      - 'requires (?P<package>[\w.-]+/[\w.-]+)\b.* could not be found in any version'
      - 'The requested package (?P<package>[\w.-]+/[\w.-]+) could not be found'
    per_line: true
    counterexamples:
      - '- Installing app/lib (1.0.0)'
examples:
  - '- Root composer.json requires app/lib, it could not be found in any version'
  - '- The requested package app/lib could not be found in any version'
advice: >-
  Check the spelling of {package}. A private package needs its entry under `repositories`, and credentials in
  COMPOSER_AUTH; Composer 1 can no longer find public ones.
---
name: composer_lock_outdated
description: composer.lock does not fit composer.json.
tags: [php]
priority: 2
when:
  - regex: 'Required (?:\(in require-dev\) )?package "(?P<package>[\w./-]+)" is (?:not present in the lock file|in the lock file as)'
    per_line: true
    counterexamples:
      - 'Writing lock file'
examples:
  - '- Required package "app/lib" is not present in the lock file.'
  - '- Required package "app/lib" is in the lock file as "1.0.0" but that does not satisfy your constraint "^2".'
advice: >-
  Run `composer update {package}`, and commit composer.lock. It goes stale when composer.json is edited by hand or
  merged.
---
name: composer_cannot_unpack
description: Composer has nothing with which to unpack or clone a package.
tags: [php]
priority: 2
when:
  - regex:
      - 'The zip extension and unzip(?:/7z)? commands? are both missing'
      - 'git was not found(?: in your PATH)?, (?:check that it is installed|skipping source download)'
    per_line: true
    counterexamples:
      - '- Installing app/lib (1.0.0): Extracting archive'
examples:
  - 'The zip extension and unzip/7z commands are both missing, skipping.'
  - 'git was not found in your PATH, skipping source download'
advice: Install unzip and git before `composer install`. The official php image has neither.
---
name: pecl_build_failed
description: A PHP extension did not build.
tags: [php]
priority: -12
when:
  - regex:
      - 'ERROR: `(?:\S+/configure\b.*|make|phpize)'' failed'
      - 'pecl/\w+ requires PHP \(version'
    per_line: true
    counterexamples:
      - 'Build process completed successfully'
examples:
  - 'ERROR: `phpize'' failed'
  - 'pecl/xdebug requires PHP (version >= 8.0.0), installed version is 7.4.33'
advice: >-
  PECL takes the newest release, so on an older PHP name a version, as in `pecl install NAME-VERSION`. The build needs
  autoconf, a compiler and the headers of the library that the extension wraps.

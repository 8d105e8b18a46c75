# A script failed. Its own output, above this or from npm 7 on below it, says why.
name: npm_script_failed
role: summary
priority: 3
starts:
  - '^npm (?:ERR!|error) (?:code (?:ELIFECYCLE|\d+)$|Lifecycle script|Test failed|(?:Linux|Darwin|Windows_NT) \d)'
  - '^npm ERR! (?:\S+@\S+ \S+: `|file sh$|weird error )'
continues:
  - '^npm (?:ERR!|error)$'
  - '^npm (?:ERR!|error) +(?:code|errno|file|syscall|spawn|signal|path|workspace|location|command|argv|node|npm) '
  - '^npm (?:ERR!|error) +(?:Exit status|Failed at|This is|Make sure|If you do|not with|Tell the|You can get|Or if that)\b'
  - '^npm (?:ERR!|error) +(?:There is likely|in workspace|at location|Error: command failed)\b'
  - '^npm (?:ERR!|error) (?:\S+@\S+ \S+: `|    |`\S+ "-c" )'
blank_lines: 1
requires: 'ELIFECYCLE|code \d|Lifecycle|Test failed|Exit status|weird error'
examples:
  - text: |
      npm ERR! Linux 6.1.0
      npm ERR! node v20.20.2
      npm ERR! npm  v2.15.12
      npm ERR! code ELIFECYCLE
      npm ERR! web@1.0.0 build: `node build.js`
      npm ERR! Exit status 1
      npm ERR!
      npm ERR! Failed at the web@1.0.0 build script 'node build.js'.
      done
    last_line: 8
counterexamples:
  - |
    npm ERR! Linux 6.1.0
    npm ERR! missing script: lint
---
# Where to find the log, where to report a bug and how to use the command.
name: npm_footer
role: summary
priority: 3
starts:
  - '^npm (?:ERR!|error) (?:A complete log of this run|Log files were not written)'
  - '^npm ERR! (?:Please include the following|Additional logging details|If you need help|System \w+ \d|not ok code)'
  - '^npm (?:ERR!|error) (?:Clean install a project|Usage:)$'
continues: '^npm (?:ERR!|error)'
until: '^npm (?:ERR!|error) (?:code [A-Z]|\w*Error: |(?:Linux|Darwin|Windows_NT) \d)'
blank_lines: 1
examples:
  - text: |
      npm ERR! A complete log of this run can be found in:
      npm ERR!     /srv/app/.npm/_logs/debug.log
      done
    last_line: 2
---
name: npm_error
role: error
priority: 2
kind: dependency
starts: '^npm (?:ERR!|error) (?:code [A-Z]\w+$|(?:Linux|Darwin|Windows_NT) \d|[Mm]issing script)'
above: '^npm ERR! (?:path|file) '
continues: '^npm (?:ERR!|error)'
until:
  - '^npm \S+ (?:A complete log of this run|Please include the following|If you need help)'
  - '^npm \S+ (?:Clean install a project|Usage:)$'
blank_lines: 1
fields:
  - '^npm \S+ (?P<message>[Mm]issing script.*)'
  - '^npm \S+ (?:[a-z]+ )?(?P<message>(?:E[A-Z]+|\w*Error): .*|Not compatible with your .*)'
  # The first line after those that only describe the machine and the system call.
  - '\A(?:(?:npm \S+(?: +(?:code|errno|syscall|path|dest|file|argv|node|npm|Linux|Darwin|Windows_NT) .*)?)?\n)*npm \S+ +(?:notarget )?(?P<message>\S.*)'
examples:
  - text: |
      npm error code ERESOLVE
      npm error ERESOLVE unable to resolve dependency tree
      npm error
      npm error Could not resolve dependency:
      npm error peer react@"^18.2.0" from react-dom@18.2.0
      npm error A complete log of this run can be found in: /srv/app/debug.log
    message: ERESOLVE unable to resolve dependency tree
    last_line: 5
  - text: |
      npm error code EUSAGE
      npm error
      npm error `npm ci` can only install packages when your package.json and package-lock.json are in sync.
      npm error Invalid: lock file's is-number@6.0.0 does not satisfy is-number@7.0.0
      npm error Clean install a project
    message: '`npm ci` can only install packages when your package.json and package-lock.json are in sync.'
    last_line: 4
  - text: |
      npm error code EEXIST
      npm error path /srv/app/bin/shop
      npm error EEXIST: file already exists
      npm error File exists: /srv/app/bin/shop
    message: 'EEXIST: file already exists'
  - text: |
      npm ERR! Linux 6.1.0
      npm ERR! npm  v2.15.12

      npm ERR! missing script: lint
      npm ERR! If you need help, you may report this error at:
    message: 'missing script: lint'
    last_line: 4
---
# What npm up to version 6 logs of every request.
name: npm_progress
role: harmless
starts: '^npm (?:http|info|verb|sill|timing) '
continues: '^npm (?:http|info|verb|sill|timing) '
examples:
  - text: |
      npm info lifecycle error-codes@1.0.0~install: error-codes@1.0.0
      npm info ok
    last_line: 2
---
name: node_gyp_error
role: error
priority: 2
kind: dependency
starts: '^(?:node-pre-)?gyp ERR! (?:configure error|find \w+|install error)'
continues: '^(?:node-pre-)?gyp ERR!'
fields:
  - 'ERR! stack (?P<message>\w*Error: .*)'
examples:
  - text: |
      gyp ERR! configure error
      gyp ERR! stack Error: Could not find any Python installation to use
      gyp ERR! not ok
      done
    message: 'Error: Could not find any Python installation to use'
    last_line: 3
---
name: pnpm_error
role: error
kind: dependency
starts: '^(?P<message>ERR_PNPM_\w+\s.*)'
indented: true
continues: '^(?:This error happened|Note that in CI|hint: |\.$|├|└|The latest release|\* \d+ dependenc)'
blank_lines: 1
examples:
  - text: |2
       ERR_PNPM_NO_MATCHING_VERSION  No matching version found for is-number@99.0.0

      This error happened while installing a direct dependency of /srv/app
      done
    message: ERR_PNPM_NO_MATCHING_VERSION No matching version found for is-number@99.0.0
    last_line: 3
---
name: yarn_error
role: error
priority: -7
kind: dependency
starts:
  - '^error (?P<message>(?:Couldn''t find |Could not find |Your lockfile needs|An unexpected error occurred|Found incompatible).*)'
  - '^error (?P<message>(?:\S+@\S+|https?://\S+|\w*Error): .*|Command ".*" not found.*)'
  - '^➤ (?P<message>YN00(?:01|09|18|28|35|82): .*)'
indented: true
examples:
  - text: |
      error Couldn't find any versions for "is-number" that matches "99.0.0"
      done
    message: Couldn't find any versions for "is-number" that matches "99.0.0"
    last_line: 1
counterexamples:
  - error handling is tested below
---
name: bower_error
role: error
kind: dependency
starts: '^bower (?:\S+ +)?(?P<message>(?:E[A-Z]{4,}|CERT_[A-Z_]+) .*)'
examples:
  - text: bower shop-widget#1.0.0      ENOTFOUND Package shop-widget not found
    message: ENOTFOUND Package shop-widget not found

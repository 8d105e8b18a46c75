name: shell_command_not_found
description: The shell cannot find a command.
tags: [system, shell]
priority: -5
when:
  - regex:
      - '(?P<command>[^\s:]+): [Cc]ommand not found(?:[^:]|$)'
      - '(?:zsh(?::\d+)?|bundler): command not found: (?P<command>\S+)'
      - '(?:sh|\.sh|^\S+): (?:line )?\d+: (?:exec: )?(?P<command>[^\s:]+): not found'
      - '\bsh: (?P<command>[^\s:]+): not found'
      - (?P<command>[^\s'"‘]+)['"’] is not recognized as (?:an internal|the name|a name)
      - Command .(?P<command>[^\s']+). not found(?:,| but)
      - '\benv: [''‘]?(?P<command>[\w.-]+)[''’]?: No such file'
      - 'exec: \\?"(?P<command>[^"\\]+)\\?": executable file not found'
      - 'make(?:\[\d+\])?: (?P<command>[\w.+-]+): No such file or directory'
      - Cannot run program "(?P<command>[^"]+)".*error=2\b
      - (?P<command>Python) was not found; run without arguments
      - 'Can.t exec "(?P<command>[^"]+)": No such file'
      - 'Unable to locate executable file: (?P<command>[\w.-]*\w)'
      - 'fish: Unknown command:? ''?(?P<command>[^\s'']+)'
      - '\benv: can''t execute ''(?P<command>[\w.-]+)'': No such file'
      - '\bObjectNotFound: \((?P<command>[^\s:]+):String\) \[\], CommandNotFoundException'
      - '^[“"''](?P<command>[^\s"''”]+)[”"''] ?(?:n.est pas reconnu en tant que commande|no se reconoce como un comando|não é reconhecido como um comando|не является внутренней|不是内部或外部命令|は、内部コマンドまたは外部コマンド)'
      - 'Der Befehl "(?P<command>[^\s"]+)" ist entweder falsch geschrieben'
    per_line: true
    counterexamples:
      - checking for jq... not found
examples:
  - 'bash: line 1: jq: command not found'
  - 'zsh: command not found: python'
  - 'sh: 1: vite: not found'
  - '/bin/sh: bash: not found'
  - "'pip' is not recognized as an internal or external command,"
  - "Command 'python' not found, did you mean:"
  - '/usr/bin/env: ‘node’: No such file or directory'
  - 'exec: "git": executable file not found in $PATH'
  - 'make: cc: No such file or directory'
  - 'java.io.IOException: Cannot run program "git": error=2, No such file or directory'
  - Python was not found; run without arguments to install from the Microsoft Store
  - 'Can''t exec "unzip": No such file or directory at build.pl line 7.'
  - 'Error: Unable to locate executable file: pnpm.'
  - 'env: can''t execute ''bash'': No such file or directory'
  - '    + CategoryInfo          : ObjectNotFound: (node:String) [], CommandNotFoundException'
  - 'Der Befehl "cmake" ist entweder falsch geschrieben oder'
  - '''git'' n''est pas reconnu en tant que commande interne'
advice: >-
  If {command} is a program, install it before this step or add its folder to PATH; a project's own tool needs its
  dependencies installed and its environment active. If it was not meant as a command, look for a broken line
  continuation or wrong quoting.
advice_variants:
  - tool: nix
    advice: >-
      A Nix build or shell sees only what it declares. Add the package that has {command} to `nativeBuildInputs`, or to
      `packages` of the shell.
  - platform: windows
    advice: >-
      {commands[command].windows_note}
  - advice: >-
      {commands[command].note}
  - tool: pnpm
    advice: >-
      {command} is in the package {commands[command].npm}. Check that package.json lists it and that `pnpm install` ran
      without `--prod`; outside a script, start it with `pnpm exec`.
  - tool: yarn
    advice: >-
      {command} is in the package {commands[command].npm}. Check that package.json lists it and that `yarn install` ran
      with devDependencies; outside a script, start it with `yarn run`.
  - tool: bun
    advice: >-
      {command} is in the package {commands[command].npm}. Check that package.json lists it and that `bun install` ran
      without `--production`; outside a script, start it with `bun run`.
  - advice: >-
      {command} is in the npm package {commands[command].npm}. Check that package.json lists it and that the install ran
      first, with devDependencies, which NODE_ENV=production leaves out. Outside a package script, node_modules/.bin is
      not on PATH.
  - tool: github_actions
    advice: >-
      Add a step with {commands[command].action} before this one, to put {command} on PATH. Inside a container, install
      it in the image.
  - advice: >-
      {command} is in the Python package {commands[command].pypi}. Install that; if it is installed, its virtual
      environment is not active in this step, or the folder for a user's scripts is not on PATH.
  - advice: >-
      Install {command} before this step: {commands[command].install}.
  - platform: windows
    advice: >-
      Install {command} and put its folder on PATH; a change to PATH reaches only shells that start later. Unix commands
      and `NAME=value command` need bash, and cmd.exe does not take single quotes.
---
name: shell_command_overquoted
description: The shell took a command and its arguments as one name.
tags: [system, shell]
priority: -4
when:
  - regex:
      - ': (?:line )?\d+: exec: (?P<command>[^\s:]+ [^:]+): not found'
      - 'exec: \\?"(?P<command>[\w.-]+ [^"\\]+)\\?": executable file not found'
    per_line: true
    counterexamples:
      - 'start.sh: 4: exec: gunicorn: not found'
examples:
  - 'start.sh: 4: exec: gunicorn app: not found'
  - 'exec: "npm start": executable file not found in $PATH'
advice: >-
  Pass `{command}` as separate words: drop the quotes around the whole, write `exec "$@"` in a wrapper, or make each
  word an item of the list. `sh -c` runs a command that is held in one string.
---
name: shell_crlf_line_ends
description: A script has Windows line ends.
tags: [system, shell]
priority: 10
when:
  - regex:
      - '\$.\\r.: command not found'
      - '\^M: bad interpreter'
      - 'env: .?\w+\\r.?: No such file'
      - unexpected token .\$.*\\r
    per_line: true
    counterexamples:
      - 'warning: LF will be replaced by CRLF'
examples:
  - 'run.sh: line 2: $''\r'': command not found'
  - 'bash: ./run.sh: /bin/bash^M: bad interpreter: No such file or directory'
  - '/usr/bin/env: ‘bash\r’: No such file or directory'
  - 'run.sh: line 4: syntax error near unexpected token `$''do\r'''''
advice: Convert it with `dos2unix`, and add `*.sh text eol=lf` to .gitattributes.
---
name: shell_bad_interpreter
description: The interpreter on a script's first line does not exist.
tags: [system, shell]
when:
  - contains:
      - 'bad interpreter:'
      - 'cannot execute: required file not found'
    per_line: true
    counterexamples:
      - 'interpreter: /bin/sh'
examples:
  - 'bash: /opt/venv/bin/pip: /opt/old/bin/python: bad interpreter: No such file or directory'
  - 'bash: ./run.sh: cannot execute: required file not found'
advice: >-
  Correct the `#!` line and check for CRLF line ends. A virtual environment that was moved must be created again.
---
name: shell_not_executable
description: A script lacks the execute permission.
tags: [system, shell]
when:
  - regex:
      - '(?:sh|\.sh): (?:line \d+: |\d+: )?(?:(?P<path>[\w.]*/[\w./+-]+)|\S*/\S+): Permission denied'
      - 'zsh: permission denied: \S'
    per_line: true
    counterexamples:
      - chmod +x ./gradlew
examples:
  - 'bash: ./gradlew: Permission denied'
  - 'zsh: permission denied: ./run.sh'
advice: >-
  Run `chmod +x` on it, and `git update-index --chmod=+x` to keep that in Git. If the path is the target of `>`, you
  lack the right to write there.
advice_variants:
  - tool: docker
    advice: >-
      COPY keeps the mode that {path} has in the checkout. Commit it as executable with `git update-index --chmod=+x`,
      or use `COPY --chmod=755`. If it is the target of `>`, this USER may not write there.
  - advice: >-
      Run `chmod +x {path}`, and `git update-index --chmod=+x` on it so that checkouts keep the mode. If it is the
      target of `>`, you may not write there, and sudo does not cover a redirection.
---
name: shell_syntax_error
description: The shell cannot parse the script.
tags: [system, shell]
when:
  - regex:
      - syntax error near unexpected token
      - 'syntax error: unexpected end of file'
      - unexpected EOF while looking for matching
      - '\d: (?:\S+: )?Syntax error: .*(?:unexpected|Unterminated)'
      - ': [Bb]ad substitution'
      - '\[: .*(?:(?:unary|binary) operator expected|unexpected operator|too many arguments|integer expression expected|missing .\])'
      - '(?:line |sh: )\d+: syntax error: unexpected \S'
      - 'zsh: (?:parse error near|no matches found:)'
      - '\d: (?:\S+: )?(?:conditional binary operator expected|unexpected argument \S+ to conditional|.*: (?:integer expected|unknown operand))'
      - 'zsh: (?:bad pattern: |unknown file attribute|unmatched ["''])'
    per_line: true
    counterexamples:
      - syntax ok
examples:
  - "run.sh: line 4: syntax error near unexpected token `fi'"
  - 'run.sh: line 9: syntax error: unexpected end of file'
  - 'run.sh: line 3: unexpected EOF while looking for matching `"'''
  - 'run.sh: 3: run.sh: Syntax error: "fi" unexpected'
  - 'run.sh: 5: Bad substitution'
  - 'run.sh: line 2: [: =: unary operator expected'
  - 'run.sh: line 3: syntax error: unexpected "done"'
  - 'zsh: no matches found: app[dev]'
advice: >-
  Run `shellcheck` on it. Quote variables in tests, and arguments that hold `[`, `*` or `?`. Bash syntax needs bash, not
  sh.
---
name: shell_unbound_variable
description: A script reads a variable that is not set.
tags: [system, shell]
when:
  - regex:
      - '(?P<variable>\w+)(?:\[.\])?: (?:unbound variable|parameter not set)'
      - '(?P<variable>\w+): parameter null or not set'
    per_line: true
    counterexamples:
      - set -o nounset
examples:
  - 'run.sh: line 3: API_TOKEN: unbound variable'
  - 'run.sh: 3: 1: parameter not set'
advice: >-
  The script runs with `set -u`, and nothing set {variable}; a number is a missing argument. In CI, a variable does not
  carry over from another step, and a secret must be passed to the job. If it is optional, give it a default with the
  `:-` expansion.
---
name: shell_no_terminal
description: A command wants a terminal and has none.
tags: [system, shell]
when:
  - regex:
      - 'the input device is not a (?P<tty>TTY)'
      - '(?P<sudo>sudo): (?:a terminal is required|no tty present|a password is required)'
      - 'EOFError: EOF when reading a line'
      - '(?:cannot enable tty mode on non tty input|open /dev/tty: (?:no such device|device not configured)|/dev/tty: No such device or address|Error opening terminal: |open terminal failed: )'
    per_line: true
    counterexamples:
      - Allocated a TTY
examples:
  - the input device is not a TTY
  - 'sudo: a terminal is required to read the password'
  - 'EOFError: EOF when reading a line'
advice: >-
  The program asks a question, and nobody can answer. Give the value by an option or a variable, or use its
  non-interactive switch, such as `--yes` or `--batch`.
advice_variants:
  - advice: CI has no {tty}. Drop `-t` from `docker run` or `docker exec`, or add `-T` to `docker compose exec`.
  - advice: >-
      {sudo} wants a password. Give this account a NOPASSWD entry for the command, or do the step without root.
---
name: powershell_execution_policy
description: PowerShell's policy forbids the script.
tags: [system, shell]
when:
  - regex:
      - (?:running|execution of) scripts is disabled on this system
      - is not digitally signed
      - 'CategoryInfo +: .*, PSSecurityException'
    per_line: true
    counterexamples:
      - 'ExecutionPolicy: RemoteSigned'
examples:
  - File C:\app\run.ps1 cannot be loaded. The file C:\app\run.ps1 is not digitally signed.
  - npm.ps1 cannot be loaded because running scripts is disabled on this system.
  - '    + CategoryInfo          : SecurityError: (:) [], PSSecurityException'
advice: >-
  Run `Set-ExecutionPolicy -Scope CurrentUser RemoteSigned`, and `Unblock-File` for a downloaded script that you trust.
---
name: shell_bash_syntax_in_sh
description: A script written for bash is run by sh.
tags: [system, shell]
priority: 5
when:
  - regex:
      - '\d: (?:\S+: )?(?:\[\[|declare|source|function|shopt|pushd|popd|typeset|let): not found'
      - '\bsh: (?:\[\[|declare|source|function|shopt|pushd): not found'
      - '[Ss]yntax error: (?:"\("|redirection) unexpected'
      - 'Syntax error: Bad for loop variable'
      - 'set: Illegal option -o pipefail'
    per_line: true
    counterexamples:
      - 'checking for function strlcpy: not found'
examples:
  - 'setup.sh: 12: [[: not found'
  - '/bin/sh: 1: source: not found'
  - 'sh: pushd: not found'
  - 'run.sh: 3: Syntax error: "(" unexpected'
  - 'run.sh: 7: run.sh: Syntax error: Bad for loop variable'
  - 'run.sh: 2: set: Illegal option -o pipefail'
advice: >-
  Run it with `bash`, not `sh`, and make `#!/usr/bin/env bash` its first line. In a Dockerfile or a Makefile, set SHELL.
advice_variants:
  - tool: docker
    advice: >-
      RUN uses /bin/sh. Write `.` for `source`, or put `SHELL ["/bin/bash", "-c"]` before this step, and start scripts
      with `bash`. What a RUN sources is gone in the next one, so set lasting variables with ENV.
---
name: shell_option_unknown
description: A program does not know an option or a subcommand.
tags: [system, shell]
priority: -10
when:
  - regex:
      - 'flag provided but not defined: -'
      - '\bunknown (?:shorthand )?flag: [''-]'
      - ': (?:unrecognized|invalid|illegal|unknown) option(?::? [''‘`"]?-| `\w)'
      - 'error: (?:unrecognized arguments|no such option): -'
      - '^no such option: -'
      - 'error: (?:unexpected argument .* found|Found argument .* which wasn.t expected)'
      - 'Error: unknown command "'
      - A parameter cannot be found that matches parameter name
      - 'error: unknown switch `'
      - 'curl: (?:option \S+ is unknown|no URL specified)'
    per_line: true
    counterexamples:
      - ignoring unknown option in config
      - 'configure: WARNING: unrecognized options: --disable-nls'
examples:
  - 'flag provided but not defined: -trimpath'
  - 'Error: unknown flag: --name'
  - 'sed: illegal option -- r'
  - 'pytest: error: unrecognized arguments: --cov'
  - 'no such option: --break-system-packages'
  - "error: unexpected argument '--fast' found"
  - 'Error: unknown command "init" for "helm"'
  - "Remove-Item : A parameter cannot be found that matches parameter name 'rf'."
advice: >-
  Compare the command with its `--help`. The option may belong to another version, a plugin, or the GNU rather than the
  BSD tool; `type -a NAME` shows which one runs.
---
name: shell_error_page_run
description: A download saved an error page, and it was run as a script.
tags: [system, shell]
priority: 5
when:
  - regex:
      - '(?:line |sh: )1: (?:404:|Not|<!DOCTYPE|<html>|Redirecting\S*|Moved): (?:command )?not found'
      - 'line \d: `<!(?:DOCTYPE|doctype) html'
    per_line: true
    counterexamples:
      - 'line 1: note: command not found'
examples:
  - 'install.sh: line 1: 404:: command not found'
  - 'sh: 1: Not: not found'
  - "install.sh: line 1: `<!DOCTYPE html>'"
advice: Look at the file with `head`. Correct the address, and fetch it with `curl -fL`, which fails on an error page.
---
name: shell_program_path_missing
description: A program that is started by its path is not there, or cannot be loaded.
tags: [system, shell]
priority: -4
when:
  - regex: '(?:\bsh|: (?:line )?\d+): (?:exec: )?(?P<path>(?:\.{1,2}|~)?/[^\s:]+): not found'
    per_line: true
    counterexamples:
      - '/bin/sh: 1: make: not found'
examples:
  - '/bin/sh: 1: ./configure: not found'
  - '/bin/sh: /opt/tool/bin/tool: not found'
advice: >-
  Check that {path} exists, seen from this step's folder, and that the step which makes it really did. If it exists,
  what is missing is its interpreter: a wrong `#!` line, CRLF line ends, or a glibc program on Alpine.
---
name: powershell_parse_error
description: PowerShell cannot parse the script.
tags: [system, shell]
priority: -8
when:
  - regex:
      - '(?:^ParserError: (?:\S+\.ps1:\d+)?\s*$|CategoryInfo +: ParserError: )'
      - 'The token ''&&'' is not a valid statement separator'
    per_line: true
    counterexamples:
      - 'except ParserError:'
examples:
  - 'ParserError: C:\app\build.ps1:3'
  - 'The token ''&&'' is not a valid statement separator in this version.'
advice: >-
  If the lines were written for bash, run them with bash: PowerShell continues a line with a backtick and reads
  variables as `$env:NAME`. Windows PowerShell 5.1 also lacks `&&`, and misreads UTF-8 without a byte order mark.

# Also stylelint and `next lint`.
name: eslint_error
role: diagnostic
kind: lint
starts:
  - '^(?P<line>\d+):\d+ +(?:error|✖) +(?P<message>\S.*)'
  - '^(?P<line>\d+):\d+  Error: (?P<message>\S.*)'
above: '^[\w./\\:@-]+\.\w+$'
heading: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.\w+)$'
examples:
  - text: |
      /srv/app/web/lint/a.js
        1:5   warning  'unused' is assigned a value but never used  no-unused-vars
        2:5   error    'missing' is not defined                     no-undef

      ✖ 2 problems (1 error, 1 warning)
    message: "'missing' is not defined no-undef"
    file: /srv/app/web/lint/a.js
    file_line: 2
    last_line: 3
---
name: eslint_warning
role: warning
kind: lint
starts: '^(?P<line>\d+):\d+ +(?:warning|Warning:|⚠) +(?P<message>\S.*)'
above: '^[\w./\\:@-]+\.\w+$'
heading: '^(?P<file>(?:[A-Za-z]:)?[^\s:]+\.\w+)$'
examples:
  - text: |
      /srv/app/web/lint/b.js
        1:5   warning  'x' is never reassigned. Use 'const' instead  prefer-const
    file: /srv/app/web/lint/b.js
    file_line: 1
---
name: eslint_totals
role: summary
starts: '^(?:✖ \d+ problems? |\d+ errors? and \d+ warnings? potentially fixable)'
examples:
  - text: ✖ 5 problems (3 errors, 2 warnings)
---
# TSLint, JSHint and ESLint's compact output.
name: javascript_lint_line
role: diagnostic
kind: lint
starts:
  - '^ERROR: (?P<file>[^\s:\[]+\.tsx?)(?::|\[)(?P<line>\d+)(?::\d+|, \d+\]:) (?:- )?(?P<message>.*)'
  - '^(?P<file>[^\s:]+): line (?P<line>\d+), col \d+, (?P<message>.*)'
examples:
  - text: 'cart.js: line 1, col 16, Missing semicolon.'
    message: Missing semicolon.
    file: cart.js
    file_line: 1
---
name: standard_finding
role: diagnostic
kind: lint
after: '^(?:semi|ts-)?standard: (?:Use JavaScript Standard|Semicolons For All|Standard for TypeScript)'
starts: '^(?P<file>\S+\.[cm]?[jt]sx?):(?P<line>\d+):\d+: (?P<message>.*(?:[^)]|\([\w@/-]*-[\w-]+\)|\((?:\w{1,6}|\w{8,})\)))$'
examples:
  - text: |
      standard: Use JavaScript Standard Style
        /srv/app/cart.js:1:1: Unexpected var, use let or const instead. (no-var) (warning)
        /srv/app/cart.js:2:13: 'b' is not defined. (no-undef)
    message: "'b' is not defined. (no-undef)"
    file_line: 2
---
name: prettier_check
role: diagnostic
kind: lint
starts: '^(?P<message>Code style issues (?:were )?found in .*)'
above: '^[\w./\\@-]+\.\w+$'
fields:
  - '^(?P<file>\S+\.\w+)$'
examples:
  - text: |
      Checking formatting...
      [warn] lint/a.js
      [warn] Code style issues found in the above file. Run Prettier with --write to fix.
    file: lint/a.js
    first_line: 2
---
name: biome_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+)(?::(?P<line>\d+):\d+)? (?:(?:lint|assist)/\S+|format|parse|organizeImports) .*━━━'
indented: true
blank_lines: 2
requires: '^ +(?:×|✖) '
fields:
  - '^ +(?:×|✖) (?P<message>.*)'
source: '│'
examples:
  - text: |
      lint/a.js:2:13 lint/suspicious/noDoubleEquals  FIXABLE  ━━━━━━━━━━

        × Using == may be unsafe if you are relying on type coercion.

      Checked 2 files in 5ms.
    message: Using == may be unsafe if you are relying on type coercion.
    file: lint/a.js
    file_line: 2
    last_line: 3
counterexamples:
  - |
    lint/b.js:1:1 lint/style/useConst  FIXABLE  ━━━━━━━━━━

      ⚠ This let declares a variable that is only assigned once.
---
name: deno_lint_finding
role: diagnostic
priority: 2
kind: lint
starts: '^error\[[a-z][a-z-]+\]: '
indented: true
continues: '^\d+ +\|'
blank_lines: 1
requires: 'docs: https://(?:docs\.deno\.com|lint\.deno\.land)/'
fields:
  - '^ *--> (?P<file>.+?):(?P<line>\d+):\d+'
examples:
  - text: |
      error[no-var]: `var` keyword is not allowed.
       --> /srv/app/bad.ts:2:1
      2 | var y: any = 1

        docs: https://docs.deno.com/lint/rules/no-var
      Found 1 problem
    file: /srv/app/bad.ts
    file_line: 2
    last_line: 5
---
name: deno_type_error
role: diagnostic
kind: compile
starts: '^(?:error: )?(?P<message>TS\d+ \[ERROR\]: .*)'
continues: '^.'
through: '^ +at \S+:\d+:\d+$'
examples:
  - text: |
      TS2322 [ERROR]: Type 'string' is not assignable to type 'number'.
      const n: number = "x";
            ^
          at file:///srv/app/bad.ts:1:7

      error: Type checking failed.
    file: /srv/app/bad.ts
    file_line: 1
    last_line: 4
---
name: deno_uncaught_error
role: error
kind: crash
starts: '^error: Uncaught (?:\(in promise\) )?(?P<message>.*)'
indented: true
resumes: '^\s+at \S'
examples:
  - text: |
      error: Uncaught (in promise) Error: no price
      throw new Error("no price")
            ^
          at file:///srv/app/run.ts:1:7
    message: 'Error: no price'
    file: /srv/app/run.ts
---
name: typescript_error
role: diagnostic
priority: 1
kind: compile
starts:
  - '^(?:ERROR in |Error: )?(?P<file>(?:[A-Za-z]:)?[^\s:(]+)(?:\((?P<line>\d+),\d+\):|:(?P<line2>\d+):\d+ -) (?P<message>error (?:TS|NG)\d+: .*)'
  - '^(?P<message>error TS\d+: .*)'
indented: true
continues: '^\d+ '
blank_lines: 1
source: '^ *\d+ '
examples:
  - text: |
      ts/report.ts(4,7): error TS2322: Type '{ w: string; }' is not assignable to type 'Box'.
        Type 'string' is not assignable to type 'number'.
      ts/report.ts(5,1): error TS2554: Expected 1 arguments, but got 0.
    file: ts/report.ts
    file_line: 4
    last_line: 2
  - text: |
      ts/report.ts:5:1 - error TS2554: Expected 1 arguments, but got 0.

      5 area();
        ~~~~

      Found 1 error in ts/report.ts:5
    message: 'error TS2554: Expected 1 arguments, but got 0.'
    last_line: 4
---
name: next_type_error
role: diagnostic
kind: compile
starts: '^Type error: '
above: '^\S+\.[cm]?[jt]sx?:\d+:\d+$'
indented: true
continues: '^> *\d+ \|'
blank_lines: 1
requires: '\A\S+:\d+:\d+\n'
fields:
  - '\A(?P<file>\S+):(?P<line>\d+):\d+'
examples:
  - text: |
      Failed to compile.

      ./app/cart.tsx:4:7
      Type error: Type 'string' is not assignable to type 'number'.

      > 4 | const total: number = "7";
      done
    message: "Type error: Type 'string' is not assignable to type 'number'."
    file: app/cart.tsx
    file_line: 4
    last_line: 6
---
name: webpack_error
role: diagnostic
kind: compile
starts: '^ERROR in (?P<file>[^\s(:]+)(?:[ (:](?P<line>\d+))?'
continues: '^.'
fields:
  - '\A.*\n(?:Module (?:build failed|Error).*:\n+)?(?P<message>\S.*)'
examples:
  - text: |
      ERROR in ./site/bad.js 1:22
      Module parse failed: Unexpected token (1:22)
       @ ./site/index.js 2:0-18

      webpack compiled with 1 error
    message: 'Module parse failed: Unexpected token (1:22)'
    file: site/bad.js
    file_line: 1
    last_line: 3
---
name: esbuild_error
role: diagnostic
kind: compile
starts: '^(?:✘|X) \[ERROR\] (?P<message>.*)'
indented: true
blank_lines: 1
fields:
  - '^ +(?P<file>\S+):(?P<line>\d+):\d+:$'
examples:
  - text: |
      ✘ [ERROR] Could not resolve "./absent.js"

          site/index.js:1:7:
            1 │ import "./absent.js";

      1 error
    message: Could not resolve "./absent.js"
    file: site/index.js
    file_line: 1
    last_line: 4
---
name: vite_build_error
role: error
kind: compile
starts:
  - '^(?:error during build:$|(?:✗|x) Build failed in \d)'
indented: true
continues: '^(?:error during build:|build error:|✖ |\[\w+[\]:]|\w*Error\b|file: |Could not resolve )'
blank_lines: 1
resumes: '^\s+at \S'
fields:
  - '^ *(?P<message>(?:\[[\w:-]+\]|\w*Error\b|Could not resolve ).*)'
  - '(?:╭─\[ ?|^file: )(?P<file>[^\s:]+)(?::(?P<line>\d+))?'
examples:
  - text: |
      ✗ Build failed in 463ms
      error during build:
        Build failed with 1 error:

        [UNRESOLVED_IMPORT] Could not resolve './absent.js' in site/index.js
           ╭─[ site/index.js:1:8 ]
      done
    message: "[UNRESOLVED_IMPORT] Could not resolve './absent.js' in site/index.js"
    file: site/index.js
    file_line: 1
    last_line: 6
---
name: rollup_error
role: error
priority: 1
kind: compile
starts: '^\[!\] (?P<message>(?:\(plugin [^)]+\) )?\w*Error: .*)'
continues: '^.'
fields:
  - '^(?P<file>\S+\.\w+) \((?P<line>\d+):\d+\)$'
examples:
  - text: |
      [!] RollupError: Expression expected
      site/bad.js (1:22)
    message: 'RollupError: Expression expected'
    file: site/bad.js
---
name: javascript_build_totals
role: summary
starts:
  - '^(?:Failed to compile\.|error: Type checking failed\.|> Build failed because of webpack errors)$'
  - '^webpack (?:\S+ )?compiled with \d+ errors?'
examples:
  - text: webpack compiled with 2 errors
---
name: sass_error
role: error
kind: compile
starts: '^(?:Sass)?Error: (?P<message>.*)'
indented: true
continues: '^\d+ +[│|]'
until: '^\s+Use --trace'
requires: '^ +(?:\S+\.s[ac]ss \d+:\d+ |on line \S+ of \S+\.s[ac]ss)'
fields:
  - 'on line (?P<line>\d+)\S* of (?P<file>[^\s,]+)'
  - '^ +(?P<file>\S+\.s[ac]ss) (?P<line>\d+):\d+'
examples:
  - text: |
      Error: Undefined variable.
        ╷
      3 │   color: $brand;
        │          ^^^^^^
        ╵
        main.scss 3:10  root stylesheet
      done
    message: Undefined variable.
    file: main.scss
    file_line: 3
    last_line: 6
---
# Node quotes the line that threw above the trace.
name: node_source_excerpt
role: harmless
starts: '^(?:file://)?(?:[A-Za-z]:)?[^\s:]+\.[cm]?[jt]s:\d+$|^node:[\w/]+:\d+$'
continues: '^.'
through: '^\s*\^+$'
requires: '\A.*\n.*\n\s*\^+\z'
examples:
  - text: |
      node:internal/modules/cjs/loader:1210
        throw err;
        ^

      Error: Cannot find module '../src/tax.js'
    last_line: 3
---
# The last line of a program that died of an uncaught error.
name: node_version
role: summary
starts:
  - '^Node\.js v\d+\.\d+\.\d+$'
  - '^Bun v\d\S* \((?:Linux|macOS|Windows) '
examples:
  - text: Node.js v20.20.2
---
name: grunt_error
role: error
priority: 1
starts:
  - '^Warning: (?P<message>.*?)\x07? Use --force to continue\.'
above: '^>> '
examples:
  - text: |
      Running "copy" task
      Warning: Unable to read "absent.json" file (Error code: ENOENT). Use --force to continue.

      Aborted due to warnings.
    message: 'Unable to read "absent.json" file (Error code: ENOENT).'
    last_line: 2
---
# Grunt runs on without the tasks of such a file.
name: grunt_tasks_not_loaded
role: error
starts: '^Loading "[^"]+" tasks\.\.\.ERROR$'
continues: '^>> '
fields:
  - '^>> (?P<message>.*)'
examples:
  - text: |
      Loading "Gruntfile.js" tasks...ERROR
      >> Error: Cannot find module 'shop-tasks'
    message: "Error: Cannot find module 'shop-tasks'"
---
name: gulp_error
role: error
starts:
  - '^(?:\[[\d:]+\] )?(?P<message>\w*Error in plugin ["''].*)'
  - '^(?:\[[\d:]+\] )?(?P<message>Task never defined: .*|Task ''.*'' is not in your gulpfile)'
indented: true
continues: '^(?:Message|Details|Stack):$'
fields:
  - '^Message:\n +(?P<message>.*)'
examples:
  - text: |
      [02:08:07] 'styles' errored after 2.6 ms
      [02:08:07] Error in plugin "gulp-sass"
      Message:
          cannot read main.scss
      done
    message: cannot read main.scss
    last_line: 4
---
# Yarn, pnpm, Bun, npm-run-all, Grunt, gulp, Turborepo, Lerna and node-gyp.
name: script_runner_failed
role: summary
priority: 3
starts:
  - '^(?:error Command failed(?: with (?:exit code|signal) .*)?\.$|info Visit https://yarnpkg)'
  - '^(?:ELIFECYCLE|ERR_PNPM_RECURSIVE_(?:RUN|EXEC)_FIRST_FAIL)\b'
  - '^ERROR: ".*" exited with \d+\.$'
  - '^(?:Aborted due to warnings\.|error: script ".*" exited with code)'
  - '^Warning: Task "[^"]+" failed\.\x07? Use --force'
  - '^(?:\[[\d:]+\] )?''.*'' errored after '
  - '^(?:node-pre-)?gyp ERR! build error'
  - '^(?:\S+ +)?(?:ERROR:? +)?(?:command finished with error: )?command \(.*\) .* exited \(\d+\)$'
  - '^ERROR +run failed: '
  - '^Tasks: +\d+ successful, \d+ total'
  - '^lerna ERR! .* exited \d+ in '
continues: '^(?:(?:node-pre-)?gyp ERR!| *(?:Cached|Time|Failed): )'
requires: ['\A[^T]', '^Failed: ']
examples:
  - text: error Command failed with exit code 2.
  - text: |2
       Tasks:    1 successful, 2 total
      Cached:    0 cached, 2 total
      Failed:    web#build
    last_line: 3
counterexamples:
  - 'Tasks:    2 successful, 2 total'
---
name: nx_failed
role: summary
priority: 3
starts: '^(?:> +)?NX +(?:Running targets? .* failed$|Ran targets? .* \(\S+\)$)'
indented: true
continues: '^(?:Failed tasks:|- \S+:\S+$|Output of \d+ successful|Hint: )'
blank_lines: 1
requires: 'failed'
examples:
  - text: |2
       NX   Running target build for 2 projects failed

      Failed tasks:

      - web:build
      done
    last_line: 5

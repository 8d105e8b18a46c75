name: bundler_import_unresolved
description: The bundler cannot resolve an import.
tags: [node, bundler]
when:
  - regex:
      - 'Module not found: (?:Error: )?Can(?:.t|not) resolve (?:module )?.(?P<module>[^''"’]+)'
      - ^(?!.*\bthrow ).*?[Ff]ailed to resolve import .(?P<module>[^'"’]+)
      - ^(?!.*\bthrow ).*?Unable to resolve module [`'"]?(?P<module>[^\s`'"]+)
      - ^(?!.*\bthrow ).*?Could not resolve "(?P<module>[^"]+)
      - ^(?!.*\bthrow ).*?Could not resolve '(?P<module>[^']+)' (?:from|in) \S
    per_line: true
    counterexamples:
      - resolved 120 modules
      - Could not resolve 'mirror.example'
examples:
  - '[vite]: Rollup failed to resolve import "vue" from "/app/src/main.js".'
  - ✘ [ERROR] Could not resolve "react"
  - 'error: Error: Unable to resolve module ./Home from /app/App.js'
  - "Module not found: Error: Can't resolve 'dayjs' in '/app/src'"
advice: >-
  If {module} is a package, add it to this project's dependencies. If it is a file, check its case, which matters on
  Linux, any alias, and that it is committed.
---
name: webpack_loader_missing
description: webpack has no loader for this syntax or file type.
tags: [node, bundler]
when:
  - contains:
      - 'Module parse failed:'
      - You may need an appropriate loader
    per_line: true
    counterexamples:
      - webpack compiled successfully
examples:
  - 'Module parse failed: Unexpected token (12:4)'
  - You may need an appropriate loader to handle this file type.
advice: >-
  If the file is plain JavaScript, look at the marked place for a syntax error, or for syntax that is newer than this
  webpack. Any other kind of file needs a loader under `module.rules`.
---
name: webpack_invalid_configuration
description: The configuration does not fit this version of the tool.
tags: [node, bundler]
when:
  - regex: Invalid (?:configuration|options) object\. \w
    per_line: true
    counterexamples:
      - Loaded configuration object
examples:
  - Invalid configuration object. Webpack has been initialized using a configuration object that does not match the API schema.
  - 'ValidationError: Invalid options object. Dev Server has been initialized using an options object that does not match the API schema.'
advice: >-
  The next line names the option. It was probably renamed in a major release: see the migration guide for the installed
  version.
---
name: eslint_config_not_found
description: ESLint cannot load its configuration or a plugin.
tags: [node, bundler]
when:
  - regex:
      - ESLint couldn.t (?:find|determine)
      - Failed to load (?:plugin|config|parser) ['"]
    per_line: true
    counterexamples:
      - 'ESLint: 9.0.0'
examples:
  - ESLint couldn't find an eslint.config.(js|mjs|cjs) file.
  - "Error: Failed to load plugin 'react' declared in '.eslintrc.json'"
advice: >-
  Install the plugin or shared configuration in this project. ESLint 9 reads eslint.config.js; `npx
  @eslint/migrate-config .eslintrc.json` converts the old file.
---
name: lint_failed
description: A linter or formatter found files to change.
tags: [node, bundler]
priority: -17
when:
  - regex:
      - \d+ files? would be reformatted
      - \d+ problems? \([1-9]\d* errors?, \d+ warnings?\)
    per_line: true
    counterexamples:
      - ✖ 2 problems (0 errors, 2 warnings)
examples:
  - ✖ 3 problems (2 errors, 1 warning)
  - 2 files would be reformatted
advice: >-
  Run the same check with the version that CI uses, apply the tool's own fixer if it has one, and commit the result.
---
name: postcss_plugin_mismatch
description: A PostCSS plugin does not fit this PostCSS or its configuration.
tags: [node, bundler]
when:
  - regex:
      - '^(?!.*\bthrow ).*?is not a PostCSS plugin'
      - '^(?!.*\bthrow ).*?requires PostCSS 8'
      - '^(?!.*\bthrow ).*?directly as a PostCSS plugin'
      - '^(?!.*\bthrow ).*?Loading PostCSS .*[Pp]lugin failed'
    per_line: true
    counterexamples:
      - Loaded PostCSS plugins
examples:
  - 'Error: [object Object] is not a PostCSS plugin'
  - 'Error: PostCSS plugin autoprefixer requires PostCSS 8.'
  - It looks like you're trying to use `tailwindcss` directly as a PostCSS plugin.
  - Loading PostCSS "autoprefixer" plugin failed
advice: >-
  Upgrade postcss and its plugins together, and name plugins as keys of an object in postcss.config. Tailwind 4 needs
  `@tailwindcss/postcss`.
---
name: sass_compile_error
description: Sass cannot find an import or a name.
tags: [node, bundler]
when:
  - regex:
      - Can.t find stylesheet to import
      - File to import not found or unreadable
      - (?:SassError|Error|\[sass\]):? Undefined (?:variable|mixin)\.
      - '\bSassError: \S'
      - Invalid CSS after "
      - '(?:Error|Syntax error): Undefined (?:variable: "\$|mixin \S)'
    per_line: true
    counterexamples:
      - Compiled main.scss to main.css.
examples:
  - "SassError: Can't find stylesheet to import."
  - 'Error: File to import not found or unreadable: variables.'
  - 'SassError: Undefined variable.'
  - |-
    Error: Undefined variable: "$brand".
            on line 3 of main.scss
advice: >-
  For an import, check the path and the load paths; only webpack knows the `~` prefix. For an undefined name, check its
  spelling: with `@use`, each file must load the module itself and write its namespace.
---
name: babel_config_mismatch
description: Babel lacks a preset, or its packages are of mixed versions.
tags: [node, bundler]
when:
  - regex:
      - '^(?!.*\bthrow ).*?Support for the experimental syntax \S+ isn.t currently enabled'
      - '^(?!.*\bthrow ).*?Requires Babel "'
      - '^(?!.*\bthrow ).*?Plugin/Preset files are not allowed to export objects'
    per_line: true
    counterexamples:
      - Successfully compiled 12 files with Babel
examples:
  - "SyntaxError: Support for the experimental syntax 'jsx' isn't currently enabled"
  - 'Error: Requires Babel "^7.0.0-0", but was loaded with "6.26.3".'
  - 'Error: Plugin/Preset files are not allowed to export objects, only functions.'
advice: >-
  Use only `@babel/` packages of one major version, and list the presets that the code needs (env, react, typescript) in
  babel.config.js.
---
name: bundler_chunk_load_failed
description: The browser cannot load a part of the bundle.
tags: [node, bundler]
when:
  - regex:
      - '^(?!.*\bthrow ).*?Loading (?:CSS )?chunk \S+ failed'
      - '^(?!.*\bthrow ).*?Failed to fetch dynamically imported module'
      - 'Failed to load module script: '
    per_line: true
    counterexamples:
      - Loading chunk 12
examples:
  - 'ChunkLoadError: Loading chunk 12 failed.'
  - 'TypeError: Failed to fetch dynamically imported module: https://app.example.com/assets/page.js'
  - 'Failed to load module script: Expected a JavaScript module script but the server responded with a MIME type of "text/html".'
advice: >-
  The file is not at that address, often after a deploy. Check the base path, keep old assets for a while, and do not
  cache index.html.
---
name: bundler_node_builtin
description: Browser code imports a module that only Node.js has.
tags: [node]
priority: 2
when:
  - regex:
      - Can.t resolve '(?:fs|net|tls|child_process|crypto|stream|os|http|https|zlib)'
      - webpack < 5 used to include polyfills
      - 'UnhandledSchemeError: Reading from "node:'
      - 'Error: Module "\S+" has been externalized for browser'
      - 'ReferenceError: (?:process|Buffer|global) is not defined'
    per_line: true
    counterexamples:
      - webpack compiled successfully
examples:
  - "Module not found: Error: Can't resolve 'fs' in '/app/src'"
  - 'Uncaught ReferenceError: process is not defined'
advice: >-
  Keep that import in server code, or use the package's browser build. Otherwise add a polyfill, with `resolve.fallback`
  in webpack; Vite has `import.meta.env` for `process.env`.
---
name: bundler_build_failed
description: A bundler or one of its loaders failed on a file.
tags: [node]
priority: -21
when:
  - regex:
      - 'Module build failed(?: \(from |: )'
      - '^ERROR in (?:\./|\S+\.\w+)'
      - '\[vite\] Internal server error: \S'
      - '(?:Transform|Build) failed with \d+ errors?:'
      - '✘ \[ERROR\] \S'
      - '\bRollupError: \S'
      - '\[!\] (?:\(plugin \S+\) )?\w*Error:'
      - 'HookWebpackError: \S'
      - '@parcel/[\w-]+: (?:Failed|Unexpected|No transformers)'
    per_line: true
    counterexamples:
      - webpack compiled with 1 warning
examples:
  - 'Module build failed (from ./node_modules/babel-loader/lib/index.js):'
  - 'Error: Transform failed with 1 error:'
advice: >-
  The next lines name the file and the cause. If the file is valid, the loader or plugin does not suit this bundler's
  major version: align them, and clear the build cache.
---
name: node_build_failed
description: A front-end build failed.
tags: [node]
priority: -28
when:
  - regex:
      - '^Failed to compile\.?\s*$'
      - 'error during build:'
      - Build (?:error occurred|failed because of webpack errors)
      - compiled with [1-9]\d* errors?
      - ''' errored after \d'
      - 'An unhandled exception occurred: \S'
      - Treating warnings as errors because process\.env\.CI
      - '^Type error: \S'
    per_line: true
    counterexamples:
      - Compiled successfully.
examples:
  - Failed to compile.
  - 'error during build:'
advice: >-
  The cause is in the lines next to this one. Reproduce it with a clean install from the lock file and `CI=true`; on
  Linux, the case of file names matters.
---
name: bundler_config_unloadable
description: A tool could not load its configuration file.
tags: [node]
priority: -18
when:
  - regex:
      - failed to load config from \S
      - Failed to load (?:next\.config|PostCSS config)
      - '\[webpack-cli\] Failed to load'
      - 'Jest: Failed to parse the TypeScript config'
      - ESLint configuration in \S+ is invalid
      - Definition for rule '\S+' was not found
      - Error while loading rule '
      - Couldn.t find preset "
    per_line: true
    counterexamples:
      - Loaded config from vite.config.ts
examples:
  - failed to load config from /app/vite.config.ts
  - "Error while loading rule 'no-unused-vars': context.getScope is not a function"
advice: >-
  Install the plugins that it names, in versions made for this release of the tool. Check that the file's syntax suits
  its extension and `type` in package.json.
---
name: node_tool_versions_differ
description: Parts of one toolchain are installed in different versions.
tags: [node]
priority: 1
when:
  - regex:
      - The 'compilation' argument must be an instance of Compilation
      - '^(?!.*\bthrow ).*?Vue packages version mismatch'
      - Angular Compiler requires TypeScript [>=]
      - Host version "[\d.]+" does not match binary version
      - 'Error: Incompatible React versions'
      - This version of CLI is only compatible with Angular
      - might be a problem with the project dependency tree
    per_line: true
    counterexamples:
      - webpack 5.90.0 compiled successfully
examples:
  - "TypeError: The 'compilation' argument must be an instance of Compilation"
  - 'Error: Vue packages version mismatch:'
advice: >-
  Find the copies with `npm ls NAME`, and make them one version with `npm dedupe` or `overrides`. A node_modules in a
  parent folder also counts.
---
name: node_task_not_found
description: The task runner has no such task, workspace or builder.
tags: [node]
when:
  - regex:
      - 'Task never defined: \w'
      - Task '\S+' is not in your gulpfile
      - No gulpfile found
      - Local gulp not found in
      - Unable to find local grunt
      - 'Warning: Task "\S+" not found'
      - Angular CLI outside a workspace
      - Could not find the '\S+' builder's node package
      - Task function must be specified
    per_line: true
    counterexamples:
      - Finished 'default' after 2 s
examples:
  - 'Task never defined: default'
  - 'Error: This command is not available when running the Angular CLI outside a workspace.'
advice: >-
  Run it in the project's root, through `npx`, after an install that includes devDependencies; NODE_ENV=production
  leaves them out. Then check the task's name against the build file.
---
name: sass_stylesheet_error
description: Sass could not compile a stylesheet.
tags: [node]
priority: -15
when:
  - regex:
      - \.s[ac]ss \d+:\d+ +root stylesheet
      - ^\s+on line \d+(?::\d+)? of \S+\.s[ac]ss\b
    per_line: true
    counterexamples:
      - Compiled app.scss to app.css.
  - regex:
      - '^\s*(?:Error: |\[sass\] )\S'
      - '^\s*(?:Syntax error|Sass::SyntaxError): \S'
    per_line: true
examples:
  - |-
    Error: expected "}".
      app.scss 3:1  root stylesheet
  - |-
    Error: Undefined operation "1px * a".
      src/main.scss 8:10  root stylesheet
  - |-
    Error: Inconsistent indentation: 3 spaces were used.
            on line 4 of styles/main.sass
      Use --trace for backtrace.
advice: >-
  The first file in the trace holds the fault, and those under it loaded it. If that file is a library's, check that it
  supports this version of Sass.
---
name: postcss_syntax_error
description: PostCSS or one of its plugins rejected a stylesheet.
tags: [node]
priority: -1
when:
  - regex: 'CssSyntaxError: \S'
    per_line: true
    counterexamples:
      - postcss src/app.css -o dist/app.css
examples:
  - 'CssSyntaxError: /app/src/app.css:3:1: Unclosed block'
  - 'CssSyntaxError: /app/src/app.css:1:1: Unknown word'
advice: >-
  Look for an unclosed brace or comment at that place. "Unknown word" often means that the file is not plain CSS there:
  Sass that was not compiled first, or a file that two loaders handle.
---
name: tailwind_class_unknown
description: Tailwind does not know a class that `@apply` names.
tags: [node]
priority: 1
when:
  - regex:
      - Cannot apply unknown utility class
      - The `\S+` class does not exist\. If `
    per_line: true
    counterexamples:
      - '@apply px-4;'
examples:
  - 'Error: Cannot apply unknown utility class `bg-brand`'
  - The `bg-brand` class does not exist. If `bg-brand` is a custom class, make sure it is defined within a `@layer` directive.
advice: >-
  Check the spelling and that your theme defines it. In Tailwind 4, a CSS module or a component's style block needs
  `@reference` to the main stylesheet.
---
name: puppeteer_browser_missing
description: Puppeteer's browser is not installed.
tags: [node]
when:
  - regex: ^(?!.*\bthrow ).*?Could not find (?:Chrome|Chromium|expected browser) \(
    per_line: true
    counterexamples:
      - throw new Error(`Could not find Chrome (ver. ${version})`);
examples:
  - 'Error: Could not find Chrome (ver. 131.0.6778.85).'
  - 'Error: Could not find expected browser (chrome) locally.'
advice: >-
  Run `npx puppeteer browsers install chrome` as the user who runs the program. The browser is kept in
  ~/.cache/puppeteer, so a cached node_modules comes without it.
---
name: cypress_binary_missing
description: Cypress's binary is not installed.
tags: [node]
when:
  - regex:
      - The cypress npm package is installed, but
      - No version of Cypress is installed in
    per_line: true
    counterexamples:
      - Verified Cypress!
examples:
  - The cypress npm package is installed, but the Cypress binary is missing.
  - 'No version of Cypress is installed in: /root/.cache/Cypress/13.6.0/Cypress'
advice: Run `npx cypress install`. The binary is kept in ~/.cache/Cypress, so a cached node_modules comes without it.
---
name: grunt_task_failed
description: A Grunt task failed.
tags: [node, build]
priority: -29
when:
  - regex: 'Warning: .* Use --force to continue\.'
    per_line: true
    counterexamples:
      - Done, without errors.
examples:
  - 'Warning: Task "copy" failed. Use --force to continue.'
  - 'Warning: Unable to read "absent.json" file (Error code: ENOENT). Use --force to continue.'
advice: >-
  Run that task alone with `npx grunt TASK --verbose --stack`. `--force` only hides the failure.

name: node_module_not_found
description: Node cannot find a package.
tags: [node]
priority: 5
when:
  - regex: '^(?!.*\bthrow ).*?Cannot find (?:module|package) [''"‘](?P<package>(?:@\w[\w.-]*/)?\w[\w.-]*)[/''"’]'
    per_line: true
    counterexamples:
      - "Error: Cannot find module './config'"
examples:
  - "Error: Cannot find module 'express'"
  - "Error [ERR_MODULE_NOT_FOUND]: Cannot find package '@scope/tool' imported from /app/index.js"
advice: >-
  If package.json lists {package}, the install did not run in this folder, or left out devDependencies, as
  NODE_ENV=production does. If it does not, add it as a dependency, unless it is a path alias or a workspace package
  that must be built first.
advice_variants:
  - tool: pnpm
    advice: >-
      If this package's own package.json lists {package}, run `pnpm install` without `--prod`; pnpm hides what only
      other packages depend on. If it does not, add it as a dependency, unless it is a path alias or a workspace package
      that must be built first.
  - tool: yarn
    advice: >-
      If package.json lists {package}, run `yarn install` with devDependencies, and start Node through `yarn`. If it
      does not, add it as a dependency, unless it is a path alias or a workspace package that must be built first.
  - tool: bun
    advice: >-
      If package.json lists {package}, run `bun install` without `--production`. If it does not, add it as a dependency,
      unless it is a path alias or a workspace package that must be built first.
  - tool: npm
    advice: >-
      If package.json lists {package}, run `npm ci --include=dev` in its folder first, since NODE_ENV=production leaves
      out devDependencies. If it does not, add it as a dependency, unless it is a path alias or a workspace package that
      must be built first.
---
name: node_package_path_missing
description: Node cannot find a file inside a package.
tags: [node]
priority: 6
when:
  - regex: '^(?!.*\bthrow ).*?Cannot find module [''"‘](?P<package>(?:@\w[\w.-]*/)?\w[\w.-]*)/(?P<path>[^\s''"’]+)[''"’]'
    per_line: true
    counterexamples:
      - 'Error: Cannot find module ''@scope/tool'''
examples:
  - 'Error: Cannot find module ''uuid/v4'''
  - 'Error: Cannot find module ''@scope/tool/lib/options'''
advice: >-
  If {package} is installed, that version has no {path}: upgrade whatever asks for it, first in the require stack, or
  pin the major version that it expects. A folder of your own needs a leading `./`, or an alias that the runtime knows
  too.
---
name: node_file_not_found
description: Node cannot find a file that is imported or run.
tags: [node]
when:
  - regex:
      - '^(?!.*\bthrow ).*?Cannot find module [''"‘](?P<path>(?:[./~\\]|@/|[A-Za-z]:)[^''"’]*)'
      - 'ERR_UNSUPPORTED_DIR_IMPORT\]: Directory import .(?P<path>[^''"’]+)'
    per_line: true
    counterexamples:
      - "Error: Cannot find module 'express'"
examples:
  - "Error: Cannot find module './x'"
  - 'Error: Cannot find module ''C:\app\server.js'''
  - "Error [ERR_UNSUPPORTED_DIR_IMPORT]: Directory import '/app/lib' is not supported"
advice: >-
  Check that {path} exists with exactly that case, and that the build has run. ES modules need the whole file name with
  its extension, and a path alias must be configured for the runtime too.
---
name: node_esm_syntax_in_commonjs
description: An ES module is loaded as CommonJS.
tags: [node]
when:
  - regex:
      - Cannot use import statement outside a module
      - 'SyntaxError: Unexpected token .?(?:export|import)\b'
      - import\.meta' outside a module
      - Jest encountered an unexpected token
      - ERR_UNKNOWN_FILE_EXTENSION
    per_line: true
    counterexamples:
      - import statement sorted
examples:
  - 'SyntaxError: Cannot use import statement outside a module'
  - "SyntaxError: Cannot use 'import.meta' outside a module"
  - Jest encountered an unexpected token
  - 'TypeError [ERR_UNKNOWN_FILE_EXTENSION]: Unknown file extension ".ts" for /app/main.ts'
  - "SyntaxError: Unexpected token 'export'"
advice: >-
  Set `"type": "module"` in package.json or name the file .mjs; run TypeScript with `npx tsx`. In Jest, transform the
  file and take its package out of `transformIgnorePatterns`.
---
name: node_require_of_esm
description: require() is used on an ES module.
tags: [node]
when:
  - contains:
      - '[ERR_REQUIRE_ESM]'
      - require() of ES Module
      - ESM file cannot be loaded by `require`
    per_line: true
    counterexamples:
      - loaded 3 ES Modules
examples:
  - 'Error [ERR_REQUIRE_ESM]: Must use import to load ES Module: /app/node_modules/chalk/index.js'
  - require() of ES Module /app/node_modules/got/index.js from /app/main.js not supported.
  - '"vite" resolved to an ESM file. ESM file cannot be loaded by `require`.'
advice: Load it with `await import()`, upgrade to Node 22.12 or later, or pin the package's last CommonJS release.
---
name: node_commonjs_in_esm
description: CommonJS names are used where they do not exist.
tags: [node]
priority: 10
when:
  - regex:
      - 'ReferenceError: (?:require|exports|module|__dirname|__filename) is not defined'
      - 'Error: Dynamic require of "\S+" is not supported'
    per_line: true
    counterexamples:
      - 'ReferenceError: required is not defined'
examples:
  - 'ReferenceError: require is not defined in ES module scope, you can use import instead'
  - 'ReferenceError: __dirname is not defined'
advice: >-
  Use `import`, `export` and `import.meta.dirname`, or rename the file to .cjs. Code for a browser needs a bundler.
---
name: node_export_missing
description: A module does not export what is imported.
tags: [node]
when:
  - regex:
      - does not provide an export named
      - ERR_PACKAGE_PATH_NOT_EXPORTED
      - '^(?!.*\bthrow ).*?Attempted import error:'
      - was not found in '
      - 'SyntaxError: Named export .\w+. not found'
      - '[''"] is not exported by [''"\w]'
      - has no exported member
      - No matching export in "
      - '^(?!.*\bthrow ).*?Missing "\S+" (?:specifier|export) in'
      - '^(?!.*\bthrow ).*?Failed to resolve entry for package'
    per_line: true
    counterexamples:
      - exported 12 members
examples:
  - "SyntaxError: The requested module 'uuid' does not provide an export named 'default'"
  - 'Error [ERR_PACKAGE_PATH_NOT_EXPORTED]: Package subpath ''./lib/tokenize'' is not defined by "exports"'
  - "Attempted import error: 'Switch' is not exported from 'react-router-dom'."
  - export 'Switch' (imported as 'Switch') was not found in 'react-router-dom'
  - 'error TS2305: Module ''"rxjs"'' has no exported member ''of''.'
  - "SyntaxError: Named export 'Pool' not found. The requested module 'pg' is a CommonJS module"
  - 'RollupError: "default" is not exported by "src/api.js"'
  - No matching export in "src/api.js" for import "default"
  - Missing "./style.css" specifier in "lib" package
  - Failed to resolve entry for package "lib".
advice: >-
  Check default against named import. If the module is a package, compare its installed version with what the importer
  expects: a major release may have moved or removed the export.
---
name: node_native_module_mismatch
description: A native add-on was built for another Node or platform.
tags: [node]
priority: 10
when:
  - regex:
      - was compiled against a different Node\.js version
      - '^(?!.*\bthrow ).*?Could not locate the bindings file'
      - '^(?!.*\bthrow ).*?Node Sass does not yet support'
      - '^(?!.*\bthrow ).*?You installed esbuild for another platform'
      - '^(?!.*\bthrow ).*?Cannot find module .?@rollup/rollup-'
      - '^(?!.*\bthrow ).*?Could not load the .sharp. module'
      - '^(?!.*\bthrow ).*?Missing binding /'
      - 'Error: (?:Cannot find native binding|Module did not self-register|Module version mismatch|No native build was found|Electron failed to install correctly)'
      - Failed to load SWC binary for
      - Node Sass (?:could not find a binding|version \S+ is incompatible)
    per_line: true
    counterexamples:
      - rebuilt dependencies successfully
examples:
  - was compiled against a different Node.js version using
  - 'Error: Could not locate the bindings file. Tried:'
  - 'Error: Node Sass does not yet support your current environment'
  - You installed esbuild for another platform than the one you're currently using.
  - 'Error: Cannot find module @rollup/rollup-linux-x64-gnu. npm has a bug related to optional dependencies'
  - 'Error: Could not load the "sharp" module using the linux-x64 runtime'
  - 'Error: Missing binding /app/node_modules/node-sass/vendor/linux-x64-83/binding.node'
advice: >-
  Delete node_modules and install again with the Node and platform that run the code; never copy node_modules into an
  image. If a platform package is still missing, regenerate the lock file.
---
name: node_builtin_too_new
description: A package imports a part of Node that this version does not have.
tags: [node]
priority: 8
when:
  - regex:
      - 'Cannot find module ''(?P<module>(?:fs|stream|timers|dns|readline)/promises|stream/web|util/types|worker_threads|diagnostics_channel)''(?! or its)'
      - 'Cannot find package ''(?P<module>fs|stream|timers|util)'' imported from'
    per_line: true
    counterexamples:
      - 'Error: Cannot find module ''fs-extra'''
examples:
  - 'Error: Cannot find module ''fs/promises'''
  - 'Error [ERR_MODULE_NOT_FOUND]: Cannot find package ''stream'' imported from /app/index.js'
advice: >-
  {module} belongs to Node itself, so install nothing under that name. Upgrade Node (or an old Jest), or pin the
  importing package to a release for this version.

name: typescript_module_not_found
description: TypeScript cannot find a module or its types.
tags: [node, typescript]
priority: 10
when:
  - regex:
      - 'TS(?:2307|7016|2688): (?:Cannot find|Could not find)'
      - or its corresponding type declarations
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "Type error: Cannot find module 'zod' or its corresponding type declarations."
  - "src/a.ts(1,21): error TS2307: Cannot find module 'lodash'."
advice: >-
  Install the package and, if it has no types of its own, its `@types/` package. For your own files, check `paths` and
  `moduleResolution` in tsconfig.json.
---
name: typescript_type_mismatch
description: A value does not have the type that is required.
tags: [node, typescript]
when:
  - regex:
      - (?:[Tt]ype|Argument of type) ['‘].*['’] is not assignable to
      - 'TS(?:2769|2554|2739|2740|2741): \w'
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "error TS2322: Type 'string' is not assignable to type 'number'."
  - 'error TS2554: Expected 2 arguments, but got 1.'
advice: >-
  The last indented line of the message names the part that differs. Fix the value or the declared type, or narrow a
  union first; a cast only hides it.
---
name: typescript_unknown_name
description: A property or name is not declared.
tags: [node, typescript]
when:
  - regex:
      - Property .(?P<name>[\w$]+). does not exist on type
      - Cannot find name ['‘](?P<name>[\w$]+)
      - Cannot find namespace ['‘](?P<name>[\w$]+)
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "error TS2339: Property 'user' does not exist on type 'Request'."
  - "error TS2304: Cannot find name 'describe'."
advice: >-
  Check the spelling of {name}, then declare or import it, or narrow the type. A global needs its `@types/` package or a
  newer `lib` in tsconfig.json.
---
name: typescript_strict_check
description: A value may be missing or has no type.
tags: [node, typescript]
when:
  - regex: 'TS(?:2531|2532|2564|18046|18047|18048|7006|7031|7053): \S'
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "error TS2532: Object is possibly 'undefined'."
  - "error TS7006: Parameter 'req' implicitly has an 'any' type."
advice: Give the value a type or an initial value, and check for null or undefined before using it.
---
name: typescript_compile_error
description: The TypeScript compiler rejected the code.
tags: [node, typescript]
priority: -15
when:
  - regex:
      - '\berror (?P<code>TS\d{4,5}):'
      - '(?:ERROR\]?|\[tsl\]) (?P<code>TS\d{4,5}): '
    per_line: true
    counterexamples:
      - Found 0 errors. Watching for file changes.
examples:
  - "src/a.ts:3:1 - error TS1005: ';' expected."
  - "error TS2300: Duplicate identifier 'User'."
advice: >-
  `npx tsc --noEmit` repeats the check; start with the first error, {code}. If it passes on your machine, install from
  the lock file, since another version of TypeScript or of a package's types changes the result.
---
name: typescript_config_invalid
description: tsconfig.json does not suit the code or this compiler.
tags: [node, typescript]
when:
  - regex: 'error TS(?:50\d\d|51[01]\d|6046|6059|6306|17004|1259|1343|1378|1479|2802|2835):'
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "error TS5110: Option 'module' must be set to 'NodeNext' when option 'moduleResolution' is set to 'NodeNext'."
  - "error TS5023: Unknown compiler option 'verbatimModuleSyntax'."
advice: >-
  Set the option that the message names; `npx tsc --showConfig` prints what is in effect. An unknown option or value
  needs a newer TypeScript.
---
name: typescript_dependency_types
description: A dependency's type declarations do not compile.
tags: [node, typescript]
priority: 2
when:
  - regex: 'node_modules/\S+\.d\.[cm]?ts(?:\(\d+,\d+\):|:\d+:\d+ -) error TS\d+:'
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "node_modules/@types/node/fs.d.ts(12,5): error TS1005: ',' expected."
  - "node_modules/lib/index.d.ts:3:1 - error TS2300: Duplicate identifier 'Request'."
advice: >-
  Update TypeScript, or pin that package's types to a release that supports yours. `skipLibCheck` hides conflicts
  between types, but not syntax errors.
---
name: typescript_input_missing
description: TypeScript cannot find the files that it was told to compile.
tags: [node, typescript]
when:
  - regex: 'error TS(?:6053: File|18003: No inputs were found)'
    per_line: true
    counterexamples:
      - Found 0 errors.
examples:
  - "error TS6053: File 'src/main.ts' not found."
  - "error TS18003: No inputs were found in config file '/app/tsconfig.json'."
advice: >-
  Paths in `files`, `include` and `extends` are relative to that tsconfig.json. Check that the sources are copied or
  generated before this step, and that a package named in `extends` is installed.

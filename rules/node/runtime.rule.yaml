name: node_undefined_property
description: A property is read from undefined or null.
tags: [node]
when:
  - regex:
      - Cannot (?:read|set|destructure) propert(?:y|ies) .*(?:undefined|null)
      - 'TypeError: (?:undefined|null) is not an object'
      - Cannot convert undefined or null to object
      - 'TypeError: can.t access property'
    per_line: true
    counterexamples:
      - Read properties of config.json
examples:
  - 'TypeError: Cannot convert undefined or null to object'
  - "TypeError: Cannot read properties of undefined (reading 'x')"
  - "TypeError: Cannot read property 'map' of null"
  - "TypeError: undefined is not an object (evaluating 'user.name')"
  - 'TypeError: can''t access property "id", user is undefined'
advice: >-
  Go to the first stack frame in your own code and find why the object is missing: data not loaded yet, a missing
  `await`, or a wrong key. Use `?.` only where absence is valid.
---
name: node_not_a_function
description: A value is called or iterated that does not allow it.
tags: [node]
when:
  - regex:
      - 'TypeError: (?P<value>.+) is not a (?:function|constructor)'
      - 'TypeError: (?P<value>[\w.$()]+) is not iterable'
      - 'TypeError: Class (?:extends value|constructor) (?P<value>\S+) (?:is not|cannot be invoked)'
      - '\(0 ?, (?P<value>[\w$.]+)\) is not a function'
    per_line: true
    counterexamples:
      - ✓ throws when callback is not a function
examples:
  - 'TypeError: items.map is not a function'
  - 'TypeError: rows is not iterable'
  - "TypeError: Class constructor Model cannot be invoked without 'new'"
advice: >-
  Log {value} and its owner. The usual causes are a default import mixed up with a named one, a promise not awaited, and
  an API that another version renamed.
---
name: node_not_defined
description: A JavaScript name is not in scope.
tags: [node]
when:
  - regex:
      - 'ReferenceError: (?P<name>[\w$]+) is not defined'
      - 'ReferenceError: Cannot access .(?P<name>[\w$]+). before initialization'
      - 'ReferenceError: Can.t find variable: (?P<name>[\w$]+)'
      - 'ReferenceError: Property .(?P<name>[\w$]+). doesn.t exist'
    per_line: true
    counterexamples:
      - expect(fn).toThrow(ReferenceError)
examples:
  - 'ReferenceError: foo is not defined'
  - "ReferenceError: Cannot access 'User' before initialization"
advice: >-
  Declare or import {name} before its use, and look for circular imports. A global such as fetch or structuredClone may
  need a newer Node.
---
name: node_browser_global
description: Browser code runs on the server.
tags: [node]
priority: 10
when:
  - regex: 'ReferenceError: (?P<name>window|document|localStorage|navigator|self) is not defined'
    per_line: true
    counterexamples:
      - 'ReferenceError: windows is not defined'
examples:
  - 'ReferenceError: window is not defined'
  - 'ReferenceError: document is not defined'
advice: >-
  Node has no {name}. Run this code only in the browser (in an effect or a client-only import), and give tests the jsdom
  environment.
---
name: node_json_parse
description: The text given to JSON.parse is not JSON.
tags: [node]
when:
  - regex:
      - (?:Unexpected|Expected|Bad|Unterminated) .*(?:in|after) JSON at position \d
      - Unexpected token .* is not valid JSON
      - Unexpected end of JSON input
      - 'SyntaxError: JSON\.parse:'
      - code EJSONPARSE
      - 'SyntaxError: .* is not valid JSON'
    per_line: true
    counterexamples:
      - ✓ rejects input that is not valid JSON
examples:
  - 'SyntaxError: Unexpected end of JSON input'
  - 'SyntaxError: JSON.parse: unexpected character at line 1 column 1 of the JSON data'
  - npm error code EJSONPARSE
  - 'SyntaxError: Unexpected token < in JSON at position 0'
  - 'SyntaxError: Unexpected token ''<'', "<a" is not valid JSON'
  - 'SyntaxError: "undefined" is not valid JSON'
advice: >-
  Print the raw text and any HTTP status: `<` means an HTML page, and an early end means an empty body. In a file, look
  for trailing commas and conflict markers.
---
name: node_syntax_error
description: JavaScript source cannot be parsed.
tags: [node]
priority: -10
when:
  - regex:
      - 'SyntaxError: (?:.*: )?(?:Unexpected (?:token|identifier|string|number|reserved word|end of input)|Invalid or unexpected token|missing \) after|Identifier .* has already been declared|await is only valid)'
      - 'SyntaxError: (?:.*: )?(?:Invalid regular expression|Missing (?:semicolon|initializer)|Unterminated (?:string constant|template|JSX)|Block-scoped declarations|Use of const in strict|Adjacent JSX)'
      - 'Parsing error: (?:Unexpected token|The keyword)'
    per_line: true
    counterexamples:
      - expect(parse).toThrow(SyntaxError)
examples:
  - 'SyntaxError: missing ) after argument list'
  - "SyntaxError: Unexpected token '}'"
advice: >-
  If the marked code is valid, it is newer than this Node.js or is TypeScript or JSX that nothing compiled; in
  node_modules, upgrade Node.js or pin that package. Otherwise look just before it for a missing bracket or comma.
---
name: node_invalid_argument
description: A Node API was given a value of the wrong type.
tags: [node]
when:
  - regex:
      - '\[ERR_INVALID_ARG_TYPE\]'
      - '\[ERR_INVALID_URL\]'
      - 'TypeError: Invalid URL'
      - '\[ERR_INVALID_(?:ARG_VALUE|CALLBACK|OPT_VALUE|CHAR)\]'
      - 'TypeError: (?:The ".*" argument must be|Path must be a string|Arguments to path\.\w+ must be)'
    per_line: true
    counterexamples:
      - ✓ rejects an invalid URL
examples:
  - 'TypeError [ERR_INVALID_ARG_TYPE]: The "path" argument must be of type string. Received undefined'
  - 'TypeError [ERR_INVALID_URL]: Invalid URL'
  - 'TypeError: Invalid URL'
advice: >-
  Trace the argument from the first stack frame in your own code. Undefined usually means an unset environment variable
  or option.
---
name: node_heap_exhausted
description: Node ran out of heap.
tags: [node]
priority: 10
when:
  - contains:
      - JavaScript heap out of memory
      - Allocation failed - process out of memory
    per_line: true
    counterexamples:
      - 'JavaScript heap: 120 MB'
examples:
  - 'FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory'
  - 'FATAL ERROR: CALL_AND_RETRY_LAST Allocation failed - process out of memory'
advice: >-
  Raise the limit with `NODE_OPTIONS=--max-old-space-size=4096`, within the machine's memory. If use keeps growing, look
  for a leak.
---
name: node_call_stack_exceeded
description: JavaScript recursion does not end.
tags: [node]
when:
  - contains:
      - Maximum call stack size exceeded
      - 'InternalError: too much recursion'
    per_line: true
    counterexamples:
      - 'call stack size: 12'
examples:
  - 'RangeError: Maximum call stack size exceeded'
  - 'InternalError: too much recursion'
advice: >-
  Find the frames that repeat and add the missing exit. Circular data and spreading a huge array into a call also cause
  this.
---
name: node_openssl_unsupported
description: An old build tool uses a hash that OpenSSL 3 disables.
tags: [node]
priority: 10
when:
  - contains:
      - digital envelope routines::unsupported
      - ERR_OSSL_EVP_UNSUPPORTED
    per_line: true
    counterexamples:
      - OpenSSL 3.0.2
examples:
  - 'Error: error:0308010C:digital envelope routines::unsupported'
  - "code: 'ERR_OSSL_EVP_UNSUPPORTED'"
advice: Upgrade to webpack 5.61 or react-scripts 5. Until then, set `NODE_OPTIONS=--openssl-legacy-provider`.
---
name: node_headers_already_sent
description: A handler answers one request twice.
tags: [node]
when:
  - contains: headers after they are sent
    per_line: true
    counterexamples:
      - headers sent
examples:
  - 'Error [ERR_HTTP_HEADERS_SENT]: Cannot set headers after they are sent to the client'
  - "Error: Can't set headers after they are sent."
advice: 'Make every path send one response: put `return` before each `res.send`, `res.json` and `next()`.'
---
name: node_spawn_not_found
description: Node cannot find the program that it starts.
tags: [node]
when:
  - regex: \bspawn(?:Sync)? (?P<program>.+) ENOENT
    per_line: true
    counterexamples:
      - spawn git status
examples:
  - 'Error: spawn git ENOENT'
  - 'Error: spawnSync /bin/bash ENOENT'
advice: >-
  Install {program} or put it on PATH, and check that the `cwd` option exists. On Windows, a .cmd file needs a shell.
---
name: browser_cors_blocked
description: The browser blocked a cross-origin request.
tags: [node]
when:
  - contains:
      - blocked by CORS policy
      - Cross-Origin Request Blocked
      - Access-Control-Allow-Origin' header is present
    per_line: true
    counterexamples:
      - 'Access-Control-Allow-Origin: *'
examples:
  - Access to fetch at 'https://api.example.com' from origin 'http://localhost:3000' has been blocked by CORS policy
  - 'Cross-Origin Request Blocked: The Same Origin Policy disallows reading the remote resource'
  - No 'Access-Control-Allow-Origin' header is present on the requested resource.
advice: >-
  The server must allow your origin in `Access-Control-Allow-Origin` and answer the OPTIONS request. The client cannot
  fix this, except by going through a proxy of your own.
---
name: node_constant_assigned
description: A constant or read-only property is assigned to.
tags: [node]
when:
  - contains:
      - 'TypeError: Assignment to constant variable'
      - Cannot assign to read only property
    per_line: true
    counterexamples:
      - prefer-const
examples:
  - 'TypeError: Assignment to constant variable.'
  - "TypeError: Cannot assign to read only property 'id' of object '#<Object>'"
advice: Declare the variable with `let`, or change a copy of the frozen object.
---
name: node_circular_json
description: An object that refers to itself cannot become JSON.
tags: [node]
when:
  - contains:
      - Converting circular structure to JSON
      - cyclic object value
    per_line: true
    counterexamples:
      - no circular dependencies
examples:
  - 'TypeError: Converting circular structure to JSON'
  - 'TypeError: cyclic object value'
advice: Serialise only the data that you need, such as `response.data` rather than the response.
---
name: node_fetch_failed
description: fetch got no response.
tags: [node]
priority: -15
when:
  - contains:
      - 'TypeError: fetch failed'
      - 'TypeError: Failed to fetch'
      - 'AxiosError: Network Error'
    per_line: true
    counterexamples:
      - fetch finished
examples:
  - 'TypeError: fetch failed'
  - 'TypeError: Failed to fetch'
  - 'AxiosError: Network Error'
advice: >-
  In Node, `error.cause` holds the reason. In a browser, the network tab shows whether it is CORS, mixed content or a
  server that is down.
---
name: prisma_client_not_generated
description: Prisma's client was not generated for this install.
tags: [node]
when:
  - regex:
      - '^(?!.*\bthrow ).*?prisma/client did not initialize yet'
      - '^(?!.*\bthrow ).*?could not locate the Query Engine'
      - '^(?!.*\bthrow ).*?Query engine \w+ for current platform'
    per_line: true
    counterexamples:
      - Generated Prisma Client
examples:
  - 'Error: @prisma/client did not initialize yet. Please run "prisma generate"'
  - Prisma Client could not locate the Query Engine for runtime "debian-openssl-3.0.x".
  - Query engine library for current platform "linux-musl" could not be found.
advice: Run `npx prisma generate` after installing, on the platform that runs the code.
---
name: nest_dependency_unresolved
description: NestJS cannot inject a dependency.
tags: [node]
when:
  - regex: Nest can.t resolve dependencies of
    per_line: true
    counterexamples:
      - AppModule dependencies initialized
examples:
  - "Error: Nest can't resolve dependencies of the UserService (?)."
  - Nest can’t resolve dependencies of the AuthGuard (?, Reflector).
advice: Add the argument marked `?` to this module's `providers`, or export it from its own module and import that.
---
name: node_too_old
description: The code needs a newer Node.js.
tags: [node]
priority: 3
when:
  - regex:
      - 'ReferenceError: (?:fetch|structuredClone|globalThis|AbortController|ReadableStream|Blob|File|TextEncoder|crypto|Headers|Request) is not defined'
      - 'SyntaxError: Unexpected token ''(?:\?\?=|\|\|=|&&=|\?)'''
      - '(?:\.(?:replaceAll|toSorted|findLast|flatMap|withResolvers|availableParallelism)|Object\.(?:hasOwn|fromEntries|groupBy)) is not a function'
      - Cannot find module 'node:\w
      - 'ERR_UNKNOWN_BUILTIN_MODULE\]:'
      - 'node: (?:bad option: --|--\S+ is not allowed in NODE_OPTIONS)'
    per_line: true
    counterexamples:
      - Now using node v22.11.0
examples:
  - 'ReferenceError: structuredClone is not defined'
  - "SyntaxError: Unexpected token '??='"
advice: >-
  Compare `node --version` with `engines` or .nvmrc, and switch to a current LTS release. Under Jest, jsdom hides some
  of Node's globals: add them in a setup file.
---
name: node_too_new
description: An old package relies on internals that Node.js has removed.
tags: [node]
priority: 6
when:
  - regex:
      - 'ReferenceError: (?:primordials|internalBinding) is not defined'
      - 'TypeError: cb\.apply is not a function'
      - 'Error: No such module: http_parser'
    per_line: true
    counterexamples:
      - Now using node v22.11.0
examples:
  - 'ReferenceError: primordials is not defined'
  - 'TypeError: cb.apply is not a function'
advice: >-
  Update the package in the trace, usually gulp 3 or an old graceful-fs, or use the Node.js release that the project was
  written for.
---
name: node_error_code
description: Node.js rejected a call with one of its own error codes.
tags: [node]
priority: -17
when:
  - regex: 'Error \[(?P<code>ERR_(?!ASSERTION|TEST_FAILURE)[A-Z_\d]+)\]: \S'
    per_line: true
    counterexamples:
      - '[DEP0040] DeprecationWarning: The `punycode` module is deprecated.'
      - 'AssertionError [ERR_ASSERTION]: 1 == 2'
examples:
  - 'RangeError [ERR_OUT_OF_RANGE]: The value of "offset" is out of range.'
  - 'Error [ERR_STREAM_WRITE_AFTER_END]: write after end'
advice: >-
  Node's manual lists {code} under "Errors". The first frame outside `node:` made the call; if it is in node_modules,
  check that the package supports this Node.js.
---
name: node_esm_specifier
description: The ES module loader cannot use an import as it is written.
tags: [node]
priority: 1
when:
  - regex:
      - '\[ERR_(?:UNSUPPORTED_ESM_URL_SCHEME|IMPORT_(?:ASSERTION_TYPE|ATTRIBUTE)_MISSING|INVALID_MODULE_SPECIFIER|PACKAGE_IMPORT_NOT_DEFINED)\]:'
      - "SyntaxError: Unexpected identifier 'assert'"
    per_line: true
    counterexamples:
      - Loaded 3 ES modules
examples:
  - "Error [ERR_UNSUPPORTED_ESM_URL_SCHEME]: Only URLs with a scheme in: file, data are supported. Received protocol 'c:'"
  - "SyntaxError: Unexpected identifier 'assert'"
advice: >-
  Pass absolute paths through `pathToFileURL`, import JSON `with { type: 'json' }` and not `assert`, and declare `#`
  names under `imports` in package.json.
---
name: node_builtin_error
description: JavaScript code used a value in a way that its type does not allow.
tags: [node]
priority: -27
when:
  - regex:
      - '\b(?:Type|Range|URI)Error: (?:Invalid (?:time value|array length|string length|attempt to)|Cannot (?:redefine|define|add|set|delete|convert|create|mix|use ''in''|call method)|Illegal (?:invocation|constructor)|Right-hand side of|Reduce of empty|URI malformed|Failed to (?:execute|construct)|Do not know how to serialize|Object .* has no method|.* is not (?:iterable|an object)|\S+ is (?:undefined|null)\s*$)'
      - "DOMException: Failed to (?:execute|construct) '"
    per_line: true
    counterexamples:
      - it('throws a TypeError', () => {
examples:
  - 'RangeError: Invalid time value'
  - "TypeError: Right-hand side of 'instanceof' is not callable"
advice: >-
  Log the value at the first frame of your own; it is often undefined or of another shape than expected. If all frames
  are in node_modules, look for mismatched versions with `npm ls`.
---
name: node_unhandled_rejection
description: A promise was rejected, or an error emitted, with nothing to handle it.
tags: [node]
priority: -26
when:
  - regex:
      - 'UnhandledPromiseRejection(?:Warning)?: (?:This error|Unhandled promise)'
      - ERR_UNHANDLED_REJECTION
    per_line: true
    counterexamples:
      - process.on('unhandledRejection', report)
examples:
  - '[UnhandledPromiseRejection: This error originated by throwing inside of an async function]'
  - "code: 'ERR_UNHANDLED_REJECTION'"
advice: >-
  Await the promise inside `try`, or add `.catch`, and log the reason. Reject with an `Error`, so that there is a stack
  to read.
---
name: node_child_failed
description: A program that Node.js started failed.
tags: [node]
priority: -27
when:
  - regex:
      - 'Error: Command failed: \S'
      - \[nodemon\] app crashed
      - 'Error: Command failed with exit code \d'
    per_line: true
    counterexamples:
      - '[nodemon] starting `node app.js`'
examples:
  - 'Error: Command failed: git describe --tags'
  - '[nodemon] app crashed - waiting for file changes before starting...'
advice: >-
  The exit status hides the cause. Run the quoted command by hand in the same folder, or print the error's `stderr`;
  `stdio: 'inherit'` lets its output through to the log.
---
name: browser_launch_failed
description: An automated browser did not start, or went away.
tags: [node]
priority: -11
when:
  - regex:
      - '^(?!.*\bthrow ).*?Failed to launch (?:the browser process|chrome)'
      - '^(?!.*\bthrow ).*?Running as root without --no-sandbox'
      - '^(?!.*\bthrow ).*?No usable sandbox!'
      - 'Protocol error \(.*\): (?:Target|Session) closed'
      - '^(?!.*\bthrow ).*?Target page, context or browser has been closed'
      - '^(?!.*\bthrow ).*?No binary for \w+ browser on your platform'
      - '^(?!.*\bthrow ).*?Execution context was destroyed'
      - The SUID sandbox helper binary was found
    per_line: true
    counterexamples:
      - Launching browser ChromeHeadless
examples:
  - 'Error: Failed to launch the browser process!'
  - 'Protocol error (Page.navigate): Target closed.'
advice: >-
  Install the browser with its system libraries, and in a container run it as a normal user with enough /dev/shm. If it
  closes midway, look for a missing `await`.
---
name: browser_policy_blocked
description: The browser's security policy blocked a resource.
tags: [node]
when:
  - regex:
      - violates the following Content Security Policy
      - 'Mixed Content: The page at .*blocked'
      - because its MIME type \(.*\) is not
      - Blocked a frame with origin
    per_line: true
    counterexamples:
      - "Content-Security-Policy: default-src 'self'"
examples:
  - 'Refused to load the script because it violates the following Content Security Policy directive: "script-src ''self''".'
  - Refused to apply style because its MIME type ('text/html') is not a supported stylesheet MIME type
advice: >-
  Serve the resource over HTTPS from an allowed origin, or add that origin to the policy. A MIME type of text/html means
  that the path is wrong.
---
name: express_route_invalid
description: An Express route has a bad pattern or handler.
tags: [node]
priority: 1
when:
  - regex:
      - '(?:Type|Path)Error.*: Missing parameter name at'
      - '^(?!.*\bthrow ).*?requires a (?:callback|middleware) function but got'
      - 'TypeError: argument handler must be a function'
    per_line: true
    counterexamples:
      - Mounted 4 routes
examples:
  - 'TypeError: Missing parameter name at 1'
  - 'Error: Route.get() requires a callback function but got a [object Undefined]'
advice: >-
  In Express 5, name wildcards, as in `/*rest`. An undefined handler means that its export and import do not agree.
---
name: node_token_invalid
description: A JSON Web Token cannot be signed or verified.
tags: [node]
when:
  - regex:
      - '(?:JsonWebToken|TokenExpired)Error: \w'
      - 'Error: secretOrPrivateKey must'
    per_line: true
    counterexamples:
      - '✓ rejects with JsonWebTokenError'
examples:
  - 'JsonWebTokenError: invalid signature'
  - 'Error: secretOrPrivateKey must have a value'
advice: >-
  Load the same secret on both sides before it is used, strip `Bearer ` from the header, and renew a token that has
  expired.
---
name: node_model_rejected
description: Prisma or Mongoose rejected a schema or query.
tags: [node]
priority: -4
when:
  - regex:
      - 'PrismaClient(?:Validation|KnownRequest|Initialization)Error:'
      - 'Error(?: code)?: P10\d\d\b'
      - Cast to \w+ failed for value
      - '(?:OverwriteModel|MissingSchema)Error: \w'
      - 'Mongoose\w*Error: \S'
    per_line: true
    counterexamples:
      - Generated Prisma Client
examples:
  - 'CastError: Cast to ObjectId failed for value "new" at path "_id"'
  - 'Error: P1012 the schema is not valid'
advice: >-
  Check the connection string, then compare the query with the schema. With Prisma, `prisma migrate status` and `prisma
  generate` show and mend drift.
---
name: node_engine_crashed
description: V8 or a native add-on crashed Node.js.
tags: [node]
priority: -8
when:
  - regex:
      - 'FATAL ERROR: (?:v8::|Error::|HandleScope)'
      - '# Fatal (?:error in |JavaScript invalid size)'
    per_line: true
    counterexamples:
      - node v22.11.0
examples:
  - 'FATAL ERROR: v8::ToLocalChecked Empty MaybeLocal'
  - '# Fatal JavaScript invalid size error 169220804'
advice: >-
  Run `npm rebuild`, and try the latest LTS release. An invalid size means that an array or string grew without bound.
---
name: node_type_error
description: JavaScript rejected a value or a call.
tags: [node]
priority: -28
when:
  - regex: '^\s*(?:Uncaught )?(?:Type|Range|Syntax)Error: \S'
    per_line: true
    counterexamples:
      - it('throws a TypeError', () => {
  - regex: '(?:node_modules[/\\]|node:internal|\.<anonymous> \().*:\d+:\d+'
    per_line: true
examples:
  - |-
    TypeError: Expected a string
        at slug (/app/node_modules/slug/index.js:4:9)
  - |-
    RangeError: Radix is too large
        at Object.<anonymous> (/app/main.js:2:3)
advice: >-
  Check what the first frame of your own passes. If all frames are in node_modules, install from the lock file, and
  check that the first package suits its peers and this Node.js.
---
name: node_too_old_for_dependency
description: A very old Node.js cannot parse the code that it loads.
tags: [node]
priority: 2
when:
  - regex: '^\s*SyntaxError: (?:Unexpected|Use of const|Block-scoped)'
    per_line: true
    counterexamples:
      - 'SyntaxError: Invalid regular expression'
  - regex: at (?:exports\.runInThisContext \(vm\.js|Module\._compile \(module\.js):\d+
    per_line: true
examples:
  - |-
    SyntaxError: Unexpected token =>
        at Module._compile (module.js:439:25)
  - |-
    SyntaxError: Unexpected token ...
        at exports.runInThisContext (vm.js:54:17)
advice: >-
  The trace is from Node.js 8 or older, which cannot read newer syntax. Move to a supported Node.js, or pin the package
  that holds the file and commit a lock file.

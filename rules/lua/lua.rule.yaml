name: lua_module_not_found
description: Lua cannot find a module.
tags: [lua]
when:
  - regex: '\.lua:\d+: module ''(?P<module>[\w.-]+)'' not found:'
    per_line: true
    counterexamples:
      - local json = require('json')
examples:
  - "lua: main.lua:1: module 'lfs' not found:"
  - "spec/cart_spec.lua:2: module 'shop.cart' not found:"
advice: >-
  Install the rock that has {module} for this Lua version, and run `eval "$(luarocks path)"`. For a module of your own,
  compare its place with the paths that are listed.
---
name: lua_nil_used
description: Lua code used a nil value.
tags: [lua]
priority: -2
when:
  - regex: '\.lua:\d+: attempt to (?:index|call|concatenate|perform arithmetic on) .*a nil value'
    per_line: true
    counterexamples:
      - -- attempt to call the server
examples:
  - "lua: main.lua:3: attempt to index a nil value (global 'cart')"
  - "app.lua:8: attempt to call field 'sum' (a nil value)"
advice: >-
  A misspelt name or a missing field is nil, and so is a function that another Lua version has, such as `unpack` or
  `setfenv`. A module must end by returning its table.
---
name: busted_test_failed
description: A busted test failed.
tags: [lua]
priority: -20
when:
  - regex:
      - ^(?:Failure|Error) (?:→|->) \S+\.lua @ \d+
      - \d+ success(?:es)? / (?:[1-9]\d* failures?|\d+ failures? / [1-9]\d* errors?)
      - ^(?:Failure|Error) (?:→|->) \S+ @ \d+$
    per_line: true
    counterexamples:
      - '4 successes / 0 failures / 0 errors / 0 pending : 0.01 seconds'
examples:
  - Failure → spec/sum_spec.lua @ 3
  - '3 successes / 1 failure / 0 errors / 0 pending : 0.01 seconds'
  - Failure → spec/cart_spec.moon @ 4
advice: >-
  Run it alone with `busted FILE --filter='TEXT'`. Tables need `assert.are.same`, since `equal` compares their identity.
---
name: luacheck_finding
description: Luacheck has a finding.
tags: [lua]
priority: -15
when:
  - regex:
      - '\.lua:\d+:\d+: (?:\([WE]\d{3}\) |unused (?:variable|argument|function|loop)|(?:accessing|setting|mutating) (?:undefined|non-standard|read-only)|line (?:is too long|contains)|shadowing )'
      - '^Total: [1-9]\d* warnings? / \d+ errors? in \d+ file'
      - '\.(?:lua|rockspec):\d+:\d+: (?:(?:variable|value assigned to \w+) \S+ (?:is never|is unused|is overwritten|was previously)|(?:accessing|mutating) uninitialized|unused (?:label|recursive|global)|unreachable code|empty (?:if branch|do\.\.end block|statement)|trailing whitespace in|inconsistent indentation)'
    per_line: true
    counterexamples:
      - 'Total: 0 warnings / 0 errors in 3 files'
examples:
  - "    main.lua:3:7: unused variable 'total'"
  - "    main.lua:5:1: (W113) accessing undefined variable 'vim'"
  - '    src/cart.lua:4:7: value assigned to variable ''sum'' is unused'
  - '    src/cart.lua:9:4: empty if branch'
advice: >-
  Luacheck fails on warnings too. Declare the globals that your host provides under `read_globals` in .luacheckrc, and
  name a value that you do not use `_`.
---
name: lua_syntax_error
description: Lua cannot parse a file.
tags: [lua]
priority: -10
when:
  - regex: '\.lua:\d+(?::\d+)?: (?:''[^'']+'' expected|expected ''[^'']+''|<\w+> expected|unexpected symbol|unfinished \w+|syntax error).* near \S'
    per_line: true
    counterexamples:
      - 'main.lua:3: attempt to call a nil value'
examples:
  - "luac: main.lua:3: ')' expected (to close '(' at line 2) near 'end'"
  - "    main.lua:3:1: expected ')' (to close '(' on line 2) near 'end'"
advice: >-
  The mistake is often before that line: look for an unclosed bracket or a missing `end` or `then`. Lua 5.1 has no
  `goto`, and `//` and the bit operators need 5.3.

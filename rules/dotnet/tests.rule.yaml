name: dotnet_test_host_crashed
description: The process that runs the .NET tests died.
tags: [dotnet, test]
priority: -8
when:
  - regex: The active test run was aborted
    per_line: true
    counterexamples:
      - Test Run Successful.
examples:
  - 'The active test run was aborted. Reason: Test host process crashed'
  - 'The active test run was aborted. Reason: Test host process crashed : Stack overflow.'
advice: >-
  Run `dotnet test --blame-crash` to learn which test was running. A stack overflow, an exception on a background thread
  or too little memory ends the process.
---
name: dotnet_unformatted
description: dotnet format would change a file.
tags: [dotnet, test]
priority: -14
when:
  - regex: '\(\d+,\d+\): error (?:WHITESPACE|ENDOFLINE|FINALNEWLINE|CHARSET|IMPORTS|IDE0055): Fix'
    per_line: true
    counterexamples:
      - Formatted 0 of 12 files.
examples:
  - '/app/Program.cs(4,1): error WHITESPACE: Fix whitespace formatting. Insert ''\s\s''. [/app/App.csproj]'
  - '/app/Program.cs(1,1): error IMPORTS: Fix imports ordering. [/app/App.csproj]'
advice: >-
  Run `dotnet format` and commit the result. If every line is reported, Git's line ends differ from `end_of_line` in
  .editorconfig.
---
name: pester_test_failed
description: A Pester test failed.
tags: [dotnet, test]
priority: -20
when:
  - regex: '^\s*\[-\] \S.* [\d.]+m?s(?: \([\d.]+m?s\|[\d.]+m?s\))?$'
    per_line: true
    counterexamples:
      - '  [+] adds 12ms (10ms|2ms)'
  - regex:
      - '(?:\.[Tt]ests\.ps1|Expected .*, but |Tests Passed: \d+)'
      - \([\d.]+m?s\|[\d.]+m?s\)$
      - 'at <ScriptBlock>, '
      - '\.psm?1: ?(?:line )?\d+'
    per_line: true
examples:
  - |2-
      [-] adds 12ms (10ms|2ms)
       Expected 4, but got 3.
  - |-
    [-] Cart.loads 1.2s
     at <ScriptBlock>, /app/Cart.Tests.ps1:8
  - |-
    [-] Cart.loads 12ms (10ms|2ms)
     RuntimeException: no stock
advice: >-
  Run its file alone with `Invoke-Pester -Path FILE -Output Detailed`. In Pester 5, set-up belongs in `BeforeAll`:
  variables set outside it are gone when the test runs.

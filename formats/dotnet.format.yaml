name: msbuild_error
role: diagnostic
kind: compile
starts:
  - '^(?:\d+>)?(?P<file>[^(]+?)\((?P<line>\d+)(?:,\d+)*\) ?: (?P<message>(?:fatal )?error(?: \w+)? ?: .*?)(?: \[[^\]]+proj[^\]]*\])?$'
  - '^(?:\d+>)?\S.*? : (?P<message>(?:fatal )?error (?:CS|MSB|NU|LNK|NETSDK|C)\d+: .*?)(?: \[[^\]]+\])?$'
examples:
  - text: |
      /srv/app/csbad/Program.cs(4,13): error CS0029: Cannot implicitly convert type 'string' to 'int' [/srv/app/csbad/Report.csproj]

      Build FAILED.
    message: 'error CS0029: Cannot implicitly convert type ''string'' to ''int'''
    file: /srv/app/csbad/Program.cs
    file_line: 4
    last_line: 1
counterexamples:
  - >-
      /srv/app/csbad/Program.cs(3,9): warning CS0219: The variable 'unused' is assigned but its value is never
      used [/srv/app/csbad/Report.csproj]
---
name: nuget_error
role: diagnostic
priority: 2
kind: dependency
starts: '^(?:\d+>)?(?P<file>\S.*?) : (?P<message>error NU1\d+: .*?)(?: \[[^\]]+\])?$'
examples:
  - text: |
      /srv/app/Report.csproj : error NU1101: Unable to find package Shop.Absent.
        Failed to restore /srv/app/Report.csproj (in 3.37 sec).
    message: 'error NU1101: Unable to find package Shop.Absent.'
    file: /srv/app/Report.csproj
    last_line: 1
---
name: msbuild_warning
role: warning
kind: lint
starts: '^(?:\d+>)?(?P<file>[^(]+?)\((?P<line>\d+)(?:,\d+)*\) ?: (?P<message>warning \w+ ?: .*?)(?: \[[^\]]+proj[^\]]*\])?$'
examples:
  - text: |
      Program.cs(3,9): warning CS0219: The variable 'unused' is assigned but its value is never used [Report.csproj]
    message: 'warning CS0219: The variable ''unused'' is assigned but its value is never used'
    file: Program.cs
    file_line: 3
    last_line: 1
---
name: dotnet_test_failure
role: test
starts: '^(?:Failed|X) +(?P<test>\S.*?)(?: \[[\d<. ]+m?s\])?$'
indented: true
continues: '^(?:Error Message:|Stack Trace:|Expected|Actual)'
blank_lines: 1
resumes: '^ *Stack Trace:'
requires: '\A.*\n *Error Message:'
fields:
  - 'Error Message:\n *(?P<message>\S.*)'
examples:
  - text: |2
        Failed Shop.CartTests.AddsUp [4 ms]
        Error Message:
         Assert.Equal() Failure: Values differ
      Expected: 7
      Actual:   8
        Stack Trace:
           at Shop.CartTests.AddsUp() in /srv/app/CartTests.cs:line 9

      Failed!  - Failed:     1, Passed:     2, Skipped:     0, Total:     3
    test: Shop.CartTests.AddsUp
    message: 'Assert.Equal() Failure: Values differ'
    file: /srv/app/CartTests.cs
    file_line: 9
    last_line: 7
counterexamples:
  - '  Failed to restore /srv/app/csbad/Report.csproj (in 3.37 sec).'
---
# NUnit's own console runner.
name: nunit_failure
role: test
priority: 1
starts: '^\d+\) (?:Failed|Error|Invalid|Cancelled|(?:SetUp|TearDown|Test) (?:Failed|Failure|Error)) : (?P<test>\S.*)'
continues: '^.'
until: '^\d+\) \w[\w ]* : '
fields:
  - '\A.*\n *(?P<message>Expected: .*\n *But was: .*|\S.*)'
examples:
  - text: |
      1) Failed : Shop.CartTests.AddsUp
        Expected: 7
        But was:  8
         at Shop.CartTests.AddsUp() in /srv/app/CartTests.cs:line 9

      Run Settings
    test: Shop.CartTests.AddsUp
    message: 'Expected: 7 But was: 8'
    file: /srv/app/CartTests.cs
    file_line: 9
    last_line: 4
counterexamples:
  - '1) Ignored : Shop.CartTests.Slow'
---
# xUnit's own line. `dotnet test` reports the same test again, with its reason.
name: xunit_failure
role: test_status
starts: '^(?:\[xUnit\.net [\d:.]+\] +)?(?P<test>\w+\.\w\S*(?:\(.*\))?) \[FAIL\]$'
indented: true
until: '^\s*(?:Failed|X|Passed|Skipped) +\S'
examples:
  - text: |2
          Shop.CartTests.AddsUp [FAIL]
            Assert.Equal() Failure
            Stack Trace:
                 at Shop.CartTests.AddsUp() in /srv/app/CartTests.cs:line 9
        Finished:    Shop
    test: Shop.CartTests.AddsUp
    message: Assert.Equal() Failure
    file: /srv/app/CartTests.cs
    file_line: 9
    last_line: 4
  - text: |
      [xUnit.net 00:00:00.20]     Shop.CartTests.AddsUp [FAIL]
        Failed Shop.CartTests.AddsUp [4 ms]
        Error Message:
    test: Shop.CartTests.AddsUp
    message: '[xUnit.net 00:00:00.20]     Shop.CartTests.AddsUp [FAIL]'
    last_line: 1
---
name: dotnet_test_totals
role: summary
starts: '^(?:Failed! +- Failed: +\d+|Test Run Failed\.$|Overall result: Failed$)'
examples:
  - text: |
      Failed!  - Failed:     1, Passed:     2, Skipped:     0, Total:     3
    last_line: 1
---
name: pester_failure
role: test
starts: '^\[-\] (?P<test>.+?) [\d.]+m?s(?: \(.*\))?$'
indented: true
fields:
  - '\n +(?P<message>\S.*)'
  - 'at .*, (?P<file>\S+\.ps1): ?(?:line )?(?P<line>\d+)'
examples:
  - text: |
      [-] Cart.adds up 12ms (10ms|2ms)
       Expected 7, but got 8.
       at Get-Total 3 4 | Should -Be 7, /srv/app/Cart.Tests.ps1:4
      Tests completed in 310ms
    test: Cart.adds up
    message: Expected 7, but got 8.
    file: /srv/app/Cart.Tests.ps1
    file_line: 4
    last_line: 3
---
name: powershell_error
role: error
starts: '^[\w.-]+: (?P<file>\S+\.psm?1):(?P<line>\d+)$'
indented: true
continues: '^Line \|'
fields:
  - '^ +\| (?P<message>[^ ~].*)'
examples:
  - text: |
      Get-Content: /srv/app/ps/a.ps1:2
      Line |
         2 |  Get-Content settings.ini
           |  ~~~~~~~~~~~~~~~~~~~~~~~~
           | Cannot find path '/srv/app/ps/settings.ini' because it does not exist.
      Done
    message: Cannot find path '/srv/app/ps/settings.ini' because it does not exist.
    file: /srv/app/ps/a.ps1
    file_line: 2
    last_line: 5
---
# Windows PowerShell 5 says only at the end of an error that it is one.
name: powershell_error_record
role: error
starts: '^\+ CategoryInfo +: '
above: '^.'
indented: true
continues: '^\+ FullyQualifiedErrorId'
fields:
  - '^(?P<message>\S+ : .*)'
  - '^At (?P<file>\S+):(?P<line>\d+) char'
source: '^\+ [^CF]'
examples:
  - text: |
      Get-Content : Cannot find path 'C:\app\settings.ini' because it does not exist.
      At C:\app\a.ps1:2 char:1
      + Get-Content settings.ini
      + ~~~~~~~~~~~~~~~~~~~~~~~~
          + CategoryInfo          : ObjectNotFound: (C:\app\settings.ini:String) [Get-Content], ItemNotFoundException
          + FullyQualifiedErrorId : PathNotFound,Microsoft.PowerShell.Commands.GetContentCommand
      Done
    message: 'Get-Content : Cannot find path ''C:\app\settings.ini'' because it does not exist.'
    file: C:\app\a.ps1
    file_line: 2
    last_line: 6

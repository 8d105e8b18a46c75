name: powershell_script_failed
description: A PowerShell 7 script stopped on an error.
tags: [powershell]
priority: -25
when:
  - regex: '^(?:Exception|InvalidOperation|[A-Z]\w+-[A-Z]\w+): \S+\.psm?1:\d+$'
    per_line: true
    counterexamples:
      - Get-Content settings.ini
examples:
  - 'Get-Content: /srv/app/build.ps1:2'
  - 'Exception: /srv/app/build.ps1:1'
advice: >-
  The message is on the last `|` line, and `Get-Error` in a `catch` block prints the whole record. CI often sets
  `$ErrorActionPreference = 'Stop'`, which makes fatal what only prints on your machine.

name: dotnet_type_not_found
description: The C# compiler cannot find a type, name or member.
tags: [dotnet]
when:
  - regex:
      - '\b[Ee]rror CS(?:0246|0234|0103|1061|0117)\b'
      - The type or namespace name
      - does not exist in the current context
      - does not contain a definition for '
    per_line: true
    counterexamples:
      - "warning CS0168: The variable 'e' is declared but never used"
examples:
  - The type or namespace name 'Newtonsoft' could not be found
  - "Program.cs(3,7): error CS0103: The name 'user' does not exist in the current context"
advice: Check the spelling, and add the `using` and the package or project reference. Then run `dotnet restore`.
---
name: dotnet_compile_error
description: The C# compiler rejected the code.
tags: [dotnet]
priority: -15
when:
  - regex:
      - \berror (?P<code>CS\d{4})\b
      - '\berror (?P<code>(?:FS|BC|CA|IDE|SA|RZ|XA|XLS|MC|IL|MT|APT|SYSLIB)\d{4}):'
      - \bError[\t ](?P<code>CS\d{4})\s
    per_line: true
    counterexamples:
      - 'warning CS8618: Non-nullable property'
examples:
  - "Program.cs(5,9): error CS0165: Use of unassigned local variable 'n'"
  - "Program.cs(6,13): error CS0161: 'Run()': not all code paths return a value"
advice: >-
  Mend the first error, since later ones often follow from it, and look up {code} in the documentation. If it is only a
  warning on your machine, CI sets `TreatWarningsAsErrors` or has a newer SDK.
---
name: dotnet_sdk_missing
description: The .NET SDK or runtime that is needed is not installed.
tags: [dotnet]
priority: 10
when:
  - regex:
      - \b[Ee]rror (?:NETSDK1045|MSB3644)
      - (?:You must install (?:or update )?\.NET|compatible (?:installed )?\.NET (?:Core )?SDK (?:was not found|for global)|not possible to find any (?:compatible framework|installed \.NET)|No \.NET SDKs were found)
      - \b[Ee]rror MSB(?:4019|8020|8036)
      - \b[Ee]rror (?:NETSDK1147|NETSDK1139|NETSDK1100)\b
      - The reference assemblies for .* were not found
      - SDK does not support targeting \.NET
      - The (?:specified )?framework 'Microsoft\.\S+', version .* was not found
      - The imported project ".*" was not found
    per_line: true
    counterexamples:
      - '.NET SDK: 8.0.100'
examples:
  - 'error NETSDK1045: The current .NET SDK does not support targeting .NET 8.0.'
  - You must install or update .NET to run this application.
  - 'error NETSDK1147: To build this project, the following workloads must be installed: android'
  - 'error MSB4019: The imported project "Microsoft.WebApplication.targets" was not found.'
advice: Compare `dotnet --info` with TargetFramework and global.json, and install that SDK, runtime or targeting pack.
---
name: msbuild_sdk_unresolved
description: MSBuild cannot locate the SDK that the project names.
tags: [dotnet]
priority: 9
when:
  - regex:
      - '\b[Ee]rror MSB4236'
      - 'Could not resolve SDK "'
      - 'The SDK ''\S+'' specified could not be found'
    per_line: true
    counterexamples:
      - '<Project Sdk="Microsoft.NET.Sdk">'
examples:
  - 'error : Could not resolve SDK "Microsoft.NET.Sdk".'
  - 'app.csproj : error MSB4236: The SDK ''Microsoft.NET.Sdk.Web'' specified could not be found.'
advice: >-
  Try `dotnet build`. If that works, the editor's, Mono's or Visual Studio's MSBuild is too old for the SDK or cannot
  see it: update it, unset MSBuildSDKsPath, and put the right dotnet first on PATH. If not, install the SDK that
  global.json asks for. An SDK from NuGet needs a version and a reachable feed.
---
name: nuget_restore_failed
description: NuGet cannot restore a package.
tags: [dotnet]
when:
  - regex:
      - '[Ee]rror:? NU1\d{3}\b'
      - Unable to load the service index for source
      - Unable to resolve '?[\w.]+ \(>= .* for '?\.NET
      - Unable to find (?:package [\w.]+\. No packages|version '\S+' of package)
      - '[Ee]rror:? NU3\d{3}\b'
    per_line: true
    counterexamples:
      - 'warning NU1603: app depends on Foo (>= 1.0.0)'
examples:
  - Unable to load the service index for source https://feed.example.com/v3/index.json
  - 'app.csproj : error NU1101: Unable to find package Foo. No packages exist with this id'
advice: >-
  Check the package's name and version, and the feeds and credentials in `dotnet nuget list source`. For a downgrade or
  conflict, reference the higher version directly.
---
name: dotnet_project_not_restored
description: The build has no project file or no restored assets.
tags: [dotnet]
when:
  - regex:
      - '\b[Ee]rror (?:NETSDK100[45]|MSB1003|MSB1009|MSB1011)'
      - references NuGet package\(s\) that are missing on this computer
      - as details for project .* could not be loaded
      - Couldn.t find a project to run
      - '[Ee]rror NETSDK10(?:47|64|94)\b'
    per_line: true
    counterexamples:
      - Restored /app/app.csproj
examples:
  - "error NETSDK1004: Assets file 'obj/project.assets.json' not found. Run a NuGet package restore"
  - 'MSBUILD : error MSB1003: Specify a project or solution file.'
  - 'error : This project references NuGet package(s) that are missing on this computer.'
  - The operation failed as details for project App could not be loaded.
  - Couldn't find a project to run. Ensure a project exists in /app
advice: >-
  Name the project or solution in the command, and run `dotnet restore` first (`nuget restore` for packages.config). On
  Windows, a very long path also breaks the restore.
---
name: dotnet_file_missing
description: A file that the project names is not there.
tags: [dotnet]
when:
  - regex: \b[Ee]rror (?:NU5019|NU5026|MSB3030|MSB3202|CS2001|CS0006)\b
    per_line: true
    counterexamples:
      - Copying file from "a.dll" to "bin/a.dll".
examples:
  - "error NU5019: File not found: 'README.md'."
  - 'error MSB3030: Could not copy the file "app.json" because it was not found.'
  - "CSC : error CS0006: Metadata file 'Lib.dll' could not be found"
advice: >-
  Check the path and its case in the project file, and that submodules are checked out. If another project builds the
  file, fix that project's error first.
---
name: dotnet_duplicate_item
description: The build includes a file or an attribute twice.
tags: [dotnet]
when:
  - regex: \b[Ee]rror (?:CS0579|NETSDK1022|NETSDK1152)\b
    per_line: true
    counterexamples:
      - Skipping duplicate item
examples:
  - "obj/App.AssemblyInfo.cs(14,12): error CS0579: Duplicate 'AssemblyTitleAttribute' attribute"
  - "error NETSDK1022: Duplicate 'Compile' items were included."
advice: >-
  Delete bin and obj, keep projects out of each other's folders, and drop the items and AssemblyInfo attributes that the
  SDK now supplies.
---
name: dotnet_build_failed
description: MSBuild stopped with an error.
tags: [dotnet]
priority: -20
when:
  - regex:
      - '\b[Ee]rror (?:MSB|NETSDK|NU)\d{4}\b'
      - The build failed\. (?:Please fix|Fix) the build errors
      - '\.(?:targets|props|\w+proj|xaml|razor|cshtml)(?:\(\d+,\d+\))? ?: error ?(?:[A-Z]+\d+)? ?: \S'
      - 'Restore failed with ERRORLEVEL [1-9]'
    per_line: true
    counterexamples:
      - Build succeeded.
examples:
  - The build failed. Fix the build errors and run again.
  - 'App.csproj(20,5): error MSB4025: The project file could not be loaded.'
advice: >-
  Fix the first error. `dotnet build -v n` shows the output of the tools that it runs, and `-bl` records everything.
---
name: msbuild_task_failed_silently
description: An MSBuild task failed and gave no reason.
tags: [dotnet]
priority: -16
when:
  - regex: 'task returned false but did not log an error'
    per_line: true
    counterexamples:
      - 'Done executing task "RestoreTask".'
examples:
  - 'error MSB4181: The "RestoreTask" task returned false but did not log an error.'
  - 'error MSB4181: The "VSTestTask" task returned false but did not log an error.'
advice: >-
  Run again with `-v diag` or `-bl`, and read what the task printed. RestoreTask ends so when it is cancelled or a feed
  times out: check the feeds and try `dotnet restore --disable-parallel`. VSTestTask ends so when a test fails.
---
name: dotnet_type_mismatch
description: 'A C# value or call does not have the required type or arguments.'
tags: [dotnet]
when:
  - regex: \b[Ee]rror CS(?:0019|0029|0030|0121|0266|0311|0411|1501|1502|1503|1729|1739|1929|7036)\b
    per_line: true
    counterexamples:
      - 'warning CS8604: Possible null reference argument'
examples:
  - "A.cs(3,9): error CS0029: Cannot implicitly convert type 'string' to 'int'"
  - "A.cs(5,1): error CS1501: No overload for method 'Run' takes 2 arguments"
advice: >-
  Compare the call with the current signature, and convert the value. After a package update, see its breaking changes.
---
name: dotnet_syntax_or_language_version
description: 'The C# compiler cannot parse the code, or is too old for it.'
tags: [dotnet]
when:
  - regex: \b[Ee]rror CS(?:100[123]|1022|1026|1056|151[349]|1525|1617|1644|802[2-6]|8059|8107|8370|8400|8652|8773|8936|9058)\b
    per_line: true
    counterexamples:
      - 'warning CS1591: Missing XML comment'
examples:
  - 'A.cs(3,9): error CS1002: ; expected'
  - "A.cs(1,1): error CS8370: Feature 'global using' is not available in C# 7.3."
advice: >-
  Fix the first position. If the code builds elsewhere, it uses newer C#: update the SDK, and raise the target framework
  or `LangVersion`.
---
name: dotnet_reference_conflict
description: Assemblies that define a type are missing, doubled or of different versions.
tags: [dotnet]
when:
  - regex: \b[Ee]rror CS(?:0012|0101|0104|0111|0433|0518|1069|1703|1704|1705)\b
    per_line: true
    counterexamples:
      - 'warning CS0436: The type conflicts with the imported type'
examples:
  - "error CS0433: The type 'Span<T>' exists in both 'A' and 'B'"
  - "error CS0012: The type 'Object' is defined in an assembly that is not referenced."
advice: >-
  Reference one version of the assembly in all projects, remove the doubled source or DLL, and delete bin and obj.
  `dotnet list package --include-transitive` shows the versions.
---
name: dotnet_member_contract
description: 'A C# member is inaccessible, or does not match its base type.'
tags: [dotnet]
when:
  - regex: \b[Ee]rror CS(?:0051|0115|0120|0122|0200|0506|0507|0534|0535|0619|0738)\b
    per_line: true
    counterexamples:
      - "warning CS0618: 'Run' is obsolete"
examples:
  - "A.cs(3,7): error CS0535: 'Store' does not implement interface member 'IStore.Save()'"
  - "A.cs(8,3): error CS0122: 'Cache' is inaccessible due to its protection level"
advice: >-
  Match the declaration as it is now, in signature, access and `static`. In a package's code, use the release that is
  made for your framework or engine version.
---
name: msbuild_command_failed
description: A command or task that MSBuild ran failed.
tags: [dotnet]
priority: -17
when:
  - regex: \b[Ee]rror (?P<code>MSB(?:3073|3721|4018|4061|4062|4181|6003|6006))\b
    per_line: true
    counterexamples:
      - 'warning MSB3277: Found conflicts between different versions'
examples:
  - 'app.csproj(9,5): error MSB3073: The command "npm install" exited with code 1.'
  - 'error MSB4018: The "GenerateDepsFile" task failed unexpectedly.'
advice: >-
  {code} only wraps the failure. Run the quoted command yourself, or build with `-v:n` and read the lines above. For a
  task that cannot load, run `dotnet build-server shutdown` and delete bin and obj.
---
name: msbuild_output_locked
description: The build's output is held by a running program.
tags: [dotnet]
priority: 1
when:
  - regex:
      - \b[Ee]rror MSB3027\b
      - \b[Ee]rror CS2012\b
    per_line: true
    counterexamples:
      - 'warning MSB3026: Could not copy "a.dll". Beginning retry 1'
examples:
  - 'error MSB3027: Could not copy "a.dll" to "bin/a.dll". Exceeded retry count of 10.'
  - "CSC : error CS2012: Cannot open 'obj/a.dll' for writing"
advice: Stop the running application, test host or debugger, and run `dotnet build-server shutdown`.
---
name: nuget_version_conflict
description: Package versions conflict, or do not support the target framework.
tags: [dotnet]
priority: 2
when:
  - regex:
      - '[Ee]rror:? NU1(?:107|201|202|605|608|109)\b'
      - You are trying to install this package into a project that targets
    per_line: true
    counterexamples:
      - 'warning NU1608: Detected package version outside of dependency constraint'
examples:
  - 'error NU1605: Detected package downgrade: Logging from 8.0.0 to 6.0.0'
  - 'error NU1202: Package Lib 9.0.0 is not compatible with net6.0'
advice: >-
  Reference the higher version directly, or choose a release that supports your `TargetFramework`. `dotnet nuget why`
  shows who needs which.
---
name: dotnet_tool_missing
description: A dotnet command or tool is not installed.
tags: [dotnet]
when:
  - regex:
      - Could not execute because the (?:specified command or file|application) was not found
      - No executable found matching command "dotnet-
      - The tool package could not be restored
      - Tool '\S+' failed to (?:install|update)
      - '(?:fxr\]? (?:does not exist|could not be found)|required library \S*hostfxr\S* could not be found)'
    per_line: true
    counterexamples:
      - Tool 'dotnet-ef' was successfully installed.
examples:
  - Could not execute because the specified command or file was not found.
  - No executable found matching command "dotnet-ef"
advice: >-
  Run `dotnet tool restore`, or install a version of the tool that suits your SDK. Put ~/.dotnet/tools on PATH, and
  check DOTNET_ROOT with `dotnet --info`.
---
name: dotnet_test_failed
description: A .NET test failed.
tags: [dotnet]
priority: -12
when:
  - regex:
      - Assert\.\w+\(\) Failure
      - Assert\.\w+ failed\.
      - 'Failed! +- Failed: +[1-9]'
      - \[xUnit\.net [\d:.]+\] +\S.* \[FAIL\]$
      - ^\s*(?:Failed|X) [\w.+]+(?:\(.*\))? \[(?:< )?[\d.]+ ?(?:ms|s|m)\b[^\]]*\]$
      - '^\s*\d+\) (?:Failed|Error) : [\w.]+'
      - \bat NUnit\.Framework\.(?:Legacy\.)?\w*Assert\.
      - ^\s*Assert\.That\(.*, (?:Is|Has|Does)\.
    per_line: true
    counterexamples:
      - 'Passed!  - Failed:     0, Passed:    12'
examples:
  - 'Assert.Equal() Failure: Values differ'
  - 'Failed!  - Failed:     1, Passed:    11'
  - |2-
      Failed Shop.Tests.SumTests.Adds [12 ms]
      Error Message:
         Expected: 4
      But was:  3
  - '[xUnit.net 00:00:00.21]     Shop.Tests.SumTests.Adds [FAIL]'
advice: >-
  Run it alone with `dotnet test --filter NAME`; `--logger "console;verbosity=detailed"` shows its output. If it passes
  alone, look for static state that tests share.
---
name: msbuild_target_invalid
description: MSBuild was given a target, switch or configuration that does not exist.
tags: [dotnet]
priority: -2
when:
  - regex:
      - '[Ee]rror MSB(?:4057|4126|1001|1006|1008)\b'
      - OutputPath property is not set for project
    per_line: true
    counterexamples:
      - Build succeeded.
examples:
  - 'app.sln : error MSB4057: The target "Core" does not exist in the project.'
  - 'MSBUILD : error MSB1008: Only one project can be specified.'
advice: >-
  Check the names against the solution's projects and configurations, and quote paths with spaces. A solution says "Any
  CPU" where a project says "AnyCPU".

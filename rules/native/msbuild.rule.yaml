name: msbuild_toolset_missing
description: A C++ project asks for a toolset that is not installed.
tags: [native, windows]
priority: 10
when:
  - regex: 'error MSB8020: (?:.*Platform Toolset = ''(?P<toolset>\w+)'')?'
    per_line: true
    counterexamples:
      - 'PlatformToolset=v143'
examples:
  - 'error MSB8020: The build tools for Visual Studio 2019 (Platform Toolset = ''v142'') cannot be found.'
  - 'error MSB8020: The build tools for v141 cannot be found.'
advice: >-
  Add that MSVC toolset in the Visual Studio Installer, or build with the one that is installed by passing
  `/p:PlatformToolset=`; v143 is Visual Studio 2022.
advice_variants:
  - advice: >-
      Add the MSVC {toolset} build tools in the Visual Studio Installer, or build with the toolset that is installed by
      passing `/p:PlatformToolset=`; v143 is Visual Studio 2022.
---
name: msbuild_windows_sdk_missing
description: A C++ project asks for a Windows SDK that is not installed.
tags: [native, windows]
priority: 10
when:
  - regex: 'error MSB803[67]: '
    per_line: true
    counterexamples:
      - 'Selecting Windows SDK version 10.0.22621.0'
examples:
  - 'error MSB8036: The Windows SDK version 10.0.17763.0 was not found.'
  - 'error MSB8036: The Windows SDK version 8.1 was not found.'
advice: >-
  Pass `/p:WindowsTargetPlatformVersion=10.0`, which takes the newest SDK that is installed, or add that SDK in the
  Visual Studio Installer.
---
name: msbuild_cpp_component_missing
description: A C++ project needs a part of Visual Studio that is not installed.
tags: [native, windows]
priority: 10
when:
  - regex:
      - 'error MSB804[012]: '
      - 'error MSB4278: .*Microsoft\.Cpp\.'
    per_line: true
    counterexamples:
      - 'Importing Microsoft.Cpp.Default.props'
examples:
  - 'error MSB8040: Spectre-mitigated libraries are required for this project.'
  - 'error MSB4278: The imported file "$(VCTargetsPath)\Microsoft.Cpp.Default.props" does not exist'
advice: >-
  In the Visual Studio Installer, add "Desktop development with C++" and the component that is named, for this toolset
  and architecture. Build with Visual Studio's `msbuild`, since `dotnet build` cannot build C++ projects.
---
name: msvc_precompiled_header
description: A source file and its precompiled header do not fit.
tags: [native, windows]
priority: 11
when:
  - regex:
      - 'error C(?:1010|1853|2859): '
      - 'Cannot open precompiled header file'
    per_line: true
    counterexamples:
      - 'Creating precompiled header pch.pch'
examples:
  - 'a.cpp(9): fatal error C1010: unexpected end of file while looking for precompiled header.'
  - 'a.cpp(1): fatal error C1853: ''app.pch'' precompiled header file is from a different version of the compiler'
advice: >-
  Make the precompiled header the file's first `#include`, or turn it off for that file. After a compiler update, or
  with a restored cache, rebuild from clean.

name: xcode_signing_failed
description: Xcode cannot sign the app.
tags: [native, apple]
when:
  - regex:
      - Signing for .* requires a development team
      - No (?:profiles for .* were|signing certificate .*) found
      - requires a provisioning profile
    per_line: true
    counterexamples:
      - 'Signing Identity: "Apple Development"'
examples:
  - 'error: Signing for "App" requires a development team.'
  - "error: No profiles for 'com.example.app' were found"
  - 'error: "App" requires a provisioning profile.'
advice: >-
  Choose a team under Signing & Capabilities, or install the certificate and profile. A simulator build can pass
  `CODE_SIGNING_ALLOWED=NO`.
---
name: swift_module_not_found
description: Swift cannot find an imported module.
tags: [native, apple]
when:
  - regex: '(?:error: no|No) such module .(?P<module>\w+)'
    per_line: true
    counterexamples:
      - Compiling module App
examples:
  - "App.swift:2:8: error: no such module 'Alamofire'"
  - No such module 'Firebase'
advice: Add {module} to this target's dependencies. With CocoaPods, run `pod install` and open the .xcworkspace.
---
name: swift_nil_unwrapped
description: Swift force-unwrapped nil.
tags: [native, apple]
when:
  - regex: '[Uu]nexpectedly found nil while'
    per_line: true
    counterexamples:
      - found nil, using the default
examples:
  - 'Fatal error: Unexpectedly found nil while unwrapping an Optional value'
  - 'Fatal error: Unexpectedly found nil while implicitly unwrapping an Optional value'
advice: Replace `!` with `guard let` or `??`. For an outlet, check that it is connected and that the view has loaded.
---
name: swift_compile_error
description: The Swift compiler rejected the code.
tags: [native, apple]
priority: -14
when:
  - regex:
      - '\.swift:\d+:\d+:? error: \S'
      - 'Swift Compiler Error \(Xcode\): \S'
      - '^(?:.*❌|\[x\]) +/[^:]+\.swift:\d+:\d+: \S'
    per_line: true
    counterexamples:
      - 'a.swift:3:5: warning: variable was never mutated'
examples:
  - "App.swift:3:5: error: cannot find 'Store' in scope"
  - "Swift Compiler Error (Xcode): Value of type 'View' has no member 'tint'"
  - '❌  /srv/app/Cart.swift:4:12: cannot find ''missing'' in scope'
advice: >-
  Start with the first error. If it is inside a dependency, that release needs another version of Swift, so update the
  one or pin the other.
advice_variants:
  - platform: macos
    advice: >-
      Start with the first error. Inside a package or pod, it needs another Xcode: update both, and delete DerivedData.
---
name: xcode_sdk_mismatch
description: Xcode, its SDK or the deployment target does not suit the project.
tags: [native, apple]
when:
  - regex:
      - SDK does not contain 'libarclite'
      - 'error: tool ''\w+'' requires Xcode'
      - 'xcrun: error: (?:SDK|unable to)'
      - Unable to find a destination matching
      - 'error: .*is only available in (?:iOS|macOS) \d'
      - but module '\w+' has a minimum deployment target
      - compiled with Swift [\d.]+ cannot be imported
    per_line: true
    counterexamples:
      - Using SDK iphoneos17.0
examples:
  - "xcode-select: error: tool 'xcodebuild' requires Xcode, but active developer directory is a command line tools instance"
  - "clang: error: SDK does not contain 'libarclite' at the path"
advice: Select a full Xcode with `xcode-select -s`, install the platform, and raise the deployment target, for pods too.
---
name: xcode_build_failed
description: An Xcode build step failed.
tags: [native, apple]
priority: -24
when:
  - regex:
      - Command \S+ failed with a nonzero exit code
      - '\*\* (?:BUILD|ARCHIVE|TEST) FAILED \*\*'
      - 'xcodebuild: error: \S'
      - xcodebuild.* exited with (?:error )?code [1-9]
      - Multiple commands produce '
      - 'Error \(Xcode\): \S'
    per_line: true
    counterexamples:
      - '** BUILD SUCCEEDED **'
examples:
  - Command PhaseScriptExecution failed with a nonzero exit code
  - '** ARCHIVE FAILED **'
advice: >-
  Expand the failed step in the build log for the real error. Open the .xcworkspace, run `pod install`, and delete
  DerivedData; script phases do not get your shell's PATH.

name: gradle_dependency_unresolved
description: Gradle cannot get a dependency or plugin.
tags: [jvm, gradle]
priority: -6
when:
  - regex:
      - Could not resolve all (?:files|dependencies|artifacts|task dependencies) for configuration
      - 'Could not (?:find|resolve) [\w.-]+:[\w.-]+:'
      - 'Plugin (?:\[id: .*\] was|with id \S+) not found'
      - 'Failed to resolve: [\w.-]+:[\w.-]+'
      - Could not find any (?:version that )?matches
      - Could not resolve all dependencies for
    per_line: true
    counterexamples:
      - Resolve files of :app:classpath
examples:
  - "> Could not resolve all files for configuration ':app:debugRuntimeClasspath'."
  - '> Could not find com.example:lib:1.0.'
  - "Plugin [id: 'com.android.application', version: '8.1.0'] was not found in any of the following sources:"
advice: >-
  The deepest `>` line tells a missing artifact from a repository that could not be reached. Check the coordinates and
  the `repositories` block (JCenter is gone); plugins are looked up under `pluginManagement` in the settings file.
---
name: gradle_version_mismatch
description: The build script does not fit this Gradle.
tags: [jvm, gradle]
when:
  - regex:
      - Could not find method \w+\(\) for arguments
      - Minimum supported Gradle version is
      - Namespace not specified\.
      - compiled with an incompatible version of Kotlin
      - Gradle DSL method not found
      - Unable to load class .org\.gradle
      - '[Cc]onfiguration with name \S+ not found'
      - Gradle version [\d.]+ is required\. Current version
      - 'No signature of method: (?:build_|org\.gradle\.|com\.android\.)\S+ is applicable'
      - Android Gradle plugin supports only
      - is using an incompatible version .* of the Android Gradle
      - Gradle plugin imperatively using the apply
    per_line: true
    counterexamples:
      - Welcome to Gradle 8.5!
examples:
  - Minimum supported Gradle version is 8.0. Current version is 7.5.
  - Namespace not specified. Specify a namespace in the module's build file.
  - '> Could not find method compile() for arguments [com.example:lib:1.0]'
  - Module was compiled with an incompatible version of Kotlin.
  - "Gradle DSL method not found: 'google()'"
  - Unable to load class 'org.gradle.api.internal.component.Usage'.
  - Configuration with name 'compile' not found.
  - '> Gradle version 7.5 is required. Current version is 8.2.'
  - '> Minimum supported Gradle version is 8.2. Current version is 7.6.'
advice: >-
  Use the project's `./gradlew`, and upgrade Gradle, its plugins and the script together. An unknown method is also a
  misspelling or a plugin that is not applied; Gradle 7 replaced `compile` with `implementation`.
---
name: gradle_duplicate_class
description: Two dependencies hold the same class or file.
tags: [jvm, gradle]
when:
  - regex:
      - Duplicate class \S+ found in modules
      - (?:More than one file was found with OS independent path|\d+ files found with path)
      - Multiple dex files define
      - Program type already present
    per_line: true
    counterexamples:
      - No duplicate classes
examples:
  - Duplicate class kotlin.collections.jdk8.CollectionsJDK8Kt found in modules kotlin-stdlib-1.8.0 and kotlin-stdlib-jdk8-1.6.0
  - "2 files found with path 'META-INF/LICENSE' from inputs:"
  - Multiple dex files define Lcom/example/BuildConfig;
  - 'Program type already present: com.example.BuildConfig'
advice: Find both with `./gradlew dependencies`, then align their versions or exclude one.
---
name: gradle_android_sdk_missing
description: The Android SDK is missing or its licences are not accepted.
tags: [jvm, gradle]
when:
  - regex:
      - SDK location not found
      - (?:licences have not been accepted|not accepted the license agreements)
      - '[Ff]ailed to find (?:target with hash string|Build Tools revision)'
      - NDK not configured
      - No version of NDK matched
    per_line: true
    counterexamples:
      - All SDK package licenses accepted
examples:
  - '> SDK location not found. Define a valid SDK location with an ANDROID_HOME environment variable'
  - Failed to install the following Android SDK packages as some licences have not been accepted.
  - Failed to find Build Tools revision 30.0.3
  - NDK not configured.
  - No version of NDK matched the requested version 21.0.6113669
advice: Set ANDROID_HOME or `sdk.dir` in local.properties, and run `sdkmanager --licenses`.
---
name: gradle_task_failed
description: A Gradle task failed.
tags: [jvm, gradle]
priority: -25
when:
  - regex: Execution failed for task .(?P<task>[\w:.-]+)
    per_line: true
    counterexamples:
      - '> Task :app:compileJava UP-TO-DATE'
examples:
  - Execution failed for task ':app:compileDebugKotlin'.
  - "org.gradle.api.tasks.TaskExecutionException: Execution failed for task ':test'."
advice: Read the `>` lines below and the task's output above. `./gradlew {task} --stacktrace` shows more.
---
name: gradle_android_sdk_level
description: A dependency needs a higher Android API level or another manifest.
tags: [jvm, gradle]
when:
  - regex:
      - Manifest merger failed
      - 'AAPT: error: '
      - Android resource linking failed
      - depend on it to compile against version
    per_line: true
    counterexamples:
      - '> Task :app:processDebugManifest'
examples:
  - Dependency 'androidx.core:core:1.12.0' requires libraries and applications that depend on it to compile against version 34
  - 'Manifest merger failed : uses-sdk:minSdkVersion 16 cannot be smaller than version 19'
  - 'AAPT: error: resource android:attr/lStar not found.'
  - '> Android resource linking failed'
advice: >-
  Raise `compileSdk` or `minSdk` to what the dependency asks, or correct the resource or manifest entry that is named.
---
name: gradle_jvm_target_mismatch
description: Java and Kotlin compile for different JVM versions.
tags: [jvm, gradle]
when:
  - regex:
      - Inconsistent JVM.target compatibility
      - jvm target compatibility should be set to the same
      - Cannot inline bytecode built with JVM target
    per_line: true
    counterexamples:
      - 'JVM target: 17'
examples:
  - Inconsistent JVM-target compatibility detected for tasks 'compileJava' (1.8) and 'compileKotlin' (17).
  - "'compileJava' task and 'compileKotlin' task jvm target compatibility should be set to the same Java version."
  - Cannot inline bytecode built with JVM target 11 into bytecode that is being built with JVM target 1.8
advice: Set both at once with `jvmToolchain(17)` in the `kotlin` block.
---
name: gradle_task_not_found
description: Gradle finds no such task or no build.
tags: [jvm, gradle]
when:
  - regex:
      - Task \S+ not found in (?:root )?project
      - does not contain a Gradle build
    per_line: true
    counterexamples:
      - '> Task :install'
examples:
  - Task 'instal' not found in root project 'app'.
  - Directory '/srv' does not contain a Gradle build.
advice: Run it from the folder with settings.gradle; `./gradlew tasks --all` lists the tasks.
---
name: gradle_daemon_died
description: The Gradle daemon died or is locked out.
tags: [jvm, gradle]
priority: -5
when:
  - regex:
      - Gradle build daemon disappeared unexpectedly
      - 'Timeout waiting to lock '
    per_line: true
    counterexamples:
      - Starting a Gradle Daemon
examples:
  - Gradle build daemon disappeared unexpectedly (it may have been killed or may have crashed)
  - Timeout waiting to lock journal cache. It is currently in use by another Gradle instance.
advice: >-
  Run `./gradlew --stop`. If it dies again, lower `org.gradle.jvmargs` and `--max-workers` to fit the machine's memory.
---
name: gradle_configuration_failed
description: A build script failed while Gradle read it.
tags: [jvm, gradle]
priority: -25
when:
  - regex:
      - A problem occurred (?:evaluating|configuring) (?:root project|project|script|settings)
      - Failed to apply plugin (?:\[|')
      - Could not determine the dependencies of task
      - An exception occurred applying plugin request
      - Could not create (?:task '|an instance of type)
      - Failed to notify project evaluation listener
      - Error resolving plugin \[
    per_line: true
    counterexamples:
      - '> Configure project :app'
examples:
  - A problem occurred evaluating root project 'app'.
  - A problem occurred configuring project ':app'.
  - "> Failed to apply plugin 'com.android.internal.application'."
advice: The `>` lines below give the reason, and "Where" gives the script's line.
---
name: gradle_r8_failed
description: R8 could not shrink or convert the app's classes.
tags: [jvm, gradle]
priority: -5
when:
  - regex:
      - Compilation failed to complete
      - Missing classes detected while running R8
      - 'R8: (?:Missing class|Type \S+ is defined multiple times)'
      - Cannot fit requested classes in a single dex file
      - 'DexIndexOverflowException:'
      - Error while (?:dexing|merging dex archives)
      - Unable to merge dex
    per_line: true
    counterexamples:
      - '> Task :app:minifyReleaseWithR8'
examples:
  - '> Compilation failed to complete, origin: classes.jar'
  - 'ERROR: Missing classes detected while running R8.'
  - 'ERROR: R8: Type app.BuildConfig is defined multiple times'
  - Cannot fit requested classes in a single dex file
advice: >-
  The `ERROR:` line names the class. Add the rules from missing_rules.txt, give each module its own namespace, or enable
  multidex; newer class files need a newer Android plugin.
---
name: gradle_signing_failed
description: A keystore is missing or its password is wrong.
tags: [jvm, gradle]
priority: 5
when:
  - regex:
      - Keystore file .* not found
      - '[Kk]eystore (?:was tampered with, or )?password was incorrect'
      - SigningConfig .* is missing required property
    per_line: true
    counterexamples:
      - Using keystore debug.keystore
examples:
  - "> Keystore file '/app/release.jks' not found for signing config 'release'."
  - 'java.io.IOException: Keystore was tampered with, or password was incorrect'
  - '> SigningConfig "release" is missing required property "storeFile".'
advice: >-
  Check the path, alias and passwords with `keytool -list -keystore FILE`. A relative path starts at the module's
  folder, and CI needs the file from its secrets.
---
name: gradle_variant_mismatch
description: No variant of a dependency suits this build.
tags: [jvm, gradle]
when:
  - regex:
      - No matching (?:variant|configuration) of \S+
      - Unable to find a matching (?:variant|configuration) of
      - '[Cc]annot choose between the following variants'
    per_line: true
    counterexamples:
      - Selected variant runtimeElements
examples:
  - '> No matching variant of com.example:plugin:3.2.0 was found.'
  - '> Unable to find a matching configuration of project :lib:'
advice: >-
  Compare the attributes that are listed. Most often the dependency needs a newer JDK than runs Gradle; for a project
  with no variants, its folder is missing or empty.
---
name: gradle_cache_damaged
description: Gradle's cache or wrapper is damaged.
tags: [jvm, gradle]
priority: -2
when:
  - regex:
      - Could not (?:open \w+ (?:generic |remapped )?class cache|read workspace metadata|create service of type|install Gradle distribution)
      - dependency cache may be corrupt
      - Could not unzip \S*gradle
      - Failed to transform \S+ .*to match attributes
    per_line: true
    counterexamples:
      - Reusing configuration cache.
examples:
  - Could not read workspace metadata from caches/transforms/metadata.bin
  - Could not create service of type FileHasher using GradleUserHomeServices.
advice: >-
  Check that this Gradle supports your JDK. Then run `./gradlew --stop`, and delete the project's .gradle folder and the
  damaged part of ~/.gradle.
---
name: gradle_script_invalid
description: A Gradle script does not compile, or refers to something that is not there.
tags: [jvm, gradle]
priority: -10
when:
  - regex:
      - Could not compile (?:build|settings) file
      - 'Script compilation errors?:'
      - Could not read script '
      - Project with path '\S+' could not be found
      - only buildscript \{\}.* script blocks are allowed
      - was configured to prefer settings repositories
      - Cannot add (?:task|extension with name) '
      - Cannot (?:get property|invoke method) \S+ on null object
    per_line: true
    counterexamples:
      - '> Configure project :app'
examples:
  - Could not compile build file 'app/build.gradle'.
  - "> Project with path ':core' could not be found in project ':app'."
advice: >-
  Open the file and line under `Where:`. Check settings.gradle, and fetch what the script includes first, such as
  submodules or node_modules.
---
name: gradle_task_wiring
description: Gradle rejects how tasks declare their inputs and outputs.
tags: [jvm, gradle]
when:
  - regex:
      - uses this output of task .* without declaring
      - is a duplicate but no duplicate handling strategy
      - '(?:A problem was|Some problems were) found with the configuration of task'
      - Circular dependency between the following tasks
    per_line: true
    counterexamples:
      - '5 actionable tasks: 5 executed'
examples:
  - '> Entry app.properties is a duplicate but no duplicate handling strategy has been set.'
  - A problem was found with the configuration of task ':app:jar' (type 'Jar').
advice: >-
  Newer Gradle releases enforce this. Update the plugin that owns the task, or add the `dependsOn` or
  `duplicatesStrategy` that the message asks for.
---
name: gradle_process_failed
description: A program that Gradle started failed.
tags: [jvm, gradle]
priority: -22
when:
  - regex:
      - Process '.*' finished with non-zero exit value \d
      - A problem occurred starting process '
      - Unable to start the daemon process
    per_line: true
    counterexamples:
      - Starting a Gradle Daemon
examples:
  - "> Process 'command 'node'' finished with non-zero exit value 1"
  - "> A problem occurred starting process 'command 'npm''"
advice: >-
  The program's own output is above `What went wrong`; `--info` shows its command line. If it did not start, put it on
  PATH and run `./gradlew --stop`.
---
name: jvm_build_failed
description: A Gradle, Maven or Ant build failed.
tags: [jvm, gradle]
priority: -29
when:
  - regex:
      - 'FAILURE: Build (?:failed with an exception|completed with \d+ failure)'
      - \bBUILD FAIL(?:ED|URE)\b(?! \*\*| \([A-Za-z])
      - Gradle task \w+ failed with exit code
      - 'build\.xml:\d+: (?!warning)\w'
      - \[ERROR\] COMPILATION ERROR
      - 'org\.gradle\.api\.GradleException: \S'
      - Failed to execute goal on project
    per_line: true
    counterexamples:
      - BUILD SUCCESSFUL in 4s
      - BUILD FAILED (Debian 12 using python-build 2.4.0)
examples:
  - 'FAILURE: Build failed with an exception.'
  - '[INFO] BUILD FAILURE'
advice: >-
  This is the build's closing line, and the first error above it is the cause. Run it again with the project's wrapper
  and the JDK that CI uses; `--stacktrace` in Gradle, `-e` in Maven and `-v` in Ant show more.
---
name: gradle_android_setup
description: An Android project lacks a setting or file that its plugins need.
tags: [jvm, gradle]
when:
  - regex:
      - File google-services\.json is missing
      - No matching client found for package name
      - android\.useAndroidX.? property is not enabled
      - compileSdkVersion is not specified
      - does not specify .?compileSdk
      - Installed Build Tools revision \S+ is corrupted
      - requires core library desugaring to be enabled
    per_line: true
    counterexamples:
      - '> Task :app:processDebugGoogleServices'
examples:
  - '> File google-services.json is missing.'
  - '> compileSdkVersion is not specified. Please add it to build.gradle'
advice: >-
  Add what is named to the app module or gradle.properties. google-services.json must be for your application id; for a
  plugin's module, fix any earlier error and update the plugin.
---
name: gradle_failure_cause
description: Gradle reports why a task or a script failed.
tags: [jvm, gradle]
priority: -24
when:
  - regex: '^\s*> (?:Could not|Cannot|Failed to|Unable to|A failure occurred|Compilation (?:failed|error)|Invalid|Unexpected|Unsupported|Error while|No such|The file|This project|You need|java\.(?:lang|io|util|nio)\.|com\.android\.|org\.(?:gradle|jetbrains)\.)'
    per_line: true
    last: true
    counterexamples:
      - '> Configure project :app'
  - regex: '(?:What went wrong:|Execution failed for task|A problem occurred (?:evaluating|configuring))'
    per_line: true
examples:
  - |-
    * What went wrong:
    A problem occurred evaluating root project 'app'.
    > Could not create plugin of type 'AppPlugin'.
  - |-
    Execution failed for task ':app:bundle'.
    > Failed to read key from store
advice: >-
  The most deeply indented `>` line is the cause, and a compiler's own errors are further up. `--stacktrace` shows which
  plugin raised it; check that the plugin, Gradle and JDK versions suit each other.
---
name: gradle_offline
description: Gradle is offline and a dependency is not in its cache.
tags: [jvm, dependency]
priority: 3
when:
  - regex: 'No cached (?:version|resource)(?: listing)?(?: of| for)? .*available for offline mode'
    per_line: true
    counterexamples:
      - ./gradlew build --offline
examples:
  - '> No cached version of com.example:lib:1.0 available for offline mode.'
  - '> No cached version listing for com.example:lib:1.+ available for offline mode.'
advice: Drop `--offline`, or fill the cache first by running the same tasks online, with the same GRADLE_USER_HOME.
---
name: gradle_wrapper_jar_missing
description: The Gradle wrapper's jar is not in the checkout.
tags: [jvm, dependency]
priority: 12
when:
  - regex:
      - Could not find or load main class org\.gradle\.wrapper\.GradleWrapperMain
      - Unable to access jarfile \S*gradle-wrapper\.jar
    per_line: true
    counterexamples:
      - Downloading https://gradle.example/gradle-8.5-bin.zip
examples:
  - 'Error: Could not find or load main class org.gradle.wrapper.GradleWrapperMain'
  - 'Error: Unable to access jarfile /app/gradle/wrapper/gradle-wrapper.jar'
advice: >-
  Commit gradle/wrapper/gradle-wrapper.jar; a `*.jar` line in .gitignore or .dockerignore often keeps it out. `gradle
  wrapper` makes it again.
---
name: sbt_dependency_unresolved
description: sbt cannot resolve a dependency.
tags: [jvm, dependency]
priority: -5
when:
  - regex:
      - 'sbt\.(?:librarymanagement\.)?ResolveException: \S'
      - '::\s+UNRESOLVED DEPENDENCIES\s+::'
    per_line: true
    counterexamples:
      - '[info] Done updating.'
examples:
  - '[error] sbt.librarymanagement.ResolveException: Error downloading com.example:lib_2.13:1.0'
  - '[warn] :: UNRESOLVED DEPENDENCIES ::'
advice: >-
  Check that this release is published for your Scala version: `%%` adds that to the name, and a Java library takes `%`.
  Otherwise look at `resolvers`; Bintray is gone.
---
name: gradle_property_unknown
description: A Gradle script uses a property that is not defined.
tags: [jvm]
when:
  - regex: Could not (?:get|set) unknown property '(?P<property>[\w.]+)'
    per_line: true
    counterexamples:
      - project.findProperty('token')
examples:
  - "> Could not get unknown property 'signingKey' for root project 'app' of type org.gradle.api.Project."
  - "> Could not set unknown property 'baseName' for task ':jar'"
advice: >-
  If {property} comes from your own ~/.gradle/gradle.properties, pass it in CI with `-P` or
  ORG_GRADLE_PROJECT_{property}. Otherwise a plugin is not applied, or this Gradle has removed it.
---
name: jdbc_driver_not_found
description: No JDBC driver accepts the address.
tags: [jvm]
priority: 1
when:
  - regex: 'SQLException: No suitable driver'
    per_line: true
    counterexamples:
      - Loading the driver
examples:
  - 'java.sql.SQLException: No suitable driver found for jdbc:postgresql://db/app'
  - 'java.sql.SQLException: No suitable driver'
advice: >-
  Put the database's driver on the run-time class path, and check that the address begins with `jdbc:` and that driver's
  name. A shaded jar must merge META-INF/services.

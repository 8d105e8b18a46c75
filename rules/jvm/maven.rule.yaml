name: maven_dependency_unresolved
description: Maven cannot get a dependency or plugin.
tags: [jvm, maven]
priority: -6
when:
  - regex:
      - Could not resolve dependencies for project
      - Non-resolvable (?:parent|import) POM
      - (?:ERROR|FATAL).*(?:Could not (?:find|transfer) artifact|Failure to (?:find|transfer)|one of its dependencies could not be resolved)
      - ERROR.*(?:Failed to (?:read artifact descriptor|collect dependencies)|Unresolveable build extension)
    per_line: true
    counterexamples:
      - '[INFO] Resolving dependencies'
examples:
  - '[ERROR] Failed to execute goal on project app: Could not resolve dependencies for project com.example:app:jar:1.0'
  - '[ERROR] Plugin com.example:tool:1.0 or one of its dependencies could not be resolved'
  - '[FATAL] Non-resolvable parent POM for com.example:app:1.0'
advice: >-
  Check the coordinates, the repository, and the proxy and credentials in settings.xml. `mvn -U` retries a failure that
  was cached; a sibling module needs `mvn install` from the root.
---
name: maven_project_missing
description: Maven finds no project or no such goal.
tags: [jvm, maven]
when:
  - contains:
      - there is no POM in this directory
      - No plugin found for prefix
      - Unknown lifecycle phase
      - No goals have been specified
    per_line: true
    counterexamples:
      - '[INFO] Scanning for projects...'
examples:
  - '[ERROR] The goal you specified requires a project to execute but there is no POM in this directory (/srv).'
  - "[ERROR] No plugin found for prefix 'spring-boot' in the current project"
  - '[ERROR] Unknown lifecycle phase ".test.skip=true".'
  - '[ERROR] No goals have been specified for this build.'
advice: >-
  Run Maven in the folder with pom.xml, with a phase such as `mvn verify`. In PowerShell, quote each `-D` argument.
---
name: maven_tests_failed
description: Tests that Maven ran failed.
tags: [jvm, maven]
priority: -22
when:
  - regex:
      - 'Tests run: \d+, Failures: (?:[1-9]|\d+, Errors: [1-9])'
      - There are test failures
      - ^\[ERROR\] +\w+(?:Test|Tests|IT)\.\w+(?::\d+|>)
    per_line: true
    counterexamples:
      - 'Tests run: 4, Failures: 0, Errors: 0, Skipped: 0'
examples:
  - '[ERROR] There are test failures.'
  - '[ERROR] Tests run: 4, Failures: 1, Errors: 0, Skipped: 0'
  - '[ERROR]   SumTest.adds:12 » IllegalState no stock'
advice: >-
  The whole trace and output of each failed test are in target/surefire-reports, or failsafe-reports for integration
  tests. `mvn test -Dtest=CLASS#METHOD` runs one again.
---
name: maven_goal_failed
description: A Maven plugin failed.
tags: [jvm, maven]
priority: -25
when:
  - regex: Failed to execute goal (?P<goal>[\w.-]+:[\w.:-]+)
    per_line: true
    counterexamples:
      - '[INFO] BUILD SUCCESS'
examples:
  - '[ERROR] Failed to execute goal org.apache.maven.plugins:maven-compiler-plugin:3.11.0:compile (default-compile) on project app'
  - Failed to execute goal org.codehaus.mojo:exec-maven-plugin:3.1.0:java
advice: The cause is at the end of this line or in the output above it. `mvn -e` adds the stack trace of {goal}.
---
name: maven_enforcer_version
description: The build demands another Maven or JDK.
tags: [jvm, maven]
priority: 5
when:
  - regex:
      - Detected (?:Maven|JDK) [Vv]ersion:? .*is not in the allowed range
      - requires Maven version \d
    per_line: true
    counterexamples:
      - 'Rule 0: org.apache.maven.enforcer.rules.version.RequireJavaVersion passed'
examples:
  - 'Detected JDK Version: 11.0.2 is not in the allowed range [17,).'
  - The plugin org.example:tool:2.0 requires Maven version 3.6.3
advice: "`mvn -version` shows both. Use the project's `./mvnw`, and point JAVA_HOME at a JDK in the range."
---
name: maven_pom_invalid
description: A POM is malformed or incomplete.
tags: [jvm, maven]
when:
  - regex:
      - Non-(?:parseable|readable) (?:POM|settings)
      - '\[(?:ERROR|FATAL)\].*(?:Malformed POM|''\S+\.version'' for \S+ (?:is missing|must be)|Child module .* does not exist|Unknown packaging)'
      - Could not find the selected project in the reactor
    per_line: true
    counterexamples:
      - "[WARNING] 'build.plugins.plugin.version' for a:b is missing."
examples:
  - "[ERROR] 'dependencies.dependency.version' for com.example:lib:jar is missing. @ line 20"
  - '[ERROR] Child module /src/core of /src/pom.xml does not exist'
advice: >-
  Fix the line that is named. A missing version should come from a parent or BOM, as `mvn help:effective-pom` shows; a
  missing module may be a Git submodule.
---
name: maven_release_step_failed
description: Signing, Javadoc or deployment failed in a Maven build.
tags: [jvm, maven]
priority: -19
when:
  - regex: Failed to execute goal \S*(?P<plugin>maven-(?:gpg|javadoc|deploy)-plugin)
    per_line: true
    counterexamples:
      - '[INFO] --- maven-gpg-plugin:3.1.0:sign (sign) @ app ---'
examples:
  - '[ERROR] Failed to execute goal org.apache.maven.plugins:maven-gpg-plugin:3.1.0:sign (sign) on project app'
  - '[ERROR] Failed to execute goal org.apache.maven.plugins:maven-javadoc-plugin:3.6.0:jar on project app'
advice: >-
  Only a release needs {plugin}. To build locally, run `mvn install -Dgpg.skip -Dmaven.javadoc.skip`; to release, check
  the key, `doclint`, and the server's id in settings.xml.
---
name: maven_offline
description: Maven is offline and an artifact is not in the local repository.
tags: [jvm, dependency]
priority: 3
when:
  - regex:
      - in offline mode and the artifact \S+ has not been downloaded from it before
      - The repository system is offline but the artifact
    per_line: true
    counterexamples:
      - mvn --offline verify
examples:
  - '[ERROR] Cannot access central (https://repo.example/maven2) in offline mode and the artifact com.example:lib:jar:1.0 has not been downloaded from it before.'
  - The repository system is offline but the artifact com.example:lib:pom:1.0 is not available in the local repository.
advice: >-
  Drop `-o`, or fill the local repository first by running the same goals online. `dependency:go-offline` misses what
  plugins fetch only when they run.
---
name: maven_repository_needs_https
description: A Maven repository is addressed over plain HTTP, which it or Maven refuses.
tags: [jvm, dependency]
priority: 6
when:
  - regex:
      - '(?:Return code is: 501|status code 501|status: 501)\W.*HTTPS Required'
      - 'Blocked mirror for repositories: \['
      - Using insecure protocols with repositories
    per_line: true
    counterexamples:
      - 'Downloading from central: https://repo.example/maven2/a.pom'
examples:
  - 'Return code is: 501, ReasonPhrase: HTTPS Required.'
  - '[ERROR] Blocked mirror for repositories: [old (http://repo.example/maven2, default, releases)]'
advice: >-
  Change the repository's address to https. If no build file of yours names it, it comes from a dependency's POM or an
  old build tool's default: upgrade that, or add an HTTPS mirror for it.

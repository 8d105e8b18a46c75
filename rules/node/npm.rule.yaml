name: npm_peer_conflict
description: Peer dependencies ask for versions that exclude each other.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) (?:code )?ERESOLVE
      - ERESOLVE (?:unable to resolve dependency tree|could not resolve)
      - npm ERR! (?:code EPEERINVALID|peerinvalid )
    per_line: true
    counterexamples:
      - npm warn ERESOLVE overriding peer dependency
examples:
  - npm ERR! ERESOLVE unable to resolve dependency tree
  - npm error code ERESOLVE
advice: >-
  Upgrade the package whose peer range is too old, or add an `overrides` entry. `npm install --legacy-peer-deps` gets
  past it without solving it.
---
name: npm_missing_script
description: package.json has no such script.
tags: [node, npm]
when:
  - regex:
      - '(?:ERR!|error|ERR_PNPM_NO_SCRIPT)\s+[Mm]issing script: "?(?P<script>[\w:.-]+)'
      - error Command "(?P<script>[\w:.-]+)" not found
    per_line: true
    counterexamples:
      - '> app@1.0.0 build'
examples:
  - 'npm error Missing script: "build"'
  - 'npm ERR! missing script: start'
  - error Command "dev" not found.
advice: >-
  Check the spelling against `scripts` in package.json. In a workspace, {script} may belong to another package: run it
  from that folder. Yarn says the same of a program that is not installed.
---
name: npm_package_json_missing
description: There is no package.json in this folder.
tags: [node, npm]
when:
  - regex:
      - (?:ERR!|\b[Ee]rror).*no such file or directory, open .*package\.json
      - Couldn.t find a package\.json file
    per_line: true
    counterexamples:
      - Wrote to /app/package.json
examples:
  - "npm ERR! enoent ENOENT: no such file or directory, open '/app/package.json'"
  - error Couldn't find a package.json file in "/app"
advice: Change to the project's folder, or start one with `npm init -y`. In a Dockerfile, check `WORKDIR` and `COPY`.
---
name: npm_lockfile_out_of_sync
description: The lock file is missing or does not match package.json.
tags: [node, npm]
when:
  - regex:
      - can only install (?:packages when your package\.json|with an existing package-lock)
      - 'npm (?:ERR!|error) (?:Missing: \S+ from lock file|Invalid: lock file.s \S+ does not satisfy)'
    per_line: true
    counterexamples:
      - Lockfile is up to date
examples:
  - npm error The `npm ci` command can only install with an existing package-lock.json or
  - 'npm error Missing: left-pad@1.3.0 from lock file'
  - "npm error Invalid: lock file's ms@2.0.0 does not satisfy ms@2.1.3"
advice: >-
  Run `npm install` with the npm version that CI uses, and commit package-lock.json. If the lock file was made with a
  flag such as `--legacy-peer-deps`, `npm ci` needs it too.
---
name: npm_package_not_found
description: The registry has no such package or version.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) (?:code (?:E404|ETARGET)|404 |notarget )
      - ERR_PNPM_(?:FETCH_404|NO_MATCHING_VERSION)
      - Couldn.t find any versions for
      - No matching version found for \S+@
      - 'npm ERR! (?:Error: )?No compatible version found'
    per_line: true
    counterexamples:
      - npm http fetch GET 200
examples:
  - npm ERR! code E404
  - npm error notarget No matching version found for left-pad@^9.0.0.
  - ERR_PNPM_NO_MATCHING_VERSION No matching version found for left-pad@9
  - error Couldn't find any versions for "left-pad" that matches "9"
advice: >-
  Check the name and version with `npm view NAME versions`. A private package also gives 404 when its scope's registry
  or token is missing from .npmrc.
---
name: npm_unauthorized
description: The registry refused npm's credentials.
tags: [node, npm]
when:
  - regex: npm (?:ERR!|error) code (?:E401|E403|ENEEDAUTH|EOTP)
    per_line: true
    counterexamples:
      - npm notice Logged in
examples:
  - npm ERR! code E401
  - npm error code ENEEDAUTH
advice: >-
  Run `npm login` or renew the token in .npmrc, and check `npm config get registry`. When publishing, the name must be
  yours and the version new.
---
name: npm_permission_denied
description: npm may not write to its folders.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) code EACCES
      - 'EACCES: permission denied, \w+ .*(?:node_modules|\.npm)'
    per_line: true
    counterexamples:
      - "Error: EACCES: permission denied, open '/etc/app.conf'"
examples:
  - npm ERR! code EACCES
  - "Error: EACCES: permission denied, access '/usr/local/lib/node_modules'"
advice: >-
  Do not use sudo. Install Node with a version manager or run `npm config set prefix ~/.local`, and take back files that
  root owns in ~/.npm and node_modules.
---
name: npm_engine_unsupported
description: A package needs another version of Node.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) code (?:EBADENGINE|ENOTSUP)
      - ^(?!.*\b(?:info|warning) \S+@).*The engine "node" is incompatible
      - ERR_PNPM_UNSUPPORTED_ENGINE
      - You are using Node\.js [\d.]+\. .*require
      - requires (?:a minimum |at least )?Node(?:\.js)? (?:version )?(?:of )?v?\d
      - error Found incompatible module
      - npm (?:v[\d.]+ )?is known not to run on Node
    per_line: true
    counterexamples:
      - npm WARN EBADENGINE Unsupported engine {
      - 'info watcher@3.4.0: The engine "node" is incompatible with this module.'
examples:
  - 'error vite@5.0.0: The engine "node" is incompatible with this module.'
  - ERR_PNPM_UNSUPPORTED_ENGINE Unsupported environment
  - npm error code EBADENGINE
  - You are using Node.js 16.20.2. For Next.js, Node.js version >= v18.17.0 is required.
  - The Angular CLI requires a minimum Node.js version of v18.19.
advice: >-
  Run the Node.js version that the message asks for, in CI and in the base image too, or pin the package to its last
  release for yours. If nothing of yours changed, an install without a lock file, or of `@latest`, took a newer release.
---
name: npm_integrity_mismatch
description: A download does not match the lock file's checksum.
tags: [node, npm]
when:
  - contains:
      - code EINTEGRITY
      - ERR_PNPM_TARBALL_INTEGRITY
    per_line: true
    counterexamples:
      - integrity verified
examples:
  - npm ERR! code EINTEGRITY
  - ERR_PNPM_TARBALL_INTEGRITY Got unexpected checksum
advice: >-
  Clear the package manager's cache and install again. If it persists, a mirror serves other bytes or the lock file was
  merged wrongly: find out which before you update the entry.
---
name: npm_no_executable
description: npx found no program in the package.
tags: [node, npm]
when:
  - contains: could not determine executable to run
    per_line: true
    counterexamples:
      - determined executable
examples:
  - npm error could not determine executable to run
  - npm ERR! could not determine executable to run
advice: >-
  Check the package's name: its command may live in a separate CLI package, or have been removed in this major version.
---
name: node_gyp_failed
description: node-gyp could not build a native add-on.
tags: [node, npm]
priority: -5
when:
  - regex:
      - gyp ERR! (?:build error|configure error|find Python|find VS|stack Error)
      - node-pre-gyp ERR! build error
      - 'gyp: No Xcode or CLT version detected'
    per_line: true
    counterexamples:
      - gyp info ok
examples:
  - gyp ERR! build error
  - npm ERR! gyp ERR! find Python Python is not set from command line or npm configuration
advice: >-
  If the first error above is a missing Python, make or compiler, install them; slim and Alpine images have none. If it
  is a C++ error, the add-on is too old for this Node.js: upgrade it.
---
name: npm_script_failed
description: A package script exited with an error.
tags: [node, npm]
priority: -25
when:
  - regex:
      - npm (?:ERR!|error) (?:code ELIFECYCLE|command failed|Lifecycle script)
      - error Command failed with exit code
      - npm ERR! Failed at the \S+ \S+ script
      - npm (?:ERR!|error) (?:Exit status [1-9]|Test failed|code [1-9]\d*\s*$)
      - 'error: script "\S+" exited with code'
      - ELIFECYCLE\s+(?:Command|Test) failed
      - npm ERR! (?:weird error \d|errno [1-9]\d*\s*$)
    per_line: true
    counterexamples:
      - npm info lifecycle app@1.0.0~build
examples:
  - error Command failed with exit code 1.
  - npm ERR! code ELIFECYCLE
  - npm ERR! Failed at the app@1.0.0 build script.
advice: >-
  The package manager only reports the exit; the cause is in the script's own output above. Run that script by itself
  with the Node.js version that CI uses.
---
name: npm_wrong_package_manager
description: The project needs another package manager, or a newer one.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) (?:code EUNSUPPORTEDPROTOCOL|Unsupported URL Type)
      - '^(?!.*\bthrow ).*?This project is configured to use (?:yarn|pnpm|npm)'
      - 'defines "packageManager": '
      - '^(?!.*\bthrow ).*?Cannot find matching keyid'
    per_line: true
    counterexamples:
      - Using yarn 4.1.0
examples:
  - 'Error: Cannot find matching keyid'
  - 'npm ERR! Unsupported URL Type "workspace:": workspace:*'
  - 'Usage Error: This project is configured to use yarn'
  - 'error This project''s package.json defines "packageManager": "yarn@4.1.0".'
advice: >-
  Use the tool that the lock file and `packageManager` name: `npm install -g corepack@latest && corepack enable`.
---
name: yarn_not_installed
description: The project's dependencies are not installed, or not declared.
tags: [node, npm]
when:
  - regex:
      - doesn.t seem to have been installed - running an install
      - Couldn.t find the node_modules state file
      - This package doesn.t seem to be present in your lockfile
      - but it isn.t declared in (?:its|your) dependencies
      - but node_modules missing, did you mean to install
    per_line: true
    counterexamples:
      - 'YN0000: Done in 2s'
examples:
  - "Usage Error: The project in /app/package.json doesn't seem to have been installed - running an install there might help"
  - "Usage Error: Couldn't find the node_modules state file - running an install might help"
  - "Internal Error: app@workspace:.: This package doesn't seem to be present in your lockfile"
  - "Error: lib tried to access react, but it isn't declared in its dependencies"
  - WARN Local package.json exists, but node_modules missing, did you mean to install?
advice: >-
  Run the package manager's install in this checkout first. Under Plug'n'Play, declare each package that is imported;
  `packageExtensions` does so for a dependency.
---
name: npm_tree_damaged
description: npm tripped over a damaged node_modules or cache.
tags: [node, npm]
priority: -2
when:
  - regex: npm (?:ERR!|error) (?:code (?:ENOTEMPTY|EISGIT|ELOOP)|Cannot read propert|Maximum call stack|Invalid Version:|cb\(\) never called|Exit handler never called|Tracker "idealTree"|Unexpected end of JSON input while|This is an error with npm itself)
    per_line: true
    counterexamples:
      - npm warn cleanup Failed to remove some directories
examples:
  - npm error code ENOTEMPTY
  - npm ERR! Exit handler never called!
  - 'npm ERR! cb() never called!'
advice: >-
  Update npm, delete node_modules, run `npm cache verify`, and install again from the project's folder. If it stays,
  make package-lock.json anew.
---
name: npm_publish_rejected
description: A package could not be published.
tags: [node, npm]
priority: 1
when:
  - regex:
      - '[Cc]annot publish over (?:the )?previously published'
      - npm (?:ERR!|error) code (?:EPRIVATE|E402|EPUBLISHCONFLICT|E422)
    per_line: true
    counterexamples:
      - npm notice Publishing with tag latest
examples:
  - 'npm error You cannot publish over the previously published versions: 1.0.0.'
  - npm ERR! code E402
advice: >-
  Raise the version, pass `--access public` for a scoped package, and check `private` and `repository` in package.json.
---
name: npm_invalid_specifier
description: A dependency's name, version or override is not valid.
tags: [node, npm]
when:
  - regex:
      - npm (?:ERR!|error) code (?:EINVALIDTAGNAME|EINVALIDPACKAGENAME|EOVERRIDE|ENOLOCAL|ENOWORKSPACES|ENOVERSIONS|ENOLOCK)
      - ERR_PNPM_(?:WORKSPACE_PKG_NOT_FOUND|SPEC_NOT_SUPPORTED|ADDING_TO_ROOT|CATALOG_)
    per_line: true
    counterexamples:
      - npm warn deprecated left-pad@1.3.0
examples:
  - npm error code EINVALIDTAGNAME
  - npm ERR! code EOVERRIDE
advice: >-
  Correct the entry that the next line quotes, in package.json or on the command line. Look for typographic dashes, and
  for an override that differs from a direct dependency.
---
name: npm_git_dependency_failed
description: A dependency from Git could not be fetched or prepared.
tags: [node, npm]
priority: -14
when:
  - regex: npm (?:ERR!|error) (?:code (?:128|ENOGIT)\b|git dep preparation failed|An unknown git error)
    per_line: true
    counterexamples:
      - npm warn skipping integrity check for git dependency
examples:
  - npm ERR! code 128
  - npm error git dep preparation failed
advice: >-
  Install Git, and run the `git` command that npm prints. Use `git+https://` where there is no SSH key, and check that
  the branch exists.
---
name: npm_error
description: npm or pnpm stopped with an error code.
tags: [node, npm]
priority: -24
when:
  - regex:
      - npm (?:ERR!|error) code (?!ELIFECYCLE)(?P<code>[A-Z][A-Z_\d]+)
      - '\b(?P<code>ERR_PNPM_[A-Z_\d]+)\s'
    per_line: true
    counterexamples:
      - npm warn ERESOLVE overriding peer dependency
examples:
  - npm error code EUSAGE
  - ERR_PNPM_UNEXPECTED_STORE  Unexpected store location
advice: >-
  The lines after {code} name the package or path. Use the package manager and version that the project declares, and if
  nothing else is named, delete node_modules and install again.
---
name: yarn_error
description: Yarn could not resolve, fetch or build a package.
tags: [node, npm]
priority: -23
when:
  - regex:
      - 'error An unexpected error occurred: "'
      - 'YN00(?:01|09|16|18|27|35|41|71|82): \W*\w'
      - error Couldn.t find package "
      - 'error \S*node_modules\S*: Command failed'
    per_line: true
    counterexamples:
      - "➤ YN0002: │ app doesn't provide react"
examples:
  - 'error An unexpected error occurred: "Invariant Violation: expected workspace package to exist".'
  - "➤ YN0009: │ sharp@npm:0.32.0 couldn't be built successfully (exit code 1)"
advice: >-
  Read the quoted cause or the build log that is named. Check the registry and token in .npmrc or .yarnrc.yml, and that
  Node.js and Yarn are the versions that the project declares.
---
name: yarn_wrong_program
description: The `yarn` on PATH is the test tool from cmdtest.
tags: [node, npm]
priority: 5
when:
  - regex:
      - There are no scenarios; must have at least one
      - '00h00m00s 0/0: : ERROR:'
      - 'yarn: error: no such option'
    per_line: true
    counterexamples:
      - yarn install v1.22.22
examples:
  - 'ERROR: There are no scenarios; must have at least one.'
  - "00h00m00s 0/0: : ERROR: [Errno 2] No such file or directory: 'install'"
advice: Remove the `cmdtest` package, and get Yarn with `corepack enable` or `npm install -g yarn`.
---
name: nvm_version_unusable
description: nvm cannot switch to the Node.js version.
tags: [node, npm]
when:
  - regex:
      - nvm is not compatible with the (?:npm config )?"
      - 'N/A: version ".*" is not yet installed'
      - which are incompatible with nvm
    per_line: true
    counterexamples:
      - Now using node v22.11.0
examples:
  - 'N/A: version "v18" is not yet installed.'
  - 'nvm is not compatible with the npm config "prefix" option: currently set to "/usr/local"'
advice: Run `nvm install`, and remove `prefix` from ~/.npmrc and NPM_CONFIG_PREFIX from the environment.
---
name: yarn_lockfile_out_of_sync
description: yarn.lock does not agree with package.json.
tags: [node, dependency]
when:
  - regex:
      - Your lockfile needs to be updated
      - The lockfile would have been (?:modified|created) by this install
    per_line: true
    counterexamples:
      - success Saved lockfile.
examples:
  - error Your lockfile needs to be updated, but yarn was run with `--frozen-lockfile`.
  - '➤ YN0028: The lockfile would have been modified by this install, which is explicitly forbidden.'
advice: >-
  Run `yarn install` with the Yarn version that CI uses, and commit yarn.lock. Yarn 1 and later versions write different
  formats, so pin it with `packageManager`.
---
name: pnpm_lockfile_out_of_sync
description: pnpm-lock.yaml is missing or does not agree with package.json.
tags: [node, dependency]
when:
  - regex: ERR_PNPM_(?:OUTDATED_LOCKFILE|NO_LOCKFILE|LOCKFILE_CONFIG_MISMATCH|LOCKFILE_BREAKING_CHANGE|FROZEN_LOCKFILE_WITH_OUTDATED_LOCKFILE|LOCKFILE_MISSING_DEPENDENCY)
    per_line: true
    counterexamples:
      - Lockfile is up to date, resolution step is skipped
examples:
  - ' ERR_PNPM_OUTDATED_LOCKFILE  Cannot install with "frozen-lockfile" because pnpm-lock.yaml is not up to date'
  - ' ERR_PNPM_NO_LOCKFILE  Cannot install with "frozen-lockfile" because pnpm-lock.yaml is absent'
advice: >-
  Run `pnpm install --no-frozen-lockfile` and commit pnpm-lock.yaml. Use the same major version of pnpm as CI, which
  `packageManager` in package.json pins.
---
name: pnpm_peer_conflict
description: pnpm refuses unmet peer dependencies.
tags: [node, dependency]
when:
  - regex: ERR_PNPM_PEER_DEP_ISSUES
    per_line: true
    counterexamples:
      - ' WARN  Issues with peer dependencies found'
examples:
  - ' ERR_PNPM_PEER_DEP_ISSUES  Unmet peer dependencies'
  - |-
    ERR_PNPM_PEER_DEP_ISSUES Unmet peer dependencies
    └── ✕ missing peer react@^18
advice: >-
  Add the missing peer, or upgrade the package whose range is too old. If the version that you have works, allow it
  under `peerDependencyRules.allowedVersions`.
---
name: pnpm_builds_not_approved
description: pnpm refuses to run the build scripts of dependencies that were not approved.
tags: [node, dependency]
when:
  - regex: ERR_PNPM_IGNORED_BUILDS
    per_line: true
    counterexamples:
      - Done in 1.2s using pnpm
examples:
  - ' ERR_PNPM_IGNORED_BUILDS  Ignored build scripts: esbuild@0.25.0'
  - '[ERR_PNPM_IGNORED_BUILDS] Ignored build scripts: sharp@0.34.0'
advice: >-
  Run `pnpm approve-builds`, choose the packages that you trust, and commit the change that it makes to the
  configuration.
---
name: npm_offline
description: The package manager is offline and the package is not in its cache.
tags: [node, dependency]
priority: 2
when:
  - regex:
      - npm (?:ERR!|error) code ENOTCACHED
      - ERR_PNPM_NO_OFFLINE_(?:META|TARBALL)
      - Can.t make a request in offline mode
      - Couldn.t find any versions for .* in our cache
    per_line: true
    counterexamples:
      - added 12 packages in 1s
examples:
  - npm error code ENOTCACHED
  - ' ERR_PNPM_NO_OFFLINE_META  Failed to resolve ms@2.1.3 in package mirror'
advice: >-
  Use `--prefer-offline` in place of `--offline`, or fill the cache first with an install that can reach the registry.
---
name: npm_too_old
description: This npm is too old for today's registry or packages.
tags: [node, dependency]
priority: 3
when:
  - regex:
      - 'npm ERR! (?:Error: (?:SSL Error: )?CERT_UNTRUSTED|code EMISSINGARG|typeerror Error: Missing required argument #1)'
      - npm ERR! .*ENOTDIR.*node_modules/\.staging/
      - 'npm ERR! (?:Error: )?Invalid dependency type requested: alias'
      - 'npm ERR! Unsupported URL Type: npm:'
    per_line: true
    counterexamples:
      - npm WARN deprecated request@2.88.2
examples:
  - 'npm ERR! Invalid dependency type requested: alias'
  - "npm ERR! ENOTDIR: not a directory, open '/srv/node_modules/.staging/@types/node-1a2b3c4d/package.json'"
advice: >-
  Check `npm --version`: this comes from old releases. Move to a supported Node.js, which brings a current npm; an old
  distribution's own package is often the source.
---
name: npm_bin_exists
description: A global install would overwrite a command that is already there.
tags: [node, dependency]
priority: 1
when:
  - regex: 'npm (?:ERR!|error) (?:File exists: |Refusing to delete )\S*/bin/(?P<command>[\w.-]+)'
    per_line: true
    counterexamples:
      - npm WARN checkPermissions Missing write access
examples:
  - 'npm error File exists: /usr/local/bin/yarn'
  - 'npm ERR! Refusing to delete /usr/local/bin/tsc: is outside /usr/local/lib/node_modules/typescript'
advice: >-
  Something else has installed {command}; the official Node.js images come with Yarn, for one. Drop this install, or
  remove the other copy first.
---
name: npm_audit_failed
description: An audit found dependencies with known vulnerabilities.
tags: [node, dependency]
priority: -16
when:
  - regex:
      - ^# npm audit report
      - ^fix available via `npm audit fix
    per_line: true
    counterexamples:
      - found 0 vulnerabilities
examples:
  - '# npm audit report'
  - fix available via `npm audit fix --force`
advice: >-
  `npm audit fix` takes the updates that fit your ranges, and `npm explain NAME` shows who needs the rest. `--omit=dev`
  and `--audit-level=high` narrow what fails the job.
---
name: nodesource_distribution_unsupported
description: NodeSource's setup script has no packages for this release of the system.
tags: [node, dependency]
when:
  - regex: Your distribution, identified as .* is not currently supported
    per_line: true
    counterexamples:
      - '## Installing the NodeSource Node.js 20.x repo...'
examples:
  - '## Your distribution, identified as "trixie", is not currently supported'
  - Your distribution, identified as "noble", is not currently supported, please contact NodeSource
advice: >-
  The setup script is for a Node.js version that was never built for this release, often because the base image's tag
  moved on. Use the script of a supported Node.js, or start from an official `node` image.
---
name: bower_failed
description: Bower could not resolve or fetch a package.
tags: [node, dependency]
priority: -9
when:
  - regex: ^bower \S* *E(?:NORESTARGET|NOTFOUND|CONFLICT|CMDERR|NOGIT|INVALID|SUDO) +\S
    per_line: true
    counterexamples:
      - bower app#1.0.0 resolved https://git.example/app.git#1.0.0
examples:
  - bower widget#>=2.0   ENORESTARGET No tag found that was able to satisfy >=2.0
  - bower    ECONFLICT Unable to find suitable version for widget
advice: >-
  Bower installs from Git tags, so it breaks when a repository moves or drops one. Pin a tag that exists in bower.json
  and settle conflicts under `resolutions`; as root it needs `--allow-root`.
---
name: npm_platform_unsupported
description: A dependency is made for another system or processor.
tags: [node, dependency]
when:
  - regex:
      - npm (?:ERR!|error) (?:code EBADPLATFORM|notsup Unsupported platform for)
      - ^error \S+ The (?:platform|CPU architecture) "\w+" is incompatible with this module
    per_line: true
    counterexamples:
      - 'npm WARN notsup SKIPPING OPTIONAL DEPENDENCY: Unsupported platform for fsevents@1.2.7'
examples:
  - npm error code EBADPLATFORM
  - 'error fsevents@2.3.3: The platform "linux" is incompatible with this module.'
advice: >-
  Move the package to `optionalDependencies`, or remove it if its parent chooses the right one by itself. Then make the
  lock file again.
---
name: node_gyp_python_mismatch
description: An old node-gyp, which needs Python 2, found Python 3.
tags: [node]
priority: 2
when:
  - regex:
      - gyp ERR! stack .*import sys; print "%s
      - 'gyp ERR! stack Error: Python executable .* is v3[\d.]+, which is not supported by gyp'
    per_line: true
    counterexamples:
      - gyp info find Python using Python version 3.11.2
examples:
  - npm error gyp ERR! stack import sys; print "%s" % sys.version
  - 'gyp ERR! stack Error: Python executable "/usr/bin/python" is v3.9.2, which is not supported by gyp.'
advice: >-
  Upgrade the package that brings this node-gyp, often node-sass. Until then, install Python 2 and name it in the PYTHON
  variable.
---
name: node_sass_unsupported
description: node-sass has no binary for this Node.js and does not build.
tags: [node]
priority: 3
when:
  - regex:
      - '^(?:npm (?:ERR!|error) path|error) \S*node_modules/node-sass(?:: Command failed|$)'
      - npm ERR! Failed at the node-sass@\S+ (?:post)?install script
    per_line: true
    counterexamples:
      - Binary found at /app/node_modules/node-sass/vendor/linux-x64-83/binding.node
examples:
  - npm error path /app/node_modules/node-sass
  - 'error /srv/shop/node_modules/node-sass: Command failed.'
advice: >-
  node-sass is retired, and each release has binaries for only a few Node.js versions. Replace it with `sass`, which
  needs no build, or use the Node.js that the locked release was made for.

name: apt_failed
description: APT stopped with an error.
tags: [system, packages]
priority: -21
when:
  - regex:
      - '(?:^|\s)E: (?P<message>(?:Failed to fetch|Unable to (?:fetch|parse|find|correct|read|lock|satisfy)|Some index files|Sub-process|Problem (?:executing|with|parsing)|The (?:package|list of|method driver|value)|Could(?:n.t| not) (?:find|open|read|configure)|Repository .|Invalid operation|Command line option|You must put|Packages were downgraded|Unsupported file|Encountered a section|Internal Error|gnupg, gnupg2).*)'
      - '(?:^|\s)E: (?P<message>(?:Release ''|Unable to |Malformed|Archives directory|Write error|Wow, you exceeded).*)'
      - 'W: (?P<message>Failed to fetch .*)'
      - '(?P<message>Unable to fetch some archives), maybe run'
      - '(?P<message>Failed to fetch \S+\.deb)\b'
    per_line: true
    counterexamples:
      - 'W: Target Packages is configured multiple times'
examples:
  - 'E: Unable to fetch some archives, maybe run apt-get update or try with --fix-missing?'
  - 'Unable to fetch some archives, maybe run apt-get update'
advice: >-
  The first `Err:` or `E:` line is the cause. Run `apt-get update` in the same step as the install, check the sources
  for this release, and clear /var/lib/apt/lists if they are damaged.
---
name: yum_package_url_unreadable
description: yum could not get a package that was given by its address.
tags: [system, packages]
when:
  - regex: '^Cannot open: (?P<url>(?:https?|ftp)://\S+\.rpm)\. Skipping\.'
    per_line: true
    counterexamples:
      - 'Examining /var/tmp/tools-release.rpm: tools-release-1-1.noarch'
examples:
  - 'Cannot open: https://repo.example.com/tools-release.rpm. Skipping.'
  - |-
    Cannot open: http://repo.example.com/7/extras-release.rpm. Skipping.
    Error: Nothing to do
advice: >-
  `curl -fIL {url}` tells why. If the file is gone, take the current address from its publisher; if the certificate is
  refused, update `ca-certificates` first.
---
name: rpm_transaction_failed
description: dnf, yum or rpm cannot resolve or apply the transaction.
tags: [system, packages]
priority: -5
when:
  - regex:
      - '(?:nothing provides \S.* needed by|error: Failed dependencies:|but none of the providers can be installed|cannot install the best (?:update )?candidate|Error: Package: \S+ \()'
      - '(?:GPG check FAILED|Public key for \S+ is not installed|error: rpmdb|Error: Transaction (?:test|check) error|Error: Nothing to do|Error: Unable to find a match)'
      - 'Problem(?: \d+)?: (?:conflicting requests|package \S+ (?:from \S+ )?(?:requires|conflicts))'
    per_line: true
    counterexamples:
      - Transaction test succeeded.
examples:
  - nothing provides libfoo.so.2 needed by app-1.0-1.x86_64
  - 'Error: GPG check FAILED'
advice: >-
  Check that the package is built for this release, and enable the repository that has the dependency (often EPEL or
  CRB). Import a repository's current key; `dnf clean all` and `rpm --rebuilddb` mend stale data.
---
name: package_transaction_failed
description: pacman, apk or snap cannot resolve or apply the change.
tags: [system, packages]
priority: -12
when:
  - regex:
      - 'error: failed (?:to (?:commit|prepare|init) transaction|to synchronize all databases|retrieving file)'
      - '(?:==> ERROR: (?:A failure occurred in|Could not resolve all|One or more PGP)|signature from .* is (?:unknown trust|marginal trust|invalid))'
      - 'ERROR: (?:unable to select packages|unsatisfiable constraints)'
      - '(?:ERROR: \S+ UNTRUSTED signature|error: cannot (?:communicate with server|perform the following tasks))'
      - 'error: (?:snap "\S+" (?:not found|is not available)|Nothing matches \S+ in remote|No remote refs found|This revision of snap)'
    per_line: true
    counterexamples:
      - ':: Synchronizing package databases...'
examples:
  - 'error: failed to prepare transaction (could not satisfy dependencies)'
  - 'ERROR: unsatisfiable constraints:'
advice: >-
  The lines beside it name the package. Refresh the index and the keyring, upgrade the whole system rather than a part,
  and do not mix repositories of different releases or pin versions that they have dropped.
advice_variants:
  - platform: alpine
    advice: >-
      The lines under it name the package and what requires it. Use the names of this Alpine release, drop exact pins,
      and do not mix in the repositories of another branch.
  - platform: arch
    advice: >-
      Run `pacman -Sy archlinux-keyring`, then `pacman -Syu`. Arch does not support installing from a stale index or
      upgrading a part.
---
name: brew_failed
description: Homebrew could not install or link a package.
tags: [system, packages]
priority: -12
when:
  - regex:
      - 'Error: (?:The .brew link. step did not complete|Failure while executing|Failed to download resource|Download failed on Cask|Cask \S+ is (?:unavailable|unreadable|not installed)|No such keg: |\S+ no bottle available|It seems there is already an? (?:App|Binary)|Cannot install (?:in Homebrew on ARM|under Rosetta)|Your (?:Command Line Tools|Xcode).* (?:too outdated|does not support)|An exception occurred within a child process|Invalid (?:formula|cask)|Calling .* is disabled)'
      - Could not symlink \S
      - 'Error: (?:\S+ )?(?:[Ff]ormulae? requires? at least a URL|Homebrew requires formulae|Invalid usage: |Formulae found in multiple taps|Cannot (?:tap|install) \S+(?: because|: )|Empty installation|Another active Homebrew|The following (?:directories are not writable|formulae? cannot be installed))'
    per_line: true
    counterexamples:
      - Your system is ready to brew.
examples:
  - 'Error: The `brew link` step did not complete successfully'
  - 'Error: No such keg: /opt/homebrew/Cellar/tool'
advice: >-
  Run `brew update` and `brew doctor`, and mend what they list; the Command Line Tools must fit this macOS. `brew link
  --overwrite --dry-run` shows files in the way. A fault in a tap's formula is for its maintainer.
---
name: gpg_key_unusable
description: GnuPG lacks the key, or was given something that is not one.
tags: [system, packages]
priority: -2
when:
  - regex:
      - 'gpg: (?P<problem>keyserver receive failed)'
      - 'gpg: (?:no valid OpenPGP data found|Can.t check signature|decryption failed|BAD signature from|no default secret key|cannot open ./dev/tty|.*skipped: No (?:public|secret) key)'
    per_line: true
    counterexamples:
      - 'gpg: Good signature from "Release key"'
examples:
  - 'gpg: no valid OpenPGP data found.'
  - 'gpg: keyserver receive failed: No data'
advice: >-
  Look at what was downloaded: it is often an error page. Fetch the publisher's current key over HTTPS and compare its
  fingerprint. Without a terminal use `--batch`. Do not use a file whose signature is bad.
advice_variants:
  - advice: >-
      "{problem}" usually means that the key server is down, blocked or retired, as the SKS pool is. Download the key
      from its publisher over HTTPS, or use another server with `hkps://`, and compare the fingerprint.
---
name: nix_build_failed
description: Nix could not evaluate or build a derivation.
tags: [system, packages]
priority: -21
when:
  - regex:
      - (?:builder for|Cannot build|build of) ['‘]/nix/store/\S+\.drv
      - 'error: (?:attribute ''\S+'' missing|undefined variable ''|infinite recursion encountered|flake ''\S+'' does not provide attribute)'
    per_line: true
    counterexamples:
      - building '/nix/store/abc-app.drv'...
examples:
  - "error: builder for '/nix/store/abc-app.drv' failed with exit code 1"
  - "error: attribute 'app' missing"
advice: >-
  `nix log` on the first derivation that failed shows why, and `--show-trace` where an evaluation stopped. Check that
  the inputs' revisions fit each other; a flake sees only files that git tracks.
---
name: apk_version_unavailable
description: A pinned Alpine package is no longer in the repository.
tags: [system, packages]
priority: 1
when:
  - regex: 'breaks: \S+\[(?P<package>\w[\w.+-]*)[=~<]'
    per_line: true
    counterexamples:
      - '(1/3) Installing curl (8.5.0-r0)'
examples:
  - '    breaks: world[curl=8.5.0-r0]'
  - '    breaks: .build-deps-1[git~2.40]'
advice: >-
  Alpine keeps only the newest build of each package, so an exact pin on {package} stops working. Drop it, or use the
  version shown above it, and pin the Alpine release in its place.
---
name: apk_library_unavailable
description: An Alpine package needs a library that this release does not have.
tags: [system, packages]
priority: 1
when:
  - regex: '\bso:(?P<library>\S+) \((?:missing|no such package)\):'
    per_line: true
    counterexamples:
      - 'Installing readline (8.2.1-r2)'
examples:
  - '  so:libreadline.so.8 (missing):'
  - '  so:libicuuc.so.74 (no such package):'
advice: >-
  A package from another branch, often edge, was built for {library}. Take every package from the base image's own
  branch, or move to an image of the branch that has it.
---
name: rpm_overlay_checksum
description: An old yum or dnf trips over the container's overlay file system.
tags: [system, packages]
priority: 1
when:
  - regex: 'Rpmdb checksum is invalid: '
    per_line: true
    counterexamples:
      - 'Running transaction check'
examples:
  - 'Rpmdb checksum is invalid: dCDPT(pkg checksums): tool.x86_64 0:1.0-1.el7 - u'
  - 'Error: Rpmdb checksum is invalid: pkg checksums'
advice: >-
  Run `touch /var/lib/rpm/*` at the start of the same RUN, or use a newer base image, which has the yum-plugin-ovl fix.

name: apt_package_not_found
description: The package manager has no such package.
tags: [system, packages]
when:
  - regex:
      - Unable to locate package (?P<package>\w[\w.+-]*)
      - Package [^\w\s]?(?P<package>\w[\w.+-]*)[^\w\s]? has no installation candidate
      - '(?:Unable to find a match|No match for argument): (?P<package>\w[\w.+-]*)'
      - '(?P<package>\w[\w.+-]*) \(no such package\)'
      - '^\s*(?P<package>\w[\w.+-]*) \(missing\):\s*$'
      - 'Version .(?P<version>\S+). for .(?P<package>\w[\w.+-]*). was not found'
      - No package (?P<package>\w[\w.+-]*) available\.
      - 'error: target not found: (?P<package>\w[\w.+-]*)'
    per_line: true
    counterexamples:
      - Selecting previously unselected package curl.
examples:
  - 'E: Unable to locate package python-pip'
  - "E: Package 'libssl1.1' has no installation candidate"
  - 'Error: Unable to find a match: htop'
  - '  python (no such package):'
  - "E: Version '1.2.3' for 'curl' was not found"
  - No package htop available.
  - 'error: target not found: htop'
advice: >-
  Refresh the package index first, in the same step as the install. If {package} is still missing, this release calls it
  something else or needs another repository.
advice_variants:
  - advice: >-
      The mirrors keep only the newest build of {package}, so a pin such as {version} stops working. Drop the pin, or
      take a version from `apt-cache madison {package}`.
  - advice: >-
      {retired_packages[package].note}
  - advice: >-
      Newer releases have no {package}; in its place, run {retired_packages[package].install}. Refresh the index first,
      in the same step.
  - platform: debian
    advice: >-
      Run `apt-get update` first, in the same step, and check that it fetched every source. If {package} is still
      missing, this release has another name for it (`apt-cache search`), or it is in a repository that is not enabled.
  - platform: alpine
    advice: >-
      Use `apk add --no-cache`, which fetches the index. If {package} is still missing, look for its name in this
      release with `apk search`; Alpine's names differ from Debian's, and some packages are only in the community
      repository.
  - platform: fedora
    advice: >-
      Look for its name in this release with `dnf search`; development packages end in `-devel`. On RHEL and its
      rebuilds, {package} may be in EPEL or CRB, which must be enabled first.
---
name: apt_locked
description: Another process is using the package database.
tags: [system, packages, transient]
when:
  - regex:
      - Could not get lock /var/
      - Unable to acquire the dpkg frontend lock.*another process
    per_line: true
    counterexamples:
      - Reading package lists... Done
examples:
  - 'E: Could not get lock /var/lib/dpkg/lock-frontend. It is held by process 812 (unattended-upgr)'
  - 'E: Unable to acquire the dpkg frontend lock (/var/lib/dpkg/lock-frontend), is another process using it?'
advice: >-
  Wait for it, often an automatic upgrade; `apt-get -o DPkg::Lock::Timeout=120` waits by itself. Do not delete the lock
  file.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: apt_needs_root
description: The package manager was run without root.
tags: [system, packages]
when:
  - regex:
      - Could not open lock file .*Permission denied
      - are you root\?
      - requires superuser privilege
      - 'Unable to lock database: Permission denied'
      - 'This command has to be run with superuser privileges'
    per_line: true
    counterexamples:
      - Running as root
examples:
  - 'E: Unable to lock the administration directory (/var/lib/dpkg/), are you root?'
  - 'dpkg: error: requested operation requires superuser privilege'
  - 'E: Could not open lock file /var/lib/dpkg/lock-frontend - open (13: Permission denied)'
  - 'ERROR: Unable to lock database: Permission denied'
advice: Run it with sudo. In a pipeline or after `&&`, each command needs its own.
advice_variants:
  - tool: docker
    advice: The image runs as an ordinary user. Put `USER root` before this step, and switch back after it.
---
name: apt_key_missing
description: A repository's signing key is missing or expired.
tags: [system, packages]
priority: 5
when:
  - regex:
      - '(?:NO_PUBKEY (?P<key>[0-9A-F]{8,})|(?:EXPKEYSIG|KEYEXPIRED) [0-9A-F]{8})'
      - The repository .* is not signed
      - The following signatures (?:were invalid|couldn.t be verified)
    per_line: true
    counterexamples:
      - Get:1 https://apt.example.com stable InRelease
examples:
  - "The following signatures couldn't be verified because the public key is not available: NO_PUBKEY 0123456789ABCDEF"
  - "E: The repository 'https://apt.example.com stable InRelease' is not signed."
advice: >-
  Get the repository's current key from its publisher, save it in /etc/apt/keyrings, and name it with `signed-by=` in
  the source's entry. If the distribution's own repositories fail, the image is too old or the disk is full.
advice_variants:
  - advice: >-
      Get the key {key} from the repository's publisher, save it in /etc/apt/keyrings, and name it with `signed-by=` in
      the source's entry. For the distribution's own repository, the source is of another release than the system, or
      the base image is out of date.
---
name: apt_repository_gone
description: A repository or a file in it is no longer there.
tags: [system, packages]
when:
  - regex:
      - 'repository ''\w+:(?://(?:[\w-]+\.)*(?:debian|ubuntu)\.\w+(?:/(?:debian|ubuntu)[\w-]*)?/? (?P<release>[a-z-]+)|//(?P<ppa>ppa)\.|//)[^'']*'' (?:does not have|no longer has) a Release file'
      - '(?:does not have|no longer has) a Release file'
      - 'Failed to fetch (?:\w+://(?:[\w-]+\.)*(?:debian|ubuntu)\.\w+(?:/(?:debian|ubuntu)[\w-]*)?/dists/(?P<release>[a-z-]+)/\S+|\S+/(?P<file>[^\s/]+\.deb)|\S+)\s+(?:404|HttpError404)'
      - 'Failed to fetch \S+\s+(?P<damage>Hash Sum mismatch|File has unexpected size)'
      - '(?:Failed to download metadata for repo|Cannot find a valid baseurl for repo):? ?''?(?P<base>(?i:appstream|baseos|base)\b)?'
      - (?:Failed to synchronize cache for repo|Cannot prepare internal mirrorlist|Cannot retrieve (?:metalink for repository|repository metadata))
    per_line: true
    counterexamples:
      - Fetched 12 MB in 2s
examples:
  - "E: The repository 'http://apt.example.com buster Release' does not have a Release file."
  - 'E: Failed to fetch http://apt.example.com/pool/curl.deb  404  Not Found'
  - "Error: Failed to download metadata for repo 'appstream'"
  - 'W: Failed to fetch http://mirror.example.com/dists/stable/main/Packages  404  Not Found [IP: 192.0.2.1 80]'
advice: >-
  The repository has moved, or has nothing for this release of the system. Take its current entry from its publisher, or
  remove it if nothing needs it; a release past its end of life is kept only in the distribution's archive.
advice_variants:
  - advice: >-
      {retired_releases[release].title} has reached its end of life, and its packages have left the mirrors. Move to a
      supported release or base image. As a stopgap, point the sources at the distribution's
      `{retired_releases[release].archive}` host, and drop those that it lacks.
  - advice: >-
      This {ppa} was removed, or publishes nothing for this Ubuntu release. Remove its entry, and take the package from
      Ubuntu or from its makers.
  - advice: >-
      The index is older than the mirror, which no longer has {file}. Run `apt-get update` in the same step as the
      install, so that no cached layer or image supplies the index.
  - advice: >-
      "{damage}" means that the mirror was being updated or that a proxy served an old copy. Clear /var/lib/apt/lists
      and try again.
  - advice: >-
      CentOS Linux 7 and 8 and Stream 8 have reached their end of life, and the mirrors of `{base}` are gone. Move to
      Rocky, AlmaLinux or a newer release, or point `baseurl` at the vault. On a supported system, check the network and
      the proxy.
---
name: apt_unmet_dependencies
description: Packages need versions that cannot be installed together.
tags: [system, packages]
when:
  - regex:
      - have unmet dependencies
      - held broken packages
      - 'E: Unmet dependencies\.'
      - 'Depends: .* but (?:it is not (?:going to be installed|installable)|\S+ is to be installed)'
      - 'Dependency is not satisfiable:'
    per_line: true
    counterexamples:
      - Building dependency tree... Done
examples:
  - 'The following packages have unmet dependencies:'
  - 'E: Unable to correct problems, you have held broken packages.'
  - "E: Unmet dependencies. Try 'apt --fix-broken install' with no packages"
advice: >-
  Add the package after `Depends:` to the install command to see why it cannot be installed. Usually the index is stale,
  or a source or a .deb is for another release (`apt-cache policy NAME` shows it). Of two packages that conflict,
  install only one.
---
name: dpkg_failed
description: A package's installation did not finish.
tags: [system, packages]
priority: -15
when:
  - regex:
      - dpkg was interrupted
      - 'dpkg: error processing'
      - dpkg returned an error code
      - 'dpkg(?:-deb)?: (?:error: |dependency problems prevent|unrecoverable fatal error)'
      - (?:script|installation) subprocess returned error exit status
      - subprocess (?:installed|new) [\w-]+ script returned error exit status
      - 'Errors were encountered while processing:'
    per_line: true
    counterexamples:
      - Processing triggers for man-db
examples:
  - "E: dpkg was interrupted, you must manually run 'sudo dpkg --configure -a' to correct the problem."
  - 'dpkg: error processing package nginx (--configure):'
  - 'E: Sub-process /usr/bin/dpkg returned an error code (1)'
advice: >-
  The cause is in the lines above, from the package's own script. Mend that, then run `dpkg --configure -a` as root.
advice_variants:
  - tool: docker
    advice: >-
      The cause is in dpkg's lines beside this one. In an image it is often a dependency that `dpkg -i` does not fetch
      (use `apt-get install ./FILE.deb`), a service that cannot start, a question (set DEBIAN_FRONTEND=noninteractive),
      or, in slim images, the missing folder /usr/share/man/man1.
---
name: apt_clock_wrong
description: The clock disagrees with the repository's dates.
tags: [system, packages]
when:
  - regex: Release file for \S+ is (?:not valid yet|expired)
    per_line: true
    counterexamples:
      - Get:1 http://apt.example.com stable Release
examples:
  - 'E: Release file for http://apt.example.com/InRelease is not valid yet (invalid for another 2h)'
  - 'E: Release file for http://apt.example.com/InRelease is expired'
advice: >-
  Correct the clock, or restart the WSL or Docker virtual machine. If the clock is right, the mirror is stale: use
  another.
---
name: brew_formula_not_found
description: Homebrew has no such formula.
tags: [system, packages]
when:
  - regex:
      - No available formula (?:or cask )?with the name
      - 'Error: \S+ has been disabled because'
      - 'Error: No (?:available formula for|formulae (?:or casks )?found)'
    per_line: true
    counterexamples:
      - Pouring jq--1.7.1
examples:
  - 'Error: No available formula with the name "foo".'
  - 'Error: php@7.4 has been disabled because it is a versioned formula!'
advice: Run `brew update` and `brew search`; it may have been renamed or moved to a tap.
---
name: dpkg_file_conflict
description: Two packages hold the same file.
tags: [system, packages]
when:
  - regex:
      - trying to overwrite .* which is also in package
      - conflicts with file from package
      - 'exists in filesystem(?: \(owned by|\s*$)'
    per_line: true
    counterexamples:
      - Replacing files in old package libfoo1
examples:
  - " trying to overwrite '/usr/bin/tool', which is also in package tool-legacy 1.0"
  - file /usr/bin/tool from install of tool-2 conflicts with file from package tool-1
  - 'tool: /usr/bin/tool exists in filesystem'
advice: >-
  Remove the older package that owns the file, then finish the installation. The two usually come from different
  repositories.
---
name: apt_source_invalid
description: An entry in apt's sources cannot be read.
tags: [system, packages]
when:
  - regex:
      - 'E: Malformed (?:entry|line) \d+ in'
      - 'E: Type .* is not known on line'
      - Conflicting values set for option Signed-By
      - 'Cannot add (?P<ppa>PPA):'
    per_line: true
    counterexamples:
      - Reading package lists... Done
examples:
  - 'E: Malformed entry 1 in list file /etc/apt/sources.list.d/tool.list (Component)'
  - "E: Type '<html>' is not known on line 1 in source list /etc/apt/sources.list.d/tool.list"
  - 'E: Conflicting values set for option Signed-By regarding source https://apt.example.com/ stable'
advice: >-
  Correct or delete the file named under /etc/apt/sources.list.d, keep one entry for each repository, and run `apt-get
  update`.
advice_variants:
  - advice: >-
      The {ppa} was removed or renamed, or Launchpad could not be reached; an image also needs ca-certificates for that.
      If it is gone, take the package from Ubuntu or from its makers.

name: apt_helper_missing
description: apt lacks a program that it needs for keys or HTTPS.
tags: [system, packages]
priority: 8
when:
  - regex:
      - '(?P<gnupg>gnupg), gnupg2 and gnupg1 do not seem to be installed'
      - 'The method driver \S+/https could not be found'
      - 'failed to start (?:the )?(?P<dirmngr>dirmngr) '''
    per_line: true
    counterexamples:
      - 'Setting up gnupg (2.2.40-1) ...'
examples:
  - 'E: gnupg, gnupg2 and gnupg1 do not seem to be installed'
  - 'E: The method driver /usr/lib/apt/methods/https could not be found.'
advice: >-
  This old apt cannot read HTTPS sources by itself. Install apt-transport-https and ca-certificates before the step that
  adds such a source.
advice_variants:
  - advice: >-
      Run `apt-get update && apt-get install -y {gnupg}` before this step. Or do without apt-key: save the key in
      /etc/apt/keyrings and name it with `signed-by=`.
  - advice: Install {dirmngr} before this step, or download the key over HTTPS and not from a key server.
---
name: apt_packages_unauthenticated
description: apt will not install packages that it cannot verify.
tags: [system, packages]
priority: 3
when:
  - regex:
      - 'There were unauthenticated packages and -y was used'
      - 'There are problems and -y was used without --force-yes'
      - 'E: Some packages could not be authenticated'
    per_line: true
    counterexamples:
      - 'All packages are up to date.'
examples:
  - 'E: There were unauthenticated packages and -y was used without --allow-unauthenticated'
  - 'E: There are problems and -y was used without --force-yes'
advice: >-
  A repository's key is missing or has expired; the `GPG error` from `apt-get update` names it. Install the publisher's
  current key and update again, and do not turn the check off.
---
name: package_manager_asked
description: The package manager asked for confirmation and got no answer.
tags: [system, packages]
priority: 3
when:
  - regex:
      - 'Do you want to continue\? \[Y/n\] Abort\.'
      - 'Is this ok \[y/(?:d/)?N\]: (?:Operation aborted|Exiting on user command)'
    per_line: true
    counterexamples:
      - 'Do you want to continue? [Y/n] y'
examples:
  - 'Do you want to continue? [Y/n] Abort.'
  - 'Is this ok [y/N]: Operation aborted.'
advice: Add `-y` to the install command, since nobody can answer in a script.
---
name: apt_downgrade_refused
description: apt would have to downgrade a package.
tags: [system, packages]
priority: 3
when:
  - regex: 'Packages were downgraded and -y was used without'
    per_line: true
    counterexamples:
      - '0 upgraded, 2 newly installed, 0 to remove'
examples:
  - 'E: Packages were downgraded and -y was used without --allow-downgrades.'
  - 'Packages were downgraded and -y was used without --allow-downgrades'
advice: >-
  A pinned version is older than the one that the image now has. Raise or drop the pin, or add `--allow-downgrades` if
  you need that very version.
---
name: apt_release_changed
description: A repository's release information changed.
tags: [system, packages]
priority: 3
when:
  - regex: 'E: Repository ''[^'']+'' changed its ''\w+'' value'
    per_line: true
    counterexamples:
      - 'N: Repository ''http://mirror.example.com stable InRelease'' changed its ''Version'' value'
examples:
  - 'E: Repository ''http://mirror.example.com stable InRelease'' changed its ''Suite'' value'
  - 'E: Repository ''http://mirror.example.com stable InRelease'' changed its ''Label'' value from ''a'' to ''b'''
advice: >-
  Run `apt-get update --allow-releaseinfo-change` once, or pull a newer base image. Each new release of Debian renames
  the suites of the older ones.

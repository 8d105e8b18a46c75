name: apt_error
role: error
priority: 1
kind: dependency
starts: '^E: (?P<message>.*)'
above:
  - '^(?:W: .*|Err(?::\d+)? .*|\d{3} +\w.*|)$'
  - '^(?:.*(?:Depends|Conflicts|Breaks|Recommends): .*|\S+ but it is not .*|The following packages have unmet .*)$'
continues: '^(?:E|W): '
fields:
  - '^ *(?P<message>\S+ : (?:Pre)?(?:Depends|Conflicts|Breaks): .*)'
  - '^[WE]: (?P<message>Failed to fetch.*)\n(?:.*\n)*?E: Some index files'
  - '^W: (?P<message>GPG error.*)\nE: The repository .* is not signed'
  - '^E: (?P<message>.*)'
examples:
  - text: |
      The following packages have unmet dependencies:
       exim4-config : Conflicts: postfix but 3.7.11-0+deb12u1 is to be installed
       exim4-daemon-light : Conflicts: mail-transport-agent
       postfix : Conflicts: mail-transport-agent
      E: Unable to correct problems, you have held broken packages.
    message: 'exim4-config : Conflicts: postfix but 3.7.11-0+deb12u1 is to be installed'
    last_line: 5
  - text: |
      Reading state information...
      E: Unable to locate package shop-absent-widget
    message: Unable to locate package shop-absent-widget
    first_line: 2
    last_line: 2
  - text: |
      W: Failed to fetch http://example.com/debian/dists/old/main/binary-amd64/Packages  404  Not Found

      E: Some index files failed to download. They have been ignored, or old ones used instead.
      Done
    message: Failed to fetch http://example.com/debian/dists/old/main/binary-amd64/Packages 404 Not Found
    last_line: 3
---
# A package's own script failed, or its files clash with another's.
name: dpkg_package_failed
role: diagnostic
priority: 1
kind: dependency
starts: 'dpkg: error processing (?:package |archive )?\S+ \(--\w+\):$'
above: '(?i)error|fail|cannot|no such|not found|unable'
indented: true
requires: '^ .*(?:script|trying to overwrite|conffile prompt|subprocess|No space left)'
fields:
  - 'dpkg: (?P<message>error processing .*\n .*)'
examples:
  - text: |
      dpkg: error processing package cart (--configure):
       installed cart package post-installation script subprocess returned error exit status 1
      Setting up tax (1) ...
    message: >-
      error processing package cart (--configure): installed cart package post-installation script subprocess
      returned error exit status 1
    last_line: 2
---
# Scripts often let `dpkg -i` fail in this way, and then have apt fetch what is missing.
name: dpkg_error
role: error
kind: dependency
starts: '^dpkg: (?:dependency problems prevent configuration of|regarding \S+ containing|error processing) '
indented: true
continues: '^dpkg: error processing '
blank_lines: 1
fields:
  - '^ (?P<message>\S+ (?:pre-)?depends on [^;\n]*)'
  - '\Adpkg: (?P<message>.*\n .*)'
examples:
  - text: |
      Unpacking cart (1) ...
      dpkg: dependency problems prevent configuration of cart:
       cart depends on libsum; however:
        Package libsum is not installed.

      dpkg: error processing package cart (--install):
       dependency problems - leaving unconfigured
      Errors were encountered while processing:
    message: cart depends on libsum
    first_line: 2
    last_line: 7
---
name: dpkg_failed
role: summary
priority: 2
starts: '^(?:Errors were encountered while processing:$|E: Sub-process \S+dpkg returned an error code)'
indented: true
examples:
  - text: |
      Errors were encountered while processing:
       cart
    last_line: 2
---
name: apk_error
role: error
priority: 1
kind: dependency
starts: '^ERROR: (?:unable to select packages|unsatisfiable constraints):'
indented: true
fields:
  - '\n +(?P<message>\S+:\n +(?:breaks|conflicts): .*)'
  - '\n +(?P<message>\S.*?):?$'
examples:
  - text: |
      ERROR: unable to select packages:
        shop-absent (no such package):
          required by: world[shop-absent]
      Done
    message: shop-absent (no such package)
    last_line: 3
---
# With other packages to install, old yum only mentions a missing one.
name: yum_missing_package
role: error
priority: 1
kind: dependency
starts: '^Error: (?:Nothing to do$|Unable to find a match|Not tolerating missing names)'
above:
  - '^(?:No package .* available\.|No match for argument: .*|Cannot open: .* Skipping\.)$'
  - '^(?:Package .* already installed|All matches were filtered out)'
fields:
  - '^(?P<message>(?:No package|No match for argument|Cannot open).*)'
examples:
  - text: |
      No match for argument: cart
      Error: Unable to find a match: cart
      Done
    message: 'No match for argument: cart'
    last_line: 2
---
name: yum_error
role: error
priority: 1
kind: dependency
starts:
  - '^Error: (?P<message>(?:Failed to download metadata for repo|Cannot retrieve|Cannot find a valid baseurl|GPG check FAILED).*)'
  - '^(?P<message>Cannot (?:find a valid baseurl for repo|retrieve metalink for repository).*)'
  - '^Error: (?P<message>Package: \S+ \(.*\))$'
  - '^Problem(?: \d+)?: (?P<message>(?:package|conflicting requests|cannot install|problem with|nothing provides).*)'
above: '^Error:$'
indented: true
fields:
  - '^ *- (?P<message>nothing provides .*)'
  - '\AError: (?P<message>Package: .*\n +Requires: .*)'
examples:
  - text: |
      Error: Package: cart-1.0-1.x86_64 (shop)
                 Requires: libsum.so.2()(64bit)
      Done
    message: 'Package: cart-1.0-1.x86_64 (shop) Requires: libsum.so.2()(64bit)'
    last_line: 2
  - text: |2
       Problem: conflicting requests
        - nothing provides libsum needed by cart-1.0-1.x86_64
      (try to add '--skip-broken' to skip uninstallable packages)
    message: nothing provides libsum needed by cart-1.0-1.x86_64
    last_line: 2
---
name: pacman_error
role: error
kind: dependency
starts: '^error: (?P<message>(?:target not found: |failed to (?:commit|prepare) transaction|failed retrieving file).*)'
continues: '^:: '
examples:
  - text: |
      error: target not found: shop-absent
    message: 'target not found: shop-absent'
    last_line: 1
---
name: nix_builder_failed
role: summary
priority: 1
starts: '^error: (?:builder for .* failed|\d+ dependencies of derivation|Cannot build )'
examples:
  - text: |
      error: builder for '/nix/store/abc-cart-1.0.drv' failed with exit code 2
    last_line: 1

name: nix_hash_mismatch
description: A fixed-output derivation does not have the stated hash.
tags: [system, nix]
priority: 2
when:
  - regex: 'hash mismatch in fixed-output derivation'
    per_line: true
    counterexamples:
      - 'copying path ''/nix/store/abc-source'''
examples:
  - 'error: hash mismatch in fixed-output derivation ''/nix/store/abc-source.drv'':'
  - 'hash mismatch in fixed-output derivation ''/nix/store/abc-app-go-modules.drv'':'
advice: >-
  If you changed the version or the lock file, copy the `got:` hash into `hash`, `vendorHash`, `cargoHash` or
  `npmDepsHash`. If you changed nothing, the download did: find out why first.
---
name: nix_feature_disabled
description: The command needs a Nix feature that is off by default.
tags: [system, nix]
priority: 2
when:
  - regex: 'experimental Nix feature ''(?P<feature>[\w-]+)'' is disabled'
    per_line: true
    counterexamples:
      - 'experimental-features = nix-command flakes'
examples:
  - 'error: experimental Nix feature ''nix-command'' is disabled'
  - 'error: experimental Nix feature ''flakes'' is disabled'
advice: >-
  Add {feature} to `experimental-features` in nix.conf or in NIX_CONFIG. Flakes need both `nix-command` and `flakes`.
---
name: nix_package_refused
description: Nixpkgs refuses a package as unfree, insecure, broken or unsupported.
tags: [system, nix]
priority: 2
when:
  - regex: '(?:has an unfree license|is marked as (?:insecure|broken)|is not available on the requested hostPlatform).*, refusing to evaluate'
    per_line: true
    counterexamples:
      - 'config.allowUnfree = true;'
examples:
  - 'error: Package ''tool-1.0'' in /nix/store/abc-source/default.nix:9 has an unfree license (''unfree''), refusing to evaluate.'
  - 'error: Package ''tool-1.0'' in /nix/store/abc-source/default.nix:9 is marked as insecure, refusing to evaluate.'
advice: >-
  Use another version, or allow this one in the `config` with which nixpkgs is imported, as the message shows. A flake
  ignores the NIXPKGS_ALLOW variables without `--impure`.
---
name: nix_file_untracked
description: A flake uses a file that is not in its copy of the source.
tags: [system, nix]
priority: 2
when:
  - regex:
      - '(?:path|getting status of) ''/nix/store/\w+-source/[^'']+''(?: does not exist|: No such file)'
      - 'Path ''[^'']+'' in the repository .* is not tracked by Git'
    per_line: true
    counterexamples:
      - 'warning: Git tree ''/src'' is dirty'
examples:
  - 'error: path ''/nix/store/abc-source/module.nix'' does not exist'
  - 'error: getting status of ''/nix/store/abc-source/flake.nix'': No such file or directory'
advice: >-
  A flake sees only the files that Git tracks, so run `git add` on it. A file in a submodule needs `?submodules=1`.

name: cargo_manifest_not_found
description: Cargo was run outside a package.
tags: [rust, cargo]
when:
  - regex:
      - could not find `Cargo\.toml` in
      - manifest path `.*` does not exist
    per_line: true
    counterexamples:
      - Adding serde to Cargo.toml
examples:
  - 'error: could not find `Cargo.toml` in `/srv` or any parent directory'
  - 'error: manifest path `app/Cargo.toml` does not exist'
advice: Change to the project's folder, pass `--manifest-path`, or start a package with `cargo init`.
---
name: cargo_version_unresolved
description: No version of a dependency fits.
tags: [rust, cargo]
when:
  - regex:
      - failed to select a version for (?:the requirement )?`(?P<package>\w[\w-]*)
      - no matching package named `(?P<package>\w[\w-]*)
      - could not find `(?P<package>\w[\w-]*)` in registry
      - cannot install package `(?P<package>\w[\w-]*)`, it has been yanked
      - no matching version `.*` found for package `(?P<package>\w[\w-]*)
    per_line: true
    counterexamples:
      - Locking 12 packages to latest compatible versions
examples:
  - 'error: failed to select a version for the requirement `serde = "^9"`'
  - 'error: no matching package named `sedre` found'
  - 'error: could not find `ripgerp` in registry `crates-io` with version `*`'
  - 'error: cannot install package `tool`, it has been yanked from registry `crates-io`'
advice: >-
  Compare the requirement with the versions and features that {package} has; `cargo info {package}` shows a published
  crate's. Then correct it, or run `cargo update -p {package}`. With `--offline`, only crates that are already
  downloaded count.
---
name: cargo_toolchain_too_old
description: The code needs a newer Rust.
tags: [rust, cargo]
priority: 10
when:
  - regex:
      - requires rustc \d+\.\d+
      - feature `edition20\d\d` is required
      - is not supported by the following package
      - requires `-Znext-lockfile-bump`
      - 'error\[E0(?:658|554)\]: '
      - this version of Cargo is older than the `
      - lock file version `?\d+`? (?:was found|requires)
      - feature `[\w-]+` is required\s*$
      - editions are unstable
    per_line: true
    counterexamples:
      - rustc 1.80.0
examples:
  - 'error: rustc 1.75.0 is not supported by the following package:'
  - lock file version 4 requires `-Znext-lockfile-bump`
  - 'error: package `clap v4.5.0` cannot be built because it requires rustc 1.74 or newer'
  - feature `edition2024` is required
  - "error[E0658]: use of unstable library feature 'once_cell'"
advice: >-
  Run `rustup update` and check rust-toolchain.toml, or hold the dependency back with `cargo update NAME --precise
  VERSION`. A `#![feature]` needs nightly.
---
name: cargo_lockfile_outdated
description: Cargo.lock does not match the manifest.
tags: [rust, cargo]
when:
  - regex:
      - lock file .*--locked was passed
      - cannot update the lock file .* because --(?:locked|frozen)
      - needs to be updated but --frozen
    per_line: true
    counterexamples:
      - Running cargo build --locked
examples:
  - 'error: the lock file /app/Cargo.lock needs to be updated but --locked was passed to prevent this'
  - 'error: cannot update the lock file /app/Cargo.lock because --locked was passed to prevent this'
advice: Run `cargo check` without `--locked`, and commit Cargo.lock.
---
name: cargo_linker_missing
description: No linker is installed.
tags: [rust, cargo]
priority: 10
when:
  - regex:
      - linker [`'](?P<linker>[^`']+)[`'] not found
      - 'collect2: fatal error: cannot find .(?P<linker>ld)'
      - invalid linker name in argument '-fuse-ld=(?P<linker>\w+)
    per_line: true
    counterexamples:
      - linker `cc` found
examples:
  - 'error: linker `cc` not found'
  - 'error: linker `link.exe` not found'
advice: >-
  Install the toolchain that provides {linker}: build-essential, `xcode-select --install`, or Visual Studio Build Tools
  with C++.
---
name: cargo_openssl_missing
description: openssl-sys cannot find OpenSSL.
tags: [rust, cargo]
priority: 15
when:
  - contains:
      - Could not find directory of OpenSSL installation
      - failed to run custom build command for `openssl-sys
    per_line: true
    counterexamples:
      - Compiling openssl-sys v0.9.102
examples:
  - Could not find directory of OpenSSL installation, and this `-sys` crate cannot
  - 'error: failed to run custom build command for `openssl-sys v0.9.102`'
advice: >-
  Install pkg-config and libssl-dev (openssl-devel on Fedora), or switch to the crate's `vendored` or rustls feature.
---
name: cargo_build_script_failed
description: A dependency's build script failed.
tags: [rust, cargo]
priority: -15
when:
  - regex: failed to run custom build command for `(?P<package>[\w-]+)
    per_line: true
    counterexamples:
      - Running build script for ring
examples:
  - 'error: failed to run custom build command for `ring v0.17.8`'
  - 'error: failed to run custom build command for `prost-build v0.12.0`'
advice: >-
  Read the `--- stderr` part below. {package} usually needs a system tool or library, such as a C compiler, cmake,
  protoc or libclang.
---
name: cargo_command_missing
description: A cargo subcommand or toolchain is not installed.
tags: [rust, cargo]
when:
  - regex:
      - 'error: no such (?:sub)?command: .'
      - 'error: (?:toolchain .*is not installed|.* is not installed for the toolchain|rustup could not choose a version|no (?:override and no )?default toolchain)'
    per_line: true
    counterexamples:
      - "info: default toolchain set to 'stable'"
examples:
  - 'error: no such command: `nextest`'
  - "error: 'cargo-clippy' is not installed for the toolchain 'stable-x86_64-unknown-linux-gnu'"
advice: >-
  Install it: `rustup default stable` for a toolchain, `rustup component add` for clippy and rustfmt, or `cargo install
  cargo-NAME`.
---
name: cargo_manifest_invalid
description: Cargo cannot read a manifest.
tags: [rust, cargo]
when:
  - regex:
      - failed to (?:parse|load) manifest (?:at|for)
      - believes it's in a workspace
    per_line: true
    counterexamples:
      - Parsed manifest at /app/Cargo.toml
examples:
  - "error: current package believes it's in a workspace when it's not:"
  - 'error: failed to parse manifest at `/app/Cargo.toml`'
advice: The "Caused by" lines name the key or path at fault. If the manifest is a dependency's, run `rustup update`.
---
name: cargo_build_tool_missing
description: A build script needs a tool that is not installed.
tags: [rust, cargo]
priority: 10
when:
  - regex:
      - Unable to find libclang
      - Could not find `protoc`
      - is `[\w+-]+` (?:not )?installed\?
      - '[Ff]ailed to find tool\. Is'
      - The pkg-config command could not be found
      - Could not run `.*pkg-config
      - Error calling dlltool
    per_line: true
    counterexamples:
      - Compiling clang-sys v1.8.1
examples:
  - 'Unable to find libclang: "couldn''t find any valid shared libraries"'
  - Could not find `protoc` installation and this build crate cannot proceed without this knowledge.
  - is `cmake` not installed?
  - 'error occurred: Failed to find tool. Is `musl-gcc` installed?'
advice: Install what it names, such as libclang-dev, protobuf-compiler, cmake or the target's C compiler.
---
name: cargo_compile_failed
description: A crate did not compile.
tags: [rust, cargo]
priority: -25
when:
  - regex:
      - 'error: [Cc]ould not compile `(?P<package>[\w-]+)'
      - failed to compile `(?P<package>[\w-]+) v\d
      - '^Could not compile `(?P<package>[\w-]+)'
    per_line: true
    counterexamples:
      - Compiling app v0.1.0
examples:
  - 'error: could not compile `app` (bin "app") due to 2 previous errors'
  - 'error: Could not compile `libc`.'
  - 'error: failed to compile `tool v1.2.0`, intermediate artifacts can be found at `/tmp/build`'
advice: >-
  Read the first error above. If {package} is not your code, try `rustup update`, then `cargo install --locked` for a
  tool or `cargo update -p {package}` for a dependency.
---
name: cargo_c_build_failed
description: A crate's C code did not compile.
tags: [rust, cargo]
priority: -12
when:
  - regex: 'error occurred(?: in cc-rs)?: [Cc]ommand .*did not execute successfully'
    per_line: true
    counterexamples:
      - 'running: "cc" "-O3" "-c" "lib.c"'
examples:
  - 'error occurred in cc-rs: command did not execute successfully (status code exit status: 1): "cc" "-c" "lib.c"'
  - 'error occurred: Command "cc" "-c" "lib.c" with args "cc" did not execute successfully (status code exit status: 1).'
advice: >-
  The compiler's own message is in the `cargo:warning=` lines above. Check that the C compiler is recent and fits the
  target, and CC and CFLAGS.
---
name: cargo_target_ambiguous
description: Cargo finds no target to run or install, or several.
tags: [rust, cargo]
when:
  - regex:
      - could not determine which binary to run
      - a bin target must be available
      - 'error: no (?:bin|example|test) target named'
      - there is nothing to install in
      - found a virtual manifest at
    per_line: true
    counterexamples:
      - Running `target/debug/app`
examples:
  - 'error: `cargo run` could not determine which binary to run.'
  - 'error: a bin target must be available for `cargo run`'
  - 'error: no example target named `demo`'
  - 'error: there is nothing to install in `serde v1.0.0`, because it has no binaries'
  - 'error: found a virtual manifest at `/app/Cargo.toml` instead of a package manifest'
advice: >-
  Name the package and target with `-p` and `--bin`, or give the member's `--path`. A library is added with `cargo add`,
  not installed.
---
name: cargo_source_unavailable
description: Cargo cannot fetch a dependency's source.
tags: [rust, cargo]
priority: -8
when:
  - regex:
      - failed to load source for (?:a )?dependency
      - 'failed to clone into: '
      - 'error: failed to (?:download|get) `'
      - failed to authenticate when downloading repository
      - '^\s*Unable to update (?:https?|git|ssh)://\S'
      - failed to update submodule
    per_line: true
    counterexamples:
      - Updating git repository `https://git.example.com/lib`
examples:
  - 'error: failed to load source for dependency `lib`'
  - '  failed to clone into: /cache/git/db/lib-1a2b'
  - 'error: failed to get `lib` as a dependency of package `app v0.1.0`'
  - '  failed to authenticate when downloading repository'
advice: >-
  The last "Caused by" gives the reason. Check the `path` or `git` entry; `CARGO_NET_GIT_FETCH_WITH_CLI=true` uses Git's
  own credentials and proxy.
---
name: cargo_feature_selection
description: The selected Cargo features or target are not a valid set.
tags: [rust, cargo]
when:
  - regex:
      - '(?:does not (?:have|contain) (?:the|these|this) features?|none of the selected packages contains? th)'
      - 'requires the features: `'
      - 'error: .*(?:features? .*(?:must be (?:enabled|selected)|mutually exclusive)|targets? (?:is|are) not supported by default)'
    per_line: true
    counterexamples:
      - 'Features: default, std'
examples:
  - 'error: none of the selected packages contains these features: tls'
  - 'error: target `demo` in package `app` requires the features: `cli`'
advice: >-
  Compare `--features` with the crate's `[features]` table. `cargo tree -e features -i NAME` shows who turns on one that
  you did not ask for.
---
name: cargo_cache_damaged
description: Cargo cannot read its lock file, index or downloaded sources.
tags: [rust, cargo]
priority: -3
when:
  - regex:
      - failed to parse lock file at
      - 'error: failed to (?:unpack package|update registry|fetch `|sync\b|read `)'
      - failed to verify the checksum of `
      - the listed checksum of `.* has changed
      - checksum for `.*` changed between lock files
    per_line: true
    counterexamples:
      - Updating registry index
examples:
  - 'error: failed to parse lock file at: /app/Cargo.lock'
  - 'error: failed to unpack package `libc v0.2.150`'
advice: >-
  Read the `Caused by` lines. Update Cargo if a newer one wrote the lock file; otherwise delete the crate under
  ~/.cargo/registry, or vendor it again.
---
name: cargo_publish_rejected
description: A crate could not be packaged or published.
tags: [rust, cargo]
priority: -3
when:
  - regex:
      - 'error: failed to (?:publish to registry|verify package tarball|prepare local package)'
      - files in the working directory contain changes that
      - all dependencies must have a version (?:requirement )?specified
      - 'error: crate \S+ already exists on'
      - 'error: no (?:upload )?token found'
    per_line: true
    counterexamples:
      - Packaging app v0.1.0
examples:
  - 'error: failed to verify package tarball'
  - 'error: 2 files in the working directory contain changes that were not yet committed into git:'
advice: >-
  Commit your changes, give each path dependency a `version`, and use a version number that is not yet published. `cargo
  package --list` shows what would be sent.
---
name: rustup_install_failed
description: rustup could not install a toolchain or component.
tags: [rust, cargo]
priority: -6
when:
  - regex:
      - 'error: (?:could not (?:download (?:file|nonexistent)|rename \w+ (?:file|directory)|remove ''[\w-]+'' (?:file|directory))|component download failed|some components (?:are )?unavailable|no release found for|failed to install component|Missing manifest in toolchain)'
      - 'error: component .* is unavailable for download'
      - 'error: toolchain .* does not (?:contain component|support target)'
    per_line: true
    counterexamples:
      - "info: downloading component 'rustc'"
examples:
  - "error: component 'miri' for target 'x86_64-unknown-linux-gnu' is unavailable for download for channel 'nightly'"
  - "error: could not rename component file from 'a' to 'b'"
advice: >-
  Close editors that hold the toolchain, then uninstall and install it again. When a nightly lacks a component, choose
  an earlier date.
---
name: cargo_package_selection
description: Cargo cannot tell which package is meant.
tags: [rust, cargo]
when:
  - regex:
      - 'error: package ID specification `'
      - 'error: cyclic package dependency'
      - 'error: multiple (?:packages|workspace roots) (?:with|link|found)'
      - 'error: (?:There are multiple `|no library targets found|binary `\S+` already exists)'
    per_line: true
    counterexamples:
      - Installing package app v0.1.0
examples:
  - 'error: package ID specification `core` did not match any packages'
  - 'error: cyclic package dependency: package `a v0.1.0` depends on itself'
advice: >-
  Check the names with `cargo tree --workspace`, and choose one with `-p NAME@VERSION`. Break a cycle with a third
  crate, and replace an installed binary with `--force`.
---
name: cargo_test_failed
description: A Rust test failed.
tags: [rust, cargo]
priority: -24
when:
  - regex:
      - '^test \S+ (?:- .* )?\.\.\. FAILED'
      - 'test result: FAILED\.'
      - 'error: (?:doc)?test failed, to rerun'
    per_line: true
    counterexamples:
      - 'test result: ok. 3 passed; 0 failed'
examples:
  - test net::parses ... FAILED
  - 'error: test failed, to rerun pass `--lib`'
advice: >-
  Find the test's output under `failures:`, and run it alone with `cargo test NAME -- --nocapture`. If it passes alone,
  tests share state.
---
name: cargo_process_failed
description: A program that Cargo started failed.
tags: [rust, cargo]
priority: -26
when:
  - regex:
      - 'process didn.t exit successfully: `'
      - could not execute process `
      - 'error: failed to run `rustc` to learn'
      - 'error: aborting due to (?:\d+ )?previous error'
      - 'error: failed to compile `'
      - '`cargo metadata` exited with an error'
    per_line: true
    counterexamples:
      - Running `target/debug/app`
examples:
  - "error: process didn't exit successfully: `target/debug/app` (exit code: 1)"
  - 'error: aborting due to 2 previous errors'
advice: >-
  The cause is the first error above, or under `--- stderr`. SIGKILL means too little memory: lower `-j`. If the program
  never ran, check RUSTC_WRAPPER, RUSTFLAGS and .cargo/config.toml.
---
name: cargo_cross_compile_unprepared
description: Cross-compilation lacks the target's libraries.
tags: [rust, cargo]
priority: 11
when:
  - regex:
      - pkg-config has not been configured to support cross-compilation
      - Cross compilation detected\. Use PKG_CONFIG_ALLOW_CROSS
    per_line: true
    counterexamples:
      - cargo:rerun-if-env-changed=PKG_CONFIG_ALLOW_CROSS
examples:
  - pkg-config has not been configured to support cross-compilation.
  - Cross compilation detected. Use PKG_CONFIG_ALLOW_CROSS=1 to override
advice: >-
  Install the target's libraries and set PKG_CONFIG_SYSROOT_DIR, turn on the crate's `vendored` feature, or build with
  `cross`.

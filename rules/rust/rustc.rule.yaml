name: rust_moved_value
description: A value is used after it was moved.
tags: [rust]
when:
  - regex: 'error\[E0(?:382|505|507|508|509)\]: \w'
    per_line: true
    counterexamples:
      - rustc --explain E0382
examples:
  - 'error[E0382]: use of moved value: `a`'
  - 'error[E0507]: cannot move out of `self.name` which is behind a shared reference'
advice: Borrow with `&` or `.as_ref()` where the value is moved, or `.clone()` it if two owners are needed.
---
name: rust_borrow_conflict
description: A value is borrowed in two ways that exclude each other.
tags: [rust]
when:
  - regex: 'error\[E0(?:499|502|503|506)\]: \w'
    per_line: true
    counterexamples:
      - rustc --explain E0502
examples:
  - 'error[E0502]: cannot borrow `v` as mutable because it is also borrowed as immutable'
  - 'error[E0499]: cannot borrow `x` as mutable more than once at a time'
advice: >-
  End the first borrow before the second begins: copy out what you need, borrow separate fields, or collect changes and
  apply them afterwards.
---
name: rust_not_mutable
description: Something is changed through an immutable binding or reference.
tags: [rust]
when:
  - regex: 'error\[E0(?:384|594|596)\]: \w'
    per_line: true
    counterexamples:
      - 'warning: variable does not need to be mutable'
examples:
  - 'error[E0596]: cannot borrow `v` as mutable, as it is not declared as mutable'
  - 'error[E0384]: cannot assign twice to immutable variable `x`'
advice: Declare it with `let mut`, or take `&mut`. Data behind Rc or Arc needs a RefCell or Mutex.
---
name: rust_lifetime
description: A reference outlives the value that it points to.
tags: [rust]
when:
  - regex:
      - 'error\[E0(?:106|373|495|515|521|597|621|716)\]:'
      - 'error: lifetime may not live long enough'
      - 'error\[E0(?:261|309|310|311|477|478|491|700|712|713|726|759)\]: \S'
    per_line: true
    counterexamples:
      - rustc --explain E0597
examples:
  - 'error: lifetime may not live long enough'
  - 'error[E0597]: `s` does not live long enough'
advice: >-
  Return or store an owned value, bind the temporary with `let` in an outer scope, or add `move` to the closure.
---
name: rust_mismatched_types
description: An expression or call does not have the expected type.
tags: [rust]
when:
  - regex:
      - 'error\[E0(?:308|061|271|369)\]: \w'
      - 'error\[E0(?:054|057|060|069|317|368|600|604|605|606|608|614|618|631)\]: \S'
      - 'error\[E0(?:308|061|271|369)\]: `'
    per_line: true
    counterexamples:
      - rustc --explain E0308
examples:
  - 'error[E0308]: mismatched types'
  - 'error[E0061]: this function takes 2 arguments but 1 argument was supplied'
advice: >-
  Compare "expected" with "found": look for a missing `&`, `?` or `Ok(..)`, or a stray semicolon. If both have the same
  name, `cargo tree -d` will show two versions of one crate.
---
name: rust_trait_not_implemented
description: A type lacks a trait that is required.
tags: [rust]
when:
  - regex:
      - 'error\[E0277\]:'
      - future cannot be sent between threads safely
      - 'error\[E0(?:038|275|276|746|782)\]: \S'
    per_line: true
    counterexamples:
      - rustc --explain E0277
examples:
  - 'error[E0277]: the trait bound `User: Serialize` is not satisfied'
  - 'error: future cannot be sent between threads safely'
advice: >-
  Derive or implement the trait, convert the value, or enable the crate feature that provides it. `?` needs a function
  that returns Result or Option.
---
name: rust_unresolved_name
description: An import, path or name cannot be resolved.
tags: [rust]
priority: 1
when:
  - regex:
      - 'error\[E0(?:405|412|422|425|432|433|603)\]: \w'
      - 'error: cannot find (?:derive macro|macro|attribute) `'
      - 'error: macro undefined: '
    per_line: true
    counterexamples:
      - 'warning: unused import: `serde`'
examples:
  - 'error[E0432]: unresolved import `serde`'
  - 'error[E0425]: cannot find function `foo` in this scope'
  - 'error: cannot find derive macro `Serialize` in this scope'
  - "error: macro undefined: 'matches!'"
advice: >-
  Check the spelling and add the `use`, `mod` or `pub`. For another crate, run `cargo add` with the feature that holds
  the item. If the error is in a dependency, run `rustup update` and install with `--locked`.
---
name: rust_no_method
description: A type has no such method or field.
tags: [rust]
when:
  - regex:
      - 'error\[E0(?:599|609|560)\]: \w'
      - 'error\[E0(?:599|610|615)\]: \S'
    per_line: true
    counterexamples:
      - rustc --explain E0599
examples:
  - 'error[E0599]: no method named `nope` found for type `u8` in the current scope'
  - 'error[E0609]: no field `id` on type `Option<User>`'
advice: >-
  Bring the method's trait into scope, unwrap the Option, Result or future first, or check the documentation of the
  crate version in Cargo.lock.
---
name: rust_target_missing
description: The standard library for the target is not installed.
tags: [rust]
when:
  - regex: can.t find crate for `(?:core|std)`
    per_line: true
    counterexamples:
      - Compiling core v0.1.0
examples:
  - "error[E0463]: can't find crate for `core`"
  - "error[E0463]: can't find crate for `std`"
advice: >-
  Run `rustup target add` with the target's name. A bare-metal target also needs `#![no_std]` in every dependency.
---
name: rust_compile_error
description: The Rust compiler rejected the code.
tags: [rust]
priority: -15
when:
  - regex:
      - '\berror\[(?P<code>E\d{4})\]: '
      - '\berror: .* \[(?P<code>E0\d{3})\]\s*$'
    per_line: true
    counterexamples:
      - rustc --explain E0282
examples:
  - 'error[E0133]: call to unsafe function is unsafe and requires unsafe block'
  - 'error[E0072]: recursive type `Node` has infinite size'
advice: >-
  `rustc --explain {code}` shows the rule with an example, and the `help:` lines often hold the edit. Mend the first
  error first, since later ones often follow from it.
---
name: rust_unwrap_failed
description: unwrap met None or an error.
tags: [rust]
priority: -5
when:
  - regex: called `(?:Option|Result)::unwrap\(\)` on an? `(?:None|Err)` value
    per_line: true
    counterexamples:
      - 'warning: used `unwrap()` on an `Option` value'
examples:
  - |-
    thread 'main' panicked at m.rs:1:35:
    called `Option::unwrap()` on a `None` value
  - "thread 'main' panicked at 'called `Result::unwrap()` on an `Err` value: ParseIntError { kind: Empty }', src/main.rs:2:5"
advice: Handle the case at the line named, with `?` or `match`. `RUST_BACKTRACE=1` shows how it was reached.
---
name: rust_index_out_of_bounds
description: A slice or string is indexed outside its bounds.
tags: [rust]
when:
  - contains:
      - 'index out of bounds: the len is'
      - is not a char boundary
      - out of range for slice of length
    per_line: true
    counterexamples:
      - test index_out_of_bounds ... ok
examples:
  - 'index out of bounds: the len is 3 but the index is 3'
  - byte index 1 is not a char boundary; it is inside 'é'
  - range end index 8 out of range for slice of length 4
advice: Use `.get()` or an iterator and handle the short case. Cut strings at positions from `char_indices()`.
---
name: rust_assertion_failed
description: An assertion in Rust code failed.
tags: [rust]
priority: -10
when:
  - regex:
      - assertion `left (?:==|!=) right` failed
      - '(?:^|panicked at '')assertion failed: \S'
    per_line: true
    counterexamples:
      - test assertion_failed ... ok
examples:
  - assertion `left == right` failed
  - "thread 'sum' panicked at 'assertion failed: `(left == right)`"
advice: >-
  Run the test that the panic names alone, with `cargo test NAME -- --nocapture`. Tests run in parallel, so if it passes
  alone, look for a shared file, port or environment variable.
---
name: rust_panic
description: A Rust thread panicked.
tags: [rust]
priority: -20
when:
  - regex: 'thread ''[^'']*''(?: \(\d+\))? panicked at'
    per_line: true
    counterexamples:
      - test parse - should panic ... ok
examples:
  - "thread 'main' panicked at src/main.rs:4:5:"
  - "thread 'main' (4021) panicked at src/main.rs:4:5:"
advice: >-
  `RUST_BACKTRACE=1` shows the callers. If the place is in a dependency or the standard library, the first frame of your
  own passed what it rejects.
---
name: rust_syntax_error
description: Rust source cannot be parsed.
tags: [rust]
priority: -10
when:
  - regex: '^error: (?:expected (?:one of|`|item|expression|identifier)|unexpected closing delimiter|mismatched closing delimiter|this file contains an unclosed)'
    per_line: true
    counterexamples:
      - 'note: expected `u8`'
examples:
  - 'error: expected one of `,` or `}`, found `x`'
  - 'error: this file contains an unclosed delimiter'
advice: >-
  Look at the marked place and just before it for a missing semicolon, comma or bracket. If it lies in a dependency,
  this Rust is too old: run `rustup update`.
---
name: rust_arithmetic_overflow
description: Integer arithmetic overflowed or divided by zero.
tags: [rust]
when:
  - regex:
      - attempt to (?:add|subtract|multiply|negate|shift \w+) with overflow
      - attempt to divide by zero
    per_line: true
    counterexamples:
      - test add_with_overflow ... ok
examples:
  - attempt to divide by zero
  - attempt to subtract with overflow
advice: Use a wider type, or say what should happen with `checked_`, `saturating_` or `wrapping_` methods.
---
name: rust_stack_overflow
description: A Rust thread overflowed its stack.
tags: [rust]
when:
  - contains:
      - has overflowed its stack
      - 'fatal runtime error: stack overflow'
    per_line: true
    counterexamples:
      - 'stack size: 8 MiB'
examples:
  - thread 'main' has overflowed its stack
  - 'fatal runtime error: stack overflow'
advice: Look for recursion without an end, and move large arrays to a Vec.
---
name: rust_tokio_runtime
description: Async code runs outside a Tokio runtime, or blocks inside one.
tags: [rust]
when:
  - regex:
      - there is no reactor running
      - Cannot (?:start a runtime from within|drop a runtime in a context)
    per_line: true
    counterexamples:
      - runtime started
examples:
  - there is no reactor running, must be called from the context of a Tokio 1.x runtime
  - Cannot start a runtime from within a runtime.
advice: >-
  Start one runtime with `#[tokio::main]` and `.await` inside it; move blocking calls to `spawn_blocking`. `cargo tree
  -d` shows two Tokio versions.
---
name: rust_format_string
description: A format string does not fit its arguments.
tags: [rust]
when:
  - regex:
      - 'error: invalid format string:'
      - 'error: \d+ positional arguments? in format string'
      - 'error: (?:argument never used|there is no argument named|format argument must be a string literal)'
    per_line: true
    counterexamples:
      - 'warning: variables can be used directly in the `format!` string'
examples:
  - 'error: invalid format string: unmatched `}` found'
  - 'error: 2 positional arguments in format string, but there is 1 argument'
  - 'error: argument never used'
advice: >-
  Give each placeholder one argument, and double a brace that is meant literally. If the error is in a dependency, run
  `rustup update`.
---
name: rust_stale_artifacts
description: Compiled crates are from another compiler or target.
tags: [rust]
priority: 5
when:
  - regex:
      - compiled by an incompatible version of rustc
      - couldn.t find crate `\w+` with expected target triple
      - found (?:invalid metadata files for|possibly newer version of) crate
    per_line: true
    counterexamples:
      - Fresh rand v0.8.5
examples:
  - 'error[E0514]: found crate `serde` compiled by an incompatible version of rustc'
  - "error[E0461]: couldn't find crate `log` with expected target triple wasm32-unknown-unknown"
  - 'error[E0786]: found invalid metadata files for crate `log`'
advice: >-
  Run `cargo clean`, and make sure that cargo, rustc and your editor use one toolchain; `type -a rustc` shows a second
  one.
---
name: rust_trait_impl_mismatch
description: An impl does not agree with its trait, or conflicts with another.
tags: [rust]
when:
  - regex: 'error\[E0(?:046|049|050|053|117|119|185|186|195|199|200|201|204|207|210|220|404|407|437|592)\]: \S'
    per_line: true
    counterexamples:
      - For more information about this error, try `rustc --explain E0046`.
examples:
  - 'error[E0046]: not all trait items implemented, missing: `fmt`'
  - 'error[E0119]: conflicting implementations of trait `Clone` for type `Id`'
advice: >-
  Make the impl match the trait's current definition, and wrap a foreign type in a newtype. Inside a dependency, two
  crates have drifted apart: use `--locked`, or `cargo update -p NAME`.
---
name: rust_type_annotation_needed
description: The compiler cannot infer a type or its generic arguments.
tags: [rust]
when:
  - regex: 'error\[E0(?:107|121|282|283|284|689|790)\]: \S'
    per_line: true
    counterexamples:
      - try `rustc --explain E0282`
examples:
  - 'error[E0282]: type annotations needed for `Box<_>`'
  - 'error[E0107]: missing generics for struct `Vec`'
advice: >-
  Write the type, as `let x: T` or `::<T>`. In a dependency that used to build, a newer compiler broke its inference:
  run `cargo update -p NAME`, as for `time` since Rust 1.80.
---
name: rust_pattern_or_fields
description: A pattern or a struct literal does not cover the type's definition.
tags: [rust]
when:
  - regex: 'error\[E0(?:004|005|023|026|027|063|423|531|532|533|559|574|639|769)\]: \S'
    per_line: true
    counterexamples:
      - try `rustc --explain E0004`
examples:
  - 'error[E0004]: non-exhaustive patterns: `None` not covered'
  - 'error[E0063]: missing field `port` in initializer of `Config`'
advice: >-
  Add the variants or fields that are named, or `_` and `..`. If the type comes from a dependency, it changed in an
  update: see its changelog, or build with `--locked`.
---
name: rust_private_item
description: An item is not visible from where it is used.
tags: [rust]
when:
  - regex: 'error\[E0(?:364|365|446|451|616|624)\]: \S'
    per_line: true
    counterexamples:
      - try `rustc --explain E0616`
examples:
  - 'error[E0616]: field `id` of struct `User` is private'
  - 'error[E0624]: method `reset` is private'
advice: Use the public constructor or accessor, or mark your own item `pub` or `pub(crate)`.
---
name: rust_name_conflict
description: A name is defined twice or is ambiguous.
tags: [rust]
when:
  - regex: 'error\[E0(?:034|152|252|254|255|428|659)\]: \S'
    per_line: true
    counterexamples:
      - try `rustc --explain E0428`
examples:
  - 'error[E0428]: the name `run` is defined multiple times'
  - 'error[E0659]: `Error` is ambiguous'
advice: >-
  Remove one definition, or import it with `as` or by its full path. Features that exclude each other can also cause
  this: see `cargo tree -e features`.
---
name: rust_crate_or_file_missing
description: The compiler cannot find a crate, a module's file or an included file.
tags: [rust]
priority: -1
when:
  - regex:
      - 'error\[E0(?:463|583|601)\]: \S'
      - 'error: can.t find crate for `'
      - 'error: couldn.t read \S+: \w'
      - 'error: environment variable `\w+` not defined'
    per_line: true
    counterexamples:
      - 'warning: unused extern crate'
examples:
  - "error[E0463]: can't find crate for `serde_derive`"
  - 'error[E0583]: file not found for module `config`'
advice: >-
  Add the crate to Cargo.toml, or create what is named. Generated and vendored files need their build step or `git
  submodule update --init`; crates named `rustc_*` need the `rustc-dev` component.
---
name: rust_feature_gate
description: The code needs another release of the compiler.
tags: [rust]
priority: 9
when:
  - regex:
      - 'error\[E0(?:557|635|703)\]: \S'
      - is only accepted on the nightly (?:compiler|channel)
      - 'error: (?:use of unstable library feature|.* is not yet stable as a const fn)'
      - may not be used on the (?:stable|beta) release channel
      - 'error: unknown `-Z` flag'
    per_line: true
    counterexamples:
      - 'warning: the feature `let_else` has been stable since 1.65.0'
examples:
  - 'error[E0635]: unknown feature `stdsimd`'
  - 'error: the option `Z` is only accepted on the nightly compiler'
advice: >-
  Use the toolchain that the project names, as `cargo +nightly`. A feature that is unknown or removed means that the
  crate is older than your nightly: run `cargo update -p NAME`.
---
name: rust_lint_denied
description: A lint is treated as an error.
tags: [rust]
priority: -8
when:
  - regex: '^error: (?:unused (?:import|variable|`)|use of deprecated |unexpected `cfg` condition|.* (?:is|are) never (?:used|read|constructed))'
    per_line: true
    counterexamples:
      - '= note: `#[warn(unused_imports)]` on by default'
examples:
  - 'error: unused import: `std::fmt`'
  - 'error: use of deprecated function `run`'
advice: >-
  Apply the suggestion, or try `cargo clippy --fix`. New compilers add lints, so pin the toolchain in CI; to build
  someone else's code, set `RUSTFLAGS=--cap-lints=warn`.
---
name: rust_compiler_crashed
description: The Rust compiler itself crashed.
tags: [rust]
priority: 5
when:
  - regex:
      - 'error: internal compiler error'
      - the compiler unexpectedly panicked
      - thread 'rustc'.* panicked at
      - 'error: rustc interrupted by SIG'
    per_line: true
    counterexamples:
      - Compiling rustc-hash v2.0.0
examples:
  - 'error: internal compiler error: encountered incremental compilation error'
  - 'error: the compiler unexpectedly panicked. this is a bug.'
advice: >-
  Run `cargo clean`, since a damaged incremental cache is the usual cause, then `rustup update`. If it stays, report it
  with the query stack.
---
name: rust_shared_state_panic
description: A cell is already borrowed, or a lock is poisoned.
tags: [rust]
when:
  - regex:
      - 'already (?:mutably )?borrowed: Borrow(?:Mut)?Error'
      - '^RefCell already (?:mutably )?borrowed'
      - 'value: "?PoisonError'
    per_line: true
    counterexamples:
      - test already_borrowed ... ok
examples:
  - 'already borrowed: BorrowMutError'
  - 'called `Result::unwrap()` on an `Err` value: PoisonError { .. }'
advice: >-
  Drop the first borrow before calling code that takes another. A poisoned lock follows a panic in another thread: fix
  that earlier panic.
---
name: rust_diagnostic
description: The Rust compiler rejected the code without an error code.
tags: [rust]
priority: -18
when:
  - regex:
      - '\.rs:\d+:\d+:(?: \d+:\d+)? error:? \S'
      - '^error: (?:proc.macro (?:derive )?panicked|custom attribute panicked|no rules expected|cannot find \w+|recursion limit reached|unknown start of token|unresolved import|mismatched types|invalid instruction)'
    per_line: true
    counterexamples:
      - 'src/lib.rs:3:1: 3:9 warning: unused import'
examples:
  - 'src/lib.rs:3:1: 3:9 error: obsolete syntax'
  - 'error: proc-macro derive panicked'
advice: >-
  Read the `help:` and `note:` lines under the first error. If the path is in a dependency, it does not suit this
  compiler: run `rustup update` and `cargo update`.
---
name: rust_error_without_code
description: The Rust compiler or a macro rejected the code at a source position.
tags: [rust]
priority: -17
ordered: true
when:
  - regex: '^error: \S'
    per_line: true
    counterexamples:
      - 'warning: unused import'
  # Only the position below it tells this `error:` from any other program's.
  - regex: ' --> (?P<file>.+\.rs):\d+:\d+'
    per_line: true
examples:
  - "error: expected curly braces\n  --> src/server.rs:12:6"
  - "error: `self` parameter is only allowed in associated functions\n --> src/lib.rs:3:8"
advice: >-
  Read the `help:` and `note:` lines for {file}. If that file is a dependency's, or fails only under `cargo install`,
  build with `--locked` and a current compiler.
---
name: rust_no_std_runtime
description: A `no_std` program lacks a piece of its runtime.
tags: [rust]
when:
  - regex:
      - '`#\[panic_handler\]` function required'
      - 'error: no global memory allocator found'
      - unwinding panics are not supported without std
      - language item required, but not found
    per_line: true
    counterexamples:
      - Compiling panic-halt v0.2.0
examples:
  - 'error: `#[panic_handler]` function required, but not found'
  - 'error: unwinding panics are not supported without std'
advice: >-
  Build with the device's `--target`, set `panic = "abort"`, and link a panic handler and, if you use `alloc`, an
  allocator.
---
name: rust_main_returned_io_error
description: A Rust program ended with an I/O error.
tags: [rust]
priority: -16
when:
  - regex: 'Error: (?:\w+\()*(?:Os \{ code: \d+, kind|Custom \{ kind): (?P<kind>\w+)'
    per_line: true
    counterexamples:
      - 'Ok(Os { code: 0 })'
examples:
  - 'Error: Os { code: 22, kind: InvalidInput, message: "Invalid argument" }'
  - 'Error: Custom { kind: InvalidData, error: "bad header" }'
advice: >-
  The error ({kind}) does not say which file or call failed. Find it with `strace -f`, or add context to the `?` that
  passed it on.
---
name: rust_lint_level_raised
description: A lint that is set to `deny` stopped the build.
tags: [rust]
priority: -9
ordered: true
when:
  - regex: '^error: \S'
    per_line: true
    counterexamples:
      - 'warning: unneeded `return` statement'
  - regex: '(?:implied by `-D [\w:-]+`|note: `(?:#\[deny\(|-D )\S+` (?:on by default|implied by|\(part of))'
    per_line: true
examples:
  - |-
    error: unneeded `return` statement
      = note: `-D clippy::needless-return` implied by `-D warnings`
  - |-
    error: literal out of range for `u8`
      = note: `#[deny(overflowing_literals)]` on by default
advice: >-
  The `note:` names the lint. Apply its `help:`, or `allow` it at that item with a reason. In a dependency, update the
  crate or set `RUSTFLAGS=--cap-lints=warn`.

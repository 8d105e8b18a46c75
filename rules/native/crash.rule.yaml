name: native_segmentation_fault
description: A program touched memory that it does not own.
tags: [native]
priority: -4
when:
  - regex:
      - 'Segmentation fault(?: \(core dumped\)|: 11|\s*$|\s{2,}|\.)'
      - '(?:signal:? (?:11[,:] )?\(?|fatal error: unexpected signal.*|^#\s+)SIGSEGV'
      - '[Ee]xit (?:code|status):? (?:139|-1073741819|3221225477|0x[Cc]0000005)\b'
      - '\bEXC_BAD_ACCESS \('
      - Access violation (?:reading|writing) location
      - '\[BUG\] Segmentation fault'
      - Fatal signal 11 \(SIGSEGV
      - segfault at [\da-f]+ ip
    per_line: true
    counterexamples:
      - installing a handler for SIGSEGV
examples:
  - Segmentation fault (core dumped)
  - "process didn't exit successfully: `app` (signal: 11, SIGSEGV: invalid memory reference)"
  - Process finished with exit code 139
advice: >-
  Get a backtrace in a debugger, or with `python -X faulthandler`, or build with `-g -fsanitize=address`. In an
  interpreter, suspect a native extension built for another version.
---
name: native_heap_corrupted
description: The program misused heap memory.
tags: [native]
when:
  - regex:
      - double free (?:or corruption|detected)
      - '(?:free|munmap_chunk|realloc|malloc)\(\): (?:invalid|corrupted|unaligned)'
      - pointer being freed was not allocated
      - stack smashing detected
      - 'ERROR: (?:Address|Leak)Sanitizer: '
      - buffer overflow detected \*\*\*
      - corrupted (?:double-linked list|size vs\. prev_size)
      - '\*\*\* glibc detected \*\*\*'
    per_line: true
    counterexamples:
      - Building with AddressSanitizer
examples:
  - 'malloc: *** error for object 0x1: pointer being freed was not allocated'
  - '*** stack smashing detected ***: terminated'
  - 'free(): double free detected in tcache 2'
  - '==12==ERROR: AddressSanitizer: heap-use-after-free on address 0x602000000010'
  - 'free(): invalid pointer'
advice: >-
  The fault usually lies before the crash. Build with `-g -fsanitize=address` and fix the first report: it shows the
  access, the allocation and the free.
---
name: native_uncaught_exception
description: A C++ exception was not caught.
tags: [native]
priority: -5
when:
  - regex:
      - terminate called after throwing an instance of
      - terminating (?:with|due to) uncaught exception
      - Terminating app due to uncaught exception '
      - terminate called without an active exception
    per_line: true
    counterexamples:
      - terminate called cleanly
examples:
  - terminate called after throwing an instance of 'std::out_of_range'
  - 'libc++abi: terminating due to uncaught exception of type std::runtime_error'
advice: >-
  The type and `what()` say what went wrong; make the debugger stop at the throw to see where. std::bad_alloc means too
  little memory or an absurd size.
---
name: native_illegal_instruction
description: The program uses instructions that this processor lacks.
tags: [native]
when:
  - regex:
      - 'Illegal instruction(?: \(core dumped\)|: 4|\s*$|\s{2,})'
      - 'SIGILL: illegal instruction'
    per_line: true
    counterexamples:
      - 0 illegal instructions
examples:
  - 'SIGILL: illegal instruction'
  - Illegal instruction (core dumped)
advice: >-
  Use a build for this processor (often one without AVX), or compile without `-march=native`. Emulators and virtual
  machines may hide features.
---
name: native_aborted
description: A program aborted itself.
tags: [native]
priority: -22
when:
  - regex:
      - \bAborted\s+\(core dumped\)
      - 'Abort trap: 6'
      - '[Ee]xit(?:ed with)? (?:error )?(?:code|status):? 134\b'
      - signal:? (?:6[,:] )?\(?SIGABRT
    per_line: true
    counterexamples:
      - Aborted by user
examples:
  - Aborted (core dumped)
  - 'Abort trap: 6'
  - Process finished with exit code 134
  - "process didn't exit successfully: `app` (signal: 6, SIGABRT: process abort signal)"
advice: >-
  The reason is usually printed just above: a failed assertion, an uncaught exception or too little memory. Otherwise
  get a backtrace in a debugger.
---
name: native_assertion_failed
description: An assertion in C or C++ code failed.
tags: [native]
priority: -10
when:
  - regex:
      - ':\d+: .*Assertion [`''‘].*[''’] failed'
      - 'Assertion failed: .*, file .*, line \d'
    per_line: true
    counterexamples:
      - 12 assertions, 0 failed
examples:
  - "app: main.c:9: main: Assertion `n > 0' failed."
  - 'Assertion failed: (n > 0), function main, file main.c, line 9.'
advice: >-
  Get a backtrace in a debugger, and find the caller that broke the stated condition. A build with NDEBUG hides the
  fault and does not mend it.
---
name: native_undefined_behaviour
description: A checker found a memory error, a race or undefined behaviour.
tags: [native]
priority: -2
when:
  - regex:
      - '\.(?:c|cc|cpp|h|hpp):\d+:\d+: runtime error: \w'
      - '(?:WARNING|ERROR|SUMMARY): (?:Thread|Memory|UndefinedBehavior)Sanitizer:'
      - '==\d+== Invalid (?:read|write|free)'
    per_line: true
    counterexamples:
      - '==12== ERROR SUMMARY: 0 errors from 0 contexts'
examples:
  - 'a.c:3:5: runtime error: signed integer overflow'
  - '==12== Invalid read of size 4'
advice: >-
  Fix the first report. Its first stack is the access, and the next shows where the memory was allocated, freed or last
  written.
---
name: native_arithmetic_trap
description: An integer was divided by zero.
tags: [native]
priority: -4
when:
  - regex:
      - 'Floating point exception(?: \(core dumped\)|: 8|\s*$)'
      - signal SIGFPE, Arithmetic
    per_line: true
    counterexamples:
      - 'Note: The following floating-point exceptions are signalling: IEEE_DENORMAL'
examples:
  - Floating point exception (core dumped)
  - Program received signal SIGFPE, Arithmetic exception.
advice: >-
  Despite the name, this is nearly always `/` or `%` by an integer zero, often the size of an empty input. A debugger's
  backtrace shows the line.

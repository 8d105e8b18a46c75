name: os_disk_full
description: The disk is full.
tags: [system]
priority: 30
when:
  - regex:
      - No space left on device
      - Disk quota exceeded
      - There is not enough space on the disk
      - You don.t have enough free space in
    per_line: true
    ignore_case: true
    counterexamples:
      - 12G space left on device
examples:
  - 'OSError: [Errno 28] No space left on device'
  - 'write error: Disk quota exceeded'
  - There is not enough space on the disk.
  - "E: You don't have enough free space in /var/cache/apt/archives/."
advice: >-
  Find the full file system with `df -h` and `df -i`, /tmp included, and free space. `docker system df` shows what
  Docker holds.
advice_variants:
  - platform: windows
    advice: >-
      Find the full drive with `Get-PSDrive`, the one that holds TEMP included, and free space or move the work to
      another drive.
  - tool: docker
    advice: >-
      Docker's own storage is full. `docker system df` shows what holds it, and `docker builder prune` frees the build
      cache; Docker Desktop also has a disk limit of its own.
---
name: os_out_of_memory
description: The system ran out of memory.
tags: [system]
priority: 10
when:
  - regex:
      - '(?:: |\] |=.)[Cc]annot allocate memory(?:[^ ]|$| [^i])'
      - 'Out of memory: Kill(?:ed)? process'
      - '(?:Killed signal terminated program|internal compiler error: Killed)'
      - '(?:\b|_Array)MemoryError(?:: \S|\s*$)'
      - 'fatal error: (?:runtime: )?out of memory'
      - memory allocation of \d+ bytes failed
      - 'OutOfMemoryException: '
      - paging file is too small
    per_line: true
    counterexamples:
      - 'except MemoryError as error:'
      - '    raise OutOfMemoryError'
examples:
  - 'fork: Cannot allocate memory'
  - 'Out of memory: Killed process 4121 (node)'
  - 'c++: fatal error: Killed signal terminated program cc1plus'
  - 'numpy.core._exceptions._ArrayMemoryError: Unable to allocate 74.5 GiB for an array'
  - 'fatal error: runtime: out of memory'
  - memory allocation of 8589934592 bytes failed
  - "System.OutOfMemoryException: Exception of type 'System.OutOfMemoryException' was thrown."
  - 'OSError: [WinError 1455] The paging file is too small for this operation to complete.'
advice: >-
  Run fewer jobs at once (`make -j2`, fewer test workers), since tools count the cores and not the memory. Otherwise
  work on the data in pieces, or give the machine or container more memory.
---
name: os_process_killed
description: The process was killed, usually for using too much memory.
tags: [system]
priority: -10
when:
  - regex:
      - ^Killed\s*$
      - '\d+ Killed(?:\s{2,}|: 9)'
      - (?:[Ee]xit(?:ed with)? (?:code|status):?|non-zero code:) 137\b
      - 'signal: (?:killed|9, SIGKILL)'
      - 'zsh: killed +\S'
      - 'is killed by signal: Killed'
    per_line: true
    counterexamples:
      - Killed 3 mutants
examples:
  - Killed
  - Process completed with exit code 137.
  - 'go build: signal: killed'
  - 'run.sh: line 3:  4121 Killed                  python train.py'
advice: >-
  The usual sender is the system, when memory runs out: run fewer jobs at once, or raise the limit of the machine or
  container. A timeout or a cancelled job sends the same signal.
advice_variants:
  - platform: macos
    advice: >-
      macOS also kills a program whose signature no longer fits, as after copying over it; `codesign --verify` shows
      that. Otherwise memory ran out, so run fewer jobs at once.
---
name: os_permission_denied
description: The process may not use a file.
tags: [system]
priority: -10
when:
  - regex:
      - \[Errno (?:13|1)\] (?:Permission denied|Operation not permitted)
      - '(?:EACCES: permission denied|EPERM: operation not permitted)'
      - '(?<!mbind)(?::|\() ?(?:[Pp]ermission denied|[Oo]peration not permitted)(?:\s*$|[)"]| \(os error)'
      - '(?:\] |: |^)Access is denied'
      - Access to the path .* is denied
      - Permission denied @ \w+
      - insufficient permission for adding an object
      - EACCES:? (?:permission denied )?[\d.:]+\s*$
      - in a way forbidden by its access permissions
      - 'AccessDeniedException: (?:/|\w:)'
    per_line: true
    counterexamples:
      - ✓ reports permission denied to guests
examples:
  - "PermissionError: [Errno 13] Permission denied: '/var/log/app.log'"
  - 'Error: EPERM: operation not permitted, unlink ''C:\app\out.js'''
  - 'mkdir: cannot create directory ‘/data’: Permission denied'
  - 'PermissionError: [WinError 5] Access is denied: ''C:\\app'''
  - 'Errno::EACCES: Permission denied @ rb_sysopen - /app/log'
  - 'error: insufficient permission for adding an object to repository database .git/objects'
  - 'System.UnauthorizedAccessException: Access to the path ''C:\app'' is denied.'
  - 'Error: listen EACCES 0.0.0.0:80'
  - An attempt was made to access a socket in a way forbidden by its access permissions
  - 'java.nio.file.AccessDeniedException: /var/lib/app'
advice: >-
  Compare the user that runs this with the owner and mode of the path and of its parent folders, and mend the ownership
  in place of using more rights. Files left by a container or by sudo often belong to root.
advice_variants:
  - platform: windows
    advice: >-
      On Windows this often means that another program, such as a virus scanner, has the file open, or that it is
      read-only or a folder. Otherwise write to a folder of this account.
  - tool: docker
    advice: >-
      COPY and WORKDIR make files that belong to root, whatever USER says. Use `COPY --chown`, or `chown` the folder
      before USER; for a mounted folder, match the host's user id.
---
name: os_file_not_found
description: A file or folder does not exist.
tags: [system]
priority: -15
when:
  - regex:
      - '(?:^|[Ee]rror: |\berror |ERR! |ERR! enoent |error enoent |: |")ENOENT[:,] no such file or directory'
      - '[''’"]: [Nn]o such file or directory'
      - No such file or directory \(os error
      - No such file or directory (?:@ \w+|- )
      - The system cannot find the (?:file|path) specified
      - '(?:FileNotFound|DirectoryNotFound|NoSuchFile)Exception: \S'
      - '(?:: |(?:^|[^\w-])(?:open|l?stat|chdir|read|access|exec|mkdir) )[^\s*]+: (?:Cannot \w+: )?[Nn]o such file or directory'
      - '\b(?:[Ee]rror|ERROR|fatal)\b.*: [Nn]o such file or directory'
      - '\b(?:[Ff]ailed to|[Cc]annot|[Cc]an.t|[Cc]ould not|[Uu]nable to) (?:open|read|load|create|stat|access|execute|copy|write)(?: \w+){0,3}(?: \S+)?: [Nn]o such file or directory'
      - Cannot find path .* because it does not exist
      - ': can.t cd to \S'
      - 'error: the path "[^"]+" does not exist'
      - '(?:[Ee]rror|ERROR|[Ff]ailed).*[/\\][^\s/]+ \(No such file or directory\)'
    per_line: true
    counterexamples:
      - ✓ handles no such file or directory errors
      - 'Failed to connect to socket /run/dbus/system_bus_socket: No such file or directory'
      - 'cat: logs/*.log: No such file or directory'
      - 'dpkg-preconfigure: unable to re-open stdin: No such file or directory'
examples:
  - "Error: ENOENT: no such file or directory, open 'no'"
  - "cp: cannot stat 'dist': No such file or directory"
  - 'Errno::ENOENT: No such file or directory @ rb_sysopen - app.yml'
  - The system cannot find the path specified.
  - 'java.nio.file.NoSuchFileException: app.yml'
  - 'java.io.FileNotFoundException: app.yml (No such file or directory)'
  - 'Error: No such file or directory (os error 2)'
  - 'bash: line 1: cd: nope: No such file or directory'
  - 'error: could not open the key file: No such file or directory'
  - 'failed to open config file app.conf: No such file or directory'
  - 'Get-Content : Cannot find path ''C:\app\a.txt'' because it does not exist.'
  - "run.sh: 2: cd: can't cd to build"
  - 'error: the path "app.yaml" does not exist'
advice: >-
  A relative path starts at the process's working folder, which in CI may not be the one that you expect. Check that the
  step which makes the file has run, and that the file is committed, with exactly this case.
advice_variants:
  - tool: docker
    advice: >-
      Check that an earlier step of this stage makes or copies the file, and that .dockerignore does not leave it out. A
      `cd` lasts for one RUN only, so use WORKDIR.
---
name: os_file_exists
description: The path is already there, or is of the wrong kind.
tags: [system]
priority: -10
when:
  - regex:
      - \[Errno (?:17|20|21|39)\] (?:File exists|Not a directory|Is a directory|Directory not empty)
      - '^(?!.*\bnpm (?:ERR!|error) ).*?(?:EEXIST: file already|EISDIR: illegal operation|ENOTDIR: not a|ENOTEMPTY: directory)'
      - '(?:cannot|failed to) (?:create|remove) .*: (?:File exists|Is a directory|Directory not empty)'
      - '(?:Cannot create a file when that file already exists|The directory is not empty|(?:mkdir|symlink|rename|remove|open|read) \S+: (?:file exists|is a directory|not a directory|directory not empty))'
      - '\b(?:ln|mkdir|cat|rm|cp|mv): \S.*: (?:File exists|[Ii]s a directory|Not a directory|Directory not empty)'
    per_line: true
    counterexamples:
      - File exists, skipping
examples:
  - "FileExistsError: [Errno 17] File exists: 'out'"
  - 'Error: EISDIR: illegal operation on a directory, read'
  - 'mkdir: cannot create directory ‘out’: File exists'
advice: >-
  The path may be left from an earlier run or a cache, or be a folder where a file was meant. Remove it first, or use
  the form that accepts it: `mkdir -p`, `ln -sf`, `exist_ok=True`.
---
name: os_read_only
description: The file system is mounted read-only.
tags: [system]
when:
  - regex: '(?:: |\] |\()[Rr]ead-only file system'
    per_line: true
    counterexamples:
      - Mounted a read-only file system
examples:
  - "OSError: [Errno 30] Read-only file system: '/var/task/out'"
  - "Error: EROFS: read-only file system, open '/app/cache'"
advice: >-
  Write to the temporary folder or to a writable volume, and point HOME and cache folders there. A disk that should be
  writable was probably remounted after errors.
---
name: os_too_many_open_files
description: The process has run out of file descriptors.
tags: [system]
priority: 10
when:
  - regex: '(?:: |\] |\()too many open files'
    per_line: true
    ignore_case: true
    counterexamples:
      - open files (-n) 1024
examples:
  - 'OSError: [Errno 24] Too many open files'
  - 'Error: EMFILE: too many open files, watch'
advice: >-
  Close files and connections when done, and limit how many are open at once. If the need is real, raise `ulimit -n`.
---
name: os_watch_limit
description: The limit on file watchers is reached.
tags: [system]
priority: 35
when:
  - regex:
      - limit for number of file watchers reached
      - inotify (?:watch|instance) limit reached
    per_line: true
    counterexamples:
      - Watching for file changes
examples:
  - "Error: ENOSPC: System limit for number of file watchers reached, watch '/app/src'"
  - 'OSError: [Errno 28] inotify watch limit reached'
advice: >-
  Leave node_modules and build folders out of the watch, or run `sudo sysctl fs.inotify.max_user_watches=524288`.
---
name: os_file_in_use
description: Another process is using the file.
tags: [system, transient]
when:
  - regex:
      - being used by another process
      - 'EBUSY: resource busy or locked'
      - ': Text file busy'
      - 'error MSB302[17]: '
    per_line: true
    counterexamples:
      - Resource is ready
examples:
  - The process cannot access the file 'app.dll' because it is being used by another process.
  - "Error: EBUSY: resource busy or locked, rmdir 'dist'"
  - "cp: cannot create regular file 'app': Text file busy"
  - 'error MSB3021: Unable to copy file "obj\app.dll" to "bin\app.dll".'
advice: >-
  Close what holds it: a running copy of the program, an editor or a virus scanner. `lsof PATH` or Resource Monitor
  names it.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: os_wrong_architecture
description: The program was built for another processor or system.
tags: [system]
priority: 10
when:
  - regex:
      - '[Ee]xec format error'
      - bad CPU type in executable
      - incompatible architecture \(have
      - but wrong architecture
      - wrong ELF class
      - invalid ELF header
      - is not a valid Win32 application
      - package architecture \(\w+\) does not match system
      - 'cannot execute binary file'
    per_line: true
    counterexamples:
      - ELF 64-bit LSB executable, x86-64
examples:
  - 'zsh: bad CPU type in executable: tool'
  - 'OSError: [WinError 193] %1 is not a valid Win32 application'
  - 'exec /app/server: exec format error'
  - (mach-o file, but is an incompatible architecture (have 'x86_64', need 'arm64'))
  - 'libapp.dylib: mach-o, but wrong architecture'
  - 'libapp.so: wrong ELF class: ELFCLASS32'
  - 'Error: bcrypt_lib.node: invalid ELF header'
  - 'bash: ./tool: cannot execute binary file'
advice: >-
  Compare `file PROGRAM` with `uname -sm`, and get or build the right one (`--platform` for Docker). A script with no
  `#!` line fails the same way, and so does a binary given to `bash` as if it were a script.
advice_variants:
  - platform: windows
    advice: >-
      Get the build for this Windows and processor: a 64-bit program cannot load a 32-bit library, or the reverse. A
      script must be started through its interpreter.
  - tool: docker
    advice: >-
      The image or the program is for another processor, usually ARM against x86-64. Use a base image for this one, or
      build with `--platform` after installing QEMU's binfmt handlers. A script with no `#!` line fails the same way.
---
name: os_name_too_long
description: A path or command line is over the system's limit.
tags: [system]
when:
  - regex:
      - '(?:: |\] )(?:Argument list too long|File ?name too long)'
      - The filename or extension is too long
    per_line: true
    counterexamples:
      - Line too long (120 > 79)
examples:
  - The filename or extension is too long
  - 'bash: /bin/rm: Argument list too long'
  - 'error: unable to create file a/b/c.js: Filename too long'
advice: >-
  Pass long lists through `xargs` or a file. On Windows, use a shorter folder or enable long paths (`git config
  core.longpaths true`).
---
name: os_no_display
description: A graphical program has no display.
tags: [system]
when:
  - regex:
      - (?:[Cc]annot open|[Cc]an.t open|[Cc]ould(?:n.t| not) connect to) display
      - no display name and no \$DISPLAY
      - Missing X server or \$DISPLAY
      - (?:[Cc]ould not (?:load|find) the Qt platform plugin|no Qt platform plugin could be initialized|No X11 DISPLAY variable was set|DISPLAY environment variable is missing)
    per_line: true
    counterexamples:
      - DISPLAY=:0
examples:
  - '_tkinter.TclError: no display name and no $DISPLAY environment variable'
  - Missing X server or $DISPLAY
  - 'qt.qpa.xcb: could not connect to display'
advice: Use the program's headless mode (`MPLBACKEND=Agg`, `QT_QPA_PLATFORM=offscreen`), or run it under `xvfb-run`.
---
name: systemd_service_failed
description: A systemd service did not start.
tags: [system]
priority: -15
when:
  - regex:
      - 'Job for \S+ failed(?: because|\.)'
      - '\.service: Failed with result'
      - '(?:Start request repeated too quickly|Active: failed \(Result: |Main process exited, code=(?:exited, status=[1-9]|dumped))'
      - 'systemd\[\d+\]: Failed to start \S'
      - '(?:Unit \S+ entered failed state|[Cc]ontrol process exited, code=\w+,? status=[1-9]|main process exited, code=\w+, status=[1-9]|Active: failed \(failed\))'
      - Exec\w+=.*\(code=exited, status=[1-9]\d*/FAILURE\)
    per_line: true
    counterexamples:
      - Started nginx.service
examples:
  - Job for nginx.service failed because the control process exited with error code.
  - "app.service: Failed with result 'exit-code'."
advice: Read the service's own error with `journalctl -xeu NAME`.
---
name: systemd_not_running
description: systemctl was used where systemd is not running.
tags: [system]
when:
  - contains:
      - System has not been booted with systemd
      - Failed to get D-Bus connection
    per_line: true
    counterexamples:
      - systemd 252 running in system mode
examples:
  - System has not been booted with systemd as init system (PID 1). Can't operate.
  - 'Failed to get D-Bus connection: Unknown error -1'
advice: >-
  In a container, start the program directly in the foreground. In WSL, set `systemd=true` under `[boot]` in
  /etc/wsl.conf.
---
name: os_locale_missing
description: The locale that the environment names is not installed.
tags: [system]
when:
  - contains:
      - unsupported locale setting
      - _S_create_c_locale name not valid
    per_line: true
    counterexamples:
      - 'perl: warning: Setting locale failed.'
examples:
  - 'locale.Error: unsupported locale setting'
  - locale::facet::_S_create_c_locale name not valid
advice: Set `LC_ALL=C.UTF-8`, or generate the locale with `locale-gen`.
advice_variants:
  - platform: windows
    advice: Windows has other names for locales, such as `en-US`. Pass one of those, or an empty name for the default.
  - platform: macos
    advice: Set LC_ALL to a name that `locale -a` lists, such as en_US.UTF-8.
---
name: os_broken_pipe
description: The reader of a pipe or socket went away.
tags: [system]
priority: -15
when:
  - regex:
      - \[Errno 32\] Broken pipe
      - write EPIPE
      - '(?:Exception|write): [Bb]roken pipe'
    per_line: true
    counterexamples:
      - pipe closed
examples:
  - 'BrokenPipeError: [Errno 32] Broken pipe'
  - 'Error: write EPIPE'
  - 'java.io.IOException: Broken pipe'
advice: Find why the other end stopped first. After `| head` this is harmless.
---
name: os_not_a_program
description: A file that is started is neither a program nor a script with a first line that names one.
tags: [system]
priority: 12
when:
  - regex:
      - Exec format error - \S
      - '\[Errno 8\] Exec format error: .*\.(?:sh|py|rb|pl|js)\b'
      - 'exec \S+\.(?:sh|py|rb|pl|js): exec format error'
    per_line: true
    counterexamples:
      - 'exec /app/server: exec format error'
examples:
  - 'Errno::ENOEXEC: Exec format error - bin/setup'
  - "OSError: [Errno 8] Exec format error: './run.sh'"
  - 'exec /entrypoint.sh: exec format error'
advice: >-
  Start it through its interpreter, or give it a `#!` first line with nothing before it. If it has one, the interpreter
  or the image is for another processor.
---
name: windows_status_code
description: Windows ended the program, or could not start it.
tags: [system]
priority: -5
when:
  - regex:
      - (?:[Ee]xit(?:ed with)? (?:code|status)|[Ee]rror code|return(?:ed)? code):? \(?(?:-1073741\d{3}|-1073740\d{3}|322122[56]\d{3}|0x[Cc]0000[0-9A-Fa-f]{3})\b
      - unable to start correctly \(0x
    per_line: true
    counterexamples:
      - Process finished with exit code 0
examples:
  - Process finished with exit code -1073741515
  - "error: process didn't exit successfully: `app.exe` (exit code: 0xc0000409)"
  - The application was unable to start correctly (0xc000007b).
advice: >-
  Read the code in hexadecimal: C0000135 is a missing DLL, C0000139 or C000007B a wrong one, C0000022 access denied
  (often a virus scanner), C00000FD a stack overflow and C0000409 an abort. Event Viewer names the module.
---
name: os_shared_memory_full
description: A process touched a mapping that has no storage behind it.
tags: [system]
priority: 12
when:
  - regex:
      - 'Bus error(?: \(core dumped\)|: 10|\s*$)'
      - signal:? (?:7[,:] )?\(?(?:SIGBUS|Bus error)
      - insufficient shared memory
    per_line: true
    counterexamples:
      - installing a handler for SIGBUS
examples:
  - Bus error (core dumped)
  - 'Received signal: SIGBUS'
  - 'RuntimeError: DataLoader worker (pid 12) is killed by signal: Bus error.'
  - This might be caused by insufficient shared memory (shm).
advice: >-
  Check `df -h /dev/shm` and give a container more with `--shm-size`. Otherwise a mapped file was cut short or replaced
  while in use, or an access is misaligned.
advice_variants:
  - platform: macos
    advice: >-
      On macOS, a bus error is an ordinary bad memory access, often a stack overflow or a write to read-only memory. Get
      a backtrace with `lldb`.
---
name: os_thread_limit
description: The system will not start another process or thread.
tags: [system]
priority: 10
when:
  - regex:
      - 'fork: (?:retry: )?Resource temporarily unavailable'
      - can.t start new thread
      - pthread_create failed
    per_line: true
    counterexamples:
      - max user processes (-u) 4096
examples:
  - 'bash: fork: retry: Resource temporarily unavailable'
  - "RuntimeError: can't start new thread"
  - 'runtime/cgo: pthread_create failed: Operation not permitted'
advice: >-
  Look for leaked threads, then check `ulimit -u` and the container's pids limit. Docker before 20.10.10 blocks threads
  in newer images: upgrade it.

name: os_errno_reported
description: A system call failed with an error number.
tags: [system]
priority: -25
when:
  - regex:
      - '(?:OSError|IOError|BlockingIOError|ProcessLookupError|ChildProcessError|error): \[(?P<code>(?:Errno|WinError) -?\d+)\] \S'
      - \((?P<code>os error \d+)\)
      - 'Error: (?:\w+ )?(?P<code>EINVAL|EBADF|EIO|EAGAIN|ENOTSUP|ENOSYS|ENXIO|ENODEV|ELOOP|EXDEV|ENOBUFS|ENOTTY)(?:: |\s*$)'
      - 'Win32Exception \((?P<code>\w+)\): '
    per_line: true
    counterexamples:
      - 'if error.errno == errno.EINVAL:'
examples:
  - 'OSError: [Errno 22] Invalid argument'
  - 'Error: Function not implemented (os error 38)'
advice: >-
  Find the call and its arguments in the trace, and look up what {code} means for that call. An invalid argument is
  often a path that the file system forbids; "not supported" points at a mount, a sandbox or an old kernel.
---
name: os_io_error
description: The device or file system failed to read or write.
tags: [system]
priority: 1
when:
  - regex:
      - '(?:: |\] )(?:[Ii]nput/output error|Stale (?:NFS )?file handle|Structure needs cleaning|Transport endpoint is not connected)'
      - (?:Buffer I/O error on dev|I/O error, dev \w+, sector|EXT4-fs error \(device)
    per_line: true
    counterexamples:
      - I/O scheduler mq-deadline registered
examples:
  - "ls: reading directory '.': Input/output error"
  - "cp: cannot stat 'data': Stale file handle"
advice: >-
  The disk or the network share failed, not the program. Remount a share; for a disk, read the system's log and copy
  what matters before you repair it.
---
name: os_link_failed
description: A link or rename cannot be made or followed there.
tags: [system]
priority: -3
when:
  - regex:
      - '(?:: |\] )(?:[Ii]nvalid cross-device link|cross-device link not permitted|[Tt]oo many levels of symbolic links|too many symbolic links encountered)'
      - (?:A required privilege is not held by the client|symbolic link privilege not held|failed to create (?:symbolic|hard) link \S+ (?:Operation not supported|Protocol error))
    per_line: true
    counterexamples:
      - Created symlink /etc/systemd/system/app.service
examples:
  - "OSError: [Errno 18] Invalid cross-device link: 'a' -> 'b'"
  - "ls: cannot access 'current': Too many levels of symbolic links"
advice: >-
  A rename or hard link cannot cross file systems: copy, or keep the temporary folder on the same one. `namei` shows a
  loop of links. Windows allows symbolic links in Developer Mode.
---
name: os_mount_failed
description: A file system cannot be mounted, or a device is busy.
tags: [system]
priority: -4
when:
  - regex:
      - (?:wrong fs type, bad option, bad superblock|unknown filesystem type '|mount point \S* ?does not exist|special device \S+ does not exist|failed to set ?up loop device)
      - '(?:mount error\(\d+\): |mount\.nfs4?: (?:access denied|requested NFS|Protocol not)|fuse: device not found|AppImages require FUSE to run)'
      - '(?:: |\] )(?:target is busy|[Dd]evice or resource busy)'
    per_line: true
    counterexamples:
      - 'mount: /dev/sda1 mounted on /mnt.'
examples:
  - 'mount: /mnt: wrong fs type, bad option, bad superblock on /dev/sdb1'
  - 'umount: /mnt: target is busy.'
advice: >-
  `dmesg` has the reason. Check the device and type with `lsblk -f`, and install the helper (nfs-common, cifs-utils,
  fuse). `fuser -vm` shows who keeps it busy. A container needs the device and the right to mount.
advice_variants:
  - platform: [windows, macos]
    advice: >-
      Another program has the file or the volume open, or the share is not reachable. Close what uses it, a shell inside
      that folder included, and try again.
---
name: os_kernel_module_failed
description: A kernel module is missing, or cannot be built or loaded.
tags: [system]
priority: -2
when:
  - regex:
      - 'modprobe: (?:FATAL: Module \S+ (?:not found|is in use)|ERROR: could not insert)'
      - 'insmod: ERROR: could not insert module'
      - (?:Bad return status for module build on kernel|Your kernel headers for kernel \S+ cannot be found|Kernel driver not installed \(rc=)
      - can.t initialize ip6?tables table
    per_line: true
    counterexamples:
      - 'DKMS: install completed.'
examples:
  - 'modprobe: FATAL: Module wireguard not found in directory /lib/modules/6.1.0'
  - 'Error! Bad return status for module build on kernel: 6.8.0 (x86_64)'
advice: >-
  Install the headers and modules for `uname -r`, or reboot into the kernel that was just installed. For DKMS read its
  make.log: the driver may be too old for this kernel. Secure Boot rejects unsigned modules.
---
name: os_user_invalid
description: A user or group is unknown, already exists, or may not use sudo.
tags: [system]
priority: -3
when:
  - regex:
      - '(?:chown|chgrp|install): (?:invalid|unknown) (?:user|group)'
      - '(?:useradd|groupadd|usermod|adduser|addgroup): (?:user|group|UID|GID|uid|gid) \S+ (?:does not exist|is not unique|already exists|in use)'
      - '(?:is not in the sudoers file|sudo: unknown user|No user exists for uid \d|getpwuid\(\): uid not found|must be owned by uid 0 and have the setuid)'
      - '(?:su: Authentication failure|sudo: effective uid is not 0|sudo: \d incorrect password attempt)'
    per_line: true
    counterexamples:
      - Adding user `app' to group `docker' ...
examples:
  - "chown: invalid user: 'app:app'"
  - "groupadd: GID '1000' already exists"
advice: >-
  Create the account before the step that uses it, or use its number; base images often have user 1000 already. Only an
  administrator can grant sudo.
---
name: systemd_unit_invalid
description: systemd cannot find, load or launch the unit.
tags: [system]
priority: -6
when:
  - regex:
      - Failed to (?:start|restart|enable|stop|reload) \S+ Unit (?:file )?\S+ (?:not found|does not exist|is masked|has a bad unit|failed to load|is not loaded)
      - Unit \S+\.service could not be found
      - (?:Failed at step [A-Z_]+ spawning|code=exited, status=2[0-4]\d/[A-Z])
      - Failed to \w+ \S+ Interactive authentication required
    per_line: true
    counterexamples:
      - Started app.service.
examples:
  - 'Failed to start app.service: Unit app.service not found.'
  - 'app.service: Main process exited, code=exited, status=203/EXEC'
advice: >-
  Check the unit with `systemctl cat` and `systemd-analyze verify`, then `daemon-reload`. 203/EXEC is the ExecStart
  path, 200/CHDIR the working folder, and 217/USER the account. System units need root; your own need `--user`.
---
name: os_utility_failed
description: A standard utility refused its arguments or input.
tags: [system]
priority: -24
when:
  - regex:
      - '(?:^|\s)(?P<tool>cp|mv|rm|ln|mkdir|rmdir|chmod|chown|touch|install|stat|readlink): (?:cannot [a-z]+ |failed to [a-z]+ |missing (?:destination )?(?:file )?operand|invalid mode|target \S+ is not a directory|-r not specified; )'
      - '(?P<tool>sed): (?:-e expression #\d+, char \d+: |\d+: ".*": |no input files)'
      - '(?P<tool>tar): (?:Error is not recoverable|Exiting with failure status|\S+ (?:Cannot \w+|Not found in archive))'
      - '(?P<tool>rsync) error: \S'
      - '(?P<tool>jq): (?:error\b|parse error)'
      - '(?P<tool>awk): (?:cmd\. line:\d+: .*(?:error|fatal)|line \d+: |syntax error)'
      - '(?P<tool>grep): (?:Unmatched|Invalid|Trailing backslash)'
      - '(?P<tool>find): (?:paths must precede|missing argument to|unknown predicate)'
      - '(?P<tool>date|base64|sleep|head|tail|seq|cut): invalid (?:date|input|time interval|number|field)'
      - '(?P<tool>unzip): +cannot find or open'
      - '(?P<tool>grep): (?:brackets|parentheses|repetition-operator|empty \(sub\))'
      - '(?P<tool>tar): (?:Error opening archive|Error exit delayed)'
    per_line: true
    counterexamples:
      - "tar: Removing leading `/' from member names"
examples:
  - "sed: -e expression #1, char 9: unterminated `s' command"
  - "cp: missing destination file operand after 'a'"
advice: >-
  Run the script with `set -x` to see what {tool} really received: an empty or unquoted variable, or input that is an
  error page, is the usual cause. The GNU, BSD and BusyBox versions take different options.
---
name: shell_script_error
description: The shell could not carry out a line of a script.
tags: [system]
priority: -14
when:
  - regex:
      - '(?:line |sh: )\d+: .*(?:ambiguous redirect|not a valid identifier|bad array subscript|[Bb]ad variable name|readonly variable|value too great for base|syntax error: (?:operand expected|invalid arithmetic)|syntax error in (?:conditional )?expression|Illegal number: |numeric argument required|cannot execute binary file|: Is a directory|: Not a directory|Bad fd number|can only `return'')'
      - '(?:export: .* not a valid identifier|bash: \S+ (?:event not found|cannot execute binary file|Is a directory))'
      - '\bcd: too many arguments'
    per_line: true
    counterexamples:
      - 'line 3: all good'
examples:
  - 'deploy.sh: line 8: $out: ambiguous redirect'
  - "bash: export: `=': not a valid identifier"
advice: >-
  Run it with `bash -x` and shellcheck. Quote variables, give empty ones a default, and leave no spaces around `=`. A
  binary that cannot execute is for another system, or was passed to `sh`.
---
name: powershell_error_record
description: A PowerShell command failed.
tags: [system]
priority: -24
when:
  - regex:
      - 'FullyQualifiedErrorId ?: (?P<message>\S.*)'
      - (?P<message>Cannot (?:bind (?:argument to )?parameter|validate argument on parameter|process argument transformation) .*)
      - (?P<message>You cannot call a method on a null-valued expression|Cannot index into a null array|A positional parameter cannot be found)
      - (?P<message>Exception calling "\w+" with "\d+" argument.*)
    per_line: true
    counterexamples:
      - $ErrorActionPreference = 'Stop'
examples:
  - Cannot bind argument to parameter 'Path' because it is null.
  - '+ FullyQualifiedErrorId : PathNotFound,Microsoft.PowerShell.Commands.GetItemCommand'
advice: >-
  `$Error[0] | Format-List * -Force` shows the place and the inner exception. A null usually comes from an earlier
  command that found nothing. Check `$PSVersionTable`: Windows PowerShell 5.1 and PowerShell 7 differ.
---
name: macos_blocked
description: macOS refuses to run unsigned or quarantined code.
tags: [system]
priority: 2
when:
  - regex:
      - (?:because the developer cannot be verified|is damaged and can.t be opened|library load disallowed by system policy|not valid for use in process|Apple cannot check it for malicious software)
    per_line: true
    counterexamples:
      - 'app: valid on disk'
examples:
  - '"tool" cannot be opened because the developer cannot be verified.'
  - code signature in 'libapp.dylib' not valid for use in process
advice: >-
  Get a signed and notarised build. If you trust this one, allow it under Privacy & Security; sign a binary that you
  changed yourself with `codesign --force --sign -`.
---
name: wsl_failed
description: The Windows Subsystem for Linux could not start or install a distribution.
tags: [system]
when:
  - regex:
      - 'WslRegisterDistribution failed with error: 0x'
      - 'Error code: Wsl/\w'
    per_line: true
    counterexamples:
      - 'Default Version: 2'
examples:
  - 'WslRegisterDistribution failed with error: 0x80370102'
  - 'Error code: Wsl/Service/CreateInstance/E_FAIL'
advice: >-
  Run `wsl --update` and `wsl --shutdown`. Turn on virtualisation in the firmware and the Virtual Machine Platform
  feature, then restart Windows.
---
name: os_root_required
description: The program must run as another user.
tags: [system]
priority: -8
when:
  - regex:
      - '^(?!\W*(?:raise|throw|echo) ).*?(?:[Tt]his (?:script|command|program|installer) (?:must|needs to|has to) be run (?:as root|with (?:sudo|root|superuser))|you cannot perform this operation unless you are root|You need to be root to perform|The requested operation requires elevation)'
      - (?:Running Homebrew as root is extremely dangerous|Running as root without --no-sandbox is not supported|"root" execution of the PostgreSQL server is not permitted|Running makepkg as root is not allowed)
    per_line: true
    counterexamples:
      - Running as user app
examples:
  - This script must be run as root
  - Running as root without --no-sandbox is not supported.
advice: >-
  Use sudo or an elevated prompt where the tool needs it, and an ordinary account where it refuses root. In a container,
  set USER.
---
name: windows_batch_error
description: cmd.exe cannot parse a command or path.
tags: [system]
priority: -10
when:
  - regex:
      - The syntax of the command is incorrect\.
      - \S was unexpected at this time\.
      - The filename, directory name, or volume label syntax is incorrect
    per_line: true
    counterexamples:
      - The operation completed successfully.
examples:
  - The syntax of the command is incorrect.
  - \Tools was unexpected at this time.
advice: >-
  Run it with `echo on`. Quote paths that hold spaces or parentheses, use backslashes, and look for an empty variable or
  syntax meant for a Unix shell. A name cannot hold `:`, `*`, `?` or `|`.
---
name: windows_error_code
description: Windows reports a failure by its error code.
tags: [system]
priority: -24
when:
  - regex:
      - '(?:[Ee]rror(?: code)?|ERROR|HRESULT|[Ff]ailed with(?: error)?):? \(?(?P<code>0x800[0-9A-Fa-f]{5}|0x887[Aa]000\d)\b'
      - (?:exit code|[Ee]rror code|error status):? '?(?P<code>1603|1618|1638)\b
    per_line: true
    counterexamples:
      - 'HRESULT: 0x00000000'
examples:
  - 'Deployment failed with HRESULT: 0x80073CF3'
  - 'The installer failed with exit code: 1603'
advice: >-
  `certutil -error {code}` gives its meaning; 0x8007xxxx wraps a plain Win32 error. For an installer read its verbose
  log, finish any pending restart, and remove an older copy.
---
name: supervised_process_failed
description: A process manager reports that its program keeps exiting.
tags: [system]
priority: -31
when:
  - regex:
      - 'exited: \S+ \((?:exit status \d+|terminated by \w+[^;]*); not expected\)'
      - entered FATAL state, too many start retries
      - '(?:s6-rc: warning: unable to start service|had too many unstable restarts)'
    per_line: true
    counterexamples:
      - 'exited: setup (exit status 0; expected)'
examples:
  - 'INFO exited: web (exit status 1; not expected)'
  - 'gave up: web entered FATAL state, too many start retries too quickly'
advice: >-
  The cause is in the program's own log. Run its command by hand with the same user, folder and environment; it must
  stay in the foreground.
---
name: os_call_failed
description: A call failed with one of the system's standard error texts.
tags: [system]
priority: -26
when:
  - regex:
      - '^(?!.*(?:[Ff]alling back|[Ww]arning|WARN|ignor)).*?(?:[Ee]rror|ERROR|[Ff]ailed|FATAL|[Cc]annot|[Uu]nable to)\b[^"'']*: (?P<reason>[Ii]nvalid argument|[Bb]ad file descriptor|[Ff]unction not implemented|[Oo]peration not supported|[Nn]o such device(?: or address)?|[Nn]o such process|[Rr]esource temporarily unavailable|[Nn]o buffer space available|[Ff]ile too large|[Mm]essage too long|[Pp]rotocol not (?:available|supported)|Value too large for defined data type|[Ii]s a directory|[Nn]ot a directory|[Dd]irectory not empty)(?: \(\d+\))?[."]?\s*$'
    per_line: true
    counterexamples:
      - Checking for an invalid argument
examples:
  - 'Failed to open the camera: No such device'
  - 'error: setsockopt failed: Protocol not available'
advice: >-
  The system answered "{reason}". Check the path or the device that the call was given, and whether this file system,
  container or system version offers the feature.
advice_variants:
  - platform: linux
    advice: >-
      The kernel answered "{reason}". `strace -f` shows the call and its arguments. Check the path or device, and
      whether this file system, container or kernel version offers the feature.

name: git_conflict
role: error
starts: '^CONFLICT \([\w/ -]+\): (?:Merge conflict in (?P<file>.+))?'
continues: '^Automatic merge failed'
examples:
  - text: |
      Auto-merging f
      CONFLICT (content): Merge conflict in f
      Automatic merge failed; fix conflicts and then commit the result.
    message: 'CONFLICT (content): Merge conflict in f'
    file: f
    first_line: 2
    last_line: 3
---
name: git_push_rejected
role: error
priority: 1
starts: '^! \[(?:remote )?rejected\] '
above: '^(?:remote:|To )'
continues: '^(?:error: failed to push|hint: )'
examples:
  - text: |
      To ../repo.git
       ! [rejected]        topic -> main (non-fast-forward)
      error: failed to push some refs to '../repo.git'
      hint: Updates were rejected because the tip of your current branch is behind
      Done
    message: '! [rejected]        topic -> main (non-fast-forward)'
    last_line: 4
---
name: download_failed
role: error
starts: '^(?:curl: \(\d+\) |wget: |(?:[\d-]+ [\d:]+ )?ERROR \d{3}: )'
examples:
  - text: |
      curl: (22) The requested URL returned error: 404
    message: 'curl: (22) The requested URL returned error: 404'
    last_line: 1
---
# Only a warning, so that the failed download before it goes first.
name: archive_unreadable
role: warning
kind: other
starts:
  - '^(?:gzip|xz|bzip2): .*(?:not in gzip format|unexpected end of file|File format not recognized|not a bzip2 file)'
  - '^tar(?: \(child\))?: (?:invalid magic|short read|This does not look like a tar)'
  - '^End-of-central-directory signature not found'
indented: true
continues: '^(?:tar(?: \(child\))?: |a zipfile, or it|latter case the|the last disk|unzip: +cannot find zipfile)'
examples:
  - text: |
      gzip: stdin: not in gzip format
      tar: Child returned status 1
      tar: Error is not recoverable: exiting now
      Done
    message: 'gzip: stdin: not in gzip format'
    last_line: 3
---
name: docker_daemon_error
role: error
priority: 1
starts:
  - '^(?:docker: |ERROR: )?Error response from daemon: (?P<message>.*)'
  - '^(?:docker: |ERROR: )?(?P<message>Cannot connect to the Docker daemon .*)'
  - '^(?P<message>(?:COPY|ADD) failed: .*|invalid reference format.*|OCI runtime \w+ failed: .*)'
  - '^standard_init_linux\.go:\d+: (?P<message>exec user process caused.*)'
continues: '^(?:See|Run) ''docker .*--help'''
examples:
  - text: |
      docker: Error response from daemon: Conflict. The container name "/cart" is already in use.
      See 'docker run --help'.
      Done
    message: Conflict. The container name "/cart" is already in use.
    last_line: 2
---
name: docker_image_missing
role: error
priority: 2
kind: dependency
starts:
  - '^(?:docker: )?(?:Error response from daemon: )?(?P<message>manifest for \S+ not found.*)'
  - '^(?:docker: )?(?:Error response from daemon: )?(?P<message>(?:pull access denied for|no matching manifest for) .*)'
examples:
  - text: |
      Error response from daemon: manifest for shop/cart:9 not found: manifest unknown
    message: 'manifest for shop/cart:9 not found: manifest unknown'
    last_line: 1
---
name: dockerfile_parse_error
role: error
priority: 2
kind: config
starts: '(?P<message>[Dd]ockerfile parse error (?:on )?line \d+: .*)'
examples:
  - text: |
      Error response from daemon: dockerfile parse error line 3: unknown instruction: RNU
    message: 'dockerfile parse error line 3: unknown instruction: RNU'
    last_line: 1
---
name: hadolint_finding
role: diagnostic
kind: lint
starts: '^(?P<file>[^\s:]+):(?P<line>\d+) (?P<message>(?:DL|SC)\d{4} (?:error|warning): .*)'
examples:
  - text: |
      Dockerfile:3 DL3008 warning: Pin versions in apt get install.
    message: 'DL3008 warning: Pin versions in apt get install.'
    file: Dockerfile
    file_line: 3
    last_line: 1
counterexamples:
  - 'Dockerfile:3 DL3059 info: Multiple consecutive `RUN` instructions.'
---
name: helm_lint_error
role: diagnostic
kind: lint
after: '^==> Linting '
starts: '^\[ERROR\] (?:templates/\S*|\S+\.yaml|): (?P<message>.*)'
indented: true
fields:
  - '(?P<file>[\w./-]+\.(?:yaml|tpl)):(?P<line>\d+)'
  - '^ +executing .*:\n +(?P<message>.+)'
examples:
  - text: |
      ==> Linting shop
      [INFO] Chart.yaml: icon is recommended
      [ERROR] templates/: shop/templates/a.yaml:1:13
        executing "shop/templates/a.yaml" at <.Values.absent.size>:
          nil pointer evaluating interface {}.size

      Error: 1 chart(s) linted, 1 chart(s) failed
    message: nil pointer evaluating interface {}.size
    file: shop/templates/a.yaml
    file_line: 1
    first_line: 3
    last_line: 5
---
name: helm_error
role: error
priority: 1
kind: config
starts:
  - '^Error: (?P<message>(?:INSTALLATION|UPGRADE) FAILED: .*)'
  - '^Error: (?P<message>(?:template: |(?:YAML )?parse error (?:on|at) |execution error at )?\(?\S+/templates/.*)'
indented: true
fields:
  - '(?P<file>[\w./-]+\.(?:yaml|tpl)):(?P<line>\d+)'
  - '^ +executing .*:\n +(?P<message>.+)'
examples:
  - text: |
      Error: shop/templates/a.yaml:1:13
        executing "shop/templates/a.yaml" at <.Values.absent.size>:
          nil pointer evaluating interface {}.size

      Use --debug flag to render out invalid YAML
    message: nil pointer evaluating interface {}.size
    file: shop/templates/a.yaml
    file_line: 1
    last_line: 3
---
name: kubectl_error
role: error
starts:
  - '^Error from server(?: \(\w+\))?: '
  - '^(?:Unable to connect to the server: |The connection to the server \S+ was refused)'
  - '^The [A-Z]\w+ "\S+" is invalid: '
continues: '^\* '
examples:
  - text: |
      Error from server (NotFound): deployments.apps "cart" not found
    message: 'Error from server (NotFound): deployments.apps "cart" not found'
    last_line: 1
---
name: terraform_error
role: diagnostic
priority: 1
kind: config
after: '^╷$'
starts: '^Error: (?P<message>.*)'
until: '^╵$'
requires: '\n'
fields:
  - '^ +on (?P<file>\S+) line (?P<line>\d+)'
source: '^ +\d+: '
examples:
  - text: |
      ╷
      │ Error: Reference to undeclared input variable
      │
      │   on main.tf line 2, in output "a":
      │    2:   value = var.missing
      │
      │ An input variable with the name "missing" has not been declared. This
      │ variable can be declared with a variable "missing" {} block.
      ╵
    message: Reference to undeclared input variable
    file: main.tf
    file_line: 2
    first_line: 2
    last_line: 8
---
# As Terraform prints with `-no-color`.
name: terraform_error_without_frame
role: diagnostic
kind: config
starts: '^Error: (?P<message>.*)'
indented: true
continues: '^(?:[A-DF-VX-Z][a-z]* [a-z"]|[a-z]+ [a-z"])'
blank_lines: 1
requires: '^ +on \S+\.tf\w* line '
fields:
  - '^ +on (?P<file>\S+) line (?P<line>\d+)'
source: '^ +\d+: '
examples:
  - text: |
      Error: Reference to undeclared input variable

        on main.tf line 2, in output "a":
         2:   value = var.missing

      An input variable with the name "missing" has not been declared. This
      variable can be declared with a variable "missing" {} block.

      Error: Unsupported argument
    message: Reference to undeclared input variable
    file: main.tf
    file_line: 2
    last_line: 7
counterexamples:
  - 'Error: the basket is empty'
---
name: ansible_failure
role: diagnostic
kind: other
starts: '^(?:fatal|failed): \[[^\]]+\].*(?:FAILED!|UNREACHABLE!|\(item=.*\)) =>(?: |$)'
above: '^(?:TASK \[|task path: |An exception occurred during task execution)'
indented: true
continues: '^\}$'
fields:
  - 'The error was: (?P<message>.+)'
  - '"stderr": "(?P<message>(?:[^"\\]|\\.)+)'
  - '"msg": "(?P<message>(?:[^"\\]|\\.)+)'
  - '^ +(?:stderr|msg): (?:[|>]-?\n +)?(?P<message>[^''\s].*)'
  - '^task path: (?P<file>\S+):(?P<line>\d+)'
examples:
  - text: |
      TASK [Read settings] ***********************************************************
      fatal: [localhost]: FAILED! => {"msg": "non-zero return code", "rc": 1, "stderr": "cat: a.ini: No such file"}

      PLAY RECAP *********************************************************************
    message: 'cat: a.ini: No such file'
    last_line: 2
---
# Since version 2.19, Ansible first shows where the failed task is written.
name: ansible_task_error
role: diagnostic
kind: other
starts: '^\[ERROR\]: Task failed: (?P<message>.*)'
above: '^TASK \['
continues: '^.'
blank_lines: 1
until: '^(?:TASK \[|PLAY |RUNNING HANDLER |NO MORE HOSTS)'
fields:
  - '"stderr": "(?P<message>(?:[^"\\]|\\.)+)'
  - '^Origin: (?P<file>\S+?):(?P<line>\d+)'
source: '^ *\d+ '
examples:
  - text: |
      TASK [Read settings] ***********************************************************
      [ERROR]: Task failed: Module failed: non-zero return code
      Origin: /srv/app/play/site.yml:7:7

      7     - name: Read settings
              ^ column 7

      fatal: [localhost]: FAILED! => {"msg": "non-zero return code", "rc": 1, "stderr": "cat: a.ini: No such file"}

      PLAY RECAP *********************************************************************
    message: 'cat: a.ini: No such file'
    file: /srv/app/play/site.yml
    file_line: 7
    last_line: 8
---
name: ansible_ignored
role: harmless
priority: 1
starts:
  - '^(?:fatal|failed): \[[^\]]+\].*(?:FAILED!|\(item=.*\)) =>'
  - '^\[ERROR\]: Task failed: '
continues: '^.'
blank_lines: 1
until: '^(?:TASK \[|PLAY |RUNNING HANDLER )'
through: '^\.\.\.ignoring$'
requires: '^\.\.\.ignoring$'
examples:
  - text: |
      [ERROR]: Task failed: Module failed: non-zero return code
      Origin: /srv/app/play/site.yml:4:7

      4     - name: Optional probe
              ^ column 7

      fatal: [localhost]: FAILED! => {"changed": true, "msg": "non-zero return code", "rc": 1}
      ...ignoring

      TASK [Read settings] ***********************************************************
    last_line: 8
counterexamples:
  - |
    fatal: [localhost]: FAILED! => {"changed": true, "msg": "non-zero return code", "rc": 1}

    TASK [Optional probe] **********************************************************
    ...ignoring
---
name: coverage_too_low
role: error
priority: 1
kind: test
starts: '^(?:FAIL Required test coverage|ERROR: Coverage for \w+ \(|Jest: .* coverage threshold|Coverage failure: )'
examples:
  - text: |
      FAIL Required test coverage of 90% not reached. Total coverage: 82.00%
    message: 'FAIL Required test coverage of 90% not reached. Total coverage: 82.00%'
    last_line: 1

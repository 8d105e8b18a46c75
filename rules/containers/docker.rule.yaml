name: docker_daemon_unreachable
description: The Docker daemon is not running.
tags: [docker]
priority: 10
when:
  - regex:
      - (?:Cannot|Couldn.t|[Ff]ailed to) connect to (?:the )?[Dd]ocker (?:daemon|API)
      - 'error during connect: .*(?:docker_engine|[Dd]ocker)'
      - '^(?!\W*(?:raise|throw|echo) ).*?Error while fetching server API version'
      - Could not find a valid Docker environment
      - Is the docker daemon running\?
      - (?:Cannot connect to Podman|unable to connect to Podman socket)
      - '(?:docker|podman)\.sock: connect: (?:no such file|connection refused)'
      - connect (?:ENOENT|ECONNREFUSED) \S*docker\.sock
      - '(?:docker: |image \S+ )error during connect'
      - 'open //\./pipe/docker\w+:'
      - (?:cannot connect to the Docker daemon|An HTTP request took too long to complete\. Retry with)
      - 'Windows named pipe error:'
    per_line: true
    counterexamples:
      - Sending build context to Docker daemon
examples:
  - 'docker.errors.DockerException: Error while fetching server API version'
  - 'java.lang.IllegalStateException: Could not find a valid Docker environment.'
  - Cannot connect to the Docker daemon at unix:///var/run/docker.sock. Is the docker daemon running?
  - 'error during connect: open //./pipe/docker_engine: The system cannot find the file specified.'
  - 'dial unix /run/docker.sock: connect: no such file or directory'
advice: >-
  Start Docker Desktop or run `sudo systemctl start docker`. If it is running, check `docker context ls` and
  DOCKER_HOST.
---
name: docker_socket_permission
description: This user may not use the Docker socket.
tags: [docker]
priority: 15
when:
  - regex:
      - permission denied while trying to connect to the [Dd]ocker
      - 'docker\.sock: connect: permission denied'
    per_line: true
    counterexamples:
      - API listen on /var/run/docker.sock
examples:
  - 'dial unix /var/run/docker.sock: connect: permission denied'
  - Got permission denied while trying to connect to the Docker daemon socket at unix:///var/run/docker.sock
advice: >-
  Run `sudo usermod -aG docker $USER` and log in again. That group has root's power, so consider rootless Docker on a
  shared machine.
---
name: docker_port_allocated
description: A published port is taken.
tags: [docker]
priority: 5
when:
  - regex:
      - port is already allocated
      - '[Pp]orts are not available: '
      - driver failed programming external connectivity
      - failed to bind host port
    per_line: true
    counterexamples:
      - 0.0.0.0:8080->80/tcp
examples:
  - 'Bind for 0.0.0.0:8080 failed: port is already allocated'
  - 'Error response from daemon: Ports are not available: exposing port TCP 0.0.0.0:80'
advice: Find the container with `docker ps` and stop it, or publish another host port.
---
name: docker_name_in_use
description: A container of that name exists.
tags: [docker]
when:
  - regex: name .?/?(?P<container>\w[\w.-]*).? is already in use by
    per_line: true
    counterexamples:
      - Container web Started
examples:
  - 'Error response from daemon: Conflict. The container name "/web" is already in use by container "1a2b3c".'
  - Conflict. The name "db" is already in use by container 1a2b3c.
advice: >-
  Reuse it with `docker start {container}`, or remove it with `docker rm {container}`. `docker run --rm` leaves none
  behind.
---
name: docker_copy_source_missing
description: A file to copy is not in the build context.
tags: [docker]
when:
  - regex:
      - '(?:COPY|ADD) failed: .*(?:no such file|not found|[Ff]orbidden path|no source files)'
      - failed to (?:compute cache key|calculate checksum).*not found
      - 'failed to build: lstat \S+ no such file'
      - 'failed to (?:solve|walk): .*lstat \S+ no such file'
      - '(?:COPY|ADD) failed: \S'
      - 'error checking context:'
    per_line: true
    counterexamples:
      - '#5 [2/4] COPY app.jar /'
examples:
  - 'COPY failed: file not found in build context or excluded by .dockerignore: stat app.jar: file does not exist'
  - 'ERROR: failed to solve: failed to compute cache key: "/app.jar": not found'
  - "ERROR: Service 'web' failed to build: lstat src: no such file or directory"
  - 'ERROR: failed to solve: lstat /src: no such file or directory'
advice: >-
  Sources are relative to the build context, the last argument of `docker build`, and must lie inside it. Check
  .dockerignore too.
---
name: docker_file_missing
description: Docker cannot find the Dockerfile or the Compose file.
tags: [docker]
when:
  - regex:
      - failed to read dockerfile
      - unable to evaluate symlinks in Dockerfile path
      - Cannot locate specified Dockerfile
      - 'no configuration file provided: not found'
      - Can.t find a suitable configuration file in this directory
      - 'unable to prepare context: path .* not found'
      - (?:env file \S+ not found|Couldn.t find env file)
      - build path \S+ either does not exist
      - 'unable to prepare context: \S'
    per_line: true
    counterexamples:
      - load build definition from Dockerfile
examples:
  - 'no configuration file provided: not found'
  - 'ERROR: failed to solve: failed to read dockerfile: open Dockerfile: no such file or directory'
  - 'unable to prepare context: unable to evaluate symlinks in Dockerfile path'
  - 'Cannot locate specified Dockerfile: Dockerfile'
  - "ERROR: Can't find a suitable configuration file in this directory or any parent."
  - 'unable to prepare context: path "web" not found'
  - env file /app/.env not found
  - 'ERROR: build path /app/web either does not exist, is not accessible, or is not a valid URL.'
advice: Run the command in the folder that holds the file, or name it with `-f`. Check the name's case and extension.
---
name: docker_entrypoint_failed
description: The container's command cannot be started.
tags: [docker]
priority: 5
when:
  - regex:
      - '(?:starting container process caused|unable to start container process).*exec: '
      - exec user process caused:? .?no such file
      - '^exec \S+: no such file or directory'
      - 'OCI runtime (?:exec|create) failed: .*(?:executable file not found|no such file or directory|permission denied)'
      - Container command \S+ (?:not found or does not exist|could not be invoked)
    per_line: true
    counterexamples:
      - starting container web
examples:
  - 'OCI runtime create failed: unable to start container process: exec: "bash": executable file not found in $PATH: unknown'
  - 'standard_init_linux.go:211: exec user process caused "no such file or directory"'
  - 'exec /entrypoint.sh: no such file or directory'
  - 'OCI runtime exec failed: exec failed: executable file not found in $PATH'
advice: >-
  The program must be in the image and executable. If it is there, look for CRLF line ends, a missing interpreter, or a
  glibc binary on Alpine.
---
name: docker_mount_failed
description: A bind mount's source is missing or of the wrong kind.
tags: [docker]
when:
  - regex:
      - trying to mount a directory onto a file
      - bind source path does not exist
      - '[Mm]ounts denied: '
      - error mounting \\?"\S+ to rootfs
      - is not shared from (?:the host|OS X)
      - '[Dd]rive has not been shared'
    per_line: true
    counterexamples:
      - mounted /data
examples:
  - Are you trying to mount a directory onto a file (or vice-versa)?
  - 'invalid mount config for type "bind": bind source path does not exist: /data'
  - 'Error response from daemon: Mounts denied: The path /data is not shared from the host'
advice: >-
  Give an absolute path that exists on the daemon's host and is shared with Docker Desktop. Docker creates a folder
  where a missing file was named; remove it.
---
name: docker_container_not_running
description: The container is gone, stopped or unhealthy.
tags: [docker]
priority: -5
when:
  - regex:
      - 'Error(?: response from daemon)?: (?:No such container|[Cc]ontainer \S+ is (?:not running|restarting))'
      - 'dependency failed to start:'
      - 'Error: (?:No such (?:object|volume|network): |no container with name or ID)'
      - 'Cannot link to a non running container'
      - 'cannot join network (?:namespace )?of a non running container'
    per_line: true
    counterexamples:
      - Container app-db-1 Healthy
examples:
  - 'dependency failed to start: container app-db-1 is unhealthy'
  - 'Error response from daemon: No such container: web'
  - 'Cannot start container 1a2b3c: Cannot link to a non running container: /cache AS /web/cache'
advice: >-
  Find the container that the message names with `docker ps -a`, and read why it stopped with `docker logs`. One that
  others link to or depend on must run first.
---
name: docker_compose_not_created
description: Compose has no container to start.
tags: [docker]
when:
  - regex:
      - 'ERROR: No containers to (?:re)?start'
      - 'service "\S+" has no container to start'
    per_line: true
    counterexamples:
      - 'No stopped containers'
examples:
  - 'ERROR: No containers to start'
  - 'service "web" has no container to start'
advice: >-
  `start` only resumes containers that exist. Create them with `docker compose up -d`, from the same folder and with the
  same project name.
---
name: docker_build_step_failed
description: A RUN step of the image failed.
tags: [docker]
priority: -31
when:
  - regex:
      - process ".*" did not complete successfully
      - The command .* returned a non-zero code
      - executor failed running
    per_line: true
    counterexamples:
      - '#8 DONE 1.2s'
examples:
  - 'failed to solve: executor failed running [/bin/sh -c make]: exit code: 2'
  - 'ERROR: failed to solve: process "/bin/sh -c npm ci" did not complete successfully: exit code: 1'
  - "The command '/bin/sh -c make' returned a non-zero code: 2"
advice: >-
  The cause is in that step's own output, above; `--progress=plain` shows all of it. If the Dockerfile has not changed,
  its base image's tag or something that the step downloads has.
---
name: docker_dockerfile_invalid
description: The Dockerfile cannot be parsed.
tags: [docker]
when:
  - regex:
      - '[Dd]ockerfile parse error (?:on )?line'
      - '(?:: |^)[Uu]nknown instruction: \S'
      - base name \(\S+\) should not be blank
      - failed to parse stage name
      - '[Nn]o build stage in current context'
      - target stage \S+ could not be found
      - When using (?:COPY|ADD) with more than one source file
      - '[Tt]he Dockerfile (?:\(\S+\) )?cannot be empty'
      - invalid from flag value
      - ': file with no instructions'
      - 'failed to process ".*": (?:unexpected end of statement|missing '':'' in substitution|unsupported modifier)'
      - No image was generated\. Is your Dockerfile empty
    per_line: true
    counterexamples:
      - load build definition from Dockerfile
examples:
  - 'failed to solve: dockerfile parse error on line 14: unknown instruction: git'
  - 'failed to process "\"a": unexpected end of statement while looking for matching double-quote'
advice: >-
  Look at that line and the one before it: a missing `\` makes the rest of a command read as an instruction. Heredocs
  need BuildKit, and a variable in `FROM` needs an `ARG` above the first `FROM`.
---
name: docker_compose_invalid
description: The Compose file does not fit this version of Compose.
tags: [docker]
when:
  - regex:
      - '[Aa]dditional propert(?:y|ies) \S+ (?:is )?not allowed'
      - Unsupported config option for
      - Version in \S+ is unsupported
      - services\.\S+ must be a (?:mapping|list|string)
      - ContainerConfig'
      - has neither an image nor a build context
      - depends on undefined service
      - refers to undefined (?:volume|network)
      - '[Ii]nvalid interpolation format'
      - required variable \w+ is missing a value
      - The Compose file \S+ is invalid because
      - '(?:^|ERROR: )[Nn]o such service: \S'
      - ': invalid compose project'
      - Top.level object (?:must be a mapping|in \S+ needs to be an object)
      - contains (?:an invalid type, it should be|unsupported option:)
      - 'validating \S+\.ya?ml: \S'
      - unexpected character \S+ in variable name
      - '[Aa]dditional properties .* not allowed'
      - In file '\S+\.ya?ml', \w
    per_line: true
    counterexamples:
      - the attribute `version` is obsolete
examples:
  - "KeyError: 'ContainerConfig'"
  - services.web Additional property port is not allowed
  - "Unsupported config option for services.web: 'profiles'"
  - 'ERROR: Version in "./docker-compose.yml" is unsupported.'
  - services.web.ports must be a list
  - service "web" has neither an image nor a build context specified
  - service "web" depends on undefined service "db"
  - service "db" refers to undefined volume data
  - invalid interpolation format for services.web.command
  - required variable TOKEN is missing a value
advice: >-
  Check the key, its indentation and any variables with `docker compose config`, and use `docker compose` rather than
  the retired docker-compose 1.
---
name: docker_plugin_missing
description: The Docker client lacks a plugin or is too old.
tags: [docker]
when:
  - regex:
      - 'docker: (?:.\w+. is not a docker command|unknown command: docker)'
      - buildx component is missing
      - client version [\d.]+ is too (?:old|new)
      - client (?:is newer than server|and server don.t have same version)
    per_line: true
    counterexamples:
      - Docker Compose version v2.29.1
examples:
  - 'ERROR: BuildKit is enabled but the buildx component is missing or broken.'
  - "docker: 'compose' is not a docker command."
  - 'Error response from daemon: client version 1.41 is too old.'
  - "docker: 'buildx' is not a docker command."
advice: Install a current client with docker-compose-plugin and docker-buildx-plugin, and unset DOCKER_API_VERSION.
---
name: docker_resource_in_use
description: An image, volume or network is still in use.
tags: [docker]
when:
  - regex:
      - 'conflict: unable to (?:delete|remove)'
      - ': volume is in use'
      - has active endpoints
    per_line: true
    counterexamples:
      - 'Deleted: sha256:1a2b'
examples:
  - 'Error response from daemon: conflict: unable to delete 1a2b (must be forced) - image is being used by stopped container'
  - 'Error response from daemon: remove data: volume is in use - [1a2b]'
  - 'error while removing network: network app id 1a2b has active endpoints'
advice: Find the containers that use it with `docker ps -a`, and remove them first.
---
name: docker_network_missing
description: A Docker network is missing or cannot be created.
tags: [docker]
when:
  - regex:
      - declared as external, but could not be found
      - 'Error response from daemon: .*network \S+ not found'
      - non-overlapping IPv4 address pool
      - Pool overlaps with other one
      - address pools have been fully subnetted
      - Network "\S+" needs to be recreated
      - '[Nn]etwork \w+_default not found'
      - failed to (?:create (?:endpoint \S+ on )?network \S|set up container networking)
    per_line: true
    counterexamples:
      - Network app_default Created
examples:
  - network app declared as external, but could not be found
  - 'Error response from daemon: network 1a2b not found'
  - could not find an available, non-overlapping IPv4 address pool among the defaults
  - 'invalid pool request: Pool overlaps with other one on this address space'
  - all predefined address pools have been fully subnetted
advice: >-
  Look at `docker network ls`: create the missing one, or remove unused ones to free addresses. `docker compose up
  --force-recreate` drops stale references.
---
name: docker_runtime_broken
description: Docker's runtime or its saved state is at fault.
tags: [docker]
priority: -3
when:
  - regex:
      - 'Error response from daemon: .*(?:sandbox \S+ not found|no status provided on response|endpoint with name \S+ already exists|RW layer of container|layer does not exist|failed to start shim)'
      - error creating overlay mount
      - (?:unable to apply cgroup configuration|cgroup mountpoint does not exist)
      - parent snapshot \S+ does not exist
      - 'iptables: No chain/target/match by that name'
      - '(?:failed to export image: |failed to get layer sha256:|error creating aufs mount|failed to prepare extraction snapshot)'
    per_line: true
    counterexamples:
      - 'Storage Driver: overlay2'
examples:
  - 'Error response from daemon: sandbox 1a2b not found'
  - 'docker: Error response from daemon: error creating overlay mount to /var/lib/docker/overlay2/1a2b/merged: invalid argument'
  - 'cgroups: cgroup mountpoint does not exist: unknown'
  - 'failed to prepare extraction snapshot: parent snapshot sha256:1a2b does not exist: not found'
  - 'iptables: No chain/target/match by that name.'
advice: >-
  Restart the daemon and create the container anew. If it persists, read `journalctl -u docker`, and upgrade Docker,
  containerd and runc together.
---
name: docker_daemon_refused
description: The Docker daemon refused a request.
tags: [docker]
priority: -22
when:
  - regex:
      - 'Error response from daemon: \S'
      - 'Handler for (?:GET|POST|DELETE) \S+ returned error:'
    per_line: true
    counterexamples:
      - Sending build context to Docker daemon
examples:
  - 'Error response from daemon: invalid restart policy'
  - "docker: Error response from daemon: this node is not a swarm manager."
advice: The last part of the message is the cause. `journalctl -u docker` has the daemon's side.
---
name: docker_buildkit_required
description: The Dockerfile uses a feature that the legacy builder lacks.
tags: [docker]
priority: 2
when:
  - regex:
      - the --\w+ option requires BuildKit
      - '[Dd]ockerfile parse error.*: [Uu]nknown flag: (?:mount|chmod|link|network)\b'
    per_line: true
    counterexamples:
      - RUN --mount=type=cache,target=/root/.cache make
examples:
  - the --mount option requires BuildKit.
  - 'Error response from daemon: Dockerfile parse error line 4: Unknown flag: mount'
advice: >-
  Build with BuildKit: `docker buildx build`, or DOCKER_BUILDKIT=1, which is the default from Docker 23. An older engine
  also needs `# syntax=docker/dockerfile:1` as the first line.
---
name: docker_arguments_wrong
description: A docker command got too many or too few arguments.
tags: [docker]
when:
  - regex:
      - '"docker(?: \w+){1,2}" requires (?:exactly|at least) \d'
      - 'docker: ''docker(?: \w+){1,2}'' requires (?:at least )?\d argument'
    per_line: true
    counterexamples:
      - docker build -t app .
examples:
  - '"docker build" requires exactly 1 argument.'
  - '"docker rmi" requires at least 1 argument.'
advice: >-
  Print the command as it was expanded. An empty variable or `$(...)` drops an argument and an unquoted space adds one;
  `docker build` needs its context, such as `.`, at the end.

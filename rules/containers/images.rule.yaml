name: docker_image_not_found
description: The registry has no such image or tag, or hides it.
tags: [docker]
when:
  - regex:
      - pull access denied
      - manifest for \S+ not found
      - manifest unknown
      - failed to resolve (?:source metadata for|reference) .*not found
      - 'No such image:'
      - 'Error response from daemon: .*(?:repository|image) \S+ not found'
      - short-name \S+ did not resolve
      - ': image not known'
      - 'name unknown: (?:[Rr]epository|The repository)'
      - Tag \S+ not found in repository
      - 'Error: image \S+ not found'
      - short-name resolution enforced but
      - 'ERROR: (?:failed to solve: )?[\w-]+(?:\.[\w-]+)+(?::\d+)?/[\w./-]+[:@][\w.:@-]+: not found$'
    per_line: true
    counterexamples:
      - Unable to find image 'alpine:latest' locally
examples:
  - "Error response from daemon: pull access denied for app, repository does not exist or may require 'docker login'"
  - 'Error: manifest unknown'
  - 'Error response from daemon: No such image: app:1'
  - 'Error response from daemon: manifest for node:99 not found'
  - 'ERROR: failed to solve: failed to resolve source metadata for registry.example.com/node:99: not found'
  - 'Error response from daemon: repository app not found: does not exist or no pull access'
  - 'ERROR: registry.example/library/base:7: not found'
advice: >-
  Check the name and tag against the registry's list: old tags get deleted, and some images have no `latest`. A private
  image looks the same until you `docker login`, and a local one must be built first.
---
name: docker_registry_denied
description: The registry refused the credentials.
tags: [docker]
priority: -4
when:
  - regex:
      - requested access to the resource is denied
      - 'unauthorized: (?:authentication required|incorrect username|access token)'
      - no basic auth credentials
      - error getting credentials - err
      - 'insufficient_scope: authorization failed'
      - '[Ee]rror (?:saving|storing) credentials'
      - Cannot perform an interactive login from a non TTY
      - 'denied: (?:permission_denied|installation not allowed|Your authorization token has expired|access forbidden|denied)'
      - 'Error: Username and password required'
      - '/manifests/\S+": (?:denied|unauthorized)'
      - 'unauthorized: (?:unauthorized to access|not authorized|Not Authorized|unauthenticated|HTTP Basic)'
      - '/manifests/\S+: unauthorized: \w'
    per_line: true
    counterexamples:
      - Login Succeeded
examples:
  - 'denied: requested access to the resource is denied'
  - 'Error: no basic auth credentials'
  - 'error getting credentials - err: exit status 1'
  - 'unauthorized: authentication required'
advice: >-
  Run `docker login` for that registry before this step; a cloud registry's token lasts only hours. To push, the tag
  must be in a namespace that the account may write to, and runs for forks get no secrets.
---
name: docker_rate_limited
description: The registry's pull limit was reached.
tags: [docker]
priority: 10
when:
  - regex:
      - You have reached your (?:unauthenticated )?pull rate limit
      - 'toomanyrequests: '
    per_line: true
    counterexamples:
      - 'ratelimit-remaining: 76'
examples:
  - 'toomanyrequests: Rate exceeded'
  - You have reached your unauthenticated pull rate limit.
advice: Run `docker login` for a higher limit, pull through a mirror, or wait for the limit to reset.
---
name: docker_platform_mismatch
description: The image has no build for this platform.
tags: [docker]
priority: 10
when:
  - regex:
      - no matching manifest for \S+
      - no match for platform in manifest
      - image operating system \S+ cannot be used on this platform
      - was found but (?:does not match the specified platform|its platform)
      - no image found in (?:manifest list|image index) for architecture
    per_line: true
    counterexamples:
      - Building for platform linux/arm64
examples:
  - 'ERROR: failed to solve: no match for platform in manifest'
  - no matching manifest for linux/arm64/v8 in the manifest list entries
advice: Choose a tag that is built for this platform, or emulate with `--platform linux/amd64`.
---
name: docker_invalid_reference
description: An image name is malformed.
tags: [docker]
when:
  - contains:
      - invalid reference format
      - repository name must be lowercase
    per_line: true
    counterexamples:
      - reference format is valid
examples:
  - 'docker: invalid reference format.'
  - 'ERROR: invalid tag "App": repository name must be lowercase'
advice: >-
  Print the image's name as it was expanded: it must be lower case, with no empty tag and no `/` in the tag. A variable
  in `FROM` needs an `ARG` above the first `FROM`, with a default or a `--build-arg`.

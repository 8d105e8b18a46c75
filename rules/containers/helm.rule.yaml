name: helm_release_stuck
description: An earlier Helm operation blocks this one.
tags: [kubernetes, helm]
when:
  - regex:
      - another operation \(install/upgrade/rollback\) is in progress
      - has no deployed releases
      - cannot re-?use a name that is still in use
    per_line: true
    counterexamples:
      - 'STATUS: deployed'
examples:
  - 'Error: UPGRADE FAILED: another operation (install/upgrade/rollback) is in progress'
  - 'Error: UPGRADE FAILED: "web" has no deployed releases'
  - 'Error: INSTALLATION FAILED: cannot re-use a name that is still in use'
advice: >-
  Look at `helm history`. If nothing else is running, `helm rollback` to the last good revision, and deploy with `helm
  upgrade --install`.
---
name: helm_template_failed
description: A chart's template uses a value that is not set.
tags: [kubernetes, helm]
when:
  - regex:
      - nil pointer evaluating interface
      - 'Error: .*(?:parse|execution) error at \('
      - 'template: \S+:\d+(?::\d+)?: executing "'
      - (?:YAML parse|render) error (?:on|in) \S+/templates/
      - values don.t meet the specifications of the schema
      - parse error in "?\S+/templates/
    per_line: true
    counterexamples:
      - helm template web .
unless:
  - regex: '[Ee]rror building site: '
    per_line: true
examples:
  - 'at <.Values.image.tag>: nil pointer evaluating interface {}.tag'
  - 'Error: parse error at (web/templates/app.yaml:4): function "foo" not defined'
  - 'Error: template: web/templates/service.yaml:4:11: executing "web/templates/service.yaml" at <include "name" .>: error calling include'
advice: Set the value or guard it with `with` or `default`. `helm template --debug` shows the output.
---
name: helm_resource_not_owned
description: An object of the chart exists and belongs to no release, or to another.
tags: [kubernetes, helm]
when:
  - regex:
      - cannot be imported into the current release
      - rendered manifests contain a (?:new )?resource that already exists
    per_line: true
    counterexamples:
      - Release "web" does not exist. Installing it now.
examples:
  - Service "web" exists and cannot be imported into the current release
  - 'Error: rendered manifests contain a resource that already exists.'
advice: >-
  See who made it with `kubectl get -o yaml`. Remove it, turn it off in the chart's values, or adopt it with
  `--take-ownership` (Helm 3.17).
---
name: helm_chart_not_found
description: Helm cannot find the chart or its dependencies.
tags: [kubernetes, helm]
priority: -3
when:
  - regex:
      - 'Error: .*(?:repo \S+ not found|failed to download "|chart "[^"]+" .*not found|Chart\.yaml file is missing)'
      - found in (?:Chart|requirements)\.yaml, but missing in charts/
      - is not a valid chart repository
      - no repository definition for
      - (?:no cached repo found|no chart (?:version|name) found|no repositories (?:found|configured)|non-absolute URLs should be in form of repo_name)
      - (?:Chart|requirements)\.lock\)? is out of sync
    per_line: true
    counterexamples:
      - Successfully got an update from the "team" chart repository
examples:
  - 'Error: INSTALLATION FAILED: repo team not found'
  - 'Error: found in Chart.yaml, but missing in charts/ directory: redis'
  - 'Error: looks like "https://charts.example.com" is not a valid chart repository or cannot be reached'
  - 'Error: no repository definition for https://charts.example.com'
advice: >-
  Run `helm repo add` and `helm repo update`, and check the version with `helm search repo -l`. A local chart needs
  `helm dependency build`.

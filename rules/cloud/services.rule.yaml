name: aws_call_refused
description: An AWS service refused the call.
tags: [cloud]
priority: -16
when:
  - regex:
      - An error occurred \((?P<code>[\w.]+)\) when calling the \w+ operation
      - 'operation error [\w ]+: \w+, .*?(?:api error |RequestID: [\w-]*, )(?P<code>[A-Z][\w.]+):'
      - '\(Service: \w+; Status Code: \d+; Error Code: (?P<code>[\w. ]+);'
      - '\.model\.(?P<code>\w+): .*\(Service: \w+, Status Code: \d'
      - '(?P<code>[A-Z][\w.]+): .*status code: [45]\d\d, request id:'
      - <Error><Code>(?P<code>[\w.]+)</Code>
      - '(?:botocore\.errorfactory\.|Aws::\w+::Errors::)(?P<code>\w+)(?:: | \(|\))'
    per_line: true
    counterexamples:
      - 'except botocore.exceptions.ClientError as error:'
examples:
  - 'An error occurred (ValidationError) when calling the CreateStack operation: Template format error'
  - 'operation error EC2: RunInstances, https response error StatusCode: 400, RequestID: 1a, api error InvalidParameterValue: bad type'
advice: >-
  Look up {code} under the operation's errors in the service's API reference. Validation and parameter codes mean the
  request must change; state and conflict codes mean waiting for the resource. Confirm the account and region with `aws
  sts get-caller-identity`.
---
name: cloud_resource_not_found
description: The cloud resource does not exist in this account, project or region.
tags: [cloud]
priority: -6
when:
  - regex:
      - '(?:occurred \(|<Code>|api error |Error Code: |Code[=:] ?"?|ERROR: \(|^\()(?:NoSuch(?:Bucket|Key|Entity)|ResourceNotFound\w*|ResourceGroupNotFound|SubscriptionNotFound|\w+\.NotFound|BlobNotFound|ContainerNotFound)\b'
      - The specified (?:bucket|key|blob|container) does not exist
      - 'ResourceNotFoundException: \S'
      - 'googleapi: Error 404: '
      - 'api_core\.exceptions\.NotFound: '
      - 'Invalid\w+\.NotFound: The'
    per_line: true
    counterexamples:
      - 'except client.exceptions.ResourceNotFoundException:'
examples:
  - An error occurred (NoSuchBucket) when calling the ListObjectsV2 operation
  - "googleapi: Error 404: The resource 'projects/demo/zones/a' was not found, notFound"
advice: >-
  Check the exact name, and the account, project or subscription and region that the credentials select. A resource that
  was just created may take a moment to be visible.
---
name: cloud_quota_exceeded
description: A cloud quota is used up, or the region has no capacity.
tags: [cloud]
priority: 2
when:
  - regex:
      - '(?:occurred \(|api error |Error Code: |Code[=:] ?"?|ERROR: \(|: )(?:\w*LimitExceeded(?:Exception)?|ServiceQuotaExceededException|InsufficientInstanceCapacity|QuotaExceeded|SkuNotAvailable|ZonalAllocationFailed)["):;]'
      - Quota (?:.\w+. exceeded|exceeded for (?:quota )?(?:metric|aiplatform))
      - does not have enough resources available to fulfill the request
      - results in exceeding approved .*quota
    per_line: true
    counterexamples:
      - 'Quota: 8 of 24 CPUs in use'
examples:
  - An error occurred (VpcLimitExceeded) when calling the CreateVpc operation
  - "Quota 'CPUS' exceeded. Limit: 8.0 in region europe-west1."
advice: >-
  Free unused resources or ask for a higher quota in that region; for a rate, slow down. For capacity, try another zone
  or machine size.
---
name: aws_region_wrong
description: The AWS region or endpoint is missing or wrong.
tags: [cloud]
priority: 2
when:
  - regex:
      - 'Could not connect to the endpoint URL: '
      - must be addressed using the specified endpoint
      - the region \S+ is wrong; expecting
      - '(?:Error: Region is missing|Missing region in config|MissingRegion: |Unable to (?:load|find a) region (?:from|via)|IllegalLocationConstraintException\))'
    per_line: true
    counterexamples:
      - Using region eu-west-1
examples:
  - 'Could not connect to the endpoint URL: "https://service.eu-west-1a.example.com/"'
  - 'ConfigError: Missing region in config'
advice: >-
  Set AWS_REGION to the resource's own region (`eu-west-1`, not a zone such as `eu-west-1a`), and check any endpoint
  override and proxy.
---
name: cloudformation_stack_failed
description: A CloudFormation resource failed and the stack rolled back.
tags: [cloud]
priority: -12
when:
  - regex:
      - (?:CREATE|UPDATE|DELETE)_FAILED[ |:]+(?:AWS::|Custom::|\w+ \(AWS::)
      - 'Resource handler returned message: '
      - is in \w*ROLLBACK_\w+ state and can ?not be updated
      - The following resource\(s\) failed to (?:create|update|delete)
      - '(?:failed creation, it may need to be manually deleted|failed to deploy: \w*ROLLBACK|Failed to create(?:/update)? the (?:stack|changeset))'
      - Has the environment been bootstrapped\?
      - (?:CREATE|UPDATE|DELETE)_FAILED \| \w
      - '"ResourceStatus": "(?:CREATE|UPDATE|DELETE)_FAILED"'
    per_line: true
    counterexamples:
      - CREATE_COMPLETE | AWS::S3::Bucket | Assets
examples:
  - CREATE_FAILED | AWS::Lambda::Function | Handler
  - Stack:web is in ROLLBACK_COMPLETE state and can not be updated.
advice: >-
  The earliest FAILED event in `aws cloudformation describe-stack-events` holds the cause; later ones are cancellations.
  A stack in ROLLBACK_COMPLETE must be deleted before another try. CDK needs `cdk bootstrap` once per account and
  region.
---
name: gcp_api_disabled
description: The Google Cloud API or billing is not enabled for the project.
tags: [cloud]
priority: 3
when:
  - regex:
      - has not been used in project \S+ before or it is disabled
      - API \[\S+\] not enabled on project
      - (?:requires billing to be enabled|[Bb]illing account for project \S+ is not found|API requires a quota project)
    per_line: true
    counterexamples:
      - 'Operation finished: the API is enabled'
examples:
  - Cloud Run API has not been used in project 123 before or it is disabled.
  - This API method requires billing to be enabled.
advice: >-
  Run `gcloud services enable` for it, link a billing account, and wait a few minutes. If the project is not yours, set
  one with `gcloud auth application-default set-quota-project`.
---
name: gcp_call_refused
description: A Google Cloud service refused the call.
tags: [cloud]
priority: -16
when:
  - regex:
      - 'googleapi: Error (?P<message>\d+: .*)'
      - 'ERROR: \(gcloud\.[\w.-]+\) (?P<message>\S.*)'
      - 'google\.(?:api_core|auth|cloud)\.exceptions\.(?P<message>\w+: .*)'
      - 'googleapiclient\.errors\.HttpError: (?P<message><.*)'
      - 'ERROR: gcloud crashed (?P<message>\(.*)'
    per_line: true
    counterexamples:
      - Updated property [core/project].
examples:
  - "googleapi: Error 400: Invalid value for field 'resource.name', invalid"
  - 'ERROR: (gcloud.run.deploy) PERMISSION_DENIED: The caller does not have permission'
advice: >-
  Confirm the account and project with `gcloud config list`. 403 or PERMISSION_DENIED needs the named permission granted
  to that identity; 400 names a bad field; 409 means it exists or is being changed. `--log-http` shows the exchange.
---
name: azure_login_failed
description: Microsoft Entra ID refused or could not find the credentials.
tags: [cloud]
priority: 2
when:
  - regex:
      - 'AADSTS\d{5,}: \S'
      - (?:DefaultAzureCredential failed to retrieve a token|\w+Credential authentication (?:failed|unavailable))
      - '[Pp]lease run .az login. to (?:set ?up|access)'
      - No subscriptions found for
    per_line: true
    counterexamples:
      - Run az login before you begin.
examples:
  - 'AADSTS7000215: Invalid client secret provided.'
  - "ERROR: Please run 'az login' to setup account."
advice: >-
  Run `az login --tenant ID`, or check the client ID, tenant and the secret's value (not its ID) and expiry. For a
  federated credential the subject must match exactly. The AADSTS number identifies the cause.
---
name: azure_call_refused
description: An Azure service refused the call.
tags: [cloud]
priority: -16
when:
  - regex:
      - '(?:Original Error|autorest/azure: Service returned an error)\b.*Code="(?P<code>\w+)"'
      - Code="(?P<code>\w+)" Message="
      - 'azure\.core\.exceptions\.(?P<code>\w+): \S'
      - 'unexpected status \d+ .*with error: (?P<code>\w+):'
      - '^\s*(?:│ )?ERROR CODE: (?P<code>[A-Z][a-z]\w+)'
      - '^ERROR: \((?P<code>[A-Z][a-z]+[A-Z]\w+)\) \S'
      - '"code": ?"(?P<code>DeploymentFailed|InvalidTemplate\w*|AuthorizationFailed)"'
      - 'Azure\.(?P<code>RequestFailedException): \S'
    per_line: true
    counterexamples:
      - '"provisioningState": "Succeeded"'
examples:
  - 'ERROR: (AuthorizationFailed) The client does not have authorization to perform action'
  - Status=400 Code="InvalidParameter" Message="The value is not allowed."
advice: >-
  The code is {code}; the innermost `details` entry holds the cause. Confirm the subscription with `az account show`.
  Authorization codes need a role assignment, which takes minutes to apply; a missing registration needs `az provider
  register`.
---
name: ansible_task_failed
description: An Ansible task failed or its host could not be reached.
tags: [cloud]
priority: -27
when:
  - regex:
      - 'fatal: \[(?P<host>[^\]]+)\]: (?:FAILED|UNREACHABLE)! =>'
      - (?P<host>\S+) \| (?:FAILED|UNREACHABLE)! =>
      - '^failed: \[(?P<host>[^\]]+)\] \(item='
    per_line: true
    counterexamples:
      - 'web1 : ok=4 changed=1 unreachable=0 failed=0'
examples:
  - 'fatal: [web1]: FAILED! => {"changed": false, "msg": "non-zero return code"}'
  - 'web1 | UNREACHABLE! => {"changed": false}'
advice: >-
  Read `msg` and `stderr` in the result, and rerun with `-vvv --limit {host}`. UNREACHABLE is about ssh: test the same
  user and key by hand.
---
name: ansible_playbook_invalid
description: Ansible cannot resolve a module, role or variable of the playbook.
tags: [cloud]
when:
  - regex:
      - (?:couldn.t resolve module/action|no (?:module/)?action detected in task|conflicting action statements:)
      - ERROR! (?:the (?:role|playbook):? \S+ (?:was not|could not be) found|\S+ is not a valid attribute for a|Syntax Error while loading YAML|Attempting to decrypt but no vault)
      - '(?:The task includes an option with an undefined variable|AnsibleUndefinedVariable: |Unsupported parameters for \(\S+\) module|Failed to import the required Python library)'
      - ^ERROR! (?:[Uu]nexpected Exception|[Ii]nvalid|We were unable|A (?:playbook|malformed)|The (?:requested handler|field|tasks|conditional)|[Cc]ould not find|Unable to retrieve|this task|no action|\[DEPRECATED\])
    per_line: true
    counterexamples:
      - PLAY RECAP
examples:
  - ERROR! couldn't resolve module/action 'community.general.ufw'.
  - "AnsibleUndefinedVariable: 'port' is undefined"
advice: >-
  Install the collections and roles with `ansible-galaxy install -r requirements.yml`, and Python libraries on the
  managed host. Check spelling, indentation and variables with `--syntax-check` and `ansible-inventory --host`.
---
name: ci_workflow_invalid
description: The CI service rejects the workflow or an input of a step.
tags: [cloud]
when:
  - regex:
      - (?:Invalid workflow file|The (?:workflow|template) is not valid\.)
      - "Unrecognized named-value: '"
      - Unable to process file command '
      - 'config contains unknown keys?: '
      - No such DSL method '
      - every step must define a .uses. or .run. key
      - "Unable to process command '::"
    per_line: true
    counterexamples:
      - Workflow file is valid
examples:
  - "The workflow is not valid. Unrecognized named-value: 'secrets'."
  - "The workflow is not valid. .github/workflows/ci.yml (Line: 9, Col: 5): Unexpected value 'step'"
advice: >-
  Check the file with actionlint or the service's own validator, which gives the place. A misplaced key is usually wrong
  indentation, and an unknown name may belong to a context or plugin that is not available there.
---
name: aws_request_invalid
description: An AWS SDK or service rejected the parameters.
tags: [cloud]
priority: -15
when:
  - regex:
      - '^(?!\W*(?:raise|throw|echo) ).*?Parameter validation failed:'
      - '\b(?:InvalidParameter(?:Value|Combination)?(?:Exception)?|MalformedPolicy(?:Document)?(?:Exception)?|InvalidRequestException|ResourceConflictException|ResourceInUseException|ConditionalCheckFailedException|DependencyViolation|UnrecognizedClientException): [A-Z]'
      - 'Template (?:format )?error: [A-Za-z]'
      - 'botocore\.exceptions\.\w+Error: \S'
      - 'aws(?:\.exe)?: error: (?:argument|the following arguments)'
    per_line: true
    counterexamples:
      - 'except botocore.exceptions.ParamValidationError:'
examples:
  - 'botocore.exceptions.ParamValidationError: Parameter validation failed:'
  - 'InvalidParameterValueException: Unzipped size must be smaller than 262144000 bytes'
advice: >-
  Compare the named parameter with the API reference: its type, limits and the resource's present state. A parameter or
  command that is unknown needs a newer SDK or CLI.
---
name: serverless_function_failed
description: A cloud function or container did not start or finish.
tags: [cloud]
priority: -11
when:
  - regex:
      - Runtime\.(?:ImportModuleError|HandlerNotFound|ExitError|UserCodeSyntaxError|InvalidEntrypoint|MalformedHandlerName)\b
      - Task timed out after [\d.]+ seconds
      - (?:failed to start and listen on the port|Failed to start and then listen on the port|Web process failed to bind to \$PORT)
      - '(?:CannotPullContainerError|ResourceInitializationError|CannotStartContainerError): '
    per_line: true
    counterexamples:
      - 'REPORT RequestId: 1a Duration: 20 ms'
examples:
  - 'Runtime.HandlerNotFound: index.handler is undefined or not exported'
  - Task timed out after 3.00 seconds
advice: >-
  Read the instance's own log. The handler's path must fit the package, with dependencies built for that platform, and a
  server must listen on 0.0.0.0 and $PORT. A timeout in a private network is often a missing route out.
---
name: virtual_machine_failed
description: The hypervisor could not start the virtual machine.
tags: [cloud]
priority: -10
when:
  - regex:
      - 'VBoxManage(?:\.exe)?: error: \S'
      - (?:VT-x is (?:not available|disabled)|AMD-V is (?:not available|disabled)|Could not access KVM kernel module|Timed out while waiting for the machine to boot|Vagrant was unable to mount VirtualBox shared folders)
      - '(?:libvirt\.libvirtError: |Call to virDomain\w+ failed: |virError\(Code=\d)'
    per_line: true
    counterexamples:
      - Machine booted and ready!
examples:
  - 'VBoxManage: error: VT-x is not available (VERR_VMX_NO_VMX)'
  - Could not access KVM kernel module
advice: >-
  Turn on virtualisation in the firmware, run one hypervisor at a time, and keep its kernel modules and guest additions
  at its own version. Start the machine from the hypervisor's console to see why it stops.

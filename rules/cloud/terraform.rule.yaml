name: terraform_state_locked
description: Another run holds the state lock.
tags: [terraform]
when:
  - regex: Error (?:acquiring the state lock|locking state)
    per_line: true
    counterexamples:
      - Acquiring state lock. This may take a few moments...
examples:
  - '│ Error: Error acquiring the state lock'
  - 'Error locking state: ConditionalCheckFailedException'
advice: >-
  Wait for the other run, or pass `-lock-timeout=5m`. Only when you are sure that it has died, run `terraform
  force-unlock` with the ID shown.
---
name: terraform_init_required
description: The working folder is not initialised for this configuration.
tags: [terraform]
when:
  - regex:
      - 'Error: (?:Backend initialization required|Backend configuration changed|Module not installed|Inconsistent dependency lock file|Required plugins are not installed|Could not load plugin|Initialization required)'
      - not found, may need to (?:run .terraform init|be downloaded)
      - 'Error: (?:Module source has changed|Module version requirements have changed|Could not satisfy plugin requirements)'
      - '(?:Failed to load backend: |Backend reinitialization required|error asking for state migration action|Plugin reinitialization required)'
      - 'Error (?:loading|downloading) modules: module \S+ not found'
    per_line: true
    counterexamples:
      - Terraform has been successfully initialized!
examples:
  - '│ Error: Inconsistent dependency lock file'
  - 'Error: Module not installed'
  - "Error loading modules: module net: not found, may need to run 'terraform init'"
  - '│ Error: Module source has changed'
advice: >-
  Run `terraform init`; add `-upgrade` for changed versions, or `-migrate-state` or `-reconfigure` for a changed
  backend.
---
name: terraform_provider_unavailable
description: No provider or Terraform version fits the constraints or the state.
tags: [terraform]
when:
  - regex:
      - 'Error: (?:Failed to query available provider packages|Failed to install provider|Incompatible provider version|Unsupported Terraform Core version)'
      - Could not retrieve the list of available versions for provider
      - no available releases match the given
      - Resource instance managed by newer provider version
      - state snapshot was created by Terraform v
      - 'Error: (?:Failed to (?:install providers|resolve provider packages)|Incompatible API version with plugin|Error while installing)'
      - doesn.t match any of the checksums (?:previously )?recorded
      - does not have a package available for your current platform
      - 'provider\.\w+: no suitable version installed'
      - Provider \S+ (?:not available for installation|v\S+ is not compatible with Terraform)
    per_line: true
    counterexamples:
      - Initializing provider plugins...
examples:
  - '│ Error: Failed to query available provider packages'
  - 'Error: Unsupported Terraform Core version'
  - Could not retrieve the list of available versions for provider example/cloud
  - no available releases match the given constraints ~> 3.0, >= 4.0.0
  - '│ Error: Resource instance managed by newer provider version'
  - 'Error: state snapshot was created by Terraform v1.9.0, which is newer than current v0.14.0'
advice: >-
  Check `source` and `version` in each module's `required_providers` (`terraform providers` lists them) and
  `required_version`, then run `terraform init -upgrade`.
---
name: terraform_invalid_configuration
description: The configuration uses an argument or name that does not exist.
tags: [terraform]
when:
  - regex:
      - '(?:^|[│|\]] ?)Error: (?:Unsupported (?:argument|attribute|block type)|Missing required argument$|Reference to undeclared|Invalid (?:reference|index|resource type|function argument|value for (?![''"]-|''[A-Z\[]))|Incorrect attribute value type)'
      - '(?:^|[│|\]] ?)Error: (?:Duplicate (?:resource|variable|output|provider)|Argument or block definition required|Invalid (?:expression|character)|Variables not allowed|Error in function call|Insufficient \w+ blocks)'
      - 'module \S+: \S+ is not a valid (?:argument|parameter)'
      - ': invalid or unknown key: '
      - ': required field is not set'
      - 'module\.\S+: missing dependency: '
      - unknown (?:resource|variable|module) .*referenced
      - '(?:^|[│|\]] ?)Error: (?:Invalid (?:data source|attribute|block definition|template interpolation|legacy|quoted type|default value|type specification|count\.index|combination)|Conflicting configuration arguments|Missing resource instance key|Inconsistent conditional result types|Call to unknown function|Attempt to get attribute from null)'
      - '(?:^|[│|\]] ?)Error: (?:Invalid (?:dynamic for_each|operand|template|single-argument|multi-line|argument name|variable name|output name|resource name|nested splat|depends_on|provider (?:source|local|requirements)|required_providers|number literal|escape sequence|''for'' expression|conditional|Attribute \w+|Configuration for Read-Only|path|version constraint)|Unsupported (?:operator|Attribute)|Missing (?:newline after|attribute (?:separator|value)|item separator|required provider|map element|name for|key/value separator|Configuration for Required)|Too (?:many|few) \w+(?: function arguments| blocks)|Not enough function arguments|Unclosed configuration block|Unterminated template|Attribute redefined|Extraneous label|Duplicate (?:local value|module call|required providers|data|object key|backend)|Unknown variable|Function calls not allowed|Iteration over null|Null condition|Self-referential block|Value for (?:unconfigurable|undeclared)|Incorrect (?:variable|value) type|Unsuitable value type|Module is incompatible with|No configuration files|Attempt to index null|Unexpected resource instance key)'
      - '(?:^|[│|\]] ?)Error: (?:\S+ )?expected \S+ to (?:be one of|be in the range|not be an empty)'
      - '"\w+": (?:conflicts with \w|one of `\S+` must be specified|only one of `)'
      - 'Error loading \S+\.tf(?:vars)?: '
      - '(?:^|[│|\]] ?)Error: (?:Invalid provider version|Failed to read variables file|Too many command line arguments)'
      - does not have attribute '\S+' for variable
      - value of 'count' cannot be computed
      - '(?:^|[│|\]] ?)Error: (?:resource|output|module|variable|provider config) ''\S+''(?: config)?: '
      - '(?:^|[│|\]] ?)Error: "\w+" (?:cannot be (?:longer|shorter|less) than|must (?:be|contain|start)|can only contain|doesn.t comply)'
    per_line: true
    counterexamples:
      - Success! The configuration is valid.
      - 'TypeError: Missing required argument #2'
      - "Error: Invalid value for '--port': 'x' is not a valid integer."
examples:
  - '│ Error: Unsupported argument'
  - 'Error: Reference to undeclared resource'
  - 'Error: Variables not allowed'
  - 'Error: module "db": "size" is not a valid argument'
  - 'Error: aws_instance.web: : invalid or unknown key: size'
  - 'Error: aws_instance.web: "ami": required field is not set'
  - '* module.web: missing dependency: module.net.output.id'
  - "Error: output 'ip': unknown resource 'aws_instance.web' referenced in variable aws_instance.web.ip"
  - '│ Error: Conflicting configuration arguments'
advice: >-
  Compare the marked line with the documentation of the provider or module version in use; major versions rename
  arguments. `terraform validate` checks quickly.
---
name: terraform_file_unparsable
description: Terraform cannot parse a file.
tags: [terraform]
priority: 1
when:
  - regex: 'Error parsing (?P<file>\S+\.tf(?:vars)?): '
    per_line: true
    counterexamples:
      - 'Parsing main.tf'
examples:
  - 'Error parsing main.tf: At 9:1: object expected closing RBRACE got: EOF'
  - 'Error parsing vars.tf: At 1:1: illegal char'
advice: >-
  Open {file} at that position and look for an unclosed quote or brace. At 1:1, suspect the file itself: a byte order
  mark, or a symbolic link that Git checked out as text, as on Windows without `core.symlinks`.
---
name: terraform_syntax_too_new
description: Terraform 0.11 or older is reading the syntax of a later version.
tags: [terraform]
priority: 2
when:
  - regex: 'Unknown token: \d+:\d+ IDENT \w'
    per_line: true
    counterexamples:
      - 'Terraform v0.11.14'
examples:
  - 'Error parsing main.tf: At 3:10: Unknown token: 3:10 IDENT var.region'
  - 'Unknown token: 2:10 IDENT string'
advice: >-
  Bare expressions need Terraform 0.12 or later: check `terraform version` and upgrade, or pin the module to a release
  made for 0.11. In your own file for 0.11, put the value in quotes.
---
name: terraform_variable_missing
description: A required variable has no value.
tags: [terraform]
when:
  - regex:
      - No value for required variable
      - Unassigned variable
      - '[Rr]equired variable (?:"\S+" not set|not set: )'
    per_line: true
    counterexamples:
      - var.region
examples:
  - '│ Error: No value for required variable'
  - 'Error: Unassigned variable'
  - 'module db: required variable "name" not set'
advice: >-
  Pass it with `-var`, `-var-file` or a TF_VAR_ environment variable, or give it a default. A module's variable is set
  in its `module` block.
---
name: terraform_unplannable
description: The plan depends on itself or on values not yet known.
tags: [terraform]
when:
  - regex: 'Error: (?:Invalid (?:for_each|count) argument|Cycle: )'
    per_line: true
    counterexamples:
      - for_each = var.names
examples:
  - '│ Error: Invalid for_each argument'
  - 'Error: Cycle: aws_security_group.a, aws_security_group.b'
advice: >-
  Base `count` and `for_each` keys on values known before apply. Break a cycle by moving the mutual reference into a
  resource of its own.
---
name: terraform_resource_exists
description: A resource exists but is not in the state.
tags: [terraform]
when:
  - regex:
      - needs to be imported into the State
      - 'Error:? .*(?:EntityAlreadyExists|BucketAlreadyOwnedByYou|BucketAlreadyExists|AlreadyExistsException|Error 409: .*already exists)'
      - 'Invalid\w+\.Duplicate:'
    per_line: true
    counterexamples:
      - Import successful!
examples:
  - already exists - to be managed via Terraform this resource needs to be imported into the State.
  - 'Error: creating IAM Role (app): EntityAlreadyExists: Role with name app already exists.'
advice: >-
  Check that you are using the right state and workspace. Then adopt it with `terraform import`, or choose another name.
---
name: terraform_provider_fault
description: A provider crashed or contradicted its own plan.
tags: [terraform]
when:
  - regex:
      - '(?:^|[│|\]] ?)Error: (?:Provider produced (?:inconsistent|invalid)|Plugin did not respond|The terraform-provider-\S+ plugin crashed)'
      - '(?:^|[│|\]] ?)Error: (?:Provider returned invalid result|Failed to load plugin schemas|Request cancelled|Plugin error|Value Conversion Error|Unrecognized remote plugin message)'
      - '[Ff]ailed to instantiate provider "'
      - diffs didn.t match during apply
      - '!!!! (?:TERRAFORM|OPENTOFU) CRASH !!!!'
      - Stack trace from the terraform-provider-
    per_line: true
    counterexamples:
      - Installed provider
examples:
  - '│ Error: Provider produced inconsistent final plan'
  - 'Error: Plugin did not respond'
advice: This is a fault in the provider. Plan again, and upgrade it with `terraform init -upgrade`.
---
name: terraform_provider_not_configured
description: A resource's provider has no valid configuration.
tags: [terraform]
when:
  - regex:
      - 'Error: (?:Provider configuration not present|Invalid provider configuration|missing provider )'
      - 'Error: (?:[Ee]rror )?(?:configuring Terraform AWS Provider|[Bb]uilding (?:AzureRM Client|(?:ARM Config|account)))'
      - '`subscription_id` is a required provider property'
    per_line: true
    counterexamples:
      - provider "aws" {
examples:
  - '│ Error: Provider configuration not present'
  - 'Error: Invalid provider configuration'
advice: >-
  Add the `provider` block with its required arguments. Keep a removed module's provider until its resources are
  destroyed.
---
name: terraform_module_source
description: A module's source cannot be read or fetched.
tags: [terraform]
priority: -3
when:
  - regex:
      - 'Error: (?:Invalid module source address|Failed to download module|Module not found|Unreadable module directory|Unresolvable module version constraint)'
      - 'Error downloading modules: .*error downloading'
    per_line: true
    counterexamples:
      - Initializing modules...
examples:
  - '│ Error: Invalid module source address'
  - 'Error: Failed to download module'
  - "Error downloading modules: Error loading modules: error downloading 'https://git.example.com/net.git'"
advice: >-
  A local `source` must begin with `./` or `../`. For a remote one, check the address and its `ref` or `version`, and
  that Git is installed and has access.
---
name: terraform_apply_rejected
description: The provider's API refused a change.
tags: [terraform]
priority: -18
when:
  - regex:
      - 'Error: (?:[Ee]rror )?(?:creating|updating|deleting|waiting for|Creating|Updating|Deleting) [A-Z]'
      - 'Error: (?:[Ee]rror )?(?:reading|Reading|modifying|putting|retrieving|listing|attaching|launching|setting|Creating/Updating|creating/updating|importing|describing|adding|authorizing|destroying) [A-Z]'
      - 'Error (?:creating|updating|deleting|waiting for|launching|modifying) [A-Z]\w+.*: \S'
      - timeout while waiting for state to become
      - 'Error: (?:(?:local|remote)-exec|file) provisioner error'
      - 'Error: Request .*returned error:'
    per_line: true
    counterexamples:
      - 'aws_instance.web: Creating...'
examples:
  - '│ Error: creating EC2 Instance: InvalidSubnetID.NotFound'
  - 'Error: Error updating Network Interface: bad request'
advice: >-
  The rest of the message is the service's own answer. What was applied is in the state, so fix the cause and apply
  again; `TF_LOG=debug` shows the request.
---
name: terraform_legacy_provider
description: The state names a provider by an address from before Terraform 0.13.
tags: [terraform]
priority: 5
when:
  - regex:
      - provider \S*/-/\w+
      - Invalid legacy provider address
    per_line: true
    counterexamples:
      - provider registry.example.com/team/cloud v1.0.0
examples:
  - Failed to instantiate provider "registry.example.com/-/cloud" to obtain schema
  - 'Error: Invalid legacy provider address'
advice: >-
  Back up the state, then run `terraform state replace-provider` from the address with `-` to the one in
  `required_providers`.
---
name: terraform_plan_refused
description: Terraform will not carry out this plan.
tags: [terraform]
when:
  - regex: 'Error: (?:Saved plan is stale|Instance cannot be destroyed|Resource (?:pre|post)condition failed|Output refers to sensitive values)'
    per_line: true
    counterexamples:
      - 'Saved the plan to: tfplan'
examples:
  - '│ Error: Saved plan is stale'
  - 'Error: Instance cannot be destroyed'
advice: >-
  Plan again if the state has changed. Otherwise a guard in the configuration stopped it (`prevent_destroy`, a condition
  or `sensitive`): find out why before you relax it.
---
name: terraform_unformatted
description: terraform fmt would change a file.
tags: [terraform]
priority: -14
when:
  - regex: ^--- old/\S+\.(?:tf|tfvars|tofu)$
    per_line: true
    counterexamples:
      - terraform fmt -check
examples:
  - |-
    --- old/main.tf
    +++ new/main.tf
  - --- old/prod.tfvars
advice: Run `terraform fmt -recursive`, or `tofu fmt -recursive`, and commit the result.

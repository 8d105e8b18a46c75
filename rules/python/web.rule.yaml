name: django_not_configured
description: Django's settings are missing or wrong.
tags: [python, web]
when:
  - contains:
      - 'exceptions.ImproperlyConfigured:'
      - 'exceptions.AppRegistryNotReady:'
    per_line: true
    counterexamples:
      - from django.core.exceptions import ImproperlyConfigured
examples:
  - 'django.core.exceptions.ImproperlyConfigured: Requested setting INSTALLED_APPS, but settings are not configured.'
  - "django.core.exceptions.AppRegistryNotReady: Apps aren't loaded yet."
advice: >-
  Set `DJANGO_SETTINGS_MODULE`, call `django.setup()` before importing models in a script, and supply any setting that
  the message names.
---
name: django_no_reverse_match
description: No URL pattern has that name and those arguments.
tags: [python, web]
when:
  - regex: 'NoReverseMatch(?:: Reverse for| at /|: .* is not a registered)'
    per_line: true
    counterexamples:
      - 'except NoReverseMatch:'
examples:
  - "django.urls.exceptions.NoReverseMatch: Reverse for 'detail' with arguments '('',)' not found."
  - NoReverseMatch at /polls/
advice: >-
  Compare the name, its namespace and the arguments with urls.py. An empty argument means that the template's variable
  is not in the context.
---
name: python_template_not_found
description: Django or Jinja cannot find a template.
tags: [python, web]
when:
  - regex: 'Template(?:DoesNotExist|NotFound)(?:: \S| at /)'
    per_line: true
    counterexamples:
      - 'except TemplateNotFound:'
examples:
  - 'jinja2.exceptions.TemplateNotFound: index.html'
  - TemplateDoesNotExist at /home/
advice: >-
  Put the file under the application's `templates/` folder and name it relative to that folder. In Django, check
  `INSTALLED_APPS` and `TEMPLATES["DIRS"]`.
---
name: flask_outside_context
description: Flask code runs outside an application or request context.
tags: [python, web]
when:
  - regex:
      - '^(?!\W*raise ).*?Working outside of application context'
      - '^(?!\W*raise ).*?Working outside of request context'
    per_line: true
    counterexamples:
      - pushed application context
examples:
  - 'RuntimeError: Working outside of application context.'
  - 'RuntimeError: Working outside of request context.'
advice: Wrap the code in `with app.app_context():`, and pass request data to background work as plain values.
---
name: pydantic_validation_error
description: Data does not fit a pydantic model.
tags: [python, web]
when:
  - regex: \d+ validation errors? for (?P<model>\w+)
    per_line: true
    counterexamples:
      - no validation errors for User
examples:
  - 'pydantic_core._pydantic_core.ValidationError: 1 validation error for Settings'
  - 'pydantic.error_wrappers.ValidationError: 2 validation errors for User'
advice: >-
  The next lines name each field of {model} that is missing or wrong. In pydantic 2, an `Optional` field still needs `=
  None`.
---
name: selenium_driver_mismatch
description: The browser or its driver is missing or of another version.
tags: [python, web]
when:
  - regex:
      - ChromeDriver only supports Chrome version
      - '^(?!\W*raise ).*?executable needs to be in PATH'
      - DevToolsActivePort file
      - 'SessionNotCreatedException: Message'
      - 'NoSuchDriverException: Message'
      - 'WebDriverException: Message: .*(?:Chrome failed to start|cannot find Chrome binary|unexpectedly exited|not reachable)'
    per_line: true
    counterexamples:
      - ChromeDriver was started successfully.
examples:
  - 'session not created: This version of ChromeDriver only supports Chrome version 114'
  - "WebDriverException: Message: 'geckodriver' executable needs to be in PATH."
  - "unknown error: DevToolsActivePort file doesn't exist"
advice: >-
  Upgrade to Selenium 4.11 or later and remove old drivers from PATH, so that it fetches the right one. Without a
  display, pass `--headless=new`.
---
name: selenium_element_not_found
description: A browser test cannot find or use an element.
tags: [python, web]
when:
  - regex: '(?:NoSuchElement|StaleElementReference|ElementNotInteractable|ElementClickIntercepted)Exception: (?:Message|no such|stale|element)'
    per_line: true
    counterexamples:
      - 'except NoSuchElementException:'
examples:
  - 'selenium.common.exceptions.NoSuchElementException: Message: no such element: Unable to locate element'
  - 'selenium.common.exceptions.StaleElementReferenceException: Message: stale element reference'
advice: >-
  Wait for the element explicitly and look it up again after the page changes. Check the selector, and whether the
  element is in an iframe.
---
name: django_object_missing
description: A query for one row found none, or several.
tags: [python, web]
when:
  - regex:
      - '^(?!\W*raise ).*?matching query does not exist'
      - '^(?!\W*raise ).*?get\(\) returned more than one'
    per_line: true
    counterexamples:
      - 'except User.DoesNotExist:'
examples:
  - 'app.models.DoesNotExist: User matching query does not exist.'
  - 'MultipleObjectsReturned: get() returned more than one User -- it returned 2!'
advice: Use `get_object_or_404` or `.filter().first()`, and look up by a unique field.
---
name: django_unknown_field
description: A query or form names a field that the model lacks.
tags: [python, web]
when:
  - regex: 'FieldError: (?:Cannot resolve keyword|Unknown field|Unsupported lookup|Related Field|Invalid field)'
    per_line: true
    counterexamples:
      - 'except FieldError:'
examples:
  - "django.core.exceptions.FieldError: Cannot resolve keyword 'mail' into field. Choices are: email, id"
  - 'django.core.exceptions.FieldError: Unknown field(s) (name) specified for User'
advice: Use one of the model's fields, and follow relations with a double underscore, as in `author__name`.
---
name: django_request_rejected
description: Django does not trust the request's host or origin.
tags: [python, web]
when:
  - contains:
      - Invalid HTTP_HOST header
      - CSRF verification failed
    per_line: true
    counterexamples:
      - ALLOWED_HOSTS = ["app.example.com"]
examples:
  - "Invalid HTTP_HOST header: 'app.example.com'. You may need to add 'app.example.com' to ALLOWED_HOSTS."
  - CSRF verification failed. Request aborted.
advice: >-
  Add the host to `ALLOWED_HOSTS` and its origin to `CSRF_TRUSTED_ORIGINS`, and put the `csrf_token` tag in each form.
---
name: python_migration_history
description: The migration history does not fit the database.
tags: [python, web]
when:
  - regex:
      - 'InconsistentMigrationHistory: '
      - '^(?!\W*raise ).*?Conflicting migrations detected'
      - '^(?!\W*raise ).*?Can.t locate revision identified by'
      - '^(?!\W*raise ).*?Target database is not up to date'
      - '^(?!\W*raise ).*?Multiple head revisions are present'
    per_line: true
    counterexamples:
      - No migrations to apply.
examples:
  - 'InconsistentMigrationHistory: Migration admin.0001_initial is applied before its dependency'
  - 'CommandError: Conflicting migrations detected; multiple leaf nodes in the migration graph'
  - "FAILED: Can't locate revision identified by '1a2b3c'"
  - 'FAILED: Target database is not up to date.'
  - "FAILED: Multiple head revisions are present for given argument 'head'"
advice: >-
  Compare the files with the database (`manage.py showmigrations`, `alembic history`). Restore missing files, and join
  branches with `makemigrations --merge` or `alembic merge heads`.
---
name: sqlalchemy_misused
description: SQLAlchemy cannot use a session, mapping or statement.
tags: [python, web]
priority: -4
when:
  - regex:
      - 'sqlalchemy\.(?:orm\.)?exc\.(?:InvalidRequest|Argument|DetachedInstance|ObjectNotExecutable|NoReferencedTable|NoForeignKeys|Compile|UnboundExecution)Error: \S'
      - 'MissingGreenlet: \w'
    per_line: true
    counterexamples:
      - from sqlalchemy.exc import ArgumentError
examples:
  - "sqlalchemy.exc.ObjectNotExecutableError: Not an executable object: 'SELECT 1'"
  - 'sqlalchemy.orm.exc.DetachedInstanceError: Instance <User> is not bound to a Session'
advice: >-
  Wrap raw SQL in `text()`. Import all models before use, load relations while the session is
  open, and roll back after an error.
---
name: python_app_not_loaded
description: The server cannot import the web application.
tags: [python, web]
priority: -21
when:
  - regex:
      - Error loading ASGI app\. \w
      - '^(?!.*\b(?:raise |reason = )).*?Worker failed to boot'
      - '^(?!\W*raise ).*?Could not (?:locate a Flask application|import "\w+"\.)'
      - '^(?!\W*raise ).*?Failed to find (?:attribute|application object) '''
    per_line: true
    counterexamples:
      - 'Booting worker with pid: 12'
      - 'web-1  |     raise HaltServer("Worker failed to boot.", 3)'
examples:
  - 'ERROR:    Error loading ASGI app. Could not import module "main".'
  - "gunicorn.errors.HaltServer: <HaltServer 'Worker failed to boot.' 3>"
advice: >-
  Give `package.module:app` as seen from the working directory, and run `python -c 'import package.module'` to see the
  real error.
---
name: pydantic_version_mismatch
description: Code for one major version of Pydantic runs on another.
tags: [python, web]
priority: 3
when:
  - regex:
      - 'Pydantic(?:Import|User|SchemaGeneration|UndefinedAnnotation)(?:Error)?: \S'
      - cannot import name '(?:field_validator|model_validator|ConfigDict|TypeAdapter|RootModel)' from 'pydantic
    per_line: true
    counterexamples:
      - 'PydanticDeprecatedSince20: `@validator` is deprecated'
examples:
  - 'pydantic.errors.PydanticImportError: `BaseSettings` has been moved to the `pydantic-settings` package.'
  - "ImportError: cannot import name 'field_validator' from 'pydantic'"
advice: >-
  Install the major version that the code was written for, or update the packages that use it. Version 2 keeps the old
  interface as `pydantic.v1`.
---
name: django_check_failed
description: Django's models or migrations are inconsistent.
tags: [python, web]
priority: -3
when:
  - regex:
      - 'SystemCheckError: System check identified'
      - 'NodeNotFoundError: Migration \S'
      - '^(?!\W*raise ).*?doesn.t declare an explicit app_label'
      - 'LookupError: No installed app with label'
    per_line: true
    counterexamples:
      - System check identified no issues (0 silenced).
examples:
  - 'SystemCheckError: System check identified some issues:'
  - "LookupError: No installed app with label 'shop'."
advice: Follow each HINT of `manage.py check`, list the app in INSTALLED_APPS, and commit every migration file.
---
name: python_template_variable
description: A template or `url_for` names something that does not exist.
tags: [python, web]
when:
  - regex:
      - 'jinja2\.exceptions\.(?:Undefined|TemplateAssertion)Error: \S'
      - 'BuildError: Could not build url for endpoint'
    per_line: true
    counterexamples:
      - from jinja2.exceptions import UndefinedError
examples:
  - "jinja2.exceptions.UndefinedError: 'user' is undefined"
  - "werkzeug.routing.exceptions.BuildError: Could not build url for endpoint 'login'."
advice: >-
  Pass the variable when rendering, or give it a `default`. An endpoint is the view's name with its blueprint, as `flask
  routes` shows.
---
name: django_check_error
description: One of Django's system checks found an error.
tags: [python, django]
priority: -14
when:
  - regex: '^\S+: \((?P<code>(?:fields|models|admin|auth|urls|templates|caches|security|staticfiles|contenttypes|postgres|signals|translation)\.E\d{3})\) \S'
    per_line: true
    counterexamples:
      - '?: (security.W004) You have not set a value for the SECURE_HSTS_SECONDS setting.'
examples:
  - 'cart.Item.price: (fields.E132) DecimalFields must define a ''max_digits'' attribute.'
  - '?: (admin.E403) A DjangoTemplates instance must be configured in TEMPLATES.'
advice: >-
  `manage.py check` repeats this without running the tests. Django's reference of system checks explains {code}; after a
  change to a model, run `makemigrations` too.

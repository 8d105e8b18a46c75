name: spring_bean_missing
description: Spring has no single bean to inject.
tags: [jvm, spring]
when:
  - regex:
      - No qualifying bean of type
      - required a (?:bean (?:of type|named) .* that could not be found|single bean, but)
      - 'NoSuchBeanDefinitionException: No bean named'
    per_line: true
    counterexamples:
      - Creating shared instance of singleton bean 'repo'
examples:
  - "NoSuchBeanDefinitionException: No qualifying bean of type 'app.UserRepository' available"
  - Field repo in app.Service required a bean of type 'app.Repo' that could not be found.
  - "NoSuchBeanDefinitionException: No bean named 'entityManagerFactory' available"
advice: >-
  Annotate the class or declare a `@Bean`, in a package under the application's class. Where there are several, choose
  with `@Qualifier`.
---
name: spring_property_missing
description: Spring lacks a configuration property.
tags: [jvm, spring]
when:
  - regex:
      - Could not resolve placeholder
      - Failed to configure a DataSource
      - Failed to determine a suitable driver class
      - Failed to bind properties under
      - Unable to determine Dialect without JDBC
    per_line: true
    counterexamples:
      - 'The following 1 profile is active: "dev"'
examples:
  - 'java.lang.IllegalArgumentException: Could not resolve placeholder ''jwt.secret'' in value "${jwt.secret}"'
  - "Failed to configure a DataSource: 'url' attribute is not specified"
  - 'Reason: Failed to determine a suitable driver class'
advice: >-
  Set the property in application.properties or the environment, and check the active profile. A database needs
  `spring.datasource.url` and its driver on the class path.
---
name: spring_context_failed
description: Spring could not create a bean.
tags: [jvm, spring]
priority: -20
when:
  - regex:
      - Error creating bean with name
      - Failed to load ApplicationContext
      - APPLICATION FAILED TO START
      - 'ApplicationContextException: Unable to start'
      - 'BeanDefinitionStoreException: \S'
    per_line: true
    counterexamples:
      - 'Root WebApplicationContext: initialization completed'
examples:
  - "BeanCreationException: Error creating bean with name 'userService'"
  - 'java.lang.IllegalStateException: Failed to load ApplicationContext'
advice: >-
  Skip to the last "Caused by": the beans before it only depend on the one that failed. In tests, the first failure has
  the cause, and later ones just repeat that the context did not load.
---
name: hibernate_lazy_initialization
description: A lazy association is read after its session closed.
tags: [jvm, spring]
when:
  - regex: 'LazyInitializationException: \w'
    per_line: true
    counterexamples:
      - Lazy initialization enabled
examples:
  - 'org.hibernate.LazyInitializationException: could not initialize proxy - no Session'
  - 'org.hibernate.LazyInitializationException: failed to lazily initialize a collection of role: app.User.roles'
advice: Load it in the query with `JOIN FETCH` or an entity graph, or read it inside the `@Transactional` method.
---
name: spring_bean_cycle
description: Spring beans depend on each other.
tags: [jvm, spring]
when:
  - regex:
      - beans in the application context form a cycle
      - Requested bean is currently in creation
    per_line: true
    counterexamples:
      - Creating shared instance of singleton bean 'orders'
examples:
  - 'The dependencies of some of the beans in the application context form a cycle:'
  - 'BeanCurrentlyInCreationException: Requested bean is currently in creation: Is there an unresolvable circular reference?'
advice: Move what both need to a third bean, or inject one side with `@Lazy`. Spring Boot refuses cycles from 2.6 on.
---
name: hibernate_mapping_invalid
description: An entity or repository does not fit its mapping.
tags: [jvm, spring]
when:
  - regex:
      - 'Not a managed type: '
      - No property .?\w+.? found for type
      - 'Schema-validation: (?:missing|wrong)'
      - (?:detached entity passed to persist|references an unsaved transient instance)
    per_line: true
    counterexamples:
      - Found 3 JPA repository interfaces.
examples:
  - 'IllegalArgumentException: Not a managed type: class app.User'
  - "PropertyReferenceException: No property 'mail' found for type 'User'"
  - 'Schema-validation: missing table [users]'
  - 'PersistentObjectException: detached entity passed to persist: app.User'
advice: >-
  Check `@Entity` (from jakarta.persistence in Spring Boot 3), the scanned packages, the field names and the migrations.
  Save or cascade to related entities first.
---
name: spring_request_rejected
description: Spring cannot map a request to a handler or its arguments.
tags: [jvm, spring]
when:
  - regex:
      - '(?:HttpMessageNotReadable|HttpMediaTypeNot\w+|HttpRequestMethodNotSupported|MissingServletRequest\w+|MethodArgument\w+|NoResourceFound|NoHandlerFound)Exception: \S'
      - Ambiguous mapping\. Cannot map
    per_line: true
    counterexamples:
      - 'Mapped to app.UserController#list()'
examples:
  - "HttpRequestMethodNotSupportedException: Request method 'POST' is not supported"
  - 'HttpMessageNotReadableException: Required request body is missing'
advice: >-
  Compare the request's method, path, Content-Type and parameters with the controller's mapping, and check that the
  controller is in a scanned package.

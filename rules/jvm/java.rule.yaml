name: java_class_not_found
description: A class is missing at run time.
tags: [jvm, java]
when:
  - regex: '(?:ClassNotFoundException|NoClassDefFoundError): (?:Could not initialize class |Didn.t find class .|Failed resolution of: L)?(?P<class>[\w$./]+)'
    per_line: true
    counterexamples:
      - catch (ClassNotFoundException e)
examples:
  - 'Caused by: java.lang.ClassNotFoundException: org.postgresql.Driver'
  - 'Exception in thread "main" java.lang.NoClassDefFoundError: javax/xml/bind/JAXBException'
advice: >-
  Put the jar that holds {class} on the run-time class path, and check the dependency's scope and packaging. "Could not
  initialize" means that its static initialiser threw earlier.
---
name: java_main_class_not_found
description: Java cannot find the program's entry point.
tags: [jvm, java]
priority: 10
when:
  - regex:
      - Could not find or load main class
      - no main manifest attribute
      - Unable to access jarfile
      - Main method not found in class
      - Unable to find main class
      - 'Error: Invalid or corrupt jarfile'
      - Hauptklasse \S+ konnte nicht gefunden
      - 找不到或无法加载主类
      - impossible de trouver ou charger la classe principale
    per_line: true
    counterexamples:
      - 'Main-Class: app.Main'
examples:
  - 'Error: Could not find or load main class Main'
  - no main manifest attribute, in app.jar
  - 'Error: Unable to access jarfile app.jar'
  - 'Error: Main method not found in class Main'
  - 'repackage failed: Unable to find main class'
advice: >-
  Run `java -cp DIR package.Class` from the root of the packages, without `.class`. For `-jar`, check the path and set
  Main-Class in the build.
---
name: java_version_mismatch
description: Classes were compiled for a newer Java than the one that reads them.
tags: [jvm, java]
priority: 10
when:
  - regex:
      - 'UnsupportedClassVersionError: \S'
      - Unsupported class file major version
      - Unsupported major\.minor version
      - class file has wrong version
      - '(?:invalid (?:target|source) release:|release version \d+ not supported|Source option \d+ is no longer supported)'
      - Android Gradle plugin requires Java \d+
      - initialize class org\.codehaus\.groovy\.
      - Could not determine java version from
      - has been compiled by a more recent version of the Java Runtime
      - requires (?:at least )?JVM (?:runtime version )?\d+
      - does not have member field .com\.sun\.tools\.javac
      - 'error: invalid flag: --release'
      - '(?:is|are) not supported in -source \d'
    per_line: true
    counterexamples:
      - 'major version: 61'
examples:
  - Unsupported class file major version 65
  - Unsupported major.minor version 52.0
  - class file has wrong version 61.0, should be 52.0
  - 'java.lang.UnsupportedClassVersionError: Main has been compiled by a more recent version of the Java Runtime'
  - 'Fatal error compiling: invalid target release: 17'
  - Android Gradle plugin requires Java 17 to run. You are currently using Java 11.
  - Could not initialize class org.codehaus.groovy.runtime.InvokerHelper
  - Could not determine java version from '11.0.2'.
advice: >-
  Point JAVA_HOME at a JDK that fits the build's target (class version 52 is Java 8, 55 is 11, 61 is 17, 65 is 21). If
  Gradle or a plugin is older than the JDK, upgrade it.
---
name: java_home_invalid
description: The build cannot find a JDK.
tags: [jvm, java]
when:
  - regex:
      - JAVA_HOME (?:environment variable )?is (?:not set|not defined correctly|set to an invalid)
      - No compiler is provided in this environment
      - Unable to locate a Java Runtime
      - (?:Cannot find a Java installation on your machine|No matching toolchains found|Could not find tools\.jar)
      - 'Could not create an instance of type com\.sun\.tools\.javac\.'
      - 'Cannot find System Java Compiler'
    per_line: true
    counterexamples:
      - JAVA_HOME is set to /opt/jdk-17
examples:
  - '[ERROR] No compiler is provided in this environment. Perhaps you are running on a JRE rather than a JDK?'
  - The operation couldn't be completed. Unable to locate a Java Runtime.
  - "ERROR: JAVA_HOME is not set and no 'java' command could be found in your PATH."
  - 'No matching toolchains found for requested specification: {languageVersion=17}'
  - '> Could not create an instance of type com.sun.tools.javac.api.JavacTool.'
advice: >-
  Install a full JDK, not a JRE, of a version that the build tool supports, and set JAVA_HOME to its top folder, not to
  bin.
---
name: java_null_pointer
description: Java code used a null reference.
tags: [jvm, java]
when:
  - regex:
      - (?:java\.lang|kotlin)\.(?:Kotlin)?NullPointerException(?::|\s*$|\s+at )
      - 'UninitializedPropertyAccessException: lateinit'
    per_line: true
    counterexamples:
      - import java.lang.NullPointerException;
examples:
  - 'Exception in thread "main" java.lang.NullPointerException: Cannot invoke "String.length()" because "s" is null'
  - 'kotlin.UninitializedPropertyAccessException: lateinit property db has not been initialized'
advice: >-
  Go to the first stack frame in your own code and find what was never assigned, injected or found. Java 15 and later
  name it in the message.
---
name: java_out_of_memory
description: The JVM ran out of memory.
tags: [jvm, java]
priority: 20
when:
  - regex:
      - java\.lang\.OutOfMemoryError(?::|\s*$)
      - Could not reserve enough space for
      - insufficient memory for the Java Runtime
    per_line: true
    counterexamples:
      - '-XX:+HeapDumpOnOutOfMemoryError'
examples:
  - Could not reserve enough space for object heap
  - There is insufficient memory for the Java Runtime Environment to continue.
  - 'java.lang.OutOfMemoryError: Java heap space'
advice: >-
  Fit `-Xmx` to the need and to the machine (`org.gradle.jvmargs` for Gradle, MAVEN_OPTS for Maven). If use keeps
  growing, take a dump with `-XX:+HeapDumpOnOutOfMemoryError`.
---
name: java_stack_overflow
description: Java recursion does not end.
tags: [jvm, java]
when:
  - regex:
      - java\.lang\.StackOverflowError(?::|\s*$)
      - Infinite recursion \(StackOverflowError\)
    per_line: true
    counterexamples:
      - catch (StackOverflowError e)
examples:
  - 'JsonMappingException: Infinite recursion (StackOverflowError)'
  - Exception in thread "main" java.lang.StackOverflowError
advice: >-
  Find the frames that repeat. Objects that refer to each other in `toString`, `hashCode` or JSON output are a common
  cause.
---
name: java_linkage_error
description: A library at run time differs from the one compiled against.
tags: [jvm, java]
priority: 10
when:
  - regex:
      - java\.lang\.(?:NoSuchMethod|NoSuchField|AbstractMethod|IncompatibleClassChange)Error(?::|\s*$)
      - An attempt was made to call a method that does not exist
    per_line: true
    counterexamples:
      - java.lang.NoSuchMethodException
examples:
  - "java.lang.NoSuchMethodError: 'void com.google.common.base.Preconditions.checkArgument(boolean)'"
  - 'Caused by: java.lang.NoSuchFieldError: INSTANCE'
  - An attempt was made to call a method that does not exist.
advice: >-
  Find the competing versions with `mvn dependency:tree` or `gradle dependencies`, and align them with a BOM or an
  exclusion.
---
name: java_module_access
description: A library reaches into JDK internals that are now closed.
tags: [jvm, java]
priority: 10
when:
  - regex:
      - 'InaccessibleObjectException: Unable to make'
      - because module \S+ does not export
    per_line: true
    counterexamples:
      - 'WARNING: An illegal reflective access operation has occurred'
examples:
  - 'java.lang.reflect.InaccessibleObjectException: Unable to make field private final byte[] java.lang.String.value accessible'
  - 'java.lang.IllegalAccessError: class lombok.javac.apt.LombokProcessor cannot access class because module jdk.compiler does not export com.sun.tools.javac.processing'
advice: Upgrade the library to a release for this JDK. Until then, pass `--add-opens MODULE/PACKAGE=ALL-UNNAMED`.
---
name: java_class_cast
description: An object is cast to a type that it does not have.
tags: [jvm, java]
when:
  - regex: 'java\.lang\.ClassCastException: \S'
    per_line: true
    counterexamples:
      - catch (ClassCastException e)
examples:
  - 'java.lang.ClassCastException: class java.lang.Integer cannot be cast to class java.lang.String'
  - 'Caused by: java.lang.ClassCastException: java.util.LinkedHashMap cannot be cast to app.User'
advice: >-
  Convert the value rather than cast it, and give deserialisers the full generic type. The same name on both sides means
  two class loaders.
---
name: java_index_out_of_bounds
description: An index is outside an array, list or string.
tags: [jvm, java]
when:
  - regex: java\.lang\.(?:Array|String)?IndexOutOfBoundsException(?::|\s*$)
    per_line: true
    counterexamples:
      - throws IndexOutOfBoundsException
examples:
  - 'java.lang.ArrayIndexOutOfBoundsException: Index 3 out of bounds for length 3'
  - 'java.lang.IndexOutOfBoundsException: Index: 0, Size: 0'
advice: Valid indexes run from 0 to length - 1. Check for `<=` in a loop and for empty input.
---
name: java_number_format
description: Text cannot be parsed as a number or a date.
tags: [jvm, java]
when:
  - regex:
      - '(?:NumberFormatException|DateTimeParseException): \S'
      - 'Unparseable date:'
    per_line: true
    counterexamples:
      - catch (NumberFormatException e)
examples:
  - 'java.text.ParseException: Unparseable date: "2024-01-02"'
  - 'java.lang.NumberFormatException: For input string: ""'
advice: 'Look at the quoted input: trim it, handle empty values, and use a type and pattern that fit it.'
---
name: java_concurrent_modification
description: A collection changed while it was iterated.
tags: [jvm, java]
when:
  - regex: java\.util\.ConcurrentModificationException(?::|\s*$)
    per_line: true
    counterexamples:
      - import java.util.ConcurrentModificationException;
examples:
  - Exception in thread "main" java.util.ConcurrentModificationException
  - 'java.util.ConcurrentModificationException: null'
advice: Use `removeIf` or the iterator's `remove`, or loop over a copy. Between threads, use a concurrent collection.
---
name: java_native_library_missing
description: The JVM cannot load a native library.
tags: [jvm, java]
when:
  - regex: 'java\.lang\.UnsatisfiedLinkError: \S'
    per_line: true
    counterexamples:
      - Loaded native library opencv_java
examples:
  - 'java.lang.UnsatisfiedLinkError: no opencv_java in java.library.path'
  - 'java.lang.UnsatisfiedLinkError: dlopen failed: library "libapp.so" not found'
advice: Install the library for the JVM's architecture, and add its folder to `-Djava.library.path`.
---
name: java_json_mapping
description: JSON does not fit the Java class.
tags: [jvm, java]
when:
  - regex:
      - 'com\.fasterxml\.jackson\.[\w.]+Exception: \S'
      - Expected BEGIN_(?:OBJECT|ARRAY) but was
      - 'com\.google\.gson\.[\w.]+Exception: \S'
      - 'org\.json\.JSONException: \S'
      - 'kotlinx\.serialization\.[\w.]+Exception: \S'
    per_line: true
    counterexamples:
      - import com.fasterxml.jackson.core.JsonParseException;
examples:
  - 'com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException: Unrecognized field "id"'
  - 'java.lang.IllegalStateException: Expected BEGIN_OBJECT but was BEGIN_ARRAY at line 1 column 2'
advice: >-
  Compare the raw JSON with the class: array against object, field names, and a constructor that the mapper can use.
  Dates need the JavaTimeModule.
---
name: java_assertion_failed
description: An assertion in a JVM test failed.
tags: [jvm, java]
priority: -21
when:
  - regex:
      - (?:AssertionFailedError|ComparisonFailure|java\.lang\.AssertionError)(?::|\s*$| at )
      - 'expected: ?<.*> but was: ?<'
    per_line: true
    counterexamples:
      - import org.opentest4j.AssertionFailedError;
examples:
  - 'org.opentest4j.AssertionFailedError: expected: <4> but was: <3>'
  - '[ERROR]   SumTest.adds:12 expected:<4> but was:<3>'
advice: >-
  The first frame in your own test class is the check that failed. Run that test alone: if it then passes, the tests
  share static state or depend on their order.
---
name: java_no_such_element
description: An iterator, Optional or Scanner had nothing to give.
tags: [jvm, java]
when:
  - regex: java\.util\.(?:NoSuchElement|InputMismatch)Exception(?::|\s*$)
    per_line: true
    counterexamples:
      - import java.util.NoSuchElementException;
examples:
  - Exception in thread "main" java.util.NoSuchElementException
  - 'java.util.NoSuchElementException: No value present'
advice: >-
  Test first with `hasNext`, `hasNextInt` or `isPresent`, or use `orElse`. Do not close a Scanner on System.in while
  input is still needed.
---
name: java_option_unknown
description: The JVM does not know an option.
tags: [jvm, java]
when:
  - regex: 'Unrecognized (?:VM option|option: -)'
    per_line: true
    counterexamples:
      - 'Picked up JAVA_TOOL_OPTIONS: -Xmx2g'
examples:
  - Unrecognized VM option 'MaxPermSize=512m'
  - 'Unrecognized option: --add-opens'
advice: >-
  The option is for another Java version. Remove it from the command, JAVA_OPTS, JAVA_TOOL_OPTIONS or gradle.properties.
---
name: java_uncaught_exception
description: A Java thread ended with an exception.
tags: [jvm, java]
priority: -28
when:
  - regex:
      - Exception in thread "[^"]*" [\w.$]+
      - 'FATAL EXCEPTION: \S'
      - '\bjava\.lang\.RuntimeException: Unable to (?:start|instantiate|resume|create)'
    per_line: true
    counterexamples:
      - Started thread "main"
examples:
  - 'E AndroidRuntime: FATAL EXCEPTION: main'
  - 'Exception in thread "main" java.lang.RuntimeException: not ready'
advice: Read the last "Caused by", then the first frame under it that is in your own code.
---
name: java_zero_division
description: An integer is divided by zero on the JVM or in .NET.
tags: [jvm, java]
when:
  - regex:
      - 'ArithmeticException: (?:/ by zero|divide by zero|Division by zero)'
      - Attempted to divide by zero
    per_line: true
    counterexamples:
      - catch (ArithmeticException e)
examples:
  - 'java.lang.ArithmeticException: / by zero'
  - 'System.DivideByZeroException: Attempted to divide by zero.'
advice: Find why the divisor is zero, often an empty input, and handle that case before dividing.
---
name: java_library_exception
description: A Java library rejected an argument or an operation.
tags: [jvm, java]
priority: -26
when:
  - regex: '\bjava\.(?:lang|util|io|nio|text|time|security)(?:\.[a-z]+)?\.(?P<kind>IllegalArgument|IllegalState|UnsupportedOperation|IO|UncheckedIO|EOF|Security|Interrupted|IllegalAccess|Instantiation|NegativeArraySize|Parse|Timeout|RejectedExecution|BufferUnderflow|BufferOverflow|InvalidPath|PatternSyntax|IllegalMonitorState)Exception(?:: \S|\s*$)'
    per_line: true
    counterexamples:
      - import java.io.IOException;
examples:
  - 'java.lang.IllegalArgumentException: URI is not hierarchical'
  - 'Caused by: java.lang.UnsupportedOperationException'
advice: >-
  Read the last `Caused by`, whose message names the value or state at fault. The first frame in your own packages shows
  the call that led to this {kind}Exception.
---
name: java_wrapped_exception
description: A Java exception wraps the real cause.
tags: [jvm, java]
priority: -27
when:
  - regex:
      - java\.lang\.(?:ExceptionInInitializerError|BootstrapMethodError|reflect\.(?:InvocationTarget|UndeclaredThrowable)Exception)(?::|\s*$)
      - 'java\.util\.concurrent\.(?:Execution|Completion)Exception: \S'
      - 'Py4JJavaError: An error occurred while calling'
      - 'SparkException: Job aborted'
      - A JNI error has occurred
    per_line: true
    counterexamples:
      - import java.lang.reflect.InvocationTargetException;
examples:
  - java.lang.ExceptionInInitializerError
  - 'java.lang.reflect.InvocationTargetException: null'
advice: >-
  The real failure is the last `Caused by` of the trace. An initializer error comes from a static block or field, and
  makes later uses of that class fail too.
---
name: java_reflection_mismatch
description: A class at run time is not the one that the code was built for.
tags: [jvm, java]
when:
  - regex:
      - 'java\.lang\.(?:NoSuch(?:Method|Field)Exception|VerifyError|IllegalAccessError|LinkageError|ClassFormatError): \S'
      - 'java\.io\.InvalidClassException: \S'
      - 'ServiceConfigurationError: \S'
      - Invalid signature file digest for Manifest
      - 'Mixin(?:Apply|Transformer)Error: \S'
    per_line: true
    counterexamples:
      - catch (NoSuchMethodException e) {
examples:
  - 'java.lang.NoSuchMethodException: app.User.<init>()'
  - 'java.lang.VerifyError: Bad type on operand stack'
advice: >-
  Align the versions of the library, its plugins and the JDK. If the jar is shaded or shrunk, keep reflected members,
  merge META-INF/services and leave out signature files.
---
name: java_resource_missing
description: A class path resource is not there.
tags: [jvm, java]
priority: -2
when:
  - regex:
      - 'MissingResourceException: Can.t find'
      - class path resource \[.*\] cannot be (?:opened|resolved)
      - 'IllegalStateException: Location is not set'
      - 'Resources\$NotFoundException: \S'
    per_line: true
    counterexamples:
      - Loading class path resource [app.xml]
examples:
  - "java.util.MissingResourceException: Can't find bundle for base name messages, locale en"
  - class path resource [app.xml] cannot be opened because it does not exist
advice: >-
  Put the file under src/main/resources, and check with `jar tf` that it is packaged. Inside a jar, read it as a stream
  and not as a file.
---
name: java_module_missing
description: The Java module system cannot find or combine modules.
tags: [jvm, java]
priority: 1
when:
  - regex:
      - JavaFX runtime components are missing
      - 'java\.lang\.module\.(?:Find|Resolution)Exception: \S'
      - 'error: module not found: \w'
      - Error occurred during initialization of boot layer
    per_line: true
    counterexamples:
      - module app { requires java.sql; }
examples:
  - 'Error: JavaFX runtime components are missing, and are required to run this application'
  - 'java.lang.module.FindException: Module javafx.controls not found'
advice: >-
  Put the module on `--module-path` and name it in `--add-modules`. JavaFX has not been part of the JDK since 11, and no
  two modules may hold one package.
---
name: java_vm_failed
description: The JVM could not start, or crashed in native code.
tags: [jvm, java]
priority: -3
when:
  - regex:
      - Could not create the Java Virtual Machine
      - Error occurred during initialization of VM
      - Invalid (?:maximum|initial) heap size
      - A fatal error has been detected by the Java Runtime
      - Error opening zip file or JAR manifest missing
      - Java gateway process exited before
    per_line: true
    counterexamples:
      - 'Picked up JAVA_TOOL_OPTIONS: -Xmx1g'
examples:
  - 'Error: Could not create the Java Virtual Machine.'
  - '# A fatal error has been detected by the Java Runtime Environment:'
advice: >-
  At start, check the options in JAVA_OPTS, JAVA_TOOL_OPTIONS and `org.gradle.jvmargs`. After a crash, `Problematic
  frame` in hs_err_pid*.log names the native library to update.
---
name: java_crypto_failed
description: A key, cipher or algorithm does not fit.
tags: [jvm, java]
priority: -2
when:
  - regex:
      - '(?:BadPadding|AEADBadTag|IllegalBlockSize|InvalidKey|InvalidKeySpec|NoSuchAlgorithm|UnrecoverableKey)Exception: \S'
      - trustAnchors parameter must be non-empty
    per_line: true
    counterexamples:
      - import javax.crypto.BadPaddingException;
examples:
  - 'javax.crypto.BadPaddingException: Given final block not properly padded'
  - 'java.security.InvalidKeyException: Illegal key size'
advice: >-
  Use the same key, password, mode and encoding on both sides. An old JDK may lack the algorithm or the keystore's
  format, and a build's resource filtering corrupts keystores.
---
name: java_xml_invalid
description: An XML document is malformed.
tags: [jvm, java]
priority: -2
when:
  - regex:
      - 'SAXParseException(?:; \w|: )'
      - Content is not allowed in prolog
      - 'XmlPullParserException: \S'
    per_line: true
    counterexamples:
      - import org.xml.sax.SAXParseException;
examples:
  - 'org.xml.sax.SAXParseException; lineNumber: 1; columnNumber: 1; Premature end of file.'
  - '[Fatal Error] :1:1: Content is not allowed in prolog.'
advice: >-
  Look at the line and column. A fault at 1:1 means that the input is empty, starts with a byte order mark, or is not
  XML.
---
name: java_mock_misused
description: Mockito was set up wrongly, or an expected call did not happen.
tags: [jvm, java]
when:
  - regex:
      - 'org\.mockito\.exceptions\.[\w.]+:'
      - 'Wanted but not invoked:'
      - Mockito cannot mock this class
    per_line: true
    counterexamples:
      - Mockito is currently self-attaching to enable the inline-mock-maker.
examples:
  - 'org.mockito.exceptions.misusing.UnnecessaryStubbingException: Unnecessary stubbings detected.'
  - 'Wanted but not invoked:'
advice: >-
  Check that the code under test is given the mock, and use matchers for all arguments or none. On a new JDK, update
  Mockito and Byte Buddy.
---
name: android_runtime_restriction
description: Android refused what the app tried to do.
tags: [jvm, java]
when:
  - regex:
      - android\.(?:os|view|content|app)\.[\w.$]*(?:NetworkOnMainThread|CalledFromWrongThread|BadToken|ActivityNotFound|FileUriExposed|TransactionTooLarge|ForegroundService\w+|Inflate)Exception(?::|\s*$)
      - 'SecurityException: (?:Permission Denial|.*RECEIVER_EXPORTED)'
      - requires that one of FLAG_IMMUTABLE
      - CLEARTEXT communication to \S+ not permitted
    per_line: true
    counterexamples:
      - import android.view.InflateException;
examples:
  - android.os.NetworkOnMainThreadException
  - 'java.lang.SecurityException: Permission Denial: starting Intent'
advice: >-
  Read the last `Caused by`, and the behaviour changes for your `targetSdk`. Declare and request permissions, do I/O off
  the main thread, and touch views only on it while the activity lives.
---
name: android_install_failed
description: A device refused to install the app.
tags: [jvm, java]
when:
  - regex: '\b(?P<code>INSTALL_(?:PARSE_)?FAILED_[A-Z_]+)(?:\]|:|\s*$)'
    per_line: true
    counterexamples:
      - Installed on 1 device.
examples:
  - 'Failure [INSTALL_FAILED_UPDATE_INCOMPATIBLE: signatures do not match]'
  - 'adb: failed to install app.apk: Failure [INSTALL_FAILED_NO_MATCHING_ABIS]'
advice: >-
  For {code}, uninstall a copy that has another signature or a higher version, and check free space, `minSdk` and the
  device's ABI.
---
name: java_not_serializable
description: An object that must be serialized is not serializable.
tags: [jvm, java]
when:
  - regex:
      - 'java\.io\.NotSerializableException: \S'
      - 'SparkException: Task not serializable'
    per_line: true
    counterexamples:
      - implements java.io.Serializable
examples:
  - 'java.io.NotSerializableException: app.Connection'
  - 'org.apache.spark.SparkException: Task not serializable'
advice: >-
  Make the named class `Serializable` or its field `transient`. A lambda or inner class also captures the object around
  it.
---
name: java_headless
description: Java cannot open a window or load fonts.
tags: [jvm, java]
priority: -1
when:
  - regex:
      - java\.awt\.HeadlessException(?::|\s*$)
      - Fontconfig head is null
    per_line: true
    counterexamples:
      - '-Djava.awt.headless=true'
examples:
  - Exception in thread "main" java.awt.HeadlessException
  - 'java.lang.RuntimeException: Fontconfig head is null, check your fonts or fonts configuration'
advice: >-
  Install the full JRE and not its headless package, with fontconfig and a font. A window needs a display, or
  `xvfb-run`.
---
name: javafx_fxml_failed
description: JavaFX could not load an FXML file.
tags: [jvm, java]
priority: -9
when:
  - regex: 'javafx\.fxml\.LoadException:'
    per_line: true
    counterexamples:
      - import javafx.fxml.LoadException;
examples:
  - 'Caused by: javafx.fxml.LoadException:'
  - "javafx.fxml.LoadException: Error resolving onAction='#save'"
advice: >-
  The path and line follow, and the last `Caused by` is the reason. Check `fx:controller`, each `fx:id` and handler, and
  that the module opens the controller's package to javafx.fxml.

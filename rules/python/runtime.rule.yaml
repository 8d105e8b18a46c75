name: python_name_not_defined
description: A name is used before it is defined.
tags: [python]
when:
  - regex: 'NameError: (?:global )?name .(?P<name>\w+). is not defined'
    per_line: true
    counterexamples:
      - 'except NameError:'
examples:
  - "NameError: name 'foo' is not defined"
  - "NameError: global name 'np' is not defined"
advice: >-
  Import or assign {name} on every path before this line. An import inside `if TYPE_CHECKING` or a failed `try` does not
  count, nor does a name left over in an interactive session.
---
name: python_unbound_local
description: A local variable is read before it is assigned.
tags: [python]
when:
  - regex: 'UnboundLocalError: (?:cannot access )?local variable .(?P<name>\w+)'
    per_line: true
    counterexamples:
      - 'except UnboundLocalError:'
examples:
  - "UnboundLocalError: local variable 'total' referenced before assignment"
  - "UnboundLocalError: cannot access local variable 'total' where it is not associated with a value"
advice: >-
  Assign {name} on every path that reaches this line. To change an outer variable, declare it `global` or `nonlocal`.
---
name: python_none_used
description: None is used where a value was expected.
tags: [python]
priority: 10
when:
  - regex:
      - '(?:Attribute|Type)Error: .NoneType. object (?:has no|is not|does not|is unsub)'
      - 'TypeError: (?:cannot unpack non-iterable|object of type|argument of type) .?NoneType'
      - 'TypeError: .*(?:, not .?NoneType|passed to NoneType)'
    per_line: true
    counterexamples:
      - "<class 'NoneType'>"
examples:
  - "AttributeError: 'NoneType' object has no attribute 'group'"
  - "TypeError: 'NoneType' object is not subscriptable"
  - 'TypeError: cannot unpack non-iterable NoneType object'
  - 'TypeError: expected str, bytes or os.PathLike object, not NoneType'
advice: >-
  Trace the value back to what returned None: a failed lookup or match, a function without `return`, or an in-place
  method such as `sort()`. Handle the case there.
---
name: python_module_has_no_attribute
description: A module lacks the attribute that the code uses.
tags: [python]
when:
  - regex:
      - 'AttributeError: module .[\w.]+. has no attribute .(?P<attribute>\w+)'
      - 'AttributeError: .module. object has no attribute .(?P<attribute>\w+)'
      - 'AttributeError: partially initialized module .[\w.]+. has no attribute .(?P<attribute>\w+)'
    per_line: true
    counterexamples:
      - "AttributeError: 'list' object has no attribute 'split'"
examples:
  - "AttributeError: 'module' object has no attribute 'nope'"
  - "AttributeError: module 'yaml' has no attribute 'read'"
advice: >-
  The installed version has no {attribute}: see its changelog, then update the caller or pin the version. Print the
  module's `__file__` to rule out a file of yours with the same name.
---
name: python_object_has_no_attribute
description: An object lacks the attribute that the code uses.
tags: [python]
priority: -5
when:
  - regex:
      - 'AttributeError: (?:type object )?.(?P<type>[\w.]+). (?:object )?has no attribute .(?P<attribute>\w+)'
      - 'AttributeError: (?P<type>\w+) instance has no attribute .(?P<attribute>\w+)'
    per_line: true
    counterexamples:
      - 'except AttributeError:'
examples:
  - "AttributeError: Job instance has no attribute 'name'"
  - "AttributeError: 'tuple' object has no attribute 'append'"
advice: >-
  If a {type} is not what you expected here, trace where the value came from. If it is, {attribute} is misspelt or not
  in this version of the library: compare the installed version with one that worked.
---
name: python_key_error
description: A key is not in a mapping.
tags: [python]
priority: -10
when:
  - regex: '\bKeyError: (?P<key>u?[''"‘\d(\[].*)'
    per_line: true
    counterexamples:
      - 'except KeyError:'
examples:
  - "KeyError: 'DATABASE_URL'"
  - 'KeyError: 0'
advice: >-
  If {key} is an environment variable or a setting, this job does not define it. Otherwise print the keys that are there
  and compare case, spaces and type; use `.get()` only if it is optional.
---
name: python_index_error
description: An index is past the end of a sequence.
tags: [python]
when:
  - regex: 'IndexError: (?:.*index out of range|index -?\d+ is out of bounds|single positional indexer|pop from (?:an )?empty|too many indices)'
    per_line: true
    counterexamples:
      - 'except IndexError:'
examples:
  - 'IndexError: list index out of range'
  - 'IndexError: index 3 is out of bounds for axis 0 with size 3'
advice: >-
  The sequence is shorter than the code assumes, often empty. Check its length first; the last index is `len(x) - 1`.
---
name: python_wrong_arguments
description: A call does not fit the function's signature.
tags: [python]
when:
  - regex:
      - 'TypeError: .*\(\) (?:missing \d+ required|missing required|takes (?:\d+|no|from|exactly|at most|at least) |got an unexpected keyword|got multiple values)'
      - 'TypeError: Can.t instantiate abstract class'
    per_line: true
    counterexamples:
      - 'TypeError: f() is not a function'
examples:
  - "TypeError: run() missing 1 required positional argument: 'self'"
  - "TypeError: Client.__init__() got an unexpected keyword argument 'proxies'"
  - 'TypeError: f() takes exactly 1 argument (0 given)'
  - "TypeError: Can't instantiate abstract class Store with abstract method save"
advice: >-
  Compare the call with the signature; a method needs `self` and an instance. If both sides are libraries, their
  versions do not fit: upgrade the caller or pin the callee.
---
name: python_not_callable
description: A value is called, indexed or iterated, and its type does not allow that.
tags: [python]
when:
  - regex:
      - 'TypeError: .(?P<type>[\w.]+). object (?:is not (?:callable|subscriptable|iterable)|does not support|cannot be interpreted|has no attribute)'
      - 'TypeError: (?:cannot unpack non-iterable|object of type) .??(?P<type>[\w.]+).? (?:object|has no len)'
    per_line: true
    counterexamples:
      - 'TypeError: items is not iterable'
examples:
  - "TypeError: 'module' object is not callable"
  - "TypeError: 'int' object is not subscriptable"
  - "TypeError: object of type 'int' has no len()"
advice: >-
  The value is a {type}, not what the code expects. Look for a variable that shadows a function, a module imported in
  place of its class, or `()` and `[]` mixed up.
---
name: python_operand_types
description: An operator is applied to types that do not go together.
tags: [python]
when:
  - regex:
      - 'TypeError: unsupported operand type'
      - 'TypeError: can only concatenate'
      - 'TypeError: cannot concatenate'
      - '^(?!\W*raise ).*?not supported between instances of'
      - multiply sequence by non-int
      - not all arguments converted during string formatting
      - offset-naive and offset-aware
      - 'TypeError: must be str, not'
      - expected str instance,
      - 'TypeError: bad operand type'
      - 'TypeError: Can.t convert .\w+. object to str'
    per_line: true
    counterexamples:
      - 'TypeError: unsupported format'
examples:
  - "TypeError: unsupported operand type(s) for +: 'int' and 'str'"
  - 'TypeError: can only concatenate str (not "int") to str'
  - "TypeError: cannot concatenate 'str' and 'int' objects"
  - "TypeError: '<' not supported between instances of 'str' and 'int'"
  - "TypeError: can't multiply sequence by non-int of type 'float'"
  - 'TypeError: not all arguments converted during string formatting'
  - "TypeError: can't compare offset-naive and offset-aware datetimes"
  - 'TypeError: must be str, not int'
  - 'TypeError: sequence item 0: expected str instance, int found'
  - "TypeError: bad operand type for unary -: 'str'"
  - "TypeError: Can't convert 'int' object to str implicitly"
advice: >-
  Convert one side so that both have the same type. Values from `input()`, files and the environment are strings until
  you call `int()` or `float()`.
---
name: python_index_type
description: A list or string is indexed like a dictionary.
tags: [python]
when:
  - regex: 'TypeError: (?:string|list|tuple|byte|slice) indices must be integers'
    per_line: true
    counterexamples:
      - indices must be sorted
examples:
  - "TypeError: string indices must be integers, not 'str'"
  - 'TypeError: list indices must be integers or slices, not str'
advice: >-
  Print the value: it is a list or a string, not a dictionary. Parse JSON text with `json.loads`, loop over `.items()`,
  and divide indexes with `//`.
---
name: python_bytes_and_str
description: Bytes and text are mixed.
tags: [python]
when:
  - contains:
      - a bytes-like object is required
      - string pattern on a bytes-like
      - must be str, not bytes
      - must be encoded before hashing
    per_line: true
    counterexamples:
      - returns a bytes-like object
examples:
  - "TypeError: a bytes-like object is required, not 'str'"
  - 'TypeError: cannot use a string pattern on a bytes-like object'
  - 'TypeError: write() argument must be str, not bytes'
  - 'TypeError: Strings must be encoded before hashing'
advice: >-
  Convert at the boundary with `.encode()` or `.decode()`, or open the file in the other mode (`"r"` or `"rb"`).
---
name: python_unhashable
description: A mutable value is used as a key or a set member.
tags: [python]
when:
  - regex: 'unhashable type: .(?P<type>[\w.]+)'
    per_line: true
    counterexamples:
      - 'def test_unhashable_type():'
examples:
  - "TypeError: unhashable type: 'list'"
  - "TypeError: cannot use 'dict' as a set element (unhashable type: 'dict')"
advice: A {type} cannot be a dictionary key or a set member. Use a tuple, a frozenset or one of its fields.
---
name: python_value_conversion
description: Text cannot be converted to a number or a date.
tags: [python]
when:
  - regex:
      - invalid literal for int\(\)
      - could not convert string to float
      - cannot convert float NaN to integer
      - 'ValueError: time data .* match format'
      - 'TypeError: (?:int|float)\(\) argument must be a string'
      - 'ValueError: (?:Invalid isoformat string|unconverted data remains|Unable to parse string)'
    per_line: true
    counterexamples:
      - converted string to float
examples:
  - "ValueError: invalid literal for int() with base 10: 'x'"
  - "ValueError: could not convert string to float: ''"
  - 'ValueError: cannot convert float NaN to integer'
  - "ValueError: time data '1/2/24' does not match format '%Y-%m-%d'"
  - "TypeError: int() argument must be a string, a bytes-like object or a real number, not 'list'"
  - "ValueError: Invalid isoformat string: '2024-01-02Z'"
advice: >-
  Look at the value in the message: empty fields, headers, units and separators are the usual causes. Clean or skip such
  values before converting.
---
name: python_unpack_count
description: An assignment unpacks the wrong number of values.
tags: [python]
when:
  - regex: 'ValueError: (?:too many|not enough|need more than \d+) values? to unpack'
    per_line: true
    counterexamples:
      - 3 values to unpack
examples:
  - 'ValueError: not enough values to unpack (expected 2, got 1)'
  - 'ValueError: need more than 1 value to unpack'
advice: >-
  Print the right-hand side and match the number of names to it. Use `.items()` for a dictionary and `split(sep, 1)` for
  text.
---
name: python_zero_division
description: A number is divided by zero.
tags: [python]
when:
  - regex: 'ZeroDivisionError: (?:float |integer |complex )?(?:division|modulo|floor)'
    per_line: true
    counterexamples:
      - 'except ZeroDivisionError:'
examples:
  - 'ZeroDivisionError: division by zero'
  - 'ZeroDivisionError: integer division or modulo by zero'
advice: Find why the divisor is zero, often an empty input, and handle that case before dividing.
---
name: python_recursion_limit
description: Recursion does not end.
tags: [python]
when:
  - contains: maximum recursion depth exceeded
    per_line: true
    counterexamples:
      - sys.setrecursionlimit(5000)
examples:
  - 'RecursionError: maximum recursion depth exceeded while calling a Python object'
  - 'RuntimeError: maximum recursion depth exceeded'
advice: >-
  Find the frames that repeat in the traceback and add the missing base case. A property or `__getattr__` that reads
  itself is a common cause.
---
name: python_changed_during_iteration
description: A collection changed while a loop ran over it.
tags: [python]
when:
  - regex: 'RuntimeError: .*(?:changed size|keys changed|mutated) during iteration'
    per_line: true
    counterexamples:
      - loss changed during iteration 4
examples:
  - 'RuntimeError: dictionary changed size during iteration'
  - 'RuntimeError: deque mutated during iteration'
advice: Loop over a copy, as in `for key in list(d)`, or build a new collection.
---
name: python_unicode_decode
description: Bytes are decoded with the wrong encoding.
tags: [python]
when:
  - regex: 'UnicodeDecodeError: .(?P<encoding>[\w-]+). codec can'
    per_line: true
    counterexamples:
      - 'except UnicodeDecodeError:'
examples:
  - "UnicodeDecodeError: 'utf-8' codec can't decode byte 0xff in position 0: invalid start byte"
  - "UnicodeDecodeError: 'charmap' codec can't decode byte 0x9d in position 12: character maps to <undefined>"
advice: >-
  The data is not {encoding}. Pass the file's real `encoding=` (utf-8, cp1252, or utf-16 if it starts with 0xff), or
  open binary data with `"rb"`.
---
name: python_unicode_encode
description: Text holds characters that the output's encoding lacks.
tags: [python]
when:
  - regex: 'UnicodeEncodeError: .(?P<encoding>[\w-]+). codec can'
    per_line: true
    counterexamples:
      - 'except UnicodeEncodeError:'
examples:
  - 'UnicodeEncodeError: ''ascii'' codec can''t encode character u''\xa0'' in position 20: ordinal not in range(128)'
  - "UnicodeEncodeError: 'charmap' codec can't encode characters in position 0-1"
advice: '{encoding} cannot hold this text. Open files with `encoding="utf-8"`, or set `PYTHONUTF8=1`.'
---
name: python_json_decode
description: The text given to the JSON parser is not JSON.
tags: [python]
when:
  - regex:
      - 'JSONDecodeError: (?:Expecting|Extra data|Invalid|Unterminated|Unexpected|Illegal|\[Errno)'
      - '^(?!\W*raise ).*?No JSON object could be decoded'
    per_line: true
    counterexamples:
      - 'except json.JSONDecodeError:'
examples:
  - 'ValueError: No JSON object could be decoded'
  - 'json.decoder.JSONDecodeError: Expecting value: line 1 column 1 (char 0)'
advice: >-
  Print the raw text and any HTTP status. A failure at char 0 means an empty body or an HTML page; "Extra data" means
  one document a line.
---
name: python_json_not_serializable
description: A value has no JSON form.
tags: [python]
when:
  - regex: 'TypeError: .* is not JSON serializable'
    per_line: true
    counterexamples:
      - must be JSON serializable
examples:
  - 'TypeError: Object of type set is not JSON serializable'
  - 'TypeError: set([1]) is not JSON serializable'
advice: Convert the value first (`list()`, `.isoformat()`, `.tolist()`), or pass `default=` to `json.dumps`.
---
name: python_file_not_found
description: Python cannot find a file or program.
tags: [python]
when:
  - regex:
      - '(?:FileNotFoundError|IOError|OSError|WindowsError): \[(?:Errno|WinError|Error) [23]\] (?:No such|The system|File )'
      - can.t open file .*\[Errno 2\]
    per_line: true
    counterexamples:
      - 'except FileNotFoundError:'
examples:
  - "FileNotFoundError: [Errno 2] No such file or directory: 'no.txt'"
  - 'FileNotFoundError: [WinError 2] The system cannot find the file specified'
  - "python3: can't open file '/app/main.py': [Errno 2] No such file or directory"
advice: >-
  A relative path starts at the working folder, not at the script; build it from `Path(__file__).parent`. If
  `subprocess` raised this, the program is not on PATH.
---
name: python_event_loop
description: asyncio code runs in the wrong event loop, or in none.
tags: [python]
when:
  - regex:
      - 'RuntimeError: (?:This event loop is already running|Event loop is closed|There is no current event loop|no running event loop|asyncio\.run\(\) cannot be called)'
      - got Future .* attached to a different loop
    per_line: true
    counterexamples:
      - 'Using selector: EpollSelector for event loop'
examples:
  - 'RuntimeError: asyncio.run() cannot be called from a running event loop'
  - 'RuntimeError: Event loop is closed'
  - 'RuntimeError: Task <Task pending> got Future <Future pending> attached to a different loop'
advice: >-
  Call `asyncio.run()` once at the top, and create and close clients inside it. Where a loop already runs, as in a
  notebook, use `await` instead.
---
name: python_pickle_failed
description: An object cannot be sent to another process.
tags: [python]
when:
  - regex:
      - '(?:Error|Exception): [Cc]an(?:not|.t) pickle'
      - '^(?!\W*raise ).*?start a new process before the'
    per_line: true
    counterexamples:
      - Saved pickle to model.pkl
examples:
  - 'RuntimeError: An attempt has been made to start a new process before the current process has finished its bootstrapping phase.'
  - "TypeError: cannot pickle '_thread.lock' object"
advice: >-
  Pass only plain data and top-level functions, create locks and connections in the worker, and start processes under
  `if __name__ == "__main__":`.
---
name: python_subprocess_failed
description: A program that Python started failed.
tags: [python]
priority: -20
when:
  - regex:
      - 'CalledProcessError: Command .* (?:returned non-zero exit status|died with)'
      - 'subprocess\.TimeoutExpired: Command'
    per_line: true
    counterexamples:
      - 'except subprocess.CalledProcessError:'
examples:
  - "subprocess.CalledProcessError: Command '['make']' returned non-zero exit status 2."
  - "subprocess.CalledProcessError: Command 'x' died with <Signals.SIGTERM: 15>."
advice: The cause is in that program's own output. Run the command by hand, or print the exception's `stderr`.
---
name: python_closed_file
description: A file is used after it was closed.
tags: [python]
when:
  - regex: 'ValueError: (?:I/O operation on|read of|seek of|write to) closed file'
    per_line: true
    counterexamples:
      - closed file descriptors
examples:
  - 'ValueError: I/O operation on closed file.'
  - 'ValueError: read of closed file'
advice: Move the use inside the `with` block, or read the data before the block ends.
---
name: python_invalid_path
description: A path holds characters that the system forbids.
tags: [python]
when:
  - regex:
      - 'OSError: \[Errno 22\] Invalid argument: '
      - \[WinError 123\]
    per_line: true
    counterexamples:
      - Invalid argument count
examples:
  - 'OSError: [Errno 22] Invalid argument: ''C:\temp\x07.txt'''
  - 'OSError: [WinError 123] The filename, directory name, or volume label syntax is incorrect'
advice: >-
  Write Windows paths as raw strings or with forward slashes, and keep `:`, `?`, `*` and newlines out of file names.
---
name: python_type_hint_too_new
description: A type hint needs a newer Python.
tags: [python]
priority: 5
when:
  - regex:
      - 'TypeError: .type. object is not subscriptable'
      - 'unsupported operand type\(s\) for \|: .(?:type|types\.GenericAlias|_GenericAlias).'
    per_line: true
    counterexamples:
      - "TypeError: 'int' object is not subscriptable"
examples:
  - "TypeError: 'type' object is not subscriptable"
  - "TypeError: unsupported operand type(s) for |: 'type' and 'NoneType'"
advice: >-
  `list[int]` needs Python 3.9 and `int | None` needs 3.10. Upgrade Python, or add `from __future__ import annotations`.
---
name: python_protobuf_mismatch
description: Generated protobuf code does not fit the installed runtime.
tags: [python]
when:
  - regex:
      - Descriptors cannot (?:not )?be created directly
      - incompatible Protobuf Gencode/Runtime
    per_line: true
    counterexamples:
      - Successfully installed protobuf-4.25.1
examples:
  - 'VersionError: Detected incompatible Protobuf Gencode/Runtime versions'
  - 'TypeError: Descriptors cannot not be created directly.'
advice: >-
  Regenerate the _pb2 files with a matching protoc, or upgrade the package that ships them. Very old ones need `python
  -m pip install "protobuf<3.21"`.
---
name: python_pickle_unreadable
description: A pickle is damaged or was written by other code.
tags: [python]
when:
  - regex:
      - 'UnpicklingError: (?:invalid load key|pickle data was truncated)'
      - 'EOFError: Ran out of input'
      - unsupported pickle protocol
      - 'AttributeError: Can.t get attribute'
    per_line: true
    counterexamples:
      - pickle protocol 5
examples:
  - "_pickle.UnpicklingError: invalid load key, 'v'."
  - 'EOFError: Ran out of input'
  - 'ValueError: unsupported pickle protocol: 5'
  - "AttributeError: Can't get attribute 'Model' on <module '__main__'>"
advice: >-
  Check that the file is whole and not a Git LFS pointer, and load it with the Python, libraries and importable classes
  that wrote it.
---
name: python_await_misused
description: A value that is not awaitable is awaited.
tags: [python]
when:
  - regex:
      - can.t be used in .await. expression
      - object can.t be awaited
    per_line: true
    counterexamples:
      - await client.get()
examples:
  - "TypeError: object dict can't be used in 'await' expression"
  - "TypeError: 'dict' object can't be awaited"
advice: 'The function is synchronous: drop the `await` or call its async twin. In tests, use `AsyncMock`.'
---
name: python_url_invalid
description: A URL has no scheme or is empty.
tags: [python]
when:
  - regex:
      - 'MissingSchema: Invalid URL'
      - '^(?!.*\braise ).*?No connection adapters were found'
      - 'ValueError: unknown url type'
    per_line: true
    counterexamples:
      - 'except MissingSchema:'
      - '--> 730     raise InvalidSchema(f"No connection adapters were found for {url!r}")'
examples:
  - "requests.exceptions.MissingSchema: Invalid URL 'None': No scheme supplied."
  - "requests.exceptions.InvalidSchema: No connection adapters were found for 'localhost:8000'"
  - "ValueError: unknown url type: 'example.com'"
advice: >-
  Print the URL with `repr`: it must begin with http:// or https://. None or an empty string means an unset setting.
---
name: python_element_missing
description: A sequence is empty or lacks the element asked for.
tags: [python]
when:
  - regex:
      - 'ValueError: (?:.* is not in list|list\.remove\(x\): x not in list|substring not found)'
      - 'ValueError: (?:(?:min|max)\(\) (?:arg is an empty|iterable argument is empty)|No objects to concatenate|need at least one array)'
    per_line: true
    counterexamples:
      - user is not in list, adding
examples:
  - "ValueError: 'a' is not in list"
  - 'ValueError: max() arg is an empty sequence'
advice: >-
  Test with `in` or for emptiness first. If it should not be empty, check the filter or file pattern that filled it.
---
name: python_uncaught_exception
description: Python stopped at an exception.
tags: [python]
priority: -28
when:
  - regex:
      - '^(?:Value|Runtime|NotImplemented|OS|Import|Attribute|Index|Overflow)Error: \S'
      - '^(?:E\s+)?(?:Value|Runtime|Import|Attribute|Lookup|System|IO|EOF|Unicode)Error: \S'
    per_line: true
    counterexamples:
      - 'except ValueError:'
examples:
  - "ValueError: unknown mode 'fast'"
  - 'RuntimeError: the worker did not start'
advice: >-
  Go to the last frame in your own code and check the values that it passes. If several tracebacks are chained, the
  first one is the original failure.
---
name: python_builtin_misused
description: A Python call was given a value of the wrong type.
tags: [python]
priority: -19
when:
  - regex:
      - '\bTypeError: (?:expected (?:str|string|bytes|an? )|.*\(\):? argument.* must be |.*must be (?:an? )?(?:str|int|real number|bytes)|an integer is required|.* is an invalid keyword argument|.*incompatible (?:function|constructor) arguments|''\w+'' object can.t|metaclass conflict|Cannot (?:create a consistent|interpret|instantiate)|.*takes no (?:keyword )?arguments|argument of type ''|the JSON object must be|exceptions must derive|iteration over)'
      - 'TypeError: (?:issubclass|isinstance)\(\) arg \d must be'
    per_line: true
    counterexamples:
      - 'except TypeError:'
examples:
  - "TypeError: expected string or bytes-like object, got 'int'"
  - 'TypeError: issubclass() arg 1 must be a class'
advice: >-
  Print the type of each argument at the last frame of your own. If the call is between two libraries, their versions do
  not fit: run `pip check`.
---
name: python_number_out_of_range
description: A number is too large, or outside a function's domain.
tags: [python]
priority: -3
when:
  - regex:
      - 'OverflowError: (?:Python int|int too|math range|cannot convert|signed integer|date value)'
      - 'ValueError: (?:math domain error|(?:year -?\d+|day) is out of range)'
      - 'LinAlgError: \w'
      - 'struct\.error: \S'
    per_line: true
    counterexamples:
      - 'RuntimeWarning: overflow encountered in exp'
examples:
  - 'OverflowError: Python int too large to convert to C long'
  - 'ValueError: math domain error'
advice: >-
  Print the input: look for zero, a negative, NaN or infinity, and for wrong units such as milliseconds for seconds. A C
  long has 32 bits on Windows.
---
name: python_text_unparsable
description: A standard parser rejected its input.
tags: [python]
priority: -3
when:
  - regex:
      - '\bre\.(?:error|PatternError): \S'
      - 'sre_constants\.error: \S'
      - 'binascii\.Error: \S'
      - '(?:ElementTree\.ParseError|ExpatError|XMLSyntaxError|TOMLDecodeError|_csv\.Error|TemplateSyntaxError): \S'
    per_line: true
    counterexamples:
      - 'except re.error:'
examples:
  - 're.error: bad escape \d at position 0'
  - 'binascii.Error: Incorrect padding'
advice: >-
  Print the input with `repr` around the position given. It may be empty, cut short, or in need of escaping, as with
  `re.escape`.
---
name: python_config_missing
description: A configuration file lacks a section or was not found.
tags: [python]
when:
  - regex:
      - 'No(?:Section|Option)Error: No (?:section|option)'
      - 'MissingSectionHeaderError: \w'
      - 'UndefinedValueError: \w+ not found'
    per_line: true
    counterexamples:
      - Reading section 'main'
examples:
  - "configparser.NoSectionError: No section: 'main'"
  - "configparser.NoOptionError: No option 'key' in section: 'main'"
advice: >-
  `ConfigParser.read` skips a missing file silently, so check the path and working directory first, then the names in
  the file.
---
name: python_thread_misused
description: Something was used from the wrong thread, or after it was destroyed.
tags: [python]
when:
  - regex:
      - 'Error: (?:signal only works in main thread|main thread is not in main loop|threads can only be started once|cannot schedule new futures after|wrapped C/C\+\+ object of type|Internal C\+\+ object)'
      - '^(?!\W*raise ).*?SQLite objects created in a thread can only'
    per_line: true
    counterexamples:
      - Started main thread
examples:
  - 'ValueError: signal only works in main thread of the main interpreter'
  - 'RuntimeError: wrapped C/C++ object of type QLabel has been deleted'
advice: >-
  Use the object on the thread that made it, passing work through a queue or signal, and stop workers before their owner
  closes.
---
name: python_argument_rejected
description: A Python program rejected its command line.
tags: [python]
priority: -9
when:
  - regex: ': error: (?:the following arguments are required|argument \S+: (?:invalid|expected)|too few arguments)'
    per_line: true
    counterexamples:
      - 'usage: app.py [-h] --input INPUT'
examples:
  - 'app.py: error: the following arguments are required: --input'
  - "app.py: error: argument --port: invalid int value: 'x'"
advice: Compare the command with `--help` of the installed version, and quote values that hold spaces.
---
name: python_type_error
description: Python rejected an operation on a value of this type.
tags: [python]
priority: -27
when:
  - regex: '^\s*TypeError: \S'
    per_line: true
    counterexamples:
      - 'except TypeError:'
  - regex: File "[^"]+", line \d+
    per_line: true
examples:
  - |-
    File "app.py", line 3, in main
    TypeError: Descriptor objects need an instance
  - |-
    File "app.py", line 9, in load
    TypeError: keys are limited to scalars
advice: >-
  Print the types of the values in the last frame of your own. If all frames are in site-packages, two libraries or a
  library and this Python do not fit: use the versions that the project pins.
---
name: python_too_old
description: The code needs a newer Python.
tags: [python]
priority: 4
when:
  - regex:
      - future feature annotations is not defined
      - 'ImportError: cannot import name .?(?:Literal|Protocol|TypedDict|Annotated|TypeAlias|ParamSpec|Self|override|StrEnum|UTC|cache|cached_property)\b.? from .(?:typing|enum|datetime|functools)'''
      - No module named .?(?:tomllib|zoneinfo|importlib\.metadata)\b
      - "'str' object has no attribute 'remove(?:prefix|suffix)"
    per_line: true
    counterexamples:
      - Python 3.12.3
examples:
  - "ImportError: cannot import name 'Self' from 'typing'"
  - 'SyntaxError: future feature annotations is not defined'
advice: >-
  Compare `python --version` with the project's `requires-python`, and create the environment with a newer one, or
  install an older release of the package.
---
name: python_api_removed
description: The code uses a name that newer Pythons have removed.
tags: [python]
priority: 4
when:
  - regex:
      - module 'collections' has no attribute '[A-Z]
      - cannot import name '(?:Mutable\w+|Mapping|Iterable|Sequence|Callable)' from 'collections'
      - module '(?:inspect|time|asyncio|ssl|configparser|base64)' has no attribute '(?:getargspec|clock|coroutine|wrap_socket|SafeConfigParser|..codestring)'
      - "NameError: name '(?:xrange|unicode|basestring|raw_input|unichr|execfile)' is not"
      - "'dict' object has no attribute '(?:iteritems|has_key|itervalues)'"
      - No module named '(?:urllib2|ConfigParser|StringIO|cPickle|Tkinter|urlparse|Queue|httplib)'
    per_line: true
    counterexamples:
      - "DeprecationWarning: Using or importing the ABCs from 'collections' is deprecated"
examples:
  - "AttributeError: module 'collections' has no attribute 'MutableMapping'"
  - "NameError: name 'basestring' is not defined"
advice: >-
  Update the package in the last frame, or run it with the Python that it was written for. In your own code use the
  successor, such as `collections.abc`, `range`, `str` or `.items()`.
---
name: python_extra_required
description: A library needs another package, or another version of one.
tags: [python]
priority: -3
when:
  - regex: '^\s*ImportError: .*(?:pip install|requires (?:the )?\S|is required|only supports|Couldn.t import|[Cc]ould not import|[Pp]lease install|not installed)'
    per_line: true
    counterexamples:
      - 'Requirement already satisfied: accelerate'
examples:
  - 'ImportError: Using this feature requires the `accelerate` package.'
  - "ImportError: Couldn't import Django. Are you sure it's installed?"
advice: >-
  Install what the message names with `python -m pip` in the environment that runs the program, and restart it. If it is
  there, import it directly to see why it fails.
---
name: python_iterator_or_stub
description: An iterator was empty, or a method is not implemented.
tags: [python]
priority: -24
when:
  - regex:
      - '^StopIteration\s*$'
      - '^NotImplementedError\s*$'
      - 'RuntimeError: generator raised StopIteration'
    per_line: true
    counterexamples:
      - 'except StopIteration:'
examples:
  - 'RuntimeError: generator raised StopIteration'
  - NotImplementedError
advice: >-
  Look at the last frame. Give `next()` a default, and end a generator with `return`; a NotImplementedError marks a
  method that a subclass or this platform must supply.
---
name: python_tk_failed
description: Tk rejected a command.
tags: [python]
priority: -8
when:
  - regex: '_tkinter\.TclError: (?!no display|couldn.t connect)\S'
    per_line: true
    counterexamples:
      - import _tkinter
examples:
  - '_tkinter.TclError: invalid command name ".!frame"'
  - '_tkinter.TclError: image "pyimage1" doesn''t exist'
advice: >-
  Create only one `Tk()`, keep references to images, and cancel `after` callbacks before destroying their widget. Some
  options exist on only one platform.

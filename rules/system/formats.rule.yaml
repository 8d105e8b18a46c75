name: yaml_syntax_error
description: A YAML file cannot be parsed.
tags: [system]
when:
  - regex:
      - mapping values are not allowed (?:here|in this context)
      - (?:did not find expected (?:key|node content|.-. indicator|.,. or)|could not find expected .:)
      - found character (?:\S+ )?that cannot start any token
      - 'yaml\.(?:scanner\.Scanner|parser\.Parser)Error: '
      - 'YAMLException: '
      - Psych::SyntaxError
      - 'yaml: (?:line \d+: \w|unmarshal errors:)'
      - '(?:error converting YAML to JSON|yaml\.(?:constructor|composer|reader)\.\w+Error: |YAMLParseError: )'
    per_line: true
    counterexamples:
      - Parsed config.yaml
examples:
  - 'yaml: line 4: mapping values are not allowed in this context'
  - 'error converting YAML to JSON: yaml: line 12: did not find expected key'
  - found character '\t' that cannot start any token
  - 'YAMLException: bad indentation of a mapping entry (3:4)'
  - 'yaml.scanner.ScannerError: while scanning a simple key'
  - 'Psych::SyntaxError: (<unknown>): found unexpected end of stream'
advice: >-
  Check the indentation at that line and the one before, with spaces only. Quote values that hold `: ` or begin with a
  brace, `*` or `@`.
---
name: archive_corrupt
description: A file is not the archive that it should be.
tags: [system]
when:
  - regex:
      - not in gzip format
      - does not look like a tar archive
      - Unexpected EOF in archive
      - End-of-central-directory signature not found
      - '^(?!\W*(?:raise|throw|echo) ).*?File is not a zip file'
      - 'ZipException: (?:zip END header|error in opening|invalid)'
      - '(?:gzip: \S+ (?:unexpected end of file|invalid compressed data)|xz: \S+ File format not recognized|is not a bzip2 file|Unrecognized archive format|gzip: invalid header|archive/tar: invalid tar header|zip: not a valid zip file|Error: Compressed file ended before the end-of-stream|BadGzipFile: |tarfile\.ReadError: |End of Central Directory record could not be found)'
      - '\btar: (?:invalid (?:tar )?magic|short read)'
    per_line: true
    counterexamples:
      - Extracting archive
examples:
  - 'gzip: stdin: not in gzip format'
  - 'tar: This does not look like a tar archive'
  - 'tar: Unexpected EOF in archive'
  - End-of-central-directory signature not found.
  - 'zipfile.BadZipFile: File is not a zip file'
  - 'java.util.zip.ZipException: zip END header not found'
  - 'tar: invalid magic'
advice: >-
  The file is usually an error page, a Git LFS pointer or a download cut short. Check that its address still exists,
  since mirrors drop old versions, and fetch it with `curl -fL`, which follows redirects and fails on an error.
---
name: checksum_mismatch
description: A download does not have the expected checksum.
tags: [system]
priority: -5
when:
  - regex:
      - computed checksums? did NOT match
      - (?:SHA-?256|[Ss]ha256|[Cc]hecksum) mismatch
      - did not pass the validity check
      - Checksum was \S+ but wanted
      - hash mismatch in fixed-output derivation
    per_line: true
    counterexamples:
      - 'app.tar.gz: OK'
examples:
  - 'sha256sum: WARNING: 1 computed checksum did NOT match'
  - 'Error: SHA256 mismatch'
  - 'Error downloading gear.tar.gz: Checksum was 1a2b but wanted 3c4d'
  - '==> ERROR: One or more files did not pass the validity check!'
advice: >-
  Delete the file and fetch it again; it may be cut short or an error page. If it still differs, find out why before you
  change the expected sum.

name: tls_certificate_untrusted
description: The server's certificate is not signed by a trusted authority.
tags: [network, tls]
priority: 20
when:
  - regex:
      - (?:CERTIFICATE_VERIFY_FAILED|(?:^|[^"\x27])certificate verify failed|[Ss]erver certificate verification failed)
      - unable to (?:get local issuer|verify the first) certificate
      - '(?:self.signed certificate in certificate chain|(?:problem|Error): self.signed certificate|SELF_SIGNED_CERT_IN_CHAIN|UNABLE_TO_GET_ISSUER_CERT)'
      - certificate signed by unknown authority
      - '(?:PKIX path building failed|unable to find valid certification path|invalid peer certificate: UnknownIssuer|chain was issued by an authority that is not trusted|remote certificate is invalid)'
      - '(?:ERR_CERT_AUTHORITY_INVALID|DEPTH_ZERO_SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF_SIGNATURE|Certificate issuer is not recognized|The certificate is NOT trusted|ERROR: cannot verify \S+ certificate|Trust anchor for certification path not found|SSL peer certificate or SSH remote key was not OK)'
      - 'x509: \S+ certificate is not trusted'
    per_line: true
    counterexamples:
      - Generating a self-signed certificate
examples:
  - 'x509: certificate signed by unknown authority'
  - 'ssl.SSLCertVerificationError: [SSL: CERTIFICATE_VERIFY_FAILED] certificate verify failed'
  - 'curl: (60) SSL certificate problem: unable to get local issuer certificate'
  - npm ERR! code SELF_SIGNED_CERT_IN_CHAIN
  - 'javax.net.ssl.SSLHandshakeException: PKIX path building failed'
advice: >-
  Install or update ca-certificates, and add your proxy's or company's authority (SSL_CERT_FILE, REQUESTS_CA_BUNDLE,
  NODE_EXTRA_CA_CERTS or Java's cacerts). Do not turn verification off.
---
name: tls_certificate_expired
description: A certificate is outside its period of validity.
tags: [network, tls]
priority: 25
when:
  - regex:
      - '(?:: |\()[Cc]ertificate (?:has expired|is not yet valid)'
      - (?:CERT_HAS_EXPIRED|CertificateExpiredException|ERR_CERT_DATE_INVALID)
    per_line: true
    counterexamples:
      - Certificate will not expire
examples:
  - 'curl: (60) SSL certificate problem: certificate has expired'
  - npm ERR! code CERT_HAS_EXPIRED
advice: >-
  If the site works elsewhere, this machine's clock is wrong or its root certificates are too old: update
  ca-certificates or the base image. Otherwise the server's owner must renew it, or the service has moved to another
  address.
---
name: tls_hostname_mismatch
description: The certificate is for another host name.
tags: [network, tls]
priority: 25
when:
  - regex:
      - (?:Hostname mismatch, certificate|[Hh]ostname [^\s%]+ doesn.t match|ERR_TLS_CERT_ALTNAME_INVALID|does not match certificate.s altnames)
      - 'x509: (?:certificate is valid for|cannot validate certificate for|certificate relies on legacy)'
      - '[Nn]o (?:alternative certificate subject name matches|subject alternative (?:DNS )?names?)'
      - no certificate subject alternative name matches
    per_line: true
    counterexamples:
      - 'subjectAltName: host "example.com" matched'
examples:
  - "certificate verify failed: Hostname mismatch, certificate is not valid for 'api.example.com'"
  - 'x509: certificate is valid for example.com, not api.example.com'
  - "curl: (60) SSL: no alternative certificate subject name matches target host name 'api.example.com'"
advice: >-
  If the server is not yours, it has probably moved or been retired: look up its present address. If it is yours,
  connect by a name that the certificate lists, or reissue it with this one.
---
name: tls_handshake_failed
description: The two sides do not speak the same TLS.
tags: [network, tls]
priority: 15
when:
  - regex:
      - (?:WRONG_VERSION_NUMBER|:wrong version number|server gave HTTP response to HTTPS client|first record does not look like a TLS handshake)
      - '(?:alert handshake failure|alert protocol version|fatal alert: (?:handshake_failure|protocol_version)|UNSAFE_LEGACY_RENEGOTIATION_DISABLED|Could not create SSL/TLS secure channel)'
      - SSL_ERROR_SYSCALL
      - UNEXPECTED_EOF_WHILE_READING
      - EOF occurred in violation of protocol
      - gnutls_handshake\(\) failed
      - Remote host (?:terminated the|closed connection during) handshake
      - (?:TLS|SSL) handshake (?:failed|failure)
      - 'remote error: tls: (?:handshake failure|protocol version)'
      - ERR_SSL_(?:PROTOCOL_ERROR|VERSION_OR_CIPHER_MISMATCH)
      - before secure TLS connection was established
    per_line: true
    counterexamples:
      - 'TLS handshake, Finished (20):'
examples:
  - 'ssl.SSLError: [SSL: WRONG_VERSION_NUMBER] wrong version number'
  - 'javax.net.ssl.SSLHandshakeException: Received fatal alert: handshake_failure'
  - 'curl: (35) OpenSSL SSL_connect: SSL_ERROR_SYSCALL in connection to example.com:443'
  - 'ssl.SSLEOFError: [SSL: UNEXPECTED_EOF_WHILE_READING] EOF occurred in violation of protocol'
  - 'gnutls_handshake() failed: The TLS connection was non-properly terminated.'
  - 'javax.net.ssl.SSLHandshakeException: Remote host terminated the handshake'
  - 'error: TLS handshake failed'
  - 'remote error: tls: handshake failure'
  - net::ERR_SSL_PROTOCOL_ERROR
  - Client network socket disconnected before secure TLS connection was established
advice: >-
  Check that the port, and any proxy address, really speaks HTTPS. If so, upgrade the side that lacks TLS 1.2 or a
  shared cipher.
---
name: tls_key_unreadable
description: A key or certificate file is not in the expected format.
tags: [network, tls]
when:
  - regex:
      - ':no start line'
      - DECODER routines::unsupported
      - key values mismatch
      - '^(?!\W*(?:raise|throw|echo) ).*?Could not deserialize key data'
      - failed to find any PEM data
      - (?:private key does not match public key|[Uu]nable to load (?:[Pp]rivate [Kk]ey|certificate)|Invalid keystore format|keystore password was incorrect|Keystore was tampered with)
    per_line: true
    counterexamples:
      - '-----BEGIN CERTIFICATE-----'
examples:
  - error:0909006C:PEM routines:get_name:no start line
  - 'Error: error:1E08010C:DECODER routines::unsupported'
  - x509 certificate routines::key values mismatch
  - 'ValueError: Could not deserialize key data.'
  - 'tls: failed to find any PEM data in certificate input'
advice: >-
  Test it with `openssl pkey -noout -in FILE` or `openssl x509 -noout -in FILE`. A PEM from an environment variable
  needs real newlines, and the key must be the certificate's own.

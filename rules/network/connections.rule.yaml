name: network_dns_failed
description: A host name cannot be resolved.
tags: [network]
priority: 15
when:
  - regex:
      - '(?:Could not|Couldn.t|[Uu]nable to) resolve (?:host(?:name)?:? |proxy: |''[\w.-]+\.\w+''$)'
      - (?:Name or service not known|nodename nor servname provided|getaddrinfo failed|No such host is known|could not translate host name)
      - getaddrinfo ENOTFOUND
      - 'lookup \S+(?: on \S+)?: no such host'
      - 'UnknownHostException: \S'
      - '(?:ERR_NAME_NOT_RESOLVED|No address associated with hostname|failed to lookup address information|Name does not resolve|remote name could not be resolved|wget: bad address)'
      - (?:getaddrinfo (?:ENOENT|EAI_FAIL)|NXDOMAIN looking up)
      - 'could not be resolved ?\(\d+: '
    per_line: true
    counterexamples:
      - Resolving example.com... 192.0.2.1
examples:
  - 'curl: (6) Could not resolve host: api.example.com'
  - 'socket.gaierror: [Errno -2] Name or service not known'
  - 'Error: getaddrinfo ENOTFOUND db'
  - 'dial tcp: lookup db on 127.0.0.11:53: no such host'
  - 'java.net.UnknownHostException: api.example.com'
  - '[error] 7#7: *1 api.example.com could not be resolved (3: Host not found)'
advice: >-
  Check the name for a typing mistake or an empty variable. If it resolves nowhere, the host has been retired; if only
  here, look at this machine's DNS and proxy. A container's service name resolves only inside its network.
---
name: network_dns_temporary
description: The name server did not answer.
tags: [network, transient]
priority: 16
when:
  - regex:
      - Temporary failure (?:in name resolution|resolving)
      - getaddrinfo EAI_AGAIN
      - lookup \S+ on \S+ .*(?:server misbehaving|i/o timeout)
    per_line: true
    counterexamples:
      - nameserver 192.0.2.53
examples:
  - 'Error: getaddrinfo EAI_AGAIN registry.example.com'
  - 'socket.gaierror: [Errno -3] Temporary failure in name resolution'
  - 'dial tcp: lookup example.com on 127.0.0.53:53: server misbehaving'
advice: Try again. If it persists, check the network and /etc/resolv.conf, or Docker's `--dns` setting.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: network_connection_refused
description: Nothing listens at the address.
tags: [network]
when:
  - regex:
      - (?:[:\]] |\(|\d )[Cc]onnection refused
      - (?:connect|code:?|errno) .?ECONNREFUSED
      - ERR_CONNECTION_REFUSED
      - Errno::ECONNREFUSED
      - \[ECONNREFUSED\]
      - actively refused it
      - 'curl: \(7\) (?!.*(?:imed out|unreachable|No route))'
      - Failed to connect to \S+ port \d+.*connect to server
      - ^Connection refused\s*$
      - Connect call failed \('
    per_line: true
    counterexamples:
      - ✓ retries when the connection is refused
      - 'curl: (7) Failed to connect to example.com port 21: Connection timed out'
examples:
  - No connection could be made because the target machine actively refused it
  - 'ConnectionRefusedError: [Errno 111] Connection refused'
  - 'Error: connect ECONNREFUSED 127.0.0.1:1'
  - "curl: (7) Failed to connect to 127.0.0.1 port 1 after 0 ms: Couldn't connect to server"
  - net::ERR_CONNECTION_REFUSED at http://localhost:3000/
  - 'Errno::ECONNREFUSED: Failed to open TCP connection to localhost:9200'
  - 'AggregateError [ECONNREFUSED]:'
advice: >-
  Start the service or wait until it is ready, and check the host and port with `ss -ltn`. In a container, localhost is
  the container itself; localhost may also mean ::1 where the server listens on 127.0.0.1.
---
name: network_timeout
description: The other side did not answer in time.
tags: [network, transient]
when:
  - regex:
      - (?:[:\]] |\(|\. )(?:[Cc]onnect(?:ion)?|[Rr]ead|Operation) timed out
      - (?:connect|read|code:?|errno) .?ETIMEDOUT
      - ESOCKETTIMEDOUT
      - UND_ERR_CONNECT_TIMEOUT
      - '(?:: i/o timeout|TLS handshake timeout|Client\.Timeout exceeded|context deadline exceeded)'
      - (?:ConnectTimeout(?:Error)?|ReadTimeout(?:Error)?|SocketTimeoutException)(?::|\((?:[<"\x27]|HTTP))
      - 'curl: \(28\)'
      - 'socket\.timeout: '
      - connected party did not properly respond
      - 'Failed to connect to \S+ port \d+.*: Timed out'
      - Timeout was reached
      - HttpClient\.Timeout of \d+ seconds elapsing
      - Net::(?:Open|Read)Timeout(?:\)|:| with)
    per_line: true
    counterexamples:
      - 'connect timeout: 30s'
examples:
  - A connection attempt failed because the connected party did not properly respond after a period of time
  - 'ssh: connect to host example.com port 22: Connection timed out'
  - 'Error: connect ETIMEDOUT 192.0.2.1:443'
  - 'net/http: TLS handshake timeout'
  - "requests.exceptions.ReadTimeout: HTTPSConnectionPool(host='example.com', port=443)"
  - 'Error: ESOCKETTIMEDOUT'
  - "code: 'UND_ERR_CONNECT_TIMEOUT'"
  - 'curl: (28) Timeout was reached'
  - 'socket.timeout: timed out'
  - 'Failed to connect to example.com port 443 after 21000 ms: Timed out'
  - The request was canceled due to the configured HttpClient.Timeout of 100 seconds elapsing.
  - 'Net::OpenTimeout: execution expired'
advice: >-
  Try again. If it never connects, check the address, firewall, VPN and proxy; if it is only slow, raise the client's
  timeout.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: network_connection_reset
description: The other side closed the connection.
tags: [network, transient]
priority: -5
when:
  - regex:
      - '^(?!.*\bLOG: +could not ).*?[Cc]onnection reset by peer'
      - 'SocketException: Connection reset'
      - (?:read|write|code:?|errno) .?ECONNRESET
      - ': socket hang up'
      - '^(?!\W*(?:raise|throw|echo) ).*?Remote end closed connection without response'
      - '^(?!.*\bLOG: +could not ).*?forcibly closed by the remote host'
      - Empty reply from server
      - '(?:kex|ssh)_exchange_identification: '
      - IncompleteRead\(\d
      - Connection was reset
      - 'curl: \((?:18|92)\) '
      - Connection (?:closed|reset) by \S+ port \d+\s*$
      - 'client_loop: send disconnect'
      - '(?:stream error: stream ID \d+; INTERNAL_ERROR|http2: (?:server sent GOAWAY|client connection lost)|Server disconnected without sending a response|ServerDisconnectedError: |connection was aborted by the software|Software caused connection abort|NoHttpResponseException: |net::ERR_(?:CONNECTION_(?:RESET|CLOSED)|EMPTY_RESPONSE))'
      - '(?:Get|Post|Put|Head|Patch) \\?"https?://\S+": (?:unexpected )?EOF'
    per_line: true
    counterexamples:
      - Connection closed normally
      - 'LOG:  could not receive data from client: Connection reset by peer'
examples:
  - 'http.client.RemoteDisconnected: Remote end closed connection without response'
  - An existing connection was forcibly closed by the remote host
  - 'curl: (52) Empty reply from server'
  - 'ConnectionResetError: [Errno 104] Connection reset by peer'
  - 'Error: read ECONNRESET'
  - 'java.net.SocketException: Connection reset'
  - 'Error: socket hang up'
  - 'kex_exchange_identification: Connection closed by remote host'
  - 'http.client.IncompleteRead: IncompleteRead(512 bytes read)'
  - 'OpenSSL SSL_read: Connection was reset, errno 10054'
  - 'curl: (18) transfer closed with 512 bytes remaining to read'
  - Connection closed by 192.0.2.1 port 22
  - 'client_loop: send disconnect: Broken pipe'
advice: >-
  Try again. If it repeats, read the server's log for a crash, and look for a proxy's idle timeout or size limit.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: network_unreachable
description: There is no route to the host.
tags: [network]
when:
  - regex:
      - (?:[:\]] |\()(?:[Nn]etwork is unreachable|[Nn]o route to host)
      - connect E(?:NET|HOST)UNREACH
    per_line: true
    counterexamples:
      - default route via 192.0.2.1
examples:
  - 'OSError: [Errno 101] Network is unreachable'
  - 'Error: connect EHOSTUNREACH 192.0.2.1:80'
advice: Check the connection, VPN and firewall. If the address is IPv6 and the network is not, force IPv4.
---
name: network_address_in_use
description: The port is taken.
tags: [network]
when:
  - regex:
      - Address already in use
      - ': address already in use'
      - listen EADDRINUSE
      - Only one usage of each socket address
      - '[Pp]ort (?:\d+ )?(?:is|was) already in use'
    per_line: true
    counterexamples:
      - Listening on port 3000
examples:
  - Only one usage of each socket address (protocol/network address/port) is normally permitted
  - 'Error: listen EADDRINUSE: address already in use :::3000'
  - Web server failed to start. Port 8080 was already in use.
  - 'OSError: [Errno 98] Address already in use'
advice: Find the owner with `lsof -i :PORT` (`netstat -ano` on Windows) and stop it, or choose another port.

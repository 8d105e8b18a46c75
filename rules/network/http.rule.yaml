name: http_unauthorized
description: The server refused the request's credentials.
tags: [network, http]
priority: -5
when:
  - regex:
      - (?:HTTP Error|returned error:|status code|Error code:|HTTP status|does not indicate success:|response code:|ERROR) 40[13]\b
      - 40[13] Client Error
      - (?:[Ee]rror|failed|status).*\b(?:401 Unauthorized|403 Forbidden)
      - '(?:[Rr]esponded with(?: a status of| status)?|[Ss]tatus ?[Cc]ode[:=]|[Rr]esponse code|\), got|(?:[Ee]rror|failed):? HTTP) ?40[13]\b'
      - '(?:[Uu]nexpected (?:HTTP )?(?:status|response)(?: code)?:? |server returned an error: \(|Bad credentials.*)40[13]\b'
    per_line: true
    counterexamples:
      - '"GET /admin HTTP/1.1" 403 12'
examples:
  - 'urllib.error.HTTPError: HTTP Error 403: Forbidden'
  - 'requests.exceptions.HTTPError: 401 Client Error: Unauthorized for url: https://api.example.com/'
  - 'failed to fetch oauth token: unexpected status: 401 Unauthorized'
  - 'Error: the server responded with 403'
advice: >-
  401 means that the token is missing, wrong or expired; 403 that it lacks the right, or that a firewall blocks the
  client. The response's body usually says which.
---
name: http_not_found
description: The server has nothing at that address.
tags: [network, http]
priority: -7
when:
  - regex:
      - (?:HTTP Error|returned error:|status code|Error code:|HTTP status|does not indicate success:|response code:|ERROR) 404\b
      - 404 Client Error
      - '(?:[Rr]esponded with(?: a status of| status)?|[Rr]esponse code|\), got|(?:[Ee]rror|failed):? HTTP) 404\b'
      - (?:[Ee]rror|failed|status)\b.* 404 Not Found
      - '(?:[Uu]nexpected (?:HTTP )?(?:status|response)(?: code)?:? |server returned an error: \()404\b'
    per_line: true
    counterexamples:
      - '"GET /favicon.ico HTTP/1.1" 404 0'
examples:
  - 'requests.exceptions.HTTPError: 404 Client Error: Not Found for url: https://api.example.com/v1'
  - 'curl: (22) The requested URL returned error: 404'
  - 'Failed to load resource: the server responded with a status of 404 ()'
  - 'error: download failed: 404 Not Found'
advice: >-
  Print the whole address and look for an empty variable. Many download sites keep only current releases and move the
  rest to an archive. A private resource often answers 404 without credentials.
---
name: http_rate_limited
description: The server asks for fewer requests.
tags: [network, http, transient]
when:
  - regex:
      - (?:HTTP Error|returned error:|status code|Error code:|HTTP status|does not indicate success:|response code:|ERROR) 429\b
      - (?:^|[:>("] ?|HTTP\S* |status |returned |with )429 (?:Client Error|Too Many Requests)
      - API rate limit exceeded
      - 'RateLimitError: '
      - ThrottlingException[):]
    per_line: true
    counterexamples:
      - 'x-ratelimit-remaining: 4999'
examples:
  - 'AxiosError: Request failed with status code 429'
  - 429 Too Many Requests
  - API rate limit exceeded for 192.0.2.1.
  - 'RateLimitError: Rate limit reached for requests'
  - An error occurred (ThrottlingException) when calling the GetParameter operation
advice: >-
  Wait as long as Retry-After says, send fewer requests at once, and authenticate for a higher limit. Waiting does not
  help a quota that is used up.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: http_server_unavailable
description: The server or its gateway is failing.
tags: [network, http, transient]
priority: -5
when:
  - regex:
      - (?:HTTP Error|returned error:|status code|Error code:|HTTP status|does not indicate success:|response code:|ERROR) 50[234]\b
      - (?:^|[:>("] ?|HTTP\S* |status |returned |with )50[234] (?:Server Error|Bad Gateway|Service (?:Temporarily )?Unavailable|Gateway Time-?out)
      - '(?:[Rr]esponded with(?: a status of| status)?|[Ss]tatus ?[Cc]ode[:=]|[Rr]esponse code|\), got|(?:[Ee]rror|failed):? HTTP) ?50[234]\b'
    per_line: true
    counterexamples:
      - Downloaded 503 files
examples:
  - 'urllib.error.HTTPError: HTTP Error 503: Service Unavailable'
  - 'received unexpected HTTP status: 502 Bad Gateway'
  - failed to get successful HTTP response from `https://index.example.com/config.json` (192.0.2.1), got 503
advice: >-
  Try again shortly. If the service is yours, check that the program behind the proxy is up and answers in time.
then:
  - action: retry
    params: {delay: 2, backoff: 2}
---
name: http_body_too_large
description: The request is larger than the server allows.
tags: [network, http]
when:
  - regex:
      - 413 \(?(?:Request Entity|Payload|Content) Too Large
      - 'PayloadTooLargeError: '
    per_line: true
    counterexamples:
      - Sent 413 bytes
examples:
  - 413 Request Entity Too Large
  - 'PayloadTooLargeError: request entity too large'
advice: >-
  Raise the limit in the server and every proxy before it (`client_max_body_size` in nginx), or send less at once.
---
name: http_proxy_failed
description: The proxy is unreachable or refuses the request.
tags: [network, http]
priority: 12
when:
  - regex:
      - 407 Proxy Authentication Required
      - (?:Cannot|Unable to) connect to proxy
      - 'proxyconnect tcp: '
      - tunneling socket could not be established
      - CONNECT tunnel failed
      - Error establishing proxy connection
      - Received HTTP code \d+ from proxy after CONNECT
      - Unable to tunnel through proxy
      - ERR_(?:PROXY|TUNNEL)_CONNECTION_FAILED
      - 'The proxy tunnel request to proxy \S+ failed with status code'
      - 'Tunnel connection failed: [45]\d\d'
    per_line: true
    counterexamples:
      - Using proxy http://proxy.example.com:3128
examples:
  - 'Tunnel connection failed: 407 Proxy Authentication Required'
  - ProxyError('Cannot connect to proxy.')
  - 'proxyconnect tcp: dial tcp 192.0.2.1:3128: connect: connection refused'
  - tunneling socket could not be established, statusCode=403
  - 'curl: (56) CONNECT tunnel failed, response 403'
  - 'Error: Error establishing proxy connection.'
  - 'curl: (56) Received HTTP code 403 from proxy after CONNECT'
  - 'java.io.IOException: Unable to tunnel through proxy.'
  - net::ERR_TUNNEL_CONNECTION_FAILED
  - 'The proxy tunnel request to proxy ''http://proxy.example.com:3128/'' failed with status code ''502''.'
advice: >-
  Check HTTPS_PROXY, NO_PROXY and the tool's own proxy setting. Percent-encode special characters in the password. A 403
  or 5xx means that the proxy would not or could not reach the target: read its log.
---
name: http_server_error
description: The server failed while handling the request.
tags: [network, http]
priority: -12
when:
  - regex:
      - '(?:HTTP Error|returned error:|status code|HTTP status|does not indicate success:|response code:|responded with(?: a status of)?) 500\b'
      - 500 Server Error
      - (?:[Ee]rror|failed|status).*\b500 Internal Server Error
    per_line: true
    counterexamples:
      - Processed 500 rows
examples:
  - 'AxiosError: Request failed with status code 500'
  - 'requests.exceptions.HTTPError: 500 Server Error: Internal Server Error for url: https://api.example.com/'
  - 'unexpected status: 500 Internal Server Error'
advice: The cause is in the server's log at that moment, and sometimes in the response's body.
---
name: http_upstream_unreachable
description: A reverse proxy cannot reach the server behind it.
tags: [network, http]
priority: -3
when:
  - regex:
      - Error occurr?ed while (?:trying to proxy|proxying)
      - Could not proxy request
      - http proxy error(?::| at)
      - no live upstreams while connecting
      - host not found in upstream
      - upstream connect error or disconnect
      - upstream (?:prematurely closed connection|timed out \(|sent too big header)
    per_line: true
    counterexamples:
      - '[HPM] Proxy created: /api -> http://localhost:4000'
examples:
  - '[HPM] Error occurred while trying to proxy: localhost:3000/api'
  - 'Proxy error: Could not proxy request /api from localhost:3000 to http://localhost:4000.'
  - '[vite] http proxy error: /api/users'
  - no live upstreams while connecting to upstream
  - 'nginx: [emerg] host not found in upstream "app"'
  - upstream connect error or disconnect/reset before headers.
advice: >-
  Request the proxy's target from where the proxy runs. Start that server, and check its name, port and scheme; try
  127.0.0.1 for localhost.
---
name: http_request_failed
description: A request got no response.
tags: [network, http]
priority: -20
when:
  - regex:
      - error sending request for url
      - An error occurred while sending the request
      - Max retries exceeded with url
      - spurious network error
    per_line: true
    counterexamples:
      - sending request for url https://example.com/
examples:
  - 'error: error sending request for url (https://example.com/tool.tgz)'
  - 'System.Net.Http.HttpRequestException: An error occurred while sending the request.'
  - "HTTPSConnectionPool(host='example.com', port=443): Max retries exceeded with url: /"
  - 'warning: spurious network error (2 tries remaining)'
advice: >-
  The inner error gives the reason. `curl -v` on the same address shows whether it is DNS, a proxy or a certificate.
---
name: curl_write_failed
description: curl cannot write what it downloads.
tags: [network, http]
priority: -8
when:
  - regex: 'curl: \(23\) '
    per_line: true
    counterexamples:
      - curl 8.5.0 (x86_64-pc-linux-gnu)
examples:
  - 'curl: (23) Failure writing output to destination'
  - 'curl: (23) Failed writing body'
advice: >-
  Check that the folder exists, is writable and has room; curl from snap cannot write everywhere. In a pipe, the command
  after curl ended first, so read its error.

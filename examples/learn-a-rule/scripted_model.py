"""A stand-in for a model. It does not think: it plays back four fixed turns in Ollama's wire format.

It serves on a free loopback port while the command in its arguments runs, with OLLAMA_HOST set to that port.
"""

import json
import os
import subprocess
import sys
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from typing import Any

RULE = """\
name: missing_settings
description: A target has no settings file yet
when:
  - regex: 'no settings for target (?P<target>\\w+)'
    examples: ['{example}']
advice: Start {{target}} from the default settings.
then:
  - action: run
    params: {{argv: [cp, settings/default.env, 'settings/{{target}}.env']}}
"""

TURNS: list[tuple[str, dict[str, str]]] = [
    ("read_file", {"path": "build.sh"}),
    ("run_command", {"command": "cp settings/default.env settings/staging.env && ./build.sh staging"}),
    ("submit_rule", {"rule": RULE.format(example="build: no settings for staging")}),
    ("submit_rule", {"rule": RULE.format(example="build: no settings for target staging")}),
]


class Handler(BaseHTTPRequestHandler):
    def do_POST(self) -> None:
        messages = json.loads(self.rfile.read(int(self.headers["Content-Length"])))["messages"]
        turn = sum(message["role"] == "assistant" for message in messages)
        name, arguments = TURNS[turn] if turn < len(TURNS) else ("give_up", {"reason": "the script has ended"})
        call = {"function": {"name": name, "arguments": arguments}}
        message = {"role": "assistant", "content": "", "tool_calls": [call]}
        body = json.dumps({"model": "scripted", "message": message, "done": True, "done_reason": "stop"}).encode()
        self.send_response(200)
        self.send_header("Content-Type", "application/json")
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, format: str, *args: Any) -> None:
        """Keeps requests out of the demonstration's output."""


def main(command: list[str]) -> int:
    server = HTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return subprocess.call(command, env={**os.environ, "OLLAMA_HOST": f"127.0.0.1:{server.server_port}"})


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

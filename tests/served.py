"""The app as its users start it, and requests as its page makes them."""

import base64
import json
import subprocess
import sys
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlsplit

COMMAND = [sys.executable, "-m", "platetrace", "app", "--no-browser"]


class Server:
    def __init__(self, process):
        self.process, self.address = process, process.stdout.readline().strip()
        parts = urlsplit(self.address)
        self.port, self.root = parts.port, parts.path

    def request(self, method, path, body=None, headers=None):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=300)
        connection.request(
            method, path if path[:1] == "/" else self.root + path, body, headers or {}
        )
        return connection.getresponse()

    def upload(self, content):
        return json.load(self.request("POST", "files", content))

    def events(self, job, **request):
        response = self.request("POST", "ask", json.dumps({"job": job, **request}))
        with response:
            yield from (json.loads(line) for line in response if line.strip())

    def ask(self, job, **request):
        return {key: each for event in self.events(job, **request) for key, each in event.items()}

    def download(self, job, **request):
        found = self.ask(job, **request)
        assert "download" in found, found
        return found["download"]["name"], base64.b64decode(found["download"]["base64"])


@contextmanager
def serving(*arguments, port=0, **options):
    command = [*COMMAND, "--port", str(port), *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield Server(process)
        finally:
            process.terminate()

"""A real `trmorph serve` on a free port of this machine."""

import json
import re
import signal
import subprocess
import sys
import tempfile
from contextlib import closing, contextmanager
from http.client import HTTPConnection

import pytest

pytest.importorskip("starlette")


class Server:
    def __init__(self, process, log):
        self.process, self._log = process, log
        line = process.stdout.readline()
        found = re.match(r"Serving on (http://127\.0\.0\.1:(\d+)/)", line)
        assert found, line + self.log()
        self.url, self.port = found[1], int(found[2])

    def connect(self):
        return closing(HTTPConnection("127.0.0.1", self.port, timeout=120))

    def ask(self, path, body=None, method=None, **headers):
        """The response, with .text and, if that is JSON, .json. A dict is sent as JSON."""
        body = json.dumps(body) if isinstance(body, dict) else body
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        with self.connect() as connection:
            connection.request(method or ("GET" if body is None else "POST"), path, body, headers)
            response = connection.getresponse()
            response.text = response.read().decode()
        if response.getheader("content-type") == "application/json":
            response.json = json.loads(response.text)
        return response

    def log(self):
        self._log.seek(0)
        return self._log.read()


@contextmanager
def _serving(*options):
    command = [sys.executable, "-m", "trmorph_fst", "serve", "--port", "0", *map(str, options)]
    with (
        tempfile.TemporaryFile("a+") as log,
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True) as process,
    ):
        try:
            yield Server(process, log)
        finally:
            process.send_signal(signal.SIGINT)
            try:
                process.wait(60)
            finally:
                process.kill()


@pytest.fixture(scope="session")
def serving():
    return _serving


@pytest.fixture(scope="session")
def server():
    with _serving() as running:
        yield running
        assert "Traceback" not in running.log() and "gizli" not in running.log()

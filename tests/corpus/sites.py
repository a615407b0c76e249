"""Web sites on loopback, which note what they are asked."""

import threading
import time
from contextlib import contextmanager, suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

# The crawler is to reach the test's own server, whatever proxy the machine has.
DIRECT = {"no_proxy": "127.0.0.1", "NO_PROXY": "127.0.0.1"}


def page(*links, text="Merhaba"):
    anchors = "".join(f'<a href="{link}">bağ</a>' for link in links)
    return 200, {}, f"<html><body><p>{text}</p>{anchors}</body></html>".encode()


def redirect(target):
    return 302, {"Location": target}, b""


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.paths.append(self.path)
        self.server.times.append(time.monotonic())
        self.server.agents.add(self.headers["User-Agent"])
        status, headers, body = self.server.pages(self.path) or (404, {}, b"")
        with suppress(ConnectionError):
            self.send_response(status)
            for name, values in ({"Content-Type": "text/html"} | headers).items():
                for value in values if isinstance(values, list) else [values]:
                    self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serving(pages):
    """`pages` gives the status, headers and body for a path, or None."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.pages, server.paths, server.times, server.agents = pages, [], [], set()
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()

import asyncio
import json
import select
import socket
import sys
from unittest.mock import AsyncMock, Mock

import anyio
import pytest
from helpers import ROOT, trmorph
from starlette.exceptions import HTTPException

from trmorph_fst.cli import main
from trmorph_fst.server import exchange, jobs, lanes
from trmorph_fst.server.guards import Access, Guard
from trmorph_fst.server.running import MAX_HEADER_BYTES


@pytest.mark.parametrize(
    "path, body, status, cause",
    [
        ("/api/tag", "{", 400, "not JSON"),
        ("/api/tag", "[" * 100_000, 400, "not JSON"),
        ("/api/tag", '{"text": "ş"}'.encode("cp1254"), 400, "not JSON in UTF-8"),
        ("/api/tag", r'{"text": "\ud800"}', 400, "not JSON"),
        ("/api/tag", "[]", 400, "the body: Input should be an object"),
        ("/api/tag", {}, 400, "either text or texts"),
        ("/api/tag", {"text": "a", "texts": []}, 400, "either text or texts"),
        ("/api/tag", {"txt": "a"}, 400, "unknown field txt; there are text, texts"),
        ("/api/lemma", {"words": ["a", None]}, 400, "words.1: Input should be a valid string"),
        ("/api/check", {"text": "a", "limit": 0}, 400, "limit"),
        ("/api/inflect", {"lemma": "ev", "tags": "N;LOCC"}, 400, "unknown tag LOCC"),
        ("/api/lemma?word=%FE", None, 400, "not UTF-8"),
        ("/api/lemma?word=a&word=b", None, 400, "given twice"),
        ("/api/lemma", {"words": [""] * (jobs.MAX_BATCH + 1)}, 413, "at most 10000"),
        ("/api/tag", {"text": "a" * (exchange.MAX_CHARACTERS + 1)}, 413, "100,000 characters"),
        ("/health", "", 405, "Method Not Allowed"),
        ("/../app.py", None, 404, "no such route"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_refusal_names_its_cause(server, path, body, status, cause):
    response = server.ask(path, body)
    assert response.status == status and cause in response.json["error"]


@pytest.mark.parametrize("path", ["/api/tag", "/v2/check", "/page/words"])
def test_an_oversized_body(server, path):
    # No body is sent here, so the answer cannot have waited for it.
    assert server.ask(path, b"", content_length=str(10**12)).status == 413
    assert server.ask(path, iter([b" " * exchange.MAX_BODY_BYTES, b" "])).status == 413


def test_endless_headers(server):
    with socket.create_connection(("127.0.0.1", server.port), 60) as connection:
        connection.sendall(b"GET /?gizli HTTP/1.1\r\nX: ".ljust(MAX_HEADER_BYTES + 1, b"a"))
        assert connection.recv(100).startswith(b"HTTP/1.1 400")


def test_another_host_or_origin_is_refused(server):
    assert server.ask("/", host="example.org").status == 400
    assert server.ask("/", host=f"localhost:{server.port}").status == 200
    for origin in ("https://example.org", "null", "http://127.0.0.1:1"):
        response = server.ask("/v2/check", "language=tr&text=a", origin=origin)
        assert response.status == 403 and not response.getheader("access-control-allow-origin")
    assert server.ask("/api/tag", {"text": "a"}, origin=server.url[:-1]).status == 200


@pytest.mark.parametrize(
    "address, host, is_allowed",
    [
        ("127.0.0.1", "[::1]:80", True),
        ("127.0.0.1", "LOCALHOST.", True),
        ("127.0.0.1", "localhost.example.org", False),
        ("127.0.0.1", "localhost:80@example.org", False),
        ("127.0.0.1", "192.0.2.1", False),
        ("127.0.0.1", "", False),
        ("0.0.0.0", "192.0.2.1:8081", True),
        ("0.0.0.0", "example.org", False),
    ],
)
def test_host_names(address, host, is_allowed):
    assert Access(address).allows_host(host) == is_allowed


def test_flags_allow_a_host_and_an_origin(serving):
    origin = "https://app.example.org"
    with serving("--allow-origin", origin + "/", "--allow-host", "Words.example.org") as server:
        asking = {"origin": origin, "access_control_request_method": "POST"}
        for response in (
            server.ask("/api/tag", method="OPTIONS", **asking),
            server.ask("/api/tag", {"text": "gizli"}, origin=origin, host="words.example.org"),
        ):
            assert response.status == 200
            assert response.getheader("access-control-allow-origin") == origin
        assert server.ask("/health", origin="https://example.org").status == 403
        server.ask("/api/tag?text=gizli"), server.ask("/api/tag?gizli"), server.ask("/gizli", "")
        server.process.terminate()
        assert server.process.stdout.read() == server.log() == ""


def test_every_answer_has_the_policy(server):
    for path in ("/", "/page.js", "/nothing"):
        policy = server.ask(path).getheader("content-security-policy")
        assert "default-src 'none'" in policy and "unsafe" not in policy


def test_a_failure_is_logged_without_the_text(caplog):
    async def failing(scope, receive, send):
        raise KeyError(scope["path"])

    async def send(message):
        sent.append(message)

    sent = []
    scope = {"type": "http", "path": "/gizli", "headers": [(b"host", b"localhost")]}
    anyio.run(Guard(failing, Access("127.0.0.1")), scope, None, send)
    assert sent[0]["status"] == 500 and "KeyError" in caplog.text and "gizli" not in caplog.text


def test_short_requests_pass_a_long_one(server):
    text = " ".join(f"kit{a}p{b}lr{c}mz" for a in "aeıiou" for b in "bçdfgh" for c in "jklmnprs")
    with server.connect() as slow:
        slow.request("POST", "/api/check", json.dumps({"text": f"{text} " * 4}))
        for _ in range(3):
            assert server.ask("/api/lemma?word=evler").json["lemma"] == "ev"
            assert server.ask("/api/check", {"text": "Bu kitabı okudum."}).json == []
        assert not select.select([slow.sock], [], [], 0)[0]
        assert slow.getresponse().status == 200


def ask_at_once(*have_left):
    """The statuses of long requests that arrive together, in the order of their answers."""
    all_lanes, answers = lanes.Lanes(), []

    async def ask(has_left):
        request = Mock(is_disconnected=AsyncMock(return_value=has_left))
        try:
            answers.append(await all_lanes.run(request, 10**6, lambda: 200))
        except HTTPException as error:
            answers.append(error.status_code)

    async def together_then_one():
        await asyncio.gather(*map(ask, have_left))
        await ask(False)

    asyncio.run(together_then_one())
    return answers


def test_too_many_long_requests_are_turned_away(monkeypatch):
    monkeypatch.setattr(lanes, "MAX_WAITING_LONG", 1)
    assert ask_at_once(False, False, False, False) == [503, 200, 200, 200, 200]


def test_no_work_is_done_for_a_client_that_has_left():
    assert ask_at_once(True) == [408, 200]


def test_a_port_in_use(server):
    result = trmorph("serve", "--port", server.port)
    assert result.returncode == 1 and f"port {server.port}: Address already in use" in result.err


def test_a_missing_extra(monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    monkeypatch.delitem(sys.modules, "trmorph_fst.server.running", raising=False)
    assert main(["serve", "--port", "0"]) == 1 and "[serve]" in capsys.readouterr().err


def test_the_manual_states_the_limits():
    page = (ROOT / "docs/server.md").read_text("utf-8")
    for limit in (
        f"{exchange.MAX_BODY_BYTES:,} bytes",
        f"{MAX_HEADER_BYTES:,} bytes",
        f"{exchange.MAX_CHARACTERS:,} characters",
        f"{jobs.MAX_BATCH:,} items",
        f"{jobs.MAX_PARADIGMS} items",
        f"{lanes.MAX_WAITING_LONG} long",
    ):
        assert f"| {limit}" in page

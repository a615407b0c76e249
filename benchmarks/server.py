"""Load `trmorph serve` from 32 clients: python benchmarks/server.py [--memory-only]

It needs wrk (a Debian package). The peer is Starlette and uvicorn answering /health in the same
run, which is the most that any route of this stack can do. Requests cycle through the words or the
sentences of ../shared, so that the caches of words fill and turn over.
"""

import argparse
import json
import re
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

import psutil

TEXTS = Path(__file__).resolve().parents[2] / "shared/data/text"
CLIENTS = 32
SECONDS = 5
RUNS_WITH_WORKERS = 3
LONG_TEXT_CHARACTERS = 90_000
# Each line of the file is a path, and after a tab the body of a POST request.
SCRIPT = """
local requests, at = {}, 0
function init(args)
  for line in io.lines(args[1]) do
    local path, body = line:match("([^\\t]*)\\t(.*)")
    local posted = body ~= "" and body or nil
    requests[#requests + 1] = wrk.format(posted and "POST" or "GET", path, nil, posted)
  end
  at = tonumber(args[2])
end
function request()
  at = at % #requests + 1
  return requests[at]
end
function done(summary, latency)
  local e = summary.errors
  local errors = e.status + e.connect + e.read + e.write + e.timeout
  print(string.format("result %d %d %d %d %d", summary.requests, summary.duration,
    latency:percentile(50), latency:percentile(99), errors))
end
"""


class Result(NamedTuple):
    requests: int
    microseconds: int
    median: int
    slowest_percent: int
    errors: int

    @property
    def rate(self) -> float:
        return self.requests / self.microseconds * 1e6


class Server(NamedTuple):
    url: str
    process: psutil.Process

    def load(self, lines: list[str], start: int = 0) -> Result:
        with tempfile.TemporaryDirectory() as folder:
            script, requests = Path(folder, "load.lua"), Path(folder, "requests")
            script.write_text(SCRIPT)
            requests.write_text("\n".join(lines) + "\n")
            options = ["-t1", f"-c{CLIENTS}", f"-d{SECONDS}s", "--timeout=30s", "-s", script]
            out = subprocess.check_output(["wrk", *options, self.url, "--", requests, str(start)])
        return Result(*map(int, out.rpartition(b"result ")[2].split()))

    def post(self, path: str, body: str) -> None:
        build_opener(ProxyHandler({})).open(self.url + path, body.encode()).read()


@contextmanager
def serving(workers: int) -> Iterator[Server]:
    command = [sys.executable, "-m", "trmorph_fst", "serve", "--port=0", f"--workers={workers}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            url = re.search(r"http://127\.0\.0\.1:\d+", process.stdout.readline())[0]
            server = Server(url, psutil.Process(process.pid))
            server.post("/api/lemma", '{"word": "ev"}')
            yield server
        finally:
            process.terminate()


def post(path: str, **fields: object) -> str:
    return f"{path}\t{json.dumps(fields)}"


def report(name: str, result: Result, peer: Result) -> None:
    times = f"{result.median / 1000:.1f} ms | {result.slowest_percent / 1000:.1f} ms"
    ratio = result.rate / peer.rate
    print(f"| {name} | {result.rate:,.0f} | {ratio:.2f} | {times} | {result.errors} |", flush=True)


def beside_long_requests(server: Server, lines: list[str], text: str) -> Result:
    stop = threading.Event()

    def keep_busy() -> None:
        while not stop.is_set():
            server.post("/api/check", json.dumps({"text": text}))

    thread = threading.Thread(target=keep_busy)
    thread.start()
    try:
        return server.load(lines)
    finally:
        stop.set()
        thread.join()


def speed(loads: dict[str, list[str]], text: str) -> None:
    lemmas, _, tags, _ = loads.values()
    print("| request | a second | against /health | median | 99th percentile | errors |")
    print("|---|---|---|---|---|---|")
    with serving(1) as server:
        peer = server.load(["/health\t"])
        report("`/health`", peer, peer)
        for name, lines in loads.items():
            report(name, server.load(lines), peer)
        report("`/api/lemma` beside long checks", beside_long_requests(server, lemmas, text), peer)
    # A connection stays with the worker that took it, and one worker may take a whole burst.
    for run in range(1, RUNS_WITH_WORKERS + 1):
        with serving(2) as server:
            time.sleep(SECONDS)
            report(f"`/api/tag`, 2 workers, run {run}", server.load(tags), peer)
            if run == RUNS_WITH_WORKERS:
                report_mapped_tables(server)


def report_mapped_tables(server: Server) -> None:
    for worker in server.process.children():
        for area in worker.memory_maps():
            if area.path.endswith(".table"):
                own = area.private_dirty / 1e6
                print(f"a worker maps {area.rss / 1e6:.0f} MB of table, {own:.0f} MB its own")


def memory(server: Server, lines: list[str], total: int) -> None:
    print("\n| requests | resident memory |\n|---|---|")
    done = shown = 0
    while done < total:
        done += server.load(lines, done).requests
        if done >= min(shown + total // 10, total):
            shown = done
            print(f"| {done:,} | {server.process.memory_info().rss / 1e6:.0f} MB |", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--requests", type=int, default=100_000, help="for the test of memory")
    parser.add_argument("--memory-only", action="store_true", help="leave out the test of speed")
    parser.add_argument("--distinct", type=int, metavar="N", help="repeat N requests for memory")
    args = parser.parse_args()
    words = (TEXTS / "vocabulary.txt").read_text("utf-8").split()
    sentences = (TEXTS / "wikipedia-sentences.txt").read_text("utf-8").splitlines()
    loads = {
        "`/api/lemma`, a word": [post("/api/lemma", word=word) for word in words],
        "`/api/analyze`, a word": [post("/api/analyze", word=word) for word in words],
        "`/api/tag`, a sentence": [post("/api/tag", text=text) for text in sentences],
        "`/v2/check`, a sentence": [
            f"/v2/check\t{urlencode({'language': 'tr', 'text': text})}" for text in sentences
        ],
    }
    if not args.memory_only:
        speed(loads, " ".join(sentences)[:LONG_TEXT_CHARACTERS])
    with serving(1) as server:
        most = max(map(len, loads.values()))
        mixed = [lines[at % len(lines)] for at in range(most) for lines in loads.values()]
        memory(server, mixed[: args.distinct], args.requests)


if __name__ == "__main__":
    main()

import json
import os
import signal
import subprocess
from contextlib import ExitStack

import pytest
from corpus.samples import contents, parts, prose, started, wait_until, write_texts
from helpers import trmorph

HTTP = ("--no-dashboard", "--dashboard-address", "127.0.0.1:0", "--host", "127.0.0.1")


@pytest.fixture(scope="module")
def local(tmp_path_factory):
    """The command, and the folder that it writes when left alone."""
    folder = tmp_path_factory.mktemp("cluster")
    # Each document repeats lines of a far one, so the result depends on the order of the shards.
    texts = {n: prose(n) + "\n" + prose(n * 7 % 900, 5) for n in range(900)}
    command = ("corpus", "clean", write_texts(folder / "in.jsonl", texts), "--shard-size", 40_000)
    assert trmorph(*command, "-o", folder / "out", "-j", 1).returncode == 0
    lines = [line for row in parts(folder / "out" / "corpus") for line in row["text"].split("\n")]
    assert len(lines) == len(set(lines)) > 15_000
    return command, folder / "out"


def finished(out, stage):
    return list((out / ".work" / stage).glob("*.done"))


def test_a_real_cluster_gives_the_local_output_also_when_a_worker_is_killed(local, tmp_path):
    from distributed import Client

    command, expected = local
    file = tmp_path / "scheduler.json"
    with ExitStack() as stack:
        options = ("--scheduler-file", file, *HTTP)
        scheduler = stack.enter_context(started("dask", "scheduler", "--port", 0, *options))
        wait_until(lambda: file.exists() and file.read_text().endswith("}"), scheduler)
        address = json.loads(file.read_text())["address"]
        worker = ("dask", "worker", address, "--no-nanny", "--nthreads", 1, *HTTP)
        workers = [stack.enter_context(started(*worker)) for _ in range(2)]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=200)
        remote = ("--scheduler", address)

        assert trmorph(*command, *remote, "-o", tmp_path / "whole").returncode == 0
        assert contents(tmp_path / "whole") == contents(expected)

        out = tmp_path / "killed"
        with started("trmorph_fst", *command, *remote, "-o", out) as run:
            wait_until(lambda: len(finished(out, "sift")) >= 3, run)
            workers[0].kill()
            assert not (out / "summary.json").exists()
            assert run.wait(200) == 0
        assert contents(out) == contents(expected)

        for name, where in (("here", ("-j", 1)), ("there", remote)):
            assert trmorph("corpus", "stats", out, "-o", tmp_path / name, *where).returncode == 0
        assert contents(tmp_path / "here") == contents(tmp_path / "there")


def test_a_killed_run_goes_on_from_its_finished_shards(local, tmp_path):
    command, expected = local
    out = tmp_path / "out"
    with started("trmorph_fst", *command, "-o", out, "-j", 1) as run:
        wait_until(lambda: len(finished(out, "write")) >= 3, run)
    first = out / "corpus" / f"part-{int(finished(out, 'write')[0].stem):05}.jsonl"
    written = first.stat().st_mtime_ns
    assert "has not finished" in trmorph("corpus", "stats", out, "-o", tmp_path / "stats").err
    result = trmorph(*command, "-o", out, "-j", 2)
    assert "write: going on from" in result.err
    assert first.stat().st_mtime_ns == written
    assert contents(out) == contents(expected)


@pytest.mark.skipif(not hasattr(os, "killpg"), reason="needs process groups")
def test_ctrl_c_ends_quietly(local, tmp_path):
    def as_at_a_terminal():
        os.setsid()
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    options = {"stderr": subprocess.PIPE, "preexec_fn": as_at_a_terminal}
    with started("trmorph_fst", *local[0], "-o", tmp_path, "-j", 1, **options) as run:
        wait_until(lambda: finished(tmp_path, "sift"), run)
        os.killpg(run.pid, signal.SIGINT)
        assert (run.communicate(timeout=200)[1], run.returncode) == (b"", 130)


def test_a_bad_scheduler_address_gets_one_line(local, tmp_path):
    result = trmorph(*local[0], "-o", tmp_path, "--scheduler", "nonsense://")
    assert result.returncode == 1
    assert result.err == "trmorph: nonsense://: no Dask scheduler answers here\n"

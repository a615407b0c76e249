"""Turkish text made for these tests, and ways to run the command and read what it wrote."""

import io
import json
import os
import random
import subprocess
import sys
import time
from contextlib import contextmanager
from itertools import product

from corpus.sites import DIRECT
from warcio.statusandheaders import StatusAndHeaders
from warcio.warcwriter import WARCWriter

TURKISH = "Işık söndüğünde İstanbul’un çocukları şarkı söyleyerek evlerine döndüler."
ENGLISH = "The children went home singing when the lights of the city went out."

_CHOICES = (
    ("Dün akşam", "Geçen hafta", "Bu sabah", "Yıllar önce", "Öğleden sonra", "Bayram günü"),
    ("öğrenciler", "komşularımız", "işçiler", "çocuklar", "öğretmenler", "yolcular"),
    ("eski evin", "büyük okulun", "küçük köyün", "yeni çarşının", "şehirdeki müzenin"),
    ("bahçesinde", "önünde", "girişinde", "yakınında", "arkasında"),
    ("kitapları", "gazeteleri", "çiçekleri", "eşyaları", "mektupları", "resimleri"),
    ("dikkatle", "sessizce", "birlikte", "hızla"),
    ("topladılar.", "taşıdılar.", "incelediler.", "dağıttılar.", "sakladılar."),
)
SENTENCES = [" ".join(words) for words in product(*_CHOICES)]
random.Random(0).shuffle(SENTENCES)


def prose(number, lines=20):
    """Over 1,000 characters, with no line of any other number's."""
    return "\n".join(SENTENCES[number * lines : (number + 1) * lines])


def write_texts(path, texts):
    rows = [{"url": f"urn:{name}", "text": text} for name, text in texts.items()]
    path.write_text("".join(json.dumps(row) + "\n" for row in rows))
    return path


def warc_record(url, body, headers=(("Content-Type", "text/html"),), status="200 OK", gzip=True):
    stream = io.BytesIO()
    writer = WARCWriter(stream, gzip=gzip)
    http = StatusAndHeaders(status, list(headers), protocol="HTTP/1.1")
    record = writer.create_warc_record(
        url, "response", io.BytesIO(body), len(body), http_headers=http
    )
    writer.write_record(record)
    return stream.getvalue()


def rows(*paths):
    return [json.loads(row) for path in paths for row in path.read_bytes().splitlines()]


def parts(folder):
    return rows(*sorted(folder.glob("part-*.jsonl")))


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in files}


@contextmanager
def started(module, *arguments, **options):
    process = subprocess.Popen(
        [sys.executable, "-m", module, *map(str, arguments)],
        stdout=subprocess.DEVNULL,
        env=os.environ | DIRECT,
        **options,
    )
    try:
        yield process
    finally:
        process.kill()
        process.wait()


def wait_until(condition, process):
    deadline = time.monotonic() + 200
    while not condition():
        assert process.poll() is None, "the process ended first"
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.005)

import json
from urllib.parse import urlencode

import pytest

import trmorph_fst
from trmorph_fst.cli import main
from trmorph_fst.server.jobs import JOBS

TEXT = "Çocuklar kitapı okudu. Bugun gelmedik."


@pytest.mark.parametrize(
    "path, fields, command",
    [
        ("analyze", {"words": ["alın", "xq"]}, ["analyze", "alın", "xq"]),
        ("analyze", {"words": ["zıplağı"], "guess": True}, ["analyze", "--guess", "zıplağı"]),
        ("lemma", {"words": ["kitabı"]}, ["stem", "--level", "lemma", "kitabı"]),
        ("lemma", {"words": ["yapıldı"], "level": "stem"}, ["stem", "yapıldı"]),
        ("tag", {"text": TEXT}, ["tag", TEXT]),
        ("negate", {"text": TEXT}, ["negate", TEXT]),
        ("inflect", {"lemma": "ev", "tags": ["N;PL", "V"]}, ["inflect", "ev", "N;PL", "V"]),
        ("inflect", {"lemma": "yemek"}, ["inflect", "yemek"]),
        ("paradigm", {"words": ["geldi"]}, ["paradigm", "geldi"]),
    ],
)
def test_the_records_are_those_of_the_commands(server, tmp_path, path, fields, command):
    assert main([*command, "--format", "json", "-o", str(tmp_path / "out")]) == 0
    records = list(map(json.loads, (tmp_path / "out").read_text("utf-8").splitlines()))
    assert records and server.ask(f"/api/{path}", fields).json == records


def test_check_deasciify_and_terms(server):
    found = server.ask("/api/check", {"text": "😀 Bu kitapı okudum.", "limit": 1}).json
    assert [(m["start"], m["end"], m["suggestions"]) for m in found] == [(5, 11, ["kitabı"])]
    assert server.ask("/api/check", {"text": "Bu `kitapı` oku.", "markup": "markdown"}).json == []
    assert server.ask("/api/deasciify", {"text": "Cocuklar"}).json["result"] == "Çocuklar"
    terms = server.ask("/api/terms", {"text": TEXT}).json["terms"]
    assert terms == trmorph_fst.search_terms(TEXT) and "çocuk" in terms


@pytest.mark.parametrize("path", JOBS)
def test_one_item_a_batch_and_a_query_agree_with_the_description(server, path):
    jsonschema = pytest.importorskip("jsonschema")
    item = JOBS[path].item
    value = TEXT if item == "text" else "kitabı"
    one = server.ask(path, {item: value}).json
    assert one and server.ask(f"{path}?{urlencode({item: value})}").json == one
    assert server.ask(path, {f"{item}s": [value, value]}).json == [one, one]
    assert server.ask(path, {f"{item}s": []}).json == []

    # With every object closed, a key that the description lacks is a fault too.
    def closed(schema):
        return schema | {"additionalProperties": False} if "properties" in schema else schema

    api = json.loads(server.ask("/openapi.json").text, object_hook=closed)
    schema = api["paths"][path]["get"]["responses"]["200"]["content"]["application/json"]["schema"]
    jsonschema.validate(one, schema | {"components": api["components"]})


def test_the_description_is_valid(server):
    pytest.importorskip("openapi_spec_validator").validate(server.ask("/openapi.json").json)


def test_health(server):
    assert server.ask("/health").json == {"status": "ok", "version": trmorph_fst.__version__}


@pytest.mark.parametrize("path", JOBS)
def test_odd_text_is_answered_or_refused(server, path):
    for value in ["", " \n", "\0", "'", "a" * 3000, "\u0301\ufeff😀", "a b " * 20]:
        assert server.ask(path, {JOBS[path].item: value}).status in (200, 400, 413), value


def test_workers_have_the_users_lexicon(serving, tmp_path):
    (tmp_path / "words").write_text("zurnat\tNoun\tfront\n")
    with serving("--workers", 2, "--lexicon", tmp_path / "words") as server:
        for _ in range(6):
            assert server.ask("/api/analyze?word=zurnati").json["parses"][0]["lemma"] == "zurnat"
    assert server.process.returncode == 0

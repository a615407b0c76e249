import json
from urllib.parse import urlencode

import pytest


def check(server, **fields):
    form = urlencode({"language": "tr-TR"} | fields)
    return server.ask("/v2/check", form, content_type="application/x-www-form-urlencoded")


def marked(text, match):
    start = 2 * match["offset"]
    return text.encode("utf-16-le")[start : start + 2 * match["length"]].decode("utf-16-le")


@pytest.mark.parametrize("language", ["tr", "tr-TR", "auto"])
def test_offsets_count_utf16_units(server, language):
    text = "Merhaba.\r\n😀😀 Bu kitapı okudum 😀 ama herkez gelmedi."
    matches = check(server, text=text, language=language).json["matches"]
    assert [marked(text, match) for match in matches] == ["kitapı", "herkez"]
    assert [marked(m["context"]["text"], m["context"]) for m in matches] == ["kitapı", "herkez"]
    assert [match["replacements"][0]["value"] for match in matches] == ["kitabı", "herkes"]
    assert "kitapı" in matches[0]["sentence"] and "Merhaba" not in matches[0]["sentence"]


def test_markup_is_counted_but_not_checked(server):
    parts = [
        {"markup": "<p title='😀 yanlız'>"},
        {"text": "😀 Bu "},
        {"markup": "<b>"},
        {"text": "kitapı"},
        {"markup": "</b><br>", "interpretAs": "\n\n"},
        {"text": "Oku"},
        {"markup": "<i>"},
        {"text": "dum "},
        {"markup": "&x;", "interpretAs": "yanlız"},
        {"text": " herkez"},
    ]
    whole = "".join(part.get("text") or part["markup"] for part in parts)
    matches = check(server, data=json.dumps({"annotation": parts})).json["matches"]
    assert [marked(whole, match) for match in matches] == ["kitapı", "herkez"]
    assert check(server, data='{"text": "kitapı"}').json["matches"][0]["length"] == 6


def test_a_form_that_libreoffice_leaves_unencoded(server):
    text = "Ali & Ayşe %50 indirim + hediye için yanlız geldi, %de 5."
    matches = server.ask("/v2/check", f"text={text}&language=tr-TR".encode()).json["matches"]
    assert marked(text, matches[0]) == "yanlız" and matches[0]["sentence"] == text


def test_auto_leaves_another_language_alone(server):
    english = "These words were written with care, although nobody wanted them."
    assert check(server, text=english, language="auto").json["matches"] == []
    assert check(server, text="Cocuklar bugun okula cok gec gitti.", language="auto").json[
        "matches"
    ]


def test_rules_can_be_turned_off(server):
    def rules(**fields):
        matches = check(server, text="Bu kitapı okudunmu?", **fields).json["matches"]
        return [match["rule"]["id"] for match in matches]

    assert rules() == ["TR_SPELLING", "TR_MI"]
    assert rules(disabledRules="X,TR_MI") == rules(disabledCategories="GRAMMAR") == ["TR_SPELLING"]
    assert rules(enabledRules="TR_MI", enabledOnly="true") == ["TR_MI"]


def test_the_message_is_turkish_unless_the_writer_is_not(server):
    def message(**fields):
        return check(server, text="Okudunmu?", **fields).json["matches"][0]["message"]

    assert message() == "Burada “mu” ayrı bir sözcüktür ve ayrı yazılır."
    assert "written apart" in message(motherTongue="de-DE")


@pytest.mark.parametrize(
    "fields, cause",
    [
        ({"text": "a", "language": "en-US"}, "only Turkish"),
        ({}, "either text or data"),
        ({"text": "a", "data": "{}"}, "either text or data"),
        ({"data": "{"}, "data is not JSON"),
        ({"data": '{"annotation": [{}]}'}, "annotation.0: give either text or markup"),
        ({"text": "ş".encode("cp1254")}, "not UTF-8"),
    ],
)
def test_a_refusal_is_a_line_of_text(server, fields, cause):
    response = check(server, **fields)
    assert response.status == 400 and response.text.startswith("Error: ") and cause in response.text


@pytest.mark.parametrize("language", ["tr", "tr-TR", "auto"])
def test_a_real_client(server, language, monkeypatch):
    client = pytest.importorskip("language_tool_python")
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with client.LanguageTool(language, remote_server=server.url) as tool:
        assert tool.correct("😀 Bu kitapı okudunmu?") == "😀 Bu kitabı okudun mu?"

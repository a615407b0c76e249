import re
from html import unescape

from trmorph_fst import tag, tag_tokens


def shown(sentence, part):
    return list(map(unescape, re.findall(f'"trm-{part}">([^<]*)<', sentence._repr_html_())))


def test_a_notebook_shows_morphemes_over_glosses():
    (sentence,) = tag("Okula gittik.")
    assert shown(sentence, "text") == ["Okul", "a", "git", "ti", "k", "."]
    assert shown(sentence, "gloss") == ["okul", "DAT", "git", "PST", "1PL", ""]
    assert ".trm-case" in sentence._repr_html_()


def test_text_stays_text():
    sentence = tag_tokens(['"><script>', "&lt;"])
    assert shown(sentence, "text") == ['"><script>', "&lt;"]
    assert "<script" not in sentence._repr_html_()

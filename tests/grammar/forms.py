"""Tables of forms to accept and to reject, side by side. The expectations are model-labelled.

A row is a word, what it must parse as, and its wrong neighbours:

    kitabı  kitap+Acc  *kitapı  ?kitaba

`kitap+Acc` asks for a parse with that lemma or entry, and those tags in that order, among others.
A word after * must have no parse; one after ? may be another word, but is no form of that lemma.

The parse's string must also generate the word first. A word after ~ is a second-best form: it is
accepted, and another form comes first.
"""

import pytest

from trmorph_fst import analyze, generate
from trmorph_fst.base.letters import fold
from trmorph_fst.runtime.fields import fields_of


def table(text):
    rows = [line.split() for line in text.strip().splitlines()]
    return pytest.mark.parametrize("row", rows, ids=[row[0] for row in rows])


def matching(word, expected, **options):
    lemma, *tags = expected.split("+")
    return [
        parse
        for parse in analyze(word, **options)
        if lemma in (parse.lemma, fields_of(parse).headword(parse))
        and _in_order(tags, iter(parse.tags))
    ]


def _in_order(wanted, tags):
    return all(tag in tags for tag in wanted)


def check(row):
    word, expected, *wrong = row
    is_first, word = not word.startswith("~"), word.removeprefix("~")
    parses = matching(word, expected)
    faults = [] if parses else [f"{word}: {[*map(str, analyze(word))]}"]
    firsts = {fold(first) for parse in parses for first in generate(str(parse))[:1]}
    if parses and (fold(word) in firsts) != is_first:
        faults.append(f"{word} generates {firsts}")
    for form in wrong:
        found = {"*": analyze(form[1:]), "?": matching(form[1:], expected.split("+")[0])}[form[0]]
        faults += [f"{form}: {parse}" for parse in found[:1]]
    assert not faults, faults

"""A sample of labelled tokens for an independent labeller, and how often the two agree."""

import random
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from answers import Labelled

from trmorph_fst.base.letters import fold
from trmorph_fst.errors import InputError

INSTRUCTIONS = """\
Read the conventions in labels/README.md, and nothing in labels/train. Then read each sentence and
choose the parse of the word between asterisks. Write a line for each item in a file of your own:
the item's number, a space, and the candidate's number (0 if none is right). To get the agreement:
  python tools/labelling agree {key} YOUR_FILE
"""


class Item(NamedTuple):
    text: str
    parses: list[str]
    lemmas: list[str]
    answer: int


def _items(sentences: Sequence[Labelled], shuffler: random.Random) -> Iterator[Item]:
    for question, chosen in sentences:
        forms = [word.form for word in question.words]
        for at, word in enumerate(question.words):
            if len(word.candidates) > 1:
                lemmas = {c.parse: c.lemma for c in [chosen[at], *word.candidates]}
                parses = shuffler.sample(sorted(lemmas), len(lemmas))
                text = " ".join([*forms[:at], f"*{word.form}*", *forms[at + 1 :]])
                answer = parses.index(chosen[at].parse) + 1
                yield Item(text, parses, [fold(lemmas[parse]) for parse in parses], answer)


def sample(sentences: Sequence[Labelled], count: int) -> list[Item]:
    shuffler = random.Random(0)
    items = list(_items(sentences, shuffler))
    return shuffler.sample(items, min(count, len(items)))


def sheet(items: Sequence[Item]) -> str:
    return "".join(
        f"\n{number}. {item.text}\n"
        + "".join(f"   {choice} {parse}\n" for choice, parse in enumerate(item.parses, 1))
        for number, item in enumerate(items, 1)
    )


def agreement(items: Sequence[Item], lines: Sequence[str], name: str) -> str:
    """The disagreements, then the share of items with the same parse and with the same lemma."""
    given: dict[int, int] = {}
    for place, line in enumerate(lines, 1):
        if not (cells := line.split()):
            continue
        if len(cells) != 2 or not all(map(str.isdecimal, cells)):
            raise InputError.at(name, place, "expected an item's number and a candidate's number")
        number, choice = map(int, cells)
        if not 1 <= number <= len(items) or choice > len(items[number - 1].parses):
            raise InputError.at(name, place, "there is no such item or candidate")
        given[number] = choice
    if len(given) < len(items):
        raise InputError(f"{name} answers {len(given)} of the {len(items)} items")
    report, same_lemma = [], 0
    for number, item in enumerate(items, 1):
        first, second = item.answer - 1, given[number] - 1
        same_lemma += second >= 0 and item.lemmas[first] == item.lemmas[second]
        if first != second:
            other = item.parses[second] if second >= 0 else "none"
            report.append(f"{number}. {item.text}\t{item.parses[first]}\t{other}\n")
    parse_share, lemma_share = 1 - len(report) / len(items), same_lemma / len(items)
    total = f"{len(items)} tokens: same parse {parse_share:.1%}, same lemma {lemma_share:.1%}\n"
    return "".join(report) + total

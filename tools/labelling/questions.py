"""A sentence with its candidate parses, as it is stored, shown and answered."""

import json
import re
from collections.abc import Iterable, Sequence, Set
from pathlib import Path
from typing import NamedTuple

from trmorph_fst import Parse, Token
from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import score_of
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.storage.model import MARGIN
from trmorph_fst.tagging.labelled import split_oflazer

# A candidate is answered by one digit.
MAX_SHOWN = 9
# How far below the likeliest parse a candidate is still shown.
_REACH, _LEMMA_REACH = 0.65 * MARGIN, MARGIN
_UNMARKED = re.compile(r"(?<!Imp)\+A3sg|\+(Pnon|Nom|Pos|Zero|Card)\b|(?<=\^DB)\+Verb(?=\+[^Z])")
_SHORT = {
    "Noun": "N", "Verb": "V", "Adverb": "Adv", "Noun Prop": "Prop", "Pron ": "", "Postp ": "",
    "A3pl": "pl", "P3sg": "his", "P2sg": "your", "P1sg": "my", "P3pl": "their", "P1pl": "our",
    "A1sg": "I", "A2sg": "you", "A1pl": "we", "Pres ": "", "PastPart": "dik", "FutPart": "acak",
    "PresPart": "an", "Inf1": "mak", "Inf2": "ma", "Prog1": "yor", "Demons": "Dem",
    "Acquire": "lan", "WithoutHavingDoneSo": "without",
}  # fmt: skip
_SELDOM = re.compile(r"Aor\^DB\+Adj\+Zero$|A3sg\+P3pl")
_VOICES = ("Caus", "Pass", "Recip", "Reflex")


class Candidate(NamedTuple):
    parse: str
    lemma: str
    upos: str
    feats: str


class Word(NamedTuple):
    form: str
    candidates: list[Candidate]
    # Parses that are not shown, but that an answer may name.
    remote: list[Candidate]


class Question(NamedTuple):
    source: str
    text: str
    words: list[Word]


class Trait(NamedTuple):
    """Something that a candidate shares with others, and how many refusals make it remote."""

    name: str
    refusals: int


def traits(form: str, candidate: Candidate) -> list[Trait]:
    root, tags = split_oflazer(candidate.parse)
    word_class = "+".join(tags.replace("^", "+").split("+")[:2])
    return [Trait(f"{fold(form)} {root}{tags}", 4), Trait(root + word_class, 10), Trait(tags, 25)]


def _splits(entry: Parse, parse: Parse) -> bool:
    """Whether `parse` only takes apart the word that `entry` lists: önem-li, for önemli."""
    if PROPER in entry.tags + parse.tags or entry.stem != parse.stem:
        return False
    (root, tags), (own_root, own_tags) = split_oflazer(entry.oflazer), split_oflazer(parse.oflazer)
    if len(root) <= len(own_root) or any(tags.count(v) != own_tags.count(v) for v in _VOICES):
        return False
    ending = re.escape(tags.removeprefix(f"+{entry.tags[0]}"))
    return bool(re.search(rf"\^DB\+{entry.tags[0]}\+\w+{ending}$", own_tags))


def _lemma(parse: Parse, parses: list[Parse]) -> str:
    """A derived word is its own lemma if it is listed in any class. A voice is not."""
    is_listed = any(other.lemma == parse.stem and PROPER not in other.tags for other in parses)
    return parse.stem if is_listed and parse.upos != "VERB" else parse.lemma


def _readings(token: Token) -> dict[Candidate, Parse]:
    """The token's parses, likeliest first, with a listed word and its derivation as one."""
    found: dict[str, tuple[Candidate, Parse]] = {}
    parses = [token.parse, *token.parses]
    for parse in parses:
        entries = [entry for entry in parses if _splits(entry, parse)]
        entry = max(entries, key=lambda entry: len(entry.lemma), default=parse)
        feats = "|".join(f"{name}={value}" for name, value in entry.feats.items())
        candidate = Candidate(parse.oflazer, _lemma(entry, parses), entry.upos, feats)
        found.setdefault(entry.oflazer, (candidate, parse))
    return dict(found.values())


def _is_listed_causative(entry: Parse, parse: Parse) -> bool:
    return (
        entry.stem == parse.stem
        and entry.tags.count("Caus") < parse.tags.count("Caus")
        and (entry.tags[0] == "Verb")
    )


def _is_remote(parse: Parse, token: Token, likelier: list[Parse]) -> bool:
    if PROPER in parse.tags and (token.text.islower() or token.start == 0):
        return True
    if parse.oflazer.replace("+Adj^DB+Noun+Zero", "+Noun") in {p.oflazer for p in likelier}:
        return True
    if _SELDOM.search(parse.oflazer):
        return True
    is_new_lemma = all(other.lemma != parse.lemma for other in likelier)
    return score_of(parse) < score_of(token.parses[0]) - (_LEMMA_REACH if is_new_lemma else _REACH)


def parse_word(token: Token, refused: Set[Trait] = frozenset()) -> Word:
    """The order of the candidates is by their shape, and so hides the tagger's choice.

    `refused` holds the traits that earlier answers have always passed over.
    """
    readings = _readings(token)
    near: dict[Candidate, Parse] = {}
    plausible = {
        candidate: parse
        for candidate, parse in readings.items()
        if refused.isdisjoint(traits(token.text, candidate))
        and not any(_is_listed_causative(entry, parse) for entry in token.parses)
    }
    for candidate, parse in (plausible or readings).items():
        if not near or (len(near) < MAX_SHOWN and not _is_remote(parse, token, [*near.values()])):
            near[candidate] = parse
    ordered = sorted(near, key=lambda c: (c.parse.count("^"), -len(c.lemma), c))
    return Word(token.text, ordered, [c for c in readings if c not in near])


def lemma_word(token: Token) -> Word:
    """Each lemma and word class that the token can have, in alphabetical order."""
    pairs = sorted({(candidate.lemma, candidate.upos) for candidate in _readings(token)})
    return Word(token.text, [Candidate("", lemma, upos, "") for lemma, upos in pairs], [])


def _shown(word: Word) -> str:
    if len(word.candidates) == 1 and (word.candidates[0].parse or not word.form[0].isalnum()):
        return word.form
    cells, last = [], fold(word.form)
    for number, candidate in enumerate(word.candidates, 1):
        root, tags = split_oflazer(candidate.parse)
        if not candidate.parse:
            root, tags = fold(candidate.lemma), f" {candidate.upos}"
        tags = _UNMARKED.sub("", tags).replace("^DB+", ">").replace("+", " ")
        for long in sorted(_SHORT, key=len, reverse=True):
            tags = tags.replace(long, _SHORT[long])
        cells.append(f"{number if len(word.candidates) > 1 else ''}{root * (root != last)}{tags}")
        last = root
    return f"{word.form}[{' '.join(cells)}]"


def shown(questions: Iterable[Question]) -> str:
    """A line a sentence. A root is left out where it repeats the form or the root before it."""
    return "".join(
        f"{number} {' '.join(map(_shown, question.words))}\n"
        for number, question in enumerate(questions, 1)
    )


def save(questions: Sequence[Question], path: Path) -> None:
    path.write_text(json.dumps(questions, ensure_ascii=False), "utf-8")


def _word(form: str, *lists: list[list[str]]) -> Word:
    return Word(form, *([Candidate(*cells) for cells in rows] for rows in lists))


def load(path: Path) -> list[Question]:
    return [
        Question(source, text, [_word(*word) for word in words])
        for source, text, words in json.loads(path.read_text("utf-8"))
    ]

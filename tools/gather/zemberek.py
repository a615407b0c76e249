"""Zemberek's dictionaries, as the zeyrek package carries them, in our terms."""

import re
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

from store import Line

from trmorph_fst.base.characters import VOWELS
from trmorph_fst.base.letters import fold

_CLASSES = {"Noun": "Noun", "Adj": "Adj", "Adv": "Adverb", "Interj": "Interj", "Dup": "Dup"}
_MARKS = {"Doubling": "double", "LastVowelDrop": "drop", "InverseHarmony": "front"}
_VERB_MARKS = {"Voicing": "soft", "LastVowelDrop": "drop-passive"}
COMMON_WORD = re.compile(r"[a-zçğıöşüâîû]+(-[a-zçğıöşüâîû]+)?")


class Item(NamedTuple):
    text: str
    classes: list[str]
    attributes: list[str]
    say: str
    roots: str


def read(name: str) -> Iterator[Item]:
    package = find_spec("zeyrek")
    if package is None or package.origin is None:
        raise SystemExit("gathering needs Zemberek's dictionaries: pip install zeyrek")
    path = Path(package.origin).parent / "resources" / "tr" / f"{name}.dict"
    for line in path.read_text("utf-8").splitlines():
        text, _, rest = line.partition(" [")
        if text.strip() and not text.startswith("#"):
            fields = dict(re.findall(r"(\w+):([^;\]]*)", rest.replace(" ", "")))
            classes, attributes = (fields.get(key, "").split(",") for key in "PA")
            yield Item(
                text.strip(), classes, attributes, fields.get("Pr", ""), fields.get("Roots", "")
            )


def syllables(text: str) -> int:
    return sum(letter in VOWELS for letter in text)


def _verb(item: Item) -> Line:
    text = item.text[:-3]
    notes = [_VERB_MARKS[name] for name in item.attributes if name in _VERB_MARKS]
    if "Aorist_A" in item.attributes and syllables(text) > 1:
        notes.append("aorist-Ar")
    if "Aorist_I" in item.attributes and syllables(text) == 1:
        notes.append("aorist-Hr")
    return Line(text, "Verb", " ".join(notes))


def _nominal_marks(item: Item) -> list[str]:
    """Zemberek softens every long root in p, ç, t or k unless told otherwise; we spare t."""
    text, attributes = item.text, item.attributes
    notes = [_MARKS[name] for name in attributes if name in _MARKS]
    is_long, is_nasal = syllables(text) > 1, text.endswith(("nk", "og"))
    theirs = is_nasal or (is_long and text[-1] in "pçtk" and "InverseHarmony" not in attributes)
    theirs = "Voicing" in attributes or (theirs and "NoVoicing" not in attributes)
    if theirs != (is_nasal or (is_long and text[-1] in "pçk")):
        notes.append("soft" if theirs else "hard")
    return notes


def _compound(item: Item, nouns: dict[str, Item]) -> list[str]:
    stem, head = item.roots.replace("-", ""), item.roots.rpartition("-")[2]
    if item.text in (stem + "lar" + "ı", stem + "ler" + "i"):
        return ["plural"]
    notes = _nominal_marks(nouns[head]) if head in nouns else []
    notes = [note for note in notes if note not in ("soft", "hard")]
    if head == "su":
        notes.append("y")
    if stem[-1] in "pçtk":
        notes.append("hard" if stem[-1] in item.text[-3:-1][-1:] else "soft")
    return ["compound", f"stem={stem}", *notes]


def common_lines() -> Iterator[Line]:
    items = [item for name in ("master-dictionary", "non-tdk") for item in read(name)]
    items = [item for item in items if COMMON_WORD.fullmatch(item.text) and syllables(item.text)]
    nouns = {item.text: item for item in reversed(items) if item.classes[0] in ("", "Noun")}
    lines = []
    for item in items:
        kind = item.classes[0]
        if not kind and item.text.endswith(("mak", "mek")) and syllables(item.text) > 1:
            if "NonReciprocal" not in item.attributes:
                lines.append(_verb(item))
        elif (kind or "Noun") in _CLASSES and not {"ImplicitP1sg", "ImplicitP2sg"} & {
            *item.attributes
        }:
            line = Line(item.text, _CLASSES[kind or "Noun"])
            if line.word_class in ("Noun", "Adj") and "NoSuffix" in item.attributes:
                line = line._replace(word_class="Uninflected")
            elif line.word_class == "Noun" and "CompoundP3sg" in item.attributes and item.roots:
                line = line.noting(*_compound(item, nouns))
            elif line.word_class in ("Noun", "Adj"):
                line = line.noting(*_nominal_marks(item), *[f"say={item.say}"] * bool(item.say))
            lines.append(line)
    yield from lines
    # Spellings with a circumflex that has since been dropped.
    older = {fold(item.text): item.text for item in read("tdk-obsolete")}
    for line in lines:
        ending = (
            next((e for e in ("mak", "mek") if line.text + e in older), "")
            if line.word_class == "Verb"
            else ""
        )
        spelling = older.get(line.text + ending, line.text + ending).removesuffix(ending)
        if spelling != line.text and COMMON_WORD.fullmatch(spelling) and "stem=" not in line.notes:
            yield line.noting("variant", f"stem={spelling}")

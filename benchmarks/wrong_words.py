"""How many wrong words are rejected: python benchmarks/wrong_words.py [DATA_FOLDER]

Each wrong word is an inflected word of the Wikipedia text with one thing broken. Some happen to
be other real words. They count as accepted all the same, so read the sample that is printed.
The lexicon was corrected against these words, so this is a regression suite and not a result.
"""

import random
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from trmorph_fst import analyze
from trmorph_fst.spec.notation import split_morphemes

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
SEED = 1
PER_KIND = 2000
SAMPLE = 60

_VOWELS = "aeıioöuüâîû"
_HIGH = dict(zip(_VOWELS, "ıiıiuüuüıiu", strict=True))
_VOICING = dict(zip("pçtkbcdğg", "bcdğpçtkk", strict=True))
_OTHER_HARMONY = str.maketrans("aeıiuü", "eaiıüu")
_SMALL = "[a-zçğıöşüâîû]+"


class Piece(NamedTuple):
    """A root or a suffix: as it is written, and as the parse prints it (+lAr[A3pl])."""

    text: str
    morpheme: str

    @property
    def lexical(self) -> str:
        return self.morpheme.partition("[")[0].lstrip("+-")


def pieces_of(word: str) -> list[Piece]:
    """The word's simplest parse, chosen without the ranking, or [] if a suffix is fused."""
    parses = [parse for parse in analyze(word) if parse.lemma.islower()]
    if not parses:
        return []
    # In an encyclopedia, evinde is "in its house" and not "in your house".
    parse = min(parses, key=lambda p: ("P2sg" in p.tags, len(p.segments), str(p)))
    root, bracket, rest = str(parse).partition("[")
    suffixes = [m for m in split_morphemes(bracket + rest) or () if m[0] != "[" != m[1]]
    if len(suffixes) + 1 != len(parse.segments):
        return []
    return list(map(Piece, parse.segments, [root, *suffixes]))


def _with(pieces: list[Piece], at: int, text: str) -> str:
    return "".join(text if index == at else piece.text for index, piece in enumerate(pieces))


def _high_after(text: str) -> str:
    return next(_HIGH[letter] for letter in reversed(text) if letter in _VOWELS)


def _attached(stem: str, lexical: str) -> str:
    """Spell a suffix regularly, so that a word with its suffixes swapped has no other fault."""
    if lexical[0] in ("H" if stem[-1] in _VOWELS else "YNSŞ"):
        lexical = lexical[1:]
    for letter in lexical:
        high, is_hard = _high_after(stem), stem[-1] in "pçtkfhsş"
        sounds = {"H": high, "A": "ea"[high in "ıu"], "D": "dt"[is_hard], "C": "cç"[is_hard]}
        stem += sounds.get(letter, letter.lower())
    return stem


def harmony(pieces: list[Piece]) -> Iterator[str]:
    """evlerde → evlerda"""
    for at, piece in enumerate(pieces[1:], 1):
        if re.fullmatch("[^aeıioöuü]*", piece.lexical):
            for index, letter in enumerate(piece.text):
                group = next((group for group in ("ae", "ıiuü") if letter in group), "")
                for other in group.replace(letter, ""):
                    yield _with(pieces, at, piece.text[:index] + other + piece.text[index + 1 :])


def softening(pieces: list[Piece]) -> Iterator[str]:
    """kitabı → kitapı, saati → saadi"""
    for at, (piece, after) in enumerate(pairwise(pieces)):
        is_stop = piece.lexical[-1] in "pçtk" and piece.text[-1] in _VOICING
        if is_stop and after.text[0] in _VOWELS:
            yield _with(pieces, at, piece.text[:-1] + _VOICING[piece.text[-1]])


def hardening(pieces: list[Piece]) -> Iterator[str]:
    """kitapta → kitapda, evde → evte"""
    for at, piece in enumerate(pieces[1:], 1):
        if piece.lexical[0] in "DC" and piece.text[0] in _VOICING:
            yield _with(pieces, at, _VOICING[piece.text[0]] + piece.text[1:])


def buffer_letter(pieces: list[Piece]) -> Iterator[str]:
    """kapıya → kapıa, eve → evye"""
    for at, piece in enumerate(pieces[1:], 1):
        if piece.lexical[0] in "YNSŞ":
            letter = piece.lexical[0].lower()
            is_written = pieces[at - 1].text[-1] in _VOWELS and piece.text[0] == letter
            yield _with(pieces, at, piece.text[1:] if is_written else letter + piece.text)


def suffix_order(pieces: list[Piece]) -> Iterator[str]:
    """evimde → evdem.

    Three swaps are left out because they make good Turkish by rule: the plural with anything but
    a possessive (evdeler), the copula -DHr, which turns into the causative (yazdırmış), and the
    possessive -SH with the genitive, which spells the accusative (evinin → evini).
    """
    for at, (first, second) in enumerate(pairwise(pieces[1:]), 1):
        is_owner = re.search(r"\[P[123]", second.morpheme)
        is_plural = "lAr" in (first.lexical, second.lexical)
        is_owned = (first.lexical, second.lexical) == ("SH", "NHn")
        is_free = (is_plural and not is_owner) or second.lexical == "DHr" or is_owned
        if first.morpheme[0] == second.morpheme[0] == "+" and not is_free:
            word = "".join(piece.text for piece in pieces[:at])
            for piece in (second, first, *pieces[at + 2 :]):
                word = _attached(word, piece.lexical)
            yield word


def aorist_vowel(pieces: list[Piece]) -> Iterator[str]:
    """gelir → geler, yapar → yapır"""
    for at, piece in enumerate(pieces):
        if piece.morpheme in ("+Ar[Aor]", "+Hr[Aor]") and len(piece.text) == 2:
            word = "".join(before.text for before in pieces[:at])
            word = _attached(word, "Hr" if piece.lexical == "Ar" else "Ar")
            for after in pieces[at + 1 :]:
                word = _attached(word, after.lexical)
            yield word


def vowel_drop(pieces: list[Piece]) -> Iterator[str]:
    """burnu → burunu"""
    root = pieces[0]
    if root.text[:-1] == root.lexical[:-2] and root.lexical[-2:-1] in tuple(_VOWELS):
        yield _with(pieces, 0, root.lexical[:-1] + root.text[-1])


def doubling(pieces: list[Piece]) -> Iterator[str]:
    """hakkı → hakı"""
    root = pieces[0]
    if len(root.text) == len(root.lexical) + 1 and root.text[-1] == root.text[-2]:
        yield _with(pieces, 0, root.text[:-1])


def front_loan(pieces: list[Piece]) -> Iterator[str]:
    """saatlerde → saatlarda"""
    root, rest = pieces[0].text, "".join(piece.text for piece in pieces[1:])
    first = next((letter for letter in rest if letter in _VOWELS), "")
    is_regular = re.search("[AH]", pieces[1].lexical) and "ki" not in rest
    if is_regular and _high_after(pieces[0].lexical) in "ıu" and first and first in "eiü":
        yield root + rest.translate(_OTHER_HARMONY)


def compound(word: str) -> Iterator[str]:
    """zeytinyağını → zeytinyağıyı, zeytinyağında → zeytinyağıda"""
    for parse in analyze(word) if word.islower() else ():
        if re.fullmatch(r"\w+\[Noun\]\+\[A3sg\]\+\[Pnon\]\+N(H|A|DA|DAn)\[\w+\]", str(parse)):
            stem, rest = word[: len(parse.lemma)], word[len(parse.lemma) + 1 :]
            yield stem + "y" * (rest[0] in _VOWELS) + rest


def _after_apostrophe(word: str) -> Iterator[str]:
    # The text has slips of its own (1923'de), and breaking one would mend it.
    if not analyze(word):
        return
    stem, _, rest = word.partition("'")
    if "ki" not in rest:
        yield f"{stem}'{rest.translate(_OTHER_HARMONY)}"
    if rest[0] in "dt":
        yield f"{stem}'{_VOICING[rest[0]]}{rest[1:]}"


def name(word: str) -> Iterator[str]:
    """Muğla'da → Muğla'de, Muğla'ta"""
    # A foreign spelling leaves the vowel open, so take the names that have a Turkish letter.
    if re.fullmatch(f"(?=[^']*[çğışÇİŞ])[A-ZÇİÖŞÜ]{_SMALL}'{_SMALL}", word):
        yield from _after_apostrophe(word)


def figure(word: str) -> Iterator[str]:
    """1990'da → 1990'de, 1990'ta"""
    if re.fullmatch(f"[0-9]+'{_SMALL}", word):
        yield from _after_apostrophe(word)


KINDS: tuple[Callable[[list[Piece]], Iterator[str]], ...] = (
    harmony,
    softening,
    hardening,
    buffer_letter,
    suffix_order,
    aorist_vowel,
    vowel_drop,
    doubling,
    front_loan,
)
# These break a whole word, and need no pieces.
WORD_KINDS: tuple[Callable[[str], Iterator[str]], ...] = (compound, name, figure)


def wrong_words(data: Path) -> dict[str, dict[str, str]]:
    """For each kind, up to PER_KIND wrong words, each with the word that it was made from."""
    text = (data / "text" / "wikipedia-sentences.txt").read_text("utf-8")
    tokens = sorted(set(text.split()))
    random.Random(SEED).shuffle(tokens)
    words = [word for word in tokens if re.fullmatch(_SMALL, word)]
    inflected = {word: pieces for word in words if len(pieces := pieces_of(word)) > 1}
    made = {
        kind.__name__: _one_each((word, kind(pieces)) for word, pieces in inflected.items())
        for kind in KINDS
    }
    made |= {kind.__name__: _one_each((word, kind(word)) for word in tokens) for kind in WORD_KINDS}
    return {kind.replace("_", " "): found for kind, found in made.items()}


def _one_each(broken: Iterable[tuple[str, Iterable[str]]]) -> dict[str, str]:
    found: dict[str, str] = {}
    for word, wrongs in broken:
        if choices := [wrong for wrong in wrongs if wrong != word]:
            found[random.Random(f"{SEED} {word}").choice(choices)] = word
        if len(found) == PER_KIND:
            break
    return found


def main(data: Path = DATA) -> None:
    made = wrong_words(data)
    accepted = [(kind, wrong) for kind in made for wrong in made[kind] if analyze(wrong)]
    print(f"{'broken':<14}{'words':>7}{'rejected':>10}")
    for kind, words in made.items():
        passed = sum(other == kind for other, _ in accepted)
        print(f"{kind:<14}{len(words):>7,}{1 - passed / max(len(words), 1):>10.2%}")
    total = sum(map(len, made.values()))
    print(f"{'all':<14}{total:>7,}{1 - len(accepted) / max(total, 1):>10.2%}")
    sample = random.Random(SEED).sample(accepted, min(SAMPLE, len(accepted)))
    print(f"\n{len(sample)} of the {len(accepted)} accepted:")
    for kind, wrong in sorted(sample):
        print(f"{kind}\t{made[kind][wrong]} → {wrong}\t{analyze(wrong)[0]}")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:2]))

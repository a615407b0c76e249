"""From compact answers to labelled sentences.

An answer is a line: the sentence's number, one digit for each word with numbered candidates, and
then corrections. A digit may follow the first letters of its word, which guards against slips.
`form:root.Tag.Tag` takes the shortest parse with that root and those tags;
`form=UPOS` and `form=lemma/UPOS` set the class and the lemma. A sentence without a line is dropped.
"""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from questions import Candidate, Question, Trait, Word, traits

from trmorph_fst.base.letters import fold
from trmorph_fst.errors import InputError

_CLASSES = "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PRON|PROPN|PUNCT|SYM|VERB|X"
_CORRECTION = re.compile(rf"([^:=]+)(?::([^=]+))?(?:=(?:(.+)/)?({_CLASSES}))?")
# Where IMST's class is not the one that the parse suggests.
_CLASS_OF = {
    r"çok\+Det": "ADJ",
    r"\D+\+Num\+Ord": "ADJ",
    r"herkes\+": "NOUN",
    r"i\+Verb\+Pos\+Cond\+A3sg": "CCONJ",
}


class Labelled(NamedTuple):
    question: Question
    chosen: list[Candidate]


def _named(word: Word, names: str) -> Candidate:
    wanted = set(fold(names).split("."))
    for candidate in sorted(word.candidates + word.remote, key=lambda c: c.parse.count("+")):
        if wanted <= set(re.split(r"\+|\^db\+", fold(candidate.parse))):
            return candidate
    raise ValueError(f"{word.form} has no parse with {names}")


def _by_digits(words: list[Word], digits: list[tuple[str, str]]) -> list[Candidate]:
    asked = sum(len(word.candidates) > 1 for word in words)
    if len(digits) != asked:
        raise ValueError(f"expected {asked} digits, not {len(digits)}")
    given, chosen = iter(digits), []
    for word in words:
        start, digit = next(given) if len(word.candidates) > 1 else ("", "1")
        number = int(digit)
        if not fold(word.form).startswith(fold(start)):
            raise ValueError(f"{start}{digit} stands where {word.form} is asked")
        if not 1 <= number <= len(word.candidates):
            raise ValueError(f"{word.form} has no candidate {number}")
        chosen.append(word.candidates[number - 1])
    return chosen


def _classed(candidate: Candidate) -> Candidate:
    for pattern, upos in _CLASS_OF.items():
        if re.match(pattern, candidate.parse):
            return candidate._replace(upos=upos)
    return candidate


def _chosen(words: list[Word], cells: list[str]) -> list[Candidate]:
    corrections = [cell for cell in cells if not cell[-1].isdecimal() or ":" in cell]
    digits = re.findall(r"([^\d ]*)(\d)", " ".join(c for c in cells if c not in corrections))
    chosen = list(map(_classed, _by_digits(words, digits)))
    for cell in corrections:
        found = _CORRECTION.fullmatch(cell)
        places = [at for at, word in enumerate(words) if found and word.form == found[1]]
        if not found or not places or found[1] == cell:
            raise ValueError(f"{cell} is not a correction to a word of the sentence")
        _, names, lemma, upos = found.groups()
        for at in places:
            old = _classed(_named(words[at], names)) if names else chosen[at]
            chosen[at] = old._replace(lemma=lemma or old.lemma, upos=upos or old.upos)
    return chosen


def answered(questions: Sequence[Question], lines: Sequence[str], name: str) -> list[Labelled]:
    """Raises one error that names every bad line, so that they can be mended together."""
    labelled: dict[int, Labelled] = {}
    problems = []
    for place, line in enumerate(lines, 1):
        if not line.strip():
            continue
        first, *cells = line.split()
        try:
            number = int(first) if first.isdecimal() else 0
            if not 1 <= number <= len(questions) or number in labelled:
                raise ValueError("expected the number of a sentence not yet answered")
            question = questions[number - 1]
            labelled[number] = Labelled(question, _chosen(question.words, cells))
        except ValueError as problem:
            problems.append(f"{name}, line {place}: {problem}: {line}")
    if problems:
        raise InputError("\n".join(problems))
    return list(labelled.values())


def _pairs(sentence: Labelled) -> Iterator[tuple[Word, Candidate]]:
    return zip(sentence.question.words, sentence.chosen, strict=True)


def always_refused(sentences: Iterable[Labelled]) -> set[Trait]:
    """The traits of candidates that have been offered often and never taken."""
    pairs = [pair for sentence in sentences for pair in _pairs(sentence)]
    offered = Counter(t for word, _ in pairs for c in word.candidates for t in traits(word.form, c))
    taken = {trait for word, chosen in pairs for trait in traits(word.form, chosen)}
    return {trait for trait, count in offered.items() if count >= trait.refusals} - taken


def as_parses(sentence: Labelled) -> str:
    return "".join(f"{word.form} {chosen.parse}\n" for word, chosen in _pairs(sentence)) + "\n"


def as_conllu(sentence: Labelled, identifier: str) -> str:
    rest = sentence.question.text
    lines = [f"# sent_id = {identifier}", f"# text = {rest}"]
    for number, (word, chosen) in enumerate(_pairs(sentence), 1):
        rest = rest.partition(word.form)[2]
        misc = "SpaceAfter=No" if rest[:1].strip() else "_"
        cells = [word.form, chosen.lemma, chosen.upos, "_", chosen.feats or "_", "_", "_", "_"]
        lines.append("\t".join([str(number), *cells, misc]))
    return "\n".join(lines) + "\n\n"

"""`inflect`: the forms of a lemma for some tags, and its whole table of forms."""

from collections.abc import Iterator, Mapping
from itertools import chain

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import with_spelling_of
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.generation.copula import BARE_PRESENT, COPULA, Copula
from trmorph_fst.inflection.lexemes import Lemmas, Stem
from trmorph_fst.spec.entries import MAX_ENTRY_LENGTH
from trmorph_fst.spec.inflection import VERB, Features, Plan, Planner

MAX_PHRASE_LENGTH = 1000


class Inflector:
    def __init__(self, analyzer: Analyzer) -> None:
        self._table = analyzer.table
        self._planner = Planner(self._table.rows)
        self._lemmas = Lemmas(analyzer)
        self._copula = Copula(analyzer)

    def inflect(self, lemma: str, tags: str | Mapping[str, str]) -> list[str]:
        features = self._planner.features(tags)
        before, last = _split(lemma)
        stems = self._stems(last, dict(features), bool(before))
        return [before + form for form in self._first_forms(last, stems, features)]

    def paradigm(self, lemma: str) -> Iterator[tuple[str, list[str]]]:
        """The tags of grammar/paradigms.tsv with their forms, for the lemma's likeliest stem."""
        before, last = _split(lemma)
        stems = self._stems(last, {}, bool(before))
        for tags, features in self._planner.paradigm(stems[0].kind):
            if forms := self._first_forms(last, stems[:1], features):
                yield tags, [before + form for form in forms]

    def _stems(self, lemma: str, asked: dict[str, str], is_phrase: bool) -> list[Stem]:
        word_class = asked.get("Class")
        known = self._lemmas.known(lemma, word_class, is_phrase)
        if asked and "Case" not in asked:
            # With a tense and no case, yemek is "to eat" sooner than "it was food".
            known.sort(key=lambda stem: stem.kind != VERB)
        regular = self._lemmas.regular(lemma, word_class)
        # What a known word cannot do, the regular rules must not do for it: gel has no geldir.
        kinds = {stem.kind for stem in known}
        return known + [stem for stem in regular if stem.kind not in kinds]

    def _first_forms(self, lemma: str, stems: list[Stem], features: Features) -> list[str]:
        """The forms of the first stem that has any."""
        for stem in stems:
            plans = self._planner.plans(stem.kind, features)
            forms = chain.from_iterable(self._forms(lemma, stem, plan) for plan in plans)
            if found := list(dict.fromkeys(forms)):
                return found
        return []

    def _forms(self, lemma: str, stem: Stem, plan: Plan) -> list[str]:
        suffixes = plan[0].morphemes
        # The present copula of the third person has no sound, and no place in a parse.
        silent = (COPULA, *BARE_PRESENT)
        suffixes = suffixes[: -len(silent)] if suffixes[-len(silent) :] == silent else suffixes
        forms = stem.forms(suffixes)
        if not forms and COPULA in suffixes:
            # The grammar leaves out öğrenciler as "they are students", being the plural too.
            at = suffixes.index(COPULA)
            hosts = stem.forms(suffixes[:at])
            forms = list(
                filter(None, (self._copula.attached(h, suffixes[at + 1 :]) for h in hosts))
            )
        phrases = [[with_spelling_of(lemma, form)] for form in forms]
        is_upper = lemma.isupper() and stem.word_class != "Name"
        for root, morphemes in plan[1:]:
            phrases = [
                [*words, letters.upper(word) if is_upper else word]
                for words in phrases
                for word in (
                    self._copula.question(words[-1], morphemes)
                    if root in self._copula.particles
                    else self._table.generator.listed(root, list(morphemes))
                )
            ]
        return [" ".join(words) for words in phrases]


def _split(lemma: str) -> tuple[str, str]:
    """The words that stay as they are, and the last, which takes the suffixes."""
    words = letters.clean(lemma).split()
    if not words:
        raise InputError("the lemma is empty")
    if len(words[-1]) > MAX_ENTRY_LENGTH:
        raise LimitError(f"a lemma has at most {MAX_ENTRY_LENGTH} letters")
    # Every form repeats the words before the last.
    if len(lemma) > MAX_PHRASE_LENGTH:
        raise LimitError(f"a lemma of several words has at most {MAX_PHRASE_LENGTH:,} characters")
    return "".join(f"{word} " for word in words[:-1]), words[-1]

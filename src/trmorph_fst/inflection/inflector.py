"""`inflect`: the forms of a lemma for some tags, and its whole table of forms."""

from collections.abc import Iterator, Mapping
from itertools import chain

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.base import letters
from trmorph_fst.base.capitals import with_spelling_of
from trmorph_fst.errors import InputError, LimitError
from trmorph_fst.generation.copula import Copula
from trmorph_fst.inflection.lexemes import Lexeme, Lexemes
from trmorph_fst.inflection.planner import Plan, Planner
from trmorph_fst.spec.entries import MAX_ENTRY_LENGTH
from trmorph_fst.spec.inflection import VERB, Features, InflectionRules
from trmorph_fst.spec.tags import NAME

MAX_PHRASE_LENGTH = 1000

# The forms for each bundle of tags in grammar/paradigms.tsv.
Cells = dict[str, list[str]]


class Inflector:
    def __init__(self, analyzer: Analyzer) -> None:
        self._generator = analyzer.runtime.generator
        self._endings = analyzer.table.endings
        self._rules = InflectionRules(analyzer.table.rows)
        self._planner = Planner(self._rules)
        self._lexemes = Lexemes(analyzer)
        self._copula = Copula(analyzer)

    def inflect(self, lemma: str, tags: str | Mapping[str, str]) -> list[str]:
        features = self._rules.features(tags)
        before, last = split_lemma(lemma)
        lexemes = self._lexemes_of(last, dict(features), bool(before))
        return [before + form for form in self._first_forms(last, lexemes, features)]

    def is_lemma(self, lemma: str) -> bool:
        """Whether this is how some known word is cited."""
        before, last = split_lemma(lemma)
        return bool(self._lexemes.known(last, None, bool(before)))

    def paradigms(self, lemma: str, word_class: str | None = None) -> Iterator[tuple[str, Cells]]:
        """The class and the forms of each known lexeme, best first; or else of the regular one."""
        before, last = split_lemma(lemma)
        known = self._lexemes.known(last, word_class, bool(before))
        lexemes = [one for one in known if word_class in (None, one.word_class)]
        if not known or (word_class == NAME and not lexemes):
            regular = self._lexemes.regular(last, word_class)
            lexemes = [one for one in regular if word_class in (None, one.word_class)][:1]
        for lexeme in lexemes:
            cells = {
                tags: [before + form for form in forms]
                for tags, features in self._rules.paradigm(lexeme.kind)
                if (forms := self._first_forms(last, [lexeme], features))
            }
            yield lexeme.word_class, cells

    def _lexemes_of(self, lemma: str, asked: dict[str, str], is_phrase: bool) -> list[Lexeme]:
        word_class = asked.get("Class")
        known = self._lexemes.known(lemma, word_class, is_phrase)
        if not known and not is_phrase:
            # A lemma with a possessive declines as the head of a compound does: kitaplarını.
            known = self._lexemes.known(lemma, word_class, is_phrase=True)
        if asked and "Case" not in asked:
            # With a tense and no case, yemek is "to eat" sooner than "it was food".
            known.sort(key=lambda lexeme: lexeme.kind != VERB)
        regular = self._lexemes.regular(lemma, word_class)
        # What a known word cannot do, the regular rules must not do for it: gel has no geldir.
        kinds = {lexeme.kind for lexeme in known}
        return known + [lexeme for lexeme in regular if lexeme.kind not in kinds]

    def _first_forms(self, lemma: str, lexemes: list[Lexeme], features: Features) -> list[str]:
        """The forms of the first lexeme that has any."""
        for lexeme in lexemes:
            plans = self._planner.plans(lexeme.kind, features)
            # A name with two rows is said in two ways, both right: TL'ye, TL'ya.
            twins = [other for other in lexemes if other.is_twin_of(lexeme)] or [lexeme]
            forms = chain.from_iterable(
                self._forms(lemma, twin, plan) for twin in twins for plan in plans
            )
            if found := list(dict.fromkeys(forms)):
                return found
        return []

    def _forms(self, lemma: str, lexeme: Lexeme, plan: Plan) -> list[str]:
        suffixes = plan[0].morphemes
        # The present copula of the third person has no sound, and no place in a parse.
        (copula,) = self._endings.copula
        silent = (copula, *self._endings.silent_copula)
        suffixes = suffixes[: -len(silent)] if suffixes[-len(silent) :] == silent else suffixes
        forms = lexeme.forms(suffixes, self._endings)
        if not forms and copula in suffixes:
            # The grammar leaves out öğrenciler as "they are students", being the plural too.
            at = suffixes.index(copula)
            hosts = lexeme.forms(suffixes[:at], self._endings)
            forms = list(
                filter(None, (self._copula.attached(h, suffixes[at + 1 :]) for h in hosts))
            )
        phrases = [[with_spelling_of(lemma, form)] for form in forms]
        is_upper = lemma.isupper() and lexeme.word_class != NAME
        for root, morphemes in plan[1:]:
            phrases = [
                [*words, letters.upper(word) if is_upper else word]
                for words in phrases
                for word in (
                    self._copula.question(words[-1], morphemes)
                    if root in self._copula.particles
                    else self._generator.listed(root, list(morphemes))
                )
            ]
        return [" ".join(words) for words in phrases]


def split_lemma(lemma: str) -> tuple[str, str]:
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

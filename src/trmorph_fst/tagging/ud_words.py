"""A token as the words of Universal Dependencies, each with a lemma, a class and features."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import best_parse
from trmorph_fst.base import letters
from trmorph_fst.base.characters import APOSTROPHES
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.spec.ud_words import (
    OWN_LETTERS,
    SuffixWord,
    read_class_features,
    read_suffix_words,
)

_WORDS_KEPT = 10_000


class Word(NamedTuple):
    form: str
    lemma: str
    upos: str
    feats: str


class _Cut(NamedTuple):
    """The suffix at which a word starts: its place in the parse, and its row of the grammar."""

    at: int
    rule: SuffixWord


class UdWords:
    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._fields = analyzer.runtime.fields
        self._allowed = read_class_features(analyzer.table.rows("ud_classes.tsv"))
        self._rules = read_suffix_words(analyzer.table.rows("ud_words.tsv"))
        self._splitting = [rule for rule in self._rules if rule.is_split]
        self._whole = lru_cache(_WORDS_KEPT)(self._make_whole)

    def features(self, upos: str, feats: Iterable[tuple[str, str]]) -> str:
        """The FEATS column, with only what the class may have."""
        return "|".join(
            f"{name}={value}"
            for name, value in feats
            if (values := self._allowed.get((upos, name))) is not None
            and (not values or value in values)
        )

    def whole(self, token: Token) -> Word:
        return self._whole(token.parse, token.upos)

    def _make_whole(self, parse: Parse, upos: str) -> Word:
        return Word(parse.word, parse.lemma, upos, self.features(upos, parse.feats.items()))

    def split(self, token: Token) -> list[Word]:
        """The token's words: more than one where it has a copula or -ki."""
        pieces = self._fields.pieces(token.parse)
        cuts = [
            _Cut(at, rule)
            for at, (suffix, _) in enumerate(pieces)
            for rule in self._splitting
            if rule.suffix.fullmatch(suffix)
        ]
        edges = pairwise([0, *(cut.at for cut in cuts), len(pieces)])
        forms = ["".join(text for _, text in pieces[start:end]) for start, end in edges]
        # Where the lemma runs past the cut, the lexicon has the word whole: önceki.
        if not cuts or not all(forms) or self._runs_past(token.parse, forms[0]):
            return [self.whole(token)]
        return self._words(token, token.parse, forms, cuts)

    def parts(self, token: Token, forms: list[str]) -> list[Word]:
        """The words of a token that a treebank has cut into these forms."""
        forms = list(map(letters.clean_word, forms))
        if not _length(forms[0]):
            # IMST has ? or _ for some first parts, and then no letters to go by.
            if len(own := self.split(token)) == len(forms):
                return own
            forms[0] = token.parse.word
        found = [
            (parse, cuts)
            for parse in (token.parse, *token.parses)
            if (cuts := self._cuts(parse, forms))
        ]
        # The cut says which parse is meant: emin + im has a copula, not a possessive.
        by_letters = list(map(self._rule_by_letters, forms[1:]))
        found.sort(key=lambda one: [cut.rule for cut in one[1]] != by_letters)
        if found:
            return self._words(token, found[0][0], forms, found[0][1])
        host = self.whole(token)._replace(lemma=self._host_lemma(token.parse, forms[0]))
        rest = zip(forms[1:], by_letters, strict=True)
        return [host, *(self._suffix_word(form, rule, ()) for form, rule in rest)]

    def _cuts(self, parse: Parse, forms: list[str]) -> list[_Cut]:
        """Where each later form starts in the parse; [] unless they all start at a suffix."""
        pieces = self._fields.pieces(parse)
        starts = list(accumulate((_length(text) for _, text in pieces), initial=0))
        cuts: list[_Cut] = []
        for start, form in zip(accumulate(map(_length, forms)), forms[1:], strict=False):
            here = [at for at in range(1, len(pieces)) if starts[at] == start < starts[-1]]
            # Suffixes without letters share a place. Inflection before a derivation is the host's.
            here = [at for at in here if pieces[at][0][0] == "-"] or here[-1:]
            matches = (
                _Cut(at, rule)
                for rule in self._rules
                for at in here
                if rule.suffix.fullmatch(pieces[at][0])
            )
            cut = next(matches, None)
            if cut is None or (cuts and cut.at <= cuts[-1].at):
                return []
            # The copula on a verb is an inflection here, and only its letters show it: gelir + se.
            is_unknown = cut.rule is self._rules[-1]
            cuts.append(cut._replace(rule=self._rule_by_letters(form)) if is_unknown else cut)
        return cuts

    def _words(self, token: Token, parse: Parse, forms: list[str], cuts: list[_Cut]) -> list[Word]:
        edges = pairwise([0, *(cut.at for cut in cuts), len(self._fields.chain(parse).morphemes)])
        (upos, feats), *labels = (self._fields.universal_of(parse, *edge) for edge in edges)
        # The class chosen in context is the host's, unless a suffix that was cut off made it.
        if parse is token.parse and upos == parse.upos:
            upos = token.upos
        host = Word(forms[0], self._host_lemma(parse, forms[0]), upos, self.features(upos, feats))
        rest = zip(forms[1:], cuts, labels, strict=True)
        return [host, *(self._suffix_word(form, cut.rule, own[1]) for form, cut, own in rest)]

    def _host_lemma(self, parse: Parse, form: str) -> str:
        """önem, for önem + li, although the lemma of the token is önemli."""
        return (best_parse(self._analyzer, form) if self._runs_past(parse, form) else parse).lemma

    def _runs_past(self, parse: Parse, form: str) -> bool:
        lemma, start = letters.fold(parse.lemma), letters.fold(form)
        return len(lemma) > len(start) and lemma.startswith(start)

    def _rule_by_letters(self, form: str) -> SuffixWord:
        written = letters.lower(form).strip(APOSTROPHES)
        return next((r for r in self._rules if r.written.fullmatch(written)), self._rules[-1])

    def _suffix_word(self, form: str, rule: SuffixWord, feats: Iterable[tuple[str, str]]) -> Word:
        own = letters.lower(form).strip(APOSTROPHES)
        lemma = own if rule.lemma == OWN_LETTERS else rule.lemma
        return Word(form, lemma, rule.upos, self.features(rule.upos, feats))


def _length(text: str) -> int:
    """Treebanks differ on which part has the apostrophe, so it does not count."""
    return sum(map(str.isalnum, text))

"""Scoring the parser and the tagger on a labelled file."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from contextlib import suppress

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.analysis.best import best_parse
from trmorph_fst.base.letters import fold
from trmorph_fst.errors import LimitError
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.kernel.token import Token
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.tagging.labelled import Labelled, split_oflazer
from trmorph_fst.tagging.tagger import Tagger
from trmorph_fst.training.foreign_parses import ForeignParses


class Scores:
    """Named shares, and the commonest errors behind each."""

    def __init__(self) -> None:
        self.right: Counter[str] = Counter()
        self.total: Counter[str] = Counter()
        self.errors: dict[str, Counter[str]] = defaultdict(Counter)
        self.parses = 0

    def add(self, measure: str, is_right: bool, error: str = "") -> None:
        self.right[measure] += is_right
        self.total[measure] += 1
        if error and not is_right:
            self.errors[measure][error] += 1

    def percent(self, measure: str) -> float:
        return 100 * self.right[measure] / self.total[measure]


def _lemma(token: Labelled, parse: Parse) -> str:
    """A .parses file has no lemmas, only the roots of its parses, so there ours is the same."""
    return fold(fields_of(parse).headword(parse) if token.parse else parse.lemma)


def _score_parser(scores: Scores, token: Labelled, parses: list[Parse]) -> None:
    scores.parses += len(parses)
    scores.add("coverage", bool(parses), token.form)
    has_lemma = fold(token.lemma) in {_lemma(token, parse) for parse in parses}
    scores.add("lemma recall", has_lemma, f"{token.form} ({token.lemma})" if parses else "")
    if token.parse:
        has_parse = split_oflazer(token.parse) in {split_oflazer(parse.oflazer) for parse in parses}
        scores.add("parse recall", has_parse, token.parse if has_lemma else "")


def _score_choice(scores: Scores, token: Labelled, chosen: Token, is_ambiguous: bool) -> None:
    results = []
    if token.is_word:
        is_right = fold(token.lemma) == _lemma(token, chosen.parse)
        results.append(("lemma", is_right, f"{token.form}: {chosen.lemma} for {token.lemma}"))
    if token.is_word and token.upos:
        results.append(("UPOS", token.upos == chosen.upos, f"{chosen.upos} for {token.upos}"))
    if token.parse:
        ours, right = split_oflazer(chosen.parse.oflazer), split_oflazer(token.parse)
        results.append(("whole parse", ours == right, f"{ours[1]} for {right[1]}"))
    for measure, is_right, error in results:
        scores.add(measure, is_right, error)
        if is_ambiguous:
            scores.add(f"{measure}, ambiguous words", is_right)


def evaluate(sentences: Iterable[list[Labelled]], analyzer: Analyzer, tagger: Tagger) -> Scores:
    scores = Scores()
    foreign = ForeignParses(analyzer, tagger)
    for tokens in sentences:
        tagged = tagger.tag_words([token.form for token in tokens])
        for token, chosen in zip(tokens, tagged, strict=True):
            parses: list[Parse] = []
            with suppress(LimitError):
                parses = analyzer.analyze(token.form)
            if token.is_word:
                _score_parser(scores, token, parses)
            if token.is_word and not token.parse:
                alone = fold(best_parse(analyzer, token.form).lemma)
                scores.add("lemma without context", alone == fold(token.lemma))
            _score_choice(scores, token, chosen, len(parses) > 1)
        if tokens[0].parse:
            for token, choice in zip(tokens, foreign.choose(tokens), strict=True):
                scores.add("among the file's parses", choice == token.parse)
                if len(token.candidates) > 1:
                    scores.add("among the file's parses, ambiguous words", choice == token.parse)
    return scores

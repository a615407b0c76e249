"""`negate_text`: turning the polarity of sentences, and leaving all else as it was."""

import re
from collections.abc import Iterable, Iterator

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.negation.counterparts import Counterparts
from trmorph_fst.negation.edits import Edit, Reason, Turn, edited, replaced, with_gaps_closed
from trmorph_fst.negation.obstacles import Obstacles
from trmorph_fst.negation.opposites import Opposites
from trmorph_fst.negation.plain import PlainSentences
from trmorph_fst.negation.speech import with_speech_marked
from trmorph_fst.negation.words import Negator
from trmorph_fst.predicates import correlatives, verbs
from trmorph_fst.predicates.finder import Main, main_predicate
from trmorph_fst.predicates.marked import Marked
from trmorph_fst.predicates.predicate import Predicate
from trmorph_fst.predicates.readings import clause_grammar
from trmorph_fst.predicates.words import Wording
from trmorph_fst.tagging.sentence import Sentence
from trmorph_fst.tagging.splitter import Split, Splitter
from trmorph_fst.tagging.tagger import Tagger

_LINE = re.compile(r"[^\r\n]+")


class TextNegator:
    def __init__(
        self, analyzer: Analyzer, splitter: Splitter, tagger: Tagger, negator: Negator
    ) -> None:
        self._splitter = splitter
        self._tagger = tagger
        self._grammar = clause_grammar(analyzer.table)
        self._sets = self._grammar.sets
        self._opposites = Opposites(analyzer, negator)
        self._obstacles = Obstacles(self._grammar)
        self._counterparts = Counterparts(analyzer.table)
        self._plain = PlainSentences(
            self._grammar, self._opposites, self._obstacles.warning_words, self._counterparts.stems
        )

    def negate_text(self, text: str) -> str:
        return edited(text, (edit for _, _, turn in self.stream([text]) for edit in turn.edits))

    def stream(
        self, blocks: Iterable[str], every_verb: bool = False, by_line: bool = False
    ) -> Iterator[tuple[str, Sentence | None, Turn]]:
        """Each sentence after the gap before it. Text that no sentence follows comes alone."""
        splits = self._line_by_line(blocks) if by_line else self._splitter.stream(blocks)
        pieces = with_speech_marked(splits, self._sets.complementizers)
        for gap, split, is_reported in pieces:
            if split is None:
                yield gap, None, Turn([])
                continue
            sentence = self._tagger.tag(split)
            turn = self.turn(sentence, every_verb)
            if is_reported and not every_verb:
                turn = turn._replace(edits=[], reason=Reason.QUOTED)
            yield gap, sentence, turn

    def _line_by_line(self, blocks: Iterable[str]) -> Iterator[tuple[str, Split | None]]:
        """As `Splitter.stream`, for blocks of whole lines, with no sentence across a line's end."""
        offset = 0
        for block in blocks:
            done = 0
            for line in _LINE.finditer(block):
                for split in self._splitter.split(line[0], offset + line.start()):
                    start = split.starts[0] - offset
                    yield block[done:start], split
                    done = start + len(split.text)
            yield block[done:], None
            offset += len(block)

    def turn(self, sentence: Sentence, every_verb: bool = False) -> Turn:
        """What turns the main predicate, or every verb."""
        plain = None if every_verb else self._plain.turn(sentence[:])
        return plain or self.searched(sentence, every_verb)

    def searched(self, sentence: Sentence, every_verb: bool = False) -> Turn:
        """The same, without the shortcut."""
        wording = Wording(sentence[:])
        main = main_predicate(wording)
        edits, reason = self._main_edits(main, wording, sentence)
        if every_verb and reason in (None, Reason.NO_PREDICATE, Reason.NO_FORM):
            edits += self._other_edits(main, wording, sentence, edits)
        if len(edits) > 1:
            edits = with_gaps_closed(sentence.text, sentence[0].start, edits)
        turn = Turn(edits, None if edits else reason, main is not None and main.is_negative)
        wording.release()
        return turn

    def _main_edits(
        self, main: Main | None, wording: Wording, sentence: Sentence
    ) -> tuple[list[Edit], Reason | None]:
        if main is None:
            return [], Reason.NO_PREDICATE
        if reason := self._obstacles.reason(main, wording):
            return [], reason
        around = self._counterparts.edits(main, wording)
        if around is None:
            return [], Reason.NEEDS_NEGATIVE
        predicate, sets = main.predicate, self._sets
        # ne … ne and hem … hem are each other's opposites, both with a positive verb.
        paired = [replaced(word, sets.both[0]) for word in main.neither]
        if not main.is_negative and not predicate.negator and sets.both[0] in wording.forms:
            both = correlatives.both(main.core, predicate, wording)
            paired = [replaced(word, neither) for word in both for neither in sets.neither[:1]]
        if paired and not predicate.is_denied:
            return around + paired, None
        own = self._opposites.edits(predicate, sentence)
        return (around + paired + own, None) if own else ([], Reason.NO_FORM)

    def _other_edits(
        self, main: Main | None, wording: Wording, sentence: Sentence, made: list[Edit]
    ) -> list[Edit]:
        taken = set(main.predicate.words if main else ())
        edits: list[Edit] = []
        for predicate in self._every_predicate(wording):
            if main and main.neither and predicate.first.token.start > main.neither[0].token.start:
                # What ne … ne denies, hem … hem turns.
                continue
            if taken.isdisjoint(predicate.words):
                taken.update(predicate.words)
                own = self._opposites.edits(predicate, sentence)
                others = made + edits
                if not any(a.start < b.end and b.start < a.end for a in own for b in others):
                    edits += own
        return edits

    def _every_predicate(self, wording: Wording) -> Iterator[Predicate]:
        words, sets = wording.words, self._sets
        marked = Marked(words, self._grammar)
        # The last comes first, so that "gelmedi değil" is taken whole.
        yield from filter(None, map(marked.at, reversed(range(len(words)))))
        for at, word in enumerate(words):
            # The -mAdAn of "gelmeden önce", before coming, denies nothing.
            is_before = any(one.form in sets.before for one in words[at + 1 : at + 2])
            is_verb = word.reading.is_nonfinite or word.reading.is_verb
            if is_verb and not is_before and not verbs.is_paired(words, at):
                yield Predicate(word, word.choice)

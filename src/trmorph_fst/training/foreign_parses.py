"""Choosing among the parses that a .parses file offers, which is how the papers score."""

from trmorph_fst.analysis.analyzer import Analyzer
from trmorph_fst.kernel.parse import Parse, pack_path, score_of
from trmorph_fst.spec.notation import without_letters
from trmorph_fst.spec.tags import UNKNOWN, ZERO, root_symbol
from trmorph_fst.storage.table import MAX_PATH_LENGTH, ROOT_TAG, symbol_kind
from trmorph_fst.tagging.labelled import Labelled, split_oflazer
from trmorph_fst.tagging.tagger import Tagger


class ForeignParses:
    def __init__(self, analyzer: Analyzer, tagger: Tagger) -> None:
        self._table, self._scorer, self._tagger = analyzer.table, analyzer.scorer, tagger
        self._lookup, self._symbols = analyzer.lookup, analyzer.runtime.symbols
        names = (name for name in self._table.names if symbol_kind(name) >= ROOT_TAG)
        self._labels = {without_letters(name): self._table.labels[name] for name in names}

    def choose(self, tokens: list[Labelled]) -> list[str]:
        texts: dict[int, str] = {}
        words = []
        for token in tokens:
            ours = {
                split_oflazer(p.oflazer): p
                for p in self._lookup.choices(token.form, True).parses
                if not p.guessed
            }
            parses = []
            # Sorted, since the file puts the right one first.
            for text in sorted(token.candidates):
                parse = ours.pop(split_oflazer(text), None) or self._rebuilt(token.form, text)
                self._scorer.weigh(parse, None, None)
                texts[id(parse)] = text
                parses.append(parse)
            words.append(self._lookup.offer(sorted(parses, key=score_of, reverse=True)))
        return [texts[id(parse)] for parse in self._tagger.decoder.decode(words)]

    def _rebuilt(self, word: str, text: str) -> Parse:
        """A parse that our grammar does not give, with those of its tags that we know."""
        root, tags = split_oflazer(text)
        symbols = []
        for index, group in enumerate(tags.split("^DB")):
            first, *rest = group.split("+")[1:] or [""]
            if index == 0:
                symbols.append(f"[{first}]")
            else:
                kind, *rest = rest or [ZERO]
                symbols.append(f"-[{first}]" if kind == ZERO else f"-[{first}+{kind}]")
            symbols += [f"+[{tag}]" for tag in rest]
        # A tag that we lack stands as the rarest thing there is.
        unknown = self._labels[root_symbol(UNKNOWN)]
        labels = [self._labels.get(symbol, unknown) for symbol in symbols[:MAX_PATH_LENGTH]]
        path = pack_path(labels, bytes(len(labels)))
        return self._symbols.open_parse(word, path, root, 0, False)

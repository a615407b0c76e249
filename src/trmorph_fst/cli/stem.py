"""trmorph stem"""

import argparse
from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from operator import attrgetter

from trmorph_fst.analysis.best import LEVELS, best_parse
from trmorph_fst.base import sheets
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.cli import columns, common, sources
from trmorph_fst.engine import Engine
from trmorph_fst.morphology import engine_of
from trmorph_fst.tagging.records import stem_record
from trmorph_fst.tagging.splitter import Split
from trmorph_fst.tagging.tagger import Tagger

# A word, and its stem, lemma or root.
_Pair = tuple[str, str]
_PARSES_KEPT = 10_000


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser, "text", "json")
    parser.add_argument("--level", choices=LEVELS, default="stem", help="(default: %(default)s)")
    parser.add_argument(
        "--column",
        metavar="NAME",
        action="append",
        type=common.argument_text,
        help="read this column of a CSV file or field of JSON Lines, and add the results to each "
        "row; repeatable",
    )
    shape = parser.add_mutually_exclusive_group()
    shape.add_argument(
        "--lines", action="store_true", help="print one line of results for each line of input"
    )
    shape.add_argument(
        "--count", action="store_true", help="print a frequency list, the commonest first"
    )
    parser.add_argument("--no-lexicon", action="store_true", help="use no list of roots")
    parser.add_argument(
        "--no-context", action="store_true", help="take each word alone, as for a list of words"
    )
    parser.add_argument(
        "--correct",
        action="store_true",
        help="first correct the spelling of a word that has no parse",
    )
    common.add_morphology(parser)


class _Stemmer:
    def __init__(self, engine: Engine, args: argparse.Namespace) -> None:
        self._engine, self._args = engine, args
        self._tagger = Tagger(engine.analyzer, engine.model, not args.no_lexicon)
        self._result = lru_cache(_PARSES_KEPT)(attrgetter(args.level))

    def of_file(self, file: TextFile) -> Iterator[list[_Pair]]:
        """The words of each sentence; of each row, if a column is read."""
        if self._args.column:
            return map(self.of_text, columns.column_texts(file, self._args.column))
        found = sources.sentences(file, self._engine.splitter, self._args)
        return (self._of_sentence(split) for split, _ in found)

    def of_lines(self, file: TextFile) -> Iterator[list[_Pair]]:
        """The words of each line. CoNLL-U has a sentence for a line."""
        kind = sources.format_of(file)
        if self._args.column or kind == "conllu":
            return self.of_file(file)
        lines = sources.json_texts(file) if kind == "json" else file.lines()
        return map(self.of_text, common.with_progress(lines, self._args))

    def of_text(self, text: str) -> list[_Pair]:
        return [p for split in self._engine.splitter.split(text) for p in self._of_sentence(split)]

    def _of_sentence(self, split: Split) -> list[_Pair]:
        """Punctuation is left out. A word that a correction splits has a result for each part."""
        engine, args = self._engine, self._args
        words = [self._rejoined(word) if "\n" in word else word for word in split.words]
        parts = [engine.corrected(word).split() if args.correct else [word] for word in words]
        flat = [part for own in parts for part in own]
        # One word a line is a list, not a sentence.
        if args.no_context or len(split.words) == split.text.count("\n") + 1:
            chosen = (best_parse(engine.analyzer, word, not args.no_lexicon) for word in flat)
        else:
            chosen = (token.parse for token in self._tagger.tag_words(flat))
        results = [" ".join(self._result(next(chosen)) for _ in own) for own in parts]
        return [
            (word, result)
            for word, result in zip(words, results, strict=True)
            if any(map(str.isalnum, word))
        ]

    def _rejoined(self, word: str) -> str:
        """A word that a line's end broke, with its hyphen only if that is its own."""
        return best_parse(self._engine.analyzer, word).word


def _joined(pairs: list[_Pair]) -> str:
    return " ".join(result for _, result in pairs)


def _by_word(groups: Iterable[list[_Pair]], args: argparse.Namespace) -> Iterator[str]:
    for pairs in groups:
        if args.format == "json":
            yield "".join(common.json_line(stem_record(w, args.level, one)) for w, one in pairs)
        else:
            yield "".join(f"{word}\t{result}\n" for word, result in pairs)


def _by_line(groups: Iterable[list[_Pair]], args: argparse.Namespace) -> Iterator[str]:
    for pairs in groups:
        if args.format == "json":
            yield common.json_line([stem_record(w, args.level, result) for w, result in pairs])
        else:
            yield _joined(pairs) + "\n"


def _by_count(groups: Iterable[list[_Pair]], args: argparse.Namespace) -> Iterator[str]:
    counts = Counter(result for pairs in groups for _, result in pairs)
    for result, count in counts.most_common():
        if args.format == "json":
            yield common.json_line({args.level: result, "count": count})
        else:
            yield f"{result}\t{count}\n"


def run(args: argparse.Namespace) -> None:
    adds_columns = args.column and not (args.lines or args.count)
    if adds_columns and args.format != "text":
        args.usage_error("--column keeps the format of its input")
    files = common.open_inputs(args)
    for file in files:
        if file.suffix == sheets.SUFFIX and not args.column:
            common.warn(f"{file.name} is read as running text; --column NAME reads one column")
    stemmer = _Stemmer(engine_of(common.open_morphology(args)), args)
    if adds_columns:
        added = {name: f"{name}_{args.level}" for name in args.column}
        rows = columns.with_columns(files, added, lambda text: _joined(stemmer.of_text(text)))
        output = common.with_progress(rows, args)
    else:
        read = stemmer.of_lines if args.lines else stemmer.of_file
        show = _by_line if args.lines else _by_count if args.count else _by_word
        output = show((pairs for file in files for pairs in read(file)), args)
    with common.open_output(args) as write:
        for text in output:
            write(text)

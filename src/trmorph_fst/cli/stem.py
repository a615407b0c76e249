"""trmorph stem"""

import argparse

from trmorph_fst.analysis.best import LEVELS, best_parse
from trmorph_fst.cli import common
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.tagging.tagger import Tagger


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser, "text", "json")
    parser.add_argument("--level", choices=LEVELS, default="stem", help="(default: %(default)s)")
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


class _Reader:
    def __init__(self, morphology: Morphology, args: argparse.Namespace) -> None:
        self._morphology, self._args = morphology, args
        self._tagger = Tagger(
            engine_of(morphology).analyzer, engine_of(morphology).model, not args.no_lexicon
        )

    def parses(self, words: list[str], is_list: bool) -> list[list[Parse]]:
        """The parse of each word; of each part, where a correction splits it."""
        parts = [
            engine_of(self._morphology).corrected(w).split() if self._args.correct else [w]
            for w in words
        ]
        flat = [part for own in parts for part in own]
        if is_list or self._args.no_context:
            analyzer, lexicon = engine_of(self._morphology).analyzer, not self._args.no_lexicon
            chosen = (best_parse(analyzer, word, lexicon) for word in flat)
        else:
            chosen = (token.parse for token in self._tagger.tag_words(flat))
        return [[next(chosen) for _ in own] for own in parts]


def run(args: argparse.Namespace) -> None:
    morphology = common.open_morphology(args)
    reader = _Reader(morphology, args)
    blocks = common.with_progress(common.open_input(args).blocks(), args)
    with common.open_output(args) as write:
        for _, split in engine_of(morphology).splitter.stream(blocks):
            if split is None:
                break
            # One word a line is a list, not a sentence.
            is_list = len(split.words) == len(split.text.split("\n"))
            lines = []
            for word, parses in zip(split.words, reader.parses(split.words, is_list), strict=True):
                result = " ".join(getattr(parse, args.level) for parse in parses)
                if any(map(str.isalnum, word)):
                    is_json = args.format == "json"
                    lines.append(
                        common.json_line({"word": word, args.level: result})
                        if is_json
                        else f"{word}\t{result}\n"
                    )
            write("".join(lines))

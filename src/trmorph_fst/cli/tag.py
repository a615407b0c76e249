"""trmorph tag"""

import argparse
from collections.abc import Callable

from trmorph_fst.cli import common, sources
from trmorph_fst.cli.explain import explanation
from trmorph_fst.cli.interlinear import interlinear
from trmorph_fst.morphology import engine_of
from trmorph_fst.spec.tags import PUNCTUATION
from trmorph_fst.tagging.conllu import ConlluWriter
from trmorph_fst.tagging.records import on_one_line, sentence_record
from trmorph_fst.tagging.sentence import Sentence


def _table(sentence: Sentence) -> str:
    rows = [[on_one_line(t), t.lemma, t.upos, str(t.parse)] for t in sentence]
    return common.aligned_columns(rows) + "\n"


def _json(sentence: Sentence) -> str:
    return common.json_line(sentence_record(sentence))


def _explained(sentence: Sentence) -> str:
    words = (token for token in sentence if token.parse.pos != PUNCTUATION)
    heading = " ".join(sentence.text.split())
    return f"# {heading}\n\n" + "".join(explanation(on_one_line(t), t.parse) for t in words)


_FORMATS: dict[str, Callable[[Sentence], str]] = {
    "text": _table,
    "json": _json,
    "gloss": interlinear,
}


def configure(parser: argparse.ArgumentParser) -> None:
    common.add_input(parser, "TEXT")
    common.add_output(parser)
    parser.add_argument(
        "--format",
        choices=(*_FORMATS, "conllu"),
        help="(default: text, or conllu when the input is CoNLL-U)",
    )
    parser.add_argument(
        "--explain", action="store_true", help="show each piece of each word and what it means"
    )
    parser.add_argument(
        "--split-tokens",
        action="store_true",
        help="write CoNLL-U with a copula or -ki as a word of its own, as UD's treebanks do",
    )
    parser.add_argument(
        "--placeholder-heads",
        action="store_true",
        help="write CoNLL-U with a flat tree where there is none, so that UD's tools take it",
    )
    common.add_morphology(parser)


def run(args: argparse.Namespace) -> None:
    asks_conllu = args.split_tokens or args.placeholder_heads
    if args.explain and (asks_conllu or args.format not in (None, "text")):
        args.usage_error("--explain has a format of its own")
    if asks_conllu and args.format not in (None, "conllu"):
        args.usage_error("--split-tokens and --placeholder-heads are for --format conllu")
    files = common.open_inputs(args)
    engine = engine_of(common.open_morphology(args))
    tagged = (
        (engine.tagger.tag(split), given)
        for file in files
        for split, given in sources.sentences(file, engine.splitter, args)
    )
    style = args.format or (
        "conllu" if asks_conllu or sources.format_of(files[0]) == "conllu" else "text"
    )
    if style == "conllu" and not args.explain:
        writer = ConlluWriter(engine.analyzer, args.split_tokens, args.placeholder_heads)
        output = writer.write_tagged(tagged)
    else:
        show = _explained if args.explain else _FORMATS[style]
        output = (show(sentence) for sentence, _ in tagged)
    with common.open_output(args) as write:
        for text in output:
            write(text)

"""Us and every peer that is installed, on the same files: python benchmarks/peers.py [DATA_FOLDER]

It prints the tables of docs/measurements.md that compare lemmas. The `benchmarks` extra has the
peers, but for Hunspell, which needs the programs hunspell and hunspell-tr.
"""

import logging
import re
import subprocess
import sys
import warnings
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

import trmorph_fst as trmorph
from trmorph_fst.base.letters import fold, lower
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.tagging.labelled import Labelled, read_labelled

Sentences = list[list[Labelled]]


class Tool(NamedTuple):
    # The lemma of each word of a sentence.
    choose: Callable[[list[str]], list[str]]
    # The lemmas of all the parses of a word, for a tool that parses.
    offer: Callable[[str], list[str]] | None = None


def word_by_word(lemma: Callable[[str], str]) -> Callable[[list[str]], list[str]]:
    return lambda words: list(map(lemma, words))


def first_of(offer: Callable[[str], list[str]]) -> Tool:
    """A parser that does not choose gets its first parse."""
    return Tool(word_by_word(lambda word: next(iter(offer(word)), word)), offer)


def ours_in_context() -> Tool:
    return Tool(
        lambda words: [token.lemma for token in trmorph.tag_tokens(words)],
        lambda word: [parse.lemma for parse in trmorph.analyze(word)],
    )


def our_roots() -> Tool:
    """The TrMor file gives roots, where the treebanks give lemmas."""

    def root(parse: trmorph.Parse) -> str:
        return fields_of(parse).headword(parse)

    return Tool(
        lambda words: [root(token.parse) for token in trmorph.tag_tokens(words)],
        lambda word: list(map(root, trmorph.analyze(word))),
    )


def ours_alone() -> Tool:
    return Tool(trmorph.lemmas)


def zemberek() -> Tool:
    from zemberek import TurkishMorphology

    morphology = TurkishMorphology.create_with_defaults()
    analyze = cache(morphology.analyze)

    def choose(words: list[str]) -> list[str]:
        best = morphology.disambiguate(" ".join(words), list(map(analyze, words))).best_analysis()
        pairs = zip(words, best, strict=True)
        return [word if parse.is_unknown() else parse.item.lemma for word, parse in pairs]

    return Tool(choose, lambda word: [p.item.lemma for p in analyze(word) if not p.is_unknown()])


def akana() -> Tool:
    import akana

    morphology, tagger = akana.Morphology(), akana.Disambiguator()
    return Tool(
        lambda words: [parse["lemma"] for parse in tagger.disambiguate(words)],
        lambda word: [parse["lemma"] for parse in morphology.analyze(word)],
    )


def zeyrek() -> Tool:
    from zeyrek import MorphAnalyzer

    # Its public call would tokenise the word again, with data that must be downloaded.
    parse = cache(MorphAnalyzer()._parse)
    return first_of(lambda word: [one.dict_item.lemma for one in parse(word)])


def simplemma() -> Tool:
    from simplemma import lemmatize

    return Tool(word_by_word(lambda word: lemmatize(word, "tr")))


def snowball() -> Tool:
    from Stemmer import Stemmer

    stem = Stemmer("turkish").stemWord
    return Tool(word_by_word(lambda word: stem(lower(word))))


def hunspell() -> Tool:
    command = ["hunspell", "-i", "utf-8", "-d", "tr_TR", "-s"]
    subprocess.run(command, input=b"ev\n", capture_output=True, check=True)

    @cache
    def stems(words: tuple[str, ...]) -> dict[str, list[str]]:
        """Hunspell cuts a word at an apostrophe, so its answers are by the part before that."""
        found: dict[str, list[str]] = {}
        output = subprocess.check_output(command, input="\n".join(words), encoding="utf-8")
        for word, *stem in map(str.split, filter(None, output.splitlines())):
            found.setdefault(word, []).extend(stem)
        return found

    return first_of(lambda word: stems(all_words()).get(re.split("['’]", word)[0], []))


TOOLS = {
    "ours, `tag`": ours_in_context,
    "ours, `lemma` without context": ours_alone,
    "our roots, in context": our_roots,
    "Zemberek's Python port": zemberek,
    "simplemma": simplemma,
    "akana": akana,
    "zeyrek, first parse": zeyrek,
    "Hunspell, first stem": hunspell,
    "Snowball": snowball,
}


@cache
def files() -> dict[str, Sentences]:
    data = Path(sys.argv[1] if len(sys.argv) > 1 else "../shared/data")
    paths = {
        "IMST": data / "eval/imst-dev.conllu",
        "TrMor": data / "eval/trmor2016-first-half.parses",
        "Tatoeba": Path(__file__).parents[1] / "labels/test/tatoeba.conllu",
    }
    return {name: list(read_labelled(path)) for name, path in paths.items()}


@cache
def all_words() -> tuple[str, ...]:
    return tuple({t.form for file in files().values() for sentence in file for t in sentence})


def is_same(lemma: str, right: str) -> bool:
    """No tool loses by its way of citing a verb (gelmek) or the question particle (mı)."""
    lemma, right = (re.sub("^m[ıuü]$", "mi", fold(text)) for text in (lemma, right))
    return right in (lemma, re.sub("m[ae]k$", "", lemma))


def results(tool: Tool, sentences: Sentences) -> Iterator[tuple[bool, bool, bool]]:
    """For each word: is its lemma right, has it a parse, and has some parse the right lemma?"""
    for sentence in sentences:
        chosen = tool.choose([token.form for token in sentence])
        for token, lemma in zip(sentence, chosen, strict=True):
            if token.is_word:
                offered = tool.offer(token.form) if tool.offer else []
                is_offered = any(is_same(other, token.lemma) for other in offered)
                yield is_same(lemma, token.lemma), bool(offered), is_offered


def shares(tool: Tool, sentences: Sentences) -> list[float]:
    columns = zip(*results(tool, sentences), strict=True)
    return [100 * sum(column) / len(column) for column in columns]


def print_table(title: str, rows: dict[str, list[float]]) -> None:
    print(f"| {title}, % | {' | '.join(files())} |\n|---|{'---:|' * len(files())}")
    for name, figures in rows.items():
        print(f"| {name} | {' | '.join(f'{figure:.1f}' for figure in figures)} |")
    print()


def main() -> None:
    logging.disable(logging.WARNING)
    warnings.simplefilter("ignore")
    scores, parsers = {}, []
    for name, load in TOOLS.items():
        try:
            tool = load()
        except (ImportError, OSError, subprocess.CalledProcessError) as error:
            print(f"{name} is left out: {error}", file=sys.stderr)
            continue
        scores[name] = [shares(tool, sentences) for sentences in files().values()]
        parsers += [name] if tool.offer else []
    print_table("right lemma", {name: [file[0] for file in s] for name, s in scores.items()})
    for column, title in ((1, "coverage"), (2, "lemma recall")):
        rows = {name.partition(",")[0]: [file[column] for file in scores[name]] for name in parsers}
        print_table(title, rows)


if __name__ == "__main__":
    main()

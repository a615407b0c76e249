"""Train the spelling model: python tools/spelling_model DATA_FOLDER

It writes src/trmorph_fst/data/spelling.model, and needs wordfreq and scikit-learn.
"""

import sys
import tempfile
from pathlib import Path

import clitics
import texts
from frequencies import Frequencies, Web, cost_table, foreign_shares
from letters import letter_table

from trmorph_fst import Morphology
from trmorph_fst.base.letters import fold
from trmorph_fst.engine import Engine
from trmorph_fst.kernel.counts import text_key
from trmorph_fst.morphology import engine_of
from trmorph_fst.spelling.clitics import Clitics
from trmorph_fst.spelling.model import SHIPPED_MODEL, SpellingModel
from trmorph_fst.spelling.readings import reading_cache
from trmorph_fst.spelling.speller import Speller
from trmorph_fst.storage.container import json_section, write_container
from trmorph_fst.storage.spelling import LETTER_HISTORY, SPELLING, table_sections

Sections = dict[str, bytes]

_FOREIGN_HISTORY = 3


def letter_sections(engine: Engine, sentences: list[list[str]]) -> Sections:
    """The models of letters, and the foreign words."""
    typed = {word for words in sentences for word in words if word[0].isalpha()}
    parsed = ((word, engine.lookup.candidates(word, True)[0]) for word in typed)
    turkish = {fold(word) for word, parse in parsed if not parse.guessed}
    foreign = foreign_shares()
    return (
        table_sections("letters", letter_table(sorted(turkish), LETTER_HISTORY))
        | table_sections("foreign_letters", letter_table(foreign, _FOREIGN_HISTORY))
        | table_sections("foreign_words", cost_table(foreign))
    )


def count_sections(engine: Engine, web: Web, sentences: list[list[str]]) -> Sections:
    speller = engine.speller
    plain = {ord(full): speller.slips.ascii[full] for full in speller.orthography.letters}
    frequencies = Frequencies(web, sentences, plain)
    stripped = dict.fromkeys(map(text_key, frequencies.stripped()), 0)
    return (
        table_sections("words", cost_table(frequencies.shares))
        | table_sections("pairs", frequencies.pair_table())
        | table_sections("stripped", stripped)
    )


def _classifier_sections(weights: dict[int, int], slopes: dict[str, list[float]]) -> Sections:
    return table_sections("clitic_weights", weights) | {"clitic_slopes": json_section(slopes)}


def clitic_examples(
    engine: Engine, sections: Sections, sentences: list[list[str]]
) -> dict[str, list[clitics.Example]]:
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        path = Path(folder, "counts.model")
        write_container(path, SPELLING, sections | _classifier_sections({0: 0}, {}))
        speller = Speller(engine.analyzer)
        speller.model = SpellingModel(path)
        finder = Clitics(speller, reading_cache(engine.analyzer, speller.model), speller.model)
        return clitics.examples(finder, sentences)


def clitic_sections(engine: Engine, halves: list[tuple[Sections, list[list[str]]]]) -> Sections:
    examples: dict[str, list[clitics.Example]] = {}
    for sections, sentences in halves:
        for kind, found in clitic_examples(engine, sections, sentences).items():
            examples.setdefault(kind, []).extend(found)
    weights: dict[int, int] = {}
    slopes = {}
    for kind, found in examples.items():
        print(f"{kind}: {len(found):,} places, {sum(one[2] for one in found):,} apart", flush=True)
        table, slopes[kind] = clitics.fit(found)
        weights |= table
    return _classifier_sections(weights, slopes)


def main(data: Path) -> None:
    engine = engine_of(Morphology())
    sentences, web = texts.sentences(data, engine.splitter), Web(data)
    print(f"{sum(map(len, sentences)):,} tokens of edited text", flush=True)
    letters = letter_sections(engine, sentences)
    # The classifier must not learn from counts that have seen the very place that it is shown.
    even, odd = sentences[::2], sentences[1::2]
    halves = [
        (letters | count_sections(engine, web, counted), shown)
        for counted, shown in ((even, odd), (odd, even))
    ]
    sections = letters | count_sections(engine, web, sentences) | clitic_sections(engine, halves)
    write_container(SHIPPED_MODEL, SPELLING, sections)
    print(f"{SHIPPED_MODEL}: {SHIPPED_MODEL.stat().st_size:,} bytes")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        raise SystemExit(__doc__)
    main(Path(sys.argv[1]))

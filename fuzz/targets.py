"""What fuzz/run drives. Any input may raise TrmorphError; nothing may raise anything else."""

import gzip
import io
import random
import shutil
import struct
import sys
import tempfile
import warnings
from contextlib import nullcontext, suppress
from pathlib import Path
from unittest.mock import patch

import atheris

with atheris.instrument_imports(include=["trmorph_fst"]):
    import trmorph_fst as trmorph
    from trmorph_fst.analysis.user_lexicon import read_user_lexicon
    from trmorph_fst.base.textfile import TextFile
    from trmorph_fst.cli.columns import with_columns
    from trmorph_fst.compiler.grammar import Grammar
    from trmorph_fst.morphology import engine_of
    from trmorph_fst.runtime.model import SHIPPED_MODEL
    from trmorph_fst.spelling import model as spelling
    from trmorph_fst.spelling.markup import MARKUPS, prose_of
    from trmorph_fst.storage.container import MODEL, TABLE, Container, Format, write_container
    from trmorph_fst.storage.spelling import SPELLING
    from trmorph_fst.tagging.labelled import read_labelled

WORK = Path(tempfile.mkdtemp(dir="."))
# Random bytes seldom make a word, so half of the byte values stand for these.
PIECES = [
    "ev",
    "gel",
    "kitap",
    "Ankara",
    "ABD",
    "19",
    "ler",
    "de",
    "ki",
    "in",
    "ma",
    "yor",
    "di",
    "ecek",
    "abil",
    "tır",
    "ış",
    "'",
    ".",
    "-",
    "%",
    ",",
    "\t",
    "\n",
    "\r\n",
    "#",
    "=",
    "!",
    "̇",
    "İ",
    "I",
    "[Noun]",
    "[Verb]",
    "+[Prop]",
    "+[A3sg]",
    "+[Pnon]",
    "+[Nom]",
    "+[Pos]",
    "-[Noun]",
    "+DA[Loc]",
    "Noun",
    "Verb",
    "Name",
    "Abbr",
    "Figure",
    "Case",
    "End",
    "soft",
    "drop",
    "compound",
    "stem=",
    "say=",
    "as=",
    "if=",
    "sets=",
    "(",
    ")",
    "|",
    "*",
    "_",
    "/",
    "->",
    "{",
    "}",
    "V",
    "K",
    "N;",
    "SG",
    '"',
    ";",
    "ﬁ",
    "\u00ad",
    "Ä±",
    "ý",
    "sözcük",
    "isim",
    "rare",
    "lemma=",
]

CONLLU = (
    "# text = evdeki su\n1-2\tevdeki\t_\t_\t_\t_\t_\t_\t_\t_\n"
    "1\tevde\tev\tNOUN\t_\tCase=Loc\t_\t_\t_\t_\n2\tki\tki\tADP\t_\tDerivation=Rel\t_\t_\t_\t_\n"
    "2.1\tvar\t_\t_\t_\t_\t_\t_\t_\t_\n3\tsu\tsu\tNOUN\t_\t_\t_\t_\t_\t_\n\n"
)


MARKUP = "ev ,ş,```,`,\n\n,\r\n,    ,> ,- ,[a](,),![,]: ,**,<a href=',<code>,</code>".split(",")  # noqa: SIM905
MARKUP += ["<!--", "-->", "<![", "&nbsp;", "::", ".. ", "`_", "|"]
ROWS = {
    "input.conllu": CONLLU,
    "input.parses": CONLLU,
    "input.csv": 'no;text\r\n1;"ev; ""su""\r\nyok"\r\n\r\n2;=3\r\n',
    "input.jsonl": '{"text": "ev \\u015f", "n": [1, {}]}\n\n{"text": null}\n',
}


def text_of(data: bytes) -> str:
    return "".join(chr(b) if b < 128 else PIECES[b % len(PIECES)] for b in data)


def exercise_words(morphology: trmorph.Morphology, text: str) -> None:
    for word in text.split()[:8]:
        for parse in morphology.analyze(word, guess=True, tolerant=True)[:20]:
            morphology.generate(parse), parse.stem, parse.root, parse.feats, parse.gloss
        morphology.suggest(word), morphology.negate(word), morphology.lemma(word, lexicon=False)
    engine_of(morphology).lookup.lines(text.split(), str)
    assert morphology.lemmas(text.split()) == list(map(morphology.lemma, text.split()))


def exercise(morphology: trmorph.Morphology, text: str) -> None:
    exercise_words(morphology, text)
    morphology.negate_text(text), morphology.search_terms(text)
    trmorph.SearchAnalyzer(keep=text.split()[:2], ascii=True, morphology=morphology).spans(text)


def words(data: bytes) -> None:
    """Any text, through every layer of the shipped grammar and models."""
    text = text_of(data)
    exercise(trmorph.morphology.default(), text)
    assert len(trmorph.deasciify(text)) == len(text)
    assert all(text[m.start : m.end] == m.text for m in trmorph.check(text))
    with suppress(trmorph.TrmorphError):
        trmorph.generate(text)
    lemma, _, tags = text.partition("\t")
    trmorph.inflect(lemma, tags)


def text(data: bytes) -> None:
    """Any bytes as a file: as they are, as text with Turkish in it, and packed but damaged."""
    packed = gzip.compress(data, mtime=0)
    at = sum(data[:1]) % len(packed)
    for content in (data, text_of(data).encode(), packed[:at] + data[1:3] + packed[at:], packed):
        for read in (TextFile.lines, TextFile.prose):
            with suppress(trmorph.TrmorphError):
                list(read(TextFile(io.BytesIO(content))))


def rows(data: bytes) -> None:
    """Random bytes never make a row of ten columns, so they change a good file of each format."""
    for name, good in ROWS.items():
        at = sum(data[:1]) % len(good)
        content = good[:at] + text_of(data[2:12]) + good[at + sum(data[1:2]) % 8 :]
        (WORK / name).write_bytes(content.encode())
        with suppress(trmorph.TrmorphError):
            if good is CONLLU:
                list(read_labelled(WORK / name))
            else:
                list(with_columns([TextFile(WORK / name)], {"text": "lemma"}, str.lower))


def markup(data: bytes) -> None:
    """The readers of Markdown, reStructuredText and HTML keep every offset."""
    text = "".join(chr(b) if b < 128 else MARKUP[b % len(MARKUP)] for b in data)
    for name in MARKUPS:
        assert len(prose_of(text, name)) == len(text)


def lexicon(data: bytes) -> None:
    (WORK / "words.tsv").write_text(text_of(data[:40]), "utf-8")
    # Opening a Morphology is slow, so only a file that has entries gets one.
    if entries := read_user_lexicon(
        WORK / "words.tsv", engine_of(trmorph.morphology.default()).analyzer.table
    ):
        exercise_words(trmorph.Morphology(WORK / "words.tsv", "build"), entries[0].text + "ler")


def grammar(data: bytes) -> None:
    shutil.copytree("grammar", WORK / "grammar", dirs_exist_ok=True)
    if len(data) > 2:
        files = sorted(path for path in (WORK / "grammar").rglob("*") if path.is_file())
        file = files[data[0] % len(files)]
        old = file.read_text("utf-8")
        at = len(old) * data[1] // 255
        file.write_text(old[:at] + text_of(data[3:20]) + old[at + data[2] % 8 :], "utf-8")
        # Compiling the sound rules takes most of the time, and only the TOML files bear on it.
        skipping = patch("trmorph_fst.compiler.grammar.read_sound_rules")
        with nullcontext() if file.suffix == ".toml" else skipping:
            Grammar(WORK / "grammar")


def _damaged(source: Path, layout: Format, data: bytes, only: str = "") -> Path:
    """The file with a few bytes of one section changed, under a right checksum."""
    sections = {name: bytes(view) for name, view in Container(source, layout)._sections.items()}
    names = [name for name in sections if name.endswith(only)]
    name = names[data[0] % len(names)] if data else names[0]
    content = bytearray(sections[name])
    for at, value in struct.iter_unpack("<HB", data[1 : 1 + (len(data[1:13]) // 3) * 3]):
        content[at % len(content)] = value
    sections[name] = bytes(
        content[: len(content) - data[-1] % 2 * data[-1]] if data[20:] else content
    )
    write_container(WORK / source.name, layout, sections)
    return WORK / source.name


SAMPLE = "Kitapları 3'te zıplağa vermedi. Kitapı aldı"


def table(data: bytes) -> None:
    _damaged(Path("build/trmorph.table"), TABLE, data)
    exercise(trmorph.Morphology(grammar=WORK), SAMPLE)


def machine(data: bytes) -> None:
    """Small machines of any shape that passes the check, cycles included."""
    count = len(data) // 4
    arcs = b"".join(
        struct.pack(
            "<QQ",
            2**64 - 1,
            2 * (to % count) << 32
            | 2 * written << 16
            | (last & 1 or at == count - 1) << 15
            | read % 12,
        )
        for at, (to, written, last, read) in enumerate(struct.iter_unpack("4B", data[: 4 * count]))
    )
    sections = Container("build/trmorph.table", TABLE)._sections
    small = {
        name: arcs if name.endswith(("analyzer", "generator", "guesser")) else bytes(view)
        for name, view in sections.items()
    }
    write_container(WORK / "trmorph.table", TABLE, small)
    exercise(trmorph.Morphology(grammar=WORK), "a ab Cab " + "ba" * 50)


def model(data: bytes) -> None:
    exercise(trmorph.Morphology(model=_damaged(SHIPPED_MODEL, MODEL, data)), SAMPLE)
    counts = spelling.SpellingModel(_damaged(spelling.SHIPPED_MODEL, SPELLING, data))
    for word in (SAMPLE + text_of(data)).split():
        counts.cost(word)


def main() -> None:
    warnings.simplefilter("ignore")
    target = globals()[sys.argv.pop(1)]

    def run(data: bytes) -> None:
        with suppress(trmorph.TrmorphError):
            target(data)

    # libFuzzer starts from an empty input, and a slow target would never grow past a few bytes.
    seeds, chance = WORK / "seeds", random.Random(0)
    seeds.mkdir()
    for size in (4, 8, 12, 16, 24, 40, 80, 200):
        (seeds / str(size)).write_bytes(chance.randbytes(size))
    atheris.Setup([*sys.argv, str(seeds)], run)
    atheris.Fuzz()


if __name__ == "__main__":
    main()

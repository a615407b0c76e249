"""Makes the stored files and the list of the interface. Run it with the release: see README.md."""

import json
import pickle
import re
import shutil
import sys
import tarfile
from contextlib import chdir
from pathlib import Path
from tempfile import TemporaryDirectory

import spacy
from corpus.sites import DIRECT, serving
from helpers import trmorph as command
from released import interface, samples

import trmorph_fst as trmorph

ROOTS = """
    Ahmet Ankara Dr. TBMM ağız al bekle ben bir bu büyük çocuk çok değil dün ev gel git gör göz
    gözlük güzel hak için iki kalem kitap koy koyun masa mı mi o oku okul öğretmen renk saat su var
    ve yap ye yok
"""
USER_LEXICON = "kombuça\nZorlutepe\nzıbırtok\tNoun\thard\nzıbırla\tVerb\n"
USER_SPREADSHEET = (
    'word;class;marks\r\n"kombuça";;\r\nZorlutepe;;\r\nzıbırtok;Noun;hard\r\nzıbırla;Verb;\r\n'
)
# The model learns that koyun alone is an order, which the shipped model does not think.
LABELLED = """
    koyun/koy/VERB
    Çocuklar/çocuk/NOUN okula/okul/NOUN gelmedi/gel/VERB ././PUNCT
    Kitapları/kitap/NOUN masaya/masa/NOUN koydum/koy/VERB ././PUNCT
"""


def must(*arguments):
    result = command(*arguments, **DIRECT)
    assert result.returncode == 0, result.err


def make_grammar(release):
    shutil.copytree(release / "grammar", "sources/grammar")
    Path("sources/lexicon").mkdir()
    for path in (release / "lexicon").glob("*.tsv"):
        lines = path.read_text("utf-8").splitlines(keepends=True)
        kept = [line for line in lines if line.split("\t")[0] in ROOTS.split()]
        Path("sources/lexicon", path.name).write_text("".join(kept), "utf-8")
    must("build", "sources", "-o", "built")


def make_model():
    with open("labelled.conllu", "w", encoding="utf-8") as file:
        for sentence in LABELLED.strip().splitlines():
            for number, token in enumerate(sentence.split(), 1):
                print(number, *token.split("/"), *"_" * 6, sep="\t", file=file)
            print(file=file)
    must("train", "labelled.conllu", "-o", "trained.model")


class RelativePickler(pickle.Pickler):
    """The release pickles absolute paths, which would tie the files to one machine."""

    def reducer_override(self, value):
        if isinstance(value, Path):
            return Path, (str(value.relative_to(Path.cwd())),)
        return NotImplemented


def dump(name, value):
    with open(f"pickles/{name}.pickle", "wb") as file:
        RelativePickler(file).dump(value)


def parses_of_every_suffix(release):
    """From the words of the release's grammar tests, each parse that shows a new morpheme."""
    text = " ".join(p.read_text("utf-8") for p in sorted(release.glob("tests/grammar/*.py")))
    seen = set()
    for word in dict.fromkeys(re.findall(r"[\w'%]{1,40}", text)):
        for parse in trmorph.analyze(word) or trmorph.analyze(word, tolerant=True):
            morphemes = set(re.findall(r"(?:[+-][^\[\]]*)?\[[^\]]*\]", str(parse)))
            if morphemes - seen:
                seen |= morphemes
                yield parse, str(parse), parse.word, parse.segments


def make_pickles(release):
    Path("pickles").mkdir()
    with_words = trmorph.Morphology(user_lexicon="words.tsv")
    own = trmorph.Morphology("words.tsv", "built", "trained.model")
    dump("parse", trmorph.analyze("kitaplarımızda")[0])
    dump("parse-of-own-grammar", own.analyze("kitaplarımızda")[0])
    dump("parse-of-user-word", with_words.analyze("kombuçayı")[0])
    dump("parse-guessed", trmorph.analyze("Zorbakent'ten")[0])
    dump("parses", list(parses_of_every_suffix(release)))
    dump("token", trmorph.tag(samples.TEXT)[0][2])
    dump("sentences", trmorph.tag(samples.TEXT))
    dump("sentences-of-own-grammar", own.tag(samples.TEXT))
    dump("spans", trmorph.tokenize(samples.TEXT))
    dump("functions", {n: getattr(trmorph, n) for n in trmorph.__all__})
    dump("method", with_words.lemma)
    dump("morphology", trmorph.Morphology())
    dump("morphology-with-words", with_words)
    dump("morphology-of-own-files", own)
    dump("search-analyzer", trmorph.SearchAnalyzer())
    settings = {"stop_words": ["masa"], "keep": ["çocuklar"], "correct": True}
    dump("search-analyzer-with-lists", trmorph.SearchAnalyzer(**settings, morphology=with_words))
    try:
        trmorph.Morphology(user_lexicon="absent.tsv")
    except trmorph.TrmorphError as error:
        dump("error", error)


def make_pipelines():
    # The pipelines must live on their own copy of the lexicon.
    shutil.copy("words.tsv", "deleted.tsv")
    configs = {
        "plain": {},
        "with-words": {"user_lexicon": "deleted.tsv"},
        "of-own-files": {
            "user_lexicon": "deleted.tsv",
            "grammar": "built",
            "model": "trained.model",
        },
    }
    Path("pipelines").mkdir()
    for name, config in configs.items():
        nlp = spacy.blank("tr")
        nlp.add_pipe("trmorph", config=config)
        nlp.to_disk(f"pipelines/{name}")
    nlp = spacy.blank("tr")
    component = nlp.add_pipe("trmorph", config={"user_lexicon": "words.tsv"})
    Path("pipelines/with-words.bytes").write_bytes(nlp.to_bytes())
    Path("pipelines/with-words.cfg").write_text(nlp.config.to_str(), "utf-8")
    dump("component-unused", component)
    nlp(samples.TEXT)
    dump("component-used", component)
    Path("deleted.tsv").unlink()


def make_corpora():
    def failing(path):
        return (503, {}, b"") if path == samples.FAILED_PAGE else samples.site(path)

    with serving(failing) as server:
        must("corpus", "crawl", server.url, "-o", "crawl", "--delay", "0", "--max-pages", "2")
    records = [{"url": path, "text": text} for path, text in samples.PAGES.items()]
    Path("texts.jsonl").write_text("".join(json.dumps(r) + "\n" for r in records), "utf-8")
    must("corpus", "clean", "texts.jsonl", "-o", "cleaned", "--tag", *samples.CLEANING)
    must("corpus", "clean", "texts.jsonl", "-o", "xces", "--format", "xces", *samples.CLEANING)
    must("corpus", "stats", "cleaned", "-o", "counted", "--workers", "1")
    facts = [
        *interface.corpus_facts("corpus crawl", Path("crawl")),
        *interface.corpus_facts("corpus clean", Path("cleaned")),
        *interface.corpus_facts("corpus stats", Path("counted")),
    ]
    shutil.rmtree("counted")
    return facts


def anonymous(member):
    return member.replace(uid=0, gid=0, uname="", gname="", mtime=0, deep=False)


def main(release):
    assert (release / "src/trmorph_fst/formats").is_dir(), "give the folder of the release"
    assert Path(trmorph.__file__).with_name("formats").is_dir(), "run this with the release"
    with TemporaryDirectory() as folder, chdir(folder):
        Path("words.tsv").write_text(USER_LEXICON, "utf-8")
        Path("words.csv").write_bytes(USER_SPREADSHEET.encode("cp1254"))
        Path("misspelt.txt").write_text("Kitapı okudum.\n", "utf-8")
        make_grammar(release)
        make_model()
        make_pickles(release)
        make_pipelines()
        facts = {*make_corpora(), *interface.python_facts()}
        facts |= {*interface.command_facts(), *interface.json_facts()}
        samples.INTERFACE.write_text("".join(f"{fact}\n" for fact in sorted(facts)), "utf-8")
        for path in filter(Path.is_file, Path().rglob("*")):
            for local in (folder, str(release), sys.prefix):
                assert local.encode() not in path.read_bytes(), f"{path} names {local}"
        with tarfile.open(samples.STORED, "w:xz") as archive:
            for path in sorted(Path().iterdir()):
                archive.add(path, filter=anonymous)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())

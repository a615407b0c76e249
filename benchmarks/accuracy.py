"""Accuracy of stems and sentence ends: python benchmarks/accuracy.py [DATA_FOLDER]

`trmorph evaluate` gives the parser's and the tagger's own figures.
"""

import re
import sys
from collections import Counter
from collections.abc import Iterable
from pathlib import Path

import wordfreq

import trmorph_fst as trmorph
from trmorph_fst.base.letters import fold
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.tagging.labelled import Labelled, read_conllu, read_labelled, split_oflazer
from trmorph_fst.tagging.tagger import Tagger


def report(name: str, results: Iterable[bool]) -> None:
    counts = Counter(results)
    print(f"{name:62}{100 * counts[True] / counts.total():6.2f}%  of {counts.total():,}")


def lemmas_seen_in_training(data: Path) -> set[str]:
    """Every lemma that is a label, or belongs to any parse of a word that training reads."""
    tokens = [t for path in (data / "train").iterdir() for s in read_labelled(path) for t in s]
    words = {*(data / "text/wikipedia-sentences.txt").read_text("utf-8").split()}
    words |= {token.form for token in tokens} | {*wordfreq.get_frequency_dict("tr")}
    seen = {fold(parse.lemma) for parses in trmorph.analyze_many(words) for parse in parses}
    return seen | {fold(token.lemma) for token in tokens}


def lemmas(data: Path) -> None:
    sentences = list(read_labelled(data / "eval/imst-dev.conllu"))
    tokens = [token for sentence in sentences for token in sentence if token.is_word]

    def right(tokens: list[Labelled], lexicon: bool) -> Iterable[bool]:
        return (fold(trmorph.lemma(t.form, lexicon=lexicon)) == fold(t.lemma) for t in tokens)

    report("lemma, no context", right(tokens, True))
    report("lemma, no context, no lexicon", right(tokens, False))
    seen = lemmas_seen_in_training(data)
    report(
        "  lemmas never seen in training",
        right([t for t in tokens if fold(t.lemma) not in seen], False),
    )
    tagger = Tagger(engine_of(default()).analyzer, engine_of(default()).model, lexicon=False)
    pairs = (
        pair
        for s in sentences
        for pair in zip(s, tagger.tag_words([t.form for t in s]), strict=True)
    )
    report(
        "lemma, in context, no lexicon",
        (fold(ours.lemma) == fold(t.lemma) for t, ours in pairs if t.is_word),
    )


def implied_stem(token: Labelled) -> str | None:
    """The right parse's root; after a derivation, the stem of that parse, if the grammar has it."""
    root, tags = split_oflazer(token.parse)
    glossary = engine_of(default()).analyzer.runtime.fields.glossary
    kinds = [group.split("+")[2] for group in tags.split("^DB")[1:]]
    if not any(kind in glossary and glossary[kind].kind == "derivation" for kind in kinds):
        return root
    same = (p for p in trmorph.analyze(token.form) if split_oflazer(p.oflazer) == (root, tags))
    return next((fold(parse.stem) for parse in same), None)


def stems(data: Path) -> None:
    results = []
    for sentence in read_labelled(data / "eval/trmor2016-first-half.parses"):
        tagged = trmorph.tag_tokens([token.form for token in sentence])
        pairs = zip(sentence, tagged, strict=True)
        results += [fold(ours.parse.stem) == implied_stem(t) for t, ours in pairs if t.is_word]
    report("stem, in context", results)


def sentence_ends(data: Path) -> None:
    """Ten `# text` lines make a paragraph. Only lines that end in punctuation are used."""
    totals: Counter[str] = Counter()
    for path in [*sorted((data / "train").glob("*.conllu")), data / "eval/imst-dev.conllu"]:
        comments = (c for s in read_conllu(TextFile(path).lines(), path.name) for c in s.comments)
        texts = [comment[9:].strip() for comment in comments if comment.startswith("# text = ")]
        texts = [text for text in texts if re.search(r"[.!?…][\s\"'”’)»]*$", text)]
        counts: Counter[str] = Counter()
        for at in range(0, len(texts), 10):
            group = texts[at : at + 10]
            # The end of the paragraph is given, and so is not scored.
            right = {len(" ".join(group[:count])) for count in range(1, len(group))}
            found = {sentence[-1].end for sentence in trmorph.tokenize(" ".join(group))[:-1]}
            counts.update(both=len(right & found), each=len(right) + len(found))
        totals += counts
        if texts and path.name.startswith(("imst", "boun")):
            _report_f1(path.name, counts)
    _report_f1("all treebanks", totals)


def _report_f1(name: str, counts: Counter[str]) -> None:
    print(f"{'sentence ends, F1, ' + name:62}{200 * counts['both'] / counts['each']:6.2f}%")


def weighted_analyzer(data: Path) -> None:
    """How often the archive's shortest path is our first parse. Run `trmorph build` first."""
    import pynini

    analyzer = pynini.Far("build/trmorph.far")["weighted-analyzer"]
    sentences = read_labelled(data / "eval/imst-dev.conllu")
    words = [t.form for s in sentences for t in s if t.form.isalpha() and t.form.islower()]
    found = {word: parses for word in set(words) if (parses := trmorph.analyze(word))}
    agrees = {
        word: pynini.shortestpath(word @ analyzer).string() == str(parses[0])
        for word, parses in found.items()
    }
    tokens = [word for word in words if word in found]
    report("shortest path is the first parse", map(agrees.__getitem__, tokens))
    report("  words with several parses", (agrees[w] for w in tokens if len(found[w]) > 1))


if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "../shared/data")
    for measure in (lemmas, stems, sentence_ends, weighted_analyzer):
        measure(folder)

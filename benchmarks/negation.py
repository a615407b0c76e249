"""The negation of verbs and inflection, measured on a treebank and on a UniMorph file.

python benchmarks/negation.py [--data ../shared/data/eval] [--split dev] [--misses]
"""

import argparse
import time
from collections import Counter
from collections.abc import Callable
from pathlib import Path

from trmorph_fst import Morphology
from trmorph_fst.tagging.labelled import Labelled, read_labelled

DATA = Path(__file__).resolve().parent.parent.parent / "shared" / "data" / "eval"
ROUNDS = 15


class Tally:
    """Shares, each with the cases that went against it."""

    def __init__(self) -> None:
        self.totals: Counter[str] = Counter()
        self.misses: dict[str, list[str]] = {}

    def count(self, name: str, is_right: bool, case: object) -> None:
        self.totals[name] += 1
        self.misses.setdefault(name, []).extend([] if is_right else [str(case)])

    def share(self, name: str) -> float:
        return 1 - len(self.misses[name]) / self.totals[name]

    def show(self, with_misses: bool) -> None:
        for name, total in self.totals.items():
            right = total - len(self.misses[name])
            print(f"{name:<58}{self.share(name):8.2%}  {right}/{total}")
            for miss in self.misses[name] if with_misses else ():
                print(f"    {miss}")


def is_polar_verb(token: Labelled) -> bool:
    return token.upos == "VERB" and "Polarity=" in token.feats


def measure_words(morphology: Morphology, treebank: list[list[Labelled]]) -> Tally:
    """Turning back reads one table of rules both ways, so it is only a regression test."""
    tally = Tally()
    for sentence in treebank:
        tagged = morphology.tag_tokens(token.form for token in sentence)
        for gold, token in zip(sentence, tagged, strict=True):
            if not is_polar_verb(gold):
                continue
            word, is_negative = gold.form, "Polarity=Neg" in gold.feats
            negated, affirmed = morphology.negate(word), morphology.affirm(word)
            tally.count("an answer from negate or affirm", bool(negated or affirmed), word)
            wanted = affirmed if is_negative else negated
            tally.count("an answer from the one that Polarity calls for", bool(wanted), word)
            for answers, negative, back in (
                (negated, True, morphology.affirm),
                (affirmed, False, morphology.negate),
            ):
                for answer in answers:
                    is_opposite = any(p.negative == negative for p in morphology.analyze(answer))
                    tally.count("regression: answers are opposite", is_opposite, (word, answer))
                    tally.count(
                        "regression: answers turn back", word in back(answer), (word, answer)
                    )
            agrees = token.parse.negative == is_negative
            tally.count("Parse.negative in context agrees", agrees, (word, str(token.parse)))
    return tally


def measure_inflection(morphology: Morphology, path: Path) -> Tally:
    tally = Tally()
    for line in path.read_text("utf-8").splitlines():
        lemma, form, tags = line.split("\t")
        first = morphology.inflect(lemma, tags)[:1]
        kind = (
            "LGSPEC tags"
            if "LGSPEC" in tags
            else "lemmas of several words"
            if " " in lemma
            else "one-word lemma, no LGSPEC"
        )
        is_right = first == [form.removesuffix("?")]
        tally.count(f"inflect, first answer: {kind}", is_right, f"{lemma} {tags} {form} {first}")
    return tally


def time_ratio(morphology: Morphology, verbs: list[str]) -> tuple[float, float]:
    """Seconds a word for analyze and for negate: the best of rounds that take turns."""

    def seconds(function: Callable[[str], object]) -> float:
        start = time.process_time()
        for verb in verbs:
            function(verb)
        return (time.process_time() - start) / len(verbs)

    rounds = [(seconds(morphology.analyze), seconds(morphology.negate)) for _ in range(ROUNDS)]
    return min(pair[0] for pair in rounds), min(pair[1] for pair in rounds)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA, help="the folder of the files")
    parser.add_argument("--split", choices=("dev", "train"), default="dev")
    parser.add_argument("--misses", action="store_true", help="list what went wrong")
    args = parser.parse_args()
    paths = [args.data / f"imst-{args.split}.conllu", args.data / f"inflections-{args.split}.tsv"]
    for path in paths:
        if not path.is_file():
            parser.error(f"there is no {path}")
    morphology = Morphology()
    treebank = list(read_labelled(paths[0]))
    measure_words(morphology, treebank).show(args.misses)
    measure_inflection(morphology, paths[1]).show(args.misses)
    verbs = [token.form for sentence in treebank for token in sentence if is_polar_verb(token)]
    analyze, negate = time_ratio(morphology, verbs)
    print(f"analyze {analyze * 1e6:.2f} µs, negate {negate * 1e6:.2f} µs a verb", end="")
    print(f": {negate / analyze:.2f} times as long")


if __name__ == "__main__":
    main()

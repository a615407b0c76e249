"""The tagger's figures: python benchmarks/tagging.py [DATA_FOLDER] [--model MODEL]"""

import argparse
from pathlib import Path

from trmorph_fst import Morphology
from trmorph_fst.morphology import engine_of
from trmorph_fst.tagging.labelled import read_labelled
from trmorph_fst.training.evaluate import evaluate

ROOT = Path(__file__).resolve().parent.parent
MEASURES = (
    "coverage",
    "lemma recall",
    "parse recall",
    "lemma",
    "lemma without context",
    "UPOS",
    "whole parse",
    "among the file's parses",
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, default=ROOT.parent / "shared" / "data")
    parser.add_argument("--model")
    args = parser.parse_args()
    engine = engine_of(Morphology(model=args.model))
    for path in (
        args.data / "eval/imst-dev.conllu",
        args.data / "eval/trmor2016-first-half.parses",
        ROOT / "labels/test/tatoeba.conllu",
    ):
        scores = evaluate(read_labelled(path), engine.analyzer, engine.tagger)
        print(f"{path.name}: {scores.parses / scores.total['coverage']:.2f} parses a word")
        for measure in (measure for measure in MEASURES if scores.total[measure]):
            print(f"  {measure:26}{scores.percent(measure):6.2f}%  of {scores.total[measure]:,}")


if __name__ == "__main__":
    main()

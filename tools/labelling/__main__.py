"""Label sentences for the tagger: python tools/labelling COMMAND. See labels/README.md."""

import argparse
import json
import re
import sys
from pathlib import Path

import answers
import picking
import questions
import second_pass

from trmorph_fst import TrmorphError, tag
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.tagging.labelled import read_labelled

LABELS = Path(__file__).resolve().parents[2] / "labels"
_TEST = "test"
_SECOND_PASS_SIZE = 300


def _lines(path: Path) -> list[str]:
    return list(TextFile(path, None).lines())


def _ask(batch: list[questions.Question], path: Path) -> None:
    questions.save(batch, path)
    print(questions.shown(batch), end="")


def _pick(args: argparse.Namespace) -> None:
    files = sorted((args.labels / "train").glob("*.parses"))
    done = [[token.form for token in tokens] for file in files for tokens in read_labelled(file)]
    # Earlier batches also hold the sentences that were dropped.
    earlier = [q for path in args.after for q in questions.load(path)]
    done += [[word.form for word in question.words] for question in earlier]
    distinct = map(list, dict.fromkeys(map(tuple, done)))
    picked = picking.pick(
        picking.pool(args.texts, args.source, args.matching), distinct, args.count
    )
    answered = [path for path in args.after if path.with_suffix(".txt").exists()]
    refused = answers.always_refused(s for path in answered for s in _labelled(path))
    words = ([questions.parse_word(token, refused) for token in sentence] for sentence in picked)
    pairs = zip(picked, words, strict=True)
    _ask([questions.Question(args.source, s.text, asked) for s, asked in pairs], args.batch)


def _blind(args: argparse.Namespace) -> None:
    batch = []
    for text in picking.held_out(args.texts):
        words = [questions.lemma_word(token) for sentence in tag(text) for token in sentence]
        batch.append(questions.Question(_TEST, text, words))
    _ask(batch, args.batch)


def _labelled(batch: Path) -> list[answers.Labelled]:
    path = batch.with_suffix(".txt")
    return answers.answered(questions.load(batch), _lines(path), str(path))


def _add(path: Path, blocks: list[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    draft = path.with_name(f"{path.name}.part")
    draft.write_text(_text(path) + "".join(blocks), "utf-8")
    draft.replace(path)


def _text(path: Path) -> str:
    return path.read_text("utf-8") if path.exists() else ""


def _file(args: argparse.Namespace) -> None:
    for sentences in filter(None, [_labelled(batch) for batch in args.batches]):
        source = sentences[0].question.source
        name = "test/tatoeba" if source == _TEST else f"train/everyday-{source}"
        conllu = args.labels / f"{name}.conllu"
        held = _text(conllu)
        new = [s for s in sentences if f"# text = {s.question.text}\n" not in held]
        numbered = enumerate(new, held.count("# sent_id") + 1)
        _add(conllu, [answers.as_conllu(s, f"{source}-{number}") for number, s in numbered])
        if source != _TEST:
            _add(conllu.with_suffix(".parses"), list(map(answers.as_parses, new)))
        print(f"{name}: added {len(new)} sentences, {sum(len(s.chosen) for s in new)} tokens")


def _sample(args: argparse.Namespace) -> None:
    sentences = [sentence for batch in args.batches for sentence in _labelled(batch)]
    items = second_pass.sample(sentences, _SECOND_PASS_SIZE)
    args.key.write_text(json.dumps(items, ensure_ascii=False), "utf-8")
    print(second_pass.INSTRUCTIONS.format(key=args.key) + second_pass.sheet(items), end="")


def _agree(args: argparse.Namespace) -> None:
    items = [second_pass.Item(*cells) for cells in json.loads(args.key.read_text("utf-8"))]
    print(second_pass.agreement(items, _lines(args.answers), str(args.answers)), end="")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python tools/labelling", description=__doc__)
    parser.add_argument("--labels", type=Path, default=LABELS, help="the folder of labels")
    commands = parser.add_subparsers(required=True)
    pick = commands.add_parser("pick", help="print the sentences most worth labelling")
    blind = commands.add_parser("blind", help="print the test sentences, with no ranking")
    for command in (pick, blind):
        command.add_argument("texts", type=Path, help="the folder of plain texts")
        command.add_argument("batch", type=Path, help="where to keep the questions: NAME.json")
    pick.add_argument("source", choices=picking.SOURCES)
    pick.add_argument("count", type=int, help="how many sentences")
    pick.add_argument("--matching", type=re.compile, default="", help="a regular expression")
    pick.add_argument("--after", type=Path, nargs="*", default=[], help="earlier batches")
    file = commands.add_parser("file", help="add answered batches to the labels")
    sample = commands.add_parser("sample", help="print tokens for a second labeller")
    agree = commands.add_parser("agree", help="compare a second labeller's answers")
    for command in (sample, agree):
        command.add_argument("key", type=Path, help="the file that keeps the first answers")
    for command in (file, sample):
        command.add_argument("batches", type=Path, nargs="+", help="NAME.json, beside NAME.txt")
    agree.add_argument("answers", type=Path)
    runs = {pick: _pick, blind: _blind, file: _file, sample: _sample, agree: _agree}
    for command, run in runs.items():
        command.set_defaults(run=run)
    return parser


if __name__ == "__main__":
    arguments = _parser().parse_args()
    try:
        arguments.run(arguments)
    except (TrmorphError, OSError, json.JSONDecodeError) as error:
        sys.exit(str(error))

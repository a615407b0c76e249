"""Names against real text: python benchmarks/names.py DATA_FOLDER [--errors] [--tuning]

It needs wordfreq, and Debian's wamerican for the English words.
"""

import argparse
import gzip
import json
import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import wordfreq

import trmorph_fst as tr

CAPITALS = "A-ZÇĞİÖŞÜ"
QUOTED = re.compile(rf"(?<![\w'’.-])([{CAPITALS}]\w*)['’]([a-zçğıöşü]+)\b")
INSIDE_SENTENCE = re.compile(rf"(?<=[a-zçğıöşü,] )[{CAPITALS}][^\W\d_]+(?![\w'’])")
CASES = {"DAT": "[yn]?[ae]", "LOC": "n?[dt][ae]", "GEN": "n?[ıiuü]n"}
OTHER_HARMONY = str.maketrans("aeıiuü", "eaiıüu")
COMMON_ENGLISH = 10_000
ENGLISH_WORD = "[a-z]{4,}"
ERRORS_SHOWN = 250


def texts(data: Path, tuning: bool) -> Iterator[str]:
    """The tenth of the school articles that nothing was taken from, and the retrieval sets."""
    with gzip.open(data / "text" / "wikipedia-school.txt.gz", "rt", encoding="utf-8") as lines:
        yield from (line for at, line in enumerate(lines) if at % 10 == (0 if tuning else 9))
    for name in () if tuning else ("xquad-tr.json", "ottoman-qa.json"):
        for article in json.loads((data / "eval" / name).read_text("utf-8"))["data"]:
            yield from (paragraph["context"] for paragraph in article["paragraphs"])


def english_words(dictionary: Path) -> list[str]:
    """The words that the dictionary has in small letters."""
    words = dictionary.read_text("utf-8").split()
    return [word for word in words if re.fullmatch(ENGLISH_WORD, word)]


def outcomes(data: Path, tuning: bool, dictionary: Path) -> Iterator[tuple[str, str, int, bool]]:
    """For each word: the measure, the word, how often it was seen, and whether we are right."""
    text = "\n".join(texts(data, tuning))
    for word, count in Counter(INSIDE_SENTENCE.findall(text)).items():
        yield "capitalised words parsed", word, count, bool(tr.analyze(word))
    for (name, ending), count in Counter(QUOTED.findall(text)).items():
        word = f"{name}'{ending}"
        yield "words with an apostrophe parsed", word, count, bool(tr.analyze(word))
        for case in (case for case, pattern in CASES.items() if re.fullmatch(pattern, ending)):
            first = tr.inflect(name, f"PROPN;{case}")[:1]
            yield (
                "first form is the one written",
                f"{word}>{''.join(first)}",
                count,
                first == [word],
            )
            wrong = f"{name}'{ending.translate(OTHER_HARMONY)}"
            yield "other harmony refused", wrong, count, not tr.analyze(wrong)
    common = set(wordfreq.top_n_list("en", COMMON_ENGLISH))
    for word in english_words(dictionary):
        is_refused = not tr.is_correct(word.capitalize())
        yield "English words refused", word, 1, is_refused
        if word in common:
            yield "common English words refused", word, 1, is_refused
            # Problem and Plan are Turkish too.
            if not tr.is_correct(word):
                yield "the same, less those that are Turkish words", word, 1, is_refused


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--english", type=Path, default=Path("/usr/share/dict/american-english"))
    parser.add_argument("--errors", action="store_true", help="list the commonest errors")
    parser.add_argument("--tuning", action="store_true", help="use text that may be studied")
    arguments = parser.parse_args()
    totals: Counter[str] = Counter()
    errors: dict[str, Counter[str]] = {}
    for measure, word, count, is_right in outcomes(
        arguments.data, arguments.tuning, arguments.english
    ):
        totals[measure] += count
        errors.setdefault(measure, Counter()).update({} if is_right else {word: count})
    for measure, total in totals.items():
        print(f"{measure}: {1 - errors[measure].total() / total:.1%} of {total:,}")
        if arguments.errors:
            print("   ", *(word for word, _ in errors[measure].most_common(ERRORS_SHOWN)))


if __name__ == "__main__":
    main()

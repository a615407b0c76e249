"""Search terms: python benchmarks/search.py [DATA_FOLDER]

How often the spellings and the forms of a word share a term, how well the terms rank paragraphs
beside those of other analyzers, and how fast they are made.
"""

import json
import math
import random
import re
import statistics
import sys
import tempfile
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from functools import cache
from itertools import pairwise
from pathlib import Path

import akana
import simplemma
import Stemmer
import tantivy

import trmorph_fst as trmorph
from trmorph_fst.base.letters import fold, lower, upper
from trmorph_fst.tagging.labelled import Labelled, read_labelled

Terms = Callable[[str], list[str]]
# A question, and the number of its paragraph.
Question = tuple[str, int]

K1, B = 1.2, 0.75
DEPTH = 10
ROUNDS = 7
UNKNOWN_WORDS = 500
WITHOUT_TURKISH_LETTERS = str.maketrans("çğıöşüÇĞİÖŞÜ", "cgiosuCGIOSU")
NOUN_FORMS = ("NOM;PL", "ACC;SG", "DAT;SG", "LOC;SG", "ABL;SG", "GEN;SG", "NOM;SG;PSS3S", "LOC;PL")


def share(results: Iterable[bool]) -> str:
    counts = Counter(results)
    return f"{100 * counts[True] / counts.total():.1f}% of {counts.total():,}"


def tokens_of(paths: Iterable[Path]) -> list[Labelled]:
    return [token for path in paths for s in read_labelled(path) for token in s if token.is_word]


def consistency(data: Path) -> None:
    terms = cache(trmorph.SearchAnalyzer(stop_words=()))
    banks = ("boun", "kenet", "penn", "gb", "framenet")
    paths = [p for b in banks for p in data.glob(f"train/{b}-*.conllu") if "upos" not in p.name]
    sets = [tokens_of([data / "eval/imst-dev.conllu"]), tokens_of(paths)]
    checks: dict[str, tuple[str, Callable[[Labelled], bool]]] = {
        "a noun has the term of its lemma": ("NOUN", lambda t: terms(t.form) == terms(t.lemma)),
        "a noun's term is no shorter than its lemma": (
            "NOUN",
            lambda t: len(" ".join(terms(t.form))) >= len(t.lemma),
        ),
        "a verb's term is its lemma": ("VERB", lambda t: terms(t.form) == [fold(t.lemma)]),
        "a noun keeps its term in Turkish capitals": (
            "NOUN",
            lambda t: terms(t.form) == terms(upper(t.form)),
        ),
        "a noun keeps its term after `str.upper()`": (
            "NOUN",
            lambda t: terms(t.form) == terms(t.form.upper()),
        ),
        "a noun keeps its term without Turkish letters": (
            "NOUN",
            lambda t: terms(t.form) == terms(t.form.translate(WITHOUT_TURKISH_LETTERS)),
        ),
    }
    print("| tokens for which | `imst-dev` | training treebanks |\n|---|---:|---:|")
    for name, (upos, check) in checks.items():
        cells = (share(check(t) for t in tokens if t.upos == upos) for tokens in sets)
        print(f"| {name} | {' | '.join(cells)} |")


def unknown_words(data: Path) -> None:
    """Real words that are no loose spelling of a known one, with endings from our own generator."""
    words = (data / "text/vocabulary.txt").read_text("utf-8").split()
    unknown = [
        word
        for word in words
        if re.fullmatch("[a-zçğıöşü]{4,}", word)
        and not trmorph.analyze(word.translate(WITHOUT_TURKISH_LETTERS), tolerant=True)
    ]
    sample = random.Random(0).sample(unknown, UNKNOWN_WORDS)
    forms = [(w, f) for w in sample for t in NOUN_FORMS for f in trmorph.inflect(w, f"N;{t}")[:1]]
    terms = trmorph.SearchAnalyzer(stop_words=())
    meeting = share(terms(word) == terms(form) for word, form in forms)
    print(f"\n{meeting} forms of unknown words have the word's term")


def reciprocal_ranks(terms: Terms, paragraphs: list[str], questions: list[Question]) -> list[float]:
    """By BM25. A paragraph that is not among the first ten counts as 0."""
    documents = [Counter(terms(paragraph)) for paragraph in paragraphs]
    average = sum(document.total() for document in documents) / len(documents)
    index = defaultdict(list)
    for number, document in enumerate(documents):
        norm = K1 * (1 - B + B * document.total() / average)
        for term, count in document.items():
            index[term].append((number, count * (K1 + 1) / (count + norm)))
    ranks = []
    for question, right in questions:
        scores: Counter[int] = Counter()
        for term in terms(question):
            postings = index.get(term, [])
            rarity = math.log(1 + (len(documents) - len(postings) + 0.5) / (len(postings) + 0.5))
            for number, weight in postings:
                scores[number] += rarity * weight
        ranking = [number for number, _ in scores.most_common(DEPTH)]
        ranks.append(1 / (ranking.index(right) + 1) if right in ranking else 0)
    return ranks


def index_size(terms: Terms, paragraphs: list[str]) -> int:
    builder = tantivy.SchemaBuilder()
    builder.add_text_field("terms", tokenizer_name="whitespace")
    with tempfile.TemporaryDirectory() as folder:
        writer = tantivy.Index(builder.build(), path=folder).writer(num_threads=1)
        for paragraph in paragraphs:
            writer.add_document(tantivy.Document(terms=" ".join(terms(paragraph))))
        writer.commit()
        writer.wait_merging_threads()
        return sum(path.stat().st_size for path in Path(folder).iterdir())


def read_questions(path: Path) -> tuple[list[str], list[Question]]:
    articles = json.loads(path.read_text("utf-8"))["data"]
    items = [paragraph for article in articles for paragraph in article["paragraphs"]]
    questions = [(qa["question"], at) for at, item in enumerate(items) for qa in item["qas"]]
    return [item["context"] for item in items], questions


def word_by_word(stem: Callable[[str], str]) -> Terms:
    kept = cache(lambda word: lower(stem(word)))
    return lambda text: [kept(word) for word in re.findall(r"\w+", text)]


def with_pairs(terms: Terms) -> Terms:
    def both(text: str) -> list[str]:
        single = terms(text)
        return single + ["_".join(pair) for pair in pairwise(single)]

    return both


def analyzers() -> dict[str, Terms]:
    snowball, morphology = Stemmer.Stemmer("turkish"), akana.Morphology()
    five_letters = word_by_word(lambda word: word[:5])
    return {
        "`search_terms`": trmorph.search_terms,
        "the same without stop words": trmorph.SearchAnalyzer(stop_words=()),
        "the same with `ascii=True`": trmorph.SearchAnalyzer(ascii=True),
        "the first five letters": five_letters,
        "simplemma": word_by_word(lambda word: simplemma.lemmatize(word, "tr")),
        "Snowball": word_by_word(lambda word: snowball.stemWord(lower(word))),
        "akana": word_by_word(
            lambda word: next((p["lemma"] for p in morphology.analyze(lower(word))), word)
        ),
        "no stemming": word_by_word(str),
        "`search_terms` and their pairs": with_pairs(trmorph.search_terms),
        "the first five letters and their pairs": with_pairs(five_letters),
    }


def ranking(data: Path) -> None:
    """Lost questions are read only for the even paragraphs of ottoman-qa."""
    paragraphs, questions = read_questions(data / "eval/ottoman-qa.json")
    xquad = read_questions(data / "eval/xquad-tr.json")
    print(f"\n{len(questions):,} and {len(xquad[1]):,} questions\n")
    print("| terms | ottoman-qa, held-out half | tuned half | whole | XQuAD | its index, bytes |")
    print("|---|---:|---:|---:|---:|---:|")
    for name, terms in analyzers().items():
        ranks = reciprocal_ranks(terms, paragraphs, questions)
        pairs = list(zip(ranks, questions, strict=True))
        halves = [[rank for rank, (_, at) in pairs if at % 2 == odd] for odd in (1, 0)]
        means = map(statistics.fmean, [*halves, ranks, reciprocal_ranks(terms, *xquad)])
        cells = " | ".join(f"{mean:.3f}" for mean in means)
        print(f"| {name} | {cells} | {index_size(terms, xquad[0]):,} |", flush=True)


def speed(data: Path) -> None:
    """Each starts with an empty cache of words."""
    text = (data / "text/wikipedia-sentences.txt").read_text("utf-8")
    jobs = (
        lambda: trmorph.SearchAnalyzer()(text),
        lambda: Stemmer.Stemmer("turkish").stemWords(re.findall(r"\w+", text.lower())),
    )
    best = [math.inf] * len(jobs)
    for _ in range(ROUNDS):
        for index, job in enumerate(jobs):
            start = time.thread_time()
            job()
            best[index] = min(best[index], time.thread_time() - start)
    pace, ratio = len(text.split()) / best[0], best[1] / best[0]
    print(f"\n{pace:,.0f} words a second, {ratio:.2f} times a regular expression and PyStemmer")


if __name__ == "__main__":
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "../shared/data")
    for measure in (consistency, unknown_words, ranking, speed):
        measure(folder)

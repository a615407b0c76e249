import pytest

from trmorph_fst import analyze

pynini = pytest.importorskip("pynini")


def likeliest(word, archive):
    return pynini.shortestpath(word @ archive["weighted-analyzer"]).string()


@pytest.fixture(scope="module")
def machines(archive):
    return {name: archive[name] for name in ("analyzer", "weighted-analyzer")}


@pytest.mark.parametrize(
    ("word", "start"),
    [
        ("geldi", "gel[Verb]+[Pos]+DH[Past]"),
        ("için", "için[Postp]"),
        ("masada", "masa[Noun]"),
        ("ikiyüzellibinüçyüzkırk", "ikiyüzellibinüçyüzkırk[Num]"),
    ],
)
def test_the_shortest_path_is_the_everyday_parse(machines, word, start):
    assert likeliest(word, machines).startswith(start)


def test_it_has_the_parses_of_the_plain_analyzer_and_mostly_our_first(machines, vocabulary):
    words = vocabulary[::8]
    for word in words:
        plain, weighted = (set((word @ fst).paths().ostrings()) for fst in machines.values())
        assert plain == weighted, word
    ambiguous = [word for word in words if len(analyze(word)) > 1]
    agreed = sum(likeliest(word, machines) == str(analyze(word)[0]) for word in ambiguous)
    assert agreed > 0.7 * len(ambiguous) > 100

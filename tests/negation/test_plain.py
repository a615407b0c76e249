"""The shortcut for plain sentences gives what the full search gives."""

from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st

from trmorph_fst import tag
from trmorph_fst.morphology import default, engine_of

LABELS = Path(__file__).resolve().parents[2] / "labels" / "train"
BEFORE = 'Ali bir hiç daha ne hem mi ama ki değil teşekkür gelir geldiği olursa çoktan , : ( ) "'
LAST = "geldi gelmez gelmedi yazar ederim olsun sanırım var yok yoktu güzeldi kimdir bırak"


def assert_same(text):
    negator = engine_of(default()).text_negator
    for sentence in tag(text):
        assert negator.turn(sentence) == negator.searched(sentence), sentence.text


def test_on_real_sentences():
    prefix = "# text = "
    lines = (LABELS / "everyday-tatoeba.conllu").read_text("utf-8").splitlines()
    texts = [line.removeprefix(prefix) for line in lines if line.startswith(prefix)]
    assert len(texts) > 1000
    assert_same("\n\n".join(texts))


@settings(max_examples=500)
@given(
    st.lists(st.sampled_from(BEFORE.split()), max_size=4),
    st.sampled_from(LAST.split()),
    st.sampled_from([".", "!", "?", " mi?", " musun?"]),
)
def test_on_the_words_that_matter_in_any_order(before, last, ending):
    assert_same(" ".join([*before, last]) + ending)

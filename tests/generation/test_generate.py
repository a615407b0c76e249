import pytest
from hypothesis import given
from hypothesis import strategies as st

from trmorph_fst import TrmorphError, generate


@pytest.mark.parametrize(
    ("parse", "words"),
    [
        ("kitap[Noun]+[A3pl]+[P1pl]+[Loc]", ["kitaplarımızda"]),
        ("kitap[Noun]+lAr[A3pl]+HmHz[P1pl]+DA[Loc]", ["kitaplarımızda"]),
        ("gel[Verb]+[Pos]+[Imp]+[A2sg]", ["gel"]),
        ("gel[Verb]+[Neg]+[Aor]+[A1sg]", ["gelmem"]),
        ("yap[Verb]-[Verb+Caus]+[Pos]+[Aor]+[A3sg]", ["yaptırır"]),
        ("Ankara[Noun]+[Prop]+[A3sg]+[Pnon]+[Dat]", ["Ankara'ya"]),
        ("ABD[Noun]+[Prop]+[A3sg]+[Pnon]+[Dat]", ["ABD'ye"]),
        ("Zorbakent[Noun]+[Prop]+[A3sg]+[Pnon]+[Loc]", ["Zorbakent'te"]),
        ("63[Num]+[Card]-[Noun]+[A3sg]+[Pnon]+[Acc]", ["63'ü"]),
        ("kitap[Noun]+[A3sg]+[Loc]+[Pnon]", []),
        ("kitap[Noun]+lAr[A3sg]+[Pnon]+[Nom]", []),
        ("zıplak[Noun]+[A3pl]+[Pnon]+[Nom]", []),
    ],
)
def test_generate(parse, words):
    assert generate(parse) == words


@pytest.mark.parametrize(
    ("parse", "message"), [("kitap", "not a parse"), ("ev[Noun]+[Lok]", "nearest is Loc")]
)
def test_bad_parse(parse, message):
    with pytest.raises(TrmorphError, match=message):
        generate(parse)


@given(
    st.lists(
        st.sampled_from(
            ["ev", "Ev", "3", "[Noun]", "+[A3sg]", "+[Prop]", "[", "-", "-[Verb]", "\0"]
        )
    )
)
def test_any_string_gives_words_or_our_error(pieces):
    try:
        words = generate("".join(pieces))
    except TrmorphError as error:
        assert "not a parse" in str(error)
    else:
        # Whatever is generated starts with the root, and holds none of the notation.
        root = "".join(pieces).strip().partition("[")[0]
        assert all(word.startswith(root) and "[" not in word for word in words)

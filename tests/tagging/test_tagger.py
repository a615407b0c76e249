"""The sentences and their readings are model-labelled.

labels/homographs.txt trains on other sentences with these words, so this is a regression test.
"""

import pickle

import pytest

from trmorph_fst import tag, tag_tokens

READINGS = """\
Bu kitap *yüz* lira. | yüz+Num
Güzel bir *yüz* gördüm. | yüz+Noun
Her sabah denizde *yüzüyor*. | yüz+Verb
Çoban bir *koyun* aldı. | koyun+Noun
Mektubu *koynuna* sakladı. | koyun+Noun
Bu sakin *koyda* yüzdük. | koy+Noun
Kitapları masaya *koyun*. | koy+Verb
Onları parlak bir *gelecek* bekliyor. | gelecek+Noun
Annem yarın eve *gelecek*. | gel+Verb+Pos+Fut
*İçişleri* Bakanlığı açıklama yaptı. | içişleri+Noun
Bu söz *Latince* kökenlidir. | Latince+
Beş Mayıs *tarihindeki* toplantı ertelendi. | tarih+Noun+A3sg+P3sg
Bu *yaz* çok sıcak geçti. | yaz+Noun
Adını buraya *yaz*. | yaz+Verb
Beyaz bir *at* koşuyordu. | at+Noun
Topu bana *at*. | at+Verb
Ona kırmızı bir *gül* verdim. | gül+Noun
Herkes ona *güldü*. | gül+Verb
Bugün *Gül* Hanım geldi. | Gül+Noun+Prop
Yumurtaları tavaya *kır*. | kır+Verb
Hafta sonu *kırda* yürüdük. | kır+Noun
*Gelecek* hafta sınav var. | gel+Verb+Pos^DB+Adj+FutPart gelecek+Adj
Sen de biraz *gül*! | gül+Verb
Bardak su ile *dolu*. | dolu+Adj
*Dolunun* verdiği zarar büyük. | dolu+Noun
Haydi, kıyıya kadar *yüz*! | yüz+Verb
Bu küçük *koyun* suyu temiz. | koy+Noun
Yaşlı, *kır* saçlı bir adam geldi. | kır+Adj
Dün yağan *dolu* ekinleri bozdu. | dolu+Noun
"""


@pytest.mark.parametrize("line", READINGS.splitlines())
def test_reading_in_context(line):
    text, readings = line.split(" | ")
    (sentence,) = tag(text.replace("*", ""))
    (token,) = [token for token in sentence if token.start == text.index("*")]
    assert token.parse.oflazer.startswith(tuple(readings.split()))


def test_the_sentence_decides_the_word_class():
    before_a_noun, before_a_verb = tag("Çok insan geldi.")[0][0], tag("Çok yoruldum.")[0][0]
    assert (before_a_noun.parse.upos, before_a_noun.upos) == ("DET", "ADJ")
    assert before_a_verb.upos == "ADV"
    assert pickle.loads(pickle.dumps(before_a_noun)).upos == "ADJ"


def test_tokens():
    text = "Geldi.  Zıplakları Zorbakent'te gördük."
    first, second = tag(text)
    assert (first.text, len(first), first[-1].upos) == ("Geldi.", 2, "PUNCT")
    assert [text[token.start : token.end] for token in second] == [token.text for token in second]
    assert [token.parse.guessed for token in second] == [True, True, False, False]
    assert all(token.parse in token.parses for token in second)
    assert pickle.loads(pickle.dumps(second)) == second


def test_one_token_for_each_word_given():
    words = ["New York", "", "geldi.", "\n", "x" * 5000]
    assert [token.text for token in tag_tokens(words)] == words
    assert len(tag_tokens([])) == 0 and tag("") == []
    with pytest.raises(TypeError):
        tag_tokens("ev")

"""Positive and negative verbs, side by side. The pairs are model-labelled."""

import pytest

from trmorph_fst import affirm, negate

PAIRS = """
gelirim gelmem, gelirsin gelmezsin, gelir gelmez, geliriz gelmeyiz, gelirsiniz gelmezsiniz,
gelirler gelmezler, yaparım yapmam, yaparsın yapmazsın, yapar yapmaz, yaparız yapmayız,
yaparsınız yapmazsınız, yaparlar yapmazlar, okurum okumam, okuruz okumayız, görürüm görmem,
alırız almayız, bilir bilmez, bulursun bulmazsın, durur durmaz, kalırım kalmam, olur olmaz,
ölür ölmez, sanırım sanmam, veririz vermeyiz, vurur vurmaz, giderim gitmem, gideriz gitmeyiz,
eder etmez, tadar tatmaz, derim demem, yeriz yemeyiz, gelirdi gelmezdi, gelirdim gelmezdim,
yaparmış yapmazmış, gelirse gelmezse, gelirken gelmezken, gelirlerdi gelmezlerdi,

okuyor okumuyor, okuyorum okumuyorum, geliyorsun gelmiyorsun, görüyoruz görmüyoruz,
alıyorsunuz almıyorsunuz, gidiyorlar gitmiyorlar, diyor demiyor, yiyor yemiyor,
başlıyor başlamıyor, söylüyor söylemiyor, oynuyor oynamıyor, bekliyordum beklemiyordum,
arıyormuş aramıyormuş, ediyorsa etmiyorsa, yürüyor yürümüyor, gelmekte gelmemekte,
yapmaktadır yapmamaktadır,

geldim gelmedim, geldin gelmedin, geldi gelmedi, geldik gelmedik, geldiniz gelmediniz,
geldiler gelmediler, gitti gitmedi, yaptım yapmadım, içtik içmedik, gördü görmedi,
okudunuz okumadınız, dedi demedi, yedim yemedim, geldiyse gelmediyse, gelmiş gelmemiş,
görmüşüm görmemişim, okumuşsun okumamışsın, gitmişti gitmemişti, yapmıştır yapmamıştır,

gidecek gitmeyecek, gideceğim gitmeyeceğim, geleceksin gelmeyeceksin, yapacağız yapmayacağız,
okuyacaksınız okumayacaksınız, görecekler görmeyecekler, diyecek demeyecek,
yiyeceğim yemeyeceğim, edecekti etmeyecekti, başlayacakmış başlamayacakmış,

gelmeli gelmemeli, gitmeliyim gitmemeliyim, okumalısın okumamalısın, yapmalıydık yapmamalıydık,
gelse gelmese, gitsem gitmesem, okusaydın okumasaydın, geleyim gelmeyeyim, gidelim gitmeyelim,
yiyelim yemeyelim, diyeyim demeyeyim, okuyasın okumayasın,

gel gelme, git gitme, oku okuma, gelin gelmeyin, geliniz gelmeyiniz, gidin gitmeyin,
yiyin yemeyin, deyin demeyin, gelsene gelmesene, gelsenize gelmesenize, gelsin gelmesin,
okusunlar okumasınlar,

gelmek gelmemek, okumak okumamak, gelmesi gelmemesi, gitmeye gitmemeye, gelişi gelmeyişi,
gelen gelmeyen, giden gitmeyen, diyen demeyen, okuyanlar okumayanlar, geldiğimi gelmediğimi,
gittiğin gitmediğin, okuduğumuz okumadığımız, geleceğini gelmeyeceğini,
yapacaklarımız yapmayacaklarımız, gelerek gelmeyerek, giderek gitmeyerek, diyerek demeyerek,
gelip gelmeyip, yiyip yemeyip, gelince gelmeyince, okudukça okumadıkça, görüşeli görüşmeyeli,

gelebilirim gelemem, gelebilirsin gelemezsin, gelebilir gelemez, gelebiliriz gelemeyiz,
okuyabiliyor okuyamıyor, gidebildi gidemedi, yapabilecek yapamayacak, diyebilmek diyememek,
görebilen göremeyen, yiyebilseydim yiyemeseydim,

yapıldı yapılmadı, okunur okunmaz, yaptırdı yaptırmadı, okutuyor okutmuyor,
çevrildi çevrilmedi, yaptırılacak yaptırılmayacak, güzelleşti güzelleşmedi,
evlendiler evlenmediler, hissediyor hissetmiyor, kaybeder kaybetmez, affederim affetmem,
çıkıverir çıkıvermez, gidiverdi gidivermedi, bakakaldı bakakalmadı, süregelen süregelmeyen,
yapıverebilir yapıveremez
"""
PAIRS = [tuple(pair.split()) for pair in PAIRS.split(",")]


@pytest.mark.parametrize(("positive", "negative"), PAIRS)
def test_the_first_answer_is_the_other_of_the_pair(positive, negative):
    assert negate(positive)[:1] == [negative]
    assert affirm(negative)[:1] == [positive]

// The page's own words, in English and in Turkish. Grammatical terms come from the server.

const STRINGS = {
  tagline: ["Turkish words, piece by piece", "Türkçe sözcükler, parça parça"],
  language: ["Language", "Dil"],
  yourText: ["Your text", "Metniniz"],
  restore: ["Restore Turkish letters", "Türkçe harfleri düzelt"],
  negate: ["Negate", "Olumsuz yap"],
  undo: ["Undo", "Geri al"],
  downloadConllu: ["Download as CoNLL-U", "CoNLL-U olarak indir"],
  downloadCsv: ["Download as CSV", "CSV olarak indir"],
  link: ["Copy link", "Bağlantıyı kopyala"],
  copied: ["The link is copied.", "Bağlantı kopyalandı."],
  linkInBar: ["The link is in the address bar.", "Bağlantı adres çubuğunda."],
  linkTooLong: [
    "This text is too long for a link. Shorten it, or download it.",
    "Bu metin bağlantı için çok uzun. Metni kısaltın ya da indirin.",
  ],
  unchanged: ["There was nothing to change.", "Değiştirilecek bir şey yok."],
  unreachable: [
    "The server does not answer. Is trmorph serve still running?",
    "Sunucu yanıt vermiyor. trmorph serve hâlâ çalışıyor mu?",
  ],
  tooLong: [
    "This text is too long for the page. Try a part of it.",
    "Bu metin sayfa için çok uzun. Bir bölümünü deneyin.",
  ],
  noMistakes: ["No mistakes found", "Yazım yanlışı bulunmadı"],
  mistakes: ["Mistakes", "Yazım yanlışları"],
  changeTo: ["Change to", "Şununla değiştir:"],
  morphemes: ["Morphemes", "Kökler ve ekler"],
  hint: [
    "Choose a word to look inside it. The arrow keys move from word to word.",
    "Ayrıntılarını görmek için bir sözcük seçin. Ok tuşları sözcükten sözcüğe geçer.",
  ],
  shortened: [
    "Only the start of the text is shown here. The downloads have all of it.",
    "Burada metnin yalnızca başı gösteriliyor. İndirilen dosyalarda tamamı var.",
  ],
  details: ["The chosen word", "Seçilen sözcük"],
  nothingChosen: [
    "Type some Turkish, and each word is explained here.",
    "Türkçe bir şey yazın; her sözcük burada açıklanır.",
  ],
  lemma: ["lemma", "madde başı"],
  guessed: [
    "This root is not in the lexicon, so the parse is a guess.",
    "Bu kök sözlükte yok; çözümleme bir tahmindir.",
  ],
  pieces: ["Piece by piece", "Parça parça"],
  silent: ["Without a suffix:", "Eksiz:"],
  sounds: ["Sound rules", "Ses olayları"],
  lexical: [
    "Capitals stand for sounds that vary.",
    "Büyük harfler değişken sesleri gösterir.",
  ],
  parses: ["Possible parses", "Olası çözümlemeler"],
  inContext: ["likeliest here", "burada en olası"],
  paradigm: ["Paradigm", "Çekim tablosu"],
  privacy: [
    "Your text goes only to this server, which does not keep it.",
    "Metniniz yalnızca bu sunucuya gider ve orada saklanmaz.",
  ],
  api: ["JSON interface", "JSON arayüzü"],
  root: ["root", "kök"],
  derivation: ["derivation", "yapım eki"],
  agreement: ["number, person", "çokluk, kişi"],
  possessor: ["possessor", "iyelik"],
  case: ["case", "durum"],
  polarity: ["negation", "olumsuzluk"],
  tense: ["tense, mood", "zaman, kip"],
  form: ["other forms", "diğer ekler"],
};

export function say(key) {
  return STRINGS[key][document.documentElement.lang === "tr" ? 1 : 0];
}

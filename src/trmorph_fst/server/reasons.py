"""The reason for a mistake in Turkish, for the page and for LanguageTool's clients."""

from trmorph_fst.spec.headings import TURKISH
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.mistakes import Mistake

_BY_KIND = {
    mistakes.SPELLING: "Bu, bilinen bir sözcüğün doğru yazımı değil.",
    mistakes.LETTERS: "Sözcüğün Türkçe harfleri eksik ya da yanlış.",
    mistakes.APOSTROPHE: "Kesme işareti yalnız özel adların ve sayıların çekim eklerini ayırır.",
    mistakes.CAPITAL: "Özel adlar büyük harfle başlar; sözcüğün içinde büyük harf bulunmaz.",
    mistakes.NAME: "Bu, sözlükte bulunmayan bir özel ad olabilir.",
    mistakes.FOREIGN: "Bu, başka bir dilden bir sözcük olabilir.",
}
_APART = "Burada “{}” ayrı bir sözcüktür ve ayrı yazılır."
_JOINED = "Burada “-{}” bir ektir ve sözcüğe bitişik yazılır."
_FORM = "Ayrı yazılan bu sözcük, önceki sözcüğe uyarak “{}” olur."
_WORDS = "Bunlar ayrı sözcüklerdir ve ayrı yazılır."
_ONE_WORD = "Bu tek bir sözcüktür ve bitişik yazılır."


def reason_in(mistake: Mistake, language: str) -> str:
    if language != TURKISH:
        return mistake.reason
    if mistake.kind in _BY_KIND or not mistake.suggestions:
        return _BY_KIND.get(mistake.kind, mistake.reason)
    written, right = mistake.text.split(), mistake.suggestions[0].split()
    if mistake.kind == mistakes.SPACE:
        return _WORDS if len(right) > len(written) else _ONE_WORD
    # What is left are de, ki and mi.
    if len(right) < len(written):
        return _JOINED.format(written[-1])
    return (_APART if len(right) > len(written) else _FORM).format(right[-1])

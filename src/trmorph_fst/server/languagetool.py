"""LanguageTool's HTTP protocol, which LibreOffice and many editors speak."""

import re
from bisect import bisect_right
from typing import Self
from urllib.parse import quote_from_bytes

from pydantic import BaseModel, Field, field_validator, model_validator

from trmorph_fst.analysis.best import has_parse
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.server.annotated import AnnotatedText, Data, units
from trmorph_fst.server.exchange import form_fields, validated
from trmorph_fst.server.reasons import reason_in
from trmorph_fst.spec.headings import ENGLISH, TURKISH
from trmorph_fst.spelling import mistakes
from trmorph_fst.spelling.mistakes import Mistake
from trmorph_fst.tagging.records import Record
from trmorph_fst.version import __version__

LANGUAGES = [
    {"name": "Turkish", "code": "tr", "longCode": "tr-TR"},
    {"name": "Turkish", "code": "tr", "longCode": "tr"},
]
_TURKISH = {"name": "Turkish", "code": "tr-TR"}
_AUTO = "auto"
_SOFTWARE = {
    "name": "trmorph",
    "version": __version__,
    "buildDate": "",
    "apiVersion": 1,
    "premium": False,
    "status": "",
}
# A category, and the type of issue by which clients choose the colour of the underline.
_TYPOS = ({"id": "TYPOS", "name": "Yazım"}, "misspelling")
_GRAMMAR = ({"id": "GRAMMAR", "name": "Dil bilgisi"}, "grammar")
_CATEGORIES = {
    mistakes.SPELLING: _TYPOS,
    mistakes.LETTERS: _TYPOS,
    mistakes.APOSTROPHE: _TYPOS,
    mistakes.SPACE: _TYPOS,
    mistakes.CAPITAL: ({"id": "CASING", "name": "Büyük harf"}, "typographical"),
}
# LibreOffice 7.4 puts the text in its form as it is. Decoding that would make a P of %50, which is
# how Turkish writes a percentage, and would end the text at its first &.
_UNENCODED = re.compile(rb"text=(.*)(&language=[\w-]+(?:&(?:username|apiKey)=[^&]*)*)", re.DOTALL)
_NEVER_IN_A_FORM = re.compile(rb"[^!-~]")
_ANOTHER_FIELD = re.compile(rb"&(?:(?:en|dis)abled\w{1,20}|motherTongue|level)=")
_CONTEXT = 40
# Each match repeats its sentence, which must not make an answer grow by the square of the text.
_LONGEST_SENTENCE = 1000
_LINE_ENDS = str.maketrans("\r\n", "  ")
_WORD = re.compile(r"[^\W\d_]{2,}")
# With `auto`, a text is Turkish if this share of its first words is, or if it is too short to tell.
_LEAST_SHARE = 0.6
_FEWEST_WORDS = 5
_SAMPLED_CHARACTERS = 2000


class CheckForm(BaseModel):
    """The fields of /v2/check that mean something here. Others are accepted and passed over."""

    language: str
    text: str | None = None
    data: str | None = None
    mother_tongue: str = Field(TURKISH, alias="motherTongue")
    enabled_rules: str = Field("", alias="enabledRules")
    disabled_rules: str = Field("", alias="disabledRules")
    enabled_categories: str = Field("", alias="enabledCategories")
    disabled_categories: str = Field("", alias="disabledCategories")
    enabled_only: bool = Field(False, alias="enabledOnly")

    @field_validator("language")
    @classmethod
    def _is_turkish(cls, code: str) -> str:
        code = code.lower().replace("_", "-")
        if code not in ("tr", "tr-tr", _AUTO):
            raise ValueError("this server knows only Turkish; give tr, tr-TR or auto")
        return code

    @model_validator(mode="after")
    def _has_text_or_data(self) -> Self:
        if (self.text is None) == (self.data is None):
            raise ValueError("give either text or data")
        return self

    def document(self) -> AnnotatedText:
        data = Data(text=self.text) if self.data is None else validated(Data, self.data, "data")
        return AnnotatedText(data)

    def wants(self, rule: str, category: str) -> bool:
        if rule in _names(self.disabled_rules):
            return False
        if rule in _names(self.enabled_rules):
            return True
        if category in _names(self.disabled_categories):
            return False
        return not self.enabled_only or category in _names(self.enabled_categories)


def read_form(sent: bytes) -> CheckForm:
    found = _UNENCODED.fullmatch(sent)
    if found and _NEVER_IN_A_FORM.search(found[1]) and not _ANOTHER_FIELD.search(found[1]):
        sent = b"text=" + quote_from_bytes(found[1]).encode() + found[2]
    return validated(CheckForm, dict(form_fields(sent)), "the form")


def _names(text: str) -> list[str]:
    return text.replace(",", " ").split()


def check(morphology: Morphology, form: CheckForm, document: AnnotatedText) -> Record:
    confidence = _turkishness(morphology, document.text) if form.language == _AUTO else 1.0
    matches = _matches(morphology, form, document) if confidence >= _LEAST_SHARE else []
    return {
        "software": _SOFTWARE,
        "warnings": {"incompleteResults": False},
        "language": _TURKISH | {"detectedLanguage": {**_TURKISH, "confidence": confidence}},
        "matches": matches,
    }


def _turkishness(morphology: Morphology, text: str) -> float:
    words = _WORD.findall(text[:_SAMPLED_CHARACTERS])
    if len(words) < _FEWEST_WORDS:
        return 1.0
    analyzer = engine_of(morphology).analyzer
    known = [has_parse(analyzer, word) or analyzer.units.tolerated(word) for word in words]
    return round(sum(map(bool, known)) / len(words), 2)


def _matches(morphology: Morphology, form: CheckForm, document: AnnotatedText) -> list[Record]:
    text = document.text
    found = morphology.check(text)
    sentences = [(spans[0].start, spans[-1].end) for spans in morphology.tokenize(text) if found]
    language = TURKISH if form.mother_tongue.lower()[:2] in (TURKISH, "") else ENGLISH
    wanted = {kind: form.wants(*_rule(kind)) for kind in {mistake.kind for mistake in found}}
    matches = []
    for mistake in found:
        place = document.place(mistake.start, mistake.end)
        if place and wanted[mistake.kind]:
            start, end = sentences[bisect_right(sentences, (mistake.start, len(text))) - 1]
            start = max(start, mistake.start - _LONGEST_SENTENCE)
            sentence = text[start : min(end, mistake.end + _LONGEST_SENTENCE)]
            where = {"offset": place[0], "length": place[1], "sentence": sentence}
            matches.append(_advice(mistake, language) | where | _context(mistake, text))
    return matches


def _rule(kind: str) -> tuple[str, str]:
    """The identifiers of a kind's rule and category."""
    return f"TR_{kind.upper()}", _CATEGORIES.get(kind, _GRAMMAR)[0]["id"]


def _advice(mistake: Mistake, language: str) -> Record:
    category, issue = _CATEGORIES.get(mistake.kind, _GRAMMAR)
    reason = reason_in(mistake, language)
    rule = {"id": _rule(mistake.kind)[0], "description": reason}
    return {
        "message": reason,
        "shortMessage": reason,
        "replacements": [{"value": suggestion} for suggestion in mistake.suggestions],
        "type": {"typeName": "UnknownWord" if mistake.kind == mistakes.SPELLING else "Other"},
        "rule": {**rule, "issueType": issue, "category": category},
        "ignoreForIncompleteSentence": False,
        "contextForSureMatch": 0,
    }


def _context(mistake: Mistake, text: str) -> Record:
    before = text[max(mistake.start - _CONTEXT, 0) : mistake.start]
    shown = before + text[mistake.start : mistake.end + _CONTEXT]
    place = {"offset": units(before), "length": units(mistake.text)}
    return {"context": {"text": shown.translate(_LINE_ENDS), **place}}

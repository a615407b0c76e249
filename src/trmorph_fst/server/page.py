"""What the page asks for. These routes change with the page, and are no part of the interface."""

from collections.abc import Callable, Iterator
from itertools import groupby
from typing import Literal

from pydantic import BaseModel, Field
from starlette.responses import Response

from trmorph_fst.base.sheets import sheet_line
from trmorph_fst.base.textfile import BYTE_ORDER_MARK
from trmorph_fst.errors import TrmorphError
from trmorph_fst.generation.sound_changes import SoundChanges
from trmorph_fst.inflection.layout import Layout
from trmorph_fst.kernel.parse import Parse
from trmorph_fst.morphology import Morphology, engine_of
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.runtime.glosses import PREDICATES, ROOT
from trmorph_fst.server.exchange import json_response
from trmorph_fst.server.jobs import PARADIGM_COST
from trmorph_fst.server.lanes import PROOFREADING
from trmorph_fst.server.reasons import reason_in
from trmorph_fst.spec.headings import ENGLISH, TURKISH
from trmorph_fst.spec.notation import letters_of, tags_of
from trmorph_fst.spec.tags import PROPER, VERB
from trmorph_fst.spec.universal import AGREEMENT
from trmorph_fst.spelling.mistakes import mistake_record
from trmorph_fst.tagging.conllu import ConlluWriter
from trmorph_fst.tagging.picture import shown_morphs
from trmorph_fst.tagging.records import Record, on_one_line

_PARSES_SHOWN = 30
_CSV_HEADER = ["sentence", "word", "lemma", "upos", "morphemes", "gloss", "parse"]
# Excel expects the list separator of the user's country.
_SEPARATORS = {ENGLISH: ",", TURKISH: ";"}
# For a derivation without letters.
_COPULA = {ENGLISH: "the copula, “to be”", TURKISH: "ek fiil"}
_USED_AS = {ENGLISH: "used as: {}", TURKISH: "{} olarak kullanılmış"}


class Asked(BaseModel):
    text: str
    language: Literal["en", "tr"] = "en"
    # For one word: where it starts in the text, and which of its parses is wanted.
    start: int = Field(0, ge=0)
    choice: int = Field(0, ge=0)


class Page:
    def __init__(self, morphology: Morphology) -> None:
        self._morphology = morphology
        self._engine = engine = engine_of(morphology)
        self._layout = Layout(engine.analyzer)
        self._sound_changes = SoundChanges(engine.analyzer.runtime)

    def routes(self) -> dict[str, tuple[Callable[[Asked], Response], int, int]]:
        """For each path: what answers it, and its cost for a request and for a character."""
        return {
            "/page/words": (self._words, 0, 1),
            "/page/word": (self._word, PARADIGM_COST, 1),
            "/page/mistakes": (self._mistakes, 0, PROOFREADING),
            "/page/negated": (self._negated, 0, PROOFREADING),
            "/page/conllu": (self._conllu, 0, 1),
            "/page/csv": (self._csv, 0, 1),
        }

    def _words(self, asked: Asked) -> Response:
        sentences = [
            [
                {"text": token.text, "start": token.start, "end": token.end, **_cut(token.parse)}
                for token in sentence
            ]
            for sentence in self._morphology.tag(asked.text)
        ]
        return json_response(sentences)

    def _word(self, asked: Asked) -> Response:
        """The parses of the token at `start`, the tagger's first, and one of them in full."""
        tokens = (token for sentence in self._morphology.tag(asked.text) for token in sentence)
        token = next((token for token in tokens if token.end > asked.start), None)
        if token is None:
            return json_response(None)
        parses = list(dict.fromkeys([token.parse, *token.parses]))[:_PARSES_SHOWN]
        choice = min(asked.choice, len(parses) - 1)
        parse, language = parses[choice], asked.language
        listed = [
            _cut(one) | {"class": _classes(one, language), "notation": str(one)} for one in parses
        ]
        return json_response(
            {
                "parses": listed,
                "choice": choice,
                "lemma": parse.lemma if choice else token.lemma,
                "pieces": list(_explained(parse, language)),
                "sounds": self._sounds(parse, language),
                "paradigm": self._paradigm(parse, language),
            }
        )

    def _sounds(self, parse: Parse, language: str) -> Record | None:
        derivation = self._sound_changes.of(parse)
        if derivation is None:
            return None
        changes = [
            {"says": rule.turkish if language == TURKISH else rule.says, "result": result}
            for rule, result in derivation.changes
        ]
        return {"lexical": derivation.lexical, "changes": changes}

    def _paradigm(self, parse: Parse, language: str) -> Record | None:
        try:
            paradigm = self._engine.paradigms.of_parse(parse)
        except TrmorphError:
            # The stem is too long to be a lemma, as an address may be.
            return None
        if paradigm is None:
            return None
        tables = [table._asdict() for table in self._layout.tables(paradigm, language)]
        return {"lemma": paradigm.lemma, "tables": tables}

    def _mistakes(self, asked: Asked) -> Response:
        return json_response(
            [
                mistake_record(mistake) | {"reason": reason_in(mistake, asked.language)}
                for mistake in self._morphology.check(asked.text)
            ]
        )

    def _negated(self, asked: Asked) -> Response:
        return json_response({"result": self._morphology.negate_text(asked.text)})

    def _conllu(self, asked: Asked) -> Response:
        sentences = ConlluWriter(self._engine.analyzer).write(self._morphology.tag(asked.text))
        return Response("".join(sentences), media_type="text/plain")

    def _csv(self, asked: Asked) -> Response:
        rows = [_CSV_HEADER]
        for number, sentence in enumerate(self._morphology.tag(asked.text), 1):
            for token in sentence:
                parse = token.parse
                word = [str(number), on_one_line(token), token.lemma, token.upos]
                rows.append([*word, "-".join(parse.segments), parse.gloss, str(parse)])
        lines = (sheet_line(row, _SEPARATORS[asked.language]) + "\r\n" for row in rows)
        # Without the mark, Excel reads UTF-8 as the system's code page.
        return Response(BYTE_ORDER_MARK + "".join(lines), media_type="text/csv")


def _cut(parse: Parse) -> Record:
    morphs = [{"text": m.text, "gloss": m.gloss, "kind": m.kind} for m in shown_morphs(parse)]
    return {"morphs": morphs, "guessed": parse.guessed}


def _classes(parse: Parse, language: str) -> str:
    """The class of the root, and each other that the word passes through: adjective → noun."""
    fields = fields_of(parse)
    own = [tags_of(morpheme)[0] for morpheme in fields.chain(parse).morphemes if morpheme[0] != "+"]
    own[0] = PROPER if PROPER in parse.tags else own[0]
    return " → ".join(fields.glossary[tag].meaning_in(language) for tag, _ in groupby(own))


def _explained(parse: Parse, language: str) -> Iterator[Record]:
    """Each morpheme, the silent ones too, with its letters and its meaning."""
    fields = fields_of(parse)
    is_predicate = False
    for at, (morpheme, text) in enumerate(fields.pieces(parse)):
        tags = tags_of(morpheme)
        is_predicate = is_predicate if morpheme[0] == "+" else tags[0] in PREDICATES
        gloss = fields.glossary[tags[-1]]
        meaning = gloss.meaning_in(language)
        if gloss.kind == AGREEMENT:
            meaning = meaning.split("; ")[-1 if is_predicate else 0]
        if morpheme[0] == "-" and len(tags) == 1:
            meaning = _COPULA[language] if tags == [VERB] else _USED_AS[language].format(meaning)
        yield {
            "text": text,
            "form": letters_of(morpheme) if at else "",
            "kind": gloss.kind if at else ROOT,
            "meaning": meaning,
        }

"""reStructuredText, read by its lines. Docutils gives no columns, and knows no Sphinx directive."""

import re

from trmorph_fst.spelling.markup.masks import LINE, Masks

# The directives whose content is prose. That of any other is taken for code.
_ADMONITIONS = (
    "admonition|attention|caution|danger|error|hint|important|note|seealso|tip|todo|warning"
    "|epigraph|highlights|pull-quote|rubric|sidebar|topic"
)
_WITH_ARGUMENT = (
    "compound|container|deprecated|figure|glossary|list-table|only|table|versionadded|versionchanged"
    r"|(?:\w+:)?(?:attribute|class|data|describe|exception|function|method|module|option)"
)
_EXPLICIT = re.compile(r"(?:\.\.|__)(?:\s|$)")
_PROSE_START = re.compile(
    rf"\.\.\s+(?:(?:{_ADMONITIONS})::|(?:{_WITH_ARGUMENT})::[^\r\n]*|\[[^\]\s]+\])"
)
_FIELD = re.compile(r":[^:`\r\n]+:(?=\s|$)")
_PARAGRAPH = re.compile(r"(?>[^\r\n\u2029]++(?:\r\n?|\n)?)++")
_ADORNMENT = re.compile(r"([^\w\s])(?>\1|[ +=-]){2,}+\s*$")
_BULLET = re.compile(r"(?:[-*+•]|#\.|\d+[.)])\s+")
_LITERAL_AHEAD = "::"
_ROLE = r":[\w.+:-]{1,60}:"
_INLINE = re.compile(
    # Literals, roles, references and substitutions: a reference's text is its target's name too.
    rf"(?P<word>``.{{1,2000}}?``|(?:{_ROLE}|_)?`[^`]{{1,2000}}+`(?:__?|{_ROLE})?"
    r"|\|[^\s|][^|\r\n]{0,200}+(?<!\s)\|_{0,2}|\[[^\]\s]{1,100}+\]_"
    r"|(?<![\w.-])[\w.-]{1,200}_(?![\w.-]*\w))(?:\\ )?"
    r"|(?P<border>\|)|(?>\*++|\\ ?)++",
    re.DOTALL,
)


def _mask_blocks(masks: Masks, text: str) -> None:
    # Lines that are indented by more than this are hidden.
    hidden_beyond: int | None = None
    in_doctest = in_options = False
    for line in LINE.finditer(text):
        content = line[0].lstrip("\ufeff \t")
        start = line.end() - len(content)
        if not content.strip():
            in_doctest = in_options = False
            continue
        indent = len(line[0][: -len(content)].lstrip("\ufeff").expandtabs())
        in_doctest = in_doctest or content.startswith(">>>")
        if in_doctest or (hidden_beyond is not None and indent > hidden_beyond):
            masks.block(*line.span())
            continue
        hidden_beyond = None
        if bullet := _BULLET.match(content):
            masks.block(start, start + bullet.end())
            content, start, indent = (
                content[bullet.end() :],
                start + bullet.end(),
                indent + bullet.end(),
            )
        if opening := _PROSE_START.match(content):
            masks.block(start, start + opening.end())
            in_options = True
            if not content[opening.end() :].rstrip().endswith(_LITERAL_AHEAD):
                continue
        elif _EXPLICIT.match(content):
            masks.block(*line.span())
            hidden_beyond = indent
        elif field := _FIELD.match(content):
            masks.block(start, line.end() if in_options else start + field.end())
        elif _ADORNMENT.match(content):
            masks.block(*line.span())
        if content.rstrip().endswith(_LITERAL_AHEAD):
            hidden_beyond = indent


def prose(text: str) -> str:
    blocks = Masks(text)
    _mask_blocks(blocks, text)
    text = blocks.applied()
    masks = Masks(text)
    for paragraph in _PARAGRAPH.finditer(text):
        for found in _INLINE.finditer(text, *paragraph.span()):
            hide = masks.word if found["word"] else masks.block if found["border"] else masks.mark
            hide(*found.span())
    return masks.applied()

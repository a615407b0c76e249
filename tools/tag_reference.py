"""Write docs/tags.md from grammar/glossary.tsv: python tools/tag_reference.py"""

from pathlib import Path

from trmorph_fst.spec.rows import read_rows
from trmorph_fst.spec.universal import read_glossary

ROOT = Path(__file__).resolve().parent.parent
HEADINGS = {
    "class": "Word classes",
    "subclass": "Subclasses",
    "agreement": "Person and number",
    "possessor": "Possessors",
    "case": "Cases",
    "polarity": "Polarity",
    "tense": "Tense and mood",
    "derivation": "Derivations, which make a new stem",
    "form": "Participles, converbs and other forms, which keep the stem",
}
INTRODUCTION = """\
# Tags

<!-- Made from grammar/glossary.tsv by tools/tag_reference.py. Edit those, not this page. -->

A parse is a root, its class, and its suffixes: `kitap[Noun]+lAr[A3pl]+[Pnon]+DA[Loc]`. This is the
notation of Sak, Güngör and Saraçlar (2008), with Oflazer's tags.

- `+` starts an inflection and `-` a derivation. A derivation names the class that it makes:
  `-lH[Adj+With]`. One without letters is `-[Noun]`, or `-[Verb]` for the copula; Oflazer's
  notation calls it `Zero`.
- A suffix is written in its lexical form: A = a/e, H = ı/i/u/ü, D = d/t, C = c/ç. Y, N, S and Ş
  are buffer letters, written after a vowel only.
- `grammar/ud.tsv` maps the tags to Universal Dependencies.
- The last column is the tag's label in a [gloss](paradigms.md#glosses). Of two labels, the first is
  used on a predicate and the second on a noun or a pronoun.
"""


def page() -> str:
    glossary = read_glossary(read_rows(ROOT / "grammar" / "glossary.tsv"))
    text = INTRODUCTION
    for kind in dict.fromkeys([*HEADINGS, *(gloss.kind for gloss in glossary.values())]):
        text += f"\n## {HEADINGS.get(kind, kind)}\n\n"
        text += "| tag | meaning | example | gloss |\n|---|---|---|---|\n"
        text += "".join(
            f"| `{tag}` | {gloss.meaning} | `{gloss.example}` | {gloss.leipzig.strip('.')} |\n"
            for tag, gloss in glossary.items()
            if gloss.kind == kind
        )
    return text


if __name__ == "__main__":
    (ROOT / "docs" / "tags.md").write_text(page(), "utf-8")

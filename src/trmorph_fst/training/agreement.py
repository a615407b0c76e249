"""Partial labels: which of a word's parses agree with what a treebank says of it."""

from trmorph_fst.formats.letters import fold
from trmorph_fst.runtime.kernel.parse import Parse
from trmorph_fst.text.labelled import Labelled, split_oflazer

# The class of the whole word, for treebanks that call a participle an adjective.
_SURFACE_CLASSES = {"Noun": "NOUN", "Adj": "ADJ", "Adverb": "ADV", "Verb": "VERB"}
_SAME_CLASS = {"SCONJ": "CCONJ", "CONJ": "CCONJ"}
_TELLING = ("Number[psor]", "Person[psor]")


def _oflazer_points(token: Labelled, parse: Parse, by_root: bool) -> int | None:
    root, tags = split_oflazer(token.parse)
    own_root, own_tags = split_oflazer(parse.oflazer)
    if (root, tags) == (own_root, own_tags):
        return 100
    if root == own_root:
        own, right = own_tags.split("+"), tags.split("+")
        return 50 - len(set(own) ^ set(right)) + 5 * (own[1:2] == right[1:2])
    # The same derivation, as one entry of the lexicon.
    ending = tags.rpartition("^DB")[2].split("+")
    same_ending = own_tags.rpartition("^DB")[2].split("+")[-3:] == ending[-3:] or len(ending) == 3
    if (
        by_root
        and "^DB" in tags
        and fold(parse.root) == root
        and same_ending
        and parse.pos == ending[1]
    ):
        return 100
    return None


def _universal_points(token: Labelled, parse: Parse, by_root: bool) -> int | None:
    lemma = fold(token.lemma)
    if lemma in (fold(parse.lemma), fold(parse._entry_text())):
        points = 10
    elif lemma == fold(parse.root):
        points = 10 if by_root else 5
    elif lemma == fold(parse.stem):
        points = 5
    else:
        return None
    right = [feature.partition("=")[::2] for feature in token.feats.split("|")]
    upos = "PROPN" if ("Proper", "True") in right else _SAME_CLASS.get(token.upos, token.upos)
    if upos == parse.upos:
        points += 4
    elif upos == _SURFACE_CLASSES.get(parse.tags[0] if token.is_split else parse.pos):
        points += 2 if parse.upos == "PROPN" else 4 if parse.upos == "VERB" else 3
    feats, tags = parse.feats, parse.tags
    for name, value in right:
        # The Turkish Web Treebank's values are mostly Oflazer's tags.
        if feats.get(name) == value or (value in tags and value != "Nom"):
            points += 1
        elif name in feats:
            points -= 1
    named = {name for name, _ in right}
    if "Case" in named and "Possessive" not in named:
        points -= sum(name in feats and name not in named for name in _TELLING)
    return points


def agreeing(token: Labelled, parses: list[Parse], by_root: bool = False) -> list[Parse]:
    """The parses that agree best; none, if none has the lemma.

    With `by_root`, an entry such as yalnızlık agrees with a label that splits it up.
    """
    measure = _oflazer_points if token.parse else _universal_points
    scored = [
        (points, parse)
        for parse in parses
        if (points := measure(token, parse, by_root)) is not None
    ]
    # Treebanks are at odds over the lemmas of pronouns (sen, san, sana), but not over the class.
    classes = {parse.upos for _, parse in scored}
    if token.upos == "PRON" and "PRON" not in classes and any(p.upos == "PRON" for p in parses):
        return [parse for parse in parses if parse.upos == "PRON"]
    best = max((points for points, _ in scored), default=0)
    return [parse for points, parse in scored if points == best]

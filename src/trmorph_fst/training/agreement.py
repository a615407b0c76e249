"""Partial labels: which of a word's parses agree with what a treebank says of it."""

from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.spec.tags import PROPER
from trmorph_fst.tagging.labelled import Labelled, split_oflazer

# The class of the whole word, for treebanks that call a participle an adjective.
_SURFACE_CLASSES = {"Noun": "NOUN", "Adj": "ADJ", "Adverb": "ADV", "Verb": "VERB"}
_SAME_CLASS = {"SCONJ": "CCONJ", "CONJ": "CCONJ"}
_TELLING = ("Number[psor]", "Person[psor]")


def _oflazer_points(token: Labelled, parse: Parse) -> int | None:
    root, tags = split_oflazer(token.parse)
    own_root, own_tags = split_oflazer(parse.oflazer)
    if (root, tags) == (own_root, own_tags):
        return 100
    if root == own_root:
        own, right = own_tags.split("+"), tags.split("+")
        return 50 - len(set(own) ^ set(right)) + 5 * (own[1:2] == right[1:2])
    return None


def _universal_points(token: Labelled, parse: Parse) -> int | None:
    lemma = fold(token.lemma)
    if lemma in (fold(parse.lemma), fold(entry_of(parse))):
        points = 10
    elif lemma in (fold(parse.root), fold(parse.stem)):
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


def agreeing(token: Labelled, parses: list[Parse]) -> list[Parse]:
    """The parses that agree best; none, if none has the lemma."""
    measure = _oflazer_points if token.parse else _universal_points
    scored = [(points, parse) for parse in parses if (points := measure(token, parse)) is not None]
    # Treebanks are at odds over the lemmas of pronouns (sen, san, sana), but not over the class.
    classes = {parse.upos for _, parse in scored}
    if token.upos == "PRON" and "PRON" not in classes and any(p.upos == "PRON" for p in parses):
        return [parse for parse in parses if parse.upos == "PRON"]
    best = max((points for points, _ in scored), default=0)
    return [parse for points, parse in scored if points == best]


def _is_entry_for(entry: Parse, parse: Parse) -> bool:
    """Whether `entry` lists as one word what `parse` derives: yalnızlık, for yalnız-lık."""
    if len(entry.lemma) <= len(parse.lemma) or PROPER in entry.tags:
        return False
    if entry.stem == parse.stem:
        # Treebanks take voices apart, and so does the lemma.
        same_voice = all(entry.tags.count(tag) == parse.tags.count(tag) for tag in ("Caus", "Pass"))
        ending = entry.tags[1:][-3:]
        return same_voice and ending == parse.tags[len(parse.tags) - len(ending) :]
    # A plural that is listed as it stands: içişleri.
    return entry.lemma == fold(entry.word) and entry.tags[1:2] == ("A3pl",)


def agreeing_entries(token: Labelled, parses: list[Parse]) -> list[Parse]:
    """As `agreeing`, but a derived word that the lexicon lists is right as that entry.

    Most treebanks give the root as the lemma, and a word out of context should get the entry.
    """
    right = agreeing(token, parses)
    entries = [entry for entry in parses if any(_is_entry_for(entry, parse) for parse in right)]
    longest = max((len(entry.lemma) for entry in entries), default=0)
    return [entry for entry in entries if len(entry.lemma) == longest] or right

"""Partial labels: which of a word's parses agree with what a treebank says of it."""

from trmorph_fst.base.letters import fold
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec import tags
from trmorph_fst.spec.preferences import Preference
from trmorph_fst.tagging.labelled import Labelled, split_oflazer

# The class of the whole word, for treebanks that call a participle an adjective.
_SURFACE_CLASSES = {
    tags.NOUN: tags.UD_NOUN,
    tags.ADJECTIVE: tags.UD_ADJECTIVE,
    tags.ADVERB: tags.UD_ADVERB,
    tags.VERB: tags.UD_VERB,
}
_SAME_CLASS = {"SCONJ": "CCONJ", "CONJ": "CCONJ"}
# Features whose absence says that there is no possessor.
_TELLING = ("Number[psor]", "Person[psor]")

# The parses with the most points agree best. A feature or a tag is worth one.
_SAME_PARSE = 100
_SAME_ROOT = 50
_SAME_ROOT_CLASS = 5
_SAME_LEMMA = 10
_RELATED_LEMMA = 5
_SAME_UPOS = 4
_SURFACE_UPOS = 3
_NAME_FOR_NOUN = 2


def upos_of(token: Labelled) -> str:
    """The token's class, under the name that we use."""
    if "Proper=True" in token.feats:
        return tags.UD_NAME
    return _SAME_CLASS.get(token.upos, token.upos)


def _oflazer_points(token: Labelled, parse: Parse) -> int | None:
    root, right = split_oflazer(token.parse)
    own_root, own = split_oflazer(parse.oflazer)
    if root != own_root:
        return None
    if own == right:
        return _SAME_PARSE
    own_tags, right_tags = own.split("+"), right.split("+")
    same_class = own_tags[1:2] == right_tags[1:2]
    return _SAME_ROOT - len(set(own_tags) ^ set(right_tags)) + _SAME_ROOT_CLASS * same_class


def _class_points(token: Labelled, parse: Parse) -> int:
    upos, own = upos_of(token), parse.upos
    if upos == own:
        return _SAME_UPOS
    if upos != _SURFACE_CLASSES.get(parse.tags[0] if token.is_split else parse.pos):
        return 0
    return {tags.UD_NAME: _NAME_FOR_NOUN, tags.UD_VERB: _SAME_UPOS}.get(own, _SURFACE_UPOS)


def _universal_points(token: Labelled, parse: Parse) -> int | None:
    lemma = fold(token.lemma)
    if not lemma:
        return _class_points(token, parse) or None
    if lemma in (fold(parse.lemma), fold(entry_of(parse))):
        points = _SAME_LEMMA
    elif lemma in (fold(parse.root), fold(parse.stem)):
        points = _RELATED_LEMMA
    else:
        return None
    points += _class_points(token, parse)
    right = [feature.partition("=")[::2] for feature in token.feats.split("|")]
    feats, own_tags = parse.feats, parse.tags
    for name, value in right:
        # The Turkish Web Treebank's values are mostly Oflazer's tags.
        if feats.get(name) == value or (value in own_tags and value != tags.NOMINATIVE):
            points += 1
        elif name in feats:
            points -= 1
    named = {name for name, _ in right}
    if "Case" in named and "Possessive" not in named:
        points -= sum(name in feats and name not in named for name in _TELLING)
    return points


def _is_name(token: Labelled) -> bool:
    return upos_of(token) == tags.UD_NAME or f"+{tags.PROPER}" in token.parse


def _best(token: Labelled, parses: list[Parse]) -> list[Parse]:
    measure = _oflazer_points if token.parse else _universal_points
    scored = [(points, parse) for parse in parses if (points := measure(token, parse)) is not None]
    if not scored and token.parse and token.upos:
        return _best(token._replace(parse=""), parses)
    # A file that calls the pronoun Herkes a noun does not mean a name that we made up.
    if token.lemma and not _is_name(token):
        scored = [(points, parse) for points, parse in scored if not parse.guessed] or scored
    most = max((points for points, _ in scored), default=0)
    best = [parse for points, parse in scored if points == most]
    if token.parse or not token.upos or any(_class_points(token, parse) for parse in best):
        return best
    # The lemma and the class point to different parses: gen/ADV for gene. Either may be the slip,
    # but treebanks are at odds over the lemmas of pronouns (sen, san), and not over their class.
    by_class = [parse for parse in parses if parse.upos == token.upos != tags.UD_NAME]
    return by_class if by_class and token.upos == tags.UD_PRONOUN else best + by_class


def is_entry_for(entry: Parse, parse: Parse) -> bool:
    """Whether `entry` lists as one word what `parse` derives: yalnızlık, for yalnız-lık."""
    if len(entry_of(entry)) <= len(entry_of(parse)):
        return False
    rest = entry.tags[1:][1 if tags.PROPER in entry.tags else 0 :]
    return (
        rest == parse.tags[len(parse.tags) - len(rest) :]
        and (tags.PROPER in entry.tags) <= (tags.PROPER in parse.tags)
        and entry.pos == parse.pos
        and (entry.lemma == parse.lemma or is_causative_of(entry, parse))
    )


def is_causative_of(entry: Parse, parse: Parse) -> bool:
    """Whether `entry` lists as a verb what `parse` has as a causative: öldür, for öl-dür."""
    is_listed = entry.tags.count(tags.CAUSATIVE) < parse.tags.count(tags.CAUSATIVE)
    return is_listed and entry.tags[0] == tags.VERB and entry.stem == parse.stem


def _listed_plurals(parses: list[Parse]) -> list[Parse]:
    """A plural that is listed whole is the lemma, whatever a treebank makes of it: içişleri."""
    return [
        parse
        for parse in parses
        if parse.lemma == fold(parse.word) and parse.tags[1:2] == (tags.THIRD_PLURAL,)
    ]


def preferred(rules: list[Preference], parses: list[Parse]) -> list[Parse]:
    """The parses that grammar/preferences.tsv puts before others of the word, if any."""
    chains = [fields_of(parse).chain(parse).oflazer for parse in parses] if parses[1:] else []
    for meant, not_meant in rules if chains else ():
        right = [parse for parse, chain in zip(parses, chains, strict=True) if meant.search(chain)]
        if right and any(map(not_meant.search, chains)):
            return right
    return []


def with_twins(right: list[Parse], parses: list[Parse]) -> list[Parse]:
    """Those that are right, and those that only split or join their derivations differently."""
    return [
        parse
        for parse in parses
        if any(parse is r or is_entry_for(parse, r) or is_entry_for(r, parse) for r in right)
    ]


def agreeing(token: Labelled, parses: list[Parse]) -> list[Parse]:
    """The parses that agree best; none, if none fits at all.

    Only a .parses file by itself says whether a derivation is shown. A lemma says nothing of that.
    """
    best = _best(token, parses)
    if best and (plurals := _listed_plurals(parses)):
        return [parse for parse in best if parse in plurals] or plurals
    return best if token.parse and not token.upos else with_twins(best, parses)


def agreeing_with_rules(
    token: Labelled, parses: list[Parse], rules: list[Preference]
) -> list[Parse]:
    """As `agreeing`, but a program's label yields to a rule that calls its reading not meant."""
    if token.parse and not token.upos:
        chain = split_oflazer(token.parse)[1]
        if right := preferred([rule for rule in rules if rule.not_meant.search(chain)], parses):
            return agreeing(token, right) or right
    return agreeing(token, parses)


def agreeing_alone(token: Labelled, parses: list[Parse]) -> list[Parse]:
    """As `agreeing`, for a word without context, whose first parse should show its lemma."""
    best = _best(token, parses)
    if best and (plurals := _listed_plurals(parses)):
        return plurals
    right = with_twins(best, parses)
    if len(right) > 1:
        right = [p for p in right if fields_of(p).headword(p) == p.lemma] or right
        # An Oflazer parse may list a causative, where its meaning is its own: kaldır.
        if not (token.parse and not token.upos and any(p in best for p in right)):
            return [p for p in right if not any(is_causative_of(p, other) for other in right)]
        return [p for p in right if any(p.lemma == own.lemma for own in best)]
    return right

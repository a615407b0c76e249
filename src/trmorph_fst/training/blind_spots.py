"""Labels to leave out: a treebank labelled by a program may seldom choose some reading.

The news files take gelmeden for a verbal noun every time, and sana for a noun. Where a treebank
shuns an ending, or a word's lemma, that the others often choose, its labels against it are dropped.
"""

from collections import Counter, defaultdict
from typing import NamedTuple

from trmorph_fst.base.letters import fold, lower
from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.spec.tags import NOUN, PROPER, UD_NAME, UD_PRONOUN
from trmorph_fst.tagging.labelled import Labelled, split_oflazer
from trmorph_fst.training.agreement import agreeing
from trmorph_fst.training.repairs import ParsesOf, Sentences


class Limits(NamedTuple):
    least_offers: int
    # The share of offers that the other treebanks take, and the part of that which is too little.
    usual: float
    shunned: float


_ENDINGS = Limits(15, 0.4, 0.2)
_LEMMAS = Limits(3, 0.25, 0.4)
# A .parses file that takes a common word for an inflected one even now and then is wrong there.
_WHOLE_WORDS = Limits(3, 0.5, 0.95)
# So that one large treebank does not outvote the rest.
_MOST_VOTES = 20


class Reading(NamedTuple):
    """An ending, whatever the word; or a word with its lemma."""

    word: str
    choice: str


def _readings(word: str, parse: Parse) -> set[Reading]:
    if parse.upos == UD_NAME:
        return set()
    found = {Reading(word, fold(parse.lemma) + "+" * (parse.upos == UD_PRONOUN))}
    _, boundary, group = parse.oflazer.rpartition("^DB")
    # The last derivation, if the word ends with it.
    if boundary and group.count("+") == 2 and parse.upos == parse.tags[0].upper():
        found.add(Reading("", parse.tags[0] + group))
    return found


def without_blind_spots(sentences: Sentences, parses_of: ParsesOf) -> Sentences:
    counts = Counter((treebank, token) for treebank, tokens in sentences for token in tokens)
    refused: dict[Labelled, set[Reading]] = {}
    taken: dict[Labelled, set[Reading]] = {}
    offers: dict[Reading, Counter[str]] = defaultdict(Counter)
    picks: dict[Reading, Counter[str]] = defaultdict(Counter)
    for (treebank, token), count in counts.items():
        if token not in taken:
            refused[token], taken[token] = _verdicts(token, parses_of(token.form))
        for reading in refused[token] | taken[token]:
            # An ending counts once for each word that has it.
            votes = count if reading.word else 1
            offers[reading][treebank] += votes
            picks[reading][treebank] += votes * (reading in taken[token])

    automatic = {treebank for treebank, token in counts if token.parse and not token.upos}
    blind: dict[str, set[Reading]] = defaultdict(set)
    for reading, offered in offers.items():
        for treebank in offered if len(offered) > 1 and picks[reading].total() else ():
            is_whole = treebank in automatic and fold(reading.word) == reading.choice.rstrip("+")
            limits = _WHOLE_WORDS if is_whole else _LEMMAS if reading.word else _ENDINGS
            if _is_blind(treebank, offered, picks[reading], limits):
                blind[treebank].add(reading)

    def kept(treebank: str, token: Labelled) -> Labelled:
        # One with both a parse and a class is from a sentence that was read for this purpose.
        is_doubtful = not (token.parse and token.upos) and bool(refused[token] & blind[treebank])
        is_doubtful = is_doubtful or _misses_a_name(token, parses_of(token.form))
        return Labelled(token.form) if is_doubtful else token

    verdicts = {key: kept(*key) for key in counts}
    return [(name, [verdicts[name, token] for token in tokens]) for name, tokens in sentences]


def _misses_a_name(token: Labelled, parses: list[Parse]) -> bool:
    """Whether a .parses file has a common noun for what is a name, or may be one.

    Its parser makes a bare noun of any word that it does not know, and its tagger ignores capitals.
    """
    if not token.parse or token.upos or not token.form[:1].isupper():
        return False
    root, tags = split_oflazer(token.parse)
    if not tags.startswith(f"+{NOUN}+") or PROPER in tags:
        return False
    roots = {(fold(entry_of(parse)), PROPER in parse.tags) for parse in parses}
    return (root, True) in roots or (root == fold(token.form) and (root, False) not in roots)


def _verdicts(token: Labelled, parses: list[Parse]) -> tuple[set[Reading], set[Reading]]:
    """The readings that a label rules out, and those that it demands."""
    right = agreeing(token, parses) if len(parses) > 1 else []
    if not right or any(parse.upos == UD_NAME for parse in right):
        return set(), set()
    word = lower(token.form)
    allowed = [_readings(word, parse) for parse in right]
    offered = [_readings(word, parse) for parse in parses]
    demanded = set.intersection(*allowed) - set.intersection(*offered)
    return set.union(*offered) - set.union(*allowed), demanded


def _is_blind(treebank: str, offers: Counter[str], picks: Counter[str], limits: Limits) -> bool:
    votes = {name: min(count, _MOST_VOTES) for name, count in offers.items() if name != treebank}
    total = sum(votes.values())
    share = sum(vote * picks[name] / offers[name] for name, vote in votes.items()) / total
    return (
        min(offers[treebank], total) >= limits.least_offers
        and share > limits.usual
        and picks[treebank] < limits.shunned * share * offers[treebank]
    )

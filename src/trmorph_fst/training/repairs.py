"""Bringing labelled sentences to one token for each written word, with all that is known of it."""

from collections.abc import Callable

from trmorph_fst.kernel.parse import Parse
from trmorph_fst.runtime.fields import fields_of
from trmorph_fst.spec.tags import UD_AUXILIARY, UD_PARTICLE
from trmorph_fst.tagging.labelled import Labelled

# Each with the name of its treebank.
Sentences = list[tuple[str, list[Labelled]]]
ParsesOf = Callable[[str], list[Parse]]


def with_copies_merged(sentences: Sentences) -> Sentences:
    """A sentence that a treebank has both as .parses and as .conllu is kept once, with both."""

    def key(treebank: str, tokens: list[Labelled]) -> tuple[str, ...]:
        return (treebank, *(token.form for token in tokens))

    parsed = {key(*sentence): sentence[1] for sentence in sentences if _is_parsed(sentence[1])}
    copied = {key(*sentence) for sentence in sentences if not _is_parsed(sentence[1])}
    merged = []
    for treebank, tokens in sentences:
        own = key(treebank, tokens)
        if own not in parsed or own not in copied:
            merged.append((treebank, tokens))
        elif not _is_parsed(tokens):
            pairs = zip(tokens, parsed[own], strict=True)
            merged.append((treebank, [token._replace(parse=copy.parse) for token, copy in pairs]))
    return merged


def _is_parsed(tokens: list[Labelled]) -> bool:
    return any(token.parse for token in tokens)


def with_clitics_joined(sentences: Sentences, parses_of: ParsesOf) -> Sentences:
    """Some files write a copula or -ki as a token of its own, with no range line: evde yim."""
    joined: Sentences = []
    for treebank, tokens in sentences:
        words: list[Labelled] = []
        for token in tokens:
            if words and _is_suffix(words[-1], token, parses_of):
                words[-1] = words[-1]._replace(form=words[-1].form + token.form, is_split=True)
            else:
                words.append(token)
        joined.append((treebank, words))
    return joined


def _is_suffix(host: Labelled, token: Labelled, parses_of: ParsesOf) -> bool:
    if token.lemma or token.upos not in (UD_AUXILIARY, UD_PARTICLE):
        return False
    parses = parses_of(host.form + token.form)
    if token.upos == UD_AUXILIARY:
        return bool(parses)
    # A particle may spell an inflection by chance: ev de, evde.
    derivations = (
        letters
        for parse in parses
        for morpheme, letters in fields_of(parse).pieces(parse)
        if morpheme[0] == "-"
    )
    return any(letters and token.form.startswith(letters) for letters in derivations)

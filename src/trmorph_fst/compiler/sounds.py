"""The sound rules of sounds.toml, each compiled with cdrewrite."""

import re
from dataclasses import dataclass
from typing import Any

import pynini

from trmorph_fst.compiler import fsts
from trmorph_fst.compiler.alphabet import Alphabet, TomlFile

_TOKEN = re.compile(r"[()|*]|[^\s()|*]+")

# Minimising after a rule pays only when the rule has multiplied the states by this much.
_GROWTH = 1.3


@dataclass(frozen=True)
class SoundRule:
    name: str
    says: str
    turkish: str
    examples: dict[str, str]
    steps: list[pynini.Fst]


class _Context:
    """Reads one side of a rule's context, looking past `gap` between its items."""

    def __init__(self, text: str, edge: str, gap: pynini.Fst, alphabet: Alphabet) -> None:
        self._tokens = _TOKEN.findall(text)[::-1]
        self._edge, self._gap, self._alphabet = edge, gap, alphabet

    def compile(self) -> pynini.Fst:
        context = self._choice()
        if self._tokens:
            raise ValueError(f"unexpected {self._tokens[-1]}")
        return context.optimize()

    def _choice(self) -> pynini.Fst:
        rows = [self._row()]
        while self._take("|"):
            rows.append(self._row())
        return pynini.union(*rows)

    def _row(self) -> pynini.Fst:
        row = pynini.accep("")
        while self._tokens and self._tokens[-1] not in ("|", ")"):
            item = self._item()
            row += item.closure() if self._take("*") else item
        return row

    def _item(self) -> pynini.Fst:
        if self._take("("):
            group = self._choice()
            if not self._take(")"):
                raise ValueError("a bracket is not closed")
            return group
        if self._take("#"):
            item = pynini.accep(self._edge)
        else:
            item = fsts.any_of(self._alphabet.labels(self._alphabet.expand(self._tokens.pop())))
        # The gap goes on the side that faces the change.
        return item + self._gap if self._edge == "[BOS]" else self._gap + item

    def _take(self, token: str) -> bool:
        found = self._tokens[-1:] == [token]
        if found:
            self._tokens.pop()
        return found


def _changes(text: str, alphabet: Alphabet) -> pynini.Fst:
    pairs = []
    for change in text.split(","):
        old, arrow, new = change.partition("->")
        targets = [0] if new.strip() == "0" else alphabet.labels(alphabet.expand(new))
        if not arrow or not old.strip() or len(targets) != 1:
            raise ValueError("expected symbols, then ->, then one symbol or 0")
        pairs += [(label, targets[0]) for label in alphabet.labels(alphabet.expand(old))]
    return fsts.one_of(pairs)


def _run_of(symbols: list[str], alphabet: Alphabet) -> pynini.Fst:
    return fsts.any_of(alphabet.labels(symbols)).closure().optimize()


def _step(variants: list[str], ignore: str, alphabet: Alphabet) -> pynini.Fst:
    gap = _run_of(alphabet.expand(ignore), alphabet)
    step = anything = _run_of(alphabet.lexical, alphabet)
    for text in variants:
        changes, has_context, context = text.partition("/")
        if has_context and context.count("_") != 1:
            raise ValueError("a context needs one _")
        left, _, right = context.partition("_")
        rewrite = pynini.cdrewrite(
            _changes(changes, alphabet),
            _Context(left, "[BOS]", gap, alphabet).compile(),
            _Context(right, "[EOS]", gap, alphabet).compile(),
            anything,
            direction="sim",
        )
        step = fsts.minimal(step @ rewrite.arcsort("ilabel"))
    return step.arcsort("ilabel")


def _rule(file: TomlFile, table: dict[str, Any], alphabet: Alphabet) -> SoundRule:
    name = file.text(table, "name")
    rewrites = table.get("rewrite")
    if not (rewrites and isinstance(rewrites, list) and all(isinstance(r, str) for r in rewrites)):
        raise file.error(name, f"the rule {name} needs rewrite = [...]")
    steps = []
    for text in rewrites:
        variants = [text.replace("$", one) for one in file.text(table, "each", "$").split()]
        try:
            steps.append(_step(variants, file.text(table, "ignore", "Gap"), alphabet))
        except (ValueError, RecursionError) as error:
            raise file.error(text, f"in the rule {name}: {error}") from None
    says = file.text(table, "says")
    return SoundRule(
        name, says, file.text(table, "turkish", says), file.texts(table, "examples"), steps
    )


def read_guess_filter(file: TomlFile, alphabet: Alphabet) -> pynini.Fst:
    """The lexical forms that a guess may have: all but those that [guesses] rules out."""
    table = file.data.get("guesses", {})
    contexts = table.get("never", []) if isinstance(table, dict) else None
    if not (isinstance(contexts, list) and all(isinstance(text, str) for text in contexts)):
        raise file.error("guesses", "[guesses] needs never = [...]")
    allowed = anything = _run_of(alphabet.lexical, alphabet)
    for text in contexts:
        try:
            if "#" in text:
                raise ValueError("the edge of the word cannot be named here")
            gap = _run_of(alphabet.expand("Gap"), alphabet)
            context = _Context(text, "[EOS]", gap, alphabet).compile()
        except (ValueError, RecursionError) as error:
            raise file.error(text, f"in [guesses]: {error}") from None
        allowed = (allowed - (anything + context + anything).optimize()).optimize()
    return allowed.arcsort("ilabel")


def read_sound_rules(file: TomlFile, alphabet: Alphabet) -> list[SoundRule]:
    tables = file.data.get("rule")
    if not (isinstance(tables, list) and all(isinstance(table, dict) for table in tables)):
        raise file.error("rule", "expected [[rule]] sections")
    rules = [_rule(file, table, alphabet) for table in tables]
    names = [rule.name for rule in rules]
    for name in names:
        if names.count(name) > 1:
            raise file.error(name, f"two rules are named {name}")
    return rules


def erase_silent(alphabet: Alphabet, keep: tuple[str, ...] = ()) -> pynini.Fst:
    """The last step: only letters are written. An archiphoneme left over blocks its word."""
    written = alphabet.labels([*alphabet.letters, *keep])
    silent = alphabet.labels(symbol for symbol in alphabet.silent if symbol not in keep)
    return fsts.each([*zip(written, written, strict=True), *((label, 0) for label in silent)])


def apply_rules(lexical: pynini.Fst, rules: list[SoundRule]) -> pynini.Fst:
    """Compose the rules onto a transducer one by one: with each other first, they blow up."""
    for rule in rules:
        before = lexical.num_states()
        for step in rule.steps:
            lexical = lexical @ step
        if lexical.num_states() > _GROWTH * before:
            lexical = fsts.minimal(lexical)
    return lexical

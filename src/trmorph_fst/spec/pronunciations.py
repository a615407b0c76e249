"""grammar/pronunciations.tsv: how a name or an abbreviation that is not listed may be said."""

import re
from collections.abc import Iterable

from trmorph_fst.base.letters import lower
from trmorph_fst.spec.entries import EntryRules
from trmorph_fst.spec.rows import Row, nearest
from trmorph_fst.spec.tags import ABBREVIATION

# The marks for the last vowel and the last sound that are heard.
Sound = tuple[str, ...]

_KINDS = ("spelt", "foreign", "vowel", "ending", "letter", "english")
_SPELT, _FOREIGN, _VOWEL, _ENDING, _LETTER, _ENGLISH = _KINDS


class Pronunciations:
    def __init__(self, rows: Iterable[Row], rules: EntryRules) -> None:
        self._rules = rules
        self._rows: dict[str, list[tuple[re.Pattern[str], list[str]]]] = {k: [] for k in _KINDS}
        for row in rows:
            kind, pattern, values = row.columns("kind, pattern, values", 2)
            if kind not in _KINDS:
                raise row.error(f"unknown kind {kind}{nearest(kind, _KINDS)}")
            if bool(values) == (kind in (_SPELT, _FOREIGN)):
                raise row.error(f"the kind {kind} {'takes no' if values else 'needs'} values")
            for mark in values.split() if kind in (_VOWEL, _ENDING) else ():
                if mark not in rules.marks:
                    raise row.error(f"unknown mark {mark}{nearest(mark, rules.marks)}")
            self._rows[kind].append((row.letter_pattern(pattern), values.split()))

    def is_foreign(self, name: str) -> bool:
        """Whether the spelling leaves it open how the name is said."""
        return not self._found(_SPELT, name) and bool(self._found(_FOREIGN, name))

    def is_plainly_foreign(self, name: str) -> bool:
        """Whether more than its ending looks foreign. Many a Turkish name ends as Alper does."""
        patterns = [pattern for pattern, _ in self._rows[_FOREIGN] if "$" not in pattern.pattern]
        return self.is_foreign(name) and any(pattern.search(_small(name)) for pattern in patterns)

    def of_foreign(self, name: str) -> list[Sound]:
        """The sounds that a foreign name with this spelling can have."""
        limits = self._found(_VOWEL, name)[:1] + self._found(_ENDING, name)[:1]
        sounds = self._rules.sounds()
        return [sound for sound in sounds if all({*sound} & {*marks} for marks in limits)]

    def of_letters(self, abbreviation: str) -> list[Sound]:
        """Its sounds when it is read letter by letter."""
        found = self._found(_LETTER, abbreviation)
        found += self._found(_ENGLISH, abbreviation) if abbreviation.isascii() else []
        names = (name for names in found for name in names)
        return [self._rules.entry("", ABBREVIATION, say=name).marks for name in names]

    def _found(self, kind: str, text: str) -> list[list[str]]:
        text = _small(text)
        return [values for pattern, values in self._rows[kind] if pattern.search(text)]


def _small(text: str) -> str:
    # An I among ASCII letters is no sign of Turkish: Isaac, WIFI.
    return (text.lower() if text.isascii() else lower(text)).rstrip(".")

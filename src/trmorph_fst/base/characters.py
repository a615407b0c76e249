"""The sets of grammar/characters.tsv."""

from trmorph_fst.base.sources import shipped_sources
from trmorph_fst.errors import InputError

_NAMES = (
    "vowels",
    "apostrophes",
    "circumflexes",
    "stops",
    "quotes",
    "closing-marks",
    "small",
    "capitals",
    "look-alikes",
    "foreign-letters",
)


def _read() -> dict[str, list[str]]:
    # The reader of all other files needs these sets, so this one is plain UTF-8.
    path = shipped_sources() / "grammar" / "characters.tsv"
    sets: dict[str, list[str]] = {name: [] for name in _NAMES}
    for number, line in enumerate(path.read_text("utf-8-sig").splitlines(), 1):
        name, *members = line.split() or ["#"]
        if name in sets:
            sets[name] += members
        elif not name.startswith("#"):
            raise InputError.at(path, number, f"unknown set {name}; there are {', '.join(_NAMES)}")
    return sets


_SETS = _read()
VOWELS = "".join(_SETS["vowels"])
APOSTROPHES = "".join(_SETS["apostrophes"])
PLAIN_VOWELS = {pair[0]: pair[-1] for pair in _SETS["circumflexes"]}
STOPS = frozenset(_SETS["stops"])
# For each opening quotation mark or bracket, the marks that may close it.
CLOSERS = {group[0]: group[1:] for group in _SETS["quotes"]}
CLOSING_MARKS = frozenset(_SETS["closing-marks"])
SMALL = "".join(_SETS["small"])
CAPITALS = "".join(_SETS["capitals"])
LOOK_ALIKES = dict(pair.partition("=")[::2] for pair in _SETS["look-alikes"])
FOREIGN_LETTERS = "".join(_SETS["foreign-letters"])

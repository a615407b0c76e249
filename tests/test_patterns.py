"""Python before 3.11.5, which Debian 12 has, misreads (?:...)*+. It reads (?>...)*+ rightly."""

import pkgutil
import re
from importlib import import_module
from re import _constants as kinds
from re import _parser as parser

import trmorph_fst
from trmorph_fst.morphology import default, engine_of
from trmorph_fst.spec.tokens import read_token_patterns

SAFE = (kinds.IN, kinds.LITERAL, kinds.NOT_LITERAL, kinds.ANY, kinds.ATOMIC_GROUP)


def is_misread(node):
    if isinstance(node, tuple) and node and node[0] is kinds.POSSESSIVE_REPEAT:
        body = node[1][2]
        if len(body) != 1 or body[0][0] not in SAFE:
            return True
    return isinstance(node, tuple | list | parser.SubPattern) and any(map(is_misread, node))


def patterns_of_modules():
    for module in pkgutil.walk_packages(trmorph_fst.__path__, "trmorph_fst."):
        if module.name.endswith("__main__"):
            continue
        try:
            values = vars(import_module(module.name)).values()
        except (ImportError, trmorph_fst.TrmorphError):
            continue  # Its extra is not installed.
        yield from (value for value in values if isinstance(value, re.Pattern))


def test_the_check_tells_the_two_apart():
    assert is_misread(parser.parse("x|(?:ab?c)*+"))
    assert not is_misread(parser.parse("x++|(?>ab?c)*+"))


def test_no_pattern_repeats_a_plain_group_possessively():
    rows = engine_of(default()).analyzer.table.rows("tokens.tsv")
    patterns = [*patterns_of_modules(), *map(re.compile, read_token_patterns(rows, {"a."}, {"b."}))]
    assert len(patterns) > 50
    assert [p.pattern for p in patterns if is_misread(parser.parse(p.pattern, p.flags))] == []

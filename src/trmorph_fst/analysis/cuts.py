"""Where a root that is not listed may end and its suffixes begin."""

import re

from trmorph_fst.base.letters import APOSTROPHE

# Each has the root and then the ending as its groups: Zorbakent 'te, 3 te.
AT_APOSTROPHE = re.compile(rf"(.+)({APOSTROPHE.pattern}[^\W\d_]+)", re.DOTALL)
BEFORE_LETTERS = re.compile(r"(.*[\W\d])([^\W\d_]+)", re.DOTALL)

import re

from trmorph_fst.base.sources import PACKAGE
from trmorph_fst.storage.fingerprint import SHAPING_PACKAGES, fingerprint


def test_the_digest_covers_all_that_the_compiler_imports():
    imported = {
        package
        for shaping in SHAPING_PACKAGES
        for path in (PACKAGE / shaping).rglob("*.py")
        for package in re.findall(r"from trmorph_fst\.(\w+)", path.read_text("utf-8"))
    }
    assert "compiler" in imported
    assert imported - {"errors"} <= set(SHAPING_PACKAGES)


def test_the_digest_follows_the_sources_but_not_their_line_ends(sources):
    words = sources / "lexicon/words.tsv"
    before = fingerprint(sources)
    words.write_bytes(words.read_bytes().replace(b"\n", b"\r\n"))
    assert fingerprint(sources) == before
    words.write_bytes(words.read_bytes() + b"masa\tNoun\n")
    assert fingerprint(sources) != before

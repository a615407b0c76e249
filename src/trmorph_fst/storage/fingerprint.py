"""The digest by which a table in a checkout is known to be stale."""

from pathlib import Path

from trmorph_fst.base.sources import PACKAGE

# The compiler and all that it imports.
SHAPING_PACKAGES = ("compiler", "spec", "storage", "base")


def fingerprint(root: Path) -> str:
    """A digest of all that a build depends on."""
    import hashlib

    digest = hashlib.sha256()
    for folder in (root / "grammar", root / "lexicon", *(PACKAGE / p for p in SHAPING_PACKAGES)):
        files = [path for path in folder.rglob("*") if path.suffix in (".tsv", ".toml", ".py")]
        for name in sorted(path.relative_to(folder).as_posix() for path in files):
            content = (folder / name).read_bytes().replace(b"\r\n", b"\n")
            digest.update(f"{name}\0{len(content)}\0".encode() + content)
    return digest.hexdigest()

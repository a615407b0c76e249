"""Where the grammar, the lexicon and what is built from them lie."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
PACKAGE_DATA = PACKAGE / "data"


def checkout() -> Path | None:
    """The project's folder, when the package runs from it."""
    root = PACKAGE.parent.parent
    inside = PACKAGE.parent.name == "src" and (root / "grammar" / "sounds.toml").is_file()
    return root if inside else None


def shipped_sources() -> Path:
    """The folder that holds this release's grammar/ and lexicon/."""
    return checkout() or PACKAGE_DATA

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


def fingerprint(root: Path) -> str:
    """A digest of all that a build depends on, the compiler included."""
    import hashlib

    digest = hashlib.sha256()
    folders = (root / "grammar", root / "lexicon", PACKAGE / "compiler")
    for folder in folders:
        files = [path for path in folder.rglob("*") if path.suffix in (".tsv", ".toml", ".py")]
        for name in sorted(path.relative_to(folder).as_posix() for path in files):
            content = (folder / name).read_bytes().replace(b"\r\n", b"\n")
            digest.update(f"{name}\0{len(content)}\0".encode() + content)
    return digest.hexdigest()

"""A word's parses as a Graphviz graph."""

from trmorph_fst.kernel.parse import Parse, entry_of
from trmorph_fst.runtime.fields import fields_of


def _quoted(*lines: str) -> str:
    escaped = (
        line.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") for line in lines
    )
    return '"' + "\\n".join(escaped) + '"'


def dot(word: str, parses: list[Parse]) -> str:
    """A tree with a path for each parse; an arc has a piece of the word above its morpheme."""
    lines = [
        "digraph parses {",
        "rankdir=LR",
        f"label={_quoted(word)}",
        'node [shape=circle, label="", width=0.2]',
        "0",
    ]
    nodes: dict[tuple[int, str], int] = {}
    for parse in parses:
        node = 0
        for index, (morpheme, piece) in enumerate(fields_of(parse).pieces(parse)):
            label = _quoted(piece or "·", morpheme if index else entry_of(parse) + morpheme)
            if (node, label) not in nodes:
                nodes[node, label] = len(nodes) + 1
                lines.append(f"{node} -> {len(nodes)} [label={label}]")
            node = nodes[node, label]
        lines.append(f"{node} [shape=doublecircle]")
    return "\n  ".join(lines) + "\n}\n"

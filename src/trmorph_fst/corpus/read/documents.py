"""A document on its way through the steps, and the shard files that hold them meanwhile."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from trmorph_fst.base.output import replacing

# Why a document is dropped, in the order of the steps.
UNREADABLE = "unreadable"
TOO_LARGE = "too-large"
HTTP_ERROR = "http-error"
NOT_TEXT = "not-text"
EMPTY = "empty"
NOT_TURKISH = "not-turkish"
DUPLICATE = "duplicate"
TOO_SHORT = "too-short"
UNPARSED = "unparsed"


@dataclass
class Document:
    source: str  # the file, with the line or the number of the record
    url: str = ""
    text: str = ""
    was_html: bool = False
    dropped: str = ""
    detail: str = ""
    lines: dict[str, int] = field(default_factory=dict)  # how many met each fate

    def drop(self, reason: str, detail: str = "") -> "Document":
        self.text, self.dropped, self.detail = "", reason, detail
        return self

    def keep_lines(self, before: list[str], after: list[str], reason: str) -> None:
        """Note the lines that a step dropped. With none left, the document goes for that reason."""
        if len(after) < len(before):
            self.lines[reason] = len(before) - len(after)
        self.text = "\n".join(after)
        if not after:
            self.drop(reason)


def write_shard(path: Path, documents: Iterable[Document]) -> None:
    with replacing(path) as stream:
        for document in documents:
            # JSON input can hold half of a surrogate pair.
            row = json.dumps(vars(document), ensure_ascii=False)
            stream.write(row.encode("utf-8", "surrogatepass") + b"\n")


def read_shard(path: Path) -> list[Document]:
    with path.open("rb") as stream:
        return [Document(**json.loads(row)) for row in stream]

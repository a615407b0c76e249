"""What make.py gave the release, which the tests need again."""

from pathlib import Path

from corpus.sites import page

HERE = Path(__file__).resolve().parent
STORED = HERE / "stored-0.1.0.tar.xz"
INTERFACE = HERE / "interface-0.1.0.txt"

TEXT = "Çocuklar okula gelmedi. Kitapları masaya koydum."
LEMMAS = ["çocuk", "okul", "gel", ".", "kitap", "masa", "koy", "."]

PAGES = {
    "/": "Çocuklar bu sabah okula çok erken geldiler ve bahçede oyun oynadılar.",
    "/a": "Öğretmen kitapları masaya koydu ve öğrencilerine güzel bir öykü okudu.",
    "/b": "Akşam olunca herkes evine döndü, sokaklarda hiç kimse kalmadı.",
    "/c": "Yarın hava güzel olursa arkadaşlarımızla birlikte denize gideceğiz.",
}
# The stored crawl holds the first two pages. This one failed, and the last was still waiting.
FAILED_PAGE = "/b"
LINKS = ("/b", "/gone", "/a", "/c")
CLEANING = ("--min-length", "10", "--workers", "1")


def site(path):
    return page(*LINKS, text=PAGES[path]) if path in PAGES else None

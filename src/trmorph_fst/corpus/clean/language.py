"""Telling Turkish by its letter sequences, with the quadgram tables of CLD2."""

import pycld2

# CLD2's sums overflow on a line of many megabytes.
_JUDGED = 100_000


def turkish_percent(line: str) -> int:
    """How much of a tidy line is Turkish."""
    # Without bestEffort, CLD2 gives no answer for most short lines.
    languages = pycld2.detect(line[:_JUDGED], isPlainText=True, bestEffort=True)[2]
    percent: int = sum(percent for _, code, percent, _ in languages if code == "tr")
    return percent

"""What the training files, the texts and wordfreq show of each word."""

import re
from collections import Counter, defaultdict
from pathlib import Path

import wordfreq

from trmorph_fst.base.letters import lower
from trmorph_fst.base.textfile import TextFile
from trmorph_fst.tagging.labelled import Labelled, read_labelled

_QUOTED = re.compile(r"([^\W\d_]+)['’]([a-zçğıöşü]+)")


class Evidence:
    def __init__(self, data: Path) -> None:
        self.frequency: dict[str, float] = wordfreq.get_frequency_dict("tr")
        self.tokens: list[Labelled] = []
        sentences = [
            line.split() for line in TextFile(data / "text" / "wikipedia-sentences.txt").lines()
        ]
        for path in sorted((data / "train").iterdir()):
            for sentence in read_labelled(path):
                self.tokens += sentence
                sentences.append([token.form for token in sentence])
        self.lower_case: Counter[str] = Counter()
        # Written with a capital where no sentence starts, or before an apostrophe.
        self.capitalised: Counter[str] = Counter()
        self.endings: dict[str, Counter[str]] = defaultdict(Counter)
        for words in sentences:
            for at, word in enumerate(words):
                if quoted := _QUOTED.fullmatch(word):
                    self.endings[lower(quoted[1])][quoted[2]] += 1
                    self.capitalised[quoted[1]] += 1
                elif word.islower():
                    self.lower_case[word] += 1
                elif at and words[at - 1][-1].isalnum():
                    self.capitalised[word] += 1
        for word in self.frequency:
            if quoted := _QUOTED.fullmatch(word):
                self.endings[quoted[1]][quoted[2]] += 2
        vocabulary = TextFile(data / "text" / "vocabulary.txt").lines()
        # Every word seen in lower case, however rare.
        self.words = {*self.frequency, *self.lower_case, *(line.strip() for line in vocabulary)}

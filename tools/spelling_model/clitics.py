"""Training the classifier of spelling/clitics.py, on how edited text writes each place."""

from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np
from scipy import sparse
from sklearn.linear_model import LogisticRegression

from trmorph_fst.kernel.counts import pair_key, text_key
from trmorph_fst.spelling.clitics import Clitics
from trmorph_fst.storage.spelling import WEIGHT_STEPS, ZERO

# A feature needs this many places, and this weight, to be kept.
_LEAST_PLACES = 3
_LEAST_WEIGHT = 0.04
_INVERSE_PENALTY = 0.3

# The keys of a place's features, its measures, and whether it was written apart.
Example = tuple[list[int], list[float], bool]


def examples(clitics: Clitics, sentences: Iterable[list[str]]) -> dict[str, list[Example]]:
    found = defaultdict(list)
    for words in sentences:
        for ways, start, stop in clitics.places(words):
            features, measures = clitics.evidence(ways, words, start, stop)
            keys = [pair_key(text_key(ways.kind), text_key(feature)) for feature in features]
            found[ways.kind].append((keys, measures, stop - start > 1))
    return found


def fit(places: list[Example]) -> tuple[dict[int, int], list[float]]:
    """The weights of the features as a table, and the slopes of the measures."""
    counts = Counter(key for keys, _, _ in places for key in keys)
    kept = (key for key, count in counts.items() if count >= _LEAST_PLACES)
    columns = {key: column for column, key in enumerate(kept)}
    rows = [[columns[key] for key in keys if key in columns] for keys, _, _ in places]
    starts = np.cumsum([0, *map(len, rows)])
    features = sparse.csr_matrix((np.ones(starts[-1]), np.concatenate(rows), starts))
    features.sum_duplicates()
    measures = sparse.csr_matrix([measures for _, measures, _ in places])
    learner = LogisticRegression(
        C=_INVERSE_PENALTY, fit_intercept=False, solver="liblinear", random_state=0
    )
    learner.fit(sparse.hstack([features, measures]).tocsr(), [apart for _, _, apart in places])
    weights = learner.coef_[0].tolist()
    table = {
        key: ZERO + round(weights[column] * WEIGHT_STEPS)
        for key, column in columns.items()
        if abs(weights[column]) >= _LEAST_WEIGHT
    }
    return table, [round(slope, 4) for slope in weights[len(columns) :]]

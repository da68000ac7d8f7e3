"""The learned part: boosted decision trees, stored as plain arrays."""

from __future__ import annotations

from functools import cache

import numpy as np
from numpy.typing import NDArray

from extractor.lexicon.table import DATA, shipped
from extractor.rules.capitalisation import features
from extractor.rules.capitalisation.text import Kind, Word

TALLIES = "case-tallies"
CAPITAL, ACRONYM = "case-capital", "case-acronym"


class Trees:
    """All trees' nodes in one row. A leaf points to itself and holds its score as `value`."""

    def __init__(self, name: str) -> None:
        with np.load(DATA / f"{name}.npz") as stored:
            self._arrays: dict[str, NDArray[np.float32]] = dict(stored)

    def log_odds(self, rows: NDArray[np.float32]) -> list[float]:
        feature, value = self._arrays["feature"], self._arrays["value"]
        steps = self._arrays["steps"]
        nodes = np.tile(self._arrays["roots"].astype(np.intp), (len(rows), 1))
        for _ in range(int(self._arrays["depth"])):
            seen = np.take_along_axis(rows, feature[nodes].astype(np.intp), axis=1)
            nodes += steps[nodes, (seen > value[nodes]).astype(np.intp)].astype(np.intp)
        return [float(score) for score in value[nodes].sum(axis=1) + self._arrays["baseline"]]


@cache
def _trees(name: str) -> Trees:
    return Trees(name)


def predict(words: list[Word], language: str, kind: Kind) -> list[tuple[float, float]]:
    """For each word, the log-odds that it starts with a capital, and that it is all capitals."""
    described = features.describe(words, language, kind)
    tallied = features.tallied(features.patterns(words, language, kind), shipped(TALLIES).get)
    rows = np.hstack([described, tallied]).astype(np.float32)
    return list(zip(_trees(CAPITAL).log_odds(rows), _trees(ACRONYM).log_odds(rows), strict=True))

"""Learn from real pages how likely an element of a draft is right."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from sklearn.linear_model import LogisticRegression

from extractor.tagging.arrays import Floats, sigmoid
from extractor.tagging.confidence import ELEMENTS

# Without real pages: trust span, rivals, page and reading, in the order of confidence.py.
_GENERAL = [-2.5, 1.0, 1.0, 0.5, 1.0, 0, 0, 0, 0, 0, 0, 0, 0, 0]
UNCALIBRATED: Floats = np.array([*_GENERAL, *[0] * len(ELEMENTS)], dtype=np.float32)


def calibrate(rows: Sequence[Floats], right: Sequence[bool], prior: Floats) -> Floats:
    """A logistic regression that leans on the prior, so that a few pages cannot swing it."""
    if not rows:
        return prior
    features = np.array(rows)
    believed = sigmoid(features @ prior)
    worth = (40 if np.array_equal(prior, UNCALIBRATED) else 300) / len(rows)  # in judged elements
    learner = LogisticRegression(C=0.5, max_iter=1000).fit(
        np.tile(features[:, 1:], (3, 1)),
        np.concatenate([right, np.ones(len(rows)), np.zeros(len(rows))]),
        np.concatenate([np.ones(len(rows)), worth * believed, worth * (1 - believed)]),
    )
    return np.concatenate([learner.intercept_, learner.coef_[0]]).astype(np.float32)

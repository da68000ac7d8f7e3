"""The fitted learners as plain arrays. scikit-learn fits them; applying them needs numpy alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from extractor.tagging.arrays import Floats, Hashed


@dataclass(frozen=True)
class Linear:
    """One-against-the-rest logistic regression over hashed features."""

    weights: Floats  # buckets x classes
    bias: Floats

    def predict(self, rows: Hashed) -> Floats:
        terms = self.weights[rows.buckets] * rows.values[:, None]
        odds = _sigmoid(np.add.reduceat(terms, rows.starts[:-1]) + self.bias)
        return odds if odds.shape[1] == 1 else odds / odds.sum(1, keepdims=True)


@dataclass(frozen=True)
class Network:
    """A multilayer perceptron. With one output it gives the probability of yes."""

    weights: list[Floats]
    biases: list[Floats]

    def predict(self, rows: Floats) -> Floats:
        for weights, bias in zip(self.weights[:-1], self.biases, strict=False):
            rows = np.maximum(rows @ weights + bias, 0)
        scores = rows @ self.weights[-1] + self.biases[-1]
        if scores.shape[1] == 1:
            return _sigmoid(scores)
        odds: Floats = np.exp(scores - scores.max(1, keepdims=True))
        odds /= odds.sum(1, keepdims=True)
        return odds


def _sigmoid(scores: Floats) -> Floats:
    odds: Floats = 1 / (1 + np.exp(-np.clip(scores, -30, 30)))
    return odds

"""Fit the learners with scikit-learn and hand them over as plain arrays."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.linear_model import SGDClassifier
from sklearn.neural_network import MLPClassifier

from extractor.tagging.arrays import BUCKETS, Floats, Hashed, Ints
from extractor.tagging.learners import Linear, Network

_BATCH = 256
_CHUNK = 32 * _BATCH


def sparse(parts: Sequence[Hashed]) -> csr_matrix:
    lengths = np.concatenate([[0], *(np.diff(part.starts) for part in parts)])
    values = np.concatenate([part.values for part in parts])
    buckets = np.concatenate([part.buckets for part in parts])
    return csr_matrix((values, buckets, np.cumsum(lengths)), shape=(len(lengths) - 1, BUCKETS))


def fit_linear(
    rows: csr_matrix, targets: Ints, classes: int, seed: int, start: Linear | None = None
) -> Linear:
    """With two classes the result has one column, for the second."""
    columns = [1] if classes == 2 else range(classes)
    weights = np.zeros((BUCKETS, len(columns)), dtype=np.float32)
    bias = np.full(len(columns), -12, dtype=np.float32)  # for a class that the data lacks
    if start:
        weights, bias = start.weights.copy(), start.bias.copy()
    for column, number in enumerate(columns):
        if len(np.unique(targets == number)) == 2:
            learner = SGDClassifier(
                loss="log_loss",
                alpha=1e-7 if start else 2e-6,
                learning_rate="constant",
                eta0=0.02 if start else 0.04,
                max_iter=3,
                tol=None,
                random_state=seed,
            )
            given = {"coef_init": weights[:, column].copy(), "intercept_init": bias[column]}
            learner.fit(rows, targets == number, **(given if start else {}))
            weights[:, column], bias[column] = learner.coef_[0], learner.intercept_[0]
    return Linear(weights, bias)


def mean_linear(models: Sequence[Linear]) -> Linear:
    return Linear(np.mean([m.weights for m in models], 0), np.mean([m.bias for m in models], 0))


def fit_network(
    rows: Floats,
    targets: Ints,
    classes: int,
    start: Network | tuple[int, ...],
    *,
    epochs: int,
    seed: int,
    rate: float = 1e-3,
    dropout: float = 0.1,
) -> Network:
    """Go on from a network, or from chance with hidden layers of the given sizes.

    Inputs are dropped at random, so that no single cue decides, and the weights of the second half
    of the run are averaged. Both make the result steadier on pages unlike the training data.
    """
    rng = np.random.default_rng(seed)
    hidden = tuple(map(len, start.biases[:-1])) if isinstance(start, Network) else start
    learner = MLPClassifier(
        hidden, alpha=0.01, learning_rate_init=rate, random_state=seed, shuffle=False
    )
    first = rng.permutation(len(rows))[:_BATCH]  # one step, which makes the learner's arrays
    learner.set_params(batch_size=len(first))
    learner.partial_fit(rows[first].astype(np.float32), targets[first], classes=np.arange(classes))
    live = [*learner.coefs_, *learner.intercepts_]
    if isinstance(start, Network):
        for ours, given in zip(live, [*start.weights, *start.biases], strict=True):
            ours[...] = given
    order = np.concatenate([rng.permutation(len(rows)) for _ in range(epochs)])
    chunks = np.array_split(order, max(len(order) // _CHUNK, 4))
    late = len(chunks) - len(chunks) // 2
    average = [np.zeros_like(array) for array in live]
    usual = rows.mean(0, dtype=np.float32)
    for index, chunk in enumerate(chunks):
        dropped = (
            rng.integers(256, size=(len(chunk), rows.shape[1]), dtype=np.uint8) < 256 * dropout
        )
        learner.set_params(batch_size=min(_BATCH, len(chunk)))
        learner.partial_fit(np.where(dropped, usual, rows[chunk]), targets[chunk])
        for total, array in zip(average, live, strict=True):
            # Weights that decay towards zero become denormal numbers, which are very slow.
            array[np.abs(array) < 1e-12] = 0
            total += array / late * (index >= len(chunks) // 2)
    layers = len(learner.coefs_)
    return Network(average[:layers], average[layers:])

"""Fit the networks with JAX, each in a thread of its own, and hand them over as plain arrays."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from threading import Event
from typing import Any

import jax
import numpy as np

from extractor.tagging.arrays import Floats
from extractor.tagging.layers import Array, Layers, Weights
from extractor.tagging.model import Model
from extractor.tagging.network import VOCABULARY, run
from extractor.training.batches import Row, packed, row_of
from extractor.training.calibration import UNCALIBRATED
from extractor.training.lessons import Exercise
from extractor.training.loss import loss
from extractor.training.material import Progress
from extractor.training.optimiser import OPTIMISER, schedule

NETWORKS = 2
ROWS = 4  # in one step
_REPORTS = 10
_FEWEST_USES = 3  # of a word that gets an embedding


def untrained(exercises: Sequence[Exercise], seed: int) -> Model:
    """Networks drawn by chance, with embeddings for the commonest words of the exercises."""
    used = np.concatenate([np.unique(exercise.features.codes) for exercise in exercises])
    codes, uses = np.unique(used, return_counts=True)
    commonest = np.argsort(-uses, kind="stable")[: VOCABULARY - 1]
    vocabulary = np.sort(codes[commonest[uses[commonest] >= _FEWEST_USES]])
    rng = np.random.default_rng(seed)
    drawn = [_Drawing(rng) for _ in range(NETWORKS)]
    for layers in drawn:
        run(layers, row_of(exercises[:1], vocabulary, rng).inputs)
    return Model(vocabulary, [layers.weights for layers in drawn], UNCALIBRATED)


def fit(
    model: Model,
    exercises: Sequence[Exercise],
    *,
    epochs: int,
    rate: float,
    seed: int,
    progress: Progress | None = None,
) -> Model:
    """`rate` is the highest learning rate."""
    stopped = Event()

    def fit_one(number: int) -> Weights:
        rng = np.random.default_rng([seed, number])
        order = np.concatenate([rng.permutation(len(exercises)) for _ in range(epochs)])
        rows = list(packed(exercises[index] for index in order))
        steps = -(-len(rows) // ROWS)
        weights = jax.tree.map(jax.numpy.array, dict(model.networks[number]))
        state = OPTIMISER.init(weights)
        for step, share in enumerate(schedule(steps)):
            if stopped.is_set():
                break
            chosen = (rows[(step * ROWS + n) % len(rows)] for n in range(ROWS))
            batch = _stacked([row_of(members, model.vocabulary, rng) for members in chosen])
            jax.block_until_ready(state)  # or the batches would pile up ahead of the work
            weights, state = _learn(weights, state, batch, np.float32(rate * share))
            if progress and number == 0 and (step + 1) % max(steps // _REPORTS, 1) == 0:
                progress(f"learning, step {step + 1:,} of {steps:,}")
        return {name: np.array(array) for name, array in weights.items()}

    with ThreadPoolExecutor(len(model.networks)) as pool:
        try:
            return replace(model, networks=list(pool.map(fit_one, range(len(model.networks)))))
        finally:
            stopped.set()  # so that Ctrl-C need not wait for the last step


def _stacked(rows: list[Row]) -> Any:
    return jax.tree.map(lambda *parts: np.stack(parts), *rows)


@partial(jax.jit, donate_argnums=(0, 1))
def _learn(weights: Weights, state: Any, batch: Row, rate: Array) -> tuple[Weights, Any]:
    def add(total: Weights, row: Row) -> tuple[Weights, None]:
        return jax.tree.map(jax.numpy.add, total, jax.grad(loss)(weights, row)), None

    gradient = jax.lax.scan(add, jax.tree.map(jax.numpy.zeros_like, weights), batch)[0]
    change, state = OPTIMISER.update(gradient, state, weights)
    return jax.tree.map(lambda old, by: old - rate * by, weights, change), state


class _Drawing(Layers):
    """Draws each weight when the network first asks for it."""

    def __init__(self, rng: np.random.Generator) -> None:
        self.rng = rng
        self.drawn: dict[str, Floats] = {}
        super().__init__(self.drawn)

    def weight(self, name: str, shape: tuple[int, ...], spread: float) -> Array:
        self.drawn[name] = self.rng.normal(0, spread, shape).astype(np.float32)
        return self.drawn[name]

"""How a gradient becomes a change of the weights."""

from __future__ import annotations

import jax
import numpy as np
import optax
from optax.contrib import MuonDimensionNumbers, scale_by_muon

from extractor.tagging.arrays import Floats
from extractor.tagging.layers import Weights

_READ_THE_INPUT = ("embeddings", "words.weights", "layout.weights")
_WARM_UP = 100  # steps


def _method(weights: Weights) -> dict[str, str]:
    """Muon learns the matrices between hidden layers in fewer steps than Adam does."""
    return {
        name: "muon"
        if array.ndim == 2 and min(array.shape) >= 64 and name not in _READ_THE_INPUT
        else "adam"
        for name, array in weights.items()
    }


_MUON = optax.chain(
    scale_by_muon(
        ns_steps=4,
        weight_dimension_numbers=lambda tree: jax.tree.map(lambda _: MuonDimensionNumbers(), tree),
    ),
    # To the size of Adam's steps, so that one rate serves both.
    optax.stateless_with_tree_map(lambda change, _: change * 0.3 * max(change.shape) ** 0.5),
)
OPTIMISER = optax.chain(
    optax.clip_by_global_norm(1.0),
    optax.partition({"muon": _MUON, "adam": optax.scale_by_adam(b2=0.98)}, _method),
    optax.add_decayed_weights(0.1),
)


def schedule(steps: int) -> Floats:
    """The share of the learning rate at each step: up quickly, then down to nothing."""
    step = np.arange(1, steps + 1)
    shares: Floats = np.minimum(step / min(_WARM_UP, steps / 10), 1 - (step - 1) / steps)
    return shares

"""How wrong the network is on one row, in JAX, which can take the gradient of it."""

from __future__ import annotations

from itertools import count
from typing import Any

import jax
import jax.numpy as jnp
import optax

from extractor.tagging.layers import Array, Layers, Step, Weights
from extractor.tagging.network import Outputs, run
from extractor.training.batches import Row

_BY_ITSELF = 0.3  # the weight of each token's own class beside the whole chain, which steadies it


class Learning(Layers):
    xp = jnp

    def __init__(self, weights: Weights, noise: Array) -> None:
        super().__init__(weights)
        self.noise, self.offsets = noise, count()

    def dropout(self, rows: Array) -> Array:
        return rows * self.noise[next(self.offsets) :][: len(rows)]

    def kept(self, rows: Array) -> Array:
        # Left alone, the compiler computes these again for each use, which takes twice as long.
        return jax.lax.optimization_barrier(rows)

    def scan(self, step: Step, state: Any, inputs: tuple[Array, ...]) -> Array:
        return jax.lax.scan(step, state, inputs)[1]

    def relu(self, rows: Array) -> Array:
        return jax.nn.relu(rows)


def loss(weights: Weights, row: Row) -> Array:
    scores = run(Learning(weights, row.noise), row.inputs)
    true = jax.nn.one_hot(row.classes, scores.classes.shape[1])  # all zero where unknown
    own = jax.nn.log_softmax(scores.classes) * row.weights[:, None]
    starts = optax.sigmoid_binary_cross_entropy((scores.starts * true).sum(1), row.starts == 1)
    kinds = jax.nn.log_softmax(scores.kinds) * jax.nn.one_hot(row.kinds, scores.kinds.shape[1])
    tokens = chain_loss(scores, own, row) - _BY_ITSELF * (own * true).sum()
    return tokens + (starts * (row.starts >= 0)).sum() - kinds.sum()


def chain_loss(scores: Outputs, own: Array, row: Row) -> Array:
    """The negative log-probability of the true paths, in the chain that decoding.py reads."""
    count = own.shape[1]
    true, known = jax.nn.one_hot(row.classes, count), row.classes >= 0
    page = row.inputs.page_of[row.inputs.line_of]
    linked = known & (jnp.diff(page, prepend=-1) == 0)
    stay, change = jax.nn.log_sigmoid(scores.bonds), jax.nn.log_sigmoid(-scores.bonds)
    transition = (jnp.roll(true, 1, 0) @ scores.transitions * true).sum(1)
    edges = jnp.where(jnp.roll(row.classes, 1) == row.classes, stay, change + transition)
    changes = jnp.exp(scores.transitions) * (1 - jnp.eye(count))

    def step(forward: Array, token: tuple[Array, ...]) -> tuple[Array, Array]:
        odds, staying, changing, is_linked = token
        arriving = jnp.where(is_linked, forward * staying + forward @ changes * changing, 1.0)
        forward = arriving * odds + 1e-20
        return forward / forward.sum(), forward.sum()

    tokens = jnp.exp(own), jnp.exp(stay), jnp.exp(change), linked
    totals = jax.lax.scan(step, jnp.ones(count), tokens)[1]
    return (jnp.log(totals) * known).sum() - (own * true).sum() - (edges * linked).sum()

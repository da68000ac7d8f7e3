"""Decode a page's pieces as one sequence: the best path, and how likely each label is."""

from __future__ import annotations

import numpy as np

from extractor.tagging.arrays import Floats, Ints

# How much the edges count beside the pieces' own labels, which have seen their neighbours already.
BOND_WEIGHT = 1.0
TRANSITION_WEIGHT = 0.3


def edge_odds(bonds: Floats, transitions: Floats) -> Floats:
    """For each pair of neighbours, a factor for each pair of classes."""
    bond = np.clip(bonds, 1e-3, 1 - 1e-3)[:, None, None]
    change = (1 - bond) ** BOND_WEIGHT * transitions**TRANSITION_WEIGHT
    return np.where(np.eye(len(transitions), dtype=bool), bond**BOND_WEIGHT, change)


def best_path(odds: Floats, edges: Floats) -> tuple[Ints, float]:
    """Viterbi: the classes of the likeliest path, and its log score."""
    scores, steps = np.log(odds + 1e-30), np.log(edges)
    best, trail = scores[0], []
    for score, step in zip(scores[1:], steps, strict=True):
        options = best[:, None] + step
        trail.append(options.argmax(0))
        best = options.max(0) + score
    path = [int(best.argmax())]
    for back in reversed(trail):
        path.append(int(back[path[-1]]))
    return np.array(path[::-1]), float(best.max())


def marginals(odds: Floats, edges: Floats) -> Floats:
    """Forward-backward: each class's probability for each piece, over all paths."""
    odds = odds.astype(np.float64) + 1e-30
    forward, backward = odds.copy(), np.ones_like(odds)
    for i, edge in enumerate(edges):
        forward[i + 1] *= forward[i] @ edge
        forward[i + 1] /= forward[i + 1].sum()
    for i in reversed(range(len(edges))):
        backward[i] = edges[i] @ (odds[i + 1] * backward[i + 1])
        backward[i] /= backward[i].sum()
    both: Floats = forward * backward
    both /= both.sum(1, keepdims=True)
    return both

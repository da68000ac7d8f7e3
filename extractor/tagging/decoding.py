"""Decode a page's tokens as one chain: the best path, and how likely its parts are."""

from __future__ import annotations

import numpy as np

from extractor.tagging.arrays import Flags, Floats, Ints, sigmoid

_NEVER = 1e-30


def edge_odds(bonds: Floats, transitions: Floats) -> Floats:
    """For each pair of neighbours, a factor for each pair of classes. Both are given as logs."""
    stay, change = sigmoid(bonds)[:, None, None], sigmoid(-bonds)[:, None, None]
    return np.where(np.eye(len(transitions), dtype=bool), stay, change * np.exp(transitions))


def best_path(odds: Floats, edges: Floats) -> tuple[Ints, float]:
    """Viterbi: the classes of the likeliest path, and its log score."""
    scores, steps = np.log(odds + _NEVER), np.log(edges)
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
    """Forward-backward: each class's probability for each token, over all paths."""
    odds = odds.astype(np.float64) + _NEVER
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


def extents(odds: Floats, edges: Floats, path: Ints, counts: Flags) -> Floats:
    """For each class, how likely it covers just the tokens that it has on `path`.

    Tokens outside `counts` may go either way.
    """
    is_class = np.eye(odds.shape[1], dtype=bool)
    agrees = (is_class[path][:, :, None] == is_class) | ~counts[:, None, None]
    # One forward pass for each class, and a last one over all paths to divide by.
    steps = np.concatenate([agrees, np.ones_like(agrees[:, :1])], 1) * (odds[:, None] + _NEVER)
    forward = steps[0].astype(np.float64)
    for edge, step in zip(edges, steps[1:], strict=True):
        forward = forward / forward[-1].sum() @ edge * step
    shares: Floats = forward[:-1].sum(1) / forward[-1].sum()
    return shares

"""The array types that pass between features and the network."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]


def table(*columns: ArrayLike) -> Floats:
    """Vectors and matrices of equal height, side by side."""
    return np.column_stack(columns).astype(np.float32)


def shifted(rows: NDArray[Any], by: int) -> NDArray[Any]:
    """Row i of the result is row i + by, or zero past either end."""
    result = np.zeros_like(rows)
    if by > 0:
        result[:-by] = rows[by:]
    else:
        result[-by:] = rows[: max(len(rows) + by, 0)]
    return result


def sigmoid(scores: Floats) -> Floats:
    odds: Floats = 1 / (1 + np.exp(-np.clip(scores, -30, 30)))
    return odds


def softmax(scores: Floats) -> Floats:
    odds: Floats = np.exp(scores - scores.max(-1, keepdims=True))
    odds /= odds.sum(-1, keepdims=True)
    return odds

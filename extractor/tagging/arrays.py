"""The array types that pass between features and learners."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]

BUCKETS = 2**17


class Hashed(NamedTuple):
    """Sparse rows in CSR form; no row is empty."""

    values: Floats
    buckets: Ints
    starts: Ints  # one more than there are rows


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


def hashed(*templates: tuple[Ints, ...]) -> Ints:
    """One column of buckets per template. A template is a conjunction of columns of codes."""
    columns = np.zeros((3, len(templates), len(templates[0][0])), dtype=np.uint64)
    for index, template in enumerate(templates):
        for depth, codes in enumerate(template):
            columns[depth, index] = codes
    mixed = np.arange(1, len(templates) + 1, dtype=np.uint64)[:, None] + np.uint64(
        len(templates) << 8
    )
    for codes in columns:
        mixed = (mixed * np.uint64(1_000_003) ^ codes) * np.uint64(0x9E3779B97F4A7C15)
        mixed ^= mixed >> np.uint64(29)
    return (mixed.T % np.uint64(BUCKETS)).astype(np.int32)

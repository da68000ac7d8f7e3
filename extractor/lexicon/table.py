"""A read-only table from strings to rows of bytes that loads in milliseconds.

Keys are not stored. Their hash picks a bucket, and 16 more bits of it tell the bucket's few keys
apart, so a key takes about two bytes and about one unknown key in 30,000 finds a stranger's row.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cache
from hashlib import blake2b
from pathlib import Path

import numpy as np

DATA = Path(__file__).parent / "data"
_KEYS_PER_BUCKET = 2


def _locate(key: str, buckets: int) -> tuple[int, int]:
    digest = blake2b(key.encode("utf-8", "replace"), digest_size=8).digest()
    rest, check = divmod(int.from_bytes(digest), 1 << 16)
    return rest % buckets, check


class Table:
    def __init__(self, path: Path) -> None:
        with np.load(path) as stored:
            sizes, checks, columns = stored["sizes"], stored["checks"], stored["columns"]
        starts = np.zeros(len(sizes) + 1, dtype=np.uint32)
        np.cumsum(sizes, dtype=np.uint32, out=starts[1:])
        # Memory views give plain integers, several times faster than indexing an array.
        self._starts = starts.data
        self._checks = checks.data
        self._cells: bytes = columns.tobytes()

    def get(self, key: str) -> bytes | None:
        bucket, check = _locate(key, len(self._starts) - 1)
        for row in range(self._starts[bucket], self._starts[bucket + 1]):
            if self._checks[row] == check:
                return self._cells[row :: len(self._checks)]
        return None


@cache
def shipped(name: str) -> Table:
    return Table(DATA / f"{name}.npz")


def write(path: Path, rows: Mapping[str, Sequence[int]]) -> None:
    """Store rows of equal length with values 0 to 255. If two keys collide, the first wins."""
    buckets = len(rows) // _KEYS_PER_BUCKET + 1
    bucket, check = np.array([_locate(key, buckets) for key in rows]).T
    order = np.lexsort((check, bucket))
    unfinished = path.with_suffix(".part.npz")
    np.savez_compressed(
        unfinished,
        sizes=np.bincount(bucket, minlength=buckets).astype(np.uint8),
        checks=check[order].astype(np.uint16),
        columns=np.array(list(rows.values()), dtype=np.uint8)[order].T.copy(),
    )
    unfinished.replace(path)

"""How each line of a publication stands to each other one."""

from __future__ import annotations

import numpy as np

from extractor.tagging.arrays import Floats, Ints
from extractor.tagging.features.publication import Features


def relations(features: Features) -> Floats:
    """Line x line x relation: the second line as seen from the first."""
    left, top, right, bottom, size, block = features.geometry.T.astype(np.float32)

    def difference(values: Floats | Ints) -> Floats:
        return (values[None, :] - values[:, None]).astype(np.float32)

    pages, steps = difference(features.page_of), difference(np.arange(len(size)))
    larger, lower = difference(size), difference(top + bottom) / 2
    level = np.minimum.outer(bottom, bottom) > np.maximum.outer(top, top)
    in_column = np.minimum.outer(right, right) > np.maximum.outer(left, left)
    on_one_page = (
        np.ones_like(steps),
        steps == 0,
        steps == 1,
        steps == -1,
        steps > 0,
        np.log1p(np.abs(steps)) / 2,
        np.clip(larger, -1, 1),
        np.abs(larger) < 0.08,
        difference(block) == 0,
        level,
        in_column,
        lower > 0,
        np.minimum(np.abs(lower) * 8, 1),
    )
    across = (pages > 0, np.abs(pages) == 1, features.echo * (steps != 0))
    return np.stack([*(np.array(on_one_page, dtype=np.float32) * (pages == 0)), *across], -1)

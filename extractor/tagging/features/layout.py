"""Where a line stands and how it is set, relative to the rest of its page."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean

import numpy as np

from extractor.page import Page
from extractor.tagging.arrays import Floats, Ints, shifted, table


@dataclass(frozen=True)
class Layout:
    """One row per salient line."""

    rows: Floats
    box: Floats
    size: Floats  # log of the size relative to the page's largest type
    block: Ints  # lines that are set close together in one type share a number
    page: Floats  # one vector for the whole page


def lay_out(page: Page, salient: Sequence[int]) -> Layout:
    lines = [page.lines[i] for i in salient]
    box = np.array([line.box for line in lines])
    left, top, right, bottom = box.T
    size = np.maximum([line.size for line in lines], 1e-4)
    letters = np.array([sum(map(str.isalpha, line.text)) for line in lines])
    confidence = np.array([fmean(w.confidence for w in line.words) for line in lines])
    # An initial, a big issue number or a misread ornament is no measure for the title's type.
    credible = (letters >= 3) & (confidence > 0.3)
    largest = size[credible].max() if credible.any() else size.max()
    relative = np.clip(np.log(size / largest), -2.5, 0.7)
    all_sizes = np.maximum([line.size for line in page.lines], 1e-4)

    middle = (top + bottom) / 2
    step = middle - shifted(middle, -1)
    pitch = step / ((size + shifted(size, -1)) / 2)  # in ems; about 1.3 inside a paragraph
    growth = relative - shifted(relative, -1)
    overlap = np.minimum(right, shifted(right, -1)) > np.maximum(left, shifted(left, -1))
    skipped = np.diff(salient, prepend=salient[0] - 1) > 1
    first = np.arange(len(lines)) == 0
    apart = first | skipped | (pitch > 2.1) | (pitch < -0.6) | (np.abs(growth) > 0.3)
    block = np.cumsum(apart) - 1
    before = table(
        first,
        skipped,
        apart,
        ~first * np.log1p(np.clip(pitch, 0, 30)),
        ~first * np.clip(pitch, 0, 3),
        ~first * np.clip(step, -0.2, 0.4) * 3,
        ~first & (np.abs(pitch) < 0.5),
        ~first * growth,
        ~first & (np.abs(growth) < 0.07),
    )
    extent = max(bottom.max() - top.min(), 1e-3)
    order = table(
        (top - top.min()) / extent,
        np.arange(len(lines)) / len(lines),
        np.log1p(np.arange(len(lines))) / 2,
        np.log1p(np.arange(len(lines))[::-1]) / 2,
        np.log1p(block) / 2,
        np.log1p(block[-1] - block) / 2,
        np.log(np.bincount(block)[block]) / 2,
        np.log1p(letters) / 3,
    )
    bigger = (relative[None, :] > relative[:, None] + 0.1) & credible[None, :]
    alike = np.abs(relative[None, :] - relative[:, None]) <= 0.1
    centre = (left + right) / 2
    typography = table(
        relative,
        relative > -0.08,
        np.clip(np.log(size / np.median(all_sizes)), -1, 2),
        np.log(size / 0.018),
        np.log1p(bigger.sum(1)) / 2,
        np.log1p(np.tril(bigger).sum(1)) / 2,
        np.log1p(np.triu(bigger).sum(1)) / 2,
        (alike * letters).sum(1) / max(letters.sum(), 1),
        top,
        left,
        right - left,
        np.abs(centre - np.median(centre)) * 3,
        overlap,
        shifted(overlap, 1),
        np.abs(left - shifted(left, -1)) < 0.012,
        np.abs(centre - shifted(centre, -1)) < 0.015,
    ) * (page.origin != "text")
    rows = table(before, shifted(before, 1), order, typography)
    return Layout(rows, box, relative, block, _whole_page(page, largest, all_sizes, extent))


def _whole_page(page: Page, largest: float, sizes: Floats, extent: float) -> Floats:
    lengths = np.array([len(line.words) for line in page.lines])
    typeset = page.origin != "text"
    return np.array(
        [
            page.origin == "text",
            page.origin == "ocr",
            np.log1p(min(len(lengths), 60)) / 3,
            np.log1p(min(lengths.sum(), 300)) / 4,
            np.mean(lengths >= 8),
            typeset * np.log(largest / 0.018),
            typeset * np.log(largest / np.median(sizes)),
            typeset * extent,
        ],
        dtype=np.float32,
    )

"""Notice lettering that a page shows as a picture or as outlines, without paying for OCR."""

from __future__ import annotations

from statistics import median
from typing import TYPE_CHECKING, NamedTuple

import cv2
import numpy as np

from extractor.page import Box, Page, Word, enclosing

if TYPE_CHECKING:
    from PIL.Image import Image

_CONTRAST = 24  # of 255, against the surroundings
_MAX_SHAPES = 400


class Lettering(NamedTuple):
    box: Box
    size: float  # the em, as a fraction of the page height
    letters: int

    @property
    def width(self) -> float:
        return self.box[2] - self.box[0]


def missing_lettering(page: Page, bare: Image) -> list[Box]:
    """Where the page shows more than a logo that its layer lacks. `bare` is it without text."""
    rows = [row for row in _lettering(np.asarray(bare)) if not _is_in_layer(row, page)]
    words = [word for line in page.lines for word in line.words if len(word.text) > 2]
    largest = max((word.size for word in words), default=0.0)
    if len(words) >= 4:
        limit = _top_of_title(words, largest)
        rows = [row for row in rows if row.box[1] < limit and _is_more_than_logo(row, largest)]
    return [row.box for row in rows]


def _top_of_title(words: list[Word], largest: float) -> float:
    """Below a title that is plainly in the layer, lettering belongs to an illustration."""
    title = [word for word in words if word.size > 0.95 * largest]
    stands_out = largest > max(0.026, 1.5 * median(word.size for word in words))
    return min(word.box[1] for word in title) if stands_out and len(title) >= 3 else 1.0


def _is_more_than_logo(row: Lettering, largest: float) -> bool:
    left, top, right, _ = row.box
    centred = abs(left + right - 1) < 0.06
    if row.size > 1.1 * largest and top < 0.7:  # a title
        return row.width > 0.35 or (row.width > 0.18 and (centred or 0.15 < top < 0.5))
    if row.size > 0.04 and top < 0.2:  # a masthead above larger headlines
        return row.width > 0.35
    return row.letters >= 14 and row.size > 0.014 and row.width > 0.4 and 0.12 < top < 0.9


def _is_in_layer(row: Lettering, page: Page) -> bool:
    """As on a scan with hidden text, or where type has an outline or a shadow."""
    left, top, right, bottom = row.box
    covered = sum(
        max(0.0, min(right, line.box[2]) - max(left, line.box[0]))
        for line in page.lines
        if line.box[1] < (top + bottom) / 2 < line.box[3] and line.size > 0.4 * row.size
    )
    return covered > 0.6 * row.width


def _lettering(grey: np.ndarray) -> list[Lettering]:
    """Rows of shapes that stand like letters, dark on light or light on dark."""
    height, width = grey.shape
    around = cv2.blur(grey, (51, 51))
    found = []
    for ink in (cv2.subtract(around, grey), cv2.subtract(grey, around)):
        for row in _rows(_shapes(ink > _CONTRAST)):
            left, top, right, bottom = enclosing(row)
            tall = sorted(shape[3] - shape[1] for shape in row)[len(row) * 3 // 4]
            letters = sum(max(1, round((shape[2] - shape[0]) / (0.8 * tall))) for shape in row)
            if len(row) >= 3 and letters >= 4:
                box = (left / width, top / height, right / width, bottom / height)
                found.append(Lettering(box, tall / 0.7 / height, letters))
    return found


def _shapes(ink: np.ndarray) -> list[Box]:
    """The largest connected shapes that could be a letter or a few joined ones, in pixels."""
    stats = cv2.connectedComponentsWithStats(ink.astype(np.uint8))[2][1:]
    left, top, width, height, area = stats.T
    likely = (height >= 5) & (height < 0.25 * len(ink)) & (width < 5 * height)
    likely &= area > 0.15 * width * height
    boxes = np.stack([left, top, left + width, top + height], axis=1)[likely]
    largest = boxes[np.argsort(-height[likely], kind="stable")[:_MAX_SHAPES]]
    return sorted((a, b, c, d) for a, b, c, d in largest.tolist())


def _rows(shapes: list[Box]) -> list[list[Box]]:
    rows: list[list[Box]] = []
    for shape in shapes:
        row = next((row for row in reversed(rows) if _stands_beside(row[-1], shape)), None)
        if row is None:
            rows.append([shape])
        else:
            row.append(shape)
    return rows


def _stands_beside(before: Box, shape: Box) -> bool:
    if shape[1] > before[3] or shape[3] < before[1]:
        return False
    low, high = sorted((before[3] - before[1], shape[3] - shape[1]))
    aligned = min(abs(before[3] - shape[3]), abs(before[1] - shape[1])) <= 0.12 * high + 0.5
    return aligned and high < 1.8 * low and -0.25 * low < shape[0] - before[2] < 1.1 * high

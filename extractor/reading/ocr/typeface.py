"""Fraktur or Antiqua, told from the directions of a line's edges."""

from __future__ import annotations

import cv2
import numpy as np

from extractor.reading.ocr.networks import Pixels
from extractor.reading.ocr.strips import Strip

DIRECTIONS = 12
# A logistic regression on lines of title pages and of several fonts. Broken script has the
# diagonals of a broad pen where Antiqua has level serifs and round bowls.
_WEIGHTS = (-3.27, -5.3, -1.7, 5.37, 1.66, -5.93, -4.57, 2.98, 0.56, 3.26, 0.7, 4.66)
_BIAS = 0.43


def fraktur_likelihood(strip: Strip, text: str) -> float:
    if sum(map(str.islower, text)) < 0.3 * len(text):  # Fraktur is never set in capitals alone
        return 0.0
    directions = _edge_directions(strip.framed(48, 0.12)[0])
    return float(1 / (1 + np.exp(-(directions @ _WEIGHTS + _BIAS))))


def _edge_directions(line: Pixels) -> Pixels:
    """The logarithm of each direction's share, beginning with upright edges."""
    smooth = cv2.GaussianBlur(line.astype(np.float32), (0, 0), 0.8)
    across, down = cv2.Sobel(smooth, cv2.CV_32F, 1, 0), cv2.Sobel(smooth, cv2.CV_32F, 0, 1)
    direction = np.round(np.arctan2(down, across) / np.pi * DIRECTIONS).astype(int) % DIRECTIONS
    strength = np.bincount(direction.ravel(), np.hypot(across, down).ravel(), DIRECTIONS)
    shares: Pixels = np.log(strength / max(strength.sum(), 1) + 1e-3)
    return shares

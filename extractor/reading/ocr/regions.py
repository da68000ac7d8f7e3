"""Where the lines of a page are."""

from __future__ import annotations

import math
from dataclasses import dataclass

import cv2
import numpy as np

from extractor.reading.ocr.networks import Pixels, resized, text_map

CORE_THRESHOLD = 0.25
MIN_SCORE = 0.45
GROWTH = 1.6  # the detector marks a line's core; this restores its outline


@dataclass(frozen=True)
class Region:
    """A rectangle around text, in pixels. `angle` is in radians, clockwise on the page."""

    x: float
    y: float
    width: float
    height: float
    angle: float

    def point(self, along: float, across: float) -> tuple[float, float]:
        """Page coordinates of a point given from the centre, along and across the line."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return self.x + along * cos - across * sin, self.y + along * sin + across * cos

    def offset(self, x: float, y: float) -> tuple[float, float]:
        """The inverse of `point`."""
        cos, sin = math.cos(self.angle), math.sin(self.angle)
        return (x - self.x) * cos + (y - self.y) * sin, (y - self.y) * cos - (x - self.x) * sin

    @property
    def corners(self) -> list[tuple[float, float]]:
        sides = ((-1, -1), (1, -1), (1, 1), (-1, 1))
        return [self.point(a * self.width / 2, b * self.height / 2) for a, b in sides]


def find_regions(picture: Pixels, area: int) -> list[Region]:
    """Pieces of text, each with its angle between -45° and 45°, so sideways ones are tall."""
    likely = text_map(picture, area)
    scale = np.array([picture.shape[1] / likely.shape[1], picture.shape[0] / likely.shape[0]])
    cores = (likely > CORE_THRESHOLD).astype(np.uint8)
    regions = []
    for contour in cv2.findContours(cores, cv2.RETR_LIST, cv2.CHAIN_APPROX_SIMPLE)[0]:
        left, top, width, height = cv2.boundingRect(contour)
        inside = np.zeros((height, width), np.uint8)
        cv2.fillPoly(inside, [contour - (left, top)], 1)
        score = likely[top : top + height, left : left + width][inside > 0].mean()
        if min(width, height) >= 3 and score >= MIN_SCORE:
            regions.append(_outline((contour[:, 0] + 0.5) * scale, float(scale.mean())))
    return regions


def _outline(points: Pixels, pixel: float) -> Region:
    (x, y), (width, height), degrees = cv2.minAreaRect(points.astype(np.float32))
    turns = round(degrees / 90)
    if turns % 2:
        width, height = height, width
    width, height = width + pixel, height + pixel
    margin = GROWTH * width * height / (width + height)
    return Region(x, y, width + margin, height + margin, math.radians(degrees - 90 * turns))


def cut_out(picture: Pixels, region: Region, height: int) -> Pixels:
    """The region, level and scaled to `height`."""
    scale = min(1.0, 2 * height / region.height) if region.height < 3 * height else 1.0
    size = (max(1, round(region.width * scale)), max(1, round(region.height * scale)))
    cos, sin = math.cos(region.angle) / scale, math.sin(region.angle) / scale
    x, y = region.corners[0]
    flags = cv2.INTER_LINEAR | cv2.WARP_INVERSE_MAP
    level = cv2.warpAffine(
        picture, np.array([[cos, -sin, x], [sin, cos, y]]), size, None, flags, cv2.BORDER_REPLICATE
    )
    return resized(level, max(8, round(region.width * height / region.height)), height)

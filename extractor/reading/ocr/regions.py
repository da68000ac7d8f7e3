"""Where the lines of a page are."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from extractor.reading.ocr.networks import Pixels, resized, text_map

CORE_THRESHOLD = 0.2
MIN_SCORE = 0.4
GROWTH = 1.6  # the detector marks a line's core; this restores its outline
FAR_AREA = 90_000  # pixels
SMALL = 12  # pixels of the detector's input; lower lines run together or go unseen
ZOOM = 1.8  # for a second look at those
CROWDED = 60  # small lines that make a page a newspaper, of which only the head matters
HEAD = 0.28  # of the page's height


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
    def length(self) -> float:
        """In heights. Reading time grows with this."""
        return self.width / self.height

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
            regions.append(_grown(outline_of((contour[:, 0] + 0.5) * scale), float(scale.mean())))
    return regions


def with_large_type(picture: Pixels, regions: list[Region]) -> list[Region]:
    """Looks again from afar, since the detector can miss or break up very large letters."""
    for far in find_regions(picture, FAR_AREA):
        touched = [region for region in regions if _covers(far, region) or _covers(region, far)]
        is_large = far.height > 0.04 * picture.shape[0]
        alike = all(region.height > 0.65 * far.height for region in touched)
        if is_large and alike and sum(region.width for region in touched) < 0.8 * far.width:
            regions = [far, *(region for region in regions if region not in touched)]
    return regions


def with_small_type(picture: Pixels, regions: list[Region], area: int) -> list[Region]:
    """Looks again, and closer, at the band of the page that has very small lines."""
    height, width = picture.shape[:2]
    limit = SMALL * (height * width / area) ** 0.5
    small = [region.y for region in regions if region.height < limit and region.length > 4]
    if len(small) < 2 or limit < SMALL:
        return regions
    top, bottom = max(0, int(min(small) - 3 * limit)), min(height, int(max(small) + 3 * limit))
    if len(small) > CROWDED:
        top, bottom = 0, int(HEAD * height)
    closer = find_regions(picture[top:bottom], int(area * ZOOM**2 * (bottom - top) / height))

    def in_band(region: Region) -> bool:
        return bool(top + limit / 2 < region.y < bottom - limit / 2)

    large = [region for region in regions if region.height > 3 * limit or not in_band(region)]
    moved = (replace(region, y=region.y + top) for region in closer)
    return large + [
        region
        for region in moved
        if in_band(region)
        and not any(_covers(big, region) and region.height > 0.4 * big.height for big in large)
    ]


def _covers(outer: Region, inner: Region) -> bool:
    along, across = outer.offset(inner.x, inner.y)
    return abs(along) < outer.width / 2 and abs(across) < 0.35 * outer.height


def as_lines(regions: Sequence[Region]) -> list[Region]:
    """Joins the pieces of each line, and leaves out what runs down the page."""
    lines: list[Region] = []
    for region in sorted(regions, key=lambda region: region.x - region.width / 2):
        if region.length < 0.3:
            continue
        if region.length < 2:  # too short to show its direction
            region = replace(region, angle=0.0)
        before = next((line for line in reversed(lines) if _continues(line, region)), None)
        if before:
            lines.remove(before)
        lines.append(_joined(before, region) if before else region)
    return lines


def _continues(line: Region, piece: Region) -> bool:
    low, high = sorted((line.height, piece.height))
    along, across = line.offset(piece.x, piece.y)
    gap = along - (line.width + piece.width) / 2
    # The detector breaks widely spaced type into letters and syllables.
    reach = 2.2 if min(line.length, piece.length) < 1.8 else 1.6 if piece.length < 6 else 0.25
    alike = high < (1.9 if gap < 0 else 1.5) * low
    return abs(across) < 0.3 * low and alike and gap < reach * low


def _joined(line: Region, piece: Region) -> Region:
    longer = max(line, piece, key=lambda region: region.width)
    spread = np.array([longer.offset(*corner) for corner in (*line.corners, *piece.corners)])
    low, high = spread.min(axis=0), spread.max(axis=0)
    (along, across), (width, height) = ((low + high) / 2).tolist(), (high - low).tolist()
    return Region(*longer.point(along, across), width, height, longer.angle)


def outline_of(points: Pixels) -> Region:
    (x, y), (width, height), degrees = cv2.minAreaRect(points.astype(np.float32))
    turns = round(degrees / 90)
    if turns % 2:
        width, height = height, width
    return Region(x, y, width, height, math.radians(degrees - 90 * turns))


def _grown(core: Region, pixel: float) -> Region:
    width, height = core.width + pixel, core.height + pixel
    margin = GROWTH * width * height / (width + height)
    return replace(core, width=width + margin, height=height + margin)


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

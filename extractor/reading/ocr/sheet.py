"""Which part of a picture is the page: a sheet on a table, or one half of an open book."""

from __future__ import annotations

import math
from collections.abc import Sequence

import cv2
import numpy as np

from extractor.reading.ocr.networks import Pixels, resized
from extractor.reading.ocr.regions import Region

THUMBNAIL = 400  # pixels on the longer side
SPREAD_ASPECTS = (1.05, 1.9)


def sheet_corners(picture: Pixels, regions: Sequence[Region], skew: float) -> Pixels | None:
    """Clockwise from the top left, if all text is on a four-sided sheet that lies on something."""
    lines = [region for region in regions if region.length > 2]
    if not lines:
        return None
    small, scale = _thumbnail(picture)
    bare = cv2.medianBlur(cv2.dilate(small, np.ones((5, 5), np.uint8)), 7)  # without its print
    edges = cv2.dilate(cv2.Canny(bare, 30, 90), np.ones((3, 3), np.uint8))
    _, areas = cv2.connectedComponents(255 - edges, connectivity=4)
    spots = (np.array([(line.x, line.y) for line in lines]) * scale).astype(int)
    spots = spots.clip(0, np.array(small.shape[1::-1]) - 1)
    under_text = np.isin(areas, areas[spots[:, 1], spots[:, 0]]) & (areas > 0)
    if not under_text.any():
        return None
    hull = cv2.convexHull(np.argwhere(under_text)[:, ::-1].astype(np.int32))
    outline = cv2.approxPolyDP(hull, 0.02 * cv2.arcLength(hull, True), True)[:, 0]
    if len(outline) != 4 or not 0.15 < cv2.contourArea(outline) / areas.size < 0.85:
        return None
    corners: Pixels = np.roll(outline, -int(outline.sum(axis=1).argmin()), axis=0) / scale
    holds_text = all(
        cv2.pointPolygonTest(corners.astype(np.float32), line.point(end * line.width, 0), False) > 0
        for line in lines
        for end in (-0.45, 0.45)
    )
    return corners if holds_text and _is_seen_askew(corners, skew) else None


def _is_seen_askew(corners: Pixels, skew: float) -> bool:
    """Head and foot run with the lines, and it is no true rectangle, as a printed panel is."""
    sides = np.roll(corners, -1, axis=0) - corners
    slopes = (np.arctan2(sides[:, 1], sides[:, 0]) + math.pi / 4) % (math.pi / 2) - math.pi / 4
    head, foot = sorted(slopes[::2])
    slack = math.radians(1.5)
    return bool(head - slack < skew < foot + slack and np.abs(slopes).max() > slack)


def title_half(picture: Pixels, regions: Sequence[Region]) -> slice | None:
    """The columns of the page that looks more like a title page, if the picture shows two."""
    height, width = picture.shape[:2]
    lines = [region for region in regions if region.length > 1.5]
    if not lines or not SPREAD_ASPECTS[0] < width / height < SPREAD_ASPECTS[1]:
        return None
    fold = _fold(picture)
    middle = fold or width // 2
    if any(abs(line.x - middle) < 0.45 * line.width for line in lines):
        return None
    left = [line for line in lines if line.x < middle]
    right = [line for line in lines if line.x >= middle]
    # A title page is a right-hand page, unless the left one clearly has the display type.
    on_left = _display_size(left) > 1.6 * _display_size(right)
    half, chosen = (slice(0, middle), left) if on_left else (slice(middle, width), right)
    centred = [abs(line.x - (half.start + half.stop) / 2) < 0.04 * width for line in chosen]
    return half if fold or (len(chosen) > 2 and np.mean(centred) > 0.7) else None


def _display_size(lines: Sequence[Region]) -> float:
    return max((line.height for line in lines), default=0.0)


def _fold(picture: Pixels) -> int | None:
    """A shadow near the middle that runs down the whole picture."""
    small, scale = _thumbnail(picture)
    grey = cv2.cvtColor(small, cv2.COLOR_RGB2GRAY)
    valleys = cv2.morphologyEx(grey, cv2.MORPH_BLACKHAT, np.ones((1, 41), np.uint8))
    depth = np.percentile(cv2.dilate(valleys, np.ones((1, 5), np.uint8)), 25, axis=0)
    start, end = round(0.42 * len(depth)), round(0.58 * len(depth))
    deepest = start + int(depth[start:end].argmax())
    return round((deepest + 2) / scale) if depth[deepest] > 12 else None


def _thumbnail(picture: Pixels) -> tuple[Pixels, float]:
    scale = THUMBNAIL / max(picture.shape[:2])
    width, height = (max(1, round(side * scale)) for side in picture.shape[1::-1])
    return resized(picture, width, height), scale

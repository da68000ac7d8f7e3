"""Turns a picture into one upright page: quarter turns, perspective, skew, spreads."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from extractor.reading.ocr import networks
from extractor.reading.ocr.networks import Pixels
from extractor.reading.ocr.regions import Region, find_regions, outline_of
from extractor.reading.ocr.sheet import sheet_corners, title_half
from extractor.reading.ocr.strips import cut_strip

MIN_SKEW = math.radians(0.7)  # less than this does not disturb the order of lines
LOOK_AGAIN = math.radians(3)  # more than this disturbs the detector
LEGIBLE = 0.97  # belief in a line's signs that shows it to be the right way up
HALF_IGNORED = "the picture shows two pages; only the {} one was read"


@dataclass(frozen=True)
class View:
    picture: Pixels
    regions: list[Region]
    warnings: tuple[str, ...] = ()


def straightened(view: View, area: int) -> View:
    if not view.regions:
        return view
    picture = view.picture
    if turns := _quarter_turns(view):
        picture = np.ascontiguousarray(np.rot90(picture, turns))
        view = View(picture, find_regions(picture, area))
    skew = _skew(view.regions)
    if (corners := sheet_corners(picture, view.regions, skew)) is not None:
        picture = _flattened(picture, corners)
        view = View(picture, find_regions(picture, area))
        skew = _skew(view.regions)
    if abs(skew) > MIN_SKEW:
        view = _levelled(view, skew)
    if abs(skew) > LOOK_AGAIN:
        view = View(view.picture, find_regions(view.picture, area))
    return _one_page(view, area)


def _quarter_turns(view: View) -> int:
    """Anticlockwise. The shape of the lines leaves two ways up, and reading decides."""
    level = [region for region in view.regions if region.length > 2]
    steep = [
        Region(region.x, region.y, region.height, region.width, region.angle + math.pi / 2)
        for region in view.regions
        if region.length < 0.5
    ]
    sideways = sum(region.width for region in steep) > 1.5 * sum(region.width for region in level)
    lines = sorted(
        steep if sideways else level, key=lambda line: -line.height * min(line.length, 8)
    )
    as_is = turned = 0.0
    for line in lines[:5]:
        strip = cut_strip(view.picture, replace(line, width=min(line.width, 8 * line.height)))
        if strip is None:
            continue
        grey = strip.framed(networks.LINE_HEIGHT, 0.12)[0]
        belief = _belief(grey)
        if len(belief) > 4 and belief.mean() > LEGIBLE:
            return int(sideways)
        as_is += belief.sum()
        turned += _belief(grey[::-1, ::-1]).sum()
    # A level page is far more often the right way up than not.
    return int(sideways) + 2 * int(turned > (as_is if sideways else 1.3 * as_is + 2))


def _belief(line: Pixels) -> Pixels:
    """Near 1 for each sign that the network is sure of, and near 0 for the others."""
    steps = networks.letter_probabilities(line)
    belief: Pixels = steps[:, 1:-1].max(axis=1)[steps.argmax(axis=1) > 0] ** 4
    return belief


def _skew(regions: Sequence[Region]) -> float:
    """The median angle of the lines, by their length."""
    lines = sorted((line for line in regions if line.length > 3), key=lambda line: line.angle)
    if not lines:
        return 0.0
    lengths = np.cumsum([line.width for line in lines])
    return lines[int(np.searchsorted(lengths, lengths[-1] / 2))].angle


def _flattened(picture: Pixels, corners: Pixels) -> Pixels:
    top, right, bottom, left = np.linalg.norm(corners - np.roll(corners, -1, axis=0), axis=1)
    width, height = round((top + bottom) / 2), round((left + right) / 2)
    target = np.array([(0, 0), (width, 0), (width, height), (0, height)], np.float32)
    matrix = cv2.getPerspectiveTransform(corners.astype(np.float32), target)
    return cv2.warpPerspective(picture, matrix, (width, height), borderMode=cv2.BORDER_REPLICATE)


def _levelled(view: View, skew: float) -> View:
    """Rotates about the centre, and widens the picture if text would leave it."""
    size = np.array(view.picture.shape[1::-1])
    matrix = cv2.getRotationMatrix2D(tuple(size / 2), math.degrees(skew), 1)
    corners = cv2.transform(np.array([region.corners for region in view.regions]), matrix)
    margin = np.maximum(-corners.min(axis=(0, 1)), corners.max(axis=(0, 1)) - size).clip(0)
    matrix[:, 2] += margin
    width, height = (size + 2 * margin).astype(int).tolist()
    paper = np.median(view.picture[::32, ::32], axis=(0, 1)).tolist()
    picture = cv2.warpAffine(view.picture, matrix, (width, height), borderValue=paper)
    return View(picture, [outline_of(points + margin) for points in corners])


def _one_page(view: View, area: int) -> View:
    half = title_half(view.picture, view.regions)
    if half is None:
        return view
    picture = np.ascontiguousarray(view.picture[:, half])
    other = sum(region.length for region in view.regions if not half.start <= region.x < half.stop)
    warnings = (HALF_IGNORED.format("right" if half.start else "left"),) if other > 10 else ()
    return View(picture, find_regions(picture, area), warnings)

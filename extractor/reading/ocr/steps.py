"""The way from a picture to a page of words."""

from __future__ import annotations

from collections.abc import Sequence
from statistics import median

import numpy as np
from PIL import Image

from extractor.page import Page
from extractor.reading.layout import arrange
from extractor.reading.ocr import engines
from extractor.reading.ocr.noise import printed_words
from extractor.reading.ocr.regions import (
    HEAD,
    Region,
    as_lines,
    find_regions,
    with_large_type,
    with_small_type,
)
from extractor.reading.ocr.rows import true_lines
from extractor.reading.ocr.strips import cut_strip
from extractor.reading.ocr.upright import View, straightened

# For a careful and for a quick reading:
DETECTOR_AREA = {False: 500_000, True: 300_000}  # pixels
TEXT_BUDGET = {False: 1000, True: 480}  # line heights; a title page seldom has 400
NEWSPAPER = 100  # lines on a page
FOOT = 0.92  # of the page's height


def read_picture(
    image: Image.Image, number: int, quick: bool, straighten: bool
) -> tuple[Page, Image.Image, tuple[str, ...]]:
    picture, area = np.asarray(image.convert("RGB")), DETECTOR_AREA[quick]
    view = View(picture, find_regions(picture, area))
    if straighten:
        view = straightened(view, area)
    height, width = view.picture.shape[:2]
    regions = with_large_type(view.picture, view.regions)
    if not quick:
        regions = with_small_type(view.picture, regions, area)
    chosen = _worth_reading(as_lines(regions), height, TEXT_BUDGET[quick])
    strips = [strip for region in chosen if (strip := cut_strip(view.picture, region))]
    readings = engines.first_readings(strips, quick)
    warnings = [] if quick else engines.read_again(readings)
    lines = true_lines(printed_words(readings, width, height), width / height)
    page = Page(number, arrange(lines), "ocr", width / height, engines.is_fraktur(readings))
    upright = image if view.picture is picture else Image.fromarray(view.picture)
    return page, upright, (*view.warnings, *warnings)


def _worth_reading(lines: Sequence[Region], height: int, budget: int) -> list[Region]:
    """Large type, the head and the foot first, then the rest from the top."""
    if not lines:
        return []
    body = median(line.height for line in lines)

    def rank(line: Region) -> tuple[int, float]:
        if line.height > 1.5 * body and (line.y < 2 * HEAD * height or len(lines) <= NEWSPAPER):
            return 0, -line.height
        return (1 if not HEAD < line.y / height < FOOT else 2), line.y

    if len(lines) > NEWSPAPER:  # its masthead comes first, and its columns tell nothing
        budget //= 2
    ranked = sorted(lines, key=rank)
    spent = np.cumsum([max(line.length, 4) for line in ranked])
    return ranked[: max(1, int(np.searchsorted(spent, budget)))]

"""A line cut from the page and made easy to read: black on white, alone, and normally spaced."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import cv2
import numpy as np

from extractor.reading.ocr.networks import Pixels, resized
from extractor.reading.ocr.regions import Region, cut_out

HEIGHT = 80  # of a strip, in pixels
INK = 150  # grey values below this are ink, once the strip is stretched to black and white
NORMAL_GAP = 0.1  # between letters, in heights of the line's letters


@dataclass(frozen=True)
class Strip:
    region: Region  # on the page
    grey: Pixels
    columns: Pixels  # for each column of `grey`, the column of the region that it shows
    blots: Pixels  # left, top, width, height of each connected piece of ink, in the region
    ink: tuple[float, ...]  # how much of the ground's red, green and blue it takes, from 0 to 1

    @property
    def scale(self) -> float:
        """Pixels of the page for one of the strip."""
        return self.region.height / HEIGHT

    def point(self, x: float, y: float) -> tuple[float, float]:
        region = self.region
        return region.point(x * self.scale - region.width / 2, y * self.scale - region.height / 2)

    def gaps(self) -> Pixels:
        """Start and end of each white gap between the letters."""
        inked = np.flatnonzero((self.grey < INK).any(axis=0))
        before = np.flatnonzero(np.diff(inked) > 1)
        return np.column_stack([inked[before] + 1, inked[before + 1]])

    @cached_property
    def letter_height(self) -> float:
        """Of the taller letters. Specks and dots count for little."""
        heights = self.blots[:, 3]
        return float(np.percentile(np.repeat(heights, heights), 75))

    def framed(self, height: int, margin: float, stretch: float = 1.0) -> tuple[Pixels, Pixels]:
        """The ink with an even margin at the given height, and its `columns`."""
        rows, columns = (np.flatnonzero((self.grey < INK).any(axis=axis)) for axis in (1, 0))
        rim = round(margin * (rows[-1] - rows[0] + 1))
        side = rim + HEIGHT // 8
        grey = np.pad(self.grey, ((rim, rim), (side, side)), constant_values=255)
        within = slice(columns[0], columns[-1] + 2 * side + 1)
        grey = grey[rows[0] : rows[-1] + 2 * rim + 1, within]
        width = max(height // 2, round(stretch * grey.shape[1] * height / grey.shape[0]))
        shown = np.pad(self.columns, side, mode="edge")[within]
        return resized(grey, width, height), shown[np.arange(width) * len(shown) // width]


def cut_strip(picture: Pixels, region: Region) -> Strip | None:
    """None if the region holds no ink."""
    region = replace(region, width=region.width + 0.5 * region.height, height=1.1 * region.height)
    colours = cut_out(picture, region, HEIGHT)
    grey = _dark_on_light(colours)
    paper = cv2.morphologyEx(grey, cv2.MORPH_CLOSE, np.ones((HEIGHT // 2, HEIGHT // 2), np.uint8))
    flat = cv2.divide(grey, cv2.blur(paper, (HEIGHT // 2, HEIGHT // 2)), scale=255)
    core = flat[HEIGHT // 4 : -HEIGHT // 4]
    threshold = cv2.threshold(core, 0, 255, cv2.THRESH_OTSU)[0]
    if not 0 < (core <= threshold).mean() < 1:
        return None
    black, white = np.percentile(core[core <= threshold], 6), np.median(core[core > threshold])
    levels = np.interp(np.arange(256), (black, white - 0.08 * (white - black)), (0, 255))
    grey, blots = _without_intruders(cv2.LUT(flat, levels.astype(np.uint8)))
    if not len(blots):
        return None
    darkest = grey <= np.percentile(grey[grey < INK], 30)
    ink, ground = (np.median(colours[part][::5], axis=0) for part in (darkest, grey >= INK))
    taken = np.abs(ground - ink) / np.maximum(np.maximum(ground, ink), 1)
    return Strip(region, grey, np.arange(grey.shape[1]), blots, tuple(taken.tolist()))


def closed_up(strip: Strip) -> Strip:
    """Letter-spaced type pushed together, since the engines take its gaps for spaces."""
    gaps, height = strip.gaps(), strip.letter_height
    if len(gaps) < 2:
        return strip
    widths = gaps[:, 1] - gaps[:, 0]
    usual, normal = float(np.median(widths)), NORMAL_GAP * height
    if usual < 2 * normal:
        return strip
    wanted = np.interp(
        widths, (0, normal, 1.3 * usual, 2 * usual), (0, normal, 1.4 * normal, 6 * normal)
    )
    keep = np.ones(strip.grey.shape[1], bool)
    for (start, end), width in zip(gaps, np.ceil(wanted / 2).astype(int), strict=True):
        keep[start + width : end - width] = False
    return replace(strip, grey=strip.grey[:, keep], columns=strip.columns[keep])


def _dark_on_light(colours: Pixels) -> Pixels:
    """Grey, or the one channel that shows coloured type much better."""
    grey = cv2.cvtColor(colours, cv2.COLOR_RGB2GRAY)
    spread = cv2.meanStdDev(colours)[1]
    if spread.max() > 1.5 * grey.std():
        grey = np.ascontiguousarray(colours[..., spread.argmax()])
    rim = np.concatenate([grey[:6], grey[-6:]])
    core = grey[HEIGHT // 4 : -HEIGHT // 4].astype(np.float32)
    departure = core - np.median(rim, axis=0)
    return (
        255 - grey
        if (departure * departure * departure).mean() > 0 and _skews_light(core)
        else grey
    )


def _skews_light(core: Pixels) -> bool:
    """Ink covers less than its ground, or in the boldest type little more."""
    return bool((core > (np.percentile(core, 3) + np.percentile(core, 97)) / 2).mean() < 0.6)


def _without_intruders(grey: Pixels) -> tuple[Pixels, Pixels]:
    """Whitens rules and what reaches in from the lines above and below."""
    _, labels, stats, _ = cv2.connectedComponentsWithStats((grey < INK).astype(np.uint8))
    _, top, width, height, area = stats.T
    bottom = top + height
    from_above = (top == 0) & (bottom < 0.3 * HEIGHT)
    from_below = (bottom == HEIGHT) & (top > 0.7 * HEIGHT)
    rule = (width > 1.5 * HEIGHT) & (height < 0.2 * HEIGHT)
    foreign = from_above | from_below | rule
    foreign[0] = False
    wiped = cv2.dilate(foreign[labels].astype(np.uint8), np.ones((5, 5), np.uint8)) > 0
    grey[wiped & (foreign[labels] | (labels == 0))] = 255
    return grey, stats[1:, :4][~foreign[1:] & (area[1:] >= 5)]

"""Which runs of the text layer belong to the page that a reader sees.

Text hides in many ways: white on white, clipped, covered, transparent, in a layer that is switched
off. Rendering the page with and without it finds them all.
"""

from __future__ import annotations

import ctypes
from collections import defaultdict
from typing import TYPE_CHECKING

import numpy as np
import pypdfium2.raw as raw

from extractor.lexicon import cues
from extractor.reading.pdf.document import Sheet
from extractor.reading.pdf.glyphs import Glyph, box_of
from extractor.reading.pdf.runs import Run, overlapping

if TYPE_CHECKING:
    from PIL.Image import Image

PIXELS = 640
_MAX_RENDERINGS = 4
_LEAST_CONTRAST = 10  # of 255


def may_hide_text(runs: list[Run]) -> bool:
    """The signs that are to be had without rendering: white type, or text over text."""
    return any(overlapping(runs)) or any(min(_colour(run)[:3]) > 240 for run in runs)


def shown(sheet: Sheet, runs: list[Run], bare: Image) -> list[Run]:
    """`bare` is the page without any text."""
    # PDFium reports one of two like texts in one place, and it may be the unpainted one.
    candidates = [run for run in runs if run.style.painted or not sheet.is_scan]
    background = np.asarray(bare)
    seen: set[Run] = set()
    for group in _apart(candidates):
        own = _addresses(group)
        others = (handle for key, handle in _addresses(candidates).items() if key not in own)
        with sheet.without(others):
            pictures = np.asarray(sheet.render(PIXELS)), background
        seen.update(run for run in group if _leaves_ink(run, sheet, pictures))
    return [run for run in runs if run in seen]


def _addresses(runs: list[Run]) -> dict[int, object]:
    styles = {glyph.style for run in runs for glyph in run.glyphs}
    return {ctypes.addressof(style.handle.contents): style.handle for style in styles}


def _apart(runs: list[Run]) -> list[list[Run]]:
    """Groups within which no run overlaps another, and so lends it no ink."""
    earlier = defaultdict(list)
    for first, second in overlapping(runs, above=0.75, below=0.22):
        earlier[second].append(first)
    group_of: dict[Run, int] = {}
    for run, neighbours in earlier.items():
        taken = {group_of.get(neighbour, 0) for neighbour in neighbours}
        group_of[run] = next((i for i in range(_MAX_RENDERINGS) if i not in taken), 0)
    groups = defaultdict(list)
    for run in runs:
        groups[group_of.get(run, 0)].append(run)
    return list(groups.values())


def _leaves_ink(run: Run, sheet: Sheet, pictures: tuple[np.ndarray, np.ndarray]) -> bool:
    letters = [glyph for glyph in run.glyphs if glyph.text.isalnum()] or run.glyphs
    sample = letters[:: len(letters) // 3 + 1]
    return 2 * sum(_differ_at(glyph, sheet, *pictures) for glyph in sample) > len(sample)


def _differ_at(glyph: Glyph, sheet: Sheet, one: np.ndarray, other: np.ndarray) -> bool:
    height, width = one.shape[:2]
    below = 1.0 if glyph.style.font.is_bitmap else 0.0  # its glyphs may hang from their origin
    left, top, right, bottom = box_of([glyph], glyph, sheet, above=0.6, below=below)
    area = np.s_[
        int(top * height) : int(bottom * height) + 1, int(left * width) : int(right * width) + 1
    ]
    return bool((np.abs(one[area].astype(np.int16) - other[area]) > _LEAST_CONTRAST).any())


def _colour(run: Run) -> list[int]:
    """Red, green, blue and opacity, from 0 to 255."""
    parts = [ctypes.c_uint(value) for value in (0, 0, 0, 255)]
    raw.FPDFPageObj_GetFillColor(run.style.handle, *parts)
    return [part.value for part in parts]


def without_bystanders(runs: list[Run], turns: int) -> list[Run]:
    """Leave out watermarks, seals and the sideways text of spines, credits and download stamps."""
    runs = [run for run in runs if not _is_curved(run) and not _is_watermark(run)]
    upright = [run for run in runs if run.style.turns == turns]
    sideways = [run for run in runs if run.style.turns != turns]
    if not sideways:
        return upright
    largest = max((run.size for run in upright if len(run.text) > 2), default=0.0)
    text = "".join(run.text for run in upright).casefold()
    return upright + [run for run in sideways if _matters_sideways(run, largest, text)]


def _matters_sideways(run: Run, largest: float, upright_text: str) -> bool:
    """A title may run up the edge of a cover, and an ISSN beside its barcode."""
    if run.text.startswith(("ISSN", "ISBN")):
        return True
    text = run.text.casefold()
    repeats = any(text[i : i + 8] in upright_text for i in range(max(1, len(text) - 7)))
    return run.size >= max(largest, 16) and not repeats and not _is_pale(run)


def _is_curved(run: Run) -> bool:
    """Of text around a seal only scraps are level enough to be read. An arched title is large."""
    return abs(run.glyphs[0].style.tilt - run.glyphs[-1].style.tilt) > 8 and run.size < 16


def _is_pale(run: Run) -> bool:
    *colour, opacity = _colour(run)
    return opacity < 160 or (min(colour) > 110 and sum(colour) < 3 * 250)


def _is_watermark(run: Run) -> bool:
    if run.size < 24 or not run.style.painted or not _is_pale(run):
        return False
    says_so = run.text.casefold().strip("-–*! ") in cues("watermarks", "watermark")
    return says_so or abs(run.style.tilt) > 5 or _colour(run)[3] < 100

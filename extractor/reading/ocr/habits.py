"""Letters that the network passes over, although their ink is plain to see."""

from __future__ import annotations

import re

import numpy as np

from extractor.reading.ocr.lattice import Lattice, Place
from extractor.reading.ocr.networks import Pixels
from extractor.reading.ocr.strips import INK, Strip

_BARE_NUMERO = re.compile(r"\bN(?= ?\d|$)")
_INITIAL_E = re.compile(r"\bE(?=[^\W\d])")


def with_skipped_letters(lattice: Lattice, strip: Strip) -> Lattice:
    """It writes "N 12" for "Nr. 12" in most serif types, and "Euvres" for "Œuvres"."""
    seen = [place for place in lattice if place.best]
    text = "".join(place.best[0] for place in seen)
    xs = np.array([place.x for place in seen if place.best != " "])
    better: dict[int, Lattice] = {}
    for found in _BARE_NUMERO.finditer(text):
        place = seen[found.start()]
        better[id(place)] = [place, *_rest_of_numero(place.x or 0, xs, strip)]
    for found in _INITIAL_E.finditer(text):
        place = seen[found.start()]
        left, _, width, height = _blot_at(place.x or 0, strip)
        if width > 1.2 * height and np.count_nonzero((left <= xs) & (xs < left + width)) == 1:
            better[id(place)] = [Place({"Œ": 0.5, "Æ": 0.3, "E": 0.2}, place.x)]
    return [mended for place in lattice for mended in better.get(id(place), [place])]


def _rest_of_numero(x: float, xs: Pixels, strip: Strip) -> Lattice:
    """The ink between the N and the number is "r." if it stands on the line, and else "º"."""
    left, top, _, height = _blot_at(x, strip)
    end = min((_blot_at(other, strip)[0] for other in xs[xs > x]), default=strip.grey.shape[1])
    start = left + round(1.15 * height)
    rows, columns = np.nonzero(strip.grey[:, start:end] < INK)
    if len(rows) < 0.03 * height**2:
        return []
    signs = "º" if rows.min() < top + 0.15 * height else "r."
    spots = start + np.linspace(np.percentile(columns, 30), columns.max(), len(signs))
    return [Place({sign: 1.0}, float(spot)) for sign, spot in zip(signs, spots, strict=True)]


def _blot_at(x: float, strip: Strip) -> list[int]:
    """The nearest one of a capital's height."""
    tall = strip.blots[strip.blots[:, 3] > 0.8 * strip.letter_height]
    distance = np.maximum(tall[:, 0] - x, x - tall[:, 0] - tall[:, 2])
    return [int(value) for value in tall[distance.argmin()]]

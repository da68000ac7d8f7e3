"""Leaves out what is not print, and doubts what may not be.

No single sign condemns a line: titles are coloured, set aslant or hard to read. But stamps,
handwriting, show-through and ornaments show several signs at once.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from extractor.page import Word
from extractor.reading.ocr.engines import Reading
from extractor.reading.ocr.measures import measured_words
from extractor.reading.ocr.strips import INK, Strip

DOUBTED, DROPPED = 1.0, 2.0  # sums of the signs below
FAINT_INK = 205  # grey value
MARGIN = 0.07  # of the page's height


@dataclass(frozen=True)
class _Print:
    """What most of the page's letters are like."""

    darkness: float
    blueness: float
    angle: float
    angle_spread: float


def printed_words(readings: Sequence[Reading], width: int, height: int) -> list[list[Word]]:
    lines = [line for line in readings if line.foreign < 0.4 and line.tokens]
    if not lines:
        return []
    usual = _usual_print(lines)
    level = [line for line in lines if not _aslant(line.strip, usual)]
    display = max(level, key=lambda line: _prominence(line, height), default=None)
    pieces = []
    for line in lines:
        doubt = _other_ink(line.strip, usual) + _aslant(line.strip, usual) + _illegible(line)
        doubt += _handwritten(line) + 0.5 * _in_margin(line.strip, height)
        # An illegible title is kept, or the next largest line would pass for it.
        if doubt < DROPPED or (line is display and _prominence(line, height)):
            share = 1.0 if doubt < DOUBTED else 0.75 / doubt
            share = min(share, 0.75) if _is_partly_unread(line) else share
            words = measured_words(line, width, height)
            pieces.append([replace(w, confidence=round(w.confidence * share, 3)) for w in words])
    return pieces


def _usual_print(lines: Sequence[Reading]) -> _Print:
    weights = [1 + round(len(line.text) * min(line.confidences)) for line in lines]
    looks = [(max(s.ink), _blueness(s), s.region.angle) for s in (line.strip for line in lines)]
    letters = np.repeat(looks, weights, axis=0)
    darkness, blueness, angle = np.median(letters, axis=0)
    return _Print(darkness, blueness, angle, float(np.median(np.abs(letters[:, 2] - angle))))


def _prominence(line: Reading, height: int) -> float:
    """Its type size, if it could be a title at all."""
    could_be = sum(map(str.isalpha, line.text)) > 3 and max(line.strip.ink) > 0.3
    return (
        line.strip.letter_height
        * line.strip.scale
        * (could_be and not _in_margin(line.strip, height))
    )


def _blueness(strip: Strip) -> float:
    red, _, blue = strip.ink
    return (red - blue) / max(*strip.ink, 0.01)


def _other_ink(strip: Strip, usual: _Print) -> float:
    """Pencil and show-through are pale; stamps and pens are blue. Red is a printer's colour."""
    darkness = max(strip.ink) / max(usual.darkness, 0.01)
    pale = 2.0 if darkness < 0.3 else 1.4 if darkness < 0.45 else 1.0 if darkness < 0.6 else 0.0
    is_stamp_blue = _blueness(strip) - usual.blueness > 0.2 and max(strip.ink) < 0.75
    return max(pale, float(is_stamp_blue))


def _aslant(strip: Strip, usual: _Print) -> float:
    degrees = math.degrees(abs(strip.region.angle - usual.angle) - 2 * usual.angle_spread)
    if strip.region.angle == 0 or degrees * strip.region.length < 8:  # too short to tell
        return 0.0
    coloured = abs(_blueness(strip) - usual.blueness) > 0.2
    return 0.0 if degrees < 2.5 else (1.0 if degrees < 5 else 1.5) + 0.5 * (coloured or degrees > 9)


def _illegible(line: Reading) -> float:
    sure = float(np.average(line.confidences, weights=[len(t.text) for t in line.tokens]))
    signs = sum(map(str.isalnum, line.text))
    if signs < 3:  # an ornament readily passes for a letter or two
        return 2.0 if sure < (0.75 if signs < 2 else 0.5) or not signs else 0.5
    doubted = np.mean([seen.signs[seen.best] for seen in line.first]) < 0.8
    is_text = len(line.tokens) > 2 and max(line.confidences) > 0.5
    share = 1.4 if doubted and not is_text else 0.7
    return share * (1.5 if sure < 0.25 else 1.0 if sure < 0.5 else 0.0)


def _handwritten(line: Reading) -> float:
    """Letters that hang together, in a stroke that is thin throughout."""
    strip = line.strip
    ink = strip.grey < INK
    outline = np.count_nonzero(np.diff(ink, axis=0)) + np.count_nonzero(np.diff(ink, axis=1))
    is_thin = 2.5 * ink.sum() / max(outline, 1) < 0.085 * strip.letter_height
    pieces = np.count_nonzero(strip.blots[:, 3] > 0.3 * strip.letter_height)
    return 1.5 * (is_thin and pieces < 0.6 * sum(map(str.isalnum, line.text)))


def _is_partly_unread(line: Reading) -> bool:
    """Words may be missing here, however clear the others are."""
    xs = np.concatenate([token.xs for token in line.tokens])
    inked = np.flatnonzero((line.strip.grey < FAINT_INK).any(axis=0))
    distances = np.abs(inked[:, None] - xs).min(axis=1)
    return bool((distances > line.strip.letter_height).mean() > 0.15)


def _in_margin(strip: Strip, height: int) -> bool:
    return not MARGIN < strip.region.y / height < 1 - MARGIN

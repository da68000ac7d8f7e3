"""Boxes and type sizes of the words that were read, taken from their ink."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from extractor.page import Word, enclosing
from extractor.reading.ocr.decoding import Token
from extractor.reading.ocr.engines import Reading
from extractor.reading.ocr.networks import FOREIGN, Pixels
from extractor.reading.ocr.strips import HEIGHT, Strip

# Heights above the baseline, in ems.
TALL, SHORT = 0.70, 0.49
OTHER_TYPE = 1.45  # a word that differs from its line by this factor keeps its own size
_SHORT_ONLY = re.compile(r"[\Wacegmnopqrsuvwxyzäöüéèài]*")


def measured_words(line: Reading, width: int, height: int) -> list[Word]:
    """`width` and `height` are the page's."""
    strip = line.strip
    inks = _blots_by_word(line.tokens, strip)
    ems = _ems([token.text for token in line.tokens], inks)
    words = []
    for token, ink, em, sure in zip(line.tokens, inks, ems, line.confidences, strict=True):
        if not (text := token.text.replace(FOREIGN, "")):
            continue
        (left, top), (right, bottom) = ink[:, :2].min(axis=0), ink[:, 2:].max(axis=0)
        points = np.array([strip.point(x, y) for x in (left, right) for y in (top, bottom)])
        box = enclosing((x, y, x, y) for x, y in (points / (width, height)).clip(0, 1).tolist())
        words.append(Word(text, box, float(em * strip.scale / height), confidence=round(sure, 3)))
    return words


def _blots_by_word(tokens: Sequence[Token], strip: Strip) -> list[Pixels]:
    """Left, top, right and bottom of the pieces of ink of each word."""
    blots = np.column_stack([strip.blots[:, :2], strip.blots[:, :2] + strip.blots[:, 2:]])
    middles = (blots[:, 0] + blots[:, 2]) / 2
    reach = 0.6 * strip.letter_height
    borders = [(one.xs[-1] + other.xs[0]) / 2 for one, other in pairwise(tokens)]
    inks = []
    for token, start, end in zip(tokens, [-np.inf, *borders], [*borders, np.inf], strict=False):
        start, end = max(start, token.xs[0] - reach), min(end, token.xs[-1] + reach)
        own = blots[(start <= middles) & (middles < end)]
        if not len(own):  # its ink hangs together with a neighbour's
            own = np.array([[start, np.median(blots[:, 1]), end, np.median(blots[:, 3])]])
        inks.append(own)
    return inks


def _ems(texts: Sequence[str], inks: Sequence[Pixels]) -> list[float]:
    """Capitals and ascenders give the size, since they vary least from one type to the next."""
    own = [_em(text, ink) for text, ink in zip(texts, inks, strict=True)]
    letters = [sum(map(str.isalpha, text)) for text in texts]
    weights = [
        1 + count * (1 if _SHORT_ONLY.fullmatch(text) else 5)
        for text, count in zip(texts, letters, strict=True)
    ]
    usual = float(np.median(np.repeat(own, weights))) if own else 0.0
    return [
        em if count > 2 and not 1 / OTHER_TYPE < em / usual < OTHER_TYPE else usual
        for em, count in zip(own, letters, strict=True)
    ]


def _em(text: str, ink: Pixels) -> float:
    heights = ink[:, 3] - ink[:, 1]
    bodies = ink[heights >= 0.4 * heights.max()]  # without dots, accents and commas
    if not any(map(str.isalpha, text)):  # old-style figures hang below the line
        return float(max(bodies[:, 3].max() - bodies[:, 1].min(), 0.3 * HEIGHT) / TALL)
    rises = np.percentile(bodies[:, 3], 30) - bodies[:, 1]
    if _SHORT_ONLY.fullmatch(text):
        return float(max(np.percentile(rises, 40), 1) / SHORT)
    tall = np.median(rises[rises >= (0.85 if text.isupper() else 0.92) * rises.max()])
    # An ornamented initial may tower over its word.
    return float(max(min(tall / TALL, 1.25 * np.median(rises) / SHORT), 1))

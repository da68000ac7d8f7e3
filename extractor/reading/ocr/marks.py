"""Small marks, which the engines mix up and their shapes tell apart."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from extractor.reading.ocr.decoding import Token
from extractor.reading.ocr.lattice import Choice
from extractor.reading.ocr.strips import Strip

_UMLAUTS = dict(zip("AOU", "ÄÖÜ", strict=True))
_DOTS_SEEN = 4.0  # how much two dots above speak against the plain capital
_LOW_QUOTE = re.compile(r"^[,\"“”‚]{1,2}(?=[^\W\d])")
_MAYBE_DASH = re.compile(r"^-$|(?<=\d{4})-(?=\d{2,4}\W?$)")  # alone, or in a span of years
_CLOSES = re.compile(r"[,;.]+|[:!?)]")
# "2.Juni" and "Prof.Welter", but not "M.A." or "www.Example.org"
_LOST_SPACE = re.compile(
    r"(?:(?:[A-ZÄÖÜ][a-zäöü]{0,5}|\d+)\.|[^\W\d_]+[,;])(?=[A-ZÄÖÜ][a-zäöü]{2})"
)


class _Shape(NamedTuple):
    """In heights of the line's letters."""

    width: float
    height: float
    rise: float  # of its top above the baseline


def with_umlaut_dots(choices: Sequence[Choice], strip: Strip) -> list[Choice]:
    """On capitals the dots are often tiny, or sunk into the letter."""
    result = list(choices)
    letters = [at for at, choice in enumerate(choices) if choice.best.isalpha()]
    for x in _dot_pairs(strip) if letters else ():
        at = min(letters, key=lambda at: abs(choices[at].x - x))
        plain, costs = choices[at].best, choices[at].costs
        if plain in _UMLAUTS and abs(choices[at].x - x) < 0.5 * strip.letter_height:
            dotted = {sign: cost + _DOTS_SEEN for sign, cost in costs.items()}
            result[at] = replace(choices[at], costs=dotted | {_UMLAUTS[plain]: 0.0})
    return result


def _dot_pairs(strip: Strip) -> Iterator[float]:
    size = strip.letter_height
    _, top, width, height = strip.blots.T
    cap_line = np.median(top[height > 0.7 * size])
    small = (np.maximum(width, height) < 0.3 * size) & (np.abs(top - cap_line) < 0.35 * size)
    for one, other in combinations(strip.blots[small][:40], 2):
        if abs(one[1] - other[1]) < 0.07 * size and one[2] < abs(one[0] - other[0]) < 0.65 * size:
            yield (one[0] + other[0] + one[2]) / 2


def punctuated(tokens: Sequence[Token], strip: Strip, fraktur: bool) -> list[Token]:
    """Gives each mark its true form, and the spaces that it has today."""
    result: list[Token] = []
    hyphenated = False
    for token in tokens:
        token = _with_true_marks(token, strip)
        # Old type sets its hyphen off with spaces. In Antiqua that is a dash, unless it is double.
        old_hyphen = token.text.strip("-") != token.text and (
            fraktur or _is_double(_shape_at(token.xs[token.text.index("-")], strip))
        )
        follows = old_hyphen and token.text[0] == "-"
        if result and (
            _CLOSES.fullmatch(token.text) or follows or (hyphenated and token.text.istitle())
        ):
            result[-1] = _joined(result[-1], token)
        else:
            result += _parted(token)
        hyphenated = old_hyphen and token.text[-1] == "-"
    return result


def _with_true_marks(token: Token, strip: Strip) -> Token:
    text, xs = token.text, token.xs
    if quote := _LOW_QUOTE.match(text):
        shape = _shape_at(xs[0], strip)
        if shape.rise < 0.45 if shape else text.startswith(",,"):
            text, xs = "„" + text[quote.end() :], xs[quote.end() - 1 :]
    text = _MAYBE_DASH.sub(lambda found: _dash(_shape_at(xs[found.start()], strip)), text)
    return replace(token, text=text, xs=xs)


def _dash(shape: _Shape | None) -> str:
    return "–" if shape and shape.width > max(0.62, 5 * shape.height) else "-"


def _is_double(shape: _Shape | None) -> bool:
    return shape is not None and shape.height > 0.2 and shape.height > 0.6 * shape.width


def _shape_at(x: float, strip: Strip) -> _Shape | None:
    """The nearest piece of ink, with what stands above or below it."""
    size = strip.letter_height
    left, top, width, height = strip.blots.T
    distance = np.maximum(left - x, x - left - width).clip(0) + 0.1 * height
    nearest = distance.argmin()
    is_letter = height > 0.5 * size
    if distance[nearest] > 0.4 * size or (is_letter[nearest] and width[nearest] > 0.4 * size):
        return None
    middle = left[nearest] + width[nearest] / 2
    stack = ~is_letter & (left < middle) & (middle < left + width)
    stack[nearest] = True
    neighbours = np.argsort(np.where(is_letter, np.abs(left - x), np.inf))[
        : min(7, is_letter.sum())
    ]
    baseline = np.percentile((top + height)[neighbours], 30)
    high, low = top[stack].min(), (top + height)[stack].max()
    return _Shape(width[nearest] / size, (low - high) / size, (baseline - high) / size)


def _joined(one: Token, other: Token) -> Token:
    share, correction = min(one.share, other.share), one.correction + other.correction
    return Token(one.text + other.text, one.xs + other.xs, share, correction)


def _parted(token: Token) -> list[Token]:
    lost = _LOST_SPACE.match(token.text)
    if not lost:
        return [token]
    head, tail = slice(lost.end()), slice(lost.end(), None)
    return [replace(token, text=token.text[part], xs=token.xs[part]) for part in (head, tail)]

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
_QUOTE_LIKE = ',."“”„‚_'
_HIGH_QUOTE = re.compile('(?<=.)["“”]')
_MAYBE_DASH = re.compile(r"^-$|(?<=\d{4})-(?=\d{2,4}\W?$)")  # alone, or in a span of years
_CLOSES = re.compile(r"[,;.]+|[:!?)]")
# "2.Juni", "Prof.Roth", "Bd.4", "Wien,Graz" and "Roth&", but not "M.A." or "www.Example.org"
_LOST_SPACE = re.compile(
    r"(?:[A-ZÄÖÜ][a-zäöü]{0,5}|\d+)\.(?=[A-ZÄÖÜ][a-zäöü]{2})"
    r"|[A-Z][a-z]{1,3}\.(?=\d)|\w+[,;](?=[^\W\d])|\w{3,}(?=[&†]$)"
)


class _Shape(NamedTuple):
    """In heights of the line's letters."""

    width: float
    height: float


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
    for token in _with_low_quotes(tokens, strip):
        token = _with_dashes(token, strip)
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
    ends = (0, len(result) - 1)  # a stroke there is a frame or a column rule
    return [token for at, token in enumerate(result) if token.text != "|" or at not in ends]


def _with_dashes(token: Token, strip: Strip) -> Token:
    xs = token.xs
    text = _MAYBE_DASH.sub(lambda found: _dash(_shape_at(xs[found.start()], strip)), token.text)
    return replace(token, text=text)


def _with_low_quotes(tokens: Sequence[Token], strip: Strip) -> list[Token]:
    """The network does not know „ and writes commas, a high quote or nothing for it."""
    result, is_open = [], False
    for token in tokens:
        word = token.text.lstrip(_QUOTE_LIKE)
        skipped = len(token.text) - len(word)
        if word[:1].isalnum() and (x := _low_quote_before(token.xs[skipped], strip)) is not None:
            token, is_open = replace(token, text="„" + word, xs=(x, *token.xs[skipped:])), True
        if is_open and _HIGH_QUOTE.search(token.text):
            token, is_open = replace(token, text=_HIGH_QUOTE.sub("“", token.text)), False
        result.append(token)
    return result


def _low_quote_before(x: float, strip: Strip) -> float | None:
    """Two like marks on the baseline, nearer to the letter at `x` than to anything before."""
    size = strip.letter_height
    blots = strip.blots[strip.blots[:, 3] > 0.15 * size]
    left, top, width, height = blots[np.argsort(blots[:, 0])].T
    letters = np.flatnonzero(height > 0.5 * size)
    at = letters[np.abs(left + width / 2 - x)[letters].argmin()]
    if at < 2:
        return None
    pair = slice(at - 2, at)
    gap = left[at] - left[at - 1] - width[at - 1]
    room = left[at - 2] - left[at - 3] - width[at - 3] if at > 2 else size
    is_pair = max(np.ptp(top[pair]), np.ptp(height[pair])) < 0.1 * size
    hangs_low = (top[pair] > top[at] + 0.45 * height[at]) & (height[pair] > 1.15 * width[pair])
    is_near = gap < min(room, 0.4 * size) and left[at] - left[at - 2] < size
    return float(left[at - 1]) if is_pair and hangs_low.all() and is_near else None


def _dash(shape: _Shape | None) -> str:
    return "–" if shape and shape.width > max(0.5, 4 * shape.height) else "-"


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
    return _Shape(width[nearest] / size, ((top + height)[stack].max() - top[stack].min()) / size)


def _joined(one: Token, other: Token) -> Token:
    share, correction = min(one.share, other.share), one.correction + other.correction
    return Token(one.text + other.text, one.xs + other.xs, share, correction)


def _parted(token: Token) -> list[Token]:
    lost = _LOST_SPACE.match(token.text)
    if not lost:
        return [token]
    head, tail = slice(lost.end()), slice(lost.end(), None)
    return [replace(token, text=token.text[part], xs=token.xs[part]) for part in (head, tail)]

"""What the OCR formats have in common, and the way from there to a page."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import NamedTuple

from extractor.page import Box, Line, Page, Word, enclosing
from extractor.reading.layout import arrange, split_at_gaps
from extractor.reading.repair import clean
from extractor.reading.spacing import rejoin_spaced, set_words, width_in_ems

_MAX_LINES = 4000
_NO_BOX = (0.0, 0.0, 0.0, 0.0)
_TALL = re.compile(r"[bdfhiklß\d()/!?äöüéèà]|[A-ZÀ-Þ]")
_DEEP = re.compile(r"[gjpqyQ(),;]")
_FRAKTUR_HYPHEN = re.compile(r"(?<=[^\W\d])[¬=]$|¬")
# Ligatures and umlauts in the private use area of the Medieval Unicode Font Initiative,
# which OCR-D's transcriptions use.
_MUFI = str.maketrans(
    {"\ue42c": "ä", "\ue644": "ö", "\ue72b": "ü", "\ueada": "st", "\ueba2": "si", "\ueba6": "ss"}
    | {"\ueba7": "ssi", "\ueec4": "ck", "\ueec5": "ct", "\ueedc": "tz", "\uf502": "ch"}
    | {"\uf4f9": "ll"}
)


class Token(NamedTuple):
    """A word, or a whole line where the file does not place its words."""

    text: str
    box: Box | None  # in the file's own unit
    confidence: float = 1.0
    bold: bool = False
    italic: bool = False


class Transcript(NamedTuple):
    lines: list[list[Token]]
    width: float  # 0 where the file does not say
    height: float


def to_page(transcript: Transcript, number: int) -> Page:
    rows = [[token for token in line if token.text.strip()] for line in transcript.lines]
    rows = [_with_boxes(row, index) for index, row in enumerate(rows[:_MAX_LINES]) if row]
    _, _, right, bottom = enclosing([_NO_BOX, *(t.box or _NO_BOX for row in rows for t in row)])
    width = transcript.width if transcript.width >= right > 0 else 1.1 * right or 0.707
    height = transcript.height if transcript.height >= bottom > 0 else 1.1 * bottom or 1.0
    lines: list[Line] = []
    for row in rows:
        size = _size(row) / height
        words = [word for token in row for word in _words(token, width, height, size)]
        lines += split_at_gaps(rejoin_spaced(words), width / height)
    fraktur = any("ſ" in token.text for row in rows for token in row)
    return Page(number, arrange(lines), "ocr", width / height, fraktur)


def _with_boxes(row: list[Token], index: int) -> list[Token]:
    """Words without places share the line's; a line without one is set by its number."""
    boxes = [t.box for t in row if t.box and 0 < t.box[2] > t.box[0] and 0 < t.box[3] > t.box[1]]
    if len(set(boxes)) == len(row):
        return row
    text = " ".join(token.text for token in row)
    unplaced = (10.0, 10.0 + 2 * index, 10 + width_in_ems(text), 11.0 + 2 * index)
    confidence = min(token.confidence for token in row)
    return [Token(text, enclosing(boxes) if boxes else unplaced, confidence)]


def _size(row: list[Token]) -> float:
    """The em from the ink: how much of it the letters fill depends on which they are."""
    sizes = []
    for token in row:
        _, top, _, bottom = token.box or _NO_BOX
        filled = 0.5 + 0.22 * bool(_TALL.search(token.text)) + 0.22 * bool(_DEEP.search(token.text))
        sizes += [(bottom - top) / max(filled, 0.6)] * len(token.text)
    return sorted(sizes)[len(sizes) // 2]


def _words(token: Token, width: float, height: float, size: float) -> list[Word]:
    left, top, right, bottom = token.box or _NO_BOX
    box = (max(left, 0) / width, max(top, 0) / height, right / width, bottom / height)
    text = _FRAKTUR_HYPHEN.sub("-", clean(token.text.translate(_MUFI)).strip())
    confidence = min(max(token.confidence, 0.0), 1.0)
    return [
        replace(word, bold=token.bold, italic=token.italic, confidence=confidence * word.confidence)
        for word in set_words(re.sub(r"\s", " ", text), box, size)
    ]

"""PAGE XML, with its text on words, lines or only regions."""

from __future__ import annotations

import re

from extractor.page import Box
from extractor.reading.ocr_files.tokens import Token, Transcript
from extractor.reading.trees import Element, name_of, number_in

_POINT = re.compile(r"(-?[\d.]+),(-?[\d.]+)")


def is_page(element: Element) -> bool:
    return name_of(element) == "Page"


def transcript(page: Element) -> Transcript:
    lines = [line for region in page.iter("{*}TextRegion") for line in _lines(region)]
    return Transcript(lines, number_in(page.get("imageWidth")), number_in(page.get("imageHeight")))


def _lines(region: Element) -> list[list[Token]]:
    lines = [_tokens(line) for line in region.iterfind("{*}TextLine")]
    if any(token.text for line in lines for token in line):
        return lines
    if region.find("{*}TextRegion") is not None:  # its text only sums up theirs
        return []
    whole = _token(region)
    texts = whole.text.splitlines()
    left, top, right, bottom = whole.box or (0, 0, 0, 0)
    pitch = (bottom - top) / max(len(texts), 1)
    return [
        [whole._replace(text=text, box=(left, top + i * pitch, right, top + (i + 0.8) * pitch))]
        for i, text in enumerate(texts)
    ]


def _tokens(line: Element) -> list[Token]:
    """Where the line's text and its words differ, the line is what someone corrected."""
    whole, words = _token(line), [_token(word) for word in line.iterfind("{*}Word")]
    if whole.text.strip() and whole.text.split() != [word.text for word in words]:
        return [whole]
    return [word._replace(box=word.box or whole.box) for word in words]


def _token(element: Element) -> Token:
    readings = sorted(element.iterfind("{*}TextEquiv"), key=lambda e: number_in(e.get("index")))
    if not readings:
        return Token("", None)
    style = element.find("{*}TextStyle")
    bold, italic = (style is not None and style.get(k) in ("true", "1") for k in ("bold", "italic"))
    text = readings[0].findtext("{*}Unicode") or readings[0].findtext("{*}PlainText") or ""
    return Token(text, _box(element), number_in(readings[0].get("conf"), 1.0), bold, italic)


def _box(element: Element) -> Box | None:
    coords = element.find("{*}Coords")
    if coords is None:
        return None
    listed = [(point.get("x"), point.get("y")) for point in coords.iterfind("{*}Point")]  # to 2010
    points = _POINT.findall(coords.get("points", "")) or listed
    if not points:
        return None
    xs, ys = ([number_in(value) for value in axis] for axis in zip(*points, strict=True))
    return min(xs), min(ys), max(xs), max(ys)

"""hOCR, as HTML or XHTML."""

from __future__ import annotations

import re

from extractor.page import Box
from extractor.reading.ocr_files.tokens import Token, Transcript
from extractor.reading.trees import Element, number_in

_LINES = frozenset(
    {"ocr_line", "ocrx_line", "ocr_header", "ocr_footer", "ocr_caption", "ocr_textfloat"}
)
_WORDS = frozenset({"ocrx_word", "ocr_word"})
_BOX = re.compile(r"\bbbox\s+(-?[\d.]+)\s+(-?[\d.]+)\s+(-?[\d.]+)\s+(-?[\d.]+)")
_CONFIDENCE = re.compile(r"\bx_wconf\s+([\d.]+)")


def is_page(element: Element) -> bool:
    return "ocr_page" in element.get("class", "").split()


def transcript(page: Element) -> Transcript:
    lines: dict[Element | None, list[Token]] = {}
    for word in _of_class(page, _WORDS):
        lines.setdefault(word.getparent(), []).append(_token(word, ""))
    for line in _of_class(page, _LINES):
        if not _of_class(line, _WORDS | _LINES):
            lines[line] = [_token(line, " ")]
    _, _, width, height = _box(page) or (0, 0, 0, 0)
    return Transcript(list(lines.values()), width, height)


def _of_class(parent: Element, classes: frozenset[str]) -> list[Element]:
    inner = parent.iterdescendants("*")
    return [element for element in inner if classes.intersection(element.get("class", "").split())]


def _token(element: Element, space: str) -> Token:
    """A word may be made of one element per letter, with white space between them."""
    confidence = _CONFIDENCE.search(element.get("title", ""))
    tags = {inner.tag for inner in element.iter("*")}
    return Token(
        space.join("".join(element.itertext()).split()),
        _box(element),
        number_in(confidence[1], 100) / 100 if confidence else 1.0,
        bold=bool(tags & {"strong", "b"}),
        italic=bool(tags & {"em", "i"}),
    )


def _box(element: Element) -> Box | None:
    found = _BOX.search(element.get("title", ""))
    if not found:
        return None
    left, top, right, bottom = map(number_in, found.groups())
    return left, top, right, bottom

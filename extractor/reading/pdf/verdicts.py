"""Judge a text layer: what it is good for, and where only OCR can help."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING

from extractor.page import Box, Line, Page, Word
from extractor.reading.plausibility import DOUBTFUL, is_known, known_share

if TYPE_CHECKING:
    from PIL.Image import Image

_DENSE = 60  # lines, from which on a page is a front page with only its head worth OCR
_HEAD = 0.25  # of its height


def _words(page: Page) -> list[Word]:
    return [word for line in page.lines for word in line.words]


def doubtful_share(page: Page) -> float:
    doubtful = sum(len(word.text) for word in _words(page) if word.confidence <= DOUBTFUL)
    return doubtful and doubtful / sum(len(word.text) for word in _words(page))


def has_text(page: Page) -> bool:
    """Sound text, and more than a page number or a digitiser's line in the margin."""
    lines = (line for line in page.lines if len(line.text) > 2)
    content = any(line.size > 0.02 or 0.1 < line.box[3] < 0.88 for line in lines)
    return content and doubtful_share(page) < 0.5


def without_garbage(page: Page) -> Page:
    return replace(page, lines=()) if doubtful_share(page) >= 0.5 else page


def is_dense(page: Page) -> bool:
    return len(page.lines) >= _DENSE


def doubt_unknown_words(page: Page) -> Page:
    """Mark the display type that OCR should confirm.

    In a scan's layer that is any unknown word. In a born-digital one it is a title without a
    known word, which is in a rare language or wrongly mapped.
    """
    largest = max((line.size for line in page.lines if len(line.text) > 3), default=0.0)
    least = (0.58 if page.origin == "ocr" else 0.95) * largest
    display = [word for word in _words(page) if word.size > least and len(word.text) > 2]
    if page.origin == "ocr":
        doubted = {w for w in display if re.search("[A-Za-z]", w.text) and not is_known(w.text)}
    elif len(display) >= 3 and known_share(word.text for word in display) < 0.1:
        doubted = set(display)
    else:
        return page
    lines = (
        tuple(replace(w, confidence=DOUBTFUL) if w in doubted else w for w in line.words)
        for line in page.lines
    )
    return replace(page, lines=tuple(map(Line, lines)))


def may_lack_its_title(page: Page) -> bool:
    """Whether a first page has too little display type to be a cover all by itself."""
    return sum(word.size > 0.024 and word.text.isalpha() for word in _words(page)) < 2


def depth_for_ocr(page: Page, bare: Image) -> float:
    """How far down a title page is broken or lacks what it shows; 0 if nowhere."""
    boxes: list[Box] = [
        word.box
        for word in _words(page)
        if word.confidence <= DOUBTFUL and (not is_dense(page) or word.box[1] < _HEAD)
    ]
    bare = bare.convert("L")
    if not is_blank(bare):
        from extractor.reading.pdf.pictured import missing_lettering

        boxes += missing_lettering(page, bare)
    if boxes and is_dense(page):
        return min(1.0, max(box[3] for box in boxes) + 0.04)
    return 1.0 if boxes else 0.0


def is_blank(picture: Image) -> bool:
    used = [level for level, count in enumerate(picture.convert("L").histogram()) if count]
    return used[-1] - used[0] < 16


def reads_better(one: Page, other: Page) -> bool:
    """Whether one reading of a page has clearly more known words than another."""
    first, second = (len(page.text) * known_share([page.text]) for page in (one, other))
    return first > 1.25 * second

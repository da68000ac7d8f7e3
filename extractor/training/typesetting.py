"""Set a labelled sample on pages, so that it looks to the tagger like one that was read."""

from __future__ import annotations

import re
from collections import defaultdict
from functools import lru_cache

from extractor.page import Line, Origin, Page, Word
from extractor.sources import FrontMatter, Label, Source, Span, Stretch
from extractor.training.markup import Row, Run, Sample, Sheet, Style

PAGE_HEIGHT = 700.0  # points
ASPECT = 0.707
MARGIN = 0.1


def typeset(sample: Sample, origin: Origin = "pdf") -> FrontMatter:
    sheets = enumerate(sample.sheets, 1)
    return FrontMatter(tuple(set_sheet(sheet, number, origin) for number, sheet in sheets))


def set_sheet(sheet: Sheet, number: int, origin: Origin) -> Source:
    lines: list[Line] = []
    stretches: dict[tuple[int, Label], list[Stretch]] = defaultdict(list)
    for row, top, scale in _place_rows(sheet.rows, sheet.leading):
        for column, cell in enumerate(row.cells):
            text, owners = _characters(cell)
            if not text:
                continue
            lines.append(_set_line(text, row.style, top, scale, column, len(row.cells)))
            for owner in dict.fromkeys(owners):
                places = [i for i, o in enumerate(owners) if o == owner and text[i] != " "]
                if owner is not None and places:
                    stretches[owner].append(Stretch(len(lines) - 1, places[0], places[-1] + 1))
    page = Page(number, tuple(lines), origin, ASPECT)
    spans = (Span(label, page, tuple(parts)) for (_, label), parts in stretches.items())
    return Source(page, sheet.kind, tuple(spans))


def _characters(cell: list[Run]) -> tuple[str, list[tuple[int, Label] | None]]:
    """The cell's text with single spaces, and the span that owns each character."""
    text = ""
    owners: list[tuple[int, Label] | None] = []
    for run in cell:
        part = re.sub(r"\s+", " ", run.text)
        if not text or text.endswith(" "):
            part = part.lstrip()
        text += part
        owners += [(run.span, run.label) if run.label else None] * len(part)
    text = text.rstrip()
    return text, owners[: len(text)]


def _place_rows(rows: list[Row], leading: float) -> list[tuple[Row, float, float]]:
    """Each row's top and the factor by which an overfull page is shrunk."""
    tops: list[float] = []
    cursor, bottom = 0.08, 0.0
    for row in rows:
        size = row.style.size / PAGE_HEIGHT
        top = cursor + row.gap * max(size, 0.018) * leading
        # A position a little above the cursor would overprint; one far above starts a column.
        beside = not tops or row.style.left != rows[len(tops) - 1].style.left
        if row.top is not None and (beside or not cursor - 0.04 < row.top / 100 < cursor):
            top = row.top / 100
        tops.append(top)
        cursor = top + size * leading
        bottom = max(bottom, cursor)
    scale = min(1.0, 0.99 / bottom) if rows else 1.0
    return [(row, top * scale, scale) for row, top in zip(rows, tops, strict=True)]


@lru_cache(maxsize=50_000)
def _width(text: str) -> float:
    """In ems."""
    return sum(0.68 if c.isupper() else 0.28 if c in " .,:;il" else 0.5 for c in text)


def _set_line(text: str, style: Style, top: float, scale: float, column: int, columns: int) -> Line:
    size = style.size / PAGE_HEIGHT * scale
    room = (1 - 2 * MARGIN) / columns
    em = min(size / ASPECT, (0.92 if columns == 1 else room * 0.9) / _width(text))
    width = em * _width(text)
    start = MARGIN + column * room
    if style.left is not None:
        left = style.left / 100 + column * (1 - style.left / 100) / columns * 0.8
    else:
        share = {"left": 0.0, "centre": 0.5, "right": 1.0}[style.align]
        left = start + (room - width) * share
    left = max(0.01, min(left, 0.99 - width))
    words = []
    for word in text.split(" "):
        right = left + em * _width(word)
        words.append(Word(word, (left, top, right, top + size), size, style.bold, style.italic))
        left = right + em * _width(" ")
    return Line(tuple(words))

"""Samples abridge what is no element. Real pages are full of it: running text, ears, logos."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from extractor.reading.layout import arrange
from extractor.sources import Label, PageKind, Source
from extractor.training.generator.rows import main_label, spans_of
from extractor.training.markup import Row, Run, Sheet, Style

_SPECKS = "abcefilmnorstuvwxAABEHIMNOSTUVW0123456789.-*"


def with_running_text(sheet: Sheet, filler: list[Row], rng: Random) -> Sheet:
    if not filler or sheet.kind is PageKind.CONTENTS or (sheet.rows and rng.random() < 0.4):
        return sheet
    size = min((row.style.size for row in sheet.rows), default=10)
    start = rng.randrange(len(filler))
    text = filler[start : start + rng.randint(12, 30)]
    rows = [Row(row.cells, Style(size, align="left"), gap=rng.random() < 0.1) for row in text]
    at = max((i + 1 for i, row in enumerate(sheet.rows) if main_label(row) is None), default=0)
    return replace(sheet, rows=[*sheet.rows[:at], *rows, *sheet.rows[at:]])


def with_specks(sheet: Sheet, count: int, rng: Random) -> Sheet:
    """Stray letters of any size: a logo set in a font, or what OCR makes of an ornament."""
    rows = list(sheet.rows)
    for _ in range(count if rows else 0):
        words = (
            "".join(rng.choices(_SPECKS, k=rng.choice((1, 1, 2, 3, 5))))
            for _ in range(rng.choice((1, 1, 2)))
        )
        style = Style(
            rng.choice((rng.uniform(5, 20), rng.uniform(15, 60))), left=rng.uniform(5, 85)
        )
        rows.insert(
            rng.choice((0, len(rows), rng.randrange(len(rows)))),
            Row([[Run(" ".join(words))]], style),
        )
    return replace(sheet, rows=rows)


def with_strays(sheet: Sheet, strays: list[Row], rng: Random) -> Sheet:
    """Lines from other pages in any size: a headline below a masthead, a stamp above a title."""
    rows = list(sheet.rows)
    for stray in rng.choices(strays, k=rng.randint(1, 3)) if strays else ():
        gaps = [at for at in range(1, len(rows)) if not spans_of(rows[at - 1]) & spans_of(rows[at])]
        at = rng.choice((0, len(rows), *rng.sample(gaps, min(len(gaps), 3))))
        style = Style(rng.uniform(7, 22), left=rng.choice((None, rng.uniform(5, 70))))
        cells = [[run._replace(span=-at - 1) for run in cell] for cell in stray.cells]
        rows.insert(at, Row(cells, style, None if at else rng.uniform(1, 5), rng.uniform(0, 2)))
    return replace(sheet, rows=rows)


def with_ears(sheet: Sheet, scraps: list[Row], rng: Random) -> Sheet:
    """Columns of small print beside a masthead's title, and now and then its dateline above it."""
    rows = list(sheet.rows)
    titled = [i for i, row in enumerate(rows) if main_label(row) is Label.TITLE]
    if not titled or not scraps:
        return sheet
    top = next((row.top for row in reversed(rows[: titled[0] + 1]) if row.top is not None), 8)
    for at in (titled[-1] + 1, titled[0]):
        ears = []
        for left in rng.sample((2, 80), rng.randint(0, 2)):
            style = Style(rng.uniform(4, 7), left=left)
            first, *rest = rng.choices(scraps, k=rng.randint(2, 8))
            ears += [Row(first.cells, style, top), *(Row(row.cells, style) for row in rest)]
        if ears and at < len(rows) and rows[at].top is None:
            rows[at] = replace(rows[at], top=top if at == titled[0] else top + 9)
        rows[at:at] = ears
    dateline = [row for row in rows if main_label(row) is Label.NUMBERING][:3]
    if rng.random() < 0.35:
        head = [replace(row, top=1 + i) for i, row in enumerate(dateline)]
        rows = head + [row for row in rows if not any(row is moved for moved in dateline)]
    return replace(sheet, rows=rows)


def as_broadsheet(sheet: Sheet, rng: Random) -> Sheet:
    """On a large page all but the title is small, and the masthead takes little of the height."""
    shrink = rng.uniform(0.5, 0.85)
    rows = [
        replace(
            row,
            style=row.style
            if main_label(row) is Label.TITLE
            else replace(row.style, size=row.style.size * shrink),
            top=row.top and row.top * (1 + shrink) / 2,
        )
        for row in sheet.rows
    ]
    return replace(sheet, rows=rows)


def in_reading_order(source: Source) -> Source:
    """The lines in the order that the readers would find, which is not always the writer's."""
    page = replace(source.page, lines=arrange(source.page.lines))
    moved = {id(line): index for index, line in enumerate(page.lines)}
    new = [moved[id(line)] for line in source.page.lines]
    spans = (
        replace(
            span, page=page, stretches=tuple(s._replace(line=new[s.line]) for s in span.stretches)
        )
        for span in source.spans
    )
    return replace(source, page=page, spans=tuple(spans))

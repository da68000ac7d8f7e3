"""Set a sample another way: other pages, sizes, capitals and line breaks, or as plain text."""

from __future__ import annotations

import math
from dataclasses import replace
from random import Random

from extractor.sources import Label, PageKind
from extractor.training.generator.content import with_other_firm, with_other_names, with_other_place
from extractor.training.generator.crowding import (
    as_broadsheet,
    with_ears,
    with_running_text,
    with_strays,
)
from extractor.training.generator.rows import (
    main_label,
    reworded,
    spans_of,
    text_of,
    without_empty,
    wrapped,
)
from extractor.training.markup import Row, Run, Sample, Sheet

_RENAMED = {
    Label.RESPONSIBILITY: with_other_names,
    Label.EXAMINER: with_other_names,
    Label.PLACE: with_other_place,
    Label.PUBLISHER: with_other_firm,
}
_OPTIONAL = (
    *(Label.SUBTITLE, Label.RESPONSIBILITY, Label.EDITION, Label.PLACE, Label.PUBLISHER),
    *(Label.DATE, Label.EXAMINER, Label.INSTITUTION, Label.ADDRESS, Label.STAMP),
)
_ON_COVERS = (Label.SUBTITLE, Label.RESPONSIBILITY, Label.PUBLISHER, Label.SERIES, Label.EDITION)
_RUNNING_TEXT = (PageKind.TEXT, PageKind.PREFACE, PageKind.CONTENTS)


def other_pages(sample: Sample, filler: list[Row], scraps: list[Row], rng: Random) -> Sample:
    """Files are cut and bound differently: a title page alone, pages missing, full text pages."""
    sheets = [sheet for sheet in sample.sheets if sheet.kind is PageKind.TITLE]
    others = [sheet for sheet in sample.sheets if sheet.kind is not PageKind.TITLE and sheet.rows]
    chance = rng.random()
    strays = [
        s for s in others if s.kind in (*_RUNNING_TEXT, PageKind.DEDICATION, PageKind.IMPRINT)
    ]
    if not sheets:
        sheets = others
    elif chance < 0.1 and strays:
        sheets = [rng.choice(strays)]
    elif chance > 0.4:
        sheets = [s for s in sample.sheets if s.kind is PageKind.TITLE or rng.random() < 0.85]
        if sample.group in ("book", "report"):
            sheets = _with_preliminaries(sheets, rng)
        if filler and rng.random() < 0.4:
            sheets += [Sheet(PageKind.TEXT) for _ in range(rng.randint(1, 2))]
    return replace(sample, sheets=[_crowded(s, sample.group, filler, scraps, rng) for s in sheets])


def _with_preliminaries(sheets: list[Sheet], rng: Random) -> list[Sheet]:
    """Now and then a cover or a half title that repeats part of the title page."""
    kinds = [sheet.kind for sheet in sheets]
    at = kinds.index(PageKind.TITLE)
    title, often = sheets[at], PageKind.IMPRINT in kinds

    def excerpt(kind: PageKind, labels: set[Label], factor: float) -> list[Sheet]:
        rows = [reworded(row, lambda run: run.text * (run.label in labels)) for row in title.rows]
        kept = without_empty(rows)
        if not kept or len(kept) == len(title.rows):  # nothing would tell the two apart
            return []
        resized = (replace(r, style=replace(r.style, size=r.style.size * factor)) for r in kept)
        return [Sheet(kind, [part for row in resized for part in wrapped(row, rng)])]

    before = sheets[:at]
    if PageKind.HALF_TITLE not in kinds and rng.random() < (0.2 if often else 0.05):
        behind = sum(sheet.kind in (PageKind.COVER_SHEET, PageKind.COVER) for sheet in before)
        before[behind:behind] = excerpt(PageKind.HALF_TITLE, {Label.TITLE}, rng.uniform(0.45, 0.8))
    if not {PageKind.COVER_SHEET, PageKind.COVER} & {*kinds} and rng.random() < (
        0.3 if often else 0.1
    ):
        labels = {Label.TITLE, *(label for label in _ON_COVERS if rng.random() < 0.6)}
        before[:0] = excerpt(PageKind.COVER, labels, rng.uniform(1.05, 1.7))
    return before + sheets[at:]


def _crowded(sheet: Sheet, group: str, filler: list[Row], scraps: list[Row], rng: Random) -> Sheet:
    masthead = group == "serial" and len(sheet.rows) > 10
    if masthead and sheet.kind is PageKind.TITLE and rng.random() < 0.4:
        sheet = with_ears(sheet, scraps, rng)
    if group == "serial" and sheet.kind is PageKind.TITLE and rng.random() < 0.3:
        sheet = with_strays(sheet, scraps, rng)
    if masthead or sheet.kind in _RUNNING_TEXT:
        sheet = with_running_text(sheet, filler, rng)
    return as_broadsheet(sheet, rng) if masthead and rng.random() < 0.35 else sheet


def other_type(sample: Sample, rng: Random) -> Sample:
    contrast = rng.uniform(0, 0.6) if rng.random() < 0.12 else rng.uniform(0.6, 1.35)
    scale = math.exp(rng.gauss(0, 0.15))
    capitals = _in_capitals(rng)
    dropped = {label for label in _OPTIONAL if rng.random() < 0.05}
    align = rng.choice(("left", "centre", "right", *[None] * 12))
    fill = rng.uniform(0.55, 1) if rng.random() < 0.25 else 2
    plain = rng.random() < 0.3
    names_seed = rng.random()

    def word(run: Run) -> str:
        text = "" if run.label in dropped else run.text
        if run.label in _RENAMED:  # one seed, so that a name stays the same from page to page
            text = _RENAMED[run.label](text, Random(f"{names_seed}{text.lower()}"))
        return text.upper() if run.label in capitals else text

    sheets = []
    for sheet in sample.sheets:
        # A label keeps one factor on a page, so that lines in one type stay in one type.
        spread = rng.choice((0, 0, 0.1, 0.1, 0.1, 0.3))
        factors = {label: math.exp(rng.gauss(0, spread)) for label in (None, *Label)}
        airy = rng.uniform(0.5, 2) if len(sheet.rows) < 18 and rng.random() < 0.15 else 0
        stretch, rows = rng.uniform(0.8, 1.05), []
        for row in without_empty([reworded(row, word) for row in sheet.rows]):
            size = 11 * (row.style.size / 11) ** contrast * scale
            style = replace(row.style, size=size * factors[main_label(row)])
            style = replace(style, align=align) if align else style
            style = replace(style, bold=False, italic=False) if plain else style
            top = None if row.top is None else row.top * stretch
            gap = max(row.gap, airy) * rng.uniform(0.5, 1.5)
            rows += wrapped(Row(row.cells, style, top, gap), rng, fill)
        leading = rng.choice((1.2, 1.3, rng.uniform(1.1, 1.6), rng.uniform(1.3, 2.1)))
        sheets.append(Sheet(sheet.kind, rows, leading))
    return replace(sample, sheets=sheets)


def _in_capitals(rng: Random) -> set[Label]:
    chance = rng.random()
    if chance < 0.06:
        return set(Label) - {Label.MOTTO, Label.ADDRESS}
    if chance < 0.22:
        return {Label.TITLE, *(label for label in Label if rng.random() < 0.25)}
    return set()


def as_plain_text(sample: Sample, rng: Random) -> Sample:
    """As someone would type it: one size, blank lines between blocks, often only the main lines."""
    spacing = rng.choices(("blocks", "some", "none"), (7, 2, 1))[0]
    terse = rng.random() < 0.3
    dropped = {label for label in (None, *_OPTIONAL) if terse and rng.random() < 0.6}
    sheets = []
    for sheet in sample.sheets:
        rows: list[Row] = []
        previous = Row([])
        for row in sheet.rows:
            if sheet.kind is PageKind.TITLE and {r.label for c in row.cells for r in c} <= dropped:
                continue
            runs_on = bool(spans_of(row) & spans_of(previous))
            apart = row.gap > 0.4 or row.top is not None or row.style.size != previous.style.size
            gap = apart and (not runs_on or rng.random() < 0.2) and spacing != "none"
            gap = gap and (spacing == "blocks" or rng.random() < 0.5)
            if text_of(row).strip():
                cell = [run for cell in row.cells for run in (*cell, Run(" "))]
                rows.append(Row([cell], gap=gap and bool(rows)))
            previous = row
        sheets.append(Sheet(sheet.kind, rows))
    return replace(sample, sheets=sheets)

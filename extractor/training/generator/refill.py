"""Set a record's values in the layout of a labelled sample, among that sample's distractors."""

from __future__ import annotations

from dataclasses import replace
from random import Random

from extractor.sources import Label, PageKind
from extractor.training.generator.content import Content, values_on
from extractor.training.generator.rows import reworded, text_of, without_empty, wrapped
from extractor.training.markup import Row, Run, Sample, Sheet

# The rest keeps the sample's own wording, which a record has normalised or left out.
_ALWAYS = (Label.TITLE, Label.SUBTITLE, Label.PARALLEL)
_MOSTLY = (Label.RESPONSIBILITY, Label.PLACE, Label.PUBLISHER, Label.SERIES, Label.PART_TITLE)


def refill(layout: Sample, content: Content, rng: Random) -> Sample:
    labels = [*_ALWAYS, *(label for label in _MOSTLY if label in content and rng.random() < 0.65)]
    values = {label: content.get(label, []) for label in labels}
    title = next((sheet for sheet in layout.sheets if sheet.kind is PageKind.TITLE), None)
    lacks_subtitle = title is not None and Label.SUBTITLE not in values_on(title)
    sheets = [_refill_sheet(sheet, values, rng) for sheet in layout.sheets]
    if lacks_subtitle and values[Label.SUBTITLE]:
        for sheet in sheets:
            if sheet.kind in (PageKind.TITLE, PageKind.COVER):
                _add_subtitle(sheet, values[Label.SUBTITLE][0], rng)
    return replace(layout, sheets=sheets)


def _refill_sheet(sheet: Sheet, values: Content, rng: Random) -> Sheet:
    old = values_on(sheet)
    seen: dict[Label, list[int]] = {label: [] for label in values}
    sizes: dict[int, float] = {}
    for row in sheet.rows:
        for run in (run for cell in row.cells for run in cell):
            sizes[run.span] = max(sizes.get(run.span, 0), row.style.size)

    def new_text(run: Run) -> str:
        if run.label not in values:
            return run.text
        if run.span in seen[run.label]:
            return ""
        index = len(seen[run.label])
        seen[run.label].append(run.span)
        if index >= len(values[run.label]):
            return "" if run.label in _ALWAYS else old[run.label][index]
        text, model = values[run.label][index], old[run.label][index]
        if model[-1:] in ".,:" and text[-1].isalnum():
            text += model[-1:]
        text = text[0].upper() + text[1:] if model[:1].isupper() else text
        return text.upper() if model.isupper() else text

    rows: list[Row] = []
    for row in sheet.rows:
        new = reworded(row, new_text)
        if text_of(new) == text_of(row):
            rows.append(row)
            continue
        first = next(run for cell in row.cells for run in cell if run.label in values)
        new = replace(new, style=replace(row.style, size=sizes[first.span]))
        rows += wrapped(new, rng, rng.uniform(0.6, 1))
    return replace(sheet, rows=without_empty(rows))


def _add_subtitle(sheet: Sheet, text: str, rng: Random) -> None:
    titled = [
        i
        for i, row in enumerate(sheet.rows)
        if row.cells[-1] and row.cells[-1][-1].label is Label.TITLE
    ]
    if titled:
        style = sheet.rows[titled[-1]].style
        size = min(style.size, max(style.size * rng.uniform(0.45, 0.9), 11))
        style = replace(style, size=size, bold=style.bold and rng.random() < 0.5)
        run = Run(text[0].upper() + text[1:], Label.SUBTITLE, 1000)
        row = Row([[run]], style, gap=rng.choice((0, 0.5, 1, 1, 2)))
        sheet.rows[titled[-1] + 1 : titled[-1] + 1] = wrapped(row, rng, rng.uniform(0.6, 1))

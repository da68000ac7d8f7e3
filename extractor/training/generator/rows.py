"""Small operations on the rows of a sheet."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from random import Random

from extractor.sources import Label
from extractor.training.markup import Row, Run


def text_of(row: Row) -> str:
    return " ".join("".join(run.text for run in cell) for cell in row.cells)


def main_label(row: Row) -> Label | None:
    runs = [run for cell in row.cells for run in cell]
    return max(runs, key=lambda run: len(run.text)).label if runs else None


def spans_of(row: Row) -> set[int]:
    return {run.span for cell in row.cells for run in cell if run.label}


def reworded(row: Row, change: Callable[[Run], str]) -> Row:
    cells = [[run._replace(text=change(run)) for run in cell] for cell in row.cells]
    return replace(row, cells=cells)


def without_empty(rows: list[Row]) -> list[Row]:
    """Drop rows that have lost their words; the next row takes over their position."""
    kept: list[Row] = []
    lost: Row | None = None
    for row in rows:
        if not re.search(r"\w|©", text_of(row)):
            lost = lost or row
        elif lost and row.top is None:
            kept.append(replace(row, top=lost.top, gap=max(lost.gap, row.gap)))
            lost = None
        else:
            kept.append(row)
            lost = None
    return kept


def wrapped(row: Row, rng: Random, fill: float = 1.0) -> list[Row]:
    """Break a row that is wider than `fill` of the type area into rows of about equal length."""
    length, room = len(text_of(row)), max(fill * 850 / row.style.size, 10)
    if len(row.cells) > 1 or length <= room:
        return [row]
    target = length / (length // room + 1)
    lines: list[list[Run]] = [[]]
    used, limit = 0, target * rng.uniform(0.8, 1.3)
    for run in row.cells[0]:
        for word in re.findall(r"\s*\S+|\s+", run.text):
            spaced = word[0] == " " or (used and lines[-1][-1].text.endswith(" "))
            if spaced and used and used + len(word) / 2 > limit and any(map(str.isalnum, word)):
                lines.append([])
                used, limit = 0, target * rng.uniform(0.8, 1.3)
            lines[-1].append(run._replace(text=word))
            used += len(word)
    return [replace(row, cells=lines[:1]), *(Row([line], row.style) for line in lines[1:])]

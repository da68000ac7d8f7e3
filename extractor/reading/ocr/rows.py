"""From the pieces that were read to true lines: whole when spaced, parted between columns."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median_low

from extractor.page import Line, Word
from extractor.reading.layout import COLUMN_GAP
from extractor.reading.spacing import rejoin_spaced

GUTTER = 1.1  # ems of white that part a line if the lines around it are parted there too


def true_lines(pieces: Sequence[Sequence[Word]], aspect: float) -> list[Line]:
    rows = _rows(pieces)
    lines = []
    for row in rows:
        gaps = [_gap(before, word, aspect) for before, word in pairwise(row)]
        evenly = 1.5 * median_low(gaps) if len(gaps) > 2 else 0  # a widely spaced line
        parts = [[row[0]]]
        for (before, word), gap in zip(pairwise(row), gaps, strict=True):
            wide = gap > COLUMN_GAP or (gap > GUTTER and _is_gutter(before, word, rows, aspect))
            if wide and gap > min(evenly, 2 * COLUMN_GAP):
                parts.append([])
            parts[-1].append(word)
        lines += [Line(tuple(rejoin_spaced(part))) for part in parts]
    return lines


def _rows(pieces: Sequence[Sequence[Word]]) -> list[list[Word]]:
    """Pieces of like size on one baseline, from the left."""
    rows: list[list[Word]] = []
    for piece in sorted(filter(None, pieces), key=lambda piece: piece[0].box[0]):
        row = next((row for row in rows if _runs_on(row[-1], piece[0])), None)
        if row is None:
            rows.append(list(piece))
        else:
            row += piece
    return rows


def _runs_on(last: Word, first: Word) -> bool:
    small, large = sorted((last.size, first.size))
    shared = min(last.box[3], first.box[3]) - max(last.box[1], first.box[1])
    lower = min(last.box[3] - last.box[1], first.box[3] - first.box[1])
    return shared > 0.65 * lower and large < 1.6 * small and first.box[0] > last.box[2] - small / 2


def _gap(before: Word, word: Word, aspect: float) -> float:
    """In ems."""
    return (word.box[0] - before.box[2]) * aspect / max(before.size, word.size)


def _is_gutter(before: Word, word: Word, rows: Sequence[Sequence[Word]], aspect: float) -> bool:
    return any(
        0.6 * word.size < abs(right.box[3] - word.box[3]) < 2 * word.size
        and _gap(left, right, aspect) > GUTTER
        and left.box[2] < word.box[0]
        and right.box[0] > before.box[2]
        for row in rows
        for left, right in pairwise(row)
    )

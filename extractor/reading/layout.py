"""Reading order: top to bottom, columns one after the other, forms row by row."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from statistics import median

from extractor.lexicon import cues
from extractor.page import Line, Word

Gutter = tuple[float, float]
"""Left and right edge of a white channel between columns."""

COLUMN_GAP = 2.5  # ems between two words that part their line
_BLOCK_GAP = 1.7  # ems of white across all columns that end them
_TEXT_COLUMN = 12  # lines, from which on columns are those of running text
_NUMBER = re.compile(r"[\W\d]+|[IVXivx]+\.?")  # of a page or a chapter, or a bullet


def split_at_gaps(words: Sequence[Word], aspect: float) -> list[Line]:
    """The words of one baseline as lines, parted where a gap is as wide as between columns."""
    if not words:
        return []
    lines = [[words[0]]]
    for before, word in pairwise(words):
        if (word.box[0] - before.box[2]) * aspect > COLUMN_GAP * max(before.size, word.size):
            lines.append([])
        lines[-1].append(word)
    return [Line(tuple(line)) for line in lines]


def arrange(lines: Iterable[Line]) -> tuple[Line, ...]:
    ordered: list[Line] = []
    pending = [[line for line in lines if line.words]]
    while pending:
        block = pending.pop()
        parts = _divide(block)
        if len(parts) > 1:
            pending += reversed(parts)
        else:
            ordered += (line for row in _rows(block) for line in row)
    return _with_blocks_whole(ordered)


def _divide(block: list[Line]) -> list[list[Line]]:
    """The sections of a block from the top, or else its first column and the rest."""
    sections = _sections(block)
    if len(sections) != 1:
        return sections
    gutters = _gutters(block)
    for _, edge in gutters:
        left = [line for line in block if line.box[0] < edge]
        right = [line for line in block if line.box[0] >= edge]
        if not _is_form(left, right):
            return [left, right]
    largest = max(block, key=lambda line: line.size)
    if not gutters and largest.size > 2 * median(line.size for line in block):
        # A masthead that touches its ears hides the white between them.
        return [[largest], [line for line in block if line is not largest]]
    return [block]


def _with_blocks_whole(lines: list[Line]) -> tuple[Line, ...]:
    """Type of another size that stands beside a block does not come between its lines."""
    for index, line in enumerate(lines):
        for later in range(index + 1, min(index + _TEXT_COLUMN, len(lines))):
            if 0.8 * line.size < lines[later].size < 1.25 * line.size:
                if later > index + 1 and _continues(line, lines[later], lines[index + 1 : later]):
                    lines.insert(index + 1, lines.pop(later))
                break
    return tuple(lines)


def _continues(line: Line, below: Line, between: list[Line]) -> bool:
    left, right = max(line.box[0], below.box[0]), min(line.box[2], below.box[2])
    return (
        left < right
        and -0.4 < _gap([line], [below]) < 0.8
        and all(other.box[2] < left or other.box[0] > right for other in between)
    )


def _core(line: Line) -> tuple[float, float]:
    """Top and bottom without the fringes, in which closely set lines overlap."""
    _, top, _, bottom = line.box
    fringe = 0.25 * (bottom - top)
    return top + fringe, bottom - fringe


def _bands(lines: Sequence[Line]) -> list[list[Line]]:
    """Cut wherever white runs across the whole width."""
    bands: list[list[Line]] = []
    reach = float("-inf")
    for line in sorted(lines, key=_core):
        top, bottom = _core(line)
        if top > reach:
            bands.append([])
        bands[-1].append(line)
        reach = max(reach, bottom)
    return bands


def _gutters(lines: Sequence[Line]) -> list[Gutter]:
    extents = sorted((line.box[0], line.box[2]) for line in lines)
    gutters, reach = [], extents[0][1]
    for left, right in extents[1:]:
        if left > reach:
            gutters.append((reach, left))
        reach = max(reach, right)
    return gutters


def _narrowed(gutters: list[Gutter], band: Sequence[Line]) -> list[Gutter]:
    """What stays white of the gutters when they run on through the band."""
    for line in band:
        start, _, end, _ = line.box
        gutters = [
            (max(left, end), right) if start <= left else (left, min(right, start))
            for left, right in gutters
        ]
        gutters = [(left, right) for left, right in gutters if left < right]
    return gutters


def _sections(lines: Sequence[Line]) -> list[list[Line]]:
    """Bands, joined for as long as the same columns run through them."""
    sections: list[list[Line]] = []
    gutters: list[Gutter] = []
    gaps: list[float] = []
    for above, band in pairwise([[], *_bands(lines)]):
        gutters = _narrowed(gutters, band)
        if gutters and _runs_on(gaps, gap := _gap(above, band)):
            sections[-1] += band
            gaps.append(gap)
        else:
            sections.append(list(band))
            gutters, gaps = _gutters(band), []
    return _with_column_heads(sections)


def _with_column_heads(sections: list[list[Line]]) -> list[list[Line]]:
    """Columns of text seldom start level. Give them the lines that lead up to them."""
    joined: list[list[Line]] = []
    for section in sections:
        gutters = _gutters(section) if len(section) >= _TEXT_COLUMN else []
        while joined and (gutters := _narrowed(gutters, joined[-1])):
            if _gap(joined[-1], section) > _BLOCK_GAP or _is_head(joined[-1], section):
                break
            section = joined.pop() + section
        joined.append(section)
    return joined


def _is_head(lines: list[Line], columns: list[Line]) -> bool:
    """Display type, which is read before all the columns."""
    return max(line.size for line in lines) > 1.5 * median(line.size for line in columns)


def _gap(above: Sequence[Line], below: Sequence[Line]) -> float:
    """In ems."""
    last = max(above, key=lambda line: line.box[3])
    first = min(below, key=lambda line: line.box[1])
    return (first.box[1] - last.box[3]) / max(last.size, first.size, 1e-6)


def _runs_on(gaps: list[float], gap: float) -> bool:
    """A few rows and then a wider gap are a row of blocks, such as authors with their addresses."""
    if 0 < len(gaps) < 6 and gap > max(gaps) + 0.7:
        return False
    return gap < _BLOCK_GAP * (2 if len(gaps) >= _TEXT_COLUMN else 1)


def _rows(lines: Sequence[Line]) -> list[list[Line]]:
    rows: list[list[Line]] = []
    for line in sorted(lines, key=lambda line: line.box[1] + line.box[3]):
        if not rows or not _level(rows[-1][0], line):
            rows.append([])
        rows[-1].append(line)
    return [sorted(row, key=lambda line: line.box[0]) for row in rows]


def _level(one: Line, other: Line) -> bool:
    (top, bottom), (other_top, other_bottom) = _core(one), _core(other)
    return top <= other_bottom and other_top <= bottom


def _is_form(left: list[Line], right: list[Line]) -> bool:
    """Whether what stands to the right completes, row by row, what stands to the left."""
    on_left = set(map(id, left))
    pairs = [
        (row[0], one, other)
        for row in _rows(left + right)
        for one, other in pairwise(row)
        if id(one) in on_left and id(other) not in on_left
    ]
    if not pairs or median(b.size / max(a.size, 1e-6) for _, a, b in pairs) > 1.8:
        return False
    return sum(_completes(*pair) for pair in pairs) > 0.5 * len(pairs)


def _completes(first: Line, caption: Line, value: Line) -> bool:
    """A number leads a row only as the first in it; otherwise it ends an entry of contents."""
    if _NUMBER.fullmatch(value.text):
        return True
    if _NUMBER.fullmatch(caption.text):
        return caption is first
    if caption.text.endswith(":") or value.text.startswith(":"):
        return not value.text.endswith(":")
    return _is_caption(caption) and not _is_caption(value)


def _is_caption(line: Line) -> bool:
    first = next((word.text for word in line.words if word.text[0].isalpha()), "")
    return len(line.words) <= 4 and first.lower().rstrip(":") in cues("forms", "caption")

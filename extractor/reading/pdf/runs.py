"""Chain glyphs into runs along their baselines, with accents attached and overprints dropped."""

from __future__ import annotations

import unicodedata
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from extractor.reading.pdf.glyphs import Glyph

_ACCENTS = dict(
    zip(
        "`´ˆ^˜~¯ˉ˘˙¨˚˝ˇ¸˛",
        "\u0300\u0301\u0302\u0302\u0303\u0303\u0304\u0304\u0306\u0307\u0308\u030a\u030b\u030c"
        "\u0327\u0328",
        strict=True,
    )
)
_ACCENTS |= {chr(code): chr(code) for code in range(0x300, 0x370)}
_MAX_GAP = 3.0  # ems that are bridged between glyphs which follow each other in the content
_MAX_LOOSE_GAP = 0.6  # and between those that do not, which may belong to two columns


class Run:
    """Glyphs that follow each other on one baseline. Its measures are those of the middle one."""

    def __init__(self, glyphs: list[Glyph]) -> None:
        self.glyphs = glyphs
        middle = sorted(glyphs, key=lambda glyph: glyph.size)[len(glyphs) // 2]
        self.size, self.baseline, self.style = middle.size, middle.baseline, middle.style
        self.left = min(glyphs[0].left, glyphs[-1].left)
        self.right = max(glyphs[0].right, glyphs[-1].right)

    @property
    def text(self) -> str:
        return "".join(glyph.text for glyph in self.glyphs)


def chain(glyphs: list[Glyph]) -> list[Run]:
    runs = _chain(_attach_accents(glyphs))
    doubles = {glyph for pair in overlapping(runs) for glyph in _overprints(*pair)}
    if doubles:
        return _chain([glyph for run in runs for glyph in run.glyphs if glyph not in doubles])
    return runs


def gap_between(before: Glyph, glyph: Glyph) -> float:
    """In points; negative where they overlap."""
    if _runs_leftwards(glyph) or _runs_leftwards(before):
        return max(glyph.left - before.right, before.left - glyph.right)
    return glyph.left - before.right


def _runs_leftwards(glyph: Glyph) -> bool:
    return glyph.text > "\u058f" and unicodedata.bidirectional(glyph.text[0]) in ("R", "AL")


def _chain(glyphs: list[Glyph]) -> list[Run]:
    chains: list[list[Glyph]] = []
    for glyph in glyphs:
        if chains and len(chains[-1]) == 1:
            _lift_drop_capital(chains[-1][0], glyph)
        if chains and _follows(chains[-1][-1], glyph):
            chains[-1].append(glyph)
        else:
            chains.append([glyph])
    return [Run(glyphs) for glyphs in chains]


def _follows(before: Glyph, glyph: Glyph) -> bool:
    gap = gap_between(before, glyph)
    if before.style is glyph.style:  # the letters of a ligature share one box
        return -1.5 * glyph.size < gap < _MAX_GAP * glyph.size
    small, large = sorted((before.size, glyph.size))
    return (
        before.style.turns == glyph.style.turns
        and before.style.painted == glyph.style.painted
        and abs(before.baseline - glyph.baseline) < min(0.55 * large, 0.9 * small)
        and -0.5 * large < gap < (_MAX_GAP if large < 1.5 * small else 1.0) * small
        and (gap > 0 or glyph.text != before.text or gap > 0.6 * (glyph.left - glyph.right))
    )


def _lift_drop_capital(initial: Glyph, glyph: Glyph) -> None:
    """Give an initial that spans several lines to the first of them."""
    if (
        initial.size > 1.8 * glyph.size
        and len(initial.text) == 1
        and initial.text.isupper()
        and glyph.text.isalpha()
        and 0.5 * glyph.size < initial.baseline - glyph.baseline < 0.8 * initial.size
        and -glyph.size < glyph.left - initial.right < glyph.size
    ):
        initial.size, initial.baseline, initial.right = glyph.size, glyph.baseline, glyph.left
        glyph.after_gap = False


def _attach_accents(glyphs: list[Glyph]) -> list[Glyph]:
    """TeX and others print an accent as a glyph of its own, at times far from its letter."""
    accents = [glyph for glyph in glyphs if glyph.text in _ACCENTS]
    if not accents:
        return glyphs
    letters = sorted((g for g in glyphs if g.text.isalpha() and g.text not in _ACCENTS), key=_level)
    attached = set()
    for accent in accents:
        start = bisect_left(letters, accent.baseline - 0.4 * accent.size, key=_level)
        end = bisect_left(letters, accent.baseline + 0.6 * accent.size, key=_level)
        centre = (accent.left + accent.right) / 2
        letter = next((g for g in letters[start:end] if g.left < centre < g.right), None)
        if letter is not None and len(letter.text) <= 2:
            letter.text += _ACCENTS[accent.text]
            attached.add(accent)
    kept: list[Glyph] = []
    for before, glyph in zip([None, *glyphs], glyphs, strict=False):
        if before in attached and kept:
            moved_space = before.after_space and glyph.left > kept[-1].right + 0.1 * glyph.size
            glyph.after_space |= moved_space
            glyph.after_gap = False
        if glyph not in attached:
            kept.append(glyph)
    return kept


def _level(glyph: Glyph) -> float:
    return glyph.baseline


def overlapping(runs: list[Run], above: float = 0.6, below: float = 0) -> Iterator[tuple[Run, Run]]:
    """The pairs of runs that are printed over each other, within so many ems of their baselines."""
    reaching: list[Run] = []
    for run in sorted(runs, key=lambda run: run.baseline - above * run.size):
        top = run.baseline - above * run.size
        reaching = [other for other in reaching[-100:] if other.baseline + below * other.size > top]
        for other in reaching:
            shared = min(run.right, other.right) - max(run.left, other.left)
            if shared > 0.15 * min(run.size, other.size) and run.style.turns == other.style.turns:
                yield other, run
        reaching.append(run)


def _overprints(one: Run, other: Run) -> Iterator[Glyph]:
    """The glyphs of the second run that double the first, for bold type or a shadow."""
    if other.style.painted and not one.style.painted:
        one, other = other, one
    by_text = defaultdict(list)
    for glyph in one.glyphs:
        by_text[glyph.text].append(glyph)
    pairs = [
        (first, glyph)
        for glyph in other.glyphs
        for first in by_text[glyph.text]
        if abs(first.left - glyph.left) < 0.15 * glyph.size
        and abs(first.baseline - glyph.baseline) < 0.2 * glyph.size
        and abs(first.size - glyph.size) < 0.1 * glyph.size
    ]
    if 2 * len(pairs) >= min(len(one.glyphs), len(other.glyphs), 8):
        for first, glyph in pairs:
            first.style = replace(first.style, bold=first.style.bold or glyph.style.painted)
            yield glyph


def join_neighbours(runs: list[Run]) -> list[Run]:
    """Join runs that touch on the page although they are apart in the content."""
    rows: list[list[Run]] = []
    for run in sorted(runs, key=lambda run: run.baseline):
        if not rows or run.baseline - rows[-1][0].baseline > 0.2 * run.size:
            rows.append([])
        rows[-1].append(run)
    return [joined for row in rows for joined in _join_row(row)]


def _join_row(row: list[Run]) -> list[Run]:
    joined: list[Run] = []
    for run in sorted(row, key=lambda run: run.left):
        last = joined[-1] if joined else None
        if last and _fills_gap(last, run):
            joined[-1] = Run(sorted(last.glyphs + run.glyphs, key=lambda glyph: glyph.left))
        elif last and -0.3 < (run.left - last.right) / min(run.size, last.size) < _MAX_LOOSE_GAP:
            run.glyphs[0].after_space = run.glyphs[0].after_gap = False
            joined[-1] = Run(last.glyphs + run.glyphs)
        else:
            joined.append(run)
    return joined


def _fills_gap(outer: Run, inner: Run) -> bool:
    """As when the letters of another font are printed afterwards."""
    if inner.left > outer.right - 0.3 * inner.size:
        return False
    centres = [(glyph.left + glyph.right) / 2 for glyph in inner.glyphs]
    return not any(g.left < centre < g.right for centre in centres for g in outer.glyphs)

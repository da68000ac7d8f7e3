"""From runs of glyphs to lines of words: spaces, tracking, small capitals and superscripts."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from statistics import median_low

from extractor.page import Line, Word
from extractor.reading.layout import COLUMN_GAP
from extractor.reading.pdf.document import Sheet
from extractor.reading.pdf.glyphs import Glyph, box_of
from extractor.reading.pdf.runs import Run, gap_between, join_neighbours
from extractor.reading.plausibility import DOUBTFUL
from extractor.reading.repair import clean
from extractor.reading.spacing import rejoin_spaced

_WORD_GAP = 0.15  # ems beyond the tracking
_ORNAMENT = re.compile(r"\ufffd?|[_–—─-]{4,}|_+")  # nothing, an unknown sign, or a typed rule
_NOTE_MARK = re.compile(r"(?:[\d*∗†‡§¶#,()]|(?<![a-z])[a-h](?![a-z]))+")
_TYPED_NOTE_MARK = re.compile(r"(?<=[^\W\d_]{3})[¹²³⁰⁴-⁹]+(?=[,;.]?$)")

Spelled = list[Glyph]
"""The glyphs of one word."""


def split_words(run: Run) -> list[Spelled]:
    glyphs = run.glyphs
    gaps = [gap_between(a, b) / max(a.size, b.size) for a, b in pairwise(glyphs)]
    # An OCR layer stretches its letters at will, but it types its spaces.
    typed_only = not run.style.painted and any(glyph.after_space for glyph in glyphs[1:])
    words = [[glyphs[0]]]
    for glyph, gap, tracking in zip(glyphs[1:], gaps, _tracking(glyphs, gaps), strict=True):
        if typed_only:
            parted = glyph.after_space or gap > 0.8
        elif len(glyph.text) > 2 and glyph.after_gap and gap > 0.05:
            parted = True
        else:
            hinted = glyph.after_space or (glyph.after_gap and tracking < 0.05)
            least = -0.1 if glyph.after_space else tracking + 0.07
            if hinted and gap < 0.07 and _ends_in_ligature(words[-1]):
                least = 0.07  # InDesign pads a ligature with a space that takes no room
            parted = gap > (least if hinted else max(tracking, -0.03) + _WORD_GAP)
        if parted:
            words.append([])
        words[-1].append(glyph)
    return words


def _ends_in_ligature(word: Spelled) -> bool:
    return "".join(glyph.text for glyph in word[-2:]).endswith(("fi", "fl", "ff"))


def _tracking(glyphs: list[Glyph], gaps: list[float]) -> list[float]:
    """For each gap, the usual one between letters: up to the next typed space or change of font."""
    stretches: list[list[float | None]] = [[]]
    for (before, glyph), gap in zip(pairwise(glyphs), gaps, strict=True):
        if glyph.after_space or glyph.style.font_id != before.style.font_id:
            stretches += [[None], []]
        else:
            pair = before.text + glyph.text
            stretches[-1].append(gap if len(pair) == 2 and pair.isalnum() else None)
    usual = _usual([gap for stretch in stretches for gap in stretch], 0.0)
    return [value for stretch in stretches for value in [_usual(stretch, usual)] * len(stretch)]


def _usual(gaps: list[float | None], otherwise: float) -> float:
    measured = [gap for gap in gaps if gap is not None]
    usual = median_low(measured) if len(measured) >= 3 else otherwise
    return usual if usual < 1.2 else otherwise  # wider: the cells of a table


def spell(runs: list[Run]) -> list[list[Spelled]]:
    """The words of each line, from the top."""
    lines: list[list[Spelled]] = []
    small_sizes: dict[float, float] = {}
    reach = 0.0
    for run in join_neighbours(runs):
        words = split_words(run)
        if any(glyph.size != run.size for glyph in run.glyphs):
            words = [kept for word in words if (kept := _without_note_marks(word, run))]
        small_sizes = _lower_small_capitals(words, small_sizes if run.baseline < reach else {})
        reach = run.baseline + 2.5 * run.size
        lines += _split_columns(words)
    return lines


def _without_note_marks(word: Spelled, run: Run) -> Spelled:
    """Drop what points to a footnote or an affiliation; keep "2nd", "XIXe", "Mme" and "m2"."""
    raised = [g.size < 0.85 * run.size and g.baseline < run.baseline - 0.2 * run.size for g in word]
    if run.style.tilt or not any(raised):
        return word
    mark = "".join(glyph.text for glyph, up in zip(word, raised, strict=True) if up)
    base = [glyph for glyph, up in zip(word, raised, strict=True) if not up]
    text = "".join(glyph.text for glyph in base)
    is_ordinal = mark.isalpha() and not raised[0] and not re.search("[a-z]{2}", text)
    is_power = mark.isdigit() and not raised[0] and len(text) < 3 and not text[:2].istitle()
    return base if _NOTE_MARK.fullmatch(mark) and not is_ordinal and not is_power else word


def _lower_small_capitals(words: list[Spelled], above: dict[float, float]) -> dict[float, float]:
    """Capitals in two sizes are capitals and lower case. Returns the large size by the small.

    A line that has only the small size continues the line above.
    """
    sizes = {
        round(second.size, 1): first.size
        for word in words
        for first, second in pairwise(word)
        if 0.55 * first.size < second.size < 0.9 * first.size
        and (first.text + second.text).isalpha()
        and (first.text + second.text).isupper()
        and abs(first.baseline - second.baseline) < 0.05 * first.size
    } or above
    if not sizes:
        return {}
    small = [glyph for word in words for glyph in word if round(glyph.size, 1) in sizes]
    if not small or any(glyph.text.islower() and glyph.text != "ß" for glyph in small):
        return {}
    for glyph in small:
        glyph.text, glyph.size = glyph.text.lower(), sizes[round(glyph.size, 1)]
    return sizes


def _split_columns(words: list[Spelled]) -> Iterator[list[Spelled]]:
    """A gap parts a line if it is very wide, or wide and unlike the line's other spaces."""
    gaps = [gap_between(a[-1], b[0]) / max(a[-1].size, b[0].size) for a, b in pairwise(words)]
    limit = min(COLUMN_GAP, max(1.4, 3 * median_low(gaps))) if gaps else COLUMN_GAP
    start = 0
    for end, gap in enumerate([*gaps, float("inf")], 1):
        if gap > limit and words:
            yield words[start:end]
            start = end


def text_of(word: Spelled) -> str:
    return "".join(["\ufffd" if glyph.unmapped else glyph.text for glyph in word])


def to_line(spelled: list[Spelled], sheet: Sheet, garbled_fonts: set[int]) -> Line:
    words = []
    height = sheet.size()[1]
    for glyphs in spelled:
        text = clean(text_of(glyphs))
        if not text.isascii():
            text = _TYPED_NOTE_MARK.sub("", "".join(text.split()))
        first, middle = glyphs[0], glyphs[len(glyphs) // 2]
        main = first if first.size > middle.size else middle
        if not _ORNAMENT.fullmatch(text):
            style, box = main.style, box_of(glyphs, main, sheet)
            sure = DOUBTFUL if "\ufffd" in text or style.font_id in garbled_fonts else 1.0
            words.append(Word(text, box, main.size / height, style.bold, style.italic, sure))
    return Line(tuple(rejoin_spaced(words)))

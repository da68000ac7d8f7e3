"""A page as its text layer has it. Words that cannot be trusted are marked as doubtful."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace
from typing import TYPE_CHECKING

from extractor.page import Line, Origin, Page
from extractor.reading.layout import arrange
from extractor.reading.pdf import unmapped, visibility
from extractor.reading.pdf.document import Sheet
from extractor.reading.pdf.glyphs import read_glyphs, turn_upright
from extractor.reading.pdf.runs import Run, chain
from extractor.reading.pdf.words import Spelled, spell, text_of, to_line
from extractor.reading.plausibility import is_garbage

if TYPE_CHECKING:
    from PIL.Image import Image

_MAX_PLUMBED = 2000  # characters on a page; pdfplumber takes a millisecond for twenty
_OCR_CONFIDENCE = 0.9  # of a word in a scan's own layer, which does not say


def skim_layer(sheet: Sheet) -> tuple[Page, bool]:
    """The page without rendering it, and whether a closer look is likely to give the same."""
    runs = _runs(sheet)
    lost = any(glyph.unmapped for run in runs for glyph in run.glyphs if len(run.glyphs) > 2)
    page = _page(sheet, runs, [run for run in runs if run.style.painted], careful=False)
    return page, not lost and not visibility.may_hide_text(runs)


def read_layer(sheet: Sheet) -> tuple[Page, Image]:
    """The page as it is shown, and a small picture of it without the layer."""
    runs = _runs(sheet)
    with sheet.without(sheet.texts):
        bare = sheet.render(visibility.PIXELS)
    return _page(sheet, runs, visibility.shown(sheet, runs, bare), careful=True), bare


def _runs(sheet: Sheet) -> list[Run]:
    glyphs = read_glyphs(sheet)
    turn_upright(sheet, glyphs)
    return chain(glyphs)


def _page(sheet: Sheet, runs: list[Run], shown: list[Run], *, careful: bool) -> Page:
    origin: Origin = "pdf"
    if len(shown) < len(runs) and _is_ocr_layer(sheet, runs, shown):
        origin, visible = "ocr", set(shown)
        shown = [run for run in runs if run not in visible]
    spelled = spell(visibility.without_bystanders(shown, sheet.turns))
    words = [word for line in spelled for word in line]
    garbled = _garbled_fonts(words)
    _restore_letters(sheet, [w for w in words if w[0].style.font_id not in garbled], careful)
    lines = [to_line(line, sheet, garbled) for line in spelled]
    width, height = sheet.size()
    lines = [_as_ocr(line) for line in lines] if origin == "ocr" else lines
    return Page(sheet.number, _in_order(lines, width / height), origin, width / height)


def _in_order(lines: list[Line], aspect: float) -> tuple[Line, ...]:
    """Two pages side by side, such as a back and a front cover, are read one after the other."""
    left = [line for line in lines if line.words and line.box[2] < 0.51]
    right = [line for line in lines if line.words and line.box[0] > 0.49 and line.box[2] >= 0.51]
    if aspect > 1.2 and len(left) + len(right) == sum(bool(line.words) for line in lines):
        return arrange(left) + arrange(right)
    return arrange(lines)


def _is_ocr_layer(sheet: Sheet, runs: list[Run], shown: list[Run]) -> bool:
    """Hidden text on a scan, where all that is shown is a digitiser's line in the margin."""
    height = sheet.size()[1]
    content = [
        run
        for run in visibility.without_bystanders(shown, sheet.turns)
        if 0.1 * height < run.baseline < 0.88 * height
    ]
    return 10 * len(content) < len(runs) - len(shown) and sheet.is_scan


def _garbled_fonts(words: list[Spelled]) -> set[int]:
    by_font: dict[int, list[Spelled]] = defaultdict(list)
    for word in words:
        by_font[word[len(word) // 2].style.font_id].append(word)
    return {
        font_id
        for font_id, sample in by_font.items()
        if is_garbage([_judged(word) for word in sample[:30]])
    }


def _judged(word: Spelled) -> str:
    """A lost ligature here and there does not condemn a font."""
    text = text_of(word)
    return text.replace("\ufffd", "fi") if 3 * text.count("\ufffd") < len(text) else text


def _restore_letters(sheet: Sheet, words: list[Spelled], careful: bool) -> None:
    lost = [glyph for word in words if len(word) > 2 for glyph in word if glyph.unmapped]
    if not lost:
        return
    if careful and not sheet.is_scan and sum(len(text_of(w)) for w in words) < _MAX_PLUMBED:
        unmapped.name_by_pdfplumber(sheet, lost)
    unmapped.guess_by_word_list(words)


def _as_ocr(line: Line) -> Line:
    words = (replace(w, confidence=min(w.confidence, _OCR_CONFIDENCE)) for w in line.words)
    return Line(tuple(words))

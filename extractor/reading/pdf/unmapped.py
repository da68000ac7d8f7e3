"""Find the letters for glyphs that have no Unicode, which are mostly ligatures."""

from __future__ import annotations

import io
import logging
import math
import re
from collections import defaultdict
from string import ascii_lowercase

import pypdfium2 as pdfium

from extractor.lexicon.words import frequency
from extractor.reading.pdf.document import Sheet
from extractor.reading.pdf.glyphs import Glyph
from extractor.reading.pdf.words import Spelled, text_of
from extractor.reading.repair import clean

_LIGATURES = ("fi", "fl", "ff", "ffi", "ffl", "ft", "ti", "tt", "fk", "fj", "tz", "ch", "ck", "Th")
_LETTERS = (*"äöüßéèà", *ascii_lowercase)
_DAMAGED_WORD = re.compile(r"(?=[^\W\d_]*\ufffd)(?:[^\W\d_]|\ufffd){3,}")
_MAX_CODES, _MAX_WORDS = 20, 30  # a page with more is better served by OCR


def name_by_pdfplumber(sheet: Sheet, glyphs: list[Glyph]) -> None:
    """pdfplumber resolves the names of ligatures ("f_f_i", "T_h"), which PDFium does not."""
    import pdfplumber
    from pdfplumber.utils.exceptions import MalformedPDFException, PdfminerException

    logging.getLogger("pdfminer").setLevel(logging.ERROR)  # it comments on every flaw of a file
    try:
        with pdfplumber.open(_page_alone(sheet)) as pdf:
            chars = pdf.pages[0].chars
    except (MalformedPDFException, PdfminerException):
        return
    named = [
        (sheet.point(char["matrix"][4], char["matrix"][5], sheet.turns), char["text"])
        for char in chars
        if char["text"].isalpha() and len(clean(char["text"])) > 1
    ]
    for glyph in glyphs:
        near = 0.12 * glyph.size
        there = (
            text for (x, y), text in named if math.dist((x, y), (glyph.left, glyph.baseline)) < near
        )
        if text := next(there, ""):
            glyph.text, glyph.unmapped = text, False


def _page_alone(sheet: Sheet) -> io.BytesIO:
    """Unencrypted and unturned, so that pdfplumber need not go through a thousand pages."""
    copy, file = pdfium.PdfDocument.new(), io.BytesIO()
    copy.import_pages(sheet.document, [sheet.number - 1])
    page = copy[0]
    page.set_rotation(0)
    page.set_mediabox(0, 0, *sheet.crop[2:])
    copy.save(file)
    copy.close()
    return file


def guess_by_word_list(words: list[Spelled]) -> None:
    """Give each lost glyph the letters that make the most known words of those it stands in."""
    by_code: dict[tuple[int, str], list[Spelled]] = defaultdict(list)
    for word in words:
        codes = {(glyph.style.font_id, glyph.text) for glyph in word if glyph.unmapped}
        if len(word) > 2 and len(codes) == 1:
            by_code[codes.pop()].append(word)
    for (_, code), damaged in list(by_code.items())[:_MAX_CODES]:
        # U+FFFD and NUL are no codes: they may stand for another glyph in each word.
        groups = [[word] for word in damaged[:_MAX_WORDS]] if code in "\ufffd\0" else [damaged]
        for group in groups:
            if letters := _best_letters([text_of(word) for word in group[:_MAX_WORDS]], code):
                for glyph in (glyph for word in group for glyph in word if glyph.unmapped):
                    glyph.text, glyph.unmapped = letters, False


def _best_letters(texts: list[str], code: str) -> str | None:
    """Many single letters would make some word, so one needs two words that agree on it."""
    words = {word for word in _DAMAGED_WORD.findall(" ".join(texts)) if not word.isupper()}
    if code.isalpha() and len(_known_with(code, words)) >= len(words) / 2:
        return code
    fits = {letters: _known_with(letters, words) for letters in (*_LIGATURES, *_LETTERS)}
    best = max(fits, key=lambda letters: (len(fits[letters]), sum(fits[letters])))
    return best if len(fits[best]) >= max(2 if len(best) == 1 else 1, len(words) / 3) else None


def _known_with(letters: str, words: set[str]) -> list[float]:
    found = (frequency(word.replace("\ufffd", letters).lower()) for word in words)
    return [zipf for zipf in found if zipf]

"""Find the letters for glyphs that have no Unicode, which are mostly ligatures."""

from __future__ import annotations

import io
import logging
import re
from collections import Counter, defaultdict
from string import ascii_lowercase

import pypdfium2 as pdfium

from extractor.lexicon.words import frequency
from extractor.reading.pdf.document import Sheet
from extractor.reading.pdf.glyphs import Glyph
from extractor.reading.pdf.words import Spelled, text_of

_LIGATURES = ("fi", "fl", "ff", "ffi", "ffl", "ft", "ti", "tt", "fk", "fj", "tz", "ch", "ck", "Th")
_LETTERS = (*"äöüßéèà", *ascii_lowercase)
_ONE_LOST = re.compile(r"(?<![^\W\d_])(?<!\ufffd)([^\W\d_]*)\ufffd([^\W\d_]*)(?![^\W\d_]|\ufffd)")
_MAX_WORDS = 40  # a page with more is better served by OCR


def name_by_pdfplumber(sheet: Sheet, glyphs: list[Glyph]) -> None:
    """pdfplumber resolves glyph names ("f_f_i", "T_h") and font tables that PDFium does not."""
    if not glyphs:
        return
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
        if char["text"].isalpha()
    ]
    for glyph in glyphs:
        for (x, y), text in named:
            if abs(x - glyph.left) + abs(y - glyph.baseline) < 0.12 * glyph.size:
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
    """Take the letters that make a known word, and for names those that did so elsewhere."""
    damaged = [word for word in words if any(glyph.unmapped for glyph in word)]
    fits: dict[Glyph, dict[str, float]] = {}
    votes: dict[tuple[int, str], Counter[str]] = defaultdict(Counter)
    for word in damaged[:_MAX_WORDS]:
        text, lost = text_of(word), [glyph for glyph in word if glyph.unmapped]
        for gap in _ONE_LOST.finditer(text):
            glyph = lost[text.count("\ufffd", 0, gap.start())]
            fits[glyph] = _fitting(gap[1], gap[2], glyph)
            votes[_code(glyph)].update(fits[glyph].keys())
    for word in damaged:
        for glyph in word:
            if glyph.unmapped and len(word) > 1:
                _choose(glyph, fits.get(glyph, {}), votes[_code(glyph)])


def _code(glyph: Glyph) -> tuple[int, str]:
    return glyph.style.font_id, glyph.text


def _fitting(before: str, after: str, glyph: Glyph) -> dict[str, float]:
    """The letters that complete a known word, with its frequency."""
    if len(before + after) < 3 or (before + after).isupper():
        return {}
    for candidates in ((glyph.text,) * glyph.text.isalpha(), _LIGATURES, _LETTERS):
        known = {text: frequency((before + text + after).lower()) for text in candidates}
        if any(known.values()):
            return {text: zipf for text, zipf in known.items() if zipf}
    return {}


def _choose(glyph: Glyph, fits: dict[str, float], votes: Counter[str]) -> None:
    """A single letter needs two words that agree on it. U+FFFD may stand for several glyphs."""
    if fits:
        text = max(fits, key=lambda text: (votes[text], fits[text]))
    elif votes and glyph.text != "\ufffd":
        text = votes.most_common(1)[0][0]
    else:
        return
    if len(text) > 1 or text == glyph.text or votes[text] > 1:
        glyph.text, glyph.unmapped = text, False

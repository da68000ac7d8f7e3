"""The glyphs of a page's text layer, each with its place and its style."""

from __future__ import annotations

import ctypes
import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import partial

import pypdfium2.raw as raw

from extractor.page import Box
from extractor.reading.pdf.document import Handle, Sheet
from extractor.reading.pdf.fonts import Font, describe

_MAX_GLYPHS = 60_000  # twice a broadsheet
_SPARSE = 600  # glyphs on a page, up to which each is measured
_LEAST_SIZE = 0.004  # of the page's width; smaller text is not meant for readers
_BODY_TYPE = 13  # points
_PLAIN_WORD_OR_GLYPH = re.compile(r"(?<![^ \n])[!-\]a-z«»À-þ–-„]+(?![^ \n])|[^ \n]")
_LOOSE_ACCENT = re.compile("[`´¨¸ˆ-˝\u0300-\u036f]")  # which must find its very letter
_UNUSUAL = re.compile(r"[^ -~]")
_UNPAINTED = (raw.FPDF_TEXTRENDERMODE_INVISIBLE, raw.FPDF_TEXTRENDERMODE_CLIP)
_MAX_TILT = 20  # degrees; what is steeper and no quarter turn is a watermark or a seal


@dataclass(slots=True, eq=False)
class Style:
    """What the glyphs of one text object share."""

    handle: Handle
    font: Font
    font_id: int
    size: float  # the em in points
    bold: bool
    italic: bool
    turns: int  # the clockwise quarter turns of the page that make it read from left to right
    tilt: float  # degrees that then remain
    painted: bool
    baseline: float


@dataclass(slots=True, eq=False)
class Glyph:
    """Measured in points on the page as turned for its style."""

    text: str  # a whole word, where plain small type fills the page
    left: float
    right: float
    baseline: float
    size: float
    style: Style
    after_space: bool  # a space was typed before it
    after_gap: bool  # PDFium, which knows the widths, thinks that a word begins
    unmapped: bool = False  # `text` is only the font's code


def read_glyphs(sheet: Sheet) -> list[Glyph]:
    """In the order of the content."""
    text_page = sheet.page.get_textpage()
    try:
        return _Layer(sheet, text_page.raw).glyphs()
    finally:
        text_page.close()


def turn_upright(sheet: Sheet, glyphs: list[Glyph]) -> None:
    """Turn the sheet as most of its text runs. In doubt the page is right as displayed."""
    weights: Counter[int] = Counter()
    for glyph in glyphs:
        weights[glyph.style.turns] += len(glyph.text)
    if weights:
        turns, weight = weights.most_common(1)[0]
        if weight > 5 * weights[sheet.turns]:
            sheet.turns = turns


def box_of(
    glyphs: list[Glyph], main: Glyph, sheet: Sheet, above: float = 0.8, below: float = 0.2
) -> Box:
    """On the upright page, so many ems above and below the main glyph's baseline."""
    width, height = sheet.size(main.style.turns)
    left = max(0.0, min(glyphs[0].left, glyphs[-1].left) / width)
    right = min(1.0, max(glyphs[0].right, glyphs[-1].right) / width)
    top = min(1.0, max(0.0, (main.baseline - above * main.size) / height))
    bottom = min(1.0, (main.baseline + below * main.size) / height)
    for _ in range((sheet.turns - main.style.turns) % 4):
        left, top, right, bottom = 1 - bottom, left, 1 - top, right
    return left, top, right, bottom


class _Layer:
    """Calls into PDFium are what reading costs, so each is made once per object if it can be."""

    def __init__(self, sheet: Sheet, text_page: Handle) -> None:
        self._sheet = sheet
        self._sizes = [sheet.size(turns) for turns in range(4)]
        self._page = text_page
        self._styles: dict[int, Style] = {}
        self._fonts: dict[int, Font] = {}
        self._ink_heights: dict[int, list[float]] = defaultdict(list)  # of bitmap fonts
        self._rect = raw.FS_RECTF()
        self._matrix = raw.FS_MATRIX()
        self._numbers = [ctypes.c_double() for _ in range(4)]

    def glyphs(self) -> list[Glyph]:
        text = self._text()
        by_word = len(text) > _SPARSE and not _LOOSE_ACCENT.search(text)
        found = []
        for piece in _PLAIN_WORD_OR_GLYPH.finditer(text):
            start, end = piece.span()
            style = self._style(start)
            if end - start == 1 or (by_word and self._is_body_type(style, end - 1)):
                found.append(self._glyph(text, start, end, style))
            else:
                found += (self._glyph(text, i, i + 1, self._style(i)) for i in range(start, end))
        glyphs = [glyph for glyph in found if glyph]
        self._measure_bitmap_fonts(glyphs)
        legible = _LEAST_SIZE * min(self._sheet.size())
        return [glyph for glyph in glyphs if glyph.size >= min(legible, 3.0)]

    def _is_body_type(self, first: Style | None, end: int) -> bool:
        """Whether a word is small and even, and so can be measured as one."""
        if first is None or first.size > _BODY_TYPE or first.font.is_bitmap:
            return False
        last = self._style(end)
        return last is not None and (last.size, last.baseline) == (first.size, first.baseline)

    def _text(self) -> str:
        """A character per index: " " for a typed space, a line feed for one that PDFium made up."""
        count = min(raw.FPDFText_CountChars(self._page), _MAX_GLYPHS)
        codes = map(partial(raw.FPDFText_GetUnicode, self._page), range(count))
        chars = [chr(code) if code < 0x110000 else "\ufffd" for code in codes]
        for space in re.finditer(r"[\s\x02]", "".join(chars)):
            index, char = space.start(), space[0]
            if char == "\x02":
                chars[index] = "-" if raw.FPDFText_IsHyphen(self._page, index) else char
            elif raw.FPDFText_IsGenerated(self._page, index):
                chars[index] = "\n"
            elif char == "\n":
                chars[index] = "\ufffd"
            elif char == "\t" or not (char < " " or char == "\x85"):
                chars[index] = " "
        return "".join(chars)

    def _glyph(self, text: str, start: int, end: int, style: Style | None) -> Glyph | None:
        if style is None or style.font.pictorial or abs(style.tilt) > _MAX_TILT:
            return None
        left, right = self._extent(start, style.turns)
        if end - start > 1:
            right = max(right, self._extent(end - 1, style.turns)[1])
        baseline = style.baseline
        if style.tilt or style.italic:  # the box takes in what hangs over
            left, baseline = self._origin(start, style.turns)
        width, height = self._sizes[style.turns]
        if not (0 <= (left + right) / 2 <= width and 0 < baseline < height + 0.3 * style.size):
            return None
        before = text[max(0, start - 3) : start]
        spaced = before.rstrip("\n").endswith(" ")
        glyph = Glyph(
            text[start:end], left, right, baseline, style.size, style, spaced, before[-1:] == "\n"
        )
        if style.font.is_bitmap:
            self._note_ink(start, style)
        if end - start == 1 and _UNUSUAL.match(glyph.text):
            self._map(glyph, start)
        return glyph

    def _map(self, glyph: Glyph, index: int) -> None:
        font = glyph.style.font
        mapped = font.character(glyph.text)
        lost = not font.is_bitmap and raw.FPDFText_HasUnicodeMapError(self._page, index) == 1
        glyph.unmapped = (lost and mapped == glyph.text) or _is_no_character(mapped)
        # Latin letters that are mapped as two bytes come out as ideographs, but not as wide.
        glyph.unmapped |= (
            "\u3400" <= mapped <= "\u9fff" and glyph.right - glyph.left < 0.75 * glyph.size
        )
        glyph.text = mapped

    def _extent(self, index: int, turns: int) -> tuple[float, float]:
        rect = self._rect
        raw.FPDFText_GetLooseCharBox(self._page, index, rect)
        left, bottom, right, top = self._sheet.crop
        if turns == 0:
            return rect.left - left, rect.right - left
        if turns == 1:
            return rect.bottom - bottom, rect.top - bottom
        if turns == 2:
            return right - rect.right, right - rect.left
        return top - rect.top, top - rect.bottom

    def _origin(self, index: int, turns: int) -> tuple[float, float]:
        x, y = self._numbers[:2]
        raw.FPDFText_GetCharOrigin(self._page, index, x, y)
        return self._sheet.point(x.value, y.value, turns)

    def _style(self, index: int) -> Style | None:
        handle = raw.FPDFText_GetTextObject(self._page, index)
        if not handle:
            return None
        key = ctypes.addressof(handle.contents)
        if key not in self._styles:
            self._styles[key] = self._describe(handle, index)
        style = self._styles[key]
        return style if 0 < style.size < math.inf else None

    def _describe(self, handle: Handle, index: int) -> Style:
        font_handle = raw.FPDFTextObj_GetFont(handle)
        font_id = ctypes.addressof(font_handle.contents)
        if font_id not in self._fonts:
            self._fonts[font_id] = describe(font_handle)
        font = self._fonts[font_id]
        matrix = self._matrix
        raw.FPDFText_GetMatrix(self._page, index, matrix)
        a, b, c, d = matrix.a, matrix.b, matrix.c, matrix.d
        nominal = raw.FPDFText_GetFontSize(self._page, index)
        along = math.hypot(a, b) or 1.0
        across = abs(a * d - b * c) / along
        angle = math.degrees(math.atan2(b * nominal, a * nominal)) if across < math.inf else 0.0
        turns = round(angle / 90)
        mode = raw.FPDFTextObj_GetTextRenderMode(handle)
        return Style(
            handle,
            font,
            font_id,
            size=abs(nominal) * across,
            bold=font.bold or mode == raw.FPDF_TEXTRENDERMODE_FILL_STROKE,
            italic=font.italic or abs(a * c + b * d) > 0.15 * along * across,
            turns=turns % 4,
            tilt=round(angle - 90 * turns, 1),
            painted=mode not in _UNPAINTED,
            baseline=self._origin(index, turns % 4)[1],
        )

    def _note_ink(self, index: int, style: Style) -> None:
        left, right, bottom, top = self._numbers
        raw.FPDFText_GetCharBox(self._page, index, left, right, bottom, top)
        height = right.value - left.value if style.turns % 2 else top.value - bottom.value
        self._ink_heights[style.font_id].append(height / style.size)

    def _measure_bitmap_fonts(self, glyphs: list[Glyph]) -> None:
        """Their tall letters are about 0.7 em high, whatever size they claim."""
        factors = {}
        for font_id, heights in self._ink_heights.items():
            factor = sorted(heights)[len(heights) * 4 // 5] / 0.7
            if factor > 0 and not 0.6 < factor < 1.5:
                factors[font_id] = factor
        if factors:
            for glyph in glyphs:
                glyph.size *= factors.get(glyph.style.font_id, 1.0)


def _is_no_character(char: str) -> bool:
    return (
        char < " " or "\x7f" <= char <= "\x9f" or "\ue000" <= char <= "\uf8ff" or char == "\ufffd"
    )

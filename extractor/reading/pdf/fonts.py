"""What a PDF's font tells about weight and slant, and about characters that it maps badly."""

from __future__ import annotations

import ctypes
import re
from typing import NamedTuple

import pypdfium2.raw as raw

from extractor.reading.pdf.document import Handle

_BOLD = re.compile(  # the second line: TeX's fonts and Libertine
    r"(?i:bold|black|heavy|demi|fett|-medi(?:ital)?$)|[-,](?:Bd|Blk|Hv|Sb)"
    r"|^(?:CM|SF|EC)(?:SS)?(?:BX|B\d|SX|BI|XC)|^Lin\w+[OT][BZ]I?$"
)
_ITALIC = re.compile(r"(?i:ital|obli|kursiv|slant)|It$|^(?:CM|SF|EC)\w*(?:TI|SL|SI|BI)\d")
_PICTURES = re.compile(r"dings|dingbat|awesome|icons|marvosym|barcode|code ?(?:39|128)", re.I)
_ITALIC_FLAG, _BOLD_FLAG = 1 << 6, 1 << 18

# Bitmap fonts from TeX have no map to Unicode. These codes of its encodings (T1, OT1) are
# beyond doubt; the ligatures differ between the two and are left to the word list.
_TEX_CODES = {"\x15": "–", "\x16": "—", "\x19": "ß", "ÿ": "ß", "\x7f": "¨", "\x13": "´"}
# Word maps some of Calibri's ligatures to the letters that have their glyph numbers.
# The core fonts of Windows keep theirs in the private use area.
_LIGATURES = {"Ɵ": "ti", "Ʃ": "tt", "\uf001": "fi", "\uf002": "fl"}


class Font(NamedTuple):
    name: str
    bold: bool
    italic: bool
    pictorial: bool  # bullets, icons and bars, whatever letters they are mapped to

    @property
    def is_bitmap(self) -> bool:
        """Type 3 fonts have no name, and their size is not an em."""
        return not self.name

    def character(self, char: str) -> str:
        """For one that is not plain ASCII or Latin-1, and for all of a bitmap font."""
        if self.is_bitmap:
            return _TEX_CODES.get(char, char)
        if "\uf721" <= char <= "\uf7ff":  # Adobe's small capitals and old-style figures
            return chr(ord(char) - 0xF700)
        if "\uf020" <= char <= "\uf0ff" and "Symbol" not in self.name:  # letters saved as symbols
            return bytes([ord(char) - 0xF000]).decode("cp1252", "replace")
        return _LIGATURES.get(char, char)


def describe(font: Handle) -> Font:
    buffer = ctypes.create_string_buffer(256)
    raw.FPDFFont_GetBaseFontName(font, buffer, len(buffer))
    name = buffer.value.decode("latin-1").rpartition("+")[2]
    flags = max(raw.FPDFFont_GetFlags(font), 0)
    bold = bool(_BOLD.search(name) or flags & _BOLD_FLAG)
    italic = bool(_ITALIC.search(name) or flags & _ITALIC_FLAG)
    return Font(name, bold, italic, bool(_PICTURES.search(name)))

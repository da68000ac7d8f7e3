"""Undo what typesetting and encoding did to the characters, and nothing to the spelling."""

from __future__ import annotations

import re
import unicodedata

_LIGATURES = {chr(code): unicodedata.normalize("NFKC", chr(code)) for code in range(0xFB00, 0xFB07)}
_LETTER_FORMS = {"ſ": "s", "ꝛ": "r", "Ꝛ": "R", "ĳ": "ij", "Ĳ": "IJ"}
_HYPHENS = dict.fromkeys("\u2010\u2011\u2e17\u2e40", "-")  # the last two: Fraktur's double stroke
_PLAIN = str.maketrans(_LIGATURES | _LETTER_FORMS | _HYPHENS)

_INVISIBLE = re.compile(
    "[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\u200b-\u200f\u202a-\u202e\u2060-\u206f"
    "\ud800-\udfff\ufe00-\ufe0f\ufeff\ufffc\ufffe\uffff]"
)
_SOFT_HYPHEN_AT_END = re.compile(r"(?<=\w)\xad+(?=[^\S\n]*(?:\n|\Z))")
_SMALL_E_ABOVE = re.compile("(?<=[aouAOU])\u0364")
_DOTLESS_I_UNDER_ACCENT = re.compile("ı(?=[\u0300-\u030c])")
_ODD_SPACE = re.compile(r"[^\S\n\r\f\t ]")


def clean(text: str) -> str:
    """NFC in today's letter forms. A soft hyphen is a hyphen at a line's end and nothing within."""
    if text.isascii() and text.isprintable():
        return text
    text = _INVISIBLE.sub("", text).translate(_PLAIN)
    text = _SOFT_HYPHEN_AT_END.sub("-", text).replace("\xad", "")
    text = _SMALL_E_ABOVE.sub("\u0308", text)
    text = _DOTLESS_I_UNDER_ACCENT.sub("i", text)
    return unicodedata.normalize("NFC", _ODD_SPACE.sub(" ", text))


def without_accents(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))

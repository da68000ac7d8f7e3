"""The count that opens a phrase: "3.", "3rd", "III.", "Dritte"."""

from __future__ import annotations

import re

from extractor.rules.numbering.numbers import number_word, roman_value

_FIGURES = re.compile(r"(\d{1,3})(?:\.(?!\d)|(?:st|nd|rd|th|e|re|ère|ème|a|ª|°)(?!\w))")


def opening_ordinal(text: str) -> int | None:
    if figures := _FIGURES.match(text):
        return int(figures[1])
    word = text.partition(" ")[0].rstrip(",")
    if word.endswith(".") and re.fullmatch(r"[IVXL]+", word[:-1]):
        return roman_value(word[:-1])
    spelled = number_word(word)
    return spelled.value if spelled and spelled.ordinal else None

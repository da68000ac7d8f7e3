"""Number words and roman numerals as digits (RDA 1.8)."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache

from extractor.lexicon import cue_file

_ROMAN = re.compile(r"M{0,3}(CM|CD|D?C{0,4})(XC|XL|L?X{0,4})(IX|IV|V?I{0,4})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}


@dataclass(frozen=True)
class NumberWord:
    value: int
    ordinal: bool
    digits: str  # "2.", "2nd", "2e", "2º"


def fold(text: str) -> str:
    """Without case and accents, and with long s and ß as s."""
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def roman_value(text: str) -> int | None:
    if not text or not _ROMAN.fullmatch(text):
        return None
    values = [_ROMAN_VALUES[letter] for letter in text]
    return sum(-v if v < after else v for v, after in zip(values, [*values[1:], 0], strict=True))


@lru_cache(maxsize=4096)
def number_word(text: str, language: str | None = None) -> NumberWord | None:
    """Reads "sechs und zwanzigster" or "twenty-first"; `language` is tried first."""
    word = re.sub(r"[\s-]", "", fold(text))
    for tongue in sorted(cue_file("number_words"), key=lambda other: other != language):
        pieces = _pieces(word, tongue)
        value = _total([value for value, _ in pieces], tongue) if pieces else None
        if pieces and value is not None:
            ordinal = pieces[-1][1]
            digits = ordinal_digits(value, tongue, word) if ordinal else str(value)
            return NumberWord(value, ordinal, digits)
    return None


def ordinal_digits(value: int, language: str, word: str = "") -> str:
    """RDA 1.8.5. The spelled `word` shows the gender."""
    if language == "eng":
        special = {} if 11 <= value % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}
        return f"{value}{special.get(value % 10, 'th')}"
    if language == "fre":
        return f"{value}e" if value != 1 else "1re" if word.endswith("e") else "1er"
    if language == "ita":
        return f"{value}{'ª' if word.endswith('a') else 'º'}"
    return f"{value}."


@cache
def _morphemes(language: str) -> list[tuple[str, int, bool]]:
    """Spelling, value and whether it is an ordinal; the longest first."""
    table = cue_file("number_words")[language]
    cardinals = {word: int(value) for value, words in table["cardinals"].items() for word in words}
    found = [(word, value, False) for word, value in cardinals.items()]
    for stems, ends in ((cardinals | table["stems"], "suffix"), (table["ordinals"], "ending")):
        found += [(stem + end, value, True) for stem, value in stems.items() for end in table[ends]]
    return sorted(found, key=lambda morpheme: -len(morpheme[0]))


def _pieces(word: str, language: str) -> list[tuple[int, bool]] | None:
    for spelling, value, ordinal in _morphemes(language):
        if word == spelling:
            return [(value, ordinal)]
        # Only Latin and Italian join two ordinals: "decimo terzo".
        if word.startswith(spelling) and (not ordinal or language in ("ita", "lat")):
            rest = word[len(spelling) :]
            for link in ("", *cue_file("number_words")[language]["links"]):
                if rest.startswith(link) and (more := _pieces(rest[len(link) :], language)):
                    return [(value, ordinal), *more]
    return None


def _total(values: list[int], language: str) -> int | None:
    """None if a decimal place is filled twice, as in "eins und zwei"."""
    total = small = 0
    for value in values:
        if value == 1000:
            total, small = max(total + small, 1) * 1000, 0
        elif value == 100:
            total, small = total + max(small, 1) * 100, 0
        else:
            french_teen = language == "fre" and small in (60, 80) and value < 20
            if (small % 10 and value % 10) or (small >= 10 and value >= 10 and not french_teen):
                return None
            small += value
    return total + small

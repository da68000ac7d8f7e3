"""Years as they are printed: in figures, in roman numerals, in other calendars (RDA 1.8)."""

from __future__ import annotations

import re

YEAR = r"(?<!\d)(?:1[4-9]|20)\d\d(?!\d)"
PERIOD = rf"{YEAR}(?:\s?[-–—/]\s?(?:{YEAR}|\d\d(?![\d.])))?"
SUBJECT_YEARS = rf"(?:\d{{3,4}} ?[-–—] ?\d{{2,4}}|{YEAR})"  # the years that a book is about

_FIGURES = re.compile(YEAR)
_SPACED = re.compile(r"(?<![\w.])[12Il](?: ?[\dOoIl]){3}(?!\w| \d)")  # "1 8 4 2", "I9O7"
_SHORT_DATE = re.compile(r"(?<![\d.])[0-3]?\d\. ?[01]?\d\. ?(\d\d)(?![\d.])")  # "31.01.98"
_ROMAN = re.compile(r"(?<![^\W\d])M[MDCLXVIJ.,\s]*[MDCLXVIJ](?![^\W\d])", re.IGNORECASE)
_APOSTROPHUS = ((r"(?i)C[Il] ?[ƆↃ]|ↀ", "M"), (r"(?i)[Il] ?[ƆↃ]", "D"))
_NUMERALS = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1, "J": 1}
_REPUBLICAN = re.compile(r"(?i)\ban (XI[IV]?I?|IX|X|VI{0,3}|IV|I{2,3})\b")
_HEBREW = re.compile(r"(?<!\d)5[4-7]\d\d(?!\d)")


def years(text: str, latest: int) -> list[int]:
    """The years that a date names, none of them after `latest`."""
    found = [int(year) for year in _FIGURES.findall(text)]
    if not found:
        figures = str.maketrans("OoIl", "0011", " ")
        found = [int(year.translate(figures)) for year in _SPACED.findall(text)]
    if not found:
        centuries = (2000 + int(year) for year in _SHORT_DATE.findall(text))
        found = [year if year <= latest else year - 100 for year in centuries]
    if not found:
        for sign, numeral in _APOSTROPHUS:
            text = re.sub(sign, numeral, text)
        found = [_roman(numeral) for numeral in _ROMAN.findall(text)]
    return [year for year in found if 1450 <= year <= latest]


def covered_years(text: str) -> list[int]:
    """The years of coverage in a title, with "2007/08" written out."""
    found = []
    for period in re.findall(PERIOD, text):
        first, *rest = re.findall(r"\d+", period)
        found.append(int(first))
        for last in rest:
            year = int(first[: 4 - len(last)] + last)
            found.append(year if year >= int(first) or len(last) == 4 else year + 100)
    return found


def other_calendar(text: str) -> str | None:
    """A French republican or Jewish year with its Gregorian equivalent (RDA 2.8.6.3)."""
    if match := _REPUBLICAN.search(text):
        year = 1791 + _roman(match[1])
        return f"An {match[1].upper()} [{year}/{year + 1}]"
    if match := _HEBREW.search(text):
        year = int(match[0]) - 3761
        return f"{match[0]} [{year}/{year + 1}]"
    return None


def chronogram(text: str) -> int | None:
    """The sum of the numerals that a phrase sets in capitals inside its words (RDA 2.8.6.4)."""
    if len(re.findall(r"[a-z][MDCLXVI]", text)) < 3:
        return None
    year = sum(_NUMERALS.get(letter, 0) for letter in text)
    return year if 1450 <= year <= 1900 else None


def _roman(numeral: str) -> int:
    values = [_NUMERALS[letter] for letter in numeral.upper() if letter in _NUMERALS]
    following = [*values[1:], 0]
    return sum(-a if a < b else a for a, b in zip(values, following, strict=True))

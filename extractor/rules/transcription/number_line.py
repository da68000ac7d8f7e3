"""A printer's key such as "5 4 3 2 1  2012 11 10", where the lowest count and year apply."""

from __future__ import annotations

import re
from itertools import pairwise

from extractor.rules.transcription.years import YEAR


def is_number_line(text: str) -> bool:
    if not re.fullmatch(r"[\d\s|/–-]+", text):
        return False
    numbers = _numbers(text)
    steps = sum(abs(int(a) % 100 - int(b) % 100) in (1, 2) for a, b in pairwise(numbers))
    return len(numbers) > 3 and steps >= len(numbers) - 2


def counts_from_one(text: str) -> bool:
    return is_number_line(text) and "1" in _numbers(text)


def lowest_year(text: str) -> int | None:
    numbers = _numbers(text)
    years = [int(number) for number in numbers if re.fullmatch(YEAR, number)]
    for number in numbers if years else ():
        if len(number) == 2 and not (number == "10" and "9" in numbers):
            near = (century + int(number) for century in (1900, 2000))
            years += [year for year in near if abs(year - years[0]) <= 6]
    return min(years or _short_years(numbers), default=None)


def _short_years(numbers: list[str]) -> list[int]:
    """The numbers of two figures that do not go on from the count, as in "3 2 1  99 98 97"."""
    counts = {int(number) for number in numbers if len(number) == 1}
    while counts and str(max(counts) + 1) in numbers:
        counts.add(max(counts) + 1)
    short = [int(n) for n in numbers if len(n) == 2 and (n[0] == "0" or int(n) not in counts)]
    return [year + (1900 if year > 50 else 2000) for year in short] if counts else []


def _numbers(text: str) -> list[str]:
    """Single figures may have been read as one letter-spaced number."""
    return [part for run in re.findall(r"\d+", text) for part in (run if len(run) > 4 else [run])]

"""Years and volume numbers in the normalised form by which catalogues sort."""

from __future__ import annotations

import re
from datetime import date
from typing import NamedTuple

from extractor.record import Record
from extractor.rules.transcription import years as printed

_YEAR = re.compile(printed.YEAR)
_SUPPLIED = re.compile(r"\[[^\]]*\]")
# The hyphen of a span. Not the one in "Heft 1-2", "2020-05-17" or within round brackets.
_SPAN = re.compile(
    r"""(?: ^- | -$                          # open at one end
          | (?<=[)\]?])-                     # after a bracket
          | (?<=\d{4})-(?!\d\d?\b)           # after a year
          | (?<=[\dIVXL])-(?=[^\W\d]{2})     # between a number and a word
        ) (?![^(]*\))""",
    re.VERBOSE,
)
_SHORT_SPAN = re.compile(r"\b(\d\d)(\d\d)-(\d\d)\b(?!-)")  # "1931-32"


class Years(NamedTuple):
    first: str = ""
    last: str = ""
    ongoing: bool = False  # "2004-"
    uncertain: bool = False  # one unknown year from `first` to `last`


class Issue(NamedTuple):
    volume: str
    year: str


def years(record: Record) -> Years:
    text = _SHORT_SPAN.sub(
        lambda m: f"{m[1]}{m[2]}-{m[1]}{m[3]}" if m[3] > m[2] else m[0], record.date or ""
    )
    start, *end = _SPAN.split(text, maxsplit=1)
    first = _years_in(start) or ([] if end else _years_in(record.copyright_date or "")) or [""]
    if end:
        last = _years_in(end[0]) or [""]
        return Years(first[0], last[-1], ongoing=not end[0].strip("] "))
    if len(first) == 2 and first[0] < first[1] and _SUPPLIED.fullmatch(start) and "/" not in start:
        return Years(first[0], first[1], uncertain=True)  # "[zwischen 1990 und 1995?]"
    return Years(first[0])


def run(record: Record) -> tuple[Issue, Issue | None] | None:
    """The first and, if the serial has ceased, the last issue; None for a single issue."""
    sequences = (record.numbering or "").split(" ; ")
    first, last = _issue(_SPAN.split(sequences[0])[0]), _issue(_SPAN.split(sequences[-1])[-1])
    if (
        record.mode_of_issuance != "serial"
        or not any(map(_SPAN.search, sequences))
        or not any(first)
    ):
        return None
    return first, last if any(last) else None


def _years_in(text: str) -> list[str]:
    """A supplied year corrects or converts the printed one: `5780 [2020]`."""
    figures = _YEAR.findall(" ".join(_SUPPLIED.findall(text))) or _YEAR.findall(text)
    return figures or [str(year) for year in printed.years(text, date.today().year + 1)]


def _issue(designation: str) -> Issue:
    year = _YEAR.search(designation)
    # Before a year that stands in the open, a number is a day or an issue, not a volume.
    numeric = designation.partition("(")[0]
    volume = None if _YEAR.search(numeric) else re.search(r"\d+", numeric)
    return Issue(volume[0] if volume else "", year[0] if year else "")

"""Years of other calendars, with their Gregorian equivalent (RDA 2.6.1.4)."""

from __future__ import annotations

from extractor.rules.numbering.designation import Year

_JEWISH_YEARS = range(5400, 5900)
_JEWISH_EPOCH = 3761
_REPUBLICAN_YEARS = range(1, 15)
_REPUBLICAN_EPOCH = 1791


def jewish_year(value: int) -> Year | None:
    return _straddling(str(value), value - _JEWISH_EPOCH) if value in _JEWISH_YEARS else None


def republican_year(text: str, value: int) -> Year | None:
    return _straddling(text, value + _REPUBLICAN_EPOCH) if value in _REPUBLICAN_YEARS else None


def same_year(other: int, gregorian: int) -> bool:
    """Whether `other` is that year in the Islamic, Persian, Jewish or Buddhist calendar."""
    starts = (other * 0.970229 + 621.57, other + 621.2, other - _JEWISH_EPOCH + 0.7, other - 543)
    return other > 1000 and any(-1 < gregorian - start < 1 for start in starts)


def _straddling(text: str, first: int) -> Year:
    """Both calendars start their year in autumn."""
    return Year(f"{text} [{first}/{first + 1}]", first)

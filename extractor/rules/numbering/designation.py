"""The designation of one issue or part, and how it is written (RDA 2.6)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from extractor.rules.numbering.tokens import Token

PartKind = Literal["day", "month", "season", "year", "text"]


@dataclass(frozen=True)
class Year:
    text: str  # "87", "1931/1932", "an IX [1800/1801]"
    value: int  # in the Gregorian calendar; of a span, the first


@dataclass(frozen=True)
class Level:
    """One alphanumeric count: "Heft 5/6", "2. Jahrgang", "A"."""

    number: str
    value: int | None = None  # of a double number, the first
    last: int | None = None
    caption: Token | None = None
    number_first: bool = False
    is_year: bool = False  # "Jahrgang 1987"

    @property
    def kind(self) -> str:
        return self.caption.kind if self.caption else "bare"

    @property
    def counts_volumes(self) -> bool:
        return self.kind in ("series", "annual", "volume")

    @property
    def counts_issues(self) -> bool:
        return self.kind in ("issue", "number", "week")

    def __str__(self) -> str:
        if not self.caption:
            return self.number
        if self.number_first:
            return f"{self.number} {self.caption.text}"
        tight = self.caption.text.endswith("#") and not self.caption.spaced
        return f"{self.caption.text}{'' if tight else ' '}{self.number}".strip()


@dataclass(frozen=True)
class DatePart:
    kind: PartKind
    text: str
    value: int = 0
    glue: str = " "  # what stands between it and the part before
    languages: tuple[str, ...] = ()


@dataclass(frozen=True)
class Chronology:
    parts: tuple[DatePart, ...]

    @classmethod
    def of(cls, year: Year) -> Chronology:
        return cls((DatePart("year", year.text, year.value),))

    def first(self, kind: str) -> DatePart | None:
        return next((part for part in self.parts if part.kind == kind), None)

    @property
    def year(self) -> Year | None:
        part = self.first("year")
        return Year(part.text, part.value) if part else None

    @property
    def month(self) -> int | None:
        """A season counts as the month in which it starts."""
        month, season = self.first("month"), self.first("season")
        return month.value if month else season.value * 3 if season else None

    @property
    def is_year_alone(self) -> bool:
        return [part.kind for part in self.parts] == ["year"]

    def __str__(self) -> str:
        text = "".join(part.glue * bool(i) + part.text for i, part in enumerate(self.parts))
        return text.strip()


@dataclass(frozen=True)
class Designation:
    levels: tuple[Level, ...] = ()  # from the slowest count to the fastest
    chronology: Chronology | None = None
    sequence: str = ""  # "Neue Folge", "2nd series"
    year_leads: bool = False  # the count restarts each year and there is no volume
    count_year: Year | None = None  # the year printed as part of the number: "3/2015"
    later_edition: bool = False
    piece: int | None = None  # which volume this is of an issue in several volumes

    @property
    def year(self) -> Year | None:
        in_level = (Year(v.number, v.value) for v in self.levels if v.is_year and v.value)
        dated = self.chronology.year if self.chronology else None
        return self.count_year or dated or next(in_level, None)

    @property
    def counts(self) -> tuple[int, ...]:
        """The values of the levels that are neither years nor letters."""
        return tuple(v.value for v in self.levels if v.value is not None and not v.is_year)

    def __bool__(self) -> bool:
        return bool(self.levels or self.chronology)

    def __str__(self) -> str:
        """As in mid-sentence: the caller capitalises the very first word."""
        levels = [str(level) for level in self.levels]
        date = str(self.chronology or "")
        if self.year_leads and self.year and self.chronology:
            levels.insert(0, self.year.text)
            date = "" if self.chronology.is_year_alone else date
        body = f"{', '.join(levels)} ({date})" if levels and date else ", ".join(levels) or date
        return ", ".join(filter(None, (self.sequence, body)))


def capitalised(text: str) -> str:
    start = len(text) - len(text.lstrip("["))
    return text[:start] + text[start : start + 1].upper() + text[start + 1 :]

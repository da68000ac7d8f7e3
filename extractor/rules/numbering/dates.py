"""The grammar of the chronological designation.

date  = [year] piece {join piece}
piece = [days] (month | season | feast | term) [day] [year]
"""

from __future__ import annotations

import re
from dataclasses import replace

from extractor.rules.numbering.designation import Chronology, DatePart, Year
from extractor.rules.numbering.figures import figures_at, full_year, is_year, kind_at
from extractor.rules.numbering.tokens import Token

NAMES = ("month", "season", "feast", "term")
_SPELLING_KEPT_BEFORE = 1830


def date_at(tokens: list[Token], start: int, counted: bool) -> tuple[Chronology, int] | None:
    """The date that starts here, and where it ends. `counted`: the issue has its number already."""
    if tokens[start].kind == "date":
        return _numeric_date(tokens[start].text), start + 1
    parts: list[DatePart] = []
    end = start
    if is_year(tokens[start]) and kind_at(tokens, start + 1) in NAMES:
        parts, end = [DatePart("year", tokens[start].text, full_year(tokens[start].value))], end + 1
    glue = " "
    while piece := _piece(tokens, end, counted or bool(parts)):
        found, end = piece
        parts += [replace(found[0], glue=glue), *found[1:]]
        if kind_at(tokens, end) == "term":  # "Sommer Semester"
            continue
        linked = kind_at(tokens, end) == "join" or (end < len(tokens) and tokens[end].text == ",")
        following = _piece(tokens, end + 1, True) if linked else None
        if not following or _repeats(parts, following[0]):
            break
        glue, end = "/", end + 1
    if not parts:
        return None
    return Chronology(tuple(_early_case(parts, tokens[start:end]))), end


def with_year(chronology: Chronology, year: Year) -> Chronology:
    return Chronology((*chronology.parts, *Chronology.of(year).parts))


def _piece(tokens: list[Token], start: int, counted: bool) -> tuple[list[DatePart], int] | None:
    parts, at = [], start
    if kind_at(tokens, at) == "figure":
        days = figures_at(tokens, at)
        at += days.length
        if kind_at(tokens, at) not in NAMES or not _counts(days.members, tokens[at], counted):
            return None
        parts.append(DatePart("day", "/".join(d.text for d in days.members), days.members[0].value))
    if kind_at(tokens, at) not in NAMES:
        return None
    name = tokens[at]
    if name.kind == "month" or name.kind == "season":
        kind = "month" if name.kind == "month" else "season"
        parts.append(DatePart(kind, name.text, name.value, languages=name.languages))  # type: ignore[arg-type]
    else:
        parts = [replace(part, kind="text") for part in parts]
        parts.append(DatePart("text", name.text, languages=name.languages))
    at += 1
    if len(parts) == 1 and (length := _trailing_day(tokens, at, name)):
        text = "/".join(day.text for day in tokens[at : at + length : 2])
        parts.append(DatePart("day" if name.kind == "month" else "text", text, tokens[at].value))
        at += length
    comma = at < len(tokens) and tokens[at].text == "," and kind_at(tokens, at + 1) == "figure"
    comma = comma and is_year(tokens[at + 1])
    if year := _year(tokens, at + comma):
        glue = ", " if comma and parts[-1].kind == "day" else " "
        parts.append(DatePart("year", year[0].text, year[0].value, glue))
        at = year[1]
    return parts, at


def _counts(figures: tuple[Token, ...], name: Token, counted: bool) -> bool:
    """Whether figures in front of a name are its day or ordinal, and not the issue's number."""
    if any(not 0 < figure.value <= 31 for figure in figures):
        return False
    if name.kind != "month":
        return name.kind == "term" and figures[-1].ordinal
    return figures[-1].ordinal or counted or name.languages != ("ger",)


def _trailing_day(tokens: list[Token], at: int, name: Token) -> int:
    """The length of the "24" in "Feb 24, 2017" or the "2" in "Quartal 2 2014"."""
    if kind_at(tokens, at) != "figure" or name.kind not in ("month", "term"):
        return 0
    days = figures_at(tokens, at)
    if any(day.value > 31 or is_year(day) for day in days.members):
        return 0
    after = tokens[at + days.length : at + days.length + 2]
    return days.length if any(is_year(t) or t.kind == "month" for t in after) else 0


def _year(tokens: list[Token], at: int) -> tuple[Year, int] | None:
    if kind_at(tokens, at) != "figure":
        return None
    figures = figures_at(tokens, at)
    first = figures.members[0]
    if is_year(first):
        year, rest = figures.year_and_count(False, span=True)
        assert year is not None
        return year, at + figures.length - 2 * len(rest.members)
    if re.fullmatch(r"\d\d\.?", first.text) and kind_at(tokens, at + 1) not in NAMES:
        return Year(figures.number().rstrip("."), full_year(first.value)), at + figures.length
    return None


def _repeats(parts: list[DatePart], following: list[DatePart]) -> bool:
    """The same date in a second language is not the end of a span."""

    def values(some: list[DatePart]) -> set[tuple[str, int]]:
        return {(part.kind, part.value) for part in some if part.kind != "text"}

    named = any(part.kind in ("month", "season") for part in following)
    return named and values(
        [p for p in following if p.kind != "year" or parts[-1].kind == "year"]
    ) <= values(parts)


def _early_case(parts: list[DatePart], tokens: list[Token]) -> list[DatePart]:
    if not any(part.kind == "year" and part.value < _SPELLING_KEPT_BEFORE for part in parts):
        return parts
    printed = {token.text: token.printed for token in tokens if token.printed.istitle()}
    return [replace(p, text=p.text.title()) if p.text in printed else p for p in parts]


def _numeric_date(text: str) -> Chronology:
    day, month, year = (int(figure) for figure in re.findall(r"\d+", text))
    year_text = re.findall(r"\d+", text)[0 if day > 31 else 2]
    if day > 31:
        day, year = year, day
    if month > 12:
        day, month = month, day
    before, _, after = (
        text.partition(year_text)
        if text.startswith(year_text + "-")
        else text.rpartition(year_text)
    )
    return Chronology(
        (
            DatePart("day", before, day),
            DatePart("month", "", month, ""),
            DatePart("year", year_text, full_year(year), ""),
            DatePart("text", after, glue=""),
        )
    )

"""The grammar of the chronological designation.

date  = [year] piece {join piece}
piece = [days] (month | season | feast | term) [day] [year]
"""

from __future__ import annotations

import re
from dataclasses import replace

from extractor.rules.numbering.designation import Chronology, DatePart, PartKind, Year
from extractor.rules.numbering.figures import figures_at, full_year, is_year, kind_at
from extractor.rules.numbering.tokens import Token

NAMES = ("month", "season", "feast", "term", "other_month")
_NAMED: dict[str, PartKind] = {"month": "month", "season": "season"}
_SPELLING_KEPT_BEFORE = 1830


def date_at(tokens: list[Token], start: int, counted: bool) -> tuple[Chronology, int] | None:
    """The date that starts here, and its end. `counted`: the issue has its number already."""
    if tokens[start].kind == "date":
        return _numeric_date(tokens[start].text), start + 1
    parts: list[DatePart] = []
    end = start
    if is_year(tokens[start]) and kind_at(tokens, start + 1) in NAMES:
        parts, end = [DatePart("year", tokens[start].text, full_year(tokens[start].value))], end + 1
    piece = _piece(tokens, end, counted or bool(parts))
    if not piece:
        return None
    while piece:
        parts, end = parts + piece[0], piece[1]
        piece = _continuation(tokens, end, parts)
    return Chronology(tuple(_early_case(parts, tokens[start:end]))), end


def _continuation(
    tokens: list[Token], at: int, parts: list[DatePart]
) -> tuple[list[DatePart], int] | None:
    """The next piece of a double date. The same date in a second language is none."""
    kind = kind_at(tokens, at)
    piece = _piece(tokens, at + (kind in ("join", "mark")), True)
    if not piece or kind == "term":  # "Frühjahr Semester"
        return piece
    (first, *rest), end = piece
    before, after = (_named(some) for some in (parts, piece[0]))
    if before and after and before[-1] == after[0]:
        days = [[p.value for p in some if p.kind == "day"][-1:] for some in (parts, piece[0])]
        if days[0] == days[1] and not (
            kind == "join" and _years(piece[0]) - _years(parts) and _years(parts)
        ):
            return None
    adjacent = before and after and (after[0] - before[-1]) % 12 in (1, 9)  # 9: winter to spring
    if kind == "join" or tokens[at].text == "," or adjacent:
        return [replace(first, glue="/"), *rest], end
    return None


def _named(parts: list[DatePart]) -> list[int]:
    return [part.value for part in parts if part.kind in ("month", "season")]


def _years(parts: list[DatePart]) -> set[int]:
    return {part.value for part in parts if part.kind == "year"}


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
    if name.kind in _NAMED:
        parts.append(DatePart(_NAMED[name.kind], name.text, name.value, languages=name.languages))
    else:
        parts = [replace(part, kind="text") for part in parts]
        parts.append(DatePart("text", name.text, languages=name.languages))
    at += 1
    if len(parts) == 1 and (length := _trailing_day(tokens, at, name)):
        text = "/".join(day.text for day in tokens[at : at + length : 2])
        parts.append(DatePart("day" if name.kind == "month" else "text", text, tokens[at].value))
        at += length
        at += kind_at(tokens, at) == "join" and name.kind == "term"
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
        return name.kind == "other_month" or (name.kind == "term" and figures[-1].ordinal)
    return figures[-1].ordinal or counted or name.languages != ("ger",)


def _trailing_day(tokens: list[Token], at: int, name: Token) -> int:
    """The length of the "12" in "May 12, 2003" or the "2" in "Quartal 2/2014"."""
    if kind_at(tokens, at) != "figure" or name.kind not in ("month", "term"):
        return 0
    if name.kind == "term":
        return int(tokens[at].value <= 4 and not tokens[at].text.startswith("0"))
    days = figures_at(tokens, at)
    if any(day.value > 31 or is_year(day) for day in days.members):
        return 0
    after = tokens[at + days.length : at + days.length + 2]
    too_short = len(tokens[at].text) == 1 and name.languages[0] == "eng"  # to be a year
    return days.length if too_short or any(is_year(t) or t.kind == "month" for t in after) else 0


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


def _early_case(parts: list[DatePart], tokens: list[Token]) -> list[DatePart]:
    if not any(part.kind == "year" and part.value < _SPELLING_KEPT_BEFORE for part in parts):
        return parts
    printed = {token.text: token.printed for token in tokens if token.printed.istitle()}
    return [replace(p, text=p.text.title()) if p.text in printed else p for p in parts]


def _numeric_date(text: str) -> Chronology:
    """The text stays whole; its parts only carry the values."""
    figures = list(re.finditer(r"\d+", text))
    year = figures.pop(0 if len(figures[0][0]) == 4 else -1)
    values = [int(figure[0]) for figure in figures]
    if year.start() == 0 or values[-1] > 12:  # the month comes before the day
        values.reverse()
    parts = [DatePart("text", text[: year.start()]), DatePart("month", "", values[-1], "")]
    parts += [DatePart("day", "", day, "") for day in values[:-1]]
    parts += [DatePart("year", year[0], full_year(int(year[0])), "")]
    return Chronology((*parts, DatePart("text", text[year.end() :], glue="")))

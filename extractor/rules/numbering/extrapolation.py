"""The designation that an unnumbered first or last issue would have had (RDA 2.6.2.3, 2.6.4.3)."""

from __future__ import annotations

import re
from dataclasses import replace
from datetime import date, timedelta

from extractor.rules.numbering.designation import Chronology, DatePart, Designation, Level
from extractor.rules.numbering.numbers import ordinal_digits
from extractor.rules.numbering.vocabulary import calendar_word


def extrapolate(near: Designation, far: Designation | None, steps: int) -> Designation:
    """The issue `steps` after `near` (before it, if negative); `far` shows the frequency."""
    chronology = _shifted(near, far, steps) if near.chronology else None
    issue = replace(near, chronology=chronology, count_year=None)
    if not near.levels:
        return issue
    *upper, lowest = near.levels
    years = issue.year.value - near.year.value if issue.year and near.year else 0
    value = (lowest.value if steps < 0 else lowest.last or lowest.value) or 0
    monthly = value <= 12 and near.chronology and near.chronology.month
    if years > 0 and (upper or near.year_leads) and monthly:  # the next year's first issue
        upper, value = [_counted(v, (v.value or 0) + years) for v in upper], 1 - steps
    return replace(issue, levels=(*upper, _counted(lowest, max(value + steps, 0))))


def _counted(level: Level, value: int) -> Level:
    if level.value is None:
        return level
    if level.is_year:
        return replace(level, number=_moved_years(level.number, value - level.value), value=value)
    number = str(value).zfill(len(level.number) if re.fullmatch(r"0\d+", level.number) else 0)
    if level.number_first and level.caption:
        number = ordinal_digits(value, level.caption.languages[0], level.caption.text)
    return replace(level, number=number, value=value, last=value)


def _shifted(near: Designation, far: Designation | None, steps: int) -> Chronology:
    assert near.chronology is not None
    start, other = _day(near), _day(far) if far else None
    apart = _issues_apart(near, far) if far else 1
    if start and other and start != other and start.day != other.day:
        day = start + timedelta(round(abs((start - other).days) / apart) * steps)
        months = (day.year - start.year) * 12 + day.month - start.month
        return _moved(near.chronology, months, day.day)
    return _moved(near.chronology, _months_per_issue(near, far, apart) * steps)


def _issues_apart(near: Designation, far: Designation) -> int:
    if near.counts and near.counts[:-1] == far.counts[:-1] and far.counts:
        return abs(near.counts[-1] - far.counts[-1]) or 1
    return 1


def _months_per_issue(near: Designation, far: Designation | None, apart: int) -> int:
    chronology = near.chronology
    assert chronology is not None
    named = [part for part in chronology.parts if part.kind in ("month", "season")]
    if len(named) > 1:  # "Mai/Juni" covers the time to the next issue
        unit = 1 if named[0].kind == "month" else 3
        return ((named[-1].value - named[0].value) * unit) % 12 + unit
    comparable = far and (near.counts[:-1] == far.counts[:-1] or not near.counts)
    if far and comparable and near.year and far.year and far.chronology:
        months = (near.year.value - far.year.value) * 12
        months += (chronology.month or 0) - (far.chronology.month or 0)
        if not chronology.month:
            years = round(abs(months) / apart / 12)
            return 12 * (years if near.counts else 1)
        if near.counts or 0 < abs(months) <= 6:
            return round(abs(months) / apart)
    if chronology.first("season"):
        return 3
    if chronology.month:
        number = near.counts[-1] if near.counts else 0
        return chronology.month // number if 1 < number <= chronology.month else 1
    return 12 if not near.levels or near.levels[-1].counts_volumes else 0


def _day(issue: Designation) -> date | None:
    day = issue.chronology.first("day") if issue.chronology else None
    if not (day and issue.year and issue.chronology and issue.chronology.month):
        return None
    try:
        return date(issue.year.value, issue.chronology.month, day.value)
    except ValueError:  # a misprint such as 31 June
        return None


def _moved(chronology: Chronology, months: int, day: int | None = None) -> Chronology:
    years = ((chronology.month or 1) - 1 + months) // 12
    if any(part.kind == "month" and not part.languages for part in chronology.parts):
        # A date in figures is not rebuilt: the year is all that is supplied.
        chronology = Chronology(tuple(p for p in chronology.parts if p.kind == "year"))
    return Chronology(tuple(_moved_part(part, months, years, day) for part in chronology.parts))


def _moved_part(part: DatePart, months: int, years: int, day: int | None) -> DatePart:
    if part.kind == "year":
        return replace(part, text=_moved_years(part.text, years), value=part.value + years)
    if part.kind == "day" and day:
        return replace(part, text=f"{day}{'.' * part.text.endswith('.')}", value=day)
    if part.kind in ("month", "season"):
        count, step = (12, months) if part.kind == "month" else (4, round(months / 3))
        value = (part.value - 1 + step) % count + 1
        text = calendar_word(part.kind, value, part.languages[0], part.text)
        return replace(part, text=text, value=value)
    return part


def _moved_years(text: str, years: int) -> str:
    def moved(year: re.Match[str]) -> str:
        return str(int(year[0]) + years + 10000)[-len(year[0]) :]

    return re.sub(r"\d+", moved, text)


def follows(one: Designation, other: Designation) -> bool:
    """Whether no issue seems to lie between the two."""
    years = other.year.value - one.year.value if one.year and other.year else 0
    if one.counts and len(one.counts) == len(other.counts):
        last = one.levels[-1].last or one.counts[-1]
        if one.counts[:-1] == other.counts[:-1] and other.counts[-1] == last + 1:
            return not (years and one.year_leads)
        next_volume = other.counts[0] == one.counts[0] + 1 if len(one.counts) > 1 else years == 1
        return other.counts[-1] == 1 and next_volume and last > 1
    if one.counts or other.counts or not (one.chronology and other.year):
        return not (one.counts or other.counts) and years == 1
    return str(_shifted(one, None, 1)) == str(other.chronology) and not one.chronology.first("day")

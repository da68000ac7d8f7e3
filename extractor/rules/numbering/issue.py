"""One designation out of everything that an issue or part prints (RDA 2.6.1.4, 2.12.9.3)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from extractor.rules.numbering.dates import with_year
from extractor.rules.numbering.designation import Chronology, Designation, Level, capitalised
from extractor.rules.numbering.parser import Findings, parse

_RANKS = {"series": 0, "annual": 1, "volume": 2, "issue": 3, "number": 3, "week": 3}


def issue_designation(printed: Sequence[str], language: str | None) -> str | None:
    """The numbering of the one issue in hand, from its printed pieces in page order."""
    systems = read_systems("\n".join(printed), language)
    return " = ".join(capitalised(str(system)) for system in systems) or None


def part_designation(
    printed: Sequence[str], language: str | None, in_series: bool = False
) -> str | None:
    """The volume of a multipart work or, with no capital of its own, the number in a series."""
    pieces = [piece for piece in printed if piece.strip()]
    if len(pieces) == 1 and " = " in pieces[0]:  # two systems
        systems = (part_designation([one], language, in_series) for one in pieces[0].split(" = "))
        return " = ".join(filter(None, systems)) or None
    # A code such as "WP B 2011-07" cannot be parsed, and dropping a part would falsify it.
    codes = [piece for piece in pieces if parse(piece, language, short_years=False).leftovers]
    known = parse("\n".join(p for p in pieces if p not in codes), language, short_years=False)
    texts = [str(_assemble(known, language)), *(" ".join(c.split()).strip(" .,;:") for c in codes)]
    if codes and pieces[0] == codes[0]:
        texts.append(texts.pop(0))
    text = ", ".join(dict.fromkeys(filter(None, texts)))
    return (text if in_series else capitalised(text)) or None


def year_of(printed: Sequence[str]) -> int | None:
    """The Gregorian year that the numbering names; of a span, the first."""
    year = read_issue("\n".join(printed), None).year
    return year.value if year else None


def read_issue(text: str, language: str | None) -> Designation:
    return _assemble(parse(text, language), language)


def read_systems(text: str, language: str | None) -> list[Designation]:
    """Mostly one. A second count that identifies the issue by itself is a system of its own."""
    lines = re.split(r"\n|=(?![^(]*\))", text)
    for index in reversed(range(len(lines) if len(lines) > 1 else 0)):
        alone = read_issue(lines[index], language)
        if len(alone.levels) == 1 and alone.levels[0].counts_issues and not alone.chronology:
            rest = read_issue("\n".join(lines[:index] + lines[index + 1 :]), language)
            if _is_second_count(alone.levels[0], rest):
                return [rest, alone] if index else [alone, rest]
    whole = read_issue(text, language)
    return [whole] if whole else []


def _is_second_count(count: Level, rest: Designation) -> bool:
    if count.kind == "week" or count.is_year or not (rest.year_leads or len(rest.levels) > 1):
        return False
    lowest = rest.levels[-1]
    if not lowest.counts_issues or lowest.kind == "week" or _caption(lowest) == _caption(count):
        return False
    if count.value != lowest.value:
        return True
    # Both counts agree only in the first year; elsewhere the issue merely repeats its number.
    return rest.counts[0] == 1 and not _translates(count, lowest) and count.kind != lowest.kind


def _assemble(found: Findings, language: str | None) -> Designation:
    levels = _ranked(_distinct([found.levels[at] for at in sorted(found.levels)], language))
    chronology = _chronology([found.dates[at] for at in sorted(found.dates)], language)
    count_year, year_first, sequence = found.count_year, found.year_first, found.sequence
    if len(levels) > 1 and levels[0].kind == "series":
        sequence = ", ".join(filter(None, (sequence, str(levels.pop(0)))))
    if len(levels) == 2 and levels[0].is_year and levels[0].counts_issues and not levels[1].caption:
        count_year = Designation((levels[0],)).year  # "Heft 2018 * 04"
        levels, year_first = [replace(levels[1], caption=levels[0].caption)], True
    if count_year and not (chronology and chronology.year):
        chronology = with_year(chronology or Chronology(()), count_year)
    if chronology and (year := chronology.year):
        if chronology.is_year_alone and any(v.is_year and v.number == year.text for v in levels):
            chronology = None
        else:  # "Nr. 1850" of the year 1990
            near = range(year.value - 1, year.value + 2)
            levels = [replace(v, is_year=v.is_year and v.value in near) for v in levels]
    year_first |= bool(levels) and levels[0].kind == "week"
    leads = year_first and can_restart_yearly(levels) and bool(chronology and chronology.year)
    return Designation(
        tuple(levels), chronology, sequence, leads, count_year, found.later_edition, found.piece
    )


def can_restart_yearly(levels: Sequence[Level]) -> bool:
    counted = [level for level in levels if level.value is not None]
    return len(counted) == 1 and not counted[0].counts_volumes and not counted[0].is_year


def _distinct(levels: list[Level], language: str | None) -> list[Level]:
    """Of repetitions the fullest; of translations the one in `language`, else the first."""
    kept: list[Level] = []
    for level in _without_repeated_period(levels):
        twin = next((i for i, other in enumerate(kept) if _same_count(level, other)), None)
        if twin is None:
            kept.append(level)
        elif level.value == kept[twin].value and _is_better(level, kept[twin], language):
            kept[twin] = level
    return kept


def _without_repeated_period(levels: list[Level]) -> list[Level]:
    """ "17/41" beside "17. Wahlperiode" repeats that count."""
    periods = {level.value for level in levels if level.kind == "annual"}
    bare = [level for level in levels if not level.caption]
    if not bare or bare[0].value not in periods:
        return levels
    first = bare[0]
    _, slash, own = first.number.partition("/")
    if slash and own.isdigit() and int(own) != (first.value or 0) + 1:  # no double number
        return [Level(own, int(own), int(own)) if v is first else v for v in levels]
    return [v for v in levels if v is not first] if bare[1:] else levels


def _same_count(one: Level, other: Level) -> bool:
    if not one.caption or not other.caption:
        return one.value == other.value and not (one.counts_volumes or other.counts_volumes)
    if _caption(one) == _caption(other):  # a second value under one caption is a misreading
        return one.is_year == other.is_year
    if one.value != other.value or one.value is None:
        return False
    if _translates(one, other):
        return (
            one.counts_volumes == other.counts_volumes and one.counts_issues == other.counts_issues
        )
    return _RANKS.get(one.kind, -1) == _RANKS.get(other.kind)


def _is_better(one: Level, other: Level, language: str | None) -> bool:
    if one.caption and other.caption and _translates(one, other):
        return language in one.caption.languages
    return (not other.caption or one.kind == other.kind) and len(str(one)) > len(str(other))


def _translates(one: Level, other: Level) -> bool:
    if not one.caption or not other.caption:
        return False
    return not set(one.caption.languages) & set(other.caption.languages)


def _caption(level: Level) -> str:
    return level.caption.text.casefold().rstrip(".") if level.caption else ""


def _ranked(levels: list[Level]) -> list[Level]:
    """The slower count first. A level of no fixed rank stays behind the one it follows."""
    ranks: list[int] = []
    for level in levels:
        usual = _RANKS["volume" if level.kind == "division" else "issue"]
        free = ranks[-1] if ranks and level.kind == "division" else usual
        ranks.append(_RANKS.get(level.kind, free))
    return [level for _, level in sorted(zip(ranks, levels, strict=True), key=lambda pair: pair[0])]


def _chronology(dates: list[Chronology], language: str | None) -> Chronology | None:
    """The fullest form of the first period, completed by a year that stands apart."""
    year = next((date.year for date in dates if date.year), None)

    def merit(date: Chronology) -> tuple[bool, bool, bool, bool]:
        same_period = not date.year or not year or date.year.value == year.value
        in_language = any(language in part.languages for part in date.parts)
        return bool(date.first("day")), same_period, not date.is_year_alone, in_language

    best = max(dates, key=merit, default=None)
    return with_year(best, year) if best and year and not best.year else best

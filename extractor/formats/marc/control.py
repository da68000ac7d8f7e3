"""The leader and the control fields."""

from __future__ import annotations

from datetime import date

from extractor.formats.dates import run, years
from extractor.formats.elements import country, is_part
from extractor.formats.wording import record_id
from extractor.record import Draft, Record
from extractor.settings import Settings

_PRELIMINARY = "5"


def leader(record: Record, settings: Settings) -> str:
    """Length and base address are filled in when the record is written."""
    level = {"serial": "s", "integrating": "i"}.get(record.mode_of_issuance, "m")
    punctuation = " " if settings.marc_profile == "k10plus" else "c"
    multipart = "c" if is_part(record) else "a" if record.mode_of_issuance == "multipart" else " "
    return f"00000na{level} a2200000{_PRELIMINARY}{punctuation}{multipart}4500"


def control_fields(draft: Draft, record: Record, settings: Settings, today: date) -> dict[str, str]:
    fields = {
        "001": record_id(draft),
        "003": settings.isil,
        "007": "cr |||||||||||" if settings.digital else "tu",
        "008": _fixed_data(record, settings, today),
    }
    return {tag: data for tag, data in fields.items() if data}


def _fixed_data(record: Record, settings: Settings, today: date) -> str:
    continuing = record.mode_of_issuance in ("serial", "integrating")
    place, _ = country(record) or ("xx", "")
    form = "o" if settings.digital else " "
    nature = "m" if record.thesis else "|"
    conference = "1" if any(agent.kind == "conference" for agent in record.agents) else "0"
    if continuing:
        kind = "p" if record.mode_of_issuance == "serial" else "|"
        material = f"|||{kind}|{form} ||| {conference}|||||"
    else:
        material = f"|||||{form}{nature}||| {conference}0||||"
    code = record.language or ""
    language = code if len(code) == 3 and code.isascii() else "und"
    dates = _continuing_dates(record) if continuing else _book_dates(record)
    return f"{today:%y%m%d}{dates}{place:3}{material}{language}  "


def _book_dates(record: Record) -> str:
    span = years(record)
    if span.uncertain:
        return f"q{span.first}{span.last}"
    if span.last or span.ongoing:
        return f"m{span.first or 'uuuu'}{span.last or '9999'}"
    return f"s{span.first}    " if span.first else "nuuuuuuuu"


def _continuing_dates(record: Record) -> str:
    """As at the ZDB, a serial counts as current until its end is known."""
    span = years(record)
    first, last = run(record) or (None, None)
    start = span.first or (first and first.year) or "uuuu"
    end = ("" if span.uncertain else span.last) or (last and (last.year or "uuuu"))
    return f"d{start}{end}" if end else f"c{start}9999"

"""CSV that opens rightly in a German Excel: UTF-8 with a byte-order mark, and semicolons."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable, Iterator
from dataclasses import fields
from typing import TYPE_CHECKING, Any

from extractor.formats.elements import hyphenated, thesis_note
from extractor.formats.text import cleaned, joined
from extractor.record import Draft, Record

if TYPE_CHECKING:
    from extractor.settings import Settings

ELEMENTS = [field.name for field in fields(Record)]
COLUMNS = ["source", "title_page", *ELEMENTS, "review", "warnings", "error"]
MAX_CELL = 32_000  # Excel breaks the row at 32,767 characters

_FORMULA_STARTS = tuple("=+-@＝＋－＠")
_RETYPED = re.compile(
    r"""\d{1,2}[./-]\d{1,4}([./-]\d{2,4})?\.?  # a double issue "3/4" would become a date
      | \d{4}[/-](0?\d|1[0-2])                 # and so would the years "2010/11"
      | 0\d+ | \d{12,} | \d+[eE]\d+            # these would lose digits
    """,
    re.VERBOSE,
)


def as_csv(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    yield codecs.BOM_UTF8 + _line(COLUMNS)
    for draft in map(cleaned, drafts):
        values = _values(draft.record) if draft.record else [""] * len(ELEMENTS)
        error = f"{draft.error.code}: {draft.error.message}" if draft.error else ""
        notes = [_listed(draft.review), _listed(draft.warnings), error]
        yield _line([draft.source, str(draft.title_page or ""), *values, *notes])


def _values(record: Record) -> list[str]:
    values: dict[str, Any] = vars(record) | {
        "isbn": list(map(hyphenated, record.isbn)),
        "thesis": thesis_note(record),
        "agents": [_with(agent.name, ", ".join(agent.roles)) for agent in record.agents],
        "identifiers": [_with(f"{i.scheme} {i.value}", i.qualifier) for i in record.identifiers],
        "earlier_titles": [_with(e.title, e.span) for e in record.earlier_titles],
        "links": [f"{link.relation}: {link.title}" for link in record.links],
    }
    cells = (values[element] for element in ELEMENTS)
    return [_listed(cell) if isinstance(cell, list) else cell or "" for cell in cells]


def _with(value: str, remark: str | None) -> str:
    return joined(" ", value, remark and f"({remark})")


def _listed(values: list[str]) -> str:
    return " | ".join(values)


def _line(cells: Iterable[str]) -> bytes:
    line = io.StringIO()
    csv.writer(line, delimiter=";").writerow(map(_as_text, cells))
    return line.getvalue().encode()


def _as_text(cell: str) -> str:
    if len(cell) > MAX_CELL:
        cell = f"{cell[:MAX_CELL]} [...]"
    return f"'{cell}" if cell.startswith(_FORMULA_STARTS) or _RETYPED.fullmatch(cell) else cell

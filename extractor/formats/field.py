"""A field with subfields, as MARC and PICA both have it."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

Subfields = Iterable[tuple[str, str | None]]


class Field(NamedTuple):
    tag: str
    subfields: list[tuple[str, str]]
    indicators: str = "  "  # MARC only
    elements: tuple[str, ...] = ()  # the fields of Record from which it is made


def filled(subfields: Subfields) -> list[tuple[str, str]]:
    return [(code, value) for code, value in subfields if value]

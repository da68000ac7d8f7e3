"""Numbering of serials, parts and series (RDA 1.8, 2.6, 2.12.9)."""

from __future__ import annotations

import re
from collections.abc import Sequence


def issue_designation(printed: Sequence[str], language: str | None) -> str | None:
    return part_designation(printed, language)


def part_designation(printed: Sequence[str], language: str | None) -> str | None:
    return ", ".join(dict.fromkeys(" ".join(piece.split()) for piece in printed)) or None


def year_of(printed: Sequence[str]) -> int | None:
    year = re.search(r"\b(1[5-9]|20)\d\d\b", " ".join(printed))
    return int(year[0]) if year else None


def numbering_statement(
    issues: Sequence[str],
    ceased: bool = False,
    closed: bool = False,
    first_known: bool = True,
    last_known: bool = True,
    language: str | None = None,
) -> str:
    return f"{issue_designation(issues[:1], language)}-"

"""Serials across their issues, and when a change needs a new description (RDA 2.1, 2.3.2.13)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class TitleChange:
    change: str
    group: str | None


def title_change(
    earlier: str,
    later: str,
    body: Sequence[str] = (),
    earlier_parallel: Sequence[str] = (),
    later_parallel: Sequence[str] = (),
) -> TitleChange:
    same = earlier.split()[:5] == later.split()[:5]
    return TitleChange("minor" if same else "major", "a")

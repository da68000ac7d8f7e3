"""Capitalisation (RDA appendix A)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto


class Kind(Enum):
    TITLE = auto()
    CONTINUATION = auto()
    RESPONSIBILITY = auto()
    NAME = auto()
    DESIGNATION = auto()


@dataclass(frozen=True)
class Context:
    texts: tuple[str, ...] = ()

    @classmethod
    def of(cls, texts: Iterable[str]) -> Context:
        return cls(tuple(texts))


EMPTY = Context()


@dataclass(frozen=True)
class Recased:
    text: str
    doubtful: bool = False


def recase(
    text: str,
    language: str | None,
    *,
    kind: Kind,
    context: Context = EMPTY,
    old_print: bool = False,
) -> Recased:
    cased = text.title() if text.isupper() else text
    if kind is Kind.TITLE:
        cased = cased[:1].upper() + cased[1:]
    return Recased(cased, text.isupper())

"""What reading yields: pages of lines of words, with no knowledge of cataloguing."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from functools import cached_property
from statistics import median
from typing import Any, Literal

Box = tuple[float, float, float, float]
"""Left, top, right, bottom as fractions of the upright page."""

Origin = Literal["text", "pdf", "ocr"]
"""Plain text (no typography, boxes only mirror the line order), a born-digital text layer, or
OCR (ours, a PDF's hidden layer or an OCR file)."""


def enclosing(boxes: Iterable[Box]) -> Box:
    left, top, right, bottom = zip(*boxes, strict=True)
    return min(left), min(top), max(right), max(bottom)


@dataclass(frozen=True, slots=True)
class Word:
    text: str  # NFC, not empty, no white space
    box: Box
    size: float  # type size (the em, not the ink) as a fraction of the page height
    bold: bool = False
    italic: bool = False
    confidence: float = 1.0  # that the word is read without error


@dataclass(frozen=True)
class Line:
    """Words on one baseline. A gap as wide as one between columns starts another line."""

    words: tuple[Word, ...]

    @cached_property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)

    @cached_property
    def box(self) -> Box:
        return enclosing(word.box for word in self.words)

    @cached_property
    def size(self) -> float:
        return median(word.size for word in self.words)

    def words_between(self, start: int, end: int) -> list[Word]:
        """The words that the characters `text[start:end]` touch."""
        found, offset = [], 0
        for word in self.words:
            if offset < end and offset + len(word.text) > start:
                found.append(word)
            offset += len(word.text) + 1
        return found


@dataclass(frozen=True)
class Page:
    number: int  # from 1, counted in the file
    lines: tuple[Line, ...]  # in reading order
    origin: Origin
    aspect: float = 0.707  # width / height
    fraktur: bool = False

    @cached_property
    def text(self) -> str:
        return "\n".join(line.text for line in self.lines)

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Page:
        lines = tuple(
            Line(tuple(Word(**word | {"box": tuple(word["box"])}) for word in line["words"]))
            for line in data["lines"]
        )
        return cls(data["number"], lines, data["origin"], data["aspect"], data["fraktur"])

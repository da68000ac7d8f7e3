"""A printed value as the rules see it: one or more spans, and where they stand."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from extractor.page import Box
from extractor.rules.transcription.lines import run_on, unbroken_lines
from extractor.sources import Label, PageKind, Source, Span, Stretch

BLOCK_GAP = 0.9  # white between two lines, in line heights, that starts a new block


@dataclass(frozen=True)
class Piece:
    label: Label
    printed: str  # with its line breaks
    spans: tuple[Span, ...]
    source: Source = field(repr=False, compare=False, hash=False)

    @classmethod
    def of(cls, span: Span, source: Source) -> Piece:
        return cls(span.label, span.printed, (span,), source)

    @classmethod
    def found(cls, label: Label, source: Source, stretches: Sequence[Stretch]) -> Piece:
        """Text that a rule found by its pattern, whatever the tagger made of it."""
        return cls.of(Span(label, source.page, tuple(stretches)), source)

    @cached_property
    def lines(self) -> list[str]:
        return unbroken_lines(self.printed)

    @cached_property
    def text(self) -> str:
        return run_on(self.lines)

    @property
    def confidence(self) -> float:
        return min(span.confidence for span in self.spans)

    @property
    def size(self) -> float:
        return max(span.size for span in self.spans)

    @property
    def page(self) -> int:
        return self.source.page.number

    @property
    def on_title_page(self) -> bool:
        return self.source.kind is PageKind.TITLE

    @property
    def start(self) -> Stretch:
        return self.spans[0].stretches[0]

    @property
    def end(self) -> Stretch:
        return self.spans[-1].stretches[-1]

    @property
    def before(self) -> str:
        """What precedes it on its first line."""
        return self.source.page.lines[self.start.line].text[: self.start.start]

    @property
    def after(self) -> str:
        """What follows it on its last line."""
        return self.source.page.lines[self.end.line].text[self.end.end :]

    @property
    def surroundings(self) -> str:
        """The whole of the lines that it touches."""
        lines = self.source.page.lines[self.start.line : self.end.line + 1]
        return " ".join(line.text for line in lines)

    def distance(self, other: Piece) -> int:
        """In lines; 0 if they share one."""
        if self.page != other.page:
            return 1000
        return max(0, other.start.line - self.end.line, self.start.line - other.end.line)

    def touches(self, following: Piece) -> bool:
        """No word stands between the two."""
        lines = following.start.line - self.end.line
        if self.page != following.page or lines not in (0, 1):
            return False
        between = self.after + following.before if lines else following.before[self.end.end :]
        return not any(character.isalnum() for character in between)

    def same_block(self, following: Piece) -> bool:
        """They touch, with no more white between them than between the lines of a paragraph."""
        gap = is_gap(self.spans[-1].boxes[-1], following.spans[0].boxes[0])
        return self.touches(following) and not gap

    def opens_block(self, line: str) -> bool:
        """One of its lines stands below a gap."""
        printed = [text for span in self.spans for text in span.printed.split("\n")]
        boxes = pairwise(box for span in self.spans for box in span.boxes)
        below = zip(printed[1:], boxes, strict=True)
        return any(text[:8] == line[:8] and is_gap(*pair) for text, pair in below)

    def joined(self, following: Piece) -> Piece:
        joint = "\n"
        if self.distance(following) == 0 and self.touches(following):
            joint = following.before[self.end.end :]
        elif self.after.strip() in (",", "•", "·", "-", "–", "—"):
            joint = self.after + joint
        printed = self.printed + joint + following.printed
        return replace(self, printed=printed, spans=self.spans + following.spans)

    def reading(self, printed: str, label: Label | None = None) -> Piece:
        """The same place on the page, read as other words or as another element."""
        return replace(self, printed=printed, label=label or self.label)


def is_gap(above: Box, below: Box) -> bool:
    return below[1] - above[3] >= BLOCK_GAP * max(above[3] - above[1], below[3] - below[1])


def labelled(pieces: Iterable[Piece], *labels: Label) -> list[Piece]:
    return [piece for piece in pieces if piece.label in labels]


def overlap(first: Span, second: Span) -> bool:
    return any(
        a.line == b.line and a.start < b.end and b.start < a.end
        for a in first.stretches
        for b in second.stretches
    )

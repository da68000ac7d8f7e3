"""What a rule yields: one value for the record, with its grounds."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import astuple, dataclass

from extractor.record import Agent, Evidence, Identifier, Record, Thesis
from extractor.rules.piece import Piece

SUPPLIED_CONFIDENCE = 0.5


@dataclass(frozen=True)
class Entry:
    element: str
    value: str | Agent | Identifier | Thesis | None  # None only raises the doubt
    pieces: Sequence[Piece]  # where it is printed; empty if it is supplied
    rules: Sequence[str]
    doubt: str | None = None
    confidence: float | None = None  # where it does not rest on that of the pieces

    def enter(self, record: Record) -> bool:
        """Put the value in the record. False if it is there already."""
        present = getattr(record, self.element)
        if self.value is None:
            return True
        if self.value == "" and self.element != "further_responsibility":
            return False
        if not isinstance(present, list):
            setattr(record, self.element, self.value)
        elif self.element == "further_responsibility":  # one per further title, even if empty
            present.append(self.value)
        elif str(self.value).casefold() in (str(value).casefold() for value in present):
            return False
        else:
            present.append(self.value)
        return bool(self.value)

    def evidence(self) -> Evidence:
        spans = [span for piece in self.pieces for span in piece.spans]
        page = spans[0].page.number if spans else None
        shown = [span for span in spans if span.page.number == page]
        tagged = min((span.confidence for span in spans), default=SUPPLIED_CONFIDENCE)
        return Evidence(
            element=self.element,
            value=self.text,
            printed="\n".join(dict.fromkeys(span.printed for span in shown)),
            page=page,
            boxes=list(dict.fromkeys(box for span in shown for box in span.boxes)),
            confidence=tagged if self.confidence is None else self.confidence,
            rules=list(dict.fromkeys(self.rules)),
            doubt=self.doubt,
        )

    @property
    def text(self) -> str:
        if isinstance(self.value, Agent):
            return self.value.name
        if isinstance(self.value, Identifier):
            return self.value.value
        if isinstance(self.value, Thesis):
            return ", ".join(filter(None, astuple(self.value)))
        return self.value or ""

"""What tagging yields: the sources of information (RDA 2.2) with their labelled spans."""

from __future__ import annotations

from dataclasses import dataclass, field
from enum import StrEnum
from statistics import median
from typing import Any, NamedTuple

from extractor.page import Box, Page, Word, enclosing


class PageKind(StrEnum):
    TITLE = "title"  # the preferred source, also a cover or masthead that stands in for one
    IMPRINT = "imprint"  # verso, Impressum, colophon
    COVER = "cover"
    COVER_SHEET = "cover-sheet"  # put in front by a repository or digitiser
    HALF_TITLE = "half-title"
    SERIES = "series"
    ADDED_TITLE = "added-title"  # a second title page, as in another language
    DEDICATION = "dedication"
    CONTENTS = "contents"
    PREFACE = "preface"
    TEXT = "text"
    BLANK = "blank"


class Label(StrEnum):
    """`training_data/README.md` says what each label covers."""

    TITLE = "title"
    SUBTITLE = "subtitle"
    PARALLEL = "parallel"
    FURTHER_TITLE = "further_title"
    ORIGINAL_TITLE = "original_title"
    RESPONSIBILITY = "by"
    EDITION = "edition"
    PRINTING = "printing"
    NUMBERING = "numbering"
    PART_TITLE = "part_title"
    SERIES = "series"
    SERIES_NUMBER = "series_number"
    PLACE = "place"
    PUBLISHER = "publisher"
    DATE = "date"
    DATED = "dated"
    COPYRIGHT = "copyright"
    PRINTER = "printer"
    IDENTIFIER = "identifier"
    THESIS = "thesis"
    INSTITUTION = "institution"
    EXAMINER = "examiner"
    ADDRESS = "address"
    MOTTO = "motto"
    DEDICATION = "dedication"
    STAMP = "stamp"


class Stretch(NamedTuple):
    """The characters `page.lines[line].text[start:end]`."""

    line: int
    start: int
    end: int


@dataclass(frozen=True)
class Span:
    """One printed value. It may run over several lines, and a line may hold several spans."""

    label: Label
    page: Page = field(repr=False, compare=False)
    stretches: tuple[Stretch, ...]  # in reading order
    confidence: float = 1.0  # that label and extent are right

    @property
    def printed(self) -> str:
        """The text as it stands, with its line breaks."""
        return "\n".join(self.page.lines[i].text[start:end] for i, start, end in self.stretches)

    @property
    def words(self) -> list[Word]:
        return [word for stretch in self.stretches for word in self._words(stretch)]

    @property
    def boxes(self) -> list[Box]:
        return [enclosing(word.box for word in self._words(s)) for s in self.stretches]

    @property
    def size(self) -> float:
        return median(word.size for word in self.words)

    def _words(self, stretch: Stretch) -> list[Word]:
        return self.page.lines[stretch.line].words_between(stretch.start, stretch.end)


@dataclass(frozen=True)
class Source:
    page: Page
    kind: PageKind
    spans: tuple[Span, ...] = ()  # in reading order
    confidence: float = 1.0  # that the kind is right
    # For each label, how likely another reading is: a word more or less, a further value.
    rivals: dict[Label, float] = field(default_factory=dict)

    def labelled(self, *labels: Label) -> list[Span]:
        return [span for span in self.spans if span.label in labels]

    def to_dict(self) -> dict[str, Any]:
        spans = [
            {"label": s.label.value, "stretches": s.stretches, "confidence": s.confidence}
            for s in self.spans
        ]
        return {
            "page": self.page.to_dict(),
            "kind": self.kind.value,
            "spans": spans,
            "confidence": self.confidence,
            "rivals": {label.value: odds for label, odds in self.rivals.items()},
        }

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> Source:
        page = Page.from_dict(data["page"])
        spans = tuple(
            Span(
                Label(span["label"]),
                page,
                tuple(Stretch(*stretch) for stretch in span["stretches"]),
                span["confidence"],
            )
            for span in data["spans"]
        )
        rivals = {Label(label): odds for label, odds in data["rivals"].items()}
        return cls(page, PageKind(data["kind"]), spans, data["confidence"], rivals)


@dataclass(frozen=True)
class FrontMatter:
    """Every page that was examined, in order. At most one is of the kind TITLE."""

    sources: tuple[Source, ...]
    warnings: tuple[str, ...] = ()

    @property
    def title_source(self) -> Source | None:
        return next((s for s in self.sources if s.kind is PageKind.TITLE), None)

    def to_dict(self) -> dict[str, Any]:
        return {"sources": [s.to_dict() for s in self.sources], "warnings": list(self.warnings)}

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> FrontMatter:
        return cls(tuple(map(Source.from_dict, data["sources"])), tuple(data["warnings"]))

"""Labelled publications: as tokens with their classes, and as the arrays that are learned from."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from extractor.sources import PageKind, Source
from extractor.tagging.arrays import Ints
from extractor.tagging.features.publication import Features, publication_features
from extractor.tagging.parsed import CLASSES, KINDS, Parsed
from extractor.training.generator import Example

MOST_TOKENS, MOST_LINES, MOST_PAGES = 768, 160, 40  # in one row of a batch
TOKEN_STEP = 1 / 60  # token features are kept as bytes, since there are many millions of them
UNKNOWN = -1  # a target from which nothing is learned
_UNLABELLED = (PageKind.COVER_SHEET, PageKind.CONTENTS)  # only their kind is learned


class Exercise(NamedTuple):
    features: Features
    classes: Ints  # for each token
    starts: Ints  # for each token after the first of its class: 1 if it starts another value
    kinds: Ints  # for each page


@dataclass(frozen=True)
class LabelledPage:
    """A page with each token's class, and the number of its span (0 outside any)."""

    parsed: Parsed
    kind: PageKind
    classes: Ints
    spans: Ints

    @classmethod
    def of(cls, source: Source) -> LabelledPage:
        parsed = Parsed.of(source.page)
        tokens = parsed.tokens
        classes, spans = np.zeros((2, len(parsed)), dtype=np.int64)
        middle = (tokens.start + tokens.end) / 2
        for number, span in enumerate(source.spans, 1):
            for line, start, end in span.stretches:
                inside = (tokens.line == line) & (start <= middle) & (middle <= end)
                classes[inside], spans[inside] = CLASSES.index(span.label), number
        return cls(parsed, source.kind, classes, spans)

    def targets(self) -> Ints:
        """Two rows: the classes and the starts."""
        targets = np.full((2, len(self.parsed)), UNKNOWN, dtype=np.int8)
        if self.kind not in _UNLABELLED:
            targets[0] = self.classes
            for number in set(self.classes.tolist()) - {0}:
                own = np.flatnonzero(self.classes == number)
                targets[1, own[1:]] = np.diff(self.spans[own]) != 0
        return targets


@dataclass(frozen=True)
class Lesson:
    pages: list[LabelledPage]
    mode: str | None

    @classmethod
    def of(cls, example: Example) -> Lesson:
        sources = example.front_matter.sources
        return cls([LabelledPage.of(s) for s in sources if s.page.lines], example.mode)

    def exercise(self, title_page_known: bool) -> Exercise | None:
        """Without its longest other pages if it would not fit a row; None if nothing is left."""
        pages = self.pages[:MOST_PAGES]
        while not _fit(pages):
            longest = max(pages, key=lambda p: (p.kind is not PageKind.TITLE, len(p.parsed)))
            pages = [page for page in pages if page is not longest]
        if not pages:
            return None
        titles = [page.parsed.page.number for page in pages if page.kind is PageKind.TITLE]
        named = titles[0] if titles and title_page_known else None
        features = publication_features([page.parsed for page in pages], self.mode, named)
        compact = features._replace(
            tokens=np.clip(np.round(features.tokens / TOKEN_STEP), -127, 127).astype(np.int8),
            lines=features.lines.astype(np.float16),
            echo=features.echo.astype(np.float16),
        )
        classes, starts = np.hstack([page.targets() for page in pages])
        return Exercise(compact, classes, starts, np.array([KINDS.index(p.kind) for p in pages]))


def _fit(pages: list[LabelledPage]) -> bool:
    tokens = sum(len(page.parsed) for page in pages)
    lines = sum(len(page.parsed.layout.rows) for page in pages)
    return tokens <= MOST_TOKENS and lines <= MOST_LINES

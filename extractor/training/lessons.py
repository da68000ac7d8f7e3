"""Turn labelled publications into rows and targets for each learner."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from extractor.sources import PageKind, Source
from extractor.tagging.arrays import Flags, Floats, Ints, shifted
from extractor.tagging.choosing import KINDS
from extractor.tagging.features.neighbours import link_features, pair_features, previous_of_class
from extractor.tagging.features.pages import page_features
from extractor.tagging.features.piece import own_features
from extractor.tagging.features.wording import gap_features
from extractor.tagging.labelling import Guess, label_features
from extractor.tagging.learners import Linear
from extractor.tagging.pieces import CLASSES, Parsed, Pieces
from extractor.training.fitting import sparse
from extractor.training.generator import Example

Table = tuple[Floats, Ints]  # rows and their targets
_UNLABELLED = (PageKind.COVER_SHEET, PageKind.CONTENTS)  # only their kind is learned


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
        classes, spans = np.zeros((2, len(tokens.keys)), dtype=np.int64)
        middle = (tokens.start + tokens.end) / 2
        for number, span in enumerate(source.spans, 1):
            for line, start, end in span.stretches:
                inside = (tokens.line == line) & (start <= middle) & (middle <= end)
                classes[inside], spans[inside] = CLASSES.index(span.label), number
        return cls(parsed, source.kind, classes, spans)

    @property
    def cuts(self) -> Flags:
        cuts: Flags = self.spans != shifted(self.spans, -1)
        return cuts

    def pieces(self, cutter: Linear, known: Flags | None = None) -> Pieces:
        return Pieces.of(self.parsed, cutter.predict(gap_features(self.parsed.tokens))[:, 0], known)


@dataclass(frozen=True)
class Lesson:
    pages: list[LabelledPage]
    mode: str | None

    @classmethod
    def of(cls, example: Example) -> Lesson:
        sources = example.front_matter.sources
        return cls([LabelledPage.of(s) for s in sources if s.page.lines], example.mode)


def labelled_pages(lessons: Iterable[Lesson]) -> list[LabelledPage]:
    return [page for lesson in lessons for page in lesson.pages if page.kind not in _UNLABELLED]


def gap_rows(lessons: Iterable[Lesson]) -> tuple[csr_matrix, Ints]:
    pages = labelled_pages(lessons)
    inside = ~np.concatenate([page.parsed.line_starts for page in pages])
    cuts = np.concatenate([page.cuts for page in pages]).astype(int)
    return sparse([gap_features(page.parsed.tokens) for page in pages])[inside], cuts[inside]


def wording_rows(lessons: Iterable[Lesson], cutter: Linear) -> tuple[csr_matrix, Ints]:
    cut = [(page, page.pieces(cutter, page.cuts)) for page in labelled_pages(lessons)]
    targets = np.concatenate([page.classes[pieces.first] for page, pieces in cut])
    return sparse([pieces.hashed() for _, pieces in cut]), targets


def network_tables(lessons: Iterable[Lesson], cutter: Linear, wording: Linear) -> dict[str, Table]:
    """The two linear models should not have seen these lessons, or the networks overtrust them."""
    parts: dict[str, list[Table]] = defaultdict(list)
    for lesson in lessons:
        cut = [page.pieces(cutter) for page in lesson.pages]
        guesses = [Guess(pieces, wording.predict(pieces.hashed())) for pieces in cut]
        if not guesses:
            continue
        kinds = np.array([KINDS.index(page.kind) for page in lesson.pages])
        parts["pages"].append((page_features(cut, [guess.odds for guess in guesses]), kinds))
        for page, guess in zip(lesson.pages, guesses, strict=True):
            if page.kind not in _UNLABELLED and (page.spans.any() or len(guess.pieces) < 16):
                for name, (rows, targets) in _page_tables(lesson, page, guess).items():
                    parts[name].append((rows.astype(np.float16), targets))
    return {name: joined(tables) for name, tables in parts.items()}


def joined(tables: Sequence[Table]) -> Table:
    return np.concatenate([t[0] for t in tables]), np.concatenate([t[1] for t in tables])


def _page_tables(lesson: Lesson, page: LabelledPage, guess: Guess) -> dict[str, Table]:
    pieces = guess.pieces
    middle = pieces.first + (pieces.length - 1) // 2  # speaks for a piece in which a cut was missed
    classes, spans = page.classes[middle], page.spans[middle]
    own = own_features(pieces)
    others = [other.parsed for other in lesson.pages if other is not page]
    before = np.arange(len(pieces) - 1)
    earlier, later = previous_of_class(classes)
    same_class = pair_features(pieces, own, guess.odds, earlier, later)
    return {
        "labels": (label_features(guess, own, others, page.kind, lesson.mode), classes),
        "bonds": (
            pair_features(pieces, own, guess.odds, before, before + 1),
            (classes[:-1] == classes[1:]).astype(int),
        ),
        "links": (
            link_features(same_class, classes[later]),
            (spans[earlier] == spans[later]).astype(int),
        ),
    }


def count_transitions(lessons: Iterable[Lesson]) -> Floats:
    """How much more often than by chance each class follows each other one."""
    counts = np.full((len(CLASSES), len(CLASSES)), 2.0)
    for page in labelled_pages(lessons):
        changes = np.flatnonzero(np.diff(page.classes))
        np.add.at(counts, (page.classes[changes], page.classes[changes + 1]), 1)
    ratio: Floats = counts * counts.sum() / np.outer(counts.sum(1), counts.sum(0))
    return np.clip(ratio, 0.03, 4).astype(np.float32)

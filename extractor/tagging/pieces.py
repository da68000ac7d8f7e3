"""Pieces: the parts of lines that get one label each.

A line is cut wherever a new element may start. Too many cuts do no harm, because the decoder joins
pieces again; a missed cut cannot be mended.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from extractor.page import Page
from extractor.sources import Label, Stretch
from extractor.tagging.arrays import Flags, Floats, Hashed, Ints, table
from extractor.tagging.features.layout import Layout, lay_out
from extractor.tagging.features.wording import piece_features
from extractor.tagging.salience import salient_lines
from extractor.tagging.tokens import Tokens, tokenise

CLASSES: tuple[Label | None, ...] = (None, *Label)  # None: no element
LIKELY_CUT = 0.05


@dataclass(frozen=True)
class Parsed:
    """The salient lines of a page that has text, before any model has seen them."""

    page: Page
    tokens: Tokens
    layout: Layout

    @classmethod
    def of(cls, page: Page) -> Parsed:
        lines = salient_lines(page)
        return cls(page, tokenise(page, lines), lay_out(page, lines))

    @cached_property
    def line_starts(self) -> Flags:
        return np.diff(self.tokens.line, prepend=-1) > 0


@dataclass(frozen=True)
class Pieces:
    parsed: Parsed
    first: Ints  # each piece's first token
    cut: Floats  # how likely the cut before it is; 1 at the start of a line

    @classmethod
    def of(cls, parsed: Parsed, cuts: Floats, known: Flags | None = None) -> Pieces:
        """`cuts` has one probability per token; `known` marks cuts that must be made."""
        cuts = np.where(parsed.line_starts, 1.0, cuts)
        first = np.flatnonzero((cuts > LIKELY_CUT) | (False if known is None else known))
        return cls(parsed, first, cuts[first])

    def __len__(self) -> int:
        return len(self.first)

    @cached_property
    def length(self) -> Ints:
        return np.diff(self.first, append=len(self.parsed.tokens.keys))

    @cached_property
    def last(self) -> Ints:
        return self.first + self.length - 1

    @cached_property
    def row(self) -> Ints:
        """Each piece's row in the layout."""
        return (np.cumsum(self.parsed.line_starts) - 1)[self.first]

    @cached_property
    def block(self) -> Ints:
        return self.parsed.layout.block[self.row]

    @cached_property
    def style(self) -> Floats:
        """The share of each piece that is bold, italic and in capitals."""
        tokens = self.parsed.tokens
        bold, italic = [w.bold for w in tokens.words], [w.italic for w in tokens.words]
        cased = tokens.traits[:, 1] + tokens.traits[:, 2]
        capitals = self.mean(tokens.traits[:, 0]) / np.maximum(self.mean(cased), 0.01)
        return table(self.mean(table(bold, italic)), capitals)

    def hashed(self) -> Hashed:
        return piece_features(self.parsed.tokens, self.first, self.block)

    def mean(self, per_token: Floats) -> Floats:
        sums: Floats = np.add.reduceat(per_token, self.first)
        return (sums.T / self.length).T

    def stretch(self, index: int) -> Stretch:
        tokens, first = self.parsed.tokens, self.first[index]
        return Stretch(
            int(tokens.line[first]), int(tokens.start[first]), int(tokens.end[self.last[index]])
        )

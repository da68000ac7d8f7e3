"""A page as the tagger takes it in: the tokens and the layout of its salient lines."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from extractor.page import Page
from extractor.sources import Label, PageKind
from extractor.tagging.arrays import Flags, Floats, Ints
from extractor.tagging.features.layout import Layout, lay_out
from extractor.tagging.salience import salient_lines
from extractor.tagging.tokens import Tokens, tokenise

CLASSES: tuple[Label | None, ...] = (None, *Label)  # of a token; None: no element
KINDS = tuple(PageKind)


@dataclass(frozen=True)
class Parsed:
    page: Page  # has text
    tokens: Tokens
    layout: Layout

    @classmethod
    def of(cls, page: Page) -> Parsed:
        lines = salient_lines(page)
        return cls(page, tokenise(page, lines), lay_out(page, lines))

    def __len__(self) -> int:
        return len(self.tokens.keys)

    @cached_property
    def line_starts(self) -> Flags:
        return np.diff(self.tokens.line, prepend=-1) > 0

    @cached_property
    def row(self) -> Ints:
        """Each token's row in the layout."""
        return np.cumsum(self.line_starts) - 1

    def line_means(self, per_token: Floats) -> Floats:
        sums: Floats = np.add.reduceat(per_token, np.flatnonzero(self.line_starts))
        return (sums.T / np.bincount(self.row)).T

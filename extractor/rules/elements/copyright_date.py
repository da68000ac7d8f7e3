"""The copyright date (RDA 2.11)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.years import YEAR, covered_years
from extractor.sources import Label, PageKind, Stretch


def copyright_date(item: Item, record: Record) -> Iterator[Entry]:
    if newest := newest_copyright(item):
        year, piece = newest
        symbol = "℗" if "℗" in piece.text and "©" not in piece.text else "©"
        yield Entry("copyright_date", f"{symbol} {year}", [piece], ["2.11.1.3"])


def newest_copyright(item: Item) -> tuple[int, Piece] | None:
    for pieces in (*item.by_source(Label.COPYRIGHT), _by_sign(item)):
        found = [
            (year, piece)
            for piece in pieces
            for year in covered_years(piece.text) or covered_years(piece.after)
            if year <= item.year + 1
        ]
        if found:
            return max(found, key=lambda dated: dated[0])
    return None


def _by_sign(item: Item) -> list[Piece]:
    """Where none is marked, the sign with a year on its line is plain enough."""
    return [
        Piece.found(Label.COPYRIGHT, source, [Stretch(index, *notice.span())])
        for source in item.sources
        if source.kind in (PageKind.TITLE, PageKind.IMPRINT)
        for index, line in enumerate(source.page.lines)
        if (notice := re.search(rf"[©℗].*{YEAR}", line.text))
    ]

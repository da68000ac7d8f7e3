"""The copyright date (RDA 2.11)."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.years import covered_years
from extractor.sources import Label


def copyright_date(item: Item, record: Record) -> Iterator[Entry]:
    if newest := newest_copyright(item):
        year, piece = newest
        symbol = "℗" if "℗" in piece.text and "©" not in piece.text else "©"
        yield Entry("copyright_date", f"{symbol} {year}", [piece], ["2.11.1.3"])


def newest_copyright(item: Item) -> tuple[int, Piece] | None:
    for pieces in item.by_source(Label.COPYRIGHT):
        found = [
            (year, piece)
            for piece in pieces
            for year in covered_years(piece.text) or covered_years(piece.after)
            if year <= item.latest_year
        ]
        if found:
            return max(found, key=lambda dated: dated[0])
    return None

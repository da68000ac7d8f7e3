"""Notes (RDA 2.17)."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.date import stated_years
from extractor.rules.elements.further_titles import belongs_to_further_title
from extractor.rules.elements.title_choice import chosen_title
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.sources import Label, Stretch

LICENCE_NOTE = Cue("editions", "licence_note")


def notes(item: Item, record: Record) -> Iterator[Entry]:
    title = chosen_title(item)
    if title is None:
        return
    if "2.3.2.10" in title.rules:
        yield Entry("notes", item.phrase("title_from_text"), [], ["2.17.2.3"])
    for piece in item.on_title_page(Label.SUBTITLE):
        if belongs_to_further_title(item, piece):
            yield item.transcribed("notes", piece.text, Kind.TITLE, [piece], ["2.3.2.9"])
    yield from _licences(item)
    yield from _actual_date(item, record)
    if record.publishers == [item.phrase("no_publisher")]:
        for piece in item.preferred(Label.PRINTER):
            text = item.phrase("printer", name=item.write(piece.text, Kind.NAME))
            yield Entry("notes", text, [piece], ["2.9", "2.10"])


def _licences(item: Item) -> Iterator[Entry]:
    """ "Lizenz des ..." without a word for edition is only a note (2.5.2.1)."""
    for source in item.sources[:2]:
        for index, line in enumerate(source.page.lines):
            if LICENCE_NOTE.opens(line.text):
                piece = Piece.found(Label.EDITION, source, [Stretch(index, 0, len(line.text))])
                yield item.transcribed("notes", line.text, Kind.TITLE, [piece], ["2.5.2.1"])


def _actual_date(item: Item, record: Record) -> Iterator[Entry]:
    """The title page's year is recorded even if the item says that it came out later (2.8.6.3)."""
    inside = stated_years(item, on_title_page=False)
    if inside and record.date and record.date.isdigit() and stated_years(item, on_title_page=True):
        year, piece = max(inside, key=lambda dated: dated[0])
        if year > int(record.date):
            yield Entry("notes", item.phrase("actually_published", year=year), [piece], ["2.8.6.3"])

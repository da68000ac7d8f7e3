"""The ladder for a date of publication that is not stated (RDA 2.8.6.5, 2.8.6.6)."""

from __future__ import annotations

import re

from extractor.record import Record
from extractor.rules.cue import Cue
from extractor.rules.elements.copyright_date import newest_copyright
from extractor.rules.elements.date_clues import (
    dated_editions,
    dated_texts,
    degree_year,
    latest,
    other_clues,
)
from extractor.rules.elements.numbering import issue_pieces
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.piece import Piece
from extractor.rules.transcription.number_line import counts_from_one, is_number_line, lowest_year
from extractor.rules.transcription.years import YEAR, covered_years
from extractor.sources import Label

DISTRIBUTION = Cue("dates", "distribution")
FIRST_PRINTING = Cue("dates", "first_printing")
LATER_PRINTING = Cue("dates", "later_printing")
LICENSED_EDITION = Cue("editions", "licensed_edition")
OTHER_EDITION = Cue("editions", "other_edition")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
STATISTICS = Cue("dates", "statistics")
THIS_EDITION = Cue("dates", "this_edition")

_RULE = ["2.8.6.6", "2.2.4"]


def inferred_date(item: Item, record: Record) -> Entry | None:
    steps = (_copyright, _distribution, _printing, _dated_text, _coverage, _upper_or_lower_bound)
    return next(filter(None, (step(item, record) for step in steps)), None)


def _copyright(item: Item, record: Record) -> Entry | None:
    newest = newest_copyright(item)
    if newest is None or _is_anothers(item, newest[1]):
        return None
    return Entry("date", f"[{newest[0]}]", [newest[1]], _RULE)


def _is_anothers(item: Item, notice: Piece) -> bool:
    """The copyright of a translation's original or of a licensor is not this edition's."""
    line = notice.surroundings
    if THIS_EDITION.search(line):
        return False
    if OTHER_EDITION.search(line):
        return True
    if not LICENSED_EDITION.search(notice.source.page.text):
        return False
    ours = PUBLISHER_WORD.without(text_of(item.on_title_page(Label.PUBLISHER))).lower()
    return not any(word in line.lower() for word in re.findall(r"\w{3,}", ours))


def _distribution(item: Item, record: Record) -> Entry | None:
    found = [(y, piece) for y, piece in _printings(item) if DISTRIBUTION.search(piece.surroundings)]
    newest = latest(found)
    return Entry("date", f"[{newest[0]}]", [newest[1]], _RULE) if newest else None


def _printing(item: Item, record: Record) -> Entry | None:
    found = [dated for dated in _printings(item) if not _is_later_printing(dated[1])]
    if not found:
        return None
    first = [dated for dated in found if _is_first_printing(dated[1])]
    year, piece = min(first or found, key=lambda dated: dated[0])
    return _probable(record, year, piece, bool(first), "It may not be the first printing.")


def _dated_text(item: Item, record: Record) -> Entry | None:
    """A thesis's examination, a dated preface, or the day that the title page speaks of."""
    if item.is_thesis and (degree := degree_year(item)):
        return Entry("date", f"[{degree[0]}?]", [degree[1]], ["2.8.6.3", "2.2.4"])
    found = dated_texts(item) + dated_editions(item)
    if record.mode_of_issuance != "serial":
        found = found or other_clues(item)
    newest = latest(found)
    if newest is None:
        return None
    doubt = "The year is inferred from another date in the item."
    return _probable(record, *newest, newest[0] == item.year, doubt)


def _coverage(item: Item, record: Record) -> Entry | None:
    """The year that a serial covers; statistics appear at the end of a span."""
    pieces = issue_pieces(item, record) if record.mode_of_issuance == "serial" else []
    years = [year for year in covered_years(text_of(pieces)) if year <= item.latest_year]
    if not years:
        return None
    year = max(years) if STATISTICS.search(record.title_proper or "") else min(years)
    return Entry("date", f"[{year}]", pieces, ["2.8.6.5", "2.2.4"])


def _upper_or_lower_bound(item: Item, record: Record) -> Entry | None:
    if printings := _printings(item):
        year, piece = min(printings, key=lambda dated: dated[0])
        doubt = "Only a later printing is dated."
        return Entry("date", item.phrase("not_after", year=year), [piece], _RULE, doubt)
    if newest := newest_copyright(item):
        year, piece = newest
        text = item.phrase("between", first=year, last=item.year)
        doubt = "The copyright seems to be another edition's."
        return Entry("date", text if year < item.year else f"[{year}]", [piece], _RULE, doubt)
    return None


def _probable(record: Record, year: int, piece: Piece, sure: bool, doubt: str) -> Entry:
    """Only a single unit's year takes the question mark (2.8.6.5)."""
    if sure or record.mode_of_issuance != "single unit":
        return Entry("date", f"[{year}]", [piece], _RULE)
    return Entry("date", f"[{year}?]", [piece], _RULE, doubt)


def _printings(item: Item) -> list[tuple[int, Piece]]:
    found = []
    for piece in item.anywhere(Label.PRINTING, Label.PRINTER):
        if is_number_line(piece.text):
            year = lowest_year(piece.text)
            found += [(year, piece)] if year and year <= item.latest_year else []
        elif piece.label is Label.PRINTING or re.search(rf"{YEAR}\W*$", piece.text):
            found += [(year, piece) for year in item.years(piece)]
    return found


def _is_first_printing(piece: Piece) -> bool:
    if is_number_line(piece.text):  # the counts may have a line of their own
        return any(counts_from_one(line.text) for line in piece.source.page.lines)
    return bool(FIRST_PRINTING.search(piece.before + piece.text))


def _is_later_printing(piece: Piece) -> bool:
    later = is_number_line(piece.text) or LATER_PRINTING.search(piece.before + piece.text)
    return bool(later) and not _is_first_printing(piece)

"""The date of publication (RDA 2.8.6): as it is stated, or from the first step that gives one."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.cue import Cue
from extractor.rules.elements.copyright_date import newest_copyright
from extractor.rules.elements.date_clues import degree_year, follows_copyright_sign, is_mere_clue
from extractor.rules.elements.edition_wording import statements
from extractor.rules.elements.inferred_date import inferred_date
from extractor.rules.elements.numbering import issue_pieces
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.mending import is_imprint
from extractor.rules.numbering import year_of
from extractor.rules.piece import Piece
from extractor.rules.transcription.years import PERIOD, YEAR, chronogram, other_calendar
from extractor.sources import Label, PageKind

MONTH = Cue("words", "month")
OTHER_EDITION = Cue("editions", "other_edition")
PRINTING = Cue("editions", "printing")
PUBLISHED = Cue("editions", "first_published")

_STATING = (PageKind.TITLE, PageKind.IMPRINT, PageKind.COVER, PageKind.ADDED_TITLE, PageKind.SERIES)


def date(item: Item, record: Record) -> Iterator[Entry]:
    stated, of_issue = _stated(item, on_title_page=True), _of_issue(item, record)
    if stated and of_issue and int(stated.text) < int(of_issue.text.strip("[]")) - 1:
        stated = None  # the year of founding: no issue appears years before its date
    entry = (
        stated
        or _in_another_form(item)
        or of_issue
        or _stated(item, on_title_page=False)
        or inferred_date(item, record)
    )
    if entry:
        yield entry
    elif record.title_proper:
        doubt = "Nothing on these pages dates the item; estimate a year."
        yield Entry("date", None, [], ["2.8.6.6"], doubt)


def stated_years(item: Item, on_title_page: bool) -> list[tuple[int, Piece]]:
    """The years of publication on the title page, or on the best other page that has any."""
    labels = (Label.DATE, Label.DATED, Label.EDITION, Label.PLACE, Label.PUBLISHER, Label.PRINTING)
    for pieces in item.by_source(*labels):
        source = pieces[0].source
        if pieces[0].on_title_page != on_title_page:
            continue
        if source.kind not in _STATING and not is_imprint(source):
            continue
        if found := [(year, piece) for piece in pieces for year in _years(item, piece)]:
            return found
    return [] if on_title_page else _said_to_be_published(item)


def _said_to_be_published(item: Item) -> list[tuple[int, Piece]]:
    """The year in a line like "Publié en 2003 par ...", where the tagger has marked none."""
    pattern = rf"^{PUBLISHED.regex}\D{{0,24}}({YEAR})"
    found = item.matching(pattern, Label.DATE, filter(is_imprint, item.sources))
    return [(year, piece) for piece in found for year in _years(item, piece)]


def _years(item: Item, piece: Piece) -> list[int]:
    if not piece.on_title_page and OTHER_EDITION.search(piece.surroundings):
        return []
    if piece.label is Label.DATE:
        other = is_mere_clue(item, piece) or follows_copyright_sign(piece)
        return [] if other else item.years(piece)
    if piece.label is Label.DATED:
        return item.years(piece) if PUBLISHED.opens(piece.surroundings) else []
    if piece.label is Label.PRINTING and item.old_print:
        return item.years(piece)  # the printer is the publisher (2.8.1.1)
    if piece.label in (Label.EDITION, Label.PRINTING):
        if PUBLISHED.search(piece.text) and not PRINTING.search(piece.text):
            return item.years(piece)
        found = [s for s in statements(piece, item.latest_year) if not s.revision]
        return [s.year for s in found if s.year and str(s.year) in piece.text.removeprefix(s.text)]
    ending = re.search(rf"\w.*?({YEAR}| M[DC][MDCLXVI]+)\W*$", piece.text)
    return item.years(piece.reading(ending[1])) if ending else []


def _stated(item: Item, on_title_page: bool) -> Entry | None:
    found = stated_years(item, on_title_page)
    if not found:
        return None
    surest = max(piece.confidence for _, piece in found)
    found = [(year, piece) for year, piece in found if piece.confidence > surest - 0.3]
    year, piece = max(found, key=lambda dated: dated[0])  # a verso lists the earlier editions too
    copyright_year = newest_copyright(item)
    if not on_title_page and copyright_year and copyright_year[0] > year + 1:
        return None  # the date of an earlier edition
    if (
        not on_title_page
        and copyright_year
        and copyright_year[0] < year - 2
        and _stands_alone(item, piece)
    ):
        return None  # the day on which this copy was printed
    degree = degree_year(item) if item.is_thesis else None
    if degree and degree[0] > year + 2:
        return None  # no thesis appears years before it is handed in
    rules = ["2.8.6.3", *["1.8"] * (str(year) not in piece.text)]
    rival = on_title_page and len({year for year, _ in found}) > 1
    return Entry(
        "date", str(year), [piece], rules, "The page shows several years." if rival else None
    )


def _stands_alone(item: Item, piece: Piece) -> bool:
    """A full date on a line of its own, with no edition beside it."""
    editions = item.beside(piece, Label.EDITION)
    bare = not (piece.before or piece.after) and re.match(r"\d\d?\b", piece.text)
    return bool(bare) and all(piece.distance(edition) > 1 for edition in editions)


def _in_another_form(item: Item) -> Entry | None:
    for piece in item.on_title_page(Label.DATE):
        if text := other_calendar(piece.text):
            return Entry("date", text, [piece], ["2.8.6.3"], "Check the conversion of the year.")
        if year := chronogram(piece.text):
            return Entry("date", f"[{year}]", [piece], ["2.8.6.4"], "Check the chronogram.")
    return None


def _of_issue(item: Item, record: Record) -> Entry | None:
    """The date that an issue bears. A bare year only says what it covers (2.8.6.5)."""
    if record.mode_of_issuance != "serial":
        return None
    pieces = issue_pieces(item, record)
    if not MONTH.search(text_of(pieces)):
        pieces = [piece for piece in pieces if not re.fullmatch(PERIOD, piece.text)]
    year = year_of([piece.text for piece in pieces]) if pieces else None
    if year is None or year > item.latest_year:
        return None
    if not MONTH.search(text_of(pieces)) and any(
        y == year + 1 for y, _ in stated_years(item, False)
    ):
        return None  # a yearly report that came out in the next year
    dating = [piece for piece in pieces if str(year) in piece.text]
    text = str(year) if str(year) in text_of(pieces) else f"[{year}]"
    return Entry("date", text, dating or pieces, ["2.8.6.5"])

"""The designation of the issue or volume in hand (RDA 2.6, 2.3.1.7)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.cue import Cue
from extractor.rules.elements.title_choice import chosen_title
from extractor.rules.elements.title_proper import LEADING_COUNT
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.numbering import issue_designation, part_designation
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import letters
from extractor.rules.transcription.years import PERIOD, YEAR, covered_years
from extractor.sources import Label, PageKind

ISSUE = Cue("issuance", "issue")
MONTH = Cue("words", "month")
PRICE = Cue("issuance", "price")

_OF_THE_ITEM = (PageKind.COVER, PageKind.IMPRINT, PageKind.HALF_TITLE)


def numbering(item: Item, record: Record) -> Iterator[Entry]:
    if record.mode_of_issuance == "serial":
        pieces = issue_pieces(item, record)
        if text := issue_designation([piece.text for piece in pieces], item.language):
            yield Entry("numbering", text, pieces, ["2.6", "1.8"])
    elif record.mode_of_issuance == "multipart" or item.options.mode == "monograph":
        pieces = _once(item.on_title_page(Label.NUMBERING))
        if text := part_designation([piece.text for piece in pieces], item.language):
            yield Entry("numbering", text, pieces, ["2.3.1.7", "1.8"])


def issue_pieces(item: Item, record: Record) -> list[Piece]:
    """Everything that designates an issue. The title page comes first, and others complete it."""
    pages = [
        pieces
        for pieces in item.by_source(Label.NUMBERING)
        if pieces[0].on_title_page or pieces[0].source.kind in _OF_THE_ITEM
    ]
    pieces = _once(pages[0]) if pages else []
    for other in pages[1:2]:
        said, fuller = (set(re.findall(r"\w+", text_of(p).lower())) for p in (pieces, other))
        only_year = re.fullmatch(YEAR, text_of(pieces))
        if said < fuller:
            pieces = _once(other)
        elif only_year and not re.search(YEAR, text_of(other)):
            pieces = _once(other) + pieces
        elif MONTH.covers(text_of(pieces)) and re.fullmatch(YEAR, text_of(other)):
            pieces = pieces + other
    if not re.search(YEAR, text_of(pieces)):
        pieces = pieces + _from_title(item, record)
    return pieces or _beside_edition(item)


def _once(pieces: list[Piece]) -> list[Piece]:
    """Without repetitions and prices, and with two dates in a row as one span of time."""
    kept: list[Piece] = []
    for piece in pieces:
        if PRICE.search(piece.text) or any(letters(piece.text) == letters(p.text) for p in kept):
            continue
        dates = kept and all(
            MONTH.search(p.text) and not ISSUE.search(p.text) for p in (kept[-1], piece)
        )
        if dates and kept[-1].touches(piece):
            kept[-1] = kept[-1].joined(piece).reading(f"{kept[-1].text} / {piece.text}")
        else:
            kept.append(piece)
    return kept


def _from_title(item: Item, record: Record) -> list[Piece]:
    """What the title lost to its marks of omission: a count, and the years of the lowest level."""
    title = chosen_title(item)
    if title is None:
        return []
    found = []
    count = LEADING_COUNT.match(title.piece.text)
    if count and (record.title_proper or "").startswith("..."):
        found.append(title.piece.reading(count[0].strip()))
    levels = [item.on_title_page(Label.PART_TITLE), [title.piece]]
    if "..." not in (record.title_proper or ""):
        levels = [] if item.on_title_page(Label.NUMBERING) else [item.on_title_page(Label.SUBTITLE)]
    for level in levels:
        if years := covered_years(text_of(level)):
            span = "/".join(map(str, sorted({min(years), max(years)})))
            return [*found, next(p for p in level if covered_years(p.text)).reading(span)]
    return found


def _beside_edition(item: Item) -> list[Piece]:
    """A year beside a regional edition is the numbering if nothing else is."""
    for edition in item.on_title_page(Label.EDITION):
        if year := re.search(rf"{PERIOD}$", edition.surroundings):
            return [edition.reading(year[0])]
    return []

"""The designation of the issue or volume in hand (RDA 2.6, 2.3.1.7)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.capitalisation import Kind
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

ANNUAL = Cue("issuance", "annual")
ISSUE = Cue("issuance", "issue")
MONTH = Cue("words", "month")
PRICE = Cue("issuance", "price")
STATE = Cue("editions", "state")
VOLUME = Cue("issuance", "volume")

_OF_THE_ITEM = (PageKind.COVER, PageKind.IMPRINT, PageKind.HALF_TITLE)


def numbering(item: Item, record: Record) -> Iterator[Entry]:
    if record.mode_of_issuance == "serial":
        pieces = issue_pieces(item, record)
        if text := issue_designation([piece.text for piece in pieces], item.language):
            yield Entry("numbering", text, pieces, ["2.6", "1.8"], _doubt(pieces, text))
    elif record.mode_of_issuance == "multipart" or item.options.mode == "monograph":
        pieces = _once(item.on_title_page(Label.NUMBERING))
        if text := part_designation([piece.text for piece in pieces], item.language):
            if re.search(r"[^\W\dIVXLC]{4}", text) and text.isupper():  # words that are no caption
                text = item.write(text, Kind.DESIGNATION)
            yield Entry("numbering", text, pieces, ["2.3.1.7", "1.8"])


def _doubt(pieces: list[Piece], designation: str) -> str | None:
    if any(piece.label is Label.DATED for piece in pieces):
        return "The year was misread; compare it with the page."
    if any(piece.spans[0].label in (Label.DATE, Label.DATED, Label.EDITION) for piece in pieces):
        return "A date or an edition statement was taken for the numbering."
    recorded = re.findall(r"\d+", designation)
    printed = re.findall(r"\d+", text_of(pieces))
    kept = all(
        any(number.endswith(figure.lstrip("0")) for number in recorded) for figure in printed
    )
    return None if kept else "A printed number was left out; check the numbering."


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
        elif (only_year and not re.search(YEAR, text_of(other))) or _lacks_count(pieces, other):
            pieces = _once(other) + pieces
        elif not re.search(r"\d{4}|/", text_of(pieces)) and re.fullmatch(YEAR, text_of(other)):
            pieces = pieces + other
        elif not any(ANNUAL.search(p.text) or VOLUME.search(p.text) for p in pieces):
            pieces = pieces + [p for p in other if ANNUAL.covers(p.text)][:1]
    if not re.search(YEAR, text_of(pieces)):
        pieces = pieces + _from_title(item, record)
    return pieces or _beside_edition(item)


def _lacks_count(cover: list[Piece], impressum: list[Piece]) -> bool:
    """The cover bears a date, and another page the count that belongs to it."""
    return all(map(_is_date, cover)) and all(
        ISSUE.search(p.text) or VOLUME.search(p.text) for p in impressum
    )


def _once(pieces: list[Piece]) -> list[Piece]:
    """Without repetitions and prices, and with two dates in a row as one span of time."""
    kept: list[Piece] = []
    for piece in map(_with_legible_year, pieces):
        if PRICE.search(piece.text) or any(letters(piece.text) == letters(p.text) for p in kept):
            continue
        if STATE.search(piece.before) or _is_another_date(piece, kept):
            continue
        if kept and _is_date(kept[-1]) and _is_date(piece) and kept[-1].touches(piece):
            kept[-1] = kept[-1].joined(piece).reading(f"{kept[-1].text} / {piece.text}")
        elif kept and _is_count_and_year(kept[-1], piece):
            kept[-1] = kept[-1].joined(piece)
        else:
            kept.append(piece)
    return [_to_end_of_span(piece) for piece in kept]


def _is_date(piece: Piece) -> bool:
    return bool(MONTH.search(piece.text)) and not ISSUE.search(piece.text)


def _is_count_and_year(first: Piece, second: Piece) -> bool:
    """ "Heft 3 / 2010" is one designation, whose count restarts each year."""
    if first.distance(second) or second.before[first.end.end :].strip() not in ("/", "|"):
        return False
    return any(re.fullmatch(YEAR, piece.text) for piece in (first, second))


def _is_another_date(piece: Piece, kept: list[Piece]) -> bool:
    """An issue's own date comes first. Later ones belong to timetables, releases and news."""
    own = next((p for p in kept if MONTH.search(p.text) and re.search(YEAR, p.text)), None)
    if own is None or ISSUE.search(piece.text) or not re.search(YEAR, piece.text):
        return False
    if re.search(r"\d-\d\d-\d", piece.text):
        return True
    month = MONTH.search(piece.text)
    return bool(month and month[0].lower() not in own.text.lower() and not own.touches(piece))


def _to_end_of_span(piece: Piece) -> Piece:
    """A date that goes on after a dash."""
    rest = re.match(rf" ?[-–] ?((?:\d\d?\.? )?{MONTH.regex} {YEAR})", piece.after)
    goes_on = rest and _is_date(piece) and rest[1] not in piece.text
    return piece.reading(f"{piece.text} / {rest[1]}") if rest and goes_on else piece


def _with_legible_year(piece: Piece) -> Piece:
    """OCR reads the 1 of some types as 4 or 7. The page may have the year a second time."""
    year = re.search(rf"{MONTH.regex} ([47][6-9]\d\d)\b", piece.text)
    if year is None:
        return piece
    again = re.search(rf"\b1{re.sub('[47]', '[147]', year[1][1:])}\b", piece.source.page.text)
    mended = again[0] if again else "1" + year[1][1:]
    return piece.reading(piece.text.replace(year[1], mended), Label.DATED)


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

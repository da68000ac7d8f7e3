"""On the first page of an issue, what looks like an edition or a date is numbering (RDA 2.6)."""

from __future__ import annotations

import re

from extractor.rules.cue import Cue
from extractor.rules.numbering.parser import parse
from extractor.rules.piece import Piece, labelled
from extractor.rules.transcription.names import is_person
from extractor.rules.transcription.years import PERIOD, YEAR
from extractor.sources import Label

ISSUE = Cue("issuance", "issue")
LEAFLET = Cue("issuance", "leaflet")
LINK = Cue("words", "link")
MONTH = Cue("words", "month")
PERIODICAL = Cue("issuance", "periodical")
PUBLISHED = Cue("editions", "first_published")
STATE = Cue("editions", "state")

_COUNT_OF_YEAR = rf"\d\d? ?[/|] ?{YEAR}"


def is_bare_count(text: str) -> bool:
    """ "Ausgabe" with a number or a date and nothing else."""
    rest = MONTH.without(ISSUE.without(text))
    return bool(ISSUE.search(text) and re.search(r"\d", rest) and not re.search(r"[^\W\d]", rest))


def with_designation(pieces: list[Piece], mode: str | None) -> list[Piece]:
    if mode not in (None, "serial") or not (pieces and pieces[0].on_title_page):
        return pieces
    if labelled(pieces, Label.THESIS) or not (mode or _shows_an_issue(pieces)):
        return pieces
    pieces = [part for piece in pieces for part in _title_and_number(piece)]
    pieces = [_as_numbering(piece) if _counts(piece, pieces) else piece for piece in pieces]
    date = next((piece for piece in pieces if _dates_the_issue(piece, pieces)), None)
    return [_as_numbering(piece) if piece is date else piece for piece in pieces]


def _as_numbering(piece: Piece) -> Piece:
    return piece.reading(piece.printed, Label.NUMBERING)


def _shows_an_issue(pieces: list[Piece]) -> bool:
    """It has no author, and calls itself a periodical or bears the number or date of an issue."""
    if any(is_person(piece.text) for piece in labelled(pieces, Label.RESPONSIBILITY)):
        return False
    for piece in pieces:
        text = piece.text
        if piece.label is Label.NUMBERING and (ISSUE.search(text) or MONTH.search(text)):
            return True
        if piece.label is Label.EDITION and is_bare_count(text) and _is_no_year(text):
            return True
        if piece.label in (Label.TITLE, Label.SUBTITLE) and _names_a_periodical(text):
            return True
    return False


def _names_a_periodical(title: str) -> bool:
    """ "Hauser Wochenblatt" and "Zeitung des ...", but not "Zeitung lesen"."""
    if LEAFLET.search(title):
        return False
    if word := PERIODICAL.opens(title):
        rest = title[word.end() :].strip()
        return not rest[:1].islower() or bool(LINK.opens(rest))
    return len(title.split()) <= 3 and bool(PERIODICAL.search(title))


def _is_no_year(edition: str) -> bool:
    """ "Ausgabe 12" and "Ausgabe Mai/Juni 2013"; a book has "2. Ausgabe" or "Ausgabe 2013"."""
    counted = re.search(r" \d{1,3}$", edition) and ISSUE.opens(edition)
    return bool(counted) or len(list(MONTH.all(edition))) > 1


def _title_and_number(piece: Piece) -> list[Piece]:
    """The number or month at the end of a title changes with each issue (2.3.1.4)."""
    if piece.label is not Label.TITLE or not re.search(r"\d$", piece.text):
        return [piece]
    count = rf"{ISSUE.regex} ?\d+(?:/\d+)?|{_COUNT_OF_YEAR}|{MONTH.regex}(?:/\w+)? {YEAR}"
    end = re.search(rf"[\s,–-]+({count}|\d{{1,3}})$", piece.printed)
    title = piece.printed[: end.start()] if end else ""
    if not (end and title) or re.search(r"(?:\d\.?|\b[a-zäöü]+)$", title):
        return [piece]  # the phrase runs on: "Bericht für Mai 2013"
    if end[1].isdigit() and not PERIODICAL.closes(title):
        return [piece]
    return [piece.reading(title), piece.reading(end[1], Label.NUMBERING)]


def _counts(piece: Piece, pieces: list[Piece]) -> bool:
    if piece.label is Label.SERIES_NUMBER:
        return not labelled(pieces, Label.SERIES, Label.NUMBERING)
    return piece.label is Label.EDITION and is_bare_count(piece.text)


def _dates_the_issue(date: Piece, pieces: list[Piece]) -> bool:
    """The issue has no other date, and this one is not the imprint's."""
    if date.label not in (Label.DATE, Label.DATED):
        return False
    caption = date.before + date.text
    if STATE.search(caption) or PUBLISHED.search(caption):
        return False
    if any(re.search(PERIOD, p.text) for p in labelled(pieces, Label.TITLE, Label.NUMBERING)):
        return False
    numbers = labelled(pieces, Label.NUMBERING)
    nearest = min([2, *map(date.distance, numbers)])
    if any(date.distance(house) <= min(nearest, 1) for house in labelled(pieces, Label.PUBLISHER)):
        return False
    found = parse(date.text, None)
    if found.leftovers or not found.dates:
        return False  # "abgeschlossen am ..."
    return nearest == 0 or not all(day.is_year_alone for day in found.dates.values())

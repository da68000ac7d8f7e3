"""Dates that help to date an item without being its date of publication (RDA 2.8.6.6)."""

from __future__ import annotations

import re

from extractor.rules.cue import Cue
from extractor.rules.elements.edition_wording import cites_an_edition
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label

COPYRIGHT = Cue("dates", "copyright")
EXAMINATION = Cue("dates", "examination")
MONTH = Cue("words", "month")
OCCASION = Cue("dates", "occasion")
ON_THE_DAY = Cue("dates", "on_the_day")
OTHER_EDITION = Cue("editions", "other_edition")
PREFACE = Cue("dates", "preface")

SHORT_LINE = 6  # words; a longer line with a date in it is a sentence

Dated = tuple[int, Piece]


def is_mere_clue(item: Item, date: Piece) -> bool:
    """It was taken for the date of publication, but signs a preface or dates a submission."""
    if date.on_title_page:
        return item.is_thesis and bool(ON_THE_DAY.opens(date.text)) and not date.before
    return PREFACE.covers(date.source.page.lines[0].text)


def follows_copyright_sign(date: Piece) -> bool:
    return bool(COPYRIGHT.closes(date.before.strip()))


def dated_texts(item: Item) -> list[Dated]:
    dates = item.anywhere(Label.DATED, Label.DATE)
    return with_years(item, [p for p in dates if p.label is Label.DATED or is_mere_clue(item, p)])


def degree_year(item: Item) -> Dated | None:
    """Of a thesis: the year of the examination, else the latest of its other dates."""
    dated = dated_texts(item)
    return latest([pair for pair in dated if EXAMINATION.search(pair[1].surroundings)] or dated)


def dated_editions(item: Item) -> list[Dated]:
    editions = item.preferred(Label.EDITION)
    return with_years(item, [piece for piece in editions if not cites_an_edition(piece.text)])


def other_clues(item: Item) -> list[Dated]:
    """The first of: a day on the title page, a year in the series, an occasion, a stray date."""
    days = [p for p in item.on_title_page(Label.NUMBERING) if MONTH.search(p.text)]
    counts = [
        piece
        for piece in item.preferred(Label.SERIES_NUMBER)
        if re.search(rf"[(/|\n] ?{YEAR}|{YEAR}[/-]\d", piece.printed)
    ]
    inside = [p for p in item.preferred(Label.DATE) if not OTHER_EDITION.search(p.surroundings)]
    clues = (days, counts, _occasions(item), _unmarked(item), inside)
    return next(filter(None, (with_years(item, pieces) for pieces in clues)), [])


def with_years(item: Item, pieces: list[Piece]) -> list[Dated]:
    return [(year, piece) for piece in pieces for year in item.years(piece)]


def latest(found: list[Dated]) -> Dated | None:
    return max(found, key=lambda dated: dated[0], default=None)


def _occasions(item: Item) -> list[Piece]:
    """The day or year of a conference, a course or a funeral, as the title page gives it."""
    month = r"[^\W\d]+\.?" if item.old_print else MONTH.regex
    day = rf"\b\d\d?\S{{0,4}} {month} (?:Anno )?{YEAR}|{month} \d\S* {YEAR}"
    day += rf"|{OCCASION.regex} {YEAR}"
    titles = item.on_title_page(Label.TITLE, Label.SUBTITLE)
    return [piece.reading(match[0]) for piece in titles for match in re.finditer(day, piece.text)]


def _unmarked(item: Item) -> list[Piece]:
    """A short line of the title page with a month or day in it that belongs to no other element."""
    date = rf"({MONTH.regex} (?:\d\d?, )?{YEAR}|\b\d\d?\.\d\d?\.{YEAR}|{YEAR}[/-]\d\d[/-]\d\d\b)"
    taken = item.on_title_page(*set(Label) - {Label.IDENTIFIER})
    return [
        piece
        for piece in item.matching(date, Label.DATED, filter(None, [item.title_source]))
        if len(piece.surroundings.split()) <= SHORT_LINE
        and all(piece.distance(other) for other in taken)
    ]

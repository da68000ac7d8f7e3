"""The edition statement (RDA 2.5): which of the printed ones is this item's."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.edition_clues import regional_edition, worded_editions
from extractor.rules.elements.edition_wording import (
    BARE_WORD,
    EDITION,
    LICENCE,
    Statement,
    statements,
)
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.names import BODY
from extractor.rules.transcription.punctuation import letters
from extractor.sources import Label, PageKind

BARE_COUNT = Cue("editions", "bare_count")
FIRST_EDITION = Cue("editions", "first_edition")
STATE = Cue("editions", "state")

EDITIONS_PER_YEAR = 1.5  # more than that, and a bare "Auflage" counts printings
_RUNNING_TEXT = (PageKind.PREFACE, PageKind.CONTENTS, PageKind.SERIES)


def edition(item: Item, record: Record) -> Iterator[Entry]:
    for pieces in _candidates(item):
        if pieces[0].source.kind in _RUNNING_TEXT:
            continue  # "Vorwort zur 2. Auflage", or another book's edition
        found = _current([s for piece in pieces for s in statements(piece, item.latest_year)])
        if record.mode_of_issuance == "serial" and not pieces[0].on_title_page:
            found = [s for s in found if not STATE.opens(s.text)]  # it only dates this issue
        printings = [statement for statement in found if _is_printing(item, statement)]
        found = [statement for statement in found if statement not in printings]
        doubt = "A bare count of editions was taken for a printing." if printings else None
        if found:
            yield _entry(item, found, doubt)
            return
        if doubt:
            yield Entry("edition", None, [printings[0].piece], ["2.5.2.1"], doubt)
            return
    if region := regional_edition(item):
        doubt = "A bare region or audience was taken for the edition."
        yield item.transcribed("edition", region.text, Kind.TITLE, [region], ["2.5.2.1"], doubt)


def _candidates(item: Item) -> Iterator[list[Piece]]:
    yield from item.by_source(Label.EDITION, Label.PRINTING)
    if lines := worded_editions(item):
        yield lines


def _current(found: list[Statement]) -> list[Statement]:
    """Of a history of editions only the latest counts, with what else is said of that one."""
    found = [s for s in found if not BARE_WORD.covers(s.text)]  # the caption of a form
    found = list({letters(statement.text): statement for statement in found}.values())
    counted = [s for s in found if s.number is not None and not s.revision]
    dated = [s for s in found if s.year and not STATE.opens(s.text)]
    latest = max(counted, key=lambda s: (s.number, s.year or 0), default=None)
    last_year = max((s.year or 0 for s in dated), default=0)
    current = [s for s in found if s not in counted or s is latest]
    current = [s for s in current if s not in dated or s.year == last_year or s is latest]
    if latest and latest in dated and latest.year != last_year:
        current = [s for s in current if s is not latest or any(r.revision for r in current)]
    if latest and (latest.number or 0) > 1 and not BARE_COUNT.covers(latest.text):
        current = [s for s in current if not FIRST_EDITION.covers(s.text)]
    # "Stand: ..." stands in for an edition statement; beside one it only dates the content.
    named = [s for s in current if EDITION.search(s.text) or not STATE.opens(s.text)]
    return sorted(named or current[:1], key=lambda statement: statement.revision)


def _is_printing(item: Item, statement: Statement) -> bool:
    """A bare "6. Auflage" whose count is too high for the time since the first (2.5.2.1)."""
    if not (statement.year and statement.number and BARE_COUNT.covers(statement.text)):
        return False
    others = [
        year
        for piece in item.beside(statement.piece, Label.DATE)
        if piece.distance(statement.piece)
        for year in item.years(piece)
    ]
    if not others or not FIRST_EDITION.search(statement.piece.source.page.text):
        return False
    return statement.number > 1 + EDITIONS_PER_YEAR * (statement.year - min(others) + 1)


def _entry(item: Item, found: list[Statement], doubt: str | None) -> Entry:
    first, *rest = found
    pieces = [statement.piece for statement in found]
    rules = ["2.5.2.1", *["2.5.2.3"] * bool(rest), *["2.5.6.3"] * found[-1].revision]
    licensor = re.match(r",? \D+$", first.piece.after)
    if licensor and LICENCE.opens(first.text) and " " in first.text:
        first = replace(first, text=first.text + first.piece.after)  # with the licensor's town
    if re.fullmatch(r"\d+(?:\.\d+)+", first.text):
        text = item.phrase("version", number=first.text)
        return Entry("edition", text, pieces[:1], ["2.5.2.3"], "The word for version is supplied.")
    entry = item.transcribed("edition", first.text, Kind.TITLE, pieces, rules, doubt)
    text = entry.text
    for statement in rest:
        agent = BODY.search(statement.text) and not EDITION.search(statement.text)  # 2.5.4.3
        text += (" / " if agent else ", ") + item.write(statement.text, Kind.CONTINUATION)
    return replace(entry, value=text)

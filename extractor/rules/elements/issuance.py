"""Mode of issuance (RDA 2.13)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.transcription.names import ends_in_person
from extractor.rules.transcription.years import PERIOD, YEAR
from extractor.sources import Label

BOOKLET = Cue("issuance", "booklet")
COVERAGE = Cue("titles", "coverage")
FREQUENCY = Cue("issuance", "frequency")
INTEGRATING = Cue("issuance", "integrating")
ISSUE = Cue("issuance", "issue")
MONTH = Cue("words", "month")
PERIODICAL = Cue("issuance", "periodical")
REPORT = Cue("issuance", "report")
VOLUME = Cue("issuance", "volume")

SURE = 0.5  # the confidence at which a bare date or number makes the item an issue or a part
PLAIN, UNDECIDED = 0.95, 0.6  # the confidence in a mode that words show, or only figures
_SHORT_YEAR = r"(?:^\d\d? ?[/|·] ?|\b\d\d?\.\d\d?\.|')\d\d$"  # "3/98", "30.11.97", "'94"
_GIVEN = {"monograph": "single unit", "multipart": "multipart", "serial": "serial"}


def mode_of_issuance(item: Item, record: Record) -> Iterator[Entry]:
    pieces = item.on_title_page(Label.NUMBERING, Label.PART_TITLE)
    mode, doubt = _GIVEN.get(item.options.mode or ""), None
    if mode is None:
        mode, doubt = _decide(item)
    if mode != "single unit":
        yield Entry(
            "mode_of_issuance", mode, pieces, ["2.13"], doubt, UNDECIDED if doubt else PLAIN
        )


def _decide(item: Item) -> tuple[str, str | None]:
    if item.title_source is None:
        return "single unit", None
    page = item.title_source.page.text
    numbering = text_of(item.on_title_page(Label.NUMBERING))
    titles = text_of(item.on_title_page(Label.TITLE))
    if INTEGRATING.search(page):
        return "integrating", None
    periodical = PERIODICAL.search(titles) and not item.is_thesis
    doubt = "Decide between a serial and a monograph."
    if REPORT.search(titles) and not periodical and _covers_a_year(item, titles):
        return "serial", doubt
    if not numbering:
        if periodical and (re.search(rf"{PERIOD}\W*$", titles) or _issue_elsewhere(item)):
            return "serial", None
        if periodical and "ISSN" in page and not item.anywhere(Label.SERIES):
            return "serial", None
        return "multipart" if item.on_title_page(Label.PART_TITLE) else "single unit", None
    if item.is_thesis:
        return "multipart" if VOLUME.search(numbering) else "single unit", None
    dated = re.search(rf"{YEAR}|{_SHORT_YEAR}", numbering) or MONTH.search(numbering)
    described = PERIODICAL.search(text_of(item.on_title_page(Label.SUBTITLE)))
    volume = VOLUME.search(numbering)
    counts_issues = (dated and ISSUE.search(numbering)) or (described and not volume)
    if periodical or FREQUENCY.search(page) or counts_issues:
        return "serial", None
    if volume and not dated:
        yearbook = described and not item.on_title_page(Label.PART_TITLE)
        return ("serial", doubt) if yearbook else ("multipart", None)
    sure = max(piece.confidence for piece in item.on_title_page(Label.NUMBERING)) >= SURE
    if not sure and not volume and (dated or not ISSUE.search(numbering)):
        return "single unit", None  # only a date or a stray figure
    authored = item.on_title_page(Label.PART_TITLE) or any(
        ends_in_person(piece.text) for piece in item.on_title_page(Label.RESPONSIBILITY)
    )
    issue = ISSUE.search(numbering) and not (authored and BOOKLET.search(numbering))
    return "serial" if dated or issue else "multipart", doubt


def _covers_a_year(item: Item, title: str) -> bool:
    """As in "Bericht über das Geschäftsjahr 1999"."""
    phrase = rf"{COVERAGE.regex} {PERIOD}(?: \w+ {YEAR})?\W*$"
    return bool(re.search(phrase, title)) and not item.is_thesis


def _issue_elsewhere(item: Item) -> bool:
    return bool(ISSUE.search(text_of(item.preferred(Label.NUMBERING))))

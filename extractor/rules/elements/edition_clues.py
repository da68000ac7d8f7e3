"""The edition where the tagger has marked none, by the wording of a line (RDA 2.5.2.1)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_place
from extractor.rules.cue import Cue
from extractor.rules.elements.edition_wording import (
    BINDING,
    FIRST_PUBLISHED,
    LICENCE,
    PRINTING,
    STATE,
    cites_an_edition,
)
from extractor.rules.item import Item
from extractor.rules.mending import is_imprint
from extractor.rules.piece import Piece
from extractor.rules.transcription.ordinals import opening_ordinal
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label

AUDIENCE = Cue("editions", "audience")
FIRST_ISSUE = Cue("editions", "first_issue")
PLAIN_EDITION = Cue("editions", "plain_edition")
REGION = Cue("editions", "region")

SHORT_LINE = 10  # words; a longer one is a sentence


def worded_editions(item: Item) -> list[Piece]:
    """The lines of a verso that can be nothing but an edition statement."""
    versos = filter(is_imprint, item.sources)
    lines = (line for source in versos for line in item.lines(source, Label.EDITION))
    return [line for line in lines if len(line.text.split()) <= SHORT_LINE and _is_one(line.text)]


def regional_edition(item: Item) -> Piece | None:
    """A bare region or audience right below a serial's title."""
    titles = item.on_title_page(Label.TITLE)
    if item.options.mode != "serial" or not titles:
        return None
    below = item.lines(titles[-1].source, Label.EDITION)[titles[-1].end.line + 1 :][:1]
    taken = item.on_title_page(Label.SUBTITLE, Label.PART_TITLE, Label.RESPONSIBILITY)
    for line in below:
        towns = line.text.split(" & ")
        regional = REGION.covers(line.text) or (len(towns) == 2 and is_place(towns[0]))
        if (regional or AUDIENCE.covers(line.text)) and all(map(line.distance, taken)):
            return line
    return None


def _is_one(line: str) -> bool:
    if STATE.opens(line):
        return bool(re.fullmatch(rf"{STATE.regex}:? [\w. /]{{0,16}}{YEAR}\.?", line))
    if BINDING.search(line) and not re.search(r"IS[BS]N|\d{5}|\d-\d", line):
        return bool(FIRST_PUBLISHED.opens(line) or PRINTING.closes(line))
    named = (LICENCE.opens(line) or opening_ordinal(line)) and PLAIN_EDITION.search(line)
    return bool(named or cites_an_edition(line) or FIRST_ISSUE.opens(line))

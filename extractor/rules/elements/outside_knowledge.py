"""Rules that need more than the pages show. Where one is seen to apply, its element is flagged."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.sources import Label

_TITLES = (Label.TITLE, Label.SUBTITLE, Label.PART_TITLE)

# The words that show it, where they stand, the element, the RDA number, and what to do.
_SIGNS = (
    (
        Cue("titles", "composition"),
        (Label.TITLE,),
        "work_title",
        "6.14.2",
        "Take the title of a musical work from its thematic catalogue.",
    ),
    (
        Cue("works", "law"),
        (Label.TITLE,),
        "work_title",
        "6.19.2",
        "If this is the text of a law or treaty, record its official short title.",
    ),
    (
        Cue("works", "liturgy"),
        (Label.TITLE,),
        "work_title",
        "6.23.2",
        "Take the title of a scripture or liturgical book from a reference work.",
    ),
    (
        Cue("titles", "supplement_to"),
        _TITLES,
        "links",
        "2.3.1.7",
        "Link the supplement to its parent.",
    ),
    (
        Cue("editions", "facsimile"),
        (Label.EDITION, *_TITLES),
        "notes",
        "2.3.1.3",
        "Describe the reproduction, and relate it to its original.",
    ),
)


def flags(item: Item, record: Record) -> Iterator[Entry]:
    for cue, labels, element, rule, doubt in _SIGNS:
        if pieces := [piece for piece in item.on_title_page(*labels) if cue.search(piece.text)]:
            yield Entry(element, None, pieces[:1], [rule], doubt)

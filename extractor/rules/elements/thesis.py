"""The thesis note (RDA 7.9)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record, Thesis
from extractor.rules.agents.vocabulary import nominative
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue, term_for
from extractor.rules.elements.date_clues import degree_year
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label

INSTITUTION_CAPTION = Cue("theses", "institution_caption")

_CITED = re.compile(r"([A-ZÄÖÜ][\w ()-]+), Univ\.")  # "Zugl.: Bonn, Univ., Diss."


def thesis(item: Item, record: Record) -> Iterator[Entry]:
    """Also for a publisher's edition, whose verso says "Zugl.: Bonn, Univ., Diss., 2019"."""
    statements = item.preferred(Label.THESIS)
    if not (item.is_thesis or statements):
        return
    kind = term_for("theses", "kinds", text_of(item.anywhere(Label.THESIS)))
    wording = " ".join(piece.surroundings for piece in statements)
    kind = kind or term_for("theses", "kinds", wording)
    # A logo in lower case gives way to the name in the text.
    institutions = sorted(item.preferred(Label.INSTITUTION), key=lambda p: p.text.islower())[:1]
    name = re.sub(r"(?<=\w)–(?=\w)", "-", INSTITUTION_CAPTION.after(text_of(institutions)))
    name = item.write(name.upper() if name.islower() else name, Kind.NAME)
    if cited := _CITED.search(wording):
        name = f"Universität {cited[1]}"
    note = Thesis(kind, nominative(name) or None, _year(item, record, wording))
    complete = note.kind and note.institution and note.year
    doubt = None if complete else "The degree, the university or the year was not found."
    yield Entry("thesis", note, statements + institutions, ["7.9"], doubt)


def _year(item: Item, record: Record, wording: str) -> str | None:
    """The year of the degree, which may differ from that of publication (7.9.4)."""
    if degree := degree_year(item):
        return str(degree[0])
    year = re.search(YEAR, wording) or (item.is_thesis and re.search(YEAR, record.date or ""))
    return year[0] if year else None

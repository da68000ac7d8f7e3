"""Two spans in a row that are one value."""

from __future__ import annotations

import re
from collections.abc import Callable

from extractor.rules.cue import Cue
from extractor.rules.elements.edition_wording import cites_an_edition
from extractor.rules.mending.parting import SURE
from extractor.rules.numbering.numbers import number_word
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import (
    DASHES,
    LINK,
    breaks_off,
    opens_with_conjunction,
    runs_into,
)
from extractor.rules.transcription.names import ROLE, ends_in_person, introduction_ends, performs
from extractor.rules.transcription.years import SUBJECT_YEARS
from extractor.sources import Label

DISCOURSE = Cue("titles", "discourse")
GENERIC = Cue("titles", "generic")
GENITIVE = Cue("words", "genitive")
SUBJECT_LINK = Cue("titles", "subject_link")

# Values of these elements are phrases, which grammar shows to go on.
_PHRASES = (
    Label.SUBTITLE,
    Label.PARALLEL,
    Label.ORIGINAL_TITLE,
    Label.PART_TITLE,
    Label.SERIES,
    Label.PUBLISHER,
    Label.EDITION,
    Label.INSTITUTION,
    Label.THESIS,
)


def joined(pieces: list[Piece]) -> list[Piece]:
    values: list[Piece] = []
    for piece in pieces:
        if values and values[-1].touches(piece) and (label := _joint_label(values[-1], piece)):
            whole = values[-1].joined(piece)
            values[-1] = whole.reading(whole.printed, label)
        else:
            values.append(piece)
    return values


def _joint_label(first: Piece, second: Piece) -> Label | None:
    if first.label is second.label and _goes_on(first, second):
        return first.label
    applies, label = _ACROSS_LABELS.get((first.label, second.label), (None, None))
    return label if applies and applies(first, second) else None


def _goes_on(first: Piece, second: Piece) -> bool:
    if re.search(r"\w[-¬⸗]$", first.printed):
        return True
    if first.label not in _PHRASES or first.text.endswith((".", ";", "/", "·")):
        return False
    if breaks_off(first.text) or first.text.endswith("&") or opens_with_conjunction(second.text):
        return True
    sure = min(first.confidence, second.confidence) >= SURE
    if first.label is Label.SUBTITLE and sure and LINK.opens(second.text):
        return False  # a further unit may well open with "mit" or "für"
    if first.text.endswith(",") or (first.label is Label.SUBTITLE and _ends_in_dash(first)):
        return True
    return second.text[0].islower() and runs_into("", second.text) and first.same_block(second)


def _ends_in_dash(piece: Piece) -> bool:
    return piece.after.strip() in DASHES


def _is_more_title(title: Piece, subtitle: Piece) -> bool:
    """Connected lines are one title, and leading years belong to it (RDA 2.3.2.7, 2.3.4.3)."""
    goes_on = subtitle.text[0].islower() and opens_with_conjunction(subtitle.text)
    waits = breaks_off(title.text) and title.confidence < SURE and title.text[-2:-1] != " "
    years = re.fullmatch(SUBJECT_YEARS, title.text) and not title.text.isdigit()
    too_thin = GENERIC.covers(title.text) and _ends_in_dash(title)
    introduced = introduction_ends(title.text)
    return bool(goes_on or waits or years or too_thin or introduced) or _governs(title, subtitle)


def _governs(title: Piece, subtitle: Piece) -> bool:
    """A mere kind of text, such as "Drei Reden", is completed by its subject or addressee."""
    kind_of_text = DISCOURSE.closes(title.text) and len(title.text.split()) <= 2
    counted = " " not in title.text or number_word(title.text.split()[0])
    subject = SUBJECT_LINK.opens(subtitle.text)
    return bool(kind_of_text and counted and subject) and title.same_block(subtitle)


def _is_performed(title: Piece, following: Piece) -> bool:
    """The author and the work after "A liest" (RDA 2.3.1.5)."""
    return performs(title.text) and title.same_block(following)


def _is_more_statement(statement: Piece, work: Piece) -> bool:
    """Below the first work's role and name, a further work would have a statement of its own."""
    statements = work.source.labelled(Label.RESPONSIBILITY)
    own = any(span.stretches[0] > work.start for span in statements)
    return bool(ROLE.search(statement.text)) and work.confidence < SURE and not own


def _is_owner(phrase: Piece, body: Piece) -> bool:
    """A genitive that goes on in the same line: "Infobrief des Sängerkreises"."""
    runs_on = not phrase.distance(body) and phrase.text[-1].isalpha() and body.text[0].islower()
    return runs_on and bool(GENITIVE.opens(body.text)) and not ends_in_person(body.text)


def _is_cited_year(reprint: Piece, year: Piece) -> bool:
    return cites_an_edition(reprint.text) and not reprint.distance(year)


_ACROSS_LABELS: dict[tuple[Label, Label], tuple[Callable[[Piece, Piece], bool], Label]] = {
    (Label.TITLE, Label.SUBTITLE): (_is_more_title, Label.TITLE),
    (Label.TITLE, Label.RESPONSIBILITY): (_is_performed, Label.TITLE),
    (Label.TITLE, Label.FURTHER_TITLE): (_is_performed, Label.TITLE),
    (Label.RESPONSIBILITY, Label.FURTHER_TITLE): (_is_more_statement, Label.RESPONSIBILITY),
    (Label.SUBTITLE, Label.RESPONSIBILITY): (_is_owner, Label.SUBTITLE),
    (Label.EDITION, Label.DATE): (_is_cited_year, Label.EDITION),
    (Label.PRINTING, Label.DATE): (_is_cited_year, Label.PRINTING),
}

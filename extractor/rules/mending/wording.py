"""The distinctions that the guidelines draw by wording alone, whatever the tagger saw."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace

from extractor.rules.cue import Cue
from extractor.rules.mending.extents import SAME_TYPE
from extractor.rules.mending.issues import is_bare_count
from extractor.rules.mending.parting import PLAUSIBLE, SURE
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import DASHES
from extractor.rules.transcription.names import (
    BODY,
    HONORIFIC,
    ends_in_person,
    is_given_name,
    is_name,
    is_person,
)
from extractor.rules.transcription.ordinals import opening_ordinal
from extractor.rules.transcription.sections import SUPPLEMENT, is_section
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label, PageKind

ADDED_MATTER = Cue("titles", "added_matter")
AGENT_LINK = Cue("statements", "agent_link")
AUDIENCE = Cue("editions", "audience")
DISTRIBUTION = Cue("dates", "distribution")
EDITION = Cue("editions", "edition")
FREQUENCY = Cue("issuance", "frequency")
ISSUE = Cue("issuance", "issue")
LICENCE = Cue("editions", "licence")
MONTH = Cue("words", "month")
MUSIC_LIST = Cue("identifiers", "music_list")
ORIGINAL_CAPTION = Cue("works", "original_caption")
PARTICIPLE = Cue("statements", "participle")
PERIODICAL = Cue("issuance", "periodical")
PRINTING = Cue("editions", "printing")
PUBLISHED = Cue("editions", "first_published")
SCHOOL_YEAR = Cue("issuance", "school_year")
STATE = Cue("editions", "state")
VOLUME = Cue("issuance", "volume")

UNSURE = 0.7  # below this confidence, a subtitle that is only a name is taken for the author

_ORDER_NUMBER = re.compile(r"[A-Z]{1,3}\.? ?\d{2,6}[a-z]?(?: [A-Z]{1,3})?")


def by_wording(pieces: list[Piece], mode: str | None) -> list[Piece]:
    read: list[Piece] = []
    for piece in pieces:
        if read and _is_announced(read[-1], piece):
            spans = tuple(replace(span, confidence=PLAUSIBLE) for span in piece.spans)
            piece = replace(piece, label=Label.SUBTITLE, spans=spans)
        label = _label(piece, mode)
        if label is Label.SUBTITLE and read and _is_part_title(read[-1], piece):
            label = Label.PART_TITLE
        if mode != "serial" and read and _is_set_like_title(read[-1], piece):
            label = Label.TITLE
        if label is Label.NUMBERING and mode == "serial" and _is_level(piece, pieces):
            label = Label.PART_TITLE
        if label is Label.NUMBERING and _dates_the_imprint(piece, pieces):
            label = Label.DATE
        read += _supplement_and_number(piece.reading(piece.printed, label), mode)
    return read


def _label(piece: Piece, mode: str | None) -> Label:
    if ORIGINAL_CAPTION.closes(piece.before) and not piece.on_title_page:
        return Label.ORIGINAL_TITLE
    if mode == "serial" and (label := _in_a_serial(piece)):
        return label
    for labels, applies, label in _DISTINCTIONS:
        if piece.label in labels and applies(piece):
            return label
    return _kind_of_date(piece) if piece.label is Label.DATE else piece.label


def _in_a_serial(piece: Piece) -> Label | None:
    """Edition, numbering or section (2.3.1.7, 2.5.2.1)."""
    text = piece.text
    if piece.label is Label.EDITION and is_bare_count(text):
        return Label.NUMBERING
    if piece.label is not Label.TITLE and AUDIENCE.covers(text):
        return Label.EDITION
    if piece.label not in (Label.SUBTITLE, Label.PART_TITLE, Label.EDITION, Label.SERIES):
        return None
    if EDITION.opens(text) or (len(text.split()) <= 3 and EDITION.closes(text)):
        return Label.EDITION
    return Label.PART_TITLE if SUPPLEMENT.covers(text) or is_section(text) else None


def _kind_of_date(piece: Piece) -> Label:
    """A date of publication has no caption, or one like "published"."""
    if piece.source.kind is PageKind.PREFACE:
        return Label.DATED
    caption = re.split(rf";|{YEAR}", piece.before)[-1] + piece.text
    if piece.on_title_page or PUBLISHED.search(caption) or EDITION.search(caption):
        return Label.DATE
    if "©" in caption:
        return Label.COPYRIGHT
    printers = piece.source.labelled(Label.PRINTER) if piece.confidence >= SURE else []
    if any(span.stretches[-1].line == piece.start.line for span in printers):
        return Label.DATE  # the word for printing is the printer's caption
    printed = PRINTING.search(caption) or DISTRIBUTION.search(caption)
    return Label.PRINTING if printed else Label.DATE


def _names_an_agent(piece: Piece) -> bool:
    """As in "mit einem Nachwort von Ida Roth" and "bearbeitet vom Stadtarchiv"."""
    text = piece.text
    links = list(AGENT_LINK.all(text))
    if not links:
        return piece.confidence < UNSURE and is_person(text) and "," not in text
    if PARTICIPLE.covers(text[: links[0].start()]):
        return True
    return bool(ADDED_MATTER.opens(text)) and ends_in_person(text[links[-1].end() :].rstrip("."))


def _names_no_agent(piece: Piece) -> bool:
    """As in "mit Anmerkungen und Register versehen"."""
    text = piece.text
    signs = (AGENT_LINK, BODY, HONORIFIC)
    named = any(sign.search(text) for sign in signs) or any(map(is_given_name, text.split()))
    return (
        bool(ADDED_MATTER.opens(text))
        and not named
        and len(text.split()) > 3
        and not is_name(text.split(maxsplit=1)[1])
    )


def _is_licensed_edition(piece: Piece) -> bool:
    return bool(LICENCE.opens(piece.text) and EDITION.search(piece.text))


def _counts_editions(piece: Piece) -> bool:
    text = piece.text
    return bool(opening_ordinal(text) and EDITION.closes(text)) and len(text.split()) <= 8


def _numbers_an_issue(piece: Piece) -> bool:
    return is_bare_count(piece.text) and bool(re.search(rf"\b\d\d?/{YEAR}", piece.text))


def _is_school_year(piece: Piece) -> bool:
    """It names the readers of a textbook, unless the page shows a periodical."""
    alone = len(piece.source.labelled(Label.NUMBERING)) == 1 and SCHOOL_YEAR.covers(piece.text)
    return alone and not any(cue.search(piece.source.page.text) for cue in (PERIODICAL, FREQUENCY))


def _is_level(piece: Piece, pieces: list[Piece]) -> bool:
    """A designation such as "Teil 4" before a section's title belongs to that title."""
    titled = any(other.label is Label.PART_TITLE and piece.touches(other) for other in pieces)
    return titled and is_section(piece.text) and not EDITION.opens(piece.text)


def _dates_the_imprint(piece: Piece, pieces: list[Piece]) -> bool:
    """A year on the line of the publisher is no numbering (2.6)."""
    beside = (other for other in pieces if not other.distance(piece))
    return bool(re.fullmatch(YEAR, piece.text)) and any(p.label is Label.PUBLISHER for p in beside)


def _supplement_and_number(piece: Piece, mode: str | None) -> list[Piece]:
    """The word for a supplement is title, and only its number is numbering (2.3.1.7)."""
    word = SUPPLEMENT.opens(piece.text)
    number = piece.text[word.end() :].strip() if word else ""
    counted = piece.label is Label.PART_TITLE or (
        piece.label is Label.NUMBERING and mode == "serial"
    )
    if not (word and counted and (number[:1].isdigit() or ISSUE.opens(number))):
        return [piece]
    return [piece.reading(word[0], Label.PART_TITLE), piece.reading(number, Label.NUMBERING)]


def _is_announced(title: Piece, piece: Piece) -> bool:
    """A colon or dash after the title shows what the tagger could not place (2.3.4.3)."""
    marked = title.label is Label.TITLE and title.after.strip() in (":", *DASHES)
    return marked and piece.confidence < PLAUSIBLE and title.touches(piece)


def _is_set_like_title(title: Piece, piece: Piece) -> bool:
    """A version or year that ends the title's line in its type is title (2.3.4.3, 2.5.2.3)."""
    if title.label is not Label.TITLE or piece.confidence >= SURE or PERIODICAL.search(title.text):
        return False
    in_line = not title.distance(piece) and piece.before[title.end.end :] == " " and not piece.after
    same_type = SAME_TYPE < piece.size / title.size < 1 / SAME_TYPE
    return in_line and same_type and bool(re.fullmatch(rf"\d\d?\.\d\d?|{YEAR}", piece.text))


def _is_part_title(above: Piece, piece: Piece) -> bool:
    """What follows the number of a volume is that volume's title (2.3.1.7)."""
    volume = above.label is Label.NUMBERING and VOLUME.search(above.text)
    plain = not (ISSUE.search(above.text) or re.search(YEAR, above.text))
    if not (volume and plain and above.touches(piece)):
        return False
    return not (ADDED_MATTER.opens(piece.text) or MONTH.search(piece.text))


def _is_order_number(piece: Piece) -> bool:
    """A music publisher's initials or name for its whole list, with a bare number."""
    line = piece.surroundings.strip()
    if piece.source.kind in (PageKind.SERIES, PageKind.HALF_TITLE):
        return False
    if piece.label is Label.SERIES_NUMBER and not piece.before:
        return False
    numbered = re.fullmatch(r"(\D+?) (?:N[or]\.? )?\d[\d-]*[a-z]?", line)
    return bool(_ORDER_NUMBER.fullmatch(line) or (numbered and MUSIC_LIST.covers(numbered[1])))


# What was taken for one of these labels, and has this wording, is that element.
_DISTINCTIONS: tuple[tuple[tuple[Label, ...], Callable[[Piece], object], Label], ...] = (
    ((Label.SUBTITLE,), _names_an_agent, Label.RESPONSIBILITY),  # 2.3.4.3
    ((Label.RESPONSIBILITY,), _names_no_agent, Label.SUBTITLE),
    ((Label.SUBTITLE,), _counts_editions, Label.EDITION),  # 2.5.2.1
    ((Label.PUBLISHER, Label.SERIES, Label.SUBTITLE), _is_licensed_edition, Label.EDITION),
    ((Label.EDITION,), _numbers_an_issue, Label.NUMBERING),
    ((Label.NUMBERING,), _is_school_year, Label.SUBTITLE),
    (
        (Label.NUMBERING,),
        lambda piece: STATE.opens(piece.before + piece.text),
        Label.EDITION,
    ),  # 2.6
    ((Label.SERIES, Label.SERIES_NUMBER), _is_order_number, Label.IDENTIFIER),  # 2.15.2
)

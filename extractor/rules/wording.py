"""The distinctions that the guidelines draw by wording alone, whatever the tagger saw."""

from __future__ import annotations

import re

from extractor.rules.cue import Cue
from extractor.rules.piece import Piece
from extractor.rules.transcription.names import ROLE, ends_in_person, is_person
from extractor.rules.transcription.ordinals import opening_ordinal
from extractor.rules.transcription.sections import SUPPLEMENT, is_section
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label, PageKind

ADDED_MATTER = Cue("titles", "added_matter")
AGENT_LINK = Cue("statements", "agent_link")
AUDIENCE = Cue("editions", "audience")
DISTRIBUTION = Cue("dates", "distribution")
EDITION = Cue("editions", "edition")
ISSUE = Cue("issuance", "issue")
MONTH = Cue("words", "month")
MUSIC_LIST = Cue("identifiers", "music_list")
PARTICIPLE = Cue("statements", "participle")
PRINTING = Cue("editions", "printing")
PUBLISHED = Cue("editions", "first_published")
VOLUME = Cue("issuance", "volume")

UNSURE = 0.7

_ORDER_NUMBER = re.compile(r"[A-Z]{1,3}\.? ?\d{2,6}[a-z]?(?: [A-Z]{1,3})?")


def by_wording(pieces: list[Piece], mode: str | None) -> list[Piece]:
    read: list[Piece] = []
    for piece in pieces:
        label = _label(piece, mode)
        if label is Label.SUBTITLE and read and _is_part_title(read[-1], piece):
            label = Label.PART_TITLE
        read.append(piece.reading(piece.printed, label))
    return read


def _label(piece: Piece, mode: str | None) -> Label:
    text, label = piece.text, piece.label
    if label is Label.SUBTITLE and _names_an_agent(text):
        return Label.RESPONSIBILITY  # 2.3.4.3
    if (
        label is Label.SUBTITLE
        and piece.confidence < UNSURE
        and is_person(text)
        and "," not in text
    ):
        return Label.RESPONSIBILITY
    if label in (Label.SERIES, Label.SERIES_NUMBER) and _is_order_number(piece):
        return Label.IDENTIFIER  # 2.15.2
    if label is Label.EDITION and _numbers_an_issue(text, mode):
        return Label.NUMBERING  # 2.5.2.1
    if mode == "serial" and label is not Label.TITLE and AUDIENCE.covers(text):
        return Label.EDITION  # 2.5.2.1
    if label is Label.DATE:
        return _kind_of_date(piece)  # 2.8.6.1
    if label is Label.SUBTITLE and _counts_editions(text):
        return Label.EDITION
    if mode == "serial" and label in (
        Label.SUBTITLE,
        Label.PART_TITLE,
        Label.EDITION,
        Label.SERIES,
    ):
        if EDITION.opens(text) or (len(text.split()) <= 3 and EDITION.closes(text)):
            return Label.EDITION  # 2.5.2.1
        if SUPPLEMENT.covers(text) or is_section(text):
            return Label.PART_TITLE  # 2.3.1.7
    return label


def _kind_of_date(piece: Piece) -> Label:
    """A date of publication has no caption, or one like "published"."""
    if piece.source.kind is PageKind.PREFACE:
        return Label.DATED
    caption = re.split(rf";|{YEAR}", piece.before)[-1] + piece.text
    if piece.on_title_page or PUBLISHED.search(caption) or EDITION.search(caption):
        return Label.DATE
    if "©" in caption:
        return Label.COPYRIGHT
    printed = PRINTING.search(caption) or DISTRIBUTION.search(caption)
    return Label.PRINTING if printed else Label.DATE


def _names_an_agent(text: str) -> bool:
    """As in "mit einem Nachwort von Ida Roth" and "bearbeitet vom Stadtarchiv"."""
    links = list(AGENT_LINK.all(text))
    if not links:
        return False
    if PARTICIPLE.covers(text[: links[0].start()]):
        return True
    role = ADDED_MATTER.opens(text) and ROLE.search(text[: links[-1].start()])
    return bool(role) and ends_in_person(text[links[-1].end() :])


def _counts_editions(text: str) -> bool:
    return bool(opening_ordinal(text) and EDITION.closes(text)) and len(text.split()) <= 8


def _numbers_an_issue(text: str, mode: str | None) -> bool:
    """With a number or a date and nothing else, a serial's "Ausgabe" is numbering."""
    rest = MONTH.without(ISSUE.without(text))
    only_figures = ISSUE.opens(text) and not re.search(r"[^\W\d]", rest)
    of_a_year = re.search(rf"\b\d\d?/{YEAR}", text)
    return bool(only_figures and re.search(r"\d", text) and (mode == "serial" or of_a_year))


def _is_part_title(above: Piece, piece: Piece) -> bool:
    """What follows the number of a volume is that volume's title (2.3.1.7)."""
    volume = above.label is Label.NUMBERING and VOLUME.search(above.text)
    plain = not (ISSUE.search(above.text) or re.search(YEAR, above.text))
    return bool(volume and plain and above.touches(piece) and not ADDED_MATTER.opens(piece.text))


def _is_order_number(piece: Piece) -> bool:
    """A music publisher's initials or name for its whole list, with a bare number."""
    line = piece.surroundings.strip()
    if piece.label is Label.SERIES_NUMBER and not piece.before:
        return False
    numbered = re.fullmatch(r"(\D+?) (?:N[or]\.? )?\d[\d-]*[a-z]?", line)
    return bool(_ORDER_NUMBER.fullmatch(line) or (numbered and MUSIC_LIST.covers(numbered[1])))

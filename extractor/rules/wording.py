"""Mend a page's spans, and draw the distinctions that the guidelines make by wording alone."""

from __future__ import annotations

import re

from extractor.rules.cue import Cue
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import runs_into
from extractor.rules.transcription.names import ROLE, ends_in_person
from extractor.sources import Label, Source

ADDED_MATTER = Cue("titles", "added_matter")
AGENT_LINK = Cue("statements", "agent_link")
CONJUNCTION = Cue("words", "conjunction")
EDITION = Cue("editions", "edition")
LINK = Cue("words", "link")
MUSIC_LIST = Cue("identifiers", "music_list")
SECTION = Cue("titles", "section")
SUPPLEMENT = Cue("titles", "supplement")

# Values of these elements run on, so that two spans in a row may be one value cut in two.
_RUNNING = (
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
_ORDER_NUMBER = re.compile(r"[A-Z]{1,3}\.? ?\d{2,6}[a-z]?(?: [A-Z]{1,3})?")


def read_pieces(source: Source, least_confidence: float, mode: str | None) -> list[Piece]:
    pieces: list[Piece] = []
    for span in source.spans:
        piece = Piece.of(span, source)
        if span.confidence < least_confidence or not re.search(r"[\w©℗]", piece.text):
            continue
        if pieces and _cut_in_two(pieces[-1], piece):
            pieces[-1] = pieces[-1].joined(piece)
        else:
            pieces.append(piece)
    return [piece.reading(piece.printed, _label(piece, mode)) for piece in pieces]


def _cut_in_two(first: Piece, second: Piece) -> bool:
    if first.label is not second.label or not first.touches(second):
        return False
    if re.search(r"\w[-¬⸗]$", first.printed):
        return True
    if first.label not in _RUNNING or first.text.endswith("."):
        return False
    if first.label is Label.PUBLISHER and first.text.endswith((";", "/", "·")):
        return False
    open_ended = LINK.closes(first.text) or first.text.endswith((",", "&"))
    goes_on = second.text[0].islower() and runs_into("", second.text) and first.same_block(second)
    return bool(open_ended or goes_on or CONJUNCTION.opens(second.text.replace(".", "_")))


def _label(piece: Piece, mode: str | None) -> Label:
    text, label = piece.text, piece.label
    if label is Label.SUBTITLE and _names_an_agent(text):
        return Label.RESPONSIBILITY  # 2.3.4.3
    if label in (Label.SERIES, Label.SERIES_NUMBER) and _is_order_number(piece):
        return Label.IDENTIFIER  # 2.15.2
    if mode == "serial" and label in (Label.SUBTITLE, Label.PART_TITLE, Label.EDITION):
        short = len(text.split()) <= 3
        if EDITION.opens(text) or (short and EDITION.closes(text)):
            return Label.EDITION  # 2.5.2.1
        if SUPPLEMENT.covers(text) or re.match(rf"{SECTION.regex} (?:[A-Z]|[IVX]+|\d+)\b", text):
            return Label.PART_TITLE  # 2.3.1.7
    return label


def _names_an_agent(text: str) -> bool:
    """ "Mit einem Nachwort von ..." """
    links = list(AGENT_LINK.all(text))
    return bool(
        ADDED_MATTER.opens(text)
        and links
        and ROLE.search(text[: links[-1].start()])
        and ends_in_person(text[links[-1].end() :])
    )


def _is_order_number(piece: Piece) -> bool:
    """A music publisher's initials or name for its whole list, with a bare number."""
    line = piece.surroundings.strip()
    if piece.label is Label.SERIES_NUMBER and not piece.before:
        return False
    numbered = re.fullmatch(r"(\D+?) (?:N[or]\.? )?\d[\d-]*[a-z]?", line)
    return bool(_ORDER_NUMBER.fullmatch(line) or (numbered and MUSIC_LIST.covers(numbered[1])))

"""Edition or printing? The wording decides, whichever the tagger took it for (RDA 2.1, 2.5.2.1)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

from extractor.rules.cue import Cue
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import LINK, run_on, runs_into
from extractor.rules.transcription.names import ADJECTIVE, BODY
from extractor.rules.transcription.ordinals import opening_ordinal
from extractor.rules.transcription.punctuation import trimmed
from extractor.rules.transcription.years import YEAR, years
from extractor.sources import Label

AS_MANUSCRIPT = Cue("editions", "as_manuscript")
BARE_WORD = Cue("editions", "bare_word")
BINDING = Cue("editions", "binding")
CITING = Cue("editions", "citing")
COPIES = Cue("editions", "copies")
DIGITALLY_PRINTED = Cue("editions", "digitally_printed")
EDITION = Cue("editions", "edition")
FIRST_PUBLISHED = Cue("editions", "first_published")
LEAD_IN = Cue("editions", "lead_in")
LEAD_OUT = Cue("editions", "lead_out")
LICENCE = Cue("editions", "licence")
MENTION = Cue("editions", "mention")
MONTH = Cue("words", "month")
NEVER = Cue("editions", "never")
OTHER_EDITION = Cue("editions", "other_edition")
PRINTING = Cue("editions", "printing")
REVISION = Cue("editions", "revision")
STATE = Cue("editions", "state")

UNWORDED = 0.5  # the confidence that a statement without any word for edition needs


@dataclass(frozen=True, eq=False)
class Statement:
    text: str
    piece: Piece
    number: int | None
    year: int | None
    revision: bool  # a changed printing, which follows the edition that it revises (2.5.6)


def statements(piece: Piece, latest_year: int) -> Iterator[Statement]:
    """The designations of an edition in a piece, without their dates."""
    quoted = re.search(r"^[^„“\"«»]*[”“\"«»]$", piece.text)  # the end of another book's title
    if quoted or (OTHER_EDITION.search(piece.surroundings) and not cites_an_edition(piece.text)):
        return
    waits = STATE.opens(piece.text) and not re.search(r"\d", piece.text)
    lines = [f"{piece.text} {_year_after(piece)}".strip()] if waits else piece.lines
    for printed in _designations(lines):
        text, date = split_date(printed)
        wording = _wording(text)
        if wording and _is_edition(wording, text, piece):
            year = max(years(date or _year_after(piece), latest_year), default=None)
            revision = bool(PRINTING.search(wording) and not EDITION.search(wording))
            yield Statement(wording, piece, _number(wording), year, revision)


def split_date(text: str) -> tuple[str, str]:
    """A statement and the date of publication at its end, unless that is part of the statement."""
    day = r"(?:\d{1,2}\.? ?)?"
    date = re.search(
        rf"[\s,:(]+{day}(?:(?:{MONTH.regex}/)?{MONTH.regex},? |\d\d?[./])?{YEAR}[).]*$", text
    )
    if date is None:
        return text, ""
    head = text[: date.start()]
    if STATE.opens(head) or STATE.closes(head) or cites_an_edition(head) or BARE_WORD.covers(head):
        return text, ""
    if MONTH.covers(head) or (LINK.closes(head) and not LEAD_OUT.closes(head)):
        return text, ""  # "Fall 2021", "conforme aux normes de 2013"
    return head, date[0]


def _designations(lines: list[str]) -> list[str]:
    """A line that follows a complete designation is another one."""
    found: list[str] = []
    for line in lines:
        above = found[-1] if found else ""
        designation = EDITION.search(line) or PRINTING.search(line) or BODY.opens(line)
        closed = EDITION.closes(above) or (designation and not ADJECTIVE.search(above))
        worded = EDITION.search(above) or PRINTING.search(above) or len(found) > 1
        complete = worded and closed and not BARE_WORD.covers(above)
        fresh = not (runs_into(above, line) or line[0].islower() or re.fullmatch(YEAR, line))
        if not found or (complete and fresh):
            found.append(line)
        else:
            found[-1] = run_on([above, line])
    return found


def _wording(text: str) -> str:
    # After a form's caption or the title: "Auflage: 2. Auflage", "Salz und Silber. 2. Auflage"
    if (lead := re.match(r"(\D+?)([.:]?) (?=\d+\.\D)", text)) and EDITION.search(
        text[lead.end() :]
    ):
        titled = lead[2] == "." and " " in lead[1] and not EDITION.search(lead[1])
        if BARE_WORD.covers(lead[1]) or (titled and re.search(r"\w{6}$", lead[1])):
            text = text[lead.end() :]
    print_run = rf"[\s,:(]+(?:ca\. )?\d[\d.,'’ ]+ {COPIES.regex}\W*$|(?<=Auflage):? \d+[.'’ ]?\d00$"
    text = re.sub(print_run, "", text)
    text = DIGITALLY_PRINTED.without(LEAD_IN.after(trimmed(text)))
    dated = STATE.opens(text)
    while (end := LEAD_OUT.closes(text) or (not dated and MONTH.closes(text))) and end.start():
        text = text[: end.start()].strip(" ,")
    return text


def _is_edition(text: str, printed: str, piece: Piece) -> bool:
    if MENTION.closes(text) and not opening_ordinal(text) and not REVISION.search(text):
        return False
    if NEVER.search(text) or not re.search(r"[^\W\d]|\d\.\d", text):
        return False
    if LICENCE.opens(text):
        return bool(EDITION.search(text))
    if BINDING.search(text) or AS_MANUSCRIPT.search(text):
        return True
    if BARE_WORD.covers(text) and LEAD_IN.opens(printed):
        return False  # "This edition published in ..."
    if DIGITALLY_PRINTED.search(printed):
        return bool(REVISION.search(text) or (EDITION.search(text) and _number(text)))
    if PRINTING.search(text):
        return bool(REVISION.search(text) or EDITION.search(text))
    if EDITION.search(text):
        return True
    sure = piece.label is Label.EDITION and piece.confidence >= UNWORDED
    return sure and not FIRST_PUBLISHED.search(text)


def cites_an_edition(text: str) -> bool:
    """ "Nachdruck der Ausgabe Leipzig", whose year is the original's."""
    reprint = PRINTING.search(text)
    rest = text[reprint.end() :].strip() if reprint else ""
    return bool(CITING.opens(rest) and EDITION.search(rest))


def _number(text: str) -> int | None:
    word = EDITION.search(text)
    words = (text[: word.start()] if word else text).split()
    counts = (int(w) if w.isdecimal() and len(w) < 3 else opening_ordinal(w) for w in words)
    return next(filter(None, counts), None)


def _year_after(piece: Piece) -> str:
    """The date that follows the statement on its line."""
    date = re.match(rf"\D{{0,15}}{YEAR}", piece.after)
    return date[0] if date else ""

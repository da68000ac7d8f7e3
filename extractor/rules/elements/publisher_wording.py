"""What of a printed imprint is the publisher's name (RDA 2.8.4.3)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_place, is_surname
from extractor.rules.cue import Cue
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import run_on, runs_into
from extractor.rules.transcription.names import ADJECTIVE, BODY
from extractor.rules.transcription.punctuation import letters, trimmed
from extractor.rules.transcription.years import YEAR

CENTRE = Cue("imprints", "centres")
IMPRINT_OF = Cue("imprints", "imprint_of")
LINK = Cue("words", "link")
PUBLISHER_CAPTION = Cue("imprints", "publisher_caption")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
STREET = Cue("imprints", "street")


def names(pieces: list[Piece]) -> list[Piece]:
    """Without logos that abbreviate their neighbour, parent houses, and repetitions."""
    kept: list[Piece] = []
    for piece in pieces:
        others = [other.text for other in pieces if other is not piece]
        if any(_abbreviates(piece.text, other) for other in others):
            continue
        if kept and IMPRINT_OF.closes(_above(piece)):
            continue
        short = letters(piece.text)
        if kept and _is_logo(kept[-1].text) and kept[-1].touches(piece):
            kept[-1] = kept[-1].joined(piece).reading(f"{kept[-1].text}, {piece.printed}")
        elif not any(short != letters(other) and short in letters(other) for other in others):
            kept.append(piece)
    return kept


def publisher_name(piece: Piece) -> str:
    lines = piece.lines
    if len(lines) > 1 and _abbreviates(lines[0], run_on(lines[1:])):
        lines = lines[1:]
    name = re.sub(
        rf"^(?:©|{YEAR}|[^\w\[{{(„\"»])+(?=\w)|[\s,]+{YEAR}\W*$", "", trimmed(_with_commas(lines))
    )
    name = PUBLISHER_CAPTION.after(name) or name
    if parent := IMPRINT_OF.search(name):
        name = name[: parent.start()] or piece.before or name[parent.end() :]
    address = re.search(rf", (?=[^,]*\d)[^,]*{STREET.regex}| \S*{STREET.regex} \d", name)
    name = name[: address.start()] if address else name
    name = trimmed(name.removesuffix(trailing_place(name)))
    link = LINK.closes(name)  # the "in" before a place
    return trimmed(name[: link.start()]) if link and len(link[0]) > 1 and " " in name else name


def trailing_place(name: str) -> str:
    """A town that was left at the end of the name, after a comma."""
    head, comma, town = name.rpartition(", ")
    known = CENTRE.covers(town) or (
        PUBLISHER_WORD.search(head) and is_place(town) and not is_surname(town)
    )
    return town if comma and head and known else ""


def _with_commas(lines: list[str]) -> str:
    """A line that says what kind of house it is, or names its parent, follows a comma."""
    text = "".join(lines[:1])
    for line in lines[1:]:
        complete = text.count(" ") > 1 and text[-1].isalpha() and not ADJECTIVE.search(text)
        another = " " in line and (PUBLISHER_WORD.closes(line) or BODY.opens(line))
        comma = complete and another and not runs_into(text, line)
        text = run_on([text + "," * bool(comma), line])
    return text


def _above(piece: Piece) -> str:
    """The words that lead up to a piece."""
    if piece.before.strip() or not piece.start.line:
        return piece.before.strip()
    return piece.source.page.lines[piece.start.line - 1].text


def _is_logo(text: str) -> bool:
    """A few letters that are no word. Beside a name that they do not abbreviate, both are given."""
    return text.isalpha() and len(text) <= 4 and not text.istitle() and not is_surname(text)


def _abbreviates(logo: str, name: str) -> bool:
    """The logo's letters are initials of the name's words, or of their parts."""
    short = letters(logo)
    if not 1 < len(short) <= 5 or name.isalpha() or PUBLISHER_WORD.search(logo):
        return False
    initials = "".join(word[0] for word in re.findall(r"\w+", LINK.without(name))).casefold()
    in_name = re.fullmatch(".*".join(map(re.escape, short)) + ".*", letters(name))
    return (
        bool(in_name)
        and sum(letter in initials for letter in short) >= len(short) - 2
        and len(set(short) & set(initials)) > 1
    )

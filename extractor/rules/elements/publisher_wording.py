"""What of a printed imprint is the publisher's name (RDA 2.8.4.3)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_place, is_surname
from extractor.lexicon.words import frequency
from extractor.rules.cue import Cue
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import CONJUNCTION, run_on, runs_into
from extractor.rules.transcription.names import ADJECTIVE, BODY, RARE, is_given_name
from extractor.rules.transcription.punctuation import letters, trimmed
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label

CENTRE = Cue("imprints", "centres")
IMPRINT_OF = Cue("imprints", "imprint_of")
ISSUING_ROLE = Cue("imprints", "issuing_role")
LEGAL_FORM = Cue("statements", "legal_form")
LINK = Cue("words", "link")
OTHER_ROLE = Cue("imprints", "other_role")
PUBLISHER_CAPTION = Cue("imprints", "publisher_caption")
PUBLISHER_ROLE = Cue("imprints", "publisher_role")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
STREET = Cue("imprints", "street")
TRADE = Cue("imprints", "trade")
UNIVERSITY = Cue("theses", "university")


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
        if kept and kept[-1].touches(piece) and _is_short_form(kept[-1]):
            kept[-1] = kept[-1].joined(piece).reading(f"{kept[-1].text}, {piece.printed}")
        elif not any(short != letters(other) and short in letters(other) for other in others):
            kept.append(piece)
    return kept


def publisher_name(piece: Piece) -> str:
    lines = [*piece.lines[:-1], piece.lines[-1] + _rest_of_name(piece)]
    if len(lines) > 1 and _abbreviates(lines[0], run_on(lines[1:])):
        lines = lines[1:]
    name = re.sub(
        rf"^(?:©|{YEAR}|[^\w\[{{(„\"»])+(?=\w)|[\s,]+{YEAR}\W*$", "", trimmed(_with_commas(lines))
    )
    name = re.sub(r"^\[([a-z]+)\]$|^the (?=[A-Z])", r"\1", name)  # brackets would say "supplied"
    name = name.removeprefix(role_caption(name)).strip() or name
    if not re.match(r"(?i)im \w*verlage\b", name):  # the dative cannot stand without its "im"
        name = PUBLISHER_CAPTION.after(name) or name
        roles = rf"{PUBLISHER_ROLE.regex}|{OTHER_ROLE.regex}"
        name = re.sub(rf"^{CONJUNCTION.regex} (?:{roles}):? ", "", name)  # the rest of a caption
    if parent := IMPRINT_OF.search(name):
        name = name[: parent.start()] or piece.before or name[parent.end() :]
    address = re.search(rf", (?=[^,]*\d)[^,]*{STREET.regex}| \S*{STREET.regex} \d", name)
    name = name[: address.start()] if address else name
    if town := trailing_place(piece):
        name = name.rstrip(".").removesuffix(town)
    name = trimmed(name)
    link = LINK.closes(name)  # the "in" before a place
    dangles = link and len(link[0]) > 1 and name[: link.start()].endswith(" ")
    return trimmed(name[: link.start()]) if link and dangles else name


def role_caption(line: str) -> str:
    """The opening of a line like "Medieninhaber, Herausgeber und Redaktion: ..."."""
    caption, colon, _ = line.partition(":")
    rest = ISSUING_ROLE.without(PUBLISHER_ROLE.without(caption))
    if (
        letters(rest) == letters(caption)
        or len(letters(LINK.without(OTHER_ROLE.without(rest)))) > 1
    ):
        return ""
    return caption + colon


def trailing_place(piece: Piece) -> str:
    """A town that was left at the end of the name, after a comma or on a line of its own."""
    head, _, town = re.sub(rf"[\s,]+{YEAR}\W*$|\.$", "", piece.text).rpartition(", ")
    own_line = len(piece.lines) > 1 and not head
    if own_line:
        head, town = run_on(piece.lines[:-1]), piece.lines[-1].rstrip(".")
    if not head or BODY.search(town) or PUBLISHER_WORD.search(town):
        return ""
    if CENTRE.covers(town) and not own_line:
        return town
    complete = PUBLISHER_WORD.search(head) and PUBLISHER_WORD.without(head) and "," not in head
    if not complete or piece.source.labelled(Label.PLACE) or runs_into(head, town):
        return ""
    if is_place(town) and not (own_line and (BODY.closes(head) or is_given_name(head.split()[-1]))):
        return town
    above_year = own_line and any(
        span.stretches[0].line == piece.end.line + 1 for span in piece.source.labelled(Label.DATE)
    )
    word = re.fullmatch(r"[A-ZÄÖÜÉ][^\W\d]+(?:-[^\W\d]+)*", town)
    unknown = word and (above_year or (not is_surname(town) and frequency(town) < RARE))
    return (
        town if unknown and not TRADE.search(town) and not is_given_name(head.split()[-1]) else ""
    )


def _rest_of_name(piece: Piece) -> str:
    """The full name after a bar, or the university that a press belongs to."""
    end = piece.end
    others = (s for s in piece.source.spans if s.label is not Label.PLACE and s not in piece.spans)
    if any(
        s.stretches[0] > end and s.stretches[0].line == end.line and s.confidence > 0.5
        for s in others
    ):
        return ""
    full_name = re.fullmatch(r" \| \D+", piece.after) and BODY.search(piece.after)
    university = re.fullmatch(rf" (?:an der|der) {UNIVERSITY.regex} \w+", piece.after)
    return piece.after if full_name or university else ""


def _with_commas(lines: list[str]) -> str:
    """A line that says what kind of house it is, or names its parent, follows a comma."""
    text = "".join(lines[:1])
    for line in lines[1:]:
        complete = text.count(" ") > 1 and text[-1].isalpha() and not ADJECTIVE.search(text)
        another = " " in LEGAL_FORM.without(line) and (
            PUBLISHER_WORD.closes(line) or BODY.opens(line)
        )
        described = " " in text and PUBLISHER_WORD.search(line) and line.count(" ") > 2
        comma = (complete and another) or (described and not ADJECTIVE.search(text))
        comma = (comma and text[-1].isalpha() and not runs_into(text, line)) or (
            text.islower() and _is_logo(text) and not line.islower()
        )
        text = run_on([text + "," * bool(comma), line])
    return text


def _above(piece: Piece) -> str:
    """The words that lead up to a piece."""
    if piece.before.strip() or not piece.start.line:
        return piece.before.strip()
    return piece.source.page.lines[piece.start.line - 1].text


def _is_short_form(piece: Piece) -> bool:
    """A logo, or a name that a bar sets before the full one: "NBank | Förderbank ..."."""
    return _is_logo(piece.text) or (" " not in piece.text and "|" in piece.after[:12])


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

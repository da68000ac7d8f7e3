"""The names of places in a printed imprint (RDA 2.8.2.3)."""

from __future__ import annotations

import re

from extractor.lexicon.names import is_place
from extractor.rules.cue import Cue
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import BULLET, letters, trimmed
from extractor.rules.transcription.years import YEAR

CENTRE = Cue("imprints", "centres")
CONJUNCTION = Cue("words", "conjunction")
CONTACT = Cue("imprints", "contact")
COUNTRY = Cue("imprints", "country_names")
PLACE_CAPTION = Cue("imprints", "place_caption")
STREET = Cue("imprints", "street")

_BRITISH = r"\b[A-Z]{1,2}\d\w? \d[A-Z]{2}\b"
# German, American, Canadian and British forms
POSTCODE = re.compile(
    r"\b(?:[A-Z]{1,2}-)?\d{4,5}(?:-\d{4})?\b|\b[A-Z]\d[A-Z] \d[A-Z]\d\b|" + _BRITISH
)
_DISTRICT = re.compile(r"(?: (?:[NS]?[WO]|[NSC])\.?)? \d\d?\b")  # "Bern 7", "Berlin SW 68"
_ROMAN_YEAR = re.compile(r" M\.? ?[DC][MDCLXVI. ]*$")


def place_names(item: Item, piece: Piece) -> list[str]:
    """The places in a piece, without street, postcode and year (2.8.2.3)."""
    text = " · ".join(piece.lines) if all(map(CENTRE.covers, piece.lines)) else piece.text
    if len(piece.lines) > 1 and COUNTRY.covers(piece.lines[-1]):
        text = ", ".join(map(trimmed, piece.lines))
    district, _, town = trimmed(COUNTRY.without(text)).rpartition(", ")
    if (
        district
        and CENTRE.covers(town)
        and re.search(rf"{_BRITISH}|\b\d{{6}}\b", piece.surroundings)
    ):
        text = text.removeprefix(district)  # whereas before a ZIP code the last name is a state
    text = re.split(CONTACT.regex, text)[0]
    text = re.sub(rf"{STREET.regex} \d+[a-z]?\b", "", text)
    text = _ROMAN_YEAR.sub("", re.sub(rf"{YEAR}\.?", "", text))
    text = _DISTRICT.sub("", POSTCODE.sub("", text))
    parts = [part for part in text.split(",") if not STREET.search(part)] or [text]
    text = trimmed(",".join(parts))
    if not item.old_print:
        text = PLACE_CAPTION.after(text) or text
    names = [name for part in re.split(rf"{BULLET}|;", text) for name in _separated(trimmed(part))]
    return [name[0].upper() + name[1:] for name in names if len(letters(name)) > 1]


def is_listed(name: str) -> bool:
    town = re.split(r"[,(]", name)[0]
    return is_place(town) or bool(CENTRE.search(town))


def with_countries(pieces: list[Piece]) -> list[Piece]:
    """A country is no further place, but part of the one before it."""
    towns: list[Piece] = []
    for piece in pieces:
        if towns and COUNTRY.covers(piece.text):
            towns[-1] = towns[-1].joined(piece).reading(f"{trimmed(towns[-1].text)}, {piece.text}")
        else:
            towns.append(piece)
    return towns


def _separated(text: str) -> list[str]:
    """ "Graz-Köln" is two places; "Baden-Baden" and "Berlin-Dahlem" are one."""
    if CENTRE.covers(text):
        return [text]
    towns = [match[0] for match in CENTRE.all(text)]
    if len(set(towns)) > 1 and not letters(CONJUNCTION.without(CENTRE.without(text))):
        return towns
    parts = re.split(r" [-–—/] | (?i:und|and|et) ", text)
    return parts if towns else [text]

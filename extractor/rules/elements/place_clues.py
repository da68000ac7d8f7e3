"""The place where the tagger has marked none: in an address or a masthead (RDA 2.8.2)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.lexicon.names import is_place, is_surname
from extractor.rules.cue import Cue
from extractor.rules.elements.place_wording import CENTRE, COUNTRY, is_listed
from extractor.rules.item import Item, impressum_line
from extractor.rules.piece import Piece
from extractor.rules.transcription.names import BODY
from extractor.sources import Label

APPEARS_IN = Cue("imprints", "appears_in")
LEGAL_FORM = Cue("statements", "legal_form")
LOCATIVE = Cue("imprints", "locative")
TOWN_LINK = Cue("imprints", "town_link")

MASTHEAD = 12  # lines at the top of an issue's first page
NEAR = 4  # lines between a publisher's name and the end of its address

_WORD = r"[A-ZÄÖÜÉ][^\W\d]+(?:[-/'’][^\W\d]+)*"
# A postcode is told from a year by what precedes it, or by its five figures.
_POSTCODE = r"(?:\b[A-Z]{1,2}-\d{4,5}|(?<![\d/.-])\b\d{5}|(?:^|(?<=[,:·|] ))(?!19|20)\d{4})"


def in_address(item: Item, houses: list[Piece]) -> Piece | None:
    """The town beside a postcode: in the publisher's address, else in the first one."""
    patterns = (rf"{_POSTCODE} ({_town()})", rf"((?:{_WORD} ){{0,2}}{_WORD}, \w+) \d{{5}}\b(?! \w)")
    for source in item.imprints:
        found = [town for p in patterns for town in item.matching(p, Label.PLACE, [source])]
        towns = [
            whole
            for town in sorted(found, key=lambda piece: piece.start)
            if town.start.line >= impressum_line(source)
            and not _is_anothers(item, town)
            and _is_town(whole := _unbroken(item, town))
        ]
        if houses:
            towns = [t for t in towns if any(t.distance(house) <= NEAR for house in houses)]
        if towns:
            return towns[0]
    return None


def in_masthead(item: Item) -> Piece | None:
    """ "paraissant à ...", "Verlag von N. N. in ...", or a town beside the numbering."""
    return next((piece for piece in _masthead_towns(item) if _is_town(piece)), None)


def town_in_name(name: str) -> str | None:
    """The seat that a body's name gives: "Stadtwerke Soest GmbH", "Presses de Grenoble"."""
    if centre := CENTRE.search(name):
        return centre[0].title() if centre[0].islower() else centre[0]
    head, _, seat = LEGAL_FORM.without(name.strip("[]")).rpartition(" ")
    named = BODY.closes(head) or LOCATIVE.closes(head)
    town = seat[:1].isupper() and is_place(seat) and not (is_surname(seat) or COUNTRY.covers(seat))
    return seat if named and town else None


def _masthead_towns(item: Item) -> Iterator[Piece]:
    sources = [item.title_source] if item.title_source else []
    yield from item.matching(rf"{APPEARS_IN.regex} ((?:l[ae] )?{_town()})", Label.PLACE, sources)
    for house in item.on_title_page(Label.PUBLISHER):
        if town := re.match(rf",? (?:in|zu|à|a|at) ({_town()})", house.after):
            yield house.reading(town[1], Label.PLACE)
    numbers = [p for p in item.on_title_page(Label.NUMBERING) if p.start.line < MASTHEAD]
    for number in numbers:
        if town := re.fullmatch(rf"({_town()})[\s,.]*", number.before):
            yield number.reading(town[1], Label.PLACE)


def _town() -> str:
    """With what tells it from its namesakes: "Halle a. S.", "Frankfurt (Oder)"."""
    addition = rf"{TOWN_LINK.regex} ?(?:{_WORD}|[A-Z]\.)|\({_WORD}\)"
    return rf"(?:St\. ?|(?:Bad|Sankt|La|Le|San) )?{_WORD}(?: {_WORD}(?= \(|$))?(?: (?:{addition}))?"


def _unbroken(item: Item, town: Piece) -> Piece:
    below = item.lines(town.source, Label.PLACE)[town.end.line + 1 :]
    if town.after == "-" and below and (rest := re.match(r"[^\W\d]+", below[0].text)):
        return town.reading(f"{town.text}-\n{rest[0]}")
    return town


def _is_town(piece: Piece) -> bool:
    """After a full postcode even a village counts that is in no list."""
    first = re.split(rf" {TOWN_LINK.regex}", piece.text)[0]
    return is_listed(piece.text) or is_listed(first) or bool(re.search(r"\d{5} $", piece.before))


def _is_anothers(item: Item, town: Piece) -> bool:
    """A printer's, an examiner's or a library's address."""
    others = item.beside(town, Label.PRINTER, Label.EXAMINER, Label.STAMP)
    return any(other.start < town.start and other.distance(town) <= 1 for other in others)

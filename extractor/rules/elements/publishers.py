"""The publisher's name (RDA 2.8.4)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import takewhile

from extractor.lexicon.names import is_publisher, is_surname, listed_form
from extractor.record import Record
from extractor.rules.agents.vocabulary import nominative
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.publisher_clues import (
    LONGEST_NAME,
    copyright_holder,
    licensee,
    named_in_words,
)
from extractor.rules.elements.publisher_wording import (
    LINK,
    PUBLISHER_ROLE,
    names,
    publisher_name,
    role_caption,
)
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.names import BODY, ROLE, ends_in_person, is_person
from extractor.rules.transcription.punctuation import letters
from extractor.rules.transcription.years import YEAR
from extractor.sources import Label, PageKind

ARTICLE = Cue("words", "article")
BARE_WORD = Cue("imprints", "bare_word")
INFLECTING = Cue("imprints", "inflecting")
ISSUED_BY = Cue("imprints", "issued_by")
LICENSED_EDITION = Cue("editions", "licensed_edition")
ON_BEHALF = Cue("statements", "on_behalf")
OTHER_EDITION = Cue("editions", "other_edition")
PRESS_OF = Cue("imprints", "press_of")
PRINT_SERVICE = Cue("imprints", "print_service")
PUBLISHER_PHRASE = Cue("imprints", "publisher_phrase")
PUBLISHER_WORD = Cue("imprints", "publisher_word")
SELF_PUBLISHED = Cue("imprints", "self_published")

SURE = 0.85  # the confidence at which a name without a word like "Verlag" is believed

_WEB_ADDRESS = re.compile(r"(?i)(?:https?://)?[\w.-]+\.[a-z]{2,3}(?:/\S*)?")


def publishers(item: Item, record: Record) -> Iterator[Entry]:
    if pieces := publisher_pieces(item):
        yield from (_entry(item, piece, ["2.8.4.3"], _rivalry(item, piece)) for piece in pieces)
    elif not item.is_thesis and record.title_proper:  # an unpublished thesis has no such element
        yield _stand_in(item) or _supplied(item, record)


def publisher_pieces(item: Item) -> list[Piece]:
    """All that the title page names; from another page, which names many, only the first."""
    pages = [
        _surest([piece for piece in names(pieces) if _is_publisher(item, piece)])
        for pieces in item.by_source(Label.PUBLISHER)
        if item.may_have_imprint(pieces[0].source)
    ]
    pages = [pieces for pieces in pages if pieces]
    if len(pages) > 1 and _is_plainly_one(pages[1][0]) and not any(map(_is_credible, pages[0])):
        pages = pages[1:]  # the first was rather an author's institute or a sponsor
    if pages and pages[0][0].on_title_page:
        return pages[0]
    if house := licensee(item):
        return [house]
    return [_first_of_verso(pages[0])] if pages else []


def same_house(first: Piece, second: Piece) -> bool:
    one, other = letters(first.text), letters(second.text)
    return one[:6] in other or other[:6] in one


def _rivalry(item: Item, house: Piece) -> str | None:
    others = [] if house.on_title_page else names(item.beside(house, Label.PUBLISHER))
    rivals = [p for p in others if _is_publisher(item, p) and not same_house(p, house)]
    return "The imprint names several houses; check which is the publisher." if rivals else None


def _surest(pieces: list[Piece]) -> list[Piece]:
    best = max((piece.confidence for piece in pieces), default=0)
    return [p for p in pieces if p.confidence > best - 0.25 or _is_plainly_one(p)]


def _is_plainly_one(piece: Piece) -> bool:
    return bool(PUBLISHER_WORD.search(piece.text)) or is_publisher(piece.text)


def _is_credible(piece: Piece) -> bool:
    return piece.confidence >= SURE or _is_plainly_one(piece)


def _is_publisher(item: Item, piece: Piece) -> bool:
    name = publisher_name(piece)
    if len(letters(name)) < 2 or _WEB_ADDRESS.fullmatch(name) or PRINT_SERVICE.search(name):
        return False
    if BARE_WORD.covers(name):
        return False  # what is legible of a logo
    worded = PUBLISHER_WORD.search(name) or PRESS_OF.opens(name)
    if item.is_thesis and not (worded or item.old_print or is_publisher(name)):
        return False  # the university, a sponsor or the candidate
    return piece.on_title_page or not OTHER_EDITION.search(piece.surroundings)


def _first_of_verso(pieces: list[Piece]) -> Piece:
    """One named as publisher outranks the holders of a copyright, of whom the newest counts."""
    named = [piece for piece in pieces if "©" not in piece.before and _is_plainly_one(piece)]
    return named[0] if named else max(pieces, key=lambda p: re.findall(YEAR, p.surroundings)[-1:])


def _entry(item: Item, piece: Piece, rules: list[str], doubt: str | None = None) -> Entry:
    name = _as_in_text(item, publisher_name(piece))
    if INFLECTING.closes(piece.before) and BODY.search(name):
        name = nominative(name)
    entry = item.transcribed("publishers", name, Kind.NAME, [piece], rules, doubt)
    if (phrase := PUBLISHER_PHRASE.opens(entry.text)) and entry.text[phrase.end() :].strip():
        kept = item.old_print and not name.split()[0].isupper()
        return (
            entry if kept else replace(entry, value=phrase[0].lower() + entry.text[phrase.end() :])
        )
    return entry


def _as_in_text(item: Item, name: str) -> str:
    """A logo in one case takes its capitals from the name as it is printed elsewhere or known."""
    if re.fullmatch(r"(?:\w ){3,}\w", name):
        name = name.replace(" ", "")  # letter-spaced
    if name.isupper():
        printings = map(publisher_name, item.anywhere(Label.PUBLISHER))
        return next(
            (
                p
                for p in printings
                if letters(p) == letters(name) and p[0].isupper() and not p.isupper()
            ),
            name,
        )
    if not name.islower():
        return name
    pages = " ".join(" ".join(source.page.text.split()) for source in item.sources)
    forms = re.findall(rf"(?i)(?<!\w){re.escape(name)}(?!\w)", pages)
    mixed = [form for form in forms if not (form.islower() or form.isupper())]
    if mixed or len(forms) > 1:
        return next(iter(mixed), name)
    return name.title() if is_surname(name) else listed_form(name) or name


def _stand_in(item: Item) -> Entry | None:
    """A printer in the place of the imprint (2.8.4.1), a logo, or the holder of the copyright."""
    for piece in item.on_title_page(Label.PRINTER):
        doubt = None if item.old_print else "No publisher is named; the printer stands in."
        if _is_publisher(item, piece) and item.on_title_page(Label.PLACE, Label.DATE):
            printer = piece.reading(re.sub(r"^[\w .]{1,25}: ?", "", piece.printed))
            return _entry(item, printer, ["2.8.1.1" if item.old_print else "2.8.4.1"], doubt)
    for piece in item.anywhere(Label.RESPONSIBILITY):
        name = publisher_name(piece)
        issuer = piece.source.kind is PageKind.IMPRINT and ISSUED_BY.opens(piece.text)
        corporate = BODY.search(name) or PUBLISHER_ROLE.search(role_caption(piece.text))
        if issuer and corporate and not ends_in_person(name.split(",")[0]):
            doubt = "No publisher is named; the issuing body of the imprint stands in."
            return _entry(item, piece.reading(nominative(name)), ["2.8.4.1"], doubt)
    if (house := named_in_words(item)) and _is_publisher(item, house):
        return _entry(item, house, ["2.8.4.3"], "Check that this name is the publisher's.")
    for piece in item.preferred(Label.PUBLISHER):
        if _WEB_ADDRESS.fullmatch(piece.text) and not piece.text.startswith(("www", "http")):
            return _entry(item, piece, ["2.8.4.3"], "Only a web address names the publisher.")
    for piece in item.preferred(Label.COPYRIGHT):
        holder = copyright_holder(piece)
        licensed = LICENSED_EDITION.search(piece.source.page.text)
        if (BODY.search(holder) or PUBLISHER_WORD.search(holder)) and not licensed:
            doubt = "No publisher is named; the holder of the copyright stands in."
            return _entry(item, piece.reading(holder), ["2.8.4.3"], doubt)
    return None


def _supplied(item: Item, record: Record) -> Entry:
    """Whoever publishes without an imprint is given in brackets."""
    pages = " ".join(source.page.text for source in item.sources)
    self_published = SELF_PUBLISHED.search(pages) or PRINT_SERVICE.search(pages)
    for piece in item.on_title_page(Label.RESPONSIBILITY):
        lines = [piece.lines[0], *takewhile(lambda line: not is_person(line), piece.lines[1:])]
        name = publisher_name(piece.reading("\n".join(lines)))
        name = re.sub(rf"^{ARTICLE.regex}(?!\.) ?", "", name.rpartition(":")[2].strip())
        name = nominative(item.write(name, Kind.NAME))
        body = BODY.search(name) and not is_person(piece.lines[0]) and not ROLE.search(name)
        issuing = (
            body
            and len(name.split()) <= LONGEST_NAME
            and not LINK.opens(name)
            and not ON_BEHALF.opens(piece.text)
            and any(a.kind == "body" for a in record.agents)
        )
        if issuing or (self_published and is_person(name)):
            doubt = "No publisher is named; it seems to be self-published."
            return Entry("publishers", f"[{name}]", [piece], ["2.8.4.3", "2.2.4"], doubt)
    doubt = "No publisher was found on these pages."
    return Entry("publishers", item.phrase("no_publisher"), [], ["2.8.4.7"], doubt)

"""Places of publication (RDA 2.8.2)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extractor.lexicon import cues
from extractor.lexicon.names import university_places
from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue, term_for
from extractor.rules.elements.edition_clues import regional_edition
from extractor.rules.elements.place_clues import NEAR, in_address, in_masthead, town_in_name
from extractor.rules.elements.place_wording import (
    COUNTRY,
    POSTCODE,
    STREET,
    is_listed,
    place_names,
    with_countries,
)
from extractor.rules.elements.publisher_wording import trailing_place
from extractor.rules.elements.publishers import publisher_pieces, same_house
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.mending import is_imprint
from extractor.rules.mending.parting import SURE
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import letters
from extractor.sources import Label, PageKind

OTHER_EDITION = Cue("editions", "other_edition")
UNIVERSITY = Cue("theses", "university")

UNLISTED = 0.65  # the confidence that a town needs which is in no list
OUTRANKS = 0.25  # the lead in confidence at which one town puts another aside

_SEVERAL_TOWNS = "The imprint names several towns; check which is the publisher's."


def places(item: Item, record: Record) -> Iterator[Entry]:
    unpublished_thesis = item.is_thesis and not record.publishers
    entries = list(_of_university(item)) if unpublished_thesis else []
    entries = entries or _stated(item, record)
    if not entries and item.on_title_page(Label.INSTITUTION):
        entries = list(_of_university(item))
    if not entries and not unpublished_thesis:  # there the address is the candidate's
        entries = _from_address(item) or _unmarked(item, record)
    if not entries and record.title_proper:
        entries = [_supplied(item, record)]
    yield from entries


def _stated(item: Item, record: Record) -> list[Entry]:
    """A town in the running text is used only if no imprint has an address."""
    pieces = with_countries(_printed(item))
    serial = record.mode_of_issuance == "serial"  # whose Impressum may share a page with text
    if serial and (own := _without_datelines(item, pieces)):
        return [
            replace(_entry(item, p, n), doubt=_SEVERAL_TOWNS)
            for p in own
            for n in place_names(item, p)
        ]
    entries = [_entry(item, piece, name) for piece in pieces for name in place_names(item, piece)]
    if pieces and _has_rivals(item, pieces):
        return [replace(entry, doubt=_SEVERAL_TOWNS) for entry in entries]
    if not pieces or pieces[0].source.kind is not PageKind.TEXT:
        return entries
    if item.beside(pieces[0], Label.PUBLISHER) and not item.is_thesis:
        return entries
    if not item.is_thesis and (
        in_address(item, []) or not (serial or is_imprint(pieces[0].source))
    ):
        return []
    return [replace(entry, doubt="The place is not that of an imprint.") for entry in entries]


def _without_datelines(item: Item, towns: list[Piece]) -> list[Piece]:
    """Of rival towns on a front page, those by its publisher or number; else nothing."""
    houses = item.on_title_page(Label.PUBLISHER)
    anchors = houses or item.on_title_page(Label.NUMBERING)
    groups = _groups([town for town in towns if town.on_title_page])
    if all(any(group[0].distance(house) <= NEAR for house in houses) for group in groups):
        return []
    if len({letters(group[0].text)[:4] for group in groups}) < 2 or len(houses) > 1:
        return []
    return min(groups, key=lambda group: min(map(group[0].distance, anchors), default=0))


def _has_rivals(item: Item, towns: list[Piece]) -> bool:
    """A verso names other towns too, and these do not stand with the publisher."""
    first = towns[0]
    if first.source.kind is not PageKind.IMPRINT:
        return False
    chosen = letters(text_of(towns))
    rivals = any(letters(p.text)[:4] not in chosen for p in item.beside(first, Label.PLACE))
    return rivals and all(first.distance(house) > NEAR for house in _houses(item, first))


def _unmarked(item: Item, record: Record) -> list[Entry]:
    names = [letters(name)[:12] for name in record.publishers if not name.startswith("[")]
    lines = (line for source in item.imprints for line in item.lines(source, Label.PUBLISHER))
    houses = [line for line in lines if any(name in letters(line.text) for name in names)]
    if record.mode_of_issuance == "serial" and (town := in_masthead(item)):
        doubt = "The place is not that of an imprint."
    elif town := in_address(item, houses):
        doubt = "The place is that of an address."
    else:
        return []
    return [replace(_entry(item, town, name), doubt=doubt) for name in place_names(item, town)]


def _entry(item: Item, piece: Piece, name: str) -> Entry:
    state = re.search(
        r"(?:,|(?<=[a-z])) [A-Z]{2,3}(?:\.?$|,.*)| \([A-Z]{2}\)$", name
    )  # "Madison, WI" keeps its capitals
    town = name[: state.start()] if state else name
    entry = item.transcribed("places", town, Kind.NAME, [piece], ["2.8.2.3"])
    return replace(entry, value=entry.text + name[len(town) :])


def _from_address(item: Item) -> list[Entry]:
    """The town in the publisher's address, or in the only one that an imprint gives."""
    for pieces in item.by_source(Label.ADDRESS):
        if not (pieces[0].on_title_page or is_imprint(pieces[0].source)):
            continue
        houses = _houses(item, pieces[0])
        for piece in _nearest_group(pieces, houses):
            towns = [n.split(", ")[0] for n in place_names(item, piece) if is_listed(n)]
            if towns and POSTCODE.search(piece.surroundings):
                entry = _entry(item, piece, towns[0])
                near = any(piece.distance(house) <= 3 for house in houses)
                if publisher_pieces(item) and not near:
                    continue  # a printer's or an author's
                return [entry if near else replace(entry, doubt="The place is that of an address.")]
    return []


def _of_university(item: Item) -> Iterator[Entry]:
    """The university's seat, in the form found in or beside its name (2.8.2.1)."""
    datelines = item.preferred(Label.PLACE)
    pages = letters(" ".join(source.page.text for source in item.sources))
    for piece in item.preferred(Label.INSTITUTION) or _university_lines(item):
        beside = re.match(r"(?: (?:in|zu)\b)?(?: [^\W\d][\w./-]*)+$", piece.after)
        name = item.write(piece.text + (beside[0] if beside else ""), Kind.NAME)
        for town in university_places(name):
            if letters(town) in pages:
                fuller = [p for p in datelines if _extends(item, p, town)]
                text = place_names(item, fuller[0])[0] if fuller else town
                yield item.transcribed("places", text, Kind.NAME, fuller or [piece], ["2.8.2.1"])
            elif not datelines:
                yield Entry("places", f"[{town}]", [piece], ["2.8.2.1", "2.2.4"])


def _university_lines(item: Item) -> list[Piece]:
    """The first university that the title page or its verso names, where none is marked."""
    name = rf"((?:[\w-]+ )?{UNIVERSITY.regex}[^,;()]*)"
    named = item.matching(name, Label.INSTITUTION, reversed(item.imprints))
    return [piece for piece in named if university_places(piece.text)][:1]


def _extends(item: Item, dateline: Piece, town: str) -> bool:
    """ "Freiburg im Breisgau" for "Freiburg", but not "Graz, Austria"."""
    names = place_names(item, dateline)
    return bool(names) and bool(re.match(rf"(?i){re.escape(town)} (?:am|an der|im|in) ", names[0]))


def _printed(item: Item) -> list[Piece]:
    """All on the title page. Another page names many towns: there, those beside the publisher."""
    for pieces in item.by_source(Label.PLACE):
        imprint = item.beside(pieces[0], Label.PUBLISHER, Label.DATE, Label.PRINTER)
        region = regional_edition(item)
        pieces = [p for p in pieces if _is_place(p, imprint) and (not region or p.distance(region))]
        if pieces and pieces[0].on_title_page:
            if towns := _in_imprint(item, pieces, imprint):
                return towns
            continue
        if pieces and item.may_have_imprint(pieces[0].source):
            return [_barest(piece) for piece in _nearest_group(pieces, _houses(item, pieces[0]))]
    endings = ((piece, trailing_place(piece)) for piece in publisher_pieces(item))
    return [piece.reading(town) for piece, town in endings if town]


def _is_place(piece: Piece, imprint: list[Piece]) -> bool:
    if re.search(r"www\.|https?:|@", piece.before.rpartition(" ")[2] + piece.text):
        return False
    if STREET.covers(piece.text) and re.match(r" \d", piece.after):
        return False
    if not piece.on_title_page and OTHER_EDITION.search(piece.surroundings):
        return False
    after_publisher = any(p.label is Label.PUBLISHER and p.touches(piece) for p in imprint)
    return bool(piece.confidence >= UNLISTED or is_listed(piece.text) or after_publisher)


def _in_imprint(item: Item, pieces: list[Piece], imprint: list[Piece]) -> list[Piece]:
    """If some towns stand with publisher or date, those far from them are not the imprint’s."""
    near = [
        piece
        for group in _groups(pieces)
        if any(p.distance(other) <= 1 + (p.confidence >= SURE) for p in group for other in imprint)
        for piece in group
    ]
    best = max(piece.confidence for piece in near or pieces)
    elsewhere = (p for p in item.anywhere(Label.PLACE) if p.source.kind is PageKind.IMPRINT)
    if not near and any(piece.confidence > best + OUTRANKS for piece in elsewhere):
        return []
    groups = _groups(near or pieces)
    return [p for g in groups if max(p.confidence for p in g) > best - OUTRANKS for p in g]


def _barest(piece: Piece) -> Piece:
    """The country belongs to the postal address, if the page also gives the town without it."""
    (town, _, country), page = piece.text.rpartition(", "), piece.source.page.text
    bare = COUNTRY.covers(country) and page.count(town) > page.count(f"{town},")
    return piece.reading(town) if town and bare else piece


def _houses(item: Item, piece: Piece) -> list[Piece]:
    """Where the page of this piece names the item's publisher."""
    ours = publisher_pieces(item)
    named = item.beside(piece, Label.PUBLISHER)
    return [house for house in named if any(same_house(house, other) for other in ours)]


def _groups(pieces: list[Piece]) -> list[list[Piece]]:
    groups: list[list[Piece]] = []
    for piece in pieces:
        if groups and (groups[-1][-1].touches(piece) or not groups[-1][-1].distance(piece)):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    return groups


def _nearest_group(pieces: list[Piece], publishers: list[Piece]) -> list[Piece]:
    def remoteness(group: list[Piece]) -> float:
        lines = min((min(group[0].distance(p), 6) for p in publishers), default=0)
        seat = any(letters(group[0].text) in letters(p.text) for p in publishers)
        return lines / 10 - round(group[0].confidence, 1) - seat * (len(group) == 1) / 2

    return min(_groups(pieces), key=remoteness)


def _supplied(item: Item, record: Record) -> Entry:
    """A town in the issuer's name, else a probable country, else the placeholder (2.8.2.6)."""
    rules = ["2.8.2.6", "2.2.4"]
    houses = [p for p in item.anywhere(Label.PUBLISHER) if p.source.kind is PageKind.IMPRINT]
    parents = [house.after for house in houses]
    issuers = record.responsibility if record.mode_of_issuance == "serial" else []
    for name in [*record.publishers, *parents, *issuers]:
        if town := town_in_name(name):
            doubt = "The place is inferred from the publisher's name."
            return Entry("places", f"[{town}]", publisher_pieces(item)[:1], rules, doubt)
    titles = [record.title_proper or "", *record.other_title_information]
    for title in titles if record.mode_of_issuance == "serial" else []:
        if town := town_in_name(title):
            return Entry("places", f"[{town}]", [], rules, "The place is inferred from the title.")
    imprints = (s for s in item.sources if s.kind in (PageKind.TITLE, PageKind.IMPRINT))
    country = term_for("imprints", "countries", " ".join(s.page.text for s in imprints))
    if country and country in cues("elements/imprints", "countries_of_language", item.language):
        doubt = "No place is named; the country is a guess."
        return Entry("places", f"[{item.phrase(country)}?]", [], rules, doubt)
    doubt = "No place was found on these pages; supply at least a probable country."
    return Entry("places", item.phrase("no_place"), [], ["2.8.2.6"], doubt)

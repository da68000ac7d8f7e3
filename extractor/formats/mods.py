"""MODS 3.7, as digitisation workflows embed it in METS."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, indent, tostring

from extractor.formats import elements, names, wording
from extractor.formats.dates import years
from extractor.formats.text import described, joined
from extractor.record import Draft, Record
from extractor.settings import Settings

_ISSUANCE = {"multipart": "multipart monograph", "integrating": "integrating resource"}
_IDENTIFIER_TYPES = {"music": "music-publisher", "plate": "music-plate"}

Nodes = Iterator[Element | None]


def as_xml(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
    yield b'<modsCollection xmlns="http://www.loc.gov/mods/v3">\n'
    for draft, record in described(drafts):
        parts = (_titles, _agents, _origin, _description, _related, _identifiers)
        mods = Element("mods", version="3.7")
        mods.extend(node for part in parts for node in part(record, settings) if node is not None)
        mods.extend(node for node in _record_info(draft, settings) if node is not None)
        indent(mods)
        yield f"{tostring(mods, encoding='unicode')}\n".encode()
    yield b"</modsCollection>\n"


def _text(tag: str, text: str | None, **attributes: str | None) -> Element | None:
    if not text:
        return None
    node = Element(tag, {name: value for name, value in attributes.items() if value})
    node.text = text
    return node


def _group(tag: str, *children: Element | None, **attributes: str | None) -> Element | None:
    node = Element(tag, {name: value for name, value in attributes.items() if value})
    node.extend(child for child in children if child is not None)
    return node if len(node) else None


def _title(
    text: str | None, language: str | None, *rest: Element | None, **attributes: str | None
) -> Element | None:
    title = elements.split_article(text or "", language)
    start = _text("nonSort", title.skipped, **{"xml:space": "preserve"})
    return _group("titleInfo", start, _text("title", title.filing), *rest, **attributes)


def _titles(record: Record, settings: Settings) -> Nodes:
    yield _title(
        record.title_proper,
        record.language,
        *(_text("subTitle", other) for other in record.other_title_information),
        _text("partNumber", None if record.mode_of_issuance == "serial" else record.numbering),
        _text("partName", record.part_title),
    )
    for title in record.parallel_titles:
        yield _title(title, elements.parallel_language(record), type="translated")
    for title in record.variant_titles:
        yield _title(title, record.language, type="alternative")
    for earlier in record.earlier_titles:
        label = {"otherType": "earlier title", "displayLabel": earlier.span}
        yield _title(earlier.title, record.language, type="alternative", **label)
    yield _title(
        elements.work_title(record), record.original_language or record.language, type="uniform"
    )


def _agents(record: Record, settings: Settings) -> Nodes:
    for agent, first in names.in_order(record):
        surname, forename, prefix = names.person(agent.name)
        if agent.kind == "person" and forename:
            given = _text("namePart", joined(" ", forename, prefix), type="given")
            parts = [_text("namePart", surname, type="family"), given]
        else:
            parts = [_text("namePart", agent.name)]
        roles = (
            _group(
                "role",
                _text("roleTerm", role, type="code", authority="marcrelator"),
                _text("roleTerm", wording.designator(role, settings, "dnb"), type="text"),
            )
            for role in agent.roles
        )
        yield _group(
            "name",
            *parts,
            _text("displayForm", agent.name),
            *roles,
            type={"person": "personal", "body": "corporate"}.get(agent.kind, agent.kind),
            usage="primary" if first else None,
        )


def _origin(record: Record, settings: Settings) -> Nodes:
    span = years(record)
    spread = span.last or span.ongoing
    coded = {"encoding": "w3cdtf", "qualifier": "questionable" if span.uncertain else None}
    yield _group(
        "originInfo",
        *(_group("place", _text("placeTerm", place, type="text")) for place in record.places),
        *(_text("publisher", publisher) for publisher in record.publishers),
        _text("dateIssued", None if record.date == span.first else record.date),
        _text("dateIssued", span.first, keyDate="yes", point="start" if spread else None, **coded),
        _text("dateIssued", span.last, point="end", **coded),
        _text("copyrightDate", record.copyright_date),
        _text("edition", record.edition),
        _text("issuance", _ISSUANCE.get(record.mode_of_issuance, record.mode_of_issuance)),
        eventType="publication",
    )


def _description(record: Record, settings: Settings) -> Nodes:
    content, media, carrier = wording.types(settings)
    yield _text("typeOfResource", "text")
    yield _text("genre", content.text, authority=content.vocabulary)
    for term, number in wording.genres(record):
        yield _text(
            "genre", term, authority="gnd-content", valueURI=f"https://d-nb.info/gnd/{number}"
        )
    yield _language("language", record.language)
    yield _language("language", record.original_language, objectPart="translation")
    yield _group(
        "physicalDescription",
        _text("form", media.text, type="media", authority=media.vocabulary),
        _text("form", carrier.text, type="carrier", authority=carrier.vocabulary),
        _text("extent", wording.extent(record, settings)),
    )
    yield _responsibility(" ; ".join(record.responsibility))
    if record.mode_of_issuance == "serial":
        yield _text("note", record.numbering, type="date/sequential designation")
    yield _text("note", elements.thesis_note(record), type="thesis")
    yield from (_text("note", note) for note in record.notes)


def _responsibility(statement: str) -> Element | None:
    return _text("note", statement, type="statement of responsibility")


def _language(tag: str, code: str | None, **attributes: str) -> Element | None:
    term = _text("languageTerm", code, type="code", authority="iso639-2b")
    return _group(tag, term, **attributes)


def _related(record: Record, settings: Settings) -> Nodes:
    for series in map(elements.split_series, record.series):
        yield _group(
            "relatedItem",
            _title(series.title, record.language, _text("partNumber", series.number)),
            _responsibility(series.responsibility),
            _text("identifier", series.issn, type="issn"),
            type="series",
        )
    for title, statement in elements.further_works(record):
        work = _title(title, record.language)
        yield _group("relatedItem", work, _responsibility(statement), type="constituent")
    for link in record.links:
        kind = "preceding" if link.relation == "continues" else "succeeding"
        yield _group("relatedItem", _title(link.title, record.language), type=kind)
    if elements.is_part(record):
        yield _group("relatedItem", _title(record.title_proper, record.language), type="host")
        yield _group("part", _group("detail", _text("number", record.numbering), type="volume"))


def _identifiers(record: Record, settings: Settings) -> Nodes:
    for item in elements.identifiers(record):
        scheme = item.scheme.removeprefix("invalid-")
        yield _text(
            "identifier",
            item.value,
            type=_IDENTIFIER_TYPES.get(scheme, scheme),
            invalid=None if scheme == item.scheme else "yes",
            displayLabel=item.qualifier,
        )


def _record_info(draft: Draft, settings: Settings) -> Nodes:
    yield _group(
        "recordInfo",
        _text("recordContentSource", settings.isil, authority="isil"),
        _text("recordIdentifier", wording.record_id(draft), source="titelblatt"),
        _text("recordOrigin", wording.origin_note(draft, settings)),
        _text("recordInfoNote", draft.source, type="source"),
        _language("languageOfCataloging", settings.language),
        _text("descriptionStandard", "rda"),
    )

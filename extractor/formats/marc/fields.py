"""The data fields of a record."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.formats import elements, names, wording
from extractor.formats.dates import run
from extractor.formats.field import Field, Subfields, filled
from extractor.formats.text import joined
from extractor.record import Agent, Identifier, Record
from extractor.settings import Settings

# Around words that do not count in sorting. K10plus has none and counts them in an indicator.
_NON_SORTING = {"dnb": "\x98{}\x9c", "alma": "<<{}>>", "k10plus": "{}"}
_NUMBER_FIELDS = {
    "ismn": ("024", "2 "),
    "ean": ("024", "3 "),
    "music": ("028", "32"),
    "plate": ("028", "22"),
}


def data_fields(record: Record, settings: Settings) -> list[Field]:
    parts = (_codes, _identifiers, _agents, _titles, _publication, _serial, _notes)
    fields = (field for part in parts for field in part(record, settings))
    return sorted((field for field in fields if field.subfields), key=lambda field: field.tag)


def _field(tag: str, indicators: str, subfields: Subfields, *made_from: str) -> Field:
    return Field(tag, filled(subfields), indicators, made_from)


def _marked(text: str | None, language: str | None, settings: Settings) -> str:
    opening, article, space, filing = elements.split_article(text or "", language)
    mark = _NON_SORTING[settings.marc_profile]
    return opening + mark.format(article) + space + filing if article else filing


def _skipped(text: str | None, language: str | None, settings: Settings) -> int:
    """The indicator for characters that do not count in sorting."""
    skipped = elements.split_article(text or "", language).skipped
    return min(len(skipped), 9) if settings.marc_profile == "k10plus" else 0


def _codes(record: Record, settings: Settings) -> Iterator[Field]:
    isil = settings.isil
    yield _field("040", "  ", [("a", isil), ("b", settings.language), ("c", isil), ("e", "rda")])
    # No link to 883: MARC::Lint would report it as a wrong language code.
    yield _field("041", "  ", [("a", record.language), ("h", record.original_language)])
    if country := elements.country(record):
        yield _field("044", "  ", [("c", country[1])])
    yield _field("300", "  ", [("a", wording.extent(record, settings))])
    for tag, term in zip(("336", "337", "338"), wording.types(settings), strict=True):
        full = [("a", term.text), ("b", term.code), ("2", term.vocabulary)]
        yield _field(tag, "  ", full[1:2] if settings.marc_profile == "alma" else full)


def _identifiers(record: Record, settings: Settings) -> Iterator[Field]:
    return map(_identifier, elements.identifiers(record))


def _identifier(identifier: Identifier) -> Field:
    scheme, value, qualifier = identifier.scheme, identifier.value, identifier.qualifier
    if scheme in ("isbn", "invalid-isbn"):
        number = ("a" if scheme == "isbn" else "z", value.replace("-", "").replace(" ", ""))
        subfields = [number, ("c", qualifier), ("9", elements.hyphenated(value))]
        return _field("020", "  ", subfields, "isbn")
    if scheme in ("issn", "invalid-issn"):
        return _field("022", "  ", [("a" if scheme == "issn" else "y", value)], "issn")
    tag, indicators = _NUMBER_FIELDS.get(scheme, ("024", "7 "))
    source = None if scheme in _NUMBER_FIELDS else scheme
    return _field(tag, indicators, [("a", value), ("q", qualifier), ("2", source)], "identifiers")


def _agents(record: Record, settings: Settings) -> Iterator[Field]:
    for agent, first in names.in_order(record):
        tag, indicator, subfields = _heading(agent, record, settings)
        for role in agent.roles:
            if settings.marc_profile != "alma":
                term = wording.designator(role, settings, settings.marc_profile)
                subfields.append(("j" if agent.kind == "conference" else "e", term))
            subfields.append(("4", role))
        yield _field(("1" if first else "7") + tag, f"{indicator} ", subfields, "agents")


def _heading(
    agent: Agent, record: Record, settings: Settings
) -> tuple[str, str, list[tuple[str, str]]]:
    """The last two digits of the tag, the first indicator and the subfields of the name."""
    if agent.kind == "person":
        surname, forename, prefix = names.person(agent.name)
        prefix = prefix and _NON_SORTING[settings.marc_profile].format(prefix)
        name = joined(", ", surname, joined(" ", forename, prefix))
        return "00", "1" if forename else "0", [("a", name)]
    (_, name), *rest = names.corporate(agent)
    subfields = [("a", _marked(name, record.language, settings)), *rest]
    if agent.kind == "conference":
        return "11", "2", subfields
    return "10", "1" if names.is_jurisdiction(name) else "2", subfields


def _titles(record: Record, settings: Settings) -> Iterator[Field]:
    has_creator = any(first for _, first in names.in_order(record))
    work, language = elements.work_title(record), record.original_language or record.language
    skipped = _skipped(work, language, settings)
    tag, indicators = ("240", f"1{skipped}") if has_creator else ("130", f"{skipped} ")
    yield _field(tag, indicators, [("a", _marked(work, language, settings))], "work_title")
    yield _title_statement(record, settings, has_creator or bool(work))
    for parallel in record.parallel_titles:
        title, _, other = parallel.partition(" : ")
        title = _added_title(title, elements.parallel_language(record), settings)
        yield _field("246", "11", [("a", title), ("b", other)], "parallel_titles")
    for variant in record.variant_titles:
        title = _added_title(variant, record.language, settings)
        yield _field("246", "3 ", [("a", title)], "variant_titles")
    works = [
        subfield
        for title, responsibility in elements.further_works(record)
        for subfield in (("a", _marked(title, record.language, settings)), ("v", responsibility))
    ]
    yield _field("249", "  ", works, "further_titles", "further_responsibility")
    if elements.is_part(record):  # the library adds $w, the number of its record for the whole
        whole = _marked(record.title_proper, record.language, settings)
        yield _field("773", "08", [("t", whole), ("q", elements.sort_number(record.numbering))])


def _added_title(title: str, language: str | None, settings: Settings) -> str:
    """246 has no indicator for an article, so a profile without marks leaves the article out."""
    parts = elements.split_article(title, language)
    if settings.marc_profile == "k10plus":
        return parts.opening + parts.filing
    return _marked(title, language, settings)


def _title_statement(record: Record, settings: Settings, has_heading: bool) -> Field:
    other = " : ".join(record.other_title_information)
    numbering = None if record.mode_of_issuance == "serial" else record.numbering
    subfields = [
        # A record without 245 $a does not load.
        ("a", _marked(record.title_proper, record.language, settings) or "[...]"),
        ("n", numbering),
        ("p", _marked(record.part_title, record.language, settings)),
        ("b", joined(" ", other, *(f"= {title}" for title in record.parallel_titles))),
        ("c", " ; ".join(record.responsibility)),
    ]
    added_entry = int(has_heading or settings.marc_profile == "k10plus")
    indicators = f"{added_entry}{_skipped(record.title_proper, record.language, settings)}"
    made_from = ["title_proper", "other_title_information", "part_title", "responsibility"]
    return _field("245", indicators, subfields, *made_from, *(["numbering"] if numbering else []))


def _publication(record: Record, settings: Settings) -> Iterator[Field]:
    yield _field("250", "  ", [("a", record.edition)], "edition")
    imprint = [
        *(("a", place) for place in record.places),
        *(("b", publisher) for publisher in record.publishers),
        ("c", record.date),
    ]
    current = "3" if record.mode_of_issuance in ("serial", "integrating") else " "
    yield _field("264", f"{current}1", imprint, "places", "publishers", "date")
    yield _field("264", " 4", [("c", record.copyright_date)], "copyright_date")
    for series in map(elements.split_series, record.series):
        title = joined(
            " / ", _marked(series.title, record.language, settings), series.responsibility
        )
        yield _field(
            "490", "0 ", [("a", title), ("x", series.issn), ("v", series.number)], "series"
        )


def _serial(record: Record, settings: Settings) -> Iterator[Field]:
    if record.mode_of_issuance == "serial":
        yield _field("362", "0 ", [("a", record.numbering)], "numbering")
    if issues := run(record):
        first, last = issues
        start = [("8", "1.1\\x"), ("a", first.volume), ("i", first.year)]
        yield _field("363", "00" if last else "01", start)
        if last:
            yield _field("363", "10", [("8", "1.2\\x"), ("a", last.volume), ("i", last.year)])
    for earlier in record.earlier_titles:
        title = _marked(earlier.title, record.language, settings)
        yield _field("247", "00", [("a", title), ("f", earlier.span)], "earlier_titles")
    for link in record.links:
        title = _marked(link.title, record.language, settings)
        subfields = [("i", wording.phrase(link.relation, settings)), ("t", title)]
        yield _field("780" if link.relation == "continues" else "785", "00", subfields, "links")


def _notes(record: Record, settings: Settings) -> Iterator[Field]:
    for note in record.notes:
        yield _field("500", "  ", [("a", note)], "notes")
    if thesis := record.thesis:
        subfields = [("b", thesis.kind), ("c", thesis.institution), ("d", thesis.year)]
        yield _field("502", "  ", subfields, "thesis")
    for term, number in wording.genres(record):
        yield _field("655", " 7", [("0", f"(DE-588){number}"), ("a", term), ("2", "gnd-content")])

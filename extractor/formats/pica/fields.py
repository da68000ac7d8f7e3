"""The fields of a record in PICA+."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.formats import elements, names, wording
from extractor.formats.dates import run, years
from extractor.formats.field import Field, Subfields, filled
from extractor.formats.text import joined
from extractor.record import Draft, Record
from extractor.settings import Settings

_IDENTIFIER_TAGS = {
    "isbn": "004A",
    "invalid-isbn": "004D",
    "ismn": "004F",
    "ean": "004L",
    "urn": "004U",
    "issn": "005A",
    "invalid-issn": "005B",
    "vd16": "006V",
    "vd17": "006W",
    "vd18": "006M",
}
_TAKE_A_COMMENT = ("004A", "004D", "004F", "005A", "005B", "007D")
_SERIES_FIELDS = 10  # 4170 to 4179


def pica_fields(draft: Draft, record: Record, settings: Settings) -> list[Field]:
    parts = (_codes, _identifiers, _agents, _titles, _publication, _series, _serial, _notes)
    fields = [field for part in parts for field in part(record, settings)]
    fields.append(_field("047A", [("a", wording.origin_note(draft, settings))]))
    return sorted((field for field in fields if field.subfields), key=lambda field: field.tag)


def _field(tag: str, subfields: Subfields) -> Field:
    return Field(tag, filled(subfields))


def _marked(text: str | None, language: str | None) -> str:
    """`@` stands before the first word that counts in sorting."""
    title = elements.split_article(text or "", language)
    return f"{title.opening}{title.article} @{title.filing}" if title.article else title.filing


def _codes(record: Record, settings: Settings) -> Iterator[Field]:
    kinds = {"serial": "bv", "multipart": "fu" if elements.is_part(record) else "cu"}
    form = "O" if settings.digital else "A"
    yield _field("002@", [("0", form + kinds.get(record.mode_of_issuance, "au"))])
    for tag, term in zip(("002C", "002D", "002E"), wording.types(settings), strict=True):
        vocabulary = term.vocabulary if settings.pica_profile == "hebis" else None
        yield _field(tag, [("a", term.text), ("b", term.code), ("2", vocabulary)])
    yield _field("010@", [("a", record.language), ("c", record.original_language)])
    yield _field(
        "010E", [("b", "" if settings.language == "ger" else settings.language), ("e", "rda")]
    )
    yield _field("034D", [("a", wording.extent(record, settings))])


def _identifiers(record: Record, settings: Settings) -> Iterator[Field]:
    tags = _IDENTIFIER_TAGS | {"doi": "004V" if settings.digital else "004W"}
    for item in elements.identifiers(record):
        tag = tags.get(item.scheme, "007D")
        value = elements.hyphenated(item.value) if tag == "004A" else item.value
        label = wording.phrase(item.scheme, settings) if item.scheme in ("music", "plate") else None
        comment = item.qualifier if tag in _TAKE_A_COMMENT else None
        yield _field(tag, [("i", label), ("0", value), ("f", comment)])


def _agents(record: Record, settings: Settings) -> Iterator[Field]:
    for agent, first in names.in_order(record):
        if agent.kind == "person":
            surname, forename, prefix = names.person(agent.name)
            tag = "028A" if first else "028C"
            subfields = [("d", forename), ("c", prefix), ("a" if forename else "P", surname)]
        else:
            (_, name), *rest = names.corporate(agent)
            tag = "029A" if first else "029F"
            subfields = [("a", _marked(name, record.language)), *rest]
        for role in agent.roles:
            subfields += [
                ("B", wording.designator(role, settings, settings.pica_profile)),
                ("4", role),
            ]
        yield _field(tag, subfields)


def _titles(record: Record, settings: Settings) -> Iterator[Field]:
    parallel_language = elements.parallel_language(record)
    parallels = [_marked(title, parallel_language) for title in record.parallel_titles]
    inline = parallels if settings.pica_profile == "hebis" else []
    rest = [
        ("d", " : ".join(record.other_title_information)),
        *(("f", title) for title in inline),
        ("h", " ; ".join(record.responsibility)),
    ]
    yield from _title_statement(record, rest)
    for title, _, other in (title.partition(" : ") for title in parallels[len(inline) :]):
        yield _field("021G", [("a", title), ("d", other)])
    for title, responsibility in elements.further_works(record):
        yield _field("021M", [("a", _marked(title, record.language)), ("h", responsibility)])
    work_language = record.original_language or record.language
    yield _field("022A", [("a", _marked(elements.work_title(record), work_language))])
    for title in record.variant_titles:
        yield _field("027A", [("a", _marked(title, record.language))])


def _title_statement(record: Record, rest: list[tuple[str, str]]) -> Iterator[Field]:
    title = _marked(record.title_proper, record.language)
    part = _marked(record.part_title, record.language)
    if elements.is_part(record):
        # A volume without a title of its own has no 021A.
        yield _field("021A", [("a", part), *rest] if part else [])
        yield _field("036C", [("a", title), *([] if part else rest), ("l", record.numbering)])
        # The library adds $9, the number of its record for the whole.
        number = elements.sort_number(record.numbering)
        yield _field("036D", [("X", number), ("l", record.numbering)])
    else:
        yield _field("021A", [("a", title or "[...]"), *rest])
        numbering = None if record.mode_of_issuance == "serial" else record.numbering
        yield _field("021C", [("l", numbering), ("a", part)])


def _publication(record: Record, settings: Settings) -> Iterator[Field]:
    span = years(record)
    printed = None if record.date == span.first else record.date
    last = None if span.uncertain else span.last
    yield _field("011@", [("a", span.first), ("b", last), ("n", printed)])
    yield _field("011F", [("n", record.copyright_date)])
    yield _field("032@", [("a", record.edition)])
    for places, publisher in _imprints(record):
        yield _field("033A", [*(("p", place) for place in places), ("n", publisher)])


def _imprints(record: Record) -> list[tuple[list[str], str]]:
    """One for each publisher. Places are paired with publishers only if there are as many."""
    if len(record.places) == len(record.publishers):
        return [
            ([place], name) for place, name in zip(record.places, record.publishers, strict=True)
        ]
    return [(record.places, publisher) for publisher in record.publishers or [""]]


def _series(record: Record, settings: Settings) -> Iterator[Field]:
    used = {"036E": 0, "036G": 0}
    hebis = settings.pica_profile == "hebis"
    for statement in record.series:
        series = elements.split_series(statement)
        tag = "036G" if hebis and not series.number else "036E"
        title = _marked(series.title, record.language)
        if hebis:
            subfields = [("a", joined(" / ", title, series.responsibility)), ("x", series.issn)]
        else:
            subfields = [("a", title), ("h", series.responsibility)]
            yield _field("005A", [("0", series.issn)])
        if used[tag] < _SERIES_FIELDS:
            occurrence = f"/{used[tag]:02}" if used[tag] else ""
            yield _field(tag + occurrence, [*subfields, ("l", series.number)])
            used[tag] += 1
        else:
            yield _field("037A", [("a", statement)])


def _serial(record: Record, settings: Settings) -> Iterator[Field]:
    if record.mode_of_issuance == "serial":
        yield _field("031@", [("a", record.numbering)])
    if issues := run(record):
        first, last = issues
        end = [("n", last.volume), ("k", last.year)] if last else []
        yield _field("031N", [("d", first.volume), ("j", first.year), *end])
    for earlier in record.earlier_titles:
        yield _field("046D", [("i", earlier.span), ("a", _marked(earlier.title, record.language))])
    for link in record.links:
        code = "f" if link.relation == "continues" else "s"
        label = wording.phrase(link.relation, settings)
        yield _field(
            "039E", [("b", code), ("i", label), ("t", _marked(link.title, record.language))]
        )


def _notes(record: Record, settings: Settings) -> Iterator[Field]:
    for note in record.notes:
        yield _field("037A", [("a", note)])
    if thesis := record.thesis:
        yield _field("037C", [("d", thesis.kind), ("e", thesis.institution), ("f", thesis.year)])
    for term, _ in wording.genres(record):
        yield _field("013D", [("a", term)])

"""The parts of a record's values that more than one format codes separately."""

from __future__ import annotations

from extractor.formats.text import joined
from extractor.record import Identifier, Record


def further_works(record: Record) -> list[tuple[str, str]]:
    """The further titles of a compilation, each with its own statement of responsibility."""
    own = record.further_responsibility + [""] * len(record.further_titles)
    return list(zip(record.further_titles, own, strict=False))


def thesis_note(record: Record) -> str:
    thesis = record.thesis
    return joined(", ", thesis.kind, thesis.institution, thesis.year) if thesis else ""


def identifiers(record: Record) -> list[Identifier]:
    """All identifiers, each once: ISBNs and ISSNs with their qualifiers, then the others."""
    listed = [Identifier("isbn", number) for number in record.isbn]
    listed += [Identifier("issn", number) for number in record.issn]
    found: dict[tuple[str, str], Identifier] = {}
    for item in listed + record.identifiers:
        first = found.get(key := (item.scheme, item.value.replace("-", "")), item)
        found[key] = Identifier(item.scheme, first.value, first.qualifier or item.qualifier)
    return list(found.values())

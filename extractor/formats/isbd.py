"""The description as people read it, with ISBD punctuation, and what to check in it."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import reduce
from typing import TYPE_CHECKING

from extractor.formats.elements import further_works, identifiers, thesis_note, work_title
from extractor.formats.text import described, joined
from extractor.record import Draft, Record

if TYPE_CHECKING:
    from extractor.settings import Settings

_IDENTIFIER_LABELS = {"music": "Publisher's number", "plate": "Plate number"}


def display(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    gap = ""
    for draft, record in described(drafts):
        page = f" (title page: {draft.title_page})" if draft.title_page else ""
        lines = [f"# {draft.source}{page}"]
        if record != Record() or not draft.warnings:  # else the warning says all
            lines += [description(record), *_further_lines(record)]
            lines += [f"! Check {check}" for check in checks(draft)]
        lines += [f"! Warning: {warning}" for warning in draft.warnings]
        yield (gap + joined("\n", *lines) + "\n").encode()
        gap = "\n"


def description(record: Record) -> str:
    """The areas from title to series as one paragraph."""
    serial = record.mode_of_issuance == "serial"
    imprint = joined(" : ", " ; ".join(record.places), *record.publishers)
    return _after_stops(
        " – ",
        _title_area(record),
        record.edition,
        record.numbering if serial else None,
        joined(", ", imprint, record.date, record.copyright_date),
        " ".join(f"({series})" for series in record.series),
    )


def checks(draft: Draft) -> list[str]:
    """Each element to check, with the reasons that are known."""
    found = []
    for element in draft.review:
        evidence = [item for item in draft.evidence if item.element == element]
        reason = "; ".join(dict.fromkeys(item.doubt for item in evidence if item.doubt))
        if not reason and evidence:
            weakest = min(evidence, key=lambda item: item.confidence)
            value = f"“{weakest.value}” " if weakest.value else ""
            reason = f"{value}(confidence {weakest.confidence:.0%})"
        if not reason and not getattr(draft.record, element, None):
            reason = "nothing was found"
        found.append(joined(": ", element.replace("_", " "), reason))
    return found


def _title_area(record: Record) -> str:
    numbering = None if record.mode_of_issuance == "serial" else record.numbering
    title = _after_stops(" ", record.title_proper, joined(", ", numbering, record.part_title))
    title = joined(" : ", title, *record.other_title_information)
    title = joined(" = ", title, *record.parallel_titles)
    responsibility = " ; ".join(record.responsibility)
    works = further_works(record)
    if not any(own for _, own in works):  # all works are by the same people
        return joined(" / ", joined(" ; ", title, *record.further_titles), responsibility)
    return _after_stops(" ", *(joined(" / ", *work) for work in [(title, responsibility), *works]))


def _after_stops(separator: str, *parts: str | None) -> str:
    """Join with a full stop and `separator`; the stop of an abbreviation is not doubled."""
    return reduce(
        lambda text, part: f"{text.removesuffix('.')}.{separator}{part}" if text else part,
        filter(None, parts),
        "",
    )


def _further_lines(record: Record) -> Iterator[str]:
    yield thesis_note(record)
    yield from record.notes
    for identifier in identifiers(record):
        scheme = identifier.scheme.removeprefix("invalid-")
        remark = joined(", ", identifier.qualifier, "invalid" * (scheme != identifier.scheme))
        label = _IDENTIFIER_LABELS.get(scheme, scheme.upper())
        yield joined(" ", label, identifier.value, remark and f"({remark})")
    labelled = [
        ("Work title", work_title(record)),
        *(("Variant title", title) for title in record.variant_titles),
        *(("Earlier title", joined(", ", e.title, e.span)) for e in record.earlier_titles),
        *((link.relation.capitalize(), link.title) for link in record.links),
    ]
    for agent in record.agents:
        first = "first creator" if agent.name == record.first_creator else None
        roles = joined(", ", *agent.roles, first)
        labelled.append((agent.kind.capitalize(), joined(" ", agent.name, roles and f"({roles})")))
    labelled += [
        ("Language", joined(", translated from ", record.language, record.original_language)),
        ("Mode of issuance", record.mode_of_issuance),
    ]
    yield from (f"{label}: {value}" for label, value in labelled if value)

"""Field 883: which fields a machine has made, and how sure it is of each."""

from __future__ import annotations

from datetime import date

from extractor.formats.field import Field, filled
from extractor.formats.wording import origin_note
from extractor.record import Draft
from extractor.settings import Settings


def with_provenance(
    fields: list[Field], draft: Draft, settings: Settings, today: date
) -> list[Field]:
    """Fields of equal confidence share one 883, to which $8 links them."""
    # Link number 1 belongs to 363 in a serial's record.
    start = 2 if any(field.tag == "363" for field in fields) else 1
    links: dict[str, tuple[str, str]] = {}
    linked = [Field("588", [("a", origin_note(draft, settings))])]
    for field in fields:
        if field.elements:
            confidence = _confidence(draft, field.elements, settings)
            link = links.setdefault(confidence, ("8", f"{start + len(links)}\\p"))
            field = field._replace(subfields=[*field.subfields, link])
        linked.append(field)
    for confidence, link in links.items():
        subfields = [
            link,
            ("a", "titelblatt"),
            ("c", confidence),
            ("d", f"{today:%Y%m%d}"),
            ("q", settings.isil),
        ]
        linked.append(Field("883", filled(subfields), "0 "))
    return sorted(linked, key=lambda field: field.tag)


def _confidence(draft: Draft, elements: tuple[str, ...], settings: Settings) -> str:
    """That of the weakest value."""
    found = [item.confidence for item in draft.evidence if item.element in elements]
    figure = f"{min(found):.3f}" if found else ""
    return figure.replace(".", ",") if settings.marc_profile == "dnb" else figure

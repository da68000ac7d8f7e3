"""The fixed terms and notes of a record, in the language of cataloguing."""

from __future__ import annotations

import hashlib
from pathlib import PurePath
from typing import NamedTuple

from extractor.formats.text import joined
from extractor.lexicon import cue_file
from extractor.record import Draft, Record
from extractor.settings import Settings


class Term(NamedTuple):
    text: str
    code: str
    vocabulary: str


def phrase(key: str, settings: Settings) -> str:
    return str(cue_file("coding")["phrases"][settings.language][key])


def designator(role: str, settings: Settings, profile: str) -> str:
    """Empty for a relator code that has no term here."""
    german, k10plus, french = cue_file("coding")["designators"].get(role, ("", "", ""))
    return str(
        french if settings.language == "fre" else k10plus if profile == "k10plus" else german
    )


def element_name(element: str, settings: Settings) -> str:
    """The RDA name of a field of the record."""
    german, french = cue_file("coding")["elements"].get(element, (element, element))
    return str(french if settings.language == "fre" else german)


def types(settings: Settings) -> list[Term]:
    """Content, media and carrier type (RDA 6.9, 3.2, 3.3)."""
    codes = ("txt", "c", "cr") if settings.digital else ("txt", "n", "nc")
    vocabularies = ("rdacontent", "rdamedia", "rdacarrier")
    return [Term(phrase(c, settings), c, v) for c, v in zip(codes, vocabularies, strict=True)]


def extent(record: Record, settings: Settings) -> str:
    """As much as is known without the book in hand."""
    serial = record.mode_of_issuance == "serial"
    if settings.digital:
        return ("" if serial else "1 ") + phrase("cr", settings)
    return phrase("volumes", settings) if serial else ""


def origin_note(draft: Draft, settings: Settings) -> str:
    """Leads the cataloguer back to the file, and names what to check."""
    note = f"{phrase('drafted', settings)} {PurePath(draft.source).name}"
    elements = ", ".join(element_name(element, settings) for element in draft.review)
    return joined("; ", note.strip(), elements and f"{phrase('check', settings)}: {elements}")


def record_id(draft: Draft) -> str:
    """The same for the same draft, and unlike any number that a catalogue has given out."""
    digest = hashlib.sha256(ascii((draft.source, draft.to_dict()["record"])).encode())
    return f"titelblatt-{digest.hexdigest()[:16]}"


def genres(record: Record) -> list[tuple[str, str]]:
    """The terms for the nature of the content (RDA 7.2), with their numbers in the GND."""
    found = [("Hochschulschrift", "4113937-9")] if record.thesis else []
    if any(agent.kind == "conference" for agent in record.agents):
        found.append(("Konferenzschrift", "1071861417"))
    return found

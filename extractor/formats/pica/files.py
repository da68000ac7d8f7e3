"""Records as PICA Plain and as PICA3, with an empty line between them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from extractor.formats.field import Field
from extractor.formats.pica.fields import pica_fields
from extractor.formats.pica.pica3 import pica3_line
from extractor.formats.text import described, plain
from extractor.record import Draft
from extractor.settings import Settings

# `@` marks where sorting starts, so PICA writes the character itself by its code.
_SORTING_SIGNS = {"k10plus": {"@": "_372"}, "hebis": {"@": "_372", "{": "(", "}": ")"}}


def as_plain(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    return _records(drafts, settings, lambda fields: map(_plain_line, fields))


def as_pica3(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    def lines(fields: list[Field]) -> list[str]:
        unsorted = (pica3_line(field, settings.pica_profile) for field in fields)
        return sorted(unsorted, key=lambda line: line[:4])

    return _records(drafts, settings, lines)


def _records(
    drafts: Iterable[Draft], settings: Settings, lines: Callable[[list[Field]], Iterable[str]]
) -> Iterator[bytes]:
    escapes = str.maketrans(_SORTING_SIGNS[settings.pica_profile])
    gap = ""
    for draft, record in described(drafts, lambda text: plain(text).translate(escapes)):
        yield (gap + "\n".join(lines(pica_fields(draft, record, settings))) + "\n").encode()
        gap = "\n"


def _plain_line(field: Field) -> str:
    subfields = (f"${code}{value.replace('$', '$$')}" for code, value in field.subfields)
    return f"{field.tag} {''.join(subfields)}"

"""Records as MARCXML, as ISO 2709 and as lines to read."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from datetime import date
from typing import NamedTuple
from xml.etree import ElementTree

import pymarc

from extractor.formats.field import Field
from extractor.formats.marc.control import control_fields, leader
from extractor.formats.marc.fields import data_fields
from extractor.formats.marc.provenance import with_provenance
from extractor.formats.text import described, plain
from extractor.record import Draft
from extractor.settings import Settings

# ISO 2709 counts a field's bytes in four digits and a record's in five.
MAX_FIELD_BYTES = 9_999
MAX_RECORD_BYTES = 99_999
_DIRECTORY_ENTRY_BYTES = 12
_CUT = " [...]"


class _Coded(NamedTuple):
    leader: str
    control: dict[str, str]
    fields: list[Field]


def as_iso2709(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    return map(_iso2709, _coded(drafts, settings))


def as_xml(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n'
    yield b'<collection xmlns="http://www.loc.gov/MARC21/slim">\n'
    for coded in _coded(drafts, settings):
        record = _pymarc(_measured(coded))
        node = pymarc.record_to_xml_node(record)
        node.set("type", "Bibliographic")
        ElementTree.indent(node)
        yield f"{ElementTree.tostring(node, encoding='unicode')}\n".encode()
    yield b"</collection>\n"


def as_lines(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    for coded in map(_measured, _coded(drafts, settings)):
        lines = [f"LDR {coded.leader}", *(f"{tag} {data}" for tag, data in coded.control.items())]
        for field in coded.fields:
            subfields = " ".join(f"${code} {value}" for code, value in field.subfields)
            lines.append(f"{field.tag} {field.indicators.replace(' ', '#')} {subfields}")
        text = "\n".join(lines) + "\n\n"
        yield re.sub("[\x98\x9c]", "¬", text).encode()  # the usual stand-in for these marks


def _coded(drafts: Iterable[Draft], settings: Settings) -> Iterator[_Coded]:
    today = date.today()
    clean = _without_alma_marks if settings.marc_profile == "alma" else plain
    for draft, record in described(drafts, clean):
        fields = with_provenance(data_fields(record, settings), draft, settings, today)
        control = control_fields(draft, record, settings, today)
        yield _Coded(leader(record, settings), control, fields)


def _without_alma_marks(text: str) -> str:
    return plain(text).replace("<<", "«").replace(">>", "»")


def _pymarc(coded: _Coded) -> pymarc.Record:
    record = pymarc.Record(force_utf8=True)
    record.leader = pymarc.Leader(coded.leader)
    for tag, data in coded.control.items():
        record.fields.append(pymarc.Field(tag, data=data))
    for field in coded.fields:
        subfields = [pymarc.Subfield(*subfield) for subfield in field.subfields]
        record.fields.append(
            pymarc.Field(field.tag, pymarc.Indicators(*field.indicators), subfields)
        )
    return record


def _measured(coded: _Coded) -> _Coded:
    """With the leader that the record has in ISO 2709."""
    return coded._replace(leader=_iso2709(coded)[:24].decode())


def _iso2709(coded: _Coded) -> bytes:
    """What is too long is cut and marked; if that is not enough, repeated fields are left out."""
    fields = [_shortened(field, MAX_FIELD_BYTES) for field in coded.fields]
    room = MAX_RECORD_BYTES - len(_pymarc(coded._replace(fields=[])).as_marc())
    if _size(fields) > room:
        fields = [_shortened(field, 2_000) for field in fields]
    excess = _size(fields) - room
    for index in range(len(fields) - 1, 0, -1):
        if excess > 0 and fields[index].tag == fields[index - 1].tag != "883":
            excess -= _size([fields.pop(index)])
    return bytes(_pymarc(coded._replace(fields=fields)).as_marc())


def _size(fields: list[Field]) -> int:
    return sum(_field_bytes(field.subfields) + _DIRECTORY_ENTRY_BYTES for field in fields)


def _field_bytes(subfields: list[tuple[str, str]]) -> int:
    """Two indicators and the terminator; a delimiter and a code for each subfield."""
    return 3 + sum(2 + len(value.encode()) for _, value in subfields)


def _shortened(field: Field, limit: int) -> Field:
    subfields = list(field.subfields)
    while (excess := _field_bytes(subfields) - limit) > 0:
        index = max(range(len(subfields)), key=lambda i: len(subfields[i][1].encode()))
        code, value = subfields[index]
        data = value.encode()
        if len(data) > 200:
            kept = data[: max(len(data) - excess - len(_CUT), 100)]
            subfields[index] = (code, kept.decode(errors="ignore") + _CUT)
        else:  # a great many short subfields; the last one is the link to 883
            del subfields[-2]
    return field._replace(subfields=subfields)

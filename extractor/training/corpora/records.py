"""Records for the generator: MARC 21 (XML or ISO 2709), or JSON Lines with a draft's keys."""

from __future__ import annotations

import io
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.sax import SAXException

import pymarc

from extractor.record import Record, Thesis
from extractor.training.corpora.files import bad_data, is_json, json_entries, located, read_bytes

_NON_SORTING = re.compile("<<|>>|[\x98\x9c¬]")


def read_records(path: Path) -> list[Record]:
    data = read_bytes(path)
    records = list(_from_json(path, data) if is_json(data) else map(from_marc, _marc(path, data)))
    if not records:
        raise bad_data(path, "no records; expected MARCXML, ISO 2709 or JSON Lines")
    return records


def checked_record(values: dict[str, Any]) -> Record:
    """A record from JSON whose text elements have the right types."""
    for key, empty in vars(Record()).items():
        value = values.get(key)
        if value is None or key in ("thesis", "agents", "identifiers", "earlier_titles", "links"):
            continue
        listed = isinstance(empty, list)
        if listed != isinstance(value, list) or not all(
            isinstance(v, str) for v in (value if listed else [value])
        ):
            raise ValueError(f"{key} must be {'a list of texts' if listed else 'a text'}")
    return Record.from_dict({key: value for key, value in values.items() if value is not None})


def _from_json(path: Path, data: bytes) -> Iterator[Record]:
    for where, entry in json_entries(path, data):
        with located(where):
            values = entry.get("record") or entry
            record = checked_record(values | {"title_proper": values["title_proper"]})
        if entry.get("thesis_note"):
            record.thesis = Thesis()
        if entry.get("level") == "serial":
            record.mode_of_issuance = "serial"
        yield record


def _marc(path: Path, data: bytes) -> Iterator[pymarc.Record]:
    if data[:5].isdigit():
        reader = pymarc.MARCReader(data)
        for number, record in enumerate(reader, 1):
            if record is None:
                raise bad_data(f"{path}: record {number}", repr(reader.current_exception))
            yield record
    else:
        try:
            yield from pymarc.parse_xml_to_array(io.BytesIO(data))
        except SAXException as error:
            raise bad_data(
                path, f"neither JSON Lines nor MARC ({error})".replace("<unknown>:", "line ")
            ) from None


def from_marc(marc: pymarc.Record) -> Record:
    def all_of(tag: str, code: str, split: str | None = None) -> list[str]:
        found = [v for field in marc.get_fields(tag)[:1] for v in field.get_subfields(code)]
        found = [" ".join(value.split()) for value in found]
        parts = [part for v in found for part in (v.split(split) if split else [v])]
        return [text for text in map(_plain, parts) if text]

    def one_of(tag: str, code: str) -> str | None:
        return next(iter(all_of(tag, code)), None)

    other, _, parallel = f" {one_of('245', 'b') or ''}".partition(" = ")
    imprint = "264" if marc.get_fields("264") else "260"
    fixed = next((field.data or "" for field in marc.get_fields("008")), "")
    return Record(
        title_proper=one_of("245", "a"),
        other_title_information=[other.strip()] if other.strip() else [],
        parallel_titles=[parallel] if parallel else [],
        part_title=one_of("245", "p"),
        responsibility=all_of("245", "c", " ; "),
        edition=one_of("250", "a"),
        places=all_of(imprint, "a"),
        publishers=all_of(imprint, "b"),
        date=one_of(imprint, "c"),
        series=[" ; ".join([title, *all_of("490", "v")]) for title in all_of("490", "a")],
        language=one_of("041", "a") or fixed[35:38].strip(" |#") or None,
        mode_of_issuance="serial" if str(marc.leader)[7:8] == "s" else "single unit",
        thesis=Thesis() if marc.get_fields("502") else None,
    )


def _plain(text: str) -> str:
    """Without non-sorting marks and the ISBD punctuation that closes a subfield."""
    return unicodedata.normalize("NFC", _NON_SORTING.sub("", text)).strip().rstrip(" /:;,=")

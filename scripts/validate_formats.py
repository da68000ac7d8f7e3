"""Validate what Titelblatt writes against the published schemas.

    python scripts/validate_formats.py SCHEMA_FOLDER DRAFTS.jsonl

The folder holds MARC21slim.xsd, mods-3-7.xsd (with the schemas it imports),
marc21-bibliographic.avram.json and k10plus-title.avram.json.
"""

from __future__ import annotations

import argparse
import json
import re
import sys
from collections import Counter
from collections.abc import Iterator
from io import BytesIO
from itertools import product
from pathlib import Path
from typing import Any

import pymarc
from lxml import etree

from extractor.formats import write
from extractor.formats.drafts import read_drafts
from extractor.formats.pica.pica3 import K10PLUS
from extractor.record import Draft
from extractor.settings import CHOICES, Settings

# What D-A-CH catalogues add to the MARC 21 of the Library of Congress.
LOCAL_MARC = {"249: unknown field", "020: unknown subfield 9"}
_PICA_SUBFIELD = re.compile(r"\$([^$])(?:[^$]|\$\$)*")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("schemas", type=Path)
    parser.add_argument("drafts", type=Path)
    args = parser.parse_args()
    drafts = [draft for draft in read_drafts(args.drafts) if draft.record]
    valid = bool(drafts)
    for name, faults in checks(args.schemas, drafts):
        counts = Counter(faults)
        print(f"{name}: {len(drafts)} records, {counts.total()} faults")
        for fault, count in counts.most_common(10):
            print(f"  {count} × {fault}")
        valid = valid and not counts
    return 0 if valid else 1


def checks(folder: Path, drafts: list[Draft]) -> Iterator[tuple[str, Iterator[str]]]:
    marc = json.loads((folder / "marc21-bibliographic.avram.json").read_bytes())["fields"]
    pica = json.loads((folder / "k10plus-title.avram.json").read_bytes())["fields"]
    for profile, digital in product(CHOICES["marc_profile"], (False, True)):
        settings = Settings("DE-1", profile, digital=digital)
        name = profile + (", digital" if digital else "")
        xml = written(drafts, "marcxml", settings)
        yield f"MARCXML ({name}), XSD", xsd_faults(xml, folder / "MARC21slim.xsd")
        yield f"MARC ({name}), Avram", marc_faults(written(drafts, "marc", settings), marc)
        if profile == "k10plus":
            yield f"PICA+ ({name}), Avram", pica_faults(written(drafts, "pica", settings), pica)
    yield "PICA3 numbers and signs, Avram", pica3_faults(pica)
    yield (
        "MODS, XSD",
        xsd_faults(written(drafts, "mods", Settings("DE-1")), folder / "mods-3-7.xsd"),
    )


def written(drafts: list[Draft], format: str, settings: Settings) -> bytes:
    out = BytesIO()
    write(drafts, format, out, settings)
    return out.getvalue()


def xsd_faults(data: bytes, path: Path) -> Iterator[str]:
    schema = etree.XMLSchema(etree.parse(path))
    schema.validate(etree.fromstring(data))
    return (entry.message for entry in schema.error_log)


def marc_faults(data: bytes, schema: dict[str, Any]) -> Iterator[str]:
    for record in pymarc.MARCReader(data):
        yield from position_faults("leader", str(record.leader), schema["LDR"])
        for kind in (
            "All Materials",
            "Books" if record.leader[7] == "m" else "Continuing Resources",
        ):
            yield from position_faults("008", record["008"].data, schema["008"]["types"][kind])
        fields = [field for field in record.fields if not field.is_control_field()]
        codes = [(field.tag, [subfield.code for subfield in field.subfields]) for field in fields]
        yield from (fault for fault in field_faults(codes, schema) if fault not in LOCAL_MARC)
        for field in (field for field in fields if field.tag in schema):
            for number, value in enumerate(field.indicators, 1):
                allowed = (schema[field.tag][f"indicator{number}"] or {}).get("codes", [" "])
                if not any(code[0] <= value <= code[-1] for code in allowed):  # also "1-9"
                    yield f"{field.tag}: indicator {number} is {value!r}"


def position_faults(name: str, data: str, definition: dict[str, Any]) -> Iterator[str]:
    for place, position in definition["positions"].items():
        codes = position.get("codes")
        if isinstance(codes, dict) and position["start"] == position["end"]:
            value = data[position["start"]]
            if value not in codes:
                yield f"{name}/{place} is {value!r}"


def field_faults(fields: list[tuple[str, list[str]]], schema: dict[str, Any]) -> Iterator[str]:
    tags = Counter(tag for tag, _ in fields)
    for tag, codes in fields:
        if tag not in schema:
            yield f"{tag}: unknown field"
            continue
        if tags[tag] > 1 and not schema[tag].get("repeatable"):
            yield f"{tag}: repeated"
        for code, count in Counter(codes).items():
            if code not in schema[tag]["subfields"]:
                yield f"{tag}: unknown subfield {code}"
            elif count > 1 and not schema[tag]["subfields"][code].get("repeatable"):
                yield f"{tag}: subfield {code} repeated"


def pica_faults(data: bytes, schema: dict[str, Any]) -> Iterator[str]:
    for record in data.decode().split("\n\n"):
        lines = (line.split(" ", 1) for line in record.splitlines())
        fields = [(pica_key(tag), _PICA_SUBFIELD.findall(content)) for tag, content in lines]
        yield from field_faults(fields, schema)


def pica3_faults(schema: dict[str, Any]) -> Iterator[str]:
    for tag, syntax in K10PLUS.items():
        definition = schema[pica_key(tag)]
        if definition["pica3"][:4] != syntax.number:
            yield f"{tag} is {definition['pica3']}, not {syntax.number}"
        for code, sign in syntax.signs.items():
            published = definition["subfields"].get(code, {}).get("pica3")
            ours = sign.replace("{}", "").replace(" ", "_")
            if published is not None and published.replace("...", "") != ours:
                yield f"{tag} ${code} is written {published!r}, not {ours!r}"


def pica_key(tag: str) -> str:
    return "036E/00-09" if tag.startswith("036E") else tag


if __name__ == "__main__":
    sys.exit(main())

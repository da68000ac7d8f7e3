"""The catalogue records and TEI title pages, and the folds that keep measurements honest."""

from __future__ import annotations

import gzip
import json
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from hashlib import sha256
from pathlib import Path
from typing import Any

from lxml import etree

from extractor.rules.capitalisation import Kind

Record = dict[str, Any]
TEST_FOLD = 0  # reaches no list and no model
TUNING_FOLD = 1  # left out while a change is being tried
WORD = re.compile(r"[^\W\d_]+")


@dataclass(frozen=True)
class OldPage:
    language: str | None
    text: str
    places: list[str]


def read_records(path: Path) -> list[Record]:
    """All records, each with its `fold` from 0 to 9; equal titles share the fold of the first."""
    records = sorted(_lines(path), key=lambda record: record["id"])
    folds: dict[str, int] = {}
    for record in records:
        title = "".join(WORD.findall((record["title_proper"] or "").casefold()))
        own_fold = int(sha256(record["id"].encode()).hexdigest(), 16) % 10
        record["fold"] = folds.setdefault(title, own_fold)
    return records


def elements(record: Record) -> Iterator[tuple[Kind, str]]:
    """The texts of a record that were transcribed from the publication."""
    texts = {
        Kind.TITLE: [
            record["title_proper"],
            record["part_title"],
            *record["parallel_titles"],
            *(series.split(" ; ")[0] for series in record["series"]),
        ],
        Kind.CONTINUATION: [
            p for text in record["other_title_information"] for p in text.split(" : ")
        ],
        Kind.RESPONSIBILITY: record["responsibility"],
        Kind.NAME: [*record["publishers"], *record["places"]],
        Kind.DESIGNATION: [record["edition"], record["numbering"]],
    }
    for kind, found in texts.items():
        yield from ((kind, text) for text in found if text and not text.startswith("["))


def read_old_pages(path: Path) -> list[OldPage]:
    pages = []
    for line in _lines(path):
        xml = re.sub(r"[-¬⸗]\s*<lb/>\s*", "", line["xml"]).replace("<lb/>", " ")
        root = etree.fromstring(xml, etree.XMLParser(recover=True))
        places = [_text(place) for place in root.iter("pubPlace")]
        pages.append(OldPage(line["language"], _text(root), places))
    return pages


def _text(element: etree._Element) -> str:
    text = "".join(element.itertext()).replace("\u0364", "\u0308")
    return " ".join(unicodedata.normalize("NFKC", text).split())


def _lines(path: Path) -> Iterator[Record]:
    with gzip.open(path, "rt", encoding="utf-8") as lines:
        for line in lines:
            yield json.loads(unicodedata.normalize("NFC", line))

"""Write drafts in the formats that catalogues load. A format is imported when it is chosen."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from importlib import import_module
from typing import TYPE_CHECKING, BinaryIO, NamedTuple

from extractor.errors import UsageError

if TYPE_CHECKING:
    from extractor.record import Draft
    from extractor.settings import Settings

    Writer = Callable[[Iterable[Draft], Settings], Iterator[bytes]]


class Format(NamedTuple):
    suffix: str
    media_type: str
    writer: str  # "module:function" within this package
    preview: str | None = None  # another writer, for a format that people cannot read


FORMATS = {
    "isbd": Format(".txt", "text/plain", "isbd:display"),
    "json": Format(".json", "application/json", "drafts:as_array"),
    "jsonl": Format(".jsonl", "application/x-ndjson", "drafts:as_lines"),
    "marcxml": Format(".marc.xml", "application/marcxml+xml", "marc.files:as_xml"),
    "marc": Format(".mrc", "application/marc", "marc.files:as_iso2709", "marc.files:as_lines"),
    "pica3": Format(".pica3", "text/plain", "pica.files:as_pica3"),
    "pica": Format(".pp", "text/plain", "pica.files:as_plain"),
    "mods": Format(".mods.xml", "application/mods+xml", "mods:as_xml"),
    "csv": Format(".csv", "text/csv", "table:as_csv"),
}


def write(drafts: Iterable[Draft], format: str, out: BinaryIO, settings: Settings) -> None:
    """One draft at a time. Failed drafts appear in json, jsonl and csv only."""
    for chunk in _load(_format(format).writer)(drafts, settings):
        out.write(chunk)


def render(draft: Draft, format: str, settings: Settings) -> str:
    """One draft as text to look at; `marc` gives one field per line."""
    chosen = _format(format)
    return b"".join(_load(chosen.preview or chosen.writer)([draft], settings)).decode("utf-8-sig")


def _format(name: str) -> Format:
    if name not in FORMATS:
        raise UsageError("bad-option", f"format {name!r} is not one of {', '.join(FORMATS)}")
    return FORMATS[name]


def _load(name: str) -> Writer:
    module, function = name.split(":")
    writer: Writer = getattr(import_module(f"{__name__}.{module}"), function)
    return writer

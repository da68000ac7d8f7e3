"""XML and HTML, parsed piece by piece, with no entities and no network."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import TypeAlias

from lxml import etree

from extractor.errors import InputError
from extractor.reading import limits
from extractor.reading.decoding import encoding_of
from extractor.reading.kinds import readable

Element: TypeAlias = "etree._Element"

_CHUNK = 2**18
_DECLARATION = re.compile(r"\A[\s\ufeff]*(?:<\?xml[^>]*>)?")  # its encoding is already undone
_FORBIDDEN = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")  # in XML, yet OCR programs write them


def subtrees(
    path: Path, wanted: Callable[[Element], bool], *, html: bool = False
) -> Iterator[Element]:
    """The wanted elements in their order. Each is emptied when the next one is asked for."""
    parser = (
        etree.HTMLPullParser(no_network=True)
        if html
        else etree.XMLPullParser(resolve_entities=False, no_network=True, load_dtd=False)
    )
    held = 0
    try:
        for chunk in _chunks(path):
            held += len(chunk)
            limits.check_bytes(held, limits.MAX_TREE_BYTES, "a part of the file has over")
            parser.feed(chunk)
            for _, element in parser.read_events():
                if wanted(element):
                    yield element
                    element.clear()
                    held = 0
        parser.close()
    except etree.XMLSyntaxError as error:
        cause = " ".join(str(error.msg).split())
        raise InputError("damaged-file", f"the XML is truncated or malformed: {cause}") from error
    yield from (element for _, element in parser.read_events() if wanted(element))


def _chunks(path: Path) -> Iterator[str]:
    with readable():
        limits.check_bytes(path.stat().st_size, limits.MAX_MARKUP_BYTES)
        with path.open("rb") as raw:
            encoding = encoding_of(raw.read(4 * _CHUNK))
        with path.open(encoding=encoding, errors="replace") as file:
            chunk = _DECLARATION.sub("", file.read(_CHUNK))
            if "<!ENTITY" in chunk:
                raise InputError("xml-entities", "the XML declares entities, which are not read")
            while chunk:
                yield _FORBIDDEN.sub("", chunk)
                chunk = file.read(_CHUNK)


def name_of(element: Element) -> str:
    """Without the namespace, which differs from version to version."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def number_in(text: str | None, otherwise: float = 0.0) -> float:
    try:
        number = float((text or "").replace(",", "."))
    except ValueError:
        return otherwise
    return number if abs(number) < 1e9 else otherwise

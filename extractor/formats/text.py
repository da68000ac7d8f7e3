"""Keep text from a page harmless wherever it is written."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Any

from extractor.record import Draft, Record

# What separates fields in MARC and PICA, steers a terminal or is no character in XML.
_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ufeff\ufffe\uffff]")
_SURROGATE = re.compile(r"[\ud800-\udfff]")  # stands for a byte of a file name that is not UTF-8


def plain(text: str) -> str:
    """One line of NFC without control characters."""
    text = _CONTROL.sub(lambda found: " " if found[0].isspace() else "", text)
    return unicodedata.normalize("NFC", " ".join(_SURROGATE.sub("\ufffd", text).split()))


def joined(separator: str, *parts: str | None) -> str:
    return separator.join(part for part in parts if part)


def described(drafts: Iterable[Draft]) -> Iterator[tuple[Draft, Record]]:
    """The drafts that have a record, as copies in which all text is `plain`."""
    for draft in map(plain_draft, drafts):
        if draft.record is not None:
            yield draft, draft.record


def plain_draft(draft: Draft) -> Draft:
    return Draft.from_dict(_plain_values(draft.to_dict()))


def _plain_values(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _plain_values(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_plain_values(item) for item in value]
    return plain(value) if isinstance(value, str) else value

"""Keep text from a page harmless wherever it is written."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from dataclasses import is_dataclass, replace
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


def described(
    drafts: Iterable[Draft], clean: Callable[[str], str] = plain
) -> Iterator[tuple[Draft, Record]]:
    """The drafts that have a record, `cleaned`."""
    for draft in drafts:
        copy = cleaned(draft, clean)
        if copy.record is not None:
            yield copy, copy.record


def cleaned(draft: Draft, clean: Callable[[str], str] = plain) -> Draft:
    """A copy in which every text has passed through `clean`, so that none can be forgotten."""

    def walk(value: Any) -> Any:
        if isinstance(value, str):
            return clean(value)
        if isinstance(value, list):
            return [walk(item) for item in value]
        if is_dataclass(value) and not isinstance(value, type):
            return replace(value, **{name: walk(item) for name, item in vars(value).items()})
        return value

    copy: Draft = walk(draft)
    return copy

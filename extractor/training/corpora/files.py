"""Open a corpus file however it was saved, and report a fault with its file and line."""

from __future__ import annotations

import gzip
import json
import re
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from extractor.errors import InputError
from extractor.reading.decoding import encoding_of

_ENTRY = re.compile(r"[^\s,\[\]\x1a]")  # the first character that is not between entries


def bad_data(where: object, reason: object) -> InputError:
    return InputError("bad-training-data", f"{where}: {reason}")


def read_bytes(path: Path) -> bytes:
    try:
        data = path.read_bytes()
        return gzip.decompress(data) if data.startswith(b"\x1f\x8b") else data
    except (OSError, EOFError, zlib.error) as error:
        raise bad_data(path, getattr(error, "strerror", None) or error) from None


def decoded(data: bytes) -> str:
    text = data.decode(encoding_of(data), "replace").replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text)


def is_json(data: bytes) -> bool:
    return data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith((b"{", b"["))


def json_entries(path: Path, data: bytes) -> Iterator[tuple[str, dict[str, Any]]]:
    """The objects of a JSON array or of JSON Lines, each with its `file:line`."""
    text, position, line = decoded(data), 0, 1
    while found := _ENTRY.search(text, position):
        line += text.count("\n", position, found.start())
        try:
            entry, position = json.JSONDecoder().raw_decode(text, found.start())
        except json.JSONDecodeError as error:
            raise bad_data(f"{path}:{error.lineno}", f"no valid JSON: {error.msg}") from None
        if not isinstance(entry, dict):
            raise bad_data(f"{path}:{line}", "each entry must be a JSON object")
        yield f"{path}:{line}", entry
        line += text.count("\n", found.start(), position)


@contextmanager
def located(where: str) -> Iterator[None]:
    try:
        yield
    except KeyError as error:
        raise bad_data(where, f"the key {error} is missing") from None
    except (ValueError, TypeError, AttributeError, SyntaxError) as error:
        raise bad_data(where, error) from None

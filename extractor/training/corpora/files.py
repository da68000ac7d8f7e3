"""Open a corpus file however it was saved, and report a fault with its file and line."""

from __future__ import annotations

import gzip
import json
import unicodedata
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from extractor.errors import InputError
from extractor.reading.decoding import encoding_of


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
    return data[:200].lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{")


def json_lines(path: Path, data: bytes) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each object of a JSON Lines file, with its `file:line`."""
    for number, line in enumerate(decoded(data).split("\n"), 1):
        if line.strip():
            with located(f"{path}:{number}"):
                entry = json.loads(line)
                if not isinstance(entry, dict):
                    raise ValueError("each line must be one JSON object")
            yield f"{path}:{number}", entry


@contextmanager
def located(where: str) -> Iterator[None]:
    try:
        yield
    except KeyError as error:
        raise bad_data(where, f"the key {error} is missing") from None
    except (ValueError, TypeError, AttributeError, SyntaxError) as error:
        raise bad_data(where, error) from None

"""Whole drafts with their evidence, written as JSON or JSON Lines and read back."""

from __future__ import annotations

import json
import re
import types
import unicodedata
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, TextIO, Union, get_args, get_origin, get_type_hints

from extractor.errors import InputError
from extractor.formats.text import plain
from extractor.record import SCHEMA_VERSION, Draft

if TYPE_CHECKING:
    from extractor.settings import Settings

# JSON allows these raw, but they end a line for some readers, steer a terminal or are not UTF-8.
_UNSAFE = re.compile(r"[\x7f-\x9f\u2028\u2029\ud800-\udfff]")
_SPACE = re.compile(r"[\s\ufeff\x1a]*")  # also the marks that joined or DOS files leave behind


def as_lines(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    return map(json_line, drafts)


def json_line(draft: Draft) -> bytes:
    return _encoded(draft) + b"\n"


def as_array(drafts: Iterable[Draft], settings: Settings) -> Iterator[bytes]:
    opening = b"["
    for draft in drafts:
        yield opening + b"\n" + _encoded(draft, indent=2)
        opening = b","
    yield b"[]\n" if opening == b"[" else b"\n]\n"


def _encoded(draft: Draft, indent: int | None = None) -> bytes:
    text = json.dumps(draft.to_dict(), ensure_ascii=False, indent=indent)
    return _UNSAFE.sub(lambda found: f"\\u{ord(found[0]):04x}", text).encode()


def encoding_of(start: bytes) -> str:
    """The Unicode encoding of a file that starts with a byte-order mark or with ASCII."""
    return json.detect_encoding(start[:4])


def read_drafts(path: Path) -> Iterator[Draft]:
    """From JSON Lines (as a stream), a JSON array or single JSON objects."""
    try:
        with path.open("rb") as raw:
            encoding = encoding_of(raw.read(4))
        with path.open(encoding=encoding, errors="surrogateescape") as file:
            for line, value in _values(file, path):
                for number, item in enumerate(value if isinstance(value, list) else [value], 1):
                    place = f"line {line}" if item is value else f"line {line}, draft {number}"
                    yield _draft(item, f"{path}, {place}")
    except OSError as error:
        raise InputError("unreadable", f"{path}: cannot be read: {error.strerror}") from error
    except UnicodeError as error:
        raise InputError("bad-draft", f"{path}: is not text; save it as UTF-8") from error


def _values(file: TextIO, path: Path) -> Iterator[tuple[int, Any]]:
    """Each JSON value with the line on which it starts."""
    lines = _checked_lines(file, path)
    for number, line in lines:
        if _SPACE.fullmatch(line):
            continue
        try:
            yield number, json.loads(line.lstrip("\ufeff"))
        except (ValueError, RecursionError):  # not one value per line
            yield from _spread("".join(chain([line], (rest for _, rest in lines))), number, path)


def _checked_lines(file: TextIO, path: Path) -> Iterator[tuple[int, str]]:
    for number, line in enumerate(file, 1):
        try:
            line.encode()
        except UnicodeEncodeError:
            message = f"{path}, line {number}: the text is not UTF-8; save the file as UTF-8"
            raise InputError("bad-draft", message) from None
        yield number, line


def _spread(text: str, line: int, path: Path) -> Iterator[tuple[int, Any]]:
    end = start = 0
    while (space := _SPACE.match(text, end)) and space.end() < len(text):
        line += text.count("\n", start, space.end())
        start = space.end()
        try:
            value, end = json.JSONDecoder().raw_decode(text, start)
        except (ValueError, RecursionError) as error:
            line += text.count("\n", start, min(getattr(error, "pos", start), len(text.rstrip())))
            cause = getattr(error, "msg", "too deep or too long")
            raise InputError("bad-draft", f"{path}, line {line}: not JSON: {cause}") from error
        yield line, value


def _draft(data: Any, place: str) -> Draft:
    try:
        if not isinstance(data, dict) or "schema_version" not in data:
            raise InputError("bad-draft", "not a draft of Titelblatt (it has no schema_version)")
        version = _checked(data["schema_version"], int, "schema_version")
        if version == SCHEMA_VERSION:  # from_dict refuses any other
            # The source is a file name, whose bytes must stay as they are.
            data = _checked(data, Draft, "the draft") | {"source": data["source"]}
        return Draft.from_dict(data)
    except InputError as error:
        raise InputError(error.code, f"{place}: {error}") from error
    except (LookupError, TypeError) as error:
        raise InputError("bad-draft", f"{place}: the draft is incomplete: {error}") from error


def _checked(value: Any, kind: Any, name: str) -> Any:
    """`value` in NFC, if it has the type that record.py declares: drafts get edited by hand."""
    origin, arguments = get_origin(kind), get_args(kind)
    if origin in (types.UnionType, Union):
        return None if value is None else _checked(value, arguments[0], name)
    if isinstance(value, dict) and origin is None and (hints := _hints(kind)):  # a dataclass
        return {k: _checked(v, hints[k], k) if k in hints else v for k, v in value.items()}
    if origin in (list, tuple) and isinstance(value, list):
        return [_checked(item, arguments[0], name) for item in value]
    if kind is str and isinstance(value, str):
        return unicodedata.normalize("NFC", value)
    is_number = type(value) is int or type(value) is kind
    if (origin is Literal and value in arguments) or (kind in (int, float) and is_number):
        return value
    raise InputError(
        "bad-draft", f"{name} cannot be {plain(json.dumps(value, ensure_ascii=False))[:40]}"
    )


_hints = cache(get_type_hints)

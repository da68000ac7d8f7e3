"""Which inputs a batch has, and how it tells that one must be drafted again."""

from __future__ import annotations

import hashlib
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from extractor import shipped
from extractor.batch.folder import is_output
from extractor.errors import UsageError
from extractor.formats.drafts import encoding_of
from extractor.options import Options
from extractor.reading.folders import files_in


def listed_paths(listing: Path) -> Iterator[Path]:
    """One path per line; `-` is standard input."""
    try:
        source = sys.stdin.fileno() if str(listing) == "-" else listing
        with io.BufferedReader(io.FileIO(source)) as raw:
            for line in io.TextIOWrapper(raw, encoding_of(raw.peek(4)), "surrogateescape"):
                names = line.strip("\n\ufeff\x1a").split("\0")  # as from `find -print0`
                yield from (_as_meant(name) for name in names if name.strip())
    except OSError as error:
        raise UsageError("bad-list", f"{listing}: cannot be read: {error.strerror}") from error
    except UnicodeError as error:
        raise UsageError("bad-list", f"{listing}: is not text; save it as UTF-8") from error


def _as_meant(line: str) -> Path:
    """The name as it stands or, if no such file exists, without what Windows or an editor did."""
    bare = line.strip().strip('"')
    legacy = bare.encode(errors="surrogateescape").decode("cp1252", errors="replace")
    names = (line, bare, unicodedata.normalize("NFC", bare), unicodedata.normalize("NFD", bare))
    # File names are UTF-8 on disk even where the locale says otherwise.
    on_disk = [os.fsdecode(name.encode(errors="surrogateescape")) for name in (*names, legacy)]
    return Path(next(filter(os.path.lexists, on_disk), on_disk[0]))


def method_stamp(options: Options) -> str:
    """Changes with whatever decides a draft besides its file: release, options and model."""
    digest = hashlib.sha256(f"{version('titelblatt')} {replace(options, model=None)}".encode())
    for path in files_in(options.model or shipped.MODEL):
        if path.is_file() and path.suffix != ".md":
            with suppress(OSError), path.open("rb") as file:  # loading the model names the cause
                digest.update(hashlib.file_digest(file, "sha256").digest())
    return digest.hexdigest()[:16]


def input_stamp(path: Path) -> str:
    """From sizes and times of change, so that no file is opened. A folder is one book."""
    digest = hashlib.sha256()
    for file in files_in(path):
        try:
            status = file.stat()
        except OSError:
            continue  # reading it will name the cause
        if not is_output(file):
            name = file.relative_to(path).parts
            digest.update(ascii((name, status.st_size, status.st_mtime_ns)).encode())
    return digest.hexdigest()[:16]

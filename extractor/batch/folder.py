"""The output folder of a batch: its files and its manifest."""

from __future__ import annotations

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from extractor.errors import UsageError
from extractor.formats import FORMATS

FOLDER_VERSION = 1
MANIFEST = "batch.json"
JOURNAL = "journal.sqlite"
SUMMARY = "summary.txt"
OUTPUTS = {name: f"drafts{format.suffix}" for name, format in FORMATS.items()}
_OWN_NAMES = frozenset({MANIFEST, JOURNAL, f"{JOURNAL}-wal", SUMMARY, *OUTPUTS.values()})


def source_path(folder: Path, source: str) -> Path:
    """Where the `source` of a draft in `folder` lies, whatever the working directory is now."""
    return (_base(folder) or Path.cwd()) / source


def check_usable(folder: Path) -> None:
    """Refuse a folder of a newer version, and one in which a file of the user's would be lost."""
    # Files first: a run that starts just now writes its manifest before any of them.
    taken = [name for name in (SUMMARY, *OUTPUTS.values()) if (folder / name).exists()]
    if _base(folder) is None and taken and not (folder / JOURNAL).exists():
        message = f"{folder / taken[0]} was not written by a batch; choose another --out"
        raise UsageError("folder-in-use", message)


def write_manifest(folder: Path, base: Path) -> None:
    with replacing(folder / MANIFEST) as out:
        out.write(json.dumps({"version": FOLDER_VERSION, "base": str(base)}).encode() + b"\n")


def is_output(path: Path) -> bool:
    """Whether a batch wrote this file, which is then no input even if it lies among them."""
    return path.name in _OWN_NAMES and path.with_name(MANIFEST).is_file()


@contextmanager
def replacing(path: Path) -> Iterator[BinaryIO]:
    """Whoever opens `path` finds the old file or the whole new one, even after a power cut."""
    partial = path.with_name(f".{path.name}.partial")
    try:
        with partial.open("wb") as out:
            yield out
            out.flush()
            os.fsync(out.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def _base(folder: Path) -> Path | None:
    """The working directory of the run; None without a readable manifest."""
    try:
        manifest = json.loads((folder / MANIFEST).read_bytes())
        if manifest["version"] != FOLDER_VERSION:
            raise UsageError(
                "batch-version",
                f"{folder} holds a batch of version {manifest['version']} and this Titelblatt "
                f"reads version {FOLDER_VERSION}; upgrade Titelblatt or choose another folder",
            )
        return Path(manifest["base"])
    except (OSError, ValueError, LookupError, TypeError):
        return None

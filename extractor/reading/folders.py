"""The files of a folder, in the order in which a person would count them."""

from __future__ import annotations

import os
import re
import unicodedata
from collections.abc import Iterator
from pathlib import Path

_HIDDEN_STARTS = (".", "~$")  # the second: the lock files of Office
_SYSTEM_NAMES = frozenset(
    {"thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r", "__macosx", "@eadir", "$recycle.bin"}
    | {"system volume information", "lost+found", "zbthumbnail.info", "picasa.ini"}
)


def files_in(folder: Path) -> Iterator[Path]:
    """Every file below `folder`, page 2 before page 10. A folder is entered only once.

    A folder that cannot be listed is yielded itself, so that opening it reports why.
    """
    entered: set[tuple[int, int]] = set()
    pending = [iter([folder])]
    while pending:
        path = next(pending[-1], None)
        if path is None:
            pending.pop()
            continue
        try:
            if not path.is_dir():
                yield path
            elif (identity := _identity(path)) not in entered:
                entered.add(identity)
                pending.append(map(path.joinpath, _names_in(path)))
        except OSError:
            yield path


def _identity(folder: Path) -> tuple[int, int]:
    status = folder.stat()
    return status.st_dev, status.st_ino


def _names_in(folder: Path) -> list[str]:
    with os.scandir(folder) as entries:
        return sorted((e.name for e in entries if not _is_clutter(e.name)), key=_natural_key)


def _is_clutter(name: str) -> bool:
    name = name.lower()
    return name.startswith(_HIDDEN_STARTS) or name in _SYSTEM_NAMES or ":zone.identifier" in name


def _natural_key(name: str) -> tuple[list[str | int], str]:
    """The suffix only breaks ties, so that "scan.jpg" comes before "scan (2).jpg"."""
    stem = unicodedata.normalize("NFD", name.rpartition(".")[0] or name).casefold()
    parts = re.split(r"([0-9]+)", stem)
    return [int(part) if i % 2 else part for i, part in enumerate(parts)], name

"""Uploads and the drafts of a batch become items."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

from extractor.batch.folder import OUTPUTS, source_path
from extractor.batch.summary import urgency
from extractor.errors import InputError, UsageError
from extractor.formats.drafts import read_drafts
from extractor.formats.text import cleaned, plain
from extractor.reading.kinds import Kind, kind_of
from extractor.review.correction import Correction
from extractor.review.item import Item, new_id
from extractor.review.store import Store

DRAFTS = OUTPUTS["jsonl"]
_LONGEST_NAME = 200
_DRAFT_START = re.compile(rb'[\s\[]*\{\s*"schema_version"')


def add_upload(store: Store, name: str, files: Sequence[BinaryIO]) -> Item:
    """Several files are the pages of one book. The name is only shown; the files get numbers."""
    item = Item(new_id(), plain(re.split(r"[/\\]", name)[-1])[:_LONGEST_NAME] or "upload")
    folder = _upload_folder(store, item)
    folder.mkdir(parents=True)
    try:
        for number, file in enumerate(files, 1):
            path = folder / f"{number:04}"
            with path.open("wb") as out:
                shutil.copyfileobj(file, out)
            _check(path, in_book=len(files) > 1)
        store.add([item])
    except BaseException:
        shutil.rmtree(store.files(item.id), ignore_errors=True)
        raise
    return item


def source_of(store: Store, item: Item) -> Path:
    """What to open: a file, or the folder of a book's pages."""
    folder = _upload_folder(store, item)
    return item.path or (folder if (folder / "0002").exists() else folder / "0001")


def add_batch(store: Store, folder: Path) -> None:
    if not (folder / DRAFTS).is_file():
        message = f"{folder} holds no {DRAFTS}; name a folder that `titelblatt batch --out` wrote"
        raise UsageError("no-batch", message)
    store.add(_batch_items(folder))


def _batch_items(folder: Path) -> Iterator[Item]:
    """The least sure draft has the highest rank; failures come last."""
    base = source_path(folder, "")
    for draft in read_drafts(folder / DRAFTS):
        item = Item(new_id(), plain(draft.source), path=base / draft.source)
        if draft.record is None:
            yield replace(item, status="failed", failure=cleaned(draft).error, rank=-1)
        else:
            rank = urgency(draft) or 1 - min((e.confidence for e in draft.evidence), default=1)
            correction = Correction.of(replace(draft, source=item.name))
            yield replace(item, status="open", correction=correction, rank=rank)


def _upload_folder(store: Store, item: Item) -> Path:
    return store.files(item.id) / "upload"


def _check(path: Path, in_book: bool) -> None:
    kind = kind_of(path)
    if in_book and kind is not Kind.IMAGE:
        raise InputError("not-a-book", "only images make one book; send other files one by one")
    # Both of these name files on this computer, which an upload must not reach.
    if kind is Kind.METS:
        raise InputError("needs-batch", "a METS file needs its pages; draft it in a batch")
    with path.open("rb") as file:
        if _DRAFT_START.match(file.read(100)):
            raise InputError("needs-batch", "these are drafts; open them with `serve --batch`")

"""The data folder: items and their earlier states in SQLite, uploads and pictures beside it."""

from __future__ import annotations

import json
import os
import shutil
import sqlite3
import zlib
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from extractor.errors import InputError, TitelblattError, UsageError
from extractor.record import Failure
from extractor.review.correction import Correction
from extractor.review.item import Item, Status, Summary
from extractor.sources import FrontMatter

STORE_VERSION = 1
DATABASE = "review.sqlite"
UNDO_STEPS = 100

# `path` is the file of a batch's draft, as bytes. A removed item keeps it, so that it stays away
# when the batch is opened again. In `history`, `front_matter` is NULL unless the step changed it.
_SCHEMA = f"""
BEGIN IMMEDIATE;
CREATE TABLE IF NOT EXISTS items (
    id TEXT UNIQUE NOT NULL, name TEXT NOT NULL, path BLOB UNIQUE, rank REAL NOT NULL,
    status TEXT NOT NULL, revision INTEGER NOT NULL, title TEXT, flags INTEGER, failure TEXT,
    page_count INTEGER, correction TEXT, front_matter BLOB);
CREATE INDEX IF NOT EXISTS queue ON items (status, rank DESC);
CREATE TABLE IF NOT EXISTS history (item TEXT NOT NULL, correction TEXT, front_matter BLOB);
CREATE INDEX IF NOT EXISTS steps ON history (item);
PRAGMA user_version = {STORE_VERSION};
COMMIT;
"""


class Store:
    """Each call is a transaction of its own, on disk when it returns, from any thread."""

    def __init__(self, folder: Path, *, read_only: bool = False) -> None:
        self.folder = folder.absolute()
        self._address = f"{(self.folder / DATABASE).as_uri()}?mode={'ro' if read_only else 'rwc'}"
        if read_only and not (folder / DATABASE).is_file():
            raise InputError("no-store", f"{folder} is no data folder of `titelblatt serve`")
        try:
            if not read_only:
                folder.mkdir(parents=True, exist_ok=True)
            self._prepare(read_only)
        except (OSError, sqlite3.Error) as error:
            cause = getattr(error, "strerror", None) or error
            raise UsageError(
                "bad-store", f"{folder} cannot be used as data folder: {cause}"
            ) from None

    def files(self, item_id: str) -> Path:
        return self.folder / "items" / item_id

    def add(self, items: Iterable[Item]) -> None:
        """A draft of a file that is there already replaces it only if nobody has worked on it."""
        with self._transaction() as db:
            for item in items:
                row = _row(item) | {"path": item.path and os.fsencode(item.path)}
                db.execute(
                    f"INSERT INTO items ({', '.join(row)}) VALUES (:{', :'.join(row)}) "
                    "ON CONFLICT (path) DO UPDATE SET (rank, status, title, flags, failure, "
                    "correction) = (:rank, :status, :title, :flags, :failure, :correction), "
                    "front_matter = iif(correction = :correction, front_matter, NULL) "
                    "WHERE revision = 1",
                    row,
                )

    def get(self, item_id: str) -> Item:
        with self._connection() as db:
            return _item(db, item_id)

    def front_matter(self, item_id: str) -> FrontMatter | None:
        with self._connection() as db:
            row = db.execute("SELECT front_matter FROM items WHERE id = ?", (item_id,)).fetchone()
        return (
            FrontMatter.from_dict(json.loads(zlib.decompress(row[0]))) if row and row[0] else None
        )

    def summaries(
        self, statuses: Iterable[Status], limit: int = -1, offset: int = 0
    ) -> list[Summary]:
        """In the order of the queue."""
        query = (
            "SELECT id, name, status, revision, title, flags, failure FROM items "
            "WHERE status IN (SELECT value FROM json_each(?)) "
            "ORDER BY rank DESC, rowid LIMIT ? OFFSET ?"
        )
        with self._connection() as db:
            rows = db.execute(query, (json.dumps(list(statuses)), limit, offset)).fetchall()
        return [replace(Summary(*row), error=_failure(row["failure"])) for row in rows]

    def counts(self) -> dict[str, int]:
        with self._connection() as db:
            return dict(db.execute("SELECT status, count(*) FROM items GROUP BY 1").fetchall())

    def accepted(self) -> Iterator[Item]:
        for summary in self.summaries(["accepted"]):
            yield self.get(summary.id)

    def save(self, item: Item, front_matter: FrontMatter | None = None) -> Item:
        """Store the next revision of `item`, unless somebody else has done so."""
        with self._transaction() as db:
            stored = _current(db, item.id, item.revision)
            if stored.correction and (front_matter or item.correction != stored.correction):
                db.execute(
                    "INSERT INTO history SELECT id, correction, iif(?, front_matter, NULL) "
                    "FROM items WHERE id = ?",
                    (front_matter is not None, item.id),
                )
                db.execute(
                    "DELETE FROM history WHERE rowid IN (SELECT rowid FROM history "
                    "WHERE item = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
                    (item.id, UNDO_STEPS),
                )
            item = replace(item, page_count=item.page_count or stored.page_count)
            return _update(db, item, _packed(front_matter) if front_matter else None)

    def attach_pages(self, item_id: str, front_matter: FrontMatter, page_count: int) -> None:
        """The pages of a batch's draft, which change nothing of its record."""
        with self._transaction() as db:
            db.execute(
                "UPDATE items SET front_matter = ?, page_count = ? "
                "WHERE id = ? AND front_matter IS NULL AND status != 'removed'",
                (_packed(front_matter), page_count, item_id),
            )

    def undo(self, item_id: str, revision: int) -> Item:
        with self._transaction() as db:
            item = _current(db, item_id, revision)
            query = "SELECT rowid, * FROM history WHERE item = ? ORDER BY rowid DESC LIMIT 1"
            if (step := db.execute(query, (item_id,)).fetchone()) is None:
                raise TitelblattError("nothing-to-undo", "the item has no earlier state")
            db.execute("DELETE FROM history WHERE rowid = ?", (step["rowid"],))
            earlier = Correction.from_dict(json.loads(step["correction"]))
            return _update(
                db, replace(item, correction=earlier, status="open"), step["front_matter"]
            )

    def remove(self, item_id: str, revision: int) -> None:
        with self._transaction() as db:
            _current(db, item_id, revision)
            db.execute(
                "UPDATE items SET status = 'removed', revision = revision + 1, name = '', "
                "title = NULL, failure = NULL, correction = NULL, front_matter = NULL WHERE id = ?",
                (item_id,),
            )
            db.execute("DELETE FROM history WHERE item = ?", (item_id,))
        shutil.rmtree(self.files(item_id), ignore_errors=True)

    def _prepare(self, read_only: bool) -> None:
        with self._connection() as db:
            version = db.execute("PRAGMA user_version").fetchone()[0]
            if version == 0 and not read_only:
                db.executescript(_SCHEMA)
            elif version != STORE_VERSION:
                raise UsageError(
                    "store-version",
                    f"{self.folder} holds a store of version {version} and this Titelblatt reads "
                    f"version {STORE_VERSION}; upgrade Titelblatt or choose another folder",
                )

    @contextmanager
    def _connection(self) -> Iterator[sqlite3.Connection]:
        with closing(sqlite3.connect(self._address, 30, isolation_level=None, uri=True)) as db:
            db.row_factory = sqlite3.Row
            yield db

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        with self._connection() as db, db:
            db.execute("BEGIN IMMEDIATE")
            yield db


def accepted_drafts(data_dir: Path) -> Iterator[dict[str, Any]]:
    """Training data: each accepted draft, with its `pages` as they were read."""
    store = Store(data_dir, read_only=True)
    for item in store.accepted():
        if front_matter := store.front_matter(item.id):
            yield item.draft.to_dict() | {"pages": [s.page.to_dict() for s in front_matter.sources]}
        elif item.path and item.path.exists():  # of a batch, and accepted before it was shown
            yield item.draft.to_dict() | {"source": str(item.path), "pages": []}


def _current(db: sqlite3.Connection, item_id: str, revision: int) -> Item:
    return _item(db, item_id).at(revision)


def _item(db: sqlite3.Connection, item_id: str) -> Item:
    query = "SELECT * FROM items WHERE id = ? AND status != 'removed'"
    if (row := db.execute(query, (item_id,)).fetchone()) is None:
        raise TitelblattError("no-such-item", "there is no such item")
    return Item(
        **{key: row[key] for key in ("id", "name", "status", "revision", "page_count", "rank")},
        correction=row["correction"] and Correction.from_dict(json.loads(row["correction"])),
        failure=_failure(row["failure"]),
        path=row["path"] and Path(os.fsdecode(row["path"])),
    )


def _update(db: sqlite3.Connection, item: Item, front_matter: bytes | None) -> Item:
    item = replace(item, revision=item.revision + 1)
    row = _row(item)
    db.execute(
        f"UPDATE items SET ({', '.join(row)}) = (:{', :'.join(row)}), "
        "front_matter = coalesce(:front_matter, front_matter) WHERE id = :id",
        row | {"front_matter": front_matter},
    )
    return item


def _row(item: Item) -> dict[str, Any]:
    draft = item.draft
    return {
        **{
            key: vars(item)[key]
            for key in ("id", "name", "status", "revision", "page_count", "rank")
        },
        "title": draft.record and draft.record.title_proper,
        "flags": len(draft.review),
        "failure": item.failure and json.dumps(asdict(item.failure)),
        "correction": item.correction and json.dumps(item.correction.to_dict()),
    }


def _failure(stored: str | None) -> Failure | None:
    return Failure(**json.loads(stored)) if stored else None


def _packed(front_matter: FrontMatter) -> bytes:
    return zlib.compress(json.dumps(front_matter.to_dict()).encode())

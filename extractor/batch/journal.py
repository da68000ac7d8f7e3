"""What has been drafted so far. SQLite keeps it whole through any crash, and out of memory."""

from __future__ import annotations

import json
import os
import random
import sqlite3
import time
import zlib
from collections.abc import Collection, Iterable, Iterator
from pathlib import Path

from extractor.batch.summary import urgency
from extractor.errors import UsageError
from extractor.formats.drafts import json_line
from extractor.record import Draft

# Paths are bytes, since a file name need not be UTF-8. `path` is absolute, `source` as given.
_SCHEMA = """
CREATE TABLE IF NOT EXISTS drafts (
    path BLOB PRIMARY KEY, stamp TEXT NOT NULL, failure TEXT, urgency REAL, draft BLOB NOT NULL);
DROP TABLE IF EXISTS inputs;
CREATE TABLE inputs (
    position INTEGER PRIMARY KEY, path BLOB UNIQUE, source BLOB, stamp TEXT, done INTEGER);
"""
_OF_THIS_RUN = "FROM inputs JOIN drafts USING (path)"


class Journal:
    """While it is open, no other process can open it; the lock ends with the process."""

    def __init__(self, path: Path) -> None:
        self.was_damaged = False
        try:
            self._db = _open(path)
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError:  # as after an interrupted copy; it can all be made again
            self.was_damaged = True
            path.unlink()
            self._db = _open(path)

    def close(self) -> None:
        self._db.close()

    def plan(self, inputs: Iterable[tuple[Path, str]], retry: Collection[str] | None) -> None:
        """Note the inputs with their stamps; reopen failures with a code in `retry` (None: any)."""
        with self._db:
            for source, stamp in inputs:
                path = _key(source)
                query = "SELECT failure, draft FROM drafts WHERE path = ? AND stamp = ?"
                failure, blob = self._db.execute(query, (path, stamp)).fetchone() or (None, b"")
                again = failure is not None and (retry is None or failure in retry)
                self._db.execute(
                    "INSERT OR IGNORE INTO inputs VALUES (NULL, ?, ?, ?, ?)",
                    (path, os.fsencode(source), stamp, not again and _is_whole(blob)),
                )

    def counts(self) -> tuple[int, int]:
        """How many inputs there are, and how many of them an earlier run has done."""
        total, done = self._db.execute("SELECT count(*), total(done) FROM inputs").fetchone()
        return total, int(done)

    def open_inputs(self) -> Iterator[Path]:
        # In pages, because a query that stays open would let the write-ahead log grow.
        query = "SELECT position, source FROM inputs WHERE position > ? AND NOT done ORDER BY 1"
        last = 0
        while rows := self._db.execute(f"{query} LIMIT 500", (last,)).fetchall():
            last = rows[-1][0]
            yield from (Path(os.fsdecode(source)) for _, source in rows)

    def save(self, draft: Draft) -> None:
        failure = draft.error.code if draft.error else None
        with self._db:
            self._db.execute(
                "REPLACE INTO drafts SELECT path, stamp, ?, ?, ? FROM inputs WHERE path = ?",
                (failure, urgency(draft), zlib.compress(json_line(draft)), _key(draft.source)),
            )

    def drafts(self) -> Iterator[Draft]:
        return self._select("ORDER BY position")

    def failures(self) -> Iterator[Draft]:
        return self._select("WHERE failure IS NOT NULL ORDER BY position")

    def doubtful(self) -> Iterator[Draft]:
        return self._select("WHERE urgency > 0 ORDER BY urgency DESC, position")

    def _select(self, clauses: str) -> Iterator[Draft]:
        for source, blob in self._db.execute(f"SELECT source, draft {_OF_THIS_RUN} {clauses}"):
            data = json.loads(zlib.decompress(blob))
            yield Draft.from_dict(data | {"source": os.fsdecode(source)})


def _open(path: Path) -> sqlite3.Connection:
    for _ in range(4):
        db = sqlite3.connect(path, timeout=0)
        try:
            # With an exclusive lock the log needs no shared memory, and so works on NFS.
            db.execute("PRAGMA locking_mode = EXCLUSIVE")
            db.execute("PRAGMA journal_mode = WAL")
            db.execute("PRAGMA synchronous = NORMAL")
            if db.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
                raise sqlite3.DatabaseError("the journal is damaged")
            db.executescript(_SCHEMA)
        except sqlite3.Error as error:
            db.close()
            if getattr(error, "sqlite_errorcode", None) != sqlite3.SQLITE_BUSY:
                raise
            time.sleep(random.uniform(0.02, 0.2))  # two that start at once can block each other
        else:
            return db
    message = f"another batch is running in {path.parent}; wait for it or choose another --out"
    raise UsageError("batch-running", message)


def _key(source: Path | str) -> bytes:
    return os.fsencode(os.path.abspath(source))  # noqa: PTH100 - two links stay two inputs


def _is_whole(blob: bytes) -> bool:
    try:
        return bool(zlib.decompress(blob))  # which tests a checksum
    except zlib.error:
        return False

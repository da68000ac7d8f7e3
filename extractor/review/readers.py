"""Files are read in worker processes, so that none can block, hang or crash the server."""

from __future__ import annotations

import json
import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, replace

from extractor.batch.workers import Submit, job_for, local_workers
from extractor.errors import InputError, TitelblattError
from extractor.options import Options
from extractor.record import Draft, Failure
from extractor.review.correction import Correction
from extractor.review.intake import source_of
from extractor.review.item import Item, new_id
from extractor.review.reading import Reading, Task, carry_out
from extractor.review.store import Store

_WORKERS = 2  # uploads take one at a time, which leaves one for the page that somebody waits for
_RETRY_SECONDS = 5


class Readers:
    def __init__(self, store: Store, submit: Submit) -> None:
        self._store = store
        self._submit = submit
        self._wake = threading.Event()
        self._stopped = False

    def read(
        self, item: Item, title_page: int | None = None, only_page: int | None = None
    ) -> Reading:
        """Raises InputError if the item's file cannot be read."""
        task = Task(str(source_of(self._store, item)), title_page, only_page)
        task_file = self._store.files(item.id) / f".task-{new_id()}"
        task_file.parent.mkdir(parents=True, exist_ok=True)
        task_file.write_text(json.dumps(task))
        try:
            answer = self._submit(task_file).result()
        finally:
            task_file.unlink(missing_ok=True)
        if isinstance(answer, Reading):
            return answer
        assert answer.error
        raise InputError(answer.error.code, answer.error.message)

    def wake(self) -> None:
        self._wake.set()

    def stop(self) -> None:
        self._stopped = True
        self._wake.set()

    def work(self) -> None:
        """Draft the waiting uploads, those of an earlier run included, until stopped."""
        while not self._stopped:
            self._wake.clear()
            try:
                if waiting := self._store.summaries(["waiting"], limit=1):
                    self._draft(self._store.get(waiting[0].id))
                else:
                    self._wake.wait()
            except TitelblattError:
                continue  # the item was removed meanwhile
            except Exception:  # such as a full disk, which may pass
                if not self._stopped:
                    logging.getLogger(__name__).exception("an upload could not be drafted")
                    self._wake.wait(_RETRY_SECONDS)

    def _draft(self, item: Item) -> None:
        try:
            reading = self.read(item)
        except TitelblattError as error:
            if not self._stopped:  # else the worker was ended, and the item waits for the next run
                failure = Failure(error.code, error.message)
                self._store.save(replace(item, status="failed", failure=failure))
            return
        correction = Correction.of(draft_of(reading, item))
        drafted = replace(item, status="open", correction=correction, page_count=reading.page_count)
        self._store.save(drafted, reading.front_matter)


def draft_of(reading: Reading, item: Item) -> Draft:
    draft = Draft(**{field.name: getattr(reading, field.name) for field in fields(Draft)})
    return replace(draft, source=item.name)


@contextmanager
def running_readers(store: Store, options: Options) -> Iterator[Readers]:
    with local_workers(job_for(options, carry_out), _WORKERS) as submit:
        readers = Readers(store, submit)
        threading.Thread(target=readers.work, daemon=True).start()
        try:
            yield readers
        finally:
            readers.stop()

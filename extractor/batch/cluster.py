"""The same job on a Dask cluster, whose nodes see the inputs under the same paths."""

from __future__ import annotations

import logging
import threading
import uuid
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from extractor.batch.child import Job
from extractor.batch.process import Worker
from extractor.batch.workers import Submit
from extractor.errors import MissingPartError, TitelblattError, UsageError
from extractor.record import Draft, Failure

AHEAD = 4096  # tasks with the scheduler at a time: enough for two thousand cores
_CONNECT_SECONDS = 15
_own = threading.local()


@contextmanager
def cluster_workers(job: Job, address: str, note: Callable[[str], None]) -> Iterator[Submit]:
    run = uuid.uuid4().hex
    with _connect(address) as client:
        if not client.nthreads():
            note(f"waiting for workers to join {address}")

        def submit(path: Path) -> Future[Draft]:
            result: Future[Draft] = Future()
            try:
                task = client.submit(_draft_on_node, run, job, path, pure=False)
            except (
                Exception
            ) as error:  # Dask raises a plain Exception once it has lost its scheduler
                raise _lost(error) from error
            # The callback holds the task, which Dask forgets as soon as nobody does.
            task.add_done_callback(partial(_settle, result, path))
            return result

        yield submit


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError as error:
        message = "--scheduler needs Dask: pip install '.[dask]'"
        raise MissingPartError("missing-package", message) from error
    # The client logs a traceback for a lost scheduler, which _lost reports in one line.
    logging.getLogger("distributed.client").setLevel(logging.CRITICAL)
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        message = f"no Dask scheduler answers at {address}: {error}"
        raise UsageError("no-scheduler", message) from error


def _settle(result: Future[Draft], path: Path, task: Any) -> None:
    from distributed import KilledWorker

    try:
        result.set_result(task.result())
    except KilledWorker:
        failure = Failure("worker-crashed", "every Dask worker that took this file died")
        result.set_result(Draft(str(path), error=failure))
    except TitelblattError as error:
        result.set_exception(error)
    except BaseException as error:  # also CancelledError; unsettled, the batch would wait for ever
        result.set_exception(_lost(error))


def _lost(error: BaseException) -> TitelblattError:
    cause = " ".join(f"{type(error).__name__}: {error}".split())
    return UsageError("cluster-lost", f"the cluster failed ({cause}); the same command resumes")


def _draft_on_node(run: str, job: Job, path: Path) -> Draft:
    """Each thread of a Dask worker drives a process of its own, as in a local run.

    A thread can neither be stopped when it hangs nor share PDFium with another.
    """
    if getattr(_own, "run", None) != run:  # another run may have another model in the same place
        if hasattr(_own, "worker"):
            _own.worker.close()
        _own.run, _own.worker = run, Worker(job)
    draft: Draft = _own.worker.draft(path)
    return draft

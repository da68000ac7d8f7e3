"""Spread inputs over worker processes, with a bounded number of them under way."""

from __future__ import annotations

import math
import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from queue import LifoQueue, SimpleQueue

from extractor.batch.child import Drafter, Job
from extractor.batch.process import Worker
from extractor.options import Options
from extractor.reading.limits import MAX_SECONDS
from extractor.record import Draft

Submit = Callable[[Path], "Future[Draft]"]

# Readers keep MAX_SECONDS themselves where they can; the rest is for loading the models.
SECONDS_PER_INPUT = MAX_SECONDS + 15
AHEAD_PER_WORKER = 32


def draft_in_pipeline(path: Path, options: Options) -> Draft:
    from extractor.pipeline import draft_or_failure  # only the workers pay for this import

    return draft_or_failure(path, options)


def job_for(
    options: Options, drafter: Drafter = draft_in_pipeline, seconds: float = SECONDS_PER_INPUT
) -> Job:
    return Job(options, drafter, seconds, Path.cwd())


def draft_all(paths: Iterable[Path], options: Options, jobs: int) -> Iterator[Draft]:
    """A draft for each path, in their order. A file that hangs or crashes yields a failed one."""
    with local_workers(job_for(options), jobs) as submit:
        yield from in_order(submit, paths, AHEAD_PER_WORKER * jobs)


@contextmanager
def local_workers(job: Job, count: int) -> Iterator[Submit]:
    workers = [Worker(job) for _ in range(count)]  # each starts its process when first needed
    idle: LifoQueue[Worker] = LifoQueue()
    for worker in workers:
        idle.put(worker)

    def draft(path: Path) -> Draft:
        worker = idle.get()
        try:
            return worker.draft(path)
        finally:
            idle.put(worker)

    with ThreadPoolExecutor(count) as threads:
        try:
            yield lambda path: threads.submit(draft, path)
        finally:
            threads.shutdown(wait=False, cancel_futures=True)
            for worker in workers:
                worker.close()


def in_order(submit: Submit, paths: Iterable[Path], ahead: int) -> Iterator[Draft]:
    waiting: deque[Future[Draft]] = deque()
    for path in paths:
        waiting.append(submit(path))
        while waiting and (len(waiting) >= ahead or waiting[0].done()):
            yield waiting.popleft().result()
    while waiting:
        yield waiting.popleft().result()


def as_finished(submit: Submit, paths: Iterable[Path], ahead: int) -> Iterator[Draft]:
    """In any order, so that a slow file holds up no other."""
    finished: SimpleQueue[Future[Draft]] = SimpleQueue()
    waiting = 0
    for path in paths:
        submit(path).add_done_callback(finished.put)
        waiting += 1
        while waiting >= ahead or not finished.empty():
            yield finished.get().result()
            waiting -= 1
    for _ in range(waiting):
        yield finished.get().result()


def usable_cores() -> int:
    """The cores that Slurm, taskset or a container's quota leave to this process."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    with suppress(OSError, ValueError):  # the quota reads "max" where there is none
        quota, period = Path("/sys/fs/cgroup/cpu.max").read_text().split()
        return min(cores or 1, math.ceil(int(quota) / int(period)))
    return cores or 1

"""A batch from start to end: list the inputs, draft those that are open, write the files."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from dataclasses import dataclass, field
from pathlib import Path

from extractor import formats
from extractor.batch import cluster, folder, workers
from extractor.batch.child import Job
from extractor.batch.journal import Journal
from extractor.batch.listing import input_stamp, method_stamp
from extractor.batch.progress import Progress
from extractor.batch.summary import Tally, failure_line, summary_lines
from extractor.errors import UsageError
from extractor.settings import Settings

# These say more about the machine than about the file, and trying again costs little.
PASSING_FAILURES = ("worker-crashed", "system-error", "unreadable", "unreadable-file")


@dataclass(frozen=True)
class Batch:
    out: Path
    job: Job
    formats: tuple[str, ...] = ()  # besides jsonl
    settings: Settings = field(default_factory=Settings)
    jobs: int = 1
    scheduler: str | None = None
    retry_failed: bool = False


def run_batch(batch: Batch, paths: Iterable[Path], progress: Progress) -> Tally:
    try:
        batch.out.mkdir(parents=True, exist_ok=True)
        folder.check_usable(batch.out)
        with closing(Journal(batch.out / folder.JOURNAL)) as journal:
            _plan(batch, paths, journal, progress)
            _draft(batch, journal, progress)
            return _write_files(batch, journal)
    except (OSError, sqlite3.Error) as error:
        cause = getattr(error, "strerror", None) or error
        message = (
            f"cannot write to {batch.out}: {cause}; once that is mended, the same command resumes"
        )
        raise UsageError("cannot-write", message) from error


def _plan(batch: Batch, paths: Iterable[Path], journal: Journal, progress: Progress) -> None:
    if journal.was_damaged:
        progress.note("the journal was damaged, so every input is drafted again")
    if not (batch.out / folder.MANIFEST).exists():
        folder.write_manifest(batch.out, batch.job.folder)
    method = method_stamp(batch.job.options)
    stamped = ((path, method + input_stamp(path)) for path in paths if not folder.is_output(path))
    journal.plan(stamped, None if batch.retry_failed else PASSING_FAILURES)
    total, done = journal.counts()
    if not total:
        raise UsageError("no-input", "there are no files to draft")
    if done:
        progress.note(f"resuming: {done:,} of {total:,} inputs are done")
    progress.begin(total, done)


def _draft(batch: Batch, journal: Journal, progress: Progress) -> None:
    if batch.scheduler:
        pool = cluster.cluster_workers(batch.job, batch.scheduler, progress.note)
        ahead = cluster.AHEAD
    else:
        pool, ahead = workers.local_workers(batch.job, batch.jobs), 2 * batch.jobs
    with pool as submit:
        for draft in workers.as_finished(submit, journal.open_inputs(), ahead):
            journal.save(draft)
            if draft.error:
                progress.note(failure_line(draft))
            progress.advance()


def _write_files(batch: Batch, journal: Journal) -> Tally:
    for name, file_name in folder.OUTPUTS.items():
        path = batch.out / file_name
        # A format that an earlier run asked for is written too, so that no file is stale.
        if name == "jsonl" or name in batch.formats or path.exists():
            with folder.replacing(path) as out:
                formats.write(journal.drafts(), name, out, batch.settings)
    folder.write_manifest(batch.out, batch.job.folder)
    tally = Tally()
    for draft in journal.drafts():
        tally.add(draft)
    with folder.replacing(batch.out / folder.SUMMARY) as out:
        for line in summary_lines(tally, journal.failures(), journal.doubtful()):
            out.write(f"{line}\n".encode())
    return tally

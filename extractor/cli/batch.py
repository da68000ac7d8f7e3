"""`titelblatt batch`: draft many files into a folder."""

from __future__ import annotations

import argparse
import sys
from itertools import chain
from pathlib import Path

from extractor.cli.inputs import add_input_options, input_paths, options_from, positive
from extractor.cli.settings import add_settings_options, settings_from
from extractor.errors import UsageError
from extractor.formats import FORMATS


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("paths", nargs="*", type=Path, metavar="PATH", help="files, or folders to walk")
    add("--list", type=Path, metavar="FILE", help="a file with one path per line; - reads stdin")
    add("--out", type=Path, required=True, metavar="DIR", help="the folder for all results")
    add(
        "--format",
        action="append",
        choices=list(FORMATS),
        default=[],
        help="write this format besides drafts.jsonl; may be repeated",
    )
    add("--jobs", type=positive, metavar="N", help="worker processes (default: all cores)")
    add("--scheduler", metavar="ADDRESS", help="draft on this Dask cluster")
    add("--retry-failed", action="store_true", help="try every input again that has failed")
    add_input_options(parser)
    add_settings_options(parser)


def run(args: argparse.Namespace) -> int:
    from extractor.batch.folder import SUMMARY
    from extractor.batch.listing import listed_paths
    from extractor.batch.progress import Progress
    from extractor.batch.run import Batch, run_batch
    from extractor.batch.workers import job_for, usable_cores

    if not args.paths and args.list is None:
        raise UsageError("no-input", "name files or folders, or give --list")
    batch = Batch(
        out=args.out,
        job=job_for(options_from(args)),
        formats=tuple(args.format),
        settings=settings_from(args),
        jobs=args.jobs or usable_cores(),
        scheduler=args.scheduler,
        retry_failed=args.retry_failed,
    )
    named = chain(args.paths, listed_paths(args.list) if args.list else ())
    progress = Progress(sys.stderr)
    tally = run_batch(batch, input_paths(named, args.book), progress)
    failed = tally.failures.total()
    progress.note(
        f"{tally.inputs - failed:,} drafted, {tally.doubtful:,} of them to review, "
        f"{failed:,} failed; see {args.out / SUMMARY}"
    )
    return 1 if failed else 0

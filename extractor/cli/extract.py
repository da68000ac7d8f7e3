"""`titelblatt extract`: draft a record for each file."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from extractor.cli import inputs
from extractor.errors import InputError, UsageError
from extractor.record import Draft


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", type=Path, metavar="PATH", help="files or folders")
    inputs.add_output_options(parser)
    parser.add_argument(
        "--explain", action="store_true", help="show printed form, result and rules side by side"
    )
    inputs.add_input_options(parser)
    parser.add_argument("--jobs", type=inputs.positive, default=1, metavar="N", help="processes")


def run(args: argparse.Namespace) -> int:
    from extractor.batch.workers import draft_all
    from extractor.formats.explanation import write_explanations

    if args.explain and args.format != "isbd":
        raise UsageError(
            "bad-option", "--explain is a display; json and jsonl hold the same evidence"
        )
    paths = list(inputs.input_paths(args.paths, args.book))
    if not paths:
        raise InputError("no-input", f"no files in {', '.join(map(str, args.paths))}")
    if args.output and args.output.resolve() in (path.resolve() for path in args.paths):
        raise UsageError("bad-option", f"the output would overwrite the input {args.output}")
    failed: list[Draft] = []
    drafts = draft_all(paths, inputs.options_from(args), min(args.jobs, len(paths)))
    # The displays show each warning beside its record.
    drafts = _reported(drafts, failed, warn=args.format != "isbd" or args.output is not None)
    if args.explain:
        with inputs.opened_output(args.output) as out:
            write_explanations(drafts, out)
    else:
        inputs.write_output(drafts, args)
    return 1 if failed else 0


def _reported(drafts: Iterable[Draft], failed: list[Draft], warn: bool) -> Iterator[Draft]:
    for draft in drafts:
        if draft.error:
            failed.append(draft)
            print(
                f"titelblatt: {draft.source}: {draft.error.message} [{draft.error.code}]",
                file=sys.stderr,
            )
        for warning in draft.warnings if warn else ():
            print(f"titelblatt: {draft.source}: warning: {warning}", file=sys.stderr)
        yield draft

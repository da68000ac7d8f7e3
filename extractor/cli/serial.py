"""`titelblatt serial`: one record from several issues of a serial."""

from __future__ import annotations

import argparse
import sys
from dataclasses import replace
from pathlib import Path

from extractor.cli import inputs
from extractor.cli.stored import drafts_in
from extractor.errors import InputError, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("issues", nargs="+", type=Path, metavar="ISSUE", help="files, folders or stored drafts")
    add("--ceased", action="store_true", help="nothing appeared after the latest issue given")
    add("--closed", action="store_true", help="the run has ended, as by a change of title")
    add(
        "--first-known",
        action=argparse.BooleanOptionalAction,
        help="the earliest issue given is the first (default: judge by its number)",
    )
    add(
        "--last-known",
        action=argparse.BooleanOptionalAction,
        default=True,
        help="the latest issue given is the last of a run that has ended (default: yes)",
    )
    add("--complete", action="store_true", help="these are all the issues; note the gaps")
    inputs.add_output_options(parser)
    inputs.add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    from extractor.rules.serials.record import Knowledge, serial_drafts

    if args.mode not in (None, "serial"):
        raise UsageError("bad-option", f"issues of a serial cannot be read as {args.mode}")
    paths = list(inputs.input_paths(args.issues, args.book))
    if args.output and args.output.resolve() in (path.resolve() for path in paths):
        raise UsageError("bad-option", f"the output would overwrite the input {args.output}")
    options = replace(inputs.options_from(args), mode="serial")
    drafts = [draft for path in paths for draft in drafts_in(path, options)]
    failures = [f"{d.source}: {d.error.message} [{d.error.code}]" for d in drafts if d.error]
    for failure in failures:
        print(f"titelblatt: {failure}", file=sys.stderr)
    known = Knowledge(args.ceased, args.closed, args.first_known, args.last_known, args.complete)
    records = serial_drafts(drafts, known, options.language)
    if not records:
        raise InputError("no-input", "no issue could be read")
    for record in records:
        for warning in record.warnings if args.format != "isbd" or args.output else ():
            print(f"titelblatt: warning: {warning}", file=sys.stderr)
        record.warnings += [f"left out: {failure}" for failure in failures]
    inputs.write_output(records, args)
    return 1 if failures else 0

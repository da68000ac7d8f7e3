"""`titelblatt evaluate`: measure one model, or two side by side."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from extractor import shipped
from extractor.cli.inputs import opened_output
from extractor.errors import UsageError
from extractor.options import Options


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "items",
        type=Path,
        metavar="SET",
        help="a labelled set, corrected drafts or a review folder",
    )
    add("--split", help="only the items of this split")
    add("--model", type=Path, metavar="DIR", help="default: the shipped model")
    add(
        "--against",
        type=Path,
        nargs="?",
        const=shipped.MODEL,
        metavar="DIR",
        help="show a second model beside it (without DIR: the shipped one)",
    )
    add("--errors", action="store_true", help="list every value that is not exact")
    add("--html", type=Path, metavar="FILE", help="also write a report with the pages drawn")


def run(args: argparse.Namespace) -> int:
    from extractor.training.corpora.corrected import read_corrected
    from extractor.training.evaluation import error_lines, figure_rows, try_models
    from extractor.training.report import html_report

    items = [item for item in read_corrected(args.items) if args.split in (None, item.split)]
    if not items:
        raise UsageError("bad-option", f"{args.items} has no items in the split {args.split!r}")
    folders = [args.model or shipped.MODEL, *([args.against] if args.against else [])]
    names = ["shipped" if folder == shipped.MODEL else str(folder) for folder in folders]
    trials = []
    for done, item in enumerate(items, 1):
        trials.append(try_models(item, [Options(model=f) for f in folders], bool(args.html)))
        if sys.stderr.isatty():
            print(
                f"{done} of {len(items)}", end="\n" if done == len(items) else "\r", file=sys.stderr
            )

    for index, name in enumerate(names) if args.errors else ():
        lines = (line for trial in trials for line in error_lines(trial.outcomes[index]))
        print(f"Errors of {name}", *lines, "", sep="\n")
    print("Model:", " | ".join(names))
    for first, *cells in figure_rows(trials):
        print(f"{first:24}" + "".join(f"{cell:>{6 + 5 * len(names)}}" for cell in cells))
    if args.html:
        with opened_output(args.html) as out:
            out.write(html_report(trials, names).encode(errors="replace"))
    failed = [trial.outcomes[0] for trial in trials if trial.outcomes[0].draft.error]
    for outcome in failed:
        print("titelblatt:", *error_lines(outcome), file=sys.stderr)
    return 1 if failed else 0

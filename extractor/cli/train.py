"""`titelblatt train`: build a model."""

from __future__ import annotations

import argparse
import sys
import tempfile
import time
from pathlib import Path

from extractor import shipped
from extractor.cli.inputs import positive
from extractor.errors import UsageError

_DATA = {
    "--pages": "further pages in the training markup: a file or a folder",
    "--records": "catalogue records: MARCXML, ISO 2709 or JSON Lines",
    "--tei": "TEI with titlePage markup: one file, or JSON Lines",
    "--corrected": "corrected drafts, a labelled set, or the review page's data folder",
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--out", type=Path, required=True, metavar="DIR", help="the folder for the model")
    for flag, summary in _DATA.items():
        add(flag, type=Path, nargs="+", action="extend", default=[], metavar="PATH", help=summary)
    add(
        "--base",
        type=Path,
        nargs="?",
        const=shipped.MODEL,
        metavar="DIR",
        help="build on this model (without DIR: on the shipped one)",
    )
    add(
        "--data",
        type=Path,
        default=shipped.TRAINING_DATA / "pages",
        metavar="PATH",
        help="use these pages in place of the shipped training data",
    )
    add("--seed", type=int, default=0, help="default: 0")
    add("--variants", type=positive, metavar="N", help="settings of each page; fewer are quicker")


def run(args: argparse.Namespace) -> int:
    from extractor.tagging.model import load_model, save_model
    from extractor.training.recipe import Recipe, train

    if not 0 <= args.seed < 2**32:
        raise UsageError("bad-option", f"the seed must be from 0 to {2**32 - 1}")
    try:  # before the work, not after it
        args.out.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=args.out).close()
    except OSError as error:
        raise UsageError("cannot-write", f"cannot write to {args.out}: {error.strerror}") from None
    started = time.monotonic()

    def progress(step: str) -> None:
        minutes, seconds = divmod(int(time.monotonic() - started), 60)
        print(f"[{minutes:2}:{seconds:02}] {step}", file=sys.stderr, flush=True)

    base = load_model(args.base) if args.base else None
    data = args.data, args.pages, args.records, args.tei, args.corrected
    model = train(Recipe(*data, base=base, seed=args.seed, variants=args.variants), progress)
    save_model(model, args.out)
    if scores := (model.card["scores"] or {}).get("all"):
        progress(f"cross-validated found F1 {scores['found F1']}, exact F1 {scores['exact F1']}")
    progress(f"saved; use it with --model {args.out}")
    return 0

"""The `titelblatt` command. A subcommand is a module with `configure(parser)` and `run(args)`."""

from __future__ import annotations

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from extractor.errors import TitelblattError

COMMANDS = {
    "extract": "draft a record for each file",
    "batch": "draft many files into a folder; resumes where it stopped",
    "serial": "make one record from several issues of a serial",
    "compare": "say whether a later title or edition needs a new description",
    "train": "build a model from labelled pages",
    "evaluate": "measure a model on a labelled set",
    "serve": "start the review page",
}


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv)
    # Pages are small: more threads only compete with the worker processes.
    for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"):
        os.environ.setdefault(variable, "1")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    args = _parser(arguments[0] if arguments else "").parse_args(arguments)
    try:
        status: int = args.run(args)
    except TitelblattError as error:
        print(f"titelblatt: {error}", file=sys.stderr)
        return error.exit_status
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as under `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status


def _parser(chosen: str) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="titelblatt", description="Draft RDA (D-A-CH) library records from title pages."
    )
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for name, summary in COMMANDS.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == chosen:  # only the chosen command pays for its imports
            module = import_module(f"{__name__}.{name}")
            module.configure(command)
            command.set_defaults(run=module.run)
    return parser

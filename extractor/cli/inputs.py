"""The options that the drafting commands share, for what goes in and what comes out."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from extractor import formats
from extractor.batch.folder import replacing
from extractor.cli.settings import add_settings_options, settings_from
from extractor.errors import UsageError
from extractor.options import MODES, Options
from extractor.record import Draft


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number from 1")
    return int(text)


def add_input_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--mode", choices=MODES, help="how to describe it (default: decide from the pages)")
    add("--title-page", type=positive, metavar="N", help="take page N as the title page")
    add("--book", action="store_true", help="a folder holds the page images of one book")
    add("--year", type=positive, help="the year of cataloguing (default: this year)")
    add("--model", type=Path, metavar="DIR", help="a model from `titelblatt train`")


def add_output_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--format", choices=list(formats.FORMATS), default="isbd", help="default: isbd")
    add("-o", "--output", type=Path, metavar="FILE", help="default: standard output")
    add_settings_options(parser)


def options_from(args: argparse.Namespace) -> Options:
    language = settings_from(args).language if hasattr(args, "config") else "ger"
    return Options(args.mode, args.year, language, args.title_page, args.model)


def input_paths(paths: Iterable[Path], book: bool) -> Iterator[Path]:
    """One path per publication: a folder stands for its files, unless it is one book."""
    from extractor.reading.folders import files_in

    for path in paths:
        if path.is_dir() and not book:
            yield from files_in(path)
        else:
            yield path


@contextmanager
def opened_output(path: Path | None) -> Iterator[BinaryIO]:
    """Standard output, or a file that replaces an older one only when it is complete."""
    if path is None:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
        return
    in_place = path.exists() and not path.is_file()  # a pipe or a device
    try:
        with path.open("wb") if in_place else replacing(path.resolve()) as out:
            yield out
    except OSError as error:
        raise UsageError("cannot-write", f"cannot write {path}: {error.strerror}") from error


def write_output(drafts: Iterable[Draft], args: argparse.Namespace) -> None:
    settings = settings_from(args)
    with opened_output(args.output) as out:
        formats.write(drafts, args.format, out, settings)

"""Inputs that may be publications or drafts that an earlier run stored."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from extractor.errors import InputError
from extractor.formats.drafts import read_drafts
from extractor.options import Options
from extractor.record import Draft, Failure

STORED_SUFFIXES = (".json", ".jsonl", ".ndjson")


def drafts_in(path: Path, options: Options) -> Iterator[Draft]:
    """What cannot be read comes as a failed draft, after those that could."""
    if path.suffix.lower() not in STORED_SUFFIXES:
        from extractor.pipeline import draft_or_failure  # stored drafts need no model

        yield draft_or_failure(path, options)
        return
    try:
        yield from read_drafts(path)
    except InputError as error:
        cause = error.message.removeprefix(str(path)).lstrip(",: ")  # the draft names its source
        yield Draft(str(path), error=Failure(error.code, cause))

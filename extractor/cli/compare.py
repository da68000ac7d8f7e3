"""`titelblatt compare`: whether a later title or edition needs a new description."""

from __future__ import annotations

import argparse
import json
import os
import re
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING

from extractor.cli import inputs
from extractor.cli.stored import drafts_in
from extractor.errors import InputError, UsageError
from extractor.formats.text import plain
from extractor.options import Options
from extractor.record import SCHEMA_VERSION, Draft, Record

if TYPE_CHECKING:
    from extractor.rules.serials.comparison import Verdict

# A mistyped file name must not be compared as if it were a title.
_FILE_NAME = re.compile(
    r"^\.{0,2}/|\.(?:pdf|jsonl?|txt|xml|jpe?g|png|tiff?|jp2|webp|heic|hocr|html?)$", re.I
)
_HEADLINES = {
    "major": "New description: major title change",
    "minor": "Same description: minor title change",
    "none": "Same description: the title has not changed",
    "edition": "New description: another edition",
    "reprint": "Same description: at most a reprint",
}


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("earlier", metavar="EARLIER", help="a file, a stored draft or a title")
    add("later", metavar="LATER", help="the same for the later issue or copy")
    add("--titles", action="store_true", help="both are titles, even if files have these names")
    add(
        "--body",
        action="append",
        default=[],
        metavar="NAME",
        help="the body that is a serial's creator; twice for the earlier and the later one",
    )
    for side in ("earlier", "later"):
        described = f"a parallel title of the {side} issue"
        add(f"--{side}-parallel", action="append", default=[], metavar="TITLE", help=described)
    add("--format", choices=("text", "json"), default="text", help="default: text")
    inputs.add_input_options(parser)


def run(args: argparse.Namespace) -> int:
    from extractor.rules.serials.comparison import compare_books, compare_serials

    options = inputs.options_from(args)
    (earlier, unsure), (later, also_unsure) = (
        _record(argument, args.titles, options) for argument in (args.earlier, args.later)
    )
    earlier.parallel_titles += args.earlier_parallel
    later.parallel_titles += args.later_parallel
    serial = "serial" in (earlier.mode_of_issuance, later.mode_of_issuance)
    if args.mode == "serial" or (serial and args.mode is None):
        verdict = compare_serials(earlier, later, args.body)
    else:
        if any(_is_title(argument, args.titles) for argument in (args.earlier, args.later)):
            earlier, later = Record(earlier.title_proper), Record(later.title_proper)
        verdict = compare_books(earlier, later)
    verdict = verdict.distrusting(unsure + also_unsure)
    print(_as_json(verdict) if args.format == "json" else _as_text(verdict))
    return 0


def _is_title(argument: str, titles: bool) -> bool:
    # Unlike Path.exists, this takes a title that is too long for a file name.
    return titles or not (os.path.lexists(argument) or _FILE_NAME.search(argument))


def _record(argument: str, titles: bool, options: Options) -> tuple[Record, list[str]]:
    """The record, and its elements that are flagged for review."""
    if _is_title(argument, titles):
        if not re.search(r"\w", argument):
            raise UsageError("empty-title", f"{argument!r} is neither a file nor a title")
        return Record(plain(argument), mode_of_issuance="serial"), []
    drafts: list[Draft] = list(drafts_in(Path(argument), options))
    if error := next((draft.error for draft in drafts if draft.error), None):
        raise InputError(error.code, f"{argument}: {error.message} [{error.code}]")
    if len(drafts) != 1:
        raise InputError("not-one-draft", f"{argument} holds {len(drafts)} drafts, not one")
    record = drafts[0].record
    if record is None or not record.title_proper:
        raise InputError("no-title", f"{argument}: no title was found to compare")
    return record, drafts[0].review


def _as_text(verdict: Verdict) -> str:
    lines = [f"{_HEADLINES[verdict.change]} [RDA {verdict.rule}]"]
    for finding in verdict.findings:
        element = finding.element.replace("_", " ").capitalize()
        check = " - check this" if finding.doubtful else ""
        lines += [
            f"{element}: {plain(finding.reason)} [RDA {finding.rule}]{check}",
            f"  earlier: {plain(finding.earlier) or '(none)'}",
            f"  later:   {plain(finding.later) or '(none)'}",
        ]
    return "\n".join(lines)


def _as_json(verdict: Verdict) -> str:
    decided = {"new_description": verdict.new_description, "doubtful": verdict.doubtful}
    data = {"schema_version": SCHEMA_VERSION, **decided, **asdict(verdict)}
    return json.dumps(data, ensure_ascii=False, indent=2)

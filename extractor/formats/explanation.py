"""Show how each value came about: printed form, result and rules side by side."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable
from itertools import zip_longest
from typing import BinaryIO

from extractor.formats.text import joined, plain
from extractor.record import Draft, Evidence

_COLUMNS = {"Element": 18, "Printed": 32, "Recorded": 32, "Rules": 14}  # with their widths


def write_explanations(drafts: Iterable[Draft], out: BinaryIO) -> None:
    for draft in drafts:
        if draft.record is not None:
            out.write(f"{explain(draft)}\n".encode())


def explain(draft: Draft) -> str:
    lines = [f"# {plain(draft.source)}", *_row(_COLUMNS), *_row("-" * w for w in _COLUMNS.values())]
    for evidence in draft.evidence:
        lines += _row(_cells(evidence, evidence.element in draft.review))
        if evidence.doubt:
            lines.append(f"  ! {plain(evidence.doubt)}")
    shown = {evidence.element for evidence in draft.evidence}
    for element in draft.review:
        if element not in shown:
            lines += _row([f"{element.replace('_', ' ')} !", "(not found)", "", ""])
    lines += [f"! Warning: {plain(warning)}" for warning in draft.warnings]
    return "\n".join(lines) + "\n"


def _cells(evidence: Evidence, flagged: bool) -> list[str]:
    element = evidence.element.replace("_", " ") + (" !" if flagged else "")
    origin = joined(
        ", ", f"p. {evidence.page}" if evidence.page else "", f"{evidence.confidence:.0%}"
    )
    printed = evidence.printed or "(supplied)"
    return [f"{element}\n({origin})", printed, evidence.value, ", ".join(evidence.rules)]


def _row(cells: Iterable[str]) -> list[str]:
    """A cell keeps its own line breaks, since those of the page explain many a result."""
    widths = _COLUMNS.values()
    columns = [
        [part for line in cell.split("\n") for part in textwrap.wrap(plain(line), width)]
        for cell, width in zip(cells, widths, strict=True)
    ]
    return [
        "  ".join(map(str.ljust, parts, widths)).rstrip()
        for parts in zip_longest(*columns, fillvalue="")
    ]

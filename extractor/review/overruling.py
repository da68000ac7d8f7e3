"""Where the rules would not put selected words in the chosen element, the cataloguer wins."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from typing import Any

from extractor.options import Options
from extractor.page import Word, enclosing
from extractor.record import Evidence
from extractor.review.correction import Correction
from extractor.sources import FrontMatter, Label, Span


def with_entry(
    correction: Correction, element: str, span: Span, front_matter: FrontMatter, options: Options
) -> Correction:
    """The span's words as a value of the element. They take the place of supplied values."""
    entry = Evidence(element, _written(span, front_matter, options), span.printed)
    entry.page, entry.boxes = span.page.number, span.boxes
    value: Any = entry.value
    if isinstance(present := getattr(correction.record, element), list):
        value = [*(text for text in present if text != value and text[0] != "["), value]
    correction = correction.with_record(replace(correction.record, **{element: value}))
    return replace(correction, entries=(*correction.entries, entry))


def without_entries(correction: Correction, page: int, words: Collection[Word]) -> Correction:
    """An entry goes when any of its words is given away again."""

    def is_touched(entry: Evidence) -> bool:
        inside = (enclosing([box, word.box]) == box for box in entry.boxes for word in words)
        return entry.page == page and any(inside)

    record = correction.record
    for entry in filter(is_touched, correction.entries):
        value: Any = getattr(record, entry.element)
        proposed = getattr(correction.proposed, entry.element)
        if isinstance(value, list):
            value = [text for text in value if text != entry.value] or proposed
        elif value == entry.value:
            value = proposed
        record = replace(record, **{entry.element: value})
    entries = tuple(entry for entry in correction.entries if not is_touched(entry))
    return replace(correction, record=record, entries=entries)


def _written(span: Span, front_matter: FrontMatter, options: Options) -> str:
    """The rules still settle punctuation and capitals."""
    from extractor.rules.capitalisation import Kind
    from extractor.rules.item import Item
    from extractor.rules.transcription.lines import run_on, unbroken_lines

    kinds = {
        Label.SUBTITLE: Kind.CONTINUATION,
        Label.RESPONSIBILITY: Kind.RESPONSIBILITY,
        Label.PLACE: Kind.NAME,
        Label.PUBLISHER: Kind.NAME,
    }
    printed = run_on(unbroken_lines(span.printed))
    return Item(front_matter, options).write(printed, kinds.get(span.label, Kind.TITLE))

"""Series statements (RDA 2.12)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from rapidfuzz import fuzz

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.numbering import part_designation
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import letters
from extractor.rules.transcription.sections import SECTION, section_titles, split_at_section
from extractor.rules.transcription.title_lines import one_title
from extractor.sources import Label, PageKind

ISSUE = Cue("issuance", "issue")
VOLUME = Cue("issuance", "volume")

SAME_TITLE = 85  # similarity in per cent
_SOURCES = (PageKind.TITLE, PageKind.SERIES, PageKind.HALF_TITLE, PageKind.IMPRINT, PageKind.COVER)


def series(item: Item, record: Record) -> Iterator[Entry]:
    pages = sorted(item.by_source(Label.SERIES), key=lambda pieces: _rank(pieces[0]))
    for pieces in pages[:1]:
        for title, *subseries in _with_subseries(_distinct(pieces)):
            if letters(title.text) != letters(record.title_proper or ""):
                yield _entry(item, title, subseries)


def _rank(piece: Piece) -> int:
    kind = piece.source.kind
    return _SOURCES.index(kind) if kind in _SOURCES else len(_SOURCES)


def _distinct(pieces: list[Piece]) -> list[Piece]:
    """Beside the title page, a further series needs a number: the rest is advertising."""
    kept = [p for i, p in enumerate(pieces) if not any(_same(p, other) for other in pieces[:i])]
    if kept[0].on_title_page or len(kept) == 1:
        return kept
    numbers = [span.stretches[0].line for span in kept[0].source.labelled(Label.SERIES_NUMBER)]
    numbered = [p for p in kept[1:] if any(0 <= line - p.end.line <= 1 for line in numbers)]
    return [kept[0], *numbered]


def _same(first: Piece, second: Piece) -> bool:
    return fuzz.ratio(letters(first.text), letters(second.text)) >= SAME_TITLE


def _with_subseries(pieces: list[Piece]) -> list[list[Piece]]:
    groups: list[list[Piece]] = []
    for piece in pieces:
        designated = SECTION.opens(piece.text) and split_at_section(["x", piece.lines[0]])[1]
        if groups and designated:
            groups[-1].append(piece)
        else:
            groups.append([piece])
    return groups


def _entry(item: Item, title: Piece, subseries: list[Piece]) -> Entry:
    numbers = _numbers(item, [title, *subseries])
    if not numbers and (end := re.search(_number_at_end(), title.printed)):
        numbers = [title.reading(end[1])]
        title = title.reading(title.printed[: end.start()])
    lines, section_lines = split_at_section(title.lines)
    pieces = [title, *subseries, *numbers]
    entry = item.transcribed("series", one_title(item, lines)[0], Kind.TITLE, pieces, ["2.12.2"])
    sections = section_titles(item, [section_lines, *(piece.lines for piece in subseries)])
    text = ". ".join([entry.text, *sections])
    rules = [*entry.rules, *["2.12.10"] * bool(sections), *["2.12.9"] * bool(numbers)]
    if number := part_designation([p.text for p in numbers], item.language, in_series=True):
        text += f" ; {number}"
    return replace(entry, value=text, rules=rules)


def _number_at_end() -> str:
    return rf"(?<=\w)[\s,;:–-]+((?:{VOLUME.regex}|{ISSUE.regex}) ?\d+|(?<=\s)\d{{1,3}})\.?$"


def _numbers(item: Item, statement: list[Piece]) -> list[Piece]:
    """The number beside this series on its page, or beside the same series on another."""
    own = {piece.start for piece in statement}
    printings = [statement[0], *(p for p in item.anywhere(Label.SERIES) if _same(p, statement[0]))]
    for printing in printings:
        titles = item.beside(printing, Label.SERIES)
        numbers = [
            number
            for number in item.beside(printing, Label.SERIES_NUMBER)
            if _owner(number, titles).start in own or _same(_owner(number, titles), printing)
        ]
        if len(numbers) <= 2 and numbers:  # more are a list of the volumes so far
            return numbers if numbers[0].touches(numbers[-1]) else numbers[:1]
    alone = item.preferred(Label.SERIES_NUMBER)
    return alone if len(alone) == 1 and not item.beside(alone[0], Label.SERIES) else []


def _owner(number: Piece, titles: list[Piece]) -> Piece:
    """The last series above the number, or else the first below it."""
    return next((title for title in reversed(titles) if title.start < number.start), titles[0])

"""Series statements (RDA 2.12)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import reduce

from rapidfuzz import fuzz

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.language import identify
from extractor.rules.numbering import part_designation
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import letters, punctuated
from extractor.rules.transcription.sections import is_section, section_titles, split_at_section
from extractor.rules.transcription.title_lines import one_title
from extractor.sources import Label, PageKind, Stretch

EDITION_WORD = Cue("editions", "bare_word")
ISSUE = Cue("issuance", "issue")
SERIES_WORD = Cue("issuance", "series")
VOLUME = Cue("issuance", "volume")

SAME_TITLE = 85  # similarity in per cent
_LISTED = re.compile(r"((?:(?:Band|Bd\.|Heft|Vol\.|Volume) )?\d{1,3})[.:)]?(?: |$)")
_SOURCES = (PageKind.TITLE, PageKind.SERIES, PageKind.HALF_TITLE, PageKind.IMPRINT, PageKind.COVER)


def series(item: Item, record: Record) -> Iterator[Entry]:
    pages = sorted(item.by_source(Label.SERIES), key=lambda pieces: _rank(pieces[0]))
    for pieces in pages[:1] or _unmarked(item):
        for title, *subseries in _with_subseries(_distinct(pieces)):
            if letters(title.text) != letters(record.title_proper or ""):
                yield _entry(item, record, title, subseries)


def _unmarked(item: Item) -> list[list[Piece]]:
    """A series word in the lines above a lone number, or at the head of a series page."""
    for number in item.preferred(Label.SERIES_NUMBER)[:1]:
        above = item.lines(number.source, Label.SERIES)[: number.start.line][-2:]
        titles = item.beside(number, Label.TITLE, Label.SUBTITLE)
        codes = item.beside(number, Label.IDENTIFIER)
        above = [line for line in above if all(map(line.distance, codes))]
        for index, line in enumerate(above):
            whole = reduce(Piece.joined, above[index:])
            if SERIES_WORD.search(line.text) and all(map(whole.distance, titles)):
                return [[whole]]
    for source in item.sources:
        head = item.lines(source, Label.SERIES)[:1] if source.kind is PageKind.SERIES else []
        if head and _number_after(item, head[0]):
            return [head]
    return []


def _number_after(item: Item, title: Piece) -> list[Piece]:
    """The number that follows the series' title where a cover or verso repeats it."""
    pattern = rf"(?i){re.escape(title.text)}[ ,;]+((?:\w+\.? )?\d{{1,3}})(?:\)|$)"
    pages = (s for s in item.sources if s.kind in _SOURCES and s.kind is not PageKind.SERIES)
    return list(item.matching(pattern, Label.SERIES_NUMBER, pages))[:1]


def _rank(piece: Piece) -> int:
    kind = piece.source.kind
    return _SOURCES.index(kind) if kind in _SOURCES else len(_SOURCES)


def _distinct(pieces: list[Piece]) -> list[Piece]:
    """Beside the title page, a further series needs a number: the rest is advertising."""
    kept: list[Piece] = []
    for piece in pieces:
        if kept and kept[-1].touches(piece) and _is_translation(kept[-1], piece):
            kept[-1] = kept[-1].joined(piece).reading(kept[-1].printed)
        elif not any(_same(piece, other) for other in kept):
            kept.append(piece)
    if kept[0].on_title_page or len(kept) == 1:
        return kept
    numbers = [span.stretches[0].line for span in kept[0].source.labelled(Label.SERIES_NUMBER)]
    further = [
        piece
        for piece in kept[1:]
        if is_section(piece.text) or any(0 <= line - piece.end.line <= 1 for line in numbers)
    ]
    return [kept[0], *further]


def _is_translation(first: Piece, second: Piece) -> bool:
    languages = {identify(first.text), identify(second.text)}
    return len(languages - {None}) == 2 and not is_section(second.text)


def _same(first: Piece, second: Piece) -> bool:
    return fuzz.ratio(letters(first.text), letters(second.text)) >= SAME_TITLE


def _with_subseries(pieces: list[Piece]) -> list[list[Piece]]:
    groups: list[list[Piece]] = []
    for piece in pieces:
        if groups and is_section(piece.text):
            groups[-1].append(piece)
        else:
            groups.append([piece])
    return groups


def _entry(item: Item, record: Record, title: Piece, subseries: list[Piece]) -> Entry:
    numbers = _numbers(item, [title, *subseries])
    if not numbers and (end := re.search(_number_at_end(), title.printed)):
        numbers = [title.reading(end[1])]
        title = title.reading(title.printed[: end.start()])
    numbers = (
        numbers or _number_after(item, title) or _number_in_list(item, record.title_proper or "")
    )
    lines, section_lines = split_at_section(title.lines)
    pieces = [title, *subseries, *numbers]
    entry = item.transcribed("series", one_title(item, lines)[0], Kind.TITLE, pieces, ["2.12.2"])
    sections = section_titles(item, [section_lines, *(piece.lines for piece in subseries)])
    text = ". ".join([entry.text, *sections])
    rules = [*entry.rules, *["2.12.10"] * bool(sections), *["2.12.9"] * bool(numbers)]
    number = part_designation([p.text for p in numbers], item.language, in_series=True)
    if number := number or punctuated(text_of(numbers)):
        text += f" ; {number}"
    return replace(entry, value=text, rules=rules)


def _number_at_end() -> str:
    caption = rf"(?!{EDITION_WORD.regex})(?:{VOLUME.regex}|{ISSUE.regex})"
    return rf"(?<=\w)[\s,;:–-]+({caption} ?\d+|(?<=\s)\d{{1,3}})\.?$"


def _numbers(item: Item, statement: list[Piece]) -> list[Piece]:
    """The number beside this series on its page, or beside the same series on another."""
    own = {span.stretches[0] for piece in statement for span in piece.spans}
    printings = [statement[0], *(p for p in item.anywhere(Label.SERIES) if _same(p, statement[0]))]
    for printing in printings:
        titles = item.beside(printing, Label.SERIES) or [printing]
        numbers = [
            number
            for number in item.beside(printing, Label.SERIES_NUMBER)
            if _owner(number, titles).start in own or _same(_owner(number, titles), printing)
        ]
        if len(numbers) <= 2 and numbers:  # more are a list of the volumes so far
            return numbers if numbers[0].touches(numbers[-1]) else numbers[:1]
    alone = item.preferred(Label.SERIES_NUMBER)
    if len(alone) == 1 and alone[0].source.kind in _SOURCES:
        return [] if item.beside(alone[0], Label.SERIES) else alone
    return []


def _number_in_list(item: Item, title: str) -> list[Piece]:
    """A series page that lists its volumes gives this one's number before its title."""
    wanted = letters(title)
    for source in item.sources:
        lines = source.page.lines if source.kind is PageKind.SERIES and len(wanted) > 12 else ()
        entries = [(i, m) for i, line in enumerate(lines) if (m := _LISTED.match(line.text))]
        for index, number in reversed(entries):
            end = next((i for i, _ in entries if i > index), index + 3)
            if wanted in letters(" ".join(line.text for line in lines[index:end])):
                stretch = Stretch(index, *number.span(1))
                return [Piece.found(Label.SERIES_NUMBER, source, [stretch])]
    return []


def _owner(number: Piece, titles: list[Piece]) -> Piece:
    """The last series above the number, or else the first below it."""
    return next((title for title in reversed(titles) if title.start < number.start), titles[0])

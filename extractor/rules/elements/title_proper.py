"""Title proper (RDA 2.3.1, 2.3.2) and the title of a part (2.3.1.7)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.title_choice import chosen_title
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.piece import Piece
from extractor.rules.transcription.names import introduction_ends
from extractor.rules.transcription.punctuation import letters, unquoted
from extractor.rules.transcription.sections import (
    is_plain_section,
    section_titles,
    split_at_noun,
    split_at_section,
)
from extractor.rules.transcription.title_lines import (
    one_title,
    with_alternative_capital,
    with_list_commas,
)
from extractor.rules.transcription.years import PERIOD, covered_years
from extractor.sources import Label

COVERAGE = Cue("titles", "coverage")
FOUNDED = Cue("titles", "founded")
PERIODICAL = Cue("issuance", "periodical")

LEADING_COUNT = re.compile(r"(?:\d{1,3}|[IVXL]+)(?:\.|st|nd|rd|th|e) (?=\w)")


def title_proper(item: Item, record: Record) -> Iterator[Entry]:
    title = chosen_title(item)
    if title is None:
        return
    piece, rules, doubt = title.piece, list(title.rules), title.doubt
    serial = record.mode_of_issuance == "serial"
    lines, sections = _common_title(item, piece) if serial else (piece.lines, [])
    if rest := without_introduction(lines):
        lines, doubt = rest, "Introductory words were left out."
        rules.append("2.3.1.6")
    text, joining_rules = one_title(item, lines)
    if "2.3.1.5" in joining_rules:
        doubt = doubt or "Decide whether the name belongs to the title."
    elif re.search(r"\w: | [-–—] \D", text) and not item.old_print:
        doubt = doubt or "Decide whether other title information starts at the colon or dash."
    if item.is_thesis:
        text = unquoted(text)  # a university's form quotes the title
    entry = item.transcribed(
        "title_proper", text, Kind.TITLE, [piece], rules + joining_rules, doubt
    )
    if not item.old_print:
        text = with_alternative_capital(with_list_commas(entry.text, lines), lines)
        entry = replace(entry, value=text)
    yield _of_serial(item, entry, sections) if serial else entry


def part_title(item: Item, record: Record) -> Iterator[Entry]:
    """A serial has its section in the title proper instead."""
    pieces = _parts(item)
    if pieces and record.mode_of_issuance != "serial":
        levels = [item.write(one_title(item, piece.lines)[0], Kind.TITLE) for piece in pieces]
        doubt = "A part with a title that can stand alone is described under that title."
        yield Entry("part_title", ". ".join(levels), pieces, ["2.3.1.7"], doubt)


def without_introduction(lines: list[str]) -> list[str]:
    """The lines after one that ends in "presents"; empty if there is none."""
    for index, line in enumerate(lines[:2]):
        if introduction_ends(line.split(":")[0]):
            return [*filter(None, [line.partition(":")[2].strip()]), *lines[index + 1 :]]
    return []


def _common_title(item: Item, piece: Piece) -> tuple[list[str], list[list[str]]]:
    """Its lines, and the blocks of lines that are sections."""
    lines, rest = split_at_section(piece.lines)
    smaller = (
        piece.source.page.origin == "text"
        or piece.spans[0].words[-1].size < 0.8 * piece.spans[0].words[0].size
    )
    lines, nouns = (
        split_at_noun(lines) if item.options.mode == "serial" and smaller else (lines, [])
    )
    return lines, [*nouns, *filter(None, [rest])]


def _parts(item: Item) -> list[Piece]:
    title = chosen_title(item)
    # The parent's logo repeats the name that "eine Beilage der ..." has given.
    named = [letters(piece.text) for piece in item.on_title_page(Label.SUBTITLE)]
    return [
        piece
        for piece in item.on_title_page(Label.PART_TITLE)
        if title and not title.holds(piece)
        if len(piece.text) < 5 or not any(text.endswith(letters(piece.text)) for text in named)
    ]


def _of_serial(item: Item, entry: Entry, in_title: list[list[str]]) -> Entry:
    """Common title and sections, without what changes from issue to issue."""
    parts = _parts(item)
    blocks = [*in_title, *(part.lines for part in parts)]
    sections = section_titles(item, blocks)
    if blocks and not is_plain_section(blocks[0][0]):
        entry = replace(entry, doubt="Decide whether this is a section, an edition or a subtitle.")
    numbering = text_of(item.on_title_page(Label.NUMBERING))
    whole = entry.text
    for section in sections:
        whole += (" " if whole.endswith((".", "?", "!")) else ". ") + section
    constant = _with_omissions(whole, numbering)
    rules = [*entry.rules, *["2.3.1.7"] * bool(sections), *["2.3.1.4"] * (constant != whole)]
    return replace(entry, value=constant, pieces=[*entry.pieces, *parts], rules=rules)


def _with_omissions(title: str, numbering: str) -> str:
    issue_years = covered_years(numbering)

    def omit(period: re.Match[str]) -> str:
        year = covered_years(period[0])[-1]
        another_time = issue_years and all(abs(year - other) > 2 for other in issue_years)
        return period[0] if another_time or FOUNDED.closes(title[: period.start()]) else "..."

    constant = re.sub(rf"{PERIOD}(?: (?:bis|und|to|and|à|et) {PERIOD})?", omit, title)
    if (count := LEADING_COUNT.match(constant)) and PERIODICAL.opens(constant[count.end() :]):
        constant = "... " + constant[count.end() :]
    phrase = COVERAGE.closes(constant)
    # "Bericht für das Jahr", whose year stands apart; not a title such as "Das Gartenjahr"
    if phrase and issue_years and "..." not in constant and len(constant.split()) > 2:
        constant += " ..."
    return constant

"""Compilations without a collective title (RDA 2.3.2.9)."""

from __future__ import annotations

from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.title_choice import chosen_title
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.statement_lines import one_statement
from extractor.rules.transcription.title_lines import one_title
from extractor.sources import Label

CONJUNCTION = Cue("words", "conjunction")


def further_titles(item: Item, record: Record) -> Iterator[Entry]:
    owners = _owners(item)
    for piece in _titles(item)[1:]:
        text = one_title(item, piece.lines)[0]
        link = CONJUNCTION.opens(text)
        prefix = f"{link[0].lower()} " if link and not text[link.end() :].startswith(".") else ""
        entry = item.transcribed(
            "further_titles", text[len(prefix) :], Kind.TITLE, [piece], ["2.3.2.9"]
        )
        if entry.text:
            yield Entry(entry.element, prefix + entry.text, [piece], entry.rules, entry.doubt)
            own = [statement for statement, owner in owners if owner == piece]
            names = (item.write(one_statement(item, s), Kind.RESPONSIBILITY) for s in own)
            yield Entry("further_responsibility", " ; ".join(names), own, ["2.3.2.9"])


def belongs_to_further_title(item: Item, piece: Piece) -> bool:
    """A subtitle or statement that is one later work's own, and not shared by all."""
    titles = _titles(item)
    if len(titles) < 2:
        return False
    if piece.label is Label.RESPONSIBILITY:
        return any(statement.start == piece.start for statement, _ in _owners(item))
    return piece.start > titles[1].start and (piece.start < titles[-1].start or bool(_owners(item)))


def _titles(item: Item) -> list[Piece]:
    title = chosen_title(item)
    if title is None:
        return []
    return [
        title.piece,
        *(p for p in item.on_title_page(Label.FURTHER_TITLE) if not title.holds(p)),
    ]


def _owners(item: Item) -> list[tuple[Piece, Piece]]:
    """The statements that belong to a further title, each with that title.

    There are none unless a name stands between the titles. Then names head their works if the
    page starts with one, and follow them otherwise.
    """
    titles = _titles(item)
    statements = item.on_title_page(Label.RESPONSIBILITY)
    if len(titles) < 2 or not any(titles[0].start < s.start < titles[-1].start for s in statements):
        return []
    owners = []
    for statement in statements:
        above = [title for title in titles if title.start < statement.start]
        below = titles[len(above) :]
        if statements[0].start < titles[0].start:
            owner = below[0] if below else None
        else:  # all the titles since the last name are this creator's
            earlier = [s.start for s in statements if s.start < above[-1].start]
            owner = next(t for t in above if not earlier or t.start > max(earlier))
        if owner is not None and owner != titles[0]:
            owners.append((statement, owner))
    return owners

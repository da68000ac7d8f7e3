"""Which printed words are the title proper (RDA 2.2, 2.3.2.4, 2.3.2.10, 2.3.4.3)."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import lru_cache, reduce
from typing import NamedTuple

from extractor.rules.cue import Cue
from extractor.rules.item import SAMPLE_WORDS, Item
from extractor.rules.language import identify
from extractor.rules.mending.parting import SURE
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import LINK, runs_into
from extractor.rules.transcription.names import PERFORMS, ROLE, is_person, leading_genitive
from extractor.rules.transcription.ordinals import opening_ordinal
from extractor.rules.transcription.punctuation import letters
from extractor.sources import Label, PageKind, Stretch

ADDED_MATTER = Cue("titles", "added_matter")
COMPLETE = Cue("works", "complete")
COMPOSITION = Cue("titles", "composition")
CONFERENCE = Cue("titles", "conference")
OPENER = Cue("statements", "opener")
PROCEEDINGS = Cue("titles", "proceedings")
SCORING = Cue("titles", "scoring")
SELECTION = Cue("works", "selection")
UNDISTINCTIVE = Cue("titles", "undistinctive")

GUESS = 0.3  # below this confidence, a title on another page is the better one
OPENING_WORDS = 10
SAME_TYPE = 0.88  # ratio of two type sizes that count as one

_FROM_ANOTHER_PAGE = "The title is taken from another page than the title page."


class Title(NamedTuple):
    piece: Piece
    rules: Sequence[str]
    doubt: str | None = None
    displaced: Piece | None = None  # what looked like the title and is another element

    def holds(self, piece: Piece) -> bool:
        return piece.spans[0] in self.piece.spans and piece.page == self.piece.page


@lru_cache(maxsize=1)  # several rules ask
def chosen_title(item: Item) -> Title | None:
    if item.title_source is None:
        return None
    pieces = item.on_title_page(Label.TITLE)
    elsewhere = next((p for p in item.by_source(Label.TITLE) if not p[0].on_title_page), [])
    if pieces and not (elsewhere and max(piece.confidence for piece in pieces) < GUESS):
        if other := _below_author(item, pieces) or _first_of_equals(item, pieces, elsewhere):
            return other
        title = _with_scoring(item, _with_leading_name(item, _assembled(pieces)))
        return _theme(item, title) or _in_language_of_text(item, title) or title
    if elsewhere:
        return Title(_assembled(elsewhere).piece, ["2.2.2.2"], _FROM_ANOTHER_PAGE)
    stand_ins = (Label.SUBTITLE, Label.PARALLEL, Label.FURTHER_TITLE, Label.PART_TITLE)
    if pieces := item.on_title_page(*stand_ins) or item.on_title_page(Label.SERIES):
        doubt = "No title stands out; the most prominent words are taken."
        return Title(max(pieces, key=lambda piece: piece.size), ["2.3.2.2"], doubt)
    return _opening_words(item)


def names_a_conference(text: str) -> bool:
    return bool(opening_ordinal(text) and CONFERENCE.search(text))


def main_text(item: Item) -> str:
    """A sample of the running text among the pages in hand, if there is enough of it."""
    kinds = (PageKind.TEXT, PageKind.CONTENTS)
    text = " ".join(source.page.text for source in item.sources if source.kind in kinds)
    words = text.split()
    return " ".join(words[-SAMPLE_WORDS:]) if len(words) >= SAMPLE_WORDS else ""


def _assembled(pieces: list[Piece]) -> Title:
    """One title from the spans of a page: the strongest, and those that continue it."""
    best = max(pieces, key=lambda p: p.size * p.confidence**0.5 * min(len(letters(p.text)), 6))
    first = last = pieces.index(best)
    while first and _continues(pieces[first - 1], pieces[first], best):
        first -= 1
    while last + 1 < len(pieces) and _continues(pieces[last], pieces[last + 1], best):
        last += 1
    whole = reduce(Piece.joined, pieces[first : last + 1])
    rivals = [
        p for p in pieces if letters(p.text) not in letters(whole.text) and p.confidence > 0.5
    ]
    doubt = "Other words on the page could be the title." if rivals else None
    return Title(whole, ["2.3.2.7"], doubt)


def _continues(first: Piece, second: Piece, best: Piece) -> bool:
    if letters(first.text) == letters(second.text):
        return False
    if first.touches(second) or runs_into(first.text, second.text):
        return first.distance(second) <= 6
    same_type = all(SAME_TYPE < piece.size / best.size < 1 / SAME_TYPE for piece in (first, second))
    return same_type and first.distance(second) <= 3 and first.source.page.origin != "text"


def _below_author(item: Item, pieces: list[Piece]) -> Title | None:
    """A bare name is no title if a title follows it and nobody else is named as the author."""
    name, below = pieces[0], item.on_title_page(Label.SUBTITLE, Label.FURTHER_TITLE)[:1]
    if pieces[1:] or not (below and name.touches(below[0])):
        return None
    author, text = name.reading(name.printed, Label.RESPONSIBILITY), below[0].text
    if COMPLETE.opens(text) or SELECTION.opens(text):
        named = is_person(name.text) or (name.text.isalpha() and name.confidence < SURE)
        return Title(below[0], ["2.3.1.5"], None, author) if named else None
    statements = item.on_title_page(Label.RESPONSIBILITY)
    helpers = all(OPENER.opens(p.text) or ADDED_MATTER.opens(p.text) for p in statements)
    prominent = name.confidence >= SURE or below[0].size < SAME_TYPE * name.size
    if is_person(name.text) and helpers and not prominent:
        return Title(below[0], ["2.3.1.5"], "Decide whether the name belongs to the title.", author)
    return None


def _first_of_equals(item: Item, pieces: list[Piece], elsewhere: list[Piece]) -> Title | None:
    """Of a serial's two pages that show nothing but a title, the first is the source."""
    if item.options.mode != "serial" or not elsewhere or elsewhere[0].page > pieces[0].page:
        return None
    if any(letters(p.text) != letters(p.source.page.text) for p in (pieces[0], elsewhere[0])):
        return None
    return Title(elsewhere[0], ["2.2.3"], _FROM_ANOTHER_PAGE)


def _with_leading_name(item: Item, title: Title) -> Title:
    """A name that grammar ties to the title is part of it (2.3.1.5)."""
    for name in item.on_title_page(Label.RESPONSIBILITY):
        if not name.touches(title.piece) or ROLE.search(name.text) or LINK.opens(name.text):
            continue
        genitive = leading_genitive(f"{name.text} {title.piece.text}") == name.text
        # "Hans Peters" may be a whole name; "Peters" alone and "Hans Peter's" are not.
        tied = genitive and (" " not in name.text or not name.text[-2:].isalpha())
        early = item.old_print and (
            genitive or item.language == "lat" or not name.distance(title.piece)
        )
        if tied or early or PERFORMS.search(name.text):
            return title._replace(piece=name.joined(title.piece), rules=[*title.rules, "2.3.1.5"])
    return title


def _with_scoring(item: Item, title: Title) -> Title:
    """A mere type of composition keeps its medium, key and number in the title (2.3.2.8.1)."""
    scoring = SCORING.search(title.piece.text)
    kind = title.piece.text[: scoring.start()] if scoring else title.piece.text
    if not COMPOSITION.covers(UNDISTINCTIVE.without(kind)):
        return title
    for piece in item.on_title_page(Label.SUBTITLE):
        if title.piece.touches(piece) and SCORING.opens(piece.text):
            doubt = "A type of composition takes its medium, key and number into the title."
            title = Title(title.piece.joined(piece), [*title.rules, "2.3.2.8.1"], doubt)
    return title


def _theme(item: Item, title: Title) -> Title | None:
    """A conference's theme is the title, and its name other title information."""
    name = title.piece.text
    if not names_a_conference(name):
        return None
    for piece in item.on_title_page(Label.SUBTITLE)[:2]:
        text = piece.text
        about_the_meeting = re.search(r"\d", text) or CONFERENCE.search(text)
        if len(text.split()) > 1 and not (about_the_meeting or PROCEEDINGS.search(text)):
            return Title(piece, ["2.3.4.3"], None, title.piece.reading(name, Label.SUBTITLE))
    return None


def _in_language_of_text(item: Item, title: Title) -> Title | None:
    """Of titles in several languages, a monograph takes the one in that of its main text."""
    parallels = item.on_title_page(Label.PARALLEL)
    if not parallels or item.is_thesis or item.on_title_page(Label.NUMBERING):
        return None
    language = identify(main_text(item))
    if language is None or item.options.mode == "serial" or language == item.language:
        return None
    for piece in parallels:
        if identify(piece.text) == language:
            doubt = "The title in the language of the text was chosen."
            displaced = title.piece.reading(title.piece.printed, Label.PARALLEL)
            return Title(piece, ["2.3.2.4"], doubt, displaced)
    return None


def _opening_words(item: Item) -> Title | None:
    """Only for a page that is known to be the source: named as such, or bearing an imprint."""
    source = item.title_source
    imprint = item.on_title_page(Label.PUBLISHER, Label.PRINTER, Label.RESPONSIBILITY)
    if source is None or not (imprint or item.options.title_page):
        return None
    taken = {stretch.line for span in source.spans for stretch in span.stretches}
    stretches: list[Stretch] = []
    count = 0
    for index, line in enumerate(source.page.lines):
        if index in taken or not re.search(r"[^\W\d]{3}", line.text):
            if stretches:
                break
            continue
        words = " ".join(line.text.split()[: OPENING_WORDS - count])
        stretches.append(Stretch(index, 0, len(words)))
        count += len(words.split())
        if count >= OPENING_WORDS or words.endswith((".", "!", "?")):
            break
    if not stretches:
        return None
    doubt = "The page shows no title; these are its opening words."
    return Title(Piece.found(Label.TITLE, source, stretches), ["2.3.2.10"], doubt)

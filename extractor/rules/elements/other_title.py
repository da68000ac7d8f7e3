"""Other title information (RDA 2.3.4) and parallel titles (2.3.3)."""

from __future__ import annotations

import re
from collections.abc import Iterator

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue, term_for
from extractor.rules.elements.further_titles import belongs_to_further_title
from extractor.rules.elements.title_choice import chosen_title, names_a_conference
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import LINK
from extractor.rules.transcription.punctuation import letters, punctuated
from extractor.rules.transcription.title_lines import mid_sentence, one_title
from extractor.sources import Label

COUNT_FILLER = Cue("titles", "count_filler")
ILLUSTRATIONS = Cue("titles", "illustrations")
SCALE = Cue("titles", "scale")
SERIAL_NOTE = Cue("titles", "serial_note")
STOCK_WORDING = Cue("theses", "stock_wording")
SUBORDINATE = Cue("titles", "subordinate")


def other_title_information(item: Item, record: Record) -> Iterator[Entry]:
    for piece in _beside_title(item, record, Label.SUBTITLE):
        if _is_left_out(item, piece.text) or belongs_to_further_title(item, piece):
            continue
        if record.mode_of_issuance == "serial" and SERIAL_NOTE.opens(piece.text.lstrip("(")):
            doubt = "A line on the serial's history, frequency or theme was left out."
            yield Entry("other_title_information", None, [piece], ["2.3.4.3"], doubt)
            continue
        text, rules = one_title(item, piece.lines)
        yield item.transcribed(
            "other_title_information",
            _after_colon(item, _unbracketed(text)),
            Kind.NAME if text[0].isdigit() and names_a_conference(text) else Kind.CONTINUATION,
            [piece],
            ["2.3.4.3", *rules],
        )


def parallel_titles(item: Item, record: Record) -> Iterator[Entry]:
    for piece in _beside_title(item, record, Label.PARALLEL):
        text = _unbracketed(one_title(item, piece.lines)[0])
        language = item.language_of(text, least_words=1)
        yield item.transcribed(
            "parallel_titles", text, Kind.TITLE, [piece], ["2.3.3.3"], language=language
        )


def _beside_title(item: Item, record: Record, label: Label) -> list[Piece]:
    """Only the source of the title proper counts (2.3.4.2), and what merely repeats it does not."""
    title = chosen_title(item)
    if title is None:
        return []
    pieces = [piece for piece in item.beside(title.piece, label) if not title.holds(piece)]
    if title.displaced and title.displaced.label is label:
        pieces.insert(0, title.displaced)
    said = letters(record.title_proper or "")
    return [piece for piece in pieces if letters(piece.text) != said and _says_something(piece)]


def _says_something(piece: Piece) -> bool:
    return len(letters(LINK.without(piece.text))) > 1


def _is_left_out(item: Item, text: str) -> bool:
    """Counts of pictures and tables, a bare map scale, and a university's stock wording."""
    if ILLUSTRATIONS.search(text) and re.search(r"(?<![:\d] )(?<![:\d])\d+ [^\W\d]", text):
        return not re.search(r"[^\W\d]", COUNT_FILLER.without(ILLUSTRATIONS.without(text)))
    if re.fullmatch(r"1 ?: ?[\d .,']+", SCALE.after(text)):
        return True
    only_the_kind = len(text.split()) == 1 and term_for("theses", "kinds", text)
    return item.is_thesis and bool(only_the_kind or STOCK_WORDING.search(text))


def _after_colon(item: Item, text: str) -> str:
    """A label such as "zugleich:" starts no new sentence."""
    label, colon, rest = text.partition(": ")
    if item.old_print or not (rest and SUBORDINATE.covers(label)):
        return text
    return label + colon + mid_sentence(item, rest)


def _unbracketed(text: str) -> str:
    """Brackets around a whole phrase only set it apart; those around years are kept."""
    match = re.fullmatch(r"\((\D[^()]*)\)", punctuated(text))
    return match[1] if match else text

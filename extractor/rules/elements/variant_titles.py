"""Variant titles (RDA 2.3.6): other printed forms, and forms that a reader would search for."""

from __future__ import annotations

import re
from collections.abc import Iterator

from rapidfuzz import fuzz

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.title_choice import chosen_title
from extractor.rules.elements.title_proper import without_introduction
from extractor.rules.entry import Entry
from extractor.rules.item import Item, text_of
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import LINK
from extractor.rules.transcription.names import PERFORMS, is_person, leading_genitive
from extractor.rules.transcription.punctuation import letters
from extractor.rules.transcription.spelling import in_words, modern_letters
from extractor.rules.transcription.title_lines import GENERIC, alternative_at
from extractor.rules.transcription.years import SUBJECT_YEARS
from extractor.sources import Label, PageKind

VERSION = Cue("editions", "version")

MISREAD = 88  # similarity in per cent above which two printings of a title are the same
_TITLED = (PageKind.COVER, PageKind.ADDED_TITLE, PageKind.HALF_TITLE, PageKind.IMPRINT)


def variant_titles(item: Item, record: Record) -> Iterator[Entry]:
    chosen, title = chosen_title(item), record.title_proper
    if chosen is None or not title:
        return
    language = item.language or "ger"
    forms = [
        (rest, "2.3.1.5") for rest in _without_name(title, item.old_print and language == "lat")
    ]
    forms += [
        (_alternative_title(t, item.old_print), "2.3.6.1") for t in (title, *record.further_titles)
    ]
    forms += [(_without_heading(title, chosen.piece, record), "2.3.6.3")]
    if years := re.match(rf"{SUBJECT_YEARS}, ", title):
        forms += [(title[years.end() :], "2.3.4.3")]
    if record.edition and VERSION.opens(record.edition.lstrip("[")):
        forms += [(f"{title}, {record.edition}", "2.5.2.3")]
    if without_introduction(chosen.piece.lines):
        forms += [(item.write(chosen.piece.text, Kind.TITLE), "2.3.1.6")]
    forms += [(in_words(title, language), "2.3.6.3")]
    forms += [(modern_letters(title, language, item.old_print), "2.3.6.3")]
    for form, rule in forms:
        if form and form != title:
            yield Entry("variant_titles", form[0].upper() + form[1:], [chosen.piece], [rule])
    yield from _on_other_pages(item, record, chosen.piece)


def _alternative_title(title: str, old_print: bool) -> str:
    word = alternative_at(title, old_print)
    return title[word.end() :].strip(" ,:/") if word else ""


def _without_name(title: str, early_latin: bool) -> list[str]:
    """The title without the name that opens it, if the rest can stand alone (2.3.1.5)."""
    if name := leading_genitive(title):
        rest = title[len(name) :].strip()
        return [rest, f"{name.split()[-1]} {rest}"]
    head, *tail = re.split(r", | - ", title, maxsplit=1)
    verb = PERFORMS.search(head)
    if verb and is_person(head[: verb.start()].strip()):
        return tail
    if tail and (is_person(head) or (early_latin and head.istitle() and 1 < len(head.split()) < 5)):
        return [] if is_person(tail[0]) else tail
    acronym, _, rest = title.partition(" ")
    attribute = acronym.isupper() and acronym.isalpha() and len(acronym) > 1
    return [rest] if attribute and GENERIC.opens(rest) and len(rest.split()) > 2 else []


def _without_heading(title: str, piece: Piece, record: Record) -> str:
    """A serial's title without the generic word that the layout sets off."""
    heading, _, rest = title.partition(" ")
    set_off = len(piece.lines) > 1 and GENERIC.covers(piece.lines[0])
    stands_alone = rest and GENERIC.covers(heading) and not LINK.opens(rest) and rest != "..."
    return rest if record.mode_of_issuance == "serial" and set_off and stands_alone else ""


def _on_other_pages(item: Item, record: Record, title: Piece) -> Iterator[Entry]:
    known = [record.title_proper or "", *record.other_title_information, *record.parallel_titles]
    known += [" ".join(known), *record.series, record.part_title or "", title.text]
    for pieces in item.by_source(Label.TITLE):
        text = text_of(pieces[:1])
        kind = pieces[0].source.kind
        short_page = len(pieces[0].source.page.text.split()) < 20
        titled = pieces[0].page != title.page and (kind in _TITLED or short_page)
        if titled and not _is_known(text, known):
            doubt = "Another page gives the title in this form."
            yield item.transcribed(
                "variant_titles", text, Kind.TITLE, pieces[:1], ["2.3.6.1"], doubt
            )


def _is_known(text: str, known: list[str]) -> bool:
    """It is part of what is recorded, or the same but for misread letters."""
    return any(
        letters(text) in letters(form)
        or (
            fuzz.ratio(letters(text), letters(form)) > MISREAD
            and len(text.split()) <= len(form.split())
        )
        for form in known
    )

"""Identifiers (RDA 2.15), found by their pattern and checked by their check digit."""

from __future__ import annotations

import re
from collections.abc import Iterator

from stdnum import ean, isbn, ismn, issn

from extractor.record import Identifier, Record
from extractor.rules.cue import Cue
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.punctuation import trimmed
from extractor.sources import Label, PageKind, Source, Stretch

MUSIC = Cue("identifiers", "music")
MUSIC_LIST = Cue("identifiers", "music_list")
ORDER_CAPTION = Cue("identifiers", "order_caption")
OTHER_PUBLICATION = Cue("identifiers", "other_publication")
PLATE = Cue("identifiers", "plate")
QUALIFIER = Cue("identifiers", "qualifier")

_GAP = r"[ ‐‑–—−.-]{0,3}"
_DIGIT = r"[\dOlI]"  # with the letters that OCR reads for 0 and 1
_CAPTION = r"(?<![A-Z]){}(?:[ -]?1[03](?=[: ]))?[^\d\n]{{0,32}}?"
_PATTERNS = {
    scheme: re.compile(pattern)
    for scheme, pattern in {
        "ismn": rf"(?<![\d-])(979{_GAP}0(?:{_GAP}\d){{9}}|\bM(?:{_GAP}\d){{9}})(?!\d)",
        "isbn": rf"(?<![\w/.-])(?:ISBN:?)?(97{_GAP}[89](?:{_GAP}{_DIGIT}){{10}})(?!\d)"
        rf"|{_CAPTION.format('[I1l]?SBN')}(\d(?:{_GAP}{_DIGIT}){{7,11}}{_GAP}[\dXx])(?!\d)",
        "issn": rf"{_CAPTION.format('[I1l]SSN')}(\d{{4}}{_GAP}\d{{3}}[\dXx])(?!\d)",
        "doi": r"\b(10\.\d{4,9}/[^\s\"<>]*\w)",
        "urn": r"(?i)\b(urn:nbn:[\w:.-]*\w)",
        "ean": rf"\b(?:EAN|UPC)\W{{0,3}}(\d(?:{_GAP}\d){{11,12}})(?!\d)",
        "vd16": r"\bVD ?16:? ([A-Z]{1,2} \d{1,5})\b",
        "vd17": r"\bVD ?17:? (\d{1,4}:\d{6}[A-Z])\b",
        "vd18": r"\bVD ?18:? (\d{7}[\dX])\b",
    }.items()
}
_SECOND_ISSN = re.compile(r"(?<![\d-])(\d{4}[-–]\d{3}[\dX])(?![\d-])")
_DIGITS = str.maketrans("OlIx", "011X")
_OWN_PAGES = (PageKind.TITLE, PageKind.IMPRINT, PageKind.COVER)
_INVALID = "The check digit is wrong; compare the number with the page."


def identifiers(item: Item, record: Record) -> Iterator[Entry]:
    found = [pair for source in item.sources for pair in _on_page(source)]
    valid = [_digits(piece) for scheme, piece in found if _checked(scheme, piece)]
    for scheme, piece in found:
        value = _checked(scheme, piece)
        if value is None and not any(_misread(_digits(piece), other) for other in valid):
            number = Identifier(f"invalid-{scheme}", re.sub(r"[\W_]+", "-", piece.text))
            if scheme in ("isbn", "issn"):
                yield Entry("identifiers", number, [piece], ["2.15.1.6"], _INVALID)
                yield Entry(scheme, None, [piece], ["2.15.1.6"], _INVALID)
        elif value is not None:
            qualifier = _qualifier(piece)
            if scheme in ("isbn", "issn"):
                yield Entry(scheme, value, [piece], ["2.15.1.4"])
            if qualifier or scheme not in ("isbn", "issn"):
                rule = "2.15.1.7" if qualifier else "2.15.1.4"
                yield Entry("identifiers", Identifier(scheme, value, qualifier), [piece], [rule])
    yield from _music_numbers(item)


def _on_page(source: Source) -> Iterator[tuple[str, Piece]]:
    """Other pages cite and advertise, so there only what the tagger has marked counts."""
    marked = {s.line for span in source.labelled(Label.IDENTIFIER) for s in span.stretches}
    found = []
    for index, line in enumerate(source.page.lines):
        of_series = source.kind is PageKind.SERIES and "ISSN" in line.text
        if source.kind not in _OWN_PAGES and index not in marked and not of_series:
            continue
        above = source.page.lines[index - 1].text if index else ""
        for scheme, start, end in _in_line(line.text, above):
            if not OTHER_PUBLICATION.search(line.text[:start]):
                piece = Piece.found(Label.IDENTIFIER, source, [Stretch(index, start, end)])
                found.append((scheme, piece))
    a_list = source.kind not in _OWN_PAGES and sum(scheme == "isbn" for scheme, _ in found) > 3
    return ((s, piece) for s, piece in found if not (a_list and s != "issn"))


def _in_line(text: str, above: str) -> list[tuple[str, int, int]]:
    """The caption may stand at the end of the line above."""
    caption = re.search(r"IS[BS]N\D{0,16}$", above)
    lead = f"{caption[0]} " if caption and text[0].isdigit() else ""
    found: list[tuple[str, int, int]] = []
    patterns = [*_PATTERNS.items(), *[("issn", _SECOND_ISSN)] * ("ISSN" in lead + text)]
    for scheme, pattern in patterns:
        for match in pattern.finditer(lead + text):
            start, end = (edge - len(lead) for edge in match.span(match.lastindex or 0))
            if pattern is _SECOND_ISSN and not issn.is_valid(match[1]):
                continue
            if start >= 0 and not any(start < b and a < end for _, a, b in found):
                found.append((scheme, start, end))
    return found


def _digits(piece: Piece) -> str:
    return re.sub(r"[\W_]", "", piece.text).translate(_DIGITS)


def _checked(scheme: str, piece: Piece) -> str | None:
    """The number as it is recorded, or None if its check digit is wrong."""
    digits = _digits(piece)
    if scheme == "isbn":
        # A price or a count may have run on after ten digits.
        number = next(filter(isbn.is_valid, (digits, digits[:10])), None)
        misread = number != digits and digits.startswith(("978", "979"))
        return isbn.format(number) if number and not misread else None
    checker = {"issn": issn, "ismn": ismn, "ean": ean}.get(scheme)
    if checker is None:
        return piece.text
    if not checker.is_valid(digits):
        return None
    return digits if scheme == "ean" else str(checker.format(digits))


def _misread(digits: str, valid: str) -> bool:
    return len(digits) == len(valid) and sum(map(str.__ne__, digits, valid)) <= 1


def _qualifier(piece: Piece) -> str | None:
    """The binding or format, which stands after the number or in its caption."""
    after = re.split(r"IS[BS]N|[,;·•|]", piece.after)[0]
    caption = re.split(r"\d{4}\S*(?: \([^)]*\))?|[,;·•|]", piece.before)[-1]
    bracketed = re.match(r"\s*\(([^()]{2,30})\)", after)
    if bracketed:
        return bracketed[1]
    word = QUALIFIER.search(caption) or QUALIFIER.opens(trimmed(after))
    return word[0] if word else None


def _music_numbers(item: Item) -> Iterator[Entry]:
    """Order and plate numbers (2.15.2, 2.15.3)."""
    music = item.title_source and MUSIC.search(item.title_source.page.text)
    for piece in item.anywhere(Label.IDENTIFIER):
        text = piece.surroundings if MUSIC_LIST.opens(piece.surroundings) else piece.text
        if not re.search(r"\d", text) or re.search(
            r"(?i)IS[BSM]N|doi|urn:|http|\d{4}.\d{4}|VD ?1", text
        ):
            continue
        if PLATE.opens(text):
            doubt = "Check that this plate number runs throughout."
            number = Identifier("plate", PLATE.after(text))
            yield Entry("identifiers", number, [piece], ["2.15.3.3"], doubt)
        elif music or MUSIC_LIST.opens(text):
            number = Identifier("music", trimmed(ORDER_CAPTION.after(text)))
            yield Entry("identifiers", number, [piece], ["2.15.2"])

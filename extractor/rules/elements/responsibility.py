"""Statements of responsibility (RDA 2.4)."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace

from extractor.record import Record
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.elements.further_titles import belongs_to_further_title
from extractor.rules.elements.title_choice import Title, chosen_title
from extractor.rules.entry import Entry
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import breaks_off, opens_with_conjunction
from extractor.rules.transcription.names import (
    BODY,
    LINK,
    ROLE,
    ends_in_person,
    is_person,
    with_surnames_in_case,
)
from extractor.rules.transcription.punctuation import letters
from extractor.rules.transcription.statement_lines import (
    AGENT_LINK,
    LEGAL_FORM,
    ends_in_role,
    leads_up_to_role,
    one_statement,
)
from extractor.sources import Label, PageKind

ARTICLE = Cue("words", "article")
CENTRE = Cue("imprints", "centres")
EXAMINER = Cue("statements", "examiner")
GENERIC_BODY = Cue("statements", "generic_body")
LIABLE = Cue("statements", "liable")
OPENER = Cue("statements", "opener")
ORIGIN = Cue("statements", "origin")
PERSONAL_DATA = Cue("statements", "personal_data")
PRINCIPAL_ROLE = Cue("statements", "principal_role")
REPRESENTED = Cue("statements", "represented")

_CONTACT = re.compile(r"(?i)(?:e-?mail: ?)?(?:\S+@\S+\.\w{2}|\(?\bwww\.|\(?\bhttps?://)\S*")
_NUMBER_OR_ADDRESS = re.compile(r"\S*(?:\d|@)|\*")


def responsibility(item: Item, record: Record) -> Iterator[Entry]:
    pieces = item.on_title_page(Label.RESPONSIBILITY)
    title = chosen_title(item)
    if title and title.displaced and title.displaced.label is Label.RESPONSIBILITY:
        pieces = [title.displaced, *pieces]
    doubt = None
    if not pieces and title:
        pieces = _from_another_page(item, title)
        doubt = "The title page names nobody; this statement is from another page."
    pieces = [p for p in pieces if not (title and title.holds(p))]
    for piece in _by_function([p for p in pieces if not belongs_to_further_title(item, p)]):
        if record.mode_of_issuance == "serial" and _is_only_liable(piece.text):
            liable = "A person who only answers under press law was left out."
            yield Entry("responsibility", None, [piece], ["2.4.1.4"], liable)
            continue
        rules = ["2.4.2.3", *["2.4.1.5"] * (len(piece.lines) > 1)]
        if item.is_thesis and (name := _without_personal_data(piece)) != piece:
            piece = name
            rules.append("2.4.1.4")
        text = one_statement(item, _without_contact(piece))
        if _names_somebody(text) and letters(text) != letters(record.title_proper or ""):
            entry = item.transcribed(
                "responsibility", text, Kind.RESPONSIBILITY, [piece], rules, doubt
            )
            yield replace(entry, value=_with_capital(with_surnames_in_case(entry.text), text))


def _is_only_liable(statement: str) -> bool:
    """ "Verantwortlich für die Anzeigen", unlike "Verantwortlicher Redakteur"."""
    return bool(LIABLE.search(statement)) and not PRINCIPAL_ROLE.search(statement)


def _without_contact(piece: Piece) -> Piece:
    """Without e-mail and web addresses, and a body without its legal representative."""
    named = re.split(rf",?\s{REPRESENTED.regex}", _CONTACT.sub("", piece.printed))[0].strip()
    return piece.reading(re.sub(r"\s*\n", "\n", named) or piece.printed)


def _with_capital(text: str, printed: str) -> str:
    """A label (2.4.1.5) and a body's name keep their capital; "erstellt von:" is neither."""
    label, colon, _ = text.partition(": ")
    is_label = colon and len(label.split()) <= 3 and not LINK.closes(label)
    with_article = ARTICLE.opens(text) and printed[0].isupper() and not AGENT_LINK.search(text)
    body = BODY.opens(text) or (with_article and BODY.search(" ".join(text.split()[1:3])))
    return text[0].upper() + text[1:] if is_label or body else text


def _names_somebody(text: str) -> bool:
    """Not a role without its name, a town, a web address, or what is left of a logo."""
    after_link = AGENT_LINK.search(text)  # "von der Lexikonredaktion" is a name
    name = LINK.without(text[after_link.end() :] if after_link else "")
    name = LINK.without(ROLE.without(text)) or name
    waits = " " in text and breaks_off(text) and text.split()[-1].islower()
    stray = GENERIC_BODY.covers(name) or CENTRE.covers(name) or text.startswith(("www.", "http"))
    return (len(letters(name)) > 1 or "*" in name) and not waits and not stray


def _from_another_page(item: Item, title: Title) -> list[Piece]:
    """A cover names those who matter. A verso names many, so there the role has to say so."""
    if not title.piece.on_title_page:
        return item.beside(title.piece, Label.RESPONSIBILITY)
    for pieces in item.by_source(Label.RESPONSIBILITY):
        if pieces[0].source.kind in (PageKind.COVER, PageKind.ADDED_TITLE):
            return pieces
        principal = [piece for piece in pieces if PRINCIPAL_ROLE.search(piece.text)]
        if principal and item.has_impressum(pieces[0].source):
            return principal
    return []


def _by_function(pieces: list[Piece]) -> list[Piece]:
    """Names with one function are one statement, and a new function starts another (2.4.2.3)."""
    joined: list[Piece] = []
    for piece in pieces:
        if _is_logo(piece, pieces):
            continue
        if joined and _same_function(joined[-1], piece):
            joined[-1] = joined[-1].joined(piece)
        else:
            joined.append(piece)
    return [part for piece in joined for part in _split(piece)]


def _is_logo(piece: Piece, pieces: list[Piece]) -> bool:
    """It repeats part of another statement, whereas a person may well have two functions."""
    name = letters(piece.text)
    repeats = any(name in letters(other.text) != name for other in pieces)
    return repeats and len(piece.text) > 8 and not is_person(piece.text)


def _same_function(first: Piece, second: Piece) -> bool:
    if first.distance(second) > 4:
        return False
    if (
        ends_in_role(first.text)
        or opens_with_conjunction(second.text)
        or LEGAL_FORM.opens(second.text)
    ):
        return True
    if leads_up_to_role(first.text) and ROLE.opens(second.text):
        return True
    if re.fullmatch(rf"\({ROLE.regex}\.?\)", second.text):
        return True
    captioned = ROLE.opens(first.text) and ":" in first.lines[0]
    if captioned and first.touches(second) and BODY.search(first.text) and BODY.search(second.text):
        own_role = ROLE.search(second.text) or AGENT_LINK.search(second.text)
        return not (own_role or ":" in second.text or LINK.opens(second.text))
    named_after = any(map(BODY.covers, second.lines[1:2]))  # "Ida Roth" above "Stiftung"
    names = (ends_in_person(first.lines[-1]), is_person(second.lines[0]), not named_after)
    closed = BODY.search(first.lines[-1]) or (first.text[-1] == ")" and ROLE.search(first.text))
    return first.touches(second) and all(names) and not closed


def _split(piece: Piece) -> list[Piece]:
    parts: list[list[str]] = [[]]
    for line in piece.lines:
        above = " ".join(parts[-1])
        caption = ROLE.opens(line) and ":" in line[:30] and not ends_in_role(above)
        if above and (caption or (OPENER.opens(line) and _is_complete(above))):
            parts.append([])
        parts[-1].append(line)
    return [piece.reading("\n".join(lines)) for lines in parts] if parts[1:] else [piece]


def _is_complete(statement: str) -> bool:
    return ends_in_person(statement.rstrip(".,;")) and not leads_up_to_role(statement)


def _without_personal_data(piece: Piece) -> Piece:
    """A candidate's birth data, home town, address and number reach no record; nor do examiners."""
    text = "\n".join(piece.lines)
    caption = len(piece.lines[0]) if ends_in_role(piece.lines[0]) else 0  # may hold a term's year
    number = _NUMBER_OR_ADDRESS.search(text, caption)
    starts = [PERSONAL_DATA.search(text), EXAMINER.search(text), number]
    starts += [m for m in ORIGIN.all(text) if _ends_in_name(text[: m.start()], m[0])]
    end = min((match.start() for match in starts if match), default=None)
    if end is None:
        return piece
    kept = text[:end].rstrip(" \n,;(")
    above = kept.rpartition("\n")[0]
    if above and text[end - 1] != "\n" and _ends_in_name(above, ""):
        kept = above  # the rest of that line is a street or a caption
    return piece.reading(kept)


def _ends_in_name(text: str, origin: str) -> bool:
    """ "von" is also part of names, so it gives the home town only at the start of a line."""
    if origin.lower() == "von" and not text.rstrip(" ").endswith(("\n", ",")):
        return False
    name = LINK.without(ROLE.without(text)).strip(" :,")
    return ends_in_person(text.strip(" \n,(")) or (origin.lower() == "aus" and " " in name)

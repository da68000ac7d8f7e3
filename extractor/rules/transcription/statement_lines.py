"""The lines of a statement of responsibility as one phrase (RDA 2.4.1.5, 2.4.3.3)."""

from __future__ import annotations

import re
from itertools import pairwise

from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import run_on, runs_into
from extractor.rules.transcription.names import (
    ADJECTIVE,
    BODY,
    HONORIFIC,
    LINK,
    ROLE,
    ends_in_person,
    is_given_name,
    is_person,
)

LEGAL_FORM = Cue("statements", "legal_form")

_FOOTNOTE_MARKS = re.compile(r"(?<=[^\W\d]{3})(?:[¹²³⁴⁵⁶⁷⁸⁹∗*‡]+|\d(?:,\d)*)(?=,|$| \D)")


def one_statement(item: Item, piece: Piece) -> str:
    """Stacked names take commas; where those would be ambiguous, brackets or semicolons help."""
    units: list[str] = []
    for line in piece.lines:
        if len(piece.text.split()) > 1 and not BODY.search(line):
            line = _FOOTNOTE_MARKS.sub("", line)
        if units and _continues(units[-1], line):
            units[-1] = run_on([units[-1], _mid_sentence(item, units[-1], line)])
        else:
            units.append(line)
    units = [_bilingual(item, unit) for unit in units]
    units = [part for unit in units for part in _name_and_affiliation(unit)]
    persons = [ends_in_person(unit) and not BODY.search(unit) for unit in units]
    affiliated = [a and not b for a, b in pairwise(persons)]
    if sum(affiliated) > 1:
        return _with_bracketed_affiliations(units, persons)
    ambiguous = sum("," in unit for unit in units) > 1 and not any(persons)
    bodies = ambiguous and not any(ends_in_person(unit.split(",")[0]) for unit in units)
    return ("; " if bodies else ", ").join(units)


def ends_in_role(text: str) -> bool:
    """The statement still waits for its name."""
    return bool(text.endswith(":") or LINK.closes(text) or ROLE.covers(text))


def _continues(above: str, line: str) -> bool:
    last = above.split()[-1]
    if runs_into(above, line) or LEGAL_FORM.opens(line) or HONORIFIC.covers(last):
        return True
    if ROLE.closes(above) and not last.endswith(")"):
        return not ends_in_person(ROLE.without(above).strip(" ,"))
    if ROLE.opens(line) and ends_in_person(above):
        return False  # "Ann Lee, editor"
    if line[0].islower() or ROLE.opens(line):
        return not ends_in_person(above)
    if ends_in_person(above):
        # The first of two forenames, or a double surname, has been broken off.
        return len(line.split()) == 1 and line.isalpha() and not BODY.search(line)
    name_unfinished = is_given_name(last) and not LEGAL_FORM.covers(last)
    if name_unfinished or (last.islower() and last.isalpha()) or ADJECTIVE.search(last):
        return True
    if BODY.covers(above):
        return True
    return not is_person(line) and (len(line.split()) == 1 or len(above.split()) == 1)


def _mid_sentence(item: Item, above: str, line: str) -> str:
    """A small word has its capital only because it starts the line."""
    word = line.split()[0]
    small = word.istitle() and LINK.covers(word) and "." not in word and len(word) > 2
    if small and not (item.old_print or above.endswith(":") or LINK.closes(above)):
        return item.write(line, Kind.RESPONSIBILITY)[:1] + line[1:]
    return line


def _bilingual(item: Item, unit: str) -> str:
    """A role phrase in a second language starts as in mid-sentence too (2.4.3.3)."""
    first, slash, second = unit.partition("/")
    second = second.lstrip()
    if not (slash and ROLE.search(first) and ROLE.opens(second)):
        return unit
    return f"{first}/{item.write(second, Kind.RESPONSIBILITY)[:1]}{second[1:]}"


def _name_and_affiliation(unit: str) -> list[str]:
    name, bar, affiliation = unit.partition(" | ")
    one_of_each = bar and "|" not in affiliation and not is_person(affiliation)
    return [name, affiliation] if one_of_each else [unit]


def _with_bracketed_affiliations(units: list[str], persons: list[bool]) -> str:
    groups: list[list[str]] = []
    for unit, person in zip(units, persons, strict=True):
        if person or not groups:
            groups.append([])
        groups[-1].append(unit)
    return ", ".join(f"{name} ({', '.join(rest)})" if rest else name for name, *rest in groups)

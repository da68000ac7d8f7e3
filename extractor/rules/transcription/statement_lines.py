"""The lines of a statement of responsibility as one phrase (RDA 2.4.1.5, 2.4.3.3)."""

from __future__ import annotations

import re
from itertools import pairwise, takewhile

from extractor.lexicon.names import is_place, is_surname
from extractor.lexicon.words import frequency
from extractor.rules.capitalisation import Kind
from extractor.rules.cue import Cue
from extractor.rules.item import Item
from extractor.rules.piece import Piece
from extractor.rules.transcription.lines import CONJUNCTION, breaks_off, run_on, runs_into
from extractor.rules.transcription.names import (
    ADJECTIVE,
    BODY,
    HONORIFIC,
    LINK,
    RARE,
    ROLE,
    ends_in_person,
    is_given_name,
    is_name,
    is_person,
)

AGENT_LINK = Cue("statements", "agent_link")
LEGAL_FORM = Cue("statements", "legal_form")
OCCUPATION = Cue("statements", "occupation")
ON_BEHALF = Cue("statements", "on_behalf")
PARTICIPLE = Cue("statements", "participle")
TITLE_BEFORE_NAME = Cue("statements", "before_name")

_MARK = "[¹²³⁴⁵⁶⁷⁸⁹∗*‡]"
_FOOTNOTE_MARKS = re.compile(rf"(?<=[^\W\d]{{3}})(?:{_MARK}+|\d)(?:,(?:{_MARK}+|\d))*(?=,|$| \D)")


def one_statement(item: Item, piece: Piece) -> str:
    """Stacked names take commas; where those would be ambiguous, brackets or semicolons help."""
    units: list[str] = []
    for line in _without_footnotes(piece.lines):
        if len(piece.text.split()) > 1 and not BODY.search(line):
            line = _FOOTNOTE_MARKS.sub("", line)
        # An early print has its own commas, except between names that stand in a column.
        may_break = not item.old_print or is_person(line)
        if units and _is_role_phrase(units[-1]) and _translates(item, units[-1], line):
            units[-1] += f"/{line}"
        elif units and not (may_break and _starts_unit(units[-1], line, piece.opens_block(line))):
            units[-1] = run_on([units[-1], _mid_sentence(item, units[-1], line)])
        else:
            units.append(line)
    units = [_bilingual(unit) for unit in units]
    units = [part for unit in units for part in _name_and_affiliation(unit)]
    persons = [
        ends_in_person(unit) or ("," not in unit and is_name(_segments(unit)[-1])) for unit in units
    ]
    persons = [
        person and not BODY.search(unit) for person, unit in zip(persons, units, strict=True)
    ]
    affiliated = [a and not b for a, b in pairwise(persons)]
    if sum(affiliated) > 1:
        return _with_bracketed_affiliations(units, persons)
    ambiguous = sum("," in unit for unit in units) > 1 and not any(persons)
    bodies = ambiguous and not any(ends_in_person(unit.split(",")[0]) for unit in units)
    return ("; " if bodies else ", ").join(units)


def ends_in_role(text: str) -> bool:
    """The statement still waits for its name."""
    return bool(text.endswith(":") or breaks_off(text) or ROLE.covers(text))


def leads_up_to_role(text: str) -> bool:
    """As "in Verbindung mit A" does."""
    return bool(ON_BEHALF.opens(text)) and not ROLE.search(text)


def _without_footnotes(lines: list[str]) -> list[str]:
    """Affiliations that marks refer to stand outside the statement."""
    return lines[:1] + list(takewhile(lambda line: not re.match(_MARK, line), lines[1:]))


def _is_role_phrase(line: str) -> bool:
    return bool(ROLE.search(line) and AGENT_LINK.closes(line)) and len(line.split()) <= 4


def _translates(item: Item, phrase: str, line: str) -> bool:
    """The next line repeats the role in another language (2.4.3.3)."""
    languages = {item.language_of(text, least_words=1) for text in (phrase, line)}
    return bool(ROLE.opens(line) and AGENT_LINK.search(line)) and len(languages) == 2


def _starts_unit(above: str, line: str, after_gap: bool) -> bool:
    """Whether the line break stands for a comma. In doubt the line only runs on."""
    last_word = above.split()[-1]
    if OCCUPATION.opens(line) and above[-1].isalpha() and _ends_in_name(above):
        return True
    if runs_into(above, line) or LEGAL_FORM.opens(line) or line[0] in "\"'„“»":
        return False
    if above.count("(") > above.count(")"):
        return False
    last, first = _segments(above)[-1], _segments(line)[0]
    if ROLE.opens(line):
        if leads_up_to_role(above):
            return False
        return is_name(last) or bool(LEGAL_FORM.closes(above))  # "Ann Lee, editor"
    if (last_word.endswith(")") and not ROLE.covers(last_word)) or LEGAL_FORM.closes(above):
        return not line[0].islower()
    if HONORIFIC.covers(last_word) or last_word.endswith("."):
        # Degrees that follow a name close it; those before one, and initials, wait for more.
        degrees = "," in above and above.rpartition(",")[2].count(".") > 1 and not last.strip(" .")
        return degrees and " " in first and not TITLE_BEFORE_NAME.closes(above)
    adjective = ADJECTIVE.search(above) and not ends_in_person(last)  # not "Ida Fischer"
    if not last or ROLE.closes(above) or adjective or last_word.islower():
        return False
    if ends_in_person(last) or is_name(last):
        return _follows_name(last, first, line)
    if is_person(first):
        if _leads_up_to_name(above):
            return False
        return " " in last or "," in above or bool(BODY.search(above) and " " in above)
    two_bodies = BODY.search(above) and BODY.search(LEGAL_FORM.without(" ".join(line.split()[:4])))
    unit = BODY.opens(line) and " " in last
    return (
        bool(after_gap or two_bodies or unit)
        and " " in above
        and " " in line
        and not BODY.covers(last)
    )


def _ends_in_name(text: str) -> bool:
    name = _segments(text)[-1]
    return ends_in_person(name) or is_name(name)


def _leads_up_to_name(text: str) -> bool:
    """A phrase that has named nobody so far: "musica del maestro", "den Einband zeichnete"."""
    if not (ROLE.search(text) or LINK.opens(text) or AGENT_LINK.search(text)):
        return False
    before = text.split()[-2:-1]
    forename = any(word[0].isupper() and frequency(word) < RARE for word in before)
    return not (
        forename or BODY.search(text) or "," in text or any(map(is_given_name, text.split()))
    )


def _follows_name(name: str, first: str, line: str) -> bool:
    """The line below a name is no part of it, as a surname or a bare "Stiftung" would be."""
    if BODY.covers(line):
        return False
    if " " in first or BODY.search(first) or HONORIFIC.opens(line):
        return True
    complete = ends_in_person(name) and not is_given_name(name.split()[-1])
    return complete and (is_place(first) or (frequency(first) > 0 and not is_surname(first)))


def _segments(text: str) -> list[str]:
    """The names in a line, without roles, degrees and what separates them."""
    bare = HONORIFIC.without(re.sub(r"\b(?:[A-Z][a-z]?\. ?){2,}$", "", text))
    parts = re.split(rf"[,;:/·•|&(]|{ROLE.regex}|(?<= ){CONJUNCTION.regex}(?= )", bare)
    return [AGENT_LINK.after(part.strip()) for part in parts]


def _mid_sentence(item: Item, above: str, line: str) -> str:
    """A small word has its capital only because it starts the line."""
    word = line.split()[0]
    small = word.istitle() and LINK.covers(word) and "." not in word and len(word) > 2
    if small and not (item.old_print or above.endswith(":") or LINK.closes(above)):
        return item.write(line, Kind.RESPONSIBILITY)[:1] + line[1:]
    return line


def _bilingual(unit: str) -> str:
    """A role phrase in a second language starts as in mid-sentence too (2.4.3.3)."""
    first, _, second = (part.strip() for part in unit.partition("/"))
    if not (ROLE.search(first) and (PARTICIPLE.opens(second) or LINK.opens(second))):
        return unit
    initial = second[1:2] == "."
    return unit if initial or second.isupper() else f"{first}/{second[0].lower()}{second[1:]}"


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

"""The preferred name of a corporate body (RDA 11.2.2, 11.7.1.4)."""

from __future__ import annotations

import re
import unicodedata

from extractor.lexicon.names import is_place, is_surname
from extractor.rules.agents.conferences import conference_name
from extractor.rules.agents.persons import is_full_name
from extractor.rules.agents.universities import (
    DEPENDENT_UNIT,
    OF,
    UNIVERSITY,
    expanded,
    is_unit,
    split_university,
)
from extractor.rules.agents.vocabulary import (
    LEGAL_FORM,
    TERRITORY,
    is_state,
    jurisdiction,
    jurisdiction_of_adjective,
    legal_forms,
    names_body,
    nominative,
    opens_with_body,
)
from extractor.rules.cue import Cue

EXECUTIVE = Cue("bodies", "executive")
SUBJECT = Cue("bodies", "subject")
SURNAME_ENDING = Cue("bodies", "surname_ending")

_ACRONYM = r"(?:[A-ZÄÖÜ][\w&]{0,6}[A-ZÄÖÜ]\w?|[a-z]{3,4})"
_LONGEST_JURISDICTION = 7  # words, as in "der Freien und Hansestadt Hamburg"


def preferred_body_name(name: str) -> str:
    """The name under which a body or conference is entered, from the name as it is printed."""
    name = tidy(name)
    if conference := conference_name(name, certain=True):
        return conference
    if _is_personal(name):
        return f"{name} (Firma)"
    return body_name(name)


def body_name(name: str) -> str:
    """For a name that is known to be neither a conference's nor a person's."""
    levels = [level for part in _parts(tidy(name)) for level in _levels(part)]
    if len(levels) > 1:
        levels = _hierarchy(levels)
    return ". ".join(levels)


def tidy(name: str) -> str:
    name = re.sub(r",?\s*\n\s*", ", ", unicodedata.normalize("NFC", name).strip())
    name = " ".join(name.split()).strip(" ,;:")
    return name.removesuffix(".") if re.search(r"[^\W\d]{5}\.$", name) else name


def _is_personal(name: str) -> bool:
    """One person's name; with several it is plain that this is a firm."""
    if " " not in name:
        listed = is_surname(name) or is_surname(name.removesuffix("s"))
        return not is_place(name) and (listed or SURNAME_ENDING.covers(name))
    several = re.search(r"[,&+]| (?:und|and|et) ", name)
    return is_full_name(name) and not several and not names_body(name)


def _parts(name: str) -> list[str]:
    """Cut where a comma, dash or stop stands between two bodies, and drop acronyms beside them."""
    name = re.sub(rf" \({_ACRONYM}\)", "", expanded(name))
    pieces = re.split(r"((?<!-), | [-–|/] |(?<=\w{5})\. )", name)
    parts = pieces[:1]
    for mark, piece in zip(pieces[1::2], pieces[2::2], strict=True):
        last = parts[-1]
        if re.fullmatch(_ACRONYM, last) and names_body(piece) and not DEPENDENT_UNIT.opens(piece):
            parts[-1] = piece
        elif names_body(last) and re.fullmatch(_ACRONYM, piece) and not LEGAL_FORM.covers(piece):
            continue
        elif DEPENDENT_UNIT.opens(piece) or (
            (names_body(last) or jurisdiction(last)) and (_is_own_level(piece) or is_unit(piece))
        ):
            parts.append(piece)
        else:
            parts[-1] += mark + piece
    return parts


def _is_own_level(piece: str) -> bool:
    return is_state(piece) or (opens_with_body(piece) and not LEGAL_FORM.covers(piece))


def _levels(name: str) -> list[str]:
    """One name, or the parent and the unit that it holds."""
    name = _without_acronym(_without_legal_form(name))
    if university := split_university(name):
        return university
    if TERRITORY.opens(name) and (territory := jurisdiction(name)):
        return [territory]
    if organ := _under_jurisdiction(name):
        return organ
    if is_unit(name):
        for link in OF.all(name):
            parent = name[link.end() :].strip()
            if link[0].islower() and _is_own_level(parent) and not TERRITORY.opens(parent):
                return [*_levels(nominative(parent)), name[: link.start()].strip()]
    for unit in DEPENDENT_UNIT.all(name):
        parent = name[: unit.start()].strip()
        named = unit[0].istitle() and unit.end() < len(name)
        if named and names_body(parent) and not parent.split()[-1].islower():
            return [_without_legal_form(parent), name[unit.start() :]]
    return [name]


def _without_legal_form(name: str) -> str:
    """It stays where it is part of the phrase, or where nothing else shows that this is a body."""
    for form in legal_forms(name):
        before, after = name[: form.start()].rstrip(" ,"), name[form.end() :]
        if before and not re.match(r" [a-z]", after) and names_body(before + after):
            return before + after
    return name


def _without_acronym(name: str) -> str:
    """ "DAAD Deutscher Akademischer Austauschdienst" only says its name twice."""
    words = name.split()
    for short, rest in ((words[0], words[1:]), (words[-1], words[:-1])) if len(words) > 2 else ():
        initials = ".*".join(map(re.escape, short))
        whole = " ".join(rest)
        abbreviates = (short.isupper() or short.islower()) and re.match(initials, whole, re.I)
        if len(short) > 2 and abbreviates and names_body(whole):
            return whole
    return name


def _under_jurisdiction(name: str) -> list[str] | None:
    """An executive organ goes under the jurisdiction, whose name in noun form it then loses."""
    organ = EXECUTIVE.search(name)
    if not organ or SUBJECT.search(name[: organ.start()]):
        return None
    if before := name[: organ.start()].strip():
        if place := jurisdiction(before):
            return [place, name[organ.start() :]]
        if place := jurisdiction_of_adjective(before.split()[0]):
            return [place, name]
    words = name[organ.end() :].split()
    for start in range(max(len(words) - _LONGEST_JURISDICTION, 0), len(words)):
        tail = " ".join(words[start:])
        bare = re.sub(r"^(?:de[rs]|von|of(?: the)?|d[eu]|del(?:la)?) ", "", tail)
        if (place := jurisdiction(bare)) and not (start and words[start - 1] in ("für", "und")):
            return [place, " ".join([name[: organ.end()], *words[:start]])]
    return None


def _hierarchy(levels: list[str]) -> list[str]:
    """The top body first, and only those levels that the lowest needs (11.2.2.15)."""
    top = next((n for n in levels if UNIVERSITY.search(n) or jurisdiction(n)), None)
    top = top or next((n for n in levels if not is_unit(n)), levels[0])
    units = [level for level in levels if level != top]
    if levels[-1] == top:
        units.reverse()
    if UNIVERSITY.search(top):
        institutes = [unit for unit in units if not DEPENDENT_UNIT.search(unit)]
        units = units[units.index(institutes[0]) :] if institutes else units[-1:]
    return [top, *units]
